import { groupBy, minOf, range } from '../../../model/math';
import { takesLong } from '../../../model/slots';
import type { Cell } from '../../../model/types';
import type { Job } from '../../run/job';
import { LEVELS, NONE, type Problem } from '../../slots/problem';
import { columns, type Columns } from '../../tools/columns';
import { mirrorsOf } from '../../tools/mirrors';
import { PATTERN_SEARCH } from '../../tuning/blocks';
import type { Space } from './space';

/** Room for the neighbours of each twin: two for each of its stacks. */
export const SIDES = 4;

/**
 * A twin is a stack together with its mirror image, which get the same cargo; or one stack, where it has no mirror
 * image or what is on board makes the two differ. `firstTier` counts from the ship's lowest in hold or on deck,
 * and `tiers` has a bit for each that it has.
 */
export type Twins = Columns<
  'x',
  'width' | 'deck' | 'bay' | 'hatch' | 'firstTier' | 'tiers' | 'openSides' | 'mirror' | 'strict'
> & {
  stacks: number[][];
  /** By twin and side: the twin beside it or NONE, and how many of their stacks touch. */
  beside: Int32Array;
  touching: Int32Array;
  /** By twin and level: what the cells under that level offer, summed. */
  under: Columns<'cells' | 'plugs' | 'plugCells' | 'twenties' | 'forties' | 'fortyFives'>;
};

/** Hatches that mirror each other and must open at the same ports become one. Gives each old hatch its new number. */
export function mergeHatches(job: Job, problem: Problem, opens: readonly number[]): number[] {
  const { hatch } = problem.stacks;
  const mirrors = mirrorsOf(job.plan.ship);
  const opposite = range(problem.hatches.count);
  mirrors.forEach((mirror, stack) => {
    if (mirror !== NONE && hatch[mirror] !== hatch[stack]) opposite[hatch[stack]] = hatch[mirror];
  });
  const leaders = opposite.map((other, own) =>
    opposite[other] === own && opens[other] === opens[own] ? Math.min(own, other) : own,
  );
  const kept = [...new Set(leaders)];
  return leaders.map((leader) => kept.indexOf(leader));
}

const sameRoom = (a: Space, b: Space): boolean => a.level === b.level && a.roof === b.roof && a.until === b.until;

/** `cells` are those of each twin's stacks. */
function offersUnder(cells: readonly Cell[][][]): Twins['under'] {
  const summed = (offer: (cell: Cell) => number): Float64Array => {
    const under = new Float64Array(cells.length * (LEVELS + 1));
    cells.forEach((stacks, twin) => {
      for (let level = 0, at = twin * (LEVELS + 1); level < LEVELS; level++, at++) {
        under[at + 1] = under[at];
        for (const stack of stacks) if (level < stack.length) under[at + 1] += offer(stack[level]);
      }
    });
    return under;
  };
  const twenties = ({ takes }: Cell): number => (Number(takes.includes('fore')) + Number(takes.includes('aft'))) / 2;
  return {
    cells: summed((cell) => (takesLong(cell) ? 1 : twenties(cell))),
    plugs: summed(({ plugs = 0 }) => (plugs > 1 ? 1 + PATTERN_SEARCH.secondPlug : plugs)),
    plugCells: summed(({ plugs }) => (plugs ? 1 : 0)),
    twenties: summed(twenties),
    forties: summed((cell) => Number(takesLong(cell))),
    fortyFives: summed(({ takes }) => Number(takes.includes('45'))),
  };
}

/** `hatchOf` and `spaces` are by stack. With `plugsApart`, no stack with plugs is paired. */
export function twinsOf(
  job: Job,
  problem: Problem,
  hatchOf: readonly number[],
  spaces: readonly Space[][],
  plugsApart: boolean,
): Twins {
  const { ship, layout } = job.fixed;
  const mirrors = mirrorsOf(ship);
  const firstTier = (stack: number): number => ship.stacks[stack].cells[0].tier;
  const areAlike = (a: number, b: number): boolean =>
    hatchOf[a] === hatchOf[b] &&
    !(plugsApart && [a, b].some((stack) => ship.stacks[stack].cells.some(({ plugs }) => plugs))) &&
    firstTier(a) === firstTier(b) &&
    spaces[a].every((space, leg) => sameRoom(space, spaces[b][leg]));
  const all = range(ship.stacks.length);
  const stacks = [
    ...groupBy(all, (stack) =>
      mirrors[stack] !== NONE && areAlike(stack, mirrors[stack]) ? Math.min(stack, mirrors[stack]) : stack,
    ).values(),
  ].sort(([a], [b]) => Math.abs(ship.stacks[a].y) - Math.abs(ship.stacks[b].y));
  const twinOf: number[] = [];
  stacks.forEach((members, twin) => members.forEach((stack) => (twinOf[stack] = twin)));
  const lowestTiers = [false, true].map((deck) =>
    minOf(ship.stacks, (stack) => (stack.deck === deck ? stack.cells[0].tier : Infinity)),
  );

  const beside = new Int32Array(stacks.length * SIDES).fill(NONE);
  const touching = new Int32Array(stacks.length * SIDES);
  const rows = stacks.map((members, twin) => {
    const [stack] = members;
    const sides = members.flatMap((member) => layout.beside[member]);
    const others = sides.flatMap((side) => (side === undefined || twinOf[side] === twin ? [] : [twinOf[side]]));
    [...groupBy(others, (other) => other)].forEach(([other, { length }], side) => {
      beside[twin * SIDES + side] = other;
      touching[twin * SIDES + side] = length;
    });
    const deck = problem.stacks.deck[stack];
    const lowest = Math.min(LEVELS - 2, Math.round((firstTier(stack) - lowestTiers[deck]) / 2));
    return {
      x: problem.stacks.x[stack],
      width: members.length,
      deck,
      bay: problem.stacks.bay[stack],
      hatch: hatchOf[stack],
      firstTier: lowest,
      tiers: ((1 << Math.min(LEVELS, ship.stacks[stack].cells.length)) - 1) << lowest,
      openSides: sides.filter((side) => side === undefined).length,
      mirror: members.length === 2 || mirrors[stack] === NONE ? NONE : twinOf[mirrors[stack]],
      strict: Number(problem.stacks.tolerance[stack] < Infinity),
    };
  });
  return {
    ...columns(rows, ['x'], ['width', 'deck', 'bay', 'hatch', 'firstTier', 'tiers', 'openSides', 'mirror', 'strict']),
    stacks,
    beside,
    touching,
    under: offersUnder(stacks.map((members) => members.map((stack) => ship.stacks[stack].cells))),
  };
}
