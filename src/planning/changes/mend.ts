import { groupBy, maxOf, minOf, unique } from '../../model/math';
import { withChanges } from '../../model/plan';
import type { Box, Plan } from '../../model/types';
import { overstowing } from '../../rules/stack/overstow';
import { hatchOverstow } from '../../rules/stack/hatchOverstow';
import type { Clock } from '../run/clock';
import type { Workbench } from '../tools/workbench';
import { MENDING } from '../tuning/changes';
import { errorsOn, Legs } from './legs';
import { shiftsAboard, shiftsOf, type MayMove, type Shift } from './shifts';

export interface MendOrder {
  call: number;
  clock: Clock;
  /** Boxes that want a slot. */
  ashore?: readonly Box[];
  /** Overstows are mended as well as errors, where that takes few moves. */
  overstows?: boolean;
  /** Only these boxes move, and only into each other's slots. */
  among?: ReadonlySet<string>;
  /** Errors that are not this change's doing, by their ids. */
  inherited?: ReadonlySet<string>;
}

/** One thing that is wrong, and the boxes whose moving could mend it, the likeliest first. */
interface Trouble {
  id: string;
  suspects: Box[];
  /** It is an error at this very call, which must go even at a later call's cost. */
  pressing: boolean;
}

function errorTroubles({ benches, call }: Legs, inherited: MendOrder['inherited']): Trouble[] {
  return [...benches].flatMap(([at, bench]) => {
    const errors = errorsOn(bench).filter((error) => error.at && !inherited?.has(error.id));
    return [...groupBy(errors, (error) => error.at!.slot.stack)].map(([stack, own]) => ({
      id: own.map(({ id }) => id).join(),
      suspects: unique([...own.map((error) => error.at!), ...bench.byStack[stack].toReversed()].map(({ box }) => box)),
      pressing: at === call,
    }));
  });
}

/** Only where one box is to blame: it is alone over others, or alone under them. */
function overstowTroubles(bench: Workbench): Trouble[] {
  const alone = (boxes: Box[]): Box[] => (unique(boxes).length === 1 ? [boxes[0]] : []);
  const inStacks = bench.byStack
    .map(overstowing)
    .flatMap((found) => [...alone(found.map(({ buried }) => buried)), ...alone(found.map(({ at }) => at.box))]);
  const atCovers = bench.layout.hatches.flatMap(({ deck, hold }) => {
    const over = deck.flatMap((stack) => bench.breachesIn(stack, [hatchOverstow]).map(({ at }) => at!.box));
    const under = over.length ? hold.flatMap((stack) => bench.byStack[stack].map(({ box }) => box)) : [];
    const first = minOf(under, ({ discharge }) => discharge);
    return [...alone(under.filter(({ discharge }) => discharge === first)), ...alone(over)];
  });
  return unique([...inStacks, ...atCovers]).map((box) => ({ id: box.key, suspects: [box], pressing: false }));
}

/** The shift that gains most, if any gains. `guarded` is the last call at which it may add no error. */
function best(legs: Legs, shifts: Iterable<Shift>, guarded: number, clock: Clock, gain = 0): Plan | undefined {
  // The error is gone, or the box on board, at no cost in restows; or no restow is left.
  const isWhole = (change: number, restows: number): boolean =>
    change <= (gain ? 0 : -MENDING.error) || change === -MENDING.restow * restows;
  let found: { plan: Plan; price: number } | undefined;
  for (const shift of shifts) {
    if (clock.isOver()) break;
    const plan = withChanges(legs.plan, legs.call, shift);
    const last = maxOf(shift, ({ box }) => box.discharge);
    const change = legs.price(plan, last, guarded);
    const price = change + shift.length - gain;
    if (price < (found?.price ?? 0)) found = { plan, price };
    if (found?.plan === plan && shift.length <= 2 && isWhole(change, legs.restowsUntil(last))) break;
  }
  return found?.plan;
}

/** Mends a call by the smallest changes, each tried against every later call that is planned. */
export function mend(start: Plan, { call, clock, ashore = [], overstows, among, inherited }: MendOrder): Plan {
  const mayMove: MayMove = ({ key, load, locked }) =>
    !locked && (among ? among.has(key) : load === call || key in start.calls[call].moves);
  let legs = new Legs(start, call);
  const bestFor = ({ suspects }: Trouble, guarded: number): Plan | undefined => {
    for (const box of suspects.filter(mayMove)) {
      const stowed = !clock.isOver() && legs.stowage.find(box.key);
      const plan = stowed && best(legs, shiftsOf(legs, stowed, mayMove, among !== undefined), guarded, clock);
      if (plan) return plan;
    }
    return undefined;
  };
  const tried = new Set<string>();
  while (!clock.isOver()) {
    const isNew = ({ id }: Trouble): boolean => !tried.has(id);
    const trouble = errorTroubles(legs, inherited).find(isNew) ?? (overstows && [...legs.benches.values()].flatMap(overstowTroubles).find(isNew));
    if (!trouble) break;
    tried.add(trouble.id);
    const plan = bestFor(trouble, Infinity) ?? (trouble.pressing ? bestFor(trouble, call) : undefined);
    if (plan) legs = new Legs(plan, call);
  }
  for (const box of ashore.toSorted((a, b) => b.discharge - a.discharge)) {
    const shifts = clock.isOver() ? [] : shiftsAboard(legs, box);
    const plan = best(legs, shifts, Infinity, clock, MENDING.loaded) ?? best(legs, shifts, call, clock, MENDING.loaded);
    if (plan) legs = new Legs(plan, call);
  }
  return legs.plan;
}
