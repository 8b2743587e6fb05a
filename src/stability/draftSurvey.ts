import { round } from '../model/math';
import { settingAt } from '../model/setting';
import { stowageAt, tanksAt, type Phase } from '../model/timeline';
import type { Hydrostatics, OtherWeight, Plan } from '../model/types';
import { conditionOf, type Condition } from './condition';

/** Drafts at the perpendiculars and midway between them, each the mean of both sides. */
export interface ObservedDrafts {
  fore: number;
  mid: number;
  aft: number;
  /** Density of the water, t/m³. */
  water: number;
}

export interface Survey {
  /** By the drafts. */
  displacement: number;
  /** What she weighs beyond the plan. */
  weight: number;
  /** Of that weight. Undefined where it would lie outside the ship, as when only the trim is off. */
  lcg: number | undefined;
  /** Metres by which her middle lies deeper than her ends: negative is a hog. */
  sag: number;
  /** They make up the difference. */
  corrections: OtherWeight[];
}

const NAME = 'Constant from drafts';
const STEPS = 12;
/** Metres of draft. */
const CLOSE = 1e-4;

export const isFromDrafts = ({ from }: OtherWeight): boolean => from === 'drafts';

/** Tonnes spread over the after and the fore half. Any weight and moment can be made of such a pair. */
function halves({ aftX, foreX }: Hydrostatics, [aft, fore]: number[], z: number): OtherWeight[] {
  const middle = (aftX + foreX) / 2;
  const half = (name: string, weight: number, span: [number, number]): OtherWeight => {
    return { name: `${NAME}, ${name}`, weight, x: (span[0] + span[1]) / 2, y: 0, z, span, from: 'drafts' };
  };
  return [half('aft', aft, [aftX, middle]), half('fore', fore, [middle, foreX])];
}

/** Newton's method on the ship's own flotation, so that the survey agrees with whatever tables she has. */
function weighHalves(float: (tonnes: number[]) => Condition, fore: number, aft: number): number[] | undefined {
  const misses = (tonnes: number[]): number[] => {
    const { draftFore, draftAft } = float(tonnes);
    return [fore - draftFore, aft - draftAft];
  };
  let tonnes = [0, 0];
  for (let step = 0; step < STEPS; step++) {
    const [atFore, atAft] = misses(tonnes);
    if (Math.hypot(atFore, atAft) < CLOSE) return tonnes;
    const [[a, b], [c, d]] = [0, 1].map((half) => {
      const next = misses(tonnes.with(half, tonnes[half] + 1));
      return [atFore - next[0], atAft - next[1]];
    });
    const determinant = a * d - b * c;
    tonnes = [tonnes[0] + (atFore * d - atAft * c) / determinant, tonnes[1] + (atAft * a - atFore * b) / determinant];
  }
  return undefined;
}

/**
 * The weight that makes the plan float as she was seen to, in place of any earlier survey's. Drafts cannot tell its
 * height, so it is put at her KG. Undefined where they lie outside her tables.
 */
export function surveyOf(plan: Plan, call: number, phase: Phase, observed: ObservedDrafts): Survey | undefined {
  const hull = plan.ship.hydrostatics;
  if (!hull) return undefined;
  const [stowage, tanks, setting] = [
    stowageAt(plan, call, phase),
    tanksAt(plan, call, phase),
    settingAt(plan, call, phase),
  ];
  const known = setting.otherWeights.filter((weight) => !isFromDrafts(weight));
  const float = (more: OtherWeight[]): Condition =>
    conditionOf(stowage, tanks, { ...setting, water: observed.water, otherWeights: [...known, ...more] })!;
  const z = round(float([]).kg, 2);
  const sag = observed.mid - (observed.fore + observed.aft) / 2;
  // The mean of means, (fore + 6 mid + aft) / 8, counts three quarters of the sag.
  const [fore, aft] = [observed.fore + 0.75 * sag, observed.aft + 0.75 * sag];
  const found = weighHalves((tonnes) => float(halves(hull, tonnes, z)), fore, aft);
  if (!found) return undefined;
  const pair = halves(
    hull,
    found.map((tonnes) => round(tonnes, 1)),
    z,
  );
  const { displacement, inTable } = float(pair);
  if (!inTable) return undefined;
  const weight = round(pair[0].weight + pair[1].weight, 1);
  const x = round((pair[0].weight * pair[0].x + pair[1].weight * pair[1].x) / weight, 2);
  const reach = Math.min(x - hull.aftX, hull.foreX - x);
  if (!(reach > 0))
    return { displacement, weight, lcg: undefined, sag, corrections: pair.filter((half) => half.weight) };
  const span: [number, number] = [round(x - reach, 2), round(x + reach, 2)];
  return { displacement, weight, lcg: x, sag, corrections: [{ name: NAME, weight, x, y: 0, z, span, from: 'drafts' }] };
}
