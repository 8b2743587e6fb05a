import { massOf, reachOf } from './box';
import { STANDARD_HEIGHT } from './boxType';
import { maxOf, sum } from './math';
import { BAY_SHIFT, overlaps, type End, type Slot } from './slots';
import type { Box, Stack } from './types';

export interface Placement {
  box: Box;
  slot: Slot;
  /** It was lifted as a restow, and no sound slot was found to put it back in. */
  stranded?: true;
}

export interface Stowed extends Placement {
  /** Height of the underside above the keel. */
  z: number;
}

/** The boxes of one stack, from the bottom up. */
export type StackContents = readonly Stowed[];

/** Break-bulk lies on the flat whose slot it shares. */
const onTop = ({ box }: Placement): number => (box.breakBulk ? 1 : 0);

export const byLevel = (a: Placement, b: Placement): number =>
  a.slot.level - b.slot.level || onTop(a) - onTop(b) || BAY_SHIFT[a.slot.end] - BAY_SHIFT[b.slot.end];

/** Orders the boxes and works out their heights. A gap under a box counts as a standard box. */
export function stackUp(stack: Stack, placements: readonly Placement[]): StackContents {
  const fore = { level: 0, z: stack.base };
  const aft = { level: 0, z: stack.base };
  return placements.toSorted(byLevel).map(({ box, slot, stranded }) => {
    const ends = slot.end === 'both' ? [fore, aft] : [slot.end === 'fore' ? fore : aft];
    const z = maxOf(ends, (end) => end.z + (slot.level - end.level) * STANDARD_HEIGHT);
    for (const end of ends) {
      end.level = slot.level + 1;
      end.z = z + box.height;
    }
    return stranded ? { box, slot, z, stranded } : { box, slot, z };
  });
}

export const massIn = (contents: readonly Placement[]): number => sum(contents, ({ box }) => massOf(box));
export const topOf = (contents: StackContents): number => maxOf(contents, ({ box, z }) => z + reachOf(box));

/** Whatever fills any part of that end of the cell. */
export const occupants = (contents: StackContents, level: number, end: End): Stowed[] =>
  contents.filter(({ slot }) => slot.level === level && overlaps(slot.end, end));

/** The level on which the next box would land at that end. */
export const nextLevel = (contents: StackContents, end: End): number =>
  maxOf(contents, ({ slot }) => (overlaps(slot.end, end) ? slot.level + 1 : 0), 0);

/** The boxes that must be lifted to reach any box that `wanted` picks, those boxes aside. */
export function covering(contents: StackContents, wanted: (stowed: Stowed) => boolean): Stowed[] {
  let fore = false;
  let aft = false;
  return contents.filter((stowed) => {
    const { end } = stowed.slot;
    const isWanted = wanted(stowed);
    if (!isWanted && !(fore && end !== 'aft') && !(aft && end !== 'fore')) return false;
    fore ||= end !== 'aft';
    aft ||= end !== 'fore';
    return !isWanted;
  });
}

export const sameContents = (a: StackContents, b: StackContents): boolean =>
  a === b ||
  (a.length === b.length && a.every(({ box, slot }, index) => box === b[index].box && slot === b[index].slot));
