import type { Summary } from '../../model/findings';
import { settingAt } from '../../model/setting';
import { stowageAt, tanksAt, type Phase } from '../../model/timeline';
import type { Plan } from '../../model/types';
import { fixed, metres, percent, tonnes } from '../../model/words';
import { allowedHeel, boundsOf, breachOf, limitsAt, peakShare, type Bound } from '../../stability/bounds';
import type { Condition } from '../../stability/condition';
import { criteriaOf } from '../../stability/criteria';
import { estimatesIn, isEstimated, type Figure } from '../../stability/estimates';
import { shortfallOf, type Criterion } from '../../stability/gz';
import type { Force } from '../../stability/strength';
import { ballastIn } from '../../stability/weights';

type Row = Summary['figures'][number];

function limitText({ min, max }: Bound): string {
  if (Number.isFinite(min) && Number.isFinite(max)) return `${metres(min)} to ${metres(max)}`;
  return Number.isFinite(min) ? `at least ${metres(min)}` : Number.isFinite(max) ? `at most ${metres(max)}` : '';
}

/** In words, so that it shows in black and white. */
const verdictOn = (limit: string, broken: boolean): string => (broken ? `BROKEN  ${limit}` : limit);

const leastDraftRow = (bound: Bound, value: string): Row => [
  `Least draft ${['forward', 'aft', 'amidships'][bound.index]}`,
  value,
  verdictOn(limitText(bound), breachOf(bound) > 0),
];

function criterionRow(criterion: Criterion, marked: (text: string) => string): Row {
  const { name, value, required, unit, atMost } = criterion;
  const digits = unit === '°' ? 1 : 3;
  const limit = `at ${atMost ? 'most' : 'least'} ${fixed(required, digits)}`;
  return [
    name,
    marked(`${fixed(value, digits)}${unit === '°' ? '' : ' '}${unit}`),
    verdictOn(limit, shortfallOf(criterion) > 0),
  ];
}

/** One condition in words: heading, value and limit. */
export function figuresOf(plan: Plan, call: number, phase: Phase, condition: Condition): Row[] {
  const limits = limitsAt(plan, call);
  const bounds = boundsOf(plan.ship, limits, condition);
  const estimates = estimatesIn(stowageAt(plan, call, phase), condition);
  const mark = (figure: Figure, text: string): string => (isEstimated(estimates, figure) ? `${text} (estimate)` : text);
  const byHull = (text: string): string => (plan.ship.estimated.includes('hydrostatics') ? `${text} (estimate)` : text);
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
  const share = (name: Force): string =>
    peakShare(bounds, name) === undefined ? 'unknown' : byHull(`${percent(peakShare(bounds, name)!)}% of the limit`);
  const { heel } = condition;
  const { isCode, weather } = criteriaOf(plan.ship, condition);
  const slackKnown = plan.ship.tanks.some(({ freeSurface }) => freeSurface) || condition.freeSurface > 0;
  if (!condition.inTable) return [['Displacement', tonnes(condition.displacement), 'outside the hydrostatic table']];
  return [
    ['Displacement', byHull(tonnes(condition.displacement)), ''],
    ['Ballast', tonnes(ballastIn(plan.ship, tanksAt(plan, call, phase))), ''],
    ['Water density', `${fixed(settingAt(plan, call).water, 3)} t/m³`, ''],
    ['Draft forward', mark('draft', metres(condition.draftFore)), draftLimit(condition.draftFore)],
    ['Draft aft', mark('draft', metres(condition.draftAft)), draftLimit(condition.draftAft)],
    [
      'Draft amidships',
      mark('draft', metres(condition.draftMid)),
      flagged('load-line', plan.ship.hydrostatics!.summerDraft ? limit('load-line') : 'load line unknown'),
    ],
    ...bounds
      .filter(({ name }) => name === 'least-draft')
      .map((bound) => leastDraftRow(bound, mark('draft', metres(bound.value)))),
    ['Trim, by the stern', mark('trim', metres(condition.trim)), flagged('trim')],
    [
      'Heel',
      heel === null
        ? 'none: the ship is unstable'
        : mark('heel', `${fixed(Math.abs(heel), 1)}°${Math.abs(heel) < 0.05 ? '' : heel < 0 ? ' port' : ' starboard'}`),
      flagged('heel', `at most ${fixed(allowedHeel(plan.ship, limits, condition.gm), 1)}°`),
    ],
    ['KG', mark('gm', metres(condition.kg)), ''],
    ['Free surface', slackKnown ? metres(condition.freeSurface) : 'unknown', ''],
    ['GM, corrected', mark('gm', metres(condition.gm)), flagged('gm')],
    ['Shear', share('shear'), flagged('shear', '')],
    ['Bending', share('bending'), flagged('bending', '')],
    ['Torsion', share('torsion'), flagged('torsion', '')],
    ...[...isCode, ...weather].map((criterion) => criterionRow(criterion, (text) => mark('gm', text))),
  ];
}
