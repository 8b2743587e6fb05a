/** The numbers of the search by tiers. Temperatures and fines are in restows. */
export const TIERS = {
  /** Each cooling runs from the one temperature to the other. */
  hot: 0.45,
  cold: 0.17,
  /** Each cooling is twice as long as the last, so that an easy voyage is done early. */
  coolings: 6,

  /** For a box that no stays carry. Leaving out a restow strands two boxes, which must not pay. */
  fine: 1.2,
  /** Added at each review to the fine of a trip with such a box, until the search is driven to mend it. */
  fineRise: 0.1,
  /** The share of that rise that is forgiven at each review. */
  fineDecay: 0.02,
  /** Moves between two reviews of the fines, the temperature and the clock. */
  movesPerReview: 1000,

  /** The shares of two moves. The rest exchange tiers. */
  changeDepth: 0.35,
  tradeDepth: 0.35,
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

  /** A small voyage is done after this many moves for each of its cells and calls, whatever time is left. */
  movesPerCell: 50_000,
};
