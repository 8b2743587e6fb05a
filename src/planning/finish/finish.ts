import { massOf } from '../../model/box';
import { minBy } from '../../model/math';
import { withCall } from '../../model/plan';
import type { Change } from '../../model/stowage';
import { arrivalAt, tanksAt } from '../../model/timeline';
import type { Box, Plan } from '../../model/types';
import { candidateFinder, obstacle, type Candidate } from '../tools/candidates';
import { added, type Breach } from '../../rules/faults';
import { ERROR_RULES, STACK_RULES } from '../../rules/list';
import { leastBallast } from '../../stability/ballast';
import type { Condition } from '../../stability/condition';
import { dryWeights, emptied } from '../../stability/weights';
import { mayUse, mustSail, planWith, type Job } from '../run/job';
import { Workbench } from '../tools/workbench';

// What every method ends with: ballast, a check by the real rules, and a last try for whatever is still ashore.

/** Legal slots in which a leftover box is tried against the ship's limits. */
const SLOTS_TRIED = 40;

export function benchFor(job: Job, placed: readonly Change[], tanks = tanksAt(job.plan, job.call)): Workbench {
  return new Workbench(job.plan, job.fixed.with(placed), tanks, job.limits);
}

export function ballast(bench: Workbench, limits = bench.limits): void {
  bench.tanks = leastBallast({ ship: bench.ship, limits, dry: dryWeights(bench.stowage), tanks: bench.tanks }).tanks;
}

/** Takes boxes off the top of any stack in which the method has broken a rule. */
function strikeFaults(bench: Workbench, job: Job): boolean {
  const inherited = new Workbench(job.plan, job.fixed, bench.tanks, job.limits);
  const own = (box: Box): boolean => !job.fixed.find(box.key);
  let struck = false;
  for (const stack of bench.byStack.keys()) {
    for (;;) {
      const top = bench.byStack[stack].findLast(({ box }) => own(box));
      const faults = top ? bench.breachesIn(stack, ERROR_RULES) : [];
      if (!top || !faults.length || !added(inherited.breachesIn(stack, ERROR_RULES), faults).length) break;
      bench.apply(bench.unloading(top.box, stack));
      struck = true;
    }
  }
  return struck;
}

/** Lands top boxes, each time the one that lifts the deeper end most, until the ship is within the port's draft. */
function lighten(bench: Workbench, job: Job): boolean {
  const deepest = (condition?: Condition): number => Math.max(condition?.draftFore ?? 0, condition?.draftAft ?? 0);
  const spare = (box: Box): boolean => !job.fixed.find(box.key) && !mustSail(job, box);
  const limit = job.limits.maxDraft ?? Infinity;
  let landed = false;
  while (deepest(bench.condition) > limit) {
    const choices = bench.byStack.flatMap((contents, stack) => {
      const top = contents.at(-1)?.box;
      return top && spare(top) ? [bench.unloading(top, stack)] : [];
    });
    const best = minBy(choices, (choice) => deepest(bench.conditionAfter(choice)));
    // One box may tip the other end deeper. That is a dead end only once the mean draft is within the limit.
    if (!best || (bench.condition!.draft <= limit && deepest(bench.conditionAfter(best)) >= deepest(bench.condition)))
      break;
    bench.apply(best);
    landed = true;
  }
  return landed;
}

/** Loads a box if it can go somewhere, else says why not. */
function loadLeftover(bench: Workbench, job: Job, box: Box, candidates: Candidate[]): string | undefined {
  const inBays = candidates.filter(({ slot }) => mayUse(job, slot.stack));
  const legal = inBays.filter(({ errors }) => !errors.length).sort((a, b) => a.restows - b.restows);
  if (!legal.length) return obstacle(box, inBays);
  const broken = new Set(bench.shipBreaches().map(({ id }) => id));
  let stopper: Breach | undefined;
  for (const { slot } of legal.slice(0, SLOTS_TRIED)) {
    const restack = bench.loading(box, slot);
    const breaches = bench.shipBreaches(bench.conditionAfter(restack));
    // A limit that is broken anyway holds no box back, except that an unstable ship takes nothing that makes it worse.
    const worse = added(bench.shipBreaches(), breaches).filter(
      ({ id, rule }) => !broken.has(id) || (rule.id !== 'trim' && rule.id !== 'heel'),
    );
    stopper = worse[0];
    if (stopper && !mustSail(job, box)) continue;
    if (!job.costs.loadsAtAnyCost) return 'loading it would raise the benchmark cost';
    bench.apply(restack);
    return undefined;
  }
  return `it would break the limit of ${stopper!.rule.title.replace(/^[A-Z][a-z]/, (start) => start.toLowerCase())}`;
}

/** Boxes that differ in weight alone. Where one is refused, so are the heavier ones. */
const likeness = (box: Box): string =>
  box.dg || box.oog ? box.key : [box.length, box.height, box.reefer, box.stow, box.awayFromHeat, box.palletWide].join();

function loadLeftovers(bench: Workbench, job: Job): Record<string, string> {
  const { stowage } = bench;
  const left = job.cargo.filter((box) => !stowage.find(box.key));
  left.sort(
    (a, b) => Number(mustSail(job, b)) - Number(mustSail(job, a)) || a.length - b.length || massOf(a) - massOf(b),
  );
  const candidatesFor = candidateFinder(bench, arrivalAt(job.plan, job.call));
  const refused = new Map<string, string>();
  const reasons: Record<string, string> = {};
  for (const box of left) {
    const reason = refused.get(likeness(box)) ?? loadLeftover(bench, job, box, candidatesFor(box));
    if (reason === undefined) continue;
    if (!mustSail(job, box)) refused.set(likeness(box), reason);
    reasons[box.key] = reason;
  }
  return reasons;
}

export function finish(bench: Workbench, job: Job, ballastAsWanted: (bench: Workbench) => void = ballast): Plan {
  const reballast = (): void => {
    if (!job.costs.usesBallast) return void (bench.tanks = emptied(bench.ship, bench.tanks));
    ballastAsWanted(bench);
    if (ballastAsWanted !== ballast && bench.shipBreaches().length) ballast(bench);
  };
  bench.rules = STACK_RULES;
  reballast();
  if (lighten(bench, job)) reballast();
  for (let round = 0; round < 3 && strikeFaults(bench, job); round++) reballast();
  const before = bench.condition?.displacement;
  const reasons = loadLeftovers(bench, job);
  if (bench.condition?.displacement !== before) reballast();
  const plan = planWith(job, bench.changesSince(job.fixed), bench.tanks);
  return withCall(plan, job.call, { leftAshore: { ...plan.calls[job.call].leftAshore, ...reasons } });
}
