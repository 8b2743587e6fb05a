import { sum } from '../../model/math';
import { loadsAt } from '../../model/plan';
import type { Plan } from '../../model/types';
import { replan } from '../changes/replan';
import { planCall } from '../run/planCall';
import type { PlanOptions } from '../run/options';
import { partOf, type Host, type Outcome } from '../run/planner';
import { TIME } from '../tuning/budget';
import { planByTiers } from './tiers/planByTiers';

export interface VoyageOutcome {
  plan: Plan;
  calls: (Omit<Outcome, 'plan'> & { call: number })[];
}

/** A plan that is only to be mended goes by single moves, unless the options ask for what those cannot do. */
const isMending = ({ moves, method, rules, boxes, bays }: PlanOptions): boolean =>
  moves === 'fewest' && method === 'search' && rules === 'standard' && !boxes && !bays;

/** Each call's share of the time. The first also has the time for the voyage's pattern. */
function sharesOf(plan: Plan, calls: readonly number[], forPattern: number): number[] {
  const loads = calls.map((call) => 1 + loadsAt(plan, call).length);
  const byLoads = (1 - TIME.evenShare) / sum(loads, (count) => count);
  return loads.map(
    (count, index) => (1 - forPattern) * (TIME.evenShare / calls.length + byLoads * count) + (index ? 0 : forPattern),
  );
}

/** A call gets its share of the time that is left, but leaves a little for each call after it. */
export function timeForCall(msLeft: number, share: number, callsAfter: number, seconds: number): number {
  return Math.min(share * msLeft, msLeft - callsAfter * Math.min(TIME.leastCallMs, 1000 * seconds));
}

/** Plans some calls on one pattern, within their budgets together. After a stop, the call in hand is finished and the rest are left. */
export async function planCalls(
  start: Plan,
  calls: readonly number[],
  options: PlanOptions,
  host: Host,
): Promise<VoyageOutcome> {
  const end = Date.now() + 1000 * options.seconds * calls.length;
  const byTiers = await planByTiers(start, calls, options, host, end);
  if (byTiers)
    return {
      plan: byTiers.plan,
      calls: calls.map((call, index) => ({ call, ...(!index && { iterations: byTiers.iterations }) })),
    };
  const forPattern = options.method === 'search' && options.rules === 'standard' ? TIME.firstPatternShare : 0;
  const shares = sharesOf(start, calls, forPattern);
  const voyageHost = { ...host, voyage: { calls: calls.length, firstShare: forPattern / shares[0] } };
  const result: VoyageOutcome = { plan: start, calls: [] };
  let done = 0;
  for (const [index, call] of calls.entries()) {
    if (index > 0 && (await host.shouldStop())) break;
    const now = Date.now();
    const ms = timeForCall(end - now, shares[index] / (1 - done), calls.length - 1 - index, options.seconds);
    const { plan, ...rest } = await (isMending(options) ? replan : planCall)(
      result.plan,
      call,
      options,
      partOf(voyageHost, done, (done += shares[index])),
      now + ms,
    );
    result.plan = plan;
    result.calls.push({ call, ...rest });
  }
  return result;
}
