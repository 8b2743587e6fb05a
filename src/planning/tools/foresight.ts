import { massOf, teuOf, VCG_SHARE } from '../../model/box';
import { maxOf, memoize, range, sum } from '../../model/math';
import { settingAt } from '../../model/setting';
import { Stowage } from '../../model/stowage';
import { tanksAt, type Phase } from '../../model/timeline';
import type { Box, Plan, Ship } from '../../model/types';
import { afloat, type Condition } from '../../stability/condition';
import { dryWeightsIn, emptied, stackPlaces, withTanks } from '../../stability/weights';
import type { Job } from '../run/job';

// How the ship will float on each leg, as far as that can be told before anything is stowed.

const USUAL_TIER = 2.75;
/** The share of the way from boxes stowed in any order to all the heaviest lowest that a plan is expected to go. */
const HEAVY_LOW = 0.6;

/** Every cell, the lowest first. */
const cellsByHeight = memoize((ship: Ship) =>
  ship.stacks
    .flatMap(({ base, cells }, stack) =>
      cells.map((_, level) => ({ floor: base + level * USUAL_TIER, bay: stackPlaces(ship)[stack].bay })),
    )
    .sort((a, b) => a.floor - b.floor),
);

/** Of many boxes, a sample tells as much. */
const MOST_SAMPLED = 4000;

/** Each box of the sample stands for `step` of them. */
const heaviestFirst = memoize((boxes: Plan['boxes']): { sample: Box[]; step: number } => {
  const all = Object.values(boxes);
  const step = Math.max(1, all.length / MOST_SAMPLED);
  const sample = range(Math.floor(all.length / step)).map((index) => all[Math.floor(index * step)]);
  return { step, sample: sample.sort((a, b) => massOf(b) / teuOf(b) - massOf(a) / teuOf(a)) };
});

/** With the cargo poured into her lowest cells, on even keel and without ballast. `leg` counts from the job's call. */
export function foreseen(job: Job, leg: number, phase: Phase = 'departure'): Condition | undefined {
  const { plan } = job;
  const { ship } = plan;
  const hull = ship.hydrostatics;
  if (!hull) return undefined;
  const call = job.call + leg;
  const at = phase === 'arrival' ? call + 1 : call;
  const dry = dryWeightsIn(settingAt(plan, at, phase), Stowage.empty(ship));
  const weights = withTanks(ship, dry, emptied(ship, tanksAt(plan, at, phase)));
  const cells = cellsByHeight(ship);
  const { sample, step } = heaviestFirst(plan.boxes);
  const aboard = sample.filter(
    ({ key, load, discharge }) =>
      (load ?? 0) <= call && call < discharge && (load === null || load >= job.call || key in plan.calls[load].moves),
  );
  // Of more cargo than she holds, a fair share sails.
  const sails = Math.min(step, (2 * cells.length - 2) / sum(aboard, teuOf));
  let [teu, mass, sortedMoment, heights] = [0, 0, 0, 0];
  for (const box of aboard) {
    const { floor, bay } = cells[Math.floor(teu / 2)];
    const z = floor + VCG_SHARE * USUAL_TIER;
    teu += sails * teuOf(box);
    mass += sails * massOf(box);
    sortedMoment += sails * massOf(box) * z;
    heights += sails * teuOf(box) * z;
    weights.tops[bay] = floor + USUAL_TIER;
  }
  const borne = Math.min(1, Math.max(0, hull.table.at(-1)!.displacement - weights.mass) / Math.max(1, mass));
  weights.mass += borne * mass;
  weights.mz += borne * (HEAVY_LOW * sortedMoment + ((1 - HEAVY_LOW) * mass * heights) / Math.max(1, teu));
  weights.mx = weights.mass * afloat(hull, weights).lcb;
  return afloat(hull, weights);
}

/** For each leg that is left. */
export const foreseenLegs = memoize((job: Job): Condition[] =>
  range(job.plan.calls.length - 1 - job.call).flatMap((leg) => foreseen(job, leg) ?? []),
);

/** The highest GM on the way to a port, which lashings must be good for. Undefined without hydrostatics. */
export function stiffestGm(job: Job, port: number): number | undefined {
  const legs = foreseenLegs(job).slice(0, Math.max(1, port));
  return legs.length ? maxOf(legs, ({ gm }) => gm) : undefined;
}
