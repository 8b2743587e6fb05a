import { massOf } from '../../../model/box';
import { minOf, range, sum } from '../../../model/math';
import { dryWeights } from '../../../stability/weights';
import type { Departure } from './benchmarkCost';
import { hullLimits, rowFor } from './hullLimits';
import { searchPrices, type Effort } from './priceSearch';
import { Relaxation } from './relaxation';

/** No legal plan of this call's cargo, around the same boxes that stay, has a lower benchmark cost. */
export function costBound({ stowage, call, cargo }: Departure, effort: Effort): number {
  const fixed = stowage.with([...cargo].map((box) => ({ box, to: null })));
  const relaxation = new Relaxation({ stowage: fixed, call, cargo });
  const withoutPrices = relaxation.bound();
  const hull = stowage.ship.hydrostatics;
  const limitsIn = hull && relaxation.cargo.weighed && hullLimits(hull, dryWeights(fixed), dryWeights(stowage));
  if (!limitsIn) {
    searchPrices(relaxation, [], effort);
    return Math.max(withoutPrices, relaxation.bound());
  }
  // The limits go by the row of the table, and a plan reaches a lower row by leaving cargo ashore.
  const [lightest, heaviest] = [dryWeights(fixed).mass, dryWeights(fixed).mass + sum(cargo, massOf)];
  const hullPrices = searchPrices(relaxation, limitsIn(rowFor(hull, heaviest)), effort);
  const rows = range(rowFor(hull, heaviest) + 1).slice(rowFor(hull, lightest));
  return Math.max(
    withoutPrices,
    minOf(rows, (row) => relaxation.bound(limitsIn(row), hullPrices, heaviest - hull.table[row].displacement)),
  );
}
