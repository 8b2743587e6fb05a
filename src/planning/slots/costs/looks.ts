import { OPEN_TIERS, type CostProfile } from '../../tuning/costs';
import { LEVELS, NONE, type Picture } from '../problem';
import type { Stacked } from '../stack/figures';

/** A cell of the picture holds its port, and these bits for dangerous goods and for 20s. An empty one holds 0. */
export const DANGEROUS = 32;
export const SHORT = 64;
const PORT = DANGEROUS - 1;
const MOST_CHANGES = 1024;

/** What a planner sees at a glance: bare sides, patches of other ports, sides that differ, and lopsided bays. */
export class Looks {
  /** Compared with the fixed cargo alone. */
  cost = 0.5;
  private readonly cells: Int8Array;
  private readonly moments: Float64Array;
  private readonly costs: CostProfile;
  /** The move under way: the cost before it, and the cells and bays that it has changed, with what they held. */
  private costBefore = 0.5;
  private cellsChanged = 0;
  private baysChanged = 0;
  private readonly oldCells = new Int32Array(2 * MOST_CHANGES);
  private readonly oldBays = new Float64Array(2 * MOST_CHANGES);

  constructor(
    private readonly stow: Stacked,
    private readonly picture: Picture,
  ) {
    this.cells = picture.fixed.slice();
    this.moments = picture.moments.slice();
    this.costs = stow.problem.costs;
  }

  clear(): void {
    this.cells.set(this.picture.fixed);
    this.moments.set(this.picture.moments);
    this.cost = 0;
    this.keep();
  }

  /** Draws a stack as it is now. It held `countBefore` units, and has gained so many tonnes. */
  redraw(stack: number, countBefore: number, gained: number): void {
    const { problem, units, cells: stowed, count } = this.stow;
    const { stacks } = problem;
    const { cells, picture } = this;
    const first = stack * picture.height + OPEN_TIERS + stacks.firstLevel[stack];
    for (let level = Math.max(countBefore, count[stack]) - 1; level >= 0; level--) {
      const cell = first + level;
      const now = picture.fixed[cell] || (level < count[stack] ? units.look[stowed[stack * LEVELS + level]] : 0);
      if (now === cells[cell]) continue;
      const high = stacks.deck[stack] === 1 && stacks.firstLevel[stack] + level >= OPEN_TIERS;
      this.oldCells[2 * this.cellsChanged] = cell;
      this.oldCells[2 * this.cellsChanged++ + 1] = cells[cell];
      if (cells[cell]) this.count(cell, cells[cell], stacks.deck[stack], high, -1);
      if (now) this.count(cell, now, stacks.deck[stack], high, 1);
      cells[cell] = now;
    }
    const bay = stacks.bay[stack];
    const was = this.moments[bay];
    this.oldBays[2 * this.baysChanged] = bay;
    this.oldBays[2 * this.baysChanged++ + 1] = was;
    this.moments[bay] += gained * stacks.y[stack];
    this.cost += this.costs.lopsided * (Math.abs(this.moments[bay]) - Math.abs(was));
  }

  /** Adds the cost of one cell among its neighbours, or with a sign of -1 takes it away. */
  private count(cell: number, look: number, deck: number, high: boolean, sign: number): void {
    const { cells, costs } = this;
    const { portSide, starboardSide, mirror, openAir } = this.picture;
    const port = look & PORT;
    let patchy = 0;
    let together = 0;
    let ragged = 0;
    let otherLength = 0;
    for (let side = 0; side < 4; side++) {
      const at = side === 0 ? portSide[cell] : side === 1 ? starboardSide[cell] : cell + 2 * side - 5;
      const other = cells[at];
      if (other !== 0 && (other & PORT) !== port) patchy++;
      if (other & look & DANGEROUS) together++;
      if (side > 1 || at === openAir) continue;
      ragged += other === 0 ? 1 : -1;
      if (other !== 0 && (other ^ look) & SHORT) otherLength++;
    }
    let bare = 0;
    if (high) bare += Number(!cells[portSide[cell - OPEN_TIERS]]) + Number(!cells[starboardSide[cell - OPEN_TIERS]]);
    if (deck)
      bare -= Number(cells[portSide[cell] + OPEN_TIERS] > 0) + Number(cells[starboardSide[cell] + OPEN_TIERS] > 0);
    const image = mirror[cell] === NONE ? 0 : cells[mirror[cell]];
    const unmirrored = mirror[cell] === NONE ? 0 : (image & PORT) === port ? -1 : 1;
    if (image !== 0 && (image ^ look) & SHORT) otherLength++;
    const ofShape = costs.bare * bare + costs.ragged * ragged + costs.unmirrored * unmirrored;
    const ofCargo = costs.patchy * patchy + costs.otherLength * otherLength - costs.dgTogether * together;
    this.cost += sign * (ofShape + ofCargo);
  }

  /** What the move under way has added. */
  get change(): number {
    return this.cost - this.costBefore;
  }

  keep(): void {
    this.costBefore = this.cost;
    this.cellsChanged = this.baysChanged = 0;
  }

  undo(): void {
    const { oldCells, oldBays } = this;
    for (let at = 2 * this.cellsChanged - 2; at >= 0; at -= 2) this.cells[oldCells[at]] = oldCells[at + 1];
    for (let at = 2 * this.baysChanged - 2; at >= 0; at -= 2) this.moments[oldBays[at]] = oldBays[at + 1];
    this.cost = this.costBefore;
    this.keep();
  }
}
