import {
  ASSUMED_SHARE,
  assumedFilling,
  capacityFor,
  CONSUMABLE_NAMES,
  CONSUMABLES,
  stockOf,
} from '../model/consumables';
import type { Unchecked } from '../model/findings';
import { groupBy, unique } from '../model/math';
import { usedOnLeg } from '../model/schedule';
import { stowageAt, tanksAt, type Phase } from '../model/timeline';
import type { Plan } from '../model/types';
import { counted } from '../model/words';
import { conditionAt } from '../stability/condition';
import { sceneOf } from './faults';
import { ruleTitle, SHIP_RULES, STACK_RULES } from './list';
import { lowStockAt, namesOf, unscheduled } from './voyage/lowStock';

const NO_HYDROSTATICS = 'The ship has no hydrostatics.';

export const under = (rule: string, sentences: readonly string[] = []): Unchecked[] =>
  sentences.map((why) => ({ rule, why: /[.?]$/.test(why) ? why : `${why}.` }));

function portGaps(plan: Plan, call: number): string[] {
  const { maxDraft, waterDensity } = plan.calls[call];
  // Without the port's name, so that a voyage's report says it once.
  if (maxDraft === undefined) return ['The plan has no draft limit for the port that she leaves or reaches.'];
  return waterDensity === undefined ? ['A port has a draft limit and no water density; sea water is assumed.'] : [];
}

/** Fillings that nobody has entered up to this moment. */
function stockGaps(plan: Plan, call: number, phase: Phase): string[] {
  const { ship, arrival } = plan;
  const sailed = plan.calls.slice(0, phase === 'arrival' ? call : call + 1);
  const assumed = ship.tanks.filter(
    (tank, index) =>
      assumedFilling(tank) > 0 &&
      arrival.tanks[index] === assumedFilling(tank) &&
      sailed.every(({ tanks }) => (tanks?.[index] ?? arrival.tanks[index]) === arrival.tanks[index]),
  );
  const fillings = tanksAt(plan, call, phase);
  return [
    ...(assumed.length
      ? [
          `${counted(assumed.length, 'tank')} of fuel, water or stores ${assumed.length > 1 ? 'are' : 'is'} assumed ${100 * ASSUMED_SHARE}% full at the start; enter the soundings.`,
        ]
      : []),
    ...(capacityFor(ship, 'fuel') && !stockOf(ship, fillings, 'fuel') ? ['Her fuel tanks count as empty.'] : []),
  ];
}

/** What is not known of the leg to a call, and so of the arrival there. */
function legGaps(plan: Plan, call: number): string[] {
  if (call === 0) return [];
  const unknown = unscheduled(plan, call);
  const low = lowStockAt(plan, call);
  const tankless = CONSUMABLES.filter(
    (kind) => !capacityFor(plan.ship, kind) && (kind === 'fuel' || usedOnLeg(plan, call, kind)),
  );
  return [
    ...(unknown.length
      ? [
          `The schedule does not say how much ${namesOf(unknown)} the leg uses, so the arrival is shown with none used${low ? `, and its stability is also tried with ${low.words}` : ''}.`,
        ]
      : []),
    ...tankless.map((kind) => `The ship has no ${CONSUMABLE_NAMES[kind]} tanks, so she arrives with none used.`),
  ];
}

/** What is unknown of an arrival, beyond what was unknown of the departure before it. */
export const uncheckedOnArrival = (plan: Plan, call: number): Unchecked[] =>
  plan.ship.hydrostatics
    ? [...under('arrival', legGaps(plan, call)), ...under('draft', portGaps(plan, call))]
    : under('arrival', [NO_HYDROSTATICS]);

/** Each rule that lacked data in one condition, and each assumption. */
export function uncheckedAt(plan: Plan, call: number, phase: Phase = 'departure'): Unchecked[] {
  const scene = sceneOf(plan, stowageAt(plan, call, phase), conditionAt(plan, call, phase));
  const afloat = scene.condition !== undefined;
  return [
    ...SHIP_RULES.flatMap(({ id, unchecked }) => under(id, unchecked?.(scene))),
    ...(afloat && phase === 'departure' ? under('draft', portGaps(plan, call)) : []),
    ...(afloat ? under('consumables', stockGaps(plan, call, phase)) : []),
    ...(phase === 'arrival' ? uncheckedOnArrival(plan, call) : []),
    ...STACK_RULES.flatMap(({ id, unchecked }) => under(id, unchecked?.(scene))),
  ];
}

/** For reading: each reason once, after the titles of all the rules that it affects. */
export const byReason = (unchecked: readonly Unchecked[]): { titles: string; why: string }[] =>
  [...groupBy(unchecked, ({ why }) => why)].map(([why, own]) => ({
    titles: unique(own.map(({ rule }) => ruleTitle(rule))).join(', '),
    why,
  }));
