import { planOf } from '../test/helpers/plans';
import { expect, test } from './editor';

test('shows the crane intensity beside the port stay, and stores a target', async ({ editor, page }) => {
  await editor.openPlan(planOf([{ slot: '0020082' }, { slot: '0020084' }, { slot: '0060082' }]));
  await editor.press('Cranes');
  await editor.sees('Crane intensity 1.5');
  const target = page.getByRole('spinbutton', { name: 'Target crane intensity' });
  await target.fill('3');
  await target.press('Enter');
  await expect(page.locator('.crane-intensity .short')).toHaveText('1.5');
  expect((await editor.plan()).calls[0].craneIntensity).toBe(3);
});
