import { clamp } from './math';

/** A place in a table: `share` of the way from row `low` to row `high`. Beyond the table it is below 0 or above 1. */
export interface Between {
  low: number;
  high: number;
  share: number;
}

/** Where a value lies among rows whose key rises. */
export function between<T>(rows: readonly T[], value: number, keyOf: (row: T) => number): Between {
  let [low, high] = [0, rows.length - 1];
  while (high - low > 1) {
    const middle = (low + high) >> 1;
    if (keyOf(rows[middle]) < value) low = middle;
    else high = middle;
  }
  const step = keyOf(rows[high]) - keyOf(rows[low]);
  return { low, high, share: step ? (value - keyOf(rows[low])) / step : 0 };
}

/** The nearest place inside the table. */
export const inside = (place: Between): Between => ({ ...place, share: clamp(place.share, 0, 1) });

export const mix = (low: number, high: number, share: number): number => low + share * (high - low);

export const readAt = <T>(rows: readonly T[], { low, high, share }: Between, column: (row: T) => number): number =>
  mix(column(rows[low]), column(rows[high]), share);

export const itself = (value: number): number => value;
