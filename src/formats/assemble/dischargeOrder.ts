import { groupBy, minBy, range, sum, unique } from '../../model/math';
import { layoutOf } from '../../model/slots';
import type { Ship } from '../../model/types';
import type { Ports } from '../ports';
import { MAX_CALLS, type Entry } from '../source';
import { podOf, UNKNOWN_PORT } from './rotation';
import { seaMiles } from './seaLanes';

// The order of calls that a stowage was made for: a short way by sea, with little overstow.

/** All in nautical miles. */
const COST = {
  /** Times the root of the boxes for one port that bury another's: a few tell nearly as much as many. */
  overstow: 200,
  /** The earlier of two ports is mostly stowed higher. For one all on deck after one all below, near or far. */
  deckLate: 500,
  deckLateFar: 100,
  /** For each mile that the average box is carried. */
  carried: 0.15,
  /** It only keeps a country's ports together where nothing else tells. */
  border: 10,
};
/** A service is a loop, so the way back counts too; but she need not go back the way she came. */
const WAY_BACK = 0.75;
const NEAR_MILES = 600;
/** A box that is only beside the cargo, on a cover that is guessed, counts as this much of one that is over it. */
const ON_GUESSED_COVER = 0.03;
/** With more ports than this, the stowage alone decides. */
const MOST_SEARCHED = 30;
const LONGEST_RUN = 4;
const FEW_BOXES = 100;

/** `above[a][b]`: the boxes for port a that stand over cargo for port b, and so would be restowed if b came first. */
function overstowCounts(entries: readonly Entry[], ship: Ship, ports: readonly string[]): number[][] {
  const layout = layoutOf(ship);
  const index = new Map(ports.map((port, at) => [port, at]));
  const placed = entries.flatMap((entry) => {
    const slot = layout.find(entry.position ?? '');
    if (!slot || !index.has(podOf(entry))) return [];
    // Break-bulk lies on the flat whose slot it shares.
    return [{ slot, height: slot.level + (entry.cargo.breakBulk ? 0.5 : 0), port: index.get(podOf(entry))! }];
  });
  const byStack = groupBy(placed, ({ slot }) => slot.stack);
  const beside = ship.estimated.includes('hatches') ? ON_GUESSED_COVER : 1;
  const above = ports.map(() => ports.map(() => 0));
  for (const [stack, boxes] of byStack) {
    const { deck, row } = ship.stacks[stack];
    const below = new Map<number, number>();
    for (const hold of deck ? (layout.hatchOf[stack]?.hold ?? []) : [])
      for (const { port } of byStack.get(hold) ?? [])
        below.set(port, Math.max(below.get(port) ?? 0, ship.stacks[hold].row === row ? 1 : beside));
    for (const [, level] of [...groupBy(boxes, ({ height }) => height)].sort(([a], [b]) => a - b)) {
      for (const { port } of level) for (const [other, weight] of below) above[port][other] += weight;
      for (const { port } of level) below.set(port, 1);
    }
  }
  return above;
}

/** By port: its share of all boxes, and the share of its own that stand on deck. A few boxes say little of that. */
function sharesOf(entries: readonly Entry[], ship: Ship, ports: readonly string[]): { cargo: number; deck: number }[] {
  const layout = layoutOf(ship);
  const onDeck = (some: readonly Entry[]): number =>
    some.flatMap(({ position = '' }) => layout.find(position) ?? []).filter((slot) => layout.stackOf(slot).deck).length;
  const [byPort, usual] = [groupBy(entries, podOf), onDeck(entries) / entries.length];
  return ports.map((port) => {
    const own = byPort.get(port)!;
    return { cargo: own.length / entries.length, deck: (onDeck(own) + FEW_BOXES * usual) / (own.length + FEW_BOXES) };
  });
}

/** Time after time, the port with the least cargo over it. That finds an order without overstow wherever there is one. */
function leastBuriedFirst(above: readonly number[][]): number[] {
  const waiting = range(above.length);
  return range(above.length).map(() => {
    const others = (port: number): number[] => waiting.filter((other) => other !== port);
    const buried = (port: number): number => sum(others(port), (other) => above[other][port]);
    const burying = (port: number): number => sum(others(port), (other) => above[port][other]);
    const next = minBy(waiting, (port) => buried(port) + 0.01 / (2 + burying(port)))!;
    waiting.splice(waiting.indexOf(next), 1);
    return next;
  });
}

/** The order with one run of calls turned round, or with a short run put elsewhere. */
function* neighboursOf(order: readonly number[]): Generator<number[]> {
  for (let from = 0; from < order.length; from++)
    for (let length = 1; from + length <= order.length; length++) {
      const [run, rest] = [order.slice(from, from + length), order.toSpliced(from, length)];
      yield rest.toSpliced(from, 0, ...run.toReversed());
      if (length <= LONGEST_RUN) for (let to = 0; to <= rest.length; to++) yield rest.toSpliced(to, 0, ...run);
    }
}

function improved(start: number[], costOf: (order: readonly number[]) => number): number[] {
  for (let order = start; ;) {
    const next = minBy(neighboursOf(order), costOf) ?? order;
    if (costOf(next) > costOf(order) - 1e-6) return order;
    order = next;
  }
}

const countryOf = (port: string): string => port.slice(0, 2);

/** Miles between any two; none for a port of unknown position. Such a port is taken to lie by another of its country. */
function distances(names: readonly string[], ports: Ports | undefined): (number[] | undefined)[] {
  const known = names.map((name) => ports?.byCode(name)?.position);
  const places = names.map(
    (name, at) =>
      known[at] ??
      (name.length === 5
        ? known.find((place, other) => place && countryOf(names[other]) === countryOf(name))
        : undefined),
  );
  return places.map((from) => from && places.map((to) => (to ? seaMiles(from, to) : 0)));
}

export interface Departure {
  port: string;
  /** Where the file says that she goes next. */
  nextPort?: string;
}

/** The calls after a departure. Cargo for the port that she leaves makes that a later call too. */
export function dischargeOrder(entries: readonly Entry[], ship: Ship, departure: Departure, ports?: Ports): string[] {
  const first = departure.nextPort && departure.nextPort !== departure.port ? [departure.nextPort] : [];
  const names = unique(entries.map(podOf))
    .filter((port) => port !== UNKNOWN_PORT && port !== first[0])
    .sort();
  if (names.length > MAX_CALLS) return [...first, ...names];
  const above = overstowCounts(entries, ship, names);
  const byStowage = leastBuriedFirst(above);
  if (names.length > MOST_SEARCHED) return [...first, ...byStowage.map((port) => names[port])];

  const all = [...names, departure.port, ...first];
  const start = range(1 + first.length).map((at) => names.length + at);
  const miles = distances(all, ports);
  const shares = sharesOf(entries, ship, names);
  const ifLater = above.map((row, port) =>
    row.map(
      (boxes, other) =>
        COST.overstow * Math.min(boxes, Math.sqrt(boxes)) +
        ((miles[port]?.[other] ?? 0) < NEAR_MILES ? COST.deckLate : COST.deckLateFar) *
          Math.max(0, shares[port].deck - shares[other].deck),
    ),
  );
  const countries = all.map(countryOf);
  const again = names.indexOf(departure.port);
  const costOf = (order: readonly number[]): number => {
    // She calls somewhere before she comes back; where nothing shows when, it is last.
    let cost = again < 0 ? 0 : order[0] === again && !first.length ? 1e9 : -2 * COST.border * order.indexOf(again);
    order.forEach((port, at) => {
      for (let earlier = 0; earlier < at; earlier++) cost += ifLater[port][order[earlier]];
      if (at && countries[port] !== countries[order[at - 1]]) cost += COST.border;
    });
    const way = [...start, ...order].filter((port) => miles[port]);
    let sailed = 0;
    for (let leg = 1; leg < way.length; leg++) {
      sailed += miles[way[leg - 1]]![way[leg]];
      cost += COST.carried * sailed * (shares[way[leg]]?.cargo ?? 0);
    }
    return cost + sailed + (way.length ? WAY_BACK * miles[way.at(-1)!]![way[0]] : 0);
  };
  const nearestFirst = byStowage.toSorted(
    (a, b) => (miles[start.at(-1)!]?.[a] ?? 0) - (miles[start.at(-1)!]?.[b] ?? 0),
  );
  const best = minBy(
    [byStowage, nearestFirst].map((order) => improved(order, costOf)),
    costOf,
  )!;
  return [...first, ...best.map((port) => names[port])];
}
