import { groupBy, minBy, range, sum, unique } from '../../model/math';
import { newCall } from '../../model/plan';
import { layoutOf } from '../../model/slots';
import type { Plan, Ship } from '../../model/types';
import { FileError } from '../fileError';
import type { Entry } from '../source';

/** Where a box goes that the file gives no destination: a last call of this name. */
export const UNKNOWN_PORT = 'UNKNOWN';

export const podOf = (entry: Entry): string => entry.pod ?? UNKNOWN_PORT;

export const MAX_CALLS = 200;

/** The first call at a port after another call. If the rotation has none, it gets one at its end. */
export function dischargeCall(plan: Plan, after: number, port: string): number {
  const call = plan.calls.findIndex((other, index) => index > after && other.port === port);
  if (call < 0 && plan.calls.length >= MAX_CALLS)
    throw new FileError(`the cargo names more than ${MAX_CALLS} ports; is the right column the discharge port?`);
  return call >= 0 ? call : plan.calls.push(newCall(port)) - 1;
}

/** Load ports in an order in which cargo flows forward. On a round trip, or where the cargo leaves it open, the list's own order decides. */
export function loadPortOrder(entries: readonly Entry[]): string[] {
  const waiting = unique(entries.flatMap(({ pol }) => pol ?? []));
  const senders = new Map(
    [...groupBy(entries, podOf)].map(([pod, boxes]) => [pod, new Set(boxes.map(({ pol }) => pol))]),
  );
  const order: string[] = [];
  while (waiting.length) {
    const ready = waiting.findIndex(
      (port) => !waiting.some((other) => other !== port && senders.get(port)?.has(other)),
    );
    order.push(...waiting.splice(Math.max(0, ready), 1));
  }
  return order;
}

/** `above[a][b]`: the boxes for port a that stand over cargo for port b, and so would be restowed if b came first. */
function overstowCounts(entries: readonly Entry[], ship: Ship, ports: readonly string[]): number[][] {
  const layout = layoutOf(ship);
  const index = new Map(ports.map((port, at) => [port, at]));
  const placed = entries.flatMap((entry) => {
    const slot = layout.find(entry.position ?? '');
    return slot && index.has(podOf(entry)) ? [{ slot, port: index.get(podOf(entry))! }] : [];
  });
  const byStack = groupBy(placed, ({ slot }) => slot.stack);
  const underCover = new Map(
    layout.hatches.map((hatch) => [
      hatch,
      unique(hatch.hold.flatMap((stack) => byStack.get(stack) ?? []).map(({ port }) => port)),
    ]),
  );
  const above = ports.map(() => ports.map(() => 0));
  for (const [stack, boxes] of byStack) {
    const below = new Set(ship.stacks[stack].deck ? underCover.get(layout.hatchOf[stack]!) : []);
    for (const [, level] of [...groupBy(boxes, ({ slot }) => slot.level)].sort(([a], [b]) => a - b)) {
      for (const { port } of level) for (const other of below) above[port][other]++;
      for (const { port } of level) below.add(port);
    }
  }
  return above;
}

/** Time after time, the port with the least cargo over it. That finds an order without overstow wherever there is one. */
function leastBuriedFirst(above: readonly number[][]): number[] {
  const waiting = range(above.length);
  return range(above.length).map(() => {
    const others = (port: number): number[] => waiting.filter((other) => other !== port);
    const buried = (port: number): number => sum(others(port), (other) => above[other][port]);
    const burying = (port: number): number => sum(others(port), (other) => above[port][other]);
    const next = minBy(waiting, (port) => buried(port) + 1 / (2 + burying(port)))!;
    waiting.splice(waiting.indexOf(next), 1);
    return next;
  });
}

/** Less than a restow: it only keeps a country's ports together where the stowage leaves their order open. */
const BORDER_COST = 0.3;

/** The discharge ports in the order that the stowage was made for: one with little overstow, and none if that can be. */
export function dischargeOrder(entries: readonly Entry[], ship: Ship): string[] {
  const ports = unique(entries.map(podOf))
    .filter((port) => port !== UNKNOWN_PORT)
    .sort();
  if (ports.length > MAX_CALLS) return ports;
  const above = overstowCounts(entries, ship, ports);
  const order = leastBuriedFirst(above);
  const border = (a: number, b: number): number => Number(ports[a]?.slice(0, 2) !== ports[b]?.slice(0, 2));
  for (let pass = 0; pass < 6; pass++) {
    for (const port of range(ports.length)) {
      const was = order.indexOf(port);
      order.splice(was, 1);
      const restows = (place: number): number =>
        sum(order.keys(), (at) => (at < place ? above[port][order[at]] : above[order[at]][port]));
      const bordersAdded = (place: number): number =>
        border(order[place - 1], port) + border(port, order[place]) - border(order[place - 1], order[place]);
      const cost = (place: number): number => restows(place) + BORDER_COST * bordersAdded(place);
      order.splice(minBy([was, ...range(order.length + 1)], cost)!, 0, port);
    }
  }
  return order.map((port) => ports[port]);
}
