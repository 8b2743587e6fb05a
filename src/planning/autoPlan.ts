import type { Plan } from '../model/types';
import { liftedAnyway, makeJob, mustSail } from './job';
import { PLANNERS } from './list';
import type { Host, Outcome, PlanOptions } from './planner';

export async function planCall(plan: Plan, call: number, options: PlanOptions, host: Host): Promise<Outcome> {
  const planner = PLANNERS.find(({ id }) => id === options.method);
  if (!planner) throw new Error(`There is no method "${options.method}"`);
  const deadline = Date.now() + 1000 * options.seconds;
  const job = makeJob(plan, call, options, deadline, liftedAnyway(plan, call));
  const outcome = await planner.plan(job, host);
  const { moves } = outcome.plan.calls[call];
  if (job.cargo.every((box) => !mustSail(job, box) || box.key in moves)) return outcome;
  // A box that is only passing through found no new slot, so all such boxes go back where they were.
  return planner.plan(makeJob(plan, call, options, Date.now() + 300 * options.seconds, new Set()), host);
}
