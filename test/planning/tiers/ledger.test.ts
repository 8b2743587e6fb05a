import { expect, test } from 'vitest';
import { TIERS } from '../../../src/planning/tuning/tiers';
import { Ledger, spanOf } from '../../../src/planning/voyage/tiers/ledger';
import { reviewPrices, startingPrices } from '../../../src/planning/voyage/tiers/prices';

/** Spans are written as two digits: '14' runs from call 1 to call 4. */
function ledgerOf(stays, trips) {
  const ledger = new Ledger(9);
  for (const [from, to] of stays) ledger.add(spanOf(Number(from), Number(to)), 1);
  for (const [from, to] of trips) ledger.add(spanOf(Number(from), Number(to)), -1);
  return ledger;
}

test.each([
  ['a stay of its own', ['14'], ['14'], 0],
  ['a string of three stays', ['12', '24', '46'], ['16'], 0],
  ['stays that nest where the trips cross', ['15', '24'], ['14', '25'], 2],
  ['one string for two boxes', ['13', '13', '35'], ['15', '15'], 1],
])('the boxes stranded by %s', (_, stays, trips, stranded) => {
  const ledger = ledgerOf(stays, trips);
  const price = () => ledger.match(startingPrices(), Infinity);
  expect([price(), price()]).toEqual([stranded * TIERS.fine, stranded * TIERS.fine]);
});

test('a review makes restowed and stranded trips dearer, and eases the others', () => {
  const prices = startingPrices();
  prices.open[spanOf(1, 2)] = 1;
  reviewPrices(prices, ledgerOf(['13', '35'], ['15', '68']), 3);
  expect([spanOf(1, 2), spanOf(1, 5), spanOf(6, 8)].map((trip) => [prices.open[trip], prices.stranded[trip]])).toEqual([
    [1 - TIERS.easing, TIERS.fine],
    [1.5, TIERS.fine],
    [1.5, TIERS.fine + TIERS.fineRise],
  ]);
});
