import { massOf } from '../../model/box';
import { range } from '../../model/math';
import { arrivalAt } from '../../model/timeline';
import type { Box } from '../../model/types';
import { isError, sceneOf, stackBreaches, type Breach } from '../../rules/faults';
import { ERROR_RULES } from '../../rules/list';
import { conditionAt } from '../../stability/condition';
import { mayUse, mustSail, type Job } from '../run/job';
import { CONDITION_RULES, type Workbench } from '../tools/workbench';
import { isOwn, judgesPassage } from './bench';
import type { LaterBreaches } from './laterLegs';
import { SlotFinder } from './slotFinder';

// Boxes that are only passing through the call. They may be restowed, but never left ashore.

/** Lands as few of the job's loads from the top of one stack as make a legal slot, and returns them. */
function makeRoom(bench: Workbench, job: Job, box: Box): Box[] | undefined {
  const spare = bench.byStack.map((contents, stack) =>
    mayUse(job, stack)
      ? contents.length - 1 - contents.findLastIndex((stowed) => !isOwn(job, stowed.box) || mustSail(job, stowed.box))
      : 0,
  );
  for (const count of range(Math.max(...spare) + 1).slice(1)) {
    for (const [stack, contents] of bench.byStack.entries()) {
      if (spare[stack] < count) continue;
      const rest = contents.slice(0, -count);
      const restack = bench
        .supposing(new Map([[stack, rest]]), () => bench.landings(box, stack))
        .map((slot) => new Map([[stack, [...rest, { box, slot }]]]))
        .find((option) => !bench.firstBroken(option, ERROR_RULES));
      if (!restack) continue;
      bench.apply(restack);
      return contents.slice(-count).map((stowed) => stowed.box);
    }
  }
  return undefined;
}

/** Gives a slot to each of these boxes that must sail, whatever the clock says. `onStruck` hears of loads that make way. */
export function putBack(
  bench: Workbench,
  job: Job,
  boxes: readonly Box[],
  later: LaterBreaches,
  onStruck: (box: Box) => void,
): boolean {
  const passing = boxes.filter((box) => mustSail(job, box));
  if (!passing.length) return false;
  const finder = new SlotFinder(bench, job, later);
  // A later leg can still be mended at its own call.
  const forNow = new SlotFinder(bench, job, () => []);
  for (const box of passing.sort((a, b) => a.length - b.length || massOf(b) - massOf(a))) {
    const slot = finder.legalSlots(box).next().value ?? forNow.legalSlots(box).next().value;
    if (slot) finder.load(box, slot);
    else makeRoom(bench, job, box)?.forEach(onStruck);
  }
  return true;
}

/**
 * Cargo that stays can be wrong through no box of this call: its neighbours have left it in the wind, or the lighter
 * ship is stiffer or hides more sea. Its top boxes are then restowed, as far as there are slots for them.
 */
export function restowExposed(bench: Workbench, job: Job, later: LaterBreaches): boolean {
  const { plan, call, options } = job;
  if (!judgesPassage(job)) return false;
  const errorsIn = (stack: number): Breach[] => bench.breachesIn(stack, CONDITION_RULES).filter(isError);
  const faulty = [...bench.byStack.keys()].filter((stack) => mayUse(job, stack) && errorsIn(stack).length);
  if (!faulty.length) return false;
  const arrived = sceneOf(plan, arrivalAt(plan, call), conditionAt(plan, call, 'arrival'));
  const isNew = (stack: number): boolean => {
    const inherited = stackBreaches(arrived, stack, CONDITION_RULES);
    return errorsIn(stack).some(({ rule }) => !inherited.some((breach) => breach.rule === rule));
  };
  const mayMove = (box: Box): boolean =>
    mustSail(job, box) && !box.locked && (options.boxes?.includes(box.key) ?? true);
  const finder = new SlotFinder(bench, job, later);
  const [waiting, moved] = [new Set(faulty), new Set<Box>()];
  for (const stack of waiting) {
    waiting.delete(stack);
    const contents = bench.byStack[stack];
    const box = contents.at(-1)?.box;
    if (!box || !mayMove(box) || moved.has(box) || !isNew(stack)) continue;
    const slot = firstOf(finder.legalSlots(box), (other) => other.stack !== stack);
    if (!slot) continue;
    bench.apply(bench.unloading(box, stack));
    finder.load(box, slot);
    moved.add(box);
    for (const next of [stack, ...bench.layout.beside[stack]])
      if (next !== undefined && mayUse(job, next)) waiting.add(next);
  }
  return moved.size > 0;
}

function firstOf<T>(items: Iterable<T>, wanted: (item: T) => boolean): T | undefined {
  for (const item of items) if (wanted(item)) return item;
  return undefined;
}
