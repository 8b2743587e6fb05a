import { unique } from '../../model/math';
import type { Layout } from '../../model/slots';
import type { StackContents } from '../../model/stackContents';
import { ENDS, plugsAt } from './ends';

/** A figure for each term of the cost: boxes that overstow, ports in each stack, stacks used and plugs wasted. */
export interface LocationWeights {
  overstow: number;
  ports: number;
  stacks: number;
  plugs: number;
}

export const REPORT_WEIGHTS: LocationWeights = { overstow: 1000, ports: 200, stacks: 100, plugs: 50 };

/** The four terms of the cost, for any stacks as they stand. */
export function termsOf(layout: Layout, byStack: readonly StackContents[]): LocationWeights {
  const terms = { overstow: 0, ports: 0, stacks: 0, plugs: 0 };
  for (const contents of byStack.filter(({ length }) => length)) {
    terms.stacks++;
    terms.ports += unique(contents.map(({ box }) => box.discharge)).length;
    for (const { box, slot } of contents) {
      if (contents.some((below) => below.slot.level < slot.level && below.box.discharge < box.discharge))
        terms.overstow++;
      if (!box.reefer) terms.plugs += plugsAt(layout.cellOf(slot), ENDS.indexOf(slot.end));
    }
  }
  return terms;
}

export const costOf = (terms: LocationWeights, weights: LocationWeights): number =>
  terms.overstow * weights.overstow +
  terms.ports * weights.ports +
  terms.stacks * weights.stacks +
  terms.plugs * weights.plugs;

/** Weights under which no amount of a later term outweighs one of an earlier term. */
export function strictOrder(stacks: number, boxes: number): LocationWeights {
  const perStack = 2 * boxes + 1;
  const perPort = perStack * (stacks + 1);
  return { overstow: perPort * (boxes + 1), ports: perPort, stacks: perStack, plugs: 1 };
}

/** Every cost differs from the fixed cost by a multiple of this. */
export function costStep(weights: LocationWeights): number {
  const gcd = (a: number, b: number): number => (b ? gcd(b, a % b) : a);
  return Object.values(weights).reduce(gcd) || 1;
}
