import { massOf } from '../../model/box';
import { minOf } from '../../model/math';
import type { StackContents } from '../../model/stackContents';
import type { End } from '../../model/slots';
import type { Stack } from '../../model/types';
import { tonnes } from '../../model/words';
import { EPSILON, type StackRule } from '../rule';

const LIMITS = [
  { name: '20 ft fore', field: 'max20', shares: { fore: 1, aft: 0, both: 0.5 } },
  { name: '20 ft aft', field: 'max20', shares: { fore: 0, aft: 1, both: 0.5 } },
  { name: '40 ft', field: 'max40', shares: { fore: 0.5, aft: 0.5, both: 1 } },
  { name: 'total', field: 'maxTotal', shares: { fore: 1, aft: 1, both: 1 } },
] as const;

interface StackLoad {
  name: string;
  load: number;
  limit: number;
  /** How much of a box at each end counts. */
  shares: Record<End, number>;
}

export function massByEnd(contents: StackContents): Record<End, number> {
  const mass = { fore: 0, aft: 0, both: 0 };
  for (const { box, slot } of contents) mass[slot.end] += massOf(box);
  return mass;
}

/** Each weight limit that the stack has, with the load that counts against it. */
function stackLoads(contents: StackContents, stack: Stack): StackLoad[] {
  const { fore, aft, both } = massByEnd(contents);
  const loads: StackLoad[] = [];
  for (const { name, field, shares } of LIMITS) {
    const limit = stack[field];
    if (limit) loads.push({ name, limit, shares, load: shares.fore * fore + shares.aft * aft + shares.both * both });
  }
  return loads;
}

/** The weight of boxes that the stack can still take at one end; in a stack that is too heavy, the excess, negative. */
export const tonnesLeft = (contents: StackContents, stack: Stack, end: End): number =>
  minOf(stackLoads(contents, stack), ({ load, limit, shares }) =>
    load > limit + EPSILON ? limit - load : shares[end] ? (limit - load) / shares[end] : Infinity,
  );

export const stackWeight: StackRule = {
  id: 'stack-weight',
  title: 'Stack weight',
  severity: 'error',
  check: (contents, stack) =>
    stackLoads(contents, stack)
      .filter(({ load, limit }) => load > limit + EPSILON)
      .map(({ name, load, limit }) => ({
        at: contents.at(-1),
        subject: name,
        excess: load - limit,
        message: () => `The stack weighs ${tonnes(load)} against its ${name} limit of ${tonnes(limit)}`,
      })),
};
