import type { Parties } from '../../model/schema/messages';
import { compact } from '../text';

/** What keeps an id from standing in UNB, where it may have a qualifier behind a colon. Undefined if nothing does. */
export function partyProblem(id: string): string | undefined {
  if (/[^ -~]/.test(id)) return 'may have only unaccented Latin letters, digits and punctuation';
  return /^[^:]{1,35}(:[^:]{1,4})?$/.test(id)
    ? undefined
    : 'may have 35 characters, and a qualifier of 4 behind a colon';
}

/** Another carrier's code is not known to come from the same list as the old one. */
export function withParties(old: Parties = {}, given: Parties): Parties {
  const { carrier = old.carrier } = given;
  return compact({ ...old, ...given, carrierAgency: carrier === old.carrier ? old.carrierAgency : undefined });
}
