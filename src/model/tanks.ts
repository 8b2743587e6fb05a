import { between, inside, readAt } from './between';
import { SEA_WATER } from './setting';
import type { PointWeight, Sounding, Tank } from './types';

/** What is unknown counts as the heaviest, so that no true filling overflows its tank. */
const TYPICAL_DENSITY: Record<Tank['holds'], number> = {
  ballast: SEA_WATER,
  fuel: 0.95,
  water: 1,
  stores: 1,
  unknown: SEA_WATER,
};

export const densityOf = ({ density, holds }: Pick<Tank, 'density' | 'holds'>): number =>
  density ?? TYPICAL_DENSITY[holds];

/** Tonnes, of a liquid that may differ from the tank's own. */
export const capacityOf = (tank: Tank, density?: number | null): number =>
  density ? (tank.capacity * density) / densityOf(tank) : tank.capacity;

/** A tank is slack, and has a free surface, until it is this full. */
export const PRESSED = 0.98;

export const isSlack = (tank: Tank, filling: number, density?: number | null): boolean =>
  filling > 0 && filling < PRESSED * capacityOf(tank, density);

/** A tank's contents, with their free-surface moment. `density` is for a liquid that differs from the tank's own. */
export function liquidIn(tank: Tank, weight: number, density?: number | null): PointWeight & { freeSurface: number } {
  const { soundings, x, y, zEmpty, zFull, freeSurface = 0 } = tank;
  const slack = isSlack(tank, weight, density);
  const actual = density ?? densityOf(tank);
  const greatest = slack ? freeSurface * (actual / densityOf(tank)) : 0;
  if (!soundings || !weight)
    return { weight, x, y, z: zEmpty + ((zFull - zEmpty) * weight) / capacityOf(tank, density), freeSurface: greatest };
  const level = inside(between(soundings, weight / actual, ({ volume }) => volume));
  const read = (column: keyof Sounding): number => readAt(soundings, level, (row) => row[column]!);
  const measured = slack && soundings[0].inertia !== undefined;
  return {
    weight,
    x: read('x'),
    y: read('y'),
    z: read('z'),
    freeSurface: measured ? actual * read('inertia') : greatest,
  };
}
