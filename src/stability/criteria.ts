import { radians, range } from '../model/math';
import type { Ship } from '../model/types';
import type { Condition } from './condition';
import { angleIn, gzCurve, leverCriteria, shortfallOf, type Criterion } from './gz';
import { byDegree } from './spline';
import { weatherCriteria, weatherOf } from './weather';

/** Each is empty where the ship lacks its tables. */
export interface Criteria {
  isCode: Criterion[];
  weather: Criterion[];
}

const SINES = range(181).map((angle) => Math.sin(radians(angle)));
/** Fine enough that the ballast search can take slopes from the answer. */
const GM_PRECISION = 1e-7;

/** The criteria as they would be with her centre of gravity moved up or down to give another GM. */
function criteriaByGm(ship: Ship, condition: Condition): ((gm: number) => Criteria) | undefined {
  const hull = ship.hydrostatics!;
  const curve = gzCurve(hull, condition);
  if (!curve) return undefined;
  const actual = byDegree(curve);
  const flooding = hull.floodingAngles && angleIn(hull.floodingAngles, condition);
  const weather = weatherOf(ship, condition);
  return (gm) => {
    const gain = gm - condition.gm;
    const levers = actual.map((lever, angle) => lever + gain * SINES[angle]);
    return {
      isCode: leverCriteria(levers, gm, flooding),
      weather: weather ? weatherCriteria(levers, weather, weather.rollAt(gm, condition.kg - gain), flooding) : [],
    };
  };
}

export const criteriaOf = (ship: Ship, condition: Condition): Criteria =>
  criteriaByGm(ship, condition)?.(condition.gm) ?? { isCode: [], weather: [] };

/**
 * The least GM, from `floor` up, at which she meets the IS Code and the weather criterion with this draft, list and deck
 * cargo. It is `floor` where the criteria are unknown, or where no GM would meet them.
 */
export function leastGm(ship: Ship, condition: Condition, floor = 0): number {
  const criteriaAt = criteriaByGm(ship, condition);
  if (!criteriaAt) return floor;
  const passes = (gm: number): boolean => {
    const { isCode, weather } = criteriaAt(gm);
    return !isCode.some(shortfallOf) && !weather.some(shortfallOf);
  };
  if (passes(floor)) return floor;
  let [low, high] = [floor, floor + 0.25];
  for (; !passes(high); [low, high] = [high, 2 * high - floor]) if (!(high < condition.km)) return floor;
  while (high - low > GM_PRECISION) {
    const middle = (low + high) / 2;
    if (passes(middle)) high = middle;
    else low = middle;
  }
  return high;
}
