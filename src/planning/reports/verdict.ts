import type { Unchecked } from '../../model/findings';
import { unique } from '../../model/math';
import type { Ship } from '../../model/types';
import { counted } from '../../model/words';
import { isError, type Fault } from '../../rules/faults';
import type { FaultElsewhere } from './review';

export const messageWhen = (fault: Fault | FaultElsewhere): string =>
  'when' in fault ? `${fault.when}: ${fault.message}` : fault.message;

/** As in "3 errors (1 accepted), 2 warnings". */
export function tally(faults: readonly Fault[]): string {
  const count = (own: readonly Fault[], noun: string): string => {
    const accepted = own.filter((fault) => fault.accepted).length;
    return counted(own.length, noun) + (accepted ? ` (${accepted} accepted)` : '');
  };
  const warnings = faults.filter((fault) => !isError(fault));
  return `${count(faults.filter(isError), 'error')}, ${count(warnings, 'warning')}`;
}

function breachText(faults: readonly Fault[], afloat: boolean): string {
  const errors = faults.filter(isError);
  if (errors.some(({ accepted }) => !accepted)) return `NOT FIT TO SAIL AS PLANNED: ${tally(faults)}.`;
  if (errors.length) return `LIMITS ARE BROKEN, with the planner's reasons: ${tally(faults)}.`;
  if (faults.length) return `${tally(faults)}.`;
  return afloat ? 'No rule or limit is broken.' : 'No stack rule is broken.';
}

/** The plan in a line, which never leaves out that something was accepted, estimated or not checked. */
export function verdictOf(faults: readonly Fault[], unchecked: readonly Unchecked[], ship: Ship): string {
  const afloat = ship.hydrostatics !== undefined;
  const rules = unique(unchecked.map(({ rule }) => rule)).length;
  const estimated = faults.filter((fault) => fault.estimated).length;
  return [
    breachText(faults, afloat),
    estimated > 0 && `By her estimated hydrostatics she breaks ${counted(estimated, 'limit')}.`,
    afloat && !estimated && ship.estimated.includes('hydrostatics') && 'Her hydrostatics are only an estimate.',
    !afloat && 'Stability is unknown: the ship has no hydrostatics.',
    rules > 0 && `${counted(rules, 'check')} lacked data or made an assumption.`,
  ]
    .filter(Boolean)
    .join(' ');
}
