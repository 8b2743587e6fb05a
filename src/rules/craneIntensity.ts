import { maxOf, sum } from '../model/math';
import type { Ship } from '../model/types';
import { cranesClash } from './cranes';

export const INTENSITY_RANGE = { min: 1, max: 20 };

/**
 * All lifts over those of the long crane, which has the busiest two bays that are too close to be worked at once.
 * It is the number of cranes that the stow can keep busy. `lifts` are by bay, in the ship's order.
 */
export function craneIntensityOf(ship: Ship, lifts: readonly number[]): number | undefined {
  const withNext = (bay: number): number =>
    lifts[bay] + (bay + 1 < lifts.length && cranesClash(ship, bay, bay + 1) ? lifts[bay + 1] : 0);
  const longCrane = maxOf(lifts.keys(), withNext, 0);
  return longCrane ? sum(lifts, (count) => count) / longCrane : undefined;
}
