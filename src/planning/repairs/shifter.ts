import { groupBy, minOf, sum } from '../../model/math';
import { cellTakes, type Hatch } from '../../model/slots';
import type { Stowage } from '../../model/stowage';
import type { Box } from '../../model/types';
import { openedHatches } from '../../rules/restows';
import { breachOf, type BoundName } from '../../stability/bounds';
import type { Condition } from '../../stability/condition';
import { EPSILON, type StackRule } from '../../rules/rule';
import { OVERSTOW_RULES } from '../tools/candidates';
import { Clock } from '../run/clock';
import type { Restack, Workbench } from '../tools/workbench';
import { layer, liftOf, type Lift } from './lifts';
import { StackBase } from './stackBase';

/** New lifts for some stacks, in any order. */
export type Shift = [stack: number, lifts: Lift[]][];

export interface Terms {
  /** Whether the shift may overstow, and whether it may open a cover under passing cargo. It may never break a rule. */
  restows?: boolean;
  opensCover?: boolean;
  /** Stack heaviest first even where the order of ports would do. */
  byWeight?: boolean;
  accept?: (after: Condition) => boolean;
}

/** What to allow, step by step, for a lift that must go somewhere. */
export const EASIER_TERMS: Terms[] = [{}, { restows: true }, { restows: true, opensCover: true }];

/** Moves whole cells about on a workbench, as the staged methods and the repairs do. */
export class Shifter {
  readonly lifts: Lift[][] = [];
  /** Limits of the ship that no shift may break, or break further. */
  guarded: BoundName[] = [];
  /** Degrees that no shift may take her past. */
  mostHeel: number | undefined;
  /** What it costs the block plan, if there is one, to put cargo for a port into a stack. */
  price: (stack: number, port: number) => number = () => 0;
  /** Once it has run out, no lift is loaded or shifted. */
  clock = new Clock();
  /** The rule that refused the last attempt, if it came as far as the rules. */
  refusedBy: StackRule | undefined;
  private readonly bases: StackBase[] = [];
  private readonly firstPorts: (number | undefined)[] = [];
  /** Covers that would have to be cleared of passing cargo to be opened. */
  private readonly sealed: Set<Hatch>;

  constructor(
    readonly bench: Workbench,
    arrival: Stowage,
    mayMove: (box: Box) => boolean,
    readonly mayUse: (stack: number) => boolean = () => true,
  ) {
    for (const stack of bench.byStack.keys()) this.release(stack, mayMove);
    const opened = openedHatches(arrival, bench.stowage);
    const isCovered = (hatch: Hatch): boolean =>
      hatch.deck.some((stack) => bench.byStack[stack].some(({ box }) => arrival.find(box.key)));
    this.sealed = new Set(bench.layout.hatches.filter((hatch) => !opened.has(hatch) && isCovered(hatch)));
  }

  /** Makes lifts of the stack's cells from the top down, as far as their boxes may move. */
  release(stack: number, mayMove: (box: Box) => boolean): void {
    const all = this.bench.byStack[stack];
    const base = (this.bases[stack] = new StackBase(this.bench, stack, mayMove));
    this.lifts[stack] = [...groupBy(all.slice(base.contents.length), ({ slot }) => slot.level).values()].map((cell) =>
      liftOf(cell.map(({ box }) => box)),
    );
    this.firstPorts[stack] = undefined;
  }

  isOutOfTime(): boolean {
    return this.clock.isOver();
  }

  levelsUsed(stack: number): number {
    return this.bases[stack].level + this.lifts[stack].length;
  }

  hasRoom(stack: number): boolean {
    return this.levelsUsed(stack) < this.bench.ship.stacks[stack].cells.length && this.mayUse(stack);
  }

  /** The boxes that would have to come off a cover for this stack to be reached. */
  liftsToOpen(stack: number): number {
    const { ship, layout, byStack } = this.bench;
    const hatch = layout.hatchOf[stack]!;
    return !ship.stacks[stack].deck && this.sealed.has(hatch) ? sum(hatch.deck, (above) => byStack[above].length) : 0;
  }

  /** The first port at which anything leaves the stack. */
  firstPort(stack: number): number {
    return (this.firstPorts[stack] ??= minOf(this.lifts[stack], ({ port }) => port, this.bases[stack].firstPort));
  }

  /** A quick look at whether cargo for a port would be in the way of a cover, or put other cargo in the way. */
  private fouls(stack: number, port: number): boolean {
    const { ship, layout, byStack } = this.bench;
    const hatch = layout.hatchOf[stack];
    if (!hatch) return false;
    const opens = minOf(hatch.hold, (below) => this.firstPort(below));
    if (ship.stacks[stack].deck) return port > opens;
    return (
      port < opens &&
      hatch.deck.some((above) => byStack[above].some(({ box }) => box.discharge > port && box.discharge <= opens))
    );
  }

  /** Whether a lift for this port is worth trying in the stack. */
  isOpenTo(stack: number, port: number, terms?: Terms): boolean {
    if (!this.hasRoom(stack) || (!terms?.opensCover && this.liftsToOpen(stack))) return false;
    return terms?.restows === true || (port <= this.bases[stack].firstPort && !this.fouls(stack, port));
  }

  private keepsGuarded(restack: Restack): boolean {
    if (this.mostHeel !== undefined && Math.abs(this.bench.conditionAfter(restack)?.heel ?? 0) > this.mostHeel)
      return false;
    const after = this.guarded.length ? this.bench.bounds(restack) : [];
    const broken = [...after.keys()].filter((at) => this.guarded.includes(after[at].name) && breachOf(after[at]));
    const before = broken.length ? this.bench.bounds() : [];
    return broken.every((at) => breachOf(after[at]) <= breachOf(before[at]) + EPSILON);
  }

  /** Makes the shift if it can be made on these terms. */
  attempt(shift: Shift, terms: Terms = {}): boolean {
    const { restows, accept } = terms;
    const { bench } = this;
    this.refusedBy = undefined;
    if (this.isOutOfTime()) return false;
    const orders: Lift[][] = [];
    for (const [stack, lifts] of shift) {
      if (this.liftsToOpen(stack) && !terms.opensCover) return false;
      const order = this.bases[stack].ordered(lifts, this.lifts[stack], terms);
      if (!order) return false;
      orders.push(order);
    }
    const restack = new Map(shift.map(([stack], index) => [stack, this.bases[stack].placements(orders[index])]));
    const rules = bench.rules.filter(
      (rule) => rule.severity === 'error' || (!restows && OVERSTOW_RULES.includes(rule)),
    );
    this.refusedBy = bench.firstBroken(restack, rules);
    if (this.refusedBy) return false;
    const after = accept && bench.conditionAfter(restack);
    if ((after && !accept(after)) || !this.keepsGuarded(restack)) return false;
    bench.apply(restack);
    shift.forEach(([stack], index) => {
      this.lifts[stack] = orders[index];
      this.firstPorts[stack] = undefined;
      if (!bench.ship.stacks[stack].deck) this.sealed.delete(bench.layout.hatchOf[stack]!);
    });
    return true;
  }

  /** Loads a lift into the first of these stacks that takes it, and returns that stack. */
  load(lift: Lift, stacks: Iterable<number>, terms?: Terms): number | undefined {
    for (const stack of stacks) {
      if (!this.isOpenTo(stack, lift.port, terms)) continue;
      if (this.attempt([[stack, [...this.lifts[stack], lift]]], terms)) return stack;
    }
    return undefined;
  }

  /** For a lift that only higher cells take: loads it with as many of `spare`, taken from that set, as it needs under it. */
  loadOnFooting(lift: Lift, spare: Set<Lift>, stacks: Iterable<number>): number | undefined {
    const bearers = [...spare]
      .filter(
        (other) =>
          other.port === lift.port &&
          other.mass >= lift.mass &&
          other.boxes[0].length === 40 &&
          !other.reefers &&
          layer(other) === 2,
      )
      .sort((a, b) => a.mass - b.mass);
    for (const stack of stacks) {
      const needed =
        this.bench.ship.stacks[stack].cells.findIndex((cell) => cellTakes(cell, lift.boxes[0], 'both')) -
        this.levelsUsed(stack);
      const footing = bearers.slice(0, Math.max(0, needed));
      if (
        needed <= 0 ||
        footing.length < needed ||
        !this.mayUse(stack) ||
        !this.attempt([[stack, [...this.lifts[stack], ...footing, lift]]])
      )
        continue;
      for (const used of footing) spare.delete(used);
      return stack;
    }
    return undefined;
  }

  move(lift: Lift, from: number, to: number, terms?: Terms): boolean {
    if (from === to || !this.isOpenTo(to, lift.port, terms)) return false;
    return this.attempt(
      [
        [to, [...this.lifts[to], lift]],
        [from, this.lifts[from].filter((other) => other !== lift)],
      ],
      terms,
    );
  }

  exchange(a: Held, b: Held, terms?: Terms): boolean {
    if (a.stack === b.stack || !this.lifts[a.stack].includes(a.lift) || !this.lifts[b.stack].includes(b.lift))
      return false;
    const swapped = (held: Held, other: Held): Shift[number] => [
      held.stack,
      this.lifts[held.stack].map((lift) => (lift === held.lift ? other.lift : lift)),
    ];
    return this.attempt([swapped(b, a), swapped(a, b)], terms);
  }

  held(stacks: Iterable<number> = this.lifts.keys(), wanted: (lift: Lift) => boolean = () => true): Held[] {
    const held: Held[] = [];
    for (const stack of stacks) for (const lift of this.lifts[stack]) if (wanted(lift)) held.push({ lift, stack });
    return held;
  }
}

/** A lift with the stack that it is in. */
export interface Held {
  lift: Lift;
  stack: number;
}
