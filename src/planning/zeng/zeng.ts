import { STACK_RULES } from '../../rules/list';
import { ballast, finish } from '../finish';
import type { Job } from '../job';
import type { Outcome, Planner, Stage } from '../planner';
import { levelHeel, targetTrim, trimByExchange, trimByMove } from '../repairs/balance';
import { exchange, freeUp, move, SIGHT, WEIGHT } from '../repairs/relieve';
import { keptBy, type RepairName } from '../repairs/repair';
import type { Shifter } from '../repairs/shifter';
import { mendStrength, shifterFor, stageOf } from '../staged';
import type { Workbench } from '../workbench';
import { preplan } from './preplan';

const STEPS: [name: string, repair: RepairName, step: (shifter: Shifter, job: Job) => void][] = [
  ['Stack weight: exchange', 'stack-weight', (shifter) => exchange(shifter, WEIGHT)],
  ['Stack weight: move', 'stack-weight', (shifter) => move(shifter, WEIGHT)],
  ['Stack weight: free up', 'stack-weight', (shifter) => freeUp(shifter, WEIGHT)],
  ['Visibility: swap', 'sight-line', (shifter) => exchange(shifter, SIGHT)],
  ['Visibility: shift', 'sight-line', (shifter) => move(shifter, SIGHT)],
  ['Visibility: free up', 'sight-line', (shifter) => freeUp(shifter, SIGHT)],
  ['Trim: exchange', 'trim', trimByExchange],
  ['Trim: move', 'trim', trimByMove],
  ['Shear and bending', 'trim', (shifter, job) => mendStrength(job, shifter)],
  ['Heel, bay by bay', 'heel', levelHeel],
];

const TRIM_TOLERANCE = 0.02;
const MOST_HEEL = 0.25;

/** Twin tanks bring the ship to an even keel, or as near as her limits allow. */
function ballastToEvenKeel(bench: Workbench): void {
  if (!bench.condition) return;
  const target = targetTrim(bench, bench.condition);
  const ownLimits = bench.ship.hydrostatics!.table[0].lcg !== undefined;
  ballast(bench, {
    ...bench.limits,
    maxHeel: Math.min(bench.limits.maxHeel, MOST_HEEL),
    ...(!ownLimits && { trim: [target - TRIM_TOLERANCE, target + TRIM_TOLERANCE] }),
  });
}

async function plan(job: Job): Promise<Outcome> {
  const shifter = shifterFor(job);
  const { bench } = shifter;
  bench.rules = STACK_RULES.filter((rule) => rule !== WEIGHT.rule && rule !== SIGHT.rule);
  if (job.cargo.length) preplan(job, shifter);
  bench.rules = STACK_RULES;
  const stages: Stage[] = [stageOf('Preplan', bench)];
  for (const [name, repair, step] of STEPS) {
    shifter.guarded = keptBy(repair);
    step(shifter, job);
    stages.push(stageOf(name, bench));
  }
  const result = finish(bench, job, ballastToEvenKeel);
  return { plan: result, stages: [...stages, stageOf('Ballast', bench)] };
}

export const zeng: Planner = { plan };
