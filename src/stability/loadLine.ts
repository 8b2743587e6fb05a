import { memoize, minOf } from '../model/math';
import { SEA_WATER } from '../model/setting';
import type { Ship } from '../model/types';
import type { Condition } from './condition';

/** Less freeboard than the Load Line Convention gives a container ship: a share of her length, up to a cap in metres. */
const LEAST_FREEBOARD = { share: 0.01, cap: 2 };

/** Her depth, or else the height of her lowest deck stack. Infinity where that, or her draft, is only a guess. */
export const deckHeightOf = memoize((ship: Ship): number => {
  const guessed = ship.estimated.includes('geometry') || ship.estimated.includes('draft');
  return (
    ship.hydrostatics!.depth ?? (guessed ? Infinity : minOf(ship.stacks, ({ deck, base }) => (deck ? base : Infinity)))
  );
});

/** How much deeper than in the sea she may lie in lighter water: the fresh-water or dock-water allowance. */
function allowance(ship: Ship, summerDraft: number, water: number): number {
  const { table } = ship.hydrostatics!;
  const row = table.findIndex(({ draft }, index) => index > 0 && draft >= summerDraft);
  const [below, above] = row < 0 ? table.slice(-2) : table.slice(row - 1);
  const perMetre = (above.displacement - below.displacement) / (above.draft - below.draft);
  const displacement = below.displacement + perMetre * (summerDraft - below.draft);
  return (displacement * (SEA_WATER / water - 1)) / perMetre;
}

/** The deepest that she may lie amidships: at her summer mark, or without one just short of having her deck awash. */
export function deepestDraft(ship: Ship, { water }: Pick<Condition, 'water'>, inHarbour = false): number {
  const { summerDraft, aftX, foreX } = ship.hydrostatics!;
  if (summerDraft && !inHarbour) return summerDraft + allowance(ship, summerDraft, water);
  const freeboard = inHarbour ? 0 : Math.min(LEAST_FREEBOARD.cap, LEAST_FREEBOARD.share * (foreX - aftX));
  return deckHeightOf(ship) - freeboard;
}
