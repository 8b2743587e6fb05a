/** A table as one typed array for each field, which is quick to read and passes between threads as it is. */
export type Columns<Real extends string, Whole extends string = never> = Record<Real, Float64Array> &
  Record<Whole, Int32Array>;

export function columns<Real extends string, Whole extends string = never>(
  rows: readonly NoInfer<Record<Real | Whole, number>>[],
  reals: readonly Real[],
  wholes: readonly Whole[] = [],
): Columns<Real, Whole> {
  const filled = <Column extends Float64Array | Int32Array>(column: Column, name: Real | Whole): Column => {
    for (let row = 0; row < rows.length; row++) column[row] = rows[row][name];
    return column;
  };
  return Object.fromEntries([
    ...reals.map((name) => [name, filled(new Float64Array(rows.length), name)]),
    ...wholes.map((name) => [name, filled(new Int32Array(rows.length), name)]),
  ]);
}
