import { ASHORE, LEVELS } from '../problem';
import type { Chooser } from './chooser';

/** The unit takes another's cell, and that one looks for room elsewhere. */
export function displace(chooser: Chooser, unit: number): boolean {
  const { stow, screen, random } = chooser;
  const stack = chooser.stackFor(unit);
  if (!stow.count[stack] || stack === stow.stackOf[unit]) return false;
  const other = stow.cells[stack * LEVELS + random.below(stow.count[stack])];
  if (!screen.fits(unit, stack, other)) return false;
  const refuge = chooser.roomFor(other, chooser.leeway() - screen.addedRestows(unit, stack));
  if (refuge === stack || (refuge === ASHORE && stow.stackOf[unit] !== ASHORE)) return false;
  stow.lift(unit);
  stow.lift(other);
  chooser.drop(unit, stack);
  chooser.drop(other, refuge);
  return stow.settle();
}
