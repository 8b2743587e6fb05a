import { hasSailed, isLocked } from '../model/sailed';
import { lockedCallAltered } from '../model/sailedChanges';
import { notify } from './notices';
import { edit, guardEdits, thePlan } from './plan';
import { mayEdit } from './task';
import { theView } from './view';

/** Unlocks a call that she has sailed from, or locks it again. */
export function toggleSailedLock(call = theView().call): void {
  if (!mayEdit() || !hasSailed(thePlan(), call)) return;
  const { port, unlocked } = thePlan().calls[call];
  edit(`${unlocked ? 'Lock' : 'Unlock'} ${port}`, ({ calls }) => {
    if (unlocked) delete calls[call].unlocked;
    else calls[call].unlocked = true;
  });
  notify('info', `The departure from ${port} is ${unlocked ? 'locked' : 'unlocked'}`);
}

export const lockedText = (port: string): string => `She has sailed from ${port}, so that departure is locked`;

function refuse(call: number): false {
  const { port } = thePlan().calls[call];
  const unlock = (): unknown =>
    thePlan().calls[call]?.port === port && isLocked(thePlan(), call) && toggleSailedLock(call);
  notify('warning', lockedText(port), { action: { label: `Unlock ${port}`, run: unlock } });
  return false;
}

/** Asked before work on the open call begins, to spare the planner an edit that would be refused at its end. */
export function mayChangeCall(): boolean {
  const { call } = theView();
  return mayEdit() && (!isLocked(thePlan(), call) || refuse(call));
}

guardEdits((before, after) => {
  const call = lockedCallAltered(before, after);
  return call === undefined || refuse(call);
});
