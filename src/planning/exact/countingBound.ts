import { groupBy, minOf, range, sum } from '../../model/math';
import { EPSILON } from '../../rules/rule';
import { AFT, BOTH, FORE, teuIn, type Column, type Item, type Location } from './location';

/** Something that every box uses some of, and that a stack has only so much of. */
interface Resource {
  need: number;
  room: (column: Column) => number;
}

const freeLevels = (column: Column, end: number): number =>
  column.levels.filter(
    ({ takes }, level) =>
      level >= (end === BOTH ? Math.max(...column.first) : column.first[end]) &&
      (end === BOTH ? takes[BOTH] : takes[end] || takes[BOTH]),
  ).length;

/** How many of these figures, from the smallest up, fit within a limit. */
function fitting(sorted: readonly number[], limit: number): number {
  let left = limit + EPSILON;
  const over = sorted.findIndex((figure) => (left -= figure) < 0);
  return over < 0 ? sorted.length : over;
}

function resourcesOf(items: readonly Item[]): Resource[] {
  const rising = (some: readonly Item[], of: (item: Item) => number): number[] => some.map(of).sort((a, b) => a - b);
  const longs = items.filter(({ long }) => long);
  const twenties = items.filter(({ long }) => !long);
  const lowest = minOf(items, ({ height }) => height);
  const highs = longs.filter(({ height }) => height > lowest + 0.1);
  const countOf = (some: readonly Item[], slots: (column: Column) => number, perEnd: boolean): Resource => {
    const [heights, masses] = [rising(some, ({ height }) => height), rising(some, ({ mass }) => mass)];
    const byHeight = ({ heightLeft }: Column): number =>
      perEnd
        ? fitting(heights, heightLeft[FORE]) + fitting(heights, heightLeft[AFT])
        : fitting(heights, Math.min(...heightLeft));
    return {
      need: some.length,
      room: (column) => Math.min(slots(column), byHeight(column), fitting(masses, column.massLeft)),
    };
  };
  const twentySlots = (column: Column): number =>
    column.onLong
      ? 0
      : sum(
          [FORE, AFT],
          (end) => column.levels.filter(({ takes }, level) => level >= column.first[end] && takes[end]).length,
        );
  const teuRoom = (column: Column): number =>
    sum([FORE, AFT], (end) => Math.min(freeLevels(column, end), Math.floor(column.heightLeft[end] / lowest + EPSILON)));
  return [
    { need: teuIn(items), room: teuRoom },
    { need: sum(items, ({ mass }) => mass), room: ({ massLeft }) => massLeft },
    {
      need: sum(items, ({ height, long }) => height * (long ? 2 : 1)),
      room: ({ heightLeft }) => heightLeft[FORE] + heightLeft[AFT],
    },
    countOf(longs, (column) => freeLevels(column, BOTH), false),
    countOf(highs, (column) => freeLevels(column, BOTH), false),
    countOf(twenties, twentySlots, true),
    {
      need: items.filter(({ reefer }) => reefer).length,
      room: ({ levels, first }) => sum(levels.slice(Math.min(...first)), ({ cellPlugs }) => Math.max(0, cellPlugs)),
    },
  ];
}

/** The fewest stacks, beyond those that are free of charge, that could hold the items. Infinite if all are too few. */
function fewestStacks(columns: readonly Column[], items: readonly Item[], isFree: (column: Column) => boolean): number {
  const counts = resourcesOf(items).map(({ need, room }) => {
    const rooms = columns
      .filter((column) => !isFree(column))
      .map(room)
      .sort((a, b) => b - a);
    const missing = need - sum(columns.filter(isFree), room) - EPSILON;
    return range(rooms.length + 1).find((count) => sum(rooms.slice(0, count), (each) => each) >= missing) ?? Infinity;
  });
  return Math.max(...counts);
}

export interface Counts {
  /** Stacks that must be started, and for each port the stacks that it must be added to. */
  stacks: number;
  byPort: Map<number, number>;
  /** Infinite where the boxes cannot fit. */
  bound: number;
}

/** A lower bound from counting slots, metres, tonnes and plugs. */
export function countingBound({ columns, items, weights, fixedCost }: Location): Counts {
  const stacks = fewestStacks(columns, items, ({ used }) => used);
  const byPort = new Map(
    [...groupBy(items, ({ port }) => port)].map(([port, group]) => [
      port,
      fewestStacks(columns, group, ({ ports }) => ports.includes(port)),
    ]),
  );
  const ports = Math.max(
    stacks,
    sum(byPort.values(), (count) => count),
  );
  return {
    stacks,
    byPort,
    bound: ports === Infinity ? Infinity : fixedCost + weights.stacks * stacks + weights.ports * ports,
  };
}
