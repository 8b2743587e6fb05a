import { massOf } from '../../model/box';
import { radians, sum } from '../../model/math';
import type { Hydrostatics } from '../../model/types';
import { tanksAt } from '../../model/timeline';
import { emptied } from '../../stability/ballast';
import { LCG_ROUNDING, requiredGm } from '../../stability/bounds';
import { afloat } from '../../stability/condition';
import { dryWeights, tankSpreads, twinsOf, withTanks, type Weights } from '../../stability/weights';
import type { Job } from '../job';
import { columns, type Hull } from './problem';

/** The sections that the fixed weights aft of them bend to the limit, even with the whole load on board and level trim. */
function bentOnArrival(hull: Hydrostatics, fixed: Weights, load: number): Uint8Array {
  const { row, share } = afloat(hull, { ...fixed, mass: fixed.mass + load });
  const net = hull.sections.map(
    ({ buoyancy }, i) => fixed.sections[i] - buoyancy[row - 1] - share * (buoyancy[row] - buoyancy[row - 1]),
  );
  return Uint8Array.from(hull.sections, ({ x, maxBending }) => {
    const hogging = sum(net.keys(), (i) => net[i] * Math.max(0, x - hull.sections[i].x));
    return Number(hogging > 0.98 * maxBending);
  });
}

export function compileHull(job: Job): Hull | undefined {
  const { limits } = job;
  const { ship } = job.plan;
  const hull = ship.hydrostatics;
  if (!hull) return undefined;
  const fixed = withTanks(ship, dryWeights(job.fixed), emptied(ship, tanksAt(job.plan, job.call)));
  const usable =
    job.options.rules === 'benchmark'
      ? []
      : [...ship.tanks.keys()].filter((index) => ship.tanks[index].holds === 'ballast');
  const spread = new Float64Array(usable.length * hull.sections.length);
  usable.forEach((index, tank) => {
    for (const { section, share } of tankSpreads(ship)[index]) spread[tank * hull.sections.length + section] += share;
  });
  const rows = hull.table.map((row) => ({
    ...row,
    minLcg: (row.lcg?.[0] ?? -Infinity) - LCG_ROUNDING,
    maxLcg: (row.lcg?.[1] ?? Infinity) + LCG_ROUNDING,
    minGm: Math.max(-1e3, requiredGm(ship, limits, row.draft)),
  }));
  const tanks = usable.map((index) => {
    const tank = ship.tanks[index];
    return {
      ...tank,
      index,
      twin: usable.indexOf(twinsOf(ship)[index]),
      zRise: tank.zFull - tank.zEmpty,
      freeSurface: tank.freeSurface ?? 0,
    };
  });
  return {
    table: columns(rows, ['displacement', 'draft', 'km', 'lcb', 'lcf', 'mct', 'minLcg', 'maxLcg', 'minGm']),
    sections: hull.sections,
    bentOnArrival: bentOnArrival(hull, fixed, sum(job.cargo, massOf)),
    aftX: hull.aftX,
    foreX: hull.foreX,
    maxGm: limits.maxGm ?? Infinity,
    minTrim: limits.trim?.[0] ?? -Infinity,
    maxTrim: limits.trim?.[1] ?? Infinity,
    maxTcg: hull.maxTcg ?? Infinity,
    heelSlope: Math.tan(radians(limits.maxHeel)),
    maxDraft: limits.maxDraft ?? Infinity,
    fixed,
    tanks: columns(tanks, ['capacity', 'x', 'y', 'zEmpty', 'zRise', 'freeSurface'], ['index', 'twin']),
    spread,
  };
}
