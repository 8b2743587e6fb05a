import type { Job } from '../run/job';
import type { Host } from '../run/planner';
import { race } from '../run/race';
import type { Problem } from '../slots/problem';
import { PATTERN_SEARCH } from '../tuning/blocks';
import { outlookOf } from './outlook/outlook';
import { PatternAnnealer, type PatternResult, type PatternState } from './patternAnnealer';
import { resumed, voyagePatternOf, type VoyagePattern } from './voyagePattern';

export interface BlockOrder {
  /** The pattern of an earlier call, to carry on from. */
  earlier?: VoyagePattern;
  until: number;
  moves: number;
  progress: (done: number) => void;
}

/** Finds the pattern for this call and all later ones. */
export async function planBlocks(job: Job, problem: Problem, host: Host, order: BlockOrder): Promise<VoyagePattern> {
  const { earlier, until, moves, progress } = order;
  const outlook = outlookOf(job, problem);
  const result = await race<PatternState, PatternResult>(job, host, {
    ...(earlier && { from: PATTERN_SEARCH.resumeFrom, start: resumed(earlier, job.call, outlook) }),
    until,
    moves,
    begin: (chain) => chain.beginPattern(outlook),
    run: (chain, spell) => chain.runPattern(spell),
    stateOf: ({ runs, basePrice }) => ({ runs, basePrice }),
    watch: (_results, _leader, done) => progress(done),
  });
  return voyagePatternOf(job.call, outlook, result);
}

const SPELLS_ALONE = 20;

/** The same on this thread alone, by a count of moves. It ends early if the job's time runs out. */
export function planBlocksAlone(job: Job, problem: Problem, moves: number): VoyagePattern {
  const outlook = outlookOf(job, problem);
  const annealer = new PatternAnnealer(outlook);
  const { seed, iterations } = job.options;
  const halfway = iterations ? Infinity : (Date.now() + job.deadline) / 2;
  for (let spell = 0; ; spell++) {
    const last = spell === SPELLS_ALONE - 1 || Date.now() > halfway;
    const [from, to] = [spell / SPELLS_ALONE, last ? 1 : (spell + 1) / SPELLS_ALONE];
    const result = annealer.run({ from, to, seed: seed * 4099 + spell, moves: moves / SPELLS_ALONE });
    if (last) return voyagePatternOf(job.call, outlook, result);
  }
}
