import { mean } from 'es-toolkit';
import { sum } from '../../model/math';
import { boundsOf, breachOf, type BoundName } from '../../stability/bounds';
import { afloat, type Condition } from '../../stability/condition';
import { addWeight, copyWeights, stackPlaces } from '../../stability/weights';
import { REPAIRS } from '../tuning/finish';
import { byExchange, byMove, type Balance } from './balance';
import type { Shifter } from './shifter';

export const STRENGTH_BOUNDS: readonly BoundName[] = ['shear', 'bending'];

const PROBE_TONNES = 10;

/** Neither paper checks shear and bending. This shifts weight from the sections that add to a breach to those that ease it. */
export function easeStrength(shifter: Shifter, restows: boolean): void {
  const { bench } = shifter;
  const { ship } = bench;
  const hull = ship.hydrostatics!;
  const surplus = (condition: Condition): number =>
    sum(boundsOf(ship, bench.limits, condition), (bound) => {
      if (bound.name === 'trim') return REPAIRS.trimAgainstStrength * breachOf(bound) * bound.scale;
      const eased = { ...bound, min: REPAIRS.strengthShare * bound.min, max: REPAIRS.strengthShare * bound.max };
      return STRENGTH_BOUNDS.includes(bound.name) ? breachOf(eased) * bound.scale : 0;
    });
  for (const step of [byExchange, byMove]) {
    const arms = ship.bays.map(({ x }) => {
      const probe = copyWeights(bench.weights);
      addWeight(ship, probe, { weight: PROBE_TONNES, x, y: 0, z: 0 });
      return (surplus(afloat(hull, probe)) - surplus(bench.condition!)) / PROBE_TONNES;
    });
    const meanArm = mean(arms);
    const byStack = stackPlaces(ship).map(({ bay }) => arms[bay] - meanArm);
    const balance: Balance = {
      stacks: [...bench.byStack.keys()],
      arm: (stack) => byStack[stack],
      surplus,
      tolerance: 0,
      terms: { restows },
    };
    step(shifter, balance);
  }
}
