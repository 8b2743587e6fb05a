import { maxOf, sum } from '../../model/math';
import { withBallast } from '../../model/plan';
import { departureAt } from '../../model/timeline';
import type { Plan } from '../../model/types';
import { isError } from '../../rules/faults';
import { lashing, lashingShare } from '../../rules/stack/lashing';
import { ballastFor, leastBallast } from '../../stability/ballast/ballast';
import { breachOf, type CallLimits } from '../../stability/bounds';
import { dryWeightsIn, emptied } from '../../stability/weights';
import { Clock } from '../run/clock';
import type { Job } from '../run/job';
import { passageBench, type Workbench } from '../tools/workbench';
import { FINISH, GRACE_MS } from '../tuning/finish';

/** A method's own way to fill the tanks. */
export type Ballasting = (bench: Workbench, job: Job) => void;

type Departure = Pick<Job, 'plan' | 'call' | 'clock'>;

const deadlineOf = ({ clock }: Departure): number | undefined =>
  clock.extended(GRACE_MS.ballast).allowing(FINISH.leastBallastMs);

/** The least water that meets some limits at departure, as both papers have it. */
export function ballastLeast(bench: Workbench, job: Job, limits = bench.limits): void {
  const dry = dryWeightsIn(bench.setting, bench.stowage);
  const deadline = deadlineOf(job);
  bench.tanks = leastBallast({ ship: bench.ship, limits, dry, tanks: bench.tanks, deadline }).tanks;
}

function ballastForAims(bench: Workbench, job: Departure, limits?: Partial<CallLimits>): void {
  const plan = withBallast(job.plan, job.call, bench.tanks);
  bench.tanks = ballastFor(plan, job.call, bench.stowage, deadlineOf(job), limits).tanks;
}

const overloadedLashings = (bench: Workbench): number[] =>
  [...bench.byStack.keys()].filter((stack) => bench.breachesIn(stack, [lashing]).some(isError));

/** The highest GM at which these stacks stand, leaving out those that stand at none. */
function gmForLashings(bench: Workbench, stacks: readonly number[]): number | undefined {
  const stands = (stack: number, gm: number): boolean => lashingShare(bench, stack, gm)! <= 1;
  let [low, high] = [bench.limits.minGm, maxOf(bench.conditions(), ({ condition }) => condition.gm)];
  const hopeful = stacks.filter((stack) => stands(stack, low));
  if (!hopeful.length) return undefined;
  for (let step = 0; step < FINISH.gmHalvings; step++) {
    const middle = (low + high) / 2;
    if (hopeful.every((stack) => stands(stack, middle))) low = middle;
    else high = middle;
  }
  return low;
}

const breachOfLimits = (bench: Workbench): number => sum(bench.bounds(), (bound) => breachOf(bound) * bound.scale);

/** Water low down makes her stiff, which the lashings feel. Less of it is tried before any box is moved. */
function spareLashings(bench: Workbench, job: Departure): void {
  const overloaded = overloadedLashings(bench);
  const maxGm = overloaded.length ? gmForLashings(bench, overloaded) : undefined;
  if (maxGm === undefined) return;
  const [{ tanks }, breach] = [bench, breachOfLimits(bench)];
  ballastForAims(bench, job, { maxGm: Math.min(maxGm, bench.limits.maxGm ?? Infinity) });
  if (breachOfLimits(bench) > breach || overloadedLashings(bench).length >= overloaded.length) bench.tanks = tanks;
}

/** As a mate would, for this departure and the next arrival. A method's own way stands if it meets every limit. */
export function ballast(bench: Workbench, job: Job, ownWay?: Ballasting): void {
  if (!job.costs.usesBallast) return void (bench.tanks = emptied(bench.ship, bench.tanks));
  if (!bench.condition) return;
  ownWay?.(bench, job);
  if (!ownWay || bench.bounds().some(breachOf)) ballastForAims(bench, job);
  if (!job.clock.isOver(GRACE_MS.ballast)) spareLashings(bench, job);
}

/** The plan with one departure ballasted as the last step would, and its cargo left alone. */
export function ballasted(plan: Plan, call: number): Plan {
  const bench = passageBench(plan, call, departureAt(plan, call));
  if (!bench.condition) return plan;
  for (const step of [ballastForAims, spareLashings]) step(bench, { plan, call, clock: new Clock() });
  return withBallast(plan, call, bench.tanks);
}
