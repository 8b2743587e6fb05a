import { teuOf } from '../../model/box';
import { sum } from '../../model/math';
import { Random } from '../../model/random';
import type { Box } from '../../model/types';
import { SHORTLIST } from '../tuning/finish';
import { mustSail, type Job } from './job';

/**
 * Of far more loads than the ship has room for, a method gets a fair sample, which is as good and much quicker.
 * The others are kept in reserve for the last step.
 */
export function shortlisted(job: Job): Job {
  const { plan, call, fixed, cargo } = job;
  const isOptional = (box: Box): boolean => !mustSail(job, box) && !(box.key in plan.calls[call].moves);
  const teuIn = (boxes: readonly Box[]): number => sum(boxes, teuOf);
  const room = sum(
    fixed.byStack.keys(),
    (stack) => 2 * plan.ship.stacks[stack].cells.length - sum(fixed.byStack[stack], ({ box }) => teuOf(box)),
  );
  const wanted = Math.max(SHORTLIST.leastTeu, SHORTLIST.timesTheRoom * room);
  if (teuIn(cargo) <= wanted) return job;
  const optional = teuIn(cargo.filter(isOptional));
  const share = (wanted - (teuIn(cargo) - optional)) / optional;
  const random = new Random(job.options.seed);
  const [chosen, reserve]: Box[][] = [[], []];
  for (const box of cargo) (isOptional(box) && random.next() >= share ? reserve : chosen).push(box);
  return { ...job, cargo: chosen, reserve };
}
