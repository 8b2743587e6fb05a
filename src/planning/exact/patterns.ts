import { unique } from '../../model/math';
import { EPSILON } from '../../rules/rule';
import type { Filling } from './arrangement';
import { placesFor, type BoxClass } from './boxClasses';
import type { LocationWeights } from './cost';
import { AFT, BOTH, FORE } from './ends';
import { newlyOverstowing, type OpenStack } from './location';

/** One way to fill a stack: so many boxes of each class, in their cheapest order. */
export interface Pattern {
  counts: number[];
  cost: number;
  /** By class, not by item. */
  filling: Filling;
}

export interface PatternLimits {
  /** Patterns that waste more cannot be part of a better plan. */
  mostWaste: number;
  /** Counts down; the listing gives up at zero. */
  steps: number;
}

/** Some boxes in a stack: the last one, and the pile that it was added to. */
interface Pile {
  last?: { boxClass: number; end: number; addedTo: Pile };
  /** The count of each class, as one key. */
  countsKey: number;
  /** The cost of overstow and wasted plugs, which is all that the order of the boxes decides. */
  waste: number;
  firstPort: number;
  foreHeight: number;
  aftHeight: number;
  /** With the lightest boxes of each class. */
  mass: number;
}

/** A pile with a finished level on top. */
interface Footing {
  pile: Pile;
  /** What may stand on it: 20s at one end, anything, or long boxes alone. */
  bears: number;
}

const BEARS = { fore: 1, aft: 2, any: 3, long: 4 };
const EMPTY: Pile = { countsKey: 0, waste: 0, firstPort: Infinity, foreHeight: 0, aftHeight: 0, mass: 0 };
/** These leave room in one exact number for the counts, the height and what a footing bears. */
const MOST_KEYS = 2 ** 36;
const CENTIMETRES = 2 ** 13;

/** Footings with one key take the same boxes from here on, so only the cheapest is worth building on. */
const keyOf = ({ pile, bears }: Footing): number =>
  (pile.countsKey * 8 + bears) * CENTIMETRES + (Math.round(pile.foreHeight * 100) % CENTIMETRES);

/** Builds every pile that a stack can hold, level by level. */
class PileBuilder {
  /** For each count of the classes. */
  readonly cheapest = new Map<number, Pile>();
  private footings = new Map<number, Footing>();

  constructor(
    private readonly stack: OpenStack,
    private readonly classes: readonly BoxClass[],
    private readonly weights: LocationWeights,
    private readonly limits: PatternLimits,
    private readonly places: readonly number[],
  ) {
    this.footings.set(0, { pile: EMPTY, bears: stack.onLong ? BEARS.long : BEARS.any });
  }

  private countIn({ countsKey }: Pile, boxClass: number): number {
    return Math.floor((countsKey % (this.places[boxClass + 1] ?? Infinity)) / this.places[boxClass]);
  }

  /** Undefined if the box is not to be had or breaks a limit. `under` is the pile below this level. */
  private withBox(pile: Pile, under: Pile, level: number, end: number, boxClass: number): Pile | undefined {
    const { stack, weights } = this;
    const { lightest, members, height, port, reefer } = this.classes[boxClass];
    const count = this.countIn(pile, boxClass);
    this.limits.steps--;
    if (count === members.length) return undefined;
    const mass = pile.mass + lightest[count + 1] - lightest[count];
    const foreHeight = pile.foreHeight + (end === AFT ? 0 : height);
    const aftHeight = pile.aftHeight + (end === FORE ? 0 : height);
    const isTooHigh = foreHeight > stack.heightLeft[FORE] + EPSILON || aftHeight > stack.heightLeft[AFT] + EPSILON;
    if (isTooHigh || mass > stack.massLeft + EPSILON) return undefined;
    const overstows = port > Math.min(under.firstPort, stack.firstPortBelow[level]);
    const waste =
      pile.waste +
      weights.overstow * (Number(overstows) + newlyOverstowing(stack, level, pile.firstPort, port)) +
      (reefer ? 0 : weights.plugs * stack.levels[level].plugs[end]);
    if (waste > this.limits.mostWaste) return undefined;
    const countsKey = pile.countsKey + this.places[boxClass];
    const firstPort = Math.min(pile.firstPort, port);
    return { last: { boxClass, end, addedTo: pile }, countsKey, waste, firstPort, foreHeight, aftHeight, mass };
  }

  private keep(pile: Pile | undefined, bears: number): void {
    if (!pile || !bears) return;
    const footing = { pile, bears };
    const key = keyOf(footing);
    if (pile.waste < (this.footings.get(key)?.pile.waste ?? Infinity)) this.footings.set(key, footing);
    if (pile.waste < (this.cheapest.get(pile.countsKey)?.waste ?? Infinity)) this.cheapest.set(pile.countsKey, pile);
  }

  /** By FORE, AFT and BOTH: the classes that may stand there on this level. */
  private choicesAt(level: number): number[][] {
    const { takes, plugs, cellPlugs } = this.stack.levels[level];
    const { first } = this.stack;
    return [FORE, AFT, BOTH].map((end) => {
      const isFree = takes[end] && level >= (end === BOTH ? Math.max(...first) : first[end]);
      const suits = ({ long, reefer }: BoxClass): boolean =>
        long === (end === BOTH) && (!reefer || (plugs[end] > 0 && cellPlugs > 0));
      return isFree ? [...this.classes.keys()].filter((boxClass) => suits(this.classes[boxClass])) : [];
    });
  }

  /** No 20, one or two. An end at which a fixed box stands bears the next level without one. */
  private addTwenties({ pile: under, bears }: Footing, level: number, choices: number[][]): void {
    const { first, levels } = this.stack;
    const byFixed = (level < first[FORE] ? BEARS.fore : 0) | (level < first[AFT] ? BEARS.aft : 0);
    const addAft = (pile: Pile, bearsSoFar: number, hasPlugLeft: boolean): void => {
      this.keep(pile, bearsSoFar);
      if (!(bears & BEARS.aft)) return;
      for (const boxClass of choices[AFT])
        if (hasPlugLeft || !this.classes[boxClass].reefer)
          this.keep(this.withBox(pile, under, level, AFT, boxClass), bearsSoFar | BEARS.aft);
    };
    addAft(under, byFixed, true);
    if (!(bears & BEARS.fore)) return;
    for (const boxClass of choices[FORE]) {
      const pile = this.withBox(under, under, level, FORE, boxClass);
      if (pile) addAft(pile, byFixed | BEARS.fore, !this.classes[boxClass].reefer || levels[level].cellPlugs > 1);
    }
  }

  /** Says whether the steps have lasted. */
  addLevel(level: number): boolean {
    const choices = this.choicesAt(level);
    const below = this.footings;
    this.footings = new Map();
    for (const footing of below.values()) {
      if (this.limits.steps < 0) return false;
      const { pile, bears } = footing;
      this.addTwenties(footing, level, choices);
      if (bears === BEARS.any || bears === BEARS.long)
        for (const boxClass of choices[BOTH]) this.keep(this.withBox(pile, pile, level, BOTH, boxClass), BEARS.long);
    }
    return true;
  }
}

function patternOf(pile: Pile, stack: OpenStack, classes: readonly BoxClass[], weights: LocationWeights): Pattern {
  const counts = classes.map(() => 0);
  const filling: Filling = [[], [], []];
  for (let box = pile.last; box; box = box.addedTo.last) {
    counts[box.boxClass]++;
    filling[box.end].unshift(box.boxClass);
  }
  const ports = unique(classes.filter((_, boxClass) => counts[boxClass]).map(({ port }) => port));
  const newPorts = ports.filter((port) => !stack.ports.includes(port)).length;
  return { counts, filling, cost: pile.waste + weights.ports * newPorts + (stack.used ? 0 : weights.stacks) };
}

/** Every pattern of a stack but the empty one. Undefined if there are too many. */
export function patternsOf(
  stack: OpenStack,
  classes: readonly BoxClass[],
  weights: LocationWeights,
  limits: PatternLimits,
): Pattern[] | undefined {
  const mostOfEach = classes.map(({ members }) => Math.min(members.length, 2 * stack.levels.length));
  const places = placesFor(mostOfEach, MOST_KEYS);
  if (!places) return undefined;
  const builder = new PileBuilder(stack, classes, weights, limits, places);
  for (let level = Math.min(...stack.first); level < stack.levels.length; level++)
    if (!builder.addLevel(level)) return undefined;
  return [...builder.cheapest.values()]
    .filter(({ last }) => last)
    .map((pile) => patternOf(pile, stack, classes, weights));
}
