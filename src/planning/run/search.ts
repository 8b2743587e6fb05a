import { planBlocks } from '../blocks/planBlocks';
import { guide } from '../blocks/guide';
import { benchFor, finish } from '../finish/finish';
import { compile } from '../slots/compile/compile';
import { planSlots } from '../slots/planSlots';
import type { Problem } from '../slots/problem';
import { COUNTS, TIME } from '../tuning/budget';
import { planWith, type Job } from './job';
import { tanksAt } from '../../model/timeline';
import { partOf, type Host, type Outcome, type Planner } from './planner';

/** Plans the blocks of the voyage, or brings them up to date, and tells the slot search. Returns the share of the time taken. */
async function lookAhead(job: Job, problem: Problem, host: Host, ms: number): Promise<number> {
  const { pattern: earlier, firstShare = TIME.firstPatternShare, calls = 1 } = host.voyage ?? {};
  const share = earlier ? TIME.laterPatternShare : firstShare;
  const boxes = Object.keys(job.plan.boxes).length;
  const pattern = await planBlocks(job, problem, host, {
    earlier,
    until: Date.now() + Math.min(share * ms, TIME.patternMsPerBox * boxes),
    moves: ((earlier ? 0.5 : calls) * (job.options.iterations ?? 0)) / COUNTS.slotMovesPerPatternMove,
    progress: (done) => host.progress(share * done, () => planWith(job, [], tanksAt(job.plan, job.call))),
  });
  if (host.voyage) host.voyage.pattern = pattern;
  guide(problem, pattern.runs);
  return share;
}

async function plan(job: Job, host: Host): Promise<Outcome> {
  const problem = compile(job);
  const forFinish = Math.min(
    TIME.finishShare * Math.max(0, job.deadline - Date.now()),
    job.costs.usesBallast ? TIME.mostFinishMs : TIME.mostFinishMsWithoutBallast,
  );
  const until = job.deadline - forFinish;
  const done = job.costs.plansVoyage && job.cargo.length ? await lookAhead(job, problem, host, until - Date.now()) : 0;
  const { placed, tanks, iterations } = await planSlots(
    job,
    problem,
    partOf(host, done, 1),
    Math.min(until, Date.now() + TIME.msPerBox * job.cargo.length),
  );
  return { plan: finish(benchFor(job, placed, tanks), job), iterations };
}

export const search: Planner = { plan };
