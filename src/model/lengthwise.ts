import { clamp } from './math';

/** The share of a weight that one length of the hull bears. */
export interface Share {
  section: number;
  share: number;
}

/**
 * Shares out a weight over the lengths between rising `edges`. It lies on its span as a trapezium with its centre at
 * `x`, or as near to that as a trapezium's can be. What lies beyond the edges goes to the ends.
 */
export function sharesOver(edges: readonly number[], x: number, [from, to]: readonly number[] = [x, x]): Share[] {
  const length = to - from;
  const skew = length > 0 ? clamp((6 * (x - (from + to) / 2)) / length, -1, 1) : 0;
  const aftOf = (edge: number): number => {
    if (edge === 0 || edge === edges.length - 1) return Math.sign(edge);
    const along = length > 0 ? clamp((edges[edge] - from) / length, 0, 1) : Number(edges[edge] >= x);
    return along + skew * along * (along - 1);
  };
  return edges
    .slice(1)
    .map((_, section) => ({ section, share: aftOf(section + 1) - aftOf(section) }))
    .filter(({ share }) => share > 0);
}
