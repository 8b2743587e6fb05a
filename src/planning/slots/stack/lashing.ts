import { VCG_SHARE } from '../../../model/box';
import { CORNER_SPAN, GRAVITY, windPerMetre } from '../../../rules/stack/lashing';
import { BOTH_ENDS, FORTY, FORTY_FIVE, LEVELS, LONG } from '../problem';
import { SHELTER_NEEDED, TOP, type Stacked } from './figures';

const [WIND_20, WIND_40, WIND_45] = [windPerMetre(20), windPerMetre(40), windPerMetre(45)];

/**
 * The end frames bear the roll in calm air, with the worse 20 of each pair taken to stand at the same end. What they
 * have left says how much of the stack may stand in the wind.
 */
export function holdsInRoll(
  { problem, units, cells, count }: Stacked,
  stack: number,
  out: Float64Array,
  at: number,
): boolean {
  const { stacks, levels, roll } = problem;
  const lashedAt = stacks.lashedAt[stack];
  const free = out[at + TOP] - lashedAt;
  out[at + SHELTER_NEEDED] = -Infinity;
  if (!(free > 0)) return true;
  let z = stacks.floor[stack];
  let racking = stacks.rackingLeft[stack];
  let corner = stacks.cornerLeft[stack];
  let lifting = stacks.liftingLeft[stack];
  let wind = stacks.fixedWind[stack];
  for (let cell = stack * LEVELS, end = cell + count[stack]; cell < end; cell++) {
    const unit = cells[cell];
    if (levels.free[cell] === BOTH_ENDS) z = Math.max(z, stacks.levelFloor[stack]);
    const centre = z + VCG_SHARE * units.height[unit];
    z += units.height[unit];
    const kind = units.kind[unit];
    wind = Math.max(wind, kind === FORTY_FIVE ? WIND_45 : kind === FORTY ? WIND_40 : WIND_20);
    if (centre <= lashedAt) continue;
    const port = Math.max(units.port[unit], units.secondPort[unit]);
    const mass = units.firstMass[unit];
    const sideways = (roll.steady[port] + roll.perMetre[port] * centre) / 2;
    const couple = (sideways * (centre - lashedAt)) / CORNER_SPAN;
    const pull = couple - roll.downward[port] / 4;
    racking -= mass * sideways;
    corner -= mass * (couple + GRAVITY / 4);
    lifting -= pull * (pull > 0 || kind & LONG ? mass : units.mass[unit] - mass);
  }
  if (racking < 0 || corner < 0 || lifting < 0) return count[stack] === 0;
  // Wind on the top e metres racks by wind × e, and tips by wind × e × (free − e / 2).
  const unspent = free * free - (2 * CORNER_SPAN * Math.min(corner, lifting)) / wind;
  const exposed = Math.min(racking / wind, unspent > 0 ? free - Math.sqrt(unspent) : free);
  if (exposed < free) out[at + SHELTER_NEEDED] = out[at + TOP] - exposed;
  return true;
}
