import { isLong, massOf, reachOf } from '../../model/box';
import { groupBy, maxOf, minOf, sum } from '../../model/math';
import type { Box } from '../../model/types';
import { dgKind, isDangerous } from '../../rules/dg/goods';
import { pairTwenties, type Pairing } from '../tools/pairTwenties';

/** What fills one cell and is handled as one: a long box, two 20s, or a lone 20. */
export interface Lift {
  boxes: Box[];
  long: boolean;
  mass: number;
  height: number;
  port: number;
  reefers: number;
}

export const liftOf = (boxes: Box[]): Lift => ({
  boxes,
  long: isLong(boxes[0]),
  mass: sum(boxes, massOf),
  height: maxOf(boxes, reachOf),
  port: minOf(boxes, ({ discharge }) => discharge),
  reefers: boxes.filter(({ reefer }) => reefer).length,
});

const PAIRING: Pairing<Box> = {
  isPlainTwenty: (box) => !isLong(box) && !box.oog,
  likeness: (box) => `${box.discharge} ${box.height} ${box.stow} ${isDangerous(box) && dgKind(box)}`,
  massOf,
  isReefer: ({ reefer }) => Boolean(reefer),
};

export const liftsOf = (cargo: readonly Box[]): Lift[] => pairTwenties(cargo, PAIRING).map(liftOf);

/** Pairs of 20s, a lone 20, long boxes, and on top what is over height. */
export function layer({ boxes }: Lift): number {
  if (boxes.some(({ oog }) => oog?.top)) return 3;
  return isLong(boxes[0]) ? 2 : 2 - boxes.length;
}

/** The most urgent first; then far ports, and in each port what goes lowest. Each group has its heaviest first. */
export function loadingGroups(lifts: readonly Lift[], urgency: (lift: Lift) => number): Lift[][] {
  const groups = groupBy(lifts, (lift) => -1e6 * urgency(lift) - 10 * lift.port + layer(lift));
  return [...groups].sort(([a], [b]) => a - b).map(([, group]) => group.sort((a, b) => b.mass - a.mass));
}

export const loadingOrder = (lifts: readonly Lift[], urgency: (lift: Lift) => number): Lift[] =>
  loadingGroups(lifts, urgency).flat();

/** Orders from the bottom up. */
export const heavyFirst = (a: Lift, b: Lift): number =>
  layer(a) - layer(b) || b.mass - a.mass || b.reefers - a.reefers || b.port - a.port;
export const farPortFirst = (a: Lift, b: Lift): number =>
  layer(a) - layer(b) || b.port - a.port || b.reefers - a.reefers || b.mass - a.mass;
