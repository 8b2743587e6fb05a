import { removeBoxes, setDischarge } from '../../model/edits';
import { groupBy } from '../../model/math';
import { dischargePortOf, loadPortOf } from '../../model/plan';
import { arrivalAt } from '../../model/timeline';
import type { Box, Plan } from '../../model/types';
import { counted } from '../../model/words';
import { summarise, type Entry } from '../source';
import { identity } from './identity';
import { dischargeCall, podOf } from './rotation';

// What a list asks for other than loads. Each function changes the plan that it is given, and returns its notes.

/** Derived stows are cached by the identity of a plan's parts, so a plan that is being changed needs new ones. */
export const unshared = (plan: Plan): Plan => ({
  ...plan,
  boxes: { ...plan.boxes },
  arrival: { ...plan.arrival, stow: { ...plan.arrival.stow } },
  calls: plan.calls.map((call) => ({ ...call, moves: { ...call.moves } })),
});

/** False if no such box is on board. */
function carryOut(plan: Plan, call: number, entry: Entry, aboard: ReadonlyMap<string | undefined, Box>): boolean {
  const box =
    (entry.cargo.number && aboard.get(entry.cargo.number)) ||
    (entry.action !== 'restow' && entry.position && aboard.get(entry.position));
  if (!box) return false;
  if (entry.action === 'discharge') setDischarge(plan, box.key, call);
  else if (entry.action === 'redirect') setDischarge(plan, box.key, dischargeCall(plan, call - 1, podOf(entry)));
  else if (entry.position && plan.boxes[box.key].discharge > call) plan.calls[call].moves[box.key] = entry.position;
  return true;
}

/** `call` is -1 where the rotation lacks the port of the orders. */
export function workOnBoard(plan: Plan, call: number, orders: readonly Entry[]): string[] {
  if (call < 0) return summarise(orders, 'an order for a port that is not in the rotation, which is not carried out');
  const manifest = orders.length ? arrivalAt(unshared(plan), call).manifest() : [];
  const aboard = new Map(manifest.flatMap(({ box, code }) => [[box.number, box] as const, [code, box] as const]));
  const failed = orders.filter((entry) => !carryOut(plan, call, entry, aboard));
  return summarise(failed, 'an order to discharge, restow or redirect, but not on board');
}

/** A discharge list says where its boxes leave, be that before or after the port that the plan has for them. */
export function dischargeListed(plan: Plan, orders: readonly Entry[], portOf: (entry: Entry) => string): string[] {
  const byNumber = groupBy(Object.values(plan.boxes), ({ number }) => number);
  const [moved, absent]: Entry[][] = [[], []];
  for (const entry of orders) {
    const port = portOf(entry);
    const last = plan.calls.findLastIndex((call) => call.port === port);
    const trips = (entry.cargo.number ? (byNumber.get(entry.cargo.number) ?? []) : []).filter(
      ({ load }) => last < 0 || (load ?? -1) < last,
    );
    const box = trips.find((trip) => dischargePortOf(plan, trip) === port) ?? trips.at(-1);
    if (!box) absent.push(entry);
    else if (dischargePortOf(plan, box) !== port) {
      setDischarge(plan, box.key, dischargeCall(plan, box.load ?? (plan.calls[0].received && last ? 0 : -1), port));
      moved.push(entry);
    }
  }
  return [
    ...summarise(moved, 'another discharge port than the plan had, which now holds'),
    ...summarise(absent, 'an order to discharge, but not on board'),
  ];
}

export function cancelLoads(plan: Plan, orders: readonly Entry[], portOf: (entry: Entry) => string): string[] {
  if (!orders.length) return [];
  const loads = groupBy(
    Object.values(plan.boxes).filter(({ load }) => load !== null),
    (box) => loadPortOf(plan, box) + identity(null, box, dischargePortOf(plan, box)),
  );
  const found = orders.map((entry) => loads.get(portOf(entry) + identity(null, entry.cargo, podOf(entry)))?.pop()?.key);
  const keys = found.filter((key) => key !== undefined);
  removeBoxes(plan, keys);
  return [
    ...(keys.length ? [`${counted(keys.length, 'load')} cancelled`] : []),
    ...summarise(
      orders.filter((_, index) => found[index] === undefined),
      'an order to cancel, but not on the load list',
    ),
  ];
}
