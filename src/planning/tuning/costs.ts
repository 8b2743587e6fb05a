import { COVER_LIFTS } from '../../rules/sequence';
import type { Priorities } from '../../model/types';
import type { CallLimits } from '../../stability/bounds';

/** A deck cell is bare on a side where the next stack ends more than this many tiers below it. */
export const OPEN_TIERS = 2;

/** What a plan is worth, and the model that it is judged in. */
export interface CostProfile {
  /** For each box left ashore. */
  ashore: number;
  restow: number;
  /** For each port in a hold block or a deck block. */
  portInBlock: number;
  /** For a stack that was empty and is taken into use. */
  stackUsed: number;
  /** A gain, for each box in a hold and each call that it stays on board. */
  farPortBelow: number;
  /** For a 20 alone in its cell. */
  loneTwenty: number;
  /** For two 20s of different ports in one cell, since one will be left alone. Filling such a cell again gains as much. */
  splitPair: number;
  /** For each tonne that a cell outweighs the one below, where no rule forbids it. */
  topHeavy: number;
  /** For each box that leaves its slot, where as few as possible are to move. */
  leavingHome: number;
  /** For each tonne-metre above the keel. */
  verticalMoment: number;
  /** For each bare side of a deck cell. */
  bare: number;
  /** For each two neighbouring cells of different ports. */
  patchy: number;
  /** For each cell beside an empty one, which keeps holds and decks level and without shafts. */
  ragged: number;
  /** For each cell of 20s that has a long box beside it, or as its mirror image. */
  otherLength: number;
  /** For each cell whose mirror image is empty or for another port. */
  unmirrored: number;
  /** For each tonne-metre by which a bay would heel her, and so twists her. */
  lopsided: number;
  /** For a deck stack with 40s on 20s, and for each cell that must change to make it pure. */
  mixed: number;
  mixedCell: number;
  /** For each cell that high cubes leave without the height for any box. */
  lostCell: number;
  /** For out-of-gauge cargo: each tier that it stands above the deck or under the top of a hold, and standing at her side. */
  oogTier: number;
  oogOutboard: number;
  /** For dangerous goods: each tier above the deck, and a place in a hold. They gain by standing together. */
  dgTier: number;
  dgInHold: number;
  dgTogether: number;
  /** For each lift of the busiest crane. */
  lift: number;
  /** The share of an even split below which the busiest crane's work no longer counts. */
  craneFloor: number;
  /** For a cover that comes off and goes back on. */
  cover: number;
  /** For each tonne. */
  ballast: number;
  wastedPlug: number;
  /**
   * Where plugs are short, for each reefer 20 that a cell with two plugs lacks, and once more if it holds a long box.
   * Pairing reefers frees a plug only after several moves, and this rewards each of them.
   */
  idleSecondPlug: number;
  /** For a reefer that relies on a plug that is only a guess. */
  guessedPlug: number;
  /** A cell with plugs is wasted once, by any dry box in it. Otherwise each idle plug counts, for each leg. */
  wastesPlugsByCell: boolean;
  /** A box on a cover is charged once at most, however often the cover comes off. */
  chargesCoverOnce: boolean;
  usesBallast: boolean;
  /** Whether later calls and a planner's eye matter, or only the cost of this departure. */
  plansVoyage: boolean;
  /** Whether a box that the search has left ashore is loaded at the end wherever it can go. */
  loadsAtAnyCost: boolean;
  /** In place of the plan's own. */
  limits?: CallLimits;
}

/** The model of Larsen and Pacino (2021). */
const BENCHMARK: CostProfile = {
  ashore: 1000,
  restow: 100,
  portInBlock: 20,
  stackUsed: 10,
  farPortBelow: 0.5,
  loneTwenty: 999,
  splitPair: 0,
  topHeavy: 0,
  leavingHome: 0,
  verticalMoment: 1e-4,
  bare: 0,
  patchy: 0,
  ragged: 0,
  otherLength: 0,
  unmirrored: 0,
  lopsided: 0,
  mixed: 0,
  mixedCell: 0,
  lostCell: 0,
  oogTier: 0,
  oogOutboard: 0,
  dgTier: 0,
  dgInHold: 0,
  dgTogether: 0,
  lift: 1,
  craneFloor: 0,
  cover: 0,
  ballast: 0,
  wastedPlug: 5,
  idleSecondPlug: 0,
  guessedPlug: 0,
  wastesPlugsByCell: true,
  chargesCoverOnce: true,
  usesBallast: false,
  plansVoyage: false,
  loadsAtAnyCost: false,
  limits: { minGm: 0, maxHeel: 90, gmWaived: true },
};

const standard = (priorities: Priorities, fewestMoves: boolean): CostProfile => ({
  ashore: 10_000,
  restow: 200 * priorities.restows,
  portInBlock: 10 * priorities.purity,
  stackUsed: 0,
  farPortBelow: 0.3,
  loneTwenty: 30,
  splitPair: 80,
  topHeavy: 1,
  leavingHome: fewestMoves ? 140 : 0,
  verticalMoment: 0.003,
  bare: 10,
  patchy: 4 * priorities.purity,
  ragged: 2,
  otherLength: 2,
  unmirrored: 2,
  lopsided: 0.008,
  mixed: 80,
  mixedCell: 6,
  lostCell: 1,
  oogTier: 25,
  oogOutboard: 60,
  dgTier: 2,
  dgInHold: 25,
  dgTogether: 8,
  lift: priorities.portStay,
  // Cranes lose time waiting for each other well before one pair of bays holds a whole crane's share.
  craneFloor: 0.7,
  cover: 2 * COVER_LIFTS * priorities.portStay,
  ballast: 0.05 * priorities.ballast + 0.001,
  wastedPlug: 5,
  idleSecondPlug: fewestMoves ? 0 : 60,
  guessedPlug: 20,
  wastesPlugsByCell: false,
  chargesCoverOnce: false,
  usesBallast: true,
  plansVoyage: !fewestMoves,
  loadsAtAnyCost: true,
});

export const costProfile = (
  rules: 'standard' | 'benchmark',
  priorities: Priorities,
  fewestMoves: boolean,
): CostProfile => (rules === 'benchmark' ? BENCHMARK : standard(priorities, fewestMoves));

/** Plugs are short where the reefers of some leg, one to a cell, would take more than this share of the cells with plugs. */
export const SHORT_OF_PLUGS = 0.95;
