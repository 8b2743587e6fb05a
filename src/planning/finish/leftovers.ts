import { massOf } from '../../model/box';
import { groupBy } from '../../model/math';
import type { Box } from '../../model/types';
import { added, type Breach } from '../../rules/faults';
import { mustSail, type Job } from '../run/job';
import { likenessOf } from '../tools/likeness';
import type { Workbench } from '../tools/workbench';
import { FINISH } from '../tuning/finish';
import { displace } from './displace';
import type { LaterBreaches } from './laterLegs';
import { SlotFinder } from './slotFinder';

/** By key, why boxes stay ashore. */
export type Reasons = Map<string, string>;

export const OUT_OF_TIME = 'the time ran out before a slot was found';

export const wouldBreak = (title: string): string =>
  `it would break the limit of ${title.replace(/^[A-Z][a-z]/, (start) => start.toLowerCase())}`;

/** Loads a box if it can go somewhere, else says why not. */
function tryToLoad(bench: Workbench, job: Job, finder: SlotFinder, box: Box): string | undefined {
  let stopper: Breach | undefined;
  let tried = 0;
  for (const slot of finder.legalSlots(box)) {
    const after = bench.shipBreaches(bench.loading(box, slot));
    [stopper] = after.length ? added(bench.shipBreaches(), after) : [];
    if (stopper && ++tried >= FINISH.slotsTried) break;
    if (stopper) continue;
    if (!job.costs.loadsAtAnyCost) return 'loading it would raise the benchmark cost';
    finder.load(box, slot);
    return undefined;
  }
  return stopper ? wouldBreak(stopper.rule.title) : finder.whyNone(box);
}

/** 20s go before the 40s that would cover them. */
function inLoadingOrder(boxes: readonly Box[]): Box[] {
  const way = boxes.length <= FINISH.mostHeavyFirst ? -1 : 1;
  return [...groupBy(boxes, ({ length }) => length)]
    .sort(([a], [b]) => a - b)
    .flatMap(([, alike]) =>
      [...groupBy(alike, massOf)].sort(([a], [b]) => way * (a - b)).flatMap(([, sameWeight]) => sameWeight),
    );
}

/**
 * Tries each of these loads for as long as `graceMs` allows, and notes why the others stay ashore. Where one is
 * refused, so are the heavier ones like it. Says whether any was loaded.
 */
export function loadLeftovers(
  bench: Workbench,
  job: Job,
  boxes: readonly Box[],
  { later, reasons, graceMs }: { later: LaterBreaches; reasons: Reasons; graceMs: number },
): boolean {
  const loads = boxes.filter((box) => !mustSail(job, box));
  if (!loads.length || job.clock.isOver(graceMs)) return false;
  const finder = new SlotFinder(bench, job, later);
  const refused = new Map<string, { mass: number; reason: string }>();
  const mayDisplace = job.costs.loadsAtAnyCost && !job.reserve;
  const reload = (box: Box): boolean => tryToLoad(bench, job, finder, box) === undefined;
  let loaded = false;
  for (const box of inLoadingOrder(loads)) {
    const likeness = `${likenessOf(box)} ${box.discharge}`;
    const known = refused.get(likeness);
    if (known && known.mass <= massOf(box)) {
      reasons.set(box.key, known.reason);
      continue;
    }
    if (job.clock.isOver(graceMs)) break;
    const first = tryToLoad(bench, job, finder, box);
    const reason = first && mayDisplace && displace(bench, job, finder, box, reload) ? undefined : first;
    loaded ||= reason === undefined;
    if (reason === undefined) continue;
    refused.set(likeness, { mass: massOf(box), reason });
    reasons.set(box.key, reason);
  }
  return loaded;
}
