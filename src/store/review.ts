import { create } from 'zustand';
import type { CallChanges } from '../model/plan';
import type { Plan } from '../model/types';
import type { Proposal, Request } from '../planning/changes/propose';
import { askPlanner } from './autoPlan';
import { notify } from './notices';
import { edit, record, thePlan } from './plan';
import { useTask } from './task';
import { goToCall, setView, theView, useView, type Page } from './view';

/** A change that waits for the planner's word. */
export interface Pending {
  label: string;
  proposal: Proposal;
  /** The port whose departure the gauges' figures are of. None for a new schedule, which counts its calls anew. */
  port: string | undefined;
  /** It comes from the terminal, and says what sailed. */
  isReport: boolean;
  /** To go back to. */
  page: Page;
  /** Another way out than to accept or reject. */
  instead?: { label: string; run: () => void };
}

export const useReview = create<{ pending: Pending | undefined }>(() => ({ pending: undefined }));

const MOST_DETAILS = 6;

const differs = (a: unknown, b: unknown): boolean => JSON.stringify(a) !== JSON.stringify(b);

/** Only what differs is written, which keeps the undo step and the autosave small. */
function accept({ label, proposal, isReport }: Pending): void {
  const before = thePlan();
  const changed = Object.entries(proposal.plan).filter(([part, value]) => differs(value, before[part as keyof Plan]));
  goToCall(Math.min(theView().call, proposal.plan.calls.length - 1));
  const write = isReport ? record : edit;
  if (write(label, (plan) => Object.assign(plan, Object.fromEntries(changed)))) notify('info', `${label}: done`);
}

/** Ends the review, with the change made or the plan as it was. */
export function endReview(accepted: boolean): void {
  const { pending } = useReview.getState();
  if (!pending) return;
  useReview.setState({ pending: undefined });
  setView({ proposal: undefined, comparison: undefined, dialog: undefined, page: pending.page });
  if (accepted) accept(pending);
}

/** Works a change out for the open call, and shows it. */
export async function review(label: string, request: Request, instead?: Pending['instead']): Promise<void> {
  const { call } = theView();
  const { options } = useTask.getState();
  const proposal = await askPlanner(label, (service, json) => service.propose(json, call, request, options));
  if (!proposal) return;
  const { calls } = thePlan();
  const onlyMoves = request.kind === 'fix' || request.kind === 'replan';
  const changed: CallChanges = Object.fromEntries(
    [...proposal.plan.calls.entries()].filter(([index, each]) => differs(each, calls[index])),
  );
  if (onlyMoves && !proposal.moved.length && proposal.before.ballast === proposal.after.ballast) {
    const details = proposal.unmended.slice(0, MOST_DETAILS);
    if (details.length)
      notify('warning', `${label}: no shift of this call's loads helps without doing harm`, { details });
    else notify('info', `${label}: nothing to change`);
    return;
  }
  const port = request.kind === 'schedule' ? undefined : calls[call].port;
  useReview.setState({
    pending: { label, proposal, port, instead, isReport: request.kind === 'rollOn', page: theView().page },
  });
  goToCall(call, 'departure');
  const { differences } = proposal;
  setView({
    dialog: 'review',
    ...(onlyMoves && { proposal: changed, page: 'all' }),
    ...(differences && { comparison: { name: 'the final BAPLIE', differences }, page: 'all' }),
  });
  const stop = useView.subscribe(({ dialog }) => dialog !== 'review' && (stop(), endReview(false)));
}
