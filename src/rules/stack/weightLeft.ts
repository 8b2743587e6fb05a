import { minOf } from '../../model/math';
import type { End } from '../../model/slots';
import type { StackContents } from '../../model/stackContents';
import type { Ship, Stack } from '../../model/types';
import { EPSILON } from '../rule';
import { tonnesLeft } from './stackWeight';

/**
 * The figure over a stack, on screen and on paper: the whole tonnes that it can still take in the face that shows that
 * end, or both ends. Infinity where it has no limit.
 */
export function weightLeft(contents: StackContents, stack: Stack, shown: End, ship: Ship): number {
  const inLong = contents.length
    ? contents.some(({ slot }) => slot.end === 'both')
    : shown !== 'aft' && stack.cells.some((cell) => cell.takes.includes('40'));
  const ends: End[] = inLong ? ['both'] : shown === 'both' ? ['fore', 'aft'] : [shown];
  return Math.floor(minOf(ends, (end) => tonnesLeft(contents, stack, end, ship)) + EPSILON);
}
