import { lazy, Suspense, type ReactNode } from 'react';
import { pad } from '../../model/slots';
import { COMMANDS } from '../../store/commands';
import { usePlan } from '../../store/plan';
import { useTask } from '../../store/task';
import { setView, useView, type Page, type Tool } from '../../store/view';
import { BayCanvas } from '../canvas/BayCanvas';
import { ProfileCanvas } from '../canvas/ProfileCanvas';
import { Empty } from '../parts/Empty';
import { CommandButton } from '../parts/commands';
import { Choice, optionsOf, Segments } from '../parts/fields';
import { Legend } from './Legend';

const AbovePage = lazy(() => import('../pages/AbovePage'));
const StabilityPage = lazy(() => import('../pages/StabilityPage'));
const VoyagePage = lazy(() => import('../pages/VoyagePage'));

const PAGES: Record<Page, string> = {
  bay: 'Bay',
  all: 'All bays',
  above: 'Above',
  stability: 'Stability',
  voyage: 'Voyage',
};
const TOOLS: Record<Tool, string> = { move: 'Move', select: 'Select', paint: 'Paint', block: 'Block' };

/** Says so when the canvas shows something other than the plan itself. */
function PreviewBanner(): ReactNode {
  const [isProposal, isPlayback] = [
    useView((view) => view.proposal !== undefined),
    useView((view) => view.playback !== undefined),
  ];
  const busy = useTask(({ running }) => running !== undefined);
  if (busy || (!isProposal && !isPlayback)) return null;
  return (
    <p className="banner preview">
      {isPlayback ? 'Cargo work, with the tanks as on arrival.' : 'A preview: not yet part of the plan.'}
      <button className="link" onClick={() => setView({ proposal: undefined, playback: undefined })}>
        Back to the plan
      </button>
    </p>
  );
}

export function Centre(): ReactNode {
  const [page, bay, tool, holding] = [
    useView((view) => view.page),
    useView((view) => view.bay),
    useView((view) => view.tool),
    useView((view) => view.clipboard.length > 0),
  ];
  const bays = usePlan(({ plan }) => plan.ship.bays);
  const showsBays = page === 'bay' || page === 'all';
  return (
    <main className="centre">
      <ProfileCanvas />
      <div className="toolbar view-bar">
        <Segments
          className="tabs"
          label="View"
          value={page}
          options={optionsOf(PAGES)}
          onChange={(next) => setView({ page: next })}
        />
        {page === 'bay' && bays.length > 0 && (
          <>
            <CommandButton command={COMMANDS.nextBay}>‹ Aft</CommandButton>
            <Choice
              label="Bay"
              value={bay}
              options={bays.map(({ number }) => [number, `Bay ${pad(number, 2)}`])}
              onChange={(next) => setView({ bay: next, cursor: undefined })}
            />
            <CommandButton command={COMMANDS.previousBay}>Fwd ›</CommandButton>
            {holding ? (
              <CommandButton command={COMMANDS.paste}>Paste</CommandButton>
            ) : (
              <CommandButton command={COMMANDS.location}>Optimise…</CommandButton>
            )}
          </>
        )}
        {showsBays && (
          <Segments label="Tool" value={tool} options={optionsOf(TOOLS)} onChange={(next) => setView({ tool: next })} />
        )}
      </div>
      <div className="page">
        {showsBays && bays.length > 0 && <BayCanvas key={page} bay={page === 'bay' ? bay : undefined} />}
        {showsBays && !bays.length && (
          <Empty>
            <p>This ship has no slots yet. Drop her profile or a BAPLIE on the page, or draw her.</p>
            <CommandButton command={COMMANDS.ship} />
          </Empty>
        )}
        <Suspense>
          {page === 'above' && <AbovePage />}
          {page === 'stability' && <StabilityPage />}
          {page === 'voyage' && <VoyagePage />}
        </Suspense>
        <PreviewBanner />
      </div>
      <Legend />
    </main>
  );
}
