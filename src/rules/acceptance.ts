import type { Acceptance, Plan } from '../model/types';
import type { Fault } from './faults';
import { EPSILON } from './rule';

const isFor = (acceptance: Acceptance, { id, call }: Fault): boolean =>
  acceptance.fault === id && acceptance.call === call;

const withoutFigures = (message: string): string => message.replace(/(?<![A-Z\d])-?\d[\d,.]*/g, '#');

/** The same fault, or a milder one in the same words. */
function covers({ message, excess }: Acceptance, fault: Fault): boolean {
  if (excess === undefined || fault.excess === undefined) return message === fault.message;
  if (fault.excess > excess + EPSILON) return false;
  return (
    message === fault.message || (fault.excess < excess && withoutFigures(message) === withoutFigures(fault.message))
  );
}

/** The fault with the planner's reason, if it has been accepted. Its severity stays. */
export function withAcceptance({ accepted }: Plan, fault: Fault): Fault {
  const acceptance = accepted?.find((each) => isFor(each, fault));
  if (!acceptance) return fault;
  return covers(acceptance, fault) ? { ...fault, accepted: acceptance.reason } : { ...fault, lapsed: true };
}

/** Changes the plan, which may be an immer draft. */
export function withdrawAcceptance(plan: Plan, fault: Fault): void {
  plan.accepted = plan.accepted?.filter((each) => !isFor(each, fault));
  if (!plan.accepted?.length) delete plan.accepted;
}

/** Changes the plan, which may be an immer draft. */
export function acceptFault(plan: Plan, fault: Fault, reason: string): void {
  const { id, message, excess, call } = fault;
  withdrawAcceptance(plan, fault);
  (plan.accepted ??= []).push({
    fault: id,
    message,
    reason,
    ...(Number.isFinite(excess) && { excess }),
    ...(call !== undefined && { call }),
  });
}

/** What follows a fault's message wherever it is shown. */
export const acceptanceText = ({ accepted, lapsed }: Pick<Fault, 'accepted' | 'lapsed'>): string =>
  accepted ? `Accepted: ${accepted}` : lapsed ? 'It has changed since it was accepted' : '';
