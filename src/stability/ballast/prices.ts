import { maxOf } from '../../model/math';
import type { Bound, BoundName } from '../bounds';
import type { BallastTask } from './task';

// What one filling is preferred to another by. The unit is a tonne of water carried.

/** For each tonne-metre of a breach. So GM is not given up for trim, nor trim for the rest. */
const BREACH: Partial<Record<BoundName, number>> = { gm: 2000, displacement: 2000, trim: 200, heel: 200 };
const OTHER_BREACH = 20;
/** Stress and the view from the bridge are for the cargo to mend, once water has failed to. */
export const FOR_CARGO: readonly BoundName[] = ['shear', 'bending', 'torsion', 'sight-line'];
export const HOPELESS_BREACH = 0.005;
/** The smallest breach costs as much as this many tonne-metres. */
export const LEAST_BREACH = 1e4;
/** The arrival's limits give way to those of the departure, since fuel can be saved and water shifted at sea. */
export const ARRIVAL_BREACH_SHARE = 0.2;
export const ARRIVAL_AIM_SHARE = 0.7;

/** For each tonne outside the row of the table that is being searched: more than any breach that it could mend. */
export const OFF_ROW = 2e6;

/** Aims may take this share of the displacement in water, over the least that the limits need. */
export const WATER_FOR_AIMS = 0.05;
export const EXCESS_WATER = 15;

/** Too much GM is hard on the lashings, but does not sink her. */
export const breachPrice = ({ name }: Bound, side: 'min' | 'max'): number =>
  name === 'gm' && side === 'max' ? OTHER_BREACH : (BREACH[name] ?? OTHER_BREACH);

export interface Prices {
  /** For each tonne in or out. Under 1, so that water which does nothing goes. */
  pumped: number;
  /** For each tonne by which twins differ. */
  uneven: number;
  slackTank: number;
  /** For each tonne-metre short of an aim. */
  trim: number;
  /** On top of that, near the ends of the window. Worth even the excess of water. */
  nearTrimLimit: number;
  heel: number;
  gm: number;
  /** Of stress and of draft. */
  reserve: number;
}

/** An aim is worth water only in a tank with a good lever for it, so its price follows from the ship's size. */
export function pricesFor({ ship, dry, aims, before }: BallastTask): Prices {
  const { aftX, foreX, table } = ship.hydrostatics!;
  const length = foreX - aftX;
  const outermost = maxOf(ship.tanks, ({ y }) => Math.abs(y), 1);
  return {
    pumped: before ? 0.6 : 0,
    uneven: aims ? 0.7 : 20,
    slackTank: aims ? 0.003 * dry.mass : 0,
    trim: 10 / length,
    nearTrimLimit: 60 / length,
    heel: 25 / outermost,
    gm: 8 / table.at(-1)!.km,
    reserve: 10 / length,
  };
}
