import { pick } from 'es-toolkit';
import type { Ship } from '../../model/types';
import { compact } from '../text';
import { part, segmentText, type Segment } from './syntax';

const FIELDS = ['imo', 'callSign', 'name', 'flag'] as const;

export type Vessel = Partial<Pick<Ship, (typeof FIELDS)[number]>>;

/** The ship is in element 8 of a TDT, but in 4 in version 1.5 and elsewhere in careless files. */
export const vesselElement = (segment: Segment): number =>
  [8, 4, 7, 9].find((at) => part(segment, at, 3) || ['103', '146', 'IMO'].includes(part(segment, at, 1))) ?? 8;

export function vesselIn(segment: Segment): Vessel {
  const element = vesselElement(segment);
  const id = part(segment, element);
  return compact({
    name: part(segment, element, 3),
    [/^\d{7}$/.test(id) ? 'imo' : 'callSign']: id,
    flag: part(segment, element, 4),
  });
}

/** Her profile, with the ids and the flag that were known of her without it. */
export function withIds(ship: Ship, vessel: Vessel = {}): Ship {
  const lacking = FIELDS.filter((field) => vessel[field] && !ship[field]);
  return lacking.length && isSameVessel(vessel, ship) ? { ...ship, ...pick(vessel, lacking) } : ship;
}

/** What a message says of its ship and the plan's ship does not, as a TDT. */
export function unreadOf(vessel: Vessel, ship: Ship): string[] {
  const [imo, callSign, name, flag] = FIELDS.map((field) =>
    vessel[field]?.toUpperCase() === ship[field]?.toUpperCase() ? undefined : vessel[field],
  );
  return imo || callSign || name || flag
    ? [segmentText('TDT', 20, '', '', '', '', '', '', [imo ?? callSign, '', '', name, flag])]
    : [];
}

export const isSameVessel = (vessel: Vessel, ship: Vessel): boolean =>
  (['imo', 'callSign', 'name'] as const).some(
    (field) => vessel[field] && vessel[field].toUpperCase() === ship[field]?.toUpperCase(),
  );

/** Both have a name or an id of the same kind, and none of those agree. */
export const isOtherVessel = (a: Vessel, b: Vessel): boolean =>
  !isSameVessel(a, b) && (['imo', 'callSign', 'name'] as const).some((field) => a[field] && b[field]);
