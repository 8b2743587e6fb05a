import { meanBy } from 'es-toolkit';
import { minBy, round, sum } from '../../model/math';
import type { Ship } from '../../model/types';
import type { Centre, ReportedTank } from './report';

/** Of her length. A report whose known tanks lie further off than this, on average, is not understood. */
const MOST_MISFIT = 0.05;

/**
 * Turns a report's centres into the ship's. The tanks that both have show where the report measures from, and which way.
 * Undefined where they do not.
 */
export function centresOn(
  ship: Ship,
  matches: ReadonlyMap<ReportedTank, number>,
): ((centre: Centre) => Centre) | undefined {
  const known = [...matches].flatMap(([{ centre }, tank]) => (centre ? [{ centre, own: ship.tanks[tank] }] : []));
  if (!ship.hydrostatics || !known.length) return undefined;
  const { aftX, foreX } = ship.hydrostatics;
  const axes = [1, -1].flatMap((sign) => [aftX, 0, (aftX + foreX) / 2, foreX].map((origin) => ({ sign, origin })));
  const misfit = ({ sign, origin }: (typeof axes)[number]): number =>
    meanBy(known, ({ centre, own }) => Math.abs(origin + sign * centre.x - own.x));
  const axis = minBy(axes, misfit)!;
  if (misfit(axis) > MOST_MISFIT * (foreX - aftX)) return undefined;
  const starboard = sum(known, ({ centre, own }) => centre.y * own.y) < -1 ? -1 : 1;
  return ({ x, y, z }) => ({ x: round(axis.origin + axis.sign * x, 3), y: round(starboard * y, 3), z });
}
