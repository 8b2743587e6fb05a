import { Random } from '../../model/random';
import { Allotment } from './allotment';
import type { Demand } from './demand';

export interface BlockPlan {
  cost: number;
  /** By hatch: a bit for each port at which the cover comes off. */
  opens: Int32Array;
  /** By stack and port: the flow that is loaded into it there, or -1. */
  loads: Int16Array;
}

/** The search runs until a time, or for a count of moves. */
export interface BlockBudget {
  seed: number;
  until?: number;
  moves?: number;
}

const HOT = 150;
const COLD = 4;
const MOVES_PER_ROUND = 64;

function mutated(opens: number, ports: number, random: Random): number {
  const bit = (): number => 1 << random.below(ports);
  const draw = random.next();
  if (draw < 0.15) return opens;
  if (draw < 0.55) return opens ^ bit();
  if (draw < 0.9) return opens ^ bit() ^ bit();
  return bit() | bit() | bit() | (random.next() < 0.5 ? 1 : 0) | (random.next() < 0.5 ? 1 << (ports - 1) : 0);
}

/**
 * Anneals over when each cover comes off. That settles which flows its hold and deck can take without a restow;
 * the stacks then choose among those.
 */
export function planBlocks(demand: Demand, budget: BlockBudget): BlockPlan {
  const random = new Random(budget.seed);
  const state = new Allotment(demand);
  const { ports, hatches } = demand;
  const kept = state.loads.slice();
  for (const hatch of hatches.keys()) state.fill(hatch, 0, 0);
  kept.set(state.loads);
  let cost = state.stowageCost() + state.balanceCost();

  const attempt = (temperature: number): void => {
    const a = random.below(hatches.length);
    const b = random.next() < 0.5 ? a : random.below(hatches.length);
    const pair = a === b ? [a] : [a, b];
    const exchange = random.next() < 0.4;
    const wanted = pair.map((hatch) =>
      a !== b && exchange ? state.opens[a + b - hatch] : mutated(state.opens[hatch], ports, random),
    );
    for (const hatch of pair) state.clear(hatch);
    pair.forEach((hatch, k) =>
      state.fill(hatch, wanted[k], random.next() < 0.6 ? 0 : random.below(hatches[hatch].stacks.length)),
    );
    const allowed = cost - temperature * Math.log(1 - random.next());
    const next = state.stowageCost() + state.balanceCost();
    for (const hatch of pair) {
      if (next <= allowed)
        for (const stack of hatches[hatch].stacks)
          for (let at = stack * ports; at < (stack + 1) * ports; at++) kept[at] = state.loads[at];
      else {
        state.clear(hatch);
        state.restore(hatch, kept);
      }
    }
    if (next <= allowed) cost = next;
  };

  const began = Date.now();
  for (let done = 0, moves = 0; done < 1; moves += MOVES_PER_ROUND) {
    for (let move = 0; move < MOVES_PER_ROUND; move++) attempt(HOT * (COLD / HOT) ** done);
    done = budget.moves ? moves / budget.moves : (Date.now() - began + 0.01) / Math.max(0.01, budget.until! - began);
  }
  return { cost, opens: state.opens, loads: state.loads };
}
