import { mean } from 'es-toolkit';
import { groupBy, minBy, range, sum, unique } from '../../model/math';
import { rowOrder } from '../../model/slots';
import type { StackContents } from '../../model/stackContents';
import type { Stowage } from '../../model/stowage';
import type { Box, Ship } from '../../model/types';
import { typicalCover } from './geometry';

// Where a ship's hatch covers part, judged from a stow. A planner stows by covers: the cargo changes where they part,
// and little stands on a cover that must open before it leaves.

/** What speaks for a set of covers or against it. The unit is one deck stack that they would have restowed. */
const WEIGHT = {
  /** For a joint at which all cargo changes, on deck or in the hold, in a bay that is otherwise uniform. */
  change: 3,
  /** The share of that which also counts for the same joint on her other side. */
  mirror: 0.5,
  /** Against each joint, for each bay; and as a share of the restows that are left with typical covers. */
  joint: 0.25,
  untidiness: 0.15,
  /** For a joint where a typical ship has one, for each bay. */
  typical: 0.35,
  /** For a bay's keeping to the joints of the rest of the ship, and against its having others. */
  likeTheRest: 3,
};
/** Rows under one cover. Where her hull narrows, the outermost may have fewer. */
const ROWS = { least: 3, most: 10 };

/** One row of one bay. */
interface Column {
  deck: StackContents;
  hold: StackContents;
  hasHold: boolean;
  /** The calls at which its hold is worked. */
  opens: Set<number>;
}

/** A bay's columns by their place across the whole ship, from port. */
type Section = (Column | undefined)[];

/** Deck stacks that must be lifted, beyond what the hold right under each makes certain. */
function restowsOn(cover: Section): number {
  const opens = new Set<number>();
  for (const column of cover) for (const call of column?.opens ?? []) opens.add(call);
  return sum(cover, (column) => {
    if (!column) return 0;
    let lifts = 0;
    for (const call of opens)
      if (!column.opens.has(call))
        for (const { box } of column.deck) lifts += Number((box.load ?? -1) < call && call < box.discharge);
    return Math.sqrt(lifts) / 2;
  });
}

/** From 0 for stacks with the same cargo to 1 for those that have nothing in common. */
function unlikeness(a: StackContents, b: StackContents): number {
  if (!a.length || !b.length) return a.length || b.length ? 0.5 : 0;
  const apart = (kindOf: (box: Box) => unknown): number => {
    const [left, right] = [a, b].map((stack) => groupBy(stack, ({ box }) => kindOf(box)));
    return (
      1 - sum(left, ([kind, { length }]) => Math.min(length / a.length, (right.get(kind)?.length ?? 0) / b.length))
    );
  };
  return (2 * apart((box) => box.discharge) + apart((box) => `${box.discharge} ${box.origin}`)) / 3;
}

/** For the joint on the port side of each column: how much more the cargo changes there than elsewhere in the bay. */
function changesIn(section: Section): number[] {
  const levels = (['deck', 'hold'] as const).map((level) => {
    const changes = section.map((column, place) => {
      const before = section[place - 1];
      const both = column && before && (level === 'deck' || (column.hasHold && before.hasHold));
      return both ? unlikeness(before[level], column[level]) : undefined;
    });
    const known = changes.filter((change) => change !== undefined);
    const usual = mean(known);
    return changes.map((change) => (change === undefined ? 0 : change - usual));
  });
  const own = (place: number): number => (levels[0][place] ?? 0) + (levels[1][place] ?? 0);
  return section.map((_, place) => {
    const mirror = section.length - place;
    // Cargo is often the same on both sides, so no change on the centre line says nothing.
    return WEIGHT.change * (mirror === place ? Math.max(0, own(place)) : own(place) + WEIGHT.mirror * own(mirror));
  });
}

/** The joints of one to four covers, the same or nearly so to port and starboard. */
function likelyPatterns(width: number): number[][] {
  const middles = unique([Math.floor(width / 2), Math.ceil(width / 2)]);
  const pairs = range(middles[0]).flatMap((port) => [0, -1, 1].map((off) => [port, width - port + off]));
  return [
    [],
    ...middles.map((middle) => [middle]),
    ...pairs,
    ...pairs.flatMap(([port, starboard]) => middles.map((middle) => [port, middle, starboard])),
  ];
}

/** The places at which a new cover starts, for the least cost of all covers and joints. */
function bestJoints(
  width: number,
  cover: (from: number, to: number) => number,
  joint: (at: number) => number,
): number[] {
  const best = [{ cost: 0, joints: [] as number[] }];
  for (let to = 1; to <= width; to++) {
    const options = range(to).map((from) => ({
      cost: best[from].cost + cover(from, to) + (from ? joint(from) : 0),
      joints: from ? [...best[from].joints, from] : [],
    }));
    best.push(minBy(options, ({ cost }) => cost) ?? { cost: Infinity, joints: [] });
  }
  return best[width].joints;
}

/** The cost of one cover over each run of a bay's columns, worked out once. */
function coverCosts(section: Section): (from: number, to: number) => number {
  const known: number[] = [];
  return (from, to) => (known[from * (section.length + 1) + to] ??= restowsOn(section.slice(from, to)));
}

/** The ship with the covers that suit this stow best. Most bays of a ship part in the same places. */
export function withInferredCovers({ ship, layout, byStack }: Stowage): Ship {
  const orders = unique(ship.stacks.flatMap(({ row }) => [rowOrder(row), -rowOrder(row) + 0])).sort((a, b) => a - b);
  const bays = [...layout.stacksInBay].flatMap(([number, stacks]) => {
    const byOrder = groupBy(stacks, (stack) => rowOrder(ship.stacks[stack].row));
    const section = orders.map((order): Column | undefined => {
      const [deck, hold] = [true, false].map((level) =>
        byOrder.get(order)?.find((stack) => ship.stacks[stack].deck === level),
      );
      if (!byOrder.has(order)) return undefined;
      const under = byStack[hold!] ?? [];
      const opens = new Set(
        under.flatMap(({ box }) => (box.load === null ? [box.discharge] : [box.load, box.discharge])),
      );
      return { deck: byStack[deck!] ?? [], hold: under, hasHold: hold !== undefined, opens };
    });
    if (!section.some((column) => column?.hasHold)) return [];
    return [{ number, section, restows: coverCosts(section), changes: changesIn(section) }];
  });
  const width = orders.length;
  const isHold = orders.map((_, place) => bays.some(({ section }) => section[place]?.hasHold));
  const holdRows = (from: number, to: number): number => isHold.slice(from, to).filter(Boolean).length;
  const typical = orders.map((order) => typicalCover(order, holdRows(0, width)));
  const isTypical = (at: number): boolean => typical[at] !== typical[at - 1];
  const typicalRestows = sum(unique(typical), (cover) =>
    sum(bays, ({ restows }) => restows(typical.indexOf(cover), typical.lastIndexOf(cover) + 1)),
  );
  const perJoint = WEIGHT.joint * bays.length + WEIGHT.untidiness * typicalRestows;

  const jointCost = (at: number): number =>
    perJoint - sum(bays, ({ changes }) => changes[at] + Number(isTypical(at)) * WEIGHT.typical);
  const usual =
    minBy(likelyPatterns(width), (joints) => {
      const covers = [0, ...joints].map((from, at) => [from, joints[at] ?? width] as const);
      const rows = covers.map((cover) => holdRows(...cover));
      if (Math.max(...rows) > ROWS.most || (joints.length && Math.min(...rows) < ROWS.least)) return Infinity;
      const lopsided = joints.length > 1 && joints[0] + joints.at(-1)! !== width;
      return (
        sum(covers, (cover) => sum(bays, ({ restows }) => restows(...cover))) +
        sum(joints, jointCost) +
        Number(lopsided) * perJoint
      );
    }) ?? range(width).filter((at) => at && isTypical(at));
  const joints = new Map(
    bays.map(({ number, restows, changes }) => {
      const fits = (from: number, to: number): boolean =>
        holdRows(from, to) <= ROWS.most && (to - from >= ROWS.least || from === 0 || to === width);
      const own = bestJoints(
        width,
        (from, to) => (fits(from, to) ? restows(from, to) : Infinity),
        (at) => (usual.includes(at) ? -WEIGHT.likeTheRest : WEIGHT.likeTheRest) - changes[at] / 3,
      );
      return [number, own];
    }),
  );
  return {
    ...ship,
    stacks: ship.stacks.map((stack) => {
      const place = orders.indexOf(rowOrder(stack.row));
      const toPort = joints.get(stack.bay)?.filter((joint) => joint <= place);
      return toPort ? { ...stack, hatch: `${stack.bay}-${toPort.length + 1}` } : stack;
    }),
  };
}
