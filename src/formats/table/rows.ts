import { cargoOfType } from '../../model/boxType';
import { FileError, quoted } from '../fileError';
import { checkCount, commonWarnings, summarise, type CargoList, type Entry } from '../source';
import { looksMisdecoded } from '../text';
import { entriesOf } from './entry';
import type { Mapping } from './fields';
import type { Sheet } from './grid';
import { textOf } from './mapping';
import { Row } from './row';

export interface TableReading {
  list: CargoList;
  /** The rows that look like boxes but cannot be read. */
  problems: FileError[];
}

export function readRows(sheets: readonly Sheet[], mapping: Mapping): TableReading {
  const { name, rows } = sheets[mapping.sheet];
  const header = rows[mapping.headerRow] ?? [];
  const headings = header.map(textOf).join();
  const entries: Entry[] = [];
  const problems: FileError[] = [];
  const skipped: number[] = [];
  for (let index = mapping.headerRow + 1; index < rows.length; index++) {
    const values = rows[index];
    if (!values.some((value) => textOf(value))) continue;
    const row = new Row(values, header, mapping, `${sheets.length > 1 ? `sheet ${name}, ` : ''}row ${index + 1}`);
    const isBox = row.text('pod') || cargoOfType(row.text('type')) || /^[A-Z]{4} ?\d{6,7}$/i.test(row.text('number'));
    const isTotal = /^(sub|grand )?(total|sum)/i.test(textOf(values.find((value) => textOf(value))));
    if (!isBox || isTotal || (values[0] === header[0] && values.map(textOf).join() === headings)) {
      skipped.push(index + 1);
      continue;
    }
    try {
      if (!name && header.length && values.slice(header.length).some((value) => textOf(value)))
        row.fail('it has more cells than there are headings; a separator may stand inside a value');
      const found = entriesOf(row);
      if (!found.length) skipped.push(index + 1);
      for (const entry of found) entries.push(entry);
    } catch (error) {
      if (!(error instanceof FileError)) throw error;
      problems.push(error);
    }
    checkCount(entries.length + problems.length);
  }
  const others = sheets
    .filter((sheet, index) => index !== mapping.sheet && sheet.rows.length > 1)
    .map((sheet) => quoted(sheet.name));
  const warnings = [
    ...summarise(
      entries.filter(({ cargo }) =>
        [...(cargo.remarks ?? []), ...Object.values(cargo.columns ?? {})].some(looksMisdecoded),
      ),
      'remarks that seem to be in a code page other than Windows-1252; save the list as UTF-8 or XLSX to keep them',
    ),
    ...(skipped.length
      ? [
          `Rows that hold no box were passed over: ${skipped.slice(0, 10).join(', ')}${skipped.length > 10 ? ` and ${skipped.length - 10} more` : ''}`,
        ]
      : []),
    ...(others.length ? [`Only sheet ${quoted(name)} was read, not ${others.join(', ')}`] : []),
    ...commonWarnings(entries),
  ];
  return { list: { entries, warnings }, problems };
}
