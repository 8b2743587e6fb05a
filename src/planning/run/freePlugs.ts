import { ashoreAt } from '../../model/plan';
import { covering, occupants } from '../../model/stackContents';
import { arrivalAt, departureAt } from '../../model/timeline';
import type { Plan } from '../../model/types';
import { openedHatches } from '../../rules/restows';
import { FREE_PLUGS } from '../tuning/budget';
import { planLifting, type LiftingOrder } from './lifting';
import type { Host, Outcome } from './planner';
import { search } from './search';

/** For each stack, the boxes on board that would have to come off to reach its highest idle plug. */
function overIdlePlugs(plan: Plan, call: number): string[][] {
  const departure = departureAt(plan, call);
  const { layout, ship } = departure;
  const opened = openedHatches(arrivalAt(plan, call), departure);
  return departure.byStack.flatMap((contents, stack) => {
    const hatch = ship.stacks[stack].deck ? undefined : layout.hatchOf[stack];
    const onCover = hatch && !opened.has(hatch) ? hatch.deck.flatMap((above) => departure.byStack[above]) : [];
    const isIdle = (level: number): boolean =>
      Boolean(ship.stacks[stack].cells[level].plugs) &&
      !occupants(contents, level, 'both').some(({ box }) => box.reefer);
    const idle = contents.findLast(({ box, slot }) => box.load !== call && isIdle(slot.level));
    if (!idle) return [];
    const cell = occupants(contents, idle.slot.level, 'both');
    const inTheWay = [...cell, ...covering(contents, (stowed) => cell.includes(stowed)), ...onCover].map(
      ({ box }) => box,
    );
    return inTheWay.some(({ locked }) => locked)
      ? []
      : [inTheWay.filter(({ load }) => load !== call).map(({ key }) => key)];
  });
}

/** Where a few reefers stay ashore while dry cargo of earlier calls stands on plugs, restows the least of that cargo. */
export async function freePlugs(first: Outcome, order: LiftingOrder, host: Host): Promise<Outcome> {
  const { call, options, deadline = Infinity } = order;
  const ashore = ashoreAt(first.plan, call);
  const reefers = ashore.filter(({ reefer }) => reefer).length;
  const mayTry = options.rules === 'standard' && options.moves !== 'fewest' && !options.boxes && !options.bays;
  const inTime =
    options.iterations || (options.seconds >= FREE_PLUGS.leastSeconds && Date.now() < deadline + FREE_PLUGS.ms);
  if (!mayTry || !reefers || ashore.length > FREE_PLUGS.mostAshore || !inTime || order.plan.calls[call].received)
    return first;
  const choices = overIdlePlugs(first.plan, call).sort((a, b) => a.length - b.length);
  const lifted = new Set(choices.slice(0, FREE_PLUGS.stacksPerReefer * reefers).flat());
  if (!lifted.size || (await host.shouldStop())) return first;
  const mending = { ...options, moves: 'fewest' as const, iterations: options.iterations && options.iterations / 5 };
  const { plan } = await planLifting(
    search,
    { plan: first.plan, call, options: mending, lifted, deadline: Date.now() + FREE_PLUGS.ms },
    host,
  );
  return ashoreAt(plan, call).length < ashore.length ? { ...first, plan } : first;
}
