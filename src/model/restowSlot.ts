import { reachOf } from './box';
import { clashesIn, clearancesOf } from './clearance';
import { gapUnder, heightExcess, isCarried, isTwentyOnLong, lacksPlug } from './fit';
import { maxOf, minOf, sum } from './math';
import { intruder } from './outOfGauge';
import { cellSpans, cellTakes, endsFor, type Layout, type Slot } from './slots';
import { massIn, nextLevel, occupants, stackUp, topOf, type StackContents, type Stowed } from './stackContents';
import type { Stacks } from './stowage';
import type { Box } from './types';
import { weightShare } from './weightLimits';
import { isTooWide, wishAgainst } from './wishes';

/** What speaks against a slot, in metres of distance from where the box stood. */
const COST = {
  brokenLimit: 1e5,
  /** Dangerous goods near other ones, or moved between deck and hold. */
  dangerousGoods: 1e4,
  opensCover: 2000,
  wish: 1000,
  laterRestow: 500,
  /** For each metre by which it rises above the deck cargo beside it, into the wind and the view from the bridge. */
  exposed: 40,
  /** For each metre above the base of a deck stack, where it loads the lashing. */
  high: 10,
};
/** Dangerous goods that are further apart than this, centre to centre, seldom need more. */
const DG_DISTANCE = { x: 20, y: 7.5 };
const ROUNDING = 1e-6;

/** A stow that is being put in order. */
export interface Restowing {
  layout: Layout;
  byStack: StackContents[];
  isBlocked: (slot: Slot) => boolean;
  /** Whether cargo is worked under the cover of this hold stack in any case. */
  isOpen: (stack: number) => boolean;
}

/** Whether the box can stand there at all. */
export function hasFooting({ layout, byStack }: Stacks, stowed: Stowed): boolean {
  const { box, slot } = stowed;
  const contents = byStack[slot.stack];
  return (
    cellTakes(layout.cellOf(slot), box, slot.end) &&
    occupants(contents, slot.level, slot.end).length === 1 &&
    isCarried(layout.stackOf(slot), contents, stowed) &&
    !gapUnder(contents, stowed) &&
    !isTwentyOnLong(contents, stowed)
  );
}

/** Whether it has a plug if it needs one, and keeps clear of out-of-gauge cargo, its own included. */
export function isServed(stacks: Stacks, stowed: Stowed): boolean {
  const { layout, byStack } = stacks;
  const { stack } = stowed.slot;
  const contents = byStack[stack];
  const intruderOn = ({ box, slot, z }: Stowed): Stowed | undefined => intruder(stacks, slot, z, z + reachOf(box));
  const beside = stowed.box.oog
    ? layout.beside[stack].flatMap((side) => (side === undefined ? [] : byStack[side]))
    : [];
  const inLine = [stack, ...clearancesOf(layout)[stack].flatMap((clearance) => clearance.stacks)];
  const unplugged = (other: Stowed): boolean => lacksPlug(layout.ship.stacks[stack], contents, other);
  return (
    !(stowed.box.reefer && occupants(contents, stowed.slot.level, 'both').some(unplugged)) &&
    !intruderOn(stowed) &&
    !beside.some((other) => intruderOn(other) === stowed) &&
    !inLine.some((each) => clashesIn(stacks, each).some(({ at, other }) => at === stowed || other === stowed))
  );
}

function breaksLimit({ layout, byStack }: Stacks, stowed: Stowed): boolean {
  const { ship } = layout;
  const [stack, contents] = [layout.stackOf(stowed.slot), byStack[stowed.slot.stack]];
  const cellMass = (level: number): number => massIn(occupants(contents, level, 'both'));
  const { level } = stowed.slot;
  const tolerance = ship.weightOrder[stack.deck ? 'deck' : 'hold'] ?? Infinity;
  return (
    heightExcess(stack, stowed) > ROUNDING ||
    (weightShare(contents, stack, ship) ?? 0) > 1 + ROUNDING ||
    (level > 0 && cellMass(level) > cellMass(level - 1) + tolerance + ROUNDING) ||
    Boolean(stack.noDg && stowed.box.dg?.length)
  );
}

/** Whether dangerous goods would stand near others, or near a running reefer. */
function nearDangerousGoods({ layout, byStack }: Stacks, { box, slot }: Stowed): boolean {
  const { y, deck } = layout.stackOf(slot);
  return layout.ship.stacks.some(
    (other, index) =>
      other.deck === deck &&
      Math.abs(other.y - y) < DG_DISTANCE.y &&
      Math.abs(layout.bayOf[index].x - layout.xOf(slot)) < DG_DISTANCE.x &&
      byStack[index].some((near) => near.box !== box && (near.box.dg || (box.dg && near.box.reefer))),
  );
}

/** What speaks against a slot, its distance aside. The box stands in it. */
function drawbacks(stow: Restowing, stowed: Stowed, from: Slot): number {
  const { layout, byStack } = stow;
  const { box, slot, z } = stowed;
  const [stack, hatch] = [layout.stackOf(slot), layout.hatchOf[slot.stack]];
  const firstPortIn = (contents: StackContents): number => minOf(contents, (other) => other.box.discharge);
  const under = [slot.stack, ...((stack.deck && hatch?.hold) || [])];
  const onCover = stack.deck ? [] : (hatch?.deck ?? []).flatMap((above) => byStack[above]);
  const shelter = minOf(layout.beside[slot.stack], (side) => Math.max(stack.base, topOf(byStack[side!] ?? [])));
  const isRisky =
    (box.dg && stack.deck !== layout.stackOf(from).deck) ||
    ((box.dg || box.reefer) && nearDangerousGoods(stow, stowed));
  const restowsLater =
    under.some((below) => firstPortIn(byStack[below]) < box.discharge) ||
    maxOf(onCover, (above) => above.box.discharge) > box.discharge;
  return sum(
    [
      breaksLimit(stow, stowed) && COST.brokenLimit,
      isRisky && slot.stack !== from.stack && COST.dangerousGoods,
      onCover.length > 0 && !stow.isOpen(slot.stack) && COST.opensCover,
      wishAgainst(box, stack) && COST.wish,
      restowsLater && COST.laterRestow,
      stack.deck && COST.exposed * Math.max(0, z + box.height - shelter) + COST.high * (z - stack.base),
    ],
    (cost) => cost || 0,
  );
}

/** The slots of a stack on which a crane could set the box down. */
function landings({ layout, byStack, isBlocked }: Restowing, box: Box, stack: number): Slot[] {
  const { cells } = layout.ship.stacks[stack];
  return endsFor(box).flatMap((end) => {
    const next = nextLevel(byStack[stack], end);
    const level = cells.findIndex((cell, at) => at >= next && cellSpans(cell, end));
    const slot = level < 0 ? undefined : layout.slotAt(stack, level, end);
    return slot && cellTakes(cells[level], box, end) && !isBlocked(slot) ? [slot] : [];
  });
}

/** The best slot for a restow that came from `from`: a sound one, near by, that costs no further restow. */
export function restowSlot(stow: Restowing, box: Box, from: Slot): Slot | undefined {
  const { layout, byStack } = stow;
  const { stacks } = layout.ship;
  const nearestFirst = stacks
    .map(({ y }, stack) => ({
      stack,
      distance: Math.abs(layout.bayOf[stack].x - layout.bayOf[from.stack].x) + Math.abs(y - stacks[from.stack].y),
    }))
    .sort((a, b) => a.distance - b.distance);
  let best: Slot | undefined;
  // A slot that breaks a limit is no answer.
  let least = COST.brokenLimit;
  for (const { stack, distance } of nearestFirst) {
    if (distance >= least) break;
    if (isTooWide(box, stacks[stack])) continue;
    const contents = byStack[stack];
    for (const slot of landings(stow, box, stack)) {
      byStack[stack] = stackUp(stacks[stack], [...contents, { box, slot }]);
      const stowed = byStack[stack].find((other) => other.box === box)!;
      const cost = hasFooting(stow, stowed) ? distance + drawbacks(stow, stowed, from) : Infinity;
      if (cost < least && isServed(stow, stowed)) [best, least] = [slot, cost];
      byStack[stack] = contents;
    }
  }
  return best;
}
