import { minBy, range, sum } from '../../model/math';
import type { Filling } from './arrangement';
import type { BoxClass } from './boxClasses';
import type { Location } from './location';
import type { Pattern } from './patterns';

/** Turns a pattern for each stack into a plan: the heaviest box to the stack that can bear most for each slot still open. */
export function dealBoxes(
  { stacks, items }: Location,
  classes: readonly BoxClass[],
  chosen: readonly (Pattern | undefined)[],
): Filling[] {
  const open = chosen.map((pattern) => pattern?.counts.slice() ?? classes.map(() => 0));
  const left = stacks.map(({ massLeft }) => massLeft);
  const dealt = stacks.map(() => classes.map((): number[] => []));
  const all = classes
    .flatMap(({ members }, index) => members.map((item) => ({ item, index })))
    .sort((a, b) => items[b.item].mass - items[a.item].mass);
  for (const { item, index } of all) {
    const stack = minBy(
      range(stacks.length).filter((other) => open[other][index]),
      (other) => -left[other] / sum(open[other], (count) => count),
    )!;
    open[stack][index]--;
    left[stack] -= items[item].mass;
    dealt[stack][index].push(item);
  }
  return chosen.map(
    (pattern, stack) =>
      (pattern?.filling ?? [[], [], []]).map((slots) => slots.map((index) => dealt[stack][index].shift()!)) as Filling,
  );
}
