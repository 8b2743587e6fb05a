import type { Patch } from 'immer';
import { create } from 'zustand';
import { asPlanDocument } from '../formats/json/write';
import type { Plan } from '../model/types';
import { messageOf } from '../model/words';
import { WorkerCrash } from '../worker/restartingWorker';
import { planFromParts } from '../worker/planParts';
import { database, forgetPlan, savedPlans, storedPlan, storePlan, type SavedPlan } from './database';
import { download } from './download';
import { exportPlanJson } from './exporting';
import { fileService } from './fileWorker';
import { notify } from './notices';
import { planAsJson, replacePlan, replacesAll, thePlan, usePlan } from './plan';
import { resetView, setView, useView } from './view';

// Each edit is stored at once as a small patch beside a snapshot. A tab writes only to a plan whose lock it holds.

export const useAutosave = create<{ status: 'saved' | 'saving' | 'failed' }>(() => ({ status: 'saved' }));

const EDITS_PER_SNAPSHOT = 300;
const PLANS_KEPT = 12;
/** After a reload the old page may hold its lock a moment longer. */
const LOCK_PATIENCE_MS = 400;
const TAB_KEY = 'bayplan.tab';

let owned: { id: string; edits: number; release: () => void } | undefined;
let adopting = false;
let pending = 0;

const lockName = (id: string): string => `bayplan plan ${id}`;

/** Resolves to the way to give the lock back, or to undefined if another tab has it or locks are not to be had. */
function lock(id: string): Promise<(() => void) | undefined> {
  return new Promise((resolve) => {
    if (!navigator.locks) return resolve(undefined);
    navigator.locks
      .request(
        lockName(id),
        { signal: AbortSignal.timeout(LOCK_PATIENCE_MS) },
        () => new Promise<void>((release) => resolve(release)),
      )
      .catch(() => resolve(undefined));
  });
}

function rememberTab(): void {
  const { call, bay, phase, page } = useView.getState();
  try {
    sessionStorage.setItem(TAB_KEY, JSON.stringify({ id: owned?.id, view: { call, bay, phase, page } }));
  } catch {
    // A reload then starts at the call that has work to do.
  }
}

function recallTab(): { id?: string; view?: object } {
  try {
    return JSON.parse(sessionStorage.getItem(TAB_KEY) ?? '{}');
  } catch {
    return {};
  }
}

async function tidy(): Promise<void> {
  const held = new Set((await navigator.locks?.query())?.held?.map(({ name }) => name));
  for (const { id } of (await savedPlans()).filter(({ damaged }) => !damaged).slice(PLANS_KEPT))
    if (!held.has(lockName(id))) await forgetPlan(id);
}

function startNewRecord(): NonNullable<typeof owned> {
  owned?.release();
  const id = `${Date.now().toString(36)}-${Math.random().toString(36).slice(2)}`;
  const locking = lock(id);
  return (owned = { id, edits: Infinity, release: () => void locking.then((release) => release?.()) });
}

function reportFailure(error: unknown): void {
  if (useAutosave.getState().status !== 'failed') {
    const cause =
      (error as Error)?.name === 'QuotaExceededError'
        ? "The browser's storage is full"
        : `The browser's storage is not available (${messageOf(error)})`;
    notify('error', `${cause}, so this plan is not being saved.`, {
      action: { label: 'Export the plan', run: exportPlanJson },
    });
  }
  useAutosave.setState({ status: 'failed' });
}

async function save(patches: Patch[]): Promise<void> {
  const isNew = !owned || replacesAll(patches);
  const record = isNew ? startNewRecord() : owned!;
  const { ship, voyage } = thePlan();
  const entry = { id: record.id, title: [ship.name, voyage].filter(Boolean).join(' · '), updated: Date.now() };
  // After a failed write the patches no longer add up, so the next write is a whole plan too.
  const whole = record.edits >= EDITS_PER_SNAPSHOT;
  record.edits = whole ? 0 : record.edits + 1;
  pending++;
  if (isNew) rememberTab();
  if (useAutosave.getState().status === 'saved') useAutosave.setState({ status: 'saving' });
  try {
    await storePlan(entry, whole ? asPlanDocument(planAsJson()) : [record.edits, patches]);
    if (pending === 1 && record.edits < Infinity) useAutosave.setState({ status: 'saved' });
  } catch (error) {
    record.edits = Infinity;
    reportFailure(error);
  } finally {
    pending--;
  }
  if (isNew) await tidy().catch(reportFailure);
}

export async function downloadStored({ id }: SavedPlan): Promise<void> {
  download(`bayplan-autosave-${id}.json`, JSON.stringify(await storedPlan(id)));
}

/** Opens a stored plan. One that cannot be read is set aside. */
export async function reopen(entry: SavedPlan): Promise<boolean> {
  if (entry.id === owned?.id) return true;
  const [release, { snapshot, edits }] = [await lock(entry.id), await storedPlan(entry.id)];
  let plan: Plan;
  try {
    plan = await planFromParts(await fileService.ask((service) => service.restore(snapshot, edits)));
  } catch (error) {
    release?.();
    if (error instanceof WorkerCrash) throw error;
    await (await database()).put('plans', { ...entry, damaged: true });
    notify('error', `The autosave of ${entry.title} cannot be read, and has been set aside: ${messageOf(error)}`, {
      action: { label: 'Download it', run: () => void downloadStored(entry) },
    });
    return false;
  }
  if (release) {
    owned?.release();
    // Patches must never be added to a snapshot in an older format.
    owned = { id: entry.id, edits: edits.length || !snapshot.startsWith(asPlanDocument('{')) ? Infinity : 0, release };
  } else if (navigator.locks)
    notify('info', 'This plan is open in another tab, so this tab works on a copy of its own.');
  adopting = release !== undefined;
  replacePlan(`Open ${entry.title}`, plan);
  adopting = false;
  resetView();
  return true;
}

/** Starts saving, and reopens this tab's plan or else the latest. False if there is none. */
export async function startAutosave(): Promise<boolean> {
  const tab = recallTab();
  usePlan.subscribe(({ plan, patches }, before) => plan !== before.plan && !adopting && void save(patches));
  useView.subscribe(
    (view, before) =>
      (view.call !== before.call ||
        view.bay !== before.bay ||
        view.phase !== before.phase ||
        view.page !== before.page) &&
      rememberTab(),
  );
  try {
    const plans = (await savedPlans()).filter(({ damaged }) => !damaged);
    const entry = plans.find(({ id }) => id === tab.id) ?? plans[0];
    if (!entry || !(await reopen(entry))) return false;
    if (entry.id === tab.id) setView({ ...tab.view });
    rememberTab();
    return true;
  } catch (error) {
    reportFailure(error);
    return false;
  }
}
