import { nameOf } from '../../model/box';
import { lacksPlug } from '../../model/fit';
import { counted } from '../../model/words';
import { eachBox, type StackRule } from '../rule';

export const reeferPlug: StackRule = {
  id: 'reefer-plug',
  title: 'Reefer plug',
  severity: 'error',
  check: (contents, stack) =>
    eachBox(
      contents,
      (stowed) =>
        lacksPlug(stack, contents, stowed) &&
        (() => `Reefer ${nameOf(stowed.box)} has no plug${stowed.stranded ? ', and needs a restow slot' : ''}`),
    ),
  unchecked({ layout, byStack }) {
    const inferred = layout.ship.estimated.includes('slots');
    let unsure = 0;
    for (const contents of byStack)
      for (const { box, slot } of contents) if (box.reefer && (inferred || layout.cellOf(slot).plugGuessed)) unsure++;
    return unsure ? [`The plugs of ${counted(unsure, 'reefer')} are guessed, not taken from the ship's profile`] : [];
  },
};
