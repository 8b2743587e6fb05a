import { proxy, type Remote } from 'comlink';
import { departures, withCalls, type CallChanges } from '../model/plan';
import { isLocked } from '../model/sailed';
import { counted } from '../model/words';
import { upsetText } from '../planning/reports/account';
import { METHODS, type PlanOptions } from '../planning/run/options';
import type { RepairName } from '../planning/repairs/repair';
import { ruleTitle, SHIP_RULES } from '../rules/list';
import { RestartingWorker, newPlannerWorker, WorkerCrash } from '../worker/restartingWorker';
import { nextTask } from '../worker/nextTask';
import type { Mended, PlannerService, PlanResult, Progress } from '../worker/plannerService';
import { notify, reportError } from './notices';
import { edit, planAsJson, thePlan } from './plan';
import { mayChangeCall } from './sailed';
import { mayEdit, notifyStopped, useTask, type Running } from './task';
import { afterDrawing, goToCall, prepareView, setView, theView } from './view';

export const planner = new RestartingWorker<PlannerService>(newPlannerWorker);

/** A planner that has not stopped by then is in a step that cannot be interrupted. */
const STOP_PATIENCE_MS = 4000;
let stopping: ReturnType<typeof setTimeout> | undefined;

/** False if the change was refused. */
export function applyCalls(label: string, calls: CallChanges): boolean {
  const before = thePlan();
  const applied = edit(label, (plan) => Object.assign(plan.calls, calls));
  // Withdrawn before the edit, the proposal would have the old stow worked out again in between.
  setView({ proposal: undefined });
  if (!applied) return false;
  const upset = upsetText(before, thePlan(), theView().call);
  if (upset) notify('warning', upset);
  return true;
}

/** Runs long work, with the plan closed to edits meanwhile. */
async function whileBusy<T>(running: Running, work: () => Promise<T>): Promise<T | undefined> {
  if (!mayEdit()) return undefined;
  useTask.setState({ running });
  try {
    await nextTask();
    return await work();
  } catch (error) {
    reportError(error);
    return undefined;
  } finally {
    clearTimeout(stopping);
    stopping = undefined;
    useTask.setState({ running: undefined });
    setView({ proposal: undefined });
  }
}

/** Half an answer is of no use here, so Stop ends the worker and gives none. */
export function askPlanner<T>(
  label: string,
  work: (service: Remote<PlannerService>, json: string) => Promise<T>,
): Promise<T | undefined> {
  let stopped = false;
  const stop = (): void => {
    stopped = true;
    planner.kill();
  };
  return whileBusy({ label, stop }, async () => {
    try {
      if (!stopped) return await planner.ask((service) => work(service, planAsJson()));
    } catch (error) {
      if (!stopped) throw error;
    }
    notifyStopped(label);
    return undefined;
  });
}

/** Plans without changing the plan. The draft is on show while it runs, and until `onResult` has had the result. */
export function runPlanner(
  label: string,
  calls: number[],
  overrides: Partial<PlanOptions>,
  onResult?: (result: PlanResult) => void,
): Promise<PlanResult | undefined> {
  if (!mayChangeCall()) return Promise.resolve(undefined);
  const options = { ...useTask.getState().options, ...overrides };
  // Progress has a channel of its own, so a draft can still arrive after the worker has answered or died.
  let finished = false;
  let drafts: CallChanges = {};
  const onProgress = async ({ share, draft, proof }: Progress): Promise<void> => {
    if (finished) return;
    useTask.setState(({ running }) => ({ running: running && { ...running, share, proof } }));
    if (!draft) return;
    const proposal = (drafts = { ...drafts, ...draft });
    await prepareView(withCalls(thePlan(), proposal), theView().call);
    if (finished) return;
    setView({ proposal });
    await afterDrawing();
  };
  const plan = async (): Promise<PlanResult> => {
    const result = await planner
      .ask((service) => service.autoPlan(planAsJson(), calls, options, proxy(onProgress)))
      .catch((error): PlanResult => {
        if (error instanceof WorkerCrash && stopping && theView().proposal)
          return { calls: drafts, outcomes: [], seconds: 0 };
        throw error;
      })
      .finally(() => (finished = true));
    await prepareView(withCalls(thePlan(), result.calls), theView().call);
    onResult?.(result);
    return result;
  };
  setView({ phase: 'departure' });
  return whileBusy({ label, share: 0, stop: stopPlanning }, plan);
}

export function acceptResult(label: string, result: PlanResult): void {
  if (!applyCalls(label, result.calls)) return;
  useTask.setState({ result, resultFor: thePlan() });
  setView({ right: 'result' });
}

export async function autoPlan(scope: 'call' | 'voyage', overrides: Partial<PlanOptions> = {}): Promise<void> {
  const open = departures(thePlan()).filter((other) => other >= theView().call && !isLocked(thePlan(), other));
  if (scope === 'voyage' && open.length) goToCall(open[0]);
  const { call } = theView();
  const calls = scope === 'call' ? [call] : open;
  const name = overrides.method && overrides.method !== 'search' ? METHODS[overrides.method].title : 'Auto-plan';
  const label = `${name} ${scope === 'call' ? thePlan().calls[call].port : counted(calls.length, 'call')}`;
  await runPlanner(label, calls, overrides, (result) => acceptResult(label, result));
}

export function stopPlanning(): void {
  planner.tell((service) => service.stop());
  stopping ??= setTimeout(() => planner.kill(), STOP_PATIENCE_MS);
}

function applyMended(label: string, mended: Mended | undefined, rules: readonly string[], failure: string): void {
  if (!mended) return;
  const unchanged = Object.entries(mended.calls).every(
    ([index, call]) => JSON.stringify(call) === JSON.stringify(thePlan().calls[Number(index)]),
  );
  if (!unchanged && !applyCalls(label, mended.calls)) return;
  const left = mended.errors.filter(({ rule }) => rules.includes(rule));
  if (left.length) notify('warning', failure, { details: left.slice(0, 6).map(({ message }) => message) });
  else notify('info', unchanged ? `${label}: nothing to change` : `${label}: done`);
}

export async function autoBallast(): Promise<void> {
  if (!mayChangeCall()) return;
  const mended = await askPlanner('Auto-ballast', (service, json) => service.ballast(json, theView().call));
  setView({ phase: 'departure' });
  applyMended(
    'Auto-ballast',
    mended,
    [...SHIP_RULES.map(({ id }) => id), 'sight-line', 'lashing'],
    'No filling of the tanks meets every limit. In the way:',
  );
}

export const repairLabel = (name: RepairName): string => `Fix ${name === 'gm' ? 'GM' : ruleTitle(name).toLowerCase()}`;

export async function unloadAll(): Promise<void> {
  if (!mayChangeCall()) return;
  const calls = await askPlanner('Unloading', (service, json) => service.unload(json, theView().call));
  if (calls) applyCalls('Take all loads ashore', calls);
}
