import { clearancesOf } from '../../model/clearance';
import { minOf } from '../../model/math';
import type { Layout } from '../../model/slots';
import type { Placement } from '../../model/stackContents';
import { windbreaksOf } from '../../rules/stack/lashing';

// Where a change in one stack can show as a fault in another. Dangerous goods need nothing here: both boxes report.

export const firstPortIn = (contents: readonly Placement[]): number => minOf(contents, ({ box }) => box.discharge);

const known = (stacks: readonly (number | undefined)[]): number[] => stacks.filter((stack) => stack !== undefined);

/** The stacks that a 45 or out-of-gauge cargo in this one can reach into. */
export const stacksAround = (layout: Layout, stack: number): number[] => [
  ...known(layout.beside[stack]),
  ...clearancesOf(layout)[stack].flatMap(({ stacks }) => stacks),
];

export const overhangs = ({ box }: Placement): boolean => box.oog !== undefined || box.length === 45;

/** Whether the change does no more than put boxes on top. */
const onlyAdds = (before: readonly Placement[], after: readonly Placement[]): boolean =>
  before.every(({ box, slot }, at) => after[at]?.box === box && after[at].slot === slot);

/** The deck over a hold that opens sooner, whatever is beside an overhang, and neighbours that lose their shelter. */
export function stacksReached(
  layout: Layout,
  stack: number,
  before: readonly Placement[],
  after: readonly Placement[],
): number[] {
  const { deck } = layout.ship.stacks[stack];
  return [
    ...(!deck && firstPortIn(after) < firstPortIn(before) ? (layout.hatchOf[stack]?.deck ?? []) : []),
    ...(after.some(overhangs) ? stacksAround(layout, stack) : []),
    ...(deck && layout.ship.lashing && !onlyAdds(before, after) ? known(windbreaksOf(layout)[stack]) : []),
  ];
}
