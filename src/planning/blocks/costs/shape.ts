import { NONE } from '../../slots/problem';
import { bitCount } from '../../tools/bits';
import { OPEN_TIERS } from '../../tuning/costs';
import type { Outlook } from '../outlook/outlook';
import { SIDES } from '../outlook/twins';

/** The picture of every leg, as a bit for each tier of each twin, and what a planner would frown at in it. */
export class Shape {
  /** Set for the twins that are about to be filled again. Their neighbours count on them for shelter. */
  readonly pending: Uint8Array;
  /** By twin and leg; and by twin, leg and discharge port. */
  private readonly filled: Int32Array;
  private readonly byPort: Int32Array;
  private readonly ports: number;

  constructor(private readonly outlook: Outlook) {
    const { twins, legs, fixed } = outlook;
    this.ports = legs + 1;
    this.pending = new Uint8Array(twins.x.length);
    this.filled = new Int32Array(twins.x.length * legs);
    this.byPort = new Int32Array(this.filled.length * this.ports);
    fixed.twin.forEach((twin, cell) => {
      const tier = this.tiersOf(twin, fixed.level[cell], 1);
      for (let at = twin * legs; at < twin * legs + Math.min(legs, fixed.until[cell]); at++) {
        if (!(this.filled[at] & tier)) this.byPort[at * this.ports + fixed.port[cell]] |= tier;
        this.filled[at] |= tier;
      }
    });
  }

  tiersOf(twin: number, level: number, count: number): number {
    return ((1 << count) - 1) << (this.outlook.twins.firstTier[twin] + level);
  }

  /** The first free level of the twin on one side, counted as this twin counts; NONE if there is nothing to go by. */
  levelBeside(twin: number, side: number, leg: number): number {
    const { twins, legs } = this.outlook;
    const other = twins.beside[twin * SIDES + side];
    if (other === NONE || this.pending[other]) return NONE;
    return Math.max(0, 32 - Math.clz32(this.filled[other * legs + leg]) - twins.firstTier[twin]);
  }

  /** Fills these tiers with a flow, or empties them again. */
  toggle(twin: number, flow: number, tiers: number): void {
    const { flows, legs } = this.outlook;
    for (let at = twin * legs + flows.from[flow]; at < twin * legs + flows.to[flow]; at++) {
      this.filled[at] ^= tiers;
      this.byPort[at * this.ports + flows.to[flow]] ^= tiers;
    }
  }

  /** What a flow in these empty tiers would add. `hopeful` takes the pending twins to turn out well. */
  costOf(twin: number, flow: number, tiers: number, hopeful: boolean): number {
    const { twins, flows, legs, costs, bareWeight } = this.outlook;
    const { filled, byPort, ports, pending } = this;
    const port = flows.to[flow];
    const high = twins.deck[twin] ? tiers & (-1 << (twins.firstTier[twin] + OPEN_TIERS)) : 0;
    const mirror = twins.mirror[twin];
    let patchy = 0;
    let bare = 0;
    let ragged = 0;
    let unmirrored = 0;
    for (let leg = flows.from[flow]; leg < port; leg++) {
      const own = twin * legs + leg;
      if ((tiers >> 1) & filled[own] & ~byPort[own * ports + port]) patchy += twins.width[twin];
      let open = twins.openSides[twin] * bitCount(high);
      for (let side = twin * SIDES; side < (twin + 1) * SIDES && twins.beside[side] !== NONE; side++) {
        const other = twins.beside[side];
        if (hopeful && pending[other]) continue;
        const at = other * legs + leg;
        patchy += twins.touching[side] * bitCount(tiers & filled[at] & ~byPort[at * ports + port]);
        ragged += twins.touching[side] * (bitCount(tiers & twins.tiers[other]) - 2 * bitCount(tiers & filled[at]));
        if (!twins.deck[twin]) continue;
        const sheltered = (filled[at] >> OPEN_TIERS) & tiers & (-1 << twins.firstTier[other]);
        open += twins.touching[side] * (bitCount(high & ~(filled[at] << OPEN_TIERS)) - bitCount(sheltered));
      }
      bare += bareWeight[leg] * open;
      if (mirror !== NONE && !(hopeful && pending[mirror]))
        unmirrored += bitCount(tiers) - 2 * bitCount(tiers & byPort[(mirror * legs + leg) * ports + port]);
    }
    return costs.patchy * patchy + costs.bare * bare + costs.ragged * ragged + costs.unmirrored * unmirrored;
  }
}
