import { minBy } from '../../model/math';
import type { StackRule } from '../../rules/rule';
import { lashing } from '../../rules/stack/lashing';
import { sightLine } from '../../rules/stack/sightLine';
import { stackWeight } from '../../rules/stack/stackWeight';
import { REPAIRS } from '../tuning/finish';
import type { Lift } from './lifts';
import type { Shifter } from './shifter';

// Zeng's three steps, which are the same for a stack that is too heavy and one that is too high.

export interface Relief {
  rule: StackRule;
  size: (lift: Lift) => number;
}

export const WEIGHT: Relief = { rule: stackWeight, size: ({ mass }) => mass };
export const LASHING: Relief = { rule: lashing, size: ({ mass }) => mass };
export const SIGHT: Relief = { rule: sightLine, size: ({ height }) => height };

const breaks = (shifter: Shifter, { rule }: Relief, stack: number): boolean =>
  shifter.bench.breachesIn(stack, [rule]).length > 0;

/** Repeats a step on each offending stack for as long as it helps and is needed. */
function repeat(
  shifter: Shifter,
  relief: Relief,
  stacks: Iterable<number> | undefined,
  step: (stack: number) => boolean,
): void {
  for (const stack of stacks ?? shifter.lifts.keys())
    while (shifter.lifts[stack].length && !shifter.isOutOfTime() && breaks(shifter, relief, stack) && step(stack));
}

/** The heaviest or highest lift changes places with a lesser one for the same port. */
export function exchange(shifter: Shifter, relief: Relief, stacks?: Iterable<number>): void {
  const { size } = relief;
  repeat(shifter, relief, stacks, (stack) =>
    shifter.lifts[stack]
      .toSorted((a, b) => size(b) - size(a))
      .slice(0, REPAIRS.reliefLifts)
      .some((lift) => {
        const partners = shifter.held(
          undefined,
          (other) => other.port === lift.port && other.long === lift.long && size(other) < size(lift) - 1e-6,
        );
        const every = Math.ceil(partners.length / REPAIRS.reliefPartners);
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
    .map((stack) => ({ stack, rank: rank(stack) }))
    .sort((a, b) => a.rank - b.rank)
    .map(({ stack }) => stack);
}

function moveAway(shifter: Shifter, lift: Lift, stack: number, except?: number): boolean {
  return refuges(shifter, lift, stack).some((to) => to !== except && shifter.move(lift, stack, to));
}

/** The top lift goes to an empty slot. */
export function move(shifter: Shifter, relief: Relief, stacks?: Iterable<number>): void {
  repeat(shifter, relief, stacks, (stack) => moveAway(shifter, shifter.lifts[stack].at(-1)!, stack));
}

/** A stack for an earlier port is emptied onto its fellows, and takes the top lift. Failing that, a restow is the price. */
export function freeUp(shifter: Shifter, relief: Relief, stacks?: Iterable<number>): void {
  repeat(shifter, relief, stacks, (stack) => {
    const lift = shifter.lifts[stack].at(-1)!;
    const candidates = new Set(
      [...shifter.lifts.keys()].filter(
        (other) => other !== stack && shifter.lifts[other].length && shifter.firstPort(other) <= lift.port,
      ),
    );
    for (let tries = 0; tries < REPAIRS.stacksFreed && candidates.size; tries++) {
      const other = minBy(candidates, (candidate) => shifter.levelsUsed(candidate))!;
      candidates.delete(other);
      while (shifter.lifts[other].length && moveAway(shifter, shifter.lifts[other].at(-1)!, other, stack));
      if (shifter.move(lift, stack, other)) return true;
    }
    return [...shifter.lifts.keys()].some((to) => shifter.move(lift, stack, to, { restows: true }));
  });
}
