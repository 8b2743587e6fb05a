import { wrap } from 'comlink';
import type { Highs } from 'highs';
import wasmUrl from 'highs/runtime?url';
import { range } from '../model/math';
import { changedCalls, type CallChanges } from '../model/plan';
import type { Call, Plan } from '../model/types';
import { restowVerdict } from '../planning/bounds/restowVerdict';
import { propose, type Proposal, type Request } from '../planning/changes/propose';
import { ballasted } from '../planning/finish/ballast';
import { accountOf, type Account } from '../planning/reports/account';
import { planCalls, unloadCall, type VoyageOutcome } from '../planning/run/autoPlan';
import type { PlanOptions } from '../planning/run/options';
import { UNATTENDED, type Host } from '../planning/run/planner';
import type { Chain, Threads } from '../planning/run/threads';
import { bayFront, type BayFront } from '../planning/yard/bayFront';
import type { YardScope } from '../planning/yard/loads';
import type { Equipment } from '../planning/yard/rehandles';
import { faultsAt, breaksLimit, type Fault } from '../rules/faults';
import { withEstimatedStability, type KnownFigures } from '../stability/design/sailing';
import { nextTask } from './nextTask';

export interface Progress {
  share: number;
  draft?: CallChanges;
  proof: Call['proof'];
}

export interface PlanResult {
  calls: CallChanges;
  outcomes: (VoyageOutcome['calls'][number] & { account: Account })[];
  seconds: number;
  /** The restows from the first planned call on, against their bound. */
  restowVerdict?: string;
}

/** A change to the plan, and the errors that it leaves at its departure and the next arrival. */
export interface Mended {
  calls: CallChanges;
  errors: Fault[];
}

const MOST_THREADS = 8;
const PROGRESS_MS = 180;
const DRAWING_MS = 150;
/** Showing a draft takes the processor from the search, so a large plan is shown less often. */
const BOXES_PER_MS = 6;
const SLOWEST_DRAFT_MS = 2500;

function mended(before: Plan, after: Plan, call: number): Mended {
  const errors = faultsAt(after, call).filter(breaksLimit);
  const next = after.calls[call + 1];
  const onArrival = (next ? faultsAt(after, call + 1, 'arrival') : [])
    .filter((fault) => breaksLimit(fault) && !errors.some(({ rule }) => rule === fault.rule))
    .map((fault) => ({ ...fault, message: `On arrival at ${next.port}: ${fault.message}` }));
  return { calls: changedCalls(before, after), errors: [...errors, ...onArrival] };
}

/** The long work on a plan. Plans come as JSON, which crosses between threads faster than objects do. */
export class PlannerService {
  private stopped = false;
  private threads: Threads | undefined;
  private solver: Promise<Highs> | undefined;

  stop(): void {
    this.stopped = true;
  }

  async autoPlan(
    json: string,
    calls: number[],
    options: PlanOptions,
    onProgress: (progress: Progress) => Promise<void>,
  ): Promise<PlanResult> {
    const began = Date.now();
    const start: Plan = JSON.parse(json);
    this.stopped = false;
    this.threads ??= range(Math.min(MOST_THREADS, navigator.hardwareConcurrency) - 1).map(() =>
      wrap<Chain>(new Worker(new URL('./chain.worker.ts', import.meta.url), { type: 'module' })),
    );
    let shown = start;
    let drawn: Promise<unknown> = Promise.resolve();
    let [toldAt, shownAt] = [0, 0];
    const draftMs = Math.min(SLOWEST_DRAFT_MS, Object.keys(start.boxes).length / BOXES_PER_MS);
    const host: Host = {
      threads: this.threads,
      shouldStop: () => drawn.then(nextTask).then(() => this.stopped),
      loadSolver: () => (this.solver ??= import('highs').then((highs) => highs.default({ locateFile: () => wasmUrl }))),
      progress(share, draft, proof) {
        const now = Date.now();
        if (now - toldAt < PROGRESS_MS) return;
        toldAt = now;
        if (now - shownAt < draftMs) return void onProgress({ share, proof });
        const plan = draft();
        // The search rests while the page draws, so that the page never has to fight it for a core.
        const patience = new Promise((resolve) => setTimeout(resolve, DRAWING_MS));
        drawn = Promise.race([onProgress({ share, draft: changedCalls(shown, plan), proof }), patience]);
        [shown, shownAt] = [plan, now];
      },
    };
    const { plan, calls: outcomes } = await planCalls(start, calls, options, host);
    const seconds = (Date.now() - began) / 1000;
    return {
      calls: changedCalls(start, plan),
      outcomes: outcomes.map((outcome) => ({ ...outcome, account: accountOf(plan, outcome.call) })),
      seconds,
      restowVerdict: restowVerdict(plan, calls[0]),
    };
  }

  ballast(json: string, call: number): Mended {
    const plan: Plan = JSON.parse(json);
    return mended(plan, ballasted(plan, call), call);
  }

  propose(json: string, call: number, request: Request, options: PlanOptions): Promise<Proposal> {
    return propose(JSON.parse(json), call, request, options, UNATTENDED);
  }

  unload(json: string, call: number): CallChanges {
    const plan: Plan = JSON.parse(json);
    return changedCalls(plan, unloadCall(plan, call));
  }

  yardFront(json: string, call: number, bay: YardScope, equipment: Equipment, gmFloor?: number): BayFront {
    return bayFront(JSON.parse(json), call, bay, equipment, gmFloor);
  }

  estimateStability(json: string, known?: KnownFigures): Omit<Plan, 'boxes'> {
    const { boxes: _boxes, ...changed } = withEstimatedStability(JSON.parse(json), known);
    return changed;
  }
}
