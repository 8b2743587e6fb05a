import { emptied } from '../../stability/weights';
import { ballastLeast } from '../finish/ballast';
import { levelHeel } from '../repairs/balance';
import { acrossStations, polish, sortStacks } from '../repairs/raiseGm';
import type { Shifter } from '../repairs/shifter';
import type { Job } from '../run/job';
import type { Host, Outcome, Planner } from '../run/planner';
import { mendStrength, runStages, shifterFor, type Step } from '../tools/staged';
import { loadByTrimMoment } from './load';

/** The cargo alone is to be upright, since the water that she came with is about to be shared out anew. */
function levelCargo(shifter: Shifter): void {
  const { bench } = shifter;
  const { tanks } = bench;
  bench.tanks = emptied(bench.ship, tanks);
  levelHeel(shifter);
  bench.tanks = tanks;
}

export function aslidisSteps(job: Job, shifter: Shifter): Step[] {
  const { bench } = shifter;
  // In the thesis water only trims the ship. GM is left to the cargo.
  const forTrim = { ...bench.limits, maxHeel: 90, gmWaived: true };
  return [
    ['Load by trim moment', (pause) => loadByTrimMoment(job, shifter, pause)],
    ['Shear and bending', (pause) => mendStrength(job, shifter, pause)],
    ['Heel, bay by bay', () => levelCargo(shifter)],
    ['Least ballast for trim', () => job.costs.usesBallast && ballastLeast(bench, job, forTrim)],
    ['GM: sort stacks', () => sortStacks(shifter, ({ locked }) => !locked)],
    ['GM: across stations', () => acrossStations(shifter, true, true)],
    ['Final improvement', () => polish(shifter)],
  ];
}

function plan(job: Job, host: Host): Promise<Outcome> {
  const shifter = shifterFor(job);
  const last = { name: 'Ballast for all limits', ownWay: ballastLeast };
  return runStages(job, host, shifter, aslidisSteps(job, shifter), last);
}

export const aslidis: Planner = { plan };
