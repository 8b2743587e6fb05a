import { DEMOS } from '../../src/demo/list';
import { demoPlan } from '../../src/demo/voyage';
import { cargoOfType } from '../../src/model/boxType';
import { range } from '../../src/model/math';
import { newPlan } from '../../src/model/plan';
import { isoRows } from '../../src/model/slots';
import { departureAt } from '../../src/model/timeline';
import { planCall } from '../../src/planning/run/autoPlan';
import { DEFAULT_OPTIONS } from '../../src/planning/run/options';
import { UNATTENDED } from '../../src/planning/run/planner';
import { faultsAt, isError } from '../../src/rules/faults';

/**
 * A box 100 m long and 20 m wide in sea water: 2,050 t for each metre of draft, KM = T/2 + B²/12T, and
 * MCT = 1.025 × 20 × 100³/12 / (100 × 100) = 170.83 t·m/cm. Light, she weighs 4,000 t at 4 m above the keel.
 * Bays 02, 06 and 10 lie at x = 30, 0 and -30, with rows 04 02 00 01 03 2.5 m apart, tiers 02 and 04 from 1 m up
 * and tiers 82 to 88 from 7 m up. Tier 82 has plugs.
 */
export function barge(changes = {}) {
  const drafts = [1, 1.5, 2, 2.5, 3, 4, 5];
  const bays = [30, 0, -30].map((x, index) => ({ number: 4 * index + 2, x, endOffset: 3, hold: index }));
  const cells = (first, count) =>
    range(count).map((level) => ({
      tier: first + 2 * level,
      takes: first > 2 && level > 1 ? ['fore', 'aft', '40', '45'] : ['fore', 'aft', '40'],
      ...(first + level === 82 && { plugs: 1 }),
    }));
  const stacks = bays.flatMap(({ number: bay }) =>
    isoRows(5).flatMap((row, column) => {
      const common = { bay, row, y: 2.5 * (column - 2), hatch: `${bay}`, max20: 60, max40: 80 };
      return [
        { ...common, deck: false, base: 1, maxHeight: 5.6, cells: cells(2, 2) },
        { ...common, deck: true, base: 7, maxHeight: 11, cells: cells(82, 4) },
      ];
    }),
  );
  const tank = (name, x, y) => ({ name, holds: 'ballast', capacity: 200, x, y, zEmpty: 0, zFull: 1 });
  return {
    name: 'Barge',
    estimated: [],
    weightOrder: { deck: 0 },
    bays,
    stacks,
    tanks: [tank('Fore P', 40, -5), tank('Fore S', 40, 5), tank('Aft P', -40, -5), tank('Aft S', -40, 5)],
    hydrostatics: {
      aftX: -50,
      foreX: 50,
      table: drafts.map((draft) => ({
        draft,
        displacement: 2050 * draft,
        km: draft / 2 + 400 / (12 * draft),
        lcb: 0,
        lcf: 0,
        mct: 170.8333,
      })),
      lightship: [30, 0, -30].map((x) => ({ weight: 4000 / 3, x, y: 0, z: 4 })),
      sections: [30, 0, -30].map((x) => ({
        x,
        minShear: -1000,
        maxShear: 1000,
        maxBending: 30_000,
        buoyancy: drafts.map((draft) => (2050 * draft) / 3),
      })),
    },
    ...changes,
  };
}

/**
 * Calls A, B, C and D. A box gives its `slot`, or none if it is ashore, and any fields of a box. By default it is a
 * 42G1 of 10 t from A for D. The boxes are named b1, b2…
 */
export function planOf(boxes, ship = barge()) {
  const plan = newPlan(ship, ['A', 'B', 'C', 'D']);
  boxes.forEach(({ slot, type = '42G1', weight = 10, ...fields }, index) => {
    const key = `b${index + 1}`;
    const box = { key, number: key, ...cargoOfType(type), weight, load: 0, discharge: 3, ...fields };
    plan.boxes[key] = box;
    if (slot) (box.load === null ? plan.arrival.stow : plan.calls[box.load].moves)[key] = slot;
  });
  return plan;
}

export const brokenRules = (plan, call = 0) => [...new Set(faultsAt(plan, call).map(({ rule }) => rule))];
export const errorsAt = (plan, call = 0) =>
  faultsAt(plan, call)
    .filter(isError)
    .map(({ message }) => message);
export const slotOf = (plan, key, call = 0) => departureAt(plan, call).positionOf(key);

/** By a count of moves, so that the result does not depend on the machine. */
export const autoPlan = (plan, options = {}, call = 0, host = UNATTENDED) =>
  planCall(plan, call, { ...DEFAULT_OPTIONS, seconds: 60, iterations: 60_000, ...options }, host);

let feederPlan;
export const feeder = () => (feederPlan ??= demoPlan(DEMOS[0]));
