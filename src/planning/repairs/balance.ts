import { clamp, groupBy, sum } from '../../model/math';
import { massIn } from '../../model/stackContents';
import { boundsOf } from '../../stability/bounds';
import type { Condition } from '../../stability/condition';
import type { Workbench } from '../tools/workbench';
import { REPAIRS } from '../tuning/finish';
import type { Held, Shifter, Terms } from './shifter';

// Zeng's trim and heel adjustment: exchanges, then moves, each of which shrinks the moment without overshooting.

/** A moment to be removed from some stacks. */
export interface Balance {
  stacks: number[];
  arm: (stack: number) => number;
  /** Tonne-metres too many in the direction of the arm. */
  surplus: (condition: Condition) => number;
  /** Tonne-metres that are not worth chasing. */
  tolerance: number;
  /** Given where the need is pressing: a lift may then overshoot, and go to a stack that is kept for other cargo. */
  terms?: Terms;
}

/** Offers each lift, furthest on the heavy side first, to `shift`, until the moment is gone. */
function work(
  shifter: Shifter,
  balance: Balance,
  shift: (held: Held, gainOf: (moment: number) => number) => boolean,
): void {
  const surplus = (): number => balance.surplus(shifter.bench.condition!);
  const side = Math.sign(surplus());
  if (Math.abs(surplus()) <= balance.tolerance) return;
  const order = shifter
    .held(balance.stacks)
    .sort((a, b) => side * (balance.arm(b.stack) * b.lift.mass - balance.arm(a.stack) * a.lift.mass));
  let failures = 0;
  for (const held of order) {
    const left = side * surplus();
    if (left <= balance.tolerance || failures > REPAIRS.balancePatience || shifter.isOutOfTime()) return;
    if (!shifter.lifts[held.stack].includes(held.lift)) continue;
    failures = shift(held, (moment) => (balance.terms || side * moment <= left + balance.tolerance ? side * moment : 0))
      ? 0
      : failures + 1;
  }
}

function best<T>(options: readonly T[], gain: (option: T) => number, count: number): T[] {
  const kept: { option: T; gain: number }[] = [];
  for (const option of options) {
    const own = gain(option);
    if (own <= (kept[count - 1]?.gain ?? 0)) continue;
    kept.splice(kept.findLastIndex((entry) => entry.gain >= own) + 1, 0, { option, gain: own });
    kept.length = Math.min(kept.length, count);
  }
  return kept.map(({ option }) => option);
}

const shrinks =
  (shifter: Shifter, { surplus }: Balance) =>
  (after: Condition): boolean =>
    Math.abs(surplus(after)) < Math.abs(surplus(shifter.bench.condition!));

export function byExchange(shifter: Shifter, balance: Balance): void {
  const kindOf = ({ lift }: Held): string => `${lift.port} ${lift.long}`;
  const alike = groupBy(shifter.held(balance.stacks), kindOf);
  const accept = shrinks(shifter, balance);
  work(shifter, balance, (held, gainOf) => {
    const partners = alike.get(kindOf(held))!;
    const gain = (other: Held): number =>
      gainOf((held.lift.mass - other.lift.mass) * (balance.arm(held.stack) - balance.arm(other.stack)));
    const partner = best(partners, gain, 2 * REPAIRS.balancePartners).find((other) =>
      shifter.exchange(held, other, { accept }),
    );
    if (partner) partner.lift = held.lift;
    return partner !== undefined;
  });
}

export function byMove(shifter: Shifter, balance: Balance): void {
  const accept = shrinks(shifter, balance);
  work(shifter, balance, ({ lift, stack }, gainOf) => {
    const welcomes = (to: number): boolean =>
      shifter.firstPort(to) === lift.port ||
      (balance.terms !== undefined && (balance.terms.restows === true || shifter.firstPort(to) > lift.port));
    const gain = (to: number): number =>
      shifter.hasRoom(to) && welcomes(to) ? gainOf(lift.mass * (balance.arm(stack) - balance.arm(to))) : 0;
    return best(balance.stacks, gain, (balance.terms ? 10 : 1) * REPAIRS.balancePartners).some((to) =>
      shifter.move(lift, stack, to, { ...balance.terms, accept }),
    );
  });
}

/** The trim nearest to an even keel that is well inside the limits. */
export function targetTrim({ ship, limits }: Workbench, condition: Condition): number {
  const { min, max } = boundsOf(ship, limits, condition).find(({ name }) => name === 'trim')!;
  const margin = Math.min(REPAIRS.trimMargin, (max - min) / 2);
  return min <= 0 && max >= 0 && !ship.hydrostatics!.table[0].lcg ? 0 : clamp(0, min + margin, max - margin);
}

/** Where the trim changes on passage, the departure makes up for as much of that as the arrival's limits ask. */
function trimForPassage(bench: Workbench): number {
  const [departure, arrival] = bench.conditions();
  const target = targetTrim(bench, departure.condition);
  if (!arrival) return target;
  const { min, max, value } = bench.bounds().findLast(({ name }) => name === 'trim')!;
  const change = value - departure.condition.trim;
  return clamp(target + change, min + REPAIRS.trimMargin, max - REPAIRS.trimMargin) - change;
}

function trimBalance({ bench, lifts }: Shifter): Balance {
  const target = trimForPassage(bench);
  return {
    stacks: [...lifts.keys()],
    arm: (stack) => bench.layout.bayOf[stack].x,
    surplus: ({ trim, mct }) => (target - trim) * 100 * mct,
    tolerance: bench.condition!.mct / 2,
  };
}

export function trimByExchange(shifter: Shifter): void {
  if (shifter.bench.condition) byExchange(shifter, trimBalance(shifter));
}

export function trimByMove(shifter: Shifter): void {
  if (shifter.bench.condition) byMove(shifter, trimBalance(shifter));
}

/** Bay by bay, which leaves the trim alone. First each bay gives up its own list, then whatever the ship still needs. */
export function levelHeel(shifter: Shifter): void {
  const { bench } = shifter;
  if (!bench.condition) return;
  const arm = (stack: number): number => bench.ship.stacks[stack].y;
  const moment = ({ tcg, displacement }: Condition): number => tcg * displacement;
  for (const ownOnly of [true, false]) {
    for (const stacks of bench.layout.stacksInBay.values()) {
      if (shifter.isOutOfTime()) return;
      const ship = moment(bench.condition);
      const own = sum(stacks, (stack) => arm(stack) * massIn(bench.byStack[stack]));
      const goal = ownOnly ? ship - clamp(own, Math.min(0, ship), Math.max(0, ship)) : 0;
      const balance = {
        stacks,
        arm,
        surplus: (condition: Condition): number => moment(condition) - goal,
        tolerance: REPAIRS.heelTolerance,
      };
      byExchange(shifter, balance);
      byMove(shifter, balance);
    }
  }
}
