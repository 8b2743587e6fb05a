import { reachOf } from '../../../model/box';
import { maxOf, minOf, sum } from '../../../model/math';
import { massIn, nextLevel, occupants, topOf, type StackContents } from '../../../model/stackContents';
import { overlaps, type End } from '../../../model/slots';
import { blockedCells, cellId } from '../../../model/timeline';
import type { Box, Cell } from '../../../model/types';
import { FLOOR_HEIGHT, isOverHeight, jutsOut } from '../../../model/outOfGauge';
import { heightLimit } from '../../../model/fit';
import { loadAgainst, loadsIn, weightLimits } from '../../../model/weightLimits';
import { weightTolerance } from '../../../rules/stack/heavyOverLight';
import { stackPlaces } from '../../../stability/weights';
import { mayUse, type Job } from '../../run/job';
import { columns } from '../../tools/columns';
import { sightCeilings } from '../../tools/sightCeilings';
import * as P from '../problem';
import { lashingLeft } from './lashing';

interface Level {
  takes: number;
  plugs: number;
  free: number;
  neighbourMass: number;
}

const NO_LEVEL: Level = { takes: 0, plugs: 0, free: 0, neighbourMass: 0 };

function compileLevel(cell: Cell, contents: StackContents, level: number): Level {
  const isFree = (end: 'fore' | 'aft'): boolean => nextLevel(contents, end) <= level;
  const [fore, aft] = (['fore', 'aft'] as const).map((end) => isFree(end) && cell.takes.includes(end));
  const long =
    isFree('fore') && isFree('aft')
      ? (cell.takes.includes('40') ? P.FORTY : 0) | (cell.takes.includes('45') ? P.FORTY_FIVE : 0)
      : 0;
  const neighbours = occupants(contents, level, 'both');
  return {
    takes:
      long |
      (cell.plugEnd ? P.LONG_PLUG : 0) |
      (cell.plugGuessed ? P.GUESSED_PLUG : 0) |
      (fore && aft ? P.PAIR | P.SINGLE : !long && (fore || aft) ? P.SINGLE : 0),
    plugs: Math.max(0, (cell.plugs ?? 0) - neighbours.filter(({ box }) => box.reefer).length),
    free: long || fore === aft ? P.BOTH_ENDS : fore ? P.FORE_ONLY : P.AFT_ONLY,
    neighbourMass: long || fore === aft ? 0 : massIn(neighbours),
  };
}

/** Nothing goes on an over-height box, or into the stack of an over-length 20. */
const closesStack = (box: Box): boolean =>
  isOverHeight(box) || (box.length === 20 && Boolean(box.oog?.front ?? box.oog?.back));

/** The free levels of a stack, as far up as units can be stacked without a gap or a change of end. */
function freeLevels(
  job: Job,
  stack: number,
  blocked: ReadonlySet<number>,
  open: boolean,
): { first: number; levels: Level[] } {
  const { cells } = job.plan.ship.stacks[stack];
  const contents = job.fixed.byStack[stack];
  const ends = (['fore', 'aft'] as const).filter((end) =>
    cells.some(({ takes }) => takes.some((size) => size === end || size[0] === '4')),
  );
  const first = minOf(ends, (end) => nextLevel(contents, end), cells.length);
  const levels: Level[] = [];
  if (contents.some(({ box }) => closesStack(box)) || !open) return { first, levels };
  for (let at = first; at < Math.min(cells.length, first + P.LEVELS - 1); at++) {
    const level = compileLevel(cells[at], contents, at);
    const below = levels.at(-1)?.free ?? P.BOTH_ENDS;
    if (!level.takes || blocked.has(cellId(stack, at)) || (below && level.free && below !== level.free)) break;
    levels.push(level);
  }
  return { first, levels };
}

/** How high the stack may rise before it meets fixed over-wide cargo beside it. */
function clearOfOverWide(job: Job, stack: number): number {
  const { layout, byStack } = job.fixed;
  return minOf([0, 1], (side) => {
    const beside = layout.beside[stack][side];
    const wide = beside === undefined ? [] : byStack[beside].filter(({ box }) => jutsOut(box, 1 - side));
    return minOf(wide, ({ box, z }) => (topOf(byStack[stack]) >= z + reachOf(box) ? Infinity : z + FLOOR_HEIGHT));
  });
}

type WeightFields = Extract<
  keyof P.Stacks,
  `${'fore' | 'aft' | 'long' | 'fortyFive' | 'total'}${'Left' | 'When'}` | 'fixedLoads'
>;

/** What the fixed cargo leaves of each limit of weight. */
function weightLeft({ fixed: { ship, byStack } }: Job, stack: number): Record<WeightFields, number> {
  const { mass, kinds } = loadsIn(byStack[stack]);
  const [fore, aft, long, fortyFive, total] = ['20 ft fore', '20 ft aft', '40 ft', '45 ft', 'total'].map((name) => {
    const row = weightLimits(ship.stacks[stack], ship).find((limit) => limit.name === name);
    return row ? { left: row.limit - loadAgainst(row, mass), when: row.when } : { left: Infinity, when: 0 };
  });
  return {
    foreLeft: fore.left,
    aftLeft: aft.left,
    longLeft: long.left,
    fortyFiveLeft: fortyFive.left,
    totalLeft: total.left,
    foreWhen: fore.when,
    aftWhen: aft.when,
    longWhen: long.when,
    fixedLoads: kinds,
  };
}

/** `hatchOf` gives each stack its hatch. */
export function compileStacks(
  job: Job,
  hatchOf: readonly number[],
  lastOpenSection: number,
): { stacks: P.Stacks; levels: P.Levels } {
  const { ship, layout } = job.fixed;
  const blocked = blockedCells(job.plan, job.fixed);
  const ceilings = sightCeilings(job);
  const allLevels: Level[] = [];
  const stacks = ship.stacks.map((stack, index) => {
    const contents = job.fixed.byStack[index];
    const place = stackPlaces(ship)[index];
    const open = mayUse(job, index) && place.section <= lastOpenSection;
    const { first, levels } = freeLevels(job, index, blocked, open);
    for (let at = 0; at < P.LEVELS; at++) allLevels.push(levels[at] ?? NO_LEVEL);
    const below = occupants(contents, first - 1, 'both');
    const onLong = below.some(({ slot }) => slot.end === 'both');
    const roofOf = (end: End): number =>
      maxOf(contents, ({ box, slot, z }) => (overlaps(slot.end, end) ? z + box.height : 0), stack.base);
    const own = {
      bay: place.bay,
      section: place.section,
      x: layout.bayOf[index].x,
      y: stack.y,
      endOffset: layout.bayOf[index].endOffset,
      floor: [Math.min(roofOf('fore'), roofOf('aft')), roofOf('fore'), roofOf('aft')][levels[0]?.free ?? 0],
      levelFloor: roofOf('both'),
      fixedTop: topOf(contents),
      ceiling: Math.min(
        stack.base + minOf(['fore', 'aft', 'both'] as const, (end) => heightLimit(stack, end)),
        ceilings[place.bay],
        clearOfOverWide(job, index),
      ),
      massBelow: below.length ? massIn(below) : 1e9,
      tolerance: weightTolerance(ship, stack),
      useCost: contents.length ? (levels[0]?.neighbourMass ? -job.costs.splitPair : 0) : job.costs.stackUsed,
      room: levels.length,
      firstLevel: first,
      kinds: levels.reduce((kinds, { takes }) => kinds | takes, 0) & (onLong ? P.LONG : ~0),
      plugs: sum(levels, ({ plugs }) => plugs),
      onLong: Number(onLong),
      firstPort: minOf(contents, ({ box }) => P.portOf(job.call, box), P.PORTS),
      deck: Number(stack.deck),
      hatch: hatchOf[index],
      portSide: layout.beside[index][0] ?? P.NONE,
      starboardSide: layout.beside[index][1] ?? P.NONE,
    };
    return Object.assign(own, weightLeft(job, index), lashingLeft(job, index));
  });
  return {
    stacks: columns(stacks, P.STACK_REALS, P.STACK_WHOLES),
    levels: columns(allLevels, ['neighbourMass'], ['takes', 'plugs', 'free']),
  };
}
