import { clamp } from '../../../../model/math';
import { TIERS } from '../../../tuning/tiers';
import { drawCall, drawOtherStack, type Move } from './move';

/** Two stacks exchange a run of tiers over some calls. In each, the longer stays then sink below the shorter. */
export const exchangeTiers: Move = (depths, random) => {
  const { heights } = depths;
  const stack = random.below(heights.length);
  const other = drawOtherStack(depths, stack, random);
  if (other === stack) return false;
  const tiers = random.next() < TIERS.exchangeOne ? 1 : 1 + random.below(Math.min(heights[stack], heights[other]));
  const base = random.below(heights[stack] - tiers + 1);
  const otherBase = random.below(heights[other] - tiers + 1);

  let from = drawCall(depths, random);
  let to = from;
  if (random.next() < TIERS.exchangeAnywhere) {
    const end = drawCall(depths, random);
    if (end < from) from = end;
    else to = end;
  } else {
    while (depths.at(stack, from - 1) > base || depths.at(other, from - 1) > otherBase) from--;
    while (depths.at(stack, to + 1) > base || depths.at(other, to + 1) > otherBase) to++;
  }

  let changed = false;
  for (let call = from; call <= to; call++) {
    const depth = depths.at(stack, call);
    const otherDepth = depths.at(other, call);
    const gain = clamp(otherDepth - otherBase, 0, tiers) - clamp(depth - base, 0, tiers);
    if (!gain) continue;
    depths.set(stack, call, depth + gain);
    depths.set(other, call, otherDepth - gain);
    changed = true;
  }
  return changed;
};
