import { range, sum } from '../../../model/math';
import type { Hydrostatics } from '../../../model/types';
import { hullGirder } from '../../../stability/strength';
import type { Weights } from '../../../stability/weights';

// Between two rows of the hydrostatic table, the limits of LCG, shear and bending are linear in the tonnes loaded.

/** The sum over sections of `perTonne` times the tonnes loaded there is at most `most`. */
export interface HullLimit {
  perTonne: number[];
  most: number;
}

/** The model's allowances for rounding: metres, tonnes, and a factor. */
const [LCG_SLACK, SHEAR_SLACK, BENDING_SLACK] = [0.005, 1, 1.001];
/** Brings moments to the size of forces, so that one length of step suits all prices. */
const LEVER = 100;

/** How far each limit is exceeded: two of LCG, then for each section two of shear and two of bending. */
function excesses({ sections, table }: Hydrostatics, fixed: Weights, row: number, loaded: readonly number[]): number[] {
  const mass = fixed.mass + sum(loaded, (tonnes) => tonnes);
  const moment = fixed.mx + sum(loaded.keys(), (section) => loaded[section] * sections[section].x);
  const [minLcg, maxLcg] = table[row].lcg!;
  const share = (mass - table[row - 1].displacement) / (table[row].displacement - table[row - 1].displacement);
  const loads = loaded.map((tonnes, section) => tonnes + fixed.sections[section]);
  return [
    (moment - (maxLcg + LCG_SLACK) * mass) / LEVER,
    ((minLcg - LCG_SLACK) * mass - moment) / LEVER,
    ...hullGirder(sections, loads, row, share).flatMap(({ shear, bending }, section) => {
      const { minShear, maxShear, maxBending } = sections[section];
      return [
        shear - maxShear - SHEAR_SLACK,
        minShear - SHEAR_SLACK - shear,
        (bending - maxBending * BENDING_SLACK) / LEVER,
        (-bending - maxBending * BENDING_SLACK) / LEVER,
      ];
    }),
  ];
}

export const rowFor = ({ table }: Hydrostatics, mass: number): number => {
  const row = table.findIndex(({ displacement }, index) => index > 0 && displacement >= mass);
  return row < 0 ? table.length - 1 : row;
};

/**
 * Bending is not held against a plan aft of its last load. So such a limit counts only if it is met anyway with all
 * the loads forward of it, at the extremes of displacement and LCG. Here they are put into the first two sections.
 */
function withLoadsForward(hull: Hydrostatics, fixed: Weights, row: number): number[][] {
  const [first, second] = hull.sections.map(({ x }) => x);
  const [minLcg, maxLcg] = hull.table[row].lcg!;
  return [row - 1, row].flatMap((edge) =>
    [minLcg - LCG_SLACK, maxLcg + LCG_SLACK].map((lcg) => {
      const { displacement } = hull.table[edge];
      const tonnes = displacement - fixed.mass;
      const inFirst = (lcg * displacement - fixed.mx - tonnes * second) / (first - second);
      return excesses(
        hull,
        fixed,
        row,
        hull.sections.map((_, section) => [inFirst, tonnes - inFirst][section] ?? 0),
      );
    }),
  );
}

const isBending = (limit: number): boolean => limit >= 2 && (limit - 2) % 4 >= 2;

/**
 * The limits for each row. One that the plan in hand breaks may be beyond any plan. If that is a limit of bending it is
 * left out, and otherwise all are.
 */
export function hullLimits(
  hull: Hydrostatics,
  fixed: Weights,
  planned: Weights,
): ((row: number) => HullLimit[]) | undefined {
  const { sections, table } = hull;
  if (sections.length < 2 || table.some(({ lcg }) => !lcg) || planned.mass > table.at(-1)!.displacement)
    return undefined;
  const nothing = sections.map(() => 0);
  const broken = excesses(hull, planned, rowFor(hull, planned.mass), nothing).map((excess) => excess > 0);
  if (broken.some((isBroken, limit) => isBroken && !isBending(limit))) return undefined;
  return (row) => {
    const unloaded = excesses(hull, fixed, row, nothing);
    const withTonne = range(sections.length).map((section) => excesses(hull, fixed, row, nothing.with(section, 1)));
    const forward = withLoadsForward(hull, fixed, row);
    return unloaded.map((excess, limit) =>
      broken[limit] || !Number.isFinite(excess) || (isBending(limit) && forward.some((extreme) => extreme[limit] > 0))
        ? { perTonne: nothing, most: 0 }
        : { perTonne: withTonne.map((raised) => raised[limit] - excess), most: -excess },
    );
  };
}
