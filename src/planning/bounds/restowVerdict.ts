import { sum } from '../../model/math';
import { ashoreAt, departures } from '../../model/plan';
import type { Plan } from '../../model/types';
import { counted, whole } from '../../model/words';
import { restowsAt } from '../../rules/restows';
import { restowBound } from './restowBound';

/** The plan's restows at this call and later, set against the fewest that any plan can have there. */
export function restowVerdict(plan: Plan, call: number): string {
  const calls = departures(plan).slice(call);
  const restows = sum(calls, (later) => restowsAt(plan, later).length);
  const bound = restowBound(plan, call);
  const ashore = sum(calls, (later) => ashoreAt(plan, later).length);
  const count = `From ${plan.calls[call].port} on: ${restows ? counted(restows, 'restow') : 'no restows'}`;
  if (ashore) {
    const soFar = `${count} so far, with ${counted(ashore, 'load')} not placed`;
    return bound ? `${soFar}; no plan that loads them can have fewer than ${whole(bound)}.` : `${soFar}.`;
  }
  if (!restows) return `${count}.`;
  if (!bound) return `${count}; none is proved unavoidable.`;
  return `${count}; no plan can have fewer${bound === restows ? '' : ` than ${whole(bound)}`}.`;
}
