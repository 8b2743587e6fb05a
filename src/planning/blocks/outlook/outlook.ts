import { massOf, teuOf } from '../../../model/box';
import { clamp, maxOf, minOf, range, sum } from '../../../model/math';
import { blockedCells } from '../../../model/timeline';
import type { Job } from '../../run/job';
import { craneAim } from '../../slots/compile/cranes';
import { portOf, type Problem } from '../../slots/problem';
import { columns, type Columns } from '../../tools/columns';
import { PATTERN_COSTS, PATTERN_SEARCH } from '../../tuning/blocks';
import type { CostProfile } from '../../tuning/costs';
import { balanceOf, type Balance } from './balance';
import { flowsOf, tripsOf, type Flows, type Trip } from './flows';
import { spacesOf, type Space } from './space';
import { staysOf, type Stay } from './stays';
import { mergeHatches, twinsOf, type Twins } from './twins';

/** The rest of the voyage in round figures. Ports count from this call, and leg n leaves port n. */
export interface Outlook {
  legs: number;
  flows: Flows;
  /** The plugs that are left on the leg with most reefers, as a share of those reefers. */
  sparePlugs: number;
  twins: Twins;
  /** By twin and leg: what the fixed cargo leaves free in each of its stacks. */
  space: Columns<'heightLeft' | 'massLeft' | 'heaviest', 'level' | 'roof' | 'until' | 'onLong'>;
  /** The cells of the fixed cargo. */
  fixed: Columns<never, 'twin' | 'level' | 'port' | 'until'>;
  hatches: Hatch[];
  /** By leg: how much a bare side counts. On a light leg, a few are a large share. */
  bareWeight: Float64Array;
  balance: Balance | undefined;
  /** By port and bay: lifts of the fixed cargo. By port: the most that two neighbouring bays should have, and the cost of each more. */
  cranes: { lifts: Float64Array; floor: number[]; cost: number[]; clashes: Uint8Array };
  costs: CostProfile;
}

/** A cover, with its mirror image where the two can work alike. Its twins run from the centre line outwards. */
export interface Hatch {
  bay: number;
  hold: number[];
  deck: number[];
  /** A bit for each port at which it comes off in any case. */
  opens: number;
  /** By port: the fixed boxes on it that pass that port. */
  passing: number[];
}

const MOST_BARE_WEIGHT = 5;

/** For each of the slot search's hatches. */
function forcedOpenings(problem: Problem, stays: readonly Stay[][]): number[] {
  const opens = [...problem.hatches.openCost].map((cost) => Number(cost <= problem.costs.cover));
  stays.forEach((contents, stack) => {
    if (!problem.stacks.deck[stack]) for (const { until } of contents) opens[problem.stacks.hatch[stack]] |= 1 << until;
  });
  return opens;
}

function cranesOf(
  job: Job,
  problem: Problem,
  stays: readonly Stay[][],
  trips: readonly Trip[],
  legs: number,
): Outlook['cranes'] {
  const bays = problem.cranes.lifts.length;
  const lifts = new Float64Array((legs + 1) * bays);
  lifts.set(problem.cranes.lifts);
  for (const { slot, until } of stays.flat()) if (until <= legs) lifts[until * bays + problem.stacks.bay[slot.stack]]++;
  const all = range(legs + 1).map((port) => sum(lifts.subarray(port * bays, (port + 1) * bays), (count) => count));
  for (const { box, from } of trips) for (const port of [from, portOf(job.call, box)]) all[port]++;
  const aims = all.map((count, port) => craneAim(job, job.call + port, count));
  return {
    lifts,
    floor: aims.map(({ floor }) => floor),
    cost: aims.map(({ cost }) => cost),
    clashes: problem.cranes.clashes,
  };
}

function bareWeights(call: number, stays: readonly Stay[][], trips: readonly Trip[], legs: number): Float64Array {
  const teu = new Float64Array(legs);
  for (const { box, from } of trips) for (let leg = from; leg < portOf(call, box); leg++) teu[leg] += teuOf(box);
  for (const { box, until } of stays.flat())
    for (let leg = 0; leg < Math.min(legs, until); leg++) teu[leg] += teuOf(box);
  return teu.map((onBoard) => clamp(Math.max(...teu) / Math.max(1, onBoard), 1, MOST_BARE_WEIGHT));
}

function sparePlugsOf({ plan, call }: Job, trips: readonly Trip[], spaces: readonly Space[][], legs: number): number {
  const reefers = trips.filter(({ box }) => box.reefer);
  return minOf(range(legs), (leg) => {
    const free = plan.ship.stacks.flatMap(({ cells }, stack) => cells.slice(spaces[stack][leg].level));
    const aboard = reefers.filter(({ box, from }) => from <= leg && leg < portOf(call, box));
    return sum(free, ({ plugs = 0 }) => plugs) / (1 + aboard.length) - 1;
  });
}

export function outlookOf(job: Job, problem: Problem): Outlook {
  const stays = staysOf(job);
  const trips = tripsOf(job, stays);
  const legs = maxOf(trips, ({ box }) => portOf(job.call, box), 1);
  const surroundings = {
    legs,
    blocked: blockedCells(job.plan, job.fixed),
    twentiesShare:
      sum(trips, ({ box }) => (box.length === 20 ? massOf(box) : 0)) / (1 + sum(trips, ({ box }) => massOf(box))),
  };
  const spaces = stays.map((own, stack) => spacesOf(job, problem, stack, own, surroundings));
  const opens = forcedOpenings(problem, stays);
  const merged = mergeHatches(job, problem, opens);
  const sparePlugs = sparePlugsOf(job, trips, spaces, legs);
  const twins = twinsOf(
    job,
    problem,
    [...problem.stacks.hatch].map((hatch) => merged[hatch]),
    spaces,
    sparePlugs < PATTERN_SEARCH.scarcePlugs,
  );
  const all = range(twins.stacks.length);

  const hatches = range(Math.max(...merged) + 1).map((hatch): Hatch => {
    const members = all.filter((twin) => twins.hatch[twin] === hatch);
    const deck = members.filter((twin) => twins.deck[twin]);
    const onCover = deck.flatMap((twin) => twins.stacks[twin].flatMap((stack) => stays[stack]));
    const forced = opens[merged.indexOf(hatch)];
    return {
      bay: twins.bay[members[0]],
      hold: members.filter((twin) => !twins.deck[twin]),
      deck,
      opens: forced,
      passing: range(legs + 1).map((port) =>
        (forced >> port) & 1 ? 0 : onCover.filter(({ until }) => until > port).length,
      ),
    };
  });
  const space = twins.stacks.flatMap((stacks) =>
    range(legs).map((leg) => {
      const [one, other = one] = stacks.map((stack) => spaces[stack][leg]);
      const heightLeft = Math.min(one.heightLeft, other.heightLeft);
      return {
        ...one,
        heightLeft,
        heaviest: Math.min(one.heaviest, other.heaviest),
        massLeft: (one.massLeft + other.massLeft) / 2,
        onLong: one.onLong | other.onLong,
      };
    }),
  );
  const fixed = twins.stacks.flatMap(([stack], twin) =>
    stays[stack].map(({ box, slot, until }) => ({
      twin,
      level: slot.level,
      port: Math.min(legs, portOf(job.call, box)),
      until,
    })),
  );
  return {
    legs,
    flows: flowsOf(job.call, trips),
    sparePlugs,
    twins,
    space: columns(space, ['heightLeft', 'massLeft', 'heaviest'], ['level', 'roof', 'until', 'onLong']),
    fixed: columns(fixed, [], ['twin', 'level', 'port', 'until']),
    hatches,
    bareWeight: bareWeights(job.call, stays, trips, legs),
    balance: balanceOf(job, stays, trips, legs),
    cranes: cranesOf(job, problem, stays, trips, legs),
    costs: { ...job.costs, restow: PATTERN_COSTS.restowWeight * job.costs.restow },
  };
}
