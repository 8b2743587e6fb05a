import { nameOf, reachOf } from '../../model/box';
import { metres } from '../../model/words';
import { sightCeiling } from '../../stability/sightLine';
import { EPSILON, type StackRule } from '../rule';

export const sightLine: StackRule = {
  id: 'sight-line',
  title: 'Sight line',
  severity: 'error',
  check(pile, _stack, { layout, condition }) {
    if (!condition || !layout.ship.bridge) return [];
    const ceiling = sightCeiling(layout.ship, condition, layout.bayOf[pile[0].slot.stack]);
    return pile.flatMap((at) => {
      const excess = at.z + reachOf(at.box) - ceiling;
      const message = (): string => `${nameOf(at.box)} stands ${metres(excess)} above the sight line from the bridge`;
      return excess > EPSILON ? [{ at, subject: at.slot.code, excess, message }] : [];
    });
  },
};
