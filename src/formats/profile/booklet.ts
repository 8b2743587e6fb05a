import type { BookletTable, HydroRow, Hydrostatics, PointWeight, Tank } from '../../model/types';
import { readRequiredGm } from '../booklet/byDraft';
import { rowsOfText } from '../booklet/hull';
import { readHydrostatics, tableOf } from '../booklet/hydrostatics';
import { lightshipOf, readLightship } from '../booklet/lightship';
import type { Row } from '../booklet/rows';
import { readTankTables } from '../booklet/tanks';
import { FileError } from '../fileError';

// One pasted table by itself, on its own axis.

function someRows(table: BookletTable, pasted: string): Row[] {
  const rows = rowsOfText(table, pasted);
  if (!rows.length) throw new FileError('it has no rows');
  return rows;
}

/** With no length to work it out from, it must give MCT. */
export function readTable(pasted: string): HydroRow[] {
  const rows = someRows('hydrostatics', pasted);
  for (const row of rows) row.positive('MCT');
  return tableOf(readHydrostatics(rows), NaN).table;
}

export function readWeights(pasted: string): PointWeight[] {
  const rows = someRows('lightship', pasted);
  return lightshipOf(readLightship(rows), {}) ?? rows[0].fail('VCG is missing');
}

export const readTanks = (pasted: string): Tank[] => readTankTables(rowsOfText('tanks', pasted), []).tanks;

export const readCurve = (pasted: string): NonNullable<Hydrostatics['requiredGm']> =>
  readRequiredGm(rowsOfText('requiredGm', pasted));
