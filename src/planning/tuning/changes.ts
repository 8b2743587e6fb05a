/** Mending a plan after a late change. Prices are in boxes moved. */
export const MENDING = {
  error: 100,
  /** A box that gets a slot. */
  loaded: 200,
  /** Two boxes may move to save one restow, and three may not. */
  restow: 2.5,
  /** To make a later call move any load at all. */
  upset: 15,
  /** Each later load that does move: it must save four restows. */
  laterLoad: 10,
  /** Of each kind of move and each port, so many are tried against the whole voyage. */
  tried: 3,
  /** So many are tried at this call to find those. */
  screened: 120,
  /** More boxes than this without a slot are work for the search. */
  mostAshore: 24,
  longestMs: 4000,
  /** The least that the page allows, with the later calls. Single moves seldom need it all. */
  replanSeconds: 20,
  /** Of a re-plan's time, for the try that spares the later calls; and of a try's, for the call itself. */
  gentleShare: 0.4,
  ownShare: 0.6,
  /** A later call's upset loads get this long to find slots, however late it is. */
  leastMs: 300,
  /** For each later call whose loads need new slots. */
  reseatSeconds: 2,
  /** Degrees that a Fix may add to the heel without it being seen. */
  heel: 0.1,
};
