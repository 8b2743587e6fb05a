import { between, itself, mix } from '../model/between';
import { sum } from '../model/math';
import type { Girder, Hydrostatics, Section, Station } from '../model/types';
import { edgesOf } from './bearing';
import type { Weights } from './weights';

/** In still water: shear (t), bending (t·m, hogging positive) and torsion (t·m). */
export interface SectionForces {
  shear: number;
  bending: number;
  torsion: number;
}

export type Force = keyof SectionForces;

/** The places at which `Condition.strength` is given. */
export const stationsOf = (hull: Hydrostatics): readonly Station[] => hull.girder?.stations ?? hull.sections;

/** Endless where there is no limit. A harbour limit that is not given is the one at sea. */
export function allowedAt(station: Station, force: Force, inHarbour = false): [number, number] {
  const harbour = inHarbour ? station.harbour : undefined;
  if (force === 'shear')
    return [harbour?.minShear ?? station.minShear ?? -Infinity, harbour?.maxShear ?? station.maxShear ?? Infinity];
  if (force === 'torsion') {
    const most = harbour?.maxTorsion ?? station.maxTorsion ?? Infinity;
    return [-most, most];
  }
  const hogging = harbour?.maxBending ?? station.maxBending ?? Infinity;
  return [-(harbour?.maxSagging ?? station.maxSagging ?? hogging), hogging];
}

/** Each section's share of the waterplane between two table rows, and the centre and second moment of those shares. */
export function waterplane(
  sections: readonly Section[],
  row: number,
): { areas: number[]; centre: number; inertia: number } {
  const areas = sections.map(({ buoyancy }) => buoyancy[row] - buoyancy[row - 1]);
  const centre = sum(sections.keys(), (i) => areas[i] * sections[i].x) / sum(areas, (area) => area);
  return { areas, centre, inertia: sum(sections.keys(), (i) => areas[i] * (sections[i].x - centre) ** 2) };
}

/**
 * Sums load less buoyancy from the bow, with the buoyancy trimmed until it balances the load. Shear and torsion are for
 * just aft of each section, and bending for its middle. `density` is that of the water, as a share of the sea's.
 */
export function hullGirder(
  sections: readonly Section[],
  loads: readonly number[],
  row: number,
  share: number,
  { density = 1, twists = [] }: { density?: number; twists?: readonly number[] } = {},
): SectionForces[] {
  const { areas, centre, inertia } = waterplane(sections, row);
  const net = sections.map(({ buoyancy }, i) => loads[i] - density * buoyancy[row - 1] - density * share * areas[i]);
  const tilt = sum(sections.keys(), (i) => net[i] * sections[i].x) / inertia;
  const righting = sum(twists, itself) / sum(sections.keys(), (i) => loads[i] - net[i]);
  let [shear, bending, torsion] = [0, 0, 0];
  return sections.map(({ x }, i) => {
    if (i) bending += shear * (sections[i - 1].x - x);
    shear += net[i] - tilt * areas[i] * (x - centre);
    torsion += (twists[i] ?? 0) - righting * (loads[i] - net[i]);
    return { shear, bending, torsion };
  });
}

/**
 * Sums load less buoyancy from the stern, as booklets do. The buoyancy is that of the Bonjean areas at her waterline,
 * which is then sunk and trimmed by the little that balances the load exactly.
 */
export function slicedGirder(girder: Girder, weights: Weights, waterline: (x: number) => number): SectionForces[] {
  const { stations, drafts } = girder;
  const { slices, twists, setting } = weights;
  const edges = edgesOf(girder);
  const parts = stations.map(({ volumes }, i) => {
    const x = (edges[i] + edges[i + 1]) / 2;
    const { low, high, share } = between(drafts, waterline(x), itself);
    const buoyancy = setting.water * Math.max(0, mix(volumes[low], volumes[high], share));
    const area = Math.max(1e-6, (volumes[high] - volumes[low]) / (drafts[high] - drafts[low]));
    return { x, area, net: slices[i] - buoyancy };
  });
  const plane = sum(parts, ({ area }) => area);
  const centre = sum(parts, ({ area, x }) => area * x) / plane;
  const sinkage = sum(parts, ({ net }) => net) / plane;
  const tilt = sum(parts, ({ net, x }) => net * (x - centre)) / sum(parts, ({ area, x }) => area * (x - centre) ** 2);
  const righting = sum(twists, itself) / sum(slices, itself);
  let [shear, bending, torsion] = [0, 0, 0];
  return parts.map(({ x, area, net }, i) => {
    const load = net - area * (sinkage + tilt * (x - centre));
    bending += (shear + load / 2) * (edges[i + 1] - edges[i]);
    shear += load;
    torsion += twists[i] - righting * (slices[i] - load);
    return { shear, bending, torsion };
  });
}
