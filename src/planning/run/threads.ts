import type { Demand } from '../blocks/demand';
import { planBlocks, type BlockBudget, type BlockPlan } from '../blocks/planBlocks';
import { Annealer, type Leg, type LegResult } from '../slots/annealer';
import type { Problem } from '../slots/problem';

/** One thread's share of a search. Behind a worker, each method answers with a promise. */
export interface Chain {
  planBlocks: (demand: Demand, budget: BlockBudget) => BlockPlan | Promise<BlockPlan>;
  begin: (problem: Problem) => void | Promise<void>;
  run: (leg: Leg) => LegResult | Promise<LegResult>;
}

/** The chains in other threads. The planner always runs one more itself. */
export type Threads = readonly Chain[];

export function localChain(): Chain {
  let annealer: Annealer;
  return {
    planBlocks,
    begin(problem) {
      annealer = new Annealer(problem);
    },
    run: (leg) => annealer.run(leg),
  };
}
