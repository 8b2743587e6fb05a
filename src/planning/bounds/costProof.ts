import { round } from '../../model/math';
import { loadsAt, withCall } from '../../model/plan';
import { arrivalAt, departureAt } from '../../model/timeline';
import type { Plan } from '../../model/types';
import { fixed, whole } from '../../model/words';
import type { PlanOptions } from '../run/options';
import type { Outcome } from '../run/planner';
import { benchmarkCost, type Departure } from './cost/benchmarkCost';
import { costBound } from './cost/costBound';
import type { Effort } from './cost/priceSearch';

/** Of the call's budget. More would make the plan of a short run much dearer. */
const SHARE = 0.04;
/** Where a count of moves takes the clock's place. */
const ROUNDS_BY_COUNT = 60;

/** The exact method has a cost and a bound of its own. */
const isProved = ({ rules, method }: PlanOptions): boolean => rules === 'benchmark' && method !== 'exact';

/** The milliseconds of a call's budget to keep for `withCostProof`. */
export const costProofMs = (options: PlanOptions): number => (isProved(options) ? 1000 * options.seconds * SHARE : 0);

/** A box that has changed its slot counts as a load. */
export function departureOf(plan: Plan, call: number): Departure {
  const [arrival, stowage] = [arrivalAt(plan, call), departureAt(plan, call)];
  const placed = stowage.all().filter(({ box, slot }) => arrival.find(box.key)?.slot !== slot);
  return { stowage, call, cargo: new Set([...loadsAt(plan, call), ...placed.map(({ box }) => box)]) };
}

/** Under the benchmark's rules, adds the call's cost and a bound on it, to the plan and to the note. */
export function withCostProof(outcome: Outcome, call: number, options: PlanOptions): Outcome {
  if (!isProved(options)) return outcome;
  const effort: Effort = options.iterations
    ? { rounds: ROUNDS_BY_COUNT }
    : { until: Date.now() + costProofMs(options) };
  const departure = departureOf(outcome.plan, call);
  const objective = round(benchmarkCost(departure), 3);
  // Only a plan that breaks the model's rules can cost less than the bound.
  const bound = Math.min(objective, Math.floor(costBound(departure, effort)));
  const gap = objective > 0 ? `, a gap of ${fixed((100 * (objective - bound)) / objective, 1)}%` : '';
  const text = `Benchmark cost ${whole(objective)}; no plan can cost less than ${whole(bound)}${gap}.`;
  const proof = { objective, bound };
  const note = outcome.note ? `${outcome.note} ${text}` : text;
  return { ...outcome, plan: withCall(outcome.plan, call, { proof }), proof, note };
}
