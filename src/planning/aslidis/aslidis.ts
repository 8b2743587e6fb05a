import { ballastLeast } from '../finish/ballast';
import { acrossStations, polish, sortStacks } from '../repairs/raiseGm';
import type { Job } from '../run/job';
import type { Host, Outcome, Planner } from '../run/planner';
import { mendStrength, runStages, shifterFor, type Step } from '../tools/staged';
import { loadByTrimMoment } from './load';

function plan(job: Job, host: Host): Promise<Outcome> {
  const shifter = shifterFor(job);
  const { bench } = shifter;
  // In the thesis water only trims the ship. GM is left to the cargo.
  const forTrim = { ...bench.limits, maxHeel: 90, gmWaived: true };
  const steps: Step[] = [
    ['Load by trim moment', (pause) => loadByTrimMoment(job, shifter, pause)],
    ['Shear and bending', (pause) => mendStrength(job, shifter, pause)],
    ['Least ballast for trim', () => job.costs.usesBallast && ballastLeast(bench, job, forTrim)],
    ['GM: sort stacks', () => sortStacks(shifter, ({ locked }) => !locked)],
    ['GM: across stations', () => acrossStations(shifter)],
    ['Final improvement', () => polish(shifter)],
  ];
  return runStages(job, host, shifter, steps, ['Ballast for all limits', ballastLeast]);
}

export const aslidis: Planner = { plan };
