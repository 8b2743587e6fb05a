import { PUMPING } from '../../tuning/slots';
import { NONE } from '../problem';
import type { Chooser } from './chooser';

/** Some water goes into a tank or out of it, and mostly its twin does the same. */
export function pump({ random, stow }: Chooser): boolean {
  const tank = random.below(stow.ballast.length);
  const twin = stow.ship!.hull.tanks.twin[tank];
  const tonnes = 2 ** random.below(PUMPING.doublings) * (random.next() < 0.5 ? -1 : 1);
  if (tonnes < 0 && stow.ballast[tank] === 0) return false;
  return stow.pump(tank, twin !== tank && random.next() < PUMPING.withTwin ? twin : NONE, tonnes);
}
