import { STACK_RULES } from '../../rules/list';
import { sightLineRule } from '../../rules/stack/sightLine';
import { ballast, finish } from '../finish/finish';
import type { Job } from '../run/job';
import type { Outcome, Planner, Stage } from '../run/planner';
import { levelHeel, targetTrim, trimByExchange, trimByMove } from '../repairs/balance';
import { exchange, freeUp, move, SIGHT, WEIGHT } from '../repairs/relieve';
import { sightCeilings } from '../tools/sightCeilings';
import { mendStrength, shifterFor, stageOf } from '../tools/staged';
import type { Workbench } from '../tools/workbench';
import { preplan } from './preplan';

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
  // Trim changes from stage to stage. Held to the lowest line that it can give, visibility stays mended.
  const ceilings = sightCeilings(job);
  const sight = { ...SIGHT, rule: sightLineRule((bay) => ceilings[bench.ship.bays.indexOf(bay)]) };
  const others = STACK_RULES.filter((rule) => rule !== WEIGHT.rule && rule !== SIGHT.rule);
  const stages: Stage[] = [];
  const stage = (name: string, step: () => void): void => {
    step();
    stages.push(stageOf(name, bench));
  };

  bench.rules = others;
  stage('Preplan', () => job.cargo.length && preplan(job, shifter));
  bench.rules = [...others, WEIGHT.rule, sight.rule];
  stage('Stack weight: exchange', () => exchange(shifter, WEIGHT));
  stage('Stack weight: move', () => move(shifter, WEIGHT));
  stage('Stack weight: free up', () => freeUp(shifter, WEIGHT));
  stage('Visibility: swap', () => exchange(shifter, sight));
  stage('Visibility: shift', () => move(shifter, sight));
  stage('Visibility: free up', () => freeUp(shifter, sight));
  stage('Trim: exchange', () => trimByExchange(shifter));
  stage('Trim: move', () => trimByMove(shifter));
  stage('Shear and bending', () => mendStrength(job, shifter));
  stage('Heel, bay by bay', () => levelHeel(shifter));
  const result = finish(bench, job, ballastToEvenKeel);
  return { plan: result, stages: [...stages, stageOf('Ballast', bench)] };
}

export const zeng: Planner = { plan };
