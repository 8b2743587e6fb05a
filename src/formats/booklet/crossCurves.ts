import { between, inside, mix } from '../../model/between';
import { groupBy, round, unique } from '../../model/math';
import type { HydroRow, Hydrostatics } from '../../model/types';
import { familyOf, lookUp, type Family } from './family';
import { byDraft, draftIn } from './hydrostatics';
import type { Row } from './rows';

interface Levers {
  trim: number;
  draft: number;
  /** Set where the curves are entered by displacement, which means the same at every trim. */
  level: boolean;
  kn: [angle: number, kn: number][];
}

export function readCrossCurves(rows: readonly Row[], table?: readonly HydroRow[]): Family<Levers> {
  const lines = rows.map((row) => {
    const kn = row.steps('angle', 'KN').filter(([angle]) => angle >= 0 && angle <= 90);
    return { trim: row.trim, draft: draftIn(row, table), level: !row.heading('draft'), kn, row };
  });
  const angles = unique(lines.flatMap(({ kn }) => kn.map(([angle]) => angle)));
  const merged = [...groupBy(lines, ({ trim, draft }) => `${trim} ${draft}`).values()].map((same) => {
    const kn = [...new Map(same.flatMap((line) => line.kn))].sort(([a], [b]) => a - b);
    const missing = angles.find((angle) => !kn.some(([at]) => at === angle));
    if (missing !== undefined) same[0].row.fail(`KN at ${missing}° is missing`);
    if (!kn.some(([angle]) => angle >= 30)) same[0].row.fail('cross curves must reach 30° at least');
    return { ...same[0], kn };
  });
  return familyOf(merged, byDraft);
}

/** Metres of draft by which cross curves are carried beyond their first and last line. */
const KN_REACH = 0.25;

export function withCrossCurves(hull: Hydrostatics, family: Family<Levers> | undefined): Hydrostatics {
  const knAngles = family?.[0].rows[0].kn.map(([angle]) => angle);
  const knAt = (trim: number, draft: number, levelDraft: number): number[] | undefined => {
    if (!family) return undefined;
    const { low, high, share } = inside(between(family, trim, (member) => member.trim));
    const [first, second] = [family[low].rows, family[high].rows].map((rows) => {
      const entry = rows[0].level ? levelDraft : draft;
      if (entry < rows[0].draft - KN_REACH || entry > rows.at(-1)!.draft + KN_REACH) return undefined;
      return knAngles!.map((_, index) => lookUp(rows, entry, byDraft, ({ kn }) => kn[index][1]));
    });
    return second && first?.map((kn, index) => round(mix(kn, second[index], share), 4));
  };
  const table = hull.table.map((row) => ({
    ...row,
    kn: knAt(0, row.draft, row.draft),
    trimmed: row.trimmed?.map((at, index) => ({
      ...at,
      kn: family && family.length > 1 ? knAt(hull.trims![index], at.draft, row.draft) : undefined,
    })),
  }));
  return { ...hull, table, knAngles };
}
