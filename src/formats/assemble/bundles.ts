import { kindOf } from '../../model/boxType';
import { groupBy } from '../../model/math';
import type { Cargo } from '../../model/types';
import type { Entry } from '../source';

const sharesSlot = (cargo: Cargo): boolean =>
  cargo.breakBulk !== undefined || kindOf(cargo) === 'flat' || cargo.height < 2;

/** Flats and break-bulk in one slot, on one journey, become one box. Anything else in a shared slot is a fault. */
export function bundled(entries: readonly Entry[]): (Entry & { bundle?: Cargo[] })[] {
  const groups = groupBy(entries, ({ position, action, cargo, pol, pod }) =>
    position && !action && sharesSlot(cargo) ? `${position} ${pol} ${pod}` : Symbol('alone'),
  );
  return [...groups.values()].map(([lead, ...rest]) =>
    rest.length ? { ...lead, bundle: rest.map(({ cargo }) => cargo) } : lead,
  );
}
