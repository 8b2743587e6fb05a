// The numbers of the last step and of the repairs. Times count only where no count of iterations is set.

/** How long after the deadline, or a stop, each part of the last step may go on. Taking boxes off is never cut short. */
export const GRACE_MS = {
  /** Boxes that are still ashore are tried, where they are many. */
  leftovers: 120,
  /** Ballast is improved. */
  ballast: 150,
  /** Cargo is shifted to mend a fault. After that, it is landed. */
  repairs: 250,
  /** Boxes that were taken off are tried elsewhere, and so are leftovers that are few. */
  lastTry: 450,
  /** A stop sets the deadline this far off, in which the search cools down. */
  stop: 300,
};

export const FINISH = {
  /** Ballast gets this long however late it is, since no departure is fit without it. */
  leastBallastMs: 60,
  /** Rounds of mending and ballasting, each of which can upset the other. */
  settlingRounds: 3,
  /** Rounds of repairs for the ship's limits, before boxes are landed for them. */
  repairRounds: 4,
  /** Faulty stacks beyond this many are cleared without first looking for exchanges. */
  mostStacksExchanged: 40,
  /** Halvings in the search for the highest GM that the lashings stand. */
  gmHalvings: 8,
  /** Legal slots in which a leftover box is tried against the ship's limits. */
  slotsTried: 40,
  /** Up to this many leftovers count as few. */
  fewLeftovers: 200,
  /** Plain boxes whose slot is tried for a leftover with special needs. */
  standInsTried: 150,
  /** Up to this many leftovers go heaviest first, which stacks best. More go lightest first, which refuses fastest. */
  mostHeavyFirst: 60,
  /** In the first round of landing, a box must help by this share of what the best does. It halves with each round. */
  landingShare: 0.6,
  /** Rounds of landing after which the ballast is set again. */
  landingRoundsPerBallast: 2,
};

export const REPAIRS = {
  /** A repair in the page ends by itself after this long. */
  longestMs: 5000,
  /** Stacks or lifts that one lift is offered to, for trim and heel. */
  balancePartners: 4,
  /** Balancing gives up after this many lifts in a row that could not help. */
  balancePatience: 150,
  /** Tonne-metres of list that are not worth chasing. */
  heelTolerance: 10,
  /** Metres off the centre line to which interchanges for GM may take her centre of gravity. */
  uprightTcg: 0.005,
  /** Metres by which the trim is kept inside its limits. */
  trimMargin: 0.05,
  /** Lifts of an offending stack that are offered for exchange, and the partners tried for each. */
  reliefLifts: 3,
  reliefPartners: 40,
  /** Stacks that are emptied in turn to make room for one lift. */
  stacksFreed: 6,
  /** Lower lifts that an upper one is offered to, for GM. */
  gmPartners: 3,
  /** Rounds of easing shear and bending in a staged method. The later half may cost restows. */
  strengthRounds: 8,
  /** Strength is eased to this share of its limits, since the ballast that follows must trim the ship again. */
  strengthShare: 0.95,
  /** What a breach of trim counts for, against one of strength, while strength is eased. */
  trimAgainstStrength: 0.2,
};

export const STAGED = {
  /** The share of the time left that loading may take. The rest is for the stages that repair. */
  loadingShare: 0.8,
  /** Zeng's blocks get so many moves, within this share of the time and this long at most. */
  blockMoves: 12_000,
  blockShare: 0.2,
  mostBlockMs: 800,
  /** Setting them up cannot be interrupted, so it is begun only with this much time for each load. */
  msPerBoxForBlocks: 0.25,
  /** A stack that has refused a lift is offered another of its kind only if that weighs less than this share of it. */
  lighterShare: 0.9,
  /** How often a stage that loads listens for a stop. */
  liftsPerPause: 200,
  /** Zeng's ballast aims at an even keel within this, in metres, and at this heel, in degrees. */
  trimTolerance: 0.02,
  mostHeel: 0.25,
  /** Metres off the centre line at which her centre of gravity sends Aslidis's next lift to the high side at any cost. */
  listingTcg: 0.03,
};

export const LIFTING = {
  /** Further tries at a call where a lifted box has found no slot. */
  tries: 3,
  /** Boxes on board that are freed to stand under each such 45. */
  footingBoxes: 4,
  /** The share of the time left for a try that may well have to be repeated. */
  doubtfulShare: 0.55,
  /** The share of the time left in which the search settles the restows for another method. */
  rescueShare: 0.3,
  /** A further try gets this long, however late it is. */
  leastRetryMs: 80,
};

export const SHORTLIST = {
  /** A method is given loads for this many times the free slots, so that it has a choice. */
  timesTheRoom: 1.25,
  /** A list of no more than this is never cut. */
  leastTeu: 3000,
};

export const LATE = {
  /** The search is not begun if setting it up would end more than this after the deadline. */
  mostMs: 450,
  /** What setting it up takes, for each load of the voyage and each box to place. */
  setUpMsPerBooking: 0.006,
  setUpMsPerBox: 0.04,
  /** With a budget of at least so many seconds, a call whose time is gone before it starts still gets this long. */
  fairSeconds: 1,
  leastMs: 300,
};
