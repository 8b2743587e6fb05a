import axe from 'axe-core';
import { planOf } from '../test/helpers/plans';
import { expect, test } from './editor';

const canvasBox = (page) => page.locator('.canvas').boundingBox();

/** The colour that a layer of the bay canvas has just under the middle of a slot, as #rrggbbaa. */
const colourAt = (page, slot, layer = 0) =>
  page.locator('.canvas').evaluate(
    (frame, [code, index]) => {
      const canvas = frame.querySelectorAll('canvas')[index];
      const [{ x, y }, { left, top }] = [frame.pointOf(code), canvas.getBoundingClientRect()];
      const { data } = canvas.getContext('2d').getImageData(x - left + 16, y - top, 1, 1);
      return `#${[...data].map((part) => part.toString(16).padStart(2, '0')).join('')}`;
    },
    [slot, layer],
  );

test('drags a 20 to either end of a split cell, and offers two faces', async ({ editor, page }) => {
  await editor.openPlan(planOf([{ type: '22G1' }, { slot: '0060082' }]));
  await expect(editor.button('One face')).toHaveAttribute('aria-pressed', 'true');
  const span = async () => (await editor.pointOf('0070102')).x - (await editor.pointOf('0050102')).x;
  expect(await span()).toBeLessThan(80);
  await editor.drag(editor.row('b1')).to('0070102');
  expect((await editor.moves()).b1).toBe('0070102');
  await editor.drag('0070102').to('0050102');
  expect((await editor.moves()).b1).toBe('0050102');

  await editor.press('Two faces');
  await expect.poll(span).toBeGreaterThan(200);
  await page.reload();
  await expect(editor.button('Two faces')).toHaveAttribute('aria-pressed', 'true');
});

test('writes the weight on every box of a bay of the largest ship', async ({ editor, page }) => {
  await editor.open('public/demo/megamax.json');
  await editor.sees('Opened megamax.json');
  const { boxes, arrival } = await editor.plan();
  const weights = Object.entries(arrival.stow)
    .filter(([, slot]) => /^0(41|42|43)/.test(slot))
    .map(([key]) => boxes[key].weight.toFixed(0));
  await editor.press('Arrival');
  await page.evaluate(() => {
    const { fillText } = CanvasRenderingContext2D.prototype;
    window.written = [];
    CanvasRenderingContext2D.prototype.fillText = function (text, ...place) {
      if (this.fillStyle === '#14181d' && /^\d+$/.test(text)) window.written.push(text);
      fillText.call(this, text, ...place);
    };
  });
  await editor.showBay('42');
  expect(weights.length).toBeGreaterThan(100);
  await expect.poll(() => page.evaluate(() => window.written)).toEqual(expect.arrayContaining(weights));
  expect(await page.evaluate(() => window.written.length)).toBeGreaterThanOrEqual(weights.length);
});

test('a port has the colour and letter that the planner chooses', async ({ editor, page }) => {
  await editor.openPlan(planOf([{ slot: '0060082' }]));
  await editor.press('Colours');
  await editor.field('Colour of D').selectOption({ label: 'Rose' });
  await editor.field('Letter of D').selectOption({ label: 'Q' });
  await editor.press('Close');
  await expect.poll(() => colourAt(page, '0060082')).toBe('#f77f96ff');
  await expect(page.getByRole('group', { name: 'Legend' })).toHaveText('QD');
  expect((await editor.plan()).calls[3].mark).toEqual({ colour: '#f77f96', letter: 'Q' });
});

test('port colours stay when a port before them is dropped', async ({ editor, page }) => {
  await editor.openPlan(planOf([{ slot: '0060082' }]));
  const chips = () =>
    page
      .locator('.rotation li button')
      .evaluateAll((calls) =>
        calls.map((call) => `${call.textContent} ${call.querySelector('.chip').style.background}`),
      );
  const before = await chips();
  await editor.choose('Edit', 'Rotation');
  await editor.press('Remove B');
  await editor.press('Close');
  await expect.poll(chips).toEqual(before.toSpliced(1, 1));
});

test('a preview dims the bay but for the slot that a box would go to', async ({ editor, page }) => {
  await editor.openPlan(
    planOf([
      { slot: '0060082', weight: 50 },
      { slot: '0060084', weight: 40 },
    ]),
  );
  await editor.press('Fix stack weight');
  await expect(editor.list('Changes')).toContainText('→');
  const [, to] = (await editor.list('Changes').innerText()).match(/→\s*(\d{7})/);
  await editor.list('Changes').getByRole('button').first().click();
  await expect.poll(() => colourAt(page, `${to.slice(0, 3)}0488`, 1)).toBe('#ffffff80');
  expect(await colourAt(page, to, 1)).not.toBe('#ffffff80');
});

test('shows the work of a call, in the bay and from above', async ({ editor, page }) => {
  await editor.openPlan(
    planOf([
      { slot: '0060082', discharge: 1 },
      { slot: '0060084', discharge: 2 },
      { slot: '0060182', discharge: 2 },
    ]),
  );
  await editor.field('Colour by').selectOption({ label: 'Work at this call' });
  const legend = page.getByRole('group', { name: 'Legend' });
  await expect(legend).toHaveText('LLoaded here 3');
  await page.getByRole('navigation').getByRole('button').nth(1).click();
  await expect(legend).toHaveText('DDischarged here 1SRestowed 1Stays on board 1');
  await expect.poll(() => colourAt(page, '0060082')).toBe('#e58ae0ff');

  await editor.press('Arrival');
  await editor.showBay('02');
  await editor.press('Above');
  const bay = page.getByRole('img', { name: 'The deck from above' }).locator('[data-bay="6"]');
  await expect(bay).toContainText('Bay 06, row 00: 2 tiers, 20.0 t; 1 Discharged here, 1 Restowed');
  await expect(bay.locator('.lifts')).toHaveText(['1', '·', '1']);
  await bay.locator('.bay-number').click();
  await expect(page.getByRole('application', { name: /^Bay 6\./ })).toBeVisible();
});

test('the sides fold and resize, by pointer and by key, and stay so', async ({ editor, page }) => {
  const before = await editor.steady(() => canvasBox(page));
  const edge = page.getByRole('separator', { name: 'Width of the left panel' });
  await editor.hold(edge);
  await page.mouse.move((await editor.locate(edge)).x + 60, 400);
  await page.mouse.up();
  await edge.press('ArrowRight');
  await expect.poll(async () => (await canvasBox(page)).x).toBe(before.x + 80);
  await page.getByRole('separator', { name: 'Width of the right panel' }).press('Enter');
  await expect(editor.gauge('GM')).toBeHidden();

  await editor.start();
  await expect.poll(() => canvasBox(page)).toMatchObject({ x: before.x + 80, width: 1366 - 26 - before.x - 80 });
  await editor.press('Unfold the right panel');
  await expect(editor.gauge('GM')).toBeVisible();
});

test('notices keep off the bays however the sides are folded, and stay in the log', async ({ editor, page }) => {
  await editor.open({ name: 'broken.json', mimeType: 'application/json', buffer: Buffer.from('{') });
  const isOffTheBays = async () => {
    const [notice, bays] = [await page.getByRole('alert').boundingBox(), await canvasBox(page)];
    return notice.x + notice.width <= bays.x || notice.x >= bays.x + bays.width || notice.y + notice.height <= bays.y;
  };
  await expect.poll(isOffTheBays).toBe(true);
  for (const side of ['left', 'right']) {
    await editor.press(`Fold the ${side} panel`);
    await expect.poll(isOffTheBays).toBe(true);
  }
  await editor.press('Dismiss');
  await editor.press('Log');
  await expect(editor.list('Log')).toContainText('broken.json');
});

test('many faults of a kind are one line, which opens by block', async ({ editor, page }) => {
  const stacks = ['00200', '00201', '00202', '00600', '00601'];
  await editor.openPlan(
    planOf(
      stacks.flatMap((stack) => [
        { slot: `${stack}82`, weight: 5, discharge: 1 },
        { slot: `${stack}84`, weight: 5, discharge: 2 },
      ]),
    ),
  );
  const faults = editor.list('Faults');
  await expect(faults).toHaveText('Overstow5 in 2 blocks');
  await faults.getByText('Overstow').click();
  await faults.getByText(/^Bay 02 deck/).click();
  await expect(faults.getByRole('button', { name: /stands over/ })).toHaveCount(3);
  await faults.getByRole('button', { name: /0020184/ }).click();
  await expect(page.locator('.readout')).toContainText('0020184 b4');
});

test('a first visit points out four things, until the planner has got it', async ({ editor, page }) => {
  const welcome = page.getByRole('region', { name: 'Four things to try' });
  await expect(welcome.getByRole('listitem')).toHaveText([/Drag/, /Auto-plan/, /gauges/, /Export/]);
  await editor.press('Got it');
  await editor.start();
  await expect(welcome).toBeHidden();
});

test('axe-core finds nothing serious above, in the dialogs of the legend, or with a side folded', async ({
  editor,
  page,
}) => {
  await page.evaluate(axe.source);
  const audit = async () => {
    const { violations } = await page.evaluate(() => window.axe.run());
    const serious = violations.filter(({ impact }) => ['serious', 'critical'].includes(impact));
    expect(serious.map(({ id, nodes }) => `${id} ${nodes[0].html}`)).toEqual([]);
  };
  await editor.press('Above');
  await editor.press('Fold the left panel');
  await expect(page.getByRole('img', { name: /from above/ })).toBeVisible();
  await audit();
  for (const dialog of ['Colours', 'Marks', 'Log']) {
    await editor.press(dialog);
    await expect(page.getByRole('dialog')).toBeVisible();
    await audit();
    await editor.press('Close');
  }
});
