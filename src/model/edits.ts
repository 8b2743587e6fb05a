import { newCall } from './plan';
import type { Call, Plan, Ship } from './types';

// Edits that keep a plan whole. Each changes the plan that it is given, which may be an immer draft.

const everyRotation = (plan: Plan): Call[][] => [plan.calls, ...(plan.versions ?? []).map(({ calls }) => calls)];

function renumberCalls(plan: Plan, newIndex: (old: number) => number): void {
  for (const box of Object.values(plan.boxes)) {
    if (box.load !== null) box.load = newIndex(box.load);
    box.discharge = newIndex(box.discharge);
  }
}

export function insertCall(plan: Plan, at: number, port: string): void {
  for (const calls of everyRotation(plan)) calls.splice(at, 0, newCall(port));
  renumberCalls(plan, (old) => (old >= at ? old + 1 : old));
}

export const callHasCargo = (plan: Plan, call: number): boolean =>
  Object.values(plan.boxes).some(({ load, discharge }) => load === call || discharge === call);

/** Only for a call without cargo. */
export function removeCall(plan: Plan, at: number): void {
  for (const calls of everyRotation(plan)) calls.splice(at, 1);
  renumberCalls(plan, (old) => (old > at ? old - 1 : old));
}

/** A call cannot change places with the next one while it has cargo for it. */
export const canSwapCalls = (plan: Plan, first: number): boolean =>
  first >= 0 &&
  first + 1 < plan.calls.length &&
  !Object.values(plan.boxes).some(({ load, discharge }) => load === first && discharge === first + 1);

export function swapCalls(plan: Plan, first: number): void {
  for (const calls of everyRotation(plan)) calls.splice(first, 2, ...calls.slice(first, first + 2).reverse());
  renumberCalls(plan, (old) => (old === first ? first + 1 : old === first + 1 ? first : old));
  for (const call of [first, first + 1]) dropStaleMoves(plan, call);
}

/** Brings the calls from `first` on into the order of `ports`, as far as their cargo allows. */
export function reorderCalls(plan: Plan, ports: readonly string[], first: number): void {
  ports.forEach((port, index) => {
    const wanted = first + index;
    let at = plan.calls.findIndex((call, other) => other >= wanted && call.port === port);
    if (at < 0) insertCall(plan, wanted, port);
    for (; at > wanted && canSwapCalls(plan, at - 1); at--) swapCalls(plan, at - 1);
  });
}

/** Forgets the moves of boxes that are not on board at a call. */
export function dropStaleMoves(plan: Plan, call: number): void {
  const { moves } = plan.calls[call];
  for (const key of Object.keys(moves)) {
    const box = plan.boxes[key];
    if (!box || (box.load ?? 0) > call || box.discharge <= call) delete moves[key];
  }
}

export function setDischarge(plan: Plan, key: string, discharge: number): void {
  plan.boxes[key].discharge = discharge;
  for (const { moves } of plan.calls.slice(discharge)) delete moves[key];
}

export function removeBoxes(plan: Plan, keys: readonly string[]): void {
  for (const key of keys) {
    delete plan.boxes[key];
    delete plan.arrival.stow[key];
    for (const call of plan.calls) {
      delete call.moves[key];
      delete call.leftAshore?.[key];
    }
  }
  plan.blocked = plan.blocked.filter(({ by }) => by === undefined || by in plan.boxes);
}

/** The cargo stays where it stands. Fillings are kept only while the tanks are the same ones. */
export function withShip(plan: Plan, ship: Ship): Plan {
  if (JSON.stringify(ship.tanks) === JSON.stringify(plan.ship.tanks)) return { ...plan, ship };
  const dry = (calls: Call[]): Call[] => calls.map(({ tanks: _tanks, ...call }) => call);
  const tanks = ship.tanks.map(({ holds, capacity }) => (holds === 'ballast' ? 0 : Math.round(0.6 * capacity)));
  const versions = plan.versions?.map(({ name, calls }) => ({ name, calls: dry(calls) }));
  return { ...plan, ship, arrival: { ...plan.arrival, tanks }, calls: dry(plan.calls), ...(versions && { versions }) };
}
