import { between, readAt } from '../../model/between';
import { groupBy } from '../../model/math';

/** A table that is given for several trims: one member of the family for each, by rising trim. */
export type Family<T> = { trim: number; rows: T[] }[];

export function familyOf<T extends { trim: number }>(rows: readonly T[], keyOf: (row: T) => number): Family<T> {
  return [...groupBy(rows, ({ trim }) => trim + 0)]
    .map(([trim, members]) => ({ trim, rows: members.toSorted((a, b) => keyOf(a) - keyOf(b)) }))
    .sort((a, b) => a.trim - b.trim);
}

/** Linear between the rows and beyond them. */
export const lookUp = <T>(
  rows: readonly T[],
  key: number,
  keyOf: (row: T) => number,
  column: (row: T) => number,
): number => readAt(rows, between(rows, key, keyOf), column);
