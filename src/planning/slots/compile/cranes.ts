import { sum } from '../../../model/math';
import { DEFAULT_CRANES } from '../../../model/plan';
import { arrivalAt } from '../../../model/timeline';
import { cranesClash } from '../../../rules/cranes';
import { bayWork, liftsIn } from '../../../rules/sequence';
import type { Job } from '../../run/job';
import type { Problem } from '../problem';

/** A target that the planner has set counts so many times as much as a short stay does by itself. */
const TARGET_WEIGHT = 30;
/** Covers and waiting add to a crane's work, so a target is aimed at from inside. */
const TARGET_SHARE = 0.9;

/** For a call with so many lifts: the most that two neighbouring bays should have, and the cost of each one more. */
export function craneAim({ plan, costs }: Job, call: number, lifts: number): { floor: number; cost: number } {
  const { cranes = DEFAULT_CRANES, craneIntensity } = plan.calls[call];
  return craneIntensity && costs.craneFloor
    ? { floor: (TARGET_SHARE * lifts) / craneIntensity, cost: TARGET_WEIGHT * Math.max(1, costs.lift) }
    : { floor: (costs.craneFloor * lifts) / cranes, cost: costs.lift };
}

export function compileCranes(job: Job): Problem['cranes'] {
  const { ship } = job.plan;
  const lifts = bayWork(arrivalAt(job.plan, job.call), job.fixed).map(liftsIn);
  return {
    lifts: Float64Array.from(lifts),
    clashes: Uint8Array.from(ship.bays, (_, bay) => Number(bay > 0 && cranesClash(ship, bay, bay - 1))),
    ...craneAim(job, job.call, sum(lifts, (count) => count) + job.cargo.length),
  };
}
