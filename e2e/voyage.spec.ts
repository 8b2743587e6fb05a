import { readFileSync } from 'node:fs';
import { planOf } from '../test/helpers/plans';
import { fuelledPlan, holdExchange } from '../test/helpers/voyages';
import { expect, test } from './editor';

test('a schedule brings the arrival into the checks', async ({ editor, page }) => {
  await editor.openPlan(fuelledPlan());
  await expect(editor.list('Faults')).toContainText('if she arrives with 10% of her fuel');

  await editor.choose('Edit', 'Schedule');
  await editor.type('Daily use of fuel at sea, t', 36);
  await editor.type('ETD A', '2030-01-01T06:00');
  await editor.type('ETA B', '2030-01-11T06:00');
  await editor.press('Close');
  await expect(editor.list('Faults')).toContainText('On arrival at B: The ship is unstable: GM -0.09 m');
  await expect(page.getByTitle('An error on arrival at B')).toBeVisible();

  await editor
    .list('Faults')
    .getByRole('button', { name: /On arrival/ })
    .click();
  await expect(editor.gauge('GM')).toContainText('-0.09 m');
  await editor.press('Voyage');
  await expect(page.getByRole('table', { name: 'Arrivals' })).toContainText('2030-01-11 06:00360.0 t40.0 t');

  await editor.open({ name: 'times.csv', mimeType: 'text/csv', buffer: Buffer.from('Port,Fuel used\nA,\nB,10') });
  await expect(editor.gauge('GM')).toContainText('0.71 m');
});

test('the worst moment of cargo work is among the faults of the call', async ({ editor, page }) => {
  await editor.openPlan(holdExchange());
  await page.keyboard.press('.');
  await expect(editor.list('Faults')).toContainText('During cargo work: The ship is unstable');
});

test('a clean plan says what was not checked', async ({ editor }) => {
  await editor.openPlan(planOf([{ slot: '0060082' }]));
  await editor.sees('No rule or limit is broken.');
  await expect(editor.list('Not checked')).toContainText('Lashing');
});

test('a fault is accepted with a reason, which is kept and can be withdrawn', async ({ editor }) => {
  await editor.openPlan(planOf([{ slot: '0060082', weight: 90 }]));
  await editor.press('Accept…');
  await editor.type('Reason', 'Class agrees');
  await editor.sees('Accepted: Class agrees');
  await editor.sees(/^Saved$/);
  await editor.start();
  await editor.sees('Accepted: Class agrees');
  await editor.sees('Faults (1)');
  await editor.press('Change…');
  await editor.press('Withdraw');
  await expect(editor.button('Accept…')).toBeVisible();
  expect(await editor.plan()).not.toHaveProperty('accepted');
});

for (const edits of [[], [[{ op: 'replace', path: ['voyage'], value: 'Later' }]]])
  test(`an autosave of version 1 with ${edits.length} edits opens whole, and takes new ones`, async ({
    editor,
    page,
  }) => {
    const snapshot = readFileSync('test/fixtures/plan-v1.json', 'utf8');
    const stored = (record) =>
      page.evaluate(async (old) => {
        const done = (request) => new Promise((resolve) => (request.onsuccess = () => resolve(request.result)));
        const transaction = (await done(indexedDB.open('bayplan'))).transaction(
          ['plans', 'snapshots', 'edits'],
          'readwrite',
        );
        const store = (name) => transaction.objectStore(name);
        if (old) {
          store('plans').put({ id: 'old', title: 'Old', updated: Date.now() + 1000 });
          store('snapshots').put(old.snapshot, 'old');
          old.edits.forEach((patches, index) => store('edits').put(patches, ['old', index + 1]));
          sessionStorage.clear();
        }
        return JSON.parse(await done(store('snapshots').get('old')));
      }, record);
    await editor.sees(/^Saved$/);
    await stored({ snapshot, edits });
    await editor.start();
    const expected = { ...JSON.parse(snapshot), version: 2, ...(edits.length && { voyage: 'Later' }) };
    expect(await editor.plan()).toEqual(expected);

    await editor.choose('Edit', 'Schedule');
    await editor.type('Daily use of fuel at sea, t', 20);
    await editor.press('Close');
    await editor.sees(/^Saved$/);
    await expect.poll(async () => (await stored()).version).toBe(2);
    await editor.start();
    expect(await editor.plan()).toEqual({ ...expected, dailyUse: { fuel: 20 } });
  });
