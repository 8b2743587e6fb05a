import { differences, type Difference } from '../../model/compare';
import { standInsAt } from '../../model/forecast';
import { rollOn } from '../../model/rollOn';
import { changeSchedule, firstCallChanged, type ScheduleChange } from '../../model/scheduleChange';
import type { Plan } from '../../model/types';
import { counted } from '../../model/words';
import { breaksLimit, faultsAt } from '../../rules/faults';
import type { RepairName } from '../repairs/repair';
import type { PlanOptions } from '../run/options';
import type { Host } from '../run/planner';
import { MENDING } from '../tuning/changes';
import { fix, fixSparingLaterCalls } from './fix';
import { keepLaterCalls } from './laterCalls';
import { withoutStandIns } from './preStow';
import { replan } from './replan';
import { reviewOf, type Review } from './review';

/** A change that moves many boxes, and is shown before it is made. */
export type Request =
  | { kind: 'fix'; name: RepairName }
  | { kind: 'replan' }
  | { kind: 'dropForecast' }
  | { kind: 'schedule'; change: ScheduleChange }
  | { kind: 'rollOn'; final: Plan };

export interface Proposal extends Review {
  plan: Omit<Plan, 'ship'>;
  notes: string[];
  /** The errors that it was meant to mend, and does not. */
  unmended: string[];
  /** Between the planned departure and the one that sailed. */
  differences?: Difference[];
}

/** What a change costs the later calls, in boxes moved. */
const harmOf = ({ before, after, moved, newErrors }: Review, call: number): number =>
  MENDING.error * newErrors.length +
  MENDING.loaded * Math.max(0, after.ashore - before.ashore) +
  MENDING.restow * Math.max(0, after.restows - before.restows) +
  moved.filter((each) => each.call > call).length;

export async function propose(
  before: Plan,
  call: number,
  request: Request,
  options: PlanOptions,
  host: Host,
): Promise<Proposal> {
  const proposal = ({ ship, ...plan }: Plan, more: Partial<Proposal>, changed = before): Proposal => ({
    plan,
    notes: [],
    unmended: [],
    ...reviewOf(before, { ...plan, ship }, call, changed),
    ...more,
  });
  const keeping = (changed: Plan, first: number): Promise<Plan> =>
    keepLaterCalls(before, changed, first, { options, host });
  const errorsLeft = (plan: Plan, only?: string): string[] =>
    [...faultsAt(plan, call), ...(only && plan.calls[call + 1] ? faultsAt(plan, call + 1, 'arrival') : [])]
      .filter((fault) => breaksLimit(fault) && (only ?? fault.rule) === fault.rule)
      .map(({ message }) => message)
      .filter((message, index, all) => all.indexOf(message) === index);

  switch (request.kind) {
    case 'fix': {
      const notes = errorsLeft(before, request.name).length
        ? []
        : ['This limit holds already, so the change is not needed.'];
      const by = async (way: typeof fix): Promise<Proposal> => {
        const fixed = way(before, call, request.name);
        const plan = fixed.calls === before.calls ? before : await keeping(fixed, call + 1);
        return proposal(plan, { notes, unmended: errorsLeft(plan, request.name) });
      };
      const bold = await by(fix);
      if (!harmOf(bold, call)) return bold;
      const sparing = await by(fixSparingLaterCalls);
      const helps = sparing.moved.length > 0 && sparing.unmended.length <= bold.unmended.length;
      return helps && harmOf(sparing, call) < harmOf(bold, call) ? sparing : bold;
    }
    case 'replan': {
      const fewest = { ...options, method: 'search', moves: 'fewest' } as const;
      const { plan } = await replan(
        before,
        call,
        fewest,
        host,
        Date.now() + 1000 * Math.max(options.seconds, MENDING.replanSeconds),
      );
      return proposal(plan, { unmended: errorsLeft(plan) });
    }
    case 'dropForecast': {
      const notes = [`${counted(standInsAt(before, call).length, 'forecast box')} will leave the plan.`];
      return proposal(await keeping(withoutStandIns(before, call), call), { notes });
    }
    case 'schedule': {
      const { plan, notes } = changeSchedule(before, request.change);
      return proposal(await keeping(plan, firstCallChanged(request.change)), { notes }, plan);
    }
    case 'rollOn': {
      const { plan, notes } = rollOn(before, call, request.final);
      const found = differences(before, call, request.final, 0);
      return proposal(await keeping(plan, call + 1), { notes, differences: found }, plan);
    }
  }
}
