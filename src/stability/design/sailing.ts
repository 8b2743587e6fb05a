import { withShip } from '../../model/edits';
import { maxOf, round, sum } from '../../model/math';
import { settingAt } from '../../model/setting';
import { departureAt, tanksAt } from '../../model/timeline';
import type { Plan, PointWeight } from '../../model/types';
import { metres } from '../../model/words';
import { ballastFor } from '../ballast/ballast';
import { aimsOf } from '../ballast/task';
import { conditionAt, type Condition } from '../condition';
import { isFromDrafts, surveyOf } from '../draftSurvey';
import { emptied } from '../weights';
import { withEstimatedHydrostatics } from './estimate';

// A typical hull is made to float as the ship did when she left her first port. What that takes goes into the
// estimated light ship, so that none of it outlives the estimate when her booklet comes.

/** What is known of her first departure, in metres. */
export interface KnownFigures {
  drafts?: { fore: number; aft: number };
  gm?: number;
}

/** The figures fit no hull of her size. */
export class CalibrationError extends Error {}

/** How far a light ship may be from the typical one: in weight, and in the height of its centre. */
const PLAUSIBLE = { weight: [0.4, 3], height: [0.1, 2.5] };
/** A ship sails at no more than this share of her depth. */
const DEEPEST = 0.69;

const withLightship = (plan: Plan, lightship: PointWeight[]): Plan => ({
  ...plan,
  ship: { ...plan.ship, hydrostatics: { ...plan.ship.hydrostatics!, lightship } },
});
const lightshipOf = (plan: Plan): PointWeight[] => plan.ship.hydrostatics!.lightship;
const massIn = (points: readonly PointWeight[]): number => sum(points, ({ weight }) => weight);
const sailing = (plan: Plan): Condition => conditionAt(plan, 0)!;
const isBetween = (value: number, [least, most]: number[]): boolean => value >= least && value <= most;

/** Adds tonnes and a moment about x = 0, spread along the whole light ship. Undefined where it cannot bear them. */
function reweighed(plan: Plan, tonnes: number, moment: number): Plan | undefined {
  const points = lightshipOf(plan);
  const mass = massIn(points);
  const centre = sum(points, ({ weight, x }) => weight * x) / mass;
  const skew = (moment - tonnes * centre) / sum(points, ({ weight, x }) => weight * (x - centre) ** 2);
  const next = points.map((point) => ({
    ...point,
    weight: round(point.weight * (1 + tonnes / mass + skew * (point.x - centre)), 2),
  }));
  const sound = isBetween(1 + tonnes / mass, PLAUSIBLE.weight) && next.every(({ weight }) => weight >= 0);
  return sound ? withLightship(plan, next) : undefined;
}

function atDrafts(plan: Plan, { fore, aft }: { fore: number; aft: number }): Plan | undefined {
  const survey = surveyOf(plan, 0, 'departure', { fore, aft, mid: (fore + aft) / 2, water: settingAt(plan, 0).water });
  const moment = sum(survey?.corrections ?? [], ({ weight, x }) => weight * x);
  return survey && reweighed(plan, survey.weight, moment);
}

/** A ship that is too far out for her light ship to mend stays as she is. */
function inTrim(plan: Plan): Plan {
  const { trim, mct } = sailing(plan);
  const [least, most] = plan.limits.trim ?? [0, 1];
  return (!isBetween(trim, [least, most]) && reweighed(plan, 0, 100 * mct * (trim - aimsOf(plan).trim))) || plan;
}

function shifted(plan: Plan, axis: 'y' | 'z', by: number): Plan {
  const points = lightshipOf(plan);
  const step = (by * sailing(plan).displacement) / massIn(points);
  return withLightship(
    plan,
    points.map((point) => ({ ...point, [axis]: round(point[axis] + step, 4) })),
  );
}

function atGm(plan: Plan, gm: number): Plan {
  const next = shifted(plan, 'z', sailing(plan).gm - gm);
  const heightIn = (each: Plan): number => maxOf(lightshipOf(each), ({ z }) => z);
  if (!isBetween(heightIn(next) / heightIn(plan), PLAUSIBLE.height))
    throw new CalibrationError(
      `a GM of ${metres(gm)} is too far from the ${metres(sailing(plan).gm)} of a typical hull with this cargo`,
    );
  return next;
}

/** She is taken to have come with the ballast that she left with. */
const withTanks = (plan: Plan, tanks: number[]): Plan => ({
  ...plan,
  arrival: {
    ...plan.arrival,
    tanks: plan.ship.tanks.map(({ holds }, tank) => (holds === 'ballast' ? tanks[tank] : plan.arrival.tanks[tank])),
  },
});

/** With the ballast that a mate would have given her. */
function ballasted(plan: Plan, { drafts }: KnownFigures): Plan {
  const trim = drafts && drafts.aft - drafts.fore;
  const limits = trim === undefined ? undefined : { trim: [trim - 0.5, trim + 0.5] as [number, number] };
  const aimed = trim === undefined ? plan : { ...plan, aims: { ...plan.aims, trim } };
  return withTanks(plan, ballastFor(aimed, 0, departureAt(plan, 0), undefined, limits).tanks);
}

/**
 * Gives a ship without hydrostatics of her own those of a typical hull. If she has left her first port, she left it
 * upright and in trim, with ballast and fuel, and as `known` says. Ballast that the plan has already is kept.
 */
export function withEstimatedStability(before: Plan, known: KnownFigures = {}): Plan {
  const { drafts, gm } = known;
  const calibrates = drafts !== undefined || gm !== undefined;
  if (before.ship.hydrostatics && !(calibrates && before.ship.estimated.includes('hydrostatics'))) {
    if (calibrates)
      throw new CalibrationError('she has hydrostatics of her own, which are not an estimate to calibrate');
    return before;
  }
  const leastDepth = drafts && (drafts.fore + drafts.aft) / 2 / DEEPEST;
  let plan = withShip(before, withEstimatedHydrostatics(before.ship, leastDepth));
  if (!plan.ship.hydrostatics || !(calibrates || plan.calls[0].received)) return plan;
  if (drafts && plan.otherWeights) plan.otherWeights = plan.otherWeights.filter((weight) => !isFromDrafts(weight));

  const dry = emptied(plan.ship, tanksAt(plan, 0));
  const isAssumed = !plan.calls[0].tanks;
  if (isAssumed) plan = ballasted(withTanks(plan, dry), known);
  const floated = drafts
    ? (atDrafts(plan, drafts) ?? (isAssumed ? atDrafts(withTanks(plan, dry), drafts) : undefined))
    : inTrim(plan);
  if (!floated)
    throw new CalibrationError(
      `no hull of her size floats at ${metres(drafts!.fore)} forward and ${metres(drafts!.aft)} aft with this cargo; ` +
        `a typical one draws ${metres(sailing(plan).draftFore)} and ${metres(sailing(plan).draftAft)}`,
    );
  const upright = shifted(floated, 'y', -sailing(floated).tcg);
  return gm === undefined ? upright : atGm(upright, gm);
}
