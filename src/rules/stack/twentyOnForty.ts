import { nameOf } from '../../model/box';
import { isTwentyOnLong } from '../../model/fit';
import { eachBox, type StackRule } from '../rule';

export const twentyOnForty: StackRule = {
  id: '20-on-40',
  title: '20 on 40',
  severity: 'error',
  physical: true,
  check: (contents) =>
    eachBox(
      contents,
      (stowed) =>
        isTwentyOnLong(contents, stowed) &&
        (() => `A 20 cannot stand on a 40, which has no castings in its middle (${nameOf(stowed.box)})`),
    ),
};
