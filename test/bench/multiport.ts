import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { DATA, judge, mean, node, plan, rounded, scratch, SHARED, table, total } from './tools';

const CASES = join(DATA, 'multiport/cases.jsonl');
/** MULTIPORT_EVERY=10 runs every tenth case, for a quick look. */
const EVERY = Number(process.env.MULTIPORT_EVERY ?? 1);

function solve({ name, optimum, demand }, index) {
  const rotation = node(join(SHARED, 'judge/multiport.mjs'), 'write', CASES, name, scratch('case')).stdout.trim();
  const files = ['ship.json', 'loads.csv'].map((file) => scratch(`case/${file}`));
  const { calls, seconds } = plan(...files, '--rotation', rotation, '--seconds', 1);
  const { restows, faults } = judge('multiport.mjs', ['judge', CASES, name]);
  const bound = calls[0].restowBound ?? 0;
  console.error(
    `${name}: ${restows} restows, optimum ${optimum ?? 'unknown'}, bound ${bound}, ${rounded(seconds, 1)} s`,
  );
  return { optimum, restows, faults, bound, late: seconds - (demand.length - 1), heldOut: index % 3 === 2 };
}

function row(title, results) {
  const proved = results.filter(({ optimum }) => optimum !== null);
  return [
    title,
    results.length,
    rounded(mean(results.map(({ restows }) => restows)), 2),
    `${proved.filter(({ restows, optimum }) => restows === optimum).length} of ${proved.length}`,
    total(results.map(({ faults }) => faults)),
    rounded(mean(results.map(({ bound }) => bound)), 2),
    results.filter(({ bound, optimum, restows }) => bound > (optimum ?? restows)).length,
    rounded(Math.max(0, ...results.map(({ late }) => late)), 1),
  ];
}

export function multiport() {
  const cases = readFileSync(CASES, 'utf8')
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));
  const results = cases.flatMap((each, index) => (index % EVERY ? [] : [solve(each, index)]));
  table('Multi-port cases, 1 s a call; times include start-up', [
    [
      'Cases',
      'Count',
      'Mean restows',
      'Proved optima met',
      'Faults',
      'Mean bound',
      'Bounds too high',
      'Most over budget, s',
    ],
    row(
      'Used for tuning',
      results.filter(({ heldOut }) => !heldOut),
    ),
    row(
      'Held out',
      results.filter(({ heldOut }) => heldOut),
    ),
    row('All', results),
  ]);
}
