import { round } from '../../model/math';
import type { Lashing } from '../../model/types';

/** Roll by the beam, for a stiff ship (GM of 7.5% of the beam), and the test loads of an ISO container. */
export const typicalLashing = (beam: number, depth: number, lashedTiers: number): Lashing => ({
  rollAngle: round(3150 / (beam + 110), 1),
  rollPeriod: round((0.8 * beam) / Math.sqrt(0.075 * beam), 1),
  rollCentre: round(0.55 * depth, 1),
  lashedHeight: round(lashedTiers * 2.75, 2),
  maxRacking: 150,
  maxCorner: 848,
});
