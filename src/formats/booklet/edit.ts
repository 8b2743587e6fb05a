import type { Booklet, BookletTable, Ship } from '../../model/types';
import { FileError } from '../fileError';
import { cellsIn } from './blocks';
import { rowsOfText, withBooklet } from './hull';
import { itemIn, readParticulars, type Item } from './particulars';
import { readBooklet, withPages } from './reader';
import { shownTables } from './shown';
import { TABLE_NAMES } from './tables';

// What the ship editor does with a booklet.

export type ShownTables = Required<Booklet>;

/** The tables that she came with, and those that have been changed since. The rest only show what she has. */
function givenIn(ship: Ship, tables: ShownTables): Booklet {
  const shown = shownTables(ship);
  const given = TABLE_NAMES.filter((table) => ship.booklet?.[table] !== undefined || tables[table] !== shown[table]);
  return Object.fromEntries(
    given.filter((table) => rowsOfText(table, tables[table]).length).map((table) => [table, tables[table]]),
  );
}

export function withTables(ship: Ship, tables: ShownTables, keepBays: boolean): ReturnType<typeof withBooklet> {
  const shown = shownTables(ship);
  const changed = TABLE_NAMES.filter((table) => tables[table] !== shown[table]);
  if (!changed.length && !(ship.booklet && keepBays)) return { ship, notes: [] };
  // A table that was only shown and has been emptied is taken away like one of her booklet's.
  const former = { ...Object.fromEntries(changed.map((table) => [table, shown[table]])), ...ship.booklet };
  return withBooklet({ ...ship, booklet: former }, givenIn(ship, tables), keepBays);
}

/** Sorts whatever was pasted into the tables that its headings name. */
export function withPasted(
  ship: Ship,
  tables: ShownTables,
  text: string,
): { tables: ShownTables; taken: BookletTable[]; notes: string[] } {
  const pages = readBooklet([{ name: '', rows: cellsIn(text) }], '');
  if (!pages)
    throw new FileError('No headings of a booklet were found in this. Paste it into the box of its table instead.');
  const { booklet, notes } = withPages(givenIn(ship, tables), pages);
  const taken = TABLE_NAMES.filter((table) => booklet[table] !== undefined && booklet[table] !== tables[table]);
  return { tables: { ...tables, ...booklet }, taken, notes };
}

/** Undefined while the text cannot be read, too. */
export function particularIn({ particulars }: ShownTables, item: Item): number | undefined {
  try {
    return readParticulars(rowsOfText('particulars', particulars))[item];
  } catch {
    return undefined;
  }
}

export function withPerpendiculars(
  tables: ShownTables,
  aftX: number | undefined,
  length: number | undefined,
): ShownTables {
  const others = cellsIn(tables.particulars).filter(
    ([name]) => !['aftX', 'length'].includes(itemIn(String(name)) ?? ''),
  );
  const lines = [
    ['Aft perpendicular at', aftX],
    ['Length between perpendiculars', length],
  ].filter(([, value]) => value !== undefined);
  return { ...tables, particulars: [...others, ...lines].map((cells) => cells.join('\t')).join('\n') };
}
