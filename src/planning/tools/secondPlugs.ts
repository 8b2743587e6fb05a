import { sum } from '../../model/math';
import type { Plan } from '../../model/types';
import { SHORT_OF_PLUGS } from '../tuning/costs';

/** Whether some leg from this call on has so many reefers that 20s must share the cells with two plugs. */
export function needsSecondPlugs(plan: Plan, call: number): boolean {
  const plugCells = sum(plan.ship.stacks, ({ cells }) => cells.filter(({ plugs }) => plugs).length);
  const reefers = Object.values(plan.boxes).filter(({ reefer }) => reefer);
  const aboardOn = (leg: number): number =>
    reefers.filter(({ load, discharge }) => (load ?? 0) <= leg && leg < discharge).length;
  return plan.calls.some((_, leg) => leg >= call && aboardOn(leg) > SHORT_OF_PLUGS * plugCells);
}
