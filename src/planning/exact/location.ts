import { massOf, reachOf } from '../../model/box';
import { groupBy, maxOf, minOf, sum, unique } from '../../model/math';
import { massIn, nextLevel, occupants, type StackContents } from '../../model/stackContents';
import { cellSpans, overlaps, type Layout } from '../../model/slots';
import { cellId } from '../../model/timeline';
import type { Box, Cell } from '../../model/types';
import { mostTonnes } from '../tools/mostTonnes';

// Janstrup's slot planning problem: one block of stacks, and the boxes that must go into it.

export interface LocationWeights {
  overstow: number;
  ports: number;
  stacks: number;
  plugs: number;
}

export const REPORT_WEIGHTS: LocationWeights = { overstow: 1000, ports: 200, stacks: 100, plugs: 50 };

export const [FORE, AFT, BOTH] = [0, 1, 2];
export const ENDS = ['fore', 'aft', 'both'] as const;

export interface Item {
  box: Box;
  long: boolean;
  mass: number;
  height: number;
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
  onLong: boolean;
  /** The first port of the fixed boxes below each level. */
  firstPortBelow: number[];
  /** Fixed 20s beside a free end that overstow nothing yet. */
  exposed: { level: number; port: number }[];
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

export function plugsAt({ plugs = 0, plugEnd }: Cell, end: number): number {
  if (end === BOTH) return plugs;
  return plugEnd ? Number(plugEnd === ENDS[end]) : Math.min(1, plugs);
}

/** The four terms of the cost, for any stacks as they stand. */
export function termsOf(layout: Layout, byStack: readonly StackContents[]): LocationWeights {
  const terms = { overstow: 0, ports: 0, stacks: 0, plugs: 0 };
  for (const contents of byStack.filter(({ length }) => length)) {
    terms.stacks++;
    terms.ports += unique(contents.map(({ box }) => box.discharge)).length;
    for (const { box, slot } of contents) {
      if (contents.some((below) => below.slot.level < slot.level && below.box.discharge < box.discharge))
        terms.overstow++;
      if (!box.reefer) terms.plugs += plugsAt(layout.cellOf(slot), ENDS.indexOf(slot.end));
    }
  }
  return terms;
}

export const costOf = (terms: LocationWeights, weights: LocationWeights): number =>
  terms.overstow * weights.overstow +
  terms.ports * weights.ports +
  terms.stacks * weights.stacks +
  terms.plugs * weights.plugs;

/** Weights under which no amount of a later term outweighs one of an earlier term. */
export function strictOrder(stacks: number, boxes: number): LocationWeights {
  const perStack = 2 * boxes + 1;
  const perPort = perStack * (stacks + 1);
  return { overstow: perPort * (boxes + 1), ports: perPort, stacks: perStack, plugs: 1 };
}

function openStackOf(layout: Layout, stack: number, contents: StackContents, blocked: ReadonlySet<number>): OpenStack {
  const { cells, base, maxHeight = 1e3 } = layout.ship.stacks[stack];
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
    massLeft: Math.max(0, Math.min(1e4, mostTonnes(layout.ship, layout.ship.stacks[stack])) - massIn(contents)),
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

/** Items that differ in nothing but weight. */
export interface BoxClass extends Item {
  members: number[];
  /** The total of the lightest 0, 1, 2… members. */
  lightest: number[];
}

export function classesOf({ items }: Location): BoxClass[] {
  const groups = groupBy(items.keys(), (item) =>
    [items[item].long, items[item].height, items[item].port, items[item].reefer].join(),
  );
  return [...groups.values()].map((members) => {
    let tonnes = 0;
    members.sort((a, b) => items[a].mass - items[b].mass);
    return { ...items[members[0]], members, lightest: [0, ...members.map((item) => (tonnes += items[item].mass))] };
  });
}

/** Every cost differs from the fixed cost by a multiple of this. */
export function costStep({ weights }: Location): number {
  const gcd = (a: number, b: number): number => (b ? gcd(b, a % b) : a);
  return Object.values(weights).reduce(gcd) || 1;
}

export const teuIn = (items: readonly Item[]): number => sum(items, ({ long }) => (long ? 2 : 1));
