import { ashoreAt } from '../../model/plan';
import type { Plan } from '../../model/types';
import { boundsOf, breachOf, limitsAt } from '../../stability/bounds';
import { conditionAt } from '../../stability/condition';
import { planLifting, type LiftingOrder } from './lifting';
import type { Host, Outcome } from './planner';
import { search } from './search';

const NOTE = "The method's stow broke a limit of the ship, so the search planned this call instead.";

function limitsBroken(plan: Plan, call: number): number {
  const condition = conditionAt(plan, call);
  return condition ? boundsOf(plan.ship, limitsAt(plan, call), condition).filter(breachOf).length : 0;
}

/** A staged method's repairs can end short of a limit that the loads could meet. The search gets the time that is left. */
export async function fallBackOnSearch(first: Outcome, order: LiftingOrder, host: Host): Promise<Outcome> {
  const { call, options, deadline = Infinity } = order;
  const inTime = options.iterations || Date.now() < deadline;
  const broken = options.rules === 'standard' && inTime ? limitsBroken(first.plan, call) : 0;
  if (!broken || (await host.shouldStop())) return first;
  const second = await planLifting(search, order, host);
  const loadsAsMany = ashoreAt(second.plan, call).length <= ashoreAt(first.plan, call).length;
  return loadsAsMany && limitsBroken(second.plan, call) < broken ? { ...second, note: NOTE } : first;
}
