import { lazy, Suspense, useEffect, type ReactNode } from 'react';
import { commandForKey, isEnabled, runCommand } from '../store/commands';
import { usePlan } from '../store/plan';
import { usePreferences } from '../store/preferences';
import { useView } from '../store/view';
import { Boundary } from './shell/Boundary';
import { Centre } from './shell/Centre';
import { FileDrop, Ghost, isTyping } from './shell/overlays';
import { Rotation } from './shell/Rotation';
import { LeftSide, RightSide } from './shell/sides';
import { TopBar } from './shell/TopBar';

const Dialogs = lazy(() => import('./dialogs/Dialogs'));

function onKeyDown(event: KeyboardEvent): void {
  // The focus can fall out of a dialog, as when the field that had it is drawn anew.
  if (document.querySelector('dialog[open]')) return;
  const command = event.defaultPrevented || isTyping(event.target) ? undefined : commandForKey(event);
  if (!command || !isEnabled(command)) return;
  event.preventDefault();
  runCommand(command);
}

export function App(): ReactNode {
  const ready = usePlan((state) => state.ready);
  const dialog = useView((view) => view.dialog);
  const welcoming = usePreferences(({ welcomed }) => !welcomed);
  useEffect(() => {
    window.addEventListener('keydown', onKeyDown);
    return () => window.removeEventListener('keydown', onKeyDown);
  }, []);
  return (
    <Boundary>
      {ready ? (
        <div className={welcoming ? 'app welcoming' : 'app'}>
          <TopBar />
          <Rotation />
          <LeftSide />
          <Centre />
          <RightSide />
        </div>
      ) : (
        <main className="empty crash">Opening…</main>
      )}
      <Suspense>{dialog && <Dialogs name={dialog} />}</Suspense>
      <Ghost />
      <FileDrop />
    </Boundary>
  );
}
