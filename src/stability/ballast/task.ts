import type { Plan, Ship } from '../../model/types';
import type { Bound, CallLimits } from '../bounds';
import type { Weights } from '../weights';

export type Aims = Required<NonNullable<Plan['aims']>>;

/** A little by the stern, where she steers well and her drains run. */
export const DEFAULT_AIMS: Aims = { trim: 0.3, gmMargin: 0.2 };

export const aimsOf = (plan: Plan): Aims => ({
  trim: plan.aims?.trim ?? DEFAULT_AIMS.trim,
  gmMargin: plan.aims?.gmMargin ?? DEFAULT_AIMS.gmMargin,
});

/** One end of a passage. */
export interface Loading {
  limits: CallLimits;
  dry: Weights;
  /** Fuel and stores are taken from these fillings. */
  tanks: readonly number[];
}

/** A departure to ballast. Its present fillings stand if nothing better is found. */
export interface BallastTask extends Loading {
  ship: Ship;
  /** The next arrival, which she reaches with the same ballast. */
  arrival?: Loading;
  /** Without these, the least water will do. */
  aims?: Aims;
  /** The fillings that she came with, from which little is to be pumped. */
  before?: readonly number[];
  /** By `Date.now()`. */
  deadline?: number;
}

export interface BallastResult {
  tanks: number[];
  /** The limits that no filling meets at departure; empty on success. */
  unmet: Bound[];
  /** Those of the next arrival, if there is one. */
  unmetOnArrival?: Bound[];
}
