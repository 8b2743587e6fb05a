import type { Box, Stack } from './types';

/** What the shipper asked for that this stack does not give. */
export function wishAgainst(box: Box, stack: Stack): string | undefined {
  if (box.stow === 'deck' && !stack.deck) return 'is requested on deck';
  if (box.stow === 'hold' && stack.deck) return 'is requested under deck';
  if (box.awayFromHeat && stack.hot) return 'is requested away from heat';
  return undefined;
}

export const isTooWide = (box: Box, stack: Stack): boolean => Boolean(box.palletWide && stack.noPalletWide);
