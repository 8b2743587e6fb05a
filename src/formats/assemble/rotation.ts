import { groupBy, unique } from '../../model/math';
import { newCall } from '../../model/plan';
import type { Plan } from '../../model/types';
import { FileError } from '../fileError';
import { MAX_CALLS, type Entry } from '../source';

/** Where a box goes that the file gives no destination: a last call of this name. */
export const UNKNOWN_PORT = 'UNKNOWN';

export const podOf = (entry: Entry): string => entry.pod ?? UNKNOWN_PORT;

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
