import type { Random } from '../../model/random';
import type { Filling } from './arrangement';
import { AFT, BOTH, FORE } from './ends';
import type { Item } from './location';

/** Two stacks' fillings to change in place, which may be the same one, and an end of each to work on. */
interface Pair {
  from: Filling;
  to: Filling;
  fromEnd: number;
  toEnd: number;
  items: readonly Item[];
  random: Random;
}

/** How often a box is put at any height, and not where it buries nothing. */
const UNTIDY_SHARE = 0.2;

/** In proportion to its boxes. */
const anyEnd = (filling: Filling, random: Random): number => random.weighted(filling.map(({ length }) => length));

/** One box, or none from an empty end. */
const take = (from: number[], random: Random): number[] => from.splice(random.below(from.length), 1);

const takeCell = (from: Filling, end: number, random: Random): number[][] =>
  end === BOTH ? [[], [], take(from[BOTH], random)] : [take(from[FORE], random), take(from[AFT], random), []];

function put(into: number[], moved: number[], { items, random }: Pair): void {
  for (const item of moved) {
    const { port, reefer } = items[item];
    // Reefers go under the other boxes for their port, where the plugs are.
    const firstAbove = into.findIndex((other) => items[other].port < port || (items[other].port === port && reefer));
    const tidy = firstAbove < 0 ? into.length : firstAbove;
    into.splice(random.next() < UNTIDY_SHARE ? random.below(into.length + 1) : tidy, 0, item);
  }
}

const putCell = (into: Filling, cell: number[][], pair: Pair): void =>
  cell.forEach((moved, end) => put(into[end], moved, pair));

const moveBox = (pair: Pair): void => put(pair.to[pair.toEnd], take(pair.from[pair.fromEnd], pair.random), pair);

const moveCell = (pair: Pair): void => putCell(pair.to, takeCell(pair.from, pair.fromEnd, pair.random), pair);

function swapBoxes({ from, to, fromEnd, toEnd, random }: Pair): void {
  const [mine, theirs] = [from[fromEnd], to[toEnd]];
  const [i, j] = [random.below(mine.length), random.below(theirs.length)];
  if (mine.length && theirs.length) [mine[i], theirs[j]] = [theirs[j], mine[i]];
}

function swapCells(pair: Pair): void {
  const { from, to, fromEnd, random } = pair;
  const [mine, theirs] = [takeCell(from, fromEnd, random), takeCell(to, anyEnd(to, random), random)];
  putCell(to, mine, pair);
  putCell(from, theirs, pair);
}

function swapStacks({ from, to }: Pair): void {
  for (const end of [FORE, AFT, BOTH]) [from[end], to[end]] = [to[end], from[end]];
}

function emptyStack(pair: Pair): void {
  const { from, to } = pair;
  if (from !== to) for (const end of [FORE, AFT, BOTH]) put(to[end], from[end].splice(0), pair);
}

const MOVES = [
  { make: moveBox, share: 20 },
  { make: moveCell, share: 15 },
  { make: swapBoxes, share: 35 },
  { make: swapCells, share: 23 },
  { make: swapStacks, share: 4 },
  { make: emptyStack, share: 3 },
];
const SHARES = MOVES.map(({ share }) => share);

/** One move of the local search. */
export function moveAtRandom(from: Filling, to: Filling, items: readonly Item[], random: Random): void {
  const { make } = MOVES[random.weighted(SHARES)];
  const fromEnd = anyEnd(from, random);
  make({ from, to, fromEnd, toEnd: fromEnd === BOTH ? BOTH : random.below(2), items, random });
}
