import { unitsOf } from '../../model/box';
import { capacityFor, stockOf, type Consumable } from '../../model/consumables';
import type { Unchecked } from '../../model/findings';
import { groupBy, round } from '../../model/math';
import { ashoreAt, departures } from '../../model/plan';
import { departureAt, tanksAt, type Phase } from '../../model/timeline';
import type { Box, Plan } from '../../model/types';
import { craneSplitAt } from '../../rules/cranes';
import { faultsAt, type Fault } from '../../rules/faults';
import { restowsAt } from '../../rules/restows';
import type { WorkCheck } from '../../rules/voyage/cargoWork';
import { conditionAt } from '../../stability/condition';
import { estimatesIn } from '../../stability/estimates';
import { restowBound } from '../bounds/restowBound';
import { NOT_PLANNED } from './account';
import { reviewOf } from './review';

/** The ship at one moment. An unknown figure is null. */
export interface ConditionReport {
  displacement: number | null;
  gm: number | null;
  trim: number | null;
  heel: number | null;
  draftFore: number | null;
  draftAft: number | null;
  /** Tonnes on board; null where she has no such tanks. */
  fuel: number | null;
  water: number | null;
  violations: Fault[];
}

export interface ArrivalReport extends ConditionReport {
  port: string;
  eta: string | null;
}

/** One departure, as `bayplan check --json` prints it. */
export interface CallReport extends ConditionReport {
  port: string;
  etd: string | null;
  stow: Record<string, string>;
  ashore: { id: string; reason: string }[];
  ballast: number[];
  /** What the figures rest on that is a guess. */
  estimated: string[];
  restows: number;
  /** Those of them that are lifted only for a hatch cover that is guessed. */
  guessedRestows: number;
  /** Restows at this call and later that no plan can avoid, given the arrival stow, if it loads all known cargo. */
  restowBound: number;
  portStayHours: number;
  arrival: ArrivalReport;
  work: (Omit<WorkCheck, 'faults' | 'unchecked'> & { violations: Fault[] }) | null;
  unchecked: Unchecked[];
  objective?: number | null;
  bound?: number | null;
}

export interface Report {
  calls: CallReport[];
  /** Null where the rotation ends with a departure. */
  lastArrival: ArrivalReport | null;
}

/** Each unit of a box goes by its number, or by the box's key where that is missing or repeated. */
function namer(plan: Plan): (box: Box) => string[] {
  const uses = groupBy(Object.values(plan.boxes).flatMap(unitsOf), ({ number }) => number);
  return (box) =>
    unitsOf(box).map(({ number }, index) =>
      number && uses.get(number)!.length === 1 ? number : index ? `${box.key}/${index + 1}` : box.key,
    );
}

const figure = (value: number | null | undefined, digits: number): number | null =>
  typeof value === 'number' ? round(value, digits) : null;

function conditionReport(plan: Plan, call: number, phase: Phase, violations: Fault[]): ConditionReport {
  const condition = conditionAt(plan, call, phase);
  const known = condition?.inTable ? condition : undefined;
  const stock = (kind: Consumable): number | null =>
    capacityFor(plan.ship, kind) ? round(stockOf(plan.ship, tanksAt(plan, call, phase), kind), 1) : null;
  return {
    displacement: figure(condition?.displacement, 1),
    gm: figure(known?.gm, 4),
    trim: figure(known?.trim, 4),
    heel: figure(known?.heel, 3),
    draftFore: figure(known?.draftFore, 3),
    draftAft: figure(known?.draftAft, 3),
    fuel: stock('fuel'),
    water: stock('water'),
    violations,
  };
}

const workReport = ({ gm, draft, shear, bending, faults }: WorkCheck): CallReport['work'] => ({
  gm: figure(gm, 4),
  draft: figure(draft, 3),
  shear: figure(shear, 3),
  bending: figure(bending, 3),
  violations: faults,
});

export function reportOf(plan: Plan): Report {
  const idsOf = namer(plan);
  const reviews = departures(plan).map((call) => reviewOf(plan, call));
  const arrivalReport = (call: number): ArrivalReport => ({
    port: plan.calls[call].port,
    eta: plan.calls[call].eta ?? null,
    ...conditionReport(plan, call, 'arrival', reviews[call - 1]?.arrival ?? faultsAt(plan, call, 'arrival')),
  });
  const calls = reviews.map(({ departure, work, unchecked }, call): CallReport => {
    const { port, etd = null, leftAshore, proof } = plan.calls[call];
    const stowage = departureAt(plan, call);
    const restows = restowsAt(plan, call);
    return {
      port,
      etd,
      stow: Object.fromEntries(stowage.manifest().flatMap(({ box, code }) => idsOf(box).map((id) => [id, code]))),
      ashore: ashoreAt(plan, call).flatMap((box) =>
        idsOf(box).map((id) => ({ id, reason: leftAshore?.[box.key] ?? NOT_PLANNED })),
      ),
      ballast: tanksAt(plan, call).map((filling, index) => (plan.ship.tanks[index].holds === 'ballast' ? filling : 0)),
      ...conditionReport(plan, call, 'departure', departure),
      estimated: estimatesIn(stowage, conditionAt(plan, call)).map(({ what }) => what),
      restows: restows.length,
      guessedRestows: restows.filter(({ guessed }) => guessed).length,
      restowBound: restowBound(plan, call),
      portStayHours: round(craneSplitAt(plan, call).minutes / 60, 1),
      arrival: arrivalReport(call),
      work: work ? workReport(work) : null,
      unchecked,
      ...proof,
    };
  });
  return { calls, lastArrival: calls.length < plan.calls.length ? arrivalReport(calls.length) : null };
}
