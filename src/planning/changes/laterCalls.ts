import { ashoreAt, withChanges } from '../../model/plan';
import { covering } from '../../model/stackContents';
import { departureAt } from '../../model/timeline';
import type { Box, Plan } from '../../model/types';
import type { StackRule } from '../../rules/rule';
import { ballasted } from '../finish/ballast';
import { Clock } from '../run/clock';
import { passageBench, type Workbench } from '../tools/workbench';
import { MENDING } from '../tuning/changes';
import { callsFrom, errorsOn, isPlanned } from './legs';
import { mend } from './mend';

/** Finds slots for many boxes of one call, and leaves the rest of it alone. */
export type Search = (plan: Plan, call: number, keys: string[]) => Promise<Plan>;

export const benchAt = (plan: Plan, call: number): Workbench => passageBench(plan, call, departureAt(plan, call));

/** The errors in stacks at any departure from this one on. Their ids name no call, so they outlast a new rotation. */
export const errorIds = (plan: Plan, from = 0): Set<string> =>
  new Set(callsFrom(plan, from).flatMap((call) => errorsOn(benchAt(plan, call)).map(({ id }) => id)));

/** Undoes the call's moves into slots where a box cannot stand any more, and those on top of them. */
function released(start: Plan, call: number, inherited: ReadonlySet<string>): Plan {
  const { moves } = start.calls[call];
  const bench = benchAt(start, call);
  const upset = bench.byStack.flatMap((contents, stack) => {
    const unsound = errorsOn(bench, [stack]).filter(
      ({ id, rule }) => (rule as StackRule).physical && !inherited.has(id),
    );
    const low = contents.filter(({ slot }) => unsound.some(({ at }) => at!.slot.level === slot.level));
    return [...low, ...covering(contents, (stowed) => low.includes(stowed))].filter(({ box }) => box.key in moves);
  });
  const changes = upset.map(({ box }) => ({ box, to: null }));
  return upset.length ? released(withChanges(start, call, changes), call, inherited) : start;
}

/** Fills the tanks anew, if a limit is broken that held before and that mends it. */
function reballasted(plan: Plan, call: number, brokenBefore: ReadonlySet<string>): Plan {
  const broken = (version: Plan): string[] =>
    benchAt(version, call)
      .shipBreaches()
      .map(({ id }) => id);
  const now = broken(plan);
  if (now.every((id) => brokenBefore.has(id))) return plan;
  const next = ballasted(plan, call);
  return broken(next).length < now.length ? next : plan;
}

/**
 * Keeps the work of the calls from `first` on after a change: their loads stay in their slots, and those that the
 * change upsets get the nearest sound ones. With `inherits`, the errors that `before` had are left alone.
 */
export async function keepLaterCalls(
  before: Plan,
  after: Plan,
  first: number,
  search: Search,
  inherits = true,
): Promise<Plan> {
  const calls = callsFrom(after, first).filter((call) => isPlanned(after, call));
  if (!calls.length) return after;
  const inherited = inherits ? errorIds(before, Math.max(0, first - 1)) : new Set<string>();
  const hadSlot = ({ key }: Box): boolean => before.calls[before.boxes[key]?.load ?? -1]?.moves[key] !== undefined;
  const brokenBefore = calls.map((call) => {
    if (!inherits) return new Set<string>();
    const same = before.calls.findIndex(({ port }, at) => at >= call - 1 && port === after.calls[call].port);
    return new Set(
      same < 0
        ? []
        : benchAt(before, same)
            .shipBreaches()
            .map(({ id }) => id),
    );
  });
  let plan = after;
  for (const [index, call] of calls.entries()) {
    const waiting = (): Box[] => ashoreAt(plan, call).filter(hadSlot);
    if (waiting().length || errorsOn(benchAt(plan, call)).some(({ id }) => !inherited.has(id))) {
      const clock = (): Clock => new Clock(Date.now() + MENDING.longestMs / 2);
      plan = released(mend(plan, { call, clock: clock(), inherited }), call, inherited);
      const ashore = waiting().length > MENDING.mostAshore ? [] : waiting();
      if (ashore.length) plan = mend(plan, { call, clock: clock(), inherited, ashore });
    }
    if (waiting().length) {
      const found = await search(
        plan,
        call,
        waiting().map(({ key }) => key),
      );
      plan = { ...plan, calls: plan.calls.with(call, found.calls[call]) };
    }
    plan = reballasted(plan, call, brokenBefore[index]);
  }
  return plan;
}
