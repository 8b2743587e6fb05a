import { readFileSync } from 'node:fs';
import { test as base, expect } from '@playwright/test';
import { planToJson } from '../src/formats/json/write';

/** Runs in the page. Notices fade and slow workers are given up by timers, which on a slow machine would race the tests. */
function holdLongTimers() {
  const { setTimeout } = window;
  window.heldFromMs = 4000;
  window.setTimeout = (run, ms, ...rest) => (ms >= window.heldFromMs ? 0 : setTimeout(run, ms, ...rest));
}

/** The editor, in a planner's verbs. */
export class Editor {
  constructor(page) {
    this.page = page;
  }

  async start(address = '/') {
    await this.page.addInitScript(holdLongTimers);
    await this.page.goto(address);
    await expect(this.button(/^Auto-plan /)).toBeEnabled();
    await this.settled();
    return this;
  }

  button = (name) => this.page.getByRole('button', { name, exact: true });
  press = (name) => this.button(name).first().click();
  gauge = (name) => this.page.getByRole('meter', { name });
  field = (name) => this.page.getByLabel(name, { exact: true });
  row = (text) => this.page.getByRole('list', { name: 'Load list' }).locator('.row', { hasText: text }).first();
  list = (name) => this.page.getByRole('list', { name });
  sees = (text) => expect(this.page.getByText(text).first()).toBeVisible();
  showBay = (bay) => this.field('Bay').selectOption({ label: `Bay ${bay}` });

  /** The panels that are drawn late have caught up with the plan. */
  settled = () => expect(this.page.locator('[aria-busy=true]')).toHaveCount(0);

  /** Reads a place until it is the same before and after a drawing. */
  async steady(read) {
    let place;
    await expect(async () => {
      const before = await read();
      await this.page.evaluate(() => new Promise((drawn) => requestAnimationFrame(() => requestAnimationFrame(drawn))));
      place = await read();
      expect(place).toBeTruthy();
      expect(place).toEqual(before);
    }).toPass({ timeout: 20_000 });
    return place;
  }

  pointOf = (slot) =>
    this.steady(() => this.page.locator('.canvas').evaluate((canvas, code) => canvas.pointOf(code), slot));

  async choose(menu, item) {
    await this.press(menu);
    await this.page.getByRole('menuitem', { name: item }).click();
  }

  async type(name, value) {
    await this.field(name).fill(String(value));
    await this.field(name).press('Enter');
  }

  /** Through the file picker. */
  async pick(...files) {
    const picker = this.page.waitForEvent('filechooser');
    await this.choose('Open', 'Open files');
    await (await picker).setFiles(files);
  }

  /** Until the files are open, or the page asks about them. */
  async open(...files) {
    await this.pick(...files);
    await expect(
      this.button(/^Auto-plan /)
        .or(this.page.getByRole('dialog'))
        .first(),
    ).toBeVisible({ timeout: 60_000 });
    await this.settled();
  }

  async openPlan(plan) {
    await this.open({ name: 'plan.json', mimeType: 'application/json', buffer: Buffer.from(planToJson(plan)) });
    await this.sees('Opened plan.json');
    await this.page.getByRole('status').filter({ hasText: 'Opened plan.json' }).getByLabel('Dismiss').click();
  }

  async download(start) {
    const [download] = await Promise.all([this.page.waitForEvent('download'), start()]);
    return readFileSync(await download.path());
  }

  export = (item) => this.download(() => this.choose('Export', item));

  /** Answers the dialog of an EDIFACT export, and gives the file as text. */
  async exportEdi(item, fields = { Sender: 'PLANNER', Recipient: 'TERMINAL' }) {
    await this.choose('Export', item);
    for (const [label, value] of Object.entries(fields)) await this.page.getByLabel(label, { exact: true }).fill(value);
    return (await this.download(() => this.press('Save file'))).toString('latin1');
  }

  plan = async () => JSON.parse(await this.export('Plan (JSON)'));
  moves = async (call = 0) => (await this.plan()).calls[call].moves;

  /** A slot code, or an element. */
  async locate(place) {
    await this.settled();
    if (typeof place === 'string') {
      await expect(this.page.getByRole('dialog')).toBeHidden();
      return this.pointOf(place);
    }
    const { x, y, width, height } = await this.steady(() => place.boundingBox());
    return { x: x + width / 2, y: y + height / 2 };
  }

  async moveOver(place) {
    const { x, y } = await this.locate(place);
    await this.page.mouse.move(x, y, { steps: 4 });
  }

  async hold(place) {
    await this.moveOver(place);
    await this.page.mouse.down();
  }

  async click(slot) {
    await this.hold(slot);
    await this.page.mouse.up();
  }

  drag = (from) => ({
    to: async (to) => {
      await this.hold(from);
      await this.moveOver(to);
      await this.page.mouse.up();
    },
  });

  /** Auto-plan shows its first draft, which comes after up to a third of its time. */
  drafted = (loads) =>
    expect(this.page.getByText(new RegExp(`^\\d{1,2} of ${loads} left`))).toBeVisible({ timeout: 60_000 });

  async planned() {
    await expect(this.page.getByRole('region', { name: 'Result' })).toBeVisible({ timeout: 90_000 });
    await expect(this.button(/^Auto-plan /)).toBeEnabled();
  }

  async setOption(name, value) {
    await this.choose('More ways to plan', 'Priorities and options');
    await this.type(name, value);
    await this.press('Close');
  }

  /** Only for tests that ask nothing of the plan's quality, or that end the run themselves. */
  allowSeconds = (seconds) => this.setOption('Seconds for each call', seconds);

  /** By a count of moves, so that the result does not depend on the machine's speed. */
  hurry = (moves = 100_000) => this.setOption('Or moves to try', moves);
}

/** Every test also fails on an uncaught error, a breach of the content security policy or a request to another origin. */
export const test = base.extend({
  editor: async ({ page, baseURL }, provide) => {
    const problems = [];
    page.on('pageerror', ({ message }) => problems.push(message));
    page.on('console', (message) => /Content Security Policy/.test(message.text()) && problems.push(message.text()));
    page.on('request', (request) => request.url().includes(baseURL) || problems.push(request.url()));
    await provide(await new Editor(page).start());
    expect(problems.filter((problem) => !problem.includes('on purpose'))).toEqual([]);
  },
});

export { expect };
