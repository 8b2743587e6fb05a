import type { Plan } from './types';

/** Her departure from this call, or from a later one, came as a stowage plan. */
export const hasSailed = (plan: Plan, call: number): boolean =>
  plan.calls.some(({ received }, at) => received && at >= call);

export const isLocked = (plan: Plan, call: number): boolean => hasSailed(plan, call) && !plan.calls[call].unlocked;
