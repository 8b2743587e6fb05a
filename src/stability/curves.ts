import type { Curve } from '../model/findings';
import type { Ship } from '../model/types';
import type { Condition } from './condition';
import { gzCurve } from './gz';
import { byDegree } from './spline';
import { allowedAt, stationsOf, type Force } from './strength';
import { GUST, weatherOf } from './weather';

const TITLES: [Force, string][] = [
  ['shear', 'Shear, t'],
  ['bending', 'Bending, t·m (hogging up)'],
  ['torsion', 'Torsion, t·m'],
];

function strengthCurves(ship: Ship, { strength }: Condition, inHarbour: boolean): Curve[] {
  const stations = stationsOf(ship.hydrostatics!);
  const along = (value: (index: number) => number): Curve['points'] => stations.map(({ x }, i) => [x, value(i)]);
  return (stations.length ? TITLES : []).map(([force, title]) => {
    const limits = [0, 1]
      .map((side) => along((i) => allowedAt(stations[i], force, inHarbour)[side]))
      .filter((line) => line.every(([, limit]) => Number.isFinite(limit)));
    return {
      title: limits.length ? title : `${title} (no limit known)`,
      xLabel: 'stern to bow',
      points: along((i) => strength[i][force]),
      limits,
    };
  });
}

function leverCurves(ship: Ship, condition: Condition): Curve[] {
  const gz = gzCurve(ship.hydrostatics!, condition);
  if (!gz) return [];
  const points = byDegree(gz).map((lever, angle): [number, number] => [angle, lever]);
  const last = points.length - 1;
  const wind = weatherOf(ship, condition)?.lever;
  const limits = (wind ? [wind, GUST * wind] : []).map((lever) =>
    [0, last].map((angle): [number, number] => [angle, lever]),
  );
  return [{ title: wind ? 'GZ, m, with wind and gust' : 'GZ, m', xLabel: `heel, 0° to ${last}°`, points, limits }];
}

/** Shear, bending and torsion with their limits, and GZ with the levers of the wind: those that her tables give. */
export const curvesIn = (ship: Ship, condition: Condition, inHarbour = false): Curve[] => [
  ...strengthCurves(ship, condition, inHarbour),
  ...leverCurves(ship, condition),
];
