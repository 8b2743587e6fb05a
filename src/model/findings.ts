import type { End, Slot } from './slots';
import type { Stowage } from './stowage';
import type { Box } from './types';
import type { WorkStep } from './workStep';

export interface Curve {
  title: string;
  xLabel: string;
  points: [number, number][];
  limits: [number, number][][];
}

/** What a rule could not check for want of data, or what it assumed. */
export interface Unchecked {
  rule: string;
  why: string;
}

/** The stability of one condition, already in words. */
export interface ConditionSummary {
  /** Heading, value, limit. */
  figures: [string, string, string][];
  tanks: [string, string, string][];
  curves: Curve[];
}

/** A departure, with the cargo work before it and the arrival after it. */
export interface Summary extends ConditionSummary {
  /** Undefined without hydrostatics or a next call. */
  arrival: ConditionSummary | undefined;
  /** Heading and value: the passage to the next call, and the worst of the cargo work. */
  passage: [string, string][];
  estimates: string[];
  verdict: string;
  /** `remark` says whether the planner has accepted it, and why. */
  faults: { rule: string; severity: string; position: string | null; message: string; remark: string }[];
  unchecked: { titles: string; why: string }[];
}

/** What exports need from the engine, which formats do not import. Each part is worked out only if asked for. */
export interface Findings {
  restows: () => { box: Box; from: string; to: string; guessed?: true }[];
  sequence: () => WorkStep[];
  summary: () => Summary;
  /** The figure over a stack, as on screen. */
  weightLeft: (stowage: Stowage, stack: number, end: End) => number;
  /** The out-of-gauge box that makes an empty slot unusable. */
  killerOf: (stowage: Stowage, slot: Slot) => Box | undefined;
}
