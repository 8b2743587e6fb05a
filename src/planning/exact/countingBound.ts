import { groupBy, minOf, range, sum } from '../../model/math';
import { EPSILON } from '../../rules/rule';
import { AFT, BOTH, FORE } from './ends';
import { teuOfItem, type OpenStack, type Item, type Location } from './location';

/** Something that every box uses some of, and that a stack has only so much of. */
interface Resource {
  need: number;
  room: (stack: OpenStack) => number;
}

const freeLevels = (stack: OpenStack, end: number): number =>
  stack.levels.filter(
    ({ takes }, level) =>
      level >= (end === BOTH ? Math.max(...stack.first) : stack.first[end]) &&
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
  const highCubes = longs.filter(({ height }) => height > lowest + 0.1);
  const countOf = (some: readonly Item[], slots: (stack: OpenStack) => number, perEnd: boolean): Resource => {
    const [heights, masses] = [rising(some, ({ height }) => height), rising(some, ({ mass }) => mass)];
    const byHeight = ({ heightLeft }: OpenStack): number =>
      perEnd
        ? fitting(heights, heightLeft[FORE]) + fitting(heights, heightLeft[AFT])
        : fitting(heights, Math.min(...heightLeft));
    return {
      need: some.length,
      room: (stack) => Math.min(slots(stack), byHeight(stack), fitting(masses, stack.massLeft)),
    };
  };
  const twentySlots = (stack: OpenStack): number =>
    stack.onLong
      ? 0
      : sum(
          [FORE, AFT],
          (end) => stack.levels.filter(({ takes }, level) => level >= stack.first[end] && takes[end]).length,
        );
  const teuRoom = (stack: OpenStack): number =>
    sum([FORE, AFT], (end) => Math.min(freeLevels(stack, end), Math.floor(stack.heightLeft[end] / lowest + EPSILON)));
  return [
    { need: sum(items, teuOfItem), room: teuRoom },
    { need: sum(items, ({ mass }) => mass), room: ({ massLeft }) => massLeft },
    {
      need: sum(items, (item) => item.height * teuOfItem(item)),
      room: ({ heightLeft }) => heightLeft[FORE] + heightLeft[AFT],
    },
    countOf(longs, (stack) => freeLevels(stack, BOTH), false),
    countOf(highCubes, (stack) => freeLevels(stack, BOTH), false),
    countOf(twenties, twentySlots, true),
    {
      need: items.filter(({ reefer }) => reefer).length,
      room: ({ levels, first }) => sum(levels.slice(Math.min(...first)), ({ cellPlugs }) => Math.max(0, cellPlugs)),
    },
  ];
}

/** The fewest stacks, beyond those that are free of charge, that could hold the items. Infinite if all are too few. */
function fewestStacks(
  stacks: readonly OpenStack[],
  items: readonly Item[],
  isFree: (stack: OpenStack) => boolean,
): number {
  const counts = resourcesOf(items).map(({ need, room }) => {
    const rooms = stacks
      .filter((stack) => !isFree(stack))
      .map(room)
      .sort((a, b) => b - a);
    const missing = need - sum(stacks.filter(isFree), room) - EPSILON;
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
export function countingBound({ stacks, items, weights, fixedCost }: Location): Counts {
  const fewest = fewestStacks(stacks, items, ({ used }) => used);
  const byPort = new Map(
    [...groupBy(items, ({ port }) => port)].map(([port, group]) => [
      port,
      fewestStacks(stacks, group, ({ ports }) => ports.includes(port)),
    ]),
  );
  const ports = Math.max(
    fewest,
    sum(byPort.values(), (count) => count),
  );
  return {
    stacks: fewest,
    byPort,
    bound: ports === Infinity ? Infinity : fixedCost + weights.stacks * fewest + weights.ports * ports,
  };
}
