import { dropStaleMoves, editable, insertCall, removeBoxes, removeCall, setDischarge, swapCalls } from './edits';
import type { Box, Plan } from './types';
import { counted } from './words';

/** Calls are counted as they are before the change. */
export type ScheduleChange =
  /** With the call after it. */
  | { kind: 'swap'; call: number }
  /** Its loads go to another call, or without one roll to another ship. */
  | { kind: 'omit'; call: number; cargoTo: number; loadsTo: number | undefined }
  /** Before that call. It may take over the cargo for another. */
  | { kind: 'add'; call: number; port: string; cargoOf: number | undefined };

const boxesOf = (plan: Plan, test: (box: Box) => boolean): Box[] => Object.values(plan.boxes).filter(test);
const keysOf = (boxes: readonly Box[]): string[] => boxes.map(({ key }) => key);
const isBefore = ({ load }: Box, call: number): boolean => (load ?? -1) < call;

function roll(plan: Plan, boxes: readonly Box[], why: string): string[] {
  removeBoxes(plan, keysOf(boxes));
  return boxes.length ? [`${counted(boxes.length, 'load')} ${why} will roll to another ship, and leave the plan.`] : [];
}

function redirect(plan: Plan, boxes: readonly Box[], from: number, to: number): string[] {
  for (const { key } of boxes) setDischarge(plan, key, to);
  const [was, now] = [from, to].map((call) => plan.calls[call].port);
  return boxes.length ? [`${counted(boxes.length, 'box')} for ${was} will be discharged at ${now}.`] : [];
}

function swap(plan: Plan, call: number): string[] {
  const [first, second] = [call, call + 1].map((at) => plan.calls[at].port);
  const between = boxesOf(plan, ({ load, discharge }) => load === call && discharge === call + 1);
  const again = plan.calls.findIndex(({ port }, at) => at > call + 1 && port === second);
  for (const box of again < 0 ? [] : between) box.discharge = again;
  const notes =
    again < 0 || !between.length
      ? roll(plan, between, `from ${first} to ${second}`)
      : [`${counted(between.length, 'load')} from ${first} will stay on board until her next call at ${second}.`];
  for (const weight of plan.otherWeights ?? [])
    if (weight.load === call && weight.discharge === call + 1) delete weight.discharge;
  swapCalls(plan, call);
  return notes;
}

function omit(plan: Plan, { call, cargoTo, loadsTo }: Extract<ScheduleChange, { kind: 'omit' }>): string[] {
  const { port } = plan.calls[call];
  const inbound = boxesOf(plan, ({ discharge }) => discharge === call);
  const loads = boxesOf(plan, ({ load }) => load === call);
  const moved = loads.filter(({ discharge }) => loadsTo !== undefined && loadsTo < discharge);
  const notes = [
    ...redirect(
      plan,
      inbound.filter((box) => isBefore(box, cargoTo)),
      call,
      cargoTo,
    ),
    ...roll(
      plan,
      inbound.filter((box) => !isBefore(box, cargoTo)),
      `for ${port}`,
    ),
    ...roll(
      plan,
      loads.filter((box) => !moved.includes(box)),
      `from ${port}`,
    ),
  ];
  for (const box of moved) {
    box.load = loadsTo!;
    const slot = plan.calls[call].moves[box.key];
    if (slot) plan.calls[loadsTo!].moves[box.key] = slot;
  }
  if (moved.length)
    notes.push(`${counted(moved.length, 'load')} from ${port} will be loaded at ${plan.calls[loadsTo!].port}.`);
  plan.otherWeights &&= plan.otherWeights
    .filter(({ load }) => load !== call)
    .map((weight) => (weight.discharge === call ? { ...weight, discharge: cargoTo } : weight));
  removeCall(plan, call);
  return notes;
}

function add(plan: Plan, { call, port, cargoOf }: Extract<ScheduleChange, { kind: 'add' }>): string[] {
  insertCall(plan, call, port);
  if (cargoOf === undefined) return [];
  const from = cargoOf < call ? cargoOf : cargoOf + 1;
  return redirect(
    plan,
    boxesOf(plan, (box) => box.discharge === from && isBefore(box, call)),
    from,
    call,
  );
}

/** The plan on another rotation, and what becomes of the cargo. Every load keeps its slot, sound or not. */
export function changeSchedule(before: Plan, change: ScheduleChange): { plan: Plan; notes: string[] } {
  const plan = editable(before);
  const notes =
    change.kind === 'swap' ? swap(plan, change.call) : change.kind === 'omit' ? omit(plan, change) : add(plan, change);
  for (const call of plan.calls.keys()) dropStaleMoves(plan, call);
  return { plan, notes };
}

/** The first call whose departure may differ. */
export const firstCallChanged = (change: ScheduleChange): number =>
  change.kind === 'swap'
    ? change.call
    : Math.min(
        change.call,
        ...(change.kind === 'omit' ? [change.cargoTo, change.loadsTo] : [change.cargoOf]).map(
          (call) => call ?? Infinity,
        ),
      );
