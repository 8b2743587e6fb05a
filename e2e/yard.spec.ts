import { planOf } from '../test/helpers/plans';
import { expect, test } from './editor';

/** One yard stack: two boxes for bay 06 under two for bay 02, each pair with its heavier box underneath. */
const loads = [
  ['0060002', 30],
  ['0060004', 10],
  ['0020002', 30],
  ['0020004', 10],
].map(([slot, weight], index) => ({ slot, weight, yard: { row: 'A', slot: 1, tier: index + 1 } }));

test("trades a whole call's GM against its rehandles, above a floor", async ({ editor, page }) => {
  await editor.openPlan(planOf(loads));
  await editor.press('Yard');
  await editor.sees('the plan now, with 1 rehandle;');
  await editor.press('Whole call');
  await editor.sees(/the plan now, with \d rehandles;/);
  const points = page.getByRole('button', { name: /^\d+ rehandles?, / });
  await expect(points).toHaveCount(3);

  const middleGm = parseFloat((await points.nth(1).getAttribute('aria-label')).split(', ')[1]);
  await editor.type('GM floor, m', String(middleGm - 0.002));
  await expect(points).toHaveCount(2);
  await points.first().click();
  await editor.sees(`GM ${middleGm.toFixed(3)} m, 2 boxes moved`);
  const before = await editor.moves();
  await editor.press('Apply');
  expect(await editor.moves()).not.toEqual(before);

  await page.getByText(/^Stack complexity/).click();
  await expect(page.getByRole('table', { name: 'Weights that the plan implies' })).toContainText('In the hold');
  await editor.type('GM floor, m', '99');
  await editor.sees('No order was found that reaches the GM floor');
});
