import { massOf } from '../../model/box';
import type { Slot } from '../../model/slots';
import type { Stowed } from '../../model/stackContents';
import type { Box } from '../../model/types';
import { isDangerous } from '../../rules/dg/goods';
import { added } from '../../rules/faults';
import { ERROR_RULES } from '../../rules/list';
import { mustSail, type Job } from '../run/job';
import type { Restack, Workbench } from '../tools/workbench';
import { FINISH } from '../tuning/finish';
import { isOwn } from './bench';
import type { SlotFinder } from './slotFinder';

const isPlain = (box: Box): boolean => !box.reefer && !box.oog && !box.stow && !isDangerous(box);

/** The plain loads whose slot could suit the box: those for its own port first, then those nearest in weight. */
function standIns(bench: Workbench, job: Job, box: Box): Stowed[] {
  const suits = ({ box: other, slot }: Stowed): boolean =>
    other.length === box.length &&
    (!box.reefer || Boolean(bench.layout.cellOf(slot).plugs)) &&
    isPlain(other) &&
    !mustSail(job, other) &&
    isOwn(job, other);
  const distance = ({ box: other }: Stowed): number =>
    100 * Math.abs(other.discharge - box.discharge) +
    (other.height < box.height ? 20 : 0) +
    Math.abs(massOf(other) - massOf(box));
  return bench.byStack
    .flatMap((contents) => contents.filter(suits))
    .map((stowed) => ({ stowed, distance: distance(stowed) }))
    .sort((a, b) => a.distance - b.distance)
    .slice(0, FINISH.standInsTried)
    .map(({ stowed }) => stowed);
}

const replacing = (bench: Workbench, slot: Slot, box: Box): Restack =>
  new Map([[slot.stack, bench.byStack[slot.stack].map((stowed) => (stowed.slot === slot ? { box, slot } : stowed))]]);

/** Gives a box with special needs, such as a plug, the slot of a plain one that `reload` finds another slot for. */
export function displace(
  bench: Workbench,
  job: Job,
  finder: SlotFinder,
  box: Box,
  reload: (box: Box) => boolean,
): boolean {
  if (isPlain(box)) return false;
  for (const { box: other, slot } of standIns(bench, job, box)) {
    const restack = replacing(bench, slot, box);
    if (bench.firstBroken(restack, ERROR_RULES) || finder.failsLater(restack)) continue;
    if (added(bench.shipBreaches(), bench.shipBreaches(restack)).length) continue;
    bench.apply(restack);
    if (reload(other)) return true;
    // Where a plain box has no slot either, she is full.
    bench.apply(replacing(bench, slot, other));
    return false;
  }
  return false;
}
