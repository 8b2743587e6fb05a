import { nameOf, reachOf } from '../../model/box';
import { STANDARD_HEIGHT } from '../../model/boxType';
import { nextLevel, type Stowed } from '../../model/stackContents';
import { intruder } from '../../model/outOfGauge';
import { overlaps, type Slot } from '../../model/slots';
import { eachBox, type Scene, type StackRule } from '../rule';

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
