import type { Box } from '../../model/types';
import { added, type Breach } from '../../rules/faults';
import { ERROR_RULES } from '../../rules/list';
import { exchange, LASHING, SIGHT, WEIGHT } from '../repairs/relieve';
import type { Job } from '../run/job';
import { overhangs, stacksAround } from '../tools/reach';
import { CONDITION_RULES, type Restack, type Workbench } from '../tools/workbench';
import { FINISH, GRACE_MS } from '../tuning/finish';
import { isOwn, shifterOn } from './bench';
import type { LaterBreaches } from './laterLegs';

/** Finds the faults in stacks that the job's own boxes cause. */
export class Blame {
  later: LaterBreaches = () => [];
  /** Stacks found without fault. Every later change is checked as it is made, except for how she floats and for wind. */
  private readonly cleared = new Set<number>();

  constructor(
    readonly bench: Workbench,
    readonly job: Job,
  ) {}

  private faultsIn(stack: number): Breach[] {
    const rules = this.cleared.has(stack) ? CONDITION_RULES : ERROR_RULES;
    return [...this.bench.breachesIn(stack, rules), ...this.later(stack)];
  }

  private withoutOwn(stack: number): Restack {
    return new Map([[stack, this.bench.byStack[stack].filter(({ box }) => !isOwn(this.job, box))]]);
  }

  /** The stack whose own boxes bring or worsen a fault in this one: itself, or one that reaches into it. */
  culpritFor(stack: number): number | undefined {
    const { bench, job, cleared } = this;
    if (!bench.byStack[stack].length || (cleared.has(stack) && !bench.ship.stacks[stack].deck)) return undefined;
    const holdsOwn = (other: number): boolean =>
      bench.byStack[other].some((stowed) => (other === stack || overhangs(stowed)) && isOwn(job, stowed.box));
    const suspects = [stack, ...(cleared.has(stack) ? [] : stacksAround(bench.layout, stack))].filter(holdsOwn);
    const faults = suspects.length ? this.faultsIn(stack) : [];
    const causes = (suspect: number): boolean =>
      added(
        bench.supposing(this.withoutOwn(suspect), () => this.faultsIn(stack)),
        faults,
      ).length > 0;
    const culprit = faults.length ? suspects.find(causes) : undefined;
    if (culprit === undefined) cleared.add(stack);
    return culprit;
  }

  faultyStacks(): number[] {
    return [...this.bench.byStack.keys()].filter((stack) => this.culpritFor(stack) !== undefined);
  }
}

/** An exchange with a lesser box for the same port leaves the shape of the stow as it is. */
function mendByExchange(bench: Workbench, job: Job, stacks: readonly number[]): void {
  if (stacks.length > FINISH.mostStacksExchanged || job.clock.isOver(GRACE_MS.repairs)) return;
  const shifter = shifterOn(bench, job, job.clock.extended(GRACE_MS.repairs));
  for (const relief of [WEIGHT, SIGHT, LASHING]) exchange(shifter, relief, stacks);
}

/**
 * Leaves no fault in any stack that the job's boxes cause, and says whether there was one. What exchanges do not mend
 * is taken off from the top, and `onStruck` hears of each box. That can lay a neighbour open to the wind in turn.
 */
export function mendStacks(blame: Blame, onStruck: (box: Box) => void): boolean {
  const { bench, job } = blame;
  const faulty = blame.faultyStacks();
  if (!faulty.length) return false;
  mendByExchange(bench, job, faulty);
  for (let stacks = blame.faultyStacks(); stacks.length; stacks = blame.faultyStacks()) {
    const waiting = new Set(stacks);
    for (const stack of waiting) {
      waiting.delete(stack);
      const culprit = blame.culpritFor(stack);
      if (culprit === undefined) continue;
      const { box } = bench.byStack[culprit].findLast((stowed) => isOwn(job, stowed.box))!;
      bench.apply(bench.unloading(box, culprit));
      onStruck(box);
      for (const next of [stack, ...bench.layout.beside[culprit]]) if (next !== undefined) waiting.add(next);
    }
  }
  return true;
}
