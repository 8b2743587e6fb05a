import { sum } from '../../model/math';
import { boundsOf, breachOf } from '../../stability/bounds';
import { afloat, type Condition } from '../../stability/condition';
import { copyWeights, dryWeights, stackPlaces, withTanks } from '../../stability/weights';
import { byExchange, byMove, type Balance } from './balance';
import type { Shifter } from './shifter';

/** Strength is eased a little beyond its limits, since the ballast that follows must trim the ship again. */
const TARGET_SHARE = 0.95;
const PROBE_TONNES = 10;

/** Neither paper checks shear and bending. This shifts weight from the sections that add to a breach to those that ease it. */
export function easeStrength(shifter: Shifter, restows: boolean): void {
  const { bench } = shifter;
  const { ship } = bench;
  const hull = ship.hydrostatics!;
  const surplus = (condition: Condition): number =>
    sum(boundsOf(ship, bench.limits, condition), (bound) => {
      if (bound.name === 'trim') return 0.2 * breachOf(bound) * bound.scale;
      const eased = { ...bound, min: TARGET_SHARE * bound.min, max: TARGET_SHARE * bound.max };
      return bound.name === 'shear' || bound.name === 'bending' ? breachOf(eased) * bound.scale : 0;
    });
  for (const step of [byExchange, byMove]) {
    const weights = withTanks(ship, dryWeights(bench.stowage), bench.tanks);
    const arms = hull.sections.map(({ x }, section) => {
      const probe = copyWeights(weights);
      probe.mass += PROBE_TONNES;
      probe.mx += PROBE_TONNES * x;
      probe.sections[section] += PROBE_TONNES;
      return (surplus(afloat(hull, probe)) - surplus(bench.condition!)) / PROBE_TONNES;
    });
    const mean = sum(arms, (arm) => arm) / arms.length;
    const byStack = stackPlaces(ship).map(({ section }) => arms[section] - mean);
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
