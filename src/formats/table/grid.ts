import Papa from 'papaparse';
import { maxOf, minBy } from '../../model/math';
import { FileError } from '../fileError';
import { checkCount, MAX_BOXES, type Readable } from '../source';

/** A workbook's numbers stay numbers, so no decimal mark has to be guessed for them. */
export type Value = string | number;

export interface Sheet {
  /** Empty for a text file. */
  name: string;
  rows: Value[][];
  /** A text file as it came. */
  text?: string;
  /** Cells that are merged downwards. */
  merges?: { top: number; bottom: number; column: number }[];
  hidden?: boolean;
  /** What a reader of the workbook would see, and its values do not tell. */
  cautions?: string[];
}

/** Runs work that may never end, and throws if it takes too long. */
export type Guard = <T>(work: () => T) => T;

const SEPARATORS = [',', ';', '\t', '|'];
export const MAX_COLUMNS = 256;
/** Room for titles and empty rows beside the most boxes. */
export const MAX_ROWS = 2 * MAX_BOXES + 1000;

const startsWith = (bytes: Uint8Array, mark: number[]): boolean => mark.every((byte, at) => bytes[at] === byte);
export const isZip = (bytes: Uint8Array): boolean => startsWith(bytes, [0x50, 0x4b, 0x03, 0x04]);
export const isWorkbook = (bytes: Uint8Array): boolean => isZip(bytes) || startsWith(bytes, [0xd0, 0xcf, 0x11, 0xe0]);

/** The separator that splits the most lines into the same, largest number of cells. */
function separatorOf(text: string): string {
  return minBy(SEPARATORS, (delimiter) => {
    const widths = Papa.parse<string[]>(text.slice(0, 50_000), {
      delimiter,
      preview: 60,
      skipEmptyLines: true,
    }).data.map((row) => row.length);
    return -maxOf(widths, (width) => (width > 1 ? widths.filter((other) => other === width).length + width / 4 : 0), 0);
  })!;
}

/** Empty cells beyond the cap are dropped; a filled one is an error. */
export function withinColumns<Cell extends Value>(row: Cell[], index: number): Cell[] {
  if (row.length <= MAX_COLUMNS) return row;
  if (row.some((value, column) => column >= MAX_COLUMNS && String(value).trim()))
    throw new FileError(`it has more than the ${MAX_COLUMNS} columns that Bayplan can open`, `row ${index + 1}`);
  return row.slice(0, MAX_COLUMNS);
}

export function parseText(source: string): Value[][] {
  const declared = /^"?sep=(.)"?\r?\n/i.exec(source);
  const text = source.replace(/\r\n?/g, '\n');
  const { data, errors } = Papa.parse<string[]>(text, {
    delimiter: declared?.[1] ?? separatorOf(text),
    newline: '\n',
    preview: MAX_ROWS,
  });
  if (data.length >= MAX_ROWS) checkCount(data.length);
  const unclosed = errors.find(({ code }) => code === 'MissingQuotes');
  if (unclosed) throw new FileError('a quotation mark opens here and never closes', `row ${(unclosed.row ?? 0) + 1}`);
  return data.map(withinColumns);
}

export const sheetsOf = async ({ bytes, text }: Readable, guard?: Guard): Promise<Sheet[]> =>
  isWorkbook(bytes)
    ? (await import('./workbook')).parseWorkbook(bytes, guard)
    : [{ name: '', rows: parseText(text), text }];
