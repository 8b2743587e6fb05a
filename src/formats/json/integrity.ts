import { capacityOf } from '../../model/tanks';
import type { Call, Plan, Ship } from '../../model/types';
import { FileError, quoted } from '../fileError';

// What a schema cannot say: that the parts of a document agree with each other.

function need(holds: unknown, path: string, reason: string): void {
  if (!holds) throw new FileError(reason, `at ${path}`);
}

export function checkShip(ship: Ship, prefix: string): void {
  const bays = new Set(ship.bays.map(({ number }) => number));
  ship.stacks.forEach(({ bay, cells }, index) => {
    need(bays.has(bay), `${prefix}stacks.${index}.bay`, `the ship has no bay ${bay}`);
    need(
      cells.every(({ tier }, level) => !level || tier > cells[level - 1].tier),
      `${prefix}stacks.${index}.cells`,
      'tiers must rise',
    );
  });
  const hull = ship.hydrostatics;
  if (!hull) return;
  const path = `${prefix}hydrostatics`;
  need(hull.foreX > hull.aftX, `${path}.foreX`, 'the forward perpendicular must lie forward of the aft one');
  need(
    hull.lightship.some(({ weight }) => weight > 0),
    `${path}.lightship`,
    'the light ship must weigh something',
  );
  hull.table.forEach(({ displacement, kn }, row) => {
    need(!row || displacement > hull.table[row - 1].displacement, `${path}.table.${row}`, 'displacements must rise');
    need(!kn || kn.length === hull.knAngles?.length, `${path}.table.${row}.kn`, 'it needs one value for each angle');
  });
  hull.sections.forEach(({ buoyancy }, index) =>
    need(
      buoyancy.length === hull.table.length,
      `${path}.sections.${index}.buoyancy`,
      'it needs one value for each row of the table',
    ),
  );
  hull.girder?.stations.forEach(({ volumes }, index) =>
    need(
      volumes.length === hull.girder!.drafts.length,
      `${path}.girder.stations.${index}.volumes`,
      'it needs one value for each draft',
    ),
  );
  hull.table.forEach(({ trimmed }, index) =>
    need(
      !trimmed || trimmed.length === hull.trims?.length,
      `${path}.table.${index}.trimmed`,
      'it needs one entry for each trim',
    ),
  );
  ship.tanks.forEach(({ spread = [] }, index) =>
    need(
      !hull.sections.length || spread.every(({ section }) => section < hull.sections.length),
      `${prefix}tanks.${index}.spread`,
      'there is no such section',
    ),
  );
}

/** Rounding may put a full tank this much over. */
const OVERFULL = 1.000_001;

function checkTanks({ ship, densities }: Plan, tanks: Call['tanks'], path: string): void {
  tanks?.forEach((filling, index) => {
    const tank = ship.tanks[index];
    const most = tank ? Math.max(tank.capacity, capacityOf(tank, densities?.[index])) : -1;
    need((filling ?? 0) <= OVERFULL * most, `${path}.${index}`, 'the ship has no tank that holds so much');
  });
}

function checkCall(plan: Plan, { moves, tanks }: Call, index: number): void {
  checkTanks(plan, tanks, `calls.${index}.tanks`);
  for (const key in moves) {
    const box = plan.boxes[key];
    need(Object.hasOwn(plan.boxes, key), `calls.${index}.moves`, `there is no box ${quoted(key)}`);
    need(
      (box.load ?? 0) <= index && index < box.discharge,
      `calls.${index}.moves`,
      `box ${quoted(key)} is not on board at this call`,
    );
  }
}

export function checkPlan(plan: Plan): void {
  checkShip(plan.ship, 'ship.');
  checkTanks(plan, plan.arrival.tanks, 'arrival.tanks');
  for (const [key, box] of Object.entries(plan.boxes)) {
    need(box.key === key, `boxes.${key}.key`, 'a box must be listed under its own key');
    need(box.discharge < plan.calls.length, `boxes.${key}.discharge`, `the rotation has no call ${box.discharge}`);
    need(box.discharge > (box.load ?? -1), `boxes.${key}.discharge`, 'a box must be loaded before it is discharged');
    need(
      box.load !== null || Object.hasOwn(plan.arrival.stow, key),
      `boxes.${key}.load`,
      'a box that arrives on board needs a slot in arrival.stow',
    );
  }
  for (const key in plan.arrival.stow)
    need(plan.boxes[key]?.load === null, 'arrival.stow', `no box ${quoted(key)} arrives on board`);
  plan.otherWeights?.forEach(({ load = -1, discharge }, index) => {
    const path = `otherWeights.${index}`;
    need(Math.max(load, discharge ?? 0) < plan.calls.length, path, 'the rotation has no such call');
    need(load < (discharge ?? Infinity), path, 'a weight must be taken on before it is landed');
  });
  plan.calls.forEach((call, index) => checkCall(plan, call, index));
}
