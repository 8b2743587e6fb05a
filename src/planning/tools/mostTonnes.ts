import type { Ship, Stack } from '../../model/types';

/** No mix of lengths that weighs more is within the stack's limits. On the research ships each limit always binds. */
export function mostTonnes(ship: Ship, stack: Stack): number {
  const { max20, max20Fore = max20, max20Aft = max20, max40, max45 = 0, maxTotal = Infinity } = stack;
  const asTwenties = (max20Fore ?? Infinity) + (max20Aft ?? Infinity);
  const most = ship.numbering ? Math.min(asTwenties, 2 * (max40 ?? Infinity)) : Math.max(asTwenties, max40 ?? 0, max45);
  return Math.min(maxTotal, most);
}
