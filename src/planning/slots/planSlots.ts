import { minBy, sum } from '../../model/math';
import { planWith, type Job } from '../run/job';
import type { Host } from '../run/planner';
import { race } from '../run/race';
import type { Scored, SlotResult, SlotState } from './annealer';
import { decode } from './decode';
import type { Problem } from './problem';

/** A stow within the limits is worth so much more than the cheapest. Beyond that, exact ballast may yet do the rest. */
const WORTH_OF_LIMITS = 5000;

/** Finds a slot for each box of the job. */
export async function planSlots(
  job: Job,
  problem: Problem,
  host: Host,
  until: number,
): Promise<ReturnType<typeof decode> & { iterations: number }> {
  let best: Scored | undefined;
  let iterations = 0;
  const last = await race<SlotState, SlotResult>(job, host, {
    until,
    moves: job.options.iterations ?? 0,
    begin: (chain) => chain.beginSlots(problem),
    run: (chain, spell) => chain.runSlots(spell),
    stateOf: ({ snapshot, penalty }) => ({ snapshot, penalty }),
    watch(results, { snapshot }, done) {
      iterations += sum(results, ({ moves }) => moves);
      best = minBy([best, ...results.map((result) => result.best)], (scored) => scored?.cost ?? Infinity);
      host.progress(done, () => {
        const { placed, tanks } = decode(job, problem, snapshot);
        return planWith(job, placed, tanks);
      });
    },
  });
  const worthIt = best && (!job.costs.usesBallast || best.cost < last.energy + WORTH_OF_LIMITS);
  return { ...decode(job, problem, worthIt ? best!.snapshot : last.snapshot), iterations };
}
