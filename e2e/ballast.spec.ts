import { planOf } from '../test/helpers/plans';
import { expect, test } from './editor';

const reads = (editor, gauge, text) => expect(editor.gauge(gauge)).toHaveAttribute('aria-valuetext', text);

test('ballasts upright and to the trim that is aimed for', async ({ editor }) => {
  await editor.openPlan(planOf([{ slot: '0060382', weight: 30 }]));
  await editor.press('Stability');
  await editor.type('Trim aim, m', 0.2);
  await editor.press('Auto-ballast');
  await reads(editor, 'Trim', '0.20 m');
  await reads(editor, 'Heel', /^0.0°/);
  await editor.sees('Ballast 85 t · 2 slack · 85 t to pump');
});

test('opens a tank report, says what it did not find, and writes one', async ({ editor }) => {
  await editor.openPlan(planOf([]));
  const report = `UNH+1+TANSTA:4:04B:UN:SMDG03'LOC+5+A'LOC+ZZZ+:::AFT TK PORT'MEA+WT++TNE:80'MEA+DEN++D41:1.01'
    LOC+ZZZ+:::SLUDGE'MEA+WT++TNE:6'UNT+8+1'`;
  await editor.open({ name: 'tanks.edi', mimeType: 'text/plain', buffer: Buffer.from(report) });
  await editor.sees(/6.0 t that is LEFT OUT.*SLUDGE/);
  await editor.press('Stability');
  await expect(editor.field('Aft P, tonnes')).toHaveValue('80');
  expect(await editor.exportEdi('Tank report')).toMatch(/Aft P'\s*MEA\+WT\+\+TNE:80'\s*MEA\+DEN\+\+D41:1.01'/);
});

test('takes other weights, and corrects the constant from drafts', async ({ editor }) => {
  await editor.openPlan(planOf([]));
  await editor.press('Stability');
  await editor.press('Other weights');
  await editor.press('Add a weight');
  await editor.type('Weight, t', 41);
  await editor.type('LCG, m', -25);
  await reads(editor, 'Trim', '0.06 m');
  await editor.press('Observed drafts');
  await editor.type('Draft forward, m', 1.95);
  await editor.type('Draft mid, m', 2);
  await editor.type('Draft aft, m', 2.05);
  await editor.press('Correct the constant');
  await reads(editor, 'Trim', '0.10 m');
  expect((await editor.plan()).otherWeights.map(({ weight }) => Math.round(weight))).toEqual([41, 59]);
});

test('plots torsion beside shear and bending, and GZ with the criteria', async ({ editor, page }) => {
  const titles = page.locator('.stability figcaption');
  await editor.press('Stability');
  await expect(titles).toHaveText([/^Shear/, /^Bending/, /^Torsion/]);
  await editor.press('GZ and criteria');
  await expect(titles).toHaveText([/^GZ/]);
  await editor.sees('Area to 30°');
});
