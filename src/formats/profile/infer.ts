import { groupBy, maxOf, minBy, minOf, range, unique } from '../../model/math';
import { parseSlot, rowOrder, type Position } from '../../model/slots';
import type { Cell, Ship } from '../../model/types';
import type { CargoList } from '../source';
import { compact } from '../text';
import { withLikelyPlugs } from './plugs';
import { middleValue, typicalBay, withGeometry, withTypicalHatches, type LooseStack } from './geometry';

// A ship's slots, guessed from where a stowage plan has boxes. It cannot see beyond the outermost of them.

/** Holds end near tier 24 and decks start near 70, on any ship. */
const HOLD_TIERS_END = 50;
/** The holds of the bays up to this one may reach higher than the rest. */
const BOW_BAYS_END = 8;
/** A longer gap is more likely a wrong slot in the file. */
const MOST_EMPTY_BAYS = 8;

interface Sighting extends Position {
  length: number;
  reefer: boolean;
}

/** A 20 ft bay belongs to the 40 ft bay beside it that is in use, or else continues the pattern of the nearest one. */
function longBayFinder(sightings: readonly Sighting[]): (bay: number) => number {
  const uses = groupBy(
    sightings.filter(({ bay, length }) => bay % 2 === 0 && length > 20),
    ({ bay }) => bay,
  );
  const found = new Map<number, number>();
  const find = (bay: number): number => {
    const beside = minBy(
      [bay - 1, bay + 1].filter((even) => uses.has(even)),
      (even) => -uses.get(even)!.length,
    );
    const nearest = minBy(uses.keys(), (even) => Math.abs(even - bay)) ?? 2;
    return beside ?? ((bay + 1 - nearest) % 4 === 0 ? bay + 1 : bay - 1);
  };
  return (bay) => (bay % 2 === 0 ? bay : (found.get(bay) ?? found.set(bay, find(bay)).get(bay)!));
}

const rowAt = (order: number): number => (order > 0 ? 2 * order - 1 : -2 * order + 0);

interface Envelope {
  halfWidth: number;
  hasCentre: boolean;
  bottom: number;
  /** The floors of rows that only other bays show, by distance from the centre line. */
  outerFloors: number[];
  top: number;
  /** The lowest tier on this level of the ship at which a 45 stands. */
  first45: number;
}

function stacksOf(
  bay: number,
  deck: boolean,
  seen: readonly Sighting[],
  envelope: Envelope,
  ends: Cell['takes'],
): LooseStack[] {
  const byOrder = groupBy(seen, ({ row }) => rowOrder(row));
  const floorAt = (order: number): number => minOf(byOrder.get(order) ?? [], ({ tier }) => tier);
  const orders = range(2 * envelope.halfWidth + 1).map((index) => index - envelope.halfWidth);
  return orders
    .filter((order) => order !== 0 || envelope.hasCentre)
    .map((order) => {
      // A row that the file leaves empty is as deep as its mirror image, or as the next row out.
      const guesses = range(envelope.halfWidth + 1 - Math.abs(order)).map((step) =>
        Math.min(floorAt(Math.abs(order) + step), floorAt(-Math.abs(order) - step)),
      );
      const bottom = [
        floorAt(order),
        ...guesses,
        Math.max(envelope.outerFloors[Math.abs(order)] ?? 0, envelope.bottom),
      ].find(Number.isFinite)!;
      const alike = [...(byOrder.get(order) ?? []), ...(byOrder.get(-order) ?? [])];
      const first45 = (deck ? seen : alike).some(({ length }) => length === 45) ? envelope.first45 : Infinity;
      // Where the hull narrows, one end of a stack starts higher than the other.
      const endFloor = (shift: number): number =>
        minOf(byOrder.get(order) ?? alike, (box) => (box.bay === bay - shift ? Infinity : box.tier));
      const [foreFloor, aftFloor] = [endFloor(-1), endFloor(1)];
      const step = Math.max(foreFloor, aftFloor) < Infinity ? Math.max(foreFloor, aftFloor) : bottom;
      const cells = range((envelope.top - bottom) / 2 + 1).map((level): Cell => {
        const tier = bottom + 2 * level;
        const plugs = (byOrder.get(order) ?? []).filter((box) => box.reefer && box.tier === tier).length;
        return {
          tier,
          takes:
            tier < step && foreFloor !== aftFloor
              ? [foreFloor < aftFloor ? 'fore' : 'aft']
              : tier >= first45
                ? [...ends, '45']
                : ends,
          ...(plugs > 0 && { plugs: Math.min(2, plugs) }),
        };
      });
      return { bay, row: rowAt(order), deck, cells };
    });
}

/** By distance from the centre line, the lowest tier that is in use in one bay, on deck or in the hold. */
function floorsOf(seen: readonly Sighting[]): number[] {
  const floors: number[] = [];
  for (const { row, tier } of seen)
    for (let out = Math.abs(rowOrder(row)); out >= 0 && tier < (floors[out] ?? Infinity); out--) floors[out] = tier;
  return floors;
}

/** A hull has no waist: a bay is as wide and deep as the ship is both ahead of it and astern. */
function floorsBetween(floors: readonly number[][], bay: number): number[] {
  const sides = [floors.slice(0, bay), floors.slice(bay + 1)];
  return range(minOf(sides, (side) => maxOf(side, ({ length }) => length, 0))).map((out) =>
    maxOf(sides, (side) => minOf(side, (tiers) => tiers[out] ?? Infinity)),
  );
}

/** Bays are numbered without a gap, so those between two that hold cargo are there too. */
function withEmptyBays(seen: readonly number[]): number[] {
  return seen.flatMap((bay, index) => {
    const missing = Math.floor(((seen[index + 1] ?? bay) - bay) / 4) - 1;
    return range(missing > MOST_EMPTY_BAYS ? 1 : 1 + Math.max(0, missing)).map((step) => bay + 4 * step);
  });
}

export function inferShip(list: CargoList): Ship {
  const cargo = [...list.entries, ...(list.lostSlots ?? []).map(({ slot }) => ({ position: slot, cargo: undefined }))];
  const sightings = cargo.flatMap(({ position, cargo: box }): Sighting[] => {
    const at = parseSlot(position ?? '');
    const plausible = at && at.bay > 0 && at.bay < 998 && at.tier > 0 && at.tier % 2 === 0;
    return plausible ? [{ ...at, length: box?.length ?? (at.bay % 2 ? 20 : 40), reefer: box?.reefer ?? false }] : [];
  });
  const longBayOf = longBayFinder(sightings);
  const byBay = groupBy(sightings, ({ bay }) => longBayOf(bay));
  const numbers = withEmptyBays(unique([...byBay.keys()]).sort((a, b) => a - b));
  const onLevel = (seen: readonly Sighting[], deck: boolean): Sighting[] =>
    seen.filter(({ tier }) => tier >= HOLD_TIERS_END === deck);
  const [allDeck, allHold] = [onLevel(sightings, true), onLevel(sightings, false)];
  const firstDeckTier =
    middleValue([...groupBy(allDeck, ({ bay }) => bay).values()].map((seen) => minOf(seen, ({ tier }) => tier))) ?? 82;
  const abaftBow = allHold.filter(({ bay }) => bay > BOW_BAYS_END);
  const holdTop = maxOf(abaftBow.length > allHold.length / 2 ? abaftBow : allHold, ({ tier }) => tier);
  const first45 = [allHold, allDeck].map((seen) =>
    minOf(seen, ({ length, tier }) => (length === 45 ? tier : Infinity)),
  );
  const hasCentre = [allHold, allDeck].map((seen) => seen.some(({ row }) => row === 0));

  const floors = [false, true].map((deck) => numbers.map((bay) => floorsOf(onLevel(byBay.get(bay) ?? [], deck))));
  const deckTops = numbers.map((bay) => maxOf(onLevel(byBay.get(bay) ?? [], true), ({ tier }) => tier));

  const stacks = numbers.flatMap((bay, index) => {
    const inBay = byBay.get(bay) ?? [];
    const ends = (['fore', 'aft'] as const).filter((end) => {
      const half = bay + (end === 'fore' ? -1 : 1);
      return half > 0 && (longBayOf(half) === bay || (!inBay.length && !byBay.has(longBayOf(half))));
    });
    const takes: Cell['takes'] = ends.length === 2 || inBay.some((seen) => seen.bay === bay) ? [...ends, '40'] : ends;
    const between = floors.map((level) => floorsBetween(level, index));
    return [false, true].flatMap((deck) => {
      const seen = onLevel(inBay, deck);
      if (!seen.length && !deck && !between[0].length) return [];
      const widths = between.slice(0, deck ? 2 : 1).map(({ length }) => length - 1);
      const halfWidth = maxOf(deck ? inBay : seen, ({ row }) => Math.abs(rowOrder(row)), Math.max(...widths));
      const bottom = seen.length ? minOf(seen, ({ tier }) => tier) : deck ? firstDeckTier : between[0][0];
      // She stacks as high here as she does both ahead and astern.
      const topBetween = minOf([deckTops.slice(0, index + 1), deckTops.slice(index)], (side) => Math.max(...side));
      const top = deck
        ? Math.max(topBetween, Math.min(98, bottom + 4))
        : maxOf(seen, ({ tier }) => tier, Math.max(holdTop, bottom));
      return stacksOf(
        bay,
        deck,
        seen,
        {
          halfWidth,
          hasCentre: hasCentre[Number(deck)],
          bottom,
          top,
          outerFloors: deck ? [] : between[0],
          first45: first45[Number(deck)],
        },
        takes,
      );
    });
  });
  return withLikelyPlugs({
    ...compact({ ...list.vessel }),
    name: list.vessel?.name ?? 'Unnamed ship',
    estimated: ['slots', 'geometry', 'hatches'],
    weightOrder: {},
    bays: numbers.map((number) => typicalBay(number, numbers)),
    stacks: withTypicalHatches(withGeometry(stacks)),
    tanks: [],
  });
}
