import { planOf } from '../test/helpers/plans';
import { Editor, expect, test } from './editor';

async function edited(editor) {
  await editor.openPlan(planOf([{}, {}]));
  await editor.drag(editor.row('b1')).to('0060082');
  await editor.sees('1 of 2 left');
  await editor.sees(/^Saved$/);
}

const anotherTab = async (context) => new Editor(await context.newPage()).start();

test('a reload keeps the work', async ({ editor }) => {
  await edited(editor);
  await editor.start();
  expect(await editor.moves()).toEqual({ b1: '0060082' });
});

test('a tab that crashes in mid-drag reopens with the last completed edit', async ({ editor, page, context }) => {
  await edited(editor);
  await editor.hold('0060082');
  await editor.moveOver('0060182');
  const crashed = page.waitForEvent('crash');
  (await context.newCDPSession(page)).send('Page.crash').catch(() => {});
  await crashed;
  expect(await (await anotherTab(context)).moves()).toEqual({ b1: '0060082' });
});

test('a tab that is closed in mid-plan reopens as it was before', async ({ editor, page, context }) => {
  await editor.choose('Edit', 'Add boxes');
  await editor.press('Add');
  await editor.sees(/^Saved$/);
  await editor.allowSeconds(45);
  await editor.press('Auto-plan CNSHA');
  await editor.drafted(795);
  await page.close();
  await (await anotherTab(context)).sees('795 of 795 left');
});

test('two tabs never overwrite each other', async ({ editor, context }) => {
  await edited(editor);
  const second = await anotherTab(context);
  await second.sees('works on a copy of its own');
  await second.drag(second.row('b2')).to('0060382');
  await editor.drag(editor.row('b2')).to('0060482');
  for (const [tab, slot] of [
    [second, '0060382'],
    [editor, '0060482'],
  ]) {
    await tab.sees(/^Saved$/);
    await tab.start();
    expect(await tab.moves()).toEqual({ b1: '0060082', b2: slot });
  }
});

test('full storage is reported with an export offered, and saving resumes', async ({ editor, page }) => {
  await edited(editor);
  await page.evaluate(() => {
    window.realPut = IDBObjectStore.prototype.put;
    IDBObjectStore.prototype.put = () => {
      throw new DOMException('full', 'QuotaExceededError');
    };
  });
  await editor.drag(editor.row('b2')).to('0060382');
  await editor.sees("The browser's storage is full");
  expect(JSON.parse(await editor.download(() => editor.press('Export the plan'))).calls[0].moves.b2).toBe('0060382');
  await page.evaluate(() => void (IDBObjectStore.prototype.put = window.realPut));
  await editor.drag('0060082').to('0060182');
  await editor.sees(/^Saved$/);
  await editor.start();
  expect(await editor.moves()).toEqual({ b1: '0060182', b2: '0060382' });
});

test('the editor works without storage, and says so', async ({ editor, page }) => {
  await page.addInitScript(() => Object.defineProperty(window, 'indexedDB', { value: undefined }));
  await editor.start();
  await editor.sees("The browser's storage is not available");
  await editor.sees('794 of 794 left');
});

test('a damaged autosave is set aside and never deleted', async ({ editor, page }) => {
  await edited(editor);
  await page.evaluate(async () => {
    const done = (request) => new Promise((resolve) => (request.onsuccess = () => resolve(request.result)));
    const store = (await done(indexedDB.open('bayplan')))
      .transaction('snapshots', 'readwrite')
      .objectStore('snapshots');
    for (const key of await done(store.getAllKeys())) await done(store.put('{"format":"bayplan", rubbish', key));
  });
  await editor.start();
  await editor.sees('has been set aside');
  for (let plans = 0; plans < 14; plans++) await editor.openPlan(planOf([]));
  await editor.choose('Open', 'Saved in this browser');
  expect(String(await editor.download(() => editor.press('Damaged: download')))).toMatch(/rubbish.*0060082/);
});

test('crashed workers restart', async ({ editor, page }) => {
  const crashAll = (name) =>
    Promise.all(
      page
        .workers()
        .filter((worker) => worker.url().includes(name))
        .map((worker) =>
          // The page may end the worker before it has answered.
          Promise.all([
            new Promise((closed) => worker.once('close', closed)),
            worker.evaluate(() => void setTimeout(() => reportError(new Error('on purpose')))).catch(() => {}),
          ]),
        ),
    );
  await editor.allowSeconds(45);
  await editor.press('Auto-plan CNSHA');
  await editor.drafted(794);
  await crashAll('planner');
  await editor.sees('has been restarted');
  await editor.sees('794 of 794 left');

  await edited(editor);
  await editor.hurry();
  await crashAll('mirror');
  await editor.press('Auto-plan A');
  await editor.planned();
  await expect(editor.gauge('Trim')).toHaveAttribute('aria-valuetext', /^0\.30 m/);
});

test('a rendering error still lets the planner export', async ({ editor }) => {
  await edited(editor);
  // In one task: a worker's late answer could otherwise meet the error first, and take the button away.
  await editor
    .button('Voyage')
    .first()
    .evaluate((button) => {
      Number.prototype.toFixed = () => {
        throw new Error('on purpose');
      };
      button.click();
    });
  await editor.sees('could not draw this screen');
  expect(JSON.parse(await editor.download(() => editor.press('Export the plan'))).calls[0].moves).toEqual({
    b1: '0060082',
  });
});
