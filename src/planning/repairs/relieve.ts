import { minBy } from '../../model/math';
import type { StackRule } from '../../rules/rule';
import { sightLine } from '../../rules/stack/sightLine';
import { stackWeight } from '../../rules/stack/stackWeight';
import type { Lift } from './lifts';
import type { Shifter } from './shifter';

// Zeng's three steps, which are the same for a stack that is too heavy and one that is too high.

export interface Relief {
  rule: StackRule;
  size: (lift: Lift) => number;
}

export const WEIGHT: Relief = { rule: stackWeight, size: ({ mass }) => mass };
export const SIGHT: Relief = { rule: sightLine, size: ({ height }) => height };

const PARTNERS_TRIED = 40;

const breaks = (shifter: Shifter, { rule }: Relief, stack: number): boolean =>
  shifter.bench.breachesIn(stack, [rule]).length > 0;

/** Repeats a step on each offending stack for as long as it helps and is needed. */
function repeat(shifter: Shifter, relief: Relief, step: (stack: number) => boolean): void {
  for (const stack of shifter.lifts.keys())
    while (shifter.lifts[stack].length && breaks(shifter, relief, stack) && step(stack));
}

/** The heaviest or highest lift changes places with a lesser one for the same port. */
export function exchange(shifter: Shifter, relief: Relief): void {
  const { size } = relief;
  repeat(shifter, relief, (stack) =>
    shifter.lifts[stack]
      .toSorted((a, b) => size(b) - size(a))
      .slice(0, 3)
      .some((lift) => {
        const partners = shifter
          .held()
          .filter(
            ({ lift: other }) =>
              other.port === lift.port && other.long === lift.long && size(other) < size(lift) - 1e-6,
          );
        const every = Math.ceil(partners.length / PARTNERS_TRIED);
        return partners
          .sort((a, b) => size(a.lift) - size(b.lift))
          .some((partner, index) => index % every === 0 && shifter.exchange({ lift, stack }, partner));
      }),
  );
}

/** Stacks for the same port first, then those for later ones, the nearest bays before the others. */
function refuges(shifter: Shifter, lift: Lift, from: number): number[] {
  const { bayOf } = shifter.bench.layout;
  const rank = (stack: number): number =>
    100 * shifter.price(stack, lift.port) +
    (shifter.firstPort(stack) === lift.port ? 0 : 1000) +
    Math.abs(bayOf[stack].x - bayOf[from].x);
  return [...shifter.lifts.keys()]
    .filter((stack) => shifter.hasRoom(stack) && shifter.firstPort(stack) >= lift.port)
    .sort((a, b) => rank(a) - rank(b));
}

function moveAway(shifter: Shifter, lift: Lift, stack: number, except?: number): boolean {
  return refuges(shifter, lift, stack).some((to) => to !== except && shifter.move(lift, stack, to));
}

/** The top lift goes to an empty slot. */
export function move(shifter: Shifter, relief: Relief): void {
  repeat(shifter, relief, (stack) => moveAway(shifter, shifter.lifts[stack].at(-1)!, stack));
}

/** A stack for an earlier port is emptied onto its fellows, and takes the top lift. Failing that, a restow is the price. */
export function freeUp(shifter: Shifter, relief: Relief): void {
  repeat(shifter, relief, (stack) => {
    const lift = shifter.lifts[stack].at(-1)!;
    const candidates = new Set(
      [...shifter.lifts.keys()].filter(
        (other) => other !== stack && shifter.lifts[other].length && shifter.firstPort(other) <= lift.port,
      ),
    );
    for (let tries = 0; tries < 6 && candidates.size; tries++) {
      const other = minBy(candidates, (candidate) => shifter.levelsUsed(candidate))!;
      candidates.delete(other);
      while (shifter.lifts[other].length && moveAway(shifter, shifter.lifts[other].at(-1)!, other, stack));
      if (shifter.move(lift, stack, other)) return true;
    }
    return [...shifter.lifts.keys()].some((to) => shifter.move(lift, stack, to, { restows: true }));
  });
}
