import type { Highs } from 'highs';
import type { Call, Plan } from '../../model/types';
import type { VoyagePattern } from '../blocks/voyagePattern';
import type { Job } from './job';
import type { Threads } from './threads';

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
  threads: Threads;
  /** Gives the host a turn, and says whether the user has asked to stop. */
  shouldStop: () => Promise<boolean>;
  /** `draft` builds the plan as it stands, for hosts that show it. */
  progress: (share: number, draft: () => Plan, proof?: Call['proof']) => void;
  loadSolver: () => Promise<Highs>;
  /** Where several calls are planned together: how many, the share of the first one's time that is for their pattern, and that pattern. */
  voyage?: { calls: number; firstShare?: number; pattern?: VoyagePattern };
}

/** The host for one part of the work, whose progress runs between two shares of the whole. */
export const partOf = (host: Host, from: number, to: number): Host => ({
  ...host,
  progress: (share, ...rest) => host.progress(from + (to - from) * share, ...rest),
});

let solver: Promise<Highs> | undefined;

/** One thread, never stopped and never watched. */
export const UNATTENDED: Host = {
  threads: [],
  shouldStop: async () => false,
  progress: () => {},
  loadSolver: () => (solver ??= import('highs').then((highs) => highs.default())),
};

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
  /** It keeps every box within its block, so boxes that are only passing are not its business. */
  inPlace?: boolean;
  plan: (job: Job, host: Host) => Promise<Outcome>;
}
