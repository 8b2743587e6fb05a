import { massOf, VCG_SHARE } from '../../model/box';
import { groupBy, unique } from '../../model/math';
import type { StackContents, Stowed } from '../../model/stackContents';
import { departureAt } from '../../model/timeline';
import type { Box, Plan, Positions } from '../../model/types';
import { isDangerous } from '../../rules/dg/goods';
import { added, stackBreaches, sceneOf } from '../../rules/faults';
import { loadRank } from '../../rules/sequence';
import { likenessOf, WEIGHING_RULES } from '../tools/likeness';
import { upsetsDeck } from '../tools/upsetsDeck';
import { passageBench } from '../tools/workbench';
import { improvedFront, nonInferior, pointOf, weightedSweep, type FrontPoint, type YardCase } from './front';
import { blockersOf, expectedRehandles, stackComplexity, type Equipment } from './rehandles';

export interface YardPlan {
  rehandles: number;
  expected: number;
  /** Of the whole ship; null without hydrostatics. */
  gm: number | null;
  /** Height of the centre of gravity of the bay's loads. */
  centre: number;
  /** The boxes that change slots. */
  moves: Positions;
}

export interface BayFront {
  present: YardPlan;
  front: YardPlan[];
  /** What the paper's weighted sweep finds by itself. */
  sweep: YardPlan[];
  complexity: number;
  boxes: number;
  withoutYardPlace: number;
}

/** Boxes of one kind differ only in weight, so only the rules about weight can be broken by exchanging them. */
const kindOf = (box: Box): string =>
  box.locked || isDangerous(box) || box.oog ? box.key : `${likenessOf(box)} ${box.discharge}`;

/** The trade-off between GM and yard rehandles for the loads of one bay. [PG] keeps only plans with at least `gmFloor`. */
export function bayFront(plan: Plan, call: number, bay: number, equipment: Equipment, gmFloor = -Infinity): BayFront {
  const stowage = departureAt(plan, call);
  const bench = passageBench(plan, call, stowage);
  const loads = (stowage.layout.stacksInBay.get(bay) ?? [])
    .flatMap((stack) => stowage.byStack[stack].filter(({ box }) => box.load === call))
    .sort((a, b) => loadRank(stowage, a) - loadRank(stowage, b));
  const slotOf = new Map<Stowed, number>(loads.map((stowed, slot) => [stowed, slot]));
  const contentsIn = (order: Int32Array, stack: number): StackContents =>
    stowage.byStack[stack].map((stowed) =>
      slotOf.has(stowed) ? { ...stowed, box: loads[order[slotOf.get(stowed)!]].box } : stowed,
    );
  const stacks = unique(loads.map(({ slot }) => slot.stack));
  const scene = { ...sceneOf(plan, stowage, bench.condition), byStack: [...stowage.byStack] };
  const inherited = new Map(stacks.map((stack) => [stack, stackBreaches(scene, stack, WEIGHING_RULES)]));
  const keepsShip = (order: Int32Array): boolean => {
    const restack = new Map(stacks.map((stack) => [stack, contentsIn(order, stack)]));
    return !added(bench.shipBreaches(), bench.shipBreaches(restack)).length && !upsetsDeck(bench, restack);
  };

  const masses = loads.map(({ box }) => massOf(box));
  const arms = loads.map(({ slot }) => stowage.layout.stackOf(slot).y);
  const listOf = (order: Iterable<number>): number =>
    [...order].reduce((moment, box, slot) => moment + masses[box] * arms[slot], 0);
  const { tcg = 0, displacement = 0, gm = Infinity } = bench.condition ?? {};
  // The ship may list no more than she does now, or than a third of what is allowed.
  const mostList =
    Math.max(Math.abs(tcg) * displacement, (displacement * gm * Math.tan((plan.limits.maxHeel * Math.PI) / 180)) / 3) ||
    Infinity;
  const otherList = tcg * displacement - listOf(masses.keys());
  const kinds = [...groupBy(loads, ({ box }) => kindOf(box)).keys()];
  const places = loads.map(({ box }) => box.yard);
  const yardCase: YardCase = {
    masses,
    heights: loads.map(({ box, z }) => z + VCG_SHARE * box.height),
    blockers: blockersOf(places, equipment),
    kinds: loads.map(({ box }) => kinds.indexOf(kindOf(box))),
    allows: (order, slots) =>
      slots.every((slot) => {
        const { stack } = loads[slot].slot;
        scene.byStack[stack] = contentsIn(order, stack);
        return !added(inherited.get(stack)!, stackBreaches(scene, stack, WEIGHING_RULES)).length;
      }) && Math.abs(otherList + listOf(order)) <= mostList + 1e-6,
  };

  const present = pointOf(yardCase, Int32Array.from(masses.keys()));
  const describe = ({ order, rehandles, moment }: FrontPoint): YardPlan => ({
    rehandles,
    expected: expectedRehandles(yardCase.blockers, order),
    gm: bench.condition ? gm - (moment - present.moment) / displacement : null,
    centre: moment / masses.reduce((all, mass) => all + mass, 0),
    moves: Object.fromEntries(
      [...order].flatMap((box, slot) => (box === slot ? [] : [[loads[box].box.key, loads[slot].slot.code]])),
    ),
  });
  const usable = (points: FrontPoint[]): YardPlan[] =>
    nonInferior(points.filter(({ order }) => keepsShip(order)))
      .map(describe)
      .filter((point) => (point.gm ?? Infinity) >= gmFloor);
  const sweep = weightedSweep(yardCase);
  return {
    present: describe(present),
    front: usable([present, ...sweep, ...improvedFront(yardCase, sweep)]),
    sweep: usable(sweep),
    complexity: stackComplexity(places, masses, yardCase.heights),
    boxes: loads.length,
    withoutYardPlace: places.filter((place) => !place).length,
  };
}
