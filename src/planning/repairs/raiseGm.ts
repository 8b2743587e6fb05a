import { groupBy, sum } from '../../model/math';
import { massIn } from '../../model/stackContents';
import type { Box } from '../../model/types';
import type { Condition } from '../../stability/condition';
import { OVERSTOW_RULES } from '../tools/candidates';
import { REPAIRS } from '../tuning/finish';
import type { Lift } from './lifts';
import type { Held, Shifter } from './shifter';

// Aslidis's stages two and three.

/** How far a change lowers the weight, and what it costs in handling. */
interface Merit {
  benefit: number;
  cost: number;
}

/** The thesis's greedy answer to its knapsack problem. What costs nothing comes first. */
function bestFirst<T extends Merit>(cases: readonly T[]): T[] {
  const ratio = ({ benefit, cost }: Merit): number => benefit / Math.max(cost, 0.01);
  return cases.filter(({ benefit }) => benefit > 0).sort((a, b) => ratio(b) - ratio(a));
}

/** The benefit is in tonnes times tiers; the cost is the cells lifted and put back that were on board already. */
export interface SortingCase extends Merit {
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
  for (const { stack, cells, from } of bestFirst(cases)) {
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

/** A lift with the height at which it stands. */
interface Cell extends Held {
  z: number;
}

/** What may change places in a station. */
interface Interchange {
  samePortOnly: boolean;
  /** No interchange may give her a list. */
  upright: boolean;
}

const kindOf = ({ long, port }: Lift, samePortOnly: boolean): string => `${long} ${samePortOnly && port}`;

/** With the heaviest of each kind lowest: the tonne-metres gained, and the cells that then hold cargo for another port. */
export function stationCase(cells: readonly Cell[], samePortOnly: boolean): Merit {
  const merit = { benefit: 0, cost: 0 };
  for (const alike of groupBy(cells, ({ lift }) => kindOf(lift, samePortOnly)).values()) {
    const places = alike.toSorted((a, b) => a.z - b.z || b.lift.mass - a.lift.mass);
    const lifts = places.map(({ lift }) => lift).sort((a, b) => b.mass - a.mass);
    places.forEach(({ lift, z }, at) => {
      merit.benefit += (lift.mass - lifts[at].mass) * z;
      merit.cost += Number(lift.port !== lifts[at].port);
    });
  }
  return merit;
}

function cellsIn(shifter: Shifter, stacks: readonly number[]): Cell[] {
  const heightOf = ({ lift, stack }: Held): number =>
    shifter.bench.byStack[stack].find(({ box }) => box === lift.boxes[0])!.z;
  return shifter.held(stacks).map((held) => ({ ...held, z: heightOf(held) }));
}

/** Station by station, the best first, and from the top down: a lift changes places with a lighter one that stands lower. */
function interchange(shifter: Shifter, { samePortOnly, upright }: Interchange, goOn: () => boolean): void {
  const { bench } = shifter;
  if (shifter.isOutOfTime() || !goOn()) return;
  const accept = (after: Condition): boolean =>
    raisesGm(shifter)(after) &&
    (!upright || Math.abs(after.tcg) <= Math.max(Math.abs(bench.condition!.tcg), REPAIRS.uprightTcg));
  const stations = [...bench.layout.stacksInBay.values()]
    .map((stacks) => cellsIn(shifter, stacks))
    .map((cells) => ({ cells, ...stationCase(cells, samePortOnly) }));
  for (const { cells } of bestFirst(stations)) {
    for (const upper of cells.toSorted((a, b) => b.z - a.z)) {
      if (shifter.isOutOfTime() || !goOn()) return;
      const gain = ({ lift, z }: Cell): number => (upper.lift.mass - lift.mass) * (upper.z - z);
      const kind = kindOf(upper.lift, samePortOnly);
      const partner = cells
        .filter((lower) => lower.z < upper.z && gain(lower) > 0 && kindOf(lower.lift, samePortOnly) === kind)
        .sort((a, b) => gain(b) - gain(a))
        .slice(0, REPAIRS.gmPartners)
        .find((lower) => shifter.exchange(upper, lower, { restows: !samePortOnly, accept }));
      if (partner) [partner.lift, upper.lift] = [upper.lift, partner.lift];
    }
  }
}

/** Interchanges across each station until GM is enough: first those that cost nothing, then, if allowed, any. */
export function acrossStations(shifter: Shifter, restows = true, upright = false): void {
  for (const samePortOnly of restows ? [true, false] : [true])
    interchange(shifter, { samePortOnly, upright }, () => isShort(shifter));
}

/** Stage three: more GM at no cost in handling, and then less handling at no cost in GM. */
export function polish(shifter: Shifter): void {
  const { bench } = shifter;
  const mayStiffen = (): boolean => bench.condition!.gm < (bench.limits.maxGm ?? Infinity) - 0.1;
  if (bench.condition) interchange(shifter, { samePortOnly: true, upright: true }, mayStiffen);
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
