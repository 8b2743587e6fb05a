import { nameOf } from '../../model/box';
import { cellSpans, overlaps, type End } from '../../model/slots';
import { eachBox, type StackRule } from '../rule';

export const support: StackRule = {
  id: 'support',
  title: 'Corner support',
  severity: 'error',
  physical: true,
  check: (contents, stack) =>
    eachBox(contents, ({ box, slot }) => {
      if (slot.level === 0) return false;
      // Where the cell below lacks an end, the hull's step carries that end.
      const carried = (end: End): boolean =>
        !overlaps(slot.end, end) ||
        !cellSpans(stack.cells[slot.level - 1], end) ||
        contents.some((below) => below.slot.level === slot.level - 1 && overlaps(below.slot.end, end));
      return !(carried('fore') && carried('aft')) && (() => `${nameOf(box)} has nothing under its corners`);
    }),
};
