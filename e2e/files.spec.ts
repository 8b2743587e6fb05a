import { readFileSync } from 'node:fs';
import { planOf } from '../test/helpers/plans';
import { expect, test } from './editor';

const ARRIVAL = 'test/fixtures/arrival.edi';
const text = (name, content) => ({ name, mimeType: 'text/plain', buffer: Buffer.from(content) });

test("a planner's day: arrival BAPLIE, load list, plan, departure BAPLIE and PDF", async ({ editor, page }) => {
  const dataTransfer = await page.evaluateHandle(
    (content) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([content], 'arrival.edi'));
      return transfer;
    },
    readFileSync(ARRIVAL, 'utf8'),
  );
  await page.dispatchEvent('.app', 'drop', { dataTransfer });
  await expect(editor.gauge('GM')).toHaveAttribute('aria-valuetext', 'unknown');
  await editor.press('Check the rotation');
  await editor.press('Call at DEHAM later');
  await editor.press('Call at DEHAM earlier');
  await editor.press('Close');

  await editor.open('test/fixtures/loads.csv');
  await editor.press('Import');
  await editor.sees('4 of 4 left');
  await editor.hurry();
  await editor.press('Auto-plan NLRTM');
  await editor.planned();
  expect(await editor.exportEdi('BAPLIE 2.2')).toMatch(/LOC\+5\+NLRTM[^]*Müller & Söhne/);
  await editor.sees('Tanks, stability figures');
  expect(await editor.exportEdi('MOVINS')).toMatch(/HAN\+DIS[^]*HAN\+LOA/);
  expect(String(await editor.export('Printed plan'))).toMatch(/^%PDF/);
  expect(String(await editor.export('All lists'))).toMatch(/^PK/);
  await editor.press('Estimate hydrostatics');
  await expect(editor.gauge('GM')).toHaveAttribute('aria-valuetext', /\d m, estimated/);
});

test('books a list without load ports at the next port, and marks a result that is out of date', async ({ editor }) => {
  await editor.open(ARRIVAL);
  await editor.sees('slots guessed');
  await editor.open(text('late.csv', 'container,type,weight_kg,pod\nX1,22G1,9000,FIHEL\nX2,22G1,9000,FIHEL'));
  await editor.sees('loading at NLRTM');
  await editor.page.getByLabel('Boxes without a load port').selectOption({ label: 'DEHAM' });
  await editor.press('Import');
  await editor.press('Auto-plan DEHAM');
  await editor.planned();
  await editor.press('Undo');
  await editor.sees('The plan has been edited since');
  await editor.exportEdi('BAPLIE 2.2');
  await editor.sees('The file lacks 2 loads');
});

test('asks about a pasted list whose columns and unit are unclear, and drops no row silently', async ({
  editor,
  page,
}) => {
  await editor.openPlan(planOf([]));
  await page.evaluate(() => {
    const clipboardData = new DataTransfer();
    clipboardData.setData(
      'text/plain',
      'Box\tType\tWeight\tWhere\nX1\t40HC\t44000\tC\nX2\t20DV\t50000\tD\nX3\tBOAT\t45000\tD',
    );
    document.body.dispatchEvent(new ClipboardEvent('paste', { clipboardData, bubbles: true }));
  });
  await expect(editor.button('Import')).toBeDisabled();
  await editor.field('Meaning of Where').selectOption({ label: 'Discharge port' });
  await editor.sees('the unit of weight is unclear');
  await page.getByLabel('Weights in').selectOption({ label: 'pounds' });
  await editor.sees('row 4: "BOAT" is no size and type');
  await editor.press('Import without 1 row');
  await editor.sees('2 of 2 left');
  expect((await editor.plan()).boxes.X1).toMatchObject({ weight: 19.958, discharge: 2 });
});

test('leaves the open plan untouched by a broken or newer file', async ({ editor, page }) => {
  const before = String(await editor.export('Plan (JSON)'));
  await editor.open(text('cut.edi', readFileSync(ARRIVAL, 'utf8').slice(0, 500)));
  await expect(page.getByRole('alert')).toContainText(/cut\.edi, segment \d+: the message has no UNT/);
  await editor.open(text('future.json', before.replace(/"version":\d+/, '"version":99')));
  await editor.sees('future.json: it was saved by a newer Bayplan');
  expect(String(await editor.export('Plan (JSON)'))).toBe(before);
});

test('compares the plan with the ship as loaded', async ({ editor, page }) => {
  await editor.open(ARRIVAL);
  await editor.sees('LITTLE AUK');
  const picker = page.waitForEvent('filechooser');
  await editor.choose('Open', 'Compare with a file');
  await (await picker).setFiles(text('loaded.edi', readFileSync(ARRIVAL, 'utf8').replace('0020182', '0020280')));
  await expect(editor.list('Differences').getByRole('button')).toHaveText([/0020182.*at 0020280 there/]);
});

test('starts a voyage, adds forecast cargo and changes a destination', async ({ editor, page }) => {
  await editor.choose('Open', 'New voyage');
  await editor.field('Ports in order').fill('aaa bbb ccc');
  await editor.press('Start');
  await editor.press('Add boxes or forecast…');
  await editor.type('How many', 25);
  await editor.press('Add');
  await editor.sees('25 of 25 left');
  await editor.choose('Edit', 'Change boxes');
  await page.getByRole('dialog').getByLabel('Discharge port').selectOption({ label: 'CCC' });
  await editor.press('Apply');
  await editor.sees('CCC 40HC forecast');
});

test('edits a ship, pastes her booklet and keeps her in the library', async ({ editor, page }) => {
  await editor.open('test/fixtures/profile.staf.txt');
  await editor.press('Start an empty voyage');
  await editor.choose('Edit', 'Ship editor');
  await editor.press('Row 01, tier 86');
  await editor.press('Plugs');
  await editor.press('Row 02, tier 82');
  await editor.type('All: 40 ft, t', 77);
  await editor.press('Stability booklet');
  await page
    .getByLabel('Hydrostatic table')
    .fill('Draft\tDisplacement\tKM\tLCB\tLCF\tMCT\n1\t2000\t9\t50\t50\t170\n3\t6000\tseven\t50\t50\t170');
  await page.getByLabel('Light ship').fill('Weight\tLCG\tVCG\n4000\t50\t5');
  await editor.type('Aft perpendicular at, m', 0);
  await editor.type('Forward perpendicular at, m', 100);
  await editor.press('Apply');
  await editor.sees('Hydrostatic table, line 3: KM is "seven"');
  await page.getByLabel('Hydrostatic table').fill('1 2000 9 50 50 170\n3 6000 7 50 50 170');
  await editor.press('Apply');
  await expect(editor.gauge('GM')).toHaveAttribute('aria-valuetext', '3.00 m');

  await editor.choose('Open', 'Ship library');
  const { stacks } = JSON.parse(
    await editor.download(() => page.getByRole('dialog').getByRole('button', { name: 'Export' }).click()),
  );
  expect(stacks.filter(({ bay, deck }) => bay === 4 && deck)).toMatchObject([
    { max40: 77, cells: [{}, {}, { tier: 86 }] },
    { cells: [{ plugs: 1 }, {}] },
  ]);
});

test('keeps hostile text as text', async ({ editor, page }) => {
  const hostile = '<img src=x onerror="window.hacked=1"><script>window.hacked=1</script>';
  const plan = planOf([{ slot: '0060082', weight: 99, number: hostile, remarks: [hostile], operator: hostile }]);
  await editor.openPlan({
    ...plan,
    voyage: hostile,
    ship: { ...plan.ship, name: hostile },
    calls: plan.calls.with(3, { port: hostile, moves: {} }),
  });
  await editor.click('0060082');
  await expect(page.getByRole('heading', { level: 3 })).toHaveText(hostile);
  expect(await page.evaluate(() => [window.hacked, document.images.length])).toEqual([undefined, 0]);
  await expect(page.locator('meta[http-equiv="Content-Security-Policy"]')).toHaveAttribute(
    'content',
    /^default-src 'self'/,
  );
});
