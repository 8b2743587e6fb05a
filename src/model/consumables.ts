import { sum } from './math';
import { capacityOf } from './tanks';
import type { Plan, Ship, Tank } from './types';

// Fuel and fresh water. All tanks of a kind are drawn on and filled together, which errs towards more free surface.

export const CONSUMABLES = ['fuel', 'water'] as const;
export type Consumable = (typeof CONSUMABLES)[number];
export const CONSUMABLE_NAMES: Record<Consumable, string> = { fuel: 'fuel', water: 'fresh water' };

/** How full a tank other than ballast is taken to be until somebody says. */
export const ASSUMED_SHARE = 0.6;

export const assumedFilling = ({ holds, capacity }: Tank): number =>
  holds === 'ballast' || holds === 'unknown' ? 0 : Math.round(ASSUMED_SHARE * capacity);

export const capacityFor = (ship: Ship, kind: Consumable, densities?: Plan['densities']): number =>
  sum(ship.tanks.entries(), ([index, tank]) => (tank.holds === kind ? capacityOf(tank, densities?.[index]) : 0));

export const stockOf = (ship: Ship, fillings: readonly number[], kind: Consumable): number =>
  sum(ship.tanks.keys(), (tank) => (ship.tanks[tank].holds === kind ? fillings[tank] : 0));

/** Each tank gives in proportion to what it holds, until all are dry. Negative tonnes undo a use. */
export function afterUse(ship: Ship, fillings: number[], kind: Consumable, tonnes: number): number[] {
  const stock = tonnes && stockOf(ship, fillings, kind);
  if (!stock) return fillings;
  const left = Math.max(0, 1 - tonnes / stock);
  return fillings.map((filling, tank) => (ship.tanks[tank].holds === kind ? filling * left : filling));
}

/** Each tank takes in proportion to its room, until all are full. */
export function afterBunkering(
  { ship, densities }: Plan,
  fillings: number[],
  kind: Consumable,
  tonnes: number,
): number[] {
  const room = tonnes && capacityFor(ship, kind, densities) - stockOf(ship, fillings, kind);
  if (room <= 0) return fillings;
  return fillings.map((filling, tank) => {
    const capacity = capacityOf(ship.tanks[tank], densities?.[tank]);
    return ship.tanks[tank].holds === kind
      ? Math.min(capacity, filling + ((capacity - filling) * tonnes) / room)
      : filling;
  });
}
