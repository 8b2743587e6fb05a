import { minBy } from '../../model/math';
import { pad, type Layout } from '../../model/slots';
import { percent, whole } from '../../model/words';
import { shareOfLimit, type Bound } from '../../stability/bounds';
import { allowedAt, stationsOf, type Force } from '../../stability/strength';
import type { ShipRule } from '../rule';
import { boundRule } from './boundRule';
import type { Lacks } from './lacking';

function describe(bound: Bound, { ship }: Layout, unit: string): string {
  const { x } = stationsOf(ship.hydrostatics!)[bound.index];
  const bay = minBy(ship.bays, (candidate) => Math.abs(candidate.x - x));
  const share = percent(shareOfLimit(bound));
  return `${whole(bound.value)} ${unit} near bay ${pad(bay?.number ?? 0, 2)} is ${share}% of the limit`;
}

const limitsLacking =
  (force: Force): Lacks =>
  (hull) => {
    const stations = stationsOf(hull);
    if (!stations.length) return ['Strength needs Bonjean areas, the spread of the light ship, and limits'];
    return [!stations.some((at) => allowedAt(at, force).some(Number.isFinite)) && `The ship has no limits of ${force}`];
  };

/** A booklet's stations lie close together, so only the worst breach to each side is reported. */
function strengthRule(force: Force, title: string, unit: string): ShipRule {
  const rule = boundRule(
    force,
    title,
    (bound, _, layout) => `${title} of ${describe(bound, layout, unit)}`,
    limitsLacking(force),
  );
  return {
    ...rule,
    check(bounds, condition, layout) {
      if (!layout.ship.hydrostatics!.girder) return rule.check(bounds, condition, layout);
      const own = bounds.filter(({ name }) => name === force);
      return (['min', 'max'] as const).flatMap((side) => {
        const beyond = own.filter((bound) => (side === 'min' ? bound.value < bound.min : bound.value > bound.max));
        const worst = minBy(beyond, (bound) => -shareOfLimit(bound));
        return rule.check(worst ? [worst] : [], condition, layout).map((finding) => ({ ...finding, subject: side }));
      });
    },
  };
}

export const shear = strengthRule('shear', 'Shear', 't');
export const bending = strengthRule('bending', 'Bending', 't·m');
export const torsion = strengthRule('torsion', 'Torsion', 't·m');
