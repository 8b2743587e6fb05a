import { mean } from 'es-toolkit';
import { maxOf, minOf, round, unique } from '../../model/math';
import type { Hydrostatics, Ship } from '../../model/types';
import { typicalBay } from '../profile/geometry';
import type { Origin } from './heading';
import type { Shift } from './rows';

// A booklet measures from the aft perpendicular or from midships, and seldom says which. Its figures do.

export type Axis = Pick<Hydrostatics, 'aftX' | 'foreX'>;

/** From the bow to the first bay, and from the last to the aft perpendicular: a share of her length, plus half a bay. */
const CLEAR = { fore: 0.08, aft: 0.02, halfBay: 6.5 };
const COAMING = 1.5;
const TIER = 2.6;

/** For lengths that lie about the middle of the ship, as LCB does. */
export const originOfCentre = (xs: readonly number[], length: number): Origin =>
  mean(xs) > length / 4 ? 'aft' : 'midships';

/** For lengths that may lie anywhere. Undefined where both origins would do. */
export function originOfRange(xs: readonly number[], length: number): Origin | undefined {
  if (xs.some((x) => x < -0.1 * length)) return 'midships';
  return xs.some((x) => x > 0.56 * length) ? 'aft' : undefined;
}

/** A table whose origin is only inferred, and is about the ship's own, is taken to be on her axis as it stands. */
export const shiftOnto =
  ({ aftX, foreX }: Axis, inferred: Origin | undefined): Shift =>
  (stated) => {
    const origin = stated ?? inferred;
    const shift = origin === 'aft' ? aftX : origin ? (aftX + foreX) / 2 : 0;
    return stated || Math.abs(shift) > (foreX - aftX) / 4 ? shift : 0;
  };

/** No file has said where her bays lie: they are evenly spaced by their numbers. */
export function hasTypicalBays({ bays, estimated }: Ship): boolean {
  const numbers = bays.map(({ number }) => number);
  const offsets = bays.map(({ number, x }) => x - typicalBay(number, numbers).x);
  return estimated.includes('geometry') && offsets.every((offset) => Math.abs(offset - offsets[0]) < 0.05);
}

/** The decks of a ship that was inferred from a stowage go onto the depth that her booklet gives. */
function onDepth(ship: Ship, depth: number | undefined): Ship['stacks'] {
  if (!depth || !ship.estimated.includes('slots')) return ship.stacks;
  const holdTop = maxOf(ship.stacks, ({ deck, base, cells }) => (deck ? 0 : base + TIER * cells.length), 0);
  const rise = Math.max(depth + COAMING, holdTop) - minOf(ship.stacks, ({ deck, base }) => (deck ? base : Infinity));
  return ship.stacks.map((stack) => (stack.deck ? { ...stack, base: round(stack.base + rise, 2) } : stack));
}

/** Puts bays that are only typical, or that lie outside the hull, where they usually are: the first just aft of the bow. */
export function withBaysOn(ship: Ship, { aftX, foreX }: Axis, depth?: number): { ship: Ship; notes: string[] } {
  const typical = hasTypicalBays(ship);
  const length = foreX - aftX;
  if (!ship.bays.length || (!typical && ship.bays.every(({ x }) => x > aftX - 0.05 * length && x < foreX)))
    return { ship, notes: [] };
  const [first, last] = [foreX - CLEAR.fore * length - CLEAR.halfBay, aftX + CLEAR.aft * length + CLEAR.halfBay];
  const foremost = ship.bays.reduce((a, b) => (b.x > a.x ? b : a));
  const numbers = [2, foremost.number];
  const bow =
    foremost.x + (typical ? Math.max(0, typicalBay(2, numbers).x - typicalBay(foremost.number, numbers).x) : 0);
  const needed = bow - minOf(ship.bays, ({ x }) => x);
  const squeeze = needed > first - last ? (first - last) / needed : 1;
  const placed = (x: number): number => round(first - (bow - x) * squeeze, 2);
  return {
    ship: {
      ...ship,
      bays: ship.bays.map((bay) => ({ ...bay, x: placed(bay.x) })),
      stacks: onDepth(ship, depth),
      bridge: ship.bridge && { ...ship.bridge, x: placed(ship.bridge.x), bowX: round(foreX + 0.03 * length, 2) },
      estimated: unique([...ship.estimated, 'geometry']),
    },
    notes: [
      squeeze < 0.85
        ? `The bays need ${round(needed)} m and this hull has ${round(first - last)} m for them: the booklet seems to be another ship's`
        : 'The booklet does not say where the bays lie, so they are put in typical places: trim, GM and strength are estimates',
    ],
  };
}
