import type { Box } from './types';

export type WorkAction = 'discharge' | 'restow off' | 'cover off' | 'cover on' | 'restow on' | 'load';

/** One thing that a crane does. */
export interface WorkStep {
  crane: number;
  /** Counted from 1 for each crane. The two boxes of a twin lift share a number. */
  number: number;
  /** When it is done, from the start of work. */
  minute: number;
  action: WorkAction;
  box?: Box;
  position?: string;
  cover?: string;
}
