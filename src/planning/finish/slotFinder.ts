import { massOf } from '../../model/box';
import { groupBy, minOf, sum } from '../../model/math';
import type { Hatch, Slot } from '../../model/slots';
import type { StackContents } from '../../model/stackContents';
import { arrivalAt } from '../../model/timeline';
import type { Box } from '../../model/types';
import { ERROR_RULES } from '../../rules/list';
import type { StackRule } from '../../rules/rule';
import { lashing } from '../../rules/stack/lashing';
import { mayUse, type Job } from '../run/job';
import { coverLifts, obstacle } from '../tools/candidates';
import { likenessOf, WEIGHING_RULES } from '../tools/likeness';
import { firstPortIn } from '../tools/reach';
import type { Restack, Workbench } from '../tools/workbench';
import { failsLater, type LaterBreaches } from './laterLegs';

/** What a stack offers to boxes of one likeness. It holds for as long as the stack stays as it is. */
interface Offer {
  contents: StackContents;
  /** Each landing slot, with the rule that has refused boxes from some weight up. */
  slots: { slot: Slot; refusedFrom: number; rule?: StackRule }[];
}

/** Finds legal slots for one box after another, and remembers each refusal for the boxes that are like it. */
export class SlotFinder {
  private readonly offers = new Map<string, Offer[]>();
  private readonly stacks: number[];
  private readonly liftsToOpen: (stack: number) => number;
  private readonly opened = new Set<Hatch | undefined>();
  private readonly firstPorts = new WeakMap<StackContents, number>();

  constructor(
    private readonly bench: Workbench,
    job: Job,
    private readonly later: LaterBreaches,
  ) {
    this.stacks = [...bench.byStack.keys()].filter((stack) => mayUse(job, stack));
    this.liftsToOpen = coverLifts(bench, arrivalAt(job.plan, job.call));
  }

  private landings(box: Box): Offer['slots'] {
    const likeness = likenessOf(box);
    const offers = this.offers.get(likeness) ?? [];
    this.offers.set(likeness, offers);
    const all: Offer['slots'] = [];
    for (const stack of this.stacks) {
      const contents = this.bench.byStack[stack];
      if (offers[stack]?.contents !== contents)
        offers[stack] = {
          contents,
          slots: this.bench.landings(box, stack).map((slot) => ({ slot, refusedFrom: Infinity })),
        };
      for (const landing of offers[stack].slots) all.push(landing);
    }
    return all;
  }

  private firstPort(stack: number): number {
    const contents = this.bench.byStack[stack];
    if (!this.firstPorts.has(contents)) this.firstPorts.set(contents, firstPortIn(contents));
    return this.firstPorts.get(contents)!;
  }

  /** Fewest restows first; then among its own port, low down, off the plugs and against the list. */
  private ranking(box: Box): (slot: Slot) => number {
    const { ship, layout, byStack, condition } = this.bench;
    const hatches = new Map<Hatch, { opens: number; buried: number }>();
    const onCover = (hatch: Hatch, stack: number): number => {
      if (!hatches.has(hatch)) {
        const opens = minOf(hatch.hold, (below) => this.firstPort(below));
        const newly = (above: number): number =>
          byStack[above].filter(({ box: { discharge } }) => box.discharge < discharge && discharge <= opens).length;
        hatches.set(hatch, { opens, buried: box.discharge < opens ? sum(hatch.deck, newly) : 0 });
      }
      const { opens, buried } = hatches.get(hatch)!;
      if (ship.stacks[stack].deck) return Number(box.discharge > opens);
      return buried + (this.opened.has(hatch) ? 0 : this.liftsToOpen(stack));
    };
    return (slot) => {
      const { deck, y } = ship.stacks[slot.stack];
      const [hatch, below] = [layout.hatchOf[slot.stack], this.firstPort(slot.stack)];
      const restows = Number(below < box.discharge) + (hatch ? onCover(hatch, slot.stack) : 0);
      const wastesPlug = !box.reefer && layout.cellOf(slot).plugs;
      return (
        1000 * restows +
        (below === box.discharge ? 0 : 8) +
        (deck ? 10 + 4 * slot.level : 0) +
        (wastesPlug ? 20 : 0) +
        Number(y * (condition?.tcg ?? 0) > 0)
      );
    };
  }

  failsLater(restack: Restack): boolean {
    return failsLater(this.bench, this.later, restack);
  }

  /** The slots in which the box breaks no stack rule, now or later, the best first. */
  *legalSlots(box: Box): Generator<Slot> {
    const [mass, rankOf] = [massOf(box), this.ranking(box)];
    const open = this.landings(box).filter(({ refusedFrom }) => mass < refusedFrom);
    for (const [, landings] of [...groupBy(open, ({ slot }) => rankOf(slot))].sort(([a], [b]) => a - b)) {
      for (const landing of landings) {
        const loading = this.bench.loading(box, landing.slot);
        const rule = this.bench.firstBroken(loading, ERROR_RULES);
        if (rule) Object.assign(landing, { rule, refusedFrom: WEIGHING_RULES.includes(rule) ? mass : 0 });
        // That depends on the port too, so it is not held against the likeness.
        else if (this.failsLater(loading)) landing.rule = lashing;
        else yield landing.slot;
      }
    }
  }

  load(box: Box, slot: Slot): void {
    this.bench.apply(this.bench.loading(box, slot));
    if (!this.bench.ship.stacks[slot.stack].deck) this.opened.add(this.bench.layout.hatchOf[slot.stack]);
  }

  /** For a box that has no legal slot. One slot is looked into for all that the same rule has refused. */
  whyNone(box: Box): string {
    const bars = [...groupBy(this.landings(box), ({ rule }) => rule).values()].flatMap((landings) => {
      const [{ slot }] = landings;
      const loading = this.bench.loading(box, slot);
      const now = this.bench.breachesAdded(loading, ERROR_RULES);
      const found = now.length ? now : this.bench.supposing(loading, () => this.later(slot.stack));
      return landings.map(() => found);
    });
    return obstacle(box, bars);
  }
}
