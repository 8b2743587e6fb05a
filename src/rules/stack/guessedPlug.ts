import { nameOf } from '../../model/box';
import { lacksPlug } from '../../model/fit';
import { eachBox, type StackRule } from '../rule';

export const guessedPlug: StackRule = {
  id: 'guessed-plug',
  title: 'Guessed plug',
  severity: 'warning',
  check: (contents, stack) =>
    eachBox(
      contents,
      (stowed) =>
        stowed.box.reefer &&
        stack.cells[stowed.slot.level].plugGuessed &&
        !lacksPlug(stack, contents, stowed) &&
        (() => `Reefer ${nameOf(stowed.box)} relies on a plug that is only guessed; ask the ship`),
    ),
};
