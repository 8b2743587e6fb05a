import { massOf } from '../../model/box';
import { sum } from '../../model/math';
import { loadsAt } from '../../model/plan';
import type { Change } from '../../model/stowage';
import { arrivalAt, departureAt } from '../../model/timeline';
import type { Box } from '../../model/types';
import { benchFor, finish } from '../finish/finish';
import { SlotFinder } from '../finish/slotFinder';
import { GRACE_MS, LATE, LIFTING } from '../tuning/finish';
import { partDeadline } from './clock';
import { makeJob, mustSail, withDeadline, type Job } from './job';
import type { Host, Outcome, Planner } from './planner';
import { search } from './search';
import { shortlisted } from './shortlist';

// Boxes on board that are lifted at a call may take new slots, but none of them may stay ashore.

export interface LiftingOrder extends Pick<Job, 'plan' | 'call' | 'options'> {
  /** The boxes on board that are free to take new slots. */
  lifted: ReadonlySet<string>;
  /** When all tries must be over, by `Date.now()`. By default the options' seconds from now. */
  deadline?: number;
}

const withTimeToRetry = (deadline: number): number => Math.max(deadline, Date.now() + LIFTING.leastRetryMs);

const canBear = (box: Box): boolean =>
  box.length === 40 && !box.locked && !box.dg && !box.oog && !box.reefer && box.stow !== 'hold';

/** A 45 may need boxes restowed under it to reach a cell that takes it. These could serve: those on deck first. */
function footingFor({ fixed, plan }: Job, stranded: ReadonlySet<string>): string[] {
  const long = [...stranded].filter((key) => plan.boxes[key].length === 45);
  const inHold = ({ key }: Box): number => Number(!fixed.layout.stackOf(fixed.find(key)!.slot).deck);
  return fixed.byStack
    .flatMap((contents) => contents.slice(-1).map(({ box }) => box))
    .filter(canBear)
    .sort((a, b) => inHold(a) - inHold(b) || b.discharge - a.discharge || massOf(b) - massOf(a))
    .slice(0, LIFTING.footingBoxes * long.length)
    .map(({ key }) => key);
}

/** The job's boxes that have a slot already. */
function asPlaced({ plan, call, cargo }: Job): Change[] {
  const departure = departureAt(plan, call);
  return cargo.flatMap((box) => {
    const to = departure.find(box.key)?.slot.code;
    return to ? [{ box, to }] : [];
  });
}

/** Whether setting the method up, which nothing interrupts, would end far beyond the deadline. */
function isTooLate(planner: Planner, { plan, cargo, clock }: Job): boolean {
  if (planner !== search) return !planner.inPlace && clock.isOver();
  const booked = sum(plan.calls.keys(), (call) => loadsAt(plan, call).length);
  return clock.isOver(LATE.mostMs - LATE.setUpMsPerBooking * booked - LATE.setUpMsPerBox * cargo.length);
}

/** An ordinary call with a fair budget is not left ashore because the calls before it have used up its time. */
function withLeastTime(job: Job): Job {
  const isOwed = job.options.seconds >= LATE.fairSeconds && !job.reserve && job.clock.isOver();
  return isOwed ? withDeadline(job, Date.now() + LATE.leastMs) : job;
}

/** Where it is too late for the method, the last step does what it can alone. A stop reaches both through the clock. */
async function run(planner: Planner, whole: Job, host: Host): Promise<Outcome> {
  const job = planner.inPlace ? whole : withLeastTime(shortlisted(whole));
  if (isTooLate(planner, job)) return { plan: finish(benchFor(job, asPlaced(job)), job) };
  const shouldStop = async (): Promise<boolean> => {
    const stopped = await host.shouldStop();
    if (stopped) job.clock.stop(GRACE_MS.stop);
    return stopped;
  };
  return planner.plan(job, { ...host, shouldStop });
}

/** Whether some lifted box has no slot even before anything is loaded. */
function mayStrand(job: Job): boolean {
  const awkward = job.cargo.filter((box) => mustSail(job, box) && (box.length === 45 || box.oog));
  const finder = awkward.length ? new SlotFinder(benchFor(job, []), job, () => []) : undefined;
  return awkward.some((box) => finder!.legalSlots(box).next().done);
}

/** For a method that has stranded a box: the search settles the boxes on board, and the method loads around them. */
async function restowBySearch(planner: Planner, order: Required<LiftingOrder>, host: Host): Promise<Outcome> {
  const { plan, call, options, deadline } = order;
  const aboard = arrivalAt(plan, call).all();
  const chosen = options.boxes && new Set(options.boxes);
  const restowsOnly = { ...options, boxes: aboard.map(({ box }) => box.key).filter((key) => chosen?.has(key) ?? true) };
  const rescue = { ...order, options: restowsOnly, deadline: partDeadline(deadline, LIFTING.rescueShare) };
  const settled = await planLifting(search, rescue, host);
  return run(planner, makeJob(settled.plan, call, options, new Set(), withTimeToRetry(deadline)), host);
}

/** Any lifted boxes that find no slot stay put in the next try. All tries share one deadline. */
export async function planLifting(
  planner: Planner,
  order: LiftingOrder,
  host: Host,
  triesLeft = LIFTING.tries,
): Promise<Outcome> {
  const { plan, call, options, lifted, deadline = Date.now() + 1000 * options.seconds } = order;
  const whole = makeJob(plan, call, options, planner.inPlace || triesLeft === 0 ? new Set() : lifted, deadline);
  const job = mayStrand(whole) ? withDeadline(whole, partDeadline(deadline, LIFTING.doubtfulShare)) : whole;
  const outcome = await run(planner, job, host);
  const { moves, leftAshore = {} } = outcome.plan.calls[call];
  const hasNoSlot = (box: Box): boolean => mustSail(job, box) && (!(box.key in moves) || box.key in leftAshore);
  const stranded = new Set(job.cargo.filter(hasNoSlot).map(({ key }) => key));
  if (!stranded.size) return outcome;
  if (planner !== search) return restowBySearch(planner, { ...order, deadline }, host);
  const footing = triesLeft === LIFTING.tries ? footingFor(job, stranded) : [];
  const others = new Set(footing.length ? [...lifted, ...footing] : [...lifted].filter((key) => !stranded.has(key)));
  return planLifting(planner, { ...order, lifted: others, deadline: withTimeToRetry(deadline) }, host, triesLeft - 1);
}
