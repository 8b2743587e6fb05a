import { massOf, teuOf } from '../../model/box';
import { groupBy, sum } from '../../model/math';
import type { Plan } from '../../model/types';
import { ridesLeg } from './room';

export type Use = Required<NonNullable<Plan['allocations']>[string]>;

/** What each operator has booked for the leg that starts at a call, with a slot or without. No operator is ''. */
export function operatorUse(plan: Plan, call: number): Map<string, Use> {
  const booked = Object.values(plan.boxes).filter((box) => ridesLeg(box, call));
  return new Map(
    [...groupBy(booked, ({ operator = '' }) => operator)].map(([operator, boxes]) => [
      operator,
      { teu: sum(boxes, teuOf), tonnes: sum(boxes, massOf), plugs: boxes.filter(({ reefer }) => reefer).length },
    ]),
  );
}
