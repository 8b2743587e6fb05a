import { massOf } from '../../model/box';
import { tradeName } from '../../model/boxType';
import { editable, removeBoxes } from '../../model/edits';
import { standInsAt } from '../../model/forecast';
import { groupBy, minBy, minOf, range, sum, unique } from '../../model/math';
import { loadsAt, withChanges } from '../../model/plan';
import { departureAt } from '../../model/timeline';
import type { Box, Plan } from '../../model/types';
import { counted } from '../../model/words';
import { heavyOverLight } from '../../rules/stack/heavyOverLight';
import { Clock } from '../run/clock';
import { MENDING } from '../tuning/changes';
import { benchAt, errorIds } from './laterCalls';
import { callsFrom, errorsOn, isPlanned } from './legs';
import { mend } from './mend';

/** How the real list of a call compares with its pre-stow, for one port and type. */
interface Tally {
  kind: string;
  forecast: number;
  listed: number;
  /** The real boxes that took a slot. */
  placed: number;
  /** Those for which a slot was kept that they cannot have. */
  refused: number;
}

type Pair = [standIn: Box, real: Box];

const kindOf = (box: Box): string => `${box.discharge} ${tradeName(box)}`;
const heavyFirst = (a: Box, b: Box): number => massOf(b) - massOf(a);

/** So many of the boxes, spread evenly over their order. */
const spread = (boxes: readonly Box[], count: number): Box[] =>
  range(count).map((index) => boxes[Math.floor(((index + 0.5) * boxes.length) / count)]);

/** The heaviest box takes the place of the heaviest stand-in, and of equal ones the lowest. Places left over are the top ones. */
function pairsOf(plan: Plan, call: number, standIns: readonly Box[], real: readonly Box[]): Pair[] {
  const stowage = departureAt(plan, call);
  const height = ({ key }: Box): number => stowage.find(key)?.z ?? Number.MAX_VALUE;
  const level = ({ key }: Box): number => stowage.find(key)?.slot.level ?? Number.MAX_VALUE;
  const count = Math.min(standIns.length, real.length);
  const taken = standIns.toSorted((a, b) => height(a) - height(b)).slice(0, count);
  const placed = taken.filter(({ key }) => stowage.find(key)).sort((a, b) => heavyFirst(a, b) || level(a) - level(b));
  const chosen = spread(real.toSorted(heavyFirst), placed.length);
  const rest = real.filter((box) => !chosen.includes(box));
  return [
    ...placed.map((standIn, index): Pair => [standIn, chosen[index]]),
    ...taken.filter(({ key }) => !stowage.find(key)).map((standIn, index): Pair => [standIn, rest[index]]),
  ];
}

/** Each real box takes over the slots of its stand-in, at every call. */
function substituted(before: Plan, pairs: readonly Pair[]): Plan {
  const plan = editable(before);
  for (const [standIn, real] of pairs)
    for (const { moves } of plan.calls) if (standIn.key in moves) moves[real.key] = moves[standIn.key];
  removeBoxes(
    plan,
    pairs.map(([standIn]) => standIn.key),
  );
  return plan;
}

/** A place that is still kept over a lighter real box is kept for a box no heavier than that. */
function lightened(plan: Plan, call: number): Plan {
  const bench = benchAt(plan, call);
  const standIns = new Set(standInsAt(plan, call));
  const lighter = bench.byStack.flatMap((contents, stack) =>
    bench.breachesIn(stack, [heavyOverLight]).length
      ? contents.flatMap(({ box, slot }) => {
          const below = contents.filter((other) => other.slot.level < slot.level && other.box.number);
          const weight = minOf(below, (other) => massOf(other.box));
          return standIns.has(box) && weight < massOf(box) ? [[box.key, { ...box, weight }] as const] : [];
        })
      : [],
  );
  return lighter.length ? { ...plan, boxes: { ...plan.boxes, ...Object.fromEntries(lighter) } } : plan;
}

/** Gives slots back to their stand-ins until no error is left that the pre-stow did not have. */
function withoutErrors(start: Plan, call: number, pairs: readonly Pair[], inherited: ReadonlySet<string>): Plan {
  const standInAt = new Map(pairs.map(([standIn, real]) => [start.calls[call].moves[real.key], standIn]));
  const real = new Set(pairs.map(([, { key }]) => key));
  const legs = callsFrom(start, call).filter((at) => isPlanned(start, at));
  return (function sound(plan: Plan): Plan {
    const { moves } = plan.calls[call];
    const excess = (box: Box): number => massOf(box) - massOf(standInAt.get(moves[box.key])!);
    const culprits = legs.flatMap((leg) => {
      const bench = benchAt(plan, leg);
      const errors = errorsOn(bench).filter(({ id, at }) => at && !inherited.has(id));
      return [...groupBy(errors, ({ at }) => at!.slot.stack)].flatMap(([stack, own]) => {
        const boxes = bench.byStack[stack].map(({ box }) => box).filter(({ key }) => real.has(key));
        const named = boxes.find((box) => own.some(({ at, excess: over }) => at!.box === box && over === undefined));
        return named ?? minBy(boxes, (box) => -Math.abs(excess(box))) ?? [];
      });
    });
    if (!culprits.length) return plan;
    const next = editable(plan);
    for (const { key } of unique(culprits)) {
      const standIn = standInAt.get(moves[key])!;
      next.boxes[standIn.key] = standIn;
      for (const each of next.calls.filter((other) => key in other.moves)) {
        each.moves[standIn.key] = each.moves[key];
        delete each.moves[key];
      }
    }
    return sound(lightened(next, call));
  })(start);
}

function fillCall(start: Plan, call: number, listed: readonly Box[]): { plan: Plan; tallies: Tally[] } {
  const [standIns, real] = [standInsAt(start, call), listed].map((boxes) => groupBy(boxes, kindOf));
  const byKind = [...real].map(([kind, boxes]) => pairsOf(start, call, standIns.get(kind) ?? [], boxes));
  const pairs = byKind.flat();
  // What was wrong with a stand-in's slot is no reason to refuse it to the real box.
  const realKey = new Map(pairs.map(([standIn, { key }]) => [standIn.key, key]));
  const known = [...errorIds(start, call)];
  const inherited = new Set([...known, ...known.map((id) => id.replace(/\S+$/, (key) => realKey.get(key) ?? key))]);
  let plan = lightened(substituted(start, pairs), call);
  const clock = new Clock(Date.now() + MENDING.longestMs);
  for (const own of byKind.filter(({ length }) => length > 1))
    plan = mend(plan, { call, clock, inherited, gentle: true, among: new Set(own.map(([, { key }]) => key)) });
  // Exchanges have changed which box stands for which.
  const realAt = new Map(pairs.map(([, box]) => [plan.calls[call].moves[box.key], box]));
  const { moves } = start.calls[call];
  const placed = pairs.flatMap(([standIn]): Pair[] =>
    standIn.key in moves ? [[standIn, realAt.get(moves[standIn.key])!]] : [],
  );
  plan = withoutErrors(plan, call, placed, inherited);
  const tallies = unique([...standIns.keys(), ...real.keys()]).map((kind): Tally => {
    const [forecast = [], boxes = []] = [standIns.get(kind), real.get(kind)];
    const [one] = [...forecast, ...boxes];
    return {
      kind: `${start.calls[one.discharge].port} ${tradeName(one)}`,
      forecast: forecast.length,
      listed: boxes.length,
      placed: boxes.filter(({ key }) => key in plan.calls[call].moves).length,
      refused: placed.filter(([, box]) => kindOf(box) === kind && !(box.key in plan.calls[call].moves)).length,
    };
  });
  return { plan, tallies };
}

function notesOn(port: string, tallies: readonly Tally[], replaces: boolean): string[] {
  const listing = (title: string, count: (tally: Tally) => number): string[] => {
    const kinds = tallies.filter((tally) => count(tally) > 0).map((tally) => `${count(tally)} × ${tally.kind}`);
    return kinds.length ? [`${title}: ${kinds.join(', ')}.`] : [];
  };
  return [
    `${counted(
      sum(tallies, ({ placed }) => placed),
      'box',
    )} took pre-stowed places at ${port}.`,
    ...listing('Surplus, on the load list', ({ listed, forecast }) => listed - forecast),
    ...listing(
      `Shortfall, ${replaces ? 'now free' : 'still kept as forecast'}`,
      ({ listed, forecast }) => forecast - listed,
    ),
    ...listing('On the load list, as the place kept would break a rule', ({ refused }) => refused),
  ];
}

/** A list that replaces a call's loads has removed its stand-ins, whose places are still needed. */
function withStandInsBack(before: Plan, merged: Plan, call: number): Plan {
  // A list only adds calls, so each old one is the next of its name.
  let at = -1;
  const callNow = before.calls.map(
    ({ port }) => (at = merged.calls.findIndex((other, index) => index > at && other.port === port)),
  );
  const gone = callNow.includes(call)
    ? standInsAt(before, callNow.indexOf(call)).filter(({ key }) => !(key in merged.boxes))
    : [];
  if (!gone.length) return merged;
  const plan = editable(merged);
  for (const box of gone) {
    plan.boxes[box.key] = { ...box, load: call, discharge: callNow[box.discharge] };
    for (const [old, { moves }] of before.calls.entries())
      if (box.key in moves) plan.calls[callNow[old]].moves[box.key] = moves[box.key];
  }
  return plan;
}

/** A real box that comes with a slot needs no stand-in there. */
function withoutCovered(start: Plan, call: number, added: readonly Box[]): Plan {
  const { moves } = start.calls[call];
  const given = new Set(added.flatMap(({ key }) => moves[key] ?? []));
  const covered = standInsAt(start, call).filter(({ key }) => given.has(moves[key]));
  if (!covered.length) return start;
  const plan = editable(start);
  removeBoxes(
    plan,
    covered.map(({ key }) => key),
  );
  return plan;
}

/** The boxes that a list has added to `before` take the places of its stand-ins, by port, type and weight. */
export function takePlaces(before: Plan, merged: Plan): { plan: Plan; notes: string[] } {
  let plan = merged;
  const notes: string[] = [];
  for (const [call, { port, moves }] of merged.calls.entries()) {
    const added = loadsAt(merged, call).filter(({ key, number }) => number && !(key in before.boxes));
    const listed = added.filter(({ key }) => !(key in moves));
    plan = withoutCovered(plan, call, added);
    const preStow = listed.length ? withStandInsBack(before, plan, call) : plan;
    if (!listed.length || !standInsAt(preStow, call).length) continue;
    const filled = fillCall(preStow, call, listed);
    const replaces = preStow !== plan;
    plan = replaces ? withoutStandIns(filled.plan, call) : filled.plan;
    notes.push(...notesOn(port, filled.tallies, replaces));
  }
  return { plan, notes };
}

/** Frees the places that no real box has taken. What stood on them comes down. */
export function withoutStandIns(before: Plan, call: number): Plan {
  const standIns = new Set(standInsAt(before, call));
  const stowage = departureAt(before, call);
  const lowered = stowage
    .without((box) => standIns.has(box))
    .all()
    .filter(({ box, slot }) => stowage.find(box.key)!.slot !== slot);
  const plan = editable(
    withChanges(
      before,
      call,
      lowered.map(({ box, slot }) => ({ box, to: slot.code })),
    ),
  );
  removeBoxes(
    plan,
    [...standIns].map(({ key }) => key),
  );
  return plan;
}
