import { degrees, interpolate, radians } from '../model/math';
import type { Limits, Plan, Ship } from '../model/types';
import type { Condition } from './condition';
import { sightCeiling } from './sightLine';

export type BoundName = 'displacement' | 'gm' | 'trim' | 'heel' | 'draft' | 'shear' | 'bending' | 'sight-line';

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
  /** Which section, bay or perpendicular. */
  index: number;
  value: number;
  min: number;
  max: number;
  /** Tonne-metres per unit, which makes breaches of different kinds comparable. */
  scale: number;
}

/** The lever that turns tonnes of shear or displacement into a comparable moment. */
export const TONNE_LEVER = 50;
const ROUNDING = 1e-6;

export const limitsAt = (plan: Plan, call: number): CallLimits => ({
  ...plan.limits,
  maxDraft: plan.calls[call].maxDraft,
});

export function requiredGm(ship: Ship, limits: CallLimits, draft: number): number {
  if (limits.gmWaived) return -Infinity;
  const curve = ship.hydrostatics?.requiredGm;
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
function trimWindow(ship: Ship, limits: Limits, condition: Condition): [number, number] {
  const [min, max] = limits.trim ?? [-Infinity, Infinity];
  const lcg = ship.hydrostatics!.table[condition.row].lcg;
  if (!lcg) return [min, max];
  const trimAt = (x: number): number => (condition.displacement * (condition.lcb - x)) / (100 * condition.mct);
  // The tables give centimetres, and some rows give a single value.
  return [Math.max(min, trimAt(lcg[1] + LCG_ROUNDING)), Math.min(max, trimAt(lcg[0] - LCG_ROUNDING))];
}

export const LCG_ROUNDING = 0.004;

/** The heel limit as an offset of the centre of gravity, which stays meaningful when GM does not. */
function maxTcg(ship: Ship, limits: Limits, gm: number): number {
  const forHeel = limits.maxHeel < 90 ? Math.max(gm, limits.minGm, 0.01) * Math.tan(radians(limits.maxHeel)) : Infinity;
  return Math.min(ship.hydrostatics!.maxTcg ?? Infinity, forHeel);
}

/** The planner's limit, or the heel at the ship's own limit of TCG if that is less. */
export const allowedHeel = (ship: Ship, limits: Limits, gm: number): number =>
  Math.min(limits.maxHeel, degrees(Math.atan(maxTcg(ship, limits, gm) / Math.max(gm, 0.01))));

export function boundsOf(ship: Ship, limits: CallLimits, condition: Condition): Bound[] {
  const { table, sections } = ship.hydrostatics!;
  const { displacement, gm, mct } = condition;
  const bounds: Bound[] = [];
  const add = (name: BoundName, index: number, value: number, [min, max]: number[], scale: number): void => {
    bounds.push({ name, index, value, min, max, scale });
  };
  const tcg = maxTcg(ship, limits, gm);
  add('displacement', 0, displacement, [table[0].displacement, table.at(-1)!.displacement], TONNE_LEVER);
  add('gm', 0, gm, [requiredGm(ship, limits, condition.draft), limits.maxGm ?? Infinity], displacement);
  add('trim', 0, condition.trim, trimWindow(ship, limits, condition), 100 * mct);
  add('heel', 0, condition.tcg, [-tcg, tcg], displacement);
  if (limits.maxDraft) {
    add('draft', 0, condition.draftFore, [-Infinity, limits.maxDraft], 200 * mct);
    add('draft', 1, condition.draftAft, [-Infinity, limits.maxDraft], 200 * mct);
  }
  condition.strength.forEach(({ shear, bending }, index) => {
    const { minShear, maxShear, maxBending } = sections[index];
    add('shear', index, shear, [minShear, maxShear], TONNE_LEVER);
    add('bending', index, bending, [-maxBending, maxBending], 1);
  });
  ship.bays.forEach((bay, index) => {
    const ceiling = sightCeiling(ship, condition, bay);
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

/** The largest share of its limit that shear or bending reaches anywhere. Undefined where strength is unknown. */
export function peakShare(bounds: readonly Bound[], name: 'shear' | 'bending'): number | undefined {
  const shares = bounds
    .filter((bound) => bound.name === name)
    .map(({ value, min, max }) => value / (value < 0 ? min : max));
  return shares.length ? Math.max(...shares) : undefined;
}
