export { clamp, range, uniq as unique } from 'es-toolkit';

// The helpers below differ from the library's: they take any iterable, keep keys of any type, or hold them weakly.

export const radians = (angle: number): number => (angle * Math.PI) / 180;
export const degrees = (angle: number): number => (angle * 180) / Math.PI;

/** Never gives -0, which JSON would not bring back. */
export const round = (value: number, digits = 0): number => Math.round(value * 10 ** digits) / 10 ** digits + 0;

export function sum<T>(items: Iterable<T>, of: (item: T) => number): number {
  let total = 0;
  for (const item of items) total += of(item);
  return total;
}

export function maxOf<T>(items: Iterable<T>, of: (item: T) => number, floor = -Infinity): number {
  let most = floor;
  for (const item of items) most = Math.max(most, of(item));
  return most;
}

export const minOf = <T>(items: Iterable<T>, of: (item: T) => number, ceiling = Infinity): number =>
  -maxOf(items, (item) => -of(item), -ceiling);

export function minBy<T>(items: Iterable<T>, score: (item: T) => number): T | undefined {
  let best: T | undefined;
  let least = Infinity;
  for (const item of items) {
    const value = score(item);
    if (value < least) [best, least] = [item, value];
  }
  return best;
}

export function groupBy<T, K>(items: Iterable<T>, keyOf: (item: T) => K): Map<K, T[]> {
  const groups = new Map<K, T[]>();
  for (const item of items) {
    const key = keyOf(item);
    const group = groups.get(key);
    if (group) group.push(item);
    else groups.set(key, [item]);
  }
  return groups;
}

/** Linear between the points, level beyond them. `points` rise in x. */
export function interpolate(points: readonly (readonly [number, number])[], x: number): number {
  const upper = points.findIndex(([at]) => at >= x);
  if (upper <= 0) return points.at(upper)![1];
  const [[x0, y0], [x1, y1]] = [points[upper - 1], points[upper]];
  return y0 + ((y1 - y0) * (x - x0)) / (x1 - x0);
}

/** Caches a function of one immutable object for as long as that object lives. */
export function memoize<K extends object, V>(compute: (key: K) => V): (key: K) => V {
  const cache = new WeakMap<K, V>();
  return (key) => {
    if (!cache.has(key)) cache.set(key, compute(key));
    return cache.get(key)!;
  };
}
