import type { Ship } from '../../model/types';
import { compact } from '../text';
import { part, type Segment } from './syntax';

export type Vessel = Partial<Pick<Ship, 'name' | 'imo' | 'callSign'>>;

/** The ship that a TDT segment names. She is in element 8, but in 4 in version 1.5 and elsewhere in careless files. */
export function vesselIn(segment: Segment): Vessel {
  const element =
    [8, 4, 7, 9].find((at) => part(segment, at, 3) || ['103', '146', 'IMO'].includes(part(segment, at, 1))) ?? 8;
  const id = part(segment, element);
  return compact({ name: part(segment, element, 3), [/^\d{7}$/.test(id) ? 'imo' : 'callSign']: id });
}

export const isSameVessel = (vessel: Vessel, ship: Vessel): boolean =>
  (['imo', 'callSign', 'name'] as const).some(
    (field) => vessel[field] && vessel[field].toUpperCase() === ship[field]?.toUpperCase(),
  );

/** Both have a name or an id of the same kind, and none of those agree. */
export const isOtherVessel = (a: Vessel, b: Vessel): boolean =>
  !isSameVessel(a, b) && (['imo', 'callSign', 'name'] as const).some((field) => a[field] && b[field]);
