import { nameOf } from '../../model/box';
import { cellId } from '../../model/timeline';
import { eachBox, type StackRule } from '../rule';

export const blockedSlot: StackRule = {
  id: 'blocked-slot',
  title: 'Blocked slot',
  severity: 'error',
  physical: true,
  check: (contents, _stack, { blocked }) =>
    eachBox(
      contents,
      ({ box, slot }) => blocked.has(cellId(slot.stack, slot.level)) && (() => `The slot of ${nameOf(box)} is blocked`),
    ),
};
