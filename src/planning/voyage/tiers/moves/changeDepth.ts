import { drawCall, drawStep, fits, type Move } from './move';

/** The cranes dig deeper into one stack at one call, or less deep. No other move changes the count of restows. */
export const changeDepth: Move = (depths, random) => {
  const stack = random.below(depths.heights.length);
  const call = drawCall(depths, random);
  const step = drawStep(depths, stack, call, random);
  const depth = depths.at(stack, call) + step;
  if (!step || !fits(depths, stack, depth)) return false;
  depths.set(stack, call, depth);
  return true;
};
