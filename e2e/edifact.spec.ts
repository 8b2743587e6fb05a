import { expect, test } from './editor';

const ARRIVAL = 'test/fixtures/arrival.edi';
const edi = (name, content) => ({ name, mimeType: 'text/plain', buffer: Buffer.from(content) });
const baplie = (purpose, ...boxes) =>
  `UNH+1+BAPLIE:D:95B:UN:SMDG22'BGM++1+${purpose}'LOC+5+BEANR'LOC+61+NLRTM'${boxes
    .map(([slot, number, pod]) => `LOC+147+${slot}'MEA+WT++KGM:9000'LOC+11+${pod}'EQD+CN+${number}+42G1'`)
    .join('')}UNT+9+1'`;
const STOW = [
  ['0020102', 'X1', 'NLRTM'],
  ['0020282', 'X2', 'DEHAM'],
];

test('asks for sender and recipient, and remembers them for the next plan', async ({ editor, page }) => {
  await editor.open(ARRIVAL);
  await editor.sees('Opened arrival.edi');
  await editor.choose('Export', 'BAPLIE 3.1');
  await expect(page.getByRole('button', { name: 'Save file' })).toBeDisabled();
  await page.getByLabel('Sender', { exact: true }).fill('Åland');
  await editor.sees('The sender may have only unaccented');
  await editor.press('Cancel');
  expect(await editor.exportEdi('BAPLIE 3.1', { Sender: 'AUK', Recipient: 'K869' })).toMatch(
    /^UNB\+UNO.:\d\+AUK\+K869\+/,
  );
  expect((await editor.plan()).parties).toMatchObject({ sender: 'AUK', recipient: 'K869' });
  await editor.sees(/^Saved$/);
  await editor.start();
  await editor.open(edi('next.edi', baplie(9, ...STOW)));
  await editor.sees('Opened next.edi');
  expect(await editor.exportEdi('BAPLIE 2.2', {})).toMatch(/\+AUK\+K869\+[^]*X2/);
});

test('orders restows from guessed covers only if asked to', async ({ editor, page }) => {
  await editor.open(edi('plan.edi', baplie(9, ...STOW)));
  await editor.sees('Opened plan.edi');
  await page
    .getByRole('button', { name: /^NLRTM/ })
    .first()
    .click();
  expect(await editor.exportEdi('MOVINS')).not.toContain('HAN+RES');
  await editor.sees('guessed hatch covers (1) are left out');
  await editor.choose('Export', 'MOVINS');
  await page.getByLabel('Also order the 1 restow').check();
  await page.getByLabel('Order of segments').selectOption({ label: "BAPLIE's" });
  expect(String(await editor.download(() => editor.press('Save file')))).toMatch(/HAN\+RES'\s+LOC\+147\S+\s+MEA[^]*X2/);
});

test('applies a deletion to the open plan', async ({ editor }) => {
  await editor.open(edi('plan.edi', baplie(9, ...STOW)));
  await editor.sees('Opened plan.edi');
  await editor.open(edi('delete.edi', baplie(3, STOW[1])));
  await editor.sees('1 box removed');
  expect(Object.keys((await editor.plan()).boxes)).toEqual(['X1']);
});
