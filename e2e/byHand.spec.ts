import { barge, planOf } from '../test/helpers/plans';
import { expect, test } from './editor';

const twelve = Array.from({ length: 12 }, (_, index) => ({ weight: 5 + index }));

test('drags from the list to a slot, to another bay, onto a box and back ashore', async ({ editor, page }) => {
  await editor.openPlan(planOf([{ weight: 30 }, { slot: '0060182' }]));
  await editor.drag(editor.row('b1')).to('0060382');
  expect(await editor.moves()).toEqual({ b1: '0060382', b2: '0060182' });
  await editor.drag('0060382').to('0060182');
  expect(await editor.moves()).toEqual({ b1: '0060182', b2: '0060382' });

  await editor.hold('0060182');
  const profile = await page.getByRole('img', { name: 'Side profile' }).boundingBox();
  await page.mouse.move(profile.x + profile.width - 20, profile.y + 40, { steps: 4 });
  await expect(page.getByRole('application', { name: /^Bay 2\./ })).toBeVisible();
  await editor.moveOver('0020002');
  await page.mouse.up();
  expect(await editor.moves()).toEqual({ b1: '0020002', b2: '0060382' });

  await editor.press('All bays');
  await editor.drag('0020002').to('0100402');
  await editor.drag('0060382').to(page.locator('.load-list'));
  expect(await editor.moves()).toEqual({ b1: '0100402' });
  for (let step = 0; step < 5; step++) await page.keyboard.press('Control+z');
  expect(await editor.moves()).toEqual({ b2: '0060182' });
  await editor.press('Redo');
  expect(await editor.moves()).toEqual({ b1: '0060382', b2: '0060182' });
});

test('previews a drop, refuses the impossible and flags a breach', async ({ editor, page }) => {
  await editor.openPlan(planOf([{ weight: 70 }, { slot: '0060082', weight: 30 }]));
  await expect(editor.gauge('Heel')).toHaveAttribute('aria-valuetext', '0.0°');
  await editor.hold(editor.row('b1'));
  await editor.moveOver('0060382');
  await expect(editor.gauge('Heel')).toHaveAttribute('aria-valuetext', '0.4° S');
  await page.keyboard.press('Escape');
  await page.mouse.up();
  await expect(editor.gauge('Heel')).toHaveAttribute('aria-valuetext', '0.0°');

  await editor.hold(editor.row('b1'));
  await editor.moveOver('0060388');
  await expect(page.locator('#ghost')).toContainText('Not possible. b1 has nothing under its corners');
  await page.mouse.up();
  expect(await editor.moves()).toEqual({ b2: '0060082' });

  await editor.drag(editor.row('b1')).to('0060084');
  await editor.showBay('10');
  await editor
    .list('Faults')
    .getByRole('button', { name: /Stack weight/ })
    .click();
  await expect(page.locator('.readout')).toContainText('0060084 b1');
  await editor.press('Fix stack weight');
  await editor.press('Accept');
  await editor.sees('No rule or limit is broken.');
});

test('shows the figures of the barge, and no heel when she is unstable', async ({ editor }) => {
  await editor.openPlan(planOf([{ slot: '0100382', weight: 100 }]));
  for (const [name, text] of [
    ['GM', '13.57 m'],
    ['Trim', '0.18 m'],
    ['Heel', '0.5° S'],
  ])
    await expect(editor.gauge(name)).toHaveAttribute('aria-valuetext', text);
  const ship = barge();
  for (const part of ship.hydrostatics.lightship) part.z = 19;
  await editor.openPlan(planOf([{ slot: '0100382' }], ship));
  await editor.sees('The ship is unstable');
  await expect(editor.gauge('Heel')).not.toContainText(/\d° [PS]/);
});

test('steps through the rotation, and goes to a restow', async ({ editor, page }) => {
  await editor.openPlan(planOf([{ slot: '0020082', weight: 20, discharge: 1 }, { slot: '0020084' }]));
  await page.getByRole('navigation').getByRole('button', { name: 'B' }).click();
  await editor.sees('4,010 t');
  await editor.press('Restows (1)');
  await editor.list('Restows').getByRole('button').click();
  await expect(editor.button('Arrival')).toHaveAttribute('aria-pressed', 'true');
  await editor.sees('4,030 t');
  await expect(page.locator('.readout')).toContainText('0020084 b2');
});

test('zooms and pans', async ({ editor, page }) => {
  await editor.openPlan(planOf([]));
  const gap = async () => (await editor.pointOf('0060182')).x - (await editor.pointOf('0060082')).x;
  const fitted = await gap();
  await editor.moveOver('0060082');
  await page.mouse.wheel(0, -400);
  await expect.poll(gap).toBeGreaterThan(1.5 * fitted);
  const target = await editor.pointOf('0060182');
  await editor.drag('0060082').to('0060182');
  await expect.poll(async () => (await editor.pointOf('0060082')).x).toBeCloseTo(target.x, -1);
});

test('fills a stack with a group, and selects, mirrors, cuts, pastes and locks', async ({ editor, page }) => {
  await editor.openPlan(planOf(twelve));
  await editor.drag(editor.row('D 40DV')).to('0060382');
  await editor.sees('4 boxes placed; 8 did not fit');
  expect(await editor.moves()).toEqual({ b12: '0060382', b11: '0060384', b10: '0060386', b9: '0060388' });
  await page.keyboard.press('Escape');
  await page.keyboard.down('Shift');
  await editor.drag('0060188').to('0060382');
  await page.keyboard.up('Shift');
  await page.keyboard.press('m');
  expect((await editor.moves()).b9).toBe('0060488');
  await page.keyboard.press('Control+x');
  await editor.showBay('10');
  await editor.press('Paste');
  await expect
    .poll(async () => Object.values(await editor.moves()).map((slot) => slot.slice(0, 3)))
    .toEqual(Array(4).fill('010'));
  await page.keyboard.press('l');
  await editor.drag((await editor.moves()).b9).to('0100482');
  await editor.sees('is locked');
});

test('paints and blocks slots, a stroke at a time', async ({ editor }) => {
  await editor.openPlan(planOf(twelve));
  await editor.press('Block');
  await editor.click('0060002');
  await editor.row('D 40DV').click();
  await editor.press('Paint');
  await editor.drag('0060402').to('0060302');
  expect(await editor.moves()).toEqual({ b12: '0060402', b11: '0060202', b10: '0060102', b9: '0060302' });
  await editor.press('Undo');
  expect(await editor.plan()).toMatchObject({ calls: [{ moves: {} }, {}, {}, {}], blocked: [{ slot: '0050002' }] });
});

test('finds a box, says what is in its way, and suggests a slot', async ({ editor, page }) => {
  await editor.openPlan(planOf([{ slot: '0100002', number: 'BPAU1234567' }, { slot: '0100082' }]));
  await editor.type('Find a box or slot', '2345');
  await editor.sees('lift 1 box');
  await editor.press('Suggest a slot');
  const suggestion = page.getByRole('table', { name: 'Suggested slots' }).getByRole('button').first();
  const slot = await suggestion.textContent();
  await suggestion.click();
  expect((await editor.moves()).b1).toBe(slot);
  await editor.field('Colour by').selectOption({ label: 'Weight' });
  await editor.press('10 to 14 t');
  await expect(editor.button('10 to 14 t')).toHaveAttribute('aria-pressed', 'true');
});

test('does the job by keyboard', async ({ editor, page }) => {
  await editor.openPlan(planOf([{}]));
  await editor.row('D 40DV').focus();
  for (const key of ['ArrowDown', 'Enter', '/']) await page.keyboard.press(key);
  await page.keyboard.type('0060082');
  await page.keyboard.press('Enter');
  await expect(page.locator('.canvas')).toBeFocused();
  for (const key of ['ArrowRight', 'Enter', 'Enter', 'ArrowRight', 'Enter']) await page.keyboard.press(key);
  expect(JSON.parse(await editor.download(() => page.keyboard.press('Control+s'))).calls[0].moves).toEqual({
    b1: '0060382',
  });
  await page.keyboard.press('?');
  await editor.sees('Keyboard shortcuts');
});

test('keys do not reach the plan behind a dialog', async ({ editor, page }) => {
  await editor.openPlan(planOf([{ slot: '0060082' }]));
  await editor.click('0060082');
  await editor.choose('Edit', 'Change boxes');
  await editor.type('Weight, t', 12);
  await page.keyboard.press('Delete');
  await page.keyboard.press('Escape');
  await expect(page.getByRole('dialog')).toBeHidden();
  expect(await editor.moves()).toEqual({ b1: '0060082' });
});

test.describe('on a tablet', () => {
  test.use({ hasTouch: true, viewport: { width: 1080, height: 810 } });

  test('drags with one finger and zooms with two', async ({ editor, page, context }) => {
    await editor.openPlan(planOf([{}]));
    const screen = await context.newCDPSession(page);
    const swipe = async (...fingers) => {
      for (let step = 0; step <= 8; step++) {
        const touchPoints = fingers.map(([from, to], id) => ({
          id,
          x: from.x + ((to.x - from.x) * step) / 8,
          y: from.y + ((to.y - from.y) * step) / 8,
        }));
        await screen.send('Input.dispatchTouchEvent', { type: step ? 'touchMove' : 'touchStart', touchPoints });
      }
      await screen.send('Input.dispatchTouchEvent', { type: 'touchEnd', touchPoints: [] });
    };
    await swipe([await editor.locate(editor.row('b1')), await editor.pointOf('0060382')]);
    await expect.poll(() => editor.moves()).toEqual({ b1: '0060382' });
    const [left, middle, right] = await Promise.all(['0060486', '0060086', '0060386'].map(editor.pointOf));
    await swipe([left, left], [middle, right]);
    await expect.poll(async () => (await editor.pointOf('0060086')).x).toBeGreaterThan(middle.x + 30);
  });
});
