import { minBy, round } from '../../model/math';
import { SEA_WATER } from '../../model/setting';
import type { HydroRow, Hydrostatics } from '../../model/types';
import { familyOf, lookUp, type Family } from './family';
import type { Row } from './rows';

interface Reading extends Pick<HydroRow, 'draft' | 'displacement' | 'km' | 'lcb' | 'lcf'> {
  trim: number;
  /** It may need her length. */
  mctFor: (length: number) => number;
  row: Row;
}

const tonnesIn = (row: Row): number =>
  row.positive('displacement') * (row.heading('displacement')!.unit === 'cbm' ? SEA_WATER : 1);

function readingIn(row: Row): Reading {
  const [draft, displacement, km] = [row.positive('draft'), tonnesIn(row), row.positive('KM')];
  const [lcb, lcf] = [row.number('LCB'), row.number('LCF')];
  const radius = row.has('BML')
    ? row.positive('BML')
    : row.has('KML') && row.positive('KML') - (row.optional('KB') ?? draft / 2);
  const mct = row.has('MCT') || !radius ? row.positive('MCT') : undefined;
  const mctFor = (length: number): number => mct ?? (displacement * Number(radius)) / (100 * length);
  return { trim: row.trim, draft, displacement, km, lcb, lcf, mctFor, row };
}

export function readHydrostatics(rows: readonly Row[]): Family<Reading> {
  const family = familyOf(rows.map(readingIn), ({ draft }) => draft);
  for (const { rows: readings } of family) {
    if (readings.length < 2) readings[0].row.fail('it needs at least two rows, for each trim');
    readings.forEach(({ draft, displacement, row }, index) => {
      if (index && draft === readings[index - 1].draft) row.fail(`the draft ${draft} m is given twice for one trim`);
      if (index && displacement <= readings[index - 1].displacement) row.fail('displacement must rise with draft');
    });
  }
  return family;
}

const byDisplacement = ({ displacement }: Pick<HydroRow, 'displacement'>): number => displacement;
export const byDraft = ({ draft }: Pick<HydroRow, 'draft'>): number => draft;

/** 1 where the booklet counts trim by the stern as positive, which takes the centre of buoyancy aft; otherwise -1. */
export function trimSign(family: Family<Reading>): number {
  const { displacement } = family[0].rows[family[0].rows.length >> 1];
  const [first, last] = [family[0], family.at(-1)!].map(({ rows }) =>
    lookUp(rows, displacement, byDisplacement, ({ lcb }) => lcb),
  );
  return last > first ? -1 : 1;
}

export const signed = <T>(family: Family<T>, sign: number): Family<T> =>
  family.map(({ trim, rows }) => ({ trim: sign * trim + 0, rows })).sort((a, b) => a.trim - b.trim);

/** The table for even keel, each row with the same displacement at every trim. */
export function tableOf(family: Family<Reading>, length: number): Pick<Hydrostatics, 'table' | 'trims'> {
  const level = minBy(family, ({ trim }) => Math.abs(trim))!;
  const trims = family.length > 1 ? family.map(({ trim }) => trim) : undefined;
  const table = level.rows.map(({ displacement, row }): HydroRow => {
    const read = (trim: number, column: (reading: Reading) => number): number =>
      round(
        lookUp(
          family,
          trim,
          (member) => member.trim,
          ({ rows }) => lookUp(rows, displacement, byDisplacement, column),
        ),
        4,
      );
    const at = (trim: number): Pick<HydroRow, 'draft' | 'km' | 'lcb'> => ({
      draft: read(trim, byDraft),
      km: read(trim, ({ km }) => km),
      lcb: read(trim, ({ lcb }) => lcb),
    });
    const trimmed = trims?.map(at);
    if (trimmed?.some(({ lcb }, index) => index && lcb >= trimmed[index - 1].lcb))
      row.fail('LCB must move steadily aft as she trims by the stern');
    return {
      displacement,
      ...at(0),
      lcf: read(0, ({ lcf }) => lcf),
      mct: read(0, ({ mctFor }) => mctFor(length)),
      ...(trimmed && { trimmed }),
    };
  });
  return { table, trims };
}

/** Other tables are entered by draft, or else by displacement. */
export function draftIn(row: Row, table: readonly HydroRow[] | undefined): number {
  if (row.heading('draft') || !row.heading('displacement')) return row.number('draft');
  return table ? lookUp(table, tonnesIn(row), byDisplacement, byDraft) : tonnesIn(row);
}
