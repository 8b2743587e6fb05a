import { reachOf } from './box';
import { BOX_WIDTH, LENGTH_METRES } from './boxType';
import { memoize } from './math';
import { BAY_SHIFT, type End, type Layout } from './slots';
import type { StackContents, Stowed } from './stackContents';
import type { Stacks } from './stowage';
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

/** An overlap of less than this, in length or in height, is within what a file's figures can tell. */
export const LEEWAY = 0.05;
/** Between two 20s that fill the length of a 40. */
const LEAST_GAP_20 = 0.076;

export const overLongIn = memoize((contents: StackContents): Stowed[] =>
  contents.filter(({ box }) => isOverLong(box, 0) || isOverLong(box, 1)),
);

/** A box that is in the way of an over-long one. */
export interface Clash {
  at: Stowed;
  other: Stowed;
  metres: number;
}

const atSameHeight = (a: Stowed, b: Stowed): boolean =>
  Math.min(a.z + reachOf(a.box), b.z + reachOf(b.box)) - Math.max(a.z, b.z) > LEEWAY;

/** The boxes of a stack that over-long ones reach into. Of two that reach for each other, it is the after one. */
export function clashesIn({ layout, byStack }: Stacks, stack: number): Clash[] {
  const [contents, bay] = [byStack[stack], layout.bayOf[stack]];
  const clashes: Clash[] = [];
  /** `side` is where `other` lies, as seen from `at`. */
  const note = (at: Stowed, other: Stowed, side: number, metres: number): void => {
    const yields = isOverLong(other.box, 1 - side) && (side === 0 || !isOverLong(at.box, side));
    if (metres > LEEWAY && yields && atSameHeight(at, other)) clashes.push({ at, other, metres });
  };
  for (const other of overLongIn(contents)) {
    if (other.slot.end === 'both') continue;
    const side = other.slot.end === 'fore' ? 0 : 1;
    const room = Math.max(LEAST_GAP_20, 2 * bay.endOffset - LENGTH_METRES[20]) - overLengthOf(other.box, 1 - side);
    for (const at of contents)
      if (at.slot.end === (side ? 'fore' : 'aft')) note(at, other, side, overLengthOf(at.box, side) - room);
  }
  clearancesOf(layout)[stack].forEach(({ stacks, gap }, side) => {
    for (const facing of stacks) {
      for (const other of overLongIn(byStack[facing])) {
        const room = gap - overhangOf(other.box, other.slot.end, layout.bayOf[facing], 1 - side);
        for (const at of contents) note(at, other, side, overhangOf(at.box, at.slot.end, bay, side) - room);
      }
    }
  });
  return clashes;
}
