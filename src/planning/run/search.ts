import { demandOf, laterCargo } from '../blocks/demand';
import { guide } from '../blocks/guide';
import { minBy, sum } from '../../model/math';
import type { Plan } from '../../model/types';
import { benchFor, finish } from '../finish/finish';
import { mayUse, planWith, type Job } from './job';
import type { Host, Outcome, Planner } from './planner';
import type { Leg, LegResult, Scored } from '../slots/annealer';
import { arrivalAt } from '../../model/timeline';
import { levelHeel } from '../repairs/balance';
import { Shifter } from '../repairs/shifter';
import type { Workbench } from '../tools/workbench';
import { compile } from '../slots/compile/compile';
import { localChain } from './threads';
import { decode } from '../slots/decode';
import type { Problem, Snapshot } from '../slots/problem';

/** How often the chains compare notes, progress is shown and a stop is noticed. */
const LEG_MS = 200;
/** A handful of boxes does not need the whole budget. */
const MS_PER_BOX = 80;
const BLOCK_SHARE = 0.25;
/** Block planning shows nothing and cannot be stopped, so it is kept short. */
const MOST_BLOCK_MS = 2500;
const LEGS_BY_COUNT = 20;
/** A stopped search cools off this quickly, so that what it hands back meets the limits. */
const QUENCH_MS = 250;

/** Runs a chain on every thread. After each leg all carry on from the best of them. */
async function anneal(
  job: Job,
  problem: Problem,
  host: Host,
  until: number,
): Promise<{ snapshot: Snapshot; iterations: number }> {
  // The local chain goes last: it blocks this thread, so the others must have their orders by then.
  const chains = [...host.threads, localChain()];
  for (const chain of chains) void chain.begin(problem);
  const { seed, iterations: budget } = job.options;
  const began = Date.now();
  const legs = budget ? LEGS_BY_COUNT : Math.max(4, Math.round((until - began) / LEG_MS));
  let leader: LegResult | undefined;
  let best: Scored | undefined;
  let iterations = 0;
  for (let leg = 0, stopped = false; leg < legs && !stopped; leg++) {
    stopped = await host.shouldStop();
    const [from, to] = [leg / legs, stopped ? 1 : (leg + 1) / legs];
    const length: Partial<Leg> = stopped
      ? { until: Date.now() + QUENCH_MS }
      : budget
        ? { moves: budget / legs }
        : { until: began + (until - began) * to };
    const start = chains.length > 1 && leader ? { snapshot: leader.snapshot, penalty: leader.penalty } : undefined;
    const results = await Promise.all(
      chains.map((chain, index) => chain.run({ from, to, ...length, start, seed: (seed * 4099 + leg) * 64 + index })),
    );
    iterations += sum(results, ({ moves }) => moves);
    leader = minBy(results, ({ energy }) => energy) ?? results[0];
    best = minBy([best, ...results.map((result) => result.best)], (scored) => scored?.cost ?? Infinity);
    const shown = leader.snapshot;
    host.progress(to, (): Plan => {
      const { placed, tanks } = decode(job, problem, shown);
      return planWith(job, placed, tanks);
    });
  }
  // Within the limits is best, unless that was had only by leaving much more ashore: exact ballast may yet do the rest.
  const worthIt = best && (!problem.costs.usesBallast || best.cost < leader!.energy + 5000);
  return { snapshot: worthIt ? best!.snapshot : leader!.snapshot, iterations };
}

async function lookAhead(job: Job, problem: Problem, host: Host): Promise<void> {
  const demand = demandOf(job, problem);
  const { seed, iterations } = job.options;
  const length = iterations
    ? { moves: iterations / 50 }
    : { until: Date.now() + Math.min(MOST_BLOCK_MS, BLOCK_SHARE * (job.deadline - Date.now())) };
  const plans = await Promise.all(
    [...host.threads, localChain()].map((chain, index) =>
      chain.planBlocks(demand, { ...length, seed: seed * 64 + index }),
    ),
  );
  guide(
    problem,
    demand,
    minBy(plans, ({ cost }) => cost)!,
  );
}

/** The search is content with any heel inside the limit; a planner is not. */
function upright(job: Job, bench: Workbench): void {
  const own = new Set(job.cargo);
  const shifter = new Shifter(
    bench,
    arrivalAt(job.plan, job.call),
    (box) => own.has(box),
    (stack) => mayUse(job, stack),
  );
  shifter.guarded = ['gm', 'sight-line'];
  levelHeel(shifter);
}

async function plan(job: Job, host: Host): Promise<Outcome> {
  const problem = compile(job);
  if (job.costs.plansVoyage && job.cargo.length && laterCargo(job).length) await lookAhead(job, problem, host);
  const forFinish = Math.min(0.15 * (job.deadline - Date.now()), job.costs.usesBallast ? 300 : 100);
  const { snapshot, iterations } = await anneal(
    job,
    problem,
    host,
    Math.min(job.deadline - forFinish, Date.now() + MS_PER_BOX * job.cargo.length),
  );
  const { placed, tanks } = decode(job, problem, snapshot);
  const bench = benchFor(job, placed, tanks);
  if (job.costs.plansVoyage) upright(job, bench);
  return { plan: finish(bench, job), iterations };
}

export const search: Planner = { plan };
