import { covering, type Stowed } from '../../model/stackContents';
import { loadsAt, withBallast, withChanges } from '../../model/plan';
import type { Change, Stowage } from '../../model/stowage';
import { afterDischarge, arrivalAt, departureAt } from '../../model/timeline';
import type { Box, Plan } from '../../model/types';
import { added, sceneOf, stackBreaches } from '../../rules/faults';
import { DG_RULES } from '../../rules/dg/list';
import { ERROR_RULES } from '../../rules/list';
import { restowsBetween } from '../../rules/restows';
import { lashing } from '../../rules/stack/lashing';
import { limitsAt, type CallLimits } from '../../stability/bounds';
import { costProfile, type CostProfile } from '../tuning/costs';
import { Clock } from './clock';
import type { PlanOptions } from './options';

/** One call to plan, split into what stays and what may be placed. */
export interface Job {
  plan: Plan;
  call: number;
  options: PlanOptions;
  costs: CostProfile;
  limits: CallLimits;
  /** Everything that the planner must leave where it is. */
  fixed: Stowage;
  /** The boxes to place: this call's loads, and boxes on board that are lifted here in any case. */
  cargo: Box[];
  /** Further loads, for which there is hardly room. Only the last step tries them. */
  reserve?: Box[];
  /** When the budget runs out, by `Date.now()`. */
  deadline: number;
  /** Runs out at the deadline or at a stop. With a count of iterations it has no deadline. */
  clock: Clock;
}

const clockFor = ({ iterations }: PlanOptions, deadline: number): Clock => new Clock(iterations ? Infinity : deadline);

export const withDeadline = (job: Job, deadline: number): Job => ({
  ...job,
  deadline,
  clock: clockFor(job.options, deadline),
});

export const mustSail = (job: Pick<Job, 'call'>, box: Box): boolean => box.load !== job.call;

export const mayUse = ({ options, plan }: Job, stack: number): boolean =>
  options.bays?.includes(plan.ship.stacks[stack].bay) ?? true;

/** Of the boxes that are wanted, those with nothing on top that has to stay. */
export function reachable(stowage: Stowage, wanted: (box: Box) => boolean): Box[] {
  return stowage.byStack.flatMap((contents) => {
    const fromTop = contents.toReversed();
    const stays = new Set(fromTop.filter(({ box }) => !wanted(box)));
    const buried = new Set(covering(fromTop, (stowed) => stays.has(stowed)));
    return contents.filter((stowed) => !stays.has(stowed) && !buried.has(stowed)).map(({ box }) => box);
  });
}

/** Discharge breaks no rule for dangerous goods, and a stack that it lays open to the wind may be sheltered again. */
const BEARING_RULES = ERROR_RULES.filter((rule) => rule !== lashing && !DG_RULES.includes(rule));

const takenOff = (stowage: Stowage, boxes: readonly Box[]): Stowage =>
  stowage.with(boxes.map((box) => ({ box, to: null })));

/** Taking off half a cell can leave the rest of a stack in breach of a rule. By stack, the lowest level at fault. */
function upsetLevels(plan: Plan, before: Stowage, after: Stowage): Map<number, number> {
  const [was, now] = [before, after].map((stowage) => sceneOf(plan, stowage, undefined));
  const levels = new Map<number, number>();
  for (const [stack, contents] of after.byStack.entries()) {
    const found = contents === before.byStack[stack] ? [] : stackBreaches(now, stack, BEARING_RULES);
    const breaches = found.length ? added(stackBreaches(was, stack, BEARING_RULES), found) : [];
    if (breaches.length) levels.set(stack, Math.min(...breaches.map(({ at }) => at!.slot.level)));
  }
  return levels;
}

/** The boxes that are lifted here whatever is loaded. They go back wherever suits best. */
export function liftedAnyway(plan: Plan, call: number): Set<string> {
  const [arrival, discharged] = [arrivalAt(plan, call), afterDischarge(plan, call)];
  const inTheWay = restowsBetween(arrival, discharged).map(({ box }) => box);
  // Those may go anywhere, so what stays has to stand without them.
  const left = takenOff(discharged, inTheWay);
  const upset = [...upsetLevels(plan, arrival, left)].flatMap(([stack, level]) =>
    left.byStack[stack].filter(({ slot }) => slot.level >= level).map(({ box }) => box),
  );
  return new Set([...inTheWay, ...upset].map(({ key }) => key));
}

/** Takes off the boxes that may move, except from a stack in which a box that has to stay cannot do without them. */
function freeing(plan: Plan, departure: Stowage, mayMove: (box: Box) => boolean): { freed: Box[]; fixed: Stowage } {
  const loose = reachable(departure, mayMove);
  const bare = takenOff(departure, loose);
  const upset = upsetLevels(plan, departure, bare);
  if (!upset.size) return { freed: loose, fixed: bare };
  const isNeeded = ({ slot }: Stowed): boolean =>
    upset.has(slot.stack) && slot.level <= bare.byStack[slot.stack].at(-1)!.slot.level;
  const freed = loose.filter(({ key }) => !isNeeded(departure.find(key)!));
  return { freed, fixed: takenOff(departure, freed) };
}

/** `lifted` names the boxes on board that may be given a new slot. */
export function makeJob(
  plan: Plan,
  call: number,
  options: PlanOptions,
  lifted: ReadonlySet<string>,
  deadline = Date.now() + 1000 * options.seconds,
): Job {
  const departure = departureAt(plan, call);
  const { moves } = plan.calls[call];
  const chosen = options.boxes && new Set(options.boxes);
  const inScope = (box: Box): boolean => !chosen || chosen.has(box.key);
  const inBays = (box: Box): boolean =>
    options.bays?.includes(departure.layout.stackOf(departure.find(box.key)!.slot).bay) ?? true;
  const mayMove = (box: Box): boolean =>
    !box.locked &&
    inScope(box) &&
    inBays(box) &&
    (box.load === call || lifted.has(box.key)) &&
    (options.moves !== 'ashore' || !(box.key in moves));
  const { freed, fixed } = freeing(plan, departure, mayMove);
  const ashore = loadsAt(plan, call).filter((box) => !(box.key in moves) && inScope(box));
  const costs = costProfile(options.rules, plan.priorities, options.moves === 'fewest');
  return {
    plan,
    call,
    options,
    deadline,
    clock: clockFor(options, deadline),
    costs,
    limits: costs.limits ?? limitsAt(plan, call),
    fixed,
    cargo: [...freed, ...ashore],
  };
}

/** The job's plan with these boxes placed, the rest of its cargo ashore, and these fillings. */
export function planWith(job: Job, placed: readonly Change[], tanks: number[]): Plan {
  const cleared = job.cargo.map((box) => ({ box, to: null }));
  return withBallast(withChanges(job.plan, job.call, [...cleared, ...placed]), job.call, tanks);
}
