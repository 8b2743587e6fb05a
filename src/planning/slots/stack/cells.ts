import { EPSILON } from '../../../rules/rule';
import { BOTH_ENDS, LEVELS, LONG, LONG_PLUG, SINGLE } from '../problem';
import type { Stacked } from './figures';

/** Each unit suits its cell and what is under it: size, plugs, support and the order of weights. */
export function fitsCells({ problem: { stacks, levels }, units, cells, count }: Stacked, stack: number): boolean {
  if (count[stack] > stacks.room[stack]) return false;
  const end = stack * LEVELS + count[stack];
  const tolerance = stacks.tolerance[stack] + EPSILON;
  let massBelow = stacks.massBelow[stack];
  let onLong = stacks.onLong[stack];
  for (let cell = stack * LEVELS; cell < end; cell++) {
    const unit = cells[cell];
    const kind = units.kind[unit];
    const reefers = units.reefers[unit];
    const mass = units.mass[unit] + levels.neighbourMass[cell];
    if ((levels.takes[cell] & kind) === 0 || reefers > levels.plugs[cell] || mass > massBelow + tolerance) return false;
    massBelow = mass;
    if (kind & LONG) onLong = 1;
    else if (onLong || (reefers && levels.takes[cell] & LONG_PLUG)) return false;
    else if (kind === SINGLE && (levels.free[cell] === BOTH_ENDS ? cell < end - 1 : units.overLong[unit])) return false;
  }
  return true;
}
