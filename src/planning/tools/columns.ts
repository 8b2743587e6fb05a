/** A table as one typed array for each field, which is quick to read and passes between threads as it is. */
export type Columns<Real extends string, Whole extends string = never> = Record<Real, Float64Array> &
  Record<Whole, Int32Array>;

export function columns<Real extends string, Whole extends string = never>(
  rows: readonly NoInfer<Record<Real | Whole, number>>[],
  reals: readonly Real[],
  wholes: readonly Whole[] = [],
): Columns<Real, Whole> {
  return Object.fromEntries([
    ...reals.map((name) => [name, Float64Array.from(rows, (row) => row[name])]),
    ...wholes.map((name) => [name, Int32Array.from(rows, (row) => row[name])]),
  ]);
}
