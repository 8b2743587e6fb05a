import { nameOf } from '../../model/box';
import { overlaps } from '../../model/slots';
import { eachBox, type StackRule } from '../rule';

export const slotTaken: StackRule = {
  id: 'slot-taken',
  title: 'Two boxes in one slot',
  severity: 'error',
  physical: true,
  check: (contents) =>
    eachBox(contents, (stowed) => {
      const first = contents.find(
        ({ slot }) => slot.level === stowed.slot.level && overlaps(slot.end, stowed.slot.end),
      )!;
      return first !== stowed && (() => `${nameOf(stowed.box)} and ${nameOf(first.box)} are in the same slot`);
    }),
};
