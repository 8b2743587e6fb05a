import { Random } from '../../model/random';
import { Clock } from '../run/clock';
import type { Filling } from './arrangement';
import { costStep } from './cost';
import { countingBound } from './countingBound';
import { localSearch, type Solution } from './localSearch';
import type { Location } from './location';
import { reportModel } from './reportModel';
import type { SolveOptions, Standing } from './solve';

/** Takes the place of the clock where a run has to be repeatable. */
const NODES = 2000;
/** For a plan that the model allows and the ship does not. */
const MENDING = { moves: 30_000, heat: 25 };

/**
 * Solves a location by the report's own model. Its bound is none for Bayplan, which allows a lone 20 and counts
 * overstow by the box, so the bound that is given is that of counting.
 */
export async function solveByReport(location: Location, options: SolveOptions): Promise<Standing> {
  const { deadline, referee } = options;
  const standing: Standing = { best: undefined, bound: countingBound(location).bound };
  if ((await options.report(standing)) || standing.bound === Infinity) return standing;

  const highs = await options.loadSolver();
  const model = reportModel(location);
  const { values } = model.mip.solve(highs, {
    cutoff: Infinity,
    gap: 0.45 * costStep(location.weights),
    seconds: Math.max(0.02, (0.9 * (deadline - Date.now())) / 1000),
    ...(deadline === Infinity && { nodes: NODES }),
  });
  const legalFrom = (start: Filling[], moves: number): Solution | undefined =>
    localSearch(
      location,
      { ...MENDING, start, moves, below: Infinity, bound: standing.bound, clock: new Clock(deadline) },
      new Random(options.seed),
      referee,
    );
  const fillings = values && model.fillingsOf(values);
  standing.best = fillings && (legalFrom(fillings, 0) ?? legalFrom(fillings, MENDING.moves));
  await options.report(standing);
  return standing;
}
