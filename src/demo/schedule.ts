import { capacityFor, CONSUMABLES, stockOf } from '../model/consumables';
import { round } from '../model/math';
import { withCall } from '../model/plan';
import { usedOnLeg } from '../model/schedule';
import { tanksAt } from '../model/timeline';
import type { Plan } from '../model/types';

const KNOTS = 18;
/** Full tanks last so many days at sea. */
const ENDURANCE = { fuel: 45, water: 60 };
/** She takes bunkers up to the one share of her tanks wherever the next leg would leave her with less than the other. */
const [TOPPED_UP, LEAST_LEFT] = [0.85, 0.25];

/** The plan with each leg's distance, what she uses a day, and the bunkers that she needs. `miles` lead to the second call on. */
export function withSchedule(booked: Plan, miles: readonly number[]): Plan {
  let plan: Plan = {
    ...booked,
    dailyUse: {
      fuel: round(capacityFor(booked.ship, 'fuel') / ENDURANCE.fuel),
      water: round(capacityFor(booked.ship, 'water') / ENDURANCE.water, 1),
    },
    calls: booked.calls.map((call, index) =>
      index ? { ...call, leg: { distance: miles[index - 1], speed: KNOTS } } : call,
    ),
  };
  miles.forEach((_, call) => {
    const onArrival = tanksAt(plan, call, 'arrival');
    const wanted = CONSUMABLES.flatMap((kind) => {
      const onBoard = stockOf(plan.ship, onArrival, kind);
      const left = onBoard - usedOnLeg(plan, call + 1, kind)!;
      return left < LEAST_LEFT * capacityFor(booked.ship, kind)
        ? [[kind, round(TOPPED_UP * capacityFor(booked.ship, kind) - onBoard)]]
        : [];
    });
    if (wanted.length) plan = withCall(plan, call, { bunkers: Object.fromEntries(wanted) });
  });
  return plan;
}
