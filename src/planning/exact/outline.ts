import { groupBy, minBy, sum } from '../../model/math';
import { placesFor, type BoxClass } from './boxClasses';
import { teuOfItem, type Location, type OpenStack } from './location';
import type { Pattern } from './patterns';

// An outline sees only a few totals of the cargo, and only a share of the cost. That is a problem small enough to
// solve outright. The shares add up to no more than the cost, so the outlines' optima add up to a lower bound.

/** Totals that can come out in more ways than this make no outline. */
const MOST_KEYS = 2 ** 12;

/** A stack, with every pattern that it may take. */
export interface Turn {
  stack: OpenStack;
  patterns: Pattern[];
}

/** What one box adds to a total. */
type Measure = (boxClass: BoxClass) => number;

/** The part of a pattern's cost that an outline answers for. */
type Share = (pattern: Pattern, stack: OpenStack) => number;

interface Sketch {
  totals: number[];
  key: number;
  cost: number;
}

export function fitsIn(counts: readonly number[], left: readonly number[]): boolean {
  for (let at = 0; at < counts.length; at++) if (counts[at] > left[at]) return false;
  return true;
}

export class Outline {
  /** By turn: the patterns as this outline sees them. */
  private readonly sketches: Sketch[][];
  /** By turn and key. */
  private readonly known: Float64Array[];
  /** What one box of each class adds to the key. */
  private readonly keyOfClass: number[];

  constructor(
    turns: readonly Turn[],
    classes: readonly BoxClass[],
    measures: readonly Measure[],
    shareOf: Share,
    private readonly places: readonly number[],
  ) {
    this.keyOfClass = classes.map((boxClass) => sum(measures.keys(), (at) => measures[at](boxClass) * places[at]));
    const keys = this.keyOf(classes.map(({ members }) => members.length)) + 1;
    this.known = turns.map(() => new Float64Array(keys).fill(NaN));
    const ofShape = new Map<Pattern[], Sketch[]>();
    this.sketches = turns.map(({ stack, patterns }) => {
      const sketch = ([key, alike]: [number, Pattern[]]): Sketch => ({
        key,
        totals: this.totalsOf(key),
        cost: shareOf(
          minBy(alike, (pattern) => shareOf(pattern, stack))!,
          stack,
        ),
      });
      if (!ofShape.has(patterns))
        ofShape.set(patterns, [...groupBy(patterns, ({ counts }) => this.keyOf(counts))].map(sketch));
      return ofShape.get(patterns)!;
    });
  }

  keyOf(counts: readonly number[]): number {
    let key = 0;
    for (let at = 0; at < counts.length; at++) key += counts[at] * this.keyOfClass[at];
    return key;
  }

  private totalsOf(key: number): number[] {
    return this.places.map((place, at) => Math.floor((key % (this.places[at + 1] ?? Infinity)) / place));
  }

  /** The least share of the cost at which the stacks from this turn on take exactly these totals. */
  least(turn: number, key: number): number {
    if (key === 0) return 0;
    if (turn === this.known.length) return Infinity;
    if (Number.isNaN(this.known[turn][key])) {
      const left = this.totalsOf(key);
      let least = Infinity;
      for (const sketch of this.sketches[turn])
        if (sketch.cost < least && fitsIn(sketch.totals, left))
          least = Math.min(least, sketch.cost + this.least(turn + 1, key - sketch.key));
      this.known[turn][key] = least;
    }
    return this.known[turn][key];
  }
}

/** One outline for each port, of its classes and its price. One more, of TEU and reefers, has the rest of the cost. */
export function outlinesOf({ weights }: Location, classes: readonly BoxClass[], turns: readonly Turn[]): Outline[] {
  const outline = (measures: Measure[], shareOf: Share): Outline | undefined => {
    const totals = measures.map((measure) => sum(classes, (boxClass) => measure(boxClass) * boxClass.members.length));
    const places = placesFor(totals, MOST_KEYS);
    return places && new Outline(turns, classes, measures, shareOf, places);
  };
  const priceOfPort = (port: number, { counts }: Pattern, stack: OpenStack): number =>
    !stack.ports.includes(port) && classes.some((of, at) => of.port === port && counts[at]) ? weights.ports : 0;
  const byPort = groupBy(classes, ({ port }) => port);
  const ofPorts = [...byPort].map(([port, own]) => {
    const oneForEach = own.map(
      (counted): Measure =>
        (boxClass) =>
          Number(boxClass === counted),
    );
    return outline(oneForEach, (pattern, stack) => priceOfPort(port, pattern, stack));
  });
  const restOfCost: Share = (pattern, stack) =>
    pattern.cost - sum(byPort.keys(), (port) => priceOfPort(port, pattern, stack));
  const ofRest = outline([teuOfItem, ({ reefer }) => Number(reefer)], restOfCost);
  return [ofRest, ...ofPorts].filter((made) => made !== undefined);
}
