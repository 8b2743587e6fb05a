import { range, sum } from '../../../model/math';
import type { Depths } from './depths';
import { spanOf, SPANS } from './ledger';
import { startingPrices } from './prices';
import { emptyCells, type Pattern, type TierProblem } from './problem';

/** The tiers at the bottom of a stack that are the same on two legs. */
export function untouched(before: readonly number[], after: readonly number[]): number {
  const changed = before.findIndex((discharge, tier) => discharge !== after[tier]);
  return changed < 0 ? before.length : changed;
}

function restowsAt(pattern: Pattern, call: number): number {
  const lifted = pattern[call - 1].flatMap((boxes, stack) => boxes.slice(untouched(boxes, pattern[call][stack])));
  return lifted.filter((discharge) => discharge > call).length;
}

export const restowsOf = (pattern: Pattern): number =>
  sum(range(pattern.length - 1), (leg) => restowsAt(pattern, leg + 1));

/** By span of a stay: the discharge calls of the boxes that such stays carry part of their way. */
function partWays({ ledger }: Depths): number[][] {
  const discharges = range(SPANS).map((): number[] => []);
  ledger.match(startingPrices(), Infinity, {
    carried: (stay, discharge, count) => discharges[stay].push(...range(count).map(() => discharge)),
  });
  return discharges;
}

/** The cells that get a new box at a call, each with the end of its stay: the longest first, then the lowest. */
function vacancies(depths: Depths, stacks: number[][], call: number): { stack: number; tier: number; end: number }[] {
  const cells = stacks.flatMap((boxes, stack) =>
    range(depths.heights[stack] - boxes.length).map((above) => {
      const tier = boxes.length + above;
      let end = call + 1;
      while (depths.at(stack, end) > tier) end++;
      return { stack, tier, end };
    }),
  );
  return cells.sort((a, b) => b.end - a.end || a.tier - b.tier);
}

/** Sails the voyage by these depths. Where they strand boxes, those take the cells left over, at a cost in restows. */
export function patternOf(problem: TierProblem, depths: Depths): Pattern {
  const partWay = partWays(depths);
  const pattern: Pattern = [problem.arrival];
  for (let call = 1; call < problem.lastCall; call++) {
    const quay = [...problem.loads[call]];
    const stacks = pattern[call - 1].map((boxes, stack) => {
      const leaving = boxes.indexOf(call);
      const depth = Math.min(depths.at(stack, call), leaving < 0 ? boxes.length : leaving);
      for (const discharge of boxes.slice(depth)) if (discharge > call) quay[discharge]++;
      return boxes.slice(0, depth);
    });
    const unfilled = vacancies(depths, stacks, call).filter(({ stack, tier, end }) => {
      const discharge = partWay[spanOf(call, end)].pop() ?? end;
      if (!quay[discharge]) return true;
      quay[discharge]--;
      stacks[stack][tier] = discharge;
      return false;
    });
    for (const { stack, tier } of unfilled.slice(0, unfilled.length - emptyCells(problem, call))) {
      const farthest = quay.findLastIndex((count) => count > 0);
      quay[farthest]--;
      stacks[stack][tier] = farthest;
    }
    // `flat` closes any gap under a box.
    pattern.push(stacks.map((boxes) => boxes.flat()));
  }
  return pattern;
}
