import { LENGTH_METRES } from '../model/boxType';
import type { Bay, Bridge, Ship } from '../model/types';
import { waterlineAt, type Condition } from './condition';

type Attitude = Pick<Condition, 'draftAft' | 'trim'>;

/** SOLAS V/22: the most sea that may be hidden ahead of the bow. */
export const maxBlindLength = (bridge: Bridge): number => Math.min(2 * bridge.lengthOverall, 500);

/** Height above the keel, at x, of the line from the eye to the furthest water that may be hidden. */
export function sightLineAt(ship: Ship, attitude: Attitude, x: number): number {
  const { bridge, hydrostatics } = ship;
  if (!bridge || !hydrostatics || x <= bridge.x) return Infinity;
  const farX = bridge.bowX + maxBlindLength(bridge);
  const farZ = waterlineAt(hydrostatics, attitude, farX);
  return bridge.eye + ((farZ - bridge.eye) * (x - bridge.x)) / (farX - bridge.x);
}

/** How high cargo may stand in a bay. Its forward edge is what hides the sea. */
export const sightCeiling = (ship: Ship, attitude: Attitude, bay: Bay): number =>
  ship.bridge && bay.x > ship.bridge.x ? sightLineAt(ship, attitude, bay.x + LENGTH_METRES[40] / 2) : Infinity;
