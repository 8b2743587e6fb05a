import { massOf, VCG_SHARE } from '../model/box';
import { maxOf, memoize, minBy, range, sum } from '../model/math';
import { topOf, type StackContents } from '../model/stackContents';
import { AT_SEA, type Setting } from '../model/setting';
import { layoutOf, parseSlot } from '../model/slots';
import type { Stowage, Stray } from '../model/stowage';
import type { PointWeight, Ship, Tank } from '../model/types';

/** Everything on board, summed: tonnes and their moments about the origin. */
export interface Weights {
  mass: number;
  mx: number;
  my: number;
  mz: number;
  freeSurface: number;
  /** Tonnes in each strength section. */
  sections: number[];
  /** The highest cargo in each of the ship's bays. */
  tops: number[];
  setting: Setting;
}

/** A tank is slack, and has a free surface, until it is this full. */
export const PRESSED = 0.98;

export function sectionAt(ship: Ship, x: number): number {
  const sections = ship.hydrostatics?.sections ?? [];
  return minBy(range(sections.length), (index) => Math.abs(sections[index].x - x)) ?? 0;
}

/** For each stack, its strength section and the index of its bay. */
export const stackPlaces = memoize((ship: Ship) => {
  const places = new Map(ship.bays.map((bay, index) => [bay, { bay: index, section: sectionAt(ship, bay.x) }]));
  return layoutOf(ship).bayOf.map((bay) => places.get(bay)!);
});

/** For each tank, the share of its contents that each section carries. */
export const tankSpreads = memoize((ship: Ship) =>
  ship.tanks.map((tank) => {
    const spread = tank.spread ?? [{ section: sectionAt(ship, tank.x), share: 1 }];
    const total = sum(spread, ({ share }) => share);
    return spread.map(({ section, share }) => ({ section, share: share / total }));
  }),
);

function add(total: Weights, { weight, x, y, z }: PointWeight): void {
  total.mass += weight;
  total.mx += weight * x;
  total.my += weight * y;
  total.mz += weight * z;
}

function addPoint(ship: Ship, total: Weights, point: PointWeight): void {
  add(total, point);
  if (total.sections.length) total.sections[sectionAt(ship, point.x)] += point.weight;
}

export const copyWeights = (weights: Weights): Weights => ({
  ...weights,
  sections: [...weights.sections],
  tops: [...weights.tops],
});

const lightship = memoize((ship: Ship): Weights => {
  const sections = (ship.hydrostatics?.sections ?? []).map(() => 0);
  const total = {
    mass: 0,
    mx: 0,
    my: 0,
    mz: 0,
    freeSurface: 0,
    sections,
    tops: ship.bays.map(() => 0),
    setting: AT_SEA,
  };
  for (const point of ship.hydrostatics?.lightship ?? []) addPoint(ship, total, point);
  return total;
});

/** Adds the boxes of one stack to a total, or with a sign of -1 takes them out. */
export function addContents(ship: Ship, total: Weights, contents: StackContents, sign = 1): void {
  const layout = layoutOf(ship);
  const places = stackPlaces(ship);
  for (const { box, slot, z } of contents) {
    const weight = sign * massOf(box);
    add(total, { weight, x: layout.xOf(slot), y: ship.stacks[slot.stack].y, z: z + VCG_SHARE * box.height });
    if (total.sections.length) total.sections[places[slot.stack].section] += weight;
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
  for (const stray of stowage.strays) addPoint(ship, total, strayWeight(ship, stray));
  return total;
});

/** The light ship, her cargo and the other weights, with empty tanks. */
export function dryWeightsIn(setting: Setting, stowage: Stowage): Weights {
  const total = { ...copyWeights(dryWeights(stowage)), setting };
  for (const weight of setting.otherWeights) addPoint(stowage.ship, total, weight);
  return total;
}

export const tankVcg = (tank: Tank, filling: number): number =>
  tank.zEmpty + ((tank.zFull - tank.zEmpty) * filling) / tank.capacity;

export const freeSurfaceOf = (tank: Tank, filling: number): number =>
  filling > 0 && filling < PRESSED * tank.capacity ? (tank.freeSurface ?? 0) : 0;

export function withTanks(ship: Ship, dry: Weights, fillings: readonly number[]): Weights {
  const total = copyWeights(dry);
  const spreads = tankSpreads(ship);
  ship.tanks.forEach((tank, index) => {
    const weight = fillings[index];
    add(total, { weight, x: tank.x, y: tank.y, z: tankVcg(tank, weight) });
    total.freeSurface += freeSurfaceOf(tank, weight);
    if (total.sections.length)
      for (const { section, share } of spreads[index]) total.sections[section] += weight * share;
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
