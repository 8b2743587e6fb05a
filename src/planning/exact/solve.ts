import type { Highs } from 'highs';
import { Random } from '../../model/random';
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
  deadline: number;
  seed: number;
  start?: Filling[];
  referee?: Referee;
  loadSolver: () => Promise<Highs>;
  /** Hears of every step, and may end the search by answering true. */
  report: (standing: Standing) => Promise<boolean>;
}

export const isProved = ({ best, bound }: Standing): boolean => (best?.cost ?? Infinity) <= bound;

const FIRST_MOVES = 4000;
const QUICK_RUNS = 3;
const MOST_MOVES = 400_000;

/** Far ports first, into the stacks in turn, legal or not. */
function roughStart({ columns, items }: Location): Filling[] {
  const fillings = columns.map((): Filling => [[], [], []]);
  const order = [...items.keys()].sort(
    (a, b) => items[b].port - items[a].port || Number(items[a].long) - Number(items[b].long),
  );
  let column = 0;
  for (const item of order) {
    const isFull = ([fore, aft, long]: Filling): boolean =>
      Math.min(fore.length, aft.length) + long.length + Math.max(...columns[column].first) >=
      columns[column].levels.length;
    while (column < columns.length - 1 && isFull(fillings[column])) column++;
    const [fore, aft] = fillings[column];
    fillings[column][items[item].long ? BOTH : Number(aft.length < fore.length)].push(item);
  }
  return fillings;
}

/** Local search finds plans. Counting proves most of them optimal. For the rest, stack patterns raise the bound and show the search the way: by dynamic programming where that is quick, then by a MIP. */
export async function solveLocation(location: Location, options: SolveOptions): Promise<Standing> {
  const { deadline, referee } = options;
  const random = new Random(options.seed);
  const counts = countingBound(location);
  const step = costStep(location);
  const standing: Standing = { best: undefined, bound: counts.bound };
  const start = options.start ?? roughStart(location);
  const search = (from: readonly Filling[], moves: number, heat: number): void => {
    standing.best =
      localSearch(
        location,
        { start: from, moves, heat, below: standing.best?.cost ?? Infinity, bound: standing.bound },
        random,
        referee,
      ) ?? standing.best;
  };
  const isOver = async (): Promise<boolean> =>
    (await options.report(standing)) || isProved(standing) || Date.now() >= deadline;

  if (standing.bound < Infinity) search(start, 0, 1);
  for (let run = 0; run < QUICK_RUNS && !isProved(standing); run++) search(start, FIRST_MOVES << run, 60);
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
  const counted =
    shapes &&
    cheapestPatterns(
      classes,
      location.columns.map((_, column) => shapes.find(({ alike }) => alike.includes(column))!.patterns),
      cutoff(),
    );
  if (counted) raiseBound(counted.cost);
  if (counted?.chosen.length) search((guide = withBoxes(location, classes, counted.chosen)), 2 * FIRST_MOVES, 6);

  // Loading the MIP solver can take most of a short budget, so a good plan is in hand before that.
  for (let run = 0; run < QUICK_RUNS && !isProved(standing) && Date.now() < deadline; run++)
    search(guide ?? standing.best?.fillings ?? start, (referee ? 1 : 8) * FIRST_MOVES, guide ? 25 : 60);
  let model = shapes && patternModel(location, classes, shapes, counts);
  for (let round = 0; !(await isOver()); round++) {
    if (model) {
      const highs = await options.loadSolver();
      const seconds = Math.max(0.02, Math.min(0.7 * 4 ** round, (0.8 * (deadline - Date.now())) / 1000));
      const { bound, values, finished } = model.mip.solve(highs, {
        cutoff: cutoff() + step / 2,
        gap: 0.9 * step,
        seconds,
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
        search(from, Math.min(moves, (referee ? 30 : 200) * (deadline - Date.now())), heat);
    }
  }
  return standing;
}
