import { MOST_CALLS } from './problem';

const CALL_BITS = 5;
export const SPANS = 1 << (2 * CALL_BITS);

/** The index of the span from one call to a later one. */
export const spanOf = (from: number, to: number): number => (from << CALL_BITS) | to;
const latest = (calls: number): number => 31 - Math.clz32(calls);

/** By trip, for each box: the price where no single stay carries it, and on top of that where no string of them does. */
export interface Prices {
  open: Float64Array;
  stranded: Float64Array;
}

/** Hears what became of the boxes that no single stay carries. */
export interface Witness {
  open?: (trip: number) => void;
  /** So many stays of this span carry boxes on their way to `discharge`. */
  carried?: (stay: number, discharge: number, count: number) => void;
  stranded?: (trip: number) => void;
}

/**
 * Sets the stays of the cells against the trips of the boxes. A stay and a trip between the same calls cancel, which
 * is never a mistake. Each trip that is left open needs a string of the stays that are left, with a restow at each joint.
 */
export class Ledger {
  /** The boxes for which the last matching found no stays. */
  stranded = 0;
  /** By span: stays less trips. */
  private readonly balance = new Int32Array(SPANS);
  /** By call: where the spare stays that begin there end, and where those that end there begin. */
  private readonly stayEnds = new Int32Array(MOST_CALLS + 1);
  private readonly stayStarts = new Int32Array(MOST_CALLS + 1);
  /** By call: where the open trips that end there begin. */
  private readonly tripStarts = new Int32Array(MOST_CALLS + 1);
  /** Pairs of span and count: the stays that a matching has taken and will give back. */
  private readonly taken: number[] = [];
  private takenLength = 0;

  constructor(private readonly lastCall: number) {}

  /** Adds stays; a negative count adds trips. */
  add(span: number, count: number): void {
    const balance = (this.balance[span] += count);
    const from = span >> CALL_BITS;
    const to = span & MOST_CALLS;
    const spare = -balance >>> 31;
    const open = balance >>> 31;
    this.stayEnds[from] = (this.stayEnds[from] & ~(1 << to)) | (spare << to);
    this.stayStarts[to] = (this.stayStarts[to] & ~(1 << from)) | (spare << from);
    this.tripStarts[to] = (this.tripStarts[to] & ~(1 << from)) | (open << from);
  }

  /** Matches greedily, earliest discharge first, and sums the prices. Gives up beyond `limit`. */
  match(prices: Prices, limit: number, witness?: Witness): number {
    let total = 0;
    this.stranded = 0;
    for (let to = 2; to <= this.lastCall && total <= limit; to++) {
      for (let starts = this.tripStarts[to]; starts;) {
        const from = latest(starts);
        starts ^= 1 << from;
        const trip = spanOf(from, to);
        total -= this.balance[trip] * prices.open[trip];
        witness?.open?.(trip);
        const stranded = this.carry(from, to, witness);
        if (!stranded) continue;
        this.stranded += stranded;
        total += stranded * prices.stranded[trip];
        witness?.stranded?.(trip);
      }
    }
    this.giveBack();
    return total;
  }

  /** Takes stays for the boxes of one trip, and says how many boxes found none. */
  private carry(from: number, to: number, witness: Witness | undefined): number {
    const { balance, stayEnds } = this;
    let boxes = -balance[spanOf(from, to)];
    while (boxes) {
      const joints = this.joints(from, to);
      if (!(stayEnds[from] & joints)) break;
      let count = boxes;
      for (let call = from; count > 1 && call < to;) {
        const next = latest(stayEnds[call] & joints);
        count = Math.min(count, balance[spanOf(call, next)]);
        call = next;
      }
      for (let call = from; call < to;) {
        const next = latest(stayEnds[call] & joints);
        this.take(call, next, count);
        witness?.carried?.(spanOf(call, next), to, count);
        call = next;
      }
      boxes -= count;
    }
    return boxes;
  }

  /** Calls from which spare stays lead on to `to`: those one stay away if they will do, else all after `from`. */
  private joints(from: number, to: number): number {
    const { stayEnds } = this;
    let joints = this.stayStarts[to] | (1 << to);
    if (stayEnds[from] & joints) return joints;
    for (let call = to - 2; call > from; call--) if (stayEnds[call] & joints) joints |= 1 << call;
    return joints;
  }

  private take(from: number, to: number, count: number): void {
    this.taken[this.takenLength++] = spanOf(from, to);
    this.taken[this.takenLength++] = count;
    if ((this.balance[spanOf(from, to)] -= count)) return;
    this.stayEnds[from] ^= 1 << to;
    this.stayStarts[to] ^= 1 << from;
  }

  private giveBack(): void {
    const { taken } = this;
    for (let at = 0; at < this.takenLength; at += 2) {
      const span = taken[at];
      this.balance[span] += taken[at + 1];
      this.stayEnds[span >> CALL_BITS] |= 1 << (span & MOST_CALLS);
      this.stayStarts[span & MOST_CALLS] |= 1 << (span >> CALL_BITS);
    }
    this.takenLength = 0;
  }
}
