import { heightExcess, heightLimit } from '../../model/fit';
import { minBy } from '../../model/math';
import { metres } from '../../model/words';
import { EPSILON, type StackRule } from '../rule';
import { lacking } from './lacking';

export const stackHeight: StackRule = {
  id: 'stack-height',
  title: 'Stack height',
  severity: 'error',
  check(contents, stack) {
    const at = minBy(contents, (stowed) => -heightExcess(stack, stowed));
    const excess = at ? heightExcess(stack, at) : 0;
    if (!at || excess <= EPSILON) return [];
    const limit = heightLimit(stack, at.slot.end);
    const message = (): string => `The stack is ${metres(limit + excess)} high against a limit of ${metres(limit)}`;
    return [{ at, subject: 'height', excess, message }];
  },
  unchecked: ({ layout, byStack }) =>
    lacking('height limit', byStack, (contents) =>
      contents.some(({ slot }) => heightLimit(layout.stackOf(slot), slot.end) === Infinity),
    ),
};
