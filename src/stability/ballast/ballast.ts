import { withBallast } from '../../model/plan';
import { settingAt } from '../../model/setting';
import type { Stowage } from '../../model/stowage';
import { departureAt, tanksAt } from '../../model/timeline';
import type { Plan } from '../../model/types';
import { boundId, limitsAt, type CallLimits } from '../bounds';
import { dryWeightsIn, emptied } from '../weights';
import { Passage, type Findings } from './passage';
import { FOR_CARGO, WATER_FOR_AIMS } from './prices';
import { BallastSearch } from './search';
import { aimsOf, type BallastResult, type BallastTask, type Loading } from './task';

/** A quick search for the least water shows what water cannot mend, and how much of it is absurd. */
function findingsFor(task: BallastTask): Findings {
  let findings: Findings = {};
  for (;;) {
    const passage = new Passage({ ...task, aims: undefined, before: undefined }, findings);
    const search = new BallastSearch(passage);
    const { tanks, unmet } = search.draft()?.trial ?? search.best;
    const hopeless = unmet.flat().filter(({ name }) => FOR_CARGO.includes(name));
    const mostWater = passage.waterIn(tanks) + WATER_FOR_AIMS * task.dry.mass;
    if (findings.hopeless || !hopeless.length) return { ...findings, tanks, ...(task.aims && { mostWater }) };
    findings = { hopeless: new Set(hopeless.map(boundId)) };
  }
}

/** The fillings that meet every limit at the least cost, or failing that those that come nearest. */
function bestBallast(task: BallastTask): BallastResult {
  if (!task.ship.hydrostatics) return { tanks: [...task.tanks], unmet: [] };
  const { tanks, unmet } = new BallastSearch(new Passage(task, findingsFor(task))).run();
  return { tanks, unmet: unmet[0], ...(task.arrival && { unmetOnArrival: unmet[1] }) };
}

/** The least water that meets every limit. */
export function leastBallast(task: Omit<BallastTask, 'arrival' | 'aims' | 'before'>): BallastResult {
  const tanks = emptied(task.ship, task.tanks);
  const needsNone = task.ship.hydrostatics && !new Passage(task).trial(tanks).unmet[0].length;
  return needsNone ? { tanks, unmet: [] } : bestBallast(task);
}

/**
 * Ballast as a mate would set it, for leaving a call with this stowage and for reaching the next one.
 * `limits` stand in for the plan's own at both ends, such as a ceiling on GM for the lashings' sake.
 */
export function ballastFor(
  plan: Plan,
  call: number,
  stowage: Stowage,
  deadline?: number,
  limits?: Partial<CallLimits>,
): BallastResult {
  const loading = (at: number, phase: 'arrival' | 'departure'): Loading => ({
    limits: { ...limitsAt(plan, at), ...limits },
    dry: dryWeightsIn(settingAt(plan, at, phase), stowage),
    tanks: tanksAt(plan, at, phase),
  });
  const departure = loading(call, 'departure');
  const arrival = call + 1 < plan.calls.length ? loading(call + 1, 'arrival') : departure;
  const alike = JSON.stringify(arrival) === JSON.stringify(departure);
  const before = tanksAt(plan, call, 'arrival');
  const task = { ...departure, ship: plan.ship, aims: aimsOf(plan), before, deadline };
  const result = bestBallast(alike ? task : { ...task, arrival });
  return alike && arrival !== departure ? { ...result, unmetOnArrival: result.unmet } : result;
}

/** The plan with one departure ballasted for its aims. */
export const withAimedBallast = (plan: Plan, call: number): Plan =>
  withBallast(plan, call, ballastFor(plan, call, departureAt(plan, call)).tanks);

/** The plan with the least ballast at one departure. */
export function withLeastBallast(plan: Plan, call: number): Plan {
  const dry = dryWeightsIn(settingAt(plan, call), departureAt(plan, call));
  const { tanks } = leastBallast({ ship: plan.ship, limits: limitsAt(plan, call), dry, tanks: tanksAt(plan, call) });
  return withBallast(plan, call, tanks);
}
