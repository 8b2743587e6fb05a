import { nameOf } from '../../model/box';
import { kindOf } from '../../model/boxType';
import { overlaps } from '../../model/slots';
import type { Box } from '../../model/types';
import { eachBox, type StackRule } from '../rule';

/** Break-bulk is reported in the slot of the flat that bears it, and has a journey of its own. */
const liesOn = (piece: Box, under: Box): boolean =>
  piece !== under && piece.breakBulk !== undefined && (under.breakBulk !== undefined || kindOf(under) === 'flat');

export const slotTaken: StackRule = {
  id: 'slot-taken',
  title: 'Two boxes in one slot',
  severity: 'error',
  physical: true,
  check: (contents) =>
    eachBox(contents, (stowed) => {
      const first = contents.find(
        ({ box, slot }) =>
          slot.level === stowed.slot.level && overlaps(slot.end, stowed.slot.end) && !liesOn(stowed.box, box),
      )!;
      return first !== stowed && (() => `${nameOf(stowed.box)} and ${nameOf(first.box)} are in the same slot`);
    }),
};
