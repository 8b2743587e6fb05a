import { capacityFor, CONSUMABLE_NAMES, CONSUMABLES, type Consumable } from '../../model/consumables';
import { usedOnLeg } from '../../model/schedule';
import { tanksAt } from '../../model/timeline';
import type { Plan } from '../../model/types';

/** What the IS Code leaves in the tanks for its arrival condition. */
const LOW_SHARE = 0.1;

/** What she has tanks for, and the schedule gives no consumption of on the leg to this call. */
export const unscheduled = (plan: Plan, call: number): Consumable[] =>
  CONSUMABLES.filter((kind) => capacityFor(plan.ship, kind) > 0 && usedOnLeg(plan, call, kind) === undefined);

export const namesOf = (kinds: readonly Consumable[]): string =>
  kinds.map((kind) => CONSUMABLE_NAMES[kind]).join(' and ');

/** The arrival to assume where the consumption is unknown. Undefined where that is the arrival as planned. */
export function lowStockAt(plan: Plan, call: number): { tanks: number[]; words: string } | undefined {
  const kinds = unscheduled(plan, call);
  const planned = tanksAt(plan, call, 'arrival');
  const tanks = plan.ship.tanks.map(({ holds, capacity }, tank) =>
    kinds.some((kind) => kind === holds) ? Math.min(planned[tank], LOW_SHARE * capacity) : planned[tank],
  );
  if (tanks.every((filling, tank) => filling === planned[tank])) return undefined;
  return { tanks, words: `${100 * LOW_SHARE}% of her ${namesOf(kinds)}` };
}
