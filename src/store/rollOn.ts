import { isSameVessel } from '../formats/edifact/vessel';
import { callSailed } from '../model/rollOn';
import type { Plan } from '../model/types';
import { notify } from './notices';
import { thePlan } from './plan';
import { review } from './review';
import { goToCall } from './view';

/** The call that a newly read stowage plan would close, if the open plan is hers and has work that would be lost. */
export function callToRollOn(final: Plan): number | undefined {
  const plan = thePlan();
  const call = final.calls[0].received && isSameVessel(final.ship, plan.ship) ? callSailed(plan, final) : undefined;
  if (call === undefined) return undefined;
  const isOwnWork = (load: number | null): boolean => load !== null && load >= call && !plan.calls[load].received;
  return Object.values(plan.boxes).some(({ load }) => isOwnWork(load)) ? call : undefined;
}

export function offerRollOn(final: Plan, call: number, notes: string[], openAlone: () => void): Promise<void> {
  if (notes.length) notify('warning', 'The final BAPLIE was read with remarks', { details: notes });
  goToCall(call, 'departure');
  const instead = { label: 'Open it as a new plan', run: openAlone };
  return review(`Roll on from ${final.calls[0].port}`, { kind: 'rollOn', final }, instead);
}
