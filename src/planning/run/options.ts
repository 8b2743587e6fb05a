import type { LocationWeights } from '../exact/cost';

export interface PlanOptions {
  method: Method;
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
  /** For `aslidis`: the heaviest or lightest lift next, near to or far from the centre of buoyancy. `auto` switches as the thesis does. */
  strategy?: 'auto' | 'heavy-near' | 'light-near' | 'light-far' | 'heavy-far';
  /** For `exact`: the one block to optimise, and the weights of the cost. */
  block?: string;
  locationWeights?: LocationWeights | 'strict';
  /** For `exact`: Bayplan's stack patterns, or model 3 of Janstrup's report. */
  locationModel?: 'patterns' | 'report';
}

export const DEFAULT_OPTIONS: PlanOptions = { method: 'search', seconds: 5, seed: 1, rules: 'standard', moves: 'all' };

/** The methods, for menus and flags. `list.ts` has the planner for each. */
export const METHODS = {
  search: {
    title: 'Best stow by search',
    summary: 'Blocks for the whole rotation, then slots by simulated annealing. The best plans.',
  },
  zeng: {
    title: 'Blocks, then repairs (Zeng)',
    summary: 'A block preplan, then repairs of stack weight, visibility, trim and heel, then twin-tank ballast.',
  },
  aslidis: {
    title: 'Least ballast (Aslidis)',
    summary: 'Loads by the trim moment with the least ballast, then repairs GM by benefit and cost.',
  },
  exact: {
    title: 'Optimise every location (Janstrup)',
    summary: "Re-slots each hold and deck block at the least cost of Janstrup's model, with a bound.",
  },
};

export type Method = keyof typeof METHODS;
