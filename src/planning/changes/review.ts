import { nameOf } from '../../model/box';
import { sum } from '../../model/math';
import { ashoreAt, departures } from '../../model/plan';
import { tanksAt } from '../../model/timeline';
import type { Plan } from '../../model/types';
import { breaksLimit, faultsAt, faultsOnArrival, type Fault } from '../../rules/faults';
import { conditionAt } from '../../stability/condition';
import { ballastIn } from '../../stability/weights';
import { restowsFrom } from './legs';

/** A box that gets another slot. */
export interface Moved {
  key: string;
  name: string;
  call: number;
  port: string;
  from: string | undefined;
  to: string | undefined;
}

/** The gauges at one departure, and the counts of the whole voyage. */
export interface Standing {
  gm: number | undefined;
  trim: number | undefined;
  heel: number | undefined;
  ballast: number;
  /** Each counted once, however many departures it lasts. */
  errors: number;
  restows: number;
  ashore: number;
}

/** What a change would do, for the planner to accept or reject. */
export interface Review {
  moved: Moved[];
  before: Standing;
  after: Standing;
  newErrors: string[];
}

/** By id, each with the departure or arrival at which she first has it. */
function errorsOf(plan: Plan): Map<string, string> {
  const errors = new Map<string, string>();
  const note = (moment: string, faults: readonly Fault[]): void => {
    for (const { call, rule, position, id: own, message } of faults.filter(breaksLimit)) {
      const id = call === undefined ? `${rule} ${position}` : `${plan.calls[call].port} ${own}`;
      if (!errors.has(id)) errors.set(id, `${moment}: ${message}`);
    }
  };
  for (const call of departures(plan)) {
    const leaving = faultsAt(plan, call);
    note(plan.calls[call].port, leaving);
    if (plan.calls[call + 1]) note(`Arrival at ${plan.calls[call + 1].port}`, faultsOnArrival(plan, call + 1, leaving));
  }
  return errors;
}

function standingOf(plan: Plan, call: number, errors: number): Standing {
  const { gm, trim, heel } = conditionAt(plan, call) ?? {};
  return {
    gm,
    trim,
    heel: heel ?? undefined,
    ballast: ballastIn(plan.ship, tanksAt(plan, call)),
    errors,
    restows: restowsFrom(plan, 0),
    ashore: sum(plan.calls.keys(), (each) => ashoreAt(plan, each).length),
  };
}

/** Between two plans on one rotation. */
function movedBetween(before: Plan, after: Plan): Moved[] {
  return after.calls.flatMap(({ port, moves }, call) => {
    const was = before.calls[call].moves;
    return Object.keys({ ...was, ...moves })
      .filter((key) => was[key] !== moves[key] && key in after.boxes)
      .map((key) => ({ key, name: nameOf(after.boxes[key]), call, port, from: was[key], to: moves[key] }));
  });
}

/** `unmended` is the change by itself, before any box was given another slot for it. */
export function reviewOf(before: Plan, after: Plan, call: number, unmended = before): Review {
  const was = errorsOf(before);
  const standing = standingOf(before, call, was.size);
  const now = errorsOf(after);
  return {
    moved: movedBetween(unmended, after),
    before: standing,
    after: standingOf(after, Math.min(call, after.calls.length - 1), now.size),
    newErrors: [...now].flatMap(([id, message]) => (was.has(id) ? [] : [message])),
  };
}
