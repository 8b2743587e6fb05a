import { keyMaker } from '../../model/box';
import { removeBoxes, setDischarge } from '../../model/edits';
import { dischargePortOf } from '../../model/plan';
import { departureAt } from '../../model/timeline';
import type { Box, Cargo, Plan } from '../../model/types';
import { counted } from '../../model/words';
import { FileError } from '../fileError';
import { summarise, type Entry } from '../source';
import { compact } from '../text';
import { unshared } from './orders';
import { dischargeCall, podOf } from './rotation';

/** A change that gives type, weight and destination restates its box. Any other changes only what it names. */
export function completed(plan: Plan, entry: Entry, box: Box): Entry {
  const { cargo, pod } = entry;
  if (cargo.type && cargo.weight !== null && pod) return entry;
  const {
    key: _key,
    load: _load,
    discharge: _discharge,
    origin: _origin,
    locked: _locked,
    bundle: _bundle,
    ...old
  } = box;
  const { type, length, height, weight, ...named } = cargo;
  const changed: Cargo = {
    ...old,
    ...(type && { type, length, height }),
    ...(weight !== null && { weight, verified: undefined, declaredWeight: undefined }),
    ...named,
  };
  return { ...entry, cargo: { ...compact(changed), type: changed.type }, pod: pod ?? dischargePortOf(plan, box) };
}

function place(plan: Plan, call: number, box: Box, position: string): void {
  // Cargo from before the first call stood there already: the message corrects its slot, and orders no restow.
  if (box.load === null && call === 0 && !(box.key in plan.calls[0].moves)) plan.arrival.stow[box.key] = position;
  else plan.calls[call].moves[box.key] = position;
  if (box.load === call) plan.calls[call].holdsWorked?.push(position);
}

function change(plan: Plan, call: number, old: Box, given: Entry, slot: string): void {
  const entry = completed(plan, given, old);
  const { key, load, discharge, origin, locked, bundle } = old;
  const from = load === null ? (entry.pol ?? origin) : undefined;
  plan.boxes[key] = { key, ...entry.cargo, load, discharge, ...compact({ origin: from, locked, bundle }) };
  setDischarge(plan, key, dischargeCall(plan, call, podOf(entry)));
  if (entry.position !== slot) place(plan, call, old, entry.position!);
}

function add(plan: Plan, call: number, key: string, entry: Entry): void {
  const { cargo, position, pol = plan.calls[call].port } = entry;
  const load = plan.calls.findLastIndex(({ port }, index) => index <= call && port === pol);
  const discharge = dischargeCall(plan, call, podOf(entry));
  plan.boxes[key] = { key, ...cargo, ...(load < 0 ? { load: null, origin: pol } : { load }), discharge };
  (load < 0 ? plan.arrival.stow : plan.calls[load].moves)[key] = position!;
  plan.calls[load]?.holdsWorked?.push(position!);
}

/** Takes one unit out of its slot, and leaves there the others of its bundle. */
function remove(plan: Plan, key: string, number: string | undefined): void {
  const { load, discharge, origin, locked, bundle = [], ...lead } = plan.boxes[key];
  const [first, ...rest] = number ? [lead, ...bundle].filter((unit) => unit.number !== number) : [];
  if (first) plan.boxes[key] = { ...first, key, load, discharge, ...compact({ origin, locked, bundle: rest }) };
  else removeBoxes(plan, [key]);
}

/** Applies a BAPLIE that adds to, changes or deletes from the departure at a call. Returns the notes. */
export function amendStowage(plan: Plan, call: number, entries: readonly Entry[]): string[] {
  if (!entries.length) return [];
  const manifest = call < 0 ? [] : departureAt(unshared(plan), call).manifest();
  if (!manifest.length)
    throw new FileError(
      'it only revises an earlier stowage plan (BGM function 1 to 4); open it together with that plan',
    );
  const byNumber = new Map(
    manifest.flatMap((one) => [one.box, ...(one.box.bundle ?? [])].map(({ number }) => [number, one] as const)),
  );
  const bySlot = new Map(manifest.map((one) => [one.code, one]));
  const keyFor = keyMaker(Object.keys(plan.boxes));
  const done = { changed: 0, added: 0, removed: 0 };
  const [absent, cleared]: Entry[][] = [[], []];
  for (const entry of entries) {
    const { number } = entry.cargo;
    const inSlot = bySlot.get(entry.position!);
    const found = (number ? byNumber.get(number) : undefined) ?? (number && inSlot?.box.number ? undefined : inSlot);
    const box = found && plan.boxes[found.box.key];
    const unit = box?.bundle?.findIndex((other) => number && other.number === number) ?? -1;
    if (entry.action === 'remove' && !box) absent.push(entry);
    else if (entry.action === 'remove') remove(plan, box!.key, box!.number && number);
    else if (!box) add(plan, call, keyFor(number), entry);
    else if (unit >= 0) box.bundle![unit] = completed(plan, entry, { ...box, ...box.bundle![unit] }).cargo;
    else change(plan, call, box, entry, found.code);
    if (entry.action === 'amend' && box?.dg && unit < 0 && !plan.boxes[box.key].dg) cleared.push(entry);
    if (box || entry.action === 'amend') done[entry.action === 'remove' ? 'removed' : box ? 'changed' : 'added']++;
  }
  return [
    ...Object.entries(done).flatMap(([how, count]) => (count ? `${counted(count, 'box')} ${how}` : [])),
    ...summarise(absent, 'an order to delete, but not on board'),
    ...summarise(cleared, 'dangerous goods that the change no longer declares'),
  ];
}
