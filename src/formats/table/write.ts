import Papa from 'papaparse';
import { unitsOf } from '../../model/box';
import { kindOf } from '../../model/boxType';
import { oogText } from '../../model/marks';
import { clamp, unique } from '../../model/math';
import { dischargePortOf, loadPortOf } from '../../model/plan';
import type { Box, Cargo, DangerousGoods, Plan } from '../../model/types';
import { yardPlaceText } from '../../model/yard';
import { encodeText } from '../text';
import { MAX_COLUMNS, type Sheet, type Value } from './grid';

export interface Listed {
  box: Box;
  position: string | undefined;
  /** Further cells of this row, by heading. */
  more?: Record<string, Value>;
}

const kilograms = (tonnes: number | null): Value => (tonnes === null ? '' : Math.round(tonnes * 1000));
const hazardText = (item: DangerousGoods): string =>
  `${item.class}${item.subsidiary ? `(${item.subsidiary.join('+')})` : ''}${item.limited ? ' LQ' : ''}`;

const DETAILS: Record<string, (cargo: Cargo) => Value> = {
  vgm_kg: ({ verified, weight }) => (verified ? kilograms(weight) : ''),
  empty: ({ empty }) => (empty ? 'Y' : ''),
  reefer: (cargo) => (cargo.reefer ? 'Y' : kindOf(cargo) === 'reefer' ? 'N' : ''),
  temperature_c: ({ temperature }) => temperature ?? '',
  imdg_class: ({ dg = [] }) => dg.map(hazardText).join('; '),
  un_number: ({ dg = [] }) => dg.map(({ un }) => un ?? '-').join('; '),
  oog: oogText,
  instruction: ({ stow, awayFromHeat }) =>
    [stow && (stow === 'deck' ? 'OD' : 'UD'), awayFromHeat && 'AB'].filter(Boolean).join(' '),
  operator: ({ operator }) => operator ?? '',
  yard: ({ yard }) => (yard ? yardPlaceText(yard) : ''),
  remarks: ({ remarks = [] }) => remarks.join('; '),
};

const LEADING = ['container', 'type', 'weight_kg', 'pol', 'pod', 'position'];
/** The headings of a written list that are read again. */
export const WRITTEN_HEADINGS = [...LEADING, ...Object.keys(DETAILS)];

/** A row for each unit, under headings that the reader knows. */
export function listRows(plan: Plan, listed: readonly Listed[]): Value[][] {
  const more = unique(listed.flatMap((item) => Object.keys(item.more ?? {})));
  const own = [...LEADING, ...more, ...Object.keys(DETAILS)];
  // No more than can be read again.
  const others = unique(listed.flatMap(({ box }) => Object.keys(box.columns ?? {}))).slice(0, MAX_COLUMNS - own.length);
  const rows = listed.flatMap((item) =>
    unitsOf(item.box).map((unit) => [
      unit.number ?? '',
      unit.type,
      kilograms(unit.weight),
      loadPortOf(plan, item.box),
      dischargePortOf(plan, item.box),
      item.position ?? '',
      ...more.map((heading) => item.more?.[heading] ?? ''),
      ...Object.values(DETAILS).map((cell) => cell(unit)),
      ...others.map((heading) => (Object.hasOwn(unit.columns ?? {}, heading) ? unit.columns![heading] : '')),
    ]),
  );
  return [[...own, ...others], ...rows];
}

/** Text that a spreadsheet would run as a formula gets an apostrophe in front. */
export const toCsv = (rows: Value[][]): Uint8Array =>
  encodeText(`${Papa.unparse(rows, { escapeFormulae: /^'*[=+\-@\t\r]/, newline: '\r\n' })}\r\n`);

/** Excel's limit. */
const LONGEST_CELL = 32_767;
const isTooLong = (value: Value): value is string => typeof value === 'string' && value.length > LONGEST_CELL;
const CUT = '… (cut)';

export async function toXlsx(sheets: readonly Sheet[]): Promise<Uint8Array> {
  const { utils, write } = await import('@e965/xlsx');
  const book = utils.book_new();
  for (const { name, rows } of sheets) {
    const sheet = utils.aoa_to_sheet(
      rows.map((row) =>
        row.map((value) =>
          value === '' ? null : isTooLong(value) ? value.slice(0, LONGEST_CELL - CUT.length) + CUT : value,
        ),
      ),
      { dense: true },
    );
    sheet['!cols'] = rows[0].map((heading, column) => ({
      wch: clamp(String(heading).length + 2, column ? 9 : 14, 60),
    }));
    utils.book_append_sheet(book, sheet, name);
  }
  return new Uint8Array(write(book, { type: 'array', bookType: 'xlsx', compression: true }));
}
