import { degrees } from '../model/math';
import type { Stowage } from '../model/stowage';
import { AT_SEA, settingAt } from '../model/setting';
import { stowageAt, tanksAt, type Phase } from '../model/timeline';
import type { Hydrostatics, Plan } from '../model/types';
import { hullGirder, type SectionForces } from './strength';
import { dryWeightsIn, withTanks, type Weights } from './weights';

/** Below this GM the ship has no upright position that a heel could be measured from. */
const LEAST_STABLE_GM = 0.05;

/** How the ship floats. */
export interface Condition {
  displacement: number;
  /** False beyond the table, where every figure below is extrapolated. */
  inTable: boolean;
  /** The table row at or above the displacement, and how far it is from the row before to this one. */
  row: number;
  share: number;
  lcg: number;
  tcg: number;
  kg: number;
  km: number;
  lcb: number;
  lcf: number;
  mct: number;
  /** The loss of GM to slack tanks. */
  freeSurface: number;
  gm: number;
  trim: number;
  /** Null when the ship is unstable. */
  heel: number | null;
  /** At the centre of flotation, and at the perpendiculars. */
  draft: number;
  draftFore: number;
  draftAft: number;
  strength: SectionForces[];
  tops: number[];
}

export function rowFor({ table }: Hydrostatics, displacement: number): number {
  const row = table.findIndex((entry, index) => index > 0 && entry.displacement >= displacement);
  return row < 0 ? table.length - 1 : row;
}

/** `row` can be held fixed, which makes every figure a smooth function of the weights. */
export function afloat(hull: Hydrostatics, weights: Weights, row = rowFor(hull, weights.mass)): Condition {
  const displacement = weights.mass;
  const [below, above] = [hull.table[row - 1], hull.table[row]];
  const share = (displacement - below.displacement) / (above.displacement - below.displacement);
  const read = (column: 'draft' | 'km' | 'lcb' | 'lcf' | 'mct'): number =>
    below[column] + share * (above[column] - below[column]);
  const [draft, km, lcb, lcf, mct] = [read('draft'), read('km'), read('lcb'), read('lcf'), read('mct')];
  const [lcg, tcg, kg] = [weights.mx / displacement, weights.my / displacement, weights.mz / displacement];
  const freeSurface = weights.freeSurface / displacement;
  const gm = km - kg - freeSurface;
  const trim = (displacement * (lcb - lcg)) / (100 * mct);
  const slope = trim / (hull.foreX - hull.aftX);
  return {
    displacement,
    inTable: displacement >= hull.table[0].displacement && displacement <= hull.table.at(-1)!.displacement,
    row,
    share,
    lcg,
    tcg,
    kg,
    km,
    lcb,
    lcf,
    mct,
    freeSurface,
    gm,
    trim,
    heel: gm < LEAST_STABLE_GM ? null : degrees(Math.atan(tcg / gm)),
    draft,
    draftFore: draft - slope * (hull.foreX - lcf),
    draftAft: draft + slope * (lcf - hull.aftX),
    strength: hullGirder(hull.sections, weights.sections, row, share),
    tops: weights.tops,
  };
}

/** Undefined for a ship without hydrostatics. */
export function conditionOf(stowage: Stowage, tanks: readonly number[], setting = AT_SEA): Condition | undefined {
  const { ship } = stowage;
  return ship.hydrostatics && afloat(ship.hydrostatics, withTanks(ship, dryWeightsIn(setting, stowage), tanks));
}

export const conditionAt = (plan: Plan, call: number, phase: Phase = 'departure'): Condition | undefined =>
  conditionOf(stowageAt(plan, call, phase), tanksAt(plan, call, phase), settingAt(plan, call, phase));

/** Height of the water above the keel at x. */
export function waterlineAt(hull: Hydrostatics, condition: Pick<Condition, 'draftAft' | 'trim'>, x: number): number {
  return condition.draftAft - (condition.trim * (x - hull.aftX)) / (hull.foreX - hull.aftX);
}
