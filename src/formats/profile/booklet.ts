import { round } from '../../model/math';
import type { HydroRow, Hydrostatics, PointWeight, Tank } from '../../model/types';
import { FileError, quoted } from '../fileError';
import { parseText } from '../table/grid';
import { parseNumber, textOf } from '../table/mapping';

// Tables pasted from a stability booklet. With headings the columns may be in any order.

type Headings<Name extends string> = Record<Name, RegExp>;

interface Row<Name extends string> {
  text: (name: Name) => string;
  number: (name: Name, fallback?: number) => number;
  fail: (reason: string) => never;
}

function rowsOf<Name extends string>(pasted: string, headings: Headings<Name>): Row<Name>[] {
  const names = Object.keys(headings) as Name[];
  const spaced = !/[\t;]/.test(pasted) && /\d +-?\d/.test(pasted);
  const lines = (spaced ? pasted.split(/\r?\n/).map((line) => line.trim().split(/ +/)) : parseText(pasted))
    .map((cells, index) => ({ cells: cells.map(textOf), line: index + 1 }))
    .filter(({ cells }) => cells.some(Boolean));
  const header = lines[0]?.cells.every((cell) => !/^[-+]?[\d., ]+$/.test(cell))
    ? lines.shift()!.cells.map((cell) => cell.toLowerCase().replace(/\(.*|\[.*|[^a-z]/g, ''))
    : undefined;
  const decimal = lines.some(({ cells }) => cells.some((cell) => /^-?[\d.]*\d,(\d{1,2}|\d{4,})$/.test(cell)))
    ? ','
    : '.';
  return lines.map(({ cells, line }) => {
    const fail = (reason: string): never => {
      throw new FileError(reason, `line ${line}`);
    };
    const text = (name: Name): string =>
      cells[header ? header.findIndex((cell) => headings[name].test(cell)) : names.indexOf(name)] ?? '';
    const number = (name: Name, fallback?: number): number =>
      text(name)
        ? (parseNumber(text(name), decimal) ?? fail(`${name} is ${quoted(text(name))}, which is not a number`))
        : (fallback ?? fail(`${name} is missing`));
    return { text, number, fail };
  });
}

const asText = (headings: object, rows: (string | number)[][]): string =>
  [Object.keys(headings), ...rows].map((row) => row.join('\t')).join('\n');

const TABLE = {
  draft: /^(draft|draught|t)/,
  displacement: /^disp/,
  KM: /^kmt?$/,
  LCB: /^lcb/,
  LCF: /^lcf/,
  MCT: /^(mct|mtc)/,
};
export const tableText = (table: readonly HydroRow[]): string =>
  asText(
    TABLE,
    table.map(({ draft, displacement, km, lcb, lcf, mct }) => [draft, displacement, km, lcb, lcf, mct]),
  );

export function readTable(pasted: string): HydroRow[] {
  const rows = rowsOf(pasted, TABLE).map(({ number, fail }) => {
    const row = {
      draft: number('draft'),
      displacement: number('displacement'),
      km: number('KM'),
      lcb: number('LCB'),
      lcf: number('LCF'),
      mct: number('MCT'),
    };
    if (Math.min(row.draft, row.displacement, row.km, row.mct) <= 0)
      fail('draft, displacement, KM and MCT must be above zero');
    return { row, fail };
  });
  if (rows.length < 2) throw new FileError('it needs at least two rows');
  rows.sort((a, b) => a.row.draft - b.row.draft);
  rows.forEach(
    ({ row, fail }, index) =>
      index && row.displacement <= rows[index - 1].row.displacement && fail('displacement must rise with draft'),
  );
  return rows.map(({ row }) => row);
}

const WEIGHTS = { weight: /^(weight|mass)/, LCG: /^(lcg|x)$/, TCG: /^(tcg|y)$/, VCG: /^(vcg|kg|z)$/ };
export const weightsText = (weights: readonly PointWeight[]): string =>
  asText(
    WEIGHTS,
    weights.map(({ weight, x, y, z }) => [weight, x, y, z]),
  );

export function readWeights(pasted: string): PointWeight[] {
  const weights = rowsOf(pasted, WEIGHTS).map(({ number, fail }) => ({
    weight: number('weight') > 0 ? number('weight') : fail('the weight must be above zero'),
    x: number('LCG'),
    y: number('TCG', 0),
    z: number('VCG'),
  }));
  if (!weights.length) throw new FileError('it needs at least one row');
  return weights;
}

const TANKS = {
  name: /^(name|tank)/,
  capacity: /^(cap|weight)/,
  LCG: /^lcg/,
  TCG: /^tcg/,
  VCG: /^vcg(full)?$/,
  bottom: /^(bottom|vcgempty)/,
  FSM: /^(fsm|freesurface)/,
  holds: /^(holds|contents?|type)/,
};
export const tanksText = (tanks: readonly Tank[]): string =>
  asText(
    TANKS,
    tanks.map(({ name, capacity, x, y, zFull, zEmpty, freeSurface, holds }) => [
      name,
      capacity,
      x,
      y,
      zFull,
      zEmpty,
      freeSurface ?? '',
      holds,
    ]),
  );

/** Without a bottom, a tank's contents are taken at its full height, which errs on the safe side. */
export function readTanks(pasted: string): Tank[] {
  return rowsOf(pasted, TANKS).map(({ text, number, fail }) => {
    const contents = text('holds') || text('name');
    return {
      name: text('name'),
      holds: /fuel|oil|\b[HM]?[FDG]O\b/i.test(contents)
        ? 'fuel'
        : /stores|fresh|\bFW\b/i.test(contents)
          ? 'stores'
          : 'ballast',
      capacity: number('capacity') > 0 ? number('capacity') : fail('the capacity must be above zero'),
      x: number('LCG'),
      y: number('TCG', 0),
      zFull: number('VCG'),
      zEmpty: number('bottom', number('VCG')),
      ...(text('FSM') && { freeSurface: Math.abs(number('FSM')) }),
    };
  });
}

const CURVE = { draft: /^(draft|draught|t)/, GM: /gm/ };
export const curveText = (curve: Hydrostatics['requiredGm'] = []): string =>
  asText(
    CURVE,
    curve.map(({ draft, gm }) => [draft, gm]),
  );

export const readCurve = (pasted: string): NonNullable<Hydrostatics['requiredGm']> =>
  rowsOf(pasted, CURVE)
    .map(({ number, fail }) => ({
      draft: number('draft') > 0 ? number('draft') : fail('the draft must be above zero'),
      gm: round(number('GM'), 3),
    }))
    .sort((a, b) => a.draft - b.draft);
