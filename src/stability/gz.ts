import { interpolate, minBy, radians, range, sum } from '../model/math';
import type { Hydrostatics } from '../model/types';
import type { Condition } from './condition';

export type GzCurve = [angle: number, gz: number][];

export interface Criterion {
  name: string;
  value: number;
  required: number;
  unit: string;
}

/** Righting levers towards the side of the list, corrected for free surfaces. Undefined without cross curves. */
export function gzCurve({ knAngles, table }: Hydrostatics, condition: Condition): GzCurve | undefined {
  const [below, above] = [table[condition.row - 1].kn, table[condition.row].kn];
  if (!knAngles || !below || !above) return undefined;
  return knAngles.map((angle, index) => {
    const kn = below[index] + condition.share * (above[index] - below[index]);
    const heel = radians(angle);
    return [
      angle,
      kn - (condition.kg + condition.freeSurface) * Math.sin(heel) - Math.abs(condition.tcg) * Math.cos(heel),
    ];
  });
}

const area = (curve: GzCurve, from: number, to: number): number =>
  sum(range(to - from), (step) => interpolate(curve, from + step + 0.5) * radians(1));

/** IS Code 2008, part A, 2.2. The angle of down-flooding is taken to lie beyond 40°. */
export function isCodeCriteria(curve: GzCurve, gm: number): Criterion[] {
  const highest = (points: GzCurve): [number, number] => minBy(points, ([, gz]) => -gz) ?? [0, 0];
  return [
    { name: 'Area to 30°', value: area(curve, 0, 30), required: 0.055, unit: 'm·rad' },
    { name: 'Area to 40°', value: area(curve, 0, 40), required: 0.09, unit: 'm·rad' },
    { name: 'Area from 30° to 40°', value: area(curve, 30, 40), required: 0.03, unit: 'm·rad' },
    { name: 'GZ at 30° or more', value: highest(curve.filter(([angle]) => angle >= 30))[1], required: 0.2, unit: 'm' },
    { name: 'Angle of greatest GZ', value: highest(curve)[0], required: 25, unit: '°' },
    { name: 'Initial GM', value: gm, required: 0.15, unit: 'm' },
  ];
}
