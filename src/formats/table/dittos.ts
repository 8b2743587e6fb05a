import { contentOf } from './cells';
import type { Field } from './fields';
import type { Layout } from './layout';
import type { Line } from './tables';

const DITTO = /^("|''|”|〃|-"-|-?do\.?-?|ditto|idem|same( as above)?|as above|同上)$/i;

/** A port that is written only where it changes. */
export function isGrouped({ at, table }: Layout, field: Field): boolean {
  const cells = at[field] ? table.lines.map((line) => contentOf(line.cells[at[field]![0]])) : [];
  const filled = cells.filter(Boolean);
  return (
    filled.length < cells.length &&
    filled.every((text, index) => text !== filled[index - 1]) &&
    (filled.length <= cells.length / 2 || new Set(filled).size === filled.length)
  );
}

/** A ditto mark, and a gap in a column that is `carried` down, stand for the cell above. */
export function withDittos(line: Line, above: Line | undefined, carried: ReadonlySet<number | undefined>): Line {
  if (!above) return line;
  const repeats = (column: number): boolean => {
    const value = line.cells[column] ?? '';
    return carried.has(column) && !contentOf(value)
      ? Boolean(above.cells[column])
      : typeof value === 'string' && DITTO.test(value);
  };
  if (!above.cells.some((_, column) => repeats(column))) return line;
  const width = Math.max(line.cells.length, above.cells.length);
  return {
    ...line,
    cells: Array.from(
      { length: width },
      (_, column) => (repeats(column) ? above.cells[column] : line.cells[column]) ?? '',
    ),
  };
}
