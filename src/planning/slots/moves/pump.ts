import { PUMPING } from '../../tuning/slots';
import { NONE } from '../problem';
import type { Chooser } from './chooser';

/** Some water goes into a tank or out of it, and mostly its twin does the same. */
export function pump({ random, stow }: Chooser): boolean {
  const { global } = stow;
  const tank = random.below(global.ballast.length);
  const twin = global.ship!.hull.tanks.twin[tank];
  const tonnes = 2 ** random.below(PUMPING.doublings) * (random.next() < 0.5 ? -1 : 1);
  if (tonnes < 0 && global.ballast[tank] === 0) return false;
  return global.pump(tank, twin !== tank && random.next() < PUMPING.withTwin ? twin : NONE, tonnes, stow.budget);
}
