import type { Highs } from 'highs';
import { Random } from '../../model/random';
import { Clock } from '../run/clock';
import type { Filling } from './arrangement';
import { countingBound } from './countingBound';
import { localSearch, type Referee, type Solution } from './localSearch';
import { BOTH, classesOf, costStep, type Location } from './location';
import { cheapestPatterns } from './patternDp';
import { patternModel, shapesOf, withBoxes } from './patternModel';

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

export const isProved = ({ best, bound }: Standing): boolean => (best?.cost ?? Infinity) <= bound;

const FIRST_MOVES = 4000;
const FIRST_NODES = 200;
const QUICK_RUNS = 3;
const MOST_MOVES = 400_000;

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

/**
 * Local search finds plans. Counting proves most of them optimal. For the rest, stack patterns raise the bound and show
 * the search the way: by dynamic programming where that is quick, then by a MIP.
 */
export async function solveLocation(location: Location, options: SolveOptions): Promise<Standing> {
  const { deadline, referee } = options;
  const clock = new Clock(deadline);
  let movesLeft = options.moves ?? Infinity;
  const random = new Random(options.seed);
  const counts = countingBound(location);
  const step = costStep(location);
  const standing: Standing = { best: undefined, bound: counts.bound };
  const start = options.start ?? roughStart(location);
  const search = (from: readonly Filling[], moves: number, heat: number): void => {
    movesLeft -= moves;
    standing.best =
      localSearch(
        location,
        { start: from, moves, heat, below: standing.best?.cost ?? Infinity, bound: standing.bound, clock },
        random,
        referee,
      ) ?? standing.best;
  };
  const isOver = async (): Promise<boolean> => (await options.report(standing)) || isProved(standing) || clock.isOver();

  if (standing.bound < Infinity) search(start, 0, 1);
  for (let run = 0; run < QUICK_RUNS && !isProved(standing) && !(run && clock.isOver()); run++)
    search(start, FIRST_MOVES << run, 60);
  if (await isOver()) return standing;

  const classes = classesOf(location);
  const shapes = shapesOf(location, classes, (standing.best?.cost ?? Infinity) - step - counts.bound);
  /** The most that a better plan may cost beyond the fixed boxes. */
  const cutoff = (): number => (standing.best?.cost ?? Infinity) - location.fixedCost - step;
  const raiseBound = (bound: number): void => {
    standing.bound = Math.max(
      standing.bound,
      location.fixedCost + Math.min(cutoff() + step, step * Math.ceil(bound / step - 1e-4)),
    );
  };
  let guide: Filling[] | undefined;
  if (await isOver()) return standing;
  const counted =
    shapes &&
    cheapestPatterns(
      classes,
      location.stacks.map((_, stack) => shapes.find(({ alike }) => alike.includes(stack))!.patterns),
      cutoff(),
    );
  if (counted) raiseBound(counted.cost);
  if (counted?.chosen.length) search((guide = withBoxes(location, classes, counted.chosen)), 2 * FIRST_MOVES, 6);

  // Loading the MIP solver can take most of a short budget, so a good plan is in hand before that.
  for (let run = 0; run < QUICK_RUNS && !isProved(standing) && !clock.isOver(); run++)
    search(guide ?? standing.best?.fillings ?? start, (referee?.watchesMoves ? 1 : 8) * FIRST_MOVES, guide ? 25 : 60);
  let model = clock.isOver() ? undefined : shapes && patternModel(location, classes, shapes, counts);
  for (let round = 0; !(await isOver()) && (!round || movesLeft > 0); round++) {
    if (model) {
      const highs = await options.loadSolver();
      const seconds = Math.max(0.02, Math.min(0.7 * 4 ** round, (0.8 * (deadline - Date.now())) / 1000));
      const { bound, values, finished } = model.mip.solve(highs, {
        cutoff: cutoff() + step / 2,
        gap: 0.9 * step,
        seconds,
        ...(deadline === Infinity && { nodes: FIRST_NODES * 4 ** round }),
      });
      raiseBound(bound);
      guide = values ? model.fillingsOf(values) : guide;
      if (finished) model = undefined;
    }
    const moves = Math.min(MOST_MOVES, 10_000 << Math.min(round, 6));
    for (const [from, heat] of [
      [guide, 6],
      [guide, 25],
      [standing.best?.fillings ?? start, 80],
    ] as const) {
      if (from && !isProved(standing))
        search(from, Math.min(moves, (referee?.watchesMoves ? 30 : 200) * (deadline - Date.now())), heat);
    }
  }
  return standing;
}
