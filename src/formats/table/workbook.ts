import { CFB, read, type CellObject, type WorkBook } from '@e965/xlsx';
import { attempt } from 'es-toolkit';
import { zipSync } from 'fflate';
import { messageOf } from '../../model/words';
import { FileError } from '../fileError';
import { checkCount } from '../source';
import { checkCompound } from './compound';
import { isZip, MAX_ROWS, withinColumns, type Guard, type Sheet, type Value } from './grid';
import { checkedRecords } from './records';
import { checkedParts, damaged } from './zip';

function valueOf(cell: CellObject | undefined): Value {
  if (cell?.t === 'e') return '#ERROR';
  return typeof cell?.v === 'number' && Number.isFinite(cell.v) ? cell.v : String(cell?.v ?? '');
}

function sheetOf(book: WorkBook, name: string, index: number): Sheet {
  const sheet = book.Sheets[name];
  if (!sheet) throw damaged(`its sheet ${index + 1} cannot be read`);
  const cells = sheet['!data'] ?? [];
  if (cells.length >= MAX_ROWS) checkCount(cells.length);
  return {
    name,
    rows: Array.from(cells, (row = [], at) => withinColumns(Array.from(row, valueOf), at)),
    merges: sheet['!merges']
      ?.filter(({ s, e }) => e.r > s.r && cells[s.r]?.[s.c])
      .map(({ s, e }) => ({ top: s.r, bottom: e.r, column: s.c })),
    hidden: Boolean(book.Workbook?.Sheets?.[index]?.Hidden),
  };
}

/** Senders strike out or hide the rows that they no longer mean. */
function cautionsOf(parts: ReadonlyMap<string, Uint8Array>): string[] {
  const anyHas = (names: RegExp, pattern: RegExp): boolean =>
    [...parts].some(([name, part]) => names.test(name) && pattern.test(new TextDecoder().decode(part)));
  return [
    ...(anyHas(/styles\.xml$/, /<strike(?! val="(0|false))/)
      ? ['The workbook has struck-out text, which is read like the rest: delete the rows that are cancelled']
      : []),
    ...(anyHas(/worksheets\/[^/]+\.xml$/, /<row [^<>]*hidden="[1t]/)
      ? ['The workbook has hidden or filtered rows, which are read like the rest']
      : []),
  ];
}

function recordsIn(bytes: Uint8Array): Uint8Array {
  checkCompound(bytes);
  const [unreadable, streams] = attempt(() => CFB.read(bytes, { type: 'buffer' }));
  if (unreadable) throw damaged('its header or its directory is wrong');
  if (CFB.find(streams, '/EncryptedPackage')) throw new FileError('the workbook has a password; save it without one');
  const book = CFB.find(streams, '/Workbook') ?? CFB.find(streams, '/Book');
  if (!book?.content) throw new FileError('it holds no workbook: it is another kind of Office file, or it is damaged');
  return checkedRecords(book.content);
}

function sheetsIn(bytes: Uint8Array): Sheet[] {
  const parts = isZip(bytes) ? checkedParts(bytes) : undefined;
  // The library's own unpacking can loop on damaged data, so it is handed the checked parts, uncompressed.
  const book = read(parts ? zipSync(Object.fromEntries(parts), { level: 0 }) : recordsIn(bytes), {
    dense: true,
    sheetRows: MAX_ROWS,
    cellFormula: false,
    cellHTML: false,
    cellText: false,
  });
  if (!book.SheetNames.length) throw damaged('it has no sheet');
  const cautions = parts && cautionsOf(parts);
  return book.SheetNames.map((name, index) => ({ ...sheetOf(book, name, index), cautions }));
}

export function parseWorkbook(bytes: Uint8Array, guard: Guard = (work) => work()): Sheet[] {
  try {
    return guard(() => sheetsIn(bytes));
  } catch (error) {
    if (error instanceof FileError) throw error;
    throw error instanceof RangeError
      ? damaged('it points beyond its end')
      : new FileError(`the workbook cannot be read (${messageOf(error)})`);
  }
}
