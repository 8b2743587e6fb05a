import { nameOf } from '../../model/box';
import { eachBox, type StackRule } from '../rule';

export const twentyOnForty: StackRule = {
  id: '20-on-40',
  title: '20 on 40',
  severity: 'error',
  physical: true,
  check: (contents) =>
    eachBox(
      contents,
      ({ box, slot }) =>
        slot.end !== 'both' &&
        contents.some((below) => below.slot.level === slot.level - 1 && below.slot.end === 'both') &&
        (() => `A 20 cannot stand on a 40, which has no castings in its middle (${nameOf(box)})`),
    ),
};
