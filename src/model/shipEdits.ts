import { STANDARD_HEIGHT } from './boxType';
import { minBy, round } from './math';
import { rowOrder } from './slots';
import type { Cell, Ship, Stack } from './types';

// Edits of a ship's slots. Each changes the ship that it is given, which may be an immer draft.

export interface CellPlace {
  bay: number;
  row: number;
  deck: boolean;
  tier: number;
}

const ROW_SPACING = 2.52;
const BAY_SPACING_PER_NUMBER = 3.65;
const HEIGHT_PER_TIER_NUMBER = (STANDARD_HEIGHT + 0.02) / 2;

export const stackAt = (ship: Ship, { bay, row, deck }: Omit<CellPlace, 'tier'>): Stack | undefined =>
  ship.stacks.find((stack) => stack.bay === bay && stack.row === row && stack.deck === deck);

export const cellAt = (ship: Ship, place: CellPlace): Cell | undefined =>
  stackAt(ship, place)?.cells.find(({ tier }) => tier === place.tier);

/** A new stack takes its place and cover from the nearest one on its level. The first of a bay gets a cover. */
function newStack(ship: Ship, { bay, row, deck, tier }: CellPlace): Stack {
  const near = minBy(
    ship.stacks.filter((stack) => stack.deck === deck),
    (stack) => 100 * Math.abs(stack.bay - bay) + Math.abs(rowOrder(stack.row) - rowOrder(row)),
  );
  const sameRow = ship.stacks.find((stack) => stack.row === row && stack.deck === deck);
  const y = sameRow?.y ?? (near?.y ?? 0) + (rowOrder(row) - rowOrder(near?.row ?? 0)) * ROW_SPACING;
  const base = near ? near.base + (tier - near.cells[0].tier) * HEIGHT_PER_TIER_NUMBER : deck ? 20 : 2;
  const inBay = ship.stacks.filter((stack) => stack.bay === bay);
  const neighbour = near?.bay === bay ? near : minBy(inBay, (stack) => Math.abs(rowOrder(stack.row) - rowOrder(row)));
  const hatch = neighbour ? neighbour.hatch : `${bay}-1`;
  return {
    bay,
    row,
    deck,
    y: round(y, 2),
    base: round(base, 2),
    ...(hatch !== undefined && { hatch }),
    cells: [],
  };
}

/** Stacks have no gaps: adding a cell fills in up to it, and removing one takes off the shorter end of its stack. */
export function toggleCell(ship: Ship, place: CellPlace): void {
  const stack = stackAt(ship, place) ?? ship.stacks[ship.stacks.push(newStack(ship, place)) - 1];
  const { cells } = stack;
  const [lowest, count] = [cells[0]?.tier ?? place.tier, cells.length];
  const level = cells.findIndex(({ tier }) => tier === place.tier);
  const cell = (tier: number): Cell => ({ tier, takes: ['fore', 'aft', '40'] });
  if (level >= 0) cells.splice(...((level < (count - 1) / 2 ? [0, level + 1] : [level, count]) as [number, number]));
  else if (!count) cells.push(cell(place.tier));
  else {
    while (cells.at(-1)!.tier < place.tier) cells.push(cell(cells.at(-1)!.tier + 2));
    while (cells[0].tier > place.tier) cells.unshift(cell(cells[0].tier - 2));
  }
  if (!cells.length) return void ship.stacks.splice(ship.stacks.indexOf(stack), 1);
  stack.base = round(stack.base + (cells[0].tier - lowest) * HEIGHT_PER_TIER_NUMBER, 2);
  const growth = 2 * (cells.length - count) * HEIGHT_PER_TIER_NUMBER;
  for (const limit of ['maxHeight', 'maxHeightFore', 'maxHeightAft'] as const)
    if (stack[limit]) stack[limit] = round(Math.max(STANDARD_HEIGHT, stack[limit] + growth), 2);
}

/** In another bay it has that bay's cover. */
export const copyOfStack = (stack: Stack, bay: number): Stack => ({
  ...JSON.parse(JSON.stringify(stack)),
  bay,
  ...(stack.hatch !== undefined && { hatch: `${bay}-${stack.hatch.replace(/^\d+-/, '')}` }),
});

/** A copy of the nearest bay, at the distance that its number suggests. */
export function addBay(ship: Ship, number: number): void {
  const near = minBy(ship.bays, (bay) => Math.abs(bay.number - number));
  ship.bays.push({
    number,
    x: round((near?.x ?? 0) - (number - (near?.number ?? number)) * BAY_SPACING_PER_NUMBER, 2),
    endOffset: near?.endOffset ?? 3.07,
  });
  ship.bays.sort((a, b) => a.number - b.number);
  for (const stack of ship.stacks.filter(({ bay }) => bay === near?.number))
    ship.stacks.push(copyOfStack(stack, number));
}

export function removeBay(ship: Ship, number: number): void {
  ship.bays = ship.bays.filter((bay) => bay.number !== number);
  ship.stacks = ship.stacks.filter(({ bay }) => bay !== number);
}
