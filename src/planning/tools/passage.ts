import { settingAt, type Setting } from '../../model/setting';
import { tanksAt } from '../../model/timeline';
import type { Plan } from '../../model/types';
import { limitsAt, type CallLimits } from '../../stability/bounds';

/** One end of a passage, all but its cargo and ballast. */
export interface PassageEnd {
  setting: Setting;
  limits: CallLimits;
  /** Fuel and stores are taken from these fillings. */
  tanks: readonly number[];
}

/** How she reaches the next call, unless there is none or nothing differs from the departure. */
export function arrivalAfter(plan: Plan, call: number): PassageEnd | undefined {
  if (call + 1 >= plan.calls.length) return undefined;
  const [departure, arrival] = (['departure', 'arrival'] as const).map((phase, later) => ({
    setting: settingAt(plan, call + later, phase),
    limits: limitsAt(plan, call + later),
    tanks: tanksAt(plan, call + later, phase),
  }));
  return JSON.stringify(arrival) === JSON.stringify(departure) ? undefined : arrival;
}
