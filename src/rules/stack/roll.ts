import { BOX_WIDTH } from '../../model/boxType';
import { maxOf, memoize, radians } from '../../model/math';
import type { Lashing, Ship } from '../../model/types';

export const GRAVITY = 9.81;
/** The period of roll is this times the beam over the root of GM. */
const PERIOD_FACTOR = 0.8;
/** A tender ship gets no credit for a period longer than this. */
const LONGEST_PERIOD = 27;
/** A stiff ship rolls further than she was designed to, up to this angle. */
const WIDEST_ROLL = 20;

/** Sideways acceleration at height z is `steady + perMetre * z`, in m/s². */
export function rollAcceleration({ rollAngle, rollPeriod, rollCentre }: Lashing): { steady: number; perMetre: number } {
  const perMetre = radians(rollAngle) * ((2 * Math.PI) / rollPeriod) ** 2;
  return { steady: GRAVITY * Math.sin(radians(rollAngle)) - perMetre * rollCentre, perMetre };
}

/** The width of her stacks or, where they cover only part of her, that of a box with her KM. */
const beamOf = memoize(({ stacks, hydrostatics }: Ship): number => {
  const deepest = hydrostatics?.table.at(-1);
  const ofBox = deepest ? Math.sqrt(Math.max(0, 12 * deepest.draft * (deepest.km - deepest.draft / 2))) : 0;
  const ofStacks = 2 * maxOf(stacks, ({ y }) => Math.abs(y), 0) + BOX_WIDTH;
  return ofStacks > 0.8 * ofBox ? ofStacks : ofBox;
});

export const designGm = (ship: Ship, lashing: Lashing): number =>
  lashing.gm ?? ((PERIOD_FACTOR * beamOf(ship)) / lashing.rollPeriod) ** 2;

/** The lashing with the roll of the ship at this GM, or as designed where the GM is unknown. */
export function rollingAt(ship: Ship, lashing: Lashing, gm: number | undefined): Lashing {
  if (gm === undefined) return lashing;
  const { rollAngle, rollPeriod } = lashing;
  const stiffer = Math.sqrt(Math.max(0, gm) / designGm(ship, lashing));
  return {
    ...lashing,
    rollAngle: Math.max(rollAngle, Math.min(WIDEST_ROLL, rollAngle * stiffer)),
    rollPeriod: Math.min(rollPeriod / stiffer, Math.max(rollPeriod, LONGEST_PERIOD)),
  };
}
