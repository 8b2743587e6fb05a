import { LENGTH_METRES } from '../model/boxType';
import { sharesOver, type Share } from '../model/lengthwise';
import { memoize, minBy, range, sum } from '../model/math';
import { layoutOf, type End } from '../model/slots';
import type { Girder, PointWeight, Ship } from '../model/types';

/** Where along the hull a weight bears: on her sections, and on the slices of her girder if she has one. */
export interface Bearing {
  sections: readonly Share[];
  slices: readonly Share[];
}

export function sectionAt(ship: Ship, x: number): number {
  const sections = ship.hydrostatics?.sections ?? [];
  return minBy(range(sections.length), (index) => Math.abs(sections[index].x - x)) ?? 0;
}

export const edgesOf = memoize(({ aftEnd, stations }: Girder): number[] => [aftEnd, ...stations.map(({ x }) => x)]);

type Extent = Pick<PointWeight, 'x' | 'span'>;

function sectionShares(ship: Ship, { x, span }: Extent): Share[] {
  const xs = (ship.hydrostatics?.sections ?? []).map((section) => section.x).toReversed();
  if (!span || !xs.length) return [{ section: sectionAt(ship, x), share: 1 }];
  const edges = [-Infinity, ...xs.slice(1).map((at, index) => (at + xs[index]) / 2), Infinity];
  return sharesOver(edges, x, span).map(({ section, share }) => ({ section: xs.length - 1 - section, share }));
}

export function bearingOf(ship: Ship, extent: Extent, sections = sectionShares(ship, extent)): Bearing {
  const hull = ship.hydrostatics;
  return {
    sections: hull?.sections.length ? sections : [],
    slices: hull?.girder ? sharesOver(edgesOf(hull.girder), extent.x, extent.span) : [],
  };
}

/** For each stack, its strength section and the index of its bay. */
export const stackPlaces = memoize((ship: Ship) => {
  const places = new Map(ship.bays.map((bay, index) => [bay, { bay: index, section: sectionAt(ship, bay.x) }]));
  return layoutOf(ship).bayOf.map((bay) => places.get(bay)!);
});

/** For each bay, how a box at each of its ends bears. */
export const bayBearings = memoize((ship: Ship): Record<End, Bearing>[] =>
  ship.bays.map((bay) => {
    const sections = [{ section: sectionAt(ship, bay.x), share: 1 }];
    const box = (x: number, length: number): Bearing =>
      bearingOf(ship, { x, span: [x - length / 2, x + length / 2] }, sections);
    return {
      both: box(bay.x, LENGTH_METRES[40]),
      fore: box(bay.x + bay.endOffset, LENGTH_METRES[20]),
      aft: box(bay.x - bay.endOffset, LENGTH_METRES[20]),
    };
  }),
);

/** For each tank, the share of its contents that each section carries. */
export const tankSpreads = memoize((ship: Ship): Share[][] =>
  ship.tanks.map((tank) => {
    const spread = tank.spread ?? sectionShares(ship, tank);
    const total = sum(spread, ({ share }) => share);
    return spread.map(({ section, share }) => ({ section, share: share / total }));
  }),
);

export const tankBearings = memoize((ship: Ship): Bearing[] =>
  ship.tanks.map((tank, index) => bearingOf(ship, tank, tankSpreads(ship)[index])),
);
