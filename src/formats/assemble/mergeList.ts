import { keyMaker, unitsOf } from '../../model/box';
import { insertCall, removeBoxes, setDischarge } from '../../model/edits';
import { groupBy } from '../../model/math';
import { dischargePortOf, loadPortOf } from '../../model/plan';
import type { Box, Plan } from '../../model/types';
import { counted } from '../../model/words';
import { FileError } from '../fileError';
import { MAX_CALLS, summarise, type CargoList, type Entry } from '../source';
import { amendStowage, completed } from './amendments';
import { bundled } from './bundles';
import { identity } from './identity';
import { inTermsOf, withdrawLoads } from './loadList';
import { operatorsIn, takeHeader } from './messages';
import { cancelLoads, dischargeListed, unshared, workOnBoard } from './orders';
import { dischargeCall, loadPortOrder, podOf } from './rotation';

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

/** A box that the plan has already is corrected and keeps its slot. One that the list lacks goes if it `lapses`. Returns the notes. */
function addLoads(
  plan: Plan,
  loads: ReturnType<typeof bundled>,
  fallback: string,
  current: number,
  lapses: (box: Box) => boolean,
): string[] {
  const ports = loadPortOrder(loads.map((entry) => ({ ...entry, pol: entry.pol ?? fallback })));
  if (ports.length > MAX_CALLS) throw new FileError(`the cargo names more than ${MAX_CALLS} load ports`);
  const callAt = loadCalls(plan, ports, current);
  const before = Object.values(plan.boxes);
  const known = groupBy(before, (box) => identity(box.load, box, dischargePortOf(plan, box)));
  for (const boxes of known.values()) boxes.reverse();
  const keyFor = keyMaker(Object.keys(plan.boxes));
  const added: [Box, Entry][] = [];
  const cleared: Entry[] = [];

  for (const entry of loads) {
    const load = callAt.get(entry.pol ?? fallback)!;
    const old = known.get(identity(load, entry.cargo, podOf(entry)))?.pop();
    const key = old?.key ?? keyFor(entry.cargo.number);
    const discharge = dischargeCall(plan, load, podOf(entry));
    if (old) {
      if (old.dg && !entry.cargo.dg) cleared.push(entry);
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
  const removed = absent.filter(lapses).map(({ key }) => key);
  removeBoxes(plan, removed);

  const corrected = loads.length - added.length;
  const notes = summarise(doubles(before, added), 'a number that is on board already');
  if (corrected) notes.push(`${counted(corrected, 'box')} corrected and ${counted(added.length, 'box')} added`);
  const missing = (count: number, fate: string): string =>
    `${counted(count, 'box')} of the plan not in the list: ${fate}`;
  if (removed.length) notes.push(missing(removed.length, 'removed'));
  if (absent.length > removed.length && (corrected || removed.length))
    notes.push(missing(absent.length - removed.length, 'kept'));
  notes.push(...summarise(cleared, 'dangerous goods that the list no longer declares'));
  return notes;
}

/** A replacement stands for all that its operators load. It leaves alone what the ship has sailed with. */
function replacedBy(plan: Plan, list: CargoList): (box: Box) => boolean {
  if (list.header?.purpose !== 'replace') return () => false;
  const operators = operatorsIn(list);
  const givesSlots = list.entries.every(({ position, action }) => position || action);
  return ({ key, load, operator }) =>
    !plan.calls[load!].received && operators.has(operator) && (!givesSlots || key in plan.calls[load!].moves);
}

/** The loads of a message that changes a list, with what they leave unsaid taken from the plan. */
function changedLoads(
  plan: Plan,
  entries: readonly Entry[],
  portOf: (entry: Entry) => string,
  notes: string[],
): Entry[] {
  const boxes = new Map(Object.values(plan.boxes).map((box) => [`${loadPortOf(plan, box)} ${box.number}`, box]));
  const boxFor = (entry: Entry): Box | undefined =>
    entry.cargo.number ? boxes.get(`${portOf(entry)} ${entry.cargo.number}`) : undefined;
  notes.push(
    ...summarise(
      entries.filter((entry) => !boxFor(entry)),
      'a change, but not on the load list; added as sent',
    ),
  );
  return entries.map((entry) => (boxFor(entry) ? completed(plan, entry, boxFor(entry)!) : entry));
}

const JOBS = {
  discharge: 'work',
  restow: 'work',
  redirect: 'work',
  cancel: 'cancel',
  amend: 'amend',
  remove: 'amend',
} as const;

/** Adds a list to a copy of a plan. */
export function mergeList(base: Plan, sent: CargoList, options: MergeOptions): { plan: Plan; notes: string[] } {
  const list = inTermsOf(
    base.calls.map(({ port }) => port),
    sent,
  );
  const plan: Plan = { ...structuredClone({ ...base, ship: undefined }), ship: base.ship };
  const fallback = list.port ?? plan.calls[options.call].port;
  const loadPort = ({ pol }: Entry): string => pol ?? fallback;
  const jobs = groupBy(list.entries, ({ action }) => (action ? JOBS[action] : 'load'));
  const notes: string[] = [];
  const given = jobs.get('load') ?? [];
  const listed = list.header?.purpose === 'change' ? changedLoads(plan, given, loadPort, notes) : given;
  const loads = withoutKnown(plan, listed, fallback);
  const known = listed.length - loads.length;
  // The boxes that were passed over are in the list all the same, so none may be removed as missing from it.
  const lapses = known ? (): boolean => false : options.replace ? (): boolean => true : replacedBy(plan, list);
  notes.push(...addLoads(plan, bundled(loads), fallback, options.call, lapses));
  if (known) notes.push(`${counted(known, 'box')} in the plan already, and passed over`);

  const callAt = (port: string): number =>
    plan.calls[options.call].port === port ? options.call : plan.calls.findIndex((call) => call.port === port);
  const work = jobs.get('work') ?? [];
  notes.push(
    ...(list.header?.discharge
      ? dischargeListed(plan, work, ({ pod }) => list.port ?? pod ?? fallback)
      : workOnBoard(plan, callAt(fallback), work)),
    ...cancelLoads(plan, jobs.get('cancel') ?? [], loadPort),
    ...withdrawLoads(plan, list, options.call),
    ...amendStowage(
      plan,
      list.port ? plan.calls.findIndex(({ port }) => port === list.port) : 0,
      jobs.get('amend') ?? [],
    ),
  );
  if (list.header?.voyageIn) plan.voyage ||= list.header.voyageIn;
  takeHeader(plan, callAt(fallback), list);
  blockLostSlots(plan, list);
  if (base.calls.length > 1 && plan.calls.length > base.calls.length && Object.keys(base.boxes).length)
    notes.push(`it adds to the rotation, which is now ${plan.calls.map(({ port }) => port).join(', ')}`);
  return { plan: unshared(plan), notes };
}
