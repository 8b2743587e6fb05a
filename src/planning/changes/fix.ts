import { departureAt } from '../../model/timeline';
import type { Plan } from '../../model/types';
import { added } from '../../rules/faults';
import { repair, type RepairName } from '../repairs/repair';
import { Clock } from '../run/clock';
import { MENDING } from '../tuning/changes';
import { REPAIRS } from '../tuning/finish';
import { benchAt } from './laterCalls';
import { callsFrom, errorsOn } from './legs';

const heelAt = (plan: Plan, call: number): number => Math.abs(benchAt(plan, call).condition?.heel ?? 0);

function errorsAt(plan: Plan, call: number): ReturnType<typeof errorsOn> {
  const bench = benchAt(plan, call);
  return [...errorsOn(bench), ...bench.shipBreaches()];
}

/** A repair that adds no error and no heel at its departure or the next arrival. Where there is none, the plan as it is. */
export function fix(plan: Plan, call: number, name: RepairName): Plan {
  const clock = (): Clock => new Clock(Date.now() + REPAIRS.longestMs);
  const [errors, mostHeel] = [errorsAt(plan, call), heelAt(plan, call) + MENDING.heel];
  const isHarmless = (other: Plan): boolean =>
    heelAt(other, call) <= mostHeel && !added(errors, errorsAt(other, call)).length;
  let fixed = repair(plan, call, name, clock());
  if (heelAt(fixed, call) > mostHeel) fixed = repair(fixed, call, 'heel', clock());
  if (isHarmless(fixed)) return fixed;
  fixed = repair(plan, call, name, clock(), mostHeel);
  return isHarmless(fixed) ? fixed : plan;
}

/** As `fix`, but the boxes stay that share a stack with a later call's loads. */
export function fixSparingLaterCalls(plan: Plan, call: number, name: RepairName): Plan {
  const boxes = { ...plan.boxes };
  for (const later of callsFrom(plan, call + 1))
    for (const contents of departureAt(plan, later).byStack)
      if (contents.some(({ box }) => box.key in plan.calls[later].moves))
        for (const { box } of contents) boxes[box.key] = { ...box, locked: true };
  return { ...fix({ ...plan, boxes }, call, name), boxes: plan.boxes };
}
