import { groupBy, range, sum } from '../../model/math';
import { ashoreAt, loadsAt } from '../../model/plan';
import type { Stowage } from '../../model/stowage';
import { afterDischarge, departureAt, tanksAt } from '../../model/timeline';
import type { Plan } from '../../model/types';
import { counted, fixed, metres, tonnes, whole } from '../../model/words';
import { craneSplitAt } from '../../rules/cranes';
import { faultsAt, isError, sceneOf, stackBreaches, type Fault } from '../../rules/faults';
import { restowsAt } from '../../rules/restows';
import { hatchOverstow } from '../../rules/stack/hatchOverstow';
import { overstow } from '../../rules/stack/overstow';
import { conditionAt } from '../../stability/condition';
import { ballastIn } from '../../stability/weights';

/** The keys of the boxes that are restowed at a call, and of those that its departure dooms to a restow later. */
export function restowOutlook(
  plan: Plan,
  call: number,
  departure: Stowage = departureAt(plan, call),
): Record<'now' | 'later', Set<string>> {
  const scene = sceneOf(plan, departure, undefined);
  const doomed = departure.byStack.flatMap((_, stack) => stackBreaches(scene, stack, [overstow, hatchOverstow]));
  return {
    now: new Set(restowsAt(plan, call, departure).map(({ box }) => box.key)),
    later: new Set(doomed.map(({ at }) => at!.box.key)),
  };
}

export const NOT_PLANNED = 'not planned yet';

/** What a call's plan achieves, in figures. */
export interface Account {
  port: string;
  loads: number;
  ashore: { reason: string; keys: string[] }[];
  /** Boxes restowed here or later, and how many of them the arrival cargo causes whatever is loaded. */
  restows: number;
  forced: number;
  /** The rest, by cause. */
  coversOpened: number;
  overstowed: number;
  errors: number;
  brokenByEstimate: number;
  coversGuessed: boolean;
  /** Of the errors, those that a box already had on arrival. */
  inherited: number;
  /** Loads of earlier calls that would be on board, had they been planned. */
  unplannedBefore: number;
  ballast: number;
  gm: number | null;
  trim: number | null;
  heel: number | null;
  portStayMinutes: number;
}

const faultId = ({ rule, box }: Fault): string => `${rule} ${box}`;

export function accountOf(plan: Plan, call: number): Account {
  const { now, later } = restowOutlook(plan, call);
  const anyway = restowOutlook(plan, call, afterDischarge(plan, call));
  const all = new Set([...now, ...later]);
  const avoidable = [...all].filter((key) => !anyway.now.has(key) && !anyway.later.has(key));
  const { port, leftAshore } = plan.calls[call];
  const { gm = null, trim = null, heel = null } = conditionAt(plan, call) ?? {};
  const faults = faultsAt(plan, call);
  const errors = faults.filter(isError);
  const onArrival = new Set(errors.length ? faultsAt(plan, call, 'arrival').map(faultId) : []);
  return {
    port,
    loads: loadsAt(plan, call).length,
    ashore: [...groupBy(ashoreAt(plan, call), ({ key }) => leftAshore?.[key] ?? NOT_PLANNED)].map(
      ([reason, boxes]) => ({ reason, keys: boxes.map(({ key }) => key) }),
    ),
    restows: all.size,
    forced: all.size - avoidable.length,
    coversOpened: avoidable.filter((key) => now.has(key)).length,
    overstowed: avoidable.filter((key) => !now.has(key)).length,
    errors: errors.length,
    brokenByEstimate: faults.filter(({ estimated }) => estimated).length,
    coversGuessed: plan.ship.estimated.includes('hatches'),
    inherited: errors.filter((fault) => fault.box && onArrival.has(faultId(fault))).length,
    unplannedBefore: sum(
      range(call),
      (earlier) =>
        ashoreAt(plan, earlier).filter(
          ({ key, discharge }) => discharge > call && !plan.calls[earlier].leftAshore?.[key],
        ).length,
    ),
    ballast: ballastIn(plan.ship, tanksAt(plan, call)),
    gm,
    trim,
    heel,
    portStayMinutes: craneSplitAt(plan, call).minutes,
  };
}

export const ashoreCount = ({ ashore }: Account): number => ashore.flatMap(({ keys }) => keys).length;

/** The account in a few sentences. `estimated` marks the stability figures as guesses. */
export function accountText(account: Account, estimated: boolean): string[] {
  const { loads, restows, forced, coversOpened, overstowed, gm, errors, inherited, unplannedBefore } = account;
  const causes = [
    forced > 0 && `${whole(forced)} forced by the arrival cargo`,
    coversOpened > 0 && `${whole(coversOpened)} lifted here to reach free slots`,
    overstowed > 0 && `${whole(overstowed)} over earlier cargo, for want of other room`,
  ].filter(Boolean);
  return [
    `${whole(loads - ashoreCount(account))} of ${counted(loads, 'load')} placed; port stay about ${fixed(account.portStayMinutes / 60, 1)} h.`,
    restows ? `${counted(restows, 'box')} restowed here or later: ${causes.join(', ')}.` : 'No restows, here or later.',
    ...(account.coversGuessed ? ['Her hatch covers are guessed, so the count of restows is an estimate.'] : []),
    gm === null
      ? 'Stability is unknown: the ship has no hydrostatics.'
      : `GM ${metres(gm)}${estimated ? ' (estimated)' : ''} with ${tonnes(account.ballast)} of ballast.`,
    ...(errors
      ? [
          `${counted(errors, 'error')} at departure${inherited ? `; ${whole(inherited)} came with the arrival cargo` : ''}.`,
        ]
      : []),
    ...(account.brokenByEstimate ? [`By that estimate she breaks ${counted(account.brokenByEstimate, 'limit')}.`] : []),
    ...(unplannedBefore
      ? [`These figures lack ${counted(unplannedBefore, 'load')} of earlier calls, not planned yet.`]
      : []),
  ];
}

/** Says so where a change at one call has cost later loads their slots. */
export function upsetText(before: Plan, after: Plan, call: number): string | undefined {
  const upset = sum(after.calls.keys(), (later) =>
    later > call ? ashoreAt(after, later).filter(({ key }) => key in before.calls[later].moves).length : 0,
  );
  return upset
    ? `The new stow leaves ${counted(upset, 'load')} of later calls without a slot; plan those calls again.`
    : undefined;
}
