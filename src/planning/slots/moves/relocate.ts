import { GOING_ASHORE } from '../../tuning/slots';
import { ASHORE } from '../problem';
import type { Chooser } from './chooser';

/** The unit goes to a free cell, or now and then ashore. */
export function relocate(chooser: Chooser, unit: number): boolean {
  const { stow, random } = chooser;
  const stack = chooser.roomFor(unit, chooser.leeway());
  if (stack === ASHORE && (stow.stackOf[unit] === ASHORE || random.next() > GOING_ASHORE)) return false;
  stow.lift(unit);
  chooser.drop(unit, stack);
  return stow.settle();
}
