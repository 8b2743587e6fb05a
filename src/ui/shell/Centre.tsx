import { lazy, Suspense, useDeferredValue, useMemo, type ReactNode } from 'react';
import { MARK_KEY } from '../../model/marks';
import { pad } from '../../model/slots';
import { whole } from '../../model/words';
import { COMMANDS } from '../../store/commands';
import { usePlan } from '../../store/plan';
import { useTask } from '../../store/task';
import { setView, useShownStowage, useView, type Page, type Tool } from '../../store/view';
import { BayCanvas } from '../canvas/BayCanvas';
import { COLOUR_NAMES, useColouring, type Swatch } from '../canvas/colouring';
import { ProfileCanvas } from '../canvas/ProfileCanvas';
import { Chip, Empty } from '../parts/bits';
import { CommandButton } from '../parts/commands';
import { Choice, optionsOf, Segments } from '../parts/fields';

const StabilityPage = lazy(() => import('../pages/StabilityPage'));
const VoyagePage = lazy(() => import('../pages/VoyagePage'));

const PAGES: Record<Page, string> = { bay: 'Bay', all: 'All bays', stability: 'Stability', voyage: 'Voyage' };
const TOOLS: Record<Tool, string> = { move: 'Move', select: 'Select', paint: 'Paint', block: 'Block' };
const MARKS = `${MARK_KEY}. A red diamond is dangerous goods, an arrowhead out of gauge, a dot a plug, a small cross the aft half of a 40, and a large cross a slot that is blocked or lost. On a small box, a mark at top right is a high cube, and at bottom left a reefer.`;

function Legend(): ReactNode {
  const [shown, colours] = [useShownStowage(), useColouring()];
  // Counting every box can wait until an edit has been drawn.
  const [stowage, colouring] = useDeferredValue(useMemo(() => [shown, colours] as const, [shown, colours]));
  const [colourBy, highlight] = [useView((view) => view.colourBy), useView((view) => view.highlight)];
  const counts = useMemo(() => {
    const found = new Map<Swatch, number>();
    for (const contents of stowage.byStack)
      for (const { box } of contents) {
        const swatch = colouring.of(box);
        found.set(swatch, (found.get(swatch) ?? 0) + 1);
      }
    return found;
  }, [stowage, colouring]);
  return (
    <div className="legend">
      <Choice
        label="Colour by"
        value={colourBy}
        options={optionsOf(COLOUR_NAMES)}
        onChange={(by) => setView({ colourBy: by, highlight: undefined })}
      />
      <div role="group" aria-label="Legend">
        {colouring.swatches
          .filter((swatch) => counts.has(swatch) || swatch.id === highlight)
          .map((swatch) => (
            <button
              key={swatch.id}
              aria-pressed={swatch.id === highlight}
              title={`${whole(counts.get(swatch) ?? 0)} on board`}
              onClick={() => setView({ highlight: swatch.id === highlight ? undefined : swatch.id })}
            >
              <Chip swatch={swatch} />
              {swatch.label}
            </button>
          ))}
      </div>
      <abbr title={MARKS}>Marks</abbr>
    </div>
  );
}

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
        <Suspense>{page === 'stability' ? <StabilityPage /> : page === 'voyage' && <VoyagePage />}</Suspense>
        <PreviewBanner />
      </div>
      <Legend />
    </main>
  );
}
