import { clamp, degrees, round } from '../../model/math';
import type { Angles, Hydrostatics, Section, Windage } from '../../model/types';
import type { Dimensions } from './form';

// What a booklet would say of a generated hull, by rules of thumb.

/** Out of the waves, the hull has this much more to spare. */
const IN_HARBOUR = { shear: 1.2, bending: 1.4, torsion: 1.5 };
/** Drafts as shares of the depth. */
const SUMMER_DRAFT = 0.7;
const LEAST_DRAFT = 0.24;
/** Metres above the deck: the hatch covers, and the lowest opening that cannot be shut. */
const COVERS = 1.8;
const OPENING = 3;

export function strengthLimits({ length, beam, depth }: Dimensions, x: number): Omit<Section, 'x' | 'buoyancy'> {
  const bending = 0.17 * length ** 2 * beam;
  const taper = clamp(2.9 * (1 - Math.abs((2 * x) / length) * 0.98), 0.2, 1);
  const shear = (5 * bending) / length;
  // For each metre of breadth and each box in a cross section of the hold: about twice the least that class asks for.
  const torsion = 6 * beam * (beam / 2.5) * (depth / 2.6);
  const limits = (factor: typeof IN_HARBOUR): Omit<Section, 'x' | 'buoyancy'> => ({
    minShear: -round(factor.shear * shear),
    maxShear: round(factor.shear * shear),
    maxBending: round(factor.bending * bending * taper),
    maxTorsion: round(factor.torsion * torsion),
  });
  return { ...limits({ shear: 1, bending: 1, torsion: 1 }), harbour: limits(IN_HARBOUR) };
}

/** Her side up to the covers, and a deckhouse. */
function windageAt({ length, beam, depth }: Dimensions, draft: number): Windage {
  const top = depth + COVERS;
  const [side, house] = [1.04 * length * (top - draft), 0.08 * length * 0.7 * beam];
  const moment = (side * (top + draft)) / 2 + house * (top + 0.35 * beam);
  return { draft, area: round(side + house), z: round(moment / (side + house), 2), underwaterZ: round(draft / 2, 2) };
}

export function seagoing(form: Dimensions, drafts: readonly number[]): Partial<Hydrostatics> {
  const { length, beam, depth } = form;
  const immersing = (y: number, z: number): Angles => [
    { trim: 0, points: drafts.map((draft) => [draft, round(degrees(Math.atan((z - draft) / y)), 1)]) },
  ];
  return {
    breadth: beam,
    depth,
    summerDraft: round(SUMMER_DRAFT * depth, 2),
    leastDraft: round(LEAST_DRAFT * depth, 2),
    bilgeKeelArea: round(0.24 * length),
    deckEdgeAngles: immersing(beam / 2, depth),
    floodingAngles: immersing(beam / 4, depth + OPENING),
    windage: drafts.map((draft) => windageAt(form, draft)),
  };
}
