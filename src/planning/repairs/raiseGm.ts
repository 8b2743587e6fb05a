import { groupBy, sum } from '../../model/math';
import { massIn } from '../../model/stackContents';
import type { Box } from '../../model/types';
import type { Condition } from '../../stability/condition';
import { OVERSTOW_RULES } from '../tools/candidates';
import { REPAIRS } from '../tuning/finish';
import type { Lift } from './lifts';
import type { Held, Shifter } from './shifter';

// Aslidis's stages two and three.

export interface SortingCase {
  /** Tonnes times tiers by which sorting the stack lowers its weight. */
  benefit: number;
  /** Cells lifted and put back that were on board already. */
  cost: number;
  /** The lowest cell that moves. */
  from: number;
}

/** `weights` go from the bottom up; the top `loadedHere` cells are this call's and move for nothing. */
export function sortingCase(weights: readonly number[], loadedHere: number): SortingCase {
  const benefit = sum(weights.keys(), (upper) =>
    sum(weights.slice(0, upper), (lower) => Math.max(0, weights[upper] - lower)),
  );
  const from = weights.findIndex((weight, level) => weights.slice(level).some((above) => above > weight));
  return { benefit, from, cost: from < 0 ? 0 : Math.max(0, weights.length - from - loadedHere) };
}

const isShort = ({ bench }: Shifter): boolean =>
  bench.bounds().some(({ name, value, min }) => name === 'gm' && value < min);
const raisesGm =
  ({ bench }: Shifter) =>
  (after: Condition): boolean =>
    after.gm > bench.condition!.gm + 1e-9;

/** Sorts stacks by weight, best ratio of benefit to cost first, until GM is enough. */
export function sortStacks(shifter: Shifter, mayRestow: (box: Box) => boolean): void {
  const { bench } = shifter;
  const cases = bench.byStack.map((contents, stack) => {
    const cells = [...groupBy(contents, ({ slot }) => slot.level).values()];
    return { stack, cells, ...sortingCase(cells.map(massIn), shifter.lifts[stack].length) };
  });
  const ratio = ({ benefit, cost }: SortingCase): number => benefit / Math.max(cost, 0.01);
  for (const { stack, cells, from } of cases.filter(({ benefit }) => benefit > 0).sort((a, b) => ratio(b) - ratio(a))) {
    if (shifter.isOutOfTime() || !isShort(shifter)) return;
    const free = new Set(shifter.lifts[stack].flatMap(({ boxes }) => boxes));
    const lifted = new Set(
      cells
        .slice(from)
        .flat()
        .map(({ box }) => box),
    );
    shifter.release(stack, (box) => free.has(box) || (lifted.has(box) && mayRestow(box)));
    if (!shifter.attempt([[stack, shifter.lifts[stack]]], { restows: true, byWeight: true, accept: raisesGm(shifter) }))
      shifter.release(stack, (box) => free.has(box));
  }
}

/** In each bay, from the top down, a lift changes places with a lighter one that stands lower. */
function interchange(shifter: Shifter, samePortOnly: boolean, goOn: () => boolean): void {
  const { bench } = shifter;
  const heightOf = ({ lift, stack }: Held): number =>
    bench.byStack[stack].find(({ box }) => box === lift.boxes[0])?.z ?? NaN;
  for (const stacks of bench.layout.stacksInBay.values()) {
    const cells = shifter.held(stacks).map((held) => ({ ...held, z: heightOf(held) }));
    for (const upper of cells.toSorted((a, b) => b.z - a.z)) {
      if (shifter.isOutOfTime() || !goOn()) return;
      const gain = ({ lift, z }: (typeof cells)[number]): number => (upper.lift.mass - lift.mass) * (upper.z - z);
      const partner = cells
        .filter(
          (lower) =>
            lower.z < upper.z &&
            gain(lower) > 0 &&
            lower.lift.long === upper.lift.long &&
            (!samePortOnly || lower.lift.port === upper.lift.port),
        )
        .sort((a, b) => gain(b) - gain(a))
        .slice(0, REPAIRS.gmPartners)
        .find((lower) => shifter.exchange(upper, lower, { restows: !samePortOnly, accept: raisesGm(shifter) }));
      if (partner) [partner.lift, upper.lift] = [upper.lift, partner.lift];
    }
  }
}

/** Interchanges across each station until GM is enough: first those that cost nothing, then, if allowed, any. */
export function acrossStations(shifter: Shifter, restows = true): void {
  for (const samePortOnly of restows ? [true, false] : [true])
    interchange(shifter, samePortOnly, () => isShort(shifter));
}

/** Stage three: more GM at no cost in handling, and then less handling at no cost in GM. */
export function polish(shifter: Shifter): void {
  const { bench } = shifter;
  if (bench.condition) interchange(shifter, true, () => bench.condition!.gm < (bench.limits.maxGm ?? Infinity) - 0.1);
  const overstows = (stacks: number[]): number =>
    sum(stacks, (stack) => bench.breachesIn(stack, OVERSTOW_RULES).length);
  for (const stacks of bench.layout.stacksInBay.values()) {
    for (const held of shifter.held(stacks.filter((stack) => overstows([stack])))) {
      if (shifter.isOutOfTime()) return;
      const isCure = (lift: Lift): boolean =>
        lift.long === held.lift.long && Math.abs(lift.mass - held.lift.mass) < 1e-6 && lift.port < held.lift.port;
      const overstowing = bench
        .breachesIn(held.stack, OVERSTOW_RULES)
        .some(({ at }) => held.lift.boxes.includes(at!.box));
      if (overstowing)
        shifter
          .held(stacks, isCure)
          .slice(0, REPAIRS.gmPartners)
          .some((other) => shifter.exchange(held, other));
    }
  }
}
