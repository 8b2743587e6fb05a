import { groupBy, maxOf, sum } from '../../model/math';
import type { BoxClass } from './boxClasses';
import type { Location } from './location';
import { patternsOf, type Pattern } from './patterns';

const MOST_PATTERNS = 20_000;
const MOST_STEPS = 1e6;

/** Stacks of one shape, and the patterns that each of them can take. */
export interface Shape {
  alike: number[];
  patterns: Pattern[];
}

/** Undefined where there are too many patterns. `mostWaste` is what a better plan can spend beyond the counting bound. */
export function shapesOf(
  { stacks, weights }: Location,
  classes: readonly BoxClass[],
  mostWaste: number,
): Shape[] | undefined {
  const limits = { mostWaste, steps: MOST_STEPS };
  const shapes: Shape[] = [];
  for (const alike of groupBy(stacks.keys(), (stack) => JSON.stringify({ ...stacks[stack], index: 0 })).values()) {
    const patterns = patternsOf(stacks[alike[0]], classes, weights, limits);
    if (!patterns) return undefined;
    shapes.push({ alike, patterns });
  }
  return sum(shapes, ({ patterns }) => patterns.length) > MOST_PATTERNS ? undefined : shapes;
}

/** No choice of patterns costs more. */
export const dearestChoice = (shapes: readonly Shape[]): number =>
  sum(shapes, ({ alike, patterns }) => alike.length * maxOf(patterns, ({ cost }) => cost, 0));
