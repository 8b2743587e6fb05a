import { TIERS } from '../../tuning/tiers';
import { SPANS, type Ledger, type Prices } from './ledger';

export const startingPrices = (): Prices => ({
  open: new Float64Array(SPANS),
  stranded: new Float64Array(SPANS).fill(TIERS.fine),
});

/**
 * Makes dearer the trips that are restowed or stranded now, and lets the others ease. Where the search is stuck with a
 * restow, it is so driven to try one elsewhere, and may find that that one can go.
 */
export function reviewPrices(prices: Prices, ledger: Ledger, surcharge: number): void {
  const { open, stranded } = prices;
  for (let trip = 0; trip < SPANS; trip++) {
    open[trip] -= TIERS.easing * open[trip];
    stranded[trip] -= TIERS.easing * (stranded[trip] - TIERS.fine);
  }
  const openTrips: number[] = [];
  ledger.match(prices, Infinity, {
    open: (trip) => openTrips.push(trip),
    stranded: (trip) => (stranded[trip] += TIERS.fineRise),
  });
  for (const trip of openTrips) open[trip] += surcharge / openTrips.length;
}
