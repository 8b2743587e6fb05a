import { spawn } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { chromium } from '@playwright/test';
import { launchOptions } from '../../e2e/chromium';
import { bigBaplie } from '../helpers/bigBaplie';
import { COMMAND, percentile, plan, rounded, scratch, table, total } from './tools';

const PORT = 4749;
const ADDRESS = `http://localhost:${PORT}/`;
const MEGAMAX = 'public/demo/megamax.json';

const button = (tab, name) => tab.getByRole('button', { name, exact: true }).first();
// Waiting is by CSS: a search by role runs in the page, and would count as the page's own work.
const AUTO_PLAN = '.split > button:first-child:enabled';
const worst = (values) => rounded(Math.max(0, ...values));
const p95 = (values) => rounded(percentile(values, 0.95), 1);

async function open(tab, file) {
  const began = performance.now();
  await tab.setInputFiles('input[type=file]', file);
  await tab.getByText(/^Opened /).waitFor();
  const ms = rounded(performance.now() - began);
  await button(tab, 'Dismiss').click();
  return ms;
}

/** The tasks that the page's main thread ran meanwhile, from Chromium's own trace: each one's length in ms, and whether it draws. */
async function traced(tab, work) {
  const browser = tab.context().browser();
  await browser.startTracing(tab, { categories: ['disabled-by-default-devtools.timeline', 'devtools.timeline'] });
  await work();
  const events = JSON.parse(await browser.stopTracing()).traceEvents;
  const main = events.find(({ name }) => name === 'UpdateLayoutTree' || name === 'FireAnimationFrame');
  const named = (wanted) =>
    events.filter(({ name, pid, tid, dur }) => name === wanted && dur && pid === main.pid && tid === main.tid);
  const drawings = named('Commit');
  return named('RunTask')
    .sort((a, b) => a.ts - b.ts)
    .map(({ ts, dur }) => ({
      length: dur / 1000,
      draws: drawings.some((each) => each.ts >= ts && each.ts < ts + dur),
    }));
}

/** All main-thread work from one drawn frame to the next: handlers, React, canvas, layout and paint. */
async function frames(tab, input) {
  const tasks = await traced(tab, async () => {
    for (let step = 0; step < 100; step++) {
      await input(step);
      await tab.waitForTimeout(50);
    }
  });
  const drawn = [];
  let work = 0;
  for (const { length, draws } of tasks) {
    work += length;
    if (!draws) continue;
    drawn.push(work);
    work = 0;
  }
  return p95(drawn);
}

/** From each event of a kind to the next change in the gauges. */
async function gaugeDelays(tab, event, work) {
  await tab.evaluate(`{
    let sent;
    window.delays = [];
    window.watch?.abort();
    window.observer?.disconnect();
    window.watch = new AbortController();
    addEventListener('${event}', () => (sent = performance.now()), { capture: true, signal: watch.signal });
    window.observer = new MutationObserver(() => { if (sent) delays.push(performance.now() - sent); sent = 0; });
    observer.observe(document.querySelector('.gauges'), { subtree: true, attributes: true, characterData: true });
  }`);
  await work();
  return tab.evaluate('delays');
}

async function firstScreen(browser) {
  const tab = await browser.newPage({ viewport: { width: 1366, height: 768 }, serviceWorkers: 'block' });
  // A browser that has only just started is still busy with itself.
  await tab.waitForTimeout(3000);
  const scripts = new Map();
  tab.on('response', (response) => response.url().endsWith('.js') && scripts.set(response.url(), response));
  await tab.goto(ADDRESS, { waitUntil: 'commit' });
  const shown = await tab.waitForFunction(
    () =>
      document.querySelector('canvas') &&
      /\d m/.test(document.querySelector('[role=meter]')?.textContent) &&
      performance.now(),
  );
  const ms = rounded(await shown.jsonValue());
  const sizes = [...scripts.keys()].map(async (url) => gzipSync(await (await fetch(url)).arrayBuffer()).length);
  return { tab, ms, kB: rounded(total(await Promise.all(sizes)) / 1000) };
}

/** The top 40s of the deck stacks, in the bay that has the most of them. */
function deckPlaces(stow) {
  const tops = new Map();
  for (const slot of Object.values(stow).sort())
    if (slot.slice(0, 3) % 2 === 0 && slot.slice(5) >= 70) tops.set(slot.slice(0, 5), slot);
  const bays = [...new Set([...tops.keys()].map((stack) => stack.slice(0, 3)))];
  const slots = bays
    .map((bay) => [...tops.values()].filter((slot) => slot.startsWith(bay)))
    .sort((a, b) => b.length - a.length)[0];
  return { bay: slots[0].slice(1, 3), slots };
}

async function byHand(tab, loads) {
  const { mouse } = tab;
  const { bay, slots } = deckPlaces(loads);
  await tab.getByLabel('Bay', { exact: true }).selectOption({ label: `Bay ${bay}` });
  await tab.waitForTimeout(3000);
  const points = await tab.locator('.canvas').evaluate((canvas, codes) => codes.map(canvas.pointOf), slots);
  const over = (step) => mouse.move(points[step % points.length].x, points[step % points.length].y);
  const session = await tab.context().newCDPSession(tab);
  // With a button down, Playwright's own mouse runs scripts in the page at every move.
  const dragOver = (step) =>
    session.send('Input.dispatchMouseEvent', {
      type: 'mouseMoved',
      button: 'left',
      buttons: 1,
      ...points[step % points.length],
    });
  const list = await tab.getByRole('complementary', { name: 'Ashore' }).boundingBox();
  // On a busy machine the search may have left some ashore.
  const ashore = parseInt((await tab.locator('.load-list footer').innerText()).replaceAll(',', ''));
  const landed = () => tab.getByText(new RegExp(`^${(ashore + 1).toLocaleString('en')} of [\\d,]+ left`)).waitFor();
  const dropAshore = async (step) => {
    await over(step);
    await mouse.down();
    await mouse.move(list.x + 100, list.y + 300, { steps: 2 });
    await tab.waitForTimeout(150);
    await mouse.up();
    await landed();
    await tab.waitForTimeout(150);
    await tab.keyboard.press('Control+z');
    await tab.waitForTimeout(150);
  };

  let dragging;
  await over(0);
  await mouse.down();
  const hover = await gaugeDelays(
    tab,
    'pointermove',
    async () => (dragging = await frames(tab, (n) => dragOver(n + 1))),
  );
  await tab.keyboard.press('Escape');
  await mouse.up();
  const drop = await gaugeDelays(tab, 'pointerup', async () => {
    for (let step = 0; step < 30; step++) await dropAshore(step);
  });

  await tab.keyboard.press('Escape');
  await mouse.click(points[0].x, points[0].y);
  const heap = async (edits) => {
    for (let step = 0; step < edits; step++) {
      await tab.keyboard.press('Delete');
      if (step % 100 === 0) await landed();
      await tab.keyboard.press('Control+z');
    }
    // Edits at this pace outrun the disk, and the writes that wait are no leak.
    await tab.waitForSelector('.save-state.saved');
    await session.send('HeapProfiler.collectGarbage');
    return rounded((await session.send('Runtime.getHeapUsage')).usedSize / 1e6, 1);
  };
  const memory = `${await heap(20)} MB, then ${await heap(500)} MB`;

  await button(tab, 'All bays').click();
  await mouse.move(680, 450);
  const zooming = await frames(tab, (step) => mouse.wheel(0, step % 40 < 25 ? -40 : 40));
  await mouse.down({ button: 'middle' });
  const panning = await frames(tab, (step) =>
    mouse.move(680 + 150 * Math.sin(step / 8), 450 + 80 * Math.cos(step / 8)),
  );
  await mouse.up({ button: 'middle' });
  await button(tab, 'Bay').click();
  return [
    ['Frame while dragging', `${dragging} ms`, '16 ms'],
    ['Frame while zooming, all bays', `${zooming} ms`, '16 ms'],
    ['Frame while panning, all bays', `${panning} ms`, '16 ms'],
    ['Gauges after a hover', `${p95(hover)} ms`, '16 ms'],
    ['Gauges after a drop', `${p95(drop)} ms`, '16 ms'],
    ['Heap before and after 1,000 edits and undos', memory, 'flat'],
  ];
}

/** From the click to the frame after the one that has the new gauges. */
async function callChanges(tab, ports) {
  const delays = [];
  for (let step = 1; step <= 40; step++) {
    const change = `new Promise((done) => {
      const meters = () => document.querySelector('.gauges').textContent;
      const [before, began] = [meters(), performance.now()];
      [...document.querySelectorAll('nav button')].find((port) => port.textContent.includes('${ports[step % ports.length]}')).click();
      const look = () => (meters() === before ? requestAnimationFrame(look) : setTimeout(() => done(performance.now() - began)));
      requestAnimationFrame(look);
    })`;
    delays.push(await tab.evaluate(change));
    await tab.waitForTimeout(400);
  }
  return p95(delays);
}

async function autoPlan(tab) {
  await open(tab, MEGAMAX);
  await tab.waitForTimeout(3000);
  const run = async () => {
    await tab.click(AUTO_PLAN);
    await tab.waitForSelector('progress');
    await tab.waitForSelector(AUTO_PLAN);
  };
  await run();
  const moves = Number(await tab.locator('[data-moves]').getAttribute('data-moves'));
  await button(tab, 'Undo').click();
  await tab.waitForTimeout(2000);
  return { moves, longest: worst((await traced(tab, run)).map(({ length }) => length)) };
}

async function bigFile(tab) {
  writeFileSync(scratch('big.edi'), bigBaplie(10_000));
  let ms;
  const tasks = await traced(tab, async () => (ms = await open(tab, scratch('big.edi'))));
  return `${ms} ms; longest task ${worst(tasks.map(({ length }) => length))} ms`;
}

export async function page() {
  const { moves, calls } = plan(MEGAMAX, '--call', 'CNSHA', '--seconds', 5);
  const full = scratch('plan.json');
  const loads = JSON.parse(readFileSync(full, 'utf8')).calls[0].moves;
  const server = spawn('node', [COMMAND, 'serve', '--port', String(PORT)]);
  await new Promise((listening) => server.stdout.once('data', listening));
  const browser = await chromium.launch(launchOptions());
  try {
    const { tab, ms, kB } = await firstScreen(browser);
    const search = await autoPlan(tab);
    await open(tab, full);
    await tab.getByRole('navigation').getByRole('button').first().click();
    const rows = await byHand(tab, loads);
    const change = await callChanges(
      tab,
      calls.slice(0, 4).map(({ port }) => port),
    );
    table('The page, on the 24,000 TEU ship', [
      ['Measure', 'Result', 'Target'],
      ['First screen, with gauges', `${ms} ms`, '1 s'],
      ['JavaScript for it, gzipped, workers included', `${kB} kB`, '350 kB'],
      ...rows,
      ['Change of call', `${change} ms`, '100 ms'],
      ['Longest task during Auto-plan', `${search.longest} ms`, '50 ms'],
      ['Search speed, of the command line', `${rounded((100 * search.moves) / moves)}%`, '80%'],
      ['Opening a BAPLIE of 10,000 boxes', await bigFile(tab), '1 s'],
    ]);
  } finally {
    await browser.close();
    server.kill();
  }
}
