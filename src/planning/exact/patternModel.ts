import { uniqBy } from 'es-toolkit';
import { groupBy, sum } from '../../model/math';
import { heaviest, type BoxClass } from './boxClasses';
import type { Counts } from './countingBound';
import { dealBoxes } from './dealBoxes';
import type { Location, OpenStack } from './location';
import { Mip, total, type Model, type Terms } from './mip';
import type { Pattern } from './patterns';
import type { Shape } from './shapes';

// The report's model decides a slot for every box, and drowns in boxes and stacks that can be exchanged. This one
// counts how many stacks of each shape take each pattern, which leaves nothing to exchange. Only the boxes' own
// weights are left out, so its optimum is a lower bound, and nearly always the answer.

/** The variable "so many of these stacks take this pattern". */
interface Choice {
  variable: number;
  pattern: Pattern;
  alike: number[];
  /** Any one of them. */
  stack: OpenStack;
}

const summed = (choices: readonly Choice[], of: (choice: Choice) => number): Terms =>
  choices.map((choice) => [choice.variable, of(choice)]);

/** What counting has proved. The solver would take long to find it out. */
function requireCounts(mip: Mip, choices: readonly Choice[], classes: readonly BoxClass[], counts: Counts): void {
  const started = summed(choices, ({ stack }) => Number(!stack.used));
  mip.atLeast(started, counts.stacks);
  for (const [port, fewest] of counts.byPort) {
    const addsPort = ({ pattern, stack }: Choice): number =>
      Number(!stack.ports.includes(port) && classes.some((of, index) => of.port === port && pattern.counts[index]));
    mip.atLeast(summed(choices, addsPort), fewest);
  }
}

/** All classes together, those of each port, and those of each port and length. */
function groupsOf(classes: readonly BoxClass[]): number[][] {
  const keys = [() => '', ({ port }: BoxClass) => `${port}`, ({ port, long }: BoxClass) => `${port} ${long}`];
  const groups = keys.flatMap((keyOf) => [...groupBy(classes.keys(), (index) => keyOf(classes[index])).values()]);
  return uniqBy(groups, (group) => group.join());
}

/** The stacks must bear a group of classes, given that the rest of their boxes are the lightest there are. */
function requireBearing(mip: Mip, choices: readonly Choice[], classes: readonly BoxClass[], group: number[]): void {
  const others = [...classes.keys()].filter((index) => !group.includes(index));
  const atHeaviest = ({ pattern }: Choice): number =>
    sum(group, (index) => heaviest(classes[index], pattern.counts[index]));
  const room = ({ pattern, stack }: Choice): number =>
    stack.massLeft - sum(others, (index) => classes[index].lightest[pattern.counts[index]]);
  if (choices.every((choice) => atHeaviest(choice) <= room(choice))) return;
  const borne = summed(choices, (choice) => Math.min(atHeaviest(choice), room(choice)));
  mip.atLeast(borne, sum(group, (index) => classes[index].lightest.at(-1)!) - 1e-4);
}

export function patternModel(
  location: Location,
  classes: readonly BoxClass[],
  shapes: readonly Shape[],
  counts: Counts,
): Model {
  const { stacks } = location;
  const mip = new Mip();
  const choices = shapes.flatMap(({ alike, patterns }): Choice[] => {
    const stack = stacks[alike[0]];
    const own = patterns.map((pattern) => ({
      variable: mip.variable(alike.length, pattern.cost),
      pattern,
      alike,
      stack,
    }));
    mip.atMost(total(own.map(({ variable }) => variable)), alike.length);
    return own;
  });
  for (const [index, { members }] of classes.entries()) {
    const placed = summed(choices, ({ pattern }) => pattern.counts[index]);
    mip.equal(placed, members.length);
  }
  requireCounts(mip, choices, classes, counts);
  for (const group of groupsOf(classes)) requireBearing(mip, choices, classes, group);

  return {
    mip,
    fillingsOf(values) {
      const chosen: (Pattern | undefined)[] = stacks.map(() => undefined);
      for (const { variable, pattern, alike } of choices) {
        for (let times = Math.round(values[variable]); times > 0; times--)
          chosen[alike.find((stack) => !chosen[stack])!] = pattern;
      }
      return dealBoxes(location, classes, chosen);
    },
  };
}
