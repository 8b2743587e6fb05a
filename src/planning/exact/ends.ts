import type { Cell } from '../../model/types';

/** The places in a cell, as indexes: a 20 at either end, or a long box over both. */
export const [FORE, AFT, BOTH] = [0, 1, 2];
export const ENDS = ['fore', 'aft', 'both'] as const;

/** The plugs that a box in that place covers. */
export function plugsAt({ plugs = 0, plugEnd }: Cell, end: number): number {
  if (end === BOTH) return plugs;
  return plugEnd ? Number(plugEnd === ENDS[end]) : Math.min(1, plugs);
}
