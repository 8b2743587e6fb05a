import { massOf } from '../../model/box';
import type { Pile } from '../../model/pile';
import type { End } from '../../model/slots';
import type { Stack } from '../../model/types';
import { tonnes } from '../../model/words';
import { EPSILON, type StackRule } from '../rule';

export interface StackLoad {
  name: string;
  load: number;
  limit: number;
}

export function massByEnd(pile: Pile): Record<End, number> {
  const mass = { fore: 0, aft: 0, both: 0 };
  for (const { box, slot } of pile) mass[slot.end] += massOf(box);
  return mass;
}

/** Each weight limit that the stack has, with the load that counts against it. */
export function stackLoads(pile: Pile, stack: Stack): StackLoad[] {
  const { fore, aft, both } = massByEnd(pile);
  const loads: StackLoad[] = [];
  if (stack.max20) {
    loads.push({ name: '20 ft fore', load: fore + both / 2, limit: stack.max20 });
    loads.push({ name: '20 ft aft', load: aft + both / 2, limit: stack.max20 });
  }
  if (stack.max40) loads.push({ name: '40 ft', load: both + (fore + aft) / 2, limit: stack.max40 });
  if (stack.maxTotal) loads.push({ name: 'total', load: fore + aft + both, limit: stack.maxTotal });
  return loads;
}

export const stackWeight: StackRule = {
  id: 'stack-weight',
  title: 'Stack weight',
  severity: 'error',
  check: (pile, stack) =>
    stackLoads(pile, stack)
      .filter(({ load, limit }) => load > limit + EPSILON)
      .map(({ name, load, limit }) => ({
        at: pile.at(-1),
        subject: name,
        excess: load - limit,
        message: () => `The stack weighs ${tonnes(load)} against its ${name} limit of ${tonnes(limit)}`,
      })),
};
