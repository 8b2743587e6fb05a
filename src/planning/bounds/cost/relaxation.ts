import { maxOf, sum } from '../../../model/math';
import { benchmarkCost, COSTS, modelBays, type Departure } from './benchmarkCost';
import { cargoOf, type Cargo } from './cargoKinds';
import type { CellRates } from './freeStacks';
import { groupsOf, type Group, type Place, type PricedStack } from './groups';
import type { HullLimit } from './hullLimits';
import { StackFiller } from './stackFiller';

// A Lagrangian relaxation of the benchmark's cost.
//
// Each lot of cargo has a price, which is paid up front for every box and earned back by whichever stack takes one.
// Each limit of the hull, and of a stack's weight and height, has a price for using it, and its whole amount is
// credited. For a legal plan these terms add up to nothing or less. But with them every stack can be filled by itself,
// and every cover opened or not by itself. So the cheapest of all is quickly found, and no legal plan costs less,
// whatever the prices are.

export class Relaxation {
  readonly cargo: Cargo;
  readonly groups: Group[];
  /** By lot. They start where no box is worth taking. */
  readonly lotPrices: Float64Array;
  private readonly fixedCost: number;
  private readonly filler: StackFiller;
  private readonly bays: number;
  /** Whether one 20 is bound to be left without another for its cell. */
  private readonly hasOddTwenty: boolean;

  /** The departure has only the boxes that stay. */
  constructor(private readonly fixed: Departure) {
    this.cargo = cargoOf([...fixed.cargo]);
    this.groups = groupsOf(fixed, this.cargo);
    this.lotPrices = Float64Array.from(this.cargo.lots, ({ discharge }) => -this.gainInHold(discharge));
    this.fixedCost = benchmarkCost({ ...fixed, cargo: new Set() });
    this.filler = new StackFiller(this.cargo);
    this.bays = maxOf(modelBays(fixed.stowage.ship), (bay) => bay + 1, 0);
    this.hasOddTwenty =
      sum(fixed.cargo, ({ length }) => Number(length === 20)) % 2 === 1 &&
      this.groups.every(({ stacks }) => stacks.every(({ room }) => !room.gaps.length));
  }

  /** The bound at the present prices, for plans that leave at least so many tonnes ashore. */
  bound(hull: readonly HullLimit[] = [], hullPrices: readonly number[] = [], tonnesAshore = 0): number {
    const perTonne = this.tonnePrices(hull, hullPrices);
    return (
      this.fixedCost +
      this.paidUpFront(Math.min(0, ...perTonne), tonnesAshore) +
      sum(this.groups, (group) => this.fillGroup(group, perTonne)) -
      sum(hull.keys(), (limit) => hullPrices[limit] * hull[limit].most)
    );
  }

  /** By bay: what the hull's limits charge for a tonne. */
  tonnePrices(hull: readonly HullLimit[], hullPrices: readonly number[]): Float64Array {
    return new Float64Array(this.bays).map((_, bay) =>
      sum(hull.keys(), (limit) => hullPrices[limit] * hull[limit].perTonne[bay]),
    );
  }

  /** The least that a group can add at the present prices, which is at most zero. Its stacks keep what they chose. */
  fillGroup({ toOpen, places, stacks }: Group, perTonne: Float64Array): number {
    for (const place of places) this.pickLots(place);
    let cost = toOpen;
    for (const stack of stacks) {
      cost += this.fillCells(stack, perTonne[stack.bay]);
      if (stack.room.gaps.length) cost += this.fillGaps(stack, perTonne[stack.bay]);
    }
    return Math.min(0, cost);
  }

  private gainInHold(discharge: number): number {
    return COSTS.farPortBelow * (discharge - this.fixed.call);
  }

  /** A box pays its price, or stays ashore if that is cheaper. Some must stay ashore, whatever the price. */
  private paidUpFront(leastPerTonne: number, tonnesAshore: number): number {
    const { lots, kinds } = this.cargo;
    let [paid, forOddOne, forTonne] = [0, Infinity, Infinity];
    lots.forEach(({ kind, discharge, count }, lot) => {
      const { long, mass } = kinds[kind];
      // A 20 that stands alone in a cell counts as ashore, but has a weight and a place.
      const ashore = COSTS.ashore + (long ? 0 : mass * leastPerTonne - this.gainInHold(discharge));
      const extra = Math.max(0, ashore - this.lotPrices[lot]);
      paid += count * (ashore - extra);
      if (!long) forOddOne = Math.min(forOddOne, extra);
      if (mass) forTonne = Math.min(forTonne, extra / mass);
    });
    return paid + Math.max(this.hasOddTwenty ? forOddOne : 0, tonnesAshore > 0 ? tonnesAshore * forTonne : 0);
  }

  private pickLots({ costs, lot: best, net }: Place): void {
    const { lots } = this.cargo;
    net.fill(Infinity);
    for (let lot = 0; lot < lots.length; lot++) {
      const { kind } = lots[lot];
      const cost = costs[lot] - this.lotPrices[lot];
      if (cost >= net[kind]) continue;
      net[kind] = cost;
      best[kind] = lot;
    }
  }

  /** A stack's limits are credited only if it is used. */
  private fillCells(stack: PricedStack, perTonne: number): number {
    const { room, limitPrices } = stack;
    const charges: CellRates = { perTonne, perLongTonne: 0, perTall: 0, perCell: 0 };
    let cost = stack.toUse;
    for (let index = 0; index < limitPrices.length; index++) {
      const limit = room.limits[index];
      const price = limitPrices[index].value;
      charges.perTonne += price * limit.perTonne;
      charges.perLongTonne += price * limit.perLongTonne;
      charges.perTall += price * limit.perTall;
      charges.perCell += price * limit.perCell;
      cost -= price * limit.most;
    }
    if (room.cells.length) cost += this.filler.fill(room, stack.place.net, charges, stack.chosen);
    stack.used = cost < 0;
    return Math.min(0, cost);
  }

  /** A long box may fill gaps by halves. */
  private fillGaps({ room: { gaps }, gapPlaces, inGaps }: PricedStack, perTonne: number): number {
    return sum(gaps.keys(), (gap) => {
      const costs = this.cargo.kinds.map(({ long, mass, reefer }, kind) =>
        reefer && !gaps[gap].plugs ? 0 : (gapPlaces[gap].net[kind] + perTonne * mass) / (long ? 2 : 1),
      );
      const least = Math.min(0, ...costs);
      inGaps[gap] = least < 0 ? costs.indexOf(least) : -1;
      return least;
    });
  }
}
