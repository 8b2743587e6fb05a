import { exportPlan } from '../../src/formats/exports';
import { loadPorts } from '../../src/formats/ports';
import { shipToJson } from '../../src/formats/json/write';
import { range, sum, unique } from '../../src/model/math';
import { layoutOf } from '../../src/model/slots';
import { departureAt } from '../../src/model/timeline';
import { findingsAt } from '../../src/planning/reports/findings';
import { restowsAt } from '../../src/rules/restows';
import { file, openPlan } from './files';

export const restowsIn = (plan) => sum(range(plan.calls.length - 1), (call) => restowsAt(plan, call).length);

/** One departure as a BAPLIE, opened by itself and with the true ship. Made-up ports are given their true order. */
export async function stripped(plan, call) {
  const baplie = file('departure.edi', (await exportPlan('baplie31', plan, call, findingsAt(plan, call))).bytes);
  const discharges = unique(
    departureAt(plan, call)
      .all()
      .map(({ box }) => box.discharge),
  );
  const onward = unique([call + 1, ...discharges].toSorted((a, b) => a - b).map((at) => plan.calls[at].port));
  const rotation = [plan.calls[call].port, ...onward];
  const truth = await openPlan([file('ship.json', shipToJson(plan.ship)), baplie], { rotation });
  const ports = await loadPorts();
  const isReal = rotation.every((port) => ports.byCode(port));
  const inferred = await openPlan(baplie, { ports, ...(!isReal && { rotation }) });
  return { truth, inferred, rotation, proposed: isReal ? inferred.calls.map(({ port }) => port) : undefined };
}

/** The cells of a ship by their 40 ft slot, and those of them with a plug. */
export function cellsOf(ship, test = () => true) {
  return new Set(
    ship.stacks.flatMap(({ bay, row, cells }) => cells.filter(test).map(({ tier }) => `${bay} ${row} ${tier}`)),
  );
}

/** Each place where a hold's covers part, by the stack on its port side. */
export function jointsOf(ship) {
  const { beside } = layoutOf(ship);
  const parts = ({ deck, hatch }, at) =>
    !deck && beside[at][1] !== undefined && ship.stacks[beside[at][1]].hatch !== hatch;
  return new Set(ship.stacks.filter(parts).map(({ bay, row }) => `${bay} ${row}`));
}
