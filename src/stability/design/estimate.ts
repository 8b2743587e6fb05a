import { maxOf, minOf, round, unique } from '../../model/math';
import type { Ship } from '../../model/types';
import { containerHull } from './form';
import { outfit } from './outfit';

const HATCH_HEIGHT = 1.6;
/** The smallest feeders are this wide, however few rows a file shows. */
const LEAST_BEAM = 16;
/** The share of the length between perpendiculars that the bays cover, and where they start from the bow. */
const CARGO_LENGTH = 0.9;
const BOW_LENGTH = 0.08;

type Outfit = ReturnType<typeof outfit>;

/** The hull goes to the bays, whose positions may be true ones. */
function moved({ hydrostatics: hull, tanks }: Outfit, by: number): Outfit {
  const on = (x: number): number => round(x + by, 3);
  const shifted = <Part extends { x: number }>(parts: Part[]): Part[] =>
    parts.map((part) => ({ ...part, x: on(part.x) }));
  return {
    tanks: shifted(tanks),
    hydrostatics: {
      ...hull,
      aftX: on(hull.aftX),
      foreX: on(hull.foreX),
      table: hull.table.map((row) => ({ ...row, lcb: on(row.lcb), lcf: on(row.lcf) })),
      lightship: shifted(hull.lightship),
      sections: shifted(hull.sections),
    },
  };
}

/** Gives a ship without hydrostatics those of a typical hull around her slots. Every figure from them is a guess. */
export function withEstimatedHydrostatics(ship: Ship, leastDepth = 0): Ship {
  if (!ship.stacks.length) return ship;
  const beam = Math.max(LEAST_BEAM, 2 * maxOf(ship.stacks, ({ y }) => Math.abs(y)) + 2.8);
  const [fore, aft] = [maxOf(ship.bays, ({ x }) => x), minOf(ship.bays, ({ x }) => x)];
  const length = round(Math.max((fore - aft + 13) / CARGO_LENGTH, 5.5 * beam), 1);
  const deckBase = minOf(ship.stacks, ({ deck, base }) => (deck ? base : Infinity), 0.6 * beam + HATCH_HEIGHT);
  const form = containerHull({ length, beam, depth: Math.max(deckBase - HATCH_HEIGHT, 0.45 * beam, leastDepth) });
  const spare = length * CARGO_LENGTH - (fore - aft + 13);
  const shift = length * (0.5 - BOW_LENGTH) - 6.5 - spare / 2 - fore;
  const count = Math.round(length / 14.6);
  const sections = Array.from({ length: count }, (_, index) => round((0.5 - (index + 0.5) / count) * length, 2));
  return {
    ...ship,
    ...moved(outfit(form, sections, -0.28 * length), round(-shift, 2)),
    estimated: unique([...ship.estimated, 'hydrostatics']),
  };
}
