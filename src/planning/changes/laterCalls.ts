import { ashoreAt, withCalls, withChanges } from '../../model/plan';
import { isLocked } from '../../model/sailed';
import { covering } from '../../model/stackContents';
import { departureAt } from '../../model/timeline';
import type { Box, Plan } from '../../model/types';
import type { Breach } from '../../rules/faults';
import type { StackRule } from '../../rules/rule';
import { ballasted } from '../finish/ballast';
import { Clock } from '../run/clock';
import type { PlanOptions } from '../run/options';
import { planCall } from '../run/planCall';
import type { Host } from '../run/planner';
import { passageBench, type Workbench } from '../tools/workbench';
import { MENDING } from '../tuning/changes';
import { callsFrom, errorsOn, isAccepted, isPlanned } from './legs';
import { mend } from './mend';

/** What the search needs, where single moves will not do. */
export interface Means {
  options: PlanOptions;
  host: Host;
  /** For all the later calls together. */
  deadline?: number;
}

export const benchAt = (plan: Plan, call: number): Workbench => passageBench(plan, call, departureAt(plan, call));

/** The errors in stacks at any departure from this one on. Their ids name no call, so they outlast a new rotation. */
export const errorIds = (plan: Plan, from = 0): Set<string> =>
  new Set(callsFrom(plan, from).flatMap((call) => errorsOn(benchAt(plan, call)).map(({ id }) => id)));

/** Undoes the call's moves that are in error, and those on top of them. */
function released(start: Plan, call: number, isUpset: (error: Breach) => boolean): Plan {
  const { moves } = start.calls[call];
  const bench = benchAt(start, call);
  const upset = bench.byStack.flatMap((contents, stack) => {
    const unsound = errorsOn(bench, [stack]).filter(isUpset);
    const low = contents.filter(({ slot }) => unsound.some(({ at }) => at?.slot.level === slot.level));
    return [...low, ...covering(contents, (stowed) => low.includes(stowed))].filter(({ box }) => box.key in moves);
  });
  return withChanges(
    start,
    call,
    upset.map(({ box }) => ({ box, to: null })),
  );
}

const brokenLimits = (plan: Plan, call: number): string[] =>
  benchAt(plan, call)
    .shipBreaches()
    .map(({ id }) => id);

/** Fills the tanks anew, if a limit is broken that held before and that mends it. */
function reballasted(plan: Plan, call: number, brokenBefore: readonly string[]): Plan {
  const now = brokenLimits(plan, call);
  if (now.every((id) => brokenBefore.includes(id))) return plan;
  const next = ballasted(plan, call);
  return brokenLimits(next, call).length < now.length ? next : plan;
}

/** Finds slots for many boxes of one call, and leaves the rest of the plan alone. */
async function searched(
  plan: Plan,
  call: number,
  boxes: readonly Box[],
  { options, host }: Means,
  ms: number,
): Promise<Plan> {
  const brief: PlanOptions = {
    ...options,
    method: 'search',
    moves: 'ashore',
    boxes: boxes.map(({ key }) => key),
    seconds: options.iterations ? MENDING.reseatSeconds : Math.min(MENDING.reseatSeconds, ms / 1000),
  };
  const found = await planCall(plan, call, brief, { ...host, voyage: undefined, progress: () => {} });
  return withCalls(plan, { [call]: found.plan.calls[call] });
}

/**
 * Keeps the work of the calls from `first` on after a change: their loads stay in their slots, and those that the
 * change upsets get the nearest sound ones. With `inherits`, the errors that `before` had are left alone.
 */
export async function keepLaterCalls(
  before: Plan,
  after: Plan,
  first: number,
  means: Means,
  inherits = true,
): Promise<Plan> {
  const calls = callsFrom(after, first).filter((call) => isPlanned(after, call) && !isLocked(after, call));
  if (!calls.length) return after;
  const inherited = inherits ? errorIds(before, Math.max(0, first - 1)) : new Set<string>();
  const isNew = (error: Breach): boolean => !inherited.has(error.id) && !isAccepted(after, error);
  const isUpset = (error: Breach): boolean => isNew(error) && (inherits || (error.rule as StackRule).physical === true);
  const hadSlot = ({ key }: Box): boolean => before.calls[before.boxes[key]?.load ?? -1]?.moves[key] !== undefined;
  const brokenBefore = calls.map((call) => {
    const same = before.calls.findIndex(({ port }, at) => at >= call - 1 && port === after.calls[call].port);
    return inherits && same >= 0 ? brokenLimits(before, same) : [];
  });
  const { options, deadline = Infinity } = means;
  let plan = after;
  for (const [index, call] of calls.entries()) {
    // Each step may take a share of what is left, and the first calls most: the upset fades as cargo is discharged.
    const stepMs = (): number =>
      Math.max(MENDING.leastMs, (deadline - Date.now()) / (1 + Math.min(3, calls.length - index)));
    const clock = (): Clock =>
      new Clock(options.iterations ? Infinity : Date.now() + Math.min(stepMs(), MENDING.longestMs / 2));
    const waiting = (): Box[] => ashoreAt(plan, call).filter(hadSlot);
    if (errorsOn(benchAt(plan, call)).some(isNew))
      plan = released(mend(plan, { call, clock: clock(), inherited }), call, isUpset);
    if (waiting().length && waiting().length <= MENDING.mostAshore)
      plan = mend(plan, { call, clock: clock(), inherited, ashore: waiting() });
    if (waiting().length) plan = await searched(plan, call, waiting(), means, stepMs());
    plan = reballasted(plan, call, brokenBefore[index]);
  }
  return plan;
}
