import { PORTS, type Problem } from '../slots/problem';
import type { Demand } from './demand';
import type { BlockPlan } from './planBlocks';

/** For one box: standing in a stack that is meant for another port, and still standing there when the stack is needed. */
const OFF_PLAN = 15;
const IN_THE_WAY = 40;
/** Being in the way is worse in a stack with plugs, for later reefers have nowhere else to go. */
const PLUG_WEIGHT = 3;

/** Turns the block plan into prices for the slot search, which stays free to depart from it where that pays. */
export function guide(problem: Problem, demand: Demand, { opens, loads }: BlockPlan): void {
  const { lanes, hatches, price, costs } = problem;
  const { ports, flows, space } = demand;
  const portsOnDeck = new Int32Array(hatches.count);
  lanes.deck.forEach((deck, lane) => {
    const flow = loads[lane * ports];
    if (deck && flow >= 0) portsOnDeck[lanes.hatch[lane]] |= 1 << flows.to[flow];
  });
  for (let lane = 0; lane < lanes.room.length; lane++) {
    const hatch = lanes.hatch[lane];
    const chain = [...loads.subarray(lane * ports, (lane + 1) * ports)].filter((flow) => flow >= 0);
    const now = chain.find((flow) => flows.from[flow] === 0);
    const later = chain.filter((flow) => flow !== now);
    // A deck stack that is never needed may take the cargo of the rest of its block, which keeps the block low.
    const spareFor = lanes.deck[lane] && !chain.length ? portsOnDeck[hatch] : 0;
    const meantFor = now === undefined ? spareFor : 1 << flows.to[now];
    const laterOpenings = opens[hatch] & ~1;
    const firstOpening = laterOpenings & -laterOpenings;
    for (let port = 1; port < PORTS; port++) {
      const displaced = later.filter((flow) => flows.from[flow] < port).length;
      const plugShare = later.length
        ? space.plugs[lane * ports + flows.from[later[0]]] / Math.max(1, lanes.room[lane])
        : 0;
      let cost = (meantFor & (1 << port) ? 0 : OFF_PLAN) + displaced * IN_THE_WAY * (1 + PLUG_WEIGHT * plugShare);
      // An opening for cargo that is already below is charged by the slot search itself.
      if (lanes.deck[lane] && firstOpening && firstOpening < 1 << port && !(firstOpening & hatches.holdPorts[hatch]))
        cost += costs.overstow;
      price[lane * PORTS + port] += cost;
      if (!lanes.deck[lane] || (opens[hatch] >> port) & 1) continue;
      for (const flow of later.filter((other) => flows.from[other] < port && port < flows.to[other])) {
        hatches.portPrice[hatch * PORTS + port] += costs.overstow * space.cells[lane * ports + flows.from[flow]];
      }
    }
  }
}
