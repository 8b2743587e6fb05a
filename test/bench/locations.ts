import { join } from 'node:path';
import { DATA, judge, plan, rounded, table, tsv } from './tools';

/** The report's table 13. */
export const OPTIMA = {
  '1_23_8_5_45_1_9_1': 1200,
  '1_38_0_5_45_1_9_1': 1500,
  '2_29_6_4_36_1_9_1': 2300,
  '1_32_0_4_36_1_9_4': 1200,
  '1_34_0_4_36_1_9_1': 1200,
  '3_75_16_10_90_1_9_1': 3600,
  '2_40_0_5_45_1_9_1': 2150,
  '2_20_63_10_90_1_9_1': 5950,
  '4_28_7_10_90_1_9_1': 3300,
};

function solve(name, budget) {
  const file = join(DATA, `locations/${name}.txt`);
  const { calls, seconds } = plan(file, '--method', 'exact', '--call', 'P0', '--seconds', budget);
  const [{ objective, bound }] = calls;
  return { objective, bound, seconds, verdict: judge('location.mjs', [file]) };
}

export function locations() {
  const nine = Object.entries(OPTIMA).map(([name, optimum]) => ({ optimum, ...solve(`Instance_${name}`, 10) }));
  const all = tsv(join(DATA, 'locations/reference.tsv')).map(({ location, baseline_1s }) => ({
    reference: Number(baseline_1s),
    ...solve(location, 1),
  }));
  const planned = all.filter(({ objective }) => objective !== null);
  const count = (results, test) => `${results.filter(test).length} of ${results.length}`;
  table('Locations, `--method exact`; times include start-up', [
    ['Measure', 'Result'],
    [
      "The report's optima, found and proved",
      count(nine, ({ objective, bound, optimum }) => objective === optimum && bound === optimum),
    ],
    ['The slowest of those, s', rounded(Math.max(...nine.map(({ seconds }) => seconds)), 2)],
    [
      'Settled within 1 s: optimal, or proved to have no plan',
      count(all, ({ objective, bound, seconds }) => objective === bound && seconds <= 1),
    ],
    ['The slowest of all, s', rounded(Math.max(...all.map(({ seconds }) => seconds)), 2)],
    ['Proved to have no legal plan', all.filter(({ bound }) => bound === null).length],
    ['Dearer than the reference', all.filter(({ objective, reference }) => (objective ?? Infinity) > reference).length],
    ['Cheaper than the reference', planned.filter(({ objective, reference }) => objective < reference).length],
    [
      'Faulted or costed otherwise by the judge',
      planned.filter(({ objective, verdict }) => verdict.faults || verdict.ashore || verdict.objective !== objective)
        .length,
    ],
  ]);
}
