import { nameOf } from '../../model/box';
import { gapUnder, isCarried } from '../../model/fit';
import type { Stowed } from '../../model/stackContents';
import { whole } from '../../model/words';
import { eachBox, type StackRule } from '../rule';

const explain = ({ box, stranded }: Stowed, problem: string): string =>
  stranded
    ? `${nameOf(box)} needs a restow slot: put back here it ${problem}, and no other slot is free for it`
    : `${nameOf(box)} ${problem}`;

export const support: StackRule = {
  id: 'support',
  title: 'Corner support',
  severity: 'error',
  physical: true,
  check: (contents, stack) =>
    eachBox(contents, (stowed) => {
      if (!isCarried(stack, contents, stowed)) return () => explain(stowed, 'has nothing under its corners');
      const gap = gapUnder(contents, stowed);
      return (
        gap > 0 &&
        (() => explain(stowed, `stands on 20s of unequal height, with ${whole(1000 * gap)} mm under two corners`))
      );
    }),
};
