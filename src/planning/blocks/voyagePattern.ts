import { groupBy } from '../../model/math';
import type { Outlook } from './outlook/outlook';
import type { PatternResult, PatternState } from './patternAnnealer';

/** Some tiers of a stack that are meant for the cargo from one port to another. */
export interface StackRun {
  stack: number;
  level: number;
  tiers: number;
  from: number;
  to: number;
}

/** The pattern for the rest of the voyage, as it is handed from one call to the next. Its ports count from `call`. */
export interface VoyagePattern {
  call: number;
  runs: StackRun[];
}

export function voyagePatternOf(call: number, { twins, flows }: Outlook, result: PatternResult): VoyagePattern {
  const runs = result.runs.flatMap((own, twin) =>
    twins.stacks[twin].flatMap((stack) =>
      own.map(({ flow, level, tiers }) => ({ stack, level, tiers, from: flows.from[flow], to: flows.to[flow] })),
    ),
  );
  return { call, runs };
}

/** What is left of a pattern at a later call, as a start for that call's outlook. */
export function resumed(pattern: VoyagePattern, call: number, { twins, flows }: Outlook): PatternState {
  const passed = call - pattern.call;
  const flowOf = new Map([...flows.to].map((to, flow) => [`${flows.from[flow] + passed} ${to + passed}`, flow]));
  const byStack = groupBy(pattern.runs, ({ stack }) => stack);
  return {
    runs: twins.stacks.map(([stack]) =>
      (byStack.get(stack) ?? []).flatMap(({ from, to, tiers }) => {
        const flow = flowOf.get(`${from} ${to}`);
        return flow === undefined ? [] : [{ flow, tiers }];
      }),
    ),
  };
}
