import { ballast, finish } from '../finish/finish';
import type { Job } from '../run/job';
import type { Outcome, Planner, Stage } from '../run/planner';
import { acrossStations, polish, sortStacks } from '../repairs/raiseGm';
import { mendStrength, shifterFor, stageOf } from '../tools/staged';
import { loadByTrimMoment } from './load';

async function plan(job: Job): Promise<Outcome> {
  const shifter = shifterFor(job);
  const { bench } = shifter;
  const stages: Stage[] = [];
  const stage = (name: string, step: () => void): void => {
    step();
    stages.push(stageOf(name, bench));
  };
  stage('Load by trim moment', () => loadByTrimMoment(job, shifter));
  stage('Shear and bending', () => mendStrength(job, shifter));
  // In the thesis water only trims the ship. GM is left to the cargo.
  stage(
    'Least ballast for trim',
    () => job.costs.usesBallast && ballast(bench, { ...bench.limits, maxHeel: 90, gmWaived: true }),
  );
  stage('GM: sort stacks', () => sortStacks(shifter, ({ locked }) => !locked));
  stage('GM: across stations', () => acrossStations(shifter));
  stage('Final improvement', () => polish(shifter));
  const result = finish(bench, job);
  return { plan: result, stages: [...stages, stageOf('Ballast for all limits', bench)] };
}

export const aslidis: Planner = { plan };
