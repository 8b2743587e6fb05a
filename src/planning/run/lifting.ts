import { massOf } from '../../model/box';
import { arrivalAt } from '../../model/timeline';
import type { Box } from '../../model/types';
import { makeJob, mustSail, type Job } from './job';
import type { Host, Outcome, Planner } from './planner';
import { search } from './search';

// Boxes on board that are lifted at a call may take new slots, but none of them may stay ashore.

const TRIES = 3;
const FOOTING_BOXES = 4;
const RESCUE_SECONDS = 1;

export interface LiftingOrder extends Pick<Job, 'plan' | 'call' | 'options'> {
  /** The boxes on board that are free to take new slots. */
  lifted: ReadonlySet<string>;
  /** When all tries must be over, by `Date.now()`. By default the options' seconds from now. */
  deadline?: number;
}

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
    .slice(0, FOOTING_BOXES * long.length)
    .map(({ key }) => key);
}

/** For a method that has stranded a box: the search settles the boxes on board, and the method loads around them. */
async function restowBySearch(planner: Planner, order: LiftingOrder, host: Host): Promise<Outcome> {
  const { plan, call, options } = order;
  const aboard = arrivalAt(plan, call).all();
  const restowsOnly = {
    ...options,
    boxes: aboard.map(({ box }) => box.key).filter((key) => options.boxes?.includes(key) ?? true),
    seconds: Math.min(options.seconds, RESCUE_SECONDS),
  };
  const settled = await planLifting(search, { ...order, options: restowsOnly }, host);
  return planner.plan(makeJob(settled.plan, call, options, new Set(), order.deadline), host);
}

/** Any lifted boxes that find no slot stay put in the next, shorter try. */
export async function planLifting(
  planner: Planner,
  order: LiftingOrder,
  host: Host,
  triesLeft = TRIES,
): Promise<Outcome> {
  const { plan, call, options, lifted, deadline } = order;
  const job = makeJob(plan, call, options, planner.inPlace || triesLeft === 0 ? new Set() : lifted, deadline);
  const outcome = await planner.plan(job, host);
  const { moves } = outcome.plan.calls[call];
  const stranded = new Set(job.cargo.filter((box) => mustSail(job, box) && !(box.key in moves)).map(({ key }) => key));
  if (!stranded.size) return outcome;
  if (planner !== search) return restowBySearch(planner, order, host);
  const footing = triesLeft === TRIES ? footingFor(job, stranded) : [];
  const others = new Set(footing.length ? [...lifted, ...footing] : [...lifted].filter((key) => !stranded.has(key)));
  const shorter = { ...options, seconds: options.seconds / 3 };
  return planLifting(planner, { ...order, options: shorter, lifted: others }, host, triesLeft - 1);
}
