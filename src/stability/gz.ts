import { between, inside, itself, mix, readAt } from '../model/between';
import { clamp, interpolate, radians } from '../model/math';
import type { Angles, HydroRow, Hydrostatics } from '../model/types';
import type { Condition } from './condition';
import { byDegree } from './spline';

export type GzCurve = [angle: number, gz: number][];

/** Righting levers at each whole degree from the upright. */
export type Levers = readonly number[];

export interface Criterion {
  name: string;
  value: number;
  required: number;
  unit: string;
  /** `required` is the most that is allowed. */
  atMost?: boolean;
}

export const shortfallOf = ({ value, required, atMost }: Criterion): number =>
  Math.max(0, atMost ? value - required : required - value);

type Upright = Pick<Condition, 'row' | 'share' | 'trim' | 'kg' | 'freeSurface' | 'tcg'>;

function knAtTrim({ trims }: Hydrostatics, { kn, trimmed }: HydroRow, trim: number): number[] | undefined {
  if (!trims || !trimmed) return kn;
  const { low, high, share } = inside(between(trims, trim, itself));
  const [first, second] = [trimmed[low].kn ?? kn, trimmed[high].kn ?? kn];
  return second && first?.map((lever, index) => mix(lever, second[index], share));
}

/** Righting levers towards the side of the list, corrected for free surfaces. Undefined without cross curves. */
export function gzCurve(hull: Hydrostatics, condition: Upright): GzCurve | undefined {
  const { knAngles, table } = hull;
  const { row, share, trim, kg, freeSurface, tcg } = condition;
  const [below, above] = [knAtTrim(hull, table[row - 1], trim), knAtTrim(hull, table[row], trim)];
  if (!knAngles?.length || !below || !above) return undefined;
  const curve: GzCurve = knAngles.map((angle, index) => {
    const kn = mix(below[index], above[index], share);
    const heel = radians(angle);
    return [angle, kn - (kg + freeSurface) * Math.sin(heel) - Math.abs(tcg) * Math.cos(heel)];
  });
  return knAngles[0] > 0 ? [[0, -Math.abs(tcg)], ...curve] : curve;
}

/** Level beyond the last lever. */
export function leverAt(levers: Levers, angle: number): number {
  const low = clamp(Math.floor(angle), 0, levers.length - 2);
  return mix(levers[low], levers[low + 1], Math.min(1, angle - low));
}

/** In m·rad. What lies beyond the last lever counts as nothing. */
export function areaUnder(levers: Levers, from: number, to: number): number {
  const end = Math.min(to, levers.length - 1);
  let area = 0;
  for (let at = from; at < end;) {
    const next = Math.min(end, Math.floor(at) + 1);
    area += leverAt(levers, (at + next) / 2) * (next - at);
    at = next;
  }
  return radians(area);
}

/** The first angle at which she resists a heeling lever. Undefined if she never does. */
export function angleAt(levers: Levers, heeling: number): number | undefined {
  const high = levers.findIndex((lever, angle) => angle > 0 && lever >= heeling);
  return high < 0
    ? undefined
    : high - Math.min(1, (levers[high] - heeling) / Math.abs(levers[high] - levers[high - 1]));
}

export function angleIn(angles: Angles, condition: Pick<Condition, 'trim' | 'draftMid'>): number {
  const place = inside(between(angles, condition.trim, ({ trim }) => trim));
  return readAt(angles, place, ({ points }) => interpolate(points, condition.draftMid));
}

function peakFrom(levers: Levers, from: number): number {
  let peak = from;
  for (let angle = from; angle < levers.length; angle++) if (levers[angle] > levers[peak]) peak = angle;
  return peak;
}

/** IS Code 2008, part A, 2.2. */
export function leverCriteria(levers: Levers, gm: number, flooding = Infinity): Criterion[] {
  const end = Math.min(40, flooding);
  const upTo = end < 40 ? 'down-flooding' : '40°';
  const dry = flooding < levers.length ? levers.slice(0, Math.max(0, Math.floor(flooding)) + 1) : levers;
  return [
    { name: 'Area to 30°', value: areaUnder(levers, 0, Math.min(30, end)), required: 0.055, unit: 'm·rad' },
    { name: `Area to ${upTo}`, value: areaUnder(levers, 0, end), required: 0.09, unit: 'm·rad' },
    { name: `Area from 30° to ${upTo}`, value: areaUnder(levers, 30, end), required: 0.03, unit: 'm·rad' },
    { name: 'GZ at 30° or more', value: dry[peakFrom(dry, 30)] ?? 0, required: 0.2, unit: 'm' },
    { name: 'Angle of greatest GZ', value: peakFrom(levers, 0), required: 25, unit: '°' },
    { name: 'Initial GM', value: gm, required: 0.15, unit: 'm' },
  ];
}

export const isCodeCriteria = (curve: GzCurve, gm: number, flooding?: number): Criterion[] =>
  leverCriteria(byDegree(curve), gm, flooding);
