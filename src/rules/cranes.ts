import { maxOf, minBy, range, sum } from '../model/math';
import { DEFAULT_CRANES } from '../model/plan';
import type { Stowage } from '../model/stowage';
import { arrivalAt, departureAt } from '../model/timeline';
import type { Plan, Ship } from '../model/types';
import type { WorkStep } from '../model/workStep';
import { restowsAt } from './restows';
import { bayWork, liftsIn, type BayWork, type Turn } from './sequence';

const MINUTES_PER_LIFT = 2;
/** Two cranes need this much between their centres. */
const CRANE_CLEARANCE = 24;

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

export const cranesClash = (ship: Ship, a: number, b: number): boolean =>
  Math.abs(ship.bays[a].x - ship.bays[b].x) < CRANE_CLEARANCE;

type Timed = CraneSpell & { turns: Turn[] };

/**
 * All cranes sweep from bow to stern, each through an equal share of the lifts, so they never cross. The aftmost is
 * timed first, and the others wait while one astern is too near. Of a shared bay the crane astern, which gets there
 * first, does the first part.
 */
function sweep(ship: Ship, turns: readonly Turn[][], cranes: number, from: number): Timed[] {
  const share = sum(turns.flat(), ({ lifts }) => lifts) / cranes;
  const spells: Timed[] = [];
  let given = 0;
  for (let bay = turns.length - 1; bay >= 0; bay--) {
    for (const turn of turns[bay]) {
      const crane = cranes - 1 - Math.floor(given / share);
      if (spells.at(-1)?.crane !== crane || spells.at(-1)?.bay !== bay)
        spells.push({ crane, bay, start: 0, end: 0, turns: [] });
      spells.at(-1)!.turns.push(turn);
      given += turn.lifts;
    }
  }
  spells.sort((a, b) => b.crane - a.crane || a.bay - b.bay);
  spells.forEach((spell, index) => {
    const inTheWay = (other: Timed): boolean => other.crane === spell.crane || cranesClash(ship, spell.bay, other.bay);
    spell.start = maxOf(spells.slice(0, index).filter(inTheWay), ({ end }) => end, from);
    spell.end = spell.start + MINUTES_PER_LIFT * sum(spell.turns, ({ lifts }) => lifts);
  });
  return spells;
}

const finish = (spells: readonly CraneSpell[]): number => maxOf(spells, ({ end }) => end, 0);

/** Whether every restowed box is off the ship before it is due back on. */
function restowsInOrder(spells: readonly Timed[]): boolean {
  const off = new Set<string>();
  return stepsOf(spells).every(({ action, box }) =>
    action === 'restow off' ? off.add(box!.key) : action !== 'restow on' || off.has(box!.key),
  );
}

/** Each bay is finished in one visit, unless boxes that change bays require all discharge to be done first. */
function schedule(ship: Ship, work: readonly BayWork[], cranes: number): Timed[] {
  const quickest = (turns: Turn[][], from: number): Timed[] =>
    minBy(
      range(cranes).map((more) => sweep(ship, turns, 1 + more, from)),
      finish,
    )!;
  const together = quickest(
    work.map(({ off, on }) => [...off, ...on]),
    0,
  );
  if (restowsInOrder(together)) return together;
  const discharge = quickest(
    work.map(({ off }) => off),
    0,
  );
  return [
    ...discharge,
    ...quickest(
      work.map(({ on }) => on),
      finish(discharge),
    ),
  ];
}

function stepsOf(spells: readonly Timed[]): WorkStep[] {
  const counts: number[] = [];
  const steps = spells
    .toSorted((a, b) => a.start - b.start)
    .flatMap(({ crane, start, turns }) => {
      let minute = start;
      return turns.flatMap(({ action, boxes, cover, lifts }): WorkStep[] => {
        const step = {
          crane,
          number: (counts[crane] = (counts[crane] ?? 0) + 1),
          minute: (minute += MINUTES_PER_LIFT * lifts),
          action,
        };
        return cover === undefined
          ? boxes.map(({ box, slot }) => ({ ...step, box, position: slot.code }))
          : [{ ...step, cover }];
      });
    });
  return steps.sort((a, b) => a.minute - b.minute);
}

function workAt(plan: Plan, call: number): { work: BayWork[]; spells: Timed[]; cranes: number } {
  const work = bayWork(arrivalAt(plan, call), departureAt(plan, call), restowsAt(plan, call));
  const cranes = plan.calls[call].cranes ?? DEFAULT_CRANES;
  return { work, cranes, spells: schedule(plan.ship, work, cranes) };
}

export function craneSplitAt(plan: Plan, call: number): CraneSplit {
  const { work, spells, cranes } = workAt(plan, call);
  const turns = spells.flatMap((spell) => spell.turns);
  return {
    cranes,
    lifts: work.map(liftsIn),
    covers: turns.filter(({ action }) => action === 'cover off').length,
    twinLifts: turns.filter(({ boxes }) => boxes.length === 2).length,
    spells: spells.map(({ crane, bay, start, end }) => ({ crane, bay, start, end })),
    minutes: finish(spells),
  };
}

/** Every step of every crane, in the order of the clock. */
export const workSequenceAt = (plan: Plan, call: number): WorkStep[] => stepsOf(workAt(plan, call).spells);

/** The ship after some steps of a call's work, from her arrival or from where earlier steps left her. */
export function stowageAfter(
  plan: Plan,
  call: number,
  steps: readonly WorkStep[],
  from = arrivalAt(plan, call),
): Stowage {
  const positions = new Map(
    steps.flatMap(({ box, action, position }) =>
      box ? [[box.key, action === 'load' || action === 'restow on' ? position! : null] as const] : [],
    ),
  );
  return from.with([...positions].map(([key, to]) => ({ box: plan.boxes[key], to })));
}
