import { minBy, sum } from '../../model/math';
import { assign } from './assignment';
import { ROUNDING } from './yardCase';

/** An assignment problem with one more constraint: the loads of the chosen pairs add up to at most `budget`. */
export interface Constrained {
  size: number;
  /** Both size by size, row after row. A forbidden pair costs Infinity. */
  cost: Float64Array;
  load: Float64Array;
  budget: number;
}

interface Solution {
  /** The row for each column. */
  rows: Int32Array;
  cost: number;
  load: number;
}

/** A part of the search, in which some pairs are forbidden. */
interface Branch {
  forbidden: Uint8Array;
  bound: number;
}

/** Stands for Infinity, so that a branch without any assignment still gives an answer, which can be told by its pairs. */
const PROHIBITIVE = 1e7;

/** The best assignment for a mix of cost and load; undefined where the forbidden pairs leave none. */
function bestFor(problem: Constrained, { forbidden }: Branch, ofCost: number, ofLoad: number): Solution | undefined {
  const { size, cost, load } = problem;
  const mixed = new Float64Array(size * size);
  for (let pair = 0; pair < mixed.length; pair++)
    mixed[pair] = forbidden[pair] ? PROHIBITIVE : ofCost * cost[pair] + ofLoad * load[pair];
  const rows = assign(mixed, size);
  const pairs = rows.map((row, column) => row * size + column);
  if (pairs.some((pair) => forbidden[pair])) return undefined;
  return { rows, cost: sum(pairs, (pair) => cost[pair]), load: sum(pairs, (pair) => load[pair]) };
}

/**
 * Puts a price on load, and moves it until two assignments tie, one within the budget and one over it. No assignment
 * within the budget costs less than the line between them. Without `over`, `within` is the branch's optimum.
 */
function relax(problem: Constrained, branch: Branch): { within: Solution; over?: Solution; bound: number } | undefined {
  const fits = ({ load }: Solution): boolean => load <= problem.budget + ROUNDING;
  let over = bestFor(problem, branch, 1, 0);
  if (!over || fits(over)) return over && { within: over, bound: over.cost };
  let within = bestFor(problem, branch, 0, 1)!;
  if (!fits(within)) return undefined;
  for (;;) {
    const price = Math.max(0, (within.cost - over.cost) / (over.load - within.load));
    const priced = ({ cost, load }: Solution): number => cost + price * (load - problem.budget);
    const next = bestFor(problem, branch, 1 / (1 + price), price / (1 + price));
    if (!next || priced(next) > priced(within) - ROUNDING) return { within, over, bound: priced(within) };
    if (fits(next)) within = next;
    else over = next;
  }
}

/** Two branches: one without the pair, and one that must have it. */
function split({ forbidden, bound }: Branch, size: number, row: number, column: number): Branch[] {
  const [without, having] = [forbidden.slice(), forbidden.slice()];
  without[row * size + column] = 1;
  for (let other = 0; other < size; other++) if (other !== row) having[other * size + column] = 1;
  return [without, having].map((pairs) => ({ forbidden: pairs, bound }));
}

/**
 * Imai's problem [PG], by branch and bound. Returns the row for each column: the optimum, unless `mostBranches` cuts
 * the search short. Undefined where no assignment keeps the budget.
 */
export function assignWithin(problem: Constrained, mostBranches = Infinity): Int32Array | undefined {
  const { size, cost, load } = problem;
  const open: Branch[] = [{ forbidden: Uint8Array.from(cost, (each) => Number(each === Infinity)), bound: -Infinity }];
  let best: Solution | undefined;
  const mayImprove = (bound: number): boolean => !best || bound < best.cost - ROUNDING;
  for (let count = 0; count < mostBranches && open.length; count++) {
    const branch = open.sort((a, b) => b.bound - a.bound).pop()!;
    if (!mayImprove(branch.bound)) break;
    const relaxed = relax(problem, branch);
    if (!relaxed) continue;
    const { within, over, bound } = relaxed;
    if (mayImprove(within.cost)) best = within;
    if (!over || !mayImprove(bound)) continue;
    const loadIn = ({ rows }: Solution, column: number): number => load[rows[column] * size + column];
    const column = minBy(over.rows.keys(), (each) => loadIn(within, each) - loadIn(over, each))!;
    open.push(...split({ ...branch, bound }, size, over.rows[column], column));
  }
  return best?.rows;
}
