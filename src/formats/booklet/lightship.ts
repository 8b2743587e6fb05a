import { maxOf, minOf, range, round, sum } from '../../model/math';
import type { PointWeight } from '../../model/types';
import type { Particulars } from './particulars';
import type { Row } from './rows';

/** A spread gives no heights. */
export type Part = Pick<PointWeight, 'weight' | 'x' | 'span'> & Partial<PointWeight>;

const MOST_PARTS = 120;
/** With fewer points than this, nothing is known of how her weight lies along her. */
const LEAST_POINTS = 5;

export const spanIn = (row: Row): [number, number] | undefined =>
  row.has('from') || row.has('to')
    ? [
        round(Math.min(row.number('from'), row.number('to')), 3),
        round(Math.max(row.number('from'), row.number('to')), 3),
      ]
    : undefined;

export const readLightship = (rows: readonly Row[]): Part[] =>
  rows.map((row) => {
    const span = spanIn(row);
    const weight = span ? row.number('weight') : row.positive('weight');
    if (weight < 0) row.fail('the weight cannot be below zero');
    const x = span ? (row.optional('LCG') ?? (span[0] + span[1]) / 2) : row.number('LCG');
    return { weight, x, y: row.optional('TCG'), z: row.heading('VCG') && row.number('VCG'), ...(span && { span }) };
  });

export const totalWeight = (parts: readonly Part[]): number => sum(parts, ({ weight }) => weight);
const meanOf = (parts: readonly Part[], axis: 'x' | 'y' | 'z'): number =>
  sum(parts, (part) => part.weight * (part[axis] ?? 0)) / totalWeight(parts);

export const isSpread = (parts: readonly Part[]): boolean =>
  parts.length >= LEAST_POINTS || parts.every(({ span }) => span);

function gathered(parts: readonly Part[]): Part[] {
  const size = Math.ceil(parts.length / MOST_PARTS);
  if (size < 2) return [...parts];
  const sorted = parts.toSorted((a, b) => a.x - b.x);
  return range(Math.ceil(parts.length / size)).map((index) => {
    const group = sorted.slice(index * size, (index + 1) * size);
    const [x, y, z] = [meanOf(group, 'x'), meanOf(group, 'y'), meanOf(group, 'z')];
    const span: [number, number] = [
      minOf(group, (part) => part.span?.[0] ?? part.x),
      maxOf(group, (part) => part.span?.[1] ?? part.x),
    ];
    return { weight: totalWeight(group), x, y, z, span };
  });
}

/** The parts say how her weight lies; her main figures have the last word on its sum and its centre. */
export function lightshipOf(given: readonly Part[], particulars: Particulars): PointWeight[] | undefined {
  const { lightWeight, lightLcg, lightTcg, lightVcg } = particulars;
  const weighing = given.filter(({ weight }) => weight > 0);
  if (lightVcg === undefined && weighing.some(({ z }) => z === undefined)) return undefined;
  if (!weighing.length)
    return lightWeight && lightLcg !== undefined && lightVcg
      ? [{ weight: lightWeight, x: lightLcg, y: lightTcg ?? 0, z: lightVcg }]
      : undefined;
  const parts = gathered(weighing);
  const scale = lightWeight ? lightWeight / totalWeight(parts) : 1;
  const [dx, dy, dz] = (
    [
      ['x', lightLcg],
      ['y', lightTcg],
      ['z', lightVcg],
    ] as const
  ).map(([axis, centre]) => (centre === undefined ? 0 : centre - meanOf(parts, axis)));
  return parts.map(({ weight, x, y = 0, z = 0, span }) => ({
    weight: round(weight * scale, 4),
    x: round(x + dx, 4),
    y: round(y + dy, 4),
    z: round(z + dz, 4),
    ...(span && { span }),
  }));
}
