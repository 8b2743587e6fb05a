import { maxOf, sum } from '../../model/math';
import { sameContents } from '../../model/stackContents';
import type { Box } from '../../model/types';
import { ruleTitle } from '../../rules/list';
import { breachOf, type Bound, type BoundName } from '../../stability/bounds';
import { levelHeel, trimByExchange, trimByMove } from '../repairs/balance';
import { acrossStations, sortStacks } from '../repairs/raiseGm';
import type { Shifter } from '../repairs/shifter';
import { easeStrength, STRENGTH_BOUNDS } from '../repairs/strength';
import { mustSail, type Job } from '../run/job';
import type { Restack, Workbench } from '../tools/workbench';
import { FINISH, GRACE_MS } from '../tuning/finish';
import { ballast } from './ballast';
import { benchOf, isOwn, shifterOn } from './bench';
import { wouldBreak } from './leftovers';

// For the limits of the ship that ballast does not meet: first cargo is shifted, and then it is landed.

/** Tonne-metres by which each kind of limit is broken. */
type Breaches = Map<BoundName, number>;

/** The sight line is left to the rule for stacks, which knows the boxes. */
function breachesOf(bounds: readonly Bound[]): Breaches {
  const breaches: Breaches = new Map();
  for (const bound of bounds)
    if (bound.name !== 'sight-line' && breachOf(bound))
      breaches.set(bound.name, (breaches.get(bound.name) ?? 0) + breachOf(bound) * bound.scale);
  return breaches;
}

const total = (breaches: Breaches): number => sum(breaches.values(), (moment) => moment);

const REMEDIES: { for: readonly BoundName[]; run: (shifter: Shifter, pressing: boolean) => void }[] = [
  { for: STRENGTH_BOUNDS, run: easeStrength },
  {
    for: ['trim', 'draft', 'least-draft'],
    run: (shifter) => [trimByExchange, trimByMove].forEach((step) => step(shifter)),
  },
  { for: ['heel', 'torsion'], run: levelHeel },
  {
    for: ['gm'],
    run(shifter, pressing) {
      acrossStations(shifter, pressing);
      if (pressing) sortStacks(shifter, () => false);
    },
  },
];

/** Returns the way back to the bench as it is now. */
function checkpoint(bench: Workbench): () => void {
  const [byStack, { tanks }] = [[...bench.byStack], bench];
  return () => {
    bench.apply(new Map([...byStack.entries()].filter(([stack, was]) => !sameContents(was, bench.byStack[stack]))));
    bench.tanks = tanks;
  };
}

/** A round that brings her no nearer to her limits is undone. The later rounds may cost restows. */
function shiftCargo(bench: Workbench, job: Job, reballast: () => void): void {
  const clock = job.clock.extended(GRACE_MS.repairs);
  let pressing = false;
  for (let round = 0; round < FINISH.repairRounds && !clock.isOver(); round++) {
    const before = breachesOf(bench.bounds());
    const remedies = REMEDIES.filter((remedy) => remedy.for.some((name) => before.has(name)));
    if (!remedies.length || before.has('displacement')) return;
    const [undo, shifter] = [checkpoint(bench), shifterOn(bench, job, clock)];
    shifter.guarded = ['sight-line'];
    for (const { run } of remedies) run(shifter, pressing);
    reballast();
    const helped = total(breachesOf(bench.bounds())) < total(before);
    if (!helped) undo();
    if (!helped && pressing) return;
    pressing ||= !helped || round + 1 >= FINISH.repairRounds / 2;
  }
}

const isSpare = (job: Job, box: Box): boolean => isOwn(job, box) && !mustSail(job, box);

/** What she breaks with none of the job's loads on board, and the best ballast for that. It is not theirs to answer for. */
function inheritedBreaches(bench: Workbench, job: Job): Breaches {
  const bare = benchOf(
    job,
    bench.stowage.without((box) => isSpare(job, box)),
    bench.tanks,
  );
  ballast(bare, job);
  return breachesOf(bare.bounds());
}

/** Lands top boxes, those that help most first, each for as long as it helps by `share` of what the best one does. */
function landOneRound(bench: Workbench, job: Job, excessAfter: (restack?: Restack) => number, share: number): Box[] {
  const topOf = (stack: number): Box | undefined => {
    const box = bench.byStack[stack].at(-1)?.box;
    return box && isSpare(job, box) ? box : undefined;
  };
  let excess = excessAfter();
  const gainIn = (stack: number): number => {
    const box = topOf(stack);
    return box ? excess - excessAfter(bench.unloading(box, stack)) : 0;
  };
  const gains = bench.byStack.map((_, stack) => gainIn(stack));
  const least = share * maxOf(gains, (gain) => gain);
  const waiting = [...gains.keys()].filter((stack) => gains[stack] > 0 && gains[stack] >= least);
  const landed: Box[] = [];
  for (const stack of waiting.sort((a, b) => gains[b] - gains[a])) {
    const gain = excess > 0 ? gainIn(stack) : 0;
    if (gain <= 0 || gain < Math.min(least, excess)) continue;
    landed.push(topOf(stack)!);
    bench.apply(bench.unloading(landed.at(-1)!, stack));
    excess = excessAfter();
    // Its next box has its turn after the other stacks have had theirs.
    waiting.push(stack);
  }
  return landed;
}

function landCargo(bench: Workbench, job: Job, reballast: () => void, onLanded: (box: Box, why: string) => void): void {
  const inherited = inheritedBreaches(bench, job);
  const caused = (restack?: Restack): Breaches =>
    new Map(
      [...breachesOf(bench.bounds(restack))]
        .map(([name, moment]) => [name, moment - (inherited.get(name) ?? 0)] as const)
        .filter(([, moment]) => moment > 0),
    );
  const [before, undo] = [caused(), checkpoint(bench)];
  const landed: [Box, string][] = [];
  for (let round = 1, share = FINISH.landingShare; caused().size; round++, share /= 2) {
    const [[gravest]] = [...caused()].sort((a, b) => b[1] - a[1]);
    const boxes = landOneRound(bench, job, (restack) => total(caused(restack)), share);
    for (const box of boxes) landed.push([box, wouldBreak(ruleTitle(gravest))]);
    if (caused().size && (!boxes.length || round % FINISH.landingRoundsPerBallast === 0)) {
      const excess = total(caused());
      reballast();
      if (!boxes.length && total(caused()) >= excess) break;
    }
  }
  // Cargo is not left behind for a fault that stays all the same.
  if ([...before.keys()].every((name) => caused().has(name))) undo();
  else for (const [box, why] of landed) onLanded(box, why);
}

/** Says whether any limit was broken. */
export function meetShipLimits(
  bench: Workbench,
  job: Job,
  reballast: () => void,
  onLanded: (box: Box, why: string) => void,
): boolean {
  const isBroken = (): boolean => breachesOf(bench.bounds()).size > 0;
  if (!isBroken() || !bench.byStack.some((contents) => contents.some(({ box }) => isOwn(job, box)))) return false;
  shiftCargo(bench, job, reballast);
  if (isBroken()) landCargo(bench, job, reballast, onLanded);
  return true;
}
