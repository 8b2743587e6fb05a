import { between, inside, itself, mix, readAt } from '../model/between';
import type { Stowage } from '../model/stowage';
import { AT_SEA, SEA_WATER, settingAt } from '../model/setting';
import { stowageAt, tanksAt, type Phase } from '../model/timeline';
import type { Hydrostatics, Plan } from '../model/types';
import { heelOf, metacentricRadii } from './heel';
import { hullGirder, slicedGirder, type SectionForces } from './strength';
import { dryWeightsIn, withTanks, type Weights } from './weights';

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
  bm: number;
  /** On even keel, like `lcf` and `mct`. */
  lcb: number;
  lcf: number;
  mct: number;
  /** The loss of GM to slack tanks. */
  freeSurface: number;
  gm: number;
  trim: number;
  /** Null when the ship is unstable. */
  heel: number | null;
  /** At the centre of flotation, amidships, and at the perpendiculars. */
  draft: number;
  draftMid: number;
  draftFore: number;
  draftAft: number;
  /** At each of `stationsOf`. */
  strength: SectionForces[];
  tops: number[];
  /** Density of the water around her. */
  water: number;
  /** What she was floated with. */
  weights: Weights;
}

export function rowFor({ table }: Hydrostatics, displacement: number): number {
  const row = table.findIndex((entry, index) => index > 0 && entry.displacement >= displacement);
  return row < 0 ? table.length - 1 : row;
}

/** The displacement at which the table, which is for sea water, is entered. */
export const tableMass = ({ mass, setting }: Pick<Weights, 'mass' | 'setting'>): number =>
  mass * (SEA_WATER / setting.water);

/** From tables by trim: she trims until her centre of buoyancy lies under her centre of gravity. */
function byTrimTables({ table, trims }: Hydrostatics, row: number, share: number, lcg: number): ByTrim | undefined {
  const [below, above] = [table[row - 1].trimmed, table[row].trimmed];
  if (!trims || !below || !above) return undefined;
  const rows = below.map(({ draft, km, lcb }, at) => ({
    draft: mix(draft, above[at].draft, share),
    km: mix(km, above[at].km, share),
    lcb: mix(lcb, above[at].lcb, share),
  }));
  const place = between(rows, -lcg, ({ lcb }) => -lcb);
  return {
    trim: readAt(trims, place, itself),
    draftMid: readAt(rows, place, ({ draft }) => draft),
    km: readAt(rows, inside(place), ({ km }) => km),
  };
}

type ByTrim = Pick<Condition, 'trim' | 'draftMid' | 'km'>;

/** `row` can be held fixed, which makes every figure a smooth function of the weights. */
export function afloat(hull: Hydrostatics, weights: Weights, row = rowFor(hull, tableMass(weights))): Condition {
  const { table, aftX, foreX } = hull;
  const displacement = weights.mass;
  const { water } = weights.setting;
  const [entered, density] = [tableMass(weights), water / SEA_WATER];
  const [below, above] = [table[row - 1], table[row]];
  const share = (entered - below.displacement) / (above.displacement - below.displacement);
  const read = (column: 'draft' | 'km' | 'lcb' | 'lcf' | 'mct'): number => mix(below[column], above[column], share);
  const [lcb, lcf, mct] = [read('lcb'), read('lcf'), density * read('mct')];
  const [lcg, tcg, kg] = [weights.mx / displacement, weights.my / displacement, weights.mz / displacement];
  const freeSurface = weights.freeSurface / displacement;
  const trimmed = byTrimTables(hull, row, share, lcg);
  const km = trimmed?.km ?? read('km');
  const trim = trimmed?.trim ?? (displacement * (lcb - lcg)) / (100 * mct);
  const slope = trim / (foreX - aftX);
  const draft = trimmed ? trimmed.draftMid + slope * ((aftX + foreX) / 2 - lcf) : read('draft');
  const [draftFore, draftAft] = [draft - slope * (foreX - lcf), draft + slope * (lcf - aftX)];
  const radii = metacentricRadii(hull);
  const condition: Condition = {
    displacement,
    inTable: entered >= table[0].displacement && entered <= table.at(-1)!.displacement,
    row,
    share,
    lcg,
    tcg,
    kg,
    km,
    bm: mix(radii[row - 1], radii[row], share),
    lcb,
    lcf,
    mct,
    freeSurface,
    gm: km - kg - freeSurface,
    trim,
    heel: null,
    draft,
    draftMid: (draftFore + draftAft) / 2,
    draftFore,
    draftAft,
    strength: hull.girder
      ? slicedGirder(hull.girder, weights, (x) => draftAft - slope * (x - aftX))
      : hullGirder(hull.sections, weights.sections, row, share, { density, twists: weights.twists }),
    tops: weights.tops,
    water,
    weights,
  };
  condition.heel = heelOf(hull, condition);
  return condition;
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
