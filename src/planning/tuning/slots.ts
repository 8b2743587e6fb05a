// The numbers of the slot search. They are set against those of `costs.ts`.

export const SLOT_SEARCH = {
  /** The temperature at the start: for a stow that is yet to be found, one that follows its pattern, and one that is only to be mended. */
  hot: 28,
  warm: 10,
  lukewarm: 5,
  cold: 0.5,
  /** The share of the units that may miss the pattern at the start before the search runs hot. */
  mostOffPattern: 0.03,
  /** Covers cost their true price from this far into the run. */
  hardFrom: 0.8,
  /** They get there in so many steps, since each takes a recount. */
  softnessSteps: 50,
  /** Limits hold without allowance from this far into the run. */
  strictFrom: 0.9,
  movesPerRound: 2048,
  /** How seldom the units that need attention are looked for anew. */
  roundsPerSurvey: 4,
};

/** The cost of a tonne-metre beyond one of the ship's limits. */
export const PENALTIES = {
  least: 1e-4,
  /** At most, so many tonne-metres cost as much as a box ashore, or as `dearestBox` if that is less. */
  tonneMetresPerBox: 25,
  dearestBox: 1e4,
  /** That ceiling starts at a share of itself, and is whole from this far into the run. */
  firstCeiling: 1e-3,
  wholeFrom: 0.7,
  /** The factor for each round in which a limit is broken. A short run strides so as to rise by e to this power in all. */
  rise: 1.1,
  wholeRise: 30,
  /** The factor for each round in which it holds, before and after limits become strict. */
  fall: 0.95,
  strictFall: 0.99,
  /** Tonne-metres by which trim and heel may stray at the start. Cargo brings both back cheaply. */
  trimAllowance: 15_000,
  heelAllowance: 4000,
};

/** A draw below each of these, and above the one before, picks that move. Above the last, water is pumped. */
export const MOVE_DRAWS = { relocate: 0.25, swap: 0.52, displace: 0.62, swapTails: 0.85, regroup: 0.95 };

/** The share of partners that are drawn from the same discharge port, where a move can cost nothing. */
export const SAME_PORT = 0.7;
/** The share of moves that may add restows for certain. Such a move seldom pays, but it can mend a limit. */
export const BOLD = 0.1;

/** The first stow is built in passes. In each, a unit takes the first stack where it costs no more than this. */
export const FIRST_STOW_PRICES = [30, 90];
/** The most stacks that a unit tries in one pass. */
export const FIRST_STOW_TRIES = 12;

/** The share of an out-of-gauge unit's moves that clear a place for it, the most units that give way, and the tries of each. */
export const CLEARING = { share: 0.4, mostUnits: 8, tries: 30 };

/** The share of the moves that goes to each unit that is ashore or hard to place, and to all of them at most. */
export const WAITING = { shareEach: 0.02, mostShare: 0.25 };
/** The stacks that a unit tries before it is taken to have no room, and the chance that it goes ashore then. */
export const ROOM_TRIES = 10;
export const GOING_ASHORE = 0.05;
/** The share of exchanges between stacks that take all that they hold. */
export const WHOLE_STACKS = 0.4;
/** Chances that a regrouping of 20s pairs two reefers, splits a pair, or keeps to one port; and the tries to find a single. */
export const REGROUP = { pairReefers: 0.5, split: 0.08, samePort: 0.85, singleTries: 24 };
/** A pumping is a tonne doubled fewer than so many times, and with this chance the twin tank gets the same. */
export const PUMPING = { doublings: 11, withTwin: 0.8 };
