import { fixed, metres } from '../../model/words';

/** Beyond this the small-angle formula says only that the list is large. */
export const SMALL_ANGLE = 10;

export const metresOrUnknown = (value: number | null): string => (value === null ? 'unknown' : metres(value));

export function heelText(heel: number | null, gm: number | null): string {
  if (heel === null) return gm === null ? 'unknown' : 'unstable';
  const side = Math.abs(heel) < 0.05 ? '' : heel < 0 ? ' P' : ' S';
  return `${Math.abs(heel) > SMALL_ANGLE ? `>${SMALL_ANGLE}` : fixed(Math.abs(heel), 1)}°${side}`;
}
