import { nameOf } from '../../model/box';
import type { Box, Stack } from '../../model/types';
import { eachBox, type StackRule } from '../rule';

export const isBarred = (box: Box, stack: Stack): boolean => Boolean(stack.noDg && box.dg?.length);

export const dgBarred: StackRule = {
  id: 'dg-barred',
  title: 'Dangerous goods barred',
  severity: 'error',
  check: (contents, stack) =>
    eachBox(
      contents,
      ({ box }) => isBarred(box, stack) && (() => `${nameOf(box)} holds dangerous goods, which are barred here`),
    ),
};
