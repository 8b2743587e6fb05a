import { groupBy, range, sum } from '../../model/math';
import { Random } from '../../model/random';
import { assign } from './assignment';
import { assignWithin } from './constrained';
import { keepsFloor, pointOf, presentOrder, ROUNDING, type FrontPoint, type Order, type YardCase } from './yardCase';
import { Loading } from './loading';
import { expectedAt } from './rehandles';

/** Table 2 of the paper: the weight of rehandles, where that of GM is the rest of 2. */
export const PAPER_WEIGHTS = [...range(39).map((step) => 0.05 * step), 1.93, 1.96, 1.99, 1.9999, 2];
/** How often the slots of a kind are dealt into hands for one weight, at most. */
const MOST_DEALS = 4;
/** Shared among the kinds for one weight of [PG]. A branch takes about the cube of its size. */
const BRANCHING_WORK = 600_000;

type Cost = (box: number, slot: number) => number;

/** Equation 4. A loss of height stands for the gain in GM, from which it differs by a constant. */
export function weightedCost({ masses, heights, blockers }: YardCase, weight: number): Cost {
  const total = sum(masses, (mass) => mass) || 1;
  return (box, slot) =>
    weight * expectedAt(blockers[box].length, slot, masses.length) +
    ((2 - weight) * heights[slot] * masses[box]) / total;
}

/** Splits an assignment into the rings of boxes that take each other's places. Each can be carried out by itself. */
function ringsOf(rows: Int32Array): number[][] {
  const seen = new Set<number>();
  return [...rows.keys()].flatMap((first) => {
    const ring: number[] = [];
    for (let column = first; !seen.has(column); column = rows[column]) {
      seen.add(column);
      ring.push(column);
    }
    return ring.length > 1 ? [ring] : [];
  });
}

/** The search for the best order at one weight. */
class Assigner {
  /** Every order that it has passed through. Each keeps the rules of the stacks. */
  private readonly trail: Order[];
  private readonly loading: Loading;

  constructor(
    private readonly yard: YardCase,
    private readonly cost: Cost,
    start: Order,
  ) {
    this.loading = new Loading(yard, start);
    this.trail = [start];
  }

  /** A figure for each box of these slots in each of the slots. */
  private table(slots: readonly number[], figure: Cost): Float64Array {
    const table = new Float64Array(slots.length ** 2);
    for (let row = 0; row < slots.length; row++) {
      const box = this.loading.order[slots[row]];
      for (let column = 0; column < slots.length; column++)
        table[row * slots.length + column] = figure(box, slots[column]);
    }
    return table;
  }

  /** Problem [P], or with a GM floor [PG], for these slots with the others as they stand. */
  private solve(slots: readonly number[], cost: Float64Array, branches: number, prices?: Float64Array): Int32Array {
    const { masses, heights, mostMoment } = this.yard;
    const size = slots.length;
    if (mostMoment === undefined) return assign(cost, size, prices);
    const { order, moment } = this.loading;
    const momentAt: Cost = (box, slot) => masses[box] * heights[slot];
    const budget = sum(slots, (slot) => momentAt(order[slot], slot)) + Math.max(0, mostMoment - moment);
    const rows = assignWithin({ size, cost, load: this.table(slots, momentAt), budget }, branches);
    return rows ?? Int32Array.from(slots.keys());
  }

  /** Carries out an assignment: whole if the rules allow, and otherwise ring by ring. Tells whether anything was gained. */
  private carryOut(slots: readonly number[], rows: Int32Array): boolean {
    const { loading, cost } = this;
    const boxes = Array.from(rows, (row) => loading.order[slots[row]]);
    const tryColumns = (columns: number[]): boolean => {
      const gain = sum(columns, (at) => cost(loading.order[slots[at]], slots[at]) - cost(boxes[at], slots[at]));
      const [to, moved] = [columns.map((at) => slots[at]), columns.map((at) => boxes[at])];
      if (gain < ROUNDING ** 2 || !loading.tryMove(to, moved)) return false;
      this.trail.push(loading.order.slice());
      return true;
    };
    const rings = ringsOf(rows);
    return (rings.length > 1 && tryColumns(rings.flat())) || rings.filter(tryColumns).length > 0;
  }

  /** As the paper does: all the slots of a kind at once. The `prices` of the weight before save most of the work. */
  assignKind(slots: readonly number[], branches: number, prices: Float64Array): void {
    this.carryOut(slots, this.solve(slots, this.table(slots, this.cost), branches, prices));
  }

  /**
   * For slots that are each in another stack. Whether a box may stand in one then depends on none of the others, so
   * the ship's rules are forbidden pairs of the assignment. Only pairs that are chosen are looked into.
   */
  assignHand(slots: readonly number[]): boolean {
    const { loading } = this;
    const cost = this.table(slots, this.cost);
    const lookedInto = new Set<number>();
    for (;;) {
      const rows = this.solve(slots, cost, 1);
      let isLegal = true;
      for (const [column, row] of rows.entries()) {
        const pair = row * slots.length + column;
        if (lookedInto.has(pair)) continue;
        lookedInto.add(pair);
        if (loading.suits(loading.order[slots[row]], slots[column])) continue;
        cost[pair] = Infinity;
        isLegal = false;
      }
      if (isLegal) return this.carryOut(slots, rows);
    }
  }

  /** The last order, or, where that breaks a limit of the whole ship, one on the way to it that does not. */
  result(): Order {
    const { trail } = this;
    let [allowed, refused] = [0, trail.length];
    for (let next = refused - 1; next > allowed; next = (allowed + refused) >> 1) {
      if (this.yard.rules?.allowsShip(trail[next]) ?? true) allowed = next;
      else refused = next;
    }
    return trail[allowed];
  }
}

/** Deals slots at random into hands, none of which has two slots of one stack. */
function handsOf(slots: readonly number[], stacks: readonly number[], random: Random): number[][] {
  const hands: number[][] = [];
  for (const ofStack of groupBy(random.shuffled(slots), (slot) => stacks[slot]).values())
    ofStack.forEach((slot, hand) => (hands[hand] ??= []).push(slot));
  return hands.filter(({ length }) => length > 1);
}

/**
 * The paper's method: for each weight, the assignment that is best for expected rehandles and GM together. It begins
 * with GM alone, which reaches a floor if anything does, and each weight goes on from the one before.
 */
export function weightedSweep(yard: YardCase): FrontPoint[] {
  const { kinds, rules } = yard;
  const groups = [...groupBy(kinds.keys(), (box) => kinds[box]).values()].filter(({ length }) => length > 1);
  const branches = Math.ceil(BRANCHING_WORK / sum(groups, ({ length }) => Math.max(10, length) ** 3));
  const random = new Random(1);
  const prices = groups.map(({ length }) => new Float64Array(length));
  let order = presentOrder(yard);
  const points = PAPER_WEIGHTS.map((weight) => {
    const assigner = new Assigner(yard, weightedCost(yard, weight), order);
    for (const [kind, slots] of groups.entries()) {
      assigner.assignKind(slots, branches, prices[kind]);
      for (let deal = 0; rules && deal < MOST_DEALS; deal++) {
        const gained = handsOf(slots, rules.stacks, random).filter((hand) => assigner.assignHand(hand));
        if (weight > 0 && !gained.length) break;
      }
    }
    order = assigner.result();
    return pointOf(yard, order);
  });
  return points.filter(({ moment }) => keepsFloor(yard, moment));
}
