import { memoize } from '../../model/math';
import type { Ship } from '../../model/types';

/** For each stack, the one in the opposite row, or -1 where there is none. */
export const mirrorsOf = memoize(({ stacks }: Ship): number[] => {
  const byPlace = new Map(stacks.map(({ bay, deck, row }, index) => [`${bay} ${deck} ${row}`, index]));
  return stacks.map(
    ({ bay, deck, row }) => (row ? byPlace.get(`${bay} ${deck} ${row % 2 ? row + 1 : row - 1}`) : -1) ?? -1,
  );
});
