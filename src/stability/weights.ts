import { massOf, VCG_SHARE } from '../model/box';
import { maxOf, memoize, minBy, range, sum } from '../model/math';
import { topOf, type StackContents } from '../model/stackContents';
import { AT_SEA, type Setting } from '../model/setting';
import { layoutOf, parseSlot } from '../model/slots';
import type { Stowage, Stray } from '../model/stowage';
import { liquidIn } from '../model/tanks';
import type { PointWeight, Ship, Tank } from '../model/types';
import { bayBearings, bearingOf, stackPlaces, tankBearings, type Bearing } from './bearing';

export { PRESSED } from '../model/tanks';
export { stackPlaces, tankSpreads } from './bearing';

/** Everything on board, summed: tonnes and their moments about the origin. */
export interface Weights {
  mass: number;
  mx: number;
  my: number;
  mz: number;
  freeSurface: number;
  /** Tonnes in each strength section. */
  sections: number[];
  /** Tonnes in each slice of the girder. */
  slices: number[];
  /** The moment to starboard of each slice, or without a girder of each section. */
  twists: number[];
  /** The highest cargo in each of the ship's bays. */
  tops: number[];
  setting: Setting;
  /** Tonnes in each tank; empty for dry weights. */
  fillings: readonly number[];
}

function add(total: Weights, { weight, x, y, z }: PointWeight, { sections, slices }: Bearing): void {
  total.mass += weight;
  total.mx += weight * x;
  total.my += weight * y;
  total.mz += weight * z;
  for (const { section, share } of sections) total.sections[section] += weight * share;
  for (const { section, share } of slices) total.slices[section] += weight * share;
  for (const { section, share } of slices.length ? slices : sections) total.twists[section] += weight * share * y;
}

export const addWeight = (ship: Ship, total: Weights, point: PointWeight): void =>
  add(total, point, bearingOf(ship, point));

export const copyWeights = (weights: Weights): Weights => ({
  ...weights,
  sections: [...weights.sections],
  slices: [...weights.slices],
  twists: [...weights.twists],
  tops: [...weights.tops],
});

const lightship = memoize((ship: Ship): Weights => {
  const hull = ship.hydrostatics;
  const zeros = (list: readonly unknown[] = []): number[] => list.map(() => 0);
  const total = {
    mass: 0,
    mx: 0,
    my: 0,
    mz: 0,
    freeSurface: 0,
    sections: zeros(hull?.sections),
    slices: zeros(hull?.girder?.stations),
    twists: zeros(hull?.girder?.stations ?? hull?.sections),
    tops: zeros(ship.bays),
    setting: AT_SEA,
    fillings: [],
  };
  for (const point of hull?.lightship ?? []) addWeight(ship, total, point);
  return total;
});

/** Adds the boxes of one stack to a total, or with a sign of -1 takes them out. */
export function addContents(ship: Ship, total: Weights, contents: StackContents, sign = 1): void {
  const layout = layoutOf(ship);
  const places = stackPlaces(ship);
  const bearings = bayBearings(ship);
  for (const { box, slot, z } of contents) {
    const weight = sign * massOf(box);
    const point = { weight, x: layout.xOf(slot), y: ship.stacks[slot.stack].y, z: z + VCG_SHARE * box.height };
    add(total, point, bearings[places[slot.stack].bay][slot.end]);
  }
}

/** A box in no known slot still weighs: it is taken at the nearest bay, on the centre line, at the top of the hull. */
function strayWeight(ship: Ship, { box, code }: Stray): PointWeight {
  const bay = minBy(ship.bays, ({ number }) => Math.abs(number - (parseSlot(code)?.bay ?? 0)));
  return { weight: massOf(box), x: bay?.x ?? 0, y: 0, z: maxOf(ship.stacks, (stack) => stack.base, 0) };
}

/** The light ship and her cargo, with empty tanks. */
export const dryWeights = memoize((stowage: Stowage): Weights => {
  const { ship } = stowage;
  const total = copyWeights(lightship(ship));
  const places = stackPlaces(ship);
  stowage.byStack.forEach((contents, stack) => {
    addContents(ship, total, contents);
    total.tops[places[stack].bay] = Math.max(total.tops[places[stack].bay], topOf(contents));
  });
  for (const stray of stowage.strays) addWeight(ship, total, strayWeight(ship, stray));
  return total;
});

/** The light ship, her cargo and the other weights, with empty tanks. */
export function dryWeightsIn(setting: Setting, stowage: Stowage): Weights {
  const total = { ...copyWeights(dryWeights(stowage)), setting };
  for (const weight of setting.otherWeights) addWeight(stowage.ship, total, weight);
  return total;
}

export const tankVcg = (tank: Tank, filling: number, density?: number | null): number =>
  liquidIn(tank, filling, density).z;

export const freeSurfaceOf = (tank: Tank, filling: number, density?: number | null): number =>
  liquidIn(tank, filling, density).freeSurface;

export function withTanks(ship: Ship, dry: Weights, fillings: readonly number[]): Weights {
  const total = copyWeights(dry);
  total.fillings = fillings;
  const bearings = tankBearings(ship);
  ship.tanks.forEach((tank, index) => {
    if (!fillings[index]) return;
    const liquid = liquidIn(tank, fillings[index], dry.setting.densities?.[index]);
    add(total, liquid, bearings[index]);
    total.freeSurface += liquid.freeSurface;
  });
  return total;
}

export const emptied = (ship: Ship, tanks: readonly number[]): number[] =>
  tanks.map((filling, index) => (ship.tanks[index].holds === 'ballast' ? 0 : filling));

export const ballastIn = (ship: Ship, fillings: readonly number[]): number =>
  sum(range(ship.tanks.length), (index) => (ship.tanks[index].holds === 'ballast' ? fillings[index] : 0));

/** For each tank, the index of its mirror image, or its own where it has none. */
export const twinsOf = memoize((ship: Ship): number[] => {
  const twins = range(ship.tanks.length);
  ship.tanks.forEach((tank, index) => {
    if (twins[index] !== index || Math.abs(tank.y) < 0.5) return;
    const twin = ship.tanks.findIndex(
      (other, at) =>
        twins[at] === at &&
        other.holds === tank.holds &&
        Math.abs(other.x - tank.x) < 1.5 &&
        Math.abs(other.y + tank.y) < 0.5,
    );
    if (twin >= 0) [twins[index], twins[twin]] = [twin, index];
  });
  return twins;
});
