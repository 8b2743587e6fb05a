import { join } from 'node:path';
import { DATA, hasData } from '../test/bench/tools';
import { planOf } from '../test/helpers/plans';
import { expect, test } from './editor';

async function onFeeder(editor) {
  await editor.choose('Open', 'Demo: Feeder');
  await editor.sees('Bayplan Tern');
  await editor.hurry();
}

test('plans the demo call as one step, exports it and opens it again identical', async ({ editor }) => {
  await editor.sees('794 of 794 left');
  await editor.hurry(300_000);
  await editor.press('Auto-plan CNSHA');
  await editor.planned();
  await editor.sees('794 of 794 loads placed');
  const exported = await editor.export('Plan (JSON)');
  await editor.press('Undo');
  await editor.sees('794 of 794 left');
  await editor.open({ name: 'again.json', mimeType: 'application/json', buffer: exported });
  await editor.sees('Opened again.json');
  expect(String(await editor.export('Plan (JSON)'))).toBe(String(exported));
});

test('shows the improving plan, stays usable, and keeps the best when stopped', async ({ editor, page }) => {
  await editor.allowSeconds(600);
  await editor.choose('Open', 'Demo: Feeder');
  await editor.press('Auto-plan NLRTM');
  await editor.drafted(300);
  await editor.press('All bays');
  await expect(page.getByRole('progressbar')).toBeVisible();
  await editor.press('Stop');
  await editor.planned();
  expect(Object.keys(await editor.moves()).length).toBeGreaterThan(290);
});

test('plans every call, and charts the voyage', async ({ editor, page }) => {
  await onFeeder(editor);
  await editor.choose('More ways to plan', 'All calls from here on');
  await editor.planned();
  await editor.press('Voyage');
  await expect(page.getByRole('table', { name: 'Departures' }).locator('tbody tr td:nth-child(3)')).toHaveText(
    Array(5).fill('0'),
  );
  await expect(page.getByRole('img', { name: 'Ballast, t' })).toBeVisible();
});

test('compares the methods, and shows the stages of the one that is chosen', async ({ editor, page }) => {
  await onFeeder(editor);
  await editor.choose('More ways to plan', 'Compare the methods');
  await expect(editor.button(/^Use .*search/i)).toBeEnabled({ timeout: 60_000 });
  await editor.press(/^Use .*Zeng/);
  await editor.press('Stage by stage…');
  await expect(page.getByRole('row', { name: /Visibility: shift/ })).toBeVisible();
});

test('sets tanks and limits, ballasts, and names a limit that cannot be met', async ({ editor }) => {
  await editor.openPlan(planOf([{ slot: '0100082', weight: 50 }]));
  await editor.press('Stability');
  await editor.type('Aft P, tonnes', 100);
  await expect(editor.gauge('Trim')).toHaveAttribute('aria-valuetext', '0.56 m');
  await editor.type('Trim to, m', 0);
  await expect(editor.gauge('Trim')).toHaveAttribute('aria-valuetext', /outside the limit/);
  await editor.press('Auto-ballast');
  await expect(editor.gauge('Trim')).toHaveAttribute('aria-valuetext', '-0.10 m');
  await editor.type('Draft at A, m', 1.5);
  await editor.press('Auto-ballast');
  await editor.sees('No filling of the tanks meets every limit');
});

test('proves a location optimal, and takes or rejects the result', async ({ editor }) => {
  await editor.open('test/fixtures/location.txt');
  await expect(editor.gauge('GM')).toHaveAttribute('aria-valuetext', 'unknown');
  for (const [answer, placed] of [
    ['Reject', 0],
    ['Accept', 5],
  ]) {
    await editor.press('Optimise…');
    await editor.press('Optimise');
    await editor.sees('Cost 600, proved optimal.');
    await editor.press(answer);
    expect(Object.keys(await editor.moves())).toHaveLength(placed);
  }
});

test('loads the MIP solver where weights decide', async ({ editor, page }) => {
  const { ship } = planOf([]);
  const stacks = ship.stacks
    .filter(({ bay, deck }) => bay === 2 && deck)
    .map(({ max20: _20, max40: _40, ...stack }) => ({ ...stack, maxTotal: 50 }));
  await editor.openPlan(
    planOf(
      Array.from({ length: 6 }, (_, index) => ({ weight: index < 4 ? 30 : 5 })),
      { ...ship, stacks, weightOrder: {}, hydrostatics: undefined },
    ),
  );
  const solver = page
    .context()
    .waitForEvent('request', { predicate: (request) => request.url().endsWith('.wasm'), timeout: 90_000 });
  await editor.hurry();
  await editor.press('Auto-plan A');
  await solver;
  await editor.planned();
  await editor.sees(/Cost 1,400/);
});

test('trades GM against yard rehandles, and plays the cranes through', async ({ editor, page }) => {
  const loads = ['0060002', '0060004', '0060102', '0060104'].map((slot, index) => ({
    slot,
    weight: 30 - 6 * index,
    yard: { row: 'A', slot: 1, tier: index + 1 },
  }));
  await editor.openPlan(planOf(loads));
  const before = await editor.moves();
  await editor.press('Yard');
  await page.getByRole('button', { name: /^0 rehandles/ }).click();
  await editor.sees('A preview');
  await editor.press('Apply');
  expect(await editor.moves()).toMatchObject({ b4: '0060002', b1: '0060104' });
  await editor.press('Undo');
  expect(await editor.moves()).toEqual(before);

  await editor.press('Cranes');
  await editor
    .list('Work sequence')
    .getByRole('button', { name: /0060002/ })
    .click();
  await editor.sees('4,030 t');
  await editor.press('Play');
  await editor.sees('4,084 t');
  expect(String(await editor.download(() => editor.press('CSV')))).toMatch(/cover off[^]*load,b1[^]*cover on/);
});

test('keeps what-if versions side by side', async ({ editor, page }) => {
  await editor.openPlan(planOf([{ slot: '0060382', weight: 70 }]));
  await editor.choose('Edit', 'What-if versions');
  await editor.type('Name of the version', 'Starboard');
  await editor.press('Close');
  await editor.drag('0060382').to('0060482');
  await editor.choose('Edit', 'What-if versions');
  await expect(page.getByRole('row', { name: /^Heel/ })).toHaveText(/0\.4° P.*0\.4° S/);
  await editor.press('Go back to Starboard');
  await editor.press('Close');
  expect(await editor.moves()).toEqual({ b1: '0060382' });
});

test('plans a published call', async ({ editor }) => {
  test.skip(!hasData, '../shared/data is absent');
  await editor.open(join(DATA, 'ships/vessel_S.txt'), join(DATA, 'calls/VSLow1.txt'));
  await editor.hurry(1_000_000);
  await editor.press('Auto-plan P0');
  await editor.planned();
  await editor.sees(/1,19[23] of 1,193 loads placed/);
});
