import { covering, type Stowed } from '../model/stackContents';
import type { Hatch } from '../model/slots';
import type { Stowage } from '../model/stowage';
import { arrivalAt, departureAt } from '../model/timeline';
import type { Box, Plan } from '../model/types';

export interface Restow {
  box: Box;
  from: string;
  to: string;
  /** It stood on a cover that opened, or on a box that moved, or the planner moved it. */
  cause: 'hatch' | 'stack' | 'shift';
  /** It is lifted only for a cover that is guessed, and may not be needed at all. */
  guessed?: true;
}

const standsIn = (other: Stowage, { box, slot }: Stowed): boolean => other.find(box.key)?.slot === slot;

const isWorked = (before: Stowage, after: Stowage, stack: number): boolean =>
  before.byStack[stack].length !== after.byStack[stack].length ||
  !before.byStack[stack].every((stowed) => standsIn(after, stowed));

/** The covers that come off because something under them comes, goes or moves. */
export const openedHatches = (before: Stowage, after: Stowage): Set<Hatch> =>
  new Set(before.layout.hatches.filter(({ hold }) => hold.some((stack) => isWorked(before, after, stack))));

/** Such a deck stack comes off wherever her covers part. */
function worksRightUnder(before: Stowage, after: Stowage, deck: number): boolean {
  const { stacks } = before.ship;
  const { hold } = before.layout.hatchOf[deck]!;
  return hold.some((stack) => stacks[stack].row === stacks[deck].row && isWorked(before, after, stack));
}

/** The boxes that are on board before and after, and are lifted all the same. */
export function restowsBetween(before: Stowage, after: Stowage, opened = openedHatches(before, after)): Restow[] {
  const coversGuessed = before.ship.estimated.includes('hatches');
  return before.byStack.flatMap((contents, stack) => {
    const onOpenCover = before.ship.stacks[stack].deck && opened.has(before.layout.hatchOf[stack]!);
    if (!onOpenCover && contents === after.byStack[stack]) return [];
    const moves = (stowed: Stowed): boolean => !standsIn(after, stowed);
    const overLeaver = covering(contents, ({ box }) => !after.find(box.key));
    const overMover = covering(contents, moves);
    const unsure = coversGuessed && onOpenCover && !worksRightUnder(before, after, stack);
    return contents.flatMap((stowed): Restow[] => {
      const to = after.find(stowed.box.key)?.slot.code;
      const inTheWay = overLeaver.includes(stowed) || overMover.includes(stowed);
      const certain = inTheWay || moves(stowed);
      if (!to || !(onOpenCover || certain)) return [];
      const cause = onOpenCover ? 'hatch' : inTheWay ? 'stack' : 'shift';
      return [{ box: stowed.box, from: stowed.slot.code, to, cause, ...(unsure && !certain && { guessed: true }) }];
    });
  });
}

/** The covers whose deck cargo is lifted. A stowage plan does not tell what stood on those that its own port opened. */
function clearedHatches(plan: Plan, call: number, departure: Stowage): Set<Hatch> {
  const { layout } = departure;
  const opened = openedHatches(arrivalAt(plan, call), departure);
  const { received, holdsWorked = [] } = plan.calls[call];
  for (const slot of received ? holdsWorked.flatMap((code) => layout.find(code) ?? []) : [])
    opened.delete(layout.hatchOf[slot.stack]!);
  return opened;
}

export const restowsAt = (plan: Plan, call: number, departure = departureAt(plan, call)): Restow[] =>
  restowsBetween(arrivalAt(plan, call), departure, clearedHatches(plan, call, departure));

/** What must come off before a box can: the boxes over it, and for a hold box all that stands on its cover. */
export function liftsToReach(stowage: Stowage, key: string): Stowed[] {
  const target = stowage.find(key);
  if (!target) return [];
  const { stack } = target.slot;
  const deck = stowage.ship.stacks[stack].deck ? [] : (stowage.layout.hatchOf[stack]?.deck ?? []);
  return [
    ...covering(stowage.byStack[stack], (stowed) => stowed === target),
    ...deck.flatMap((above) => stowage.byStack[above]),
  ];
}
