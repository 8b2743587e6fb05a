import { degrees, memoize, radians } from '../model/math';
import type { Hydrostatics } from '../model/types';
import type { Condition } from './condition';
import { angleAt, gzCurve } from './gz';
import { byDegree } from './spline';

/** Below this GM the ship has no upright position that a heel could be measured from. */
const LEAST_STABLE_GM = 0.05;
/** Degrees. Up to here her sides are as good as upright, and cross curves are too coarsely rounded to do better. */
const SMALL_HEEL = 5;
/** Degrees. No limit counts on more from upright sides than they give at this heel. */
const WALL_SIDED = 10;

/** The research ships, known by their LCG limits, keep the published model in which heel goes by GM alone. */
export const isPublishedModel = ({ table }: Hydrostatics): boolean => table[0].lcg !== undefined;

/** BM for each row of the table. KB follows from how the displacement grows with draft. */
export const metacentricRadii = memoize((hull: Hydrostatics): number[] => {
  const { table } = hull;
  if (isPublishedModel(hull)) return table.map(() => 0);
  const [first, second] = table;
  const power = Math.log(second.displacement / first.displacement) / Math.log(second.draft / first.draft);
  let moment = (first.displacement * first.draft) / (1 + 1 / power);
  return table.map(({ displacement, draft, km }, row) => {
    const before = table[row - 1];
    if (before) moment += ((displacement - before.displacement) * (draft + before.draft)) / 2;
    return Math.max(0, km - moment / displacement) || 0;
  });
});

/** Solves tan φ (GM + BM tan² φ / 2) = TCG. */
export function wallSidedHeel(tcg: number, gm: number, bm: number): number {
  if (bm <= 0) return degrees(Math.atan(tcg / gm));
  const scale = Math.sqrt((2 * gm) / (3 * bm));
  return degrees(Math.atan(2 * scale * Math.sinh(Math.asinh((1.5 * tcg) / (gm * scale)) / 3)));
}

/** The offset of the centre of gravity that gives a heel. */
export const tcgForHeel = (heel: number, gm: number, bm: number): number =>
  Math.tan(radians(heel)) * (gm + (bm * Math.tan(radians(Math.min(heel, WALL_SIDED))) ** 2) / 2);

/** Where GZ is zero. Null when she is unstable, or no lever rights her. */
export function heelOf(hull: Hydrostatics, condition: Condition): number | null {
  const { tcg, gm, bm } = condition;
  if (gm < LEAST_STABLE_GM) return null;
  const heel = wallSidedHeel(tcg, gm, bm);
  const curve = Math.abs(heel) > SMALL_HEEL && gzCurve(hull, condition);
  if (!curve) return heel;
  const angle = angleAt(byDegree(curve), 0);
  return angle === undefined ? null : Math.sign(tcg) * angle;
}
