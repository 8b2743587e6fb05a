import { fitsCells } from './cells';
import { priceStack } from './cost';
import type { Stacked } from './figures';
import { holdsInRoll } from './lashing';
import { withinHeight } from './height';
import { withinWeight } from './weight';

/** False if a stack breaks a rule. Otherwise its figures are written to `out` from `at`. */
export function judgeStack(stow: Stacked, stack: number, out: Float64Array, at: number): boolean {
  const legal =
    fitsCells(stow, stack) &&
    withinWeight(stow, stack, out, at) &&
    withinHeight(stow, stack, out, at) &&
    holdsInRoll(stow, stack, out, at);
  if (legal) priceStack(stow, stack, out, at);
  return legal;
}
