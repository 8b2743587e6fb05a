import { nameOf } from '../../model/box';
import { minOf } from '../../model/math';
import type { StackContents } from '../../model/stackContents';
import type { Hatch } from '../../model/slots';
import { eachBox, type StackRule } from '../rule';

/** The first call at which cargo must come out from under a cover. */
export const firstOpening = (hatch: Hatch, byStack: readonly StackContents[]): number =>
  minOf(hatch.hold, (stack) => minOf(byStack[stack], ({ box }) => box.discharge));

export const hatchOverstow: StackRule = {
  id: 'hatch-overstow',
  title: 'Overstow on a hatch',
  severity: 'warning',
  check(contents, stack, { layout, byStack }) {
    const hatch = layout.hatchOf[contents[0].slot.stack];
    if (!hatch || !stack.deck) return [];
    const opens = firstOpening(hatch, byStack);
    const cover = layout.ship.estimated.includes('hatches') ? 'guessed cover' : 'cover';
    return eachBox(
      contents,
      ({ box }) => box.discharge > opens && (() => `${nameOf(box)} stands on a ${cover} that opens before it leaves`),
    );
  },
};
