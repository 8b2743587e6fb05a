import { NONE, type Problem } from '../problem';

/** Tiers by which a deck stack may stand out over its neighbour at no cost. */
const FREE_TIERS = 2;

const exposed = (tiers: number, beside: number): number => Math.max(0, Math.abs(tiers - beside) - FREE_TIERS);

/** Counts the tiers of deck stacks that stand bare to wind and sea, so that cargo keeps together and no tower stands alone. */
export class Skyline {
  constructor(
    private readonly stacks: Problem['stacks'],
    private readonly count: Int32Array,
  ) {}

  private tiers(stack: number): number {
    return stack === NONE ? 0 : this.stacks.firstLevel[stack] + this.count[stack];
  }

  /** The bare tiers that a stack has just added, by growing or shrinking one tier. */
  change(stack: number, growth: number): number {
    if (!this.stacks.deck[stack]) return 0;
    const now = this.tiers(stack);
    const port = this.tiers(this.stacks.portSide[stack]);
    const starboard = this.tiers(this.stacks.starboardSide[stack]);
    return (
      exposed(now, port) + exposed(now, starboard) - exposed(now - growth, port) - exposed(now - growth, starboard)
    );
  }

  total(): number {
    const { deck, portSide, starboardSide } = this.stacks;
    let tiers = 0;
    for (let stack = 0; stack < deck.length; stack++) {
      if (!deck[stack]) continue;
      tiers += exposed(this.tiers(stack), this.tiers(portSide[stack]));
      if (starboardSide[stack] === NONE) tiers += exposed(this.tiers(stack), 0);
    }
    return tiers;
  }
}
