/**
 * The cheapest way to give each row its own column, by shortest augmenting paths. `cost` is size by size, row after
 * row; a forbidden pair costs Infinity. `prices` may be those left by a similar problem, which saves most of the work.
 * Returns the row for each column.
 */
export function assign(cost: Float64Array, size: number, prices: Float64Array = new Float64Array(size)): Int32Array {
  const rowOf = new Int32Array(size).fill(-1);
  const columnOf = new Int32Array(size).fill(-1);
  const distance = new Float64Array(size);
  const reachedFrom = new Int32Array(size);
  /** Columns, with those that the path has passed at the front. */
  const columns = Int32Array.from(rowOf.keys());

  for (let start = 0; start < size; start++) {
    distance.fill(Infinity);
    let row = start;
    let offset = 0;
    let passed = 0;
    let column: number;
    for (;;) {
      let nearest = passed;
      let least = Infinity;
      for (let at = passed; at < size; at++) {
        const next = columns[at];
        const through = offset + cost[row * size + next] - prices[next];
        if (through < distance[next]) {
          distance[next] = through;
          reachedFrom[next] = row;
        }
        if (distance[next] < least || (distance[next] === least && rowOf[next] < 0)) {
          least = distance[next];
          nearest = at;
        }
      }
      column = columns[nearest];
      columns[nearest] = columns[passed];
      columns[passed++] = column;
      row = rowOf[column];
      if (row < 0) break;
      offset = least - cost[row * size + column] + prices[column];
    }
    for (let at = 0; at < passed; at++) prices[columns[at]] += distance[columns[at]] - distance[column];
    while (column >= 0) {
      const from = reachedFrom[column];
      const given = columnOf[from];
      rowOf[column] = from;
      columnOf[from] = column;
      column = given;
    }
  }
  return rowOf;
}
