import { groupBy, maxOf, minBy, round } from '../../model/math';
import { rowOrder } from '../../model/slots';
import type { Bay, Ship, Stack } from '../../model/types';

// Typical distances, for profiles that give none.

const ROW_SPACING = 2.52;
export const METRES_PER_BAY_NUMBER = 3.65;
const METRES_PER_TIER_NUMBER = 1.32;
const TANK_TOP = 2;
const COAMING = 1.6;
const LEAST_HOLD_TOP = 8;
export const END_OFFSET = 3.07;

export type LooseStack = Omit<Stack, 'y' | 'base'> & Partial<Pick<Stack, 'y' | 'base'>>;

export const typicalBay = (number: number, numbers: readonly number[]): Bay => ({
  number,
  x: round(((Math.min(...numbers) + Math.max(...numbers)) / 2 - number) * METRES_PER_BAY_NUMBER, 2),
  endOffset: END_OFFSET,
});

/** Unlike a median, always one of the values: halfway between two tiers is no tier. */
export const middleValue = (values: readonly number[]): number | undefined =>
  values.toSorted((a, b) => a - b)[values.length >> 1];

/** Gives every stack that lacks them an offset from the centre line and a base height: those of its like, or typical ones. */
export function withGeometry(stacks: readonly LooseStack[]): Stack[] {
  const [deck, hold] = [true, false].map((level) => stacks.filter((stack) => stack.deck === level));
  // A raised hatch at the bow or a low deck at the stern must not lift all her other stacks.
  const holdTops = groupBy(hold, ({ bay }) => bay);
  const topOf = ({ cells }: LooseStack): number => cells.at(-1)!.tier;
  const usualTop = Math.max(LEAST_HOLD_TOP, middleValue(hold.map(topOf)) ?? 0);
  const firstDeckTier = middleValue(deck.map(({ cells }) => cells[0].tier)) ?? 0;
  const deckBase = (bay: number, tier: number): number => {
    const top = Math.max(usualTop + tier - firstDeckTier, maxOf(holdTops.get(bay) ?? [], topOf, 0));
    return TANK_TOP + COAMING + top * METRES_PER_TIER_NUMBER;
  };
  const hasCentre = new Set(stacks.filter(({ row }) => row === 0).map((stack) => stack.deck));
  const [withY, withBase] = [
    stacks.filter(({ y }) => y !== undefined),
    stacks.filter(({ base }) => base !== undefined),
  ];
  return stacks.map((stack) => {
    const order = rowOrder(stack.row);
    const { tier } = stack.cells[0];
    const nearest = (known: LooseStack[], isLike: (other: LooseStack) => boolean): LooseStack | undefined =>
      minBy(known, (other) =>
        other.deck === stack.deck && isLike(other) ? Math.abs(other.bay - stack.bay) : Infinity,
      );
    return {
      ...stack,
      y:
        stack.y ??
        nearest(withY, ({ row }) => row === stack.row)?.y ??
        round((hasCentre.has(stack.deck) ? order : order - Math.sign(order) / 2) * ROW_SPACING, 2),
      base:
        stack.base ??
        nearest(withBase, ({ cells }) => cells[0].tier === tier)?.base ??
        round(stack.deck ? deckBase(stack.bay, tier) : TANK_TOP + (tier - 2) * METRES_PER_TIER_NUMBER, 2),
    };
  });
}

/** Which of a typical ship's covers a row is under: one over a narrow hold, three on most ships, four on the widest. */
export function typicalCover(order: number, holdRows: number): number {
  if (holdRows < 9) return 2;
  if (holdRows >= 20) return Math.abs(order) <= holdRows / 4 ? (order < 0 ? 2 : 3) : order < 0 ? 1 : 4;
  return Math.abs(order) <= Math.round((holdRows - (holdRows % 2)) / 6 - 0.01) ? 2 : order < 0 ? 1 : 3;
}

export function withTypicalHatches(stacks: readonly Stack[]): Stack[] {
  const holds = groupBy(
    stacks.filter(({ deck }) => !deck),
    ({ bay }) => bay,
  );
  return stacks.map((stack) => {
    const rows = holds.get(stack.bay)?.length;
    return rows ? { ...stack, hatch: `${stack.bay}-${typicalCover(rowOrder(stack.row), rows)}` } : stack;
  });
}

/** Neither a file, a stow nor the planner has said where her covers part. */
export const hasTypicalHatches = ({ estimated, stacks }: Ship): boolean =>
  estimated.includes('hatches') && withTypicalHatches(stacks).every(({ hatch }, at) => hatch === stacks[at].hatch);
