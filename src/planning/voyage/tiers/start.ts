import { minBy } from '../../../model/math';
import type { TierProblem } from './problem';

/** The stack with room whose first discharge is soonest at or after this one; failing that, the one with least room. */
function bestFit(stacks: readonly number[][], heights: readonly number[], discharge: number, lastCall: number): number {
  return minBy(stacks.keys(), (stack) => {
    const room = heights[stack] - stacks[stack].length;
    if (!room) return Infinity;
    const first = Math.min(lastCall + 1, ...stacks[stack]);
    return first >= discharge ? first : lastCall + 1 + room;
  })!;
}

/** The depths of a voyage stowed call by call, farthest port first: a large ship has no time to begin from nothing. */
export function startingDepths({ lastCall, heights, arrival, loads }: TierProblem): Int32Array {
  const depths = new Int32Array(heights.length * (lastCall + 1));
  const stacks = arrival.map((boxes) => [...boxes]);
  for (let call = 1; call < lastCall; call++) {
    const quay = [...loads[call]];
    stacks.forEach((boxes, stack) => {
      if (boxes.includes(call)) for (const discharge of boxes.splice(boxes.indexOf(call))) quay[discharge]++;
      depths[stack * (lastCall + 1) + call] = boxes.length;
    });
    for (let discharge = lastCall; discharge > call; discharge--) {
      while (quay[discharge]) {
        const stack = bestFit(stacks, heights, discharge, lastCall);
        for (; quay[discharge] && stacks[stack].length < heights[stack]; quay[discharge]--)
          stacks[stack].push(discharge);
      }
    }
  }
  return depths;
}
