import { reachOf } from './box';
import { overlaps, type Slot } from './slots';
import type { Stowed } from './stackContents';
import type { Stacks } from './stowage';
import type { Box } from './types';

/** Cargo that juts out by less than this stays within the gap between two rows. */
const ROW_GAP = 0.05;
/** A neighbour may rise this far above the floor of a flat before it meets the cargo. */
export const FLOOR_HEIGHT = 0.3;

export const isOverHeight = (box: Box): boolean => box.oog?.top !== undefined;

/** Seen from aft, left is port: side 0. */
export const jutsOut = (box: Box, side: number): boolean => (box.oog?.[side ? 'right' : 'left'] ?? 0) > ROW_GAP;

/** The out-of-gauge box, if any, whose cargo reaches into the space between two heights of a slot. */
export function intruder({ layout, byStack }: Stacks, slot: Slot, bottom: number, top: number): Stowed | undefined {
  const below = byStack[slot.stack].find(
    (other) => isOverHeight(other.box) && other.slot.level < slot.level && overlaps(other.slot.end, slot.end),
  );
  if (below) return below;
  for (let side = 0; side < 2; side++) {
    const beside = layout.beside[slot.stack][side];
    if (beside === undefined) continue;
    const found = byStack[beside].find(
      ({ box, slot: { end }, z }) =>
        jutsOut(box, 1 - side) &&
        overlaps(end, slot.end) &&
        top > z + FLOOR_HEIGHT &&
        bottom < z + reachOf(box) - FLOOR_HEIGHT,
    );
    if (found) return found;
  }
  return undefined;
}
