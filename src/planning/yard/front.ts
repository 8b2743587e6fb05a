import { groupBy, range, sum } from '../../model/math';
import { Random } from '../../model/random';
import { assign } from './assignment';
import { expectedAt, observedRehandles } from './rehandles';

/** One bay to be loaded from the yard. Box i stands in slot i to begin with, and slots are in the order of loading. */
export interface YardCase {
  masses: readonly number[];
  /** Of each slot's centre of gravity. */
  heights: readonly number[];
  blockers: readonly number[][];
  /** A box may take only the slot of a box of its own kind. */
  kinds: readonly number[];
  /** Whether an order breaks no rule in the stacks of these slots. */
  allows?: (order: Int32Array, slots: readonly number[]) => boolean;
}

export interface FrontPoint {
  /** The box for each slot. */
  order: Int32Array;
  rehandles: number;
  /** Tonne-metres above the keel: the less, the more GM. */
  moment: number;
}

/** Table 2 of the paper: the weight of rehandles, where that of GM is the rest of 2. */
const PAPER_WEIGHTS = [...range(39).map((step) => 0.05 * step), 1.93, 1.96, 1.99, 1.9999, 2];
/** Rehandles that a step of the mean height of a slot, by a box of mean weight, is taken to be worth. */
const EXCHANGE_RATES = [300, 30, 12, 6, 3.5, 2, 1.2, 0.7, 0.35, 0.1];
const MOVES_PER_BOX = 220;

export function pointOf({ masses, heights, blockers }: YardCase, order: Int32Array): FrontPoint {
  return {
    order,
    rehandles: observedRehandles(blockers, order),
    moment: sum(order.keys(), (slot) => masses[order[slot]] * heights[slot]),
  };
}

/** Only the points that no other beats on both counts, from the fewest rehandles up. */
export function nonInferior(points: readonly FrontPoint[]): FrontPoint[] {
  let lowest = Infinity;
  return points
    .toSorted((a, b) => a.rehandles - b.rehandles || a.moment - b.moment)
    .filter(({ moment }) => moment < lowest - 1e-6 && (lowest = moment) < Infinity);
}

/** The paper's method: for each weight, the assignment that is best for expected rehandles and GM together. */
export function weightedSweep(bay: YardCase): FrontPoint[] {
  const { masses, heights, blockers, kinds } = bay;
  const total = sum(masses, (mass) => mass);
  const orders = PAPER_WEIGHTS.map(() => new Int32Array(masses.length));
  for (const members of groupBy(kinds.keys(), (box) => kinds[box]).values()) {
    const size = members.length;
    const [cost, prices] = [new Float64Array(size * size), new Float64Array(size)];
    PAPER_WEIGHTS.forEach((weight, index) => {
      for (let row = 0; row < size; row++) {
        const box = members[row];
        for (let column = 0; column < size; column++) {
          const slot = members[column];
          cost[row * size + column] =
            weight * expectedAt(blockers[box].length, slot, masses.length) +
            ((2 - weight) * heights[slot] * masses[box]) / total;
        }
      }
      assign(cost, size, prices).forEach((row, column) => (orders[index][members[column]] = members[row]));
    });
  }
  return orders.filter((order) => bay.allows?.(order, range(order.length)) ?? true).map((order) => pointOf(bay, order));
}

/** Exchanges boxes two at a time, judged by the rehandles that really happen, and remembers the best plan for each count. */
class Improver {
  readonly best: (FrontPoint | undefined)[] = [];
  private readonly random = new Random(1);
  /** By pair of boxes: 1 where the first is in the second's way, -1 the other way round. */
  private readonly precedes: Int8Array;
  private readonly related: number[][];
  private readonly alike: number[][];
  private readonly slotOf: Int32Array;

  constructor(private readonly bay: YardCase) {
    const size = bay.masses.length;
    const groups = groupBy(bay.kinds.keys(), (box) => bay.kinds[box]);
    this.precedes = new Int8Array(size * size);
    this.related = range(size).map(() => []);
    this.alike = bay.kinds.map((kind) => groups.get(kind)!);
    this.slotOf = new Int32Array(size);
    bay.blockers.forEach((blockers, box) => {
      for (const other of blockers) {
        this.precedes[other * size + box] = 1;
        this.precedes[box * size + other] = -1;
        this.related[box].push(other);
        this.related[other].push(box);
      }
    });
  }

  keep(point: FrontPoint): void {
    if (point.moment < (this.best[point.rehandles]?.moment ?? Infinity) - 1e-9)
      this.best[point.rehandles] = { ...point, order: point.order.slice() };
  }

  /** The rehandles that a box causes more by being fetched after the boxes between two slots, and not before them. */
  private delay(box: number, from: number, to: number): number {
    const row = box * this.slotOf.length;
    let change = 0;
    const related = this.related[box];
    for (let at = 0; at < related.length; at++) {
      const slot = this.slotOf[related[at]];
      if (slot > from && slot < to) change += this.precedes[row + related[at]];
    }
    return change;
  }

  /** Anneals on rehandles plus `rate` times the moment. */
  anneal(start: FrontPoint, rate: number, moves: number): void {
    const { masses, heights, allows } = this.bay;
    const { random, slotOf } = this;
    const state = { ...start, order: start.order.slice() };
    const { order } = state;
    order.forEach((box, slot) => (slotOf[box] = slot));
    for (let move = 0; move < moves; move++) {
      const one = random.below(order.length);
      const other = random.pick(this.alike[one]);
      const early = Math.min(one, other);
      const late = Math.max(one, other);
      const a = order[early];
      const b = order[late];
      const rehandles = this.delay(a, early, late) - this.delay(b, early, late) + this.precedes[a * order.length + b];
      const moment = (masses[a] - masses[b]) * (heights[late] - heights[early]);
      const change = rehandles + rate * moment;
      if (a === b || (change > 0 && change > -0.45 * (1 - move / moves) * Math.log(random.next()))) continue;
      // With a referee to ask, an exchange that changes nothing is not worth the asking.
      if (allows && rehandles === 0 && Math.abs(change) < 0.02 && random.next() < 0.8) continue;
      order[early] = b;
      order[late] = a;
      if (allows && !allows(order, [early, late])) {
        [order[early], order[late]] = [a, b];
        continue;
      }
      slotOf[a] = late;
      slotOf[b] = early;
      state.rehandles += rehandles;
      state.moment += moment;
      this.keep(state);
    }
  }
}

/** The sweep's points and the present plan, each improved on the rehandles that are observed. Never worse than either. */
export function improvedFront(bay: YardCase, sweep: readonly FrontPoint[]): FrontPoint[] {
  const { masses, heights } = bay;
  const improver = new Improver(bay);
  for (const point of [pointOf(bay, Int32Array.from(masses.keys())), ...sweep]) improver.keep(point);
  const spread = (values: readonly number[]): number => Math.max(1e-3, (Math.max(...values) - Math.min(...values)) / 4);
  const kept = (): FrontPoint[] => nonInferior(improver.best.filter((point) => point !== undefined));
  for (const worth of masses.length > 1 ? EXCHANGE_RATES : []) {
    const rate = worth / (spread(masses) * spread(heights));
    const [start] = kept().sort((a, b) => a.rehandles - b.rehandles + rate * (a.moment - b.moment));
    improver.anneal(start, rate, MOVES_PER_BOX * masses.length);
  }
  return kept();
}
