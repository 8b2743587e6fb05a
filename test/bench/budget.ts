import { openPlan } from '../../src/cli/files';
import { withThreads } from '../../src/cli/threads';
import { ashoreAt, departures, loadsAt } from '../../src/model/plan';
import { planCalls } from '../../src/planning/run/autoPlan';
import { DEFAULT_OPTIONS, METHODS } from '../../src/planning/run/options';
import { UNATTENDED } from '../../src/planning/run/planner';
import { faultsAt, isError } from '../../src/rules/faults';
import { dangerous, overbooked } from '../helpers/overbooked';
import { COMMAND, rounded, table, total } from './tools';

const CARGOES = {
  'As booked': (plan) => plan,
  'Ten times the loads': (plan) => overbooked(plan, 10),
  'Every second load DG': dangerous,
};
/** Seconds for each call, and how many calls. */
const BUDGETS = [
  [0.3, 1],
  [0.3, Infinity],
  [3, 1],
];
/** For the default method alone, to keep the run short. */
const LONG_BUDGET = [10, 1];

async function timed(start, method, seconds, count, threads) {
  const calls = departures(start).slice(0, count);
  const began = performance.now();
  let [asked, deafest] = [began, 0];
  const shouldStop = async () => {
    [asked, deafest] = [performance.now(), Math.max(deafest, performance.now() - asked)];
    return false;
  };
  const options = { ...DEFAULT_OPTIONS, method, seconds };
  const { plan } = await planCalls(start, calls, options, { ...UNATTENDED, threads, shouldStop });
  await shouldStop();
  const errorsAt = (call) => [...faultsAt(plan, call), ...faultsAt(plan, call + 1, 'arrival')].filter(isError).length;
  return [
    `${calls.length} × ${seconds}`,
    rounded((asked - began) / 1000 - seconds * calls.length, 2),
    rounded(deafest / 1000, 2),
    total(calls.map((call) => loadsAt(plan, call).length - ashoreAt(plan, call).length)),
    total(calls.map(errorsAt)),
  ];
}

export async function budget() {
  const megamax = await openPlan(['public/demo/megamax.json'], {});
  const rows = [];
  await withThreads(new URL(`file://${COMMAND}`), 2, async (threads) => {
    for (const [cargo, book] of Object.entries(CARGOES))
      for (const method of Object.keys(METHODS))
        for (const [seconds, count] of method === 'search' ? [...BUDGETS, LONG_BUDGET] : BUDGETS)
          rows.push([cargo, method, ...(await timed(book(structuredClone(megamax)), method, seconds, count, threads))]);
  });
  table('Keeping to the budget on the 24,000 TEU demo, reading and writing aside', [
    ['Cargo', 'Method', 'Calls × seconds', 'Seconds over, in all', 'Longest deaf to Stop, s', 'Loaded', 'Errors'],
    ...rows,
  ]);
}
