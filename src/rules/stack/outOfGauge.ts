import { nameOf, reachOf } from '../../model/box';
import { STANDARD_HEIGHT } from '../../model/boxType';
import { nextLevel, type Stowed } from '../../model/stackContents';
import { overlaps, type Slot } from '../../model/slots';
import type { Box } from '../../model/types';
import { eachBox, type Scene, type StackRule } from '../rule';

/** Cargo that juts out by less than this stays within the gap between two rows. */
const ROW_GAP = 0.05;
/** A neighbour may rise this far above the floor of a flat before it meets the cargo. */
export const FLOOR_HEIGHT = 0.3;

export const isOverHeight = (box: Box): boolean => box.oog?.top !== undefined;

/** Seen from aft, left is port: side 0. */
export const jutsOut = (box: Box, side: number): boolean => (box.oog?.[side ? 'right' : 'left'] ?? 0) > ROW_GAP;

/** The out-of-gauge box, if any, whose cargo reaches into the space between two heights of a slot. */
function intruder(
  { layout, byStack }: Pick<Scene, 'layout' | 'byStack'>,
  slot: Slot,
  bottom: number,
  top: number,
): Stowed | undefined {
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

/** The out-of-gauge box that makes an empty slot unusable. */
export function killerOf(scene: Pick<Scene, 'layout' | 'byStack'>, slot: Slot): Stowed | undefined {
  const contents = scene.byStack[slot.stack];
  const last = contents.findLast((stowed) => overlaps(stowed.slot.end, slot.end));
  const floor = last ? last.z + last.box.height : scene.layout.stackOf(slot).base;
  const bottom = floor + (slot.level - nextLevel(contents, slot.end)) * STANDARD_HEIGHT;
  return intruder(scene, slot, bottom, bottom + STANDARD_HEIGHT);
}

export const outOfGauge: StackRule = {
  id: 'out-of-gauge',
  title: 'Out of gauge',
  severity: 'error',
  check: (contents, _stack, scene) =>
    eachBox(contents, ({ box, slot, z }) => {
      const other = intruder(scene, slot, z, z + reachOf(box));
      if (!other) return false;
      const how = other.slot.stack === slot.stack ? 'stands on over-height' : 'is in the way of over-wide';
      return () => `${nameOf(box)} ${how} ${nameOf(other.box)}`;
    }),
};
