import type { Unchecked } from '../../model/findings';
import type { Plan } from '../../model/types';
import { faultsAt, faultsOnArrival, type Fault } from '../../rules/faults';
import { uncheckedAt, uncheckedOnArrival, under } from '../../rules/unchecked';
import { checkCargoWork, type WorkCheck } from '../../rules/voyage/cargoWork';

/** All that a call's plan answers for: its cargo work, its departure, and the arrival at the next call. */
export interface Review {
  work: WorkCheck | undefined;
  departure: Fault[];
  /** Undefined where the rotation ends here. */
  arrival: Fault[] | undefined;
  unchecked: Unchecked[];
}

/** A fault of another moment than the one on show. */
export interface FaultElsewhere extends Fault {
  moment: 'work' | 'arrival';
  /** As in "On arrival at NLRTM". */
  when: string;
}

export function reviewOf(
  plan: Plan,
  call: number,
  departure = faultsAt(plan, call),
  work = checkCargoWork(plan, call),
): Review {
  const goesOn = call + 1 < plan.calls.length;
  const unchecked = [
    ...uncheckedAt(plan, call),
    ...(goesOn ? uncheckedOnArrival(plan, call + 1) : []),
    ...under('cargo-work', work?.unchecked),
  ];
  return {
    work,
    departure,
    arrival: goesOn ? faultsOnArrival(plan, call + 1, departure) : undefined,
    unchecked: [...new Map(unchecked.map((each) => [`${each.rule} ${each.why}`, each])).values()],
  };
}

/** The faults that `told` does not have already. */
export function untold(faults: readonly Fault[], told: readonly Fault[]): Fault[] {
  const keyOf = ({ id, call, severity, accepted }: Fault): string => `${id} ${call} ${severity} ${!accepted}`;
  const known = new Set(told.map(keyOf));
  return faults.filter((fault) => !known.has(keyOf(fault)));
}

/** What the cargo work and the next arrival add to the faults of a departure. */
export function faultsElsewhere(plan: Plan, call: number, { work, departure, arrival = [] }: Review): FaultElsewhere[] {
  return [
    ...(work?.faults ?? []).map((fault) => ({ ...fault, moment: 'work' as const, when: 'During cargo work' })),
    ...untold(arrival, departure).map((fault) => ({
      ...fault,
      moment: 'arrival' as const,
      when: `On arrival at ${plan.calls[call + 1].port}`,
    })),
  ];
}
