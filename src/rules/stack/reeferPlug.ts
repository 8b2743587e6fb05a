import { nameOf } from '../../model/box';
import { overlaps } from '../../model/slots';
import { eachBox, type StackRule } from '../rule';

export const reeferPlug: StackRule = {
  id: 'reefer-plug',
  title: 'Reefer plug',
  severity: 'error',
  check: (contents, stack) =>
    eachBox(contents, (stowed) => {
      if (!stowed.box.reefer) return false;
      const { plugs = 0, plugEnd = 'both' } = stack.cells[stowed.slot.level];
      const takers = contents.filter(
        ({ box, slot }) => box.reefer && slot.level === stowed.slot.level && overlaps(slot.end, plugEnd),
      );
      return !takers.slice(0, plugs).includes(stowed) && (() => `Reefer ${nameOf(stowed.box)} has no plug`);
    }),
};
