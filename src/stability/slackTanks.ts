import { sum } from '../model/math';
import { densityOf, isSlack } from '../model/tanks';
import type { Ship, Tank } from '../model/types';
import type { Condition } from './condition';

/** The slack tanks whose free surface is not in GM, because the ship's profile does not give it. */
export const unknownSurfaces = (ship: Ship, { weights: { fillings, setting } }: Condition): Tank[] =>
  ship.tanks.filter(
    (tank, index) => tank.freeSurface === undefined && isSlack(tank, fillings[index], setting.densities?.[index]),
  );

/** Metres of GM that these tanks would cost if they were square. Only one whose depth is known counts. */
export const likelyLoss = (tanks: readonly Tank[], { displacement }: Condition): number =>
  sum(tanks, (tank) => {
    const depth = 2 * (tank.zFull - tank.zEmpty);
    const area = depth > 0 ? tank.capacity / densityOf(tank) / depth : 0;
    return (densityOf(tank) * area ** 2) / 12 / displacement;
  });

export const namesOf = (tanks: readonly Tank[]): string =>
  tanks
    .slice(0, 3)
    .map(({ name }) => name)
    .join(', ') + (tanks.length > 3 ? ` and ${tanks.length - 3} more` : '');
