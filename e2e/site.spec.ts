import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { extname } from 'node:path';
import axe from 'axe-core';
import { Editor, expect, test } from './editor';

test('runs under a sub-path of a plain static host, and offline after the first visit', async ({ browser }) => {
  const types = { '.html': 'text/html', '.js': 'text/javascript', '.css': 'text/css' };
  const server = createServer(async ({ url }, response) => {
    const path = url
      .split('?')[0]
      .replace(/^\/some\/where\//, 'dist/site/')
      .replace(/\/$/, '/index.html');
    const body = path.startsWith('dist/') && (await readFile(path).catch(() => undefined));
    response
      .writeHead(body ? 200 : 404, { 'Content-Type': types[extname(path)] ?? 'application/octet-stream' })
      .end(body || '');
  });
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  const address = `http://localhost:${server.address().port}/some/where/`;
  const context = await browser.newContext({ serviceWorkers: 'allow' });
  const editor = await new Editor(await context.newPage()).start(address);
  await editor.page.waitForFunction(() => navigator.serviceWorker.controller);
  server.close();
  server.closeAllConnections();

  await editor.start(address);
  await editor.choose('Open', 'Demo: Feeder');
  await editor.sees('Bayplan Tern');
  await editor.allowSeconds(1);
  await editor.press('Auto-plan NLRTM');
  await editor.planned();
  expect(String(await editor.export('Printed plan'))).toMatch(/^%PDF/);
  await context.close();
});

for (const colorScheme of ['light', 'dark']) {
  test(`has no serious finding from axe-core, in the ${colorScheme} theme`, async ({ editor, page }) => {
    await page.emulateMedia({ colorScheme });
    await page.evaluate(axe.source);
    const audit = async (where) => {
      const { violations } = await page.evaluate(() => window.axe.run());
      expect(
        violations
          .filter(({ impact }) => ['serious', 'critical'].includes(impact))
          .map(({ id, nodes }) => `${where}: ${id} ${nodes[0].html}`),
      ).toEqual([]);
    };
    await audit('first screen');
    await editor.hurry();
    await editor.press('Auto-plan CNSHA');
    await editor.planned();
    for (const [view, lastToCome] of [
      ['Yard', editor.button('Whole call')],
      ['Cranes', editor.list('Work sequence')],
      ['All bays', page.getByRole('application')],
      ['Stability', page.getByRole('img', { name: /^Shear/ })],
      ['Voyage', page.getByRole('table', { name: 'Arrivals' })],
    ]) {
      await editor.press(view);
      await expect(lastToCome).toBeVisible();
      await audit(view);
    }
    for (const [menu, item] of [
      ['Edit', 'Ship editor'],
      ['Edit', 'Rotation'],
      ['Edit', 'Add boxes'],
      ['More ways to plan', 'Priorities'],
    ]) {
      await editor.choose(menu, item);
      await expect(page.getByRole('dialog')).toBeVisible();
      await audit(item);
      await page.keyboard.press('Escape');
    }
  });
}
