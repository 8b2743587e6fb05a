import { BOX_WIDTH, LENGTH_METRES } from './boxType';
import { memoize } from './math';
import { BAY_SHIFT, type End, type Layout } from './slots';
import type { Bay, Cargo } from './types';

// Room fore and aft. Side 0 is forward, side 1 aft, and all is measured from the ends of a 40 in the bay.

export interface Clearance {
  /** The stacks of the next bay that are in line with this one: two where the rows are staggered. */
  stacks: number[];
  /** Metres between a 40 here and a 40 there. */
  gap: number;
}

/** Rows that overlap by less than this pass each other. */
const GRAZE = 0.1;

/** For each stack, what lies forward of it and aft of it, on the same level of the ship. */
export const clearancesOf = memoize(({ ship, stacksInBay, bayOf }: Layout): Clearance[][] => {
  const bays = ship.bays.toSorted((a, b) => b.x - a.x);
  return ship.stacks.map(({ deck, y }, stack) =>
    [-1, 1].map((step) => {
      const next: Bay | undefined = bays[bays.indexOf(bayOf[stack]) + step];
      const stacks = (stacksInBay.get(next?.number ?? -1) ?? []).filter(
        (other) => ship.stacks[other].deck === deck && Math.abs(ship.stacks[other].y - y) < BOX_WIDTH - GRAZE,
      );
      return { stacks, gap: stacks.length ? Math.abs(next!.x - bayOf[stack].x) - LENGTH_METRES[40] : Infinity };
    }),
  );
});

/** Metres by which the cargo passes its own box. */
export const overLengthOf = (box: Cargo, side: number): number => box.oog?.[side ? 'back' : 'front'] ?? 0;

/** Whether it is longer than a 20 or a 40 at that side. Two boxes that are not can never meet. */
export const isOverLong = (box: Cargo, side: number): boolean => box.length === 45 || overLengthOf(box, side) > 0;

/** Metres by which a box and its cargo pass the end of a 40; negative where they stop short of it. */
export const overhangOf = (box: Cargo, end: End, bay: Bay, side: number): number =>
  (side ? 1 : -1) * BAY_SHIFT[end] * bay.endOffset +
  (LENGTH_METRES[box.length] - LENGTH_METRES[40]) / 2 +
  overLengthOf(box, side);
