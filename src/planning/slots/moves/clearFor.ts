import { CLEARING } from '../../tuning/slots';
import { ASHORE, LEVELS, NONE } from '../problem';
import type { Chooser } from './chooser';

/** Room that costs no restow and is clear of a stack, if a few tries find any. */
function refugeFor(chooser: Chooser, unit: number, clearOf: number): number {
  const { portSide, starboardSide } = chooser.problem.stacks;
  for (let tries = 0; tries < CLEARING.tries; tries++) {
    const stack = chooser.stackFor(unit);
    const clear = stack !== clearOf && stack !== portSide[clearOf] && stack !== starboardSide[clearOf];
    if (clear && chooser.screen.fits(unit, stack, NONE) && chooser.screen.sureRestows(unit, stack) === 0) return stack;
  }
  return ASHORE;
}

/** An out-of-gauge unit goes low on a deck or to the top of a hold, and all that is in its way looks for room elsewhere. */
export function clearFor(chooser: Chooser, unit: number): boolean {
  const { stow, units, random, carried } = chooser;
  const { deck, room, firstLevel, portSide, starboardSide } = chooser.problem.stacks;
  const stack = chooser.stackFor(unit);
  const level = Math.min(stow.count[stack], deck[stack] ? random.below(2) : room[stack] - 1 - random.below(2));
  if (level < 0 || level >= room[stack] || stack === stow.stackOf[unit]) return false;
  const beside = [units.juts[unit] & 1 ? portSide[stack] : NONE, units.juts[unit] & 2 ? starboardSide[stack] : NONE];
  let moved = 0;
  for (const other of [stack, ...beside]) {
    if (other === NONE) continue;
    // Decks are level at the bottom, and holds at the top.
    const from = level + (deck[stack] ? firstLevel[stack] - firstLevel[other] : room[other] - room[stack]);
    for (let at = stow.count[other] - 1; at >= Math.max(0, from); at--) {
      if (moved === CLEARING.mostUnits) return false;
      if (stow.cells[other * LEVELS + at] !== unit) carried[moved++] = stow.cells[other * LEVELS + at];
    }
  }
  for (let k = 0; k < moved; k++) stow.lift(carried[k]);
  stow.lift(unit);
  stow.drop(unit, stack, units.byPort, stow.count[stack]);
  for (let k = 0; k < moved; k++) chooser.drop(carried[k], refugeFor(chooser, carried[k], stack));
  return stow.settle();
}
