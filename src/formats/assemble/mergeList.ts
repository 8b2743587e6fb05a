import { keyMaker, unitsOf } from '../../model/box';
import { insertCall, removeBoxes, setDischarge } from '../../model/edits';
import { groupBy } from '../../model/math';
import { dischargePortOf, loadPortOf } from '../../model/plan';
import type { Box, Plan } from '../../model/types';
import { counted } from '../../model/words';
import { FileError } from '../fileError';
import { summarise, type CargoList, type Entry } from '../source';
import { bundled } from './bundles';
import { identity } from './identity';
import { cancelLoads, workOnBoard } from './orders';
import { dischargeCall, loadPortOrder, MAX_CALLS, podOf } from './rotation';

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

/** Passes over the plan's own arrival cargo, and orders for a slot that a numbered box has filled since. */
function withoutKnown(plan: Plan, loads: readonly Entry[], fallback: string): Entry[] {
  const known = new Set<string>();
  for (const box of Object.values(plan.boxes)) {
    if (!box.number) continue;
    const slot = box.load === null ? plan.arrival.stow[box.key] : plan.calls[box.load].moves[box.key];
    if (box.load === null) known.add(`${loadPortOf(plan, box)} ${box.number} ${dischargePortOf(plan, box)}`);
    if (slot) known.add(`${loadPortOf(plan, box)} ${slot}`);
  }
  return loads.filter((entry) => {
    const { pol = fallback, cargo, position } = entry;
    return !known.has(cargo.number ? `${pol} ${cargo.number} ${podOf(entry)}` : `${pol} ${position}`);
  });
}

/** New boxes whose number is on board already as they are loaded. */
function doubles(before: readonly Box[], added: readonly [Box, Entry][]): Entry[] {
  const byNumber = groupBy(added.length ? before : [], ({ number }) => number);
  const overlap = (a: Box, b: Box): boolean => (a.load ?? 0) < b.discharge && (b.load ?? 0) < a.discharge;
  return added.flatMap(([box, entry]) =>
    box.number && byNumber.get(box.number)?.some((other) => overlap(box, other)) ? [entry] : [],
  );
}

export interface MergeOptions {
  /** The call that takes the boxes for which the list names no load port. */
  call: number;
  /** Remove the boxes of the list's calls that it no longer has. */
  replace?: boolean;
}

/** A box that the plan has already is corrected and keeps its slot. Returns the notes. */
function addLoads(plan: Plan, loads: ReturnType<typeof bundled>, fallback: string, options: MergeOptions): string[] {
  const ports = loadPortOrder(loads.map((entry) => ({ ...entry, pol: entry.pol ?? fallback })));
  if (ports.length > MAX_CALLS) throw new FileError(`the cargo names more than ${MAX_CALLS} load ports`);
  const callAt = loadCalls(plan, ports, options.call);
  const before = Object.values(plan.boxes);
  const known = groupBy(before, (box) => identity(box.load, box, dischargePortOf(plan, box)));
  for (const boxes of known.values()) boxes.reverse();
  const keyFor = keyMaker(Object.keys(plan.boxes));
  const added: [Box, Entry][] = [];

  for (const entry of loads) {
    const load = callAt.get(entry.pol ?? fallback)!;
    const old = known.get(identity(load, entry.cargo, podOf(entry)))?.pop();
    const key = old?.key ?? keyFor(entry.cargo.number);
    const discharge = dischargeCall(plan, load, podOf(entry));
    if (old) {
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
    if (!old) added.push([plan.boxes[key], entry]);
  }

  const listed = new Set(callAt.values());
  const absent = [...known.values()].flat().filter(({ load }) => load !== null && listed.has(load));
  if (options.replace)
    removeBoxes(
      plan,
      absent.map(({ key }) => key),
    );

  const corrected = loads.length - added.length;
  const notes = summarise(doubles(before, added), 'a number that is on board already');
  if (corrected) notes.push(`${counted(corrected, 'box')} corrected and ${counted(added.length, 'box')} added`);
  if (absent.length && (corrected || options.replace))
    notes.push(`${counted(absent.length, 'box')} of the plan not in the list: ${options.replace ? 'removed' : 'kept'}`);
  return notes;
}

/** Adds a list to a copy of a plan. */
export function mergeList(base: Plan, list: CargoList, options: MergeOptions): { plan: Plan; notes: string[] } {
  const plan: Plan = { ...structuredClone({ ...base, ship: undefined }), ship: base.ship };
  const fallback = list.port ?? plan.calls[options.call].port;
  const kinds = groupBy(list.entries, ({ action }) => (action === 'cancel' ? action : action ? 'work' : 'load'));
  const listed = kinds.get('load') ?? [];
  const loads = withoutKnown(plan, listed, fallback);
  const known = listed.length - loads.length;
  // The boxes that were passed over are in the list all the same, so none may be removed as missing from it.
  const notes = addLoads(plan, bundled(loads), fallback, { ...options, replace: options.replace && !known });
  if (known) notes.push(`${counted(known, 'box')} in the plan already, and passed over`);

  const call = Math.max(
    0,
    plan.calls.findIndex(({ port }) => port === fallback),
  );
  notes.push(
    ...workOnBoard(plan, call, kinds.get('work') ?? []),
    ...cancelLoads(plan, call, kinds.get('cancel') ?? []),
  );
  blockLostSlots(plan, list);
  if (base.calls.length > 1 && plan.calls.length > base.calls.length && Object.keys(base.boxes).length)
    notes.push(`it adds to the rotation, which is now ${plan.calls.map(({ port }) => port).join(', ')}`);
  // Derived stows are cached by the identity of these, so they must be new after the edits above.
  return {
    plan: { ...plan, boxes: { ...plan.boxes }, calls: plan.calls.map((one) => ({ ...one, moves: { ...one.moves } })) },
    notes,
  };
}
