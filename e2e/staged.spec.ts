import { expect, test } from './editor';

test("plans by a strategy of Aslidis's, and shows the thesis's tables", async ({ editor, page }) => {
  await editor.choose('Open', 'Demo: Feeder');
  await editor.sees('Bayplan Tern');
  await editor.choose('More ways to plan', 'Priorities and options');
  await page.getByLabel('Aslidis: next lift').selectOption({ label: 'Heaviest, from the ends' });
  await page.keyboard.press('Escape');
  await editor.choose('More ways to plan', 'Least ballast (Aslidis)');
  await editor.planned();
  await editor.press('Stage by stage…');
  const total = page.getByRole('table', { name: 'Boxes by port of loading' }).getByRole('row').last();
  await expect(total.getByRole('cell').first()).toHaveText(/^\d+$/);
  await expect(page.getByRole('table', { name: /Overstowage cost/ })).toBeVisible();
});
