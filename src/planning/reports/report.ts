import { unitsOf } from '../../model/box';
import { groupBy, round } from '../../model/math';
import { ashoreAt, departures } from '../../model/plan';
import { departureAt, tanksAt } from '../../model/timeline';
import type { Box, Plan } from '../../model/types';
import { craneSplitAt } from '../../rules/cranes';
import { faultsAt, type Fault } from '../../rules/faults';
import { restowsAt } from '../../rules/restows';
import { conditionOf } from '../../stability/condition';
import { estimatesIn } from '../../stability/estimates';
import { NOT_PLANNED } from './account';

/** One departure, as `bayplan check --json` prints it. An unknown figure is null. */
export interface CallReport {
  port: string;
  stow: Record<string, string>;
  ashore: { id: string; reason: string }[];
  ballast: number[];
  displacement: number | null;
  gm: number | null;
  trim: number | null;
  heel: number | null;
  draftFore: number | null;
  draftAft: number | null;
  /** What the figures rest on that is a guess. */
  estimated: string[];
  restows: number;
  portStayHours: number;
  violations: Fault[];
  objective?: number | null;
  bound?: number | null;
}

/** Each unit of a box goes by its number, or by the box's key where that is missing or repeated. */
function namer(plan: Plan): (box: Box) => string[] {
  const uses = groupBy(Object.values(plan.boxes).flatMap(unitsOf), ({ number }) => number);
  return (box) =>
    unitsOf(box).map(({ number }, index) =>
      number && uses.get(number)!.length === 1 ? number : index ? `${box.key}/${index + 1}` : box.key,
    );
}

export function reportOf(plan: Plan): { calls: CallReport[] } {
  const idsOf = namer(plan);
  const figure = (value: number | null | undefined, digits: number): number | null =>
    typeof value === 'number' ? round(value, digits) : null;
  const calls = departures(plan).map((call): CallReport => {
    const { port, leftAshore, proof } = plan.calls[call];
    const stowage = departureAt(plan, call);
    const tanks = tanksAt(plan, call);
    const condition = conditionOf(stowage, tanks);
    const known = condition?.inTable ? condition : undefined;
    return {
      port,
      stow: Object.fromEntries(stowage.manifest().flatMap(({ box, code }) => idsOf(box).map((id) => [id, code]))),
      ashore: ashoreAt(plan, call).flatMap((box) =>
        idsOf(box).map((id) => ({ id, reason: leftAshore?.[box.key] ?? NOT_PLANNED })),
      ),
      ballast: tanks.map((filling, index) => (plan.ship.tanks[index].holds === 'ballast' ? filling : 0)),
      displacement: figure(condition?.displacement, 1),
      gm: figure(known?.gm, 4),
      trim: figure(known?.trim, 4),
      heel: figure(known?.heel, 3),
      draftFore: figure(known?.draftFore, 3),
      draftAft: figure(known?.draftAft, 3),
      estimated: estimatesIn(stowage).map(({ what }) => what),
      restows: restowsAt(plan, call).length,
      portStayHours: round(craneSplitAt(plan, call).minutes / 60, 1),
      violations: faultsAt(plan, call),
      ...proof,
    };
  });
  return { calls };
}
