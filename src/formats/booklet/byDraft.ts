import { groupBy, interpolate, maxOf, round } from '../../model/math';
import type { Angles, HydroRow, Hydrostatics, Windage } from '../../model/types';
import { familyOf } from './family';
import { byDraft, draftIn, signed } from './hydrostatics';
import type { Row } from './rows';

// The short tables that go by draft: angles, required GM and windage.

export function readAngles(rows: readonly Row[], table?: readonly HydroRow[], sign = 1): Angles {
  const lines = rows.map((row) => ({ trim: row.trim, draft: draftIn(row, table), angle: row.number('angle') }));
  return signed(familyOf(lines, byDraft), sign).map(({ trim, rows: members }) => ({
    trim,
    points: [...new Map(members.map(({ draft, angle }) => [draft, angle]))],
  }));
}

/** A limit of KG becomes one of GM. Of several curves, the highest holds. */
export function readRequiredGm(
  rows: readonly Row[],
  table?: readonly HydroRow[],
): NonNullable<Hydrostatics['requiredGm']> {
  const points = rows.map((row) => {
    const draft = draftIn(row, table);
    if (draft <= 0) row.fail('the draft must be above zero');
    const km = table
      ? interpolate(
          table.map((entry) => [entry.draft, entry.km]),
          draft,
        )
      : 0;
    return { draft, gm: row.heading('KG') && !row.heading('GM') ? km - row.positive('KG') : row.number('GM') };
  });
  return [...groupBy(points, byDraft)]
    .map(([draft, same]) => ({
      draft,
      gm: round(
        maxOf(same, ({ gm }) => gm),
        3,
      ),
    }))
    .sort((a, b) => a.draft - b.draft);
}

export function readWindage(rows: readonly Row[]): Windage[] {
  // The centre of what is above the water cannot lie below it.
  const fromWater = rows.some((row) => row.has('centre') && row.number('centre') < row.number('draft'));
  return rows
    .map((row) => {
      const draft = row.number('draft');
      const underwaterZ = row.optional('underwater centre') ?? draft / 2;
      const z = row.heading('centre')
        ? row.positive('centre') + (fromWater || row.heading('centre')!.aboveWater ? draft : 0)
        : row.positive('lever') + (row.heading('lever')?.aboveWater ? draft : underwaterZ);
      return { draft, area: row.positive('area'), z, underwaterZ };
    })
    .sort((a, b) => a.draft - b.draft);
}
