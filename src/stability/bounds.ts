import { degrees, interpolate } from '../model/math';
import { SEA_WATER } from '../model/setting';
import type { Limits, Plan, Ship } from '../model/types';
import type { Condition } from './condition';
import { leastGm } from './criteria';
import { tcgForHeel } from './heel';
import { deepestDraft } from './loadLine';
import { sightCeiling } from './sightLine';
import { allowedAt, stationsOf, type Force } from './strength';

export type BoundName =
  'displacement' | 'gm' | 'trim' | 'heel' | 'draft' | 'load-line' | 'least-draft' | Force | 'sight-line';

/** The limits of one departure. */
export interface CallLimits extends Limits {
  maxDraft?: number;
  /** She lies alongside: the harbour limits of strength hold, and none that is meant for a seaway. */
  harbour?: boolean;
  /** Not even the ship's own curve of required GM applies. */
  gmWaived?: boolean;
}

/** One figure of a condition with the range that it must stay in. Rules, gauges and ballast all read these. */
export interface Bound {
  name: BoundName;
  /** Which station or bay; for a draft, 0 forward, 1 aft and 2 amidships. */
  index: number;
  value: number;
  min: number;
  max: number;
  /** Tonne-metres per unit, which makes breaches of different kinds comparable. */
  scale: number;
  /** For GM in a seaway: what the plan and the ship's curve ask, before the criteria raised `min`. */
  statedMin?: number;
}

/** The lever that turns tonnes of shear or displacement into a comparable moment. */
export const TONNE_LEVER = 50;
const ROUNDING = 1e-6;
/** A booklet's least draft is often that of its own ballast condition, which must pass. */
const DRAFT_READING = 0.01;

export const limitsAt = (plan: Plan, call: number): CallLimits => ({
  ...plan.limits,
  maxDraft: plan.calls[call].maxDraft,
});

export function requiredGm(ship: Ship, limits: CallLimits, draft: number): number {
  if (limits.gmWaived) return -Infinity;
  const curve = limits.harbour ? undefined : ship.hydrostatics?.requiredGm;
  return Math.max(
    limits.minGm,
    curve?.length
      ? interpolate(
          curve.map((point) => [point.draft, point.gm]),
          draft,
        )
      : -Infinity,
  );
}

/** The planner's window, narrowed by the ship's own LCG limits. */
function trimWindow(ship: Ship, limits: CallLimits, condition: Condition): [number, number] {
  const [min, max] = limits.trim ?? [-Infinity, Infinity];
  const lcg = ship.hydrostatics!.table[condition.row].lcg;
  if (!lcg || limits.harbour) return [min, max];
  const trimAt = (x: number): number => (condition.displacement * (condition.lcb - x)) / (100 * condition.mct);
  // The tables give centimetres, and some rows give a single value.
  return [Math.max(min, trimAt(lcg[1] + LCG_ROUNDING)), Math.min(max, trimAt(lcg[0] - LCG_ROUNDING))];
}

export const LCG_ROUNDING = 0.004;

/** The heel limit as an offset of the centre of gravity, which stays meaningful when GM does not. */
function maxTcg(ship: Ship, limits: CallLimits, gm: number, bm = 0): number {
  const forHeel = limits.maxHeel < 90 ? tcgForHeel(limits.maxHeel, Math.max(gm, limits.minGm, 0.01), bm) : Infinity;
  return limits.harbour ? forHeel : Math.min(ship.hydrostatics!.maxTcg ?? Infinity, forHeel);
}

/** The planner's limit, or the heel at the ship's own limit of TCG if that is less. */
export const allowedHeel = (ship: Ship, limits: Limits, gm: number): number =>
  Math.min(limits.maxHeel, degrees(Math.atan(maxTcg(ship, limits, gm) / Math.max(gm, 0.01))));

/** In a seaway the least GM is also that of the IS Code and the weather criterion, with no more list than is allowed. */
function gmBound(ship: Ship, limits: CallLimits, condition: Condition, mostTcg: number): Bound {
  const min = requiredGm(ship, limits, condition.draft);
  const max = limits.harbour ? Infinity : (limits.maxGm ?? Infinity);
  const bound: Bound = { name: 'gm', index: 0, value: condition.gm, min, max, scale: condition.displacement };
  if (limits.harbour || limits.gmWaived || !ship.hydrostatics!.knAngles) return bound;
  const tcg = Math.min(Math.abs(condition.tcg), mostTcg);
  return { ...bound, min: leastGm(ship, { ...condition, tcg }, min), statedMin: min };
}

const FORCES: [Force, number][] = [
  ['shear', TONNE_LEVER],
  ['bending', 1],
  ['torsion', 1],
];

/** For one ship and one set of limits, every condition has the same bounds in the same order. */
export function boundsOf(ship: Ship, limits: CallLimits, condition: Condition): Bound[] {
  const hull = ship.hydrostatics!;
  const { table } = hull;
  const { displacement, gm, bm, mct, row, draftFore, draftAft, draftMid } = condition;
  const { harbour } = limits;
  const bounds: Bound[] = [];
  const add = (name: BoundName, index: number, value: number, [min, max]: number[], scale: number): void => {
    bounds.push({ name, index, value, min, max, scale });
  };
  const tcg = maxTcg(ship, limits, gm, bm);
  const tabulated = [table[0], table.at(-1)!].map((end) => end.displacement * (condition.water / SEA_WATER));
  add('displacement', 0, displacement, tabulated, TONNE_LEVER);
  bounds.push(gmBound(ship, limits, condition, tcg));
  add('trim', 0, condition.trim, trimWindow(ship, limits, condition), 100 * mct);
  add('heel', 0, condition.tcg, [-tcg, tcg], displacement);
  if (limits.maxDraft) {
    add('draft', 0, draftFore, [-Infinity, limits.maxDraft], 200 * mct);
    add('draft', 1, draftAft, [-Infinity, limits.maxDraft], 200 * mct);
  }
  const [below, above] = [table[row - 1], table[row]];
  const sinkage = (TONNE_LEVER * (above.displacement - below.displacement)) / Math.max(above.draft - below.draft, 0.01);
  const deepest = deepestDraft(ship, condition, harbour);
  if (deepest < Infinity) add('load-line', 2, draftMid, [-Infinity, deepest], sinkage);
  const drafts = [draftFore, draftAft, draftMid];
  [hull.leastDraftFore, hull.leastDraftAft, hull.leastDraft].forEach((least, index) => {
    if (least && !harbour)
      add('least-draft', index, drafts[index], [least - DRAFT_READING, Infinity], index < 2 ? 200 * mct : sinkage);
  });
  stationsOf(hull).forEach((station, index) => {
    for (const [force, scale] of FORCES) {
      const allowed = allowedAt(station, force, harbour);
      if (allowed[0] > -Infinity || allowed[1] < Infinity)
        add(force, index, condition.strength[index][force], allowed, scale);
    }
  });
  ship.bays.forEach((bay, index) => {
    const ceiling = harbour ? Infinity : sightCeiling(ship, condition, bay);
    if (ceiling < Infinity) add('sight-line', index, condition.tops[index], [-Infinity, ceiling], 20 * mct);
  });
  return bounds;
}

/** How far the value is outside its range; 0 inside. */
export function breachOf({ value, min, max }: Bound): number {
  const excess = Math.max(min - value, value - max);
  return excess > ROUNDING ? excess : 0;
}

export const boundId = ({ name, index }: Bound): string => `${name} ${index}`;

/** A ship that must always hog has no limit on the other side of zero; a breach of hers counts against the whole range. */
export function shareOfLimit(bound: Bound): number {
  const { value, min, max } = bound;
  if (min < 0 && max > 0) return value / (value < 0 ? min : max);
  return breachOf(bound) ? 1 + breachOf(bound) / Math.max(max - min, 1) : value / (value < 0 ? min : max) || 0;
}

/** The largest share of its limit that a force reaches anywhere. Undefined where it has no limits. */
export function peakShare(bounds: readonly Bound[], name: Force): number | undefined {
  const shares = bounds.filter((bound) => bound.name === name).map(shareOfLimit);
  return shares.length ? Math.max(...shares) : undefined;
}
