import { massOf, nameOf } from '../model/box';
import { unique } from '../model/math';
import { occupants } from '../model/stackContents';
import { recordChanges } from '../model/plan';
import { layoutOf, type Slot } from '../model/slots';
import { departureAt, withPutBacks } from '../model/timeline';
import { counted } from '../model/words';
import { checkedMove, mirror, moveAshore, moveTo, type Move } from '../planning/manual/move';
import { analyst } from './live';
import { notify, reportError } from './notices';
import { edit, thePlan } from './plan';
import { mayChangeCall } from './sailed';
import { mayEdit } from './task';
import { select, setView, theView } from './view';

/** Where boxes can be dropped. */
export type Target =
  { kind: 'slot'; slot: Slot } | { kind: 'stacks'; stacks: number[]; name: string } | { kind: 'ashore' };

const named = (keys: readonly string[]): string =>
  keys.length === 1 ? nameOf(thePlan().boxes[keys[0]]) : counted(keys.length, 'box');

function make(label: string, move: Move, stroke?: unknown): boolean {
  if ('refused' in move) notify('warning', move.refused);
  else {
    const { call } = theView();
    const changes = withPutBacks(thePlan(), call, move.changes);
    edit(label, (plan) => recordChanges(plan.calls[call], changes), stroke);
    setView({ phase: 'departure' });
  }
  return 'changes' in move;
}

/** What a drop would do, where that can be told at once. A group's way into stacks is worked out on the drop. */
export function moveFor(keys: readonly string[], target: Target): Move | undefined {
  const { call } = theView();
  if (target.kind === 'ashore') return moveAshore(thePlan(), call, keys);
  return target.kind === 'slot' && keys.length === 1 ? moveTo(thePlan(), call, keys[0], target.slot) : undefined;
}

async function fillStacks(keys: readonly string[], stacks: number[]): Promise<void> {
  const plan = thePlan();
  const { call } = theView();
  const slots = await analyst.ask((copy) => copy.fill(call, [...keys], stacks));
  if (plan !== thePlan()) return;
  const placed = Object.keys(slots);
  const rest = keys.filter((key) => !(key in slots));
  const locked = rest.find((key) => plan.boxes[key].locked);
  // Boxes on board that found no room stay where they were, so the whole must be checked once more.
  const move = placed.length
    ? checkedMove(
        plan,
        call,
        placed.map((key) => ({ box: plan.boxes[key], to: slots[key] })),
      )
    : { refused: locked ? `${named([locked])} is locked` : `${named(keys)} cannot go there without breaking a rule` };
  if (!make(`Place ${named(placed)}`, move) || !rest.length) return;
  select(rest);
  notify('info', `${counted(placed.length, 'box')} placed; ${rest.length} did not fit and stay selected`);
}

export function drop(keys: readonly string[], target: Target): void {
  if (!keys.length || !mayChangeCall()) return;
  const move = moveFor(keys, target);
  if (move) make(target.kind === 'slot' ? `Move ${named(keys)}` : `Take ${named(keys)} ashore`, move);
  else if (target.kind !== 'ashore')
    fillStacks(keys, target.kind === 'slot' ? [target.slot.stack] : target.stacks).catch(reportError);
}

/** Gives an empty slot the heaviest of the selected boxes, still ashore, that can stand there. */
export function paint(slot: Slot, stroke: unknown): void {
  if (!mayChangeCall()) return;
  const plan = thePlan();
  const { call, selection } = theView();
  if (occupants(departureAt(plan, call).byStack[slot.stack], slot.level, slot.end).length) return;
  const plugged = Boolean(layoutOf(plan.ship).cellOf(slot).plugs);
  const waiting = [...selection]
    .map((key) => plan.boxes[key])
    .filter((box) => box.load === call && !(box.key in plan.calls[call].moves));
  waiting.sort(
    (a, b) =>
      Number(Boolean(b.reefer) === plugged) - Number(Boolean(a.reefer) === plugged) ||
      b.discharge - a.discharge ||
      massOf(b) - massOf(a),
  );
  if (!waiting.length) return notify('warning', 'Select a group in the load list to paint with');
  const moves = unique(waiting.map(({ length }) => length)).map((length) =>
    moveTo(plan, call, waiting.find((box) => box.length === length)!.key, slot),
  );
  const move = moves.find((each) => 'changes' in each && each.changes.length === 1);
  if (move) make('Paint slots', move, stroke);
}

export function toggleBlocked(slot: Slot, stroke: unknown): void {
  const layout = layoutOf(thePlan().ship);
  const isThisCell = (code: string): boolean =>
    layout.find(code)?.stack === slot.stack && layout.find(code)?.level === slot.level;
  const index = thePlan().blocked.findIndex((blocked) => isThisCell(blocked.slot));
  edit(
    index < 0 ? 'Block slots' : 'Free slots',
    ({ blocked }) => (index < 0 ? blocked.push({ slot: slot.code }) : blocked.splice(index, 1)),
    stroke,
  );
}

export function mirrorSelection(): void {
  const keys = [...theView().selection];
  if (mayChangeCall()) make(`Mirror ${named(keys)}`, mirror(thePlan(), theView().call, keys));
}

export function toggleLock(): void {
  const { selection, call } = theView();
  const keys = [...selection].filter(
    (key) => departureAt(thePlan(), call).positionOf(key) || thePlan().boxes[key].locked,
  );
  const locking = keys.some((key) => !thePlan().boxes[key].locked);
  if (!keys.length) return notify('warning', 'Only a box that has a slot can be locked');
  if (!mayEdit()) return;
  edit(`${locking ? 'Lock' : 'Unlock'} ${named(keys)}`, ({ boxes }) => {
    for (const key of keys) {
      if (locking) boxes[key].locked = true;
      else delete boxes[key].locked;
    }
  });
}

export function cut(): void {
  const clipboard = [...theView().selection];
  setView({ clipboard });
  notify('info', `${named(clipboard)} picked up: choose a slot and paste`);
}

export const bayTarget = (bay: number): Target => ({
  kind: 'stacks',
  stacks: layoutOf(thePlan().ship).stacksInBay.get(bay) ?? [],
  name: `bay ${bay}`,
});

/** One box goes to the cursor's slot. A group, or a box without a cursor, fills the bay. */
export function paste(): void {
  const { clipboard, cursor, bay } = theView();
  const slot = clipboard.length === 1 ? layoutOf(thePlan().ship).find(cursor ?? '') : undefined;
  const before = thePlan();
  drop(clipboard, slot ? { kind: 'slot', slot } : bayTarget(bay));
  if (!slot || thePlan() !== before) setView({ clipboard: [], selection: new Set(clipboard) });
}
