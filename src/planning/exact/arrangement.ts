import { EPSILON } from '../../rules/rule';
import type { LocationWeights } from './cost';
import { AFT, BOTH, FORE } from './ends';
import { newlyOverstowing, type OpenStack, type Item } from './location';

/** The items of one stack from the bottom up: 20s at the fore end, 20s at the aft end, and long boxes over both. */
export type Filling = [fore: number[], aft: number[], long: number[]];

export interface Verdict {
  cost: number;
  /** Rules broken, roughly in boxes that would have to go. 0 is legal. */
  faults: number;
  /** Grows as a port's boxes gather in one stack, which leads the search across the plateaus of the cost. */
  gathering: number;
}

const TONNES_PER_FAULT = 15;
const METRES_PER_FAULT = 1.5;

export const levelOf = ({ first }: OpenStack, filling: Filling, end: number, index: number): number =>
  index + (end === BOTH ? Math.max(first[FORE] + filling[FORE].length, first[AFT] + filling[AFT].length) : first[end]);

/** Kept between calls, since `judge` is the local search's inner loop. */
const teuOfPort = new Float64Array(256);

/** The cost of one stack's filling, and how far it is from legal. */
export function judge(stack: OpenStack, filling: Filling, items: readonly Item[], weights: LocationWeights): Verdict {
  const { levels, first, heightLeft, firstPortBelow } = stack;
  const [foreTop, aftTop] = [first[FORE] + filling[FORE].length, first[AFT] + filling[AFT].length];
  const longFrom = Math.max(foreTop, aftTop);
  const top = longFrom + filling[BOTH].length;
  let faults =
    (filling[BOTH].length ? Math.abs(foreTop - aftTop) : 0) +
    (stack.onLong ? filling[FORE].length + filling[AFT].length : 0);
  let cost = 0;
  let mass = 0;
  let foreHeight = 0;
  let aftHeight = 0;
  let firstPort = Infinity;
  let lastPort = -1;

  for (let at = Math.min(first[FORE], first[AFT]); at < top; at++) {
    const level = levels[at];
    const below = Math.min(firstPort, level ? firstPortBelow[at] : Infinity);
    let reefers = 0;
    for (let end = at < longFrom ? FORE : BOTH; end < (at < longFrom ? BOTH : BOTH + 1); end++) {
      const index = at - (end === BOTH ? longFrom : first[end]);
      if (index < 0 || index >= filling[end].length) continue;
      const item = items[filling[end][index]];
      if (!level?.takes[end]) faults++;
      else if (!item.reefer) cost += weights.plugs * level.plugs[end];
      else if (!level.plugs[end] || ++reefers > level.cellPlugs) faults++;
      if (item.port > below) cost += weights.overstow;
      cost += weights.overstow * newlyOverstowing(stack, at, firstPort, item.port);
      firstPort = Math.min(firstPort, item.port);
      lastPort = Math.max(lastPort, item.port);
      teuOfPort[item.port] += end === BOTH ? 2 : 1;
      mass += item.mass;
      if (end !== AFT) foreHeight += item.height;
      if (end !== FORE) aftHeight += item.height;
    }
  }

  let gathering = 0;
  for (let port = firstPort; port <= lastPort; port++) {
    if (!teuOfPort[port]) continue;
    if (!stack.ports.includes(port)) cost += weights.ports;
    gathering += teuOfPort[port] ** 2;
    teuOfPort[port] = 0;
  }
  if (lastPort >= 0 && !stack.used) cost += weights.stacks;
  const tooHigh = Math.max(foreHeight - heightLeft[FORE], aftHeight - heightLeft[AFT]);
  if (tooHigh > EPSILON) faults += 0.3 + tooHigh / METRES_PER_FAULT;
  if (mass > stack.massLeft + EPSILON) faults += 0.1 + (mass - stack.massLeft) / TONNES_PER_FAULT;
  return { cost, faults, gathering };
}
