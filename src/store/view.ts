import { create } from 'zustand';
import type { Difference } from '../model/compare';
import { clamp, minBy } from '../model/math';
import { currentCall, withCalls, type CallChanges } from '../model/plan';
import { layoutOf, parseSlot } from '../model/slots';
import type { Stowage } from '../model/stowage';
import { stowageAt, type Phase } from '../model/timeline';
import type { Plan } from '../model/types';
import type { WorkStep } from '../model/workStep';
import { stowageAfter } from '../rules/cranes';
import type { Fault } from '../rules/faults';
import { nextTask } from '../worker/nextTask';
import { thePlan, usePlan } from './plan';

export type Page = 'bay' | 'all' | 'above' | 'stability' | 'voyage';
export type LeftPanel = 'loads' | 'yard' | 'cranes';
export type RightPanel = 'faults' | 'restows' | 'box' | 'result' | 'changes';
export type Tool = 'move' | 'select' | 'paint' | 'block';
export type ColourBy = 'pod' | 'pol' | 'weight' | 'type' | 'operator' | 'work';
export type DialogName =
  | 'import'
  | 'ediExport'
  | 'rotation'
  | 'schedule'
  | 'scheduleChange'
  | 'review'
  | 'print'
  | 'newShip'
  | 'accept'
  | 'boxes'
  | 'addBoxes'
  | 'ship'
  | 'shipChange'
  | 'calibrate'
  | 'library'
  | 'substances'
  | 'newVoyage'
  | 'options'
  | 'methods'
  | 'versions'
  | 'shortcuts'
  | 'location'
  | 'recent'
  | 'stages';

interface ViewState {
  call: number;
  phase: Phase;
  page: Page;
  /** The number of the 40 ft bay on show. */
  bay: number;
  left: LeftPanel;
  right: RightPanel;
  tool: Tool;
  colourBy: ColourBy;
  /** The legend entry whose boxes stand out. */
  highlight: string | undefined;
  selection: ReadonlySet<string>;
  /** The 20 ft slot that the keyboard is on. */
  cursor: string | undefined;
  /** Boxes that were cut, and wait to be pasted. */
  clipboard: readonly string[];
  dialog: DialogName | undefined;
  /** The fault that the dialog for accepting one is about. */
  accepting: Fault | undefined;
  /** Calls shown in place of the plan's own, without being part of it yet. */
  proposal: CallChanges | undefined;
  /** Cargo work that is being played through. */
  playback: { steps: WorkStep[]; done: number } | undefined;
  comparison: { name: string; differences: Difference[] } | undefined;
}

const NOTHING: ReadonlySet<string> = new Set();

export const useView = create<ViewState>(() => ({
  call: 0,
  phase: 'departure',
  page: 'bay',
  bay: 2,
  left: 'loads',
  right: 'faults',
  tool: 'move',
  colourBy: 'pod',
  highlight: undefined,
  selection: NOTHING,
  cursor: undefined,
  clipboard: [],
  dialog: undefined,
  accepting: undefined,
  proposal: undefined,
  playback: undefined,
  comparison: undefined,
}));

export const theView = useView.getState;
export const setView = useView.setState;
export const openDialog = (dialog: DialogName): void => setView({ dialog });
export const closeDialog = (): void => setView({ dialog: undefined });

/** Keeps the last answer of a function for as long as its arguments stay the same objects. */
function lastAnswer<Args extends unknown[], Answer>(compute: (...args: Args) => Answer): (...args: Args) => Answer {
  let last: { args: Args; answer: Answer } | undefined;
  return (...args) =>
    (last?.args.every((arg, index) => arg === args[index]) ? last : (last = { args, answer: compute(...args) })).answer;
}

const proposed = lastAnswer(withCalls);
const duringWork = lastAnswer((plan: Plan, call: number, { steps, done }: NonNullable<ViewState['playback']>) =>
  stowageAfter(plan, call, steps.slice(0, done)),
);

export const shownPlan = (): Plan => proposed(thePlan(), theView().proposal);

export function shownStowage(): Stowage {
  const { call, phase, playback } = theView();
  return playback ? duringWork(shownPlan(), call, playback) : stowageAt(shownPlan(), call, phase);
}

export const afterDrawing = (): Promise<void> =>
  document.hidden ? nextTask() : new Promise((drawn) => requestAnimationFrame(() => void nextTask().then(drawn)));

/** Works out a departure before it is shown, in a task of its own. With the drawing it would be too long for one. */
export async function prepareView(plan: Plan, call: number): Promise<void> {
  await nextTask();
  stowageAt(plan, call, 'departure');
  await nextTask();
}

export function useShownPlan(): Plan {
  return proposed(
    usePlan((state) => state.plan),
    useView((state) => state.proposal),
  );
}

export function useShownStowage(): Stowage {
  usePlan((state) => state.plan);
  return useView(shownStowage);
}

export function goToCall(call: number, phase: Phase = theView().phase): void {
  setView({
    call: clamp(call, 0, thePlan().calls.length - 1),
    phase,
    playback: undefined,
    ...(call !== theView().call && { comparison: undefined, selection: NOTHING, clipboard: [] }),
  });
}

export function stepBay(step: number): void {
  const { bays } = thePlan().ship;
  const bay = bays[clamp(bays.findIndex(({ number }) => number === theView().bay) + step, 0, bays.length - 1)];
  if (bay) setView({ bay: bay.number, page: 'bay', cursor: undefined });
}

export function select(keys: Iterable<string>, mode: 'replace' | 'add' | 'toggle' = 'replace'): void {
  const selection = new Set(mode === 'replace' ? [] : theView().selection);
  const wanted = [...keys];
  const removing = mode === 'toggle' && wanted.every((key) => selection.has(key));
  for (const key of wanted) selection[removing ? 'delete' : 'add'](key);
  setView({ selection });
}

/** Shows the bay of a slot, with the cursor on it and its box selected. */
export function goToSlot(code: string, key?: string): void {
  const layout = layoutOf(thePlan().ship);
  const slot = layout.find(code);
  const nearest = minBy(layout.ship.bays, ({ number }) => Math.abs(number - (parseSlot(code)?.bay ?? 0)))?.number;
  const cursor = slot && layout.slotAt(slot.stack, slot.level, slot.end === 'both' ? 'fore' : slot.end).code;
  setView({
    page: 'bay',
    bay: slot ? layout.stackOf(slot).bay : (nearest ?? theView().bay),
    cursor,
    ...(key && { selection: new Set([key]) }),
  });
}

/** The view for a plan that has just been opened. */
export function resetView(): void {
  const plan = thePlan();
  const { bays } = plan.ship;
  setView({
    call: currentCall(plan),
    phase: 'departure',
    bay: bays[bays.length >> 1]?.number ?? 2,
    right: 'faults',
    highlight: undefined,
    selection: NOTHING,
    cursor: undefined,
    clipboard: [],
    comparison: undefined,
  });
}

// Whatever changes the plan, undo included, must leave the view pointing at things that exist.
usePlan.subscribe(({ plan }, { plan: before }) => {
  if (plan === before) return;
  const { call, bay, selection, clipboard, cursor } = theView();
  const exists = (key: string): boolean => key in plan.boxes;
  setView({
    call: Math.min(call, plan.calls.length - 1),
    bay: minBy(plan.ship.bays, ({ number }) => Math.abs(number - bay))?.number ?? bay,
    selection: [...selection].every(exists) ? selection : new Set([...selection].filter(exists)),
    clipboard: clipboard.every(exists) ? clipboard : [],
    cursor: plan.ship === before.ship ? cursor : undefined,
    proposal: undefined,
    playback: undefined,
    comparison: undefined,
  });
});
