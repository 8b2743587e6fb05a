import { minBy, sum } from '../../model/math';
import { ashoreAt, withCalls } from '../../model/plan';
import { hasSailed } from '../../model/sailed';
import type { Plan } from '../../model/types';
import { ballasted } from '../finish/ballast';
import { Clock } from '../run/clock';
import type { PlanOptions } from '../run/options';
import { planCall } from '../run/planCall';
import type { Host, Outcome } from '../run/planner';
import { MENDING } from '../tuning/changes';
import { benchAt, keepLaterCalls } from './laterCalls';
import { callsFrom, errorsOn, isAccepted, restowsFrom } from './legs';
import { mend } from './mend';

/** What is left to mend at a call. A box that Auto-plan has found no slot for before does not count. */
function unmended(plan: Plan, call: number): number {
  const bench = benchAt(plan, call);
  const { moves, leftAshore = {} } = plan.calls[call];
  const own = errorsOn(bench).filter(
    (error) =>
      error.at && !isAccepted(plan, error) && bench.byStack[error.at.slot.stack].some(({ box }) => box.key in moves),
  );
  return (
    own.length + bench.shipBreaches().length + ashoreAt(plan, call).filter(({ key }) => !(key in leftAshore)).length
  );
}

const laterMoves = (before: Plan, after: Plan, call: number): number =>
  sum(
    callsFrom(before, call + 1),
    (later) =>
      Object.entries(before.calls[later].moves).filter(([key, slot]) => after.calls[later].moves[key] !== slot).length,
  );

async function mendCall(
  start: Plan,
  call: number,
  options: PlanOptions,
  host: Host,
  deadline: number,
  gentle: boolean,
): Promise<Outcome> {
  const ashore = ashoreAt(start, call);
  let plan = start;
  if (ashore.length <= MENDING.mostAshore) {
    const clock = options.iterations ? new Clock() : new Clock(deadline).share(0.6);
    plan = mend(start, { call, clock, ashore, gentle, overstows: !hasSailed(start, call) });
    if (benchAt(plan, call).shipBreaches().length) plan = ballasted(plan, call);
  }
  let outcome: Outcome = { plan };
  if (unmended(plan, call)) {
    const searched = await planCall(plan, call, options, host, deadline);
    const onlyHere = withCalls(plan, { [call]: searched.plan.calls[call] });
    const loadsMore = ashore.length > MENDING.mostAshore && ashoreAt(onlyHere, call).length < ashore.length;
    if (loadsMore || unmended(onlyHere, call) < unmended(plan, call)) outcome = { ...searched, plan: onlyHere };
  }
  // What the change itself upset at later calls is to be mended too, so nothing there counts as inherited.
  return { ...outcome, plan: await keepLaterCalls(start, outcome.plan, call + 1, { options, host }, false) };
}

/** Mends a call after a late change: by single moves and ballast where those will do, and by the search where not. */
export async function replan(
  start: Plan,
  call: number,
  options: PlanOptions,
  host: Host,
  deadline: number,
): Promise<Outcome> {
  const bold = await mendCall(start, call, options, host, deadline, false);
  const isPlaced = ashoreAt(start, call).length <= MENDING.mostAshore;
  if (!isPlaced || !laterMoves(start, bold.plan, call)) return bold;
  const gentle = await mendCall(start, call, options, host, Math.max(deadline, Date.now() + MENDING.longestMs), true);
  const price = ({ plan }: Outcome): number =>
    MENDING.error * unmended(plan, call) +
    MENDING.loaded * sum(callsFrom(plan, call + 1), (later) => ashoreAt(plan, later).length) +
    MENDING.laterLoad * laterMoves(start, plan, call) +
    MENDING.restow * restowsFrom(plan, call);
  return minBy([gentle, bold], price)!;
}
