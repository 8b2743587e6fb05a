import { minBy, sum } from '../../../model/math';
import type { Plan } from '../../../model/types';
import { faultsAt, isError } from '../../../rules/faults';
import { restowBound } from '../../bounds/restowBound';
import type { PlanOptions } from '../../run/options';
import type { Host } from '../../run/planner';
import { localChain } from '../../run/threads';
import { seedOf } from '../../tools/schedule';
import { COUNTS, TIME } from '../../tuning/budget';
import { TIERS } from '../../tuning/tiers';
import { isOpenOrder } from './applies';
import { compileTiers } from './compile';
import { placePattern } from './place';
import type { Pattern, TierProblem } from './problem';
import type { TierResult, TierSpell } from './searchTiers';

interface Budget extends Pick<PlanOptions, 'seed' | 'iterations'> {
  deadline: number;
  bound: number;
}

/** Every thread anneals by itself, in spells; the best pattern of any spell is kept. */
async function search(
  problem: TierProblem,
  { seed, iterations, deadline, bound }: Budget,
  host: Host,
  draft: (pattern: Pattern) => Plan,
): Promise<{ pattern: Pattern; moves: number }> {
  // This thread goes last: it blocks, so the others must have their orders by then.
  const chains = [...host.threads, localChain()];
  const began = Date.now();
  const cells = problem.lastCall * sum(problem.heights, (height) => height);
  const searchMs = deadline - began - TIERS.finishMs - TIERS.finishMsPerCell * cells;
  const spells = iterations ? COUNTS.spells : Math.max(1, Math.round(searchMs / TIME.spellMs));
  let results: TierResult[] = [];
  let best: TierResult | undefined;
  let moves = 0;
  for (let spell = 0; spell < spells; spell++) {
    const [from, to] = [spell / spells, (spell + 1) / spells];
    const length = iterations ? { moves: iterations / spells } : { until: began + searchMs * to };
    const order = (index: number): TierSpell => {
      return { seed: seedOf(seed, spell, index), from, to, ...length, bound, start: results[index]?.end };
    };
    results = await Promise.all(chains.map((chain, index) => chain.searchTiers(problem, order(index))));
    moves += sum(results, (result) => result.moves);
    const { pattern, restows } = (best = minBy([...(best ? [best] : []), ...results], (result) => result.restows)!);
    host.progress(to, () => draft(pattern));
    const spent = !iterations && Date.now() >= began + searchMs;
    if (restows <= bound || spent || moves >= TIERS.movesPerCell * cells || (await host.shouldStop())) break;
  }
  return { pattern: best!.pattern, moves };
}

/**
 * Plans these calls for the fewest restows of the whole voyage, or gives nothing where more than restows could decide.
 * `options.iterations` counts for each call. `bound` is a count of restows, from the first of the calls on, that no
 * plan can beat: the search ends when it gets there. It is worked out if none is given.
 */
export async function planByTiers(
  plan: Plan,
  calls: readonly number[],
  options: PlanOptions,
  host: Host,
  deadline: number,
  bound?: number,
): Promise<{ plan: Plan; iterations: number } | undefined> {
  const compiled = isOpenOrder(plan, calls, options) && compileTiers(plan, calls[0]);
  if (!compiled) return undefined;
  const place = (pattern: Pattern): Plan => placePattern(plan, calls, compiled, pattern);
  const iterations = options.iterations && options.iterations * calls.length;
  const fewest = bound ?? restowBound(plan, calls[0]);
  const budget = { seed: options.seed, iterations, deadline, bound: Math.ceil(fewest / compiled.ends.length) };
  const { pattern, moves } = await search(compiled.problem, budget, host, place);
  const placed = place(pattern);
  return calls.some((call) => faultsAt(placed, call).some(isError)) ? undefined : { plan: placed, iterations: moves };
}
