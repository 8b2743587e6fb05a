import { afterBunkering, afterUse, CONSUMABLES } from './consumables';
import { memoize } from './math';
import { putBacks } from './putBack';
import { usedOnLeg } from './schedule';
import { Stowage, type Change } from './stowage';
import type { Box, Plan, Positions } from './types';

// Every condition of the voyage is derived from the plan, so an edit at one call carries forward by itself.

export type Phase = 'arrival' | 'departure';

interface Step {
  inputs: unknown[];
  stowage: Stowage;
}

/** The last result of each step, per ship: an edit recomputes only the steps from its call on. */
const stepsOf = memoize((_ship: Plan['ship']) => new Map<string, Step>());

function step(plan: Plan, name: string, inputs: unknown[], compute: (last: Step | undefined) => Stowage): Stowage {
  const steps = stepsOf(plan.ship);
  const last = steps.get(name);
  if (last?.inputs.every((input, index) => input === inputs[index])) return last.stowage;
  const stowage = compute(last);
  steps.set(name, { inputs, stowage });
  return stowage;
}

function changesOf(plan: Plan, positions: Positions, applies: (box: Box) => boolean): Change[] {
  const changes: Change[] = [];
  for (const key in positions) {
    const box = plan.boxes[key];
    if (box && applies(box)) changes.push({ box, to: positions[key] });
  }
  return changes;
}

export function arrivalAt(plan: Plan, call: number): Stowage {
  if (call > 0) return departureAt(plan, call - 1);
  return step(plan, 'start', [plan.arrival.stow, plan.boxes], () =>
    Stowage.empty(plan.ship).with(changesOf(plan, plan.arrival.stow, () => true)),
  );
}

export function afterDischarge(plan: Plan, call: number): Stowage {
  const arrival = arrivalAt(plan, call);
  return step(plan, `discharge ${call}`, [arrival], () => arrival.without((box) => box.discharge <= call));
}

function afterMoves(plan: Plan, call: number): Stowage {
  const base = afterDischarge(plan, call);
  const { moves } = plan.calls[call];
  // A restow lapses when its box is no longer on board.
  const applies = (box: Box): boolean => box.load === call || base.positionOf(box.key) !== undefined;
  return step(plan, `moves ${call}`, [base, moves], (last) => {
    if (last?.inputs[0] !== base) return base.with(changesOf(plan, moves, applies));
    // An edit changes a few of thousands of moves.
    const before = last.inputs[1] as Positions;
    const changed: Positions = {};
    for (const key in moves) if (moves[key] !== before[key]) changed[key] = moves[key];
    const changes = changesOf(plan, changed, applies);
    for (const key in before)
      if (!(key in moves) && plan.boxes[key]) changes.push({ box: plan.boxes[key], to: base.positionOf(key) ?? null });
    return last.stowage.with(changes);
  });
}

/** Where the restows go that the plan gives no slot, and that cannot go back into their own stack. */
export function putBacksAt(plan: Plan, call: number): Change[] {
  const loaded = afterMoves(plan, call);
  const blocked = blockedCells(plan, loaded);
  return putBacks({
    arrival: arrivalAt(plan, call),
    discharged: afterDischarge(plan, call),
    moves: plan.calls[call].moves,
    loaded,
    isBlocked: ({ stack, level }) => blocked.has(cellId(stack, level)),
  });
}

export function departureAt(plan: Plan, call: number): Stowage {
  const loaded = afterMoves(plan, call);
  return step(plan, `departure ${call}`, [loaded, plan.calls[call].moves, plan.blocked], () =>
    loaded.with(putBacksAt(plan, call)),
  );
}

/** The changes, with the put-backs that they were made around, which must then stay where they are. */
export const withPutBacks = (plan: Plan, call: number, changes: readonly Change[]): Change[] =>
  changes.length ? [...putBacksAt(plan, call).filter(({ stranded }) => !stranded), ...changes] : [];

export const stowageAt = (plan: Plan, call: number, phase: Phase): Stowage =>
  phase === 'arrival' ? arrivalAt(plan, call) : departureAt(plan, call);

/** Tonnes in each tank. Each leg uses fuel and water, and each call takes its bunkers and sets the tanks that it names. */
export function tanksAt(plan: Plan, call: number, phase: Phase = 'departure'): number[] {
  const { ship } = plan;
  let fillings = ship.tanks.map((_, tank) => plan.arrival.tanks[tank] ?? 0);
  for (let at = 0; at <= call; at++) {
    for (const kind of CONSUMABLES) fillings = afterUse(ship, fillings, kind, usedOnLeg(plan, at, kind) ?? 0);
    if (at === call && phase === 'arrival') break;
    const { bunkers, tanks } = plan.calls[at];
    for (const kind of CONSUMABLES) fillings = afterBunkering(plan, fillings, kind, bunkers?.[kind] ?? 0);
    if (tanks) fillings = fillings.map((filling, tank) => tanks[tank] ?? filling);
  }
  return fillings;
}

/** The cells that take no box, as `stack * 100 + level`. */
export function blockedCells(plan: Plan, stowage: Stowage): Set<number> {
  const cells = new Set<number>();
  for (const { slot: code, by } of plan.blocked) {
    const slot = stowage.layout.find(code);
    if (slot && (by === undefined || stowage.find(by))) cells.add(cellId(slot.stack, slot.level));
  }
  return cells;
}

export const cellId = (stack: number, level: number): number => stack * 100 + level;
