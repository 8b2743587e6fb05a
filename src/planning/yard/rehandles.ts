import { groupBy, minBy, sum } from '../../model/math';
import type { YardPlace } from '../../model/types';

/** For each kind of machine, the highest tier that it can carry a box over on its way to the quay. */
export const EQUIPMENT = {
  straddle3: { label: 'Straddle carrier, three high', clears: 2 },
  straddle4: { label: 'Straddle carrier, four high', clears: 3 },
  transtainer: { label: 'Transtainer', clears: Infinity },
} as const;

export type Equipment = keyof typeof EQUIPMENT;

/** For each box, those that must be set aside to fetch it: on top of it, or too high between it and the quay. */
export function blockersOf(places: readonly (YardPlace | undefined)[], equipment: Equipment): number[][] {
  const rows = groupBy(places.keys(), (box) => places[box]?.row);
  return places.map((target) => {
    if (!target) return [];
    const isInTheWay = ({ slot, tier }: YardPlace): boolean =>
      slot === target.slot ? tier > target.tier : slot < target.slot && tier > EQUIPMENT[equipment].clears;
    return rows.get(target.row)!.filter((other) => isInTheWay(places[other]!));
  });
}

/** Imai's equation 2, with `turn` counted from 0. */
export const expectedAt = (blockers: number, turn: number, boxes: number): number =>
  boxes > 1 ? (1 - turn / (boxes - 1)) * blockers : 0;

/** `order` lists the boxes as they are fetched. */
export const expectedRehandles = (blockers: readonly number[][], order: Int32Array): number =>
  sum(order.keys(), (turn) => expectedAt(blockers[order[turn]].length, turn, order.length));

/** Plays the picks through. A box that was set aside goes back where it stood. */
export function observedRehandles(blockers: readonly number[][], order: Int32Array): number {
  const gone = new Uint8Array(order.length);
  let rehandles = 0;
  for (const box of order) {
    gone[box] = 1;
    for (const other of blockers[box]) rehandles += 1 - gone[other];
  }
  return rehandles;
}

/**
 * Imai's equation 13: how far the yard is from one that could be loaded, heaviest first, straight from its quay end.
 * Boxes for one tier of the bay can stand in for each other. `heights` are those of the slots, in the order of loading.
 */
export function stackComplexity(
  places: readonly (YardPlace | undefined)[],
  masses: readonly number[],
  heights: readonly number[],
): number {
  const inYard = [...places.keys()].filter((box) => places[box]);
  const fromQuay = inYard.toSorted(
    (a, b) =>
      places[a]!.row.localeCompare(places[b]!.row) ||
      places[a]!.slot - places[b]!.slot ||
      places[b]!.tier - places[a]!.tier,
  );
  const heavyFirst = inYard.toSorted((a, b) => masses[b] - masses[a]);
  return sum(groupBy(heavyFirst.keys(), (turn) => Math.round(heights[turn] / 2)).values(), (turns) => {
    const standing = new Set(turns.map((turn) => fromQuay.indexOf(heavyFirst[turn])));
    return sum(turns, (ideal) => {
      const nearest = minBy(standing, (actual) => Math.abs(actual - ideal))!;
      standing.delete(nearest);
      return Math.abs(nearest - ideal);
    });
  });
}

/** What stack complexity stands for: the rehandles when the boxes are fetched heaviest first. */
export const rehandlesAtMostGm = (blockers: readonly number[][], masses: readonly number[]): number =>
  observedRehandles(blockers, Int32Array.from([...masses.keys()].sort((a, b) => masses[b] - masses[a])));
