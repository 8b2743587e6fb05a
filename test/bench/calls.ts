import { join } from 'node:path';
import { costBound } from '../../src/planning/bounds/cost/costBound';
import { departureOf } from '../../src/planning/bounds/costProof';
import { fileAt, openPlan } from '../helpers/files';
import { DATA, geometricMean, judge, mean, plan, rounded, scratch, table, total, tsv } from './tools';

const references = () => tsv(join(DATA, 'calls/reference.tsv'));
const filesOf = ({ call }) => [join(DATA, `ships/vessel_${call[1]}.txt`), join(DATA, `calls/${call}.txt`)];
/** No setting of the search was chosen by its results on these. */
const HELD_OUT = ['VSLow1', 'VSHigh2', 'VMLow1', 'VMLow2', 'VLLow1', 'VLHigh2'];
const BUDGET = 10;
const SHORT_BUDGET = 1;
/** More rounds than these raise the bound little. */
const BOUND_ROUNDS = 1000;
const SEEDS = [1, 2, 3, 4, 5];

function published(reference, seconds, ...flags) {
  const run = plan(...filesOf(reference), '--call', 'P0', '--rules', 'benchmark', '--seconds', seconds, ...flags);
  return { moves: run.moves, bound: run.calls[0].bound, ...judge('ship.mjs', filesOf(reference)) };
}

/** For the plan that was written last. */
const longBound = async () =>
  Math.floor(costBound(departureOf(await openPlan(fileAt(scratch('plan.json'))), 0), { rounds: BOUND_ROUNDS }));

function gapTable(results) {
  const rows = results.map(({ call, objective, bound, bestBound }) => {
    return { call, objective, bound, bestBound, gaps: [bound, bestBound].map((low) => 1 - low / objective) };
  });
  const percent = (share) => `${(100 * share).toFixed(1)}%`;
  const meanGap = (column) => percent(mean(rows.map(({ gaps }) => gaps[column])));
  table(`What is left to gain at ${BUDGET} s`, [
    ['Call', 'Cost', 'Bound of the run', 'Gap', 'Long bound', 'Gap'],
    ...rows.map(({ call, objective, bound, bestBound, gaps }) => [
      call,
      rounded(objective),
      bound,
      percent(gaps[0]),
      bestBound,
      percent(gaps[1]),
    ]),
    ['Mean', '', '', meanGap(0), '', meanGap(1)],
  ]);
}

export async function calls() {
  const results = [];
  for (const reference of references()) {
    const { objective, bound, faults } = published(reference, BUDGET);
    results.push({ ...reference, objective, bound, faults, bestBound: await longBound() });
  }
  const ratio = (some, column) => geometricMean(some.map((result) => result.objective / result[column]));
  const below = (column) =>
    `${results.filter((result) => result.objective < +result[column]).length} of ${results.length}`;
  const heldOut = results.filter(({ call }) => HELD_OUT.includes(call));
  table('Cost of one call, `--rules benchmark`', [
    ['Call', `${BUDGET} s`, 'paper_60s', 'paper_best', 'baseline_60s', `${BUDGET} s / baseline`, 'Faults'],
    ...results.map(({ call, objective, faults, paper_60s, paper_best, baseline_60s }) => [
      call,
      rounded(objective),
      +paper_60s,
      +paper_best,
      +baseline_60s,
      objective / baseline_60s,
      faults,
    ]),
  ]);
  table('Cost against time: geometric means', [
    ['Budget', 'Below paper_60s', 'Below paper_best', 'Of paper_best', 'Of baseline_60s', 'The same, held-out calls'],
    [
      `${BUDGET} s`,
      below('paper_60s'),
      below('paper_best'),
      ratio(results, 'paper_best'),
      ratio(results, 'baseline_60s'),
      ratio(heldOut, 'baseline_60s'),
    ],
  ]);
  gapTable(results);
}

export function seeds() {
  const rows = references().map((reference) => {
    const runs = SEEDS.map((seed) => published(reference, SHORT_BUDGET, '--seed', seed));
    const costs = runs.map(({ objective }) => rounded(objective));
    return [
      reference.call,
      Math.min(...costs),
      Math.max(...costs),
      +reference.paper_best,
      total(runs.map(({ faults }) => faults)),
    ];
  });
  table(`Five seeds at ${SHORT_BUDGET} s, \`--rules benchmark\``, [
    ['Call', 'Cheapest', 'Dearest', 'paper_best', 'Faults'],
    ...rows,
  ]);
}

export function threads() {
  const some = references().filter(({ call }) => call.includes('Med'));
  const runs = [1, 2].map((count) => some.map((reference) => published(reference, 3, '--threads', count)));
  const moves = runs.map((results) => total(results.map((result) => result.moves)));
  table('Threads: the six Med calls at 3 s', [
    ['Threads', 'Moves a second', 'Speed-up', 'Cost, of baseline_60s'],
    ...runs.map((results, index) => [
      index + 1,
      rounded(moves[index] / 3 / some.length),
      rounded(moves[index] / moves[0], 2),
      geometricMean(results.map(({ objective }, call) => objective / some[call].baseline_60s)),
    ]),
  ]);
}

export function seaworthy() {
  const rows = references().map((reference) => {
    const [{ ashore, restows }] = plan(...filesOf(reference), '--call', 'P0', '--seconds', 7).calls;
    const { gm, ballast, faults } = judge('ship.mjs', filesOf(reference), '--seaworthy');
    return [reference.call, ashore.length, +reference.paper_ashore, restows, rounded(gm, 2), rounded(ballast), faults];
  });
  table('Fit to sail: default rules, 7 s', [
    ['Call', 'Ashore', 'paper_ashore', 'Restows at P0', 'GM', 'Ballast, t', 'Faults'],
    ...rows,
  ]);
}
