import type { Section } from '../../model/types';
import type { DgPlace } from '../../rules/dg/imdg';
import type { CostProfile } from '../tuning/costs';

// One call as flat arrays, which pass between threads as they are.
// Only the free part of each stack is here, and its levels count from the first free one.
// A unit is the content of one cell: a long box, two 20s, or one.

/** Room in the per-level arrays for each stack. */
export const LEVELS = 16;
/** Discharge ports count from this call; later ones than the last are lumped with it. */
export const PORTS = 31;
export const ASHORE = -1;
export const NONE = -1;

/** Kinds of unit, as bits of what a level takes. */
export const PAIR = 1;
export const FORTY = 2;
export const FORTY_FIVE = 4;
export const SINGLE = 8;
/** Not a kind: the level's plug is out of reach of a 20 at one end, so only a long reefer may count on it. */
export const LONG_PLUG = 16;
export const LONG = FORTY | FORTY_FIVE;

/** Which end of a level is free. */
export const BOTH_ENDS = 0;
export const FORE_ONLY = 1;
export const AFT_ONLY = 2;

export type Columns<Real extends string, Whole extends string = never> = Record<Real, Float64Array> &
  Record<Whole, Int32Array>;

export function columns<Real extends string, Whole extends string = never>(
  rows: readonly NoInfer<Record<Real | Whole, number>>[],
  reals: readonly Real[],
  wholes: readonly Whole[] = [],
): Columns<Real, Whole> {
  return Object.fromEntries([
    ...reals.map((name) => [name, Float64Array.from(rows, (row) => row[name])]),
    ...wholes.map((name) => [name, Int32Array.from(rows, (row) => row[name])]),
  ]);
}

export const STACK_REALS = [
  'x',
  'y',
  'endOffset',
  /** Where the first unit lands, and the least height of the first cell that is free at both ends. */
  'floor',
  'levelFloor',
  'ceiling',
  /** Tonnes left under each limit. */
  'foreLeft',
  'aftLeft',
  'longLeft',
  'totalLeft',
  'massBelow',
  'tolerance',
  /** The lashed height, infinite where no lashing rule applies, and the kN left. */
  'lashedAt',
  'rackingLeft',
  'cornerLeft',
  'useCost',
  /** The top of the fixed cargo. */
  'fixedTop',
] as const;
export const STACK_WHOLES = [
  'room',
  'firstLevel',
  /** The kinds of unit that can go anywhere in the stack, and its free plugs. */
  'kinds',
  'plugs',
  'onLong',
  'firstPort',
  'deck',
  'hatch',
  'bay',
  'section',
  'portSide',
  'starboardSide',
] as const;
export type Stacks = Columns<(typeof STACK_REALS)[number], (typeof STACK_WHOLES)[number]>;
export type Levels = Columns<'neighbourMass', 'takes' | 'plugs' | 'free'>;
/** `home` is the stack and level that a box should keep if it can, or NONE; `bars` is its row of `barred`. */
export type Boxes = Columns<
  'mass' | 'height' | 'overHeight' | 'ashoreCost',
  'kind' | 'port' | 'reefer' | 'juts' | 'bars' | 'home' | 'homeAft'
>;

export interface Hatches {
  count: number;
  /** By hatch and port: the fixed boxes on the cover. */
  fixedOnDeck: Int32Array;
  /** Bit sets of the ports of the fixed boxes. */
  deckPorts: Int32Array;
  holdPorts: Int32Array;
  /** What it costs to take the cover off for loading, and the cells that this makes available. */
  openCost: Float64Array;
  holdRoom: Float64Array;
  /** By hatch and port: what the block plan loses if the cover must come off there. */
  portPrice: Float64Array;
}

export interface Hull {
  table: Columns<'displacement' | 'draft' | 'km' | 'lcb' | 'lcf' | 'mct' | 'minLcg' | 'maxLcg' | 'minGm'>;
  sections: Section[];
  /** From this section aft, the fixed cargo alone bends the stern too far. */
  bentFrom: number;
  aftX: number;
  foreX: number;
  maxGm: number;
  minTrim: number;
  maxTrim: number;
  maxTcg: number;
  heelSlope: number;
  maxDraft: number;
  /** The ship, the fixed cargo, fuel and stores. */
  fixed: { mass: number; mx: number; my: number; mz: number; freeSurface: number; sections: number[] };
  tanks: Columns<'capacity' | 'x' | 'y' | 'zEmpty' | 'zRise' | 'freeSurface', 'index' | 'twin'>;
  /** By tank and section. */
  spread: Float64Array;
}

export interface Problem {
  stacks: Stacks;
  levels: Levels;
  boxes: Boxes;
  hatches: Hatches;
  costs: CostProfile;
  /** By stack and port: the cost of one box there. */
  price: Float64Array;
  /** By a box's `bars` and stack: 1 where it may not go. */
  barred: Uint8Array;
  /** For each box: other box, level of segregation, other box, level… */
  segregated: Int32Array[];
  dgPlaces: DgPlace[];
  roll: { steady: number; perMetre: number };
  /** Lifts in each bay before any unit is placed, whether it clashes with the bay before, and the best possible peak. */
  cranes: { lifts: Float64Array; clashes: Uint8Array; floor: number };
  hull: Hull | undefined;
}

/** A stow, complete enough to carry on from. */
export interface Snapshot {
  /** By stack and level: the unit there. */
  cells: Int32Array;
  count: Int32Array;
  /** The boxes of each unit. */
  first: Int32Array;
  second: Int32Array;
  ballast: Float64Array;
}
