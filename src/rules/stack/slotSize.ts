import { nameOf } from '../../model/box';
import { cellTakes } from '../../model/slots';
import { eachBox, type StackRule } from '../rule';

export const slotSize: StackRule = {
  id: 'slot-size',
  title: 'Slot size',
  severity: 'error',
  physical: true,
  check: (contents, stack) =>
    eachBox(
      contents,
      ({ box, slot }) =>
        !cellTakes(stack.cells[slot.level], box, slot.end) &&
        (() => `The slot takes no ${box.length} ft box (${nameOf(box)})`),
    ),
};
