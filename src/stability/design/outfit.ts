import { meanBy } from 'es-toolkit';
import { radians, range, round, sum } from '../../model/math';
import { densityOf } from '../../model/tanks';
import type { Hydrostatics, HydroRow, PointWeight, Tank } from '../../model/types';
import { isCodeCriteria, type GzCurve } from '../gz';
import type { HullForm } from './form';
import { seagoing, strengthLimits } from './limits';
import { crossCurves, integrate, KN_ANGLES } from './table';

// Light ship, tanks and limits from rules of thumb that are fitted to ships of 1,700 to 24,000 TEU.

export const DOUBLE_BOTTOM = 2;
export const WING_WIDTH = 2;
/** The lowest GM that a stability booklet would allow, for damage and weather. */
const BOOKLET_GM = 0.6;

function lightship(form: HullForm, xs: readonly number[], engineX: number): PointWeight[] {
  const cube = form.length * form.beam * form.depth;
  const total = 0.135 * cube * (cube / 63_000) ** -0.21;
  const shares = xs.map(
    (x, i) =>
      ((xs[i - 1] ?? form.length - x) - (xs[i + 1] ?? -form.length - x)) *
      (0.3 + form.halfBreadth(x, 0.5 * form.depth) / form.beam),
  );
  const steel = xs.map((x, i) => ({
    weight: round((0.88 * total * shares[i]) / sum(shares, (share) => share)),
    x,
    y: 0,
    z: round(0.56 * form.depth, 2),
  }));
  const machinery = [-0.04, 0, 0.04].map((offset) => ({
    weight: round(0.04 * total),
    x: round(engineX + offset * form.length, 2),
    y: 0,
    z: round(0.55 * form.depth, 2),
  }));
  return [...steel, ...machinery];
}

function tanksOf(form: HullForm, xs: readonly number[], engineX: number): Tank[] {
  const { length, beam, depth } = form;
  const tanks: Tank[] = [];
  const add = (
    name: string,
    holds: Tank['holds'],
    sections: number[],
    box: { long: number; wide: number; y: number; low: number; high: number },
  ): void => {
    const x = round(
      meanBy(sections, (section) => xs[section]),
      2,
    );
    const density = densityOf({ holds });
    for (const side of box.y ? [-1, 1] : [0]) {
      tanks.push({
        name: `${name}${['  P', '', '  S'][side + 1].slice(1)}`,
        holds,
        capacity: round(0.95 * density * box.long * box.wide * (box.high - box.low)),
        x,
        y: round(side * box.y, 2),
        zEmpty: round(box.low, 2),
        zFull: round((box.low + box.high) / 2, 2),
        freeSurface: round((density * box.long * box.wide ** 3) / 12),
        spread: sections.map((section) => ({ section, share: 1 })),
      });
    }
  };
  const peak = { long: 0.04 * length, wide: 0.22 * beam, y: 0, low: 0.2 * depth, high: 0.7 * depth };
  add('Fore peak', 'ballast', [0], peak);
  const span = xs.length > 20 ? 3 : 2;
  for (let first = 1, number = 1; first + span < xs.length; first += span, number++) {
    const sections = range(span).map((step) => first + step);
    const [x, long] = [
      sum(sections, (section) => xs[section]) / span,
      (span * (xs[first] - xs[first + span - 1])) / (span - 1),
    ];
    const [low, high] = [form.halfBreadth(x, DOUBLE_BOTTOM / 2), form.halfBreadth(x, 0.55 * depth)];
    if (low > 0.12 * beam)
      add(`Double bottom ${number}`, 'ballast', sections, {
        long,
        wide: 0.7 * low,
        y: 0.5 * low,
        low: 0,
        high: DOUBLE_BOTTOM,
      });
    add(`Wing ${number}`, 'ballast', sections, {
      long,
      wide: WING_WIDTH,
      y: high - WING_WIDTH / 2,
      low: DOUBLE_BOTTOM,
      high: 0.75 * depth,
    });
  }
  add('Aft peak', 'ballast', [xs.length - 1], { ...peak, low: 0.45 * depth, high: 0.8 * depth, wide: 0.3 * beam });
  const nearest = (x: number): number => xs.findIndex((at) => at <= x + 7);
  add('Fuel', 'fuel', [nearest(0.12 * length), nearest(-0.1 * length)], {
    long: 0.035 * length,
    wide: 0.27 * beam,
    y: 0.25 * beam,
    low: DOUBLE_BOTTOM,
    high: 0.85 * depth,
  });
  const inEngineRoom = { long: 0.015 * length, wide: 0.2 * beam, y: 0, low: 0.7 * depth, high: 0.9 * depth };
  add('Fresh water', 'water', [nearest(engineX)], inEngineRoom);
  add('Oils and stores', 'stores', [nearest(engineX)], inEngineRoom);
  return tanks;
}

/** The least GM, to 5 cm, at which the upright ship meets every criterion of the IS Code. */
function leastGm({ km, kn = [] }: HydroRow): number {
  const passes = (gm: number): boolean => {
    const curve: GzCurve = KN_ANGLES.map((angle, index) => [angle, kn[index] - (km - gm) * Math.sin(radians(angle))]);
    return isCodeCriteria(curve, gm).every(({ value, required }) => value >= required);
  };
  let gm = BOOKLET_GM - 0.1;
  while (gm < km && !passes(gm)) gm += 0.05;
  return round(gm + 0.1, 2);
}

/** `xs` are the strength sections from the bow, the two ends of the ship among them. */
export function outfit(
  form: HullForm,
  xs: readonly number[],
  engineX: number,
): { hydrostatics: Hydrostatics; tanks: Tank[] } {
  const { length, depth } = form;
  const rows = range(23).map((step) => integrate(form, round((0.06 + 0.03 * step) * depth, 2), xs));
  const kn = crossCurves(
    form,
    rows.map(({ row }) => row.displacement),
  );
  const table = rows.map(({ row }, index) => ({ ...row, kn: kn[index] }));
  return {
    tanks: tanksOf(form, xs, engineX),
    hydrostatics: {
      aftX: -length / 2,
      foreX: length / 2,
      table,
      lightship: lightship(form, xs, engineX),
      sections: xs.map((x, index) => ({
        x,
        ...strengthLimits(form, x),
        buoyancy: rows.map(({ buoyancy }) => buoyancy[index]),
      })),
      knAngles: KN_ANGLES,
      requiredGm: table.map((row) => ({ draft: row.draft, gm: leastGm(row) })),
      ...seagoing(
        form,
        table.map(({ draft }) => draft),
      ),
    },
  };
}
