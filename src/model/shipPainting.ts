import { minBy, range, round } from './math';
import { cellAt, copyOfStack, stackAt, toggleCell, type CellPlace } from './shipEdits';
import { rowOrder } from './slots';
import type { Cell, Ship, Stack } from './types';

// Edits of many cells at once. Each changes the ship that it is given, which may be an immer draft.

export type Brush = 'cell' | 'plug' | 'twenty' | 'long';

const SIZES: Record<'twenty' | 'long', Cell['takes']> = { twenty: ['fore', 'aft'], long: ['45'] };

const isBetween = (value: number, a: number, b: number): boolean => Math.min(a, b) <= value && value <= Math.max(a, b);

/** Whether a cell lies in the rectangle that a drag spans. */
export const isSpanned = (place: CellPlace, from: CellPlace, to: CellPlace): boolean =>
  place.deck === from.deck &&
  isBetween(place.tier, from.tier, to.tier) &&
  isBetween(rowOrder(place.row), rowOrder(from.row), rowOrder(to.row));

/** The rows of a drag. It passes over a centre row that the bay lacks, unless that level of the bay is still bare. */
function rowsSpanned(ship: Ship, from: CellPlace, to: CellPlace): number[] {
  const level = ship.stacks.filter(({ bay, deck }) => bay === from.bay && deck === from.deck);
  const skipsCentre = level.length > 0 && [...level, from, to].every(({ row }) => row !== 0);
  return range(100).filter((row) => isSpanned({ ...from, row }, from, to) && !(row === 0 && skipsCentre));
}

/** Paints the rectangle between two cells. The first decides what all become: the next state after its own. */
export function paint(ship: Ship, brush: Brush, from: CellPlace, to: CellPlace): void {
  const tiers = range(Math.floor(Math.abs(to.tier - from.tier) / 2) + 1).map(
    (step) => Math.min(from.tier, to.tier) + 2 * step,
  );
  const columns = rowsSpanned(ship, from, to).map((row) => tiers.map((tier) => ({ ...from, row, tier })));
  if (brush === 'cell') {
    const erases = cellAt(ship, from) !== undefined;
    for (const places of columns) {
      // From the open end, so that no cell outside the rectangle goes with them.
      const fromTop = erases && tiers.includes(stackAt(ship, places[0])?.cells.at(-1)!.tier ?? -1);
      for (const place of fromTop ? places.toReversed() : places)
        if ((cellAt(ship, place) !== undefined) === erases) toggleCell(ship, place);
    }
    return;
  }
  const cells = columns.flat().flatMap((place) => cellAt(ship, place) ?? []);
  const first = cellAt(ship, from) ?? cells.at(0);
  if (!first) return;
  if (brush === 'plug') {
    const plugs = first.plugGuessed ? first.plugs : ((first.plugs ?? 0) + 1) % 3 || undefined;
    for (const cell of cells) {
      cell.plugs = plugs;
      delete cell.plugGuessed;
    }
    return;
  }
  const sizes = SIZES[brush];
  const added = sizes.some((size) => first.takes.includes(size)) ? [] : sizes;
  for (const cell of cells) cell.takes = [...cell.takes.filter((size) => !sizes.includes(size)), ...added];
}

/** Makes one side of a bay the mirror image of the other. Its stacks stay under the covers of their own side. */
export function mirrorBay(ship: Ship, bay: number, from: 'port' | 'starboard'): void {
  const side = from === 'port' ? -1 : 1;
  const isOn = (stack: Stack, sign: number): boolean => stack.bay === bay && Math.sign(rowOrder(stack.row)) === sign;
  const replaced = ship.stacks.filter((stack) => isOn(stack, -side));
  const images = ship.stacks
    .filter((stack) => isOn(stack, side))
    .map((stack): Stack => {
      const row = stack.row + side;
      const near = minBy(replaced, (other) => Math.abs(other.row - row) + (other.deck === stack.deck ? 0 : 0.5));
      return { ...copyOfStack(stack, bay), row, y: round(-stack.y, 3), hatch: (near ?? stack).hatch };
    });
  ship.stacks = [...ship.stacks.filter((stack) => !isOn(stack, -side)), ...images];
}

/** Gives other bays the stacks of this one. What a stack's place in the ship forbids stays as it was there. */
export function copyBay(ship: Ship, from: number, to: readonly number[]): void {
  const targets = to.filter((bay) => bay !== from);
  const originals = ship.stacks.filter(({ bay }) => bay === from);
  const copies = targets.flatMap((bay) =>
    originals.map((stack): Stack => {
      const level = ship.stacks.filter((other) => other.bay === bay && other.deck === stack.deck);
      const { noDg, hot } = minBy(level, ({ row }) => Math.abs(rowOrder(row) - rowOrder(stack.row))) ?? stack;
      return { ...copyOfStack(stack, bay), noDg, hot };
    }),
  );
  ship.stacks = [...ship.stacks.filter(({ bay }) => !targets.includes(bay)), ...copies];
}
