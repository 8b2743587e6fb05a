import { clamp } from '../../../model/math';
import { NEEDS, PATTERN_COSTS, PATTERN_SEARCH } from '../../tuning/blocks';
import type { Flows } from '../outlook/flows';

export const NEED_COUNT = NEEDS.length;
const DEAREST = Float64Array.from(NEEDS, ({ dearest }) => dearest);
const FOR_PLUGS = NEEDS.map(({ name }) => name.startsWith('plug'));
const PLUGS = NEEDS.findIndex(({ name }) => name === 'plugs');
/** Every need but that for plain cells has at least this much in reserve. */
const LEAST_RESERVE = 0.5;

/**
 * What the flows lack, and what that costs. Each need has a price that rises with every missing cell, from a base
 * that follows the shortage slowly, so that scarce room goes to the flows that have no other.
 */
export class Shortage {
  /** By flow and need. */
  readonly have: Float64Array;
  readonly basePrice: Float64Array;
  /** By flow: the most that one more cell could gain, and one more plug. */
  readonly eagerness: Float64Array;
  readonly plugEagerness: Float64Array;
  total = 0;
  private readonly wanted: Float64Array;
  private readonly cost: Float64Array;
  private readonly rise = new Float64Array(NEED_COUNT).fill(1);

  constructor(
    private readonly flows: Flows,
    sparePlugs: number,
  ) {
    const { needs, from, to } = flows;
    // A reserve that the ship cannot give every flow would only hide the real shortages.
    const reserveOf = (need: number): number =>
      FOR_PLUGS[need] ? clamp(sparePlugs / 3, 0, NEEDS[need].reserve) : NEEDS[need].reserve;
    this.have = new Float64Array(needs.length);
    this.cost = new Float64Array(needs.length);
    this.eagerness = new Float64Array(to.length);
    this.plugEagerness = new Float64Array(to.length);
    this.wanted = needs.map((need, at) =>
      need ? need * (1 + reserveOf(at % NEED_COUNT)) + (at % NEED_COUNT ? LEAST_RESERVE : 0) : -1e9,
    );
    this.basePrice = new Float64Array(needs.length);
    to.forEach((port, flow) => (this.basePrice[flow * NEED_COUNT] = PATTERN_SEARCH.firstPrice * (port - from[flow])));
  }

  /** The cells that a flow would still take for their own sake. */
  cellsWanted(flow: number): number {
    return this.wanted[flow * NEED_COUNT] - this.have[flow * NEED_COUNT];
  }

  plugsWanted(flow: number): number {
    return this.wanted[flow * NEED_COUNT + PLUGS] - this.have[flow * NEED_COUNT + PLUGS];
  }

  private costWith(at: number, need: number, have: number): number {
    const missing = this.wanted[at] - have;
    const surplus = need === 0 && missing < 0 ? -missing * PATTERN_COSTS.surplus : 0;
    const price = this.basePrice[at] + this.rise[need] * missing;
    if (price <= 0) return surplus;
    const paid = price < DEAREST[need] ? price : DEAREST[need];
    return surplus + (paid * (price - paid / 2)) / this.rise[need];
  }

  /** What a flow would save with this much more of each need. */
  gain(flow: number, offer: Float64Array): number {
    let gain = 0;
    for (let need = 0, at = flow * NEED_COUNT; need < NEED_COUNT; need++, at++)
      if (need === 0 || this.cost[at] > 0) gain += this.cost[at] - this.costWith(at, need, this.have[at] + offer[need]);
    return gain;
  }

  /** Gives a flow the offer that starts at `first`, or with a sign of -1 takes it back. */
  give(flow: number, offers: Float64Array, first: number, sign: number): void {
    let eagerness = 0;
    let forPlugs = 0;
    for (let need = 0, at = flow * NEED_COUNT; need < NEED_COUNT; need++, at++) {
      const have = (this.have[at] += sign * offers[first + need]);
      const cost = this.costWith(at, need, have);
      this.total += cost - this.cost[at];
      this.cost[at] = cost;
      const price = this.basePrice[at] + this.rise[need] * (this.wanted[at] - have);
      if (price > 0 && FOR_PLUGS[need]) forPlugs += Math.min(price, DEAREST[need]);
      else if (price > 0) eagerness += Math.min(price, DEAREST[need]);
    }
    this.eagerness[flow] = eagerness;
    this.plugEagerness[flow] = forPlugs;
  }

  /** Sets how steeply prices rise, and moves their bases by `step` towards what the shortages ask. */
  retune(steepness: number, step: number): void {
    const { basePrice, have, rise } = this;
    NEEDS.forEach(({ urgency }, need) => (rise[need] = steepness * urgency));
    this.flows.needs.forEach((need, at) => {
      const change = step * rise[at % NEED_COUNT] * (need - have[at]);
      basePrice[at] = clamp(basePrice[at] + change, 0, DEAREST[at % NEED_COUNT] / 2);
    });
    for (let flow = 0; flow < this.eagerness.length; flow++) this.give(flow, have, 0, 0);
  }
}
