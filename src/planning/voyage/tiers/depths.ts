import { sum } from '../../../model/math';
import { Ledger, spanOf } from './ledger';
import { emptyCells, passing, type TierProblem } from './problem';

/**
 * The state of the search: for each stack and call its depth, the tiers at the bottom that the cranes leave alone.
 * That cuts each cell's voyage into stays, and the ledger says whether the boxes can be fitted to them.
 * Changes are on trial until they are kept or undone.
 */
export class Depths {
  readonly ledger: Ledger;
  readonly heights: readonly number[];
  /** The first and last calls at which a depth can be more than 0. */
  readonly first: number;
  readonly last: number;
  /** The boxes that pass a call above the depth of their stack. */
  restows = 0;
  /** The boxes that arrive on board and are left alone at their own discharge call. */
  overcarried = 0;
  private readonly arrival: readonly number[][];
  private readonly width: number;
  private readonly values: Int32Array;
  /** On trial: pairs of index and former depth, and pairs of span and count for the ledger. */
  private readonly former: number[] = [];
  private formerLength = 0;
  private readonly entries: number[] = [];
  private entriesLength = 0;
  private posted = false;
  private keptRestows = 0;

  constructor(problem: TierProblem, saved?: Int32Array) {
    const { lastCall, heights, arrival, loads } = problem;
    this.heights = heights;
    this.arrival = arrival;
    this.first = passing(problem, 1) ? 1 : 2;
    this.last = lastCall - 1;
    this.width = lastCall + 1;
    this.values = new Int32Array(heights.length * this.width);
    this.ledger = new Ledger(lastCall);
    const cells = sum(heights, (height) => height);
    for (let call = 1; call < lastCall; call++) {
      // An empty cell is a box of air that travels one leg, and so never has anything stay on top of it.
      this.enter(call, call + 1, cells - emptyCells(problem, call));
      loads[call].forEach((count, discharge) => count && this.enter(call, discharge, -count));
      this.restows += passing(problem, call);
    }
    heights.forEach((height, stack) => this.enterStays(stack, 0, 1, 0, height, 1));
    saved?.forEach((depth, index) => this.set(Math.floor(index / this.width), index % this.width, depth));
    this.post();
    this.keep();
  }

  at(stack: number, call: number): number {
    return this.values[stack * this.width + call];
  }

  save(): Int32Array {
    return this.values.slice();
  }

  /** A greater depth joins two stays in each tier that it gains; a lesser one parts them. */
  set(stack: number, call: number, depth: number): void {
    const { values } = this;
    const row = stack * this.width;
    const was = values[row + call];
    if (depth === was) return;
    const sign = depth > was ? 1 : -1;
    const bottom = Math.min(was, depth);
    let from = call - 1;
    let to = call + 1;
    for (let top = Math.max(was, depth); top > bottom;) {
      while (values[row + from] >= top) from--;
      while (values[row + to] >= top) to++;
      const low = Math.max(bottom, values[row + from], values[row + to]);
      this.enterStays(stack, from, to, low, top, sign);
      this.enterStays(stack, from, call, low, top, -sign);
      this.enter(call, to, -sign * (top - low));
      top = low;
    }
    values[row + call] = depth;
    this.restows += was - depth;
    this.former[this.formerLength++] = row + call;
    this.former[this.formerLength++] = was;
  }

  /** Brings the ledger up to date, once in a trial. Many trials fail on their restows alone, and are spared this. */
  post(): void {
    for (let at = 0; at < this.entriesLength; at += 2) this.ledger.add(this.entries[at], this.entries[at + 1]);
    this.posted = true;
  }

  keep(): void {
    this.formerLength = this.entriesLength = 0;
    this.posted = false;
    this.keptRestows = this.restows;
  }

  undo(): void {
    const { former, entries } = this;
    for (let at = this.formerLength - 2; at >= 0; at -= 2) this.values[former[at]] = former[at + 1];
    if (this.posted) for (let at = 0; at < this.entriesLength; at += 2) this.ledger.add(entries[at], -entries[at + 1]);
    this.restows = this.keptRestows;
    this.overcarried = 0;
    this.keep();
  }

  /** A stay that began before the first call has its box already. If it ends early, the rest is a trip of its own. */
  private enterStays(stack: number, from: number, to: number, low: number, top: number, sign: number): void {
    if (from > 0) return this.enter(from, to, sign * (top - low));
    const boxes = this.arrival[stack];
    for (let tier = low; tier < top; tier++) {
      const discharge = tier < boxes.length ? boxes[tier] : 1;
      if (to < discharge) this.enter(to, discharge, -sign);
      else if (to > discharge) this.overcarried += sign;
    }
  }

  private enter(from: number, to: number, count: number): void {
    this.entries[this.entriesLength++] = spanOf(from, to);
    this.entries[this.entriesLength++] = count;
  }
}
