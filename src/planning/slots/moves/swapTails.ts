import { WHOLE_STACKS } from '../../tuning/slots';
import { ASHORE, LEVELS, NONE } from '../problem';
import type { Chooser } from './chooser';

/** Two stacks exchange their upper parts, or all that they hold. */
export function swapTails(chooser: Chooser, unit: number): boolean {
  const { stow, units, random, carried, screen } = chooser;
  const { room, tolerance } = chooser.problem.stacks;
  const { count, cells } = stow;
  const a = stow.stackOf[unit];
  const b = chooser.stackFor(unit);
  if (a === ASHORE || a === b) return false;
  const whole = random.next() < WHOLE_STACKS;
  const fromA = whole ? count[a] : 1 + random.below(count[a]);
  const fromB = whole ? count[b] : random.below(count[b] + 1);
  if (count[a] - fromA + fromB > room[a] || count[b] - fromB + fromA > room[b]) return false;
  let restows = 0;
  let heightToB = 0;
  for (let k = 0; k < fromA + fromB; k++) {
    carried[k] =
      k < fromA ? cells[a * LEVELS + count[a] - fromA + k] : cells[b * LEVELS + count[b] - fromB + k - fromA];
    const stack = k < fromA ? b : a;
    if (!screen.suits(carried[k], stack)) return false;
    restows += screen.addedRestows(carried[k], stack);
    heightToB += (k < fromA ? 1 : -1) * units.height[carried[k]];
  }
  if (restows > chooser.leeway() || heightToB > screen.spareHeight(b) || -heightToB > screen.spareHeight(a))
    return false;
  for (let k = fromA + fromB - 1; k >= 0; k--) stow.lift(carried[k]);
  for (let k = 0; k < fromA + fromB; k++) {
    const stack = k < fromA ? b : a;
    stow.drop(carried[k], stack, units.byWeight, tolerance[stack] === 0 ? NONE : count[stack]);
  }
  return stow.settle();
}
