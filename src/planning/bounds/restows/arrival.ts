import { minOf } from '../../../model/math';
import type { End } from '../../../model/slots';
import type { StackContents } from '../../../model/stackContents';
import type { Stowage } from '../../../model/stowage';
import type { Box } from '../../../model/types';

/** A box of the arrival stow. */
export interface Arrived {
  box: Box;
  end: End;
  /** The first call at which a box under it, or under its cover, goes ashore. */
  clearedBy: number;
}

/**
 * What is under a box leaves at its own port at the latest, and cannot leave or move unless that box is lifted.
 * So a box that must be cleared before its own port is restowed at least once, in any plan.
 */
export const isForced = ({ box, clearedBy }: Arrived): boolean => clearedBy < box.discharge;

const firstDischarge = (stowage: Stowage, stacks: readonly number[]): number =>
  minOf(stacks, (stack) => minOf(stowage.byStack[stack], ({ box }) => box.discharge));

function arrivedIn(contents: StackContents, coverOpens: number): Arrived[] {
  const first = { fore: coverOpens, aft: coverOpens };
  return contents.map(({ box, slot: { end } }) => {
    const clearedBy = end === 'both' ? Math.min(first.fore, first.aft) : first[end];
    if (end !== 'aft') first.fore = Math.min(clearedBy, box.discharge);
    if (end !== 'fore') first.aft = Math.min(clearedBy, box.discharge);
    return { box, end, clearedBy };
  });
}

/** By stack, from the bottom up. */
export function arrivedBoxes(arrival: Stowage): Arrived[][] {
  const coverOpens: number[] = [];
  for (const { deck, hold } of arrival.layout.hatches) {
    const opens = firstDischarge(arrival, hold);
    for (const stack of deck) coverOpens[stack] = opens;
  }
  return arrival.byStack.map((contents, stack) => arrivedIn(contents, coverOpens[stack] ?? Infinity));
}
