import { range } from '../../src/model/math';
import { improvedFront } from '../../src/planning/yard/front';
import { nonInferior } from '../../src/planning/yard/yardCase';
import { expectedRehandles, rehandlesAtMostGm, stackComplexity } from '../../src/planning/yard/rehandles';
import { fitLine } from '../../src/planning/yard/statistics';
import { weightedSweep } from '../../src/planning/yard/sweep';
import { yardCase } from '../helpers/yardCase';
import { percentile, rounded, table, total } from './tools';

function timedFront(bay) {
  const began = performance.now();
  const sweep = weightedSweep(bay);
  return { bay, sweep, front: improvedFront(bay, sweep), ms: performance.now() - began };
}

function regression(pairs) {
  const { slope, intercept, correlation } = fitLine(pairs);
  return `${rounded(slope, 2)} x ${intercept < 0 ? '-' : '+'} ${rounded(Math.abs(intercept), 2)}, R² ${rounded(correlation ** 2, 2)}`;
}

export function yard() {
  const cases = range(100).map((seed) => timedFront(yardCase(seed)));
  const points = cases.flatMap(({ sweep, front }) =>
    nonInferior(sweep).map((point) => ({
      swept: point.rehandles,
      best: front.find(({ moment }) => moment <= point.moment + 1e-6)?.rehandles ?? Infinity,
    })),
  );
  table('GM against yard rehandles: 100 cases of 36 boxes', [
    ['Measure', 'Result'],
    [
      'Whole front, median ms',
      rounded(
        percentile(
          cases.map(({ ms }) => ms),
          0.5,
        ),
        1,
      ),
    ],
    ['Whole front, slowest ms (the first is cold)', rounded(Math.max(...cases.map(({ ms }) => ms)), 1)],
    ['Points of the sweep that the front does not match', points.filter(({ swept, best }) => best > swept).length],
    [
      "Rehandles saved at the GM of the sweep's points",
      `${rounded(100 * (1 - total(points.map(({ best }) => best)) / total(points.map(({ swept }) => swept))))}%`,
    ],
    [
      'Observed on expected rehandles (the paper: 3.45 x - 270.42, R² 0.66)',
      regression(
        cases.flatMap(({ bay, sweep }) =>
          nonInferior(sweep).map(({ order, rehandles }) => [expectedRehandles(bay.blockers, order), rehandles]),
        ),
      ),
    ],
    [
      'Rehandles at the most GM on stack complexity (the paper: 0.17 x + 8.67, R² 0.23)',
      regression(
        cases.map(({ bay: { places, masses, heights, blockers } }) => [
          stackComplexity(places, masses, heights),
          rehandlesAtMostGm(blockers, masses),
        ]),
      ),
    ],
    ['A bay of 200 boxes, ms', rounded(timedFront(yardCase(1, 200, 20)).ms)],
  ]);
}
