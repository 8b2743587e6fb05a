import { clamp, range, round } from '../../model/math';
import type { Ship } from '../../model/types';
import { fixed } from '../../model/words';
import type { Dimensions } from './form';
import { BAY_PITCH, designShip } from './ship';

export interface MainDimensions extends Dimensions {
  deckTiers: number;
  /** Hatch covers across a bay. */
  covers: number;
}

/** Where the rules of thumb behind a typical hull hold. */
export const DIMENSION_RANGES: Record<keyof MainDimensions, [min: number, max: number]> = {
  length: [90, 400],
  beam: [15, 62],
  depth: [8, 35],
  deckTiers: [3, 14],
  covers: [1, 5],
};
const PROPORTIONS = [
  { of: 'length', to: 'beam', min: 4.5, max: 9.5 },
  { of: 'beam', to: 'depth', min: 1.4, max: 2.5 },
] as const;
/** A wider ship has her bridge forward, apart from the engine room. */
const TWO_ISLAND_BEAM = 48;

/** Why no typical container ship has these dimensions, if none has. */
export function dimensionsProblem(dimensions: MainDimensions): string | undefined {
  for (const { of, to, min, max } of PROPORTIONS) {
    const ratio = dimensions[of] / dimensions[to];
    if (!(ratio >= min && ratio <= max))
      return `Her ${of} is ${fixed(ratio, 2)} times her ${to}. A typical hull needs ${min} to ${max} times.`;
  }
  return undefined;
}

/** A typical ship of these dimensions. All of her is marked as an estimate. */
export function shipFromDimensions(name: string, dimensions: MainDimensions): Ship {
  const { length, beam, deckTiers } = dimensions;
  const bays = (0.87 * length) / BAY_PITCH;
  const baysBeforeEngine = Math.floor((length < 200 ? 0.9 : 0.8) * bays);
  const ship = designShip({
    ...dimensions,
    name,
    lashedTiers: clamp(deckTiers - 4, 2, 9),
    baysBeforeEngine,
    baysBeforeBridge: beam < TWO_ISLAND_BEAM ? baysBeforeEngine : Math.round(0.36 * bays),
  });
  return { ...ship, estimated: ['design', 'geometry', 'hatches', 'hydrostatics', 'lashing'] };
}

/** So many 40 ft bays at a usual pitch, with no cells yet. */
export const emptyShip = (name: string, bays: number): Ship => ({
  name,
  estimated: ['geometry'],
  weightOrder: {},
  bays: range(bays).map((index) => ({
    number: 4 * index + 2,
    x: round(((bays - 1) / 2 - index) * BAY_PITCH, 2),
    endOffset: 3.07,
  })),
  stacks: [],
  tanks: [],
});
