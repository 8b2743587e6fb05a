import type { Highs } from 'highs';
import type { Call, Plan } from '../model/types';
import type { LocationWeights } from './exact/location';
import type { Job } from './job';
import type { Crew } from './search/crew';

export interface PlanOptions {
  method: string;
  /** Wall-clock budget for each call. */
  seconds: number;
  seed: number;
  /** Replaces the clock with a count of moves for each thread, which makes a run repeatable. */
  iterations?: number;
  /** `benchmark` is the published model: no ballast, no GM floor, and the paper's cost. */
  rules: 'standard' | 'benchmark';
  /** Which of the call's loads may move: all that are not locked, those still ashore, or as few as will do. */
  moves: 'all' | 'ashore' | 'fewest';
  /** Plan only these boxes, or only into these bays. */
  boxes?: string[];
  bays?: number[];
  /** Whether boxes on board may be shifted where that saves restows later. */
  restowOnPurpose?: boolean;
  /** For `aslidis`: the order of filling, and the percentage rule K. */
  filling?: 'blocking' | 'rows';
  percentageRule?: number;
  /** For `exact`: the one block to optimise, and the weights of the cost. */
  block?: string;
  locationWeights?: LocationWeights | 'strict';
}

export const DEFAULT_OPTIONS: PlanOptions = { method: 'search', seconds: 5, seed: 1, rules: 'standard', moves: 'all' };

/** A line of a staged method's table. */
export interface Stage {
  name: string;
  stacksOverweight: number;
  aboveSightLine: number;
  gm: number | null;
  trim: number | null;
  heel: number | null;
  ballast: number;
}

/** What a planner may use of the world around it. */
export interface Host {
  crew: Crew;
  /** Gives the host a turn, and says whether the user has asked to stop. */
  shouldStop: () => Promise<boolean>;
  /** `draft` builds the plan as it stands, for hosts that show it. */
  progress: (share: number, draft: () => Plan, proof?: Call['proof']) => void;
  loadSolver: () => Promise<Highs>;
}

let solver: Promise<Highs> | undefined;

/** One thread, never stopped and never watched. */
export const UNATTENDED: Host = { crew: [], shouldStop: async () => false, progress: () => {}, loadSolver: () => (solver ??= import('highs').then((highs) => highs.default())) };

export interface Outcome {
  plan: Plan;
  stages?: Stage[];
  /** What the method has to say of its result. */
  note?: string;
  proof?: Call['proof'];
  /** Moves tried, over all threads. */
  iterations?: number;
}

export interface Planner {
  id: string;
  title: string;
  summary: string;
  /** It keeps every box within its block, so boxes that are only passing are not its business. */
  inPlace?: boolean;
  plan: (job: Job, host: Host) => Promise<Outcome>;
}
