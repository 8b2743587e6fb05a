import { range } from '../../src/model/math';
import { Random } from '../../src/model/random';
import { blockersOf } from '../../src/planning/yard/rehandles';

/** A case of Imai's kind: boxes of 5 to 20 t in one yard row three high, for a bay so many rows wide. */
export function yardCase(seed, boxes = 36, wide = 6, equipment = 'straddle3') {
  const random = new Random(seed);
  const places = range(boxes).map((box) => ({ row: 'A', slot: Math.floor(box / 3) + 1, tier: (box % 3) + 1 }));
  return {
    places,
    masses: places.map(() => random.between(5, 20)),
    heights: places.map((_, slot) => 2.591 * (Math.floor(slot / wide) + 0.5)),
    blockers: blockersOf(places, equipment),
    kinds: places.map(() => 0),
  };
}

export const permutations = (items) =>
  items.length
    ? items.flatMap((item, index) => permutations(items.toSpliced(index, 1)).map((rest) => [item, ...rest]))
    : [[]];
