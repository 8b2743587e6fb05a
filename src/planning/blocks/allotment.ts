import type { Demand } from './demand';

/** A flow wants this much more than it needs, since slack is what lets the slot search keep every rule. */
const CELL_SLACK = 0.25;
const PLUG_SLACK = 0.15;
/** Per cell or plug: the cost of the last bit of slack, and of a real shortage. */
const SLACK_COST = 50;
const SHORT_CELL_COST = 400;
const SHORT_PLUG_COST = 600;
const COVER_COST = 10;
/** For a cell on deck, so that holds fill first. */
const DECK_COST = 4;
/** The share of an allotted cell that is filled, roughly. */
const FILL = 0.85;
/** Tonne-metres that the slot search can trim out by itself. */
const FREE_MOMENT = 50_000;

function shortage(need: number, have: number, slackShare: number, shortCost: number): number {
  const slack = slackShare * need + 1;
  const missing = need + slack - have;
  if (missing <= 0 || need === 0) return 0;
  return missing <= slack
    ? (SLACK_COST * missing * missing) / (2 * slack)
    : (SLACK_COST * slack) / 2 + shortCost * (missing - slack);
}

/** Which flows each stack carries, one after another, and at which ports each cover comes off. */
export class Allotment {
  /** By hatch: a bit for each port at which the cover comes off. */
  readonly opens: Int32Array;
  /** By stack and port: the flow that is loaded into it there, or -1. */
  readonly loads: Int16Array;
  private readonly cells: Float64Array;
  private readonly plugs: Float64Array;
  private readonly secondPlugs: Float64Array;
  private readonly cellMoment: Float64Array;
  private readonly flowCost: Float64Array;
  private readonly hatchCost: Float64Array;
  private readonly lifts: Float64Array;
  /** The bits of the ports that a flow passes on board. */
  private readonly passes: Int32Array;
  /** By flow: bit 0 where the hold of the hatch in hand has some of it, bit 1 where its deck has. */
  private readonly inBlock: Uint8Array;
  private readonly best: Float64Array;
  private readonly via: Int32Array;
  private readonly moments: Float64Array;

  constructor(readonly demand: Demand) {
    const { flows, hatches, stacks, ports } = demand;
    this.opens = Int32Array.from(hatches, ({ opens }) => opens);
    this.loads = new Int16Array(stacks.x.length * ports).fill(-1);
    this.cells = new Float64Array(flows.to.length);
    this.plugs = new Float64Array(flows.to.length);
    this.secondPlugs = new Float64Array(flows.to.length);
    this.cellMoment = new Float64Array(flows.to.length);
    this.flowCost = Float64Array.from(flows.to, (_, flow) => this.costWith(flow, 0, 0, 0));
    this.hatchCost = new Float64Array(hatches.length);
    this.lifts = demand.lifts.slice();
    this.passes = flows.to.map((to, flow) => (1 << to) - (2 << flows.from[flow]));
    this.inBlock = new Uint8Array(flows.to.length);
    this.best = new Float64Array(ports);
    this.via = new Int32Array(ports);
    this.moments = new Float64Array(ports);
  }

  /** A cell's second plug is of use only to two 20 ft reefers together. */
  private costWith(flow: number, cells: number, firstPlugs: number, secondPlugs: number): number {
    const { flows } = this.demand;
    const plugs = firstPlugs + Math.min(secondPlugs, flows.reeferPairs[flow]);
    return (
      shortage(flows.cells[flow], cells, CELL_SLACK, SHORT_CELL_COST) +
      shortage(flows.plugs[flow], plugs, PLUG_SLACK, SHORT_PLUG_COST)
    );
  }

  private allot(stack: number, flow: number, sign: number): void {
    const { flows, space, stacks, ports, clashes } = this.demand;
    const at = stack * ports + flows.from[flow];
    const cells = sign * space.cells[at];
    this.loads[at] = sign > 0 ? flow : -1;
    this.cells[flow] += cells;
    this.plugs[flow] += sign * space.plugs[at];
    this.secondPlugs[flow] += sign * space.secondPlugs[at];
    this.cellMoment[flow] += cells * stacks.x[stack];
    this.flowCost[flow] = this.costWith(flow, this.cells[flow], this.plugs[flow], this.secondPlugs[flow]);
    const lifts = FILL * cells * flows.boxesPerCell[flow];
    this.lifts[flows.from[flow] * clashes.length + stacks.bay[stack]] += lifts;
    this.lifts[flows.to[flow] * clashes.length + stacks.bay[stack]] += lifts;
  }

  private deckCost(stack: number, flow: number, opens: number): number {
    const { flows, space, ports, costs } = this.demand;
    const restows = opens & this.passes[flow] ? FILL * flows.boxesPerCell[flow] : 0;
    return (DECK_COST + costs.restow * restows) * space.cells[stack * ports + flows.from[flow]];
  }

  clear(hatch: number): void {
    const { ports, hatches } = this.demand;
    for (const stack of hatches[hatch].stacks) {
      for (let at = stack * ports; at < (stack + 1) * ports; at++)
        if (this.loads[at] >= 0) this.allot(stack, this.loads[at], -1);
    }
  }

  /** Gives the hatch's stacks the flows that `loads` has for them. */
  restore(hatch: number, loads: Int16Array): void {
    const { ports, hatches } = this.demand;
    for (const stack of hatches[hatch].stacks) {
      for (let at = stack * ports; at < (stack + 1) * ports; at++) if (loads[at] >= 0) this.allot(stack, loads[at], 1);
    }
    this.priceHatch(hatch);
  }

  /** Gives each stack in turn the chain of flows that gains most, if the cover may come off at these ports. */
  fill(hatch: number, mayOpen: number, first: number): void {
    const { stacks, opens } = this.demand.hatches[hatch];
    this.inBlock.fill(0);
    for (let k = 0; k < stacks.length; k++) this.route(stacks[(first + k) % stacks.length], mayOpen | opens);
    this.priceHatch(hatch);
  }

  /** A longest path through the ports, whose edges are the flows. */
  private route(stack: number, opens: number): void {
    const { flows, space, stacks, ports } = this.demand;
    const { best, via } = this;
    const { purity } = this.demand.costs;
    const deck = stacks.deck[stack];
    best[0] = 0;
    for (let port = 1, flow = 0; port < ports; port++) {
      best[port] = best[port - 1];
      via[port] = -1;
      for (; flow < flows.to.length && flows.to[flow] === port; flow++) {
        const from = flows.from[flow];
        const at = stack * ports + from;
        if (this.flowCost[flow] === 0 || port > space.lastPort[at] || !(deck || (opens >> from) & (opens >> port) & 1))
          continue;
        let gain = best[from] + this.flowCost[flow] - (this.inBlock[flow] & (1 << deck) ? 1 : 1 + purity / 2);
        if (deck) gain -= this.deckCost(stack, flow, opens);
        if (gain <= best[port]) continue;
        gain -= this.costWith(
          flow,
          this.cells[flow] + space.cells[at],
          this.plugs[flow] + space.plugs[at],
          this.secondPlugs[flow] + space.secondPlugs[at],
        );
        if (gain <= best[port]) continue;
        best[port] = gain;
        via[port] = flow;
      }
    }
    for (let port = ports - 1; port > 0; port = via[port] < 0 ? port - 1 : flows.from[via[port]]) {
      if (via[port] < 0) continue;
      this.allot(stack, via[port], 1);
      this.inBlock[via[port]] |= 1 << deck;
    }
  }

  private priceHatch(hatch: number): void {
    const { flows, stacks, ports, hatches, costs } = this.demand;
    const { stacks: members, fixedOnDeck, opens: anyway } = hatches[hatch];
    let opens = anyway;
    let cost = 0;
    this.inBlock.fill(0);
    for (const stack of members) {
      const deck = stacks.deck[stack];
      for (let port = 0; port < ports; port++) {
        const flow = this.loads[stack * ports + port];
        if (flow < 0 || this.inBlock[flow] & (1 << deck)) continue;
        this.inBlock[flow] |= 1 << deck;
        cost += costs.purity;
        if (!deck) opens |= (1 << port) | (1 << flows.to[flow]);
      }
    }
    for (const stack of members) {
      for (let port = 0; port < ports && stacks.deck[stack]; port++) {
        const flow = this.loads[stack * ports + port];
        if (flow >= 0) cost += this.deckCost(stack, flow, opens);
      }
    }
    for (let rest = opens; rest; rest &= rest - 1) cost += COVER_COST;
    // The fixed deck cargo is planned anew once it has been lifted, so only the first opening counts.
    const later = opens & ~(anyway & 1);
    if (later) cost += costs.restow * (fixedOnDeck[31 - Math.clz32(later & -later)] ?? 0);
    this.opens[hatch] = opens;
    this.hatchCost[hatch] = cost;
  }

  /** Shortages, restows and covers. */
  stowageCost(): number {
    let cost = 0;
    for (let flow = 0; flow < this.flowCost.length; flow++) cost += this.flowCost[flow];
    for (let hatch = 0; hatch < this.hatchCost.length; hatch++) cost += this.hatchCost[hatch];
    return cost;
  }

  /** Trim on every leg and the busiest cranes at every port. */
  balanceCost(): number {
    const { flows, trimMoment, liftFloor, clashes, costs } = this.demand;
    const { moments, lifts } = this;
    let cost = 0;
    moments.fill(0);
    for (let flow = 0; flow < this.cells.length; flow++) {
      const moment = this.cells[flow] > 0.5 ? (flows.mass[flow] * this.cellMoment[flow]) / this.cells[flow] : 0;
      moments[flows.from[flow]] += moment;
      moments[flows.to[flow]] -= moment;
    }
    for (let leg = 0, moment = 0; leg < trimMoment.length; leg++) {
      moment += moments[leg];
      cost += costs.moment * Math.max(0, Math.abs(moment - trimMoment[leg]) - FREE_MOMENT);
    }
    for (let port = 0; port < liftFloor.length; port++) {
      let peak = liftFloor[port];
      for (let bay = 0, at = port * clashes.length; bay < clashes.length; bay++, at++) {
        peak = Math.max(peak, clashes[bay] ? lifts[at] + lifts[at - 1] : lifts[at]);
      }
      cost += costs.lift * peak;
    }
    return cost;
  }
}
