import { isLong, nameOf } from '../../model/box';
import { unique } from '../../model/math';
import { covering, occupants } from '../../model/stackContents';
import { parseSlot, slotCode, type Slot } from '../../model/slots';
import type { Change, Stowage } from '../../model/stowage';
import { blockedCells, departureAt } from '../../model/timeline';
import type { Box, Plan } from '../../model/types';
import { added, stackBreaches } from '../../rules/faults';
import { PHYSICAL_RULES } from '../../rules/list';

/** What a planner's move comes to, or why it cannot be made. */
export type Move = { changes: Change[] } | { refused: string };

/** Refuses only what cannot exist. A broken limit is allowed, and shows as a fault. */
export function checkedMove(plan: Plan, call: number, changes: Change[]): Move {
  const before = departureAt(plan, call);
  const { layout } = before;
  for (const { box, to } of changes) {
    if (box.locked) return { refused: `${nameOf(box)} is locked` };
    if (to === null && box.load !== call)
      return { refused: `${nameOf(box)} stays on board until ${plan.calls[box.discharge].port}` };
    if (to !== null && !layout.find(to)) return { refused: `There is no slot ${to}` };
  }
  const stacks = unique(
    changes.flatMap(({ box, to }) => [before.find(box.key)?.slot.stack, layout.find(to ?? '')?.stack]),
  ).filter((stack) => stack !== undefined);
  const blocked = blockedCells(plan, before);
  const [was, now] = [before, before.with(changes)].map(({ byStack }) =>
    stacks.flatMap((stack) => stackBreaches({ layout, byStack, blocked, condition: undefined }, stack, PHYSICAL_RULES)),
  );
  const moved = new Set(changes.map(({ box }) => box));
  const [breach] = [...now.filter(({ at }) => moved.has(at!.box)), ...added(was, now)];
  return breach ? { refused: breach.message() } : { changes };
}

/** The boxes that stood on those that leave come down as far as they can. */
function settling(stowage: Stowage, leaving: ReadonlySet<Box>): Change[] {
  const stacks = unique([...leaving].flatMap((box) => stowage.find(box.key)?.slot.stack ?? []));
  if (!stacks.some((stack) => covering(stowage.byStack[stack], ({ box }) => leaving.has(box)).length)) return [];
  const { byStack } = stowage.without((box) => leaving.has(box), stacks);
  return stacks.flatMap((stack) =>
    byStack[stack].flatMap(({ box, slot }) => (stowage.find(box.key)!.slot === slot ? [] : [{ box, to: slot.code }])),
  );
}

export function moveAshore(plan: Plan, call: number, keys: readonly string[]): Move {
  const stowage = departureAt(plan, call);
  const boxes = keys.filter((key) => stowage.positionOf(key)).map((key) => plan.boxes[key]);
  return checkedMove(plan, call, [...boxes.map((box) => ({ box, to: null })), ...settling(stowage, new Set(boxes))]);
}

/** Puts a box in the cell of `target`. What stands there takes the box's old place, on board or ashore. */
export function moveTo(plan: Plan, call: number, key: string, target: Slot): Move {
  const stowage = departureAt(plan, call);
  const { layout } = stowage;
  const box = plan.boxes[key];
  const from = stowage.find(key)?.slot;
  if (!stowage.positionOf(key) && box.load !== call)
    return { refused: `${nameOf(box)} is not on board when the ship leaves ${plan.calls[call].port}` };
  const slot = layout.slotAt(
    target.stack,
    target.level,
    isLong(box) ? 'both' : target.end === 'both' ? 'fore' : target.end,
  );
  if (slot === from) return { changes: [] };
  const displaced = occupants(stowage.byStack[slot.stack], slot.level, slot.end);
  const placeFor = (other: (typeof displaced)[number]): string | null => {
    if (!from) return null;
    return layout.slotAt(
      from.stack,
      from.level,
      isLong(other.box) ? 'both' : from.end === 'both' ? other.slot.end : from.end,
    ).code;
  };
  const rest = displaced.length
    ? displaced.map((other) => ({ box: other.box, to: placeFor(other) }))
    : settling(stowage, new Set([box]));
  const move = checkedMove(plan, call, [{ box, to: slot.code }, ...rest]);
  const passing = !from && displaced.find((other) => other.box.load !== call);
  return passing
    ? {
        refused: `The slot is taken by ${nameOf(passing.box)}, which stays on board until ${plan.calls[passing.box.discharge].port}`,
      }
    : move;
}

/** Takes boxes to the same slots on the other side of the ship, and whatever stands there to theirs. */
export function mirror(plan: Plan, call: number, keys: readonly string[]): Move {
  const stowage = departureAt(plan, call);
  const opposite = (code: string): string => {
    const position = parseSlot(code)!;
    return slotCode({ ...position, row: position.row === 0 ? 0 : position.row + (position.row % 2 ? 1 : -1) });
  };
  const chosen = keys.flatMap((key) => stowage.find(key) ?? []);
  const displaced = chosen.flatMap(({ slot }) => {
    const there = stowage.layout.find(opposite(slot.code));
    return there ? occupants(stowage.byStack[there.stack], there.level, there.end) : [];
  });
  return checkedMove(
    plan,
    call,
    unique([...chosen, ...displaced]).map(({ box, slot }) => ({ box, to: opposite(slot.code) })),
  );
}
