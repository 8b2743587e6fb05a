import type { Change } from '../../model/stowage';
import { arrivalAt, departureAt } from '../../model/timeline';
import type { Plan } from '../../model/types';
import { restowsBetween } from '../../rules/restows';

/** How many more boxes are lifted at a call for a move of cargo that is on board already. Moving its own loads is free. */
export function restowsAdded(plan: Plan, call: number, changes: readonly Change[]): number {
  if (changes.every(({ box }) => box.load === call)) return 0;
  const [arrival, departure] = [arrivalAt(plan, call), departureAt(plan, call)];
  return restowsBetween(arrival, departure.with(changes)).length - restowsBetween(arrival, departure).length;
}
