import type { Change, Stowage } from '../../model/stowage';
import { arrivalAt, tanksAt } from '../../model/timeline';
import type { Box } from '../../model/types';
import { Shifter } from '../repairs/shifter';
import type { Clock } from '../run/clock';
import { mayUse, type Job } from '../run/job';
import { passageBench, Workbench } from '../tools/workbench';

/** A cost profile with limits of its own is a model of the departure alone, in sea water. */
export const judgesPassage = (job: Job): boolean => job.costs.limits === undefined;

export const benchOf = (job: Job, stowage: Stowage, tanks = tanksAt(job.plan, job.call)): Workbench =>
  judgesPassage(job)
    ? passageBench(job.plan, job.call, stowage, tanks)
    : new Workbench(job.plan, stowage, tanks, job.limits);

export const benchFor = (job: Job, placed: readonly Change[], tanks?: number[]): Workbench =>
  benchOf(job, job.fixed.with(placed), tanks);

/** Whether a box on the bench is one of those that the job has placed. */
export const isOwn = (job: Job, box: Box): boolean => !job.fixed.find(box.key);

/** Shifts the boxes that the job has placed, until the clock runs out. */
export function shifterOn(bench: Workbench, job: Job, clock: Clock): Shifter {
  const shifter = new Shifter(
    bench,
    arrivalAt(job.plan, job.call),
    (box) => isOwn(job, box),
    (stack) => mayUse(job, stack),
  );
  shifter.clock = clock;
  return shifter;
}
