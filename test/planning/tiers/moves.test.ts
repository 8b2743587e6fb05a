import { expect, test } from 'vitest';
import { Random } from '../../../src/model/random';
import { changeDepth } from '../../../src/planning/voyage/tiers/moves/changeDepth';
import { exchangeTiers } from '../../../src/planning/voyage/tiers/moves/exchangeTiers';
import { tradeDepth } from '../../../src/planning/voyage/tiers/moves/tradeDepth';
import { outcomesOf } from '../../helpers/tiers';

const drawn = (move, rows) =>
  outcomesOf(move, rows, new Random(1))
    .map((outcome) => outcome.map((row) => row.join('')).join(' '))
    .sort();

test('changeDepth gives one stack any other depth at one call', () => {
  expect(drawn(changeDepth, [[1, 4]])).toEqual(['04', '10', '11', '12', '13', '24', '34', '44']);
});

test('tradeDepth gives one stack what it takes from another, within their heights', () => {
  expect(drawn(tradeDepth, [[1], [4]])).toEqual(['2 3', '3 2', '4 1']);
});

test('exchangeTiers hands a stay of several calls to another stack, and keeps the lifts of each call', () => {
  const outcomes = drawn(exchangeTiers, [
    [2, 3, 2],
    [0, 0, 0],
  ]);
  expect(outcomes).toEqual(expect.arrayContaining(['121 111', '222 010', '000 232']));
  for (const outcome of outcomes) expect(Number(outcome.slice(0, 3)) + Number(outcome.slice(4))).toBe(232);
});

test('a ship of one stack has nothing to trade or exchange', () => {
  expect([...drawn(tradeDepth, [[1, 2]]), ...drawn(exchangeTiers, [[1, 2]])]).toEqual([]);
});
