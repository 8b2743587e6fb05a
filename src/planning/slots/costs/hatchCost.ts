import { bitCount, lowestBit } from '../../tools/bits';
import { PORTS, type Problem } from '../problem';

/** Counts boxes by hatch and port, which is all that restows over a cover and the purity of blocks depend on. */
export class HatchCost {
  /** By hatch. */
  readonly cost: Float64Array;
  /** The new boxes in each hold. */
  readonly inHold: Int32Array;
  /** By block (twice the hatch, plus 1 on deck) and port. */
  private readonly boxes: Int32Array;
  private readonly ports: Int32Array;
  private readonly curve = new Float64Array(1024);
  private readonly perCurve: Float64Array;

  constructor(private readonly problem: Problem) {
    const { count } = problem.hatches;
    this.cost = new Float64Array(count);
    this.inHold = new Int32Array(count);
    this.boxes = new Int32Array(2 * count * PORTS);
    this.ports = new Int32Array(2 * count);
    this.perCurve = new Float64Array(count);
    this.soften(0);
  }

  clear(): void {
    for (const counts of [this.inHold, this.boxes, this.ports]) counts.fill(0);
  }

  /**
   * Opening a cover costs all its deck boxes at once, a wall that single moves cannot climb. So the cost is
   * spread over the hold's cells as (share filled)^softness: at 1 each box pays its part, at 0 the first pays all.
   */
  soften(softness: number): void {
    const { openCost, holdRoom } = this.problem.hatches;
    for (let boxes = 1; boxes < this.curve.length; boxes++) this.curve[boxes] = boxes ** softness;
    for (let hatch = 0; hatch < openCost.length; hatch++)
      this.perCurve[hatch] = openCost[hatch] / Math.max(1, holdRoom[hatch]) ** softness;
  }

  /** What the softened costs leave out. */
  unpaid(): number {
    const { openCost } = this.problem.hatches;
    let total = 0;
    for (let hatch = 0; hatch < openCost.length; hatch++)
      if (this.inHold[hatch]) total += openCost[hatch] - this.opening(hatch);
    return total;
  }

  private opening(hatch: number): number {
    return this.perCurve[hatch] * this.curve[Math.min(this.inHold[hatch], this.curve.length - 1)];
  }

  /** Whether the cover comes off before this port, for the cargo below. */
  opensBefore(hatch: number, port: number): boolean {
    return ((this.ports[2 * hatch] | this.problem.hatches.holdPorts[hatch]) & ((1 << port) - 1)) !== 0;
  }

  /** `change` is 1 or -1. */
  count(stack: number, port: number, change: number): void {
    const hatch = this.problem.stacks.hatch[stack];
    const deck = this.problem.stacks.deck[stack];
    const block = 2 * hatch + deck;
    if ((this.boxes[block * PORTS + port] += change) > 0) this.ports[block] |= 1 << port;
    else this.ports[block] &= ~(1 << port);
    if (!deck) this.inHold[hatch] += change;
  }

  /** Writes the hatch's present cost to `out[at]`. */
  judge(hatch: number, out: Float64Array, at: number): void {
    const { hatches, costs } = this.problem;
    const newInHold = this.ports[2 * hatch];
    const hold = newInHold | hatches.holdPorts[hatch];
    const deck = this.ports[2 * hatch + 1] | hatches.deckPorts[hatch];
    let cost = costs.portInBlock * (bitCount(hold) + bitCount(deck)) + this.opening(hatch);
    for (let rest = newInHold; rest; rest &= rest - 1) cost += hatches.portPrice[hatch * PORTS + lowestBit(rest)];
    if (hold) {
      const opens = lowestBit(hold);
      const fixedBelow = hatches.holdPorts[hatch];
      // Where a box is charged once at most, `openCost` has all fixed ones but those over an earlier fixed port.
      const opensForFixed = costs.chargesCoverOnce ? (fixedBelow ? lowestBit(fixedBelow) : PORTS) : opens;
      let lifted = 0;
      const passing = (((deck >> opens) >> 1) << opens) << 1;
      for (let rest = passing; rest; rest &= rest - 1) {
        const port = lowestBit(rest);
        lifted +=
          this.boxes[(2 * hatch + 1) * PORTS + port] +
          (port > opensForFixed ? hatches.fixedOnDeck[hatch * PORTS + port] : 0);
      }
      cost += costs.restow * lifted;
    }
    out[at] = cost;
  }
}
