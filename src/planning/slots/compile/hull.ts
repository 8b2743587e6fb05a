import { massOf } from '../../../model/box';
import { interpolate, radians, sum } from '../../../model/math';
import type { Hydrostatics } from '../../../model/types';
import { tanksAt } from '../../../model/timeline';
import { SEA_WATER, settingAt } from '../../../model/setting';
import { aimsOf } from '../../../stability/ballast/task';
import { deepestDraft } from '../../../stability/loadLine';
import { boundsOf, LCG_ROUNDING, requiredGm } from '../../../stability/bounds';
import { afloat } from '../../../stability/condition';
import { dryWeightsIn, emptied, tankSpreads, twinsOf, withTanks, type Weights } from '../../../stability/weights';
import type { Job } from '../../run/job';
import { columns } from '../../tools/columns';
import { foreseen } from '../../tools/foresight';
import type { Hull } from '../problem';

/** The overhang of the stern, in sections. */
const STERN = 3;
/** So near its limit, a section has nothing left for more cargo. */
const SPENT = 0.95;

/**
 * The first section of the stern that the fixed weights alone bend to the limit, even on level trim with all cargo
 * and ballast on board; Infinity if there is none. Nothing can mend it, and nothing more may be stowed aft of it.
 */
function bentFrom(hull: Hydrostatics, fixed: Weights, load: number): number {
  const { sections } = hull;
  const { row, share } = afloat(hull, { ...fixed, mass: Math.min(fixed.mass + load, hull.table.at(-1)!.displacement) });
  const net = sections.map(
    ({ buoyancy }, i) => fixed.sections[i] - buoyancy[row - 1] - share * (buoyancy[row] - buoyancy[row - 1]),
  );
  const hogging = (x: number): number => sum(net.keys(), (i) => net[i] * Math.max(0, x - sections[i].x));
  const first = sections.findIndex(
    ({ x, maxBending }, i) => i >= sections.length - STERN && hogging(x) > SPENT * maxBending,
  );
  return first < 0 ? Infinity : first;
}

/** The GM that she needs above her curve: for wind and the IS Code, and for what the fuel used on the way costs her. */
function gmBeyondCurve(job: Job): number {
  const { plan, limits, call } = job;
  if (limits.gmWaived) return 0;
  const ends = [foreseen(job, 0)!, ...(call + 1 < plan.calls.length ? [foreseen(job, 0, 'arrival')!] : [])];
  const needs = ends.map((end) => {
    const { min } = boundsOf(plan.ship, limits, { ...end, tcg: 0 }).find(({ name }) => name === 'gm')!;
    return min + ends[0].gm - end.gm;
  });
  return Math.max(0, Math.max(...needs) - requiredGm(plan.ship, limits, ends[0].draft));
}

export function compileHull(job: Job): Hull | undefined {
  const { limits } = job;
  const { ship } = job.plan;
  const hull = ship.hydrostatics;
  if (!hull) return undefined;
  const setting = settingAt(job.plan, job.call);
  const density = setting.water / SEA_WATER;
  const moreGm = gmBeyondCurve(job);
  const deepest = deepestDraft(ship, foreseen(job, 0)!, false);
  const fixed = withTanks(ship, dryWeightsIn(setting, job.fixed), emptied(ship, tanksAt(job.plan, job.call)));
  const usable = [...ship.tanks.keys()].filter(
    (index) => job.costs.usesBallast && ship.tanks[index].holds === 'ballast',
  );
  const spread = new Float64Array(usable.length * hull.sections.length);
  usable.forEach((index, tank) => {
    for (const { section, share } of tankSpreads(ship)[index]) spread[tank * hull.sections.length + section] += share;
  });
  const rows = hull.table.map((row) => ({
    ...row,
    displacement: density * row.displacement,
    mct: density * row.mct,
    minLcg: (row.lcg?.[0] ?? -Infinity) - LCG_ROUNDING,
    maxLcg: (row.lcg?.[1] ?? Infinity) + LCG_ROUNDING,
    minGm: Math.max(-1e3, requiredGm(ship, limits, row.draft) + moreGm),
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
  const { mass, mx, my, mz, freeSurface, sections } = fixed;
  return {
    table: columns(rows, ['displacement', 'draft', 'km', 'lcb', 'lcf', 'mct', 'minLcg', 'maxLcg', 'minGm']),
    sections: hull.sections.map((section) => ({
      ...section,
      buoyancy: section.buoyancy.map((tonnes) => density * tonnes),
    })),
    bentFrom: bentFrom(hull, fixed, sum(job.cargo, massOf) + sum(tanks, ({ capacity }) => capacity)),
    aftX: hull.aftX,
    foreX: hull.foreX,
    maxGm: limits.maxGm ?? Infinity,
    minTrim: limits.trim?.[0] ?? -Infinity,
    maxTrim: limits.trim?.[1] ?? Infinity,
    maxTcg: hull.maxTcg ?? Infinity,
    heelSlope: Math.tan(radians(limits.maxHeel)),
    maxDraft: Math.min(
      limits.maxDraft ?? Infinity,
      job.costs.limits ? Infinity : (job.plan.calls[job.call + 1]?.maxDraft ?? Infinity),
    ),
    maxMass: interpolate(
      rows.map(({ draft, displacement }) => [draft, displacement]),
      deepest,
    ),
    aimedTrim: aimsOf(job.plan).trim,
    fixed: { mass, mx, my, mz, freeSurface, sections },
    tanks: columns(tanks, ['capacity', 'x', 'y', 'zEmpty', 'zRise', 'freeSurface'], ['index', 'twin']),
    spread,
  };
}
