import { massOf } from '../../model/box';
import { maxOf, minOf, sum } from '../../model/math';
import { tanksAt } from '../../model/timeline';
import { boundsOf } from '../../stability/bounds';
import { afloat } from '../../stability/condition';
import { sightCeiling } from '../../stability/sightLine';
import { dryWeights, emptied, withTanks } from '../../stability/weights';
import type { Job } from '../run/job';
import { foreseenLegs } from './foresight';

/** For each bay, the sight line with the most stern trim that this departure may have, or later when light and level. */
export function sightCeilings(job: Job): number[] {
  const { ship } = job.plan;
  const hull = ship.hydrostatics;
  if (!hull || !ship.bridge) return ship.bays.map(() => Infinity);
  const weights = withTanks(ship, dryWeights(job.fixed), emptied(ship, tanksAt(job.plan, job.call)));
  const loaded = afloat(hull, {
    ...weights,
    mass: Math.min(weights.mass + sum(job.cargo, massOf), hull.table.at(-1)!.displacement),
  });
  const trim = Math.min(3, boundsOf(ship, job.limits, loaded).find(({ name }) => name === 'trim')!.max);
  const draftAft = loaded.draft + (trim * (loaded.lcf - hull.aftX)) / (hull.foreX - hull.aftX);
  const legs = foreseenLegs(job).slice(
    0,
    maxOf(job.cargo, ({ discharge }) => discharge - job.call, 1),
  );
  const attitudes = [
    { trim, draftAft },
    { trim: 0, draftAft: minOf(legs, ({ draft }) => draft, loaded.draft) },
  ];
  return ship.bays.map((bay) => minOf(attitudes, (attitude) => sightCeiling(ship, attitude, bay)));
}
