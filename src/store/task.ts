import { create } from 'zustand';
import type { Call, Plan } from '../model/types';
import { DEFAULT_OPTIONS, type PlanOptions } from '../planning/run/options';
import type { PlanResult } from '../worker/plannerService';
import { notify, reportError } from './notices';
import { theView } from './view';

export interface Running {
  label: string;
  share?: number;
  proof?: Call['proof'];
  stop?: () => void;
}

interface TaskState {
  /** Long work that is under way. The plan cannot be edited meanwhile. */
  running: Running | undefined;
  options: PlanOptions;
  result: PlanResult | undefined;
  /** The plan as the result left it. */
  resultFor?: Plan;
}

export const useTask = create<TaskState>(() => ({ running: undefined, options: DEFAULT_OPTIONS, result: undefined }));

export const isIdle = (): boolean => !useTask.getState().running;

/** Runs work that needs the plan to stand still. With `stop`, the planner can end it. */
export async function busy(label: string, work: () => Promise<void>, stop?: () => void): Promise<void> {
  useTask.setState({ running: { label, stop } });
  await work().catch(reportError);
  useTask.setState({ running: undefined });
}

export const notifyStopped = (label: string): void => notify('info', `${label} was stopped. The plan is untouched.`);

/** Whether the plan may be edited now. If not, the planner is told why. */
export function mayEdit(): boolean {
  const { running } = useTask.getState();
  const { proposal, playback } = theView();
  const reason = running
    ? `${running.label} is running`
    : proposal
      ? 'A preview is on show: apply or close it first'
      : playback
        ? 'Cargo work is being played: close it first'
        : undefined;
  if (reason) notify('warning', reason);
  return !reason;
}
