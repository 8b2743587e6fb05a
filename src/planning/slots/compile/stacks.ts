import { reachOf } from '../../../model/box';
import { maxOf, minOf, range, sum } from '../../../model/math';
import { massIn, nextLevel, occupants, topOf, type StackContents } from '../../../model/stackContents';
import { overlaps, type End } from '../../../model/slots';
import { blockedCells, cellId } from '../../../model/timeline';
import type { Box, Cell } from '../../../model/types';
import { weightTolerance } from '../../../rules/stack/heavyOverLight';
import { frameForces } from '../../../rules/stack/lashing';
import { FLOOR_HEIGHT, isOverHeight, jutsOut } from '../../../rules/stack/outOfGauge';
import { massByEnd } from '../../../rules/stack/stackWeight';
import { stackPlaces } from '../../../stability/weights';
import { mayUse, type Job } from '../../run/job';
import { sightCeilings } from '../../tools/sightCeilings';
import * as P from '../problem';

export const portOf = (job: Job, box: Box): number => Math.min(box.discharge - job.call, P.PORTS - 1);

interface Level {
  takes: number;
  plugs: number;
  free: number;
  neighbourMass: number;
}

function levelOf(cell: Cell, contents: StackContents, level: number): Level {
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
      (fore && aft ? P.PAIR | P.SINGLE : !long && (fore || aft) ? P.SINGLE : 0),
    plugs: Math.max(0, (cell.plugs ?? 0) - neighbours.filter(({ box }) => box.reefer).length),
    free: long || fore === aft ? P.BOTH_ENDS : fore ? P.FORE_ONLY : P.AFT_ONLY,
    neighbourMass: long || fore === aft ? 0 : massIn(neighbours),
  };
}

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
  if (contents.some(({ box }) => isOverHeight(box)) || !open) return { first, levels };
  for (let at = first; at < Math.min(cells.length, first + P.LEVELS - 1); at++) {
    const level = levelOf(cells[at], contents, at);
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

/** `hatchOf` gives each stack its hatch; `emptyStackBonus` is what a stack is worth while nothing stands in it. */
export function compileStacks(
  job: Job,
  hatchOf: readonly number[],
  emptyStackBonus: number,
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
    allLevels.push(...range(P.LEVELS).map((at) => levels[at] ?? { takes: 0, plugs: 0, free: 0, neighbourMass: 0 }));
    const { fore, aft, both } = massByEnd(contents);
    const below = occupants(contents, first - 1, 'both');
    const onLong = below.some(({ slot }) => slot.end === 'both');
    const roofOf = (end: End): number =>
      maxOf(contents, ({ box, slot, z }) => (overlaps(slot.end, end) ? z + box.height : 0), stack.base);
    const lashing = stack.deck ? ship.lashing : undefined;
    const forces = lashing
      ? [frameForces(contents, stack, lashing, 'fore'), frameForces(contents, stack, lashing, 'aft')]
      : [];
    return {
      ...place,
      x: layout.bayOf[index].x,
      y: stack.y,
      endOffset: layout.bayOf[index].endOffset,
      floor: roofOf((['both', 'fore', 'aft'] as const)[levels[0]?.free ?? 0]),
      levelFloor: roofOf('both'),
      fixedTop: topOf(contents),
      ceiling: Math.min(stack.base + (stack.maxHeight ?? Infinity), ceilings[place.bay], clearOfOverWide(job, index)),
      foreLeft: (stack.max20 ?? Infinity) - fore - both / 2,
      aftLeft: (stack.max20 ?? Infinity) - aft - both / 2,
      longLeft: (stack.max40 ?? Infinity) - both - (fore + aft) / 2,
      totalLeft: (stack.maxTotal ?? Infinity) - fore - aft - both,
      massBelow: below.length ? massIn(below) : 1e9,
      tolerance: weightTolerance(ship, stack),
      lashedAt: lashing ? stack.base + lashing.lashedHeight : Infinity,
      rackingLeft: (lashing?.maxRacking ?? 0) - maxOf(forces, ({ racking }) => racking, 0),
      cornerLeft: (lashing?.maxCorner ?? 0) - maxOf(forces, ({ corner }) => corner, 0),
      useCost: contents.length ? 0 : emptyStackBonus,
      room: levels.length,
      firstLevel: first,
      kinds: levels.reduce((kinds, { takes }) => kinds | takes, 0) & (onLong ? P.LONG : ~0),
      plugs: sum(levels, ({ plugs }) => plugs),
      onLong: Number(onLong),
      firstPort: minOf(contents, ({ box }) => portOf(job, box), P.PORTS),
      deck: Number(stack.deck),
      hatch: hatchOf[index],
      portSide: layout.beside[index][0] ?? P.NONE,
      starboardSide: layout.beside[index][1] ?? P.NONE,
    };
  });
  return {
    stacks: P.columns(stacks, P.STACK_REALS, P.STACK_WHOLES),
    levels: P.columns(allLevels, ['neighbourMass'], ['takes', 'plugs', 'free']),
  };
}
