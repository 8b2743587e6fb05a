/** The numbers of the search by tiers. Temperatures and prices are in restows. */
export const TIERS = {
  /** Each cooling runs from the one temperature to the other. */
  hot: 0.2,
  cold: 0.14,
  /** Each cooling is twice as long as the last, so that a search that ends early has cooled too. */
  coolings: 4,

  /** For a box that no stays carry. Leaving out a restow strands two boxes, which must not pay. */
  fine: 1.2,
  /** Added at each review to the fine of a trip with such a box, until the search is driven to mend it. */
  fineRise: 0.3,
  /**
   * Shared at each review among the trips with a restow, and added to their prices: the last few restows need the
   * hardest push. It falls in each cooling from the one to the other.
   */
  firstSurcharge: 2.5,
  lastSurcharge: 1,
  /** The share of both rises that is forgiven at each review. */
  easing: 0.04,
  /** Moves between two reviews of the prices, the temperature and the clock. */
  movesPerReview: 1000,

  /** The shares of two moves. The rest exchange tiers. */
  changeDepth: 0.2,
  tradeDepth: 0.6,
  /** How often a depth changes by one tier. */
  oneTier: 0.5,
  /** How often it goes to the depth of another call, which moves a whole run of like stays. */
  toOtherDepth: 0.3,
  /** The most tiers by which it changes otherwise. */
  mostTiers: 4,
  /** How often an exchange takes one tier, not a run. */
  exchangeOne: 0.6,
  /** How often it spans any calls, not those between two at which both runs are lifted. */
  exchangeAnywhere: 0.5,

  /** What is kept for placing the boxes and checking the plan: so long, and so long again for each cell and call. */
  finishMs: 50,
  finishMsPerCell: 0.01,
  /** A small voyage is done after this many moves for each of its cells and calls, whatever time is left. */
  movesPerCell: 50_000,
};
