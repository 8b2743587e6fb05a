import { topOf } from '../../model/stackContents';
import { metres } from '../../model/words';
import { EPSILON, type StackRule } from '../rule';

export const stackHeight: StackRule = {
  id: 'stack-height',
  title: 'Stack height',
  severity: 'error',
  check(contents, { base, maxHeight = Infinity }) {
    const height = topOf(contents) - base;
    if (height <= maxHeight + EPSILON) return [];
    const message = (): string => `The stack is ${metres(height)} high against a limit of ${metres(maxHeight)}`;
    return [{ at: contents.at(-1), subject: 'height', excess: height - maxHeight, message }];
  },
};
