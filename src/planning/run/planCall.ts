import { ashoreAt, withChanges } from '../../model/plan';
import type { Plan } from '../../model/types';
import { costProofMs, withCostProof } from '../bounds/costProof';
import { restowOutlook } from '../reports/account';
import { partDeadline } from './clock';
import { fallBackOnSearch } from './fallBack';
import { freePlugs } from './freePlugs';
import { liftedAnyway, makeJob } from './job';
import { planLifting, type LiftingOrder } from './lifting';
import { PLANNERS } from './list';
import { DEFAULT_OPTIONS, type PlanOptions } from './options';
import { partOf, type Host, type Outcome } from './planner';
import { releaseUpset } from './releaseUpset';

const RECEIVED_NOTE = 'The loads that came with the stowage plan were kept; take them ashore to plan them again.';

/** Plans again with every box free that is lifted here or would be later, and keeps that if it saves restows. */
async function restowOnPurpose(first: Outcome, order: LiftingOrder, host: Host): Promise<Outcome> {
  const { plan, call, options } = order;
  const score = ({ plan: result }: Outcome): number => {
    const { now, later } = restowOutlook(result, call);
    return 100 * ashoreAt(result, call).length + now.size + later.size;
  };
  const { now, later } = restowOutlook(first.plan, call);
  const passing = [...now, ...later].filter((key) => plan.boxes[key].load !== call);
  const second =
    passing.length && !(await host.shouldStop())
      ? await planLifting(PLANNERS[options.method], { ...order, lifted: new Set(passing) }, host)
      : undefined;
  return second && score(second) < score(first) ? second : first;
}

export async function planCall(
  plan: Plan,
  call: number,
  options: PlanOptions,
  host: Host,
  deadline = Date.now() + 1000 * options.seconds,
): Promise<Outcome> {
  const twice = options.restowOnPurpose === true;
  const planner = PLANNERS[options.method];
  // That call is usually behind the ship, so its loads move only where the planner picks them out.
  const keeps =
    plan.calls[call].received && options.moves === 'all' && !(options.boxes || options.bays || planner.inPlace);
  const pass: PlanOptions = {
    ...options,
    ...(keeps && { moves: 'ashore' }),
  };
  const lifted = options.moves === 'fewest' ? new Set<string>() : liftedAnyway(plan, call);
  const order = { plan, call, options: pass, lifted, deadline: deadline - costProofMs(options) };
  const first = twice ? { ...order, deadline: partDeadline(order.deadline, 0.5) } : order;
  let outcome = await planLifting(planner, first, partOf(host, 0, twice ? 0.5 : 1));
  if (twice) outcome = await restowOnPurpose(outcome, order, partOf(host, 0.5, 1));
  if (options.method === 'search') outcome = await freePlugs(outcome, order, partOf(host, 1, 1));
  else if (!planner.inPlace) outcome = await fallBackOnSearch(outcome, order, partOf(host, 1, 1));
  const settled = { ...(keeps && { note: RECEIVED_NOTE }), ...outcome, plan: releaseUpset(plan, outcome.plan, call) };
  return withCostProof(settled, call, options);
}

/** Takes a call's unlocked loads back ashore. */
export function unloadCall(plan: Plan, call: number): Plan {
  const { cargo } = makeJob(plan, call, DEFAULT_OPTIONS, new Set());
  const unloaded = withChanges(
    plan,
    call,
    cargo.map((box) => ({ box, to: null })),
  );
  delete unloaded.calls[call].received;
  return releaseUpset(plan, unloaded, call);
}
