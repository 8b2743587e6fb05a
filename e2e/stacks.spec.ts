import { barge, planOf } from '../test/helpers/plans';
import { expect, test } from './editor';

test('takes typical lashing, and shows the share that a stack uses as it is sheltered', async ({ editor, page }) => {
  const tower = (row) => [82, 84, 86].map((tier) => ({ slot: `006${row}${tier}`, weight: 4 }));
  await editor.openPlan(planOf([...tower('02'), ...tower('00'), ...tower('01')]));
  await editor.choose('Edit', 'Ship editor');
  await editor.press('Particulars');
  await editor.field('Estimate lashing forces').check();
  await editor.sees('lashing is that of a typical ship');
  await editor.press('Apply');
  await editor.showBay('06');
  const share = async () => {
    await editor.moveOver('0060082');
    await expect(page.locator('.readout')).toContainText(/lashing \d+% \(typical values\)/);
    return Number(/lashing (\d+)/.exec(await page.locator('.readout').textContent())[1]);
  };
  const sheltered = await share();
  await editor.drag('0060186').to('0060382');
  await expect.poll(share).toBeGreaterThan(sheltered + 5);
});

test('gives one end of a stack, and its 45s, limits of their own', async ({ editor }) => {
  await editor.openPlan(planOf([{ slot: '0070082', type: '22G1', weight: 30 }], barge()));
  await editor.showBay('06');
  await editor.choose('Edit', 'Ship editor');
  await editor.type('00: 20 ft aft, t', 25);
  await editor.type('00: 45 ft, t', 70);
  await editor.press('Apply');
  await editor.sees('against its 20 ft aft limit of 25.0 t');
  const { stacks } = (await editor.plan()).ship;
  expect(stacks.filter(({ max45 }) => max45)).toMatchObject([{ max20Fore: 60, max20Aft: 25, max45: 70 }]);
});
