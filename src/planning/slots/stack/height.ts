import { VCG_SHARE } from '../../../model/box';
import { MOST_UNEVEN } from '../../../model/fit';
import { EPSILON } from '../../../rules/rule';
import { BOTH_ENDS, LEVELS, LONG } from '../problem';
import { SPARE_HEIGHT, TOP, VERTICAL_MOMENT, type Stacked } from './figures';

/** The stack stays under its ceiling, with nothing on an over-height box and no long box on uneven 20s. */
export function withinHeight(stow: Stacked, stack: number, out: Float64Array, at: number): boolean {
  const { problem, units, cells, count } = stow;
  const { stacks, levels } = problem;
  const end = stack * LEVELS + count[stack];
  const levelFloor = stacks.levelFloor[stack];
  let z = stacks.floor[stack];
  let moment = 0;
  /** How far the tops of the two ends differ, once both are free. */
  let uneven = -1;
  for (let cell = stack * LEVELS; cell < end; cell++) {
    const unit = cells[cell];
    if (uneven < 0 && levels.free[cell] === BOTH_ENDS) {
      uneven = stacks.fixedLoads[stack] ? Math.abs(z - levelFloor) : 0;
      z = Math.max(z, levelFloor);
    }
    if (uneven > MOST_UNEVEN && units.kind[unit] & LONG) return false;
    moment += units.mass[unit] * (z + VCG_SHARE * units.height[unit]);
    z += units.height[unit];
    if (units.overHeight[unit] > 0) {
      if (cell < end - 1) return false;
      z += units.overHeight[unit];
    }
  }
  const spare = stacks.ceiling[stack] + EPSILON - z;
  out[at + VERTICAL_MOMENT] = moment;
  out[at + TOP] = Math.max(z, stacks.fixedTop[stack]);
  out[at + SPARE_HEIGHT] = spare;
  return count[stack] === 0 || (spare >= 0 && z < Infinity);
}
