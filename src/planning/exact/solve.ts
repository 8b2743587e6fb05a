import type { Highs } from 'highs';
import { Random } from '../../model/random';
import type { Filling } from './arrangement';
import { countingBound } from './countingBound';
import { localSearch, type Referee, type Solution } from './localSearch';
import { BOTH, costStep, type Location } from './location';
import { relaxation } from './relaxation';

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
  const order = [...items.keys()].sort((a, b) => items[b].port - items[a].port || Number(items[a].long) - Number(items[b].long));
  let column = 0;
  for (const item of order) {
    const isFull = ([fore, aft, long]: Filling): boolean => Math.min(fore.length, aft.length) + long.length + Math.max(...columns[column].first) >= columns[column].levels.length;
    while (column < columns.length - 1 && isFull(fillings[column])) column++;
    const [fore, aft] = fillings[column];
    fillings[column][items[item].long ? BOTH : Number(aft.length < fore.length)].push(item);
  }
  return fillings;
}

/** Local search finds plans. Counting proves most of them optimal; a MIP raises the bound for the rest and shows the search the way. */
export async function solveLocation(location: Location, options: SolveOptions): Promise<Standing> {
  const { deadline, referee } = options;
  const random = new Random(options.seed);
  const counts = countingBound(location);
  const step = costStep(location);
  const standing: Standing = { best: undefined, bound: counts.bound };
  const start = options.start ?? roughStart(location);
  const search = (from: readonly Filling[], moves: number, heat: number): void => {
    standing.best = localSearch(location, { start: from, moves, heat, below: standing.best?.cost ?? Infinity, bound: standing.bound }, random, referee) ?? standing.best;
  };
  const isOver = async (): Promise<boolean> => (await options.report(standing)) || isProved(standing) || Date.now() >= deadline;

  if (standing.bound < Infinity) search(start, 0, 1);
  for (let run = 0; run < QUICK_RUNS && !isProved(standing); run++) search(start, FIRST_MOVES << run, 60);
  if (await isOver()) return standing;

  const highs = await options.loadSolver();
  const { mip, fillingsOf } = relaxation(location, counts);
  let guide: Filling[] | undefined;
  let boundIsFinal = false;
  for (let round = 0; ; round++) {
    if (!boundIsFinal) {
      const cutoff = (standing.best?.cost ?? Infinity) - location.fixedCost - step;
      const seconds = Math.max(0.02, Math.min(0.6 * 4 ** round, (0.8 * (deadline - Date.now())) / 1000));
      const { bound, values, finished } = mip.solve(highs, { cutoff: cutoff + step / 2, gap: 0.9 * step, seconds });
      standing.bound = Math.max(standing.bound, location.fixedCost + Math.min(cutoff + step, step * Math.ceil(bound / step - 1e-4)));
      boundIsFinal = finished;
      guide = values && !referee ? fillingsOf(values) : guide;
    }
    const moves = Math.min(MOST_MOVES, 20_000 << Math.min(round, 5));
    for (const [from, heat] of [[guide, 6], [guide, 25], [standing.best?.fillings ?? start, 80]] as const) {
      if (await isOver()) return standing;
      if (from) search(from, Math.min(moves, 300 * (deadline - Date.now())), heat);
    }
  }
}
