import { maxOf, minBy, minOf, range, sum, unique } from '../../model/math';
import { settingAt } from '../../model/setting';
import type { Stowage } from '../../model/stowage';
import { arrivalAt, tanksAt } from '../../model/timeline';
import type { Plan } from '../../model/types';
import { whole } from '../../model/words';
import { boundId, boundsOf, breachOf, limitsAt, peakShare, type Bound, type CallLimits } from '../../stability/bounds';
import { conditionAt, conditionOf, type Condition } from '../../stability/condition';
import type { Force } from '../../stability/strength';
import { stowageAfter, workSequenceAt } from '../cranes';
import { shipFault, type Fault } from '../faults';
import { SHIP_RULES } from '../list';

const MOMENTS = 20;
/** How far the crew may be with pumping, where keeping pace with the cranes breaks a limit. */
const PUMPED = [0, 0.25, 0.5, 0.75, 1];
/** Heel is not among them: the crew keeps her upright. */
const WATCHED: Bound['name'][] = ['gm', 'draft', 'shear', 'bending', 'torsion'];

/** The worst that a call's cargo work brings, each figure at its own moment. */
export interface WorkCheck {
  gm: number | null;
  draft: number | null;
  /** Shares of the limits. */
  shear: number | null;
  bending: number | null;
  faults: Fault[];
  unchecked: string[];
}

interface Moment {
  /** Steps of the work sequence. */
  done: number;
  condition: Condition;
  bounds: Bound[];
}

export const harbourLimits = (plan: Plan, call: number): CallLimits => ({
  ...limitsAt(plan, call),
  harbour: true,
});

const watchedBounds = (plan: Plan, call: number, condition: Condition): Bound[] =>
  boundsOf(plan.ship, harbourLimits(plan, call), condition).filter(({ name }) => WATCHED.includes(name));

/** The ship when `progress`, from 0 to 1, of the work is done, with her tanks on their way from arrival to departure. */
export function conditionDuringWork(
  plan: Plan,
  call: number,
  stowage: Stowage,
  progress: number,
): { condition: Condition; tanks: number[] } | undefined {
  if (!plan.ship.hydrostatics) return undefined;
  const [before, after] = [tanksAt(plan, call, 'arrival'), tanksAt(plan, call)];
  const setting = settingAt(plan, call, progress < 0.5 ? 'arrival' : 'departure');
  const pumped = (share: number): { condition: Condition; tanks: number[]; breach: number } => {
    const tanks = before.map((filling, tank) => filling + share * (after[tank] - filling));
    const condition = conditionOf(stowage, tanks, setting)!;
    return { condition, tanks, breach: sum(watchedBounds(plan, call, condition), (one) => breachOf(one) * one.scale) };
  };
  const inStep = pumped(progress);
  if (!inStep.breach || progress === 0 || progress === 1) return inStep;
  return minBy([inStep, ...PUMPED.map(pumped)], ({ breach }) => breach) ?? inStep;
}

function momentsOf(plan: Plan, call: number): { moments: Moment[]; steps: number } {
  const steps = workSequenceAt(plan, call);
  const lastOff = steps.findLastIndex(({ action }) => action === 'discharge' || action === 'restow off');
  const stops = unique([...range(MOMENTS).map((part) => Math.round((part * steps.length) / MOMENTS)), lastOff + 1])
    .filter((done) => done > 0 && done < steps.length)
    .sort((a, b) => a - b);
  let stowage = arrivalAt(plan, call);
  const moments = stops.map((done, index) => {
    stowage = stowageAfter(plan, call, steps.slice(stops[index - 1] ?? 0, done), stowage);
    const { condition } = conditionDuringWork(plan, call, stowage, done / steps.length)!;
    return { done, condition, bounds: watchedBounds(plan, call, condition) };
  });
  return { moments, steps: steps.length };
}

/** Whether her limits of this kind are any others in harbour than at sea. */
function hasHarbourLimits(plan: Plan, call: number, condition: Condition, name: Bound['name']): boolean {
  const rangesIn = (harbour: boolean): string =>
    boundsOf(plan.ship, { ...limitsAt(plan, call), harbour }, condition)
      .flatMap((bound) => (bound.name === name ? [bound.min, bound.max] : []))
      .join();
  return rangesIn(true) !== rangesIn(false);
}

/** For each kind of limit, the moment that breaks it most, unless the arrival or the departure is as bad. */
function worstFaults(plan: Plan, call: number, moments: Moment[], steps: number, bySeaLimits: string[]): Fault[] {
  const ends = [conditionAt(plan, call, 'arrival')!, conditionAt(plan, call)!].flatMap((condition) =>
    watchedBounds(plan, call, condition).filter(breachOf),
  );
  const isNew = (bound: Bound): boolean =>
    breachOf(bound) > maxOf(ends, (end) => (boundId(end) === boundId(bound) ? breachOf(end) : 0), 0);
  const broken = moments.flatMap((moment) => moment.bounds.filter(isNew).map((bound) => ({ ...moment, bound })));
  const { layout } = arrivalAt(plan, call);
  return WATCHED.flatMap((name) => {
    const worst = minBy(broken, ({ bound }) => (bound.name === name ? -breachOf(bound) : Infinity));
    if (!worst) return [];
    const rule = SHIP_RULES.find(({ id }) => id === name)!;
    const [breach] = rule.check([worst.bound], worst.condition, layout);
    const unsure = bySeaLimits.includes(name);
    const message = (): string =>
      `${breach.message()}${unsure ? ' for the open sea' : ''}, after step ${whole(worst.done)} of ${whole(steps)}`;
    const severity = unsure ? 'warning' : rule.severity;
    return [shipFault(plan, call, 'work', { ...breach, rule, severity, subject: name, message })];
  });
}

/** Undefined without hydrostatics or cargo work, and where the work was over before the plan was received. */
export function checkCargoWork(plan: Plan, call: number): WorkCheck | undefined {
  if (!plan.ship.hydrostatics || plan.calls[call].received) return undefined;
  const { moments: all, steps } = momentsOf(plan, call);
  if (!all.length) return undefined;
  const moments = all.filter(({ condition }) => condition.inTable);
  const known = (figure: number): number | null => (Number.isFinite(figure) ? figure : null);
  const peak = (name: Force): number | null =>
    known(maxOf(moments, ({ bounds }) => peakShare(bounds, name) ?? -Infinity));
  const bySeaLimits = (['shear', 'bending', 'torsion'] as const).filter(
    (name) => peak(name) !== null && !hasHarbourLimits(plan, call, moments[0].condition, name),
  );
  return {
    gm: known(minOf(moments, ({ condition }) => condition.gm)),
    draft: known(maxOf(moments, ({ condition }) => Math.max(condition.draftFore, condition.draftAft))),
    shear: peak('shear'),
    bending: peak('bending'),
    faults: worstFaults(plan, call, moments, steps, bySeaLimits),
    unchecked: [
      'The crew is taken to keep her upright, and to pump from the arrival to the departure ballast meanwhile.',
      ...(bySeaLimits.length
        ? [`She has no harbour limits of ${bySeaLimits.join(' or ')}; those for the sea are used.`]
        : []),
      ...(moments.length < all.length ? ['For part of the work she is outside the hydrostatic table.'] : []),
    ],
  };
}
