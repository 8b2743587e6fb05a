import { nameOf } from '../../model/box';
import { lacksPlug } from '../../model/fit';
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
    const unsure = byStack.some((contents) =>
      contents.some(({ box, slot }) => box.reefer && layout.cellOf(slot).plugGuessed),
    );
    return unsure ? ["Reefers stand at plugs that are guessed, not taken from the ship's profile"] : [];
  },
};
