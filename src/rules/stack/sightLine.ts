import { nameOf, reachOf } from '../../model/box';
import type { Bay } from '../../model/types';
import { metres } from '../../model/words';
import { sightCeiling } from '../../stability/sightLine';
import { EPSILON, type Scene, type StackRule } from '../rule';

/** `ceilingOf` says how high cargo may stand in a bay. */
export const sightLineRule = (ceilingOf: (bay: Bay, scene: Scene) => number): StackRule => ({
  id: 'sight-line',
  title: 'Sight line',
  severity: 'error',
  check(contents, _stack, scene) {
    const ceiling = ceilingOf(scene.layout.bayOf[contents[0].slot.stack], scene);
    if (ceiling === Infinity) return [];
    return contents.flatMap((at) => {
      const excess = at.z + reachOf(at.box) - ceiling;
      const message = (): string => `${nameOf(at.box)} stands ${metres(excess)} above the sight line from the bridge`;
      return excess > EPSILON ? [{ at, subject: at.slot.code, excess, message }] : [];
    });
  },
});

/** At the ship's actual draft and trim. */
export const sightLine: StackRule = {
  ...sightLineRule((bay, { layout, condition }) => (condition ? sightCeiling(layout.ship, condition, bay) : Infinity)),
  unchecked({ layout: { ship }, byStack, condition }) {
    if (!ship.stacks.some(({ deck }, stack) => deck && byStack[stack].length)) return [];
    if (!ship.bridge) return ['The profile does not say where the bridge is'];
    return condition ? [] : ['The view from the bridge depends on draft and trim, which are unknown'];
  },
};
