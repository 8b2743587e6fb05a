import { groupBy, minBy, range, sum, unique } from '../../model/math';
import type { Filling } from './arrangement';
import type { Counts } from './countingBound';
import { type BoxClass, type Location } from './location';
import { Mip, total, type Model, type Terms } from './mip';
import { patternsOf, type Pattern } from './patterns';

// The report's model decides a slot for every box, and drowns in boxes and stacks that can be exchanged. This one
// counts how many stacks of each shape take each pattern, which leaves nothing to exchange. Only the boxes' own
// weights are left out, so its optimum is a lower bound, and nearly always the answer.

const MOST_PATTERNS = 20_000;
const MOST_STEPS = 1e6;

/** Gives each class's slots their boxes: the heaviest box to the stack that can bear most for each slot still open. */
export function withBoxes(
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

/** Stacks of one shape, and the patterns that each of them can take. */
export interface Shape {
  alike: number[];
  patterns: Pattern[];
}

/** Undefined where there are too many patterns. `mostWaste` is what a better plan can spend beyond the counting bound. */
export function shapesOf(
  { stacks, weights }: Location,
  classes: readonly BoxClass[],
  mostWaste: number,
): Shape[] | undefined {
  const limits = { mostWaste, steps: MOST_STEPS };
  const shapes: Shape[] = [];
  for (const alike of groupBy(stacks.keys(), (stack) => JSON.stringify({ ...stacks[stack], index: 0 })).values()) {
    const patterns = patternsOf(stacks[alike[0]], classes, weights, limits);
    if (!patterns) return undefined;
    shapes.push({ alike, patterns });
  }
  return sum(shapes, ({ patterns }) => patterns.length) > MOST_PATTERNS ? undefined : shapes;
}

export function patternModel(
  location: Location,
  classes: readonly BoxClass[],
  shapes: readonly Shape[],
  counts: Counts,
): Model {
  const { stacks } = location;
  const mip = new Mip();
  const choices = shapes.flatMap(({ alike, patterns }) => {
    const own = patterns.map((pattern) => ({ variable: mip.variable(alike.length, pattern.cost), pattern, alike }));
    mip.atMost(total(own.map(({ variable }) => variable)), alike.length);
    return own;
  });
  const summed = (of: (choice: (typeof choices)[number]) => number): Terms =>
    choices.map((choice) => [choice.variable, of(choice)]);

  classes.forEach(({ members }, index) =>
    mip.equal(
      summed(({ pattern }) => pattern.counts[index]),
      members.length,
    ),
  );
  mip.between(
    counts.stacks,
    summed(({ alike }) => Number(!stacks[alike[0]].used)),
    Infinity,
  );
  for (const [port, least] of counts.byPort) {
    mip.between(
      least,
      summed(({ pattern, alike }) =>
        Number(
          !stacks[alike[0]].ports.includes(port) &&
            pattern.counts.some((count, index) => count && classes[index].port === port),
        ),
      ),
      Infinity,
    );
  }
  // The stacks must bear each group of classes, given that the rest of their boxes are the lightest there are.
  const groups = [() => 0, ({ port }: BoxClass) => port, ({ port, long }: BoxClass) => `${port} ${long}`].flatMap(
    (keyOf) => [...groupBy(classes.keys(), (index) => keyOf(classes[index])).values()],
  );
  for (const group of unique(groups.map((members) => members.join())).map((text) => text.split(',').map(Number))) {
    let binds = false;
    const bearable = summed(({ pattern, alike }) => {
      const heaviest = sum(
        group,
        (index) => classes[index].lightest.at(-1)! - classes[index].lightest.at(-1 - pattern.counts[index])!,
      );
      const left =
        stacks[alike[0]].massLeft -
        sum(classes.keys(), (index) => (group.includes(index) ? 0 : classes[index].lightest[pattern.counts[index]]));
      binds ||= left < heaviest;
      return Math.min(heaviest, left);
    });
    if (binds) mip.between(sum(group, (index) => classes[index].lightest.at(-1)!) - 1e-4, bearable, Infinity);
  }

  return {
    mip,
    fillingsOf(values) {
      const chosen: (Pattern | undefined)[] = stacks.map(() => undefined);
      for (const { variable, pattern, alike } of choices) {
        for (let times = Math.round(values[variable]); times > 0; times--)
          chosen[alike.find((stack) => !chosen[stack])!] = pattern;
      }
      return withBoxes(location, classes, chosen);
    },
  };
}
