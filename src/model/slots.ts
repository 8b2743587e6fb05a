import { groupBy, memoize, range } from './math';
import type { Bay, Cargo, Cell, Ship, Stack } from './types';

/** The part of a cell that a box fills. */
export type End = 'fore' | 'aft' | 'both';

export interface Slot {
  code: string;
  /** Index into the ship's stacks. */
  stack: number;
  /** Index into the stack's cells. */
  level: number;
  end: End;
}

export interface Position {
  bay: number;
  row: number;
  tier: number;
}

/** A slot code has two digits for the tier. */
export const HIGHEST_TIER = 99;
export const BAY_SHIFT: Record<End, number> = { fore: -1, both: 0, aft: 1 };
export const pad = (value: number, width: number): string => String(value).padStart(width, '0');
export const slotCode = ({ bay, row, tier }: Position): string => pad(bay, 3) + pad(row, 2) + pad(tier, 2);

export function parseSlot(code: string): Position | undefined {
  if (!/^\d{6,7}$/.test(code)) return undefined;
  return { bay: Number(code.slice(0, -4)), row: Number(code.slice(-4, -2)), tier: Number(code.slice(-2)) };
}

/** ISO row numbers for so many rows, from port to starboard. */
export function isoRows(count: number): number[] {
  const side = range(Math.floor(count / 2)).map((index) => index + 1);
  return [...side.map((n) => 2 * n).reverse(), ...(count % 2 ? [0] : []), ...side.map((n) => 2 * n - 1)];
}

/** Rises from port to starboard. */
export const rowOrder = (row: number): number => (row % 2 ? (row + 1) / 2 : 0 - row / 2);

export const overlaps = (a: End, b: End): boolean => a === b || a === 'both' || b === 'both';
export const endsFor = (box: Cargo): End[] => (box.length === 20 ? ['fore', 'aft'] : ['both']);

export function cellTakes(cell: Cell, box: Cargo, end: End): boolean {
  if ((end === 'both') !== box.length > 20) return false;
  return cell.takes.includes(end === 'both' ? (box.length === 45 ? '45' : '40') : end);
}

export const takesLong = (cell: Cell): boolean => cell.takes.includes('40') || cell.takes.includes('45');

/** Whether the cell reaches into that 20 ft bay at all. */
export const cellSpans = (cell: Cell, end: End): boolean =>
  takesLong(cell) || (end !== 'both' && cell.takes.includes(end));

export interface Hatch {
  name: string;
  deck: number[];
  hold: number[];
}

/** The look-ups that a ship's lists do not give directly. Stacks are named by their index. */
export class Layout {
  readonly hatches: Hatch[];
  /** The stacks of each bay, by its number. */
  readonly stacksInBay: Map<number, number[]>;
  readonly bayOf: Bay[];
  readonly hatchOf: (Hatch | undefined)[] = [];
  /** The next stack to port and to starboard, on the same level of the ship. */
  readonly beside: [port: number | undefined, starboard: number | undefined][] = [];
  /** Stacks by bay and row: a hold stack, a deck stack, or both. */
  private readonly columns = new Map<number, number[]>();
  private readonly slots: Slot[][];
  private readonly byCode = new Map<string, Slot>();

  constructor(readonly ship: Ship) {
    const { stacks } = ship;
    const all = range(stacks.length);
    const bays = new Map(ship.bays.map((bay) => [bay.number, bay]));
    this.bayOf = stacks.map((stack) => bays.get(stack.bay)!);
    this.stacksInBay = groupBy(all, (index) => stacks[index].bay);
    this.columns = groupBy(all, (index) => stacks[index].bay * 100 + stacks[index].row);
    this.slots = stacks.map(() => []);

    const covered = all.filter((index) => stacks[index].hatch !== undefined);
    this.hatches = [...groupBy(covered, (index) => stacks[index].hatch!)].map(([name, members]) => {
      const hatch = { name, deck: members.filter((i) => stacks[i].deck), hold: members.filter((i) => !stacks[i].deck) };
      for (const index of members) this.hatchOf[index] = hatch;
      return hatch;
    });

    for (const members of groupBy(all, (index) => `${stacks[index].bay}/${stacks[index].deck}`).values()) {
      members.sort((a, b) => rowOrder(stacks[a].row) - rowOrder(stacks[b].row));
      members.forEach((index, place) => (this.beside[index] = [members[place - 1], members[place + 1]]));
    }
  }

  /** The same object on every call, so slots compare by identity. */
  slotAt(stack: number, level: number, end: End): Slot {
    const { bay, row, cells } = this.ship.stacks[stack];
    return (this.slots[stack][3 * level + 1 + BAY_SHIFT[end]] ??= {
      code: slotCode({ bay: bay + BAY_SHIFT[end], row, tier: cells[level].tier }),
      stack,
      level,
      end,
    });
  }

  find(code: string): Slot | undefined {
    const known = this.byCode.get(code);
    if (known) return known;
    const position = parseSlot(code);
    if (!position) return undefined;
    for (const end of ['both', 'fore', 'aft'] as const) {
      for (const stack of this.columns.get((position.bay - BAY_SHIFT[end]) * 100 + position.row) ?? []) {
        const level = this.ship.stacks[stack].cells.findIndex(
          (cell) => cell.tier === position.tier && cellSpans(cell, end),
        );
        if (level < 0) continue;
        this.byCode.set(code, this.slotAt(stack, level, end));
        return this.slotAt(stack, level, end);
      }
    }
    return undefined;
  }

  stackOf(slot: Slot): Stack {
    return this.ship.stacks[slot.stack];
  }

  cellOf(slot: Slot): Cell {
    return this.stackOf(slot).cells[slot.level];
  }

  xOf(slot: Slot): number {
    const bay = this.bayOf[slot.stack];
    return bay.x - BAY_SHIFT[slot.end] * bay.endOffset;
  }
}

export const layoutOf = memoize((ship: Ship) => new Layout(ship));

export function capacityTeu(ship: Ship): number {
  let teu = 0;
  for (const stack of ship.stacks) for (const cell of stack.cells) teu += takesLong(cell) ? 2 : cell.takes.length;
  return teu;
}
