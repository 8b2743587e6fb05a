import { range, sum } from '../model/math';
import type { Pile } from '../model/pile';
import { DEFAULT_CRANES } from '../model/plan';
import type { Stowage } from '../model/stowage';
import { arrivalAt, departureAt } from '../model/timeline';
import type { Plan, Ship } from '../model/types';
import { stackPlaces } from '../stability/weights';
import { openedHatches, restowsBetween } from './restows';

export const MINUTES_PER_LIFT = 2;
/** Taking a cover off and putting it back, in lifts. */
export const LIFTS_PER_COVER = 4;
/** Two cranes need this much between their centres. */
const CRANE_CLEARANCE = 24;
const TWIN_LIFT_TONNES = 50;

/** One crane at one bay, in minutes from the start of work. */
export interface CraneSpell {
  crane: number;
  /** Index into the ship's bays. */
  bay: number;
  start: number;
  end: number;
}

export interface CraneSplit {
  cranes: number;
  /** Lifts in each of the ship's bays, covers included. */
  lifts: number[];
  covers: number;
  twinLifts: number;
  spells: CraneSpell[];
  minutes: number;
}

export const cranesClash = (ship: Ship, a: number, b: number): boolean => Math.abs(ship.bays[a].x - ship.bays[b].x) < CRANE_CLEARANCE;

/** Two 20s of one cell go in one lift if the spreader can bear them. */
function twinsIn(handled: Pile): number {
  const light = (a: number): boolean => (handled[a].box.weight ?? Infinity) + (handled[a - 1].box.weight ?? Infinity) <= TWIN_LIFT_TONNES;
  return handled.filter(({ slot }, index) => index > 0 && slot.level === handled[index - 1].slot.level && light(index)).length;
}

export function craneWork(before: Stowage, after: Stowage): Pick<CraneSplit, 'lifts' | 'covers' | 'twinLifts'> {
  const places = stackPlaces(before.ship);
  const lifts = before.ship.bays.map(() => 0);
  const restowed = new Set(restowsBetween(before, after).map(({ box }) => box.key));
  let twinLifts = 0;
  for (const [from, other] of [[before, after], [after, before]]) {
    from.piles.forEach((pile, stack) => {
      const handled = pile.filter(({ box }) => restowed.has(box.key) || !other.find(box.key));
      twinLifts += twinsIn(handled);
      lifts[places[stack].bay] += handled.length - twinsIn(handled);
    });
  }
  const opened = openedHatches(before, after);
  for (const hatch of opened) lifts[places[hatch.hold[0]].bay] += LIFTS_PER_COVER;
  return { lifts, covers: opened.size, twinLifts };
}

/**
 * All cranes sweep from bow to stern, each through an equal share of the lifts, so they never cross.
 * The aftmost is timed first; each of the others waits while the one behind it is still too near.
 */
function sweep(ship: Ship, lifts: readonly number[], cranes: number): CraneSpell[] {
  const share = Math.ceil(sum(lifts, (count) => count) / cranes);
  const jobs: { bay: number; count: number }[][] = range(cranes).map(() => []);
  let given = 0;
  lifts.forEach((total, bay) => {
    for (let left = total; left > 0; ) {
      const count = Math.min(left, share - (given % share));
      jobs[Math.floor(given / share)].push({ bay, count });
      given += count;
      left -= count;
    }
  });
  const spells: CraneSpell[] = [];
  for (let crane = cranes - 1; crane >= 0; crane--) {
    let clock = 0;
    for (const { bay, count } of jobs[crane]) {
      for (const other of spells) if (other.crane > crane && cranesClash(ship, bay, other.bay)) clock = Math.max(clock, other.end);
      spells.push({ crane, bay, start: clock, end: (clock += count * MINUTES_PER_LIFT) });
    }
  }
  return spells;
}

export function craneSplitAt(plan: Plan, call: number): CraneSplit {
  const cranes = plan.calls[call].cranes ?? DEFAULT_CRANES;
  const work = craneWork(arrivalAt(plan, call), departureAt(plan, call));
  const spells = sweep(plan.ship, work.lifts, cranes);
  return { ...work, cranes, spells, minutes: Math.max(0, ...spells.map(({ end }) => end)) };
}
