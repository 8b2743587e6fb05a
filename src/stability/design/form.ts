import { clamp } from '../../model/math';

export interface Dimensions {
  /** Between perpendiculars, which lie half of this to either side of x = 0. */
  length: number;
  beam: number;
  depth: number;
}

export interface HullForm extends Dimensions {
  halfBreadth: (x: number, z: number) => number;
}

const DESIGN_DRAFT_SHARE = 0.56;
const ENTRANCE_FROM = 0.08;
const RUN_FROM = 0.18;

/** A container ship's hull: a short parallel body, fine ends low down, a flared bow and a wide transom. */
export function containerHull(dimensions: Dimensions): HullForm {
  const { length, beam, depth } = dimensions;
  const bilge = 0.1 * beam;
  return {
    ...dimensions,
    halfBreadth(x, z) {
      const along = (2 * x) / length;
      const height = z / (DESIGN_DRAFT_SHARE * depth);
      const toEnd = along > 0 ? (along - ENTRANCE_FROM) / (1 - ENTRANCE_FROM) : (-along - RUN_FROM) / (1 - RUN_FROM);
      const fullness = along > 0 ? 1.2 + 1.1 * height ** 2.4 : 0.8 + 9 * height ** 4;
      const inBilge = z < bilge ? bilge - Math.sqrt(bilge ** 2 - (bilge - z) ** 2) : 0;
      return (beam / 2 - inBilge) * (1 - clamp(toEnd, 0, 1) ** fullness);
    },
  };
}
