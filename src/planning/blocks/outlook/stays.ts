import { minOf } from '../../../model/math';
import { overlaps } from '../../../model/slots';
import type { Stowed } from '../../../model/stackContents';
import type { Job } from '../../run/job';
import { portOf } from '../../slots/problem';

/** A box that the job leaves in place, and the port at which it comes out of its slot: to leave, or as a restow. */
export interface Stay extends Stowed {
  until: number;
}

/** By stack, from the bottom up. A box stays no longer than those under it, or under its cover. */
export function staysOf(job: Job): Stay[][] {
  const { byStack, layout, ship } = job.fixed;
  return byStack.map((contents, stack) => {
    const below = ship.stacks[stack].deck ? (layout.hatchOf[stack]?.hold ?? []) : [];
    const coverOpens = minOf(below, (hold) => minOf(byStack[hold], ({ box }) => portOf(job.call, box)));
    const stays: Stay[] = [];
    for (const stowed of contents) {
      const bearers = stays.filter(({ slot }) => overlaps(slot.end, stowed.slot.end));
      const until = minOf(bearers, (bearer) => bearer.until, Math.min(coverOpens, portOf(job.call, stowed.box)));
      stays.push({ ...stowed, until });
    }
    return stays;
  });
}
