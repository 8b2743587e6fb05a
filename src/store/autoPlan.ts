import { proxy, type Remote } from 'comlink';
import { departures, type CallChanges } from '../model/plan';
import { counted } from '../model/words';
import { METHODS, type PlanOptions } from '../planning/options';
import type { RepairName } from '../planning/repairs/repair';
import { ruleTitle, SHIP_RULES } from '../rules/list';
import { Door, newPlannerWorker, WorkerCrash } from '../worker/door';
import type { Mended, PlannerDesk, PlanResult, Progress } from '../worker/plannerDesk';
import { notify, reportError } from './notices';
import { edit, planAsJson, thePlan } from './plan';
import { mayEdit, useTask } from './task';
import { setView, theView } from './view';

export const planner = new Door<PlannerDesk>(newPlannerWorker);

/** A planner that has not stopped by then is in a step that cannot be interrupted. */
const STOP_PATIENCE_MS = 4000;
let stopping: ReturnType<typeof setTimeout> | undefined;

export function applyCalls(label: string, calls: CallChanges): void {
  edit(label, (plan) => Object.assign(plan.calls, calls));
  setView({ proposal: undefined });
}

/** Runs work in the planner's worker, with the plan closed to edits meanwhile. */
async function whileBusy<T>(
  label: string,
  work: (desk: Remote<PlannerDesk>, json: string) => Promise<T>,
  stoppable = false,
): Promise<T | undefined> {
  if (!mayEdit()) return undefined;
  useTask.setState({ running: { label, stoppable, ...(stoppable && { share: 0 }) } });
  try {
    return await planner.ask((desk) => work(desk, planAsJson()));
  } catch (error) {
    const { proposal } = theView();
    if (error instanceof WorkerCrash && stopping && proposal) return { calls: proposal, outcomes: [], seconds: 0 } as T;
    reportError(error);
    return undefined;
  } finally {
    clearTimeout(stopping);
    stopping = undefined;
    useTask.setState({ running: undefined });
    setView({ proposal: undefined });
  }
}

/** Plans without changing the plan. The draft is on show while it runs. */
export function runPlanner(
  label: string,
  calls: number[],
  overrides: Partial<PlanOptions>,
): Promise<PlanResult | undefined> {
  const options = { ...useTask.getState().options, ...overrides };
  let finished = false;
  const onProgress = async ({ share, draft, proof }: Progress): Promise<void> => {
    if (finished) return;
    useTask.setState(({ running }) => ({ running: running && { ...running, share, proof } }));
    if (!draft) return;
    setView({ proposal: { ...theView().proposal, ...draft } });
    if (!document.hidden) await new Promise((drawn) => requestAnimationFrame(() => setTimeout(drawn)));
  };
  setView({ phase: 'departure' });
  const planning = whileBusy(label, (desk, json) => desk.autoPlan(json, calls, options, proxy(onProgress)), true);
  // Progress has a channel of its own, so a draft can still arrive after the worker has answered or died.
  return planning.finally(() => (finished = true));
}

export function acceptResult(label: string, result: PlanResult): void {
  applyCalls(label, result.calls);
  useTask.setState({ result });
  setView({ right: 'result' });
}

export async function autoPlan(scope: 'call' | 'voyage', overrides: Partial<PlanOptions> = {}): Promise<void> {
  const { call } = theView();
  const calls = scope === 'call' ? [call] : departures(thePlan()).filter((other) => other >= call);
  const name = overrides.method && overrides.method !== 'search' ? METHODS[overrides.method].title : 'Auto-plan';
  const label = `${name} ${scope === 'call' ? thePlan().calls[call].port : counted(calls.length, 'call')}`;
  const result = await runPlanner(label, calls, overrides);
  if (result) acceptResult(label, result);
}

export function stopPlanning(): void {
  planner.tell((desk) => desk.stop());
  stopping ??= setTimeout(() => planner.kill(), STOP_PATIENCE_MS);
}

function applyMended(label: string, mended: Mended | undefined, rules: readonly string[], failure: string): void {
  if (!mended) return;
  const unchanged = Object.entries(mended.calls).every(
    ([index, call]) => JSON.stringify(call) === JSON.stringify(thePlan().calls[Number(index)]),
  );
  if (!unchanged) applyCalls(label, mended.calls);
  const left = mended.errors.filter(({ rule }) => rules.includes(rule));
  if (left.length) notify('warning', failure, { details: left.slice(0, 6).map(({ message }) => message) });
  else notify('info', unchanged ? `${label}: nothing to change` : `${label}: done`);
}

export async function autoBallast(): Promise<void> {
  const mended = await whileBusy('Auto-ballast', (desk, json) => desk.ballast(json, theView().call));
  setView({ phase: 'departure' });
  applyMended(
    'Auto-ballast',
    mended,
    [...SHIP_RULES.map(({ id }) => id), 'sight-line'],
    'No filling of the tanks meets every limit. In the way:',
  );
}

export const repairLabel = (name: RepairName): string => `Fix ${name === 'gm' ? 'GM' : ruleTitle(name).toLowerCase()}`;

export async function runRepair(name: RepairName): Promise<void> {
  const mended = await whileBusy(repairLabel(name), (desk, json) => desk.repair(json, theView().call, name));
  applyMended(repairLabel(name), mended, [name], `Shifting this call's loads could not mend it all:`);
}

export async function unloadAll(): Promise<void> {
  const calls = await whileBusy('Unloading', (desk, json) => desk.unload(json, theView().call));
  if (calls) applyCalls('Take all loads ashore', calls);
}
