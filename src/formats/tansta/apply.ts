import { assumedFilling } from '../../model/consumables';
import { round, sum } from '../../model/math';
import { withCall } from '../../model/plan';
import { capacityOf, densityOf, liquidIn } from '../../model/tanks';
import { tanksAt } from '../../model/timeline';
import type { OtherWeight, Plan, Ship, Tank } from '../../model/types';
import { counted, tonnes } from '../../model/words';
import { isSameVessel } from '../edifact/vessel';
import { FileError, quoted } from '../fileError';
import { matchTanks } from './match';
import { centresOn } from './origin';
import { labelOf, type ReportedTank, type TankReport } from './report';

type Matches = Map<ReportedTank, number>;

/** Tables differ by this share of a tank. One that is said to hold still more is another tank. */
const OVERFULL = 0.05;
/** Tonnes that rounding may add. */
const ROUNDING = 0.1;
const MOST_NAMED = 12;

function named(names: readonly string[]): string {
  return names.slice(0, MOST_NAMED).join(', ') + (names.length > MOST_NAMED ? ', …' : '');
}

/** Undefined for a tank that the ship lacks, unless the report is enough. */
function tonnesIn({ weight, volume, percent, density }: ReportedTank, own?: Tank): number | undefined {
  if (weight !== undefined || volume === 0) return weight ?? 0;
  const actual = density ?? (own && densityOf(own));
  if (volume !== undefined) return actual && volume * actual;
  return percent && own && (capacityOf(own, density) * percent) / 100;
}

function matchesOn(ship: Ship, report: TankReport, notes: string[]): Matches {
  if (!ship.tanks.length)
    throw new FileError(
      `${ship.name || 'this ship'} has no tanks to fill; open her tank tables with this report, or before it`,
    );
  const matches = matchTanks(ship.tanks, report.tanks);
  for (const [tank, index] of matches) {
    const own = ship.tanks[index];
    const [weight, room] = [tonnesIn(tank, own)!, capacityOf(own, tank.density)];
    if (weight <= (1 + OVERFULL) * room + ROUNDING) continue;
    notes.push(`${labelOf(tank)} is reported with ${tonnes(weight)}, but her ${own.name} holds ${tonnes(room)}`);
    matches.delete(tank);
  }
  if (!matches.size)
    throw new FileError(
      `none of its ${counted(report.tanks.length, 'tank')} is one of ${ship.name}'s by name and size: it has ${quoted(labelOf(report.tanks[0]))}, and she has ${quoted(ship.tanks[0].name)}`,
    );
  return matches;
}

/** What the ship has no tank for still weighs. */
function strayWeights(ship: Ship, report: TankReport, matches: Matches, notes: string[]): OtherWeight[] {
  const place = centresOn(ship, matches);
  const strays = report.tanks.filter((tank) => !matches.has(tank));
  const empty = strays.filter((tank) => tonnesIn(tank) === 0);
  const kept = strays.filter((tank) => place && tank.centre && tonnesIn(tank));
  const lost = strays.filter((tank) => !empty.includes(tank) && !kept.includes(tank));
  const tell = (tanks: ReportedTank[], fate: string): void => {
    if (tanks.length)
      notes.push(`${counted(tanks.length, 'tank')} not found in the ship, ${fate}: ${named(tanks.map(labelOf))}`);
  };
  const total = (tanks: ReportedTank[]): string =>
    (tanks.every((tank) => tonnesIn(tank)) ? '' : 'more than ') + tonnes(sum(tanks, (tank) => tonnesIn(tank) ?? 0));
  tell(lost, `with ${total(lost)} that is LEFT OUT for want of a weight or a position`);
  tell(kept, `with ${total(kept)} that is kept as other weights, without free surface`);
  tell(empty, 'and empty');
  return kept.map((tank) => ({ name: labelOf(tank), weight: tonnesIn(tank)!, ...place!(tank.centre!) }));
}

/** The fillings, and what the tanks cannot take by the ship's own tables. */
function fillingsOf(ship: Ship, matches: Matches, before: number[], notes: string[]): [number[], OtherWeight[]] {
  // A report leaves out empty tanks. But no ship sails without fuel, so one of ballast alone is silent on the rest.
  const ballastOnly = [...matches.values()].every((tank) => ship.tanks[tank].holds === 'ballast');
  const fillings = ship.tanks.map(({ holds }, tank) => (ballastOnly && holds !== 'ballast' ? before[tank] : 0));
  if (ballastOnly && ship.tanks.some(({ holds }) => holds !== 'ballast'))
    notes.push('it gives ballast alone; her other tanks stay as they were');
  const excesses: OtherWeight[] = [];
  for (const [tank, index] of matches) {
    const own = ship.tanks[index];
    const weight = tonnesIn(tank, own)!;
    fillings[index] = Math.min(weight, capacityOf(own, tank.density));
    const { x, y, z } = liquidIn(own, fillings[index], tank.density);
    const excess = round(weight - fillings[index], 1);
    if (excess > ROUNDING) excesses.push({ name: `${own.name}, over its table`, weight: excess, x, y, z });
  }
  if (excesses.length)
    notes.push(
      `${tonnes(sum(excesses, ({ weight }) => weight))} beyond the capacity of ${counted(excesses.length, 'tank')} is kept as other weights`,
    );
  const listed = new Set(matches.values());
  const silent = ship.tanks.filter((_, tank) => !listed.has(tank) && !fillings[tank]).map(({ name }) => name);
  if (silent.length)
    notes.push(`${counted(silent.length, 'tank')} of hers not in the report, taken as empty: ${named(silent)}`);
  return [fillings, excesses];
}

/** The departure that a report is of: the nearest at its port. -1 is the one before the first call. */
function departureOf(plan: Plan, call: number, { port }: TankReport, notes: string[]): number {
  const calls = [...plan.calls.keys()].filter((index) => plan.calls[index].port.toUpperCase() === port);
  if (calls.length) return calls.toSorted((a, b) => Math.abs(a - call) - Math.abs(b - call))[0];
  const departure = port ? -1 : plan.calls[call].received ? call : call - 1;
  const taken = departure === call ? `leaves ${plan.calls[call].port}` : `reaches ${plan.calls[departure + 1].port}`;
  notes.push(
    `${port ? `it is from ${port}, which is not in the rotation` : 'it names no port'}; taken as the tanks with which she ${taken}`,
  );
  return departure;
}

/** An earlier report's weights end where this one starts, and these end at a later one's. */
function withReportedWeights(plan: Plan, departure: number, weights: OtherWeight[]): Plan {
  const all = plan.otherWeights ?? [];
  const next = all.find(({ from, load = -1 }) => from === 'tank-report' && load > departure)?.load;
  const older = all.flatMap((weight) => {
    const { from, load = -1, discharge = Infinity } = weight;
    if (from !== 'tank-report' || load > departure || discharge <= departure) return [weight];
    return load === departure ? [] : [{ ...weight, discharge: departure }];
  });
  const stay = { ...(departure >= 0 && { load: departure }), ...(next !== undefined && { discharge: next }) };
  const otherWeights = [...older, ...weights.map((weight) => ({ ...weight, ...stay, from: 'tank-report' as const }))];
  return all.length || weights.length ? { ...plan, otherWeights } : plan;
}

/** Densities, and the content of tanks for which the booklet gave none. */
function withLiquids(plan: Plan, matches: Matches): Plan {
  const { ship } = plan;
  const tanks = [...ship.tanks];
  const densities = tanks.map((_, tank) => plan.densities?.[tank] ?? null);
  for (const [{ density, holds }, tank] of matches) {
    const own = tanks[tank];
    if (density) densities[tank] = density === densityOf(own) && !own.densityAssumed ? null : density;
    if (own.holds === 'unknown' && holds !== 'unknown') tanks[tank] = { ...own, holds, density: densityOf(own) };
  }
  const learnt = tanks.some((tank, index) => tank !== ship.tanks[index]);
  return {
    ...plan,
    ...(learnt && { ship: { ...ship, tanks } }),
    ...((plan.densities || densities.some(Boolean)) && { densities }),
  };
}

/** A lighter liquid fills a tank with fewer tonnes, at every call. */
function withinCapacity(plan: Plan): Plan {
  const fit = (filling: number, tank: number): number =>
    Math.min(filling, capacityOf(plan.ship.tanks[tank], plan.densities?.[tank]));
  const fitted = (calls: Plan['calls']): Plan['calls'] =>
    calls.map((call) =>
      call.tanks ? { ...call, tanks: call.tanks.map((filling, tank) => filling && fit(filling, tank)) } : call,
    );
  const versions = plan.versions?.map(({ name, calls }) => ({ name, calls: fitted(calls) }));
  const arrival = { ...plan.arrival, tanks: plan.arrival.tanks.map(fit) };
  return { ...plan, arrival, calls: fitted(plan.calls), ...(versions && { versions }) };
}

/** The plan with a report's fillings, where the planner is at `call`. What there is to say is added to `notes`. */
export function withTankReport(plan: Plan, call: number, report: TankReport, notes: string[]): Plan {
  const { ship } = plan;
  const matches = matchesOn(ship, report, notes);
  if (report.vessel?.name && !isSameVessel(report.vessel, ship))
    notes.unshift(`it is for ${report.vessel.name}, and was put on ${ship.name}`);
  const departure = departureOf(plan, call, report, notes);
  const strays = strayWeights(ship, report, matches, notes);
  const before = departure < 0 ? tanksAt(plan, 0, 'arrival') : tanksAt(plan, departure);
  const [tanks, excesses] = fillingsOf(ship, matches, before, notes);
  // Where nobody has said how she arrived, the report is a better guess than the assumed fillings.
  const unsaid = plan.arrival.tanks.every((filling, tank) => !filling || filling === assumedFilling(ship.tanks[tank]));
  const fromStart = departure < 0 || (departure === 0 && unsaid);
  let next = withReportedWeights(withLiquids(plan, matches), fromStart ? -1 : departure, [...strays, ...excesses]);
  if (fromStart) next = { ...next, arrival: { ...next.arrival, tanks } };
  return withinCapacity(departure < 0 ? next : withCall(next, departure, { tanks: [...tanks] }));
}
