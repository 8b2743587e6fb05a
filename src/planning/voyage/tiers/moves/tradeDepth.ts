import { drawCall, drawOtherStack, drawStep, fits, type Move } from './move';

/** Some of one call's lifts go from one stack to another. */
export const tradeDepth: Move = (depths, random) => {
  const stack = random.below(depths.heights.length);
  const other = drawOtherStack(depths, stack, random);
  const call = drawCall(depths, random);
  const step = drawStep(depths, stack, call, random);
  const depth = depths.at(stack, call) + step;
  const otherDepth = depths.at(other, call) - step;
  if (!step || other === stack || !fits(depths, stack, depth) || !fits(depths, other, otherDepth)) return false;
  depths.set(stack, call, depth);
  depths.set(other, call, otherDepth);
  return true;
};
