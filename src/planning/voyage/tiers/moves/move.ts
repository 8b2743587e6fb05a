import type { Random } from '../../../../model/random';
import { TIERS } from '../../../tuning/tiers';
import type { Depths } from '../depths';

/** Puts a change on trial, or says that it drew none. */
export type Move = (depths: Depths, random: Random) => boolean;

export const drawCall = ({ first, last }: Depths, random: Random): number => first + random.below(last - first + 1);

export const drawOtherStack = ({ heights }: Depths, stack: number, random: Random): number =>
  (stack + 1 + random.below(heights.length - 1)) % heights.length;

/** By how many tiers a depth is to rise or fall. */
export function drawStep(depths: Depths, stack: number, call: number, random: Random): number {
  const draw = random.next();
  if (draw < TIERS.toOtherDepth) return depths.at(stack, drawCall(depths, random)) - depths.at(stack, call);
  const tiers = draw < TIERS.toOtherDepth + TIERS.oneTier ? 1 : 2 + random.below(TIERS.mostTiers - 1);
  return random.below(2) ? tiers : -tiers;
}

export const fits = ({ heights }: Depths, stack: number, depth: number): boolean =>
  depth >= 0 && depth <= heights[stack];
