import { groupBy, maxOf, minOf } from '../../model/math';
import type { Ship, Stack } from '../../model/types';

// Plugs are fitted tier by tier across a bay: on deck from the covers up, and in a few holds.

/** Deck tiers that have plugs wherever a bay has any. */
const USUAL_DECK_TIERS = 2;
/** The share of her bays, from the bow, that take green seas and seldom have plugs. */
const WET_BOW = 0.25;

const highestPlug = (stacks: readonly Stack[]): number =>
  maxOf(stacks, ({ cells }) => maxOf(cells, ({ plugs, tier }) => (plugs ? tier : 0)), 0);

/** To a ship that has plugs only where reefers were seen, adds those that she is likely to have. */
export function withLikelyPlugs(ship: Ship): Ship {
  const levels = groupBy(ship.stacks, ({ bay, deck }) => `${bay} ${deck}`);
  const seenOnDeck = ship.bays
    .map(({ number }) => number)
    .filter((bay) => highestPlug(levels.get(`${bay} true`) ?? []));
  const firstDry = ship.bays[Math.floor(WET_BOW * ship.bays.length)]?.number;

  function topTier(stacks: readonly Stack[]): number {
    const [{ bay, deck }] = stacks;
    const seen = highestPlug(stacks);
    if (!deck) return seen;
    const amongSeen = seenOnDeck[0] <= bay && bay <= seenOnDeck.at(-1)!;
    const tiers = amongSeen ? USUAL_DECK_TIERS : Number(bay >= firstDry);
    return Math.max(seen, minOf(stacks, ({ cells }) => cells[0].tier) + 2 * (tiers - 1));
  }

  const tops = new Map([...levels].map(([level, stacks]) => [level, topTier(stacks)]));
  const stacks = ship.stacks.map((stack): Stack => {
    const top = tops.get(`${stack.bay} ${stack.deck}`)!;
    return {
      ...stack,
      cells: stack.cells.map((cell) =>
        cell.plugs || cell.tier > top ? cell : { ...cell, plugs: 1, plugGuessed: true },
      ),
    };
  });
  const guessed = stacks.some(({ cells }) => cells.some(({ plugGuessed }) => plugGuessed));
  return guessed ? { ...ship, stacks, estimated: [...ship.estimated, 'plugs'] } : ship;
}
