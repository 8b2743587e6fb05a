import { maxOf, minOf, round, unique } from '../../model/math';
import type { Lashing, Ship } from '../../model/types';

/** A stiff ship's GM, as a share of her beam. */
const DESIGN_GM = 0.075;
/** Lashing bridges are built so high that this many tiers stand free above the rods. */
const FREE_TIERS = 4;
const LEAST_LASHED_TIERS = 2;
/** The smallest feeders are this wide, however few rows a file shows. */
const LEAST_BEAM = 16;

/** Roll by the beam, and the test loads of an ISO container. */
export const typicalLashing = (beam: number, depth: number, lashedTiers: number): Lashing => ({
  gm: round(DESIGN_GM * beam, 2),
  rollAngle: round(3150 / (beam + 110), 1),
  rollPeriod: round((0.8 * beam) / Math.sqrt(DESIGN_GM * beam), 1),
  rollCentre: round(0.55 * depth, 1),
  lashedHeight: round(lashedTiers * 2.75, 2),
  maxRacking: 150,
  maxCorner: 848,
  maxLifting: 250,
});

/** Gives a ship without lashing data those of a typical ship with her beam and tiers, marked as an estimate. */
export function withEstimatedLashing(ship: Ship): Ship {
  const onDeck = ship.stacks.filter(({ deck }) => deck);
  if (ship.lashing || !onDeck.length) return ship;
  const lashing = typicalLashing(
    Math.max(LEAST_BEAM, 2 * maxOf(ship.stacks, ({ y }) => Math.abs(y)) + 2.8),
    minOf(onDeck, ({ base }) => base),
    maxOf(onDeck, ({ cells }) => cells.length - FREE_TIERS, LEAST_LASHED_TIERS),
  );
  return { ...ship, lashing, estimated: unique([...ship.estimated, 'lashing']) };
}
