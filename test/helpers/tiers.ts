import { cargoOfType } from '../../src/model/boxType';
import { range, sum } from '../../src/model/math';
import { departures, newPlan } from '../../src/model/plan';
import { isoRows } from '../../src/model/slots';
import { DEFAULT_OPTIONS } from '../../src/planning/run/options';
import { UNATTENDED } from '../../src/planning/run/planner';
import { Depths } from '../../src/planning/voyage/tiers/depths';
import { planByTiers } from '../../src/planning/voyage/tiers/planByTiers';
import { restowsAt } from '../../src/rules/restows';

/** Open stacks of these heights, four to a bay, with no limits. */
export function openShip(heights, stackFields = {}) {
  const stacks = heights.map((height, index) => ({
    bay: 2 + 4 * Math.floor(index / 4),
    row: isoRows(4)[index % 4],
    deck: false,
    y: 2.5 * ((index % 4) - 1.5),
    base: 0,
    cells: range(height).map((level) => ({ tier: 2 * level + 2, takes: ['fore', 'aft', '40'] })),
    ...stackFields,
  }));
  const bays = range(Math.ceil(heights.length / 4)).map((bay) => ({ number: 2 + 4 * bay, x: -13 * bay, endOffset: 3 }));
  return { name: 'Open', estimated: [], weightOrder: {}, bays, stacks, tanks: [] };
}

/** Trips are `[load, discharge, more]`, one for each box; the boxes are named b1, b2… */
export function voyageOf(ship, trips, type = '42G1') {
  const ports = range(1 + Math.max(...trips.map(([, discharge]) => discharge))).map((call) => `P${call}`);
  const plan = newPlan(ship, ports);
  trips.forEach(([load, discharge, more], index) => {
    const key = `b${index + 1}`;
    plan.boxes[key] = { key, number: key, ...cargoOfType(type), weight: 10, load, discharge, ...more };
  });
  return plan;
}

/** At each call, each empty cell gets a box with the chance `fill`. */
export function randomTrips(random, cells, ports, fill = 1) {
  const trips = [];
  for (let call = 0; call < ports - 1; call++) {
    const aboard = trips.filter(([, discharge]) => discharge > call).length;
    for (let cell = aboard; cell < cells; cell++)
      if (!cell || random.next() < fill) trips.push([call, call + 1 + random.below(ports - 1 - call)]);
  }
  return trips;
}

export async function byTiers(plan, { calls = departures(plan), host = UNATTENDED, bound = 0, ...options } = {}) {
  return planByTiers(plan, calls, { ...DEFAULT_OPTIONS, iterations: 20_000, ...options }, host, 0, bound);
}

export const restowsOver = (plan, calls = departures(plan)) => sum(calls, (call) => restowsAt(plan, call).length);

/** Depths for calls 2 and later, a row for each stack, on a ship that is full from call 1 to the last. */
export function depthsOf(rows, height = 4) {
  const lastCall = rows[0].length + 2;
  const loads = range(lastCall).map(() => range(lastCall + 1).fill(0));
  loads[1][lastCall] = rows.length * height;
  const problem = { lastCall, heights: rows.map(() => height), arrival: rows.map(() => []), loads };
  return new Depths(problem, Int32Array.from(rows.flatMap((row) => [0, 0, ...row, 0])));
}

export const rowsOf = (depths) =>
  depths.heights.map((_, stack) => range(depths.last - 1).map((call) => depths.at(stack, call + 2)));

/** What a move makes of these depths in so many draws, each undone before the next. */
export function outcomesOf(move, rows, random, draws = 3000) {
  const depths = depthsOf(rows);
  const outcomes = new Map();
  for (let draw = 0; draw < draws; draw++) {
    if (move(depths, random)) outcomes.set(String(rowsOf(depths)), rowsOf(depths));
    depths.undo();
  }
  return [...outcomes.values()];
}
