import { sum } from '../../model/math';
import { observedRehandles } from './rehandles';

/** The box for each slot. Slots are in the order of loading, so this is also the order in which boxes leave the yard. */
export type Order = Int32Array;

/** How far exchanges may list her on one leg. */
export interface ListLimit {
  /** Metres from the centre line to each slot; 0 where its box has left by then. */
  arms: readonly number[];
  /** Tonne-metres to starboard, beyond those of the present plan. */
  least: number;
  most: number;
}

/** What a real ship asks of an order. The paper's bay asks nothing. */
export interface ShipRules {
  /** The stack of each slot. */
  stacks: readonly number[];
  lists: readonly ListLimit[];
  allowsStack: (order: Order, stack: number) => boolean;
  /** The limits of the ship as a whole. Too slow to ask after every exchange. */
  allowsShip: (order: Order) => boolean;
}

/** Boxes to be loaded from the yard. Box i stands in slot i to begin with. */
export interface YardCase {
  masses: readonly number[];
  /** Of each slot's centre of gravity. */
  heights: readonly number[];
  /** For each box, those that are in its way in the yard. */
  blockers: readonly number[][];
  /** A box may take only the slot of a box of its own kind. */
  kinds: readonly number[];
  rules?: ShipRules;
  /** The GM floor of problem [PG], as the greatest moment that still gives it. */
  mostMoment?: number;
}

export interface FrontPoint {
  order: Order;
  rehandles: number;
  /** Tonne-metres above the keel: the less, the more GM. */
  moment: number;
}

/** What rounding may add to a moment or a cost. */
export const ROUNDING = 1e-6;

export const presentOrder = ({ masses }: YardCase): Order => Int32Array.from(masses.keys());

export const momentOf = ({ masses, heights }: YardCase, order: Order): number =>
  sum(order.keys(), (slot) => masses[order[slot]] * heights[slot]);

export const pointOf = (yard: YardCase, order: Order): FrontPoint => ({
  order,
  rehandles: observedRehandles(yard.blockers, order),
  moment: momentOf(yard, order),
});

export const keepsFloor = ({ mostMoment = Infinity }: YardCase, moment: number): boolean =>
  moment <= mostMoment + ROUNDING;

/** Only the points that no other beats on both counts, from the fewest rehandles up. */
export function nonInferior(points: readonly FrontPoint[]): FrontPoint[] {
  const front: FrontPoint[] = [];
  for (const point of points.toSorted((a, b) => a.rehandles - b.rehandles || a.moment - b.moment)) {
    const lowestSoFar = front.at(-1)?.moment ?? Infinity;
    if (point.moment < lowestSoFar - ROUNDING) front.push(point);
  }
  return front;
}
