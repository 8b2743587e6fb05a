import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { zengVoyage } from '../helpers/zengVoyage';
import { planToJson } from '../../src/formats/json/write';
import { check, COMMAND, DATA, judge, node, plan, rounded, scratch, table, total } from './tools';

const filesOf = (name) => [join(DATA, `ships/vessel_${name[0]}.txt`), join(DATA, `voyages/${name}.csv`)];
const percent = (part, whole) => `${((100 * part) / whole).toFixed(2)}%`;
const errorsIn = (calls) =>
  calls.flatMap(({ violations }) => violations.filter(({ severity }) => severity === 'error'));
const restowsIn = (calls) => total(calls.map(({ restows }) => restows));

export async function staged() {
  const rows = ['zeng', 'aslidis'].flatMap((method) =>
    ['S-5ports-60pct', 'S-7ports-70pct'].map((name) => {
      const first = plan(...filesOf(name), '--method', method, '--call', 'CNSHA').seconds;
      const { calls, seconds } = plan(...filesOf(name), '--method', method);
      const { boxes, restows, ashore, faults } = judge('ship.mjs', filesOf(name));
      return [
        method,
        name,
        restows,
        percent(ashore, boxes),
        faults,
        rounded(seconds / calls.length, 2),
        rounded(first, 2),
      ];
    }),
  );
  table('The staged methods', [
    ['Method', 'Voyage', 'Restows', 'Ashore', 'Faults', 'Seconds a call', 'First call, with start-up'],
    ...rows,
  ]);

  writeFileSync(scratch('zeng.json'), planToJson(await zengVoyage()));
  const calls = plan(scratch('zeng.json'), '--method', 'zeng').calls;
  const most = (field) => Math.max(...calls.slice(0, 8).map((call) => Math.abs(call[field])));
  table("Zeng's table 1 on the 7,000 TEU demo ship", [
    ['Restows', 'Ashore', 'Errors', 'Greatest trim, m', 'Greatest heel, °'],
    [
      restowsIn(calls),
      total(calls.map(({ ashore }) => ashore.length)),
      errorsIn(calls.slice(0, 8)).length,
      most('trim'),
      most('heel'),
    ],
  ]);
}

export function megamax() {
  const peak = `data:text/javascript,process.on('exit',()=>console.log('peak',process.resourceUsage().maxRSS))`;
  const { stdout, seconds } = node(
    '--import',
    peak,
    COMMAND,
    'plan',
    'public/demo/megamax.json',
    '--call',
    'CNSHA',
    '--seconds',
    3,
    '--out',
    scratch('plan.json'),
  );
  const [call] = check(scratch('plan.json'));
  const megabytes = Number([...stdout.matchAll(/peak (\d+)/g)].at(-1)[1]) / 1024;
  table('The 24,000 TEU demo ship: 5,000 loads in 3 s', [
    ['Ashore', 'Errors', 'Restows', 'Seconds, with start-up', 'Peak memory, MB'],
    [call.ashore.length, errorsIn([call]).length, call.restows, rounded(seconds, 1), rounded(megabytes)],
  ]);
}
