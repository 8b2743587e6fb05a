import { minOf } from '../../model/math';
import type { StackContents } from '../../model/stackContents';
import type { End } from '../../model/slots';
import type { Ship, Stack } from '../../model/types';
import {
  AFT_20,
  FORE_20,
  loadAgainst,
  loadKind,
  loadsIn,
  LONG_40,
  LONG_45,
  weightLimits,
  weightShare,
} from '../../model/weightLimits';
import { tonnes } from '../../model/words';
import { EPSILON, type StackRule } from '../rule';
import { lacking } from './lacking';

export function massByEnd(contents: StackContents): Record<End, number> {
  const { mass } = loadsIn(contents);
  return { fore: mass[FORE_20], aft: mass[AFT_20], both: mass[LONG_40] + mass[LONG_45] };
}

/** The weight of boxes that the stack can still take at one end; in a stack that is too heavy, the excess, negative. */
export function tonnesLeft(contents: StackContents, stack: Stack, end: End, ship?: Ship): number {
  const { mass, kinds } = loadsIn(contents);
  const next = loadKind(kinds === 1 << LONG_45 ? 45 : 40, end);
  return minOf(weightLimits(stack, ship), (row) => {
    const left = row.limit - loadAgainst(row, mass);
    if (row.when & kinds && left < -EPSILON) return left;
    return row.when & (kinds | (1 << next)) && row.shares[next] ? Math.max(0, left) / row.shares[next] : Infinity;
  });
}

export const stackWeight: StackRule = {
  id: 'stack-weight',
  title: 'Stack weight',
  severity: 'error',
  check(contents, stack, { layout }) {
    const { mass, kinds } = loadsIn(contents);
    return weightLimits(stack, layout.ship)
      .filter((row) => row.when & kinds && loadAgainst(row, mass) > row.limit + EPSILON)
      .map((row) => {
        const load = loadAgainst(row, mass);
        return {
          at: contents.at(-1),
          subject: row.name,
          excess: load - row.limit,
          message: () => `The stack weighs ${tonnes(load)} against its ${row.name} limit of ${tonnes(row.limit)}`,
        };
      });
  },
  unchecked: ({ layout: { ship }, byStack }) =>
    lacking(
      'weight limit',
      byStack,
      (contents, stack) => weightShare(contents, ship.stacks[stack], ship) === undefined,
    ),
};
