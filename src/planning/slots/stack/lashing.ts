import { VCG_SHARE } from '../../../model/box';
import { CORNER_SPAN, GRAVITY } from '../../../rules/stack/lashing';
import { BOTH_ENDS, LEVELS } from '../problem';
import type { Stacked } from './figures';

/** The end frames bear the roll. The heavier 20s are taken to stand all at one end. */
export function holdsInRoll({ problem, units, cells, count }: Stacked, stack: number): boolean {
  const { stacks, levels, roll } = problem;
  const lashedAt = stacks.lashedAt[stack];
  if (lashedAt === Infinity) return true;
  let z = stacks.floor[stack];
  let racking = 0;
  let corner = 0;
  for (let cell = stack * LEVELS; cell < stack * LEVELS + count[stack]; cell++) {
    const unit = cells[cell];
    if (levels.free[cell] === BOTH_ENDS) z = Math.max(z, stacks.levelFloor[stack]);
    const centre = z + VCG_SHARE * units.height[unit];
    z += units.height[unit];
    if (centre <= lashedAt) continue;
    const sideways = (units.firstMass[unit] / 2) * (roll.steady + roll.perMetre * centre);
    racking += sideways;
    corner += (units.firstMass[unit] * GRAVITY) / 4 + (sideways * (centre - lashedAt)) / CORNER_SPAN;
  }
  return racking <= 0 || (racking <= stacks.rackingLeft[stack] && corner <= stacks.cornerLeft[stack]);
}
