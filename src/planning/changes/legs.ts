import { range, sum } from '../../model/math';
import { sameContents } from '../../model/stackContents';
import type { Stowage } from '../../model/stowage';
import { departureAt } from '../../model/timeline';
import type { Box, Plan } from '../../model/types';
import { withAcceptance } from '../../rules/acceptance';
import { toFault, type Breach } from '../../rules/faults';
import { ERROR_RULES } from '../../rules/list';
import { restowsAt } from '../../rules/restows';
import { passageBench, type Restack, type Workbench } from '../tools/workbench';
import { MENDING } from '../tuning/changes';

export const callsFrom = (plan: Plan, call: number): number[] => range(plan.calls.length).slice(call);
export const isPlanned = (plan: Plan, call: number): boolean => Object.keys(plan.calls[call].moves).length > 0;
export const restowsFrom = (plan: Plan, call: number): number =>
  sum(callsFrom(plan, call), (at) => restowsAt(plan, at).length);

export const errorsOn = (bench: Workbench, stacks: Iterable<number> = bench.byStack.keys()): Breach[] =>
  [...stacks].flatMap((stack) => bench.breachesIn(stack, ERROR_RULES));

export const isAccepted = (plan: Plan, error: Breach): boolean =>
  plan.accepted !== undefined && withAcceptance(plan, toFault(error)).accepted !== undefined;

export const restackTo = (bench: Workbench, { byStack }: Stowage): Restack =>
  new Map([...byStack.entries()].filter(([stack, contents]) => !sameContents(contents, bench.byStack[stack])));

const priceOf = (errors: readonly Breach[]): number =>
  sum(errors, ({ excess = 0 }) => MENDING.error + Math.min(excess, MENDING.error / 2));

/** How much more the errors of the changed stacks would weigh. */
export const errorChange = (bench: Workbench, restack: Restack): number =>
  priceOf(bench.supposing(restack, () => errorsOn(bench, restack.keys()))) - priceOf(errorsOn(bench, restack.keys()));

export function breaksNewLimit(bench: Workbench, restack: Restack): boolean {
  const after = bench.shipBreaches(restack);
  const known = new Set(after.length ? bench.shipBreaches().map(({ id }) => id) : []);
  return after.some(({ id }) => !known.has(id));
}

/** A departure and every planned one after it, to try changes against. */
export class Legs {
  readonly stowage: Stowage;
  readonly benches: Map<number, Workbench>;
  readonly bench: Workbench;
  private readonly restows: number[];

  constructor(
    readonly plan: Plan,
    readonly call: number,
  ) {
    const planned = callsFrom(plan, call).filter((at) => at === call || isPlanned(plan, at));
    this.stowage = departureAt(plan, call);
    this.benches = new Map(planned.map((at) => [at, passageBench(plan, at, departureAt(plan, at))]));
    this.bench = this.benches.get(call)!;
    this.restows = callsFrom(plan, call).map((at) => restowsAt(plan, at).length);
  }

  /** How many later calls would be disturbed if this box came to the top of a stack, or left it. */
  clashes(box: Box, stack: number): number {
    const { deck } = this.bench.ship.stacks[stack];
    const hatch = this.bench.layout.hatchOf[stack];
    return sum(this.benches, ([at, { byStack }]) => {
      if (at === this.call || at >= box.discharge) return 0;
      const has = (other: number, test: (box: Box) => boolean): boolean =>
        byStack[other].some((each) => test(each.box));
      const isLoaded = (other: number): boolean => has(other, ({ load }) => load === at);
      const underCover = deck
        ? hatch?.hold.some(isLoaded)
        : hatch?.deck.some((above) => has(above, ({ load, discharge }) => load === at && discharge > box.discharge));
      return 2 * Number(isLoaded(stack)) + Number(underCover === true);
    });
  }

  /** The restows up to a call. */
  restowsUntil(last: number): number {
    return sum(this.restows.slice(0, last - this.call + 1), (count) => count);
  }

  /**
   * What another plan costs more in errors and restows, up to the `last` call that it changes, and whether it upsets
   * the work of a later call. Undefined if it adds an error at this one.
   */
  judge(other: Plan, last: number): { price: number; upsets: boolean } | undefined {
    let price = -MENDING.restow * this.restowsUntil(last);
    let upset = 0;
    for (const [at, bench] of this.benches) {
      if (at > last) break;
      const restack = restackTo(bench, departureAt(other, at));
      if (!restack.size) continue;
      const harms = bench.firstBroken(restack, ERROR_RULES) !== undefined || breaksNewLimit(bench, restack);
      if (harms && at === this.call) return undefined;
      const change = errorChange(bench, restack);
      // A later call's new errors go when its loads are moved, at about one box each.
      if (harms) upset = Math.max(upset, MENDING.upset + change / MENDING.error);
      price += harms ? Math.min(change, 0) : change;
    }
    for (let at = this.call; at <= last; at++) price += MENDING.restow * restowsAt(other, at).length;
    return { price: price + upset, upsets: upset > 0 };
  }
}
