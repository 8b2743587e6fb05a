import { planOf } from '../test/helpers/plans';
import { expect, test } from './editor';

const text = (name, content) => ({ name, mimeType: 'text/plain', buffer: Buffer.from(content) });
const list = (last) =>
  text(
    'agent.csv',
    [
      'Cntr No.;Sz/Tp;G.W. (kgs);Disch. port;DG;Xyz;Stow;Booking',
      'BPKU2000009;20DV;21.500;Hamburg;3/1263;;U/D;BK1',
      'BPKU2000014;40RA;27.000;Helsinki;;-18;;BK2',
      `BPKU2000020;40XZ;14.250;Helsinki;;;${last};BK3`,
    ].join('\n'),
  );

test('asks what it does not understand, shows totals, and remembers the answers', async ({ editor, page }) => {
  await editor.openPlan(planOf([]));
  await editor.open(list('top tier'));
  await editor.sees('"top tier" looks like a stowage instruction');
  await expect(editor.button('Import without 1 row').or(editor.button('Import'))).toBeDisabled();
  await page.getByLabel('What Xyz holds').selectOption({ label: 'Temperature' });
  await editor.press('Keep as a note');
  await page.getByLabel('Read 40XZ as').fill('45G1');
  await editor.press('Read as this');
  const total = page.getByRole('region', { name: 'Totals' }).getByRole('row').last();
  await expect(total.getByRole('cell')).toHaveText(['1', '1', '1', '3', '62.8', '', '1', '1', '']);
  await editor.press('Import');
  await editor.sees('Opened agent.csv');
  expect((await editor.plan()).boxes).toMatchObject({
    BPKU2000009: { stow: 'hold', dg: [{ class: '3', un: '1263' }] },
    BPKU2000014: { temperature: -18 },
  });

  await editor.open(list(''));
  await editor.sees('Read as the last list with these headings was');
  await expect(editor.button('Import')).toBeEnabled();
  await editor.press('Forget my choices');
  await editor.sees('"40XZ" is no size and type');
});

test('stops an opening that does not end, and opens the next file', async ({ editor, page }) => {
  await editor.openPlan(planOf([{ slot: '0020082', type: '45G1' }]));
  const before = await editor.plan();
  const reader = page.workers().find((worker) => worker.url().includes('files.worker'));
  await reader.evaluate(() => {
    TextDecoder.prototype.decode = () => {
      for (;;);
    };
  });
  await editor.pick(list(''));
  await editor.press('Stop');
  await editor.sees('Opening was stopped');
  expect(await editor.plan()).toEqual(before);
  await editor.open(list(''));
  await editor.sees('Headings in row');
});
