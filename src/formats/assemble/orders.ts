import { removeBoxes, setDischarge } from '../../model/edits';
import { groupBy } from '../../model/math';
import { dischargePortOf, loadsAt } from '../../model/plan';
import { arrivalAt } from '../../model/timeline';
import type { Box, Plan } from '../../model/types';
import { counted } from '../../model/words';
import { summarise, type Entry } from '../source';
import { identity } from './identity';
import { dischargeCall, podOf } from './rotation';

// What a list asks for other than loads. Each function changes the plan that it is given, and returns its notes.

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

export function workOnBoard(plan: Plan, call: number, orders: readonly Entry[]): string[] {
  const manifest = orders.length ? arrivalAt({ ...plan, boxes: { ...plan.boxes } }, call).manifest() : [];
  const aboard = new Map(manifest.flatMap(({ box, code }) => [[box.number, box] as const, [code, box] as const]));
  const failed = orders.filter((entry) => !carryOut(plan, call, entry, aboard));
  return summarise(failed, 'an order to discharge, restow or redirect, but not on board');
}

export function cancelLoads(plan: Plan, call: number, orders: readonly Entry[]): string[] {
  if (!orders.length) return [];
  const loads = groupBy(loadsAt({ ...plan, boxes: { ...plan.boxes } }, call), (box) =>
    identity(call, box, dischargePortOf(plan, box)),
  );
  const found = orders.map((entry) => loads.get(identity(call, entry.cargo, podOf(entry)))?.pop()?.key);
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
