import { departureAt, tanksAt } from '../../model/timeline';
import type { Plan } from '../../model/types';
import type { Curve, Findings, Summary } from '../../model/findings';
import { counted, fixed, metres, tonnes } from '../../model/words';
import { workSequenceAt } from '../../rules/cranes';
import { faultsAt, isError } from '../../rules/faults';
import { restowsAt } from '../../rules/restows';
import { allowedHeel, boundsOf, breachOf, limitsAt, peakShare, type Bound } from '../../stability/bounds';
import { conditionOf, type Condition } from '../../stability/condition';
import { estimatesIn, isEstimated, type Figure } from '../../stability/estimates';
import { gzCurve, isCodeCriteria } from '../../stability/gz';
import { ballastIn } from '../../stability/weights';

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

function figuresOf(plan: Plan, call: number, condition: Condition): Summary['figures'] {
  const limits = limitsAt(plan, call);
  const bounds = boundsOf(plan.ship, limits, condition);
  const estimates = estimatesIn(departureAt(plan, call));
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
    ['Ballast', tonnes(ballastIn(plan.ship, tanksAt(plan, call))), ''],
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

function summaryOf(plan: Plan, call: number): Summary {
  const stowage = departureAt(plan, call);
  const tanks = tanksAt(plan, call);
  const condition = conditionOf(stowage, tanks);
  const faults = faultsAt(plan, call);
  const errors = faults.filter(isError).length;
  const clean = condition ? 'No limit that Bayplan checks is broken.' : 'No stack rule is broken.';
  return {
    figures: condition ? figuresOf(plan, call, condition) : [],
    tanks: plan.ship.tanks.flatMap(({ name, capacity }, index): Summary['tanks'] =>
      tanks[index] ? [[name, tonnes(tanks[index]), `${fixed((100 * tanks[index]) / capacity, 0)}%`]] : [],
    ),
    curves: condition?.inTable ? curvesOf(plan, condition) : [],
    estimates: estimatesIn(stowage).map(({ what }) => what),
    verdict: `${errors ? `NOT FIT TO SAIL AS PLANNED: ${counted(errors, 'error')}.` : clean}${condition ? '' : ' Stability is unknown: the ship has no hydrostatics.'}`,
    faults,
  };
}

export const findingsAt = (plan: Plan, call: number): Findings => ({
  restows: () => restowsAt(plan, call),
  sequence: () => workSequenceAt(plan, call),
  summary: () => summaryOf(plan, call),
});
