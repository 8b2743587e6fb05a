import { massOf, reachOf } from '../../model/box';
import { maxOf, minOf, unique } from '../../model/math';
import { massIn, nextLevel, occupants, type StackContents } from '../../model/stackContents';
import { cellSpans, overlaps, type Layout } from '../../model/slots';
import { cellId } from '../../model/timeline';
import type { Box } from '../../model/types';
import { mostTonnes } from '../tools/mostTonnes';
import { costOf, termsOf, type LocationWeights } from './cost';
import { AFT, BOTH, FORE, plugsAt } from './ends';

// Janstrup's slot planning problem: one block of stacks, and the boxes that must go into it.

/** A box to place. */
export interface Item {
  box: Box;
  /** It takes a whole cell. */
  long: boolean;
  mass: number;
  height: number;
  /** The call at which it is discharged. */
  port: number;
  reefer: boolean;
}

/** By FORE, AFT and BOTH: whether a box may go there, and the plugs that it would cover. */
export interface Level {
  takes: boolean[];
  plugs: number[];
  /** The plugs of the whole cell, which two reefers have to share. */
  cellPlugs: number;
}

/** A stack, with its fixed boxes folded into what is left of it. */
export interface OpenStack {
  /** Among the ship's stacks. */
  index: number;
  levels: Level[];
  /** By FORE and AFT: the first free level, and the height left. */
  first: number[];
  heightLeft: number[];
  /** All tonnes that it can still bear, whatever the mix of lengths. */
  massLeft: number;
  /** Its top box is a long one, on which no 20 may stand. */
  onLong: boolean;
  /** The first port of the fixed boxes below each level. */
  firstPortBelow: number[];
  /** Fixed 20s beside a free end that overstow nothing yet. */
  exposed: { level: number; port: number }[];
  /** What its fixed boxes have paid for already: their ports, and the use of the stack. */
  ports: number[];
  used: boolean;
}

/** The fixed boxes that come to overstow when a box at this level makes the stack's first port an earlier one. */
export function newlyOverstowing({ exposed }: OpenStack, level: number, was: number, now: number): number {
  let count = 0;
  for (const fixed of exposed) if (fixed.level > level && now < fixed.port && fixed.port <= was) count++;
  return count;
}

export interface Location {
  stacks: OpenStack[];
  items: Item[];
  weights: LocationWeights;
  /** What the fixed boxes cost by themselves. */
  fixedCost: number;
}

/** Stand-ins for limits that a stack lacks, since the solver takes only finite numbers. */
const NO_LIMIT = { metres: 1e3, tonnes: 1e4 };

function openStackOf(layout: Layout, stack: number, contents: StackContents, blocked: ReadonlySet<number>): OpenStack {
  const { cells, base, maxHeight = NO_LIMIT.metres } = layout.ship.stacks[stack];
  const sides = ['fore', 'aft'] as const;
  const first = sides.map((end) =>
    Math.max(
      nextLevel(contents, end),
      cells.findIndex((cell) => cellSpans(cell, end)),
    ),
  );
  const closedFrom = cells.findIndex((_, level) => level >= Math.min(...first) && blocked.has(cellId(stack, level)));
  const levels = cells.slice(0, closedFrom < 0 ? undefined : closedFrom).map((cell, level) => ({
    takes: [
      cell.takes.includes('fore'),
      cell.takes.includes('aft'),
      cell.takes.includes('40') || cell.takes.includes('45'),
    ],
    plugs: [FORE, AFT, BOTH].map((end) => plugsAt(cell, end)),
    cellPlugs: (cell.plugs ?? 0) - occupants(contents, level, 'both').filter(({ box }) => box.reefer).length,
  }));
  const roofOf = (end: 'fore' | 'aft'): number =>
    maxOf(contents, ({ box, slot, z }) => (overlaps(slot.end, end) ? z + reachOf(box) : 0), base);
  const firstPortBelow = cells.map((_, level) =>
    minOf(contents, ({ box, slot }) => (slot.level < level ? box.discharge : Infinity)),
  );
  return {
    index: stack,
    levels,
    first,
    heightLeft: sides.map((end) => Math.max(0, base + maxHeight - roofOf(end))),
    massLeft: Math.max(
      0,
      Math.min(NO_LIMIT.tonnes, mostTonnes(layout.ship, layout.ship.stacks[stack])) - massIn(contents),
    ),
    onLong: occupants(contents, Math.max(...first) - 1, 'both').some(({ slot }) => slot.end === 'both'),
    firstPortBelow,
    exposed: contents
      .map(({ box, slot }) => ({ level: slot.level, port: box.discharge }))
      .filter(({ level, port }) => level > Math.min(...first) && port <= firstPortBelow[level]),
    ports: unique(contents.map(({ box }) => box.discharge)),
    used: contents.length > 0,
  };
}

/** `byStack` hold only the boxes that stay. */
export function locationOf(
  layout: Layout,
  byStack: ReadonlyMap<number, StackContents>,
  boxes: readonly Box[],
  weights: LocationWeights,
  blocked: ReadonlySet<number>,
): Location {
  return {
    stacks: [...byStack].map(([stack, contents]) => openStackOf(layout, stack, contents, blocked)),
    items: boxes.map((box) => ({
      box,
      long: box.length > 20,
      mass: massOf(box),
      height: reachOf(box),
      port: box.discharge,
      reefer: box.reefer ?? false,
    })),
    weights,
    fixedCost: costOf(termsOf(layout, [...byStack.values()]), weights),
  };
}

export const teuOfItem = ({ long }: Item): number => (long ? 2 : 1);
