import { sum } from '../../model/math';
import { ashoreAt, departures } from '../../model/plan';
import type { Plan } from '../../model/types';
import { counted, whole } from '../../model/words';
import { restowsAt } from '../../rules/restows';
import { restowBound } from './restowBound';

/** The plan's restows at this call and later, set against the fewest that any plan can have there. */
export function restowVerdict(plan: Plan, call: number): string {
  const calls = departures(plan).slice(call);
  const byCall = calls.map((later) => restowsAt(plan, later).length);
  const restows = sum(byCall, (atCall) => atCall);
  const bound = restowBound(plan, call);
  const ashore = sum(calls, (later) => ashoreAt(plan, later).length);
  const count = `From ${plan.calls[call].port} on: ${restows ? counted(restows, 'restow') : 'no restows'}`;
  if (ashore) {
    const whose = ashoreAt(plan, call).length ? '' : ' of later calls';
    const soFar = `${count} so far, with ${counted(ashore, 'load')}${whose} not placed`;
    return bound ? `${soFar}; no plan that loads everything can have fewer than ${whole(bound)}.` : `${soFar}.`;
  }
  if (!restows) return `${count}.`;
  if (bound === restows) return `${count}; no plan can have fewer.`;
  // Until a call is planned, what is lifted there goes back into its stack, and may well be lifted again.
  const open = calls.filter(
    (later) => later > call && byCall[later - call] && !Object.keys(plan.calls[later].moves).length,
  );
  const soFar = open.length
    ? `${count}, with those of ${counted(open.length, 'later call')} not yet given new slots`
    : count;
  return `${soFar}; ${bound ? `no plan can have fewer than ${whole(bound)}` : 'none is proved unavoidable'}.`;
}
