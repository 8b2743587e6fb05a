import { hasSailed, isLocked } from '../model/sailed';
import { notify } from './notices';
import { edit, thePlan } from './plan';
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

/** Whether the stow and ballast of the open call may be changed now. If not, the planner is told why. */
export function mayChangeCall(): boolean {
  const { call } = theView();
  if (!mayEdit()) return false;
  if (!isLocked(thePlan(), call)) return true;
  const { port } = thePlan().calls[call];
  const unlock = (): unknown =>
    thePlan().calls[call]?.port === port && isLocked(thePlan(), call) && toggleSailedLock(call);
  notify('warning', `She has sailed from ${port}, so that departure is locked`, {
    action: { label: `Unlock ${port}`, run: unlock },
  });
  return false;
}
