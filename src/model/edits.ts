import { afterUse, assumedFilling, CONSUMABLES } from './consumables';
import { keepMarks } from './marks';
import { newCall } from './plan';
import { movesConsumables, usedOnLeg } from './schedule';
import { capacityOf } from './tanks';
import { tanksAt, type Phase } from './timeline';
import type { Call, Plan, Ship, Tank } from './types';

// Edits that keep a plan whole. Each changes the plan that it is given, which may be an immer draft.

/** A copy to make these edits on. Derived stows are cached by the identity of a plan's parts, so each must be new. */
export const editable = (plan: Plan): Plan => ({ ...structuredClone({ ...plan, ship: undefined }), ship: plan.ship });

const everyRotation = (plan: Plan): Call[][] => [plan.calls, ...(plan.versions ?? []).map(({ calls }) => calls)];

function renumberCalls(plan: Plan, newIndex: (old: number) => number): void {
  for (const box of Object.values(plan.boxes)) {
    if (box.load !== null) box.load = newIndex(box.load);
    box.discharge = newIndex(box.discharge);
  }
  for (const weight of plan.otherWeights ?? []) {
    if (weight.load !== undefined) weight.load = newIndex(weight.load);
    if (weight.discharge !== undefined) weight.discharge = newIndex(weight.discharge);
  }
  for (const acceptance of plan.accepted ?? [])
    if (acceptance.call !== undefined) acceptance.call = newIndex(acceptance.call);
}

/** A leg's distance and consumption do not hold for a passage from another port. */
function forgetLegs(plan: Plan, first: number, count: number): void {
  for (const call of plan.calls.slice(first, first + count)) delete call.leg;
}

const allCargo = (plan: Plan): { load?: number | null; discharge?: number }[] => [
  ...Object.values(plan.boxes),
  ...(plan.otherWeights ?? []),
];

export function insertCall(plan: Plan, at: number, port: string): void {
  for (const calls of everyRotation(plan)) keepMarks(calls);
  for (const calls of everyRotation(plan)) calls.splice(at, 0, newCall(port));
  renumberCalls(plan, (old) => (old >= at ? old + 1 : old));
  forgetLegs(plan, at + 1, 1);
}

export const callHasCargo = (plan: Plan, call: number): boolean =>
  allCargo(plan).some(({ load, discharge }) => load === call || discharge === call);

/** Only for a call without cargo. */
export function removeCall(plan: Plan, at: number): void {
  for (const calls of everyRotation(plan)) keepMarks(calls);
  for (const calls of everyRotation(plan)) calls.splice(at, 1);
  if (plan.accepted) plan.accepted = plan.accepted.filter(({ call }) => call !== at);
  renumberCalls(plan, (old) => (old > at ? old - 1 : old));
  forgetLegs(plan, at, 1);
}

/** A call cannot change places with the next one while it has cargo for it. */
export const canSwapCalls = (plan: Plan, first: number): boolean =>
  first >= 0 &&
  first + 1 < plan.calls.length &&
  !allCargo(plan).some(({ load, discharge }) => load === first && discharge === first + 1);

export function swapCalls(plan: Plan, first: number): void {
  for (const calls of everyRotation(plan)) keepMarks(calls);
  for (const calls of everyRotation(plan)) calls.splice(first, 2, ...calls.slice(first, first + 2).reverse());
  renumberCalls(plan, (old) => (old === first ? first + 1 : old === first + 1 ? first : old));
  for (const call of [first, first + 1]) dropStaleMoves(plan, call);
  forgetLegs(plan, first, 3);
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

/** A corrected table may change a tank's capacity by this share, and it is still the same tank. */
const SAME_CAPACITY = 0.05;

const isSameTank = (a: Tank, b: Tank): boolean =>
  a.name === b.name &&
  (a.id ?? b.id) === (b.id ?? a.id) &&
  a.holds === b.holds &&
  Math.abs(a.capacity - b.capacity) <= SAME_CAPACITY * a.capacity;

/** The cargo stays where it stands. A tank that she had before keeps its fillings; any other gets an assumed one. */
export function withShip(plan: Plan, ship: Ship): Plan {
  if (JSON.stringify(ship.tanks) === JSON.stringify(plan.ship.tanks)) return { ...plan, ship };
  const unclaimed = new Set(plan.ship.tanks.keys());
  const former = ship.tanks.map((tank) => {
    const same = [...unclaimed].find((index) => isSameTank(plan.ship.tanks[index], tank)) ?? -1;
    unclaimed.delete(same);
    return same;
  });
  const { densities: formerDensities, ...rest } = plan;
  const densities = former.map((tank) => formerDensities?.[tank] ?? null);
  const kept = (fillings: Call['tanks'] = []): (number | null)[] =>
    ship.tanks.map((each, tank) => {
      const filling = fillings[former[tank]] ?? null;
      return filling === null ? null : Math.min(filling, capacityOf(each, densities[tank]));
    });
  const refilled = (calls: Call[]): Call[] =>
    calls.map(({ tanks, ...call }) => (kept(tanks).some(isGiven) ? { ...call, tanks: kept(tanks) } : call));
  const tanks = kept(plan.arrival.tanks).map((filling, tank) => filling ?? assumedFilling(ship.tanks[tank]));
  const versions = plan.versions?.map(({ name, calls }) => ({ name, calls: refilled(calls) }));
  return {
    ...rest,
    ship,
    arrival: { ...plan.arrival, tanks },
    calls: refilled(plan.calls),
    ...(densities.some(isGiven) && { densities }),
    ...(versions && { versions }),
  };
}

const isGiven = (figure: number | null): boolean => figure !== null;

/**
 * Makes `fillings` the ship's at one moment. Only the tanks that change are stored, so the rest go on following the
 * schedule. A later arrival is set by way of the departure before it.
 */
export function setFillings(plan: Plan, call: number, phase: Phase, fillings: readonly number[]): void {
  if (phase === 'arrival' && call === 0) return void (plan.arrival.tanks = [...fillings]);
  const departure = phase === 'arrival' ? call - 1 : call;
  let wanted = [...fillings];
  if (phase === 'arrival')
    for (const kind of CONSUMABLES) wanted = afterUse(plan.ship, wanted, kind, -(usedOnLeg(plan, call, kind) ?? 0));
  const [now, stored] = [tanksAt(plan, departure), plan.calls[departure].tanks];
  plan.calls[departure].tanks = plan.ship.tanks.map((each, tank) =>
    Math.abs(wanted[tank] - now[tank]) > 1e-6
      ? Math.min(wanted[tank], capacityOf(each, plan.densities?.[tank]))
      : (stored?.[tank] ?? null),
  );
}

/**
 * To be called before the schedule is changed. Version 1 stored every filling at each departure that it ballasted; a
 * figure that only repeats the one before was nobody's choice, and would hold the fuel where it is.
 */
export function releaseConsumables(plan: Plan): void {
  if (movesConsumables(plan)) return;
  for (const calls of everyRotation(plan)) {
    const last = [...plan.arrival.tanks];
    for (const { tanks = [] } of calls)
      tanks.forEach((filling, tank) => {
        if (filling === last[tank] && plan.ship.tanks[tank].holds !== 'ballast') tanks[tank] = null;
        last[tank] = filling ?? last[tank];
      });
  }
}
