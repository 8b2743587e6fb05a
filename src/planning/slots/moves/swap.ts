import { ASHORE } from '../problem';
import type { Chooser } from './chooser';

/** Two units change stacks. */
export function swap(chooser: Chooser, unit: number): boolean {
  const { stow, units, screen } = chooser;
  const other = chooser.partnerOf(unit);
  const from = stow.stackOf[unit];
  const to = stow.stackOf[other];
  if (from === to || !screen.fits(unit, to, other) || !screen.fits(other, from, unit)) return false;
  if (screen.addedRestows(unit, to) + screen.addedRestows(other, from) > chooser.leeway()) return false;
  const alike = units.byWeight[unit] === units.byWeight[other] && units.height[unit] === units.height[other];
  if (alike && !(units.special[unit] | units.special[other]) && from !== ASHORE && to !== ASHORE) return false;
  stow.lift(unit);
  stow.lift(other);
  chooser.drop(unit, to);
  chooser.drop(other, from);
  return stow.settle();
}
