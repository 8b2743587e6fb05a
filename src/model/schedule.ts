import { CONSUMABLES, type Consumable } from './consumables';
import type { Plan } from './types';
import { fixed } from './words';

// A leg goes by the call that it leads to, so the first call has none.

const MS_PER_HOUR = 3_600_000;

/** Times are read as UTC, so that neither the machine's zone nor its summer time changes a passage. */
export const hoursBetween = (from: string, to: string): number =>
  (Date.parse(`${to.replace(/Z$/, '')}Z`) - Date.parse(`${from.replace(/Z$/, '')}Z`)) / MS_PER_HOUR;

/** From distance and speed, or else from the last ETD and this ETA. */
export function hoursAtSea({ calls }: Plan, call: number): number | undefined {
  if (call === 0) return undefined;
  const [{ etd }, { eta, leg }] = [calls[call - 1], calls[call]];
  if (leg?.distance && leg.speed) return leg.distance / leg.speed;
  const hours = etd && eta ? hoursBetween(etd, eta) : 0;
  return hours > 0 ? hours : undefined;
}

/** Tonnes: the leg's own figure, or else the daily one for its time at sea. Undefined where the schedule does not say. */
export function usedOnLeg(plan: Plan, call: number, kind: Consumable): number | undefined {
  if (call === 0) return 0;
  const [given, daily] = [plan.calls[call].leg?.[kind], plan.dailyUse?.[kind]];
  if (given !== undefined || daily === undefined) return given;
  const hours = hoursAtSea(plan, call);
  return hours === undefined ? undefined : (daily * hours) / 24;
}

/** Whether any leg uses fuel or water, or any call takes them. */
export const movesConsumables = (plan: Plan): boolean =>
  plan.calls.some(({ bunkers }, call) => CONSUMABLES.some((kind) => bunkers?.[kind] || usedOnLeg(plan, call, kind)));

/** A schedule is made in whole hours. */
const SLACK_HOURS = 1;

/** Where the times contradict each other, or the speed. */
export const timeConflicts = ({ calls }: Plan): string[] =>
  calls.flatMap(({ port, eta, etd, leg }, call) => {
    const left = calls[call - 1]?.etd;
    const allowed = left && eta ? hoursBetween(left, eta) : Infinity;
    const needed = leg?.distance && leg.speed ? leg.distance / leg.speed : 0;
    return [
      ...(allowed <= 0 ? [`The ETA at ${port} is not after the ETD from ${calls[call - 1].port}.`] : []),
      ...(allowed > 0 && needed > allowed + SLACK_HOURS
        ? [
            `The ETA at ${port} needs ${fixed(leg!.distance! / allowed, 1)} kn, and the leg has ${fixed(leg!.speed!, 1)}.`,
          ]
        : []),
      ...(eta && etd && hoursBetween(eta, etd) < 0 ? [`The ETD from ${port} is before the ETA there.`] : []),
    ];
  });
