import { groupBy, maxOf, memoize, range } from './math';
import type { Change } from './stowage';
import { withPutBacks } from './timeline';
import type { Box, Call, Limits, Plan, Priorities, Ship } from './types';

/** The IS Code's floor, corrected for free surfaces. */
const MIN_GM = 0.15;
export const DEFAULT_CRANES = 4;
export const BALANCED: Priorities = { restows: 1, portStay: 1, ballast: 1, purity: 1 };

function defaultLimits(ship: Ship): Limits {
  const ownTrimLimits = ship.hydrostatics?.table[0].lcg !== undefined;
  return { minGm: MIN_GM, maxHeel: 1, ...(!ownTrimLimits && { trim: [-0.5, 1.5] }) };
}

export const newCall = (port: string): Call => ({ port, moves: {} });

export function newPlan(ship: Ship, ports: readonly string[], voyage = ''): Plan {
  return {
    voyage,
    ship,
    boxes: {},
    arrival: { stow: {}, tanks: ship.tanks.map(() => 0) },
    calls: ports.map(newCall),
    blocked: [],
    limits: defaultLimits(ship),
    priorities: { ...BALANCED },
  };
}

const byLoadCall = memoize((boxes: Plan['boxes']) => groupBy(Object.values(boxes), (box) => box.load));
const lastDischarge = memoize((boxes: Plan['boxes']) => maxOf(Object.values(boxes), (box) => box.discharge, 0));

export const loadsAt = (plan: Plan, call: number): Box[] => byLoadCall(plan.boxes).get(call) ?? [];
export const ashoreAt = (plan: Plan, call: number): Box[] =>
  loadsAt(plan, call).filter((box) => !(box.key in plan.calls[call].moves));

/** The calls that the ship leaves with cargo planned for her; the voyage ends at the last discharge. */
export const departures = (plan: Plan): number[] => range(Math.max(1, lastDischarge(plan.boxes)));

export const loadPortOf = (plan: Plan, box: Box): string =>
  box.load === null ? (box.origin ?? '') : plan.calls[box.load].port;
export const dischargePortOf = (plan: Plan, box: Box): string => plan.calls[box.discharge].port;

/** The call at which there is work to do. */
export function currentCall(plan: Plan): number {
  const waiting = plan.calls.findIndex((_, call) => ashoreAt(plan, call).length > 0);
  return Math.max(0, waiting);
}

/** Where a list goes that names no load port. The ship has left the port of a stowage plan, so that is the next one. */
export const callForLoads = (plan: Plan, call: number): number =>
  plan.calls[call].received ? Math.min(call + 1, plan.calls.length - 1) : call;

export const withCall = (plan: Plan, call: number, change: Partial<Call>): Plan => ({
  ...plan,
  calls: plan.calls.with(call, { ...plan.calls[call], ...change }),
});

/** Writes changes into a call, which may be an immer draft. */
export function recordChanges(call: Call, changes: readonly Change[]): void {
  if (changes.length) delete call.proof;
  for (const { box, to } of changes) {
    if (to === null) delete call.moves[box.key];
    else call.moves[box.key] = to;
    delete call.leftAshore?.[box.key];
  }
}

export function withChanges(plan: Plan, call: number, changes: readonly Change[]): Plan {
  const { moves, leftAshore } = plan.calls[call];
  const next = withCall(plan, call, { moves: { ...moves }, ...(leftAshore && { leftAshore: { ...leftAshore } }) });
  recordChanges(next.calls[call], withPutBacks(plan, call, changes));
  return next;
}

/** New calls by their index: all that planning ever changes of a plan. */
export type CallChanges = Record<number, Call>;

export const changedCalls = (before: Plan, after: Plan): CallChanges =>
  Object.fromEntries([...after.calls.entries()].filter(([index, call]) => call !== before.calls[index]));

export const withCalls = (plan: Plan, changes: CallChanges | undefined): Plan =>
  changes ? { ...plan, calls: plan.calls.map((call, index) => changes[index] ?? call) } : plan;

/** The plan with these fillings in her ballast tanks at one departure. Her other tanks go on following the schedule. */
export const withBallast = (plan: Plan, call: number, fillings: readonly number[]): Plan =>
  withCall(plan, call, {
    tanks: plan.ship.tanks.map(({ holds }, tank) =>
      holds === 'ballast' ? fillings[tank] : (plan.calls[call].tanks?.[tank] ?? null),
    ),
  });
