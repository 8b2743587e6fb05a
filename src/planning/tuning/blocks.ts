// The numbers of the block pattern. They are set against those of `costs.ts`. A cell is the room of one long box or two 20s.

/** What the pattern pays, besides restows and the shape of the stow. */
export const PATTERN_COSTS = {
  /** A restow counts so many times its price: many small blemishes must not add up to one. */
  restowWeight: 1.5,
  /** For each cell, so that no flow takes more than it needs. */
  cell: 2,
  /** For each leg of a cell on deck, of middling weight. It fills the holds first, and with the heavier flows. */
  deckCell: 1.5,
  /** For each leg of an empty cell under a loaded cover. */
  buriedCell: 0.5,
  /** For each leg of a hold block or deck block that is in use. It leaves whole blocks for cargo not yet known. */
  blockUsed: 8,
  /** For topping a stack up where only lighter boxes may go on top. */
  toppingUp: 6,
  /** For a leg on which the cargo's moment takes all the ballast that there is to trim out. It falls as the square. */
  fullTrim: 3000,
  /** For a leg on which bending amidships reaches its limit. It rises as the square from `FREE_BENDING`. */
  fullBending: 1500,
  /** For each cell that a flow has too many. */
  surplus: 3,
};

/** The share of its limit up to which bending costs nothing. */
export const FREE_BENDING = 0.7;

/**
 * What a flow needs, each counted in cells. It wants a `reserve` on top, as a share, since that is what lets the
 * slot search keep every rule. `urgency` says how fast the price of a shortage rises, up to `dearest`: beyond
 * that, the slot search had better restow.
 */
export const NEEDS = [
  { name: 'cells', reserve: 0.005, urgency: 1, dearest: 600 },
  { name: 'tonnes', reserve: 0.15, urgency: 0.1, dearest: 600 },
  { name: 'highCubes', reserve: 0.08, urgency: 0.3, dearest: 600 },
  { name: 'plugs', reserve: 0.08, urgency: 4, dearest: 1200 },
  { name: 'plugCells', reserve: 0.08, urgency: 4, dearest: 1200 },
  { name: 'twenties', reserve: 0.1, urgency: 0.3, dearest: 600 },
  { name: 'forties', reserve: 0, urgency: 0.3, dearest: 600 },
  { name: 'fortyFives', reserve: 0.5, urgency: 1, dearest: 600 },
  { name: 'onDeck', reserve: 1, urgency: 1, dearest: 600 },
  { name: 'inHold', reserve: 0.5, urgency: 1, dearest: 600 },
] as const;

export const PATTERN_SEARCH = {
  hot: 120,
  cold: 2,
  /** How much each missing cell raises the price of the next: gently at first, so that whole blocks can change hands. */
  gentle: 0.25,
  steep: 28,
  /** A pattern that is carried over from the call before takes up the schedule from here. */
  resumeFrom: 0.55,
  /** The price of a cell at the start, for each leg that the flow is on board. */
  firstPrice: 6,
  /** How often in a whole run a flow's base price could catch up with its shortage, and how much of the way in one round. */
  pricePace: 30,
  mostPriceStep: 0.3,
  /** How much the flows' appeal is blurred in a move, for each cell, as a share of the temperature. */
  blur: 0.06,
  /** The most flows that are planned one on top of another. */
  layers: 3,
  /** With fewer plugs than this to spare, as a share, stacks with plugs are planned one by one and not in mirrored pairs. */
  scarcePlugs: 0.07,
  /** How far the pattern counts on a cell's second plug, which takes two reefer 20s of one port that suit the stack. */
  secondPlug: 0.8,
  movesPerRound: 32,
};

/** What the slot search pays for a box that departs from the pattern. */
export const GUIDE_COSTS = {
  /** In a cell that is meant for nothing, over cargo of its own port. */
  spare: 3,
  /** In a stack that is meant for other ports, or for none. */
  offPattern: 14,
  /** For each later flow that it keeps out of its cell. */
  inTheWay: 250,
  /** So many times as much again for a plug, since later reefers have nowhere else to go. */
  plug: 2,
};

/** How often each move is drawn: a few twins, a few with plugs, decks, holds, whole hatches, whole bays. */
export const MOVE_SHARES = [35, 25, 12, 8, 20, 8];
