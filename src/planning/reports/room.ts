import { teuOf } from '../../model/box';
import { cargoOfType } from '../../model/boxType';
import { gapUnder, heightExcess, isCarried, isTwentyOnLong } from '../../model/fit';
import { interpolate, minOf, range, sum } from '../../model/math';
import { intruder } from '../../model/outOfGauge';
import { SEA_WATER } from '../../model/setting';
import { cellTakes, endsFor, type Hatch, type Slot } from '../../model/slots';
import { nextLevel, stackUp, type StackContents } from '../../model/stackContents';
import type { Stowage } from '../../model/stowage';
import { arrivalAt, blockedCells, cellId, departureAt, type Phase } from '../../model/timeline';
import type { Box, Plan } from '../../model/types';
import { weightShare } from '../../model/weightLimits';
import { openedHatches } from '../../rules/restows';
import { EPSILON } from '../../rules/rule';
import { tonnesLeft } from '../../rules/stack/stackWeight';
import { conditionAt } from '../../stability/condition';
import { deepestDraft } from '../../stability/loadLine';

/** The three counts of boxes are alternatives: each fills the same free cells. */
export interface Room {
  twenties: number;
  forties: number;
  highCubes: number;
  plugs: number;
  /** Negative where she is too deep already; null where nothing says how deep she may lie. */
  tonnes: number | null;
}

export interface LegRoom {
  all: Room;
  /** For cargo that is loaded at the start of the leg and discharged at its end. */
  withoutRestow: Room;
  /** TEU that are booked for this leg and have no slot, and so are not taken off the room. */
  unplaced: number;
}

/** The ISO rating of a 20 and of a 40, in tonnes. */
const HEAVIEST_BOX = 30.48;

const emptyBox = (type: string, weight: number): Box => ({
  key: '',
  ...cargoOfType(type)!,
  weight,
  load: 0,
  discharge: 0,
});
const [TWENTY, FORTY, HIGH_CUBE] = [emptyBox('22G1', 2.3), emptyBox('42G1', 3.8), emptyBox('45G1', 4)];

/** The slots that boxes of one kind would fill on top of what the stack holds. */
function freeSlots(stowage: Stowage, index: number, box: Box, blocked: ReadonlySet<number>): Slot[] {
  const { ship, layout } = stowage;
  const stack = ship.stacks[index];
  const slots: Slot[] = [];
  let contents: StackContents = stowage.byStack[index];
  for (const [level, cell] of stack.cells.entries()) {
    for (const end of endsFor(box)) {
      if (level < nextLevel(contents, end) || !cellTakes(cell, box, end) || blocked.has(cellId(index, level))) continue;
      const slot = layout.slotAt(index, level, end);
      const next = stackUp(stack, [...contents, { box, slot }]);
      const added = next.find((stowed) => stowed.slot === slot)!;
      const fits =
        isCarried(stack, next, added) &&
        !isTwentyOnLong(next, added) &&
        !gapUnder(next, added) &&
        heightExcess(stack, added) <= EPSILON &&
        (weightShare(next, stack, ship) ?? 0) <= 1 + EPSILON &&
        !intruder(stowage, slot, added.z, added.z + box.height);
      if (!fits) continue;
      contents = next;
      slots.push(slot);
    }
  }
  return slots;
}

function roomInStack(stowage: Stowage, index: number, blocked: ReadonlySet<number>): Room & { tonnes: number } {
  const [stack, contents] = [stowage.ship.stacks[index], stowage.byStack[index]];
  const [twenties, forties, highCubes] = [TWENTY, FORTY, HIGH_CUBE].map((box) =>
    freeSlots(stowage, index, box, blocked),
  );
  const plugs = sum(stack.cells.entries(), ([level, { plugs = 0, plugEnd }]) => {
    const inUse = contents.filter(({ box, slot }) => box.reefer && slot.level === level).length;
    const takers = (slots: Slot[]): number =>
      slots.filter((slot) => slot.level === level && (!plugEnd || slot.end === 'both' || slot.end === plugEnd)).length;
    return Math.max(0, Math.min(plugs - inUse, Math.max(takers(twenties), takers(forties))));
  });
  const inBoxes = HEAVIEST_BOX * Math.max(twenties.length, forties.length);
  const lowest = forties.at(0) ?? twenties.at(0);
  return {
    twenties: twenties.length,
    forties: forties.length,
    highCubes: highCubes.length,
    plugs,
    tonnes: lowest ? Math.min(inBoxes, tonnesLeft(contents, stack, lowest.end, stowage.ship)) : 0,
  };
}

/** What she can take, at her present trim, before she reaches her load line or the port's draft limit. */
function deadweightLeft(plan: Plan, call: number, phase: Phase): number | null {
  const condition = conditionAt(plan, call, phase);
  const { hydrostatics } = plan.ship;
  const { maxDraft } = plan.calls[call];
  if (!condition || !hydrostatics || !(hydrostatics.summerDraft || maxDraft)) return null;
  const sinkage = Math.min(
    deepestDraft(plan.ship, condition) - condition.draftMid,
    (maxDraft ?? Infinity) - Math.max(condition.draftFore, condition.draftAft),
  );
  const displacements = hydrostatics.table.map(({ draft, displacement }) => [draft, displacement] as const);
  return (interpolate(displacements, condition.draft + sinkage) * condition.water) / SEA_WATER - condition.displacement;
}

/** The covers that come off at a call in any case, or have nothing on them that stays on board. */
function freeCovers(plan: Plan, call: number): Set<Hatch> {
  const [arrival, departure] = [arrivalAt(plan, call), departureAt(plan, call)];
  const isClear = ({ deck }: Hatch): boolean =>
    deck.every((stack) => arrival.byStack[stack].every(({ box }) => !departure.find(box.key)));
  return new Set([...openedHatches(arrival, departure), ...arrival.layout.hatches.filter(isClear)]);
}

/** Whether a box is booked for the leg that starts at this call. */
export const ridesLeg = (box: Box, call: number): boolean => (box.load ?? -1) <= call && call < box.discharge;

/** The room left between a call and the next. */
export function roomOnLeg(plan: Plan, call: number): LegRoom {
  const stowage = departureAt(plan, call);
  const blocked = blockedCells(plan, stowage);
  const stacks = range(plan.ship.stacks.length);
  const rooms = stacks.map((stack) => roomInStack(stowage, stack, blocked));
  const deadweights = [deadweightLeft(plan, call, 'departure'), deadweightLeft(plan, call + 1, 'arrival')].filter(
    (tonnes) => tonnes !== null,
  );
  const total = (some: number[]): Room => {
    const all = (field: keyof Room): number => sum(some, (stack) => rooms[stack][field]);
    const inStacks = sum(some, (stack) => Math.max(0, rooms[stack].tonnes));
    return {
      twenties: all('twenties'),
      forties: all('forties'),
      highCubes: all('highCubes'),
      plugs: all('plugs'),
      tonnes: deadweights.length ? Math.floor(minOf(deadweights, (tonnes) => tonnes, inStacks) + EPSILON) : null,
    };
  };
  const covers = [freeCovers(plan, call), freeCovers(plan, call + 1)];
  const isReachable = (stack: number): boolean => {
    const hatch = stowage.layout.hatchOf[stack];
    return plan.ship.stacks[stack].deck || !hatch || covers.every((free) => free.has(hatch));
  };
  const unplaced = Object.values(plan.boxes).filter(
    (box) => ridesLeg(box, call) && stowage.positionOf(box.key) === undefined,
  );
  return { all: total(stacks), withoutRestow: total(stacks.filter(isReachable)), unplaced: sum(unplaced, teuOf) };
}
