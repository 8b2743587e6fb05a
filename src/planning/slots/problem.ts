import type { Box, Section } from '../../model/types';
import type { DgPlace } from '../../rules/dg/spacing';
import type { Columns } from '../tools/columns';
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
/** Nor this: the plug is only a likely one. */
export const GUESSED_PLUG = 32;
export const LONG = FORTY | FORTY_FIVE;

/** Which end of a level is free. */
export const BOTH_ENDS = 0;
export const FORE_ONLY = 1;
export const AFT_ONLY = 2;

export const portOf = (call: number, box: Box): number => Math.min(box.discharge - call, PORTS - 1);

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
  'fortyFiveLeft',
  'totalLeft',
  'massBelow',
  'tolerance',
  /** The lashed height, infinite where no lashing rule applies, and the kN that the fixed cargo leaves in calm air. */
  'lashedAt',
  'rackingLeft',
  'cornerLeft',
  'liftingLeft',
  /** kN of wind on the fixed cargo, for each metre of its height. */
  'fixedWind',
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
  /** The kinds of load among the fixed cargo, and those that each limit of weight applies to, as in `weightLimits`. */
  'fixedLoads',
  'foreWhen',
  'aftWhen',
  'longWhen',
  'firstPort',
  'deck',
  'hatch',
  'bay',
  'section',
  'portSide',
  'starboardSide',
  /** The stacks that can shelter it from the wind. */
  'portWindbreak',
  'starboardWindbreak',
] as const;
export type Stacks = Columns<(typeof STACK_REALS)[number], (typeof STACK_WHOLES)[number]>;
export type Levels = Columns<'neighbourMass', 'takes' | 'plugs' | 'free'>;
/**
 * `home` is the stack and level that a box should keep if it can, or NONE; `bars` is its row of `barred`; `hazard` is
 * its kind among `Hazards`. `overhangs` are the metres by which it passes the ends of a 40.
 */
export type Boxes = Columns<
  'mass' | 'height' | 'overHeight' | 'overhangFore' | 'overhangAft' | 'ashoreCost',
  'kind' | 'port' | 'reefer' | 'dangerous' | 'juts' | 'bars' | 'hazard' | 'home' | 'homeAft'
>;

/** The kinds of box that dangerous goods are kept from, reefers included. Kind 0 is kept from nothing. */
export interface Hazards {
  kinds: number;
  /** By kind and kind: a code for `tooClose`, or 0. */
  separation: Uint8Array;
  places: DgPlace[];
}

/** A stack that stands so near the next bay that long cargo could meet what is there. */
export interface Facing {
  stack: number;
  aft: boolean;
  gap: number;
  /** How far the fixed cargo of either stack reaches towards the other, and from what height. */
  ownFixed: { overhang: number; z: number };
  otherFixed: { overhang: number; z: number };
}

/** By discharge port, for the stiffest leg on the way there: sideways acceleration is `steady + perMetre * z`. */
export type Roll = Columns<'steady' | 'perMetre' | 'downward'>;

/** The stow as a picture: each stack has `height` cells, with empty ones below and above. */
export interface Picture {
  height: number;
  /** The cell that stands for every neighbour that does not exist. */
  openAir: number;
  /** By cell: what is fixed there, the cells to either side, and its mirror image or NONE. */
  fixed: Int8Array;
  portSide: Int32Array;
  starboardSide: Int32Array;
  mirror: Int32Array;
  /** By bay: the heeling moment of the fixed cargo. */
  moments: Float64Array;
}

/** What the block pattern asks of this call. */
export interface Guide {
  ports: number;
  /** By stack, level and port: the cost of one box there. */
  price: Float32Array;
  /** By port: the stacks that are meant for it. */
  stacksFor: Int32Array[];
}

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
  /** At her load line, or the end of her table. */
  maxMass: number;
  /** The trim that ballast will aim for. */
  aimedTrim: number;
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
  hazards: Hazards;
  /** By stack. */
  facing: Facing[][];
  roll: Roll;
  /** Absent where nobody minds how the stow looks. */
  picture: Picture | undefined;
  guide?: Guide;
  /** Lifts in each bay before any unit is placed, whether it clashes with the bay before, and what is aimed at. */
  cranes: { lifts: Float64Array; clashes: Uint8Array; floor: number; cost: number };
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
