import { planOf } from '../test/helpers/plans';
import { expect, test } from './editor';

test('frames the slot under a box in hand, and tints the stack under a group', async ({ editor, page }) => {
  await editor.openPlan(planOf([{}, {}]));
  const frame = page.locator('.slot-frame').first();
  const tint = page.locator('.canvas canvas').last();
  const frames = async (slot) => {
    const [{ x, y, width, height }, point] = [await frame.boundingBox(), await editor.pointOf(slot)];
    return x < point.x && point.x < x + width && y < point.y && point.y < y + height;
  };

  await editor.hold(editor.row('D 40DV'));
  await editor.moveOver('0060082');
  await expect(tint).toBeVisible();
  await expect(frame).toBeHidden();
  await page.keyboard.press('Escape');
  await page.mouse.up();
  await expect(tint).toBeHidden();

  await page.keyboard.press('Escape');
  await editor.hold(editor.row('b1'));
  await editor.moveOver('0060388');
  await expect(frame).toHaveClass(/refused/);
  await editor.moveOver('0060382');
  await expect(frame).toHaveClass(/fine/);
  expect(await Promise.all(['0060382', '0060384', '0060182'].map(frames))).toEqual([true, false, false]);
  const { width } = await frame.boundingBox();
  await page.mouse.wheel(0, -200);
  await expect.poll(async () => (await frame.boundingBox()).width).toBeGreaterThan(width + 5);
  await page.mouse.up();
  await expect(frame).toBeHidden();
});
