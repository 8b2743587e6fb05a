import { groupBy, maxOf, minBy, minOf, unique } from '../../model/math';
import { withChanges } from '../../model/plan';
import type { Box, Plan } from '../../model/types';
import { overstowing } from '../../rules/stack/overstow';
import { hatchOverstow } from '../../rules/stack/hatchOverstow';
import type { Clock } from '../run/clock';
import type { Workbench } from '../tools/workbench';
import { MENDING } from '../tuning/changes';
import { errorsOn, isAccepted, Legs } from './legs';
import { shiftsAboard, shiftsOf, type MayMove, type Shift } from './shifts';

export interface MendOrder {
  call: number;
  clock: Clock;
  /** Boxes that want a slot. */
  ashore?: readonly Box[];
  /** Overstows are mended as well as errors, where that takes few moves. */
  overstows?: boolean;
  /** No later call's load may have to move. */
  gentle?: boolean;
  /** Only these boxes move, and only into each other's slots. */
  among?: ReadonlySet<string>;
  /** Errors that are not this change's doing, by their ids. */
  inherited?: ReadonlySet<string>;
}

/** One thing that is wrong, and the boxes whose moving could mend it, the likeliest first. */
interface Trouble {
  id: string;
  suspects: Box[];
}

function errorTroubles({ plan, benches }: Legs, inherited: MendOrder['inherited']): (Trouble & { at: number })[] {
  return [...benches].flatMap(([at, bench]) => {
    const errors = errorsOn(bench).filter((error) => error.at && !inherited?.has(error.id) && !isAccepted(plan, error));
    return [...groupBy(errors, (error) => error.at!.slot.stack)].map(([stack, own]) => ({
      id: own.map(({ id }) => id).join(),
      suspects: unique([...own.map((error) => error.at!), ...bench.byStack[stack].toReversed()].map(({ box }) => box)),
      at,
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
  return unique([...inStacks, ...atCovers]).map((box) => ({ id: box.key, suspects: [box] }));
}

interface Mended {
  plan: Plan;
  price: number;
  upsets: boolean;
}

/** The shift that gains most, if any gains. */
function best(legs: Legs, shifts: Iterable<Shift>, { clock, gentle }: MendOrder, gain = 0): Mended | undefined {
  let found: Mended | undefined;
  for (const shift of shifts) {
    if (clock.isOver()) break;
    const plan = withChanges(legs.plan, legs.call, shift);
    const last = maxOf(shift, ({ box }) => box.discharge);
    const judged = legs.judge(plan, last);
    if (!judged || (gentle && judged.upsets)) continue;
    const price = judged.price + shift.length - gain;
    if (price >= (found?.price ?? 0)) continue;
    found = { plan, price, upsets: judged.upsets };
    // The error is gone, or the box on board, at no cost in restows; or no restow is left.
    const isWhole =
      judged.price <= (gain ? 0 : -MENDING.error) || judged.price === -MENDING.restow * legs.restowsUntil(last);
    if (isWhole && !judged.upsets && shift.length <= 2) break;
  }
  return found;
}

/** Mends a call by the smallest changes, each tried against every later call that is planned. */
export function mend(start: Plan, order: MendOrder): Plan {
  const { call, clock, ashore = [], overstows, among, inherited } = order;
  const mayMove: MayMove = ({ key, load, locked }) =>
    !locked && (among ? among.has(key) : load === call || key in start.calls[call].moves);
  let legs = new Legs(start, call);
  const bestFor = ({ suspects }: Trouble): Mended | undefined => {
    const found: Mended[] = [];
    for (const box of suspects.filter(mayMove)) {
      const stowed = !clock.isOver() && legs.stowage.find(box.key);
      const mended = stowed && best(legs, shiftsOf(legs, stowed, mayMove, among !== undefined), order);
      if (mended && !mended.upsets) return mended;
      if (mended) found.push(mended);
    }
    return minBy(found, ({ price }) => price);
  };
  const tried = new Set<string>();
  const isNew = ({ id }: Trouble): boolean => !tried.has(id);
  while (!clock.isOver()) {
    const trouble =
      errorTroubles(legs, inherited).find(isNew) ??
      (overstows && [...legs.benches.values()].flatMap(overstowTroubles).find(isNew));
    if (!trouble) break;
    tried.add(trouble.id);
    const mended = bestFor(trouble);
    if (!mended) continue;
    legs = new Legs(mended.plan, call);
    // What it upsets is for the later call to mend.
    if (mended.upsets) for (const { id, at } of errorTroubles(legs, inherited)) if (at > call) tried.add(id);
  }
  for (const box of ashore.toSorted((a, b) => b.discharge - a.discharge)) {
    const mended = !clock.isOver() && best(legs, shiftsAboard(legs, box), order, MENDING.loaded);
    if (mended) legs = new Legs(mended.plan, call);
  }
  return legs.plan;
}
