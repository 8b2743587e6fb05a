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
  const { stacks, hatches, price, costs } = problem;
  const { ports, flows, space } = demand;
  const portsOnDeck = new Int32Array(hatches.count);
  stacks.deck.forEach((deck, stack) => {
    const flow = loads[stack * ports];
    if (deck && flow >= 0) portsOnDeck[stacks.hatch[stack]] |= 1 << flows.to[flow];
  });
  for (let stack = 0; stack < stacks.room.length; stack++) {
    const hatch = stacks.hatch[stack];
    const chain = [...loads.subarray(stack * ports, (stack + 1) * ports)].filter((flow) => flow >= 0);
    const now = chain.find((flow) => flows.from[flow] === 0);
    const later = chain.filter((flow) => flow !== now);
    // A deck stack that is never needed may take the cargo of the rest of its block, which keeps the block low.
    const spareFor = stacks.deck[stack] && !chain.length ? portsOnDeck[hatch] : 0;
    const meantFor = now === undefined ? spareFor : 1 << flows.to[now];
    const laterOpenings = opens[hatch] & ~1;
    const firstOpening = laterOpenings & -laterOpenings;
    for (let port = 1; port < PORTS; port++) {
      const displaced = later.filter((flow) => flows.from[flow] < port).length;
      const plugShare = later.length
        ? space.plugs[stack * ports + flows.from[later[0]]] / Math.max(1, stacks.room[stack])
        : 0;
      let cost = (meantFor & (1 << port) ? 0 : OFF_PLAN) + displaced * IN_THE_WAY * (1 + PLUG_WEIGHT * plugShare);
      // An opening for cargo that is already below is charged by the slot search itself.
      if (stacks.deck[stack] && firstOpening && firstOpening < 1 << port && !(firstOpening & hatches.holdPorts[hatch]))
        cost += costs.restow;
      price[stack * PORTS + port] += cost;
      if (!stacks.deck[stack] || (opens[hatch] >> port) & 1) continue;
      for (const flow of later.filter((other) => flows.from[other] < port && port < flows.to[other])) {
        hatches.portPrice[hatch * PORTS + port] += costs.restow * space.cells[stack * ports + flows.from[flow]];
      }
    }
  }
}
