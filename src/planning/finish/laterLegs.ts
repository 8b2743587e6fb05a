import { minOf, range, unique } from '../../model/math';
import { loadsAt } from '../../model/plan';
import { settingAt } from '../../model/setting';
import type { StackContents } from '../../model/stackContents';
import { tanksAt } from '../../model/timeline';
import { added, isError, sceneOf, stackBreaches, type Breach } from '../../rules/faults';
import { lashing, windbreaksOf } from '../../rules/stack/lashing';
import { conditionOf, type Condition } from '../../stability/condition';
import type { Job } from '../run/job';
import type { Restack, Workbench } from '../tools/workbench';
import { judgesPassage } from './bench';

/** The lashings of one stack that give way on a later leg. */
export type LaterBreaches = (stack: number) => Breach[];

/** The calls after this one up to the first that loads. From there on, new cargo can shelter what is left standing. */
function callsWithoutLoads({ plan, call }: Job): number[] {
  const later = range(plan.calls.length - 1).slice(call + 1);
  const firstLoading = minOf(later, (other) => (loadsAt(plan, other).length ? other : Infinity));
  return later.filter((other) => other < firstLoading);
}

/**
 * Judges stacks on the legs for which this call's stow is the last word, once their neighbours are discharged.
 * She is taken to float then as she would with the bench's present cargo and ballast.
 */
export function laterLegs(bench: Workbench, job: Job): LaterBreaches {
  const { ship, layout } = bench;
  const calls = ship.lashing && judgesPassage(job) ? callsWithoutLoads(job) : [];
  if (!calls.length) return () => [];
  const { plan } = job;
  const { stowage } = bench;
  const base = sceneOf(plan, stowage, undefined);
  const conditionAt = (call: number): Condition | undefined =>
    conditionOf(
      stowage.without((box) => box.discharge <= call),
      tanksAt(plan, call).map((filling, tank) => (ship.tanks[tank].holds === 'ballast' ? bench.tanks[tank] : filling)),
      settingAt(plan, call),
    );
  const legs = calls.map((call) => ({ call, scene: { ...base, condition: conditionAt(call) } }));
  const byStack: StackContents[] = [];
  return (stack) => {
    if (!ship.stacks[stack].deck) return [];
    return legs.flatMap(({ call, scene }) => {
      for (const near of [stack, ...windbreaksOf(layout)[stack]].filter((other) => other !== undefined)) {
        // A stack ends under its first box to leave: what stood on that is restowed at that call, wherever it can stand.
        const gone = bench.byStack[near].findIndex(({ box }) => box.discharge <= call);
        byStack[near] = gone < 0 ? bench.byStack[near] : bench.byStack[near].slice(0, gone);
      }
      return stackBreaches({ ...scene, byStack }, stack, [lashing])
        .filter(isError)
        .map((breach) => ({ ...breach, id: `${breach.id} after call ${call}` }));
    });
  };
}

/** Whether a change overloads a lashing on a later leg, in its own stacks or beside them. */
export function failsLater(bench: Workbench, later: LaterBreaches, restack: Restack): boolean {
  const stacks = unique([...restack.keys()].flatMap((stack) => [stack, ...bench.layout.beside[stack]]));
  const all = (): Breach[] => stacks.flatMap((stack) => (stack === undefined ? [] : later(stack)));
  const after = bench.supposing(restack, all);
  return after.length > 0 && added(all(), after).length > 0;
}
