import type { Outlook } from '../blocks/outlook/outlook';
import { PatternAnnealer, type PatternResult, type PatternState } from '../blocks/patternAnnealer';
import { Annealer, type SlotResult, type SlotState } from '../slots/annealer';
import type { Problem } from '../slots/problem';
import type { Spell } from '../tools/schedule';
import type { TierProblem } from '../voyage/tiers/problem';
import { searchTiers, type TierResult, type TierSpell } from '../voyage/tiers/searchTiers';

/** One thread's share of a search. Behind a worker, each method answers with a promise. */
export interface Chain {
  beginPattern: (outlook: Outlook) => void | Promise<void>;
  runPattern: (spell: Spell<PatternState>) => PatternResult | Promise<PatternResult>;
  beginSlots: (problem: Problem) => void | Promise<void>;
  runSlots: (spell: Spell<SlotState>) => SlotResult | Promise<SlotResult>;
  searchTiers: (problem: TierProblem, spell: TierSpell) => TierResult | Promise<TierResult>;
}

/** The chains in other threads. The planner always runs one more itself. */
export type Threads = readonly Chain[];

export function localChain(): Chain {
  let pattern: PatternAnnealer;
  let slots: Annealer;
  return {
    beginPattern: (outlook) => void (pattern = new PatternAnnealer(outlook)),
    runPattern: (spell) => pattern.run(spell),
    beginSlots: (problem) => void (slots = new Annealer(problem)),
    runSlots: (spell) => slots.run(spell),
    searchTiers,
  };
}
