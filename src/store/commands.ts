import { DEMOS } from '../demo/list';
import { EXPORTS, type ExportFormat } from '../formats/exportList';
import { removeBoxes } from '../model/edits';
import { standInsAt } from '../model/forecast';
import { ashoreAt } from '../model/plan';
import { hasSailed } from '../model/sailed';
import { layoutOf } from '../model/slots';
import { counted } from '../model/words';
import { blocksOf } from '../planning/exact/blocks';
import { METHODS } from '../planning/run/options';
import { autoBallast, autoPlan, repairLabel, unloadAll } from './autoPlan';
import { pickFiles } from './download';
import { startExport } from './ediExport';
import { exportAs } from './exporting';
import { compareWith, openDemo, openFiles } from './opening';
import { estimateHydrostatics } from './estimate';
import { cut, drop, mirrorSelection, paste, toggleLock } from './moves';
import { reportError } from './notices';
import { edit, redo, thePlan, undo, usePlan } from './plan';
import { review } from './review';
import { mayChangeCall, toggleSailedLock } from './sailed';
import { isIdle, mayEdit, useTask } from './task';
import {
  goToCall,
  openDialog,
  select,
  setView,
  shownStowage,
  stepBay,
  theView,
  type DialogName,
  type Page,
  type Tool,
} from './view';

/** One thing that the planner can do. Menus, keys and the shortcut sheet are all made from these. */
export interface Command {
  label: string;
  /** As in "Mod+Shift+Z", where Mod is Ctrl or ⌘. */
  keys?: string[];
  when?: () => boolean;
  run: () => unknown;
}

const hasSelection = (): boolean => theView().selection.size > 0;
const canEditSelection = (): boolean => isIdle() && hasSelection();
const hasHull = (): boolean => isIdle() && thePlan().ship.hydrostatics !== undefined;
const dialog = (label: string, name: DialogName, more: Partial<Command> = {}): Command => ({
  label,
  when: isIdle,
  run: () => openDialog(name),
  ...more,
});
const page = (label: string, name: Page, key: string): Command => ({
  label,
  keys: [key],
  run: () => setView({ page: name }),
});
const tool = (label: string, name: Tool, key: string): Command => ({
  label,
  keys: [key],
  run: () => setView({ tool: name }),
});

/** Widens the selection, or the cursor, to whole stacks or blocks. */
function selectAround(stacksWith: (stack: number) => number[]): void {
  const stowage = shownStowage();
  const { selection, cursor } = theView();
  const slots = selection.size
    ? [...selection].map((key) => stowage.find(key)?.slot)
    : [stowage.layout.find(cursor ?? '')];
  const stacks = new Set([...new Set(slots.flatMap((slot) => slot?.stack ?? []))].flatMap(stacksWith));
  select([...stacks].flatMap((stack) => stowage.byStack[stack].map(({ box }) => box.key)));
}

function escape(): void {
  const { running } = useTask.getState();
  if (running?.stop) running.stop();
  else
    setView({
      selection: new Set(),
      clipboard: [],
      highlight: undefined,
      tool: 'move',
      proposal: undefined,
      playback: undefined,
      comparison: undefined,
    });
}

export const COMMANDS = {
  open: { label: 'Open files…', keys: ['Mod+O'], when: isIdle, run: () => pickFiles(openFiles) },
  recent: dialog('Saved in this browser…', 'recent'),
  newVoyage: dialog('New voyage…', 'newVoyage'),
  newShip: dialog('New ship…', 'newShip'),
  print: dialog('Choose what to print…', 'print', { keys: ['Mod+P'] }),
  compare: { label: 'Compare with a file…', when: isIdle, run: () => pickFiles(compareWith) },
  save: { label: 'Export the plan', keys: ['Mod+S'], run: () => exportAs('json') },

  undo: { label: 'Undo', keys: ['Mod+Z'], when: () => isIdle() && usePlan.getState().past.length > 0, run: undo },
  redo: {
    label: 'Redo',
    keys: ['Mod+Shift+Z', 'Mod+Y'],
    when: () => isIdle() && usePlan.getState().future.length > 0,
    run: redo,
  },
  cut: { label: 'Cut (pick up)', keys: ['Mod+X'], when: canEditSelection, run: cut },
  paste: {
    label: 'Paste (put down)',
    keys: ['Mod+V'],
    when: () => isIdle() && theView().clipboard.length > 0,
    run: paste,
  },
  ashore: {
    label: 'Take ashore',
    keys: ['Delete', 'Backspace'],
    when: canEditSelection,
    run: () => drop([...theView().selection], { kind: 'ashore' }),
  },
  mirror: { label: 'Mirror', keys: ['M'], when: canEditSelection, run: mirrorSelection },
  lock: { label: 'Lock or unlock', keys: ['L'], when: canEditSelection, run: toggleLock },
  selectStack: { label: 'Select the stack', keys: ['S'], run: () => selectAround((stack) => [stack]) },
  selectBlock: {
    label: 'Select the block',
    keys: ['Shift+S'],
    run: () =>
      selectAround((stack) => blocksOf(layoutOf(thePlan().ship)).find(({ stacks }) => stacks.includes(stack))!.stacks),
  },
  selectAshore: {
    label: 'Select all that is ashore',
    keys: ['Mod+A'],
    run: () => select(ashoreAt(thePlan(), theView().call).map(({ key }) => key)),
  },
  details: { label: 'Show the selected box', keys: ['I'], when: hasSelection, run: () => setView({ right: 'box' }) },
  editBoxes: dialog('Change boxes…', 'boxes', { keys: ['E'], when: canEditSelection }),
  addBoxes: dialog('Add boxes or forecast…', 'addBoxes', { keys: ['N'] }),
  removeBoxes: {
    label: 'Delete from the plan',
    when: canEditSelection,
    run: () =>
      mayEdit() &&
      edit(`Delete ${counted(theView().selection.size, 'box')}`, (plan) => removeBoxes(plan, [...theView().selection])),
  },
  dropForecast: {
    label: "Drop this call's forecast",
    when: () => isIdle() && standInsAt(thePlan(), theView().call).length > 0,
    run: () => review('Drop the forecast', { kind: 'dropForecast' }),
  },
  unlock: {
    label: 'Unlock or lock what has sailed',
    when: () => isIdle() && hasSailed(thePlan(), theView().call),
    run: () => toggleSailedLock(),
  },
  changeSchedule: dialog('Swap, omit or add a port…', 'scheduleChange'),
  rotation: dialog('Rotation and ports…', 'rotation'),
  schedule: dialog('Schedule, fuel and water…', 'schedule'),
  ship: dialog('Ship editor…', 'ship'),
  library: dialog('Ship library…', 'library'),
  substances: dialog('List of substances…', 'substances'),
  estimate: {
    label: 'Estimate hydrostatics',
    when: () => isIdle() && !thePlan().ship.hydrostatics && thePlan().ship.bays.length > 1,
    run: () => estimateHydrostatics(),
  },
  calibrate: {
    ...dialog('Enter known drafts and GM…', 'calibrate'),
    when: () => isIdle() && thePlan().ship.estimated.includes('hydrostatics'),
  },
  versions: dialog('What-if versions…', 'versions'),

  // A lone block is a location, which the exact method solves outright.
  autoPlan: {
    label: 'Auto-plan this call',
    keys: ['A'],
    when: isIdle,
    run: () => autoPlan('call', blocksOf(layoutOf(thePlan().ship)).length === 1 ? { method: 'exact' } : {}),
  },
  autoPlanVoyage: { label: 'All calls from here on', keys: ['Shift+A'], when: isIdle, run: () => autoPlan('voyage') },
  autoPlanRest: { label: 'Only what is still ashore', when: isIdle, run: () => autoPlan('call', { moves: 'ashore' }) },
  autoPlanSelection: {
    label: 'Only the selected boxes',
    when: canEditSelection,
    run: () => autoPlan('call', { boxes: [...theView().selection] }),
  },
  autoPlanBay: {
    label: 'Only into this bay',
    when: isIdle,
    run: () => autoPlan('call', { bays: [theView().bay], ...(hasSelection() && { boxes: [...theView().selection] }) }),
  },
  replan: {
    label: 'Re-plan with the fewest moves',
    when: isIdle,
    run: () => mayChangeCall() && review('Re-plan with the fewest moves', { kind: 'replan' }),
  },
  zeng: { label: METHODS.zeng.title, when: isIdle, run: () => autoPlan('call', { method: 'zeng' }) },
  aslidis: { label: METHODS.aslidis.title, when: isIdle, run: () => autoPlan('call', { method: 'aslidis' }) },
  polish: { label: METHODS.exact.title, when: isIdle, run: () => autoPlan('call', { method: 'exact' }) },
  location: dialog('Optimise this location…', 'location', { keys: ['O'] }),
  methods: dialog('Compare the methods…', 'methods'),
  options: dialog('Priorities and options…', 'options'),
  ballast: { label: 'Auto-ballast', keys: ['W'], when: hasHull, run: autoBallast },
  unload: { label: 'Take all loads ashore', when: isIdle, run: unloadAll },

  previousCall: { label: 'Previous call', keys: [','], run: () => goToCall(theView().call - 1) },
  nextCall: { label: 'Next call', keys: ['.'], run: () => goToCall(theView().call + 1) },
  phase: {
    label: 'Arrival or departure',
    keys: ['D'],
    run: () => goToCall(theView().call, theView().phase === 'arrival' ? 'departure' : 'arrival'),
  },
  previousBay: { label: 'Bay forward', keys: ['[', 'PageUp'], run: () => stepBay(-1) },
  nextBay: { label: 'Bay aft', keys: [']', 'PageDown'], run: () => stepBay(1) },
  bayPage: page('One bay', 'bay', '1'),
  allPage: page('All bays', 'all', '2'),
  stabilityPage: page('Stability and tanks', 'stability', '3'),
  voyagePage: page('Voyage', 'voyage', '4'),
  moveTool: tool('Tool: move and pan', 'move', 'V'),
  selectTool: tool('Tool: rubber band', 'select', 'R'),
  paintTool: tool('Tool: paint slots', 'paint', 'P'),
  blockTool: tool('Tool: block slots', 'block', 'B'),
  find: { label: 'Find a box or slot', keys: ['/', 'Mod+F'], run: () => document.getElementById('find')?.focus() },
  escape: { label: 'Stop, or clear the selection', keys: ['Escape'], run: escape },
  shortcuts: dialog('Keyboard shortcuts', 'shortcuts', { keys: ['?'], when: undefined }),
} satisfies Record<string, Command>;

export const DEMO_COMMANDS = DEMOS.map((demo): Command => ({
  label: `Demo: ${demo.title}`,
  when: isIdle,
  run: () => openDemo(demo),
}));
export const EXPORT_COMMANDS = (Object.keys(EXPORTS) as ExportFormat[]).map((format): Command => ({
  label: EXPORTS[format].label,
  run: () => startExport(format),
}));
export const REPAIR_COMMANDS = (['stack-weight', 'sight-line', 'trim', 'heel', 'gm'] as const).map((name) => ({
  name,
  label: repairLabel(name),
  when: name === 'stack-weight' ? isIdle : hasHull,
  run: () => mayChangeCall() && review(repairLabel(name), { kind: 'fix', name }),
}));

export const isEnabled = (command: Command): boolean => command.when?.() ?? true;

export function runCommand(command: Command): void {
  if (isEnabled(command)) (async () => command.run())().catch(reportError);
}

export function commandForKey({ key, ctrlKey, metaKey, shiftKey, altKey }: KeyboardEvent): Command | undefined {
  const isLetter = /^[a-z]$/i.test(key);
  const chord = [
    (ctrlKey || metaKey) && 'Mod',
    altKey && 'Alt',
    shiftKey && isLetter && 'Shift',
    isLetter ? key.toUpperCase() : key,
  ]
    .filter(Boolean)
    .join('+');
  return Object.values<Command>(COMMANDS).find(({ keys }) => keys?.includes(chord));
}
