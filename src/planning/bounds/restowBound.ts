import { isLong, teuOf } from '../../model/box';
import { maxOf, range, sum } from '../../model/math';
import { departures, loadsAt } from '../../model/plan';
import { capacityTeu, takesLong } from '../../model/slots';
import type { Stowage } from '../../model/stowage';
import { arrivalAt } from '../../model/timeline';
import type { Box, Plan } from '../../model/types';
import { arrivedBoxes, isForced } from './restows/arrival';
import { restowsByDepth, type DepthProblem } from './restows/depths';
import { restowsForRoom } from './restows/room';

/** With more stacks than this, the search over depths proves nothing in its time. */
const MOST_STACKS_SEARCHED = 12;
/** About a tenth of a second. A report asks at every call, so the later ones get a part of it. */
const DEPTH_WORK = 1_000_000;

/** The long boxes alone: leaving boxes or covers out can only save restows. */
function depthProblem({ ship, byStack }: Stowage, loads: readonly Box[], call: number, calls: number): DepthProblem {
  const counts = range(calls).map(() => range(calls + 1).map(() => 0));
  for (const { load, discharge } of loads.filter(isLong)) counts[load! - call][discharge - call]++;
  return {
    loads: counts,
    stacks: byStack.map((contents, stack) => ({
      tiers: ship.stacks[stack].cells.filter(takesLong).length,
      arrival: contents.flatMap(({ box }) => (isLong(box) ? [box.discharge - call] : [])),
    })),
  };
}

/** The most that this cargo takes up on any of the legs. */
const peak = (cargo: readonly Box[], legs: readonly number[], size: (box: Box) => number): number =>
  maxOf(legs, (leg) => sum(cargo, (box) => ((box.load ?? -1) <= leg && leg < box.discharge ? size(box) : 0)), 0);

/** Whether each long box has a cell of its own that takes it, with none free below, as the depths suppose. */
const isTidy = ({ byStack, ship }: Stowage): boolean =>
  byStack.every((contents, stack) =>
    contents.every(({ box, slot }, index) => {
      const below = index ? contents[index - 1].slot.level : -1;
      return !isLong(box) || (slot.level === below + 1 && takesLong(ship.stacks[stack].cells[slot.level]));
    }),
  );

/**
 * Restows at this call and later that no plan can avoid, given the arrival stow, if it loads all the known cargo.
 * Where no plan can do that, it is what the arrival stow alone forces.
 */
export function restowBound(plan: Plan, call: number): number {
  const arrival = arrivalAt(plan, call);
  const arrived = arrivedBoxes(arrival);
  const forced = sum(arrived, (boxes) => boxes.filter(isForced).length);
  const legs = departures(plan).slice(call);
  const loads = legs.flatMap((leg) => loadsAt(plan, leg));
  const cargo = [...arrival.all().map(({ box }) => box), ...loads];
  if (peak(cargo, legs, teuOf) > capacityTeu(plan.ship)) return forced;
  const byRoom = forced + restowsForRoom(arrival, arrived, loads, call);
  if (plan.ship.stacks.length > MOST_STACKS_SEARCHED || !isTidy(arrival)) return byRoom;
  const problem = depthProblem(arrival, loads, call, legs.length);
  if (peak(cargo.filter(isLong), legs, () => 1) > sum(problem.stacks, ({ tiers }) => tiers)) return forced;
  return Math.max(byRoom, restowsByDepth(problem, DEPTH_WORK / (1 + call) ** 2));
}
