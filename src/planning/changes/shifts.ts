import { isLong } from '../../model/box';
import { groupBy } from '../../model/math';
import type { End, Slot } from '../../model/slots';
import { covering, occupants, type Stowed } from '../../model/stackContents';
import type { Change } from '../../model/stowage';
import type { Box } from '../../model/types';
import { ERROR_RULES } from '../../rules/list';
import { OVERSTOW_RULES } from '../tools/candidates';
import type { Restack } from '../tools/workbench';
import { MENDING } from '../tuning/changes';
import { errorChange, restackTo, type Legs } from './legs';

// The small changes that could mend what is wrong with one box. Each is sound at its own call.

export type Shift = Change[];
export type MayMove = (box: Box) => boolean;

/** A box counts as moved this far for each later call that it disturbs, so that quiet places are tried first. */
const METRES_PER_CLASH = 1000;

function distance({ bench: { layout } }: Legs, a: Slot | undefined, b: Slot): number {
  const { y } = layout.stackOf(b);
  if (!a) return Math.abs(y);
  return Math.abs(layout.bayOf[a.stack].x - layout.bayOf[b.stack].x) + 3 * Math.abs(layout.stackOf(a).y - y);
}

const isOnTop = ({ stowage }: Legs, stowed: Stowed): boolean =>
  !covering(stowage.byStack[stowed.slot.stack], (each) => each === stowed).length;

const ranked = <T>(items: readonly T[], rank: (item: T) => number): T[] =>
  items
    .map((item) => ({ item, rank: rank(item) }))
    .sort((a, b) => a.rank - b.rank)
    .map(({ item }) => item);

/** The best few of the shifts that add no error at this call. Of equal ones, the earlier. */
function screened({ bench, stowage }: Legs, shifts: readonly Shift[], most = MENDING.screened): Shift[] {
  const sound: { shift: Shift; price: number }[] = [];
  for (const shift of shifts.slice(0, most)) {
    const restack: Restack = restackTo(bench, stowage.with(shift));
    if (bench.firstBroken(restack, ERROR_RULES)) continue;
    const overstows = bench.breachesAdded(restack, OVERSTOW_RULES).length;
    sound.push({ shift, price: errorChange(bench, restack) + MENDING.restow * overstows });
  }
  return ranked(sound, ({ price }) => price)
    .slice(0, MENDING.tried)
    .map(({ shift }) => shift);
}

/** Onto another stack. The gap that it may leave is not judged here. */
function landings(legs: Legs, box: Box, from: Slot | undefined): Change[] {
  const { bench } = legs;
  const slots = bench.byStack.flatMap((_, stack) => (stack === from?.stack ? [] : bench.landings(box, stack)));
  const rank = (slot: Slot): number =>
    distance(legs, from, slot) +
    METRES_PER_CLASH *
      (legs.clashes(box, slot.stack) + bench.breachesAdded(bench.loading(box, slot), OVERSTOW_RULES).length);
  const found: Change[] = [];
  for (const slot of ranked(slots, rank)) {
    if (found.length === 2 * MENDING.tried) break;
    if (!bench.firstBroken(bench.loading(box, slot), ERROR_RULES)) found.push({ box, to: slot.code });
  }
  return found;
}

/** The boxes over one that leaves come down. */
function settling({ stowage }: Legs, { box, slot }: Stowed): Change[] {
  return stowage
    .without((other) => other === box, [slot.stack])
    .byStack[slot.stack].filter((stowed) => stowage.find(stowed.box.key)!.slot !== stowed.slot)
    .map((stowed) => ({ box: stowed.box, to: stowed.slot.code }));
}

export const shiftsAboard = (legs: Legs, box: Box): Shift[] => landings(legs, box, undefined).map((change) => [change]);

/** For a box in the air: the top box of its own stack, or of another, goes under it. */
function underpinnings(legs: Legs, { slot }: Stowed, mayMove: MayMove): Shift[] {
  const { byStack, layout } = legs.stowage;
  if (!slot.level) return [];
  const ends: End[] = slot.end === 'both' ? ['both', 'fore', 'aft'] : [slot.end];
  const end = ends.find((each) => !occupants(byStack[slot.stack], slot.level - 1, each).length);
  if (!end) return [];
  const gap = layout.slotAt(slot.stack, slot.level - 1, end);
  const tops = byStack
    .flat()
    .filter((other) => isLong(other.box) === (end === 'both') && mayMove(other.box) && isOnTop(legs, other));
  const rank = (other: Stowed): number =>
    distance(legs, gap, other.slot) + METRES_PER_CLASH * legs.clashes(other.box, other.slot.stack);
  const byPort = groupBy(ranked(tops, rank), ({ box }) => box.discharge);
  return [...byPort.values()].flatMap((own) =>
    screened(
      legs,
      own.map(({ box }) => [{ box, to: gap.code }]),
    ),
  );
}

/** A move, an exchange, or a move whose gap is filled from the top of another stack. */
export function* shiftsOf(legs: Legs, stowed: Stowed, mayMove: MayMove, exchangesOnly: boolean): Generator<Shift> {
  const { box, slot } = stowed;
  const { byStack } = legs.stowage;
  if (!exchangesOnly) yield* underpinnings(legs, stowed, mayMove);
  const away = exchangesOnly ? [] : landings(legs, box, slot);
  const lowered = settling(legs, stowed);
  if (lowered.every((change) => mayMove(change.box)))
    yield* screened(
      legs,
      away.map((change) => [change, ...lowered]),
    );

  const others = ranked(
    byStack.flat().filter((other) => other.box !== box && isLong(other.box) === isLong(box) && mayMove(other.box)),
    (other) => distance(legs, slot, other.slot),
  );
  const byPort = groupBy(others, (other) => other.box.discharge);
  for (const port of ranked([...byPort.keys()], (each) => Math.abs(each - box.discharge))) {
    const partners = byPort.get(port)!;
    const intoGap = (other: Stowed): Change => ({ box: other.box, to: slot.code });
    const isOwnPort = port === box.discharge;
    if (isOwnPort || !exchangesOnly)
      yield* screened(
        legs,
        partners.map((other) => [{ box, to: other.slot.code }, intoGap(other)]),
        MENDING.screened / (isOwnPort ? 1 : 10),
      );
    const fillers = ranked(
      partners.filter((other) => other.slot.stack !== slot.stack && isOnTop(legs, other)),
      (other) => legs.clashes(other.box, other.slot.stack),
    );
    for (const change of away.slice(0, 2))
      yield* screened(
        legs,
        fillers.map((other) => [change, intoGap(other)]),
        MENDING.screened / 6,
      );
  }
}
