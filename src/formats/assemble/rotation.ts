import { groupBy, minBy, range, sum, unique } from '../../model/math';
import { layoutOf } from '../../model/slots';
import type { Ship } from '../../model/types';
import type { Entry } from '../source';

/** Where a box goes that the file gives no destination: a last call of this name. */
export const UNKNOWN_PORT = 'UNKNOWN';

export const podOf = (entry: Entry): string => entry.pod ?? UNKNOWN_PORT;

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

/** The discharge ports in the order that the stowage was made for: the one with the least overstow. */
export function dischargeOrder(entries: readonly Entry[], ship: Ship): string[] {
  const ports = unique(entries.map(podOf)).filter((port) => port !== UNKNOWN_PORT);
  const above = overstowCounts(entries, ship, ports);
  const order = range(ports.length);
  for (let pass = 0; pass < 6; pass++) {
    for (const port of range(ports.length)) {
      const was = order.indexOf(port);
      order.splice(was, 1);
      const restows = (place: number): number =>
        sum(order.keys(), (at) => (at < place ? above[port][order[at]] : above[order[at]][port]));
      order.splice(minBy([was, ...range(order.length + 1)], restows)!, 0, port);
    }
  }
  return order.map((port) => ports[port]);
}
