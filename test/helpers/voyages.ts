import { isoRows } from '../../src/model/slots';
import { barge, planOf } from './plans';

/**
 * The barge with a KM of 10 m at every draft and her 4,000 t light ship at 10.2 m, so that only weight low down keeps
 * her stable. After her four ballast tanks come fuel tanks of 300 t and 100 t and one for 50 t of water, all at the keel.
 */
export function tenderBarge() {
  const ship = barge();
  const tank = (name, holds, capacity) => ({ name, holds, capacity, x: 0, y: 0, zEmpty: 0, zFull: 0 });
  ship.tanks.push(tank('Fuel 1', 'fuel', 300), tank('Fuel 2', 'fuel', 100), tank('Fresh', 'water', 50));
  for (const row of ship.hydrostatics.table) row.km = 10;
  for (const weight of ship.hydrostatics.lightship) weight.z = 10.2;
  return ship;
}

/** She starts with 400 t of fuel, no water, and a 10 t box at 8.166 m: GM = 10 - 40,881.66 / (4,010 + fuel). */
export function fuelledPlan(boxes = [{ slot: '0060082' }]) {
  const plan = planOf(boxes, tenderBarge());
  plan.arrival.tanks = [0, 0, 0, 0, 300, 100, 0];
  return plan;
}

/** No fuel. At B one crane empties her midship hold of 400 t, and fills it again: GM falls to 10 - 10.2 meanwhile. */
export function holdExchange() {
  const slots = ['02', '04'].flatMap((tier) => isoRows(5).map((row) => `0060${row}${tier}`));
  const plan = planOf(
    [{ discharge: 1 }, { load: 1 }].flatMap((leg) => slots.map((slot) => ({ slot, weight: 40, ...leg }))),
    tenderBarge(),
  );
  plan.calls[1].cranes = 1;
  return plan;
}
