import { meanBy } from 'es-toolkit';
import { sum } from '../../model/math';

export type Pair = readonly [x: number, y: number];

export interface Line {
  slope: number;
  intercept: number;
  /** The correlation, whose square is the share of the variance that the line explains. */
  correlation: number;
}

/** Least squares. Undefined for fewer than three pairs, or where x or y never varies. */
export function fitLine(pairs: readonly Pair[]): Line | undefined {
  const meanX = meanBy(pairs, ([x]) => x);
  const meanY = meanBy(pairs, ([, y]) => y);
  const xx = sum(pairs, ([x]) => (x - meanX) ** 2);
  const yy = sum(pairs, ([, y]) => (y - meanY) ** 2);
  const xy = sum(pairs, ([x, y]) => (x - meanX) * (y - meanY));
  if (pairs.length < 3 || Math.min(xx, yy) < 1e-18) return undefined;
  return { slope: xy / xx, intercept: meanY - (xy / xx) * meanX, correlation: xy / Math.sqrt(xx * yy) };
}

/** A row of the paper's table 1. */
export interface WeightEstimate {
  rehandles: number;
  gm: number;
  /** The share of the variance that these weights explain, from a half up. */
  proportion: number;
}

/**
 * The weights that a plan implies: the first principal component of each box's expected rehandles and share of GM.
 * Of two standardised figures it always has equal parts, so only the sign and the proportion tell of the plan.
 */
export function estimateWeights(boxes: readonly Pair[]): WeightEstimate | undefined {
  const line = fitLine(boxes);
  return (
    line && {
      rehandles: Math.SQRT1_2,
      gm: line.correlation > 0 ? Math.SQRT1_2 : -Math.SQRT1_2,
      proportion: (1 + Math.abs(line.correlation)) / 2,
    }
  );
}
