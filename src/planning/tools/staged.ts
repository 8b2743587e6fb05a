import { sum } from '../../model/math';
import { withBallast } from '../../model/plan';
import { tanksAt } from '../../model/timeline';
import { sightLine } from '../../rules/stack/sightLine';
import { stackWeight } from '../../rules/stack/stackWeight';
import { breachOf } from '../../stability/bounds';
import { ballastIn, emptied } from '../../stability/weights';
import { ballastLeast, type Ballasting } from '../finish/ballast';
import { benchFor, shifterOn } from '../finish/bench';
import { finish } from '../finish/finish';
import type { Shifter } from '../repairs/shifter';
import { easeStrength, STRENGTH_BOUNDS } from '../repairs/strength';
import { planWith, type Job } from '../run/job';
import type { Host, Outcome, Stage } from '../run/planner';
import { REPAIRS, STAGED } from '../tuning/finish';
import type { Workbench } from './workbench';

// What the two staged methods share.

/** A stage's name and its work. A long one calls `pause` now and then, so that a stop is heard. */
export type Step = [name: string, work: (pause: () => Promise<void>) => unknown];

/** The last step, with the method's own ballast. */
export interface LastStep {
  name: string;
  ownWay: Ballasting;
  /** Has the last word on the tanks, and breaks nothing. */
  tidyTanks?: () => void;
}

/** The job's fixed cargo with empty ballast tanks, ready to be loaded lift by lift. */
export const shifterFor = (job: Job): Shifter =>
  shifterOn(benchFor(job, [], emptied(job.plan.ship, tanksAt(job.plan, job.call))), job, job.clock);

/** Shifts cargo for as long as ballast alone cannot keep the hull within her limits of strength. */
export async function mendStrength(job: Job, shifter: Shifter, pause: () => Promise<void>): Promise<void> {
  const { bench } = shifter;
  const { tanks } = bench;
  for (let round = 0; round < REPAIRS.strengthRounds && !shifter.isOutOfTime(); round++) {
    if (job.costs.usesBallast) ballastLeast(bench, job);
    if (!bench.bounds().some((bound) => STRENGTH_BOUNDS.includes(bound.name) && breachOf(bound))) break;
    easeStrength(shifter, round >= REPAIRS.strengthRounds / 2);
    await pause();
  }
  bench.tanks = tanks;
}

function stageOf(name: string, bench: Workbench): Stage {
  const stacks = [...bench.byStack.keys()];
  const { gm = null, trim = null, heel = null } = bench.condition ?? {};
  return {
    name,
    stacksOverweight: stacks.filter((stack) => bench.breachesIn(stack, [stackWeight]).length).length,
    aboveSightLine: sum(stacks, (stack) => new Set(bench.breachesIn(stack, [sightLine]).map(({ at }) => at)).size),
    gm,
    trim,
    heel,
    ballast: ballastIn(bench.ship, bench.tanks),
  };
}

/** Runs the step that loads, the others as far as time allows, and the last step with the method's own ballast. */
export async function runStages(
  job: Job,
  host: Host,
  shifter: Shifter,
  steps: readonly Step[],
  last: LastStep,
): Promise<Outcome> {
  const { bench } = shifter;
  const stages: Stage[] = [];
  const pause = async (): Promise<void> => {
    if (await host.shouldStop()) for (const clock of [job.clock, shifter.clock]) clock.stop();
  };
  shifter.clock = job.clock.share(STAGED.loadingShare);
  for (const [name, work] of steps) {
    await pause();
    if (job.clock.isOver()) break;
    await work(pause);
    shifter.clock = job.clock;
    stages.push(stageOf(name, bench));
    host.progress(stages.length / (steps.length + 1), () => planWith(job, bench.changesSince(job.fixed), bench.tanks));
  }
  const skipped = steps.length - stages.length;
  const plan = finish(bench, job, last.ownWay);
  last.tidyTanks?.();
  return {
    plan: withBallast(plan, job.call, bench.tanks),
    stages: [...stages, stageOf(last.name, bench)],
    ...(skipped > 0 && { note: `The time ran out with ${skipped} of ${steps.length} stages to go.` }),
  };
}
