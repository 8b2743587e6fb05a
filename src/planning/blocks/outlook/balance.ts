import { massOf } from '../../../model/box';
import { clamp, minBy, range, sum } from '../../../model/math';
import { tanksAt } from '../../../model/timeline';
import { boundsOf } from '../../../stability/bounds';
import { afloat } from '../../../stability/condition';
import { stationsOf } from '../../../stability/strength';
import { addWeight, dryWeights, emptied, withTanks } from '../../../stability/weights';
import type { Job } from '../../run/job';
import { portOf } from '../../slots/problem';
import type { Columns } from '../../tools/columns';
import type { Trip } from './flows';
import type { Stay } from './stays';

/** By leg, without ballast and with all flows standing at `pivot`: the moment to trim out, and the bending there. */
export type Balance = Columns<'moment' | 'bending'> & {
  pivot: number;
  /** The moment that her ballast can trim out, and the bending that she bears. */
  mostMoment: number;
  mostBending: number;
};

/** Metres of trim that do no harm, and so count like ballast. */
const HARMLESS_TRIM = 0.5;

export function balanceOf(
  job: Job,
  stays: readonly Stay[][],
  trips: readonly Trip[],
  legs: number,
): Balance | undefined {
  const { plan, call, fixed } = job;
  const { ship } = plan;
  const hull = ship.hydrostatics;
  if (!hull) return undefined;
  const amidships = (hull.aftX + hull.foreX) / 2;
  const stations = stationsOf(hull);
  const section = minBy(stations.keys(), (index) => Math.abs(stations[index].x - amidships));
  const pivot = section === undefined ? amidships : stations[section].x;
  const until = new Map(stays.flat().map((stay) => [stay.box, stay.until]));
  const rows = range(legs).map((leg) => {
    const dry = dryWeights(fixed.without((box) => (until.get(box) ?? portOf(call, box)) <= leg));
    const weights = withTanks(ship, dry, emptied(ship, tanksAt(plan, call + leg)));
    const flowing = sum(trips, ({ box, from }) => (from <= leg && leg < portOf(call, box) ? massOf(box) : 0));
    const cargo = Math.min(flowing, Math.max(0, hull.table.at(-1)!.displacement - weights.mass));
    addWeight(ship, weights, { weight: cargo, x: pivot, y: 0, z: 0 });
    const condition = afloat(hull, weights);
    const bounds = boundsOf(ship, job.limits, condition);
    const { min, max } = bounds.find(({ name }) => name === 'trim')!;
    const wanted = Number.isFinite(min + max) ? clamp(0.25, min + (max - min) / 4, max - (max - min) / 4) : 0;
    return {
      moment: (wanted - condition.trim) * 100 * condition.mct,
      bending: section === undefined ? 0 : (condition.strength[section]?.bending ?? 0),
      mct: condition.mct,
    };
  });
  const water = sum(ship.tanks, ({ holds, capacity, x }) => (holds === 'ballast' ? capacity * Math.abs(x - pivot) : 0));
  return {
    moment: Float64Array.from(rows, ({ moment }) => moment),
    bending: Float64Array.from(rows, ({ bending }) => bending),
    pivot,
    mostMoment: water / 2 + HARMLESS_TRIM * 100 * rows[0].mct,
    mostBending: (section !== undefined && stations[section].maxBending) || Infinity,
  };
}
