import { minBy } from '../../model/math';
import { seedOf, type Spell } from '../tools/schedule';
import { COUNTS, TIME } from '../tuning/budget';
import type { Job } from './job';
import type { Host } from './planner';
import { localChain, type Chain } from './threads';

export interface Race<State, Result> {
  /** Where the schedule is taken up, and from what. */
  from?: number;
  start?: State;
  /** It ends at a time, or where the job counts moves, after so many on each thread. */
  until: number;
  moves: number;
  begin: (chain: Chain) => void | Promise<void>;
  run: (chain: Chain, spell: Spell<State>) => Result | Promise<Result>;
  stateOf: (result: Result) => State;
  /** After each spell, with the share of the race that is done. */
  watch: (results: Result[], leader: Result, done: number) => void;
}

/** Runs a chain on every thread. After each spell all carry on from the best of them, which is returned at the end. */
export async function race<State, Result extends { energy: number }>(
  job: Job,
  host: Host,
  { from = 0, start, until, moves, begin, run, stateOf, watch }: Race<State, Result>,
): Promise<Result> {
  const { seed, iterations } = job.options;
  // With less than a spell left, handing the work to other threads and waiting for them takes longer than it gains.
  const threads = iterations || job.deadline - Date.now() > TIME.spellMs ? host.threads : [];
  // The local chain goes last: it blocks this thread, so the others must have their orders by then.
  const chains = [...threads, localChain()];
  for (const chain of chains) void begin(chain);
  const began = Date.now();
  const spells = iterations ? COUNTS.spells : Math.max(4, Math.round((until - began) / TIME.spellMs));
  let leader: Result | undefined;
  for (let spell = 0, done = 0; done < 1; spell++) {
    const stopped = await host.shouldStop();
    if (stopped) job.clock.stop();
    const before = done;
    done = stopped || (!iterations && Date.now() >= until) ? 1 : (spell + 1) / spells;
    const length = stopped
      ? { until: Date.now() + TIME.quenchMs }
      : iterations
        ? { moves: moves / spells }
        : { until: began + (until - began) * done };
    const shared = {
      from: from + (1 - from) * before,
      to: from + (1 - from) * done,
      ...length,
      start: leader ? (chains.length > 1 ? stateOf(leader) : undefined) : start,
    };
    const results = await Promise.all(
      chains.map((chain, index) => run(chain, { ...shared, seed: seedOf(seed, spell, index) })),
    );
    leader = minBy(results, ({ energy }) => energy) ?? results[0];
    watch(results, leader, done);
  }
  return leader!;
}
