import type { Call } from '../../model/types';
import { FileError, quoted } from '../fileError';
import { portCode } from '../source';
import type { Value } from '../table/grid';
import { parseNumber, textOf } from '../table/cells';
import { compact } from '../text';
import { timeReader } from './times';

/** Matched against a heading in lower case, without its unit, blanks or marks. */
const HEADINGS = {
  port: /^(port|portofcall|portcode|locode|unlocode)$/,
  eta: /^(eta|arrival)$/,
  etd: /^(etd|ets|departure)$/,
  distance: /^(distance|dist|miles)(nm)?$/,
  speed: /^speed(kn|knots|kts)?$/,
  fuelUsed: /^fuel(used|consumed|consumption)m?t?$/,
  waterUsed: /^((fresh)?water|fw)(used|consumed|consumption)m?t?$/,
  fuelTaken: /^(bunkers(taken)?|fuel(taken|bunkered))m?t?$/,
  waterTaken: /^((fresh)?water|fw)takenm?t?$/,
  density: /^(water)?density(tm3|kgm3)?$/,
  maxDraft: /^(max(imum)?dra(f|ugh)t|dra(f|ugh)tlimit)m?$/,
};
type Column = keyof typeof HEADINGS;

/** The least and the most that can be meant. */
const FIGURES = {
  distance: [0, 25_000],
  speed: [0, 50],
  fuelUsed: [0, 50_000],
  waterUsed: [0, 50_000],
  fuelTaken: [0, 50_000],
  waterTaken: [0, 50_000],
  density: [0.99, 1.05],
  maxDraft: [1, 40],
};
type Figure = keyof typeof FIGURES;

/** Rows that a title may take above the headings. */
const MOST_TITLE_ROWS = 12;

/** One call as a schedule gives it. */
export interface ScheduleRow extends Pick<
  Call,
  'port' | 'eta' | 'etd' | 'leg' | 'bunkers' | 'waterDensity' | 'maxDraft'
> {
  place: string;
}

function columnOf(cell: Value): Column | undefined {
  const heading = textOf(cell)
    .normalize('NFKC')
    .toLowerCase()
    .replace(/[([].*|[^a-z0-9]/g, '');
  return (Object.keys(HEADINGS) as Column[]).find((column) => HEADINGS[column].test(heading));
}

/** A load list may name a port and an ETA too, but most of its headings are no schedule's. -1 where there is none. */
export const headingRow = (rows: readonly Value[][]): number =>
  rows.slice(0, MOST_TITLE_ROWS).findIndex((row) => {
    const columns = row.filter(textOf).map(columnOf);
    const known = columns.filter(Boolean).length;
    return columns.includes('port') && known > 1 && 2 * known > columns.length;
  });

/** The marks under which every figure of the file reads, or failing that the point. */
function decimalMarks(figures: readonly Value[], commaSeparated: boolean): ('.' | ',')[] {
  const marks = (['.', ','] as const).filter((mark) => figures.every((cell) => parseNumber(cell, mark) !== undefined));
  return marks.length === 0 || (marks.length === 2 && commaSeparated) ? ['.'] : marks;
}

export function scheduleRows(
  rows: readonly Value[][],
  commaSeparated: boolean,
): { calls: ScheduleRow[]; unread: string[] } {
  const head = headingRow(rows);
  const columns = rows[head].map(columnOf);
  const twice = columns.findIndex((column, index) => column && columns.indexOf(column) < index);
  if (twice >= 0)
    throw new FileError(`${quoted(textOf(rows[head][twice]))} repeats another heading`, `row ${head + 1}`);
  // Neither a row of units under the headings nor one of totals is a call.
  const isCall = (row: Value[]): boolean => {
    const port = textOf(row[columns.indexOf('port')]);
    return port ? !/^(totals?|sum)\W*$/i.test(port) : row.some((cell) => /^\W*\d/.test(textOf(cell)));
  };
  const body = [...rows.entries()].filter(([index, row]) => index > head && isCall(row));
  if (!body.length) throw new FileError('there are no calls under the headings', `row ${head + 2}`);
  const cellOf = (row: Value[], column: Column): string =>
    textOf(row[columns.indexOf(column)]).replace(/^([-–]|n\/a)$/i, '');
  const figures = body.flatMap(([, row]) => (Object.keys(FIGURES) as Figure[]).map((name) => cellOf(row, name)));
  const marks = decimalMarks(figures.filter(Boolean), commaSeparated);
  const timeOf = timeReader(body.flatMap(([, row]) => [cellOf(row, 'eta'), cellOf(row, 'etd')]));

  const calls = body.map(([index, row]): ScheduleRow => {
    const place = `row ${index + 1}`;
    const fail = (column: Column, problem: string): never => {
      const heading = textOf(rows[head][columns.indexOf(column)]);
      throw new FileError(`${quoted(cellOf(row, column))} under ${quoted(heading)} ${problem}`, place);
    };
    const figure = (column: Figure): number | undefined => {
      if (!cellOf(row, column)) return undefined;
      const [least, most] = FIGURES[column];
      const [value, other = value] = marks
        .map((mark) => parseNumber(cellOf(row, column), mark) ?? fail(column, 'is not a number'))
        .map((read) => (column === 'density' && read > 100 ? read / 1000 : read))
        .filter((read) => read >= least && read <= most);
      if (value === undefined) fail(column, `is not between ${least} and ${most}`);
      return value === other
        ? value
        : fail(column, `may be ${value} or ${other}; write it without a mark for thousands`);
    };
    const time = (column: 'eta' | 'etd'): string | undefined =>
      cellOf(row, column) && (timeOf(cellOf(row, column)) ?? fail(column, 'is no time of the form 2030-01-31 18:00'));
    return compact({
      place,
      port: portCode(cellOf(row, 'port')) ?? fail('port', 'is no port'),
      eta: time('eta'),
      etd: time('etd'),
      leg: compact({
        distance: figure('distance') || undefined,
        speed: figure('speed') || undefined,
        fuel: figure('fuelUsed'),
        water: figure('waterUsed'),
      }),
      bunkers: compact({ fuel: figure('fuelTaken'), water: figure('waterTaken') }),
      waterDensity: figure('density'),
      maxDraft: figure('maxDraft'),
    });
  });
  return { calls, unread: rows[head].filter((cell, index) => textOf(cell) && !columns[index]).map(textOf) };
}
