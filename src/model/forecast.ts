import { loadsAt } from './plan';
import { hasSailed } from './sailed';
import type { Box, Plan } from './types';

/** The loads that only stand for boxes to come: forecast counts, and orders for a slot that name no box. */
export const standInsAt = (plan: Plan, call: number): Box[] =>
  hasSailed(plan, call)
    ? []
    : loadsAt(plan, call).filter(({ key, number, forecast }) => !number && (forecast || key in plan.calls[call].moves));
