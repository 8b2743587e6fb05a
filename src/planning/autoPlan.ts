import { covering } from '../model/pile';
import { ashoreAt, withChanges } from '../model/plan';
import { departureAt } from '../model/timeline';
import type { Plan } from '../model/types';
import { added, sceneOf, stackBreaches, type Breach } from '../rules/faults';
import { PHYSICAL_RULES } from '../rules/list';
import { restowOutlook } from './account';
import { liftedAnyway, makeJob, mustSail, type Job } from './job';
import { PLANNERS } from './list';
import { DEFAULT_OPTIONS, type PlanOptions } from './options';
import type { Host, Outcome } from './planner';

const TRIES = 3;
const FOOTING_BOXES = 4;

/** A 45 may need boxes restowed under it to reach a cell that takes it. These deck boxes could serve. */
function footingFor({ fixed, plan }: Job, stranded: ReadonlySet<string>): string[] {
  const long = [...stranded].map((key) => plan.boxes[key]).filter(({ length }) => length === 45);
  const tops = fixed.piles.flatMap((pile, stack) => (fixed.ship.stacks[stack].deck ? pile.slice(-1) : []));
  const bearers = tops
    .map(({ box }) => box)
    .filter((box) => box.length === 40 && !box.locked && !box.dg && !box.oog && !box.reefer);
  return bearers
    .sort((a, b) => b.discharge - a.discharge)
    .slice(0, FOOTING_BOXES * long.length)
    .map(({ key }) => key);
}

/** Plans with the given boxes on board free to take new slots. Any of those that find none stay put in the next, shorter try. */
async function planLifting(
  plan: Plan,
  call: number,
  options: PlanOptions,
  host: Host,
  lifted: ReadonlySet<string>,
  triesLeft = TRIES,
): Promise<Outcome> {
  const planner = PLANNERS[options.method];
  const job = makeJob(plan, call, options, planner.inPlace || triesLeft === 0 ? new Set() : lifted);
  const outcome = await planner.plan(job, host);
  const { moves } = outcome.plan.calls[call];
  const stranded = new Set(job.cargo.filter((box) => mustSail(job, box) && !(box.key in moves)).map(({ key }) => key));
  if (!stranded.size) return outcome;
  const footing = triesLeft === TRIES ? footingFor(job, stranded) : [];
  const others = new Set(footing.length ? [...lifted, ...footing] : [...lifted].filter((key) => !stranded.has(key)));
  return planLifting(plan, call, { ...options, seconds: options.seconds / 3 }, host, others, triesLeft - 1);
}

const stage = (host: Host, from: number, to: number): Host => ({
  ...host,
  progress: (share, ...rest) => host.progress(from + (to - from) * share, ...rest),
});

/** Plans again with every box free that is lifted here or would be later, and keeps that if it saves restows. */
async function restowOnPurpose(
  first: Outcome,
  plan: Plan,
  call: number,
  options: PlanOptions,
  host: Host,
): Promise<Outcome> {
  const score = ({ plan: result }: Outcome): number => {
    const { now, later } = restowOutlook(result, call);
    return 100 * ashoreAt(result, call).length + now.size + later.size;
  };
  const { now, later } = restowOutlook(first.plan, call);
  const passing = [...now, ...later].filter((key) => plan.boxes[key].load !== call);
  const second =
    passing.length && !(await host.shouldStop())
      ? await planLifting(plan, call, options, host, new Set(passing))
      : undefined;
  return second && score(second) < score(first) ? second : first;
}

/** Loads of later calls that the new stow leaves without a slot to stand in go back to their load lists. */
function releaseUpset(before: Plan, after: Plan, call: number): Plan {
  let plan = after;
  for (let later = call + 1; later < plan.calls.length; later++) {
    const { moves } = plan.calls[later];
    if (!Object.keys(moves).length) continue;
    const [was, now] = [before, plan].map((version) => sceneOf(version, departureAt(version, later), undefined));
    const upset = now.piles.flatMap((pile, stack) => {
      const breaches: Breach[] = added(
        stackBreaches(was, stack, PHYSICAL_RULES),
        stackBreaches(now, stack, PHYSICAL_RULES),
      );
      const lowest = Math.min(...breaches.map(({ at }) => at!.slot.level));
      const low = pile.filter(({ slot }) => slot.level === lowest);
      return [...low, ...covering(pile, (stowed) => low.includes(stowed))].filter(({ box }) => box.key in moves);
    });
    if (upset.length)
      plan = withChanges(
        plan,
        later,
        upset.map(({ box }) => ({ box, to: null })),
      );
  }
  return plan;
}

export async function planCall(plan: Plan, call: number, options: PlanOptions, host: Host): Promise<Outcome> {
  const twice = options.restowOnPurpose === true;
  const pass = { ...options, seconds: options.seconds / (twice ? 2 : 1) };
  const lifted = options.moves === 'fewest' ? new Set<string>() : liftedAnyway(plan, call);
  let outcome = await planLifting(plan, call, pass, stage(host, 0, twice ? 0.5 : 1), lifted);
  if (twice) outcome = await restowOnPurpose(outcome, plan, call, pass, stage(host, 0.5, 1));
  return { ...outcome, plan: releaseUpset(plan, outcome.plan, call) };
}

export interface VoyageOutcome {
  plan: Plan;
  calls: (Omit<Outcome, 'plan'> & { call: number })[];
}

/** Plans some calls in turn. After a stop, the call in hand is finished and the rest are left. */
export async function planCalls(
  start: Plan,
  calls: readonly number[],
  options: PlanOptions,
  host: Host,
): Promise<VoyageOutcome> {
  const result: VoyageOutcome = { plan: start, calls: [] };
  for (const [index, call] of calls.entries()) {
    if (index > 0 && (await host.shouldStop())) break;
    const { plan, ...rest } = await planCall(
      result.plan,
      call,
      options,
      stage(host, index / calls.length, (index + 1) / calls.length),
    );
    result.plan = plan;
    result.calls.push({ call, ...rest });
  }
  return result;
}

/** Takes a call's unlocked loads back ashore. */
export function unloadCall(plan: Plan, call: number): Plan {
  const { cargo } = makeJob(plan, call, DEFAULT_OPTIONS, new Set());
  return releaseUpset(
    plan,
    withChanges(
      plan,
      call,
      cargo.map((box) => ({ box, to: null })),
    ),
    call,
  );
}
