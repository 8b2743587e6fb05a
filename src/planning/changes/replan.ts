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
import { callsFrom, errorsOn, isAccepted, isPlanned, restowsFrom } from './legs';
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

const movesAt = (before: Plan, after: Plan, call: number): number =>
  Object.entries(before.calls[call].moves).filter(([key, slot]) => after.calls[call].moves[key] !== slot).length;

const laterMoves = (before: Plan, after: Plan, call: number): number =>
  sum(callsFrom(before, call + 1), (later) => movesAt(before, after, later));

const hasLaterWork = (plan: Plan, call: number): boolean => callsFrom(plan, call + 1).some((at) => isPlanned(plan, at));
const partWay = (share: number, deadline: number): number => Date.now() + share * (deadline - Date.now());

async function mendCall(
  start: Plan,
  call: number,
  options: PlanOptions,
  host: Host,
  deadline: number,
  gentle: boolean,
): Promise<Outcome> {
  const ashore = ashoreAt(start, call);
  const ownDeadline = hasLaterWork(start, call) && !options.iterations ? partWay(MENDING.ownShare, deadline) : deadline;
  let plan = start;
  if (ashore.length <= MENDING.mostAshore) {
    const clock = options.iterations ? new Clock() : new Clock(ownDeadline).share(0.6);
    plan = mend(start, { call, clock, ashore, gentle, overstows: !hasSailed(start, call) });
    if (benchAt(plan, call).shipBreaches().length) plan = ballasted(plan, call);
  }
  let outcome: Outcome = { plan };
  if (unmended(plan, call)) {
    const searched = await planCall(plan, call, options, host, ownDeadline);
    const onlyHere = withCalls(plan, { [call]: searched.plan.calls[call] });
    const loadsMore = ashore.length > MENDING.mostAshore && ashoreAt(onlyHere, call).length < ashore.length;
    if (loadsMore || unmended(onlyHere, call) < unmended(plan, call)) outcome = { ...searched, plan: onlyHere };
  }
  // What the change itself upset at later calls is to be mended too, so nothing there counts as inherited.
  return { ...outcome, plan: await keepLaterCalls(start, outcome.plan, call + 1, { options, host, deadline }, false) };
}

/** Mends a call after a late change: by single moves and ballast where those will do, and by the search where not. */
export async function replan(
  start: Plan,
  call: number,
  options: PlanOptions,
  host: Host,
  deadline: number,
): Promise<Outcome> {
  if (ashoreAt(start, call).length > MENDING.mostAshore || !hasLaterWork(start, call))
    return mendCall(start, call, options, host, deadline, false);
  const gentleDeadline = options.iterations ? deadline : partWay(MENDING.gentleShare, deadline);
  const gentle = await mendCall(start, call, options, host, gentleDeadline, true);
  const price = ({ plan }: Outcome): number =>
    MENDING.error * unmended(plan, call) +
    MENDING.loaded * sum(callsFrom(plan, call + 1), (later) => ashoreAt(plan, later).length) +
    MENDING.laterLoad * laterMoves(start, plan, call) +
    MENDING.restow * restowsFrom(plan, call);
  if (!price(gentle) || (!options.iterations && Date.now() >= deadline)) return gentle;
  const bold = await mendCall(start, call, options, host, deadline, false);
  return minBy([gentle, bold], (outcome) => price(outcome) + movesAt(start, outcome.plan, call))!;
}
