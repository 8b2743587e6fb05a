import { sum } from '../../model/math';
import { arrivalAt, tanksAt } from '../../model/timeline';
import { sightLine } from '../../rules/stack/sightLine';
import { stackWeight } from '../../rules/stack/stackWeight';
import { ballastIn, emptied } from '../../stability/weights';
import { ballast, benchFor } from '../finish/finish';
import { mayUse, type Job } from '../run/job';
import type { Stage } from '../run/planner';
import { Shifter } from '../repairs/shifter';
import { easeStrength } from '../repairs/strength';
import type { Workbench } from './workbench';

// What the two staged methods share.

const STRENGTH_ROUNDS = 8;

/** The job's fixed cargo with empty ballast tanks, ready to be loaded lift by lift. */
export function shifterFor(job: Job): Shifter {
  const bench = benchFor(job, [], emptied(job.plan.ship, tanksAt(job.plan, job.call)));
  return new Shifter(
    bench,
    arrivalAt(job.plan, job.call),
    () => false,
    (stack) => mayUse(job, stack),
  );
}

/** Shifts cargo for as long as ballast alone cannot keep shear and bending within their limits. */
export function mendStrength(job: Job, shifter: Shifter): void {
  const { bench } = shifter;
  const { tanks } = bench;
  for (let round = 0; round < STRENGTH_ROUNDS; round++) {
    if (job.costs.usesBallast) ballast(bench);
    if (!bench.shipBreaches().some(({ rule }) => rule.id === 'shear' || rule.id === 'bending')) break;
    easeStrength(shifter, round >= STRENGTH_ROUNDS / 2);
  }
  bench.tanks = tanks;
}

export function stageOf(name: string, bench: Workbench): Stage {
  const stacks = [...bench.byStack.keys()];
  const { gm = null, trim = null, heel = null } = bench.condition ?? {};
  return {
    name,
    stacksOverweight: stacks.filter((stack) => bench.breachesIn(stack, [stackWeight]).length).length,
    aboveSightLine: sum(stacks, (stack) => bench.breachesIn(stack, [sightLine]).length),
    gm,
    trim,
    heel,
    ballast: ballastIn(bench.ship, bench.tanks),
  };
}
