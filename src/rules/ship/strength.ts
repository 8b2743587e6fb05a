import { minBy } from '../../model/math';
import { pad, type Layout } from '../../model/slots';
import { whole } from '../../model/words';
import type { Bound } from '../../stability/bounds';
import { boundRule } from './boundRule';

function describe({ index, value, min, max }: Bound, { ship }: Layout, unit: string): string {
  const { x } = ship.hydrostatics!.sections[index];
  const bay = minBy(ship.bays, (candidate) => Math.abs(candidate.x - x));
  const share = (100 * value) / (value < 0 ? min : max);
  return `${whole(value)} ${unit} near bay ${pad(bay?.number ?? 0, 2)} is ${Math.ceil(share)}% of the limit`;
}

export const shear = boundRule('shear', 'Shear', (bound, _, layout) => `Shear of ${describe(bound, layout, 't')}`);
export const bending = boundRule(
  'bending',
  'Bending',
  (bound, _, layout) => `Bending of ${describe(bound, layout, 't·m')}`,
);
