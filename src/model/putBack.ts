import { memoize } from './math';
import { hasFooting, isServed, restowSlot, type Restowing } from './restowSlot';
import { cellTakes, type Hatch, type Slot } from './slots';
import { covering, nextLevel, sameContents, stackUp, type Stowed } from './stackContents';
import type { Change, Stowage } from './stowage';
import type { Positions } from './types';

// A restow that the plan gives no slot goes back into its own stack, as low as it goes. Where it cannot stand there,
// as when half of its footing has gone ashore, it is found another slot.

/** One call's cargo work. */
export interface Work {
  arrival: Stowage;
  /** With the discharge ashore, and what stood on it lowered. */
  discharged: Stowage;
  moves: Positions;
  /** With the moves made as well. */
  loaded: Stowage;
  isBlocked: Restowing['isBlocked'];
}

/** By stack, the boxes that stood on discharged ones. A `discharged` stowage follows from one arrival only. */
const liftedIn = memoize((discharged: Stowage) =>
  memoize((arrival: Stowage): [stack: number, lifted: Stowed[]][] =>
    arrival.byStack.flatMap((contents, stack): [number, Stowed[]][] => {
      const left = discharged.byStack[stack];
      const lifted = left === contents ? [] : covering(contents, ({ box }) => !left.some((kept) => kept.box === box));
      return lifted.length ? [[stack, lifted]] : [];
    }),
  ),
);

/** Takes off the restows of a stack that cannot stay, with those on top of them. */
function takeOffUnsound(stow: Restowing, stack: number, lifted: readonly Stowed[]): Stowed[] {
  const contents = stow.byStack[stack];
  const arrivedAs = ({ box }: Stowed): Stowed | undefined => lifted.find((other) => other.box === box);
  const unsound = contents.filter((stowed) => {
    const before = arrivedAs(stowed);
    return before && (!hasFooting(stow, stowed) || (before.slot !== stowed.slot && !isServed(stow, stowed)));
  });
  if (!unsound.length) return [];
  const above = covering(contents, (stowed) => unsound.includes(stowed)).filter(arrivedAs);
  const off = contents.filter((stowed) => unsound.includes(stowed) || above.includes(stowed));
  const rest = contents.filter((stowed) => !off.includes(stowed));
  const standing = rest.filter((stowed) => hasFooting(stow, stowed));
  stow.byStack[stack] = rest;
  if (standing.every((stowed) => hasFooting(stow, stowed))) return off;
  // The planner has built on them, and moving them would only leave other boxes in the air.
  stow.byStack[stack] = contents;
  return [];
}

/** The changes that give each unsound restow a slot. One that finds none stays in its stack, marked as stranded. */
export function putBacks({ arrival, discharged, moves, loaded, isBlocked }: Work): Change[] {
  const { layout } = loaded;
  const isWorked = (stack: number): boolean => !sameContents(arrival.byStack[stack], loaded.byStack[stack]);
  const isOpen = memoize((hatch: Hatch): boolean => hatch.hold.some(isWorked));
  const stow: Restowing = {
    layout,
    byStack: [...loaded.byStack],
    isBlocked,
    isOpen,
  };
  const waiting = liftedIn(discharged)(arrival).flatMap(([stack, lifted]) =>
    takeOffUnsound(
      stow,
      stack,
      lifted.filter(({ box }) => !(box.key in moves)),
    ),
  );
  const changes: Change[] = [];
  const put = (change: Omit<Change, 'to'>, slot: Slot): void => {
    stow.byStack[slot.stack] = stackUp(layout.stackOf(slot), [...stow.byStack[slot.stack], { box: change.box, slot }]);
    changes.push({ ...change, to: slot.code });
  };
  const tryToPlace = ({ box, slot: from }: Stowed): boolean => {
    const slot = restowSlot(stow, box, from);
    if (slot) put({ box }, slot);
    return slot !== undefined;
  };
  // The last port goes lowest. A 45 or an over-height box may find its slot only once the others stand.
  const inOrder = waiting.toSorted((a, b) => b.box.discharge - a.box.discharge);
  let left = inOrder.filter((stowed) => !tryToPlace(stowed));
  if (changes.length) left = left.filter((stowed) => !tryToPlace(stowed));
  for (const { box, slot } of waiting.filter((stowed) => left.includes(stowed))) {
    const level = nextLevel(stow.byStack[slot.stack], slot.end);
    const cell = layout.stackOf(slot).cells[level];
    const onTop = level > slot.level && cell && cellTakes(cell, box, slot.end);
    put({ box, stranded: true }, onTop ? layout.slotAt(slot.stack, level, slot.end) : slot);
  }
  return changes;
}
