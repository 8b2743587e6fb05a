import { sum } from '../../../model/math';
import { PATTERN_COSTS } from '../../tuning/blocks';
import type { Outlook } from '../outlook/outlook';

/** When each cover comes off, what stands on it then, and how its two blocks are used. */
export class Covers {
  /** By hatch and port: the runs that go into its hold or come out, and the boxes on it that stay on board. */
  private readonly work: Int32Array;
  private readonly passing: Float64Array;
  /** By hatch and leg: cells in use. */
  private readonly inHold: Int32Array;
  private readonly onDeck: Int32Array;
  private readonly holdCells: number[];
  private readonly ports: number;

  constructor(private readonly outlook: Outlook) {
    const { hatches, legs, twins, space } = outlook;
    const ports = (this.ports = legs + 1);
    const cellsOf = (members: readonly number[], levels: Int32Array, leg: number): number =>
      sum(members, (twin) => twins.width[twin] * levels[twin * legs + leg]);
    const byLeg = (block: 'hold' | 'deck'): Int32Array =>
      Int32Array.from({ length: hatches.length * legs }, (_, at) =>
        cellsOf(hatches[Math.floor(at / legs)][block], space.level, at % legs),
      );
    this.work = new Int32Array(hatches.length * ports);
    this.passing = Float64Array.from(hatches.flatMap(({ passing }) => passing));
    this.inHold = byLeg('hold');
    this.onDeck = byLeg('deck');
    this.holdCells = hatches.map(({ hold }) => cellsOf(hold, space.roof, legs - 1));
  }

  /** `cells` is negative to take a run out again. */
  count(twin: number, flow: number, cells: number): void {
    const { twins, flows, legs } = this.outlook;
    const hatch = twins.hatch[twin];
    const [from, to] = [flows.from[flow], flows.to[flow]];
    const block = twins.deck[twin] ? this.onDeck : this.inHold;
    for (let leg = from; leg < to; leg++) block[hatch * legs + leg] += cells;
    if (twins.deck[twin])
      for (let port = from + 1; port < to; port++) this.passing[hatch * this.ports + port] += cells * flows.boxes[flow];
    else {
      this.work[hatch * this.ports + from] += cells;
      this.work[hatch * this.ports + to] += cells;
    }
  }

  /** A bit for each port at which the cover comes off. */
  opens(hatch: number): number {
    let opens = this.outlook.hatches[hatch].opens;
    for (let port = 0; port < this.ports; port++) if (this.work[hatch * this.ports + port]) opens |= 1 << port;
    return opens;
  }

  /** The same, with the ports at which nothing would be in the way. */
  mayOpen(hatch: number): number {
    let opens = this.opens(hatch);
    for (let port = 0; port < this.ports; port++)
      if (this.passing[hatch * this.ports + port] < 0.01) opens |= 1 << port;
    return opens;
  }

  costOf(hatch: number): number {
    const { legs, costs, hatches } = this.outlook;
    const opens = this.opens(hatch);
    let cost = 0;
    for (let port = 0; port < this.ports; port++)
      if ((opens >> port) & 1)
        cost += costs.restow * this.passing[hatch * this.ports + port] + (hatches[hatch].deck.length ? costs.cover : 0);
    for (let at = hatch * legs; at < (hatch + 1) * legs; at++) {
      if (this.inHold[at]) cost += PATTERN_COSTS.blockUsed;
      if (this.onDeck[at])
        cost +=
          PATTERN_COSTS.blockUsed + PATTERN_COSTS.buriedCell * Math.max(0, this.holdCells[hatch] - this.inHold[at]);
    }
    return cost;
  }
}
