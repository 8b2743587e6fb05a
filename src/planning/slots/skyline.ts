import { NONE, type Problem } from './problem';

/** Tiers by which a deck stack may stand out over its neighbour at no cost. */
const FREE_TIERS = 2;

const exposed = (tiers: number, beside: number): number => Math.max(0, Math.abs(tiers - beside) - FREE_TIERS);

/** Counts the tiers of deck stacks that stand bare to wind and sea, so that cargo keeps together and no tower stands alone. */
export class Skyline {
  constructor(
    private readonly lanes: Problem['lanes'],
    private readonly count: Int32Array,
  ) {}

  private tiers(lane: number): number {
    return lane === NONE ? 0 : this.lanes.firstLevel[lane] + this.count[lane];
  }

  /** The bare tiers that a lane has just added, by growing or shrinking one tier. */
  change(lane: number, growth: number): number {
    if (!this.lanes.deck[lane]) return 0;
    const now = this.tiers(lane);
    const port = this.tiers(this.lanes.portSide[lane]);
    const starboard = this.tiers(this.lanes.starboardSide[lane]);
    return (
      exposed(now, port) + exposed(now, starboard) - exposed(now - growth, port) - exposed(now - growth, starboard)
    );
  }

  total(): number {
    const { deck, portSide, starboardSide } = this.lanes;
    let tiers = 0;
    for (let lane = 0; lane < deck.length; lane++) {
      if (!deck[lane]) continue;
      tiers += exposed(this.tiers(lane), this.tiers(portSide[lane]));
      if (starboardSide[lane] === NONE) tiers += exposed(this.tiers(lane), 0);
    }
    return tiers;
  }
}
