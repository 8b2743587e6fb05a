import { groupBy, radians, unique } from '../../model/math';
import { departures, loadsAt } from '../../model/plan';
import type { StackContents, Stowed } from '../../model/stackContents';
import { departureAt } from '../../model/timeline';
import type { Box, Plan } from '../../model/types';
import { added } from '../../rules/faults';
import { isTwinLift } from '../../rules/sequence';
import { conditionAt } from '../../stability/condition';
import { WEIGHING_RULES } from '../tools/likeness';
import { upsetsDeck } from '../tools/upsetsDeck';
import { passageBench } from '../tools/workbench';
import type { ListLimit, Order, ShipRules } from './yardCase';

type Judge = Pick<ShipRules, 'allowsStack' | 'allowsShip'>;

/** Of the heel that is allowed, the share that exchanges may bring her to. */
const HEEL_SHARE = 1 / 3;

/** Judges orders of the loads on one leg, against the faults that the plan has there already. */
function judgeOfLeg(plan: Plan, call: number, leg: number, loads: readonly Stowed[]): Judge {
  const stowage = departureAt(plan, leg);
  const bench = passageBench(plan, leg, stowage);
  const turnOf = new Map<Box, number>(loads.map(({ box }, turn) => [box, turn]));
  const stacks = unique(loads.flatMap(({ box }) => stowage.find(box.key)?.slot.stack ?? []));
  // In the hold, a stack that is as it was on the leg before has been judged there.
  const isNews = (stack: number): boolean =>
    leg === call ||
    plan.ship.stacks[stack].deck ||
    stowage.byStack[stack] !== departureAt(plan, leg - 1).byStack[stack];
  const inherited = new Map(stacks.filter(isNews).map((stack) => [stack, bench.breachesIn(stack, WEIGHING_RULES)]));
  const inheritedByShip = bench.shipBreaches();
  const contentsIn = (order: Order, stack: number): StackContents =>
    stowage.byStack[stack].map((stowed) => {
      const turn = turnOf.get(stowed.box);
      return turn === undefined || order[turn] === turn ? stowed : { ...stowed, box: loads[order[turn]].box };
    });
  return {
    allowsStack(order, stack) {
      if (!inherited.has(stack)) return true;
      bench.byStack[stack] = contentsIn(order, stack);
      const breaches = bench.breachesIn(stack, WEIGHING_RULES);
      bench.byStack[stack] = stowage.byStack[stack];
      return !breaches.length || !added(inherited.get(stack)!, breaches).length;
    },
    allowsShip(order) {
      // A later leg that is out of limits has yet to be ballasted, and how she floats there now tells nothing.
      if (leg > call && inheritedByShip.length) return true;
      const restack = new Map(stacks.map((stack) => [stack, contentsIn(order, stack)]));
      return !added(inheritedByShip, bench.shipBreaches(restack)).length && !upsetsDeck(bench, restack);
    },
  };
}

/** The call's own leg, and those after it for as long as they are planned and carry any of the loads. */
function plannedLegs(plan: Plan, call: number, loads: readonly Stowed[]): number[] {
  const legs = [call];
  for (const leg of departures(plan).slice(call + 1)) {
    const isPlanned = !loadsAt(plan, leg).length || Object.keys(plan.calls[leg].moves).length > 0;
    if (!isPlanned || loads.every(({ box }) => box.discharge <= leg)) break;
    legs.push(leg);
  }
  return legs;
}

/** She may list no more than she does now, or than a share of what is allowed. */
function listLimitOn(plan: Plan, leg: number, loads: readonly Stowed[]): ListLimit | undefined {
  const condition = conditionAt(plan, leg);
  if (!condition) return undefined;
  const { tcg, displacement, gm } = condition;
  const present = tcg * displacement;
  const most = Math.max(Math.abs(present), HEEL_SHARE * displacement * gm * Math.tan(radians(plan.limits.maxHeel)));
  const arms = loads.map(({ box, slot }) => (box.discharge > leg ? plan.ship.stacks[slot.stack].y : 0));
  return { arms, least: -most - present, most: most - present };
}

/** Whether the same 20s of a stack would be lifted in pairs. The cranes' sequence, and with it the order of the picks, then stays. */
function twinLiftJudge(loads: readonly Stowed[]): Judge['allowsStack'] {
  const cells = groupBy(loads.keys(), (turn) => `${loads[turn].slot.stack} ${loads[turn].slot.level}`);
  const pairs = [...cells.values()].filter(({ length }) => length === 2);
  const pairsIn = groupBy(pairs, ([turn]) => loads[turn].slot.stack);
  return (order, stack) =>
    pairsIn
      .get(stack)
      ?.every(
        ([one, other]) =>
          isTwinLift([loads[order[one]], loads[order[other]]]) === isTwinLift([loads[one], loads[other]]),
      ) ?? true;
}

/** What the ship asks of exchanges among these loads of a call: to add no fault, on any leg that is planned. */
export function shipRules(plan: Plan, call: number, loads: readonly Stowed[], keepTwinLifts: boolean): ShipRules {
  const legs = plannedLegs(plan, call, loads);
  const judges = legs.map((leg) => judgeOfLeg(plan, call, leg, loads));
  const keepsTwinLifts = twinLiftJudge(keepTwinLifts ? loads : []);
  return {
    stacks: loads.map(({ slot }) => slot.stack),
    lists: legs.flatMap((leg) => listLimitOn(plan, leg, loads) ?? []),
    allowsStack: (order, stack) =>
      keepsTwinLifts(order, stack) && judges.every((judge) => judge.allowsStack(order, stack)),
    allowsShip: (order) => judges.every((judge) => judge.allowsShip(order)),
  };
}
