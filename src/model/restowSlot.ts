import { reachOf } from './box';
import { clashesIn, clearancesOf } from './clearance';
import { gapUnder, heightExcess, isCarried, isTwentyOnLong, lacksPlug } from './fit';
import { maxOf, memoize, minOf } from './math';
import { intruder } from './outOfGauge';
import { cellSpans, cellTakes, endsFor, type Hatch, type Layout, type Slot } from './slots';
import {
  massIn,
  nextLevel,
  occupants,
  stackUp,
  topOf,
  type Placement,
  type StackContents,
  type Stowed,
} from './stackContents';
import type { Stacks } from './stowage';
import type { Box } from './types';
import { weightShare } from './weightLimits';
import { isTooWide, wishAgainst } from './wishes';

/** What speaks against a slot, in metres of distance from where the box stood. */
const COST = {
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
/** Once it has a fair slot, the search looks at only so many more stacks: it runs again on every edit. */
const PATIENCE = 100;
const ROUNDING = 1e-6;

/** A stow that is being put in order. */
export interface Restowing {
  layout: Layout;
  byStack: StackContents[];
  isBlocked: (slot: Slot) => boolean;
  /** Whether cargo is worked under this cover in any case. */
  isOpen: (hatch: Hatch) => boolean;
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
function nearDangerousGoods({ layout, byStack }: Stacks, { box, slot }: Placement): boolean {
  const { y, deck } = layout.stackOf(slot);
  return layout.ship.stacks.some(
    (other, index) =>
      other.deck === deck &&
      Math.abs(other.y - y) < DG_DISTANCE.y &&
      Math.abs(layout.bayOf[index].x - layout.xOf(slot)) < DG_DISTANCE.x &&
      byStack[index].some((near) => near.box !== box && (near.box.dg || (box.dg && near.box.reefer))),
  );
}

const firstPortIn = memoize((contents: StackContents): number => minOf(contents, ({ box }) => box.discharge));
const lastPortIn = memoize((contents: StackContents): number => maxOf(contents, ({ box }) => box.discharge));

/** What speaks against a slot, its distance aside. */
function drawbacks(stow: Restowing, { box, slot }: Placement, from: Slot): number {
  const { layout, byStack } = stow;
  const [stack, hatch] = [layout.stackOf(slot), layout.hatchOf[slot.stack]];
  const topAt = (index: number | undefined): number => Math.max(stack.base, topOf(byStack[index!] ?? []));
  let cost = wishAgainst(box, stack) ? COST.wish : 0;
  let restowsLater = firstPortIn(byStack[slot.stack]) < box.discharge;
  if (stack.deck) {
    const z = topAt(slot.stack);
    cost += COST.high * (z - stack.base);
    cost += COST.exposed * Math.max(0, z + box.height - minOf(layout.beside[slot.stack], topAt));
    restowsLater ||= minOf(hatch?.hold ?? [], (below) => firstPortIn(byStack[below])) < box.discharge;
  } else {
    const lastOnCover = maxOf(hatch?.deck ?? [], (above) => lastPortIn(byStack[above]));
    if (lastOnCover > -Infinity && !stow.isOpen(hatch!)) cost += COST.opensCover;
    restowsLater ||= lastOnCover > box.discharge;
  }
  if (box.dg && stack.deck !== layout.stackOf(from).deck) cost += COST.dangerousGoods;
  return restowsLater ? cost + COST.laterRestow : cost;
}

/** The slots of a stack on which a crane could set the box down. */
function landings({ layout, byStack, isBlocked }: Restowing, box: Box, stack: number): Slot[] {
  const { cells } = layout.ship.stacks[stack];
  if (isTooWide(box, layout.ship.stacks[stack])) return [];
  return endsFor(box).flatMap((end) => {
    let level = nextLevel(byStack[stack], end);
    while (level < cells.length && !cellSpans(cells[level], end)) level++;
    if (level === cells.length || !cellTakes(cells[level], box, end)) return [];
    const slot = layout.slotAt(stack, level, end);
    return isBlocked(slot) ? [] : [slot];
  });
}

function isSound(stow: Restowing, placement: Placement): boolean {
  const { layout, byStack } = stow;
  const { box, slot } = placement;
  const contents = byStack[slot.stack];
  byStack[slot.stack] = stackUp(layout.stackOf(slot), [...contents, placement]);
  const stowed = byStack[slot.stack].find((other) => other.box === box)!;
  const sound = hasFooting(stow, stowed) && !breaksLimit(stow, stowed) && isServed(stow, stowed);
  byStack[slot.stack] = contents;
  return sound;
}

const distance = ({ ship: { stacks }, bayOf }: Layout, a: number, b: number): number =>
  Math.abs(bayOf[a].x - bayOf[b].x) + Math.abs(stacks[a].y - stacks[b].y);

/** The ship's stacks by their distance from one, sorted on first use. */
const neighbourhoods = memoize((_layout: Layout): number[][] => []);
const nearestFirst = (layout: Layout, stack: number): number[] =>
  (neighbourhoods(layout)[stack] ??= [...layout.ship.stacks.keys()].sort(
    (a, b) => distance(layout, stack, a) - distance(layout, stack, b),
  ));

/** The best slot for a restow that came from `from`: a sound one, near by, that costs no further restow. */
export function restowSlot(stow: Restowing, box: Box, from: Slot): Slot | undefined {
  const { layout } = stow;
  let best: Slot | undefined;
  let least = Infinity;
  let patience = PATIENCE;
  for (const stack of nearestFirst(layout, from.stack)) {
    const away = distance(layout, from.stack, stack);
    if (away >= least || (least < COST.opensCover && patience-- === 0)) break;
    for (const slot of landings(stow, box, stack)) {
      const placement = { box, slot };
      let cost = away + drawbacks(stow, placement, from);
      if (cost >= least || !isSound(stow, placement)) continue;
      if (stack !== from.stack && (box.dg || box.reefer) && nearDangerousGoods(stow, placement))
        cost += COST.dangerousGoods;
      if (cost < least) [best, least] = [slot, cost];
    }
  }
  return best;
}
