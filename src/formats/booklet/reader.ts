import { meanBy } from 'es-toolkit';
import { sum } from '../../model/math';
import type { Booklet, BookletTable } from '../../model/types';
import { FileError } from '../fileError';
import { stemOf } from '../source';
import type { Sheet } from '../table/grid';
import { textOf } from '../table/cells';
import { isLoadList } from '../table/sheets';
import { blocksIn, cellsIn, textOfBlocks, type Block } from './blocks';
import { readAngles, readRequiredGm, readWindage } from './byDraft';
import { readCrossCurves } from './crossCurves';
import { readHydrostatics } from './hydrostatics';
import { readLightship } from './lightship';
import { itemIn, readParticulars } from './particulars';
import { rowsIn, type Row } from './rows';
import { limitsIn, readBonjean } from './strength';
import { DECK_EDGE, FLOODING, TABLE_NAMES, TABLES } from './tables';
import { readTankTables, soundedTank, tankKey } from './tanks';

/** The tables in one file. */
export interface BookletPages {
  blocks: Block[];
  notes: string[];
}

const MOST_LINES = 30_000;
const byTrim = (row: Row): string[] => [`${row.trim}`];
const whole = (): string[] => [''];

/** For each table, what reads it, and what one of its lines is about: a later file replaces just that. */
const READERS: Record<BookletTable, [read: (rows: Row[]) => unknown, subjects: (row: Row) => string[]]> = {
  particulars: [readParticulars, (row) => [itemIn(row.text('item')) ?? row.text('item')]],
  hydrostatics: [readHydrostatics, byTrim],
  lightship: [readLightship, whole],
  tanks: [(rows) => readTankTables(rows, []), (row) => [tankKey(row.text('tank') || row.text('name'))]],
  soundings: [(rows) => readTankTables([], rows), (row) => [tankKey(soundedTank(row))]],
  crossCurves: [readCrossCurves, byTrim],
  requiredGm: [readRequiredGm, whole],
  floodingAngles: [readAngles, byTrim],
  deckEdgeAngles: [readAngles, byTrim],
  windage: [readWindage, whole],
  bonjean: [readBonjean, whole],
  strengthLimits: [
    (rows) => rows.flatMap(limitsIn),
    (row) => limitsIn(row).map(({ waters, limit }) => `${waters} ${limit}`),
  ],
};

const blocksOf = (table: BookletTable, blocks: readonly Block[]): Block[] =>
  blocks.filter(({ tables }) => tables.includes(table));
const storedBlocks = (table: BookletTable, booklet: Booklet): Block[] =>
  blocksIn(cellsIn(booklet[table] ?? ''), { known: table });

const wordsOver = ({ headings, lines }: Block): string => [...headings, ...lines[0].titles].join(' ').toLowerCase();
const isUnnamed = (block: Block): boolean => !FLOODING.test(wordsOver(block)) && !DECK_EDGE.test(wordsOver(block));

/** The two tables of angles may have the same headings, and then a title tells them apart. */
function titled(block: Block): Block {
  if (isUnnamed(block)) return block;
  const tables = block.tables.filter(
    (table) =>
      (table !== 'floodingAngles' || FLOODING.test(wordsOver(block))) &&
      (table !== 'deckEdgeAngles' || DECK_EDGE.test(wordsOver(block))),
  );
  return { ...block, tables };
}

const itemsIn = (block: Block): number =>
  rowsIn('particulars', [block]).filter((row) => itemIn(row.text('item'))).length;

function blocksOn({ name, rows }: Sheet, file: string): Block[] {
  const reading = { title: name || stemOf(file), sheet: name };
  const headed = blocksIn(rows, reading).filter((block) => block.tables.join() !== 'particulars' || itemsIn(block));
  const empty = headed.length > 0 && headed.every(({ lines }) => !lines.length);
  if (empty)
    throw new FileError(
      `there is nothing under the headings (${TABLES[headed[0].tables[0]].title})`,
      name && `sheet ${name}`,
    );
  if (headed.length) return headed.filter(({ lines }) => lines.length).map(titled);
  // Her main figures often come without headings.
  const listed = rows.slice(0, 100).filter(([item]) => itemIn(textOf(item))).length > 1;
  return listed ? blocksIn(rows, { ...reading, known: 'particulars' }) : [];
}

/** Undefined where the sheets hold no table of a booklet. A table that cannot be read is an error now, with its place. */
export function readBooklet(sheets: readonly Sheet[], file: string): BookletPages | undefined {
  if (isLoadList(sheets)) return undefined;
  const bySheet = sheets.map((sheet) => blocksOn(sheet, file));
  const blocks = bySheet.flat();
  const others = sheets.filter(({ rows }, index) => !bySheet[index].length && rows.length > 1);
  if (!blocks.length) return undefined;
  if (sum(blocks, ({ lines }) => lines.length) > MOST_LINES)
    throw new FileError(`its tables have more than ${MOST_LINES} lines`);
  for (const table of TABLE_NAMES) {
    const rows = rowsIn(table, blocksOf(table, blocks));
    if (rows.length) READERS[table][0](rows);
  }
  return { blocks, notes: others.map(({ name }) => `sheet ${name} is no table that Bayplan knows, and is left out`) };
}

function withTable(booklet: Booklet, table: BookletTable, blocks: readonly Block[]): Booklet {
  const [, subjectsOf] = READERS[table];
  const subjects = new Set(rowsIn(table, blocks).flatMap(subjectsOf));
  const former = storedBlocks(table, booklet);
  const staying = new Set(
    rowsIn(table, former)
      .filter((row) => subjectsOf(row).some((subject) => !subjects.has(subject)))
      .map(({ line }) => line),
  );
  const kept = former.map((block) => ({ ...block, lines: block.lines.filter((line) => staying.has(line)) }));
  return { ...booklet, [table]: textOfBlocks([...kept, ...blocks]) };
}

function meanAngle(blocks: readonly Block[]): number {
  const rows = rowsIn('floodingAngles', blocks);
  return meanBy(rows, (row) => row.number('angle'));
}

/** Angles that nothing names go where a table is lacking. Of two such tables the lower is the deck edge's. */
function withUnnamedAngles(booklet: Booklet, block: Block): Booklet {
  const flooding = storedBlocks('floodingAngles', booklet);
  if (!flooding.length) return withTable(booklet, 'floodingAngles', [block]);
  if (booklet.deckEdgeAngles)
    throw new FileError('its heading must say whether these are flooding or deck-edge angles');
  return flooding.every(isUnnamed) && meanAngle(flooding) < meanAngle([block])
    ? { ...booklet, deckEdgeAngles: booklet.floodingAngles, floodingAngles: textOfBlocks([block]) }
    : withTable(booklet, 'deckEdgeAngles', [block]);
}

export function withPages(booklet: Booklet, { blocks, notes }: BookletPages): { booklet: Booklet; notes: string[] } {
  const unnamed = blocksOf('floodingAngles', blocks).filter(isUnnamed);
  const named = blocks.map((block) =>
    unnamed.includes(block) ? { ...block, tables: block.tables.filter((table) => !table.endsWith('Angles')) } : block,
  );
  let next = booklet;
  for (const table of TABLE_NAMES)
    if (blocksOf(table, named).length) next = withTable(next, table, blocksOf(table, named));
  const doubt =
    "it does not say which angles it holds: they are taken as flooding angles, or as the deck edge's if they are the lower of two tables";
  return { booklet: unnamed.reduce(withUnnamedAngles, next), notes: [...notes, ...(unnamed.length ? [doubt] : [])] };
}
