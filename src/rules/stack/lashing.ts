import { massOf, reachOf, VCG_SHARE } from '../../model/box';
import { BOX_WIDTH, LENGTH_METRES } from '../../model/boxType';
import { memoize, radians } from '../../model/math';
import { topOf, type StackContents } from '../../model/stackContents';
import { overlaps, type End, type Layout } from '../../model/slots';
import type { Stacks } from '../../model/stowage';
import type { Cargo, Lashing, Ship, Stack } from '../../model/types';
import { whole } from '../../model/words';
import type { StackRule } from '../rule';
import { GRAVITY, rollAcceleration, rollingAt } from './roll';

// An estimate: a rigid stack at the end of a roll, in a gale, held by rods up to the lashed height. See docs/rules.md.

export { GRAVITY, rollAcceleration };

/** Between the corner castings, athwartships. */
export const CORNER_SPAN = 2.26;
/** kN/m², as in annex 13 of the CSS Code. */
const WIND_PRESSURE = 1;
/** kN that a corner casting and its twistlock may be pulled with. */
export const USUAL_LIFTING = 250;
/** kN that rounding may add to a force. */
export const FORCE_EPSILON = 1e-3;

/** kN of wind on one end frame, for each metre of exposed height. */
export const windPerMetre = (length: Cargo['length']): number => (WIND_PRESSURE * LENGTH_METRES[length]) / 2;

/** In kN, on one end frame at the lashed height. */
export interface Forces {
  racking: number;
  corner: number;
  lifting: number;
}

/** The constants for one stack at one GM. */
export interface LashingModel {
  /** Above the keel. Only a box whose centre is higher counts. */
  lashedAt: number;
  /** Sideways acceleration at height z is `steady + perMetre * z`. */
  steady: number;
  perMetre: number;
  /** What is left of gravity to hold the stack down, at the end of the roll. */
  downward: number;
  limits: Forces;
}

function modelOf(stack: Stack, lashing: Lashing): LashingModel {
  return {
    lashedAt: stack.base + lashing.lashedHeight,
    // Cargo under the centre of roll gets no relief from a quicker roll.
    ...rollAcceleration({ ...lashing, rollCentre: Math.min(lashing.rollCentre, stack.base) }),
    downward: GRAVITY * Math.cos(radians(lashing.rollAngle)),
    limits: { racking: lashing.maxRacking, corner: lashing.maxCorner, lifting: lashing.maxLifting ?? USUAL_LIFTING },
  };
}

/** Undefined in the hold, and on a ship without lashing data. */
export const lashingModel = (ship: Ship, stack: Stack, gm: number | undefined): LashingModel | undefined =>
  ship.lashing && stack.deck ? modelOf(stack, rollingAt(ship, ship.lashing, gm)) : undefined;

/** For each stack, those that can shelter it from port and from starboard: none across a gap as wide as a box. */
export const windbreaksOf = memoize(({ beside, ship: { stacks } }: Layout): (number | undefined)[][] =>
  beside.map((sides, stack) =>
    sides.map((other) =>
      other !== undefined && Math.abs(stacks[other].y - stacks[stack].y) < 2 * BOX_WIDTH ? other : undefined,
    ),
  ),
);

/** The wind comes from either side, so it strikes all that rises above the lower neighbour. */
export function shelterOf({ layout, byStack }: Stacks, stack: number): number {
  const [port, starboard] = windbreaksOf(layout)[stack];
  return port === undefined || starboard === undefined
    ? -Infinity
    : Math.min(topOf(byStack[port]), topOf(byStack[starboard]));
}

/** A frame carries half of each box above the lashed height, and half of the wind on it. */
export function forcesOn(contents: StackContents, model: LashingModel, end: End, shelter: number): Forces {
  const { lashedAt, steady, perMetre, downward } = model;
  let mass = 0;
  let racking = 0;
  let moment = 0;
  for (const { box, slot, z } of contents) {
    const centre = z + VCG_SHARE * box.height;
    if (centre <= lashedAt || !overlaps(slot.end, end)) continue;
    const sideways = (massOf(box) / 2) * (steady + perMetre * centre);
    const top = z + reachOf(box);
    const exposed = Math.max(0, top - Math.max(z, shelter, lashedAt));
    const wind = exposed * windPerMetre(box.length);
    mass += massOf(box);
    racking += sideways + wind;
    moment += sideways * (centre - lashedAt) + wind * (top - exposed / 2 - lashedAt);
  }
  const couple = moment / CORNER_SPAN;
  return { racking, corner: couple + (mass * GRAVITY) / 4, lifting: couple - (mass * downward) / 4 };
}

/** At the design roll, and out of the wind up to the height `shelter`. */
export const frameForces = (
  contents: StackContents,
  stack: Stack,
  lashing: Lashing,
  end: End,
  shelter = Infinity,
): Forces => forcesOn(contents, modelOf(stack, lashing), end, shelter);

const FORCE_NAMES = [
  ['racking', 'racking'],
  ['corner', 'corner load'],
  ['lifting', 'lifting'],
] as const;

/** Each force on the worse of the two frames, with its limit. */
function loadsOn(
  contents: StackContents,
  scene: Stacks,
  gm: number | undefined,
): { name: string; force: number; limit: number }[] {
  const { slot } = contents[0];
  const model = lashingModel(scene.layout.ship, scene.layout.stackOf(slot), gm);
  if (!model) return [];
  const shelter = shelterOf(scene, slot.stack);
  const [fore, aft] = [forcesOn(contents, model, 'fore', shelter), forcesOn(contents, model, 'aft', shelter)];
  return FORCE_NAMES.map(([key, name]) => ({ name, force: Math.max(fore[key], aft[key]), limit: model.limits[key] }));
}

/** The force that comes nearest to its limit, as a share of it; undefined where lashing is not checked. */
export function lashingShare(scene: Stacks, stack: number, gm: number | undefined): number | undefined {
  const contents = scene.byStack[stack];
  const loads = contents.length ? loadsOn(contents, scene, gm) : [];
  return loads.length ? Math.max(...loads.map(({ force, limit }) => force / limit)) : undefined;
}

export const lashing: StackRule = {
  id: 'lashing',
  title: 'Lashing (estimate)',
  severity: 'error',
  check(contents, stack, scene) {
    const { ship } = scene.layout;
    if (!ship.lashing || !stack.deck) return [];
    const guessed = ship.estimated.includes('lashing');
    return loadsOn(contents, scene, scene.condition?.gm)
      .filter(({ force, limit }) => force > limit + FORCE_EPSILON)
      .map(({ name, force, limit }) => ({
        at: contents.at(-1),
        subject: name,
        excess: force - limit,
        ...(guessed && { severity: 'warning' as const }),
        message: () =>
          `Estimated ${name} in roll and wind is ${whole(force)} kN against ${guessed ? 'a typical ' : ''}${whole(limit)} kN`,
      }));
  },
  unchecked({ layout: { ship }, byStack, condition }) {
    if (!ship.stacks.some(({ deck }, stack) => deck && byStack[stack].length)) return [];
    if (!ship.lashing) return ['The profile has no lashing data, so the forces on deck stacks are not checked'];
    return [
      ...(ship.estimated.includes('lashing') ? ["Lashing is checked against typical values, not the ship's own"] : []),
      ...(condition ? [] : ['The GM is unknown, so lashing is checked at the GM that it is designed for']),
    ];
  },
};
