import { CLEARING, MOVE_DRAWS } from '../../tuning/slots';
import type { Chooser } from './chooser';
import { clearFor } from './clearFor';
import { displace } from './displace';
import { pump } from './pump';
import { regroup } from './regroup';
import { relocate } from './relocate';
import { swap } from './swap';
import { swapTails } from './swapTails';

/** Tries one move, drawn at random, against the stow's budget. */
export function attemptMove(chooser: Chooser): boolean {
  const { random, stow, units } = chooser;
  const draw = random.next();
  if (draw >= MOVE_DRAWS.regroup && stow.global.ballast.length) return pump(chooser);
  if (!chooser.boxCount || !chooser.openStacks.length) return false;
  const unit = chooser.anyUnit();
  if (!units.kind[unit]) return false;
  if (chooser.problem.picture && units.isOutOfGauge(unit) && random.next() < CLEARING.share)
    return clearFor(chooser, unit);
  if (draw < MOVE_DRAWS.relocate) return relocate(chooser, unit);
  if (draw < MOVE_DRAWS.swap) return swap(chooser, unit);
  if (draw < MOVE_DRAWS.displace) return displace(chooser, unit);
  if (draw < MOVE_DRAWS.swapTails || draw >= MOVE_DRAWS.regroup) return swapTails(chooser, unit);
  return regroup(chooser, unit);
}
