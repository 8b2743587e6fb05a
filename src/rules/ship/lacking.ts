import type { Hydrostatics, Ship } from '../../model/types';
import type { Condition } from '../../stability/condition';
import type { ShipRule } from '../rule';

/** What a rule lacks or assumes for a ship that has hydrostatics: a sentence each, or false where all is well. */
export type Lacks = (hull: Hydrostatics, condition: Condition, ship: Ship) => (string | false)[];

export const lacking =
  (lacks?: Lacks): ShipRule['unchecked'] =>
  ({ layout: { ship }, condition }) =>
    ship.hydrostatics && condition
      ? (lacks?.(ship.hydrostatics, condition, ship) ?? []).filter((why) => why !== false)
      : ['The ship has no hydrostatics'];
