import { sum } from '../model/math';
import type { Section } from '../model/types';

/** Still-water shear (t) just aft of a section, and bending (t·m, hogging positive) at its middle. */
export interface SectionForces {
  shear: number;
  bending: number;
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

/** Sums load less buoyancy from the bow, with the buoyancy trimmed until it balances the load. */
export function hullGirder(
  sections: readonly Section[],
  loads: readonly number[],
  row: number,
  share: number,
): SectionForces[] {
  const { areas, centre, inertia } = waterplane(sections, row);
  const net = sections.map(({ buoyancy }, i) => loads[i] - buoyancy[row - 1] - share * areas[i]);
  const tilt = sum(sections.keys(), (i) => net[i] * sections[i].x) / inertia;
  let shear = 0;
  let bending = 0;
  return sections.map(({ x }, i) => {
    if (i) bending += shear * (sections[i - 1].x - x);
    shear += net[i] - tilt * areas[i] * (x - centre);
    return { shear, bending };
  });
}
