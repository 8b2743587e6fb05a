import { pad } from './slots';
import type { YardPlace } from './types';

/** Reads row, slot and tier, as in A12-03-2 or "B 4 1". */
export function parseYardPlace(text: string): YardPlace | undefined {
  const [, row, slot, tier] = /^(.+?)[\s./-]+(\d{1,3})[\s./-]+(\d)$/.exec(text.trim()) ?? [];
  return row && Number(slot) && Number(tier)
    ? { row: row.toUpperCase(), slot: Number(slot), tier: Number(tier) }
    : undefined;
}

export const yardPlaceText = ({ row, slot, tier }: YardPlace): string => `${row}-${pad(slot, 2)}-${tier}`;
