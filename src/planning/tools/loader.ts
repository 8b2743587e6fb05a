import { dgKind } from '../../rules/dg/goods';
import { DG_RULES } from '../../rules/dg/list';
import type { Lift } from '../repairs/lifts';
import type { Shifter, Terms } from '../repairs/shifter';
import { STAGED } from '../tuning/finish';
import { likenessOf, WEIGHING_RULES } from './likeness';

// Loading thousands of lifts, heaviest first, each into the first stack that takes it.

/** Stacks with room, kept in the order of a rank that changes only when a stack does. */
export class Ranking {
  readonly stacks: number[];
  private readonly ranks: number[] = [];

  constructor(
    private readonly shifter: Shifter,
    stacks: Iterable<number>,
    private readonly rankOf: (stack: number) => number,
  ) {
    this.stacks = [...stacks].filter((stack) => shifter.hasRoom(stack));
    for (const stack of this.stacks) this.ranks[stack] = rankOf(stack);
    this.stacks.sort((a, b) => this.ranks[a] - this.ranks[b]);
  }

  update(stack: number): void {
    const { stacks, ranks } = this;
    const at = stacks.indexOf(stack);
    if (at < 0) return;
    stacks.splice(at, 1);
    if (!this.shifter.hasRoom(stack)) return;
    const rank = (ranks[stack] = this.rankOf(stack));
    const next = stacks.findIndex((other) => ranks[other] > rank || (ranks[other] === rank && other > stack));
    stacks.splice(next < 0 ? stacks.length : next, 0, stack);
  }
}

/** By stack: the lifts that it held when it refused one of a kind, and the tonnes from which it is not asked again. */
interface Refusals {
  held: Lift[][];
  from: number[];
}

/** Does not ask a stack twice about lifts that are much alike. What that leaves ashore has its last try all the same. */
export class Loader {
  private readonly refusals = new Map<string, Map<Terms | undefined, Refusals>>();
  private readonly givenUp = new Map<string, number>();
  /** By kind of goods, the stacks that are too near to other goods. More cargo does not change that. */
  private readonly barred = new Map<string, Set<number>>();
  private readonly kinds = new Map<Lift, string>();

  constructor(private readonly shifter: Shifter) {}

  private kindOf(lift: Lift): string {
    if (!this.kinds.has(lift)) this.kinds.set(lift, `${lift.port} ${lift.boxes.map(likenessOf)}`);
    return this.kinds.get(lift)!;
  }

  private barredFor({ boxes }: Lift): Set<number> {
    const goods = boxes.map(dgKind).join();
    if (!this.barred.has(goods)) this.barred.set(goods, new Set());
    return this.barred.get(goods)!;
  }

  private refusalsOf(lift: Lift, terms: Terms | undefined): Refusals {
    const byTerms = this.refusals.get(this.kindOf(lift)) ?? new Map<Terms | undefined, Refusals>();
    this.refusals.set(this.kindOf(lift), byTerms);
    if (!byTerms.has(terms)) byTerms.set(terms, { held: [], from: [] });
    return byTerms.get(terms)!;
  }

  /** Returns the stack that has taken the lift. */
  load(lift: Lift, stacks: readonly number[], terms?: Terms): number | undefined {
    const { shifter } = this;
    const { held, from } = this.refusalsOf(lift, terms);
    const barred = this.barredFor(lift);
    for (const stack of stacks) {
      if ((held[stack] === shifter.lifts[stack] && lift.mass >= from[stack]) || barred.has(stack)) continue;
      const isOpen = shifter.isOpenTo(stack, lift.port, terms);
      if (isOpen && shifter.attempt([[stack, [...shifter.lifts[stack], lift]]], terms)) return stack;
      const rule = isOpen ? shifter.refusedBy : undefined;
      if (rule && DG_RULES.includes(rule)) barred.add(stack);
      const mayBeWeight = isOpen && (!rule || WEIGHING_RULES.includes(rule));
      held[stack] = shifter.lifts[stack];
      from[stack] = mayBeWeight ? STAGED.lighterShare * lift.mass : 0;
    }
    return undefined;
  }

  /** Runs a search for a place, unless one has just failed for a lift of this kind that was hardly heavier. */
  unlessHopeless(lift: Lift, search: () => boolean): boolean {
    if (lift.mass >= (this.givenUp.get(this.kindOf(lift)) ?? Infinity)) return false;
    const found = search();
    if (!found) this.givenUp.set(this.kindOf(lift), STAGED.lighterShare * lift.mass);
    return found;
  }
}
