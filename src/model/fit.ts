import { reachOf } from './box';
import { cellSpans, overlaps, type End } from './slots';
import type { StackContents, Stowed } from './stackContents';
import type { Stack } from './types';

// How a box fits where it stands in its stack. The rules and the default put-back of restows both go by these.

/** Twistlocks and the flex of a frame take up this much between the two ends of a long box. */
export const MOST_UNEVEN = 0.05;

const under = (contents: StackContents, { slot }: Stowed, end: End): Stowed | undefined =>
  contents.find((below) => below.slot.level === slot.level - 1 && overlaps(below.slot.end, end));

/** Where the cell below lacks an end, the hull's step carries that end. */
export function isCarried(stack: Stack, contents: StackContents, stowed: Stowed): boolean {
  const { level, end } = stowed.slot;
  const carried = (side: End): boolean =>
    !overlaps(end, side) || !cellSpans(stack.cells[level - 1], side) || under(contents, stowed, side) !== undefined;
  return level === 0 || (carried('fore') && carried('aft'));
}

/** The gap under one end of a long box that stands on 20s whose tops differ; else 0. */
export function gapUnder(contents: StackContents, stowed: Stowed): number {
  if (stowed.slot.end !== 'both' || stowed.slot.level === 0) return 0;
  const [fore, aft] = [under(contents, stowed, 'fore'), under(contents, stowed, 'aft')];
  const gap = fore && aft ? Math.abs(fore.z + fore.box.height - aft.z - aft.box.height) : 0;
  return gap > MOST_UNEVEN ? gap : 0;
}

export const isTwentyOnLong = (contents: StackContents, { slot }: Stowed): boolean =>
  slot.end !== 'both' && contents.some((below) => below.slot.level === slot.level - 1 && below.slot.end === 'both');

export function lacksPlug(stack: Stack, contents: StackContents, stowed: Stowed): boolean {
  if (!stowed.box.reefer) return false;
  const { plugs = 0, plugEnd = 'both' } = stack.cells[stowed.slot.level];
  const takers = contents.filter(
    ({ box, slot }) => box.reefer && slot.level === stowed.slot.level && overlaps(slot.end, plugEnd),
  );
  return !takers.slice(0, plugs).includes(stowed);
}

export const heightLimit = ({ maxHeight, maxHeightFore, maxHeightAft }: Stack, end: End): number =>
  end === 'both'
    ? (maxHeight ?? Math.min(maxHeightFore ?? Infinity, maxHeightAft ?? Infinity))
    : ((end === 'fore' ? maxHeightFore : maxHeightAft) ?? maxHeight ?? Infinity);

/** Metres by which the box rises above the stack's limit; negative under it. */
export const heightExcess = (stack: Stack, { box, slot, z }: Stowed): number =>
  z + reachOf(box) - stack.base - heightLimit(stack, slot.end);
