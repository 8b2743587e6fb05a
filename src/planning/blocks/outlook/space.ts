import { massOf } from '../../../model/box';
import { maxOf, minOf, sum } from '../../../model/math';
import { massIn } from '../../../model/stackContents';
import { cellId } from '../../../model/timeline';
import { isOverHeight } from '../../../model/outOfGauge';
import { AFT_20, FORE_20, LONG_40, weightLimits } from '../../../model/weightLimits';
import type { Job } from '../../run/job';
import { LEVELS, PORTS, type Problem } from '../../slots/problem';
import type { Stay } from './stays';

/** What is free in a stack on one leg. */
export interface Space {
  /** The first free level, and the first above it that cannot be used. */
  level: number;
  roof: number;
  /** The next port at which something comes out of the stack, or goes into it. */
  until: number;
  onLong: number;
  heightLeft: number;
  massLeft: number;
  /** The most that the next cell may weigh, where the order of weights is a rule. */
  heaviest: number;
}

/** Tonnes in a cell that the rods hold, and the share of the racking limit that the wind leaves for weight. */
const HEAVY_CELL = 30;
const RACKING_FOR_WEIGHT = 0.75;

/** What the stack bears in all, of cargo whose 20s make up a share of its weight. */
function tonnesBorne(job: Job, problem: Problem, stack: number, twentiesShare: number): number {
  const { ship } = job.plan;
  const { base } = ship.stacks[stack];
  const { lashedAt } = problem.stacks;
  const byLimits = minOf(weightLimits(ship.stacks[stack], ship), ({ limit, shares }) => {
    const ofTwenties = (shares[FORE_20] + shares[AFT_20]) / 2;
    return limit / (twentiesShare * ofTwenties + (1 - twentiesShare) * shares[LONG_40]);
  });
  if (lashedAt[stack] === Infinity) return byLimits;
  const acceleration = problem.roll.steady[1] + problem.roll.perMetre[1] * (lashedAt[stack] + 5);
  const aboveRods = (2 * RACKING_FOR_WEIGHT * ship.lashing!.maxRacking) / acceleration;
  return Math.min(byLimits, (HEAVY_CELL * (lashedAt[stack] - base)) / 2.75 + aboveRods);
}

export interface Surroundings {
  blocked: ReadonlySet<number>;
  twentiesShare: number;
  legs: number;
}

/** For each leg. `stays` are the stack's own. */
export function spacesOf(
  job: Job,
  problem: Problem,
  stack: number,
  stays: readonly Stay[],
  { blocked, twentiesShare, legs }: Surroundings,
): Space[] {
  const { cells, base } = job.plan.ship.stacks[stack];
  const { firstLevel, room, ceiling, tolerance } = problem.stacks;
  const tonnes = tonnesBorne(job, problem, stack, twentiesShare);
  return Array.from({ length: legs }, (_, leg) => {
    const staying = stays.filter(({ until }) => until > leg);
    const level = maxOf(staying, ({ slot }) => slot.level + 1, 0);
    const top = staying.filter(({ slot }) => slot.level === level - 1);
    const halfCell = top.length === 1 && top[0].slot.end !== 'both' && leg > 0;
    let roof = level;
    if (leg === 0) roof = Math.max(level, firstLevel[stack] + room[stack]);
    else if (!halfCell && !staying.some(({ box }) => isOverHeight(box)))
      while (roof < cells.length && !blocked.has(cellId(stack, roof))) roof++;
    return {
      level,
      roof: Math.min(roof, LEVELS),
      until: minOf(staying, ({ until }) => until, PORTS),
      onLong: Number(staying.at(-1)?.slot.end === 'both'),
      heightLeft: ceiling[stack] - maxOf(staying, ({ box, z }) => z + box.height, base),
      massLeft: tonnes - sum(staying, ({ box }) => massOf(box)),
      heaviest: top.length ? massIn(top) + tolerance[stack] : Infinity,
    };
  });
}
