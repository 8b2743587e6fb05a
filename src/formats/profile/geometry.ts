import { groupBy, maxOf, minOf, round, unique } from '../../model/math';
import { rowOrder } from '../../model/slots';
import type { Bay, Stack } from '../../model/types';

// Typical distances, for profiles that give none.

const ROW_SPACING = 2.52;
const METRES_PER_BAY_NUMBER = 3.65;
const METRES_PER_TIER_NUMBER = 1.32;
const TANK_TOP = 2;
const COAMING = 1.6;
export const END_OFFSET = 3.07;

export type LooseStack = Omit<Stack, 'y' | 'base'> & Partial<Pick<Stack, 'y' | 'base'>>;

export const typicalBay = (number: number, numbers: readonly number[]): Bay => ({
  number,
  x: round(((Math.min(...numbers) + Math.max(...numbers)) / 2 - number) * METRES_PER_BAY_NUMBER, 2),
  endOffset: END_OFFSET,
});

/** Gives every stack that lacks them an offset from the centre line and a base height. */
export function withGeometry(stacks: readonly LooseStack[]): Stack[] {
  const [deck, hold] = [true, false].map((level) => stacks.filter((stack) => stack.deck === level));
  const deckHeight = TANK_TOP + COAMING + maxOf(hold, ({ cells }) => cells.at(-1)!.tier, 8) * METRES_PER_TIER_NUMBER;
  const firstDeckTier = minOf(deck, ({ cells }) => cells[0].tier);
  const hasCentre = new Set(stacks.filter(({ row }) => row === 0).map((stack) => stack.deck));
  return stacks.map((stack) => {
    const order = rowOrder(stack.row);
    const { tier } = stack.cells[0];
    return {
      ...stack,
      y: stack.y ?? round((hasCentre.has(stack.deck) ? order : order - Math.sign(order) / 2) * ROW_SPACING, 2),
      base:
        stack.base ??
        round(
          stack.deck
            ? deckHeight + (tier - firstDeckTier) * METRES_PER_TIER_NUMBER
            : TANK_TOP + (tier - 2) * METRES_PER_TIER_NUMBER,
          2,
        ),
    };
  });
}

/** Splits each bay that has a hold into covers of about five rows, the same to port and starboard. */
export function withTypicalHatches(stacks: readonly Stack[]): Stack[] {
  const holds = groupBy(
    stacks.filter(({ deck }) => !deck),
    ({ bay }) => bay,
  );
  return stacks.map((stack) => {
    const rows = unique((holds.get(stack.bay) ?? []).map(({ row }) => rowOrder(row)));
    if (!rows.length) return stack;
    const order = rowOrder(stack.row);
    const central = rows.length < 9 || Math.abs(order) <= Math.round(rows.length / 6 - 0.01);
    return { ...stack, hatch: `${stack.bay}-${central ? 2 : order < 0 ? 1 : 3}` };
  });
}
