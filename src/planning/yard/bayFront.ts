import { massOf, VCG_SHARE } from '../../model/box';
import { groupBy, minOf, sum } from '../../model/math';
import { ashoreAt } from '../../model/plan';
import type { Stowed } from '../../model/stackContents';
import type { Plan, Positions } from '../../model/types';
import { isDangerous } from '../../rules/dg/goods';
import { conditionAt } from '../../stability/condition';
import { likenessOf } from '../tools/likeness';
import { improvedFront, thinned } from './front';
import { nonInferior, pointOf, presentOrder, type FrontPoint, type YardCase } from './yardCase';
import { loadsIn, type YardScope } from './loads';
import {
  blockersOf,
  expectedAt,
  expectedRehandles,
  rehandlesAtMostGm,
  stackComplexity,
  type Equipment,
} from './rehandles';
import { shipRules } from './shipRules';
import { estimateWeights, fitLine, type Line, type Pair, type WeightEstimate } from './statistics';
import { weightedSweep } from './sweep';

export interface YardPlan {
  rehandles: number;
  expected: number;
  /** Of the whole ship; null without hydrostatics. */
  gm: number | null;
  /** Height of the centre of gravity of the loads. */
  centre: number;
  /** The boxes that change slots. */
  moves: Positions;
}

export interface BayFront {
  present: YardPlan;
  front: YardPlan[];
  /** What the paper's weighted sweep finds by itself. */
  sweep: YardPlan[];
  /** Added up over the bays. */
  complexity: number;
  /** Over the bays: their rehandles at the most GM, against their stack complexity. */
  regression: Line | undefined;
  /** Those that the present plan implies. */
  weights: Record<'deck' | 'hold', WeightEstimate | undefined>;
  boxes: number;
  withoutYardPlace: number;
}

/** More could not be told apart on a plot. */
const MOST_POINTS = 40;

const centreOf = ({ box, z }: Stowed): number => z + VCG_SHARE * box.height;

/**
 * Boxes of one kind differ only in weight, so only the rules about weight can be broken by exchanging them. They keep
 * to their bay, which leaves trim and strength as they are.
 */
function kindsOf(plan: Plan, call: number, loads: readonly Stowed[]): number[] {
  const later = plan.calls.slice(call + 1);
  const names = loads.map(({ box, slot }) => {
    const isPinned = box.locked || isDangerous(box) || box.oog || later.some(({ moves }) => box.key in moves);
    return isPinned ? box.key : `${plan.ship.stacks[slot.stack].bay} ${likenessOf(box)} ${box.discharge}`;
  });
  return names.map((name) => names.indexOf(name));
}

/** For each bay, equation 13 and the rehandles that it is meant to foretell. */
function complexities(plan: Plan, loads: readonly Stowed[], equipment: Equipment): Pair[] {
  return [...groupBy(loads, ({ slot }) => plan.ship.stacks[slot.stack].bay).values()].map((ofBay) => {
    const places = ofBay.map(({ box }) => box.yard);
    const masses = ofBay.map(({ box }) => massOf(box));
    const heights = ofBay.map(centreOf);
    return [stackComplexity(places, masses, heights), rehandlesAtMostGm(blockersOf(places, equipment), masses)];
  });
}

/** Equations 2 and 3 for each box as it stands. Like the paper, it takes the metacentre to be at the deck. */
function impliedWeights(plan: Plan, loads: readonly Stowed[], yard: YardCase): BayFront['weights'] {
  const { stacks } = plan.ship;
  const { masses, heights, blockers } = yard;
  const deckLevel = minOf(stacks, ({ deck, base }) => (deck ? base : Infinity), Math.max(...heights));
  const total = sum(masses, (mass) => mass) || 1;
  const figuresOf = (turn: number): Pair => [
    expectedAt(blockers[turn].length, turn, loads.length),
    ((deckLevel - heights[turn]) * masses[turn]) / total,
  ];
  const estimate = (deck: boolean): WeightEstimate | undefined =>
    estimateWeights(
      loads.flatMap(({ box, slot }, turn) => (box.yard && stacks[slot.stack].deck === deck ? [figuresOf(turn)] : [])),
    );
  return { deck: estimate(true), hold: estimate(false) };
}

/** Boxes of the call that stay ashore are in the way whatever the order. */
function rehandlesOfAshore(plan: Plan, call: number, loads: readonly Stowed[], equipment: Equipment): number {
  const places = [...loads.map(({ box }) => box), ...ashoreAt(plan, call)].map(({ yard }) => yard);
  const blockers = blockersOf(places, equipment).slice(0, loads.length);
  return blockers.flat().filter((blocker) => blocker >= loads.length).length;
}

/** The trade-off between GM and yard rehandles for the loads of one bay or of a whole call, with at least `gmFloor`. */
export function bayFront(plan: Plan, call: number, scope: YardScope, equipment: Equipment, gmFloor?: number): BayFront {
  const loads = loadsIn(plan, call, scope);
  const condition = conditionAt(plan, call);
  const places = loads.map(({ box }) => box.yard);
  const yard: YardCase = {
    masses: loads.map(({ box }) => massOf(box)),
    heights: loads.map(centreOf),
    blockers: blockersOf(places, equipment),
    kinds: kindsOf(plan, call, loads),
    rules: shipRules(plan, call, loads, scope === 'call'),
  };
  const present = pointOf(yard, presentOrder(yard));
  if (condition && gmFloor !== undefined)
    yard.mostMoment = present.moment + (condition.gm - gmFloor) * condition.displacement;

  const ofAshore = scope === 'call' ? rehandlesOfAshore(plan, call, loads, equipment) : 0;
  const describe = ({ order, rehandles, moment }: FrontPoint): YardPlan => ({
    rehandles: rehandles + ofAshore,
    expected: expectedRehandles(yard.blockers, order) + ofAshore,
    gm: condition ? condition.gm - (moment - present.moment) / condition.displacement : null,
    centre: moment / (sum(yard.masses, (mass) => mass) || 1),
    moves: Object.fromEntries(
      [...order].flatMap((box, slot) => (box === slot ? [] : [[loads[box].box.key, loads[slot].slot.code]])),
    ),
  });
  const sweep = weightedSweep(yard);
  const byBay = complexities(plan, loads, equipment);
  return {
    present: describe(present),
    front: thinned(improvedFront(yard, sweep), MOST_POINTS).map(describe),
    sweep: nonInferior(sweep).map(describe),
    complexity: sum(byBay, ([complexity]) => complexity),
    regression: fitLine(byBay),
    weights: impliedWeights(plan, loads, yard),
    boxes: loads.length,
    withoutYardPlace: places.filter((place) => !place).length,
  };
}
