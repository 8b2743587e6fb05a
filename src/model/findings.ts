import type { Box } from './types';
import type { WorkStep } from './workStep';

export interface Curve {
  title: string;
  xLabel: string;
  points: [number, number][];
  limits: [number, number][][];
}

/** The stability summary of a departure, already in words. */
export interface Summary {
  /** Heading, value, limit. */
  figures: [string, string, string][];
  tanks: [string, string, string][];
  curves: Curve[];
  estimates: string[];
  verdict: string;
  faults: { severity: string; position: string | null; message: string }[];
}

/** What exports need from the engine, which formats do not import. Each part is worked out only if asked for. */
export interface Findings {
  restows: () => { box: Box; from: string; to: string }[];
  sequence: () => WorkStep[];
  summary: () => Summary;
}
