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
}

const SEPARATORS = [',', ';', '\t', '|'];
const MAX_UNPACKED_BYTES = 300e6;
const MAX_COLUMNS = 256;
/** Room for titles and empty rows beside the most boxes. */
const MAX_ROWS = 2 * MAX_BOXES + 1000;

const startsWith = (bytes: Uint8Array, mark: number[]): boolean => mark.every((byte, at) => bytes[at] === byte);
const isZip = (bytes: Uint8Array): boolean => startsWith(bytes, [0x50, 0x4b, 0x03, 0x04]);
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
  return data;
}

/** Unpacks every part of a ZIP file without keeping it, since the sizes that it declares may lie. */
async function checkUnpackedSize(bytes: Uint8Array): Promise<void> {
  const { Unzip, UnzipInflate } = await import('fflate');
  let total = 0;
  const unzip = new Unzip((part) => {
    part.ondata = (error, chunk) => (total += error ? 0 : chunk.length);
    part.start();
  });
  unzip.register(UnzipInflate);
  const step = 16_384;
  for (let at = 0; at < bytes.length; at += step) {
    unzip.push(bytes.subarray(at, at + step), at + step >= bytes.length);
    if (total > MAX_UNPACKED_BYTES)
      throw new FileError(`the workbook unpacks to more than ${MAX_UNPACKED_BYTES / 1e6} MB`);
  }
}

async function parseWorkbook(bytes: Uint8Array): Promise<Sheet[]> {
  try {
    if (isZip(bytes)) await checkUnpackedSize(bytes);
    const { read } = await import('@e965/xlsx');
    const book = read(bytes, {
      dense: true,
      sheetRows: MAX_ROWS,
      cellFormula: false,
      cellHTML: false,
      cellText: false,
    });
    return book.SheetNames.map((name) => {
      const cells = book.Sheets[name]['!data'] ?? [];
      if (cells.length >= MAX_ROWS) checkCount(cells.length);
      const valueOf = (value: unknown): Value => (typeof value === 'number' ? value : String(value ?? ''));
      return {
        name,
        rows: Array.from(cells, (row = []) =>
          Array.from(row.slice(0, MAX_COLUMNS), (cell) => (cell?.t === 'e' ? '#ERROR' : valueOf(cell?.v))),
        ),
      };
    });
  } catch (error) {
    throw error instanceof FileError
      ? error
      : new FileError(`the workbook cannot be read (${(error as Error).message})`);
  }
}

export const sheetsOf = async ({ bytes, text }: Readable): Promise<Sheet[]> =>
  isWorkbook(bytes) ? parseWorkbook(bytes) : [{ name: '', rows: parseText(text) }];
