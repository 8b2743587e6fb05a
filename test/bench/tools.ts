import { spawnSync } from 'node:child_process';
import { existsSync, mkdtempSync, readFileSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';

export const SHARED = resolve('../shared');
export const DATA = join(SHARED, 'data');
export const hasData = existsSync(DATA);
export const COMMAND = resolve('dist/cli/bayplan.js');
const folder = mkdtempSync(join(tmpdir(), 'bayplan-bench-'));
export const scratch = (name) => join(folder, name);

export function node(...args) {
  const began = performance.now();
  const { stdout, stderr, status } = spawnSync('node', args.map(String), { encoding: 'utf8', maxBuffer: 1e9 });
  return { stdout, stderr, status, seconds: (performance.now() - began) / 1000 };
}

export function check(...files) {
  const { stdout, stderr, status } = node(COMMAND, 'check', ...files, '--json');
  if (status === 2) throw new Error(stderr);
  writeFileSync(scratch('report.json'), stdout);
  return JSON.parse(stdout).calls;
}

/** Plans with the built command, and checks the plan that it wrote. `seconds` is the whole process. */
export function plan(...args) {
  const run = node(COMMAND, 'plan', ...args, '--out', scratch('plan.json'));
  if (run.status !== 0) throw new Error(run.stderr);
  const moves = Number(/([\d,]+) moves tried/.exec(run.stdout)?.[1].replaceAll(',', ''));
  return { ...run, moves, calls: check(scratch('plan.json')) };
}

/** The independent judge's word on the last report. */
export const judge = (name, files, ...flags) =>
  JSON.parse(node(join(SHARED, 'judge', name), ...files, scratch('report.json'), ...flags).stdout);

export function tsv(path) {
  const [head, ...rows] = readFileSync(path, 'utf8')
    .trim()
    .split('\n')
    .map((line) => line.split('\t'));
  return rows.map((row) => Object.fromEntries(head.map((name, column) => [name, row[column]])));
}

export function table(title, [head, ...rows]) {
  const cell = (value) =>
    typeof value === 'number' ? value.toLocaleString('en-US', { maximumFractionDigits: 3 }) : value;
  console.log(`\n### ${title}\n`);
  for (const row of [head, head.map(() => '---'), ...rows]) console.log(`| ${row.map(cell).join(' | ')} |`);
}

export const total = (values) => values.reduce((sum, value) => sum + value, 0);
export const mean = (values) => total(values) / values.length;
export const geometricMean = (values) => Math.exp(mean(values.map(Math.log)));
export const percentile = (values, share) => values.toSorted((a, b) => a - b)[Math.ceil(share * values.length) - 1];
export const rounded = (value, digits = 0) => Number(value.toFixed(digits));
