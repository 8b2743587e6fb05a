import { maxOf, minBy, sum } from '../../model/math';
import { Clock } from '../run/clock';
import { heaviest, placesFor, type BoxClass } from './boxClasses';
import { costStep } from './cost';
import type { Location } from './location';
import { fitsIn, outlinesOf, type Outline, type Turn } from './outline';
import type { Pattern } from './patterns';
import { pricesOf, worthOf } from './prices';
import { dearestChoice, type Shape } from './shapes';

// Branch and bound over a pattern for each stack. It asks whether the boxes fit at the cost that is known to be the
// least, and raises that cost until they do. So the first choice that it finds is the cheapest.

/** Patterns that are looked at before the search gives up. */
const MOST_STEPS = 2e7;
/** Rounding must not rule out a stow that is right at its limits. */
const SPARE_TONNES = 1e-3;
const ROUNDING = 1e-3;

export interface PatternChoice {
  /** No plan costs less, the fixed boxes aside. */
  bound: number;
  /** By stack, a choice that costs just that. The weights of single boxes may yet rule it out. */
  chosen?: Pattern[];
}

interface Option {
  pattern: Pattern;
  key: number;
  outlineKeys: number[];
  /** The most that the pattern can weigh in its stack. */
  tonnes: number;
  /** What its boxes are worth beyond its cost. */
  gain: number;
}

/** The boxes that are still to be placed. */
interface Rest {
  counts: number[];
  key: number;
  outlineKeys: number[];
  /** The least that they can weigh, given what the stacks so far can have taken. */
  tonnes: number;
}

class PatternSearch {
  /** By turn, once a choice is found. */
  readonly chosen: Pattern[] = [];
  steps = MOST_STEPS;
  private readonly outlines: Outline[];
  private readonly options: Option[][];
  /** By turn: the most that its stack and the later ones can weigh. */
  private readonly tonnesFrom: number[];
  /** By turn: the most that they can gain. */
  private readonly gainFrom: number[];
  private readonly step: number;
  /** By turn and key: what those boxes are proved to cost, if they weigh so much or more. */
  private readonly proved: Map<number, { tonnes: number; bound: number }[]>[];

  constructor(
    location: Location,
    private readonly classes: readonly BoxClass[],
    private readonly turns: readonly Turn[],
    private readonly places: readonly number[],
    private readonly prices: readonly number[],
  ) {
    this.outlines = outlinesOf(location, classes, turns);
    const ofShape = new Map<Pattern[], Option[]>();
    this.options = turns.map((turn) => {
      if (!ofShape.has(turn.patterns)) ofShape.set(turn.patterns, this.optionsOf(turn));
      return ofShape.get(turn.patterns)!;
    });
    this.tonnesFrom = this.mostFromEachTurn(({ tonnes }) => tonnes);
    this.gainFrom = this.mostFromEachTurn(({ gain }) => gain);
    this.step = costStep(location.weights);
    this.proved = turns.map(() => new Map());
  }

  private keysOf(counts: readonly number[]): Pick<Rest, 'key' | 'outlineKeys'> {
    return {
      key: sum(counts.keys(), (at) => counts[at] * this.places[at]),
      outlineKeys: this.outlines.map((outline) => outline.keyOf(counts)),
    };
  }

  private mostFromEachTurn(figure: (option: Option) => number): number[] {
    const most = this.options.map((options) => maxOf(options, figure));
    return [...most, 0].map((_, turn) => sum(most.slice(turn), (each) => each));
  }

  /** The greatest gain first. */
  private optionsOf({ stack, patterns }: Turn): Option[] {
    const options = patterns.map((pattern) => {
      const { counts, cost } = pattern;
      const atHeaviest = sum(counts.keys(), (at) => heaviest(this.classes[at], counts[at]));
      const tonnes = Math.min(stack.massLeft, atHeaviest);
      return { pattern, ...this.keysOf(counts), tonnes, gain: worthOf(counts, this.prices) - cost };
    });
    return options.sort((a, b) => b.gain - a.gain);
  }

  everything(): Rest {
    const counts = this.classes.map(({ members }) => members.length);
    return { counts, ...this.keysOf(counts), tonnes: sum(this.classes, ({ lightest }) => lightest.at(-1)!) };
  }

  private after(rest: Rest, option: Option): Rest {
    const counts = rest.counts.map((count, at) => count - option.pattern.counts[at]);
    const atLightest = sum(counts.keys(), (at) => this.classes[at].lightest[counts[at]]);
    const notTaken = rest.tonnes - option.tonnes;
    return {
      counts,
      key: rest.key - option.key,
      outlineKeys: rest.outlineKeys.map((key, at) => key - option.outlineKeys[at]),
      tonnes: notTaken > atLightest + SPARE_TONNES ? notTaken : atLightest,
    };
  }

  /** What the boxes cost at the least if this turn's stack takes the option. */
  private byOutlines(turn: number, rest: Rest, option: Option): number {
    let cost = option.pattern.cost;
    for (let at = 0; at < this.outlines.length; at++)
      cost += this.outlines[at].least(turn + 1, rest.outlineKeys[at] - option.outlineKeys[at]);
    return cost;
  }

  /**
   * Where the stacks that are left are all alike, their order is of no account, and this one may as well take a box
   * of any class that we name. The scarcest port is then soon out of the way.
   */
  private classToTake(turn: number, { counts }: Rest): number | undefined {
    if (this.options[turn] !== this.options.at(-1)) return undefined;
    const open = [...counts.keys()].filter((at) => counts[at]);
    const boxesFor = (port: number): number => sum(open, (at) => (this.classes[at].port === port ? counts[at] : 0));
    return minBy(open, (at) => boxesFor(this.classes[at].port) + counts[at] / (1 + boxesFor(this.classes[at].port)));
  }

  /** The cost of a choice for the stacks from this turn on, if there is one within `limit`. If not, a bound above it. */
  costOf(turn: number, rest: Rest, limit: number): number {
    if (rest.key === 0) return rest.tonnes > SPARE_TONNES ? Infinity : 0;
    if (turn === this.turns.length || rest.tonnes > this.tonnesFrom[turn] + SPARE_TONNES) return Infinity;
    const proofs = this.proved[turn].get(rest.key) ?? [];
    const known = maxOf(proofs, ({ tonnes, bound }) => (tonnes <= rest.tonnes ? bound : 0), 0);
    if (known > limit) return known;

    const needed = this.classToTake(turn, rest);
    const leastTonnes = rest.tonnes - this.tonnesFrom[turn + 1] - SPARE_TONNES;
    const worthLessLaterGains = worthOf(rest.counts, this.prices) - this.gainFrom[turn + 1];
    let bound = Infinity;
    for (const option of this.options[turn]) {
      const byPrices = this.step * Math.ceil((worthLessLaterGains - option.gain) / this.step - ROUNDING);
      if (--this.steps < 0) return Infinity;
      if (byPrices > limit) {
        // The options that follow gain still less.
        bound = Math.min(bound, byPrices);
        break;
      }
      if (option.tonnes < leastTonnes) continue;
      const { counts, cost: own } = option.pattern;
      if ((needed !== undefined && !counts[needed]) || !fitsIn(counts, rest.counts)) continue;
      let cost = this.byOutlines(turn, rest, option);
      if (cost <= limit) cost = own + this.costOf(turn + 1, this.after(rest, option), limit - own);
      if (cost <= limit) {
        this.chosen[turn] = option.pattern;
        return cost;
      }
      bound = Math.min(bound, cost);
    }
    this.proved[turn].set(rest.key, [...proofs, { tonnes: rest.tonnes, bound }]);
    return bound;
  }
}

/** The cheapest choice of patterns that places every box. It gives a bound alone beyond `cutoff`, or if the work is too much. */
export function choosePatterns(
  location: Location,
  classes: readonly BoxClass[],
  shapes: readonly Shape[],
  cutoff: number,
  clock = new Clock(),
): PatternChoice {
  const places = placesFor(
    classes.map(({ members }) => members.length),
    Number.MAX_SAFE_INTEGER,
  );
  if (!places) return { bound: 0 };
  const empty: Pattern = { counts: classes.map(() => 0), cost: 0, filling: [[], [], []] };
  // The commonest shape goes last, where the order of its stacks need not be tried.
  const turns = shapes
    .toSorted((a, b) => a.alike.length - b.alike.length)
    .flatMap(({ alike, patterns }) => {
      const orNone = [...patterns, empty];
      return alike.map((index) => ({ index, stack: location.stacks[index], patterns: orNone }));
    });
  const search = new PatternSearch(location, classes, turns, places, pricesOf(classes, shapes));
  const dearest = dearestChoice(shapes);
  let bound = 0;
  while (bound <= cutoff && bound < Infinity && !clock.isOver()) {
    const cost = search.costOf(0, search.everything(), bound);
    // A search that was cut short has proved nothing more.
    if (search.steps < 0) break;
    if (cost <= bound) {
      const chosen: Pattern[] = [];
      for (const [turn, { index }] of turns.entries()) chosen[index] = search.chosen[turn] ?? empty;
      return { bound, chosen };
    }
    bound = cost > dearest ? Infinity : cost;
  }
  return { bound };
}
