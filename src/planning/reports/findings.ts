import { CONSUMABLE_NAMES, CONSUMABLES } from '../../model/consumables';
import { usedOnLeg } from '../../model/schedule';
import { settingAt } from '../../model/setting';
import { departureAt, stowageAt, tanksAt, type Phase } from '../../model/timeline';
import type { Plan } from '../../model/types';
import type { ConditionSummary, Curve, Findings, Summary } from '../../model/findings';
import { fixed, metres, tonnes, whole } from '../../model/words';
import { acceptanceText } from '../../rules/acceptance';
import { workSequenceAt } from '../../rules/cranes';
import { worstFirst } from '../../rules/faults';
import { restowsAt } from '../../rules/restows';
import { byReason } from '../../rules/unchecked';
import type { WorkCheck } from '../../rules/voyage/cargoWork';
import { allowedHeel, boundsOf, breachOf, limitsAt, peakShare, type Bound } from '../../stability/bounds';
import { conditionAt, type Condition } from '../../stability/condition';
import { estimatesIn, isEstimated, type Figure } from '../../stability/estimates';
import { gzCurve, isCodeCriteria } from '../../stability/gz';
import { ballastIn } from '../../stability/weights';
import { faultsElsewhere, reviewOf } from './review';
import { messageWhen, verdictOf } from './verdict';

export function curvesOf({ ship }: Plan, condition: Condition): Curve[] {
  const hull = ship.hydrostatics!;
  const along = (value: (index: number) => number): [number, number][] =>
    hull.sections.map(({ x }, index) => [x, value(index)]);
  const gz = gzCurve(hull, condition);
  const strength: Curve[] = [
    {
      title: 'Shear, t',
      xLabel: 'stern to bow',
      points: along((i) => condition.strength[i].shear),
      limits: [along((i) => hull.sections[i].minShear), along((i) => hull.sections[i].maxShear)],
    },
    {
      title: 'Bending, t·m (hogging up)',
      xLabel: 'stern to bow',
      points: along((i) => condition.strength[i].bending),
      limits: [-1, 1].map((sign) => along((i) => sign * hull.sections[i].maxBending)),
    },
  ];
  return [
    ...(hull.sections.length ? strength : []),
    ...(gz ? [{ title: 'GZ, m', xLabel: `heel, 0° to ${gz.at(-1)![0]}°`, points: gz, limits: [] }] : []),
  ];
}

function limitText({ min, max }: Bound): string {
  if (Number.isFinite(min) && Number.isFinite(max)) return `${metres(min)} to ${metres(max)}`;
  return Number.isFinite(min) ? `at least ${metres(min)}` : Number.isFinite(max) ? `at most ${metres(max)}` : '';
}

/** In words, so that it shows in black and white. */
const verdictOn = (limit: string, broken: boolean): string => (broken ? `BROKEN  ${limit}` : limit);

function figuresOf(plan: Plan, call: number, phase: Phase, condition: Condition): Summary['figures'] {
  const limits = limitsAt(plan, call);
  const bounds = boundsOf(plan.ship, limits, condition);
  const estimates = estimatesIn(stowageAt(plan, call, phase));
  const mark = (figure: Figure, text: string): string => (isEstimated(estimates, figure) ? `${text} (estimate)` : text);
  const limit = (name: Bound['name']): string =>
    bounds
      .filter((bound) => bound.name === name)
      .slice(0, 1)
      .map(limitText)
      .join();
  const flagged = (name: Bound['name'], text = limit(name)): string =>
    verdictOn(
      text,
      bounds.some((bound) => bound.name === name && breachOf(bound)),
    );
  const draftLimit = (draft: number): string => verdictOn(limit('draft'), draft > (limits.maxDraft ?? Infinity));
  const share = (name: 'shear' | 'bending'): string =>
    peakShare(bounds, name) === undefined ? 'unknown' : `${fixed(100 * peakShare(bounds, name)!, 0)}% of the limit`;
  const { heel } = condition;
  const gz = gzCurve(plan.ship.hydrostatics!, condition);
  if (!condition.inTable) return [['Displacement', tonnes(condition.displacement), 'outside the hydrostatic table']];
  return [
    ['Displacement', tonnes(condition.displacement), ''],
    ['Ballast', tonnes(ballastIn(plan.ship, tanksAt(plan, call, phase))), ''],
    ['Water density', `${fixed(settingAt(plan, call).water, 3)} t/m³`, ''],
    ['Draft forward', mark('draft', metres(condition.draftFore)), draftLimit(condition.draftFore)],
    ['Draft aft', mark('draft', metres(condition.draftAft)), draftLimit(condition.draftAft)],
    ['Trim, by the stern', mark('trim', metres(condition.trim)), flagged('trim')],
    [
      'Heel',
      heel === null
        ? 'none: the ship is unstable'
        : mark('heel', `${fixed(Math.abs(heel), 1)}° ${heel < 0 ? 'port' : 'starboard'}`),
      flagged('heel', `at most ${fixed(allowedHeel(plan.ship, limits, condition.gm), 1)}°`),
    ],
    ['KG', mark('gm', metres(condition.kg)), ''],
    [
      'Free surface',
      plan.ship.tanks.some(({ freeSurface }) => freeSurface) ? metres(condition.freeSurface) : 'unknown',
      '',
    ],
    ['GM, corrected', mark('gm', metres(condition.gm)), flagged('gm')],
    ['Shear', share('shear'), flagged('shear', '')],
    ['Bending', share('bending'), flagged('bending', '')],
    ...(gz ? isCodeCriteria(gz, condition.gm) : []).map(({ name, value, required, unit }): [string, string, string] => [
      name,
      `${fixed(value, unit === '°' ? 0 : 3)} ${unit}`,
      verdictOn(`at least ${required}`, value < required),
    ]),
  ];
}

function conditionSummary(plan: Plan, call: number, phase: Phase): ConditionSummary {
  const tanks = tanksAt(plan, call, phase);
  const condition = conditionAt(plan, call, phase);
  return {
    figures: condition ? figuresOf(plan, call, phase, condition) : [],
    tanks: plan.ship.tanks.flatMap(({ name, capacity }, index): Summary['tanks'] =>
      tanks[index] ? [[name, tonnes(tanks[index]), `${fixed((100 * tanks[index]) / capacity, 0)}%`]] : [],
    ),
    curves: condition?.inTable ? curvesOf(plan, condition) : [],
  };
}

function passageOf(plan: Plan, call: number, work: WorkCheck | undefined): Summary['passage'] {
  const [here, next] = [plan.calls[call], plan.calls.at(call + 1)];
  const row = <T>(heading: string, value: T | null | undefined, text: (value: T) => string): Summary['passage'] =>
    value === undefined || value === null ? [] : [[heading, text(value)]];
  const time = (value: string): string => value.replace('T', ' ');
  const share = (value: number): string => `${fixed(100 * value, 0)}% of the limit`;
  return [
    ...row(`ETD ${here.port}`, here.etd, time),
    ...row(`ETA ${next?.port}`, next?.eta, time),
    ...row('Distance', next?.leg?.distance, (miles) => `${whole(miles)} nm`),
    ...row('Speed', next?.leg?.speed, (knots) => `${fixed(knots, 1)} kn`),
    ...CONSUMABLES.flatMap((kind) => [
      ...row(`Taken at ${here.port}, ${CONSUMABLE_NAMES[kind]}`, here.bunkers?.[kind], tonnes),
      ...row(`Used on the leg, ${CONSUMABLE_NAMES[kind]}`, next && usedOnLeg(plan, call + 1, kind), tonnes),
    ]),
    ...row('Cargo work, least GM', work?.gm, metres),
    ...row('Cargo work, greatest draft', work?.draft, metres),
    ...row('Cargo work, greatest shear', work?.shear, share),
    ...row('Cargo work, greatest bending', work?.bending, share),
  ];
}

function summaryOf(plan: Plan, call: number): Summary {
  const review = reviewOf(plan, call);
  const faults = worstFirst([...review.departure, ...faultsElsewhere(plan, call, review)]);
  const afloat = plan.ship.hydrostatics !== undefined;
  return {
    ...conditionSummary(plan, call, 'departure'),
    arrival: afloat && review.arrival ? conditionSummary(plan, call + 1, 'arrival') : undefined,
    passage: passageOf(plan, call, review.work),
    estimates: estimatesIn(departureAt(plan, call)).map(({ what }) => what),
    verdict: verdictOf(faults, review.unchecked, afloat),
    faults: faults.map((fault) => ({ ...fault, message: messageWhen(fault), remark: acceptanceText(fault) })),
    unchecked: byReason(review.unchecked),
  };
}

export const findingsAt = (plan: Plan, call: number): Findings => ({
  restows: () => restowsAt(plan, call),
  sequence: () => workSequenceAt(plan, call),
  summary: () => summaryOf(plan, call),
});
