import type { BookletTable } from '../../model/types';
import { parseText, type Value } from '../table/grid';
import { parseNumber, textOf } from '../table/cells';
import { isUnit, parseHeading, withUnit, type Heading } from './heading';
import { TABLE_NAMES, TABLES } from './tables';

export interface Line {
  cells: string[];
  place: string;
  /** The titles over it, the nearest last. They may name a trim, a tank or the harbour. */
  titles: string[];
}

/** One row of headings, and the lines under it. */
export interface Block {
  /** The tables that it can be: a hydrostatic table may hold cross curves too. */
  tables: BookletTable[];
  headings: string[];
  lines: Line[];
}

const ROWS_SEARCHED = 40;
const CARGO_HEADING = /^(container|cntr|pod|pol|iso|slot)( ?(no\.?|number|id|code|type))?$/i;
/** Where a block fits the first of a pair, it is not the second. */
const RIVALS: [BookletTable, BookletTable][] = [
  ['soundings', 'tanks'],
  ['soundings', 'lightship'],
  ['tanks', 'lightship'],
  ['bonjean', 'crossCurves'],
];

export const isFigure = (cell: string): boolean => (parseNumber(cell, '.') ?? parseNumber(cell, ',')) !== undefined;

export const columnsFor = (table: BookletTable, headings: readonly Heading[], name: string): number[] =>
  [...headings.keys()].filter((column) => TABLES[table].columns[name][0].test(headings[column].name));

function tablesUnder(cells: readonly string[], titles: readonly string[]): BookletTable[] {
  const headings = cells.map(parseHeading);
  const stepped = headings.filter(({ step }) => step !== undefined).length;
  const steps = 2 * stepped >= cells.filter(Boolean).length ? stepped : 0;
  const fitting = TABLE_NAMES.filter((table) =>
    TABLES[table].fits((...names) => names.some((name) => columnsFor(table, headings, name).length), steps),
  );
  if (fitting.includes('lightship') && titles.some((title) => /light.?(ship|weight)/i.test(title)))
    return ['lightship'];
  return fitting.filter((table) => !RIVALS.some(([first, second]) => second === table && fitting.includes(first)));
}

function isHeadingOf(table: BookletTable, cells: readonly string[]): boolean {
  const headings = cells.map(parseHeading);
  const known = Object.keys(TABLES[table].columns).filter((name) => columnsFor(table, headings, name).length);
  return (
    known.length > 1 ||
    (known.length > 0 &&
      headings.filter(({ step }) => step !== undefined).length > 1 &&
      /^(bonjean|crossCurves)$/.test(table))
  );
}

const isTitle = (filled: readonly string[]): boolean =>
  filled.length === 1 ? !isFigure(filled[0]) : filled.length <= 3 && /^(trim|tank) ?[:=]?$/i.test(filled[0]);

interface Reading {
  /** The name of the file or the sheet, which counts as a title. */
  title?: string;
  sheet?: string;
  /** The table that the rows are said to be. It then needs no headings. */
  known?: BookletTable;
}

/** Cuts rows into blocks. One sheet may hold several tables, or one table over several pages. */
export function blocksIn(rows: readonly Value[][], { title, sheet, known }: Reading): Block[] {
  const blocks: Block[] = [];
  const standing = title ? [title] : [];
  let titles = standing;
  let afterLine = false;
  for (const [index, row] of rows.entries()) {
    if (!blocks.length && !known && index >= ROWS_SEARCHED) break;
    const cells = row.map((value) => textOf(value).replace(/\s+/g, ' '));
    const filled = cells.filter(Boolean);
    if (!filled.length || /^(totals?|sum)\b/i.test(filled[0])) continue;
    const worded = filled.length > 1 && !isFigure(filled[0]);
    if (worded && !known && !blocks.length && cells.some((cell) => CARGO_HEADING.test(cell))) break;
    const tables = !worded ? [] : known ? [known].filter(() => isHeadingOf(known, cells)) : tablesUnder(cells, titles);
    const block = blocks.at(-1);
    if (tables.length) {
      blocks.push({ tables, headings: cells, lines: [] });
    } else if (block && !block.lines.length && filled.every(isUnit)) {
      block.headings = block.headings.map((heading, column) => withUnit(heading, cells[column]));
    } else if (isTitle(filled) || (!block && !(known && filled.some(isFigure)))) {
      titles = [...(afterLine ? standing : titles), filled.join(' ')];
      afterLine = false;
    } else {
      if (!block) blocks.push({ tables: [known!], headings: Object.keys(TABLES[known!].columns), lines: [] });
      blocks
        .at(-1)!
        .lines.push({ cells, titles, place: sheet ? `sheet ${sheet}, row ${index + 1}` : `line ${index + 1}` });
      afterLine = true;
    }
  }
  return blocks;
}

/** Figures copied from a printed page have only blanks between them. */
export function cellsIn(text: string): Value[][] {
  const lines = text.split(/\r\n?|\n/);
  if (text.includes('\t')) return lines.map((line) => line.split('\t'));
  const spaced = !text.includes(';') && /\d +-?\d/.test(text) && !/[a-z)],/i.test(text);
  return spaced ? lines.map((line) => line.trim().split(/ +(?![ ([])/)) : parseText(text);
}

/** As the ship keeps them, and as `blocksIn` reads them back. */
export function textOfBlocks(blocks: readonly Block[]): string {
  const rows = blocks.flatMap(({ headings, lines }) =>
    lines.flatMap(({ cells, titles }, index) => [
      ...(index && titles.join() === lines[index - 1].titles.join() ? [] : titles),
      ...(index ? [] : [headings.join('\t')]),
      cells.join('\t'),
    ]),
  );
  return rows.join('\n');
}
