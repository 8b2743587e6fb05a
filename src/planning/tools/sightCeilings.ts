import { massOf } from '../../model/box';
import { maxOf, minOf, range, sum } from '../../model/math';
import { tanksAt } from '../../model/timeline';
import { boundsOf } from '../../stability/bounds';
import { afloat } from '../../stability/condition';
import { sightCeiling } from '../../stability/sightLine';
import { dryWeights, emptied, withTanks } from '../../stability/weights';
import type { Job } from '../run/job';

/** Tonnes of cargo on the lightest leg that the job's boxes are on board for. */
function lightestLeg({ plan, call, cargo }: Job): number {
  const legs = range(maxOf(cargo, ({ discharge }) => discharge - call, 1)).map((leg) => call + leg);
  const boxes = Object.values(plan.boxes);
  return minOf(legs, (leg) => sum(boxes, (box) => ((box.load ?? 0) <= leg && leg < box.discharge ? massOf(box) : 0)));
}

/** For each bay, the sight line with the most stern trim that this departure may have, or later when light and level. */
export function sightCeilings(job: Job): number[] {
  const { ship } = job.plan;
  const hull = ship.hydrostatics;
  if (!hull || !ship.bridge) return ship.bays.map(() => Infinity);
  const weights = withTanks(ship, dryWeights(job.fixed), emptied(ship, tanksAt(job.plan, job.call)));
  const loaded = afloat(hull, { ...weights, mass: weights.mass + sum(job.cargo, massOf) });
  const trim = Math.min(3, boundsOf(ship, job.limits, loaded).find(({ name }) => name === 'trim')!.max);
  const draftAft = loaded.draft + (trim * (loaded.lcf - hull.aftX)) / (hull.foreX - hull.aftX);
  const cargoNow = sum(job.fixed.all(), ({ box }) => massOf(box));
  const light = afloat(hull, { ...weights, mass: weights.mass - cargoNow + lightestLeg(job) });
  const attitudes = [
    { trim, draftAft },
    { trim: 0, draftAft: light.draft },
  ];
  return ship.bays.map((bay) => minOf(attitudes, (attitude) => sightCeiling(ship, attitude, bay)));
}
