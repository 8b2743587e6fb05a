import { keyMaker, unitsOf } from '../../model/box';
import { insertCall, removeBoxes, setDischarge } from '../../model/edits';
import { groupBy } from '../../model/math';
import { newCall } from '../../model/plan';
import { arrivalAt } from '../../model/timeline';
import type { Box, Cargo, Plan } from '../../model/types';
import { counted } from '../../model/words';
import { FileError } from '../fileError';
import { summarise, type CargoList, type Entry } from '../source';
import { bundled } from './bundles';
import { loadPortOrder, podOf } from './rotation';

const MAX_CALLS = 200;

/** The first call at a port after another call. If the rotation has none, it gets one at its end. */
export function dischargeCall(plan: Plan, after: number, port: string): number {
  const call = plan.calls.findIndex((other, index) => index > after && other.port === port);
  if (call < 0 && plan.calls.length >= MAX_CALLS)
    throw new FileError(`the cargo names more than ${MAX_CALLS} ports; is the right column the discharge port?`);
  return call >= 0 ? call : plan.calls.push(newCall(port)) - 1;
}

export function blockLostSlots(plan: Plan, { lostSlots = [] }: CargoList): void {
  const covered = Object.values(plan.boxes)
    .filter((box) => box.breakBulk ?? box.bundle)
    .flatMap((box) =>
      unitsOf(box).flatMap(({ breakBulk }) => breakBulk?.slots.map((slot) => ({ slot, by: box.key })) ?? []),
    );
  const used = new Set(
    covered.length
      ? [plan.arrival.stow, ...plan.calls.map(({ moves }) => moves)].flatMap((positions) => Object.values(positions))
      : [],
  );
  const known = new Set(plan.blocked.map(({ slot }) => slot));
  for (const { slot, by } of [...lostSlots, ...covered.filter((lost) => !used.has(lost.slot))]) {
    if (!known.has(slot)) plan.blocked.push(by !== undefined && by in plan.boxes ? { slot, by } : { slot });
    known.add(slot);
  }
}

/** Of two calls at a port, loads go to the one at which nothing is placed yet or that the planner has open. */
function loadCalls(plan: Plan, ports: readonly string[], current: number): Map<string, number> {
  const callsAt = (port: string): number[] => [...plan.calls.keys()].filter((call) => plan.calls[call].port === port);
  let previous = plan.calls.findLastIndex(({ moves }) => Object.keys(moves).length > 0);
  for (const port of ports) {
    if (!callsAt(port).length) insertCall(plan, previous + 1, port);
    previous = Math.max(previous, callsAt(port)[0]);
  }
  return new Map(ports.map((port) => [port, callsAt(port).includes(current) ? current : callsAt(port)[0]]));
}

const identity = (load: number | null, cargo: Cargo, pod: string): string =>
  `${load} ${cargo.number ?? [cargo.type, cargo.weight, pod].join()}`;

/** Carries out a MOVINS order or a discharge list's line. False if no such box is on board. */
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

export interface MergeOptions {
  /** The call that takes the boxes for which the list names no load port. */
  call: number;
  /** Remove the boxes of the list's calls that it no longer has. */
  replace?: boolean;
}

/** Adds a list to a copy of a plan. A box that the plan has already is corrected and keeps its slot. */
export function mergeList(base: Plan, list: CargoList, options: MergeOptions): { plan: Plan; notes: string[] } {
  const plan: Plan = { ...structuredClone({ ...base, ship: undefined }), ship: base.ship };
  const loads = bundled(list.entries.filter(({ action }) => !action));
  const fallback = list.port ?? plan.calls[options.call].port;
  const ports = loadPortOrder(loads.map((entry) => ({ ...entry, pol: entry.pol ?? fallback })));
  if (ports.length > MAX_CALLS) throw new FileError(`the cargo names more than ${MAX_CALLS} load ports`);
  const callAt = loadCalls(plan, ports, options.call);
  const known = groupBy(Object.values(plan.boxes), (box) => identity(box.load, box, plan.calls[box.discharge].port));
  for (const boxes of known.values()) boxes.reverse();
  const keyFor = keyMaker(Object.keys(plan.boxes));
  let corrected = 0;

  for (const entry of loads) {
    const load = callAt.get(entry.pol ?? fallback)!;
    const old = known.get(identity(load, entry.cargo, podOf(entry)))?.pop();
    const key = old?.key ?? keyFor(entry.cargo.number);
    const discharge = dischargeCall(plan, load, podOf(entry));
    if (old) {
      corrected++;
      setDischarge(plan, key, discharge);
      if (old.length !== entry.cargo.length) for (const { moves } of plan.calls) delete moves[key];
    }
    plan.boxes[key] = {
      key,
      ...entry.cargo,
      load,
      discharge,
      ...(old?.locked && { locked: true }),
      ...(entry.bundle && { bundle: entry.bundle }),
    };
    if (entry.position) plan.calls[load].moves[key] = entry.position;
  }

  const listed = new Set(callAt.values());
  const absent = [...known.values()].flat().filter(({ load }) => load !== null && listed.has(load));
  if (options.replace)
    removeBoxes(
      plan,
      absent.map(({ key }) => key),
    );

  const orders = list.entries.filter(({ action }) => action);
  const call = Math.max(
    0,
    plan.calls.findIndex(({ port }) => port === fallback),
  );
  const manifest = orders.length ? arrivalAt({ ...plan, boxes: { ...plan.boxes } }, call).manifest() : [];
  const aboard = new Map(manifest.flatMap(({ box, code }) => [[box.number, box] as const, [code, box] as const]));
  const failed = orders.filter((entry) => !carryOut(plan, call, entry, aboard));
  blockLostSlots(plan, list);

  const notes = summarise(failed, 'an order to discharge, restow or redirect, but not on board');
  if (corrected)
    notes.push(`${counted(corrected, 'box')} corrected and ${counted(loads.length - corrected, 'box')} added`);
  if (absent.length && (corrected || options.replace))
    notes.push(`${counted(absent.length, 'box')} of the plan not in the list: ${options.replace ? 'removed' : 'kept'}`);
  // Derived stows are cached by the identity of these, so they must be new after the edits above.
  return {
    plan: { ...plan, boxes: { ...plan.boxes }, calls: plan.calls.map((one) => ({ ...one, moves: { ...one.moves } })) },
    notes,
  };
}
