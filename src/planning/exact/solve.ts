import type { Highs } from 'highs';
import { Random } from '../../model/random';
import { Clock } from '../run/clock';
import type { Filling } from './arrangement';
import { classesOf, type BoxClass } from './boxClasses';
import { costStep } from './cost';
import { countingBound, type Counts } from './countingBound';
import { dealBoxes } from './dealBoxes';
import { BOTH } from './ends';
import { localSearch, type Referee, type Solution } from './localSearch';
import type { Location } from './location';
import type { Model } from './mip';
import { patternModel } from './patternModel';
import { choosePatterns } from './patternSearch';
import { shapesOf, type Shape } from './shapes';

export interface Standing {
  /** The best legal plan so far. */
  best: Solution | undefined;
  /** No plan costs less. Infinite once it is proved that there is no legal plan. */
  bound: number;
}

export interface SolveOptions {
  /** By `Date.now()`. Where it is infinite, the search ends after about so many `moves`. */
  deadline: number;
  moves?: number;
  seed: number;
  start?: Filling[];
  referee?: Referee;
  loadSolver: () => Promise<Highs>;
  /** Hears of every step, and may end the search by answering true. */
  report: (standing: Standing) => Promise<boolean>;
}

/** Of a local search: to mend a plan that is nearly right, to improve on it, and to get away from it. */
const HEAT = { mending: 6, warm: 25, hot: 60, hottest: 80 };
const MOVES = { first: 4000, beforeSolver: 32_000, firstRound: 10_000, most: 400_000 };
/** Roughly, for a search that has to end by the deadline. */
const MOVES_PER_MS = { refereed: 30, alone: 200 };
const QUICK_RUNS = 3;
/** The solver's first turn. Each later one is so many times as long, within a share of the time that is left. */
const SOLVER = { seconds: 0.7, nodes: 200, growth: 4, share: 0.8, leastSeconds: 0.02 };

/** Far ports first, into the stacks in turn, legal or not. */
function roughStart({ stacks, items }: Location): Filling[] {
  const fillings = stacks.map((): Filling => [[], [], []]);
  const order = [...items.keys()].sort(
    (a, b) => items[b].port - items[a].port || Number(items[a].long) - Number(items[b].long),
  );
  let stack = 0;
  for (const item of order) {
    const isFull = ([fore, aft, long]: Filling): boolean =>
      Math.min(fore.length, aft.length) + long.length + Math.max(...stacks[stack].first) >= stacks[stack].levels.length;
    while (stack < stacks.length - 1 && isFull(fillings[stack])) stack++;
    const [fore, aft] = fillings[stack];
    fillings[stack][items[item].long ? BOTH : Number(aft.length < fore.length)].push(item);
  }
  return fillings;
}

class LocationSolver {
  readonly standing: Standing;
  private readonly clock: Clock;
  private readonly random: Random;
  private readonly counts: Counts;
  private readonly classes: BoxClass[];
  private readonly step: number;
  private readonly start: Filling[];
  /** The plan that the patterns point to. It may break a rule that they do not know. */
  private guide: Filling[] | undefined;
  private movesLeft: number;

  constructor(
    private readonly location: Location,
    private readonly options: SolveOptions,
  ) {
    this.clock = new Clock(options.deadline);
    this.random = new Random(options.seed);
    this.counts = countingBound(location);
    this.classes = classesOf(location);
    this.step = costStep(location.weights);
    this.start = options.start ?? roughStart(location);
    this.movesLeft = options.moves ?? Infinity;
    this.standing = { best: undefined, bound: this.counts.bound };
  }

  private get bestCost(): number {
    return this.standing.best?.cost ?? Infinity;
  }

  /** The most that a better plan may cost beyond the fixed boxes. */
  private get cutoff(): number {
    return this.bestCost - this.location.fixedCost - this.step;
  }

  private isDone(): boolean {
    return this.bestCost <= this.standing.bound || this.clock.isOver();
  }

  private async reportsDone(): Promise<boolean> {
    return (await this.options.report(this.standing)) || this.isDone();
  }

  /** Patterns look only for better plans, so they prove nothing beyond the best one's cost. */
  private raiseBound(beyondFixed: number): void {
    const rounded = this.location.fixedCost + this.step * Math.ceil(beyondFixed / this.step - 1e-4);
    this.standing.bound = Math.max(this.standing.bound, Math.min(this.bestCost, rounded));
  }

  private search(start: readonly Filling[], moves: number, heat: number): void {
    const { standing, clock, bestCost: below } = this;
    if (below <= standing.bound) return;
    this.movesLeft -= moves;
    const run = { start, moves, heat, below, bound: standing.bound, clock };
    standing.best = localSearch(this.location, run, this.random, this.options.referee) ?? standing.best;
  }

  private searchQuickly(): void {
    // The start may be legal, and the best, as it stands.
    this.search(this.start, 0, HEAT.mending);
    for (let run = 0; run < QUICK_RUNS && (!run || !this.isDone()); run++)
      this.search(this.start, MOVES.first * 2 ** run, HEAT.hot);
  }

  private searchPatterns(shapes: readonly Shape[]): void {
    const { location, classes } = this;
    const { bound, chosen } = choosePatterns(location, classes, shapes, this.cutoff, this.clock);
    this.raiseBound(bound);
    this.guide = chosen && dealBoxes(location, classes, chosen);
    if (this.guide) this.search(this.guide, 2 * MOVES.first, HEAT.mending);
  }

  /** Loading the solver can take most of a short budget, so a good plan is in hand before that. */
  private searchBeforeSolver(): void {
    const { guide, standing } = this;
    const moves = this.options.referee?.watchesMoves ? MOVES.first : MOVES.beforeSolver;
    for (let run = 0; run < QUICK_RUNS && !this.isDone(); run++)
      this.search(guide ?? standing.best?.fillings ?? this.start, moves, guide ? HEAT.warm : HEAT.hot);
  }

  /** Says whether the solver has finished with the model. */
  private async runSolver(model: Model, round: number): Promise<boolean> {
    const { deadline, loadSolver } = this.options;
    const highs = await loadSolver();
    const times = SOLVER.growth ** round;
    const secondsLeft = (deadline - Date.now()) / 1000;
    const { bound, values, finished } = model.mip.solve(highs, {
      cutoff: this.cutoff + this.step / 2,
      gap: 0.9 * this.step,
      seconds: Math.max(SOLVER.leastSeconds, Math.min(SOLVER.seconds * times, SOLVER.share * secondsLeft)),
      ...(deadline === Infinity && { nodes: SOLVER.nodes * times }),
    });
    this.raiseBound(bound);
    if (values) this.guide = model.fillingsOf(values);
    return finished;
  }

  private searchRound(round: number): void {
    const { deadline, referee } = this.options;
    const perMs = referee?.watchesMoves ? MOVES_PER_MS.refereed : MOVES_PER_MS.alone;
    const moves = (): number => Math.min(MOVES.most, MOVES.firstRound * 2 ** round, perMs * (deadline - Date.now()));
    if (this.guide) for (const heat of [HEAT.mending, HEAT.warm]) this.search(this.guide, moves(), heat);
    this.search(this.standing.best?.fillings ?? this.start, moves(), HEAT.hottest);
  }

  async run(): Promise<void> {
    const { location, classes, counts } = this;
    this.searchQuickly();
    if (await this.reportsDone()) return;
    const shapes = shapesOf(location, classes, this.bestCost - this.step - counts.bound);
    if (await this.reportsDone()) return;
    if (shapes) this.searchPatterns(shapes);
    this.searchBeforeSolver();
    let model = shapes && !this.isDone() ? patternModel(location, classes, shapes, counts) : undefined;
    for (let round = 0; !(await this.reportsDone()) && (!round || this.movesLeft > 0); round++) {
      if (model && (await this.runSolver(model, round))) model = undefined;
      this.searchRound(round);
    }
  }
}

/**
 * Local search finds plans. Counting proves most of them optimal. For the rest, stack patterns raise the bound and show
 * the search the way: by branch and bound where that is quick, then by a MIP.
 */
export async function solveLocation(location: Location, options: SolveOptions): Promise<Standing> {
  const solver = new LocationSolver(location, options);
  await solver.run();
  return solver.standing;
}
