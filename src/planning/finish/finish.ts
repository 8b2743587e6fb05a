import { withCall } from '../../model/plan';
import type { Box, Plan } from '../../model/types';
import { STACK_RULES } from '../../rules/list';
import { breachOf } from '../../stability/bounds';
import { mustSail, planWith, type Job } from '../run/job';
import type { Workbench } from '../tools/workbench';
import { FINISH, GRACE_MS } from '../tuning/finish';
import { ballast, type Ballasting } from './ballast';
import { laterLegs } from './laterLegs';
import { loadLeftovers, OUT_OF_TIME, type Reasons } from './leftovers';
import { putBack, restowExposed } from './passing';
import { meetShipLimits } from './shipLimits';
import { Blame, mendStacks } from './stackFaults';

export { benchFor } from './bench';

/** What every method ends with: ballast, a check by the real rules, and a last try for whatever is still ashore. */
class LastStep {
  private readonly reasons: Reasons = new Map();
  /** Boxes that have come off since the last try. */
  private struck: Box[] = [];
  private readonly blame: Blame;

  constructor(
    private readonly bench: Workbench,
    private readonly job: Job,
    private readonly ownWay: Ballasting | undefined,
  ) {
    this.blame = new Blame(bench, job);
  }

  private readonly reballast = (): void => ballast(this.bench, this.job, this.ownWay);

  private readonly onStruck = (box: Box, why = 'it broke a rule where it was stowed, and the time ran out'): void => {
    this.struck.push(box);
    this.reasons.set(box.key, why);
  };

  private ashore(): Box[] {
    const aboard = new Set<Box>();
    for (const contents of this.bench.byStack) for (const { box } of contents) aboard.add(box);
    return [...this.job.cargo, ...(this.job.reserve ?? [])].filter((box) => !aboard.has(box));
  }

  /** Says whether anything had to change. */
  private mend(): boolean {
    const { bench, job, onStruck } = this;
    this.blame.later = laterLegs(bench, job);
    const mended = mendStacks(this.blame, onStruck);
    const passing = this.struck.filter((box) => mustSail(job, box));
    this.struck = this.struck.filter((box) => !mustSail(job, box));
    putBack(bench, job, passing, this.blame.later, onStruck);
    return restowExposed(bench, job, this.blame.later) || mended;
  }

  private load(boxes: readonly Box[], graceMs: number): boolean {
    return loadLeftovers(this.bench, this.job, boxes, { later: this.blame.later, reasons: this.reasons, graceMs });
  }

  private lastTry(): boolean {
    return this.load(this.struck.splice(0), GRACE_MS.lastTry);
  }

  /** A few boxes more or less are no reason to pump, once time is short. */
  private rebalance(): void {
    if (!this.job.clock.isOver() || this.bench.bounds().some(breachOf)) this.reballast();
  }

  /** Ballast and cargo each bear on the other's limits, so they take turns. Loading ends before the last turns. */
  private settle(): void {
    const { bench, job } = this;
    for (let round = 0; round < FINISH.settlingRounds; round++) {
      const shifted = meetShipLimits(bench, job, this.reballast, this.onStruck);
      const mended = this.mend();
      const loaded = round + 1 < FINISH.settlingRounds && this.lastTry();
      if (!shifted && !mended && !loaded) return;
      if (bench.bounds().some(breachOf)) this.reballast();
    }
    // Taking boxes off is the one step that always ends.
    while (this.mend() && this.struck.splice(0).length) meetShipLimits(bench, job, this.reballast, this.onStruck);
  }

  run(): Plan {
    const { bench, job } = this;
    bench.rules = STACK_RULES;
    const unplaced = this.ashore();
    putBack(bench, job, unplaced, this.blame.later, this.onStruck);
    this.reballast();
    const graceMs = unplaced.length <= FINISH.fewLeftovers ? GRACE_MS.lastTry : GRACE_MS.leftovers;
    const changes = [this.mend(), this.lastTry(), this.load(unplaced, graceMs)];
    if (changes.includes(true)) this.rebalance();
    if (changes.includes(true) || bench.bounds().some(breachOf)) this.settle();

    const plan = planWith(job, bench.changesSince(job.fixed), bench.tanks);
    const leftAshore = { ...plan.calls[job.call].leftAshore };
    for (const { key } of this.ashore()) leftAshore[key] = this.reasons.get(key) ?? OUT_OF_TIME;
    return withCall(plan, job.call, { leftAshore });
  }
}

/** The plan for the bench's stow, with no fault of the job's making. */
export const finish = (bench: Workbench, job: Job, ownWay?: Ballasting): Plan => new LastStep(bench, job, ownWay).run();
