import { departureAt } from '../../model/timeline';
import type { Box, Plan } from '../../model/types';
import { faultsAt, breaksLimit } from '../../rules/faults';
import { partDeadline } from '../run/clock';
import { liftedAnyway, type Job } from '../run/job';
import { planLifting } from '../run/lifting';
import type { Host, Outcome, Planner } from '../run/planner';
import { search } from '../run/search';
import { blocksOf } from './blocks';
import { optimise } from './optimise';

/** Of the budget, for placing what is still ashore before a whole ship is polished. */
const SEARCH_SHARE = 0.5;

/** The search loads what is ashore, settles what must be lifted and ballasts, none of which a block can do by itself. */
async function completed({ plan: start, call, options, deadline }: Job, host: Host): Promise<Plan> {
  const rest = { ...options, moves: 'ashore' as const };
  const until = partDeadline(deadline, SEARCH_SHARE);
  const order = { plan: start, call, options: rest, lifted: liftedAnyway(start, call), deadline: until };
  return (await planLifting(search, order, host)).plan;
}

async function plan(job: Job, host: Host): Promise<Outcome> {
  const { call, options } = job;
  const all = blocksOf(job.fixed.layout);
  const departure = departureAt(job.plan, call);
  const isAshore = (box: Box): boolean => departure.positionOf(box.key) === undefined;
  const ashore = job.cargo.filter(isAshore);
  if (all.length === 1) return optimise(job, job.plan, all, ashore, host);
  const chosen = all.filter(({ name }) => name === options.block);
  if (options.block) return optimise(job, job.plan, chosen, [], host);
  const isComplete = !ashore.length && !faultsAt(job.plan, call).some(breaksLimit);
  return optimise(job, isComplete ? job.plan : await completed(job, host), all, [], host);
}

export const exact: Planner = { inPlace: true, plan };
