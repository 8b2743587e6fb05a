import { groupBy, memoize, unique } from './math';
import { cellSpans, layoutOf, pad, rowOrder } from './slots';
import type { Ship } from './types';

/** One 20 ft bay as it is drawn: seen from aft, port on the left. */
export interface BayFace {
  /** The 40 ft bay that it is half of. */
  bay: number;
  end: 'fore' | 'aft';
  /** "13 (14)" for the face that shows the 40s, else "15". */
  title: string;
  showsLong: boolean;
  stacks: number[];
}

/** Columns and lines, in cells, that all bays of a ship share so that they can be compared by eye. */
export interface BayGrid {
  columns: number;
  /** Lines from the top of the deck to the bottom of the hold, the gap for the covers included. */
  lines: number;
  /** By stack: where its left edge is. */
  columnOf: number[];
  /** Where the top edge of a tier is. */
  lineOf: (deck: boolean, tier: number) => number;
  deckTiers: number[];
  holdTiers: number[];
  /** Where the gap between deck and hold starts. */
  coverLine: number;
  faces: BayFace[];
}

export const COVER_GAP = 0.9;

export const bayGridOf = memoize((ship: Ship): BayGrid => {
  const { stacks } = ship;
  const tiersOf = (deck: boolean): number[] =>
    unique(stacks.flatMap((stack) => (stack.deck === deck ? stack.cells.map(({ tier }) => tier) : []))).sort(
      (a, b) => b - a,
    );
  const [deckTiers, holdTiers] = [tiersOf(true), tiersOf(false)];
  const hasCentre = new Set(stacks.filter(({ row }) => row === 0).map(({ deck }) => deck));
  const middles = stacks.map(
    ({ row, deck }) => rowOrder(row) - (hasCentre.has(deck) ? 0 : Math.sign(rowOrder(row)) / 2),
  );
  const reach = Math.max(0, ...middles.map(Math.abs));
  const lines = [holdTiers, deckTiers].map(
    (tiers, deck) => new Map(tiers.map((tier, index) => [tier, index + (deck ? 0 : deckTiers.length + COVER_GAP)])),
  );
  const faces = ship.bays.flatMap(({ number: bay }) => {
    const inBay = layoutOf(ship).stacksInBay.get(bay) ?? [];
    const byEnd = groupBy(
      (['fore', 'aft'] as const).flatMap((end) =>
        inBay
          .filter((stack) => stacks[stack].cells.some((cell) => cellSpans(cell, end)))
          .map((stack) => ({ end, stack })),
      ),
      ({ end }) => end,
    );
    return [...byEnd].map(([end, members]): BayFace => {
      const showsLong = end === 'fore' && byEnd.size === 2;
      const own = pad(bay + (end === 'fore' ? -1 : 1), 2);
      return {
        bay,
        end,
        showsLong,
        title: showsLong ? `${own} (${pad(bay, 2)})` : own,
        stacks: members.map(({ stack }) => stack),
      };
    });
  });
  return {
    columns: 2 * reach + 1,
    lines: deckTiers.length + COVER_GAP + holdTiers.length,
    columnOf: middles.map((middle) => middle + reach),
    lineOf: (deck, tier) => lines[Number(deck)].get(tier)!,
    deckTiers,
    holdTiers,
    coverLine: deckTiers.length,
    faces,
  };
});
