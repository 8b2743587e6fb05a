import { nameOf } from '../../model/box';
import { minOf } from '../../model/math';
import type { Pile } from '../../model/pile';
import type { Hatch } from '../../model/slots';
import { eachBox, type StackRule } from '../rule';

/** The first call at which cargo must come out from under a cover. */
export const firstOpening = (hatch: Hatch, piles: readonly Pile[]): number =>
  minOf(hatch.hold, (stack) => minOf(piles[stack], ({ box }) => box.discharge));

export const hatchOverstow: StackRule = {
  id: 'hatch-overstow',
  title: 'Overstow on a hatch',
  severity: 'warning',
  check(pile, stack, { layout, piles }) {
    const hatch = layout.hatchOf[pile[0].slot.stack];
    if (!hatch || !stack.deck) return [];
    const opens = firstOpening(hatch, piles);
    return eachBox(
      pile,
      ({ box }) => box.discharge > opens && (() => `${nameOf(box)} stands on a cover that opens before it leaves`),
    );
  },
};
