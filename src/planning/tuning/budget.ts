// How Auto-plan spends its time.

export const TIME = {
  /** How often the threads compare notes, progress is shown and a stop is noticed. */
  spellMs: 200,
  /** A handful of boxes does not need the whole budget. */
  msPerBox: 80,
  patternMsPerBox: 10,
  /** A stopped search cools off this quickly, so that what it hands back meets the limits. */
  quenchMs: 250,
  /** The share of a voyage's time that goes to its first pattern, and of each later call's to bringing it up to date. */
  firstPatternShare: 0.35,
  laterPatternShare: 0.25,
  /** The share of a voyage's time that its calls get alike. The rest goes by their loads. */
  evenShare: 0.25,
  /** What is kept for each call that is still to come, whatever its share. */
  leastCallMs: 400,
  /** What is kept for the last step: a share of the call's time, up to so many milliseconds. */
  finishShare: 0.15,
  mostFinishMs: 300,
  mostFinishMsWithoutBallast: 100,
};

/** Where a count of moves takes the clock's place. */
export const COUNTS = {
  spells: 20,
  /** One move of the pattern takes as long as so many of the slot search. */
  slotMovesPerPatternMove: 100,
};

/** The second try for reefers that found no plug. It takes its time from the calls that follow, so a short budget has none. */
export const FREE_PLUGS = { ms: 400, leastSeconds: 2, mostAshore: 50, stacksPerReefer: 3 };
