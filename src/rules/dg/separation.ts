import type { Box } from '../../model/types';
import { goodsOf, isDangerous, levelsOf, type Goods } from './goods';
import { codeFor, EXPLOSIVE, FLAMMABLE } from './spacing';

export const openUnits = (a: Goods, b: Goods): number => Number(a.open) + Number(b.open);

/** The level that two boxes need for sure, or at worst. */
export function segregationLevel(a: Goods, b: Goods, by: 'sure' | 'worst'): number {
  let level = 0;
  for (const first of a.substances)
    for (const second of b.substances) level = Math.max(level, levelsOf(first, second)[by].level);
  return level;
}

/** How far a box may have to stay from a running reefer. */
export function ignitionCode(box: Box): number {
  if (!isDangerous(box)) return 0;
  const { flammable, explosive } = goodsOf(box);
  return (flammable ? FLAMMABLE : 0) | (explosive ? EXPLOSIVE : 0);
}

/** All that may keep two boxes apart, warnings included, as a code under 128 for `tooClose`. 0 where nothing does. */
export function separation(a: Box, b: Box): number {
  const ignition = (a.reefer ? ignitionCode(b) : 0) | (b.reefer ? ignitionCode(a) : 0);
  if (!isDangerous(a) || !isDangerous(b)) return ignition;
  const [first, second] = [goodsOf(a), goodsOf(b)];
  return ignition | codeFor(segregationLevel(first, second, 'worst'), openUnits(first, second));
}
