import { planOf } from '../test/helpers/plans';
import { expect, test } from './editor';

const text = (name, content) => ({ name, mimeType: 'text/plain', buffer: Buffer.from(content, 'latin1') });
const box = (slot, load, discharge, weight = 10) => ({ slot, weight, load, discharge });
const review = (page, name) => page.getByRole('dialog', { name });

test('locks what has sailed until the planner unlocks it', async ({ editor }) => {
  const plan = planOf([{ slot: '0060082' }]);
  plan.calls[0].received = true;
  await editor.openPlan(plan);
  await editor.drag('0060082').to('0060182');
  await expect(editor.button('Unlock A')).toBeVisible();
  await editor.press('Auto-plan A');
  await editor.choose('More ways to plan', 'Auto-ballast');
  await editor.choose('More ways to plan', 'Take all loads ashore');
  expect((await editor.plan()).calls[0]).toEqual(plan.calls[0]);
  await editor.press('Unlock A');
  await editor.drag('0060082').to('0060182');
  expect(await editor.moves()).toEqual({ b1: '0060182' });
});

test('holds the rotation, the box editor and a load list to that lock', async ({ editor, page }) => {
  const plan = planOf([{ slot: '0060082' }]);
  plan.calls[0].received = true;
  await editor.openPlan(plan);
  await editor.choose('Edit', 'Rotation');
  await expect(editor.button('Call at A later')).toBeDisabled();
  await expect(editor.field('Port of call 1')).toBeDisabled();
  await expect(editor.button('Call at B later')).toBeEnabled();
  await editor.press('Close');

  await editor.open(text('list.csv', 'container,type,weight_kg,pol,pod\nX1,42G1,9000,A,D'));
  await editor.press('Import');
  await expect(editor.button('Unlock A')).toBeVisible();
  expect((await editor.plan()).boxes).toEqual(plan.boxes);

  await editor.click('0060082');
  await editor.choose('Edit', 'Change boxes');
  await page.getByRole('dialog').getByLabel('Discharge port').selectOption({ label: 'C' });
  await expect(editor.button('Apply')).toBeEnabled();
  await editor.type('Weight, t', 30);
  await expect(editor.button('Apply')).toBeDisabled();
  await page.getByRole('dialog').getByRole('button', { name: 'Unlock A' }).click();
  await editor.press('Apply');
  expect((await editor.plan()).boxes.b1).toMatchObject({ weight: 30, discharge: 2 });
});

test('stops a re-plan that does not end, and makes the next', async ({ editor, page }) => {
  await editor.openPlan(planOf([{}]));
  await editor.choose('More ways to plan', 'Auto-ballast');
  await editor.sees(/^Auto-ballast: /);
  const planner = page.workers().find((worker) => worker.url().includes('planner.worker'));
  await planner.evaluate(() => {
    JSON.parse = () => {
      for (;;);
    };
  });
  await editor.choose('More ways to plan', 'Re-plan with the fewest moves');
  await editor.press('Stop');
  await editor.sees('was stopped. The plan is untouched');
  await editor.choose('More ways to plan', 'Re-plan with the fewest moves');
  await expect(review(page, 'Re-plan')).toContainText('1 box to move at A');
});

test('shows what a Fix would move, to reject or accept', async ({ editor, page }) => {
  await editor.openPlan(
    planOf([
      { slot: '0060082', weight: 50 },
      { slot: '0060084', weight: 40 },
    ]),
  );
  const before = await editor.moves();
  await editor.press('Fix stack weight');
  await expect(review(page, 'Fix stack weight')).toContainText('1 box to move at A');
  await expect(page.getByRole('row', { name: 'Errors 1 0' })).toBeVisible();
  await expect(editor.list('Changes')).toContainText('→');
  await editor.press('Reject');
  expect(await editor.moves()).toEqual(before);
  await editor.press('Fix stack weight');
  await editor.press('Accept');
  await editor.sees('No rule or limit is broken.');
});

test('says that moving a box on board costs a restow, and keeps the bay while it passes the profile', async ({
  editor,
  page,
}) => {
  await editor.openPlan(planOf([box('0060082', null, 3)]));
  await editor.showBay('06');
  await editor.hold('0060082');
  const profile = await page.getByRole('img', { name: 'Side profile' }).boundingBox();
  const slot = await editor.pointOf('0060182');
  // However long the machine takes between the two moves, the pointer has not rested.
  await page.evaluate(() => (window.heldFromMs = 300));
  await page.mouse.move(profile.x + profile.width - 20, profile.y + 20);
  await page.mouse.move(slot.x, slot.y);
  await editor.sees('Restow to 0060182. It costs 1 restow');
  await page.mouse.up();
  expect(await editor.moves()).toEqual({ b1: '0060182' });
});

test('fills an empty box, and gives it a UN number and limited quantity', async ({ editor }) => {
  await editor.openPlan(planOf([{ slot: '0060082', weight: 4, empty: true }]));
  await editor.click('0060082');
  await editor.choose('Edit', 'Change boxes');
  await editor.type('Weight, t', 30);
  await editor.type('IMDG class', 3);
  await editor.type('UN number', 'UN 1263');
  await editor.field('Limited quantity').check();
  await editor.press('Apply');
  const { b1 } = (await editor.plan()).boxes;
  expect(b1.empty).toBeFalsy();
  expect(b1.dg).toEqual([{ class: '3', un: '1263', limited: true }]);
});

test('omits a port, with the cost in restows shown first', async ({ editor, page }) => {
  await editor.openPlan(planOf([box('0060082', null, 2), box('0060084', null, 1), box('0060182', 1, 3)]));
  await editor.choose('Edit', 'Swap, omit or add a port');
  await editor.press('Omit a port');
  await page.getByRole('combobox', { name: /^Port/ }).selectOption({ label: '2. B' });
  await page.getByLabel('Its cargo').selectOption({ label: '4. D' });
  await editor.press('Show the cost');
  await expect(review(page, 'Omit B')).toContainText('1 box for B will be discharged at D. 1 load from B will roll');
  await expect(page.getByRole('row', { name: 'Restows 0 1' })).toBeVisible();
  await editor.press('Accept');
  expect((await editor.plan()).calls.map(({ port }) => port)).toEqual(['A', 'C', 'D']);
  await editor.press('Undo');
  expect((await editor.plan()).calls).toHaveLength(4);
});

test('rolls on with the final BAPLIE, and keeps the later calls', async ({ editor, page }) => {
  const plan = planOf([box('0060082', 0, 3), box('0020082', 1, 3)]);
  plan.calls.forEach((call, index) => (call.port = ['BEANR', 'NLRTM', 'DEHAM', 'FIHEL'][index]));
  await editor.openPlan(plan);
  await editor.open(text('final.edi', (await editor.exportEdi('BAPLIE 2.2')).replace('0060082', '0060182')));
  await expect(review(page, 'Roll on from BEANR')).toContainText('1 difference from the plan');
  await expect(editor.list('Changes')).toContainText('sailed at 0060182');
  await editor.press('Accept');
  expect((await editor.plan()).calls).toMatchObject([
    { received: true, moves: { b1: '0060182' } },
    { moves: { b2: '0020082' } },
    {},
    {},
  ]);
});

test('pre-stows with a MOVINS, whose places the real list takes', async ({ editor }) => {
  const ports = (plan) => (
    plan.calls.forEach((call, index) => (call.port = ['BEANR', 'NLRTM', 'DEHAM', 'FIHEL'][index])),
    plan
  );
  await editor.openPlan(ports(planOf(['0060082', '0060084'].map((slot) => ({ slot, weight: 20, number: undefined })))));
  const orders = await editor.exportEdi('MOVINS');
  await editor.openPlan(ports(planOf([])));
  await editor.open(text('orders.edi', orders));
  await editor.sees('Opened orders.edi');
  await editor.open(
    text('list.csv', 'container,type,weight_kg,pol,pod\nX1,42G1,9000,BEANR,FIHEL\nX2,42G1,21000,BEANR,FIHEL'),
  );
  await editor.press('Import');
  await editor.sees('2 boxes took pre-stowed places');
  expect(await editor.moves()).toEqual({ X2: '0060082', X1: '0060084' });
});

test('a whole day: arrival and tanks, forecast, pre-stow, real list, late change, exports', async ({
  editor,
  page,
}) => {
  const last = planOf([box('0060002', 0, 3), box('0060082', 0, 1)]);
  last.calls.forEach((call, index) => (call.port = ['BEANR', 'NLRTM', 'DEHAM', 'FIHEL'][index]));
  await editor.openPlan(last);
  const tanks = `UNH+1+TANSTA:4:04B:UN:SMDG03'LOC+5+BEANR'LOC+ZZZ+:::AFT TK PORT'MEA+WT++TNE:20'LOC+ZZZ+:::AFT TK STBD'MEA+WT++TNE:20'UNT+7+1'`;
  await editor.open(text('arrival.edi', await editor.exportEdi('BAPLIE 2.2')), text('tanks.edi', tanks));
  await editor.sees('Opened arrival.edi, tanks.edi');
  await editor.sees('40.0 t');

  await page.keyboard.press('.');
  await editor.choose('Edit', 'Add boxes or forecast');
  await editor.type('How many', 4);
  await editor.press('Add');
  await editor.hurry();
  await editor.press('Auto-plan NLRTM');
  await editor.planned();
  const places = Object.values(await editor.moves(1));
  expect(places).toHaveLength(4);

  const rows = ['X1,45G1,9000', 'X2,45G1,21000', 'X3,45G1,15000', 'X4,22G1,8000'].map((row) => `${row},NLRTM,DEHAM`);
  await editor.open(text('list.csv', ['container,type,weight_kg,pol,pod', ...rows].join('\n')));
  await editor.press('Import');
  await editor.sees('3 boxes took pre-stowed places at NLRTM');
  await editor.sees('Surplus, on the load list: 1 × DEHAM 20DV');
  await editor.sees('Shortfall, still kept as forecast: 1 × DEHAM 40HC');
  const { X1, X2, X3 } = await editor.moves(1);
  expect(places).toEqual(expect.arrayContaining([X1, X2, X3]));
  await editor.choose('Edit', "Drop this call's forecast");
  await editor.press('Accept');

  await editor.open(
    text('late.csv', 'container,type,weight_kg,pol,pod\nX2,45G1,22000,NLRTM,DEHAM\nX5,45G1,7000,NLRTM,DEHAM'),
  );
  await editor.press('Import');
  await editor.sees('2 of 5 left');
  await editor.choose('More ways to plan', 'Re-plan with the fewest moves');
  await expect(review(page, 'Re-plan')).toContainText('2 boxes to move at NLRTM');
  await editor.press('Accept');
  expect(await editor.moves(1)).toMatchObject({ X1, X2, X3 });

  expect((await editor.exportEdi('BAPLIE 2.2')).match(/EQD\+CN\+X/g)).toHaveLength(5);
  expect(await editor.exportEdi('MOVINS')).toMatch(/HAN\+DIS[^]*HAN\+LOA/);
});
