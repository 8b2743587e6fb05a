import { minBy, range, sum } from '../../model/math';
import type { BoxClass } from './boxClasses';
import { dearestChoice, type Shape } from './shapes';

// Give each box a price, and let each stack take the pattern that gains most, whether or not the boxes then come out
// right. At any prices, the cargo's worth less those gains is a lower bound on the cost. The best prices are the duals
// of the linear program over patterns. It has a row for each class and each shape, so few that a plain simplex method
// ends long before HiGHS has loaded; and should it go wrong, the bound is only the weaker for it.

const MOST_PIVOTS = 300;
const TINY = 1e-7;
/** The method starts with every box left out, at this many times the cost of the dearest choice of patterns. */
const LEFT_OUT = 4;

export function worthOf(counts: readonly number[], prices: readonly number[]): number {
  let worth = 0;
  for (let at = 0; at < counts.length; at++) worth += counts[at] * prices[at];
  return worth;
}

/** A variable of the basis, with its row of the basis's inverse. */
interface Basic {
  cost: number;
  amount: number;
  inverse: number[];
}

interface Column {
  cost: number;
  entries: number[];
}

/** The pattern that would lower the cost fastest, if any would. */
function enteringColumn(shapes: readonly Shape[], duals: readonly number[]): Column | undefined {
  const classes = duals.length - shapes.length;
  const empty = { cost: 0, counts: range(classes).map(() => 0) };
  const offers = shapes.map(({ patterns }, shape) => {
    const loss = ({ cost, counts }: typeof empty): number => cost - worthOf(counts, duals) - duals[classes + shape];
    const best = minBy([empty, ...patterns], loss)!;
    const entries = [...best.counts, ...shapes.map((_, other) => Number(other === shape))];
    return { cost: best.cost, entries, loss: loss(best) };
  });
  const best = minBy(offers, ({ loss }) => loss);
  return best && best.loss < -TINY ? best : undefined;
}

/** Brings the column into the basis, in the place of the variable that it uses up first. Says whether there is one. */
function pivot(basis: Basic[], { cost, entries }: Column): boolean {
  const rates = basis.map(({ inverse }) => worthOf(entries, inverse));
  const leaving = minBy(basis.keys(), (row) => (rates[row] > TINY ? basis[row].amount / rates[row] : Infinity));
  if (leaving === undefined) return false;
  const amount = basis[leaving].amount / rates[leaving];
  const inverse = basis[leaving].inverse.map((entry) => entry / rates[leaving]);
  for (const [row, basic] of basis.entries()) {
    basic.amount -= rates[row] * amount;
    basic.inverse = basic.inverse.map((entry, at) => entry - rates[row] * inverse[at]);
  }
  basis[leaving] = { cost, amount, inverse };
  return true;
}

/** The price of a box of each class. */
export function pricesOf(classes: readonly BoxClass[], shapes: readonly Shape[]): number[] {
  const rows = range(classes.length + shapes.length);
  const leftOut = classes.map(({ members }) => ({ cost: LEFT_OUT * dearestChoice(shapes), amount: members.length }));
  const emptyStacks = shapes.map(({ alike }) => ({ cost: 0, amount: alike.length }));
  const basis = [...leftOut, ...emptyStacks].map((basic, row) => ({
    ...basic,
    inverse: rows.map((at) => Number(at === row)),
  }));
  const duals = (): number[] => rows.map((at) => sum(basis, ({ cost, inverse }) => cost * inverse[at]));
  for (let pivots = 0; pivots < MOST_PIVOTS; pivots++) {
    const column = enteringColumn(shapes, duals());
    if (!column || !pivot(basis, column)) break;
  }
  return duals().slice(0, classes.length);
}
