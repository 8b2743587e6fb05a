import type { Remote } from 'comlink';
import type { Patch } from 'immer';
import { create } from 'zustand';
import { minOf } from '../model/math';
import { departures } from '../model/plan';
import { RestartingWorker, newMirrorWorker, WorkerCrash } from '../worker/restartingWorker';
import type { Analysis, CallFigures, Mirror, Reading } from '../worker/mirror';
import { reportError } from './notices';
import { planAsJson, replacesAll, thePlan, usePlan } from './plan';
import { isIdle } from './task';
import { afterDrawing, theView, useView } from './view';

interface LiveState {
  reading: Reading | undefined;
  /** The gauges as they would be after the drop that is being hovered. */
  preview: Reading | undefined;
  analysis: Analysis | undefined;
  /** By call; filled in one call at a time. */
  voyage: (CallFigures | undefined)[];
}

export const useLive = create<LiveState>(() => ({
  reading: undefined,
  preview: undefined,
  analysis: undefined,
  voyage: [],
}));

const PATIENCE_MS = 15_000;
const RESTART_MS = 500;

function mirrorWorker(): RestartingWorker<Mirror> {
  const prepare = (mirror: Remote<Mirror>): void =>
    void Promise.all([mirror.load(planAsJson()), mirror.propose(theView().proposal)]).catch(reportError);
  return new RestartingWorker<Mirror>(newMirrorWorker, {
    prepare,
    patienceMs: PATIENCE_MS,
    onCrash: () => setTimeout(refresh, RESTART_MS),
  });
}

/** Two copies of the plan, so that the gauges never wait for a search of the whole ship for faults. */
export const gauges = mirrorWorker();
export const analyst = mirrorWorker();

/** Runs one job at a time. Requests that come meanwhile become one more run, and tell the running one that it is stale. */
export function latestOnly(job: (isStale: () => boolean) => Promise<void>): () => void {
  let running = false;
  let again = false;
  return async () => {
    again = true;
    if (running) return;
    running = true;
    while (again) {
      again = false;
      await job(() => again).catch((error) => error instanceof WorkerCrash || again || reportError(error));
    }
    running = false;
  };
}

/** The first call whose voyage figures are out of date. */
let staleFrom = 0;

/** What a call's own work changes. Its port and its leg also bear on the arrival that the call before answers for. */
const OWN_WORK = new Set<unknown>(['moves', 'tanks', 'leftAshore', 'proof']);

const firstCallChanged = ({ path: [part, call, field] }: Patch): number =>
  part === 'calls' && field ? Math.max(0, Number(call) - (OWN_WORK.has(field) ? 0 : 1)) : 0;

const refreshGauges = latestOnly(async (isStale) => {
  const { call, phase, playback } = theView();
  const reading = await gauges.ask((mirror) =>
    playback ? mirror.readingDuringWork(call, playback.done) : mirror.reading({ call, phase }),
  );
  if (!isStale() || playback) useLive.setState({ reading });
});

let voyageHeld: Promise<void> | undefined;

/** Keeps the voyage's figures waiting, so that a drag has the processor. Returns what lets them go on. */
export function holdVoyage(): () => void {
  let release: () => void;
  voyageHeld = new Promise((released) => (release = released));
  return () => release();
}

const refreshAnalysis = latestOnly(async (isStale) => {
  // The search for faults is long, and would fight the page for a core while it draws the change.
  await afterDrawing();
  const { call, phase, proposal } = theView();
  // A search changes its draft too often for faults to be worth listing, and needs the processor.
  if (isStale() || (proposal && !isIdle())) return;
  const analysis = await analyst.ask((mirror) => mirror.analysis({ call, phase }));
  if (isStale()) return;
  useLive.setState({ analysis });
  const calls = departures(thePlan());
  for (const each of calls.filter((other) => other >= staleFrom)) {
    await voyageHeld;
    if (isStale()) return;
    const work = await analyst.ask((mirror) => mirror.cargoWork(each));
    await voyageHeld;
    if (isStale()) return;
    const figures = await analyst.ask((mirror) => mirror.figures(each, work));
    if (isStale()) return;
    staleFrom = each + 1;
    useLive.setState(({ voyage }) => ({ voyage: calls.map((other) => (other === each ? figures : voyage[other])) }));
  }
});

function refresh(): void {
  if (!usePlan.getState().ready) return;
  refreshGauges();
  refreshAnalysis();
}

export function startLiveFigures(): void {
  gauges.warm();
  usePlan.subscribe(({ plan, patches }, before) => {
    if (plan === before.plan) return;
    const whole = replacesAll(patches);
    for (const worker of [gauges, analyst])
      if (whole) worker.leaveBehind();
      else worker.tell((mirror) => mirror.patch(patches));
    staleFrom = minOf(patches, firstCallChanged, staleFrom);
    if (whole) useLive.setState({ reading: undefined, analysis: undefined, voyage: [] });
    queueMicrotask(refresh);
  });
  useView.subscribe((view, before) => {
    if (view.proposal !== before.proposal) {
      for (const worker of [gauges, analyst]) worker.tell((mirror) => mirror.propose(view.proposal));
      staleFrom = 0;
    }
    if (view.proposal !== before.proposal || view.call !== before.call || view.phase !== before.phase)
      queueMicrotask(refresh);
    else if (view.playback !== before.playback) queueMicrotask(refreshGauges);
  });
}
