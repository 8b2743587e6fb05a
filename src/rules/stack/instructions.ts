import { nameOf } from '../../model/box';
import type { Box, Stack } from '../../model/types';
import { eachBox, type StackRule } from '../rule';

/** Why a box may not go anywhere in a stack, whatever else stands there. */
export function instructionAgainst(box: Box, stack: Stack): string | undefined {
  if (box.stow === 'deck' && !stack.deck) return 'must be stowed on deck';
  if (box.stow === 'hold' && stack.deck) return 'must be stowed under deck';
  if (box.awayFromHeat && stack.hot) return 'must be kept away from heat';
  if (box.palletWide && stack.noPalletWide) return 'is pallet-wide and does not fit these cell guides';
  return undefined;
}

export const instructions: StackRule = {
  id: 'instruction',
  title: 'Stowage instruction',
  severity: 'error',
  check: (contents, stack) =>
    eachBox(contents, ({ box }) => {
      const reason = instructionAgainst(box, stack);
      return reason !== undefined && (() => `${nameOf(box)} ${reason}`);
    }),
};
