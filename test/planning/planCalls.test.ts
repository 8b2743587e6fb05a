import { describe, expect, it } from 'vitest';
import { range } from '../../src/model/math';
import { ashoreAt } from '../../src/model/plan';
import { DEFAULT_OPTIONS } from '../../src/planning/run/options';
import { UNATTENDED } from '../../src/planning/run/planner';
import { between, runSpell, toleratedRise } from '../../src/planning/tools/schedule';
import { TIME } from '../../src/planning/tuning/budget';
import { planCalls, timeForCall } from '../../src/planning/voyage/planCalls';
import { flow } from '../helpers/blocks';
import { planOf } from '../helpers/plans';
import { pontoon } from '../helpers/slotSearch';
import { openShip, voyageOf } from '../helpers/tiers';

const planned = (plan, calls, options, host) =>
  planCalls(plan, calls, { ...DEFAULT_OPTIONS, iterations: 1, ...options }, { ...UNATTENDED, ...host });

describe('calls that are planned together', () => {
  const plan = planOf([...flow(2, 0, 3), ...flow(8, 1, 3)], pontoon());
  // An even share of a quarter, and of the rest 3 parts in 12: each call counts one load more.
  const first = TIME.evenShare / 2 + ((1 - TIME.evenShare) * 3) / 12;

  it.each([
    ['by their loads', { rules: 'benchmark' }, first],
    [
      'after the first has had its time for the pattern',
      {},
      TIME.firstPatternShare + (1 - TIME.firstPatternShare) * first,
    ],
  ])('share the work %s', async (_, options, share) => {
    const shown = [];
    const progress = (done, draft) => shown.push({ done, second: ashoreAt(draft(), 1).length < 8 });
    await planned(plan, [0, 1], options, { progress });
    expect(shown.map(({ done }) => done)).toEqual(
      expect.arrayContaining([expect.closeTo(share, 6), expect.closeTo(1, 6)]),
    );
    expect(shown.find(({ second }) => second).done).toBeGreaterThan(share);
  });

  it('leave each later call some time, whatever their share, but no more than its budget', () => {
    expect(timeForCall(10_000, 0.25, 3, 5)).toBe(2500);
    expect(timeForCall(2000, 0.9, 3, 5)).toBe(2000 - 3 * TIME.leastCallMs);
    expect(timeForCall(400, 0.9, 3, 0.1)).toBe(100);
  });

  it('are all planned, or after a stop only the one in hand', async () => {
    const outcome = async (stopped) => {
      const result = await planned(plan, [0, 1], {}, { shouldStop: async () => stopped });
      return [result.calls.map(({ call }) => call), ashoreAt(result.plan, 1).length];
    };
    expect([await outcome(false), await outcome(true)]).toEqual([
      [[0, 1], 0],
      [[0], 8],
    ]);
  });

  it('go by tiers where they can, in one search that the first call reports', async () => {
    const trips = [0, 1].map((load) => [load, load + 2]);
    const { calls } = await planned(voyageOf(openShip([2, 2]), trips), [0, 1]);
    expect(calls).toEqual([{ call: 0, iterations: expect.any(Number) }, { call: 1 }]);
  });

  it('are mended by the method that is asked for', async () => {
    const { calls } = await planned(plan, [0], { moves: 'fewest', method: 'zeng' });
    expect(calls[0].stages.length).toBeGreaterThan(0);
  });

  it.each([
    [{}, false],
    [{ rules: 'benchmark' }, true],
    [{ bays: [2] }, true],
    [{ boxes: ['b1'] }, true],
    [{ moves: 'all' }, true],
  ])('are mended by single moves, or with %o searched: %s', async (options, searched) => {
    const { calls } = await planned(plan, [0], { moves: 'fewest', ...options });
    expect(calls[0].iterations > 0).toBe(searched);
  });
});

describe('the annealing schedule', () => {
  it('cools by equal factors', () => expect(range(3).map((at) => between(16, 1, at / 2))).toEqual([16, 4, 1]));

  it('tolerates a rise of one temperature with a chance of 1 in e', () =>
    expect(toleratedRise(5, 1 / Math.E)).toBeCloseTo(5));

  it("spreads a spell's rounds over its part of the run, until the search is done", () => {
    const rounds = (isDone) => {
      const seen = [];
      const moves = runSpell(
        { from: 0.5, to: 1, moves: 40 },
        10,
        (at) => seen.push(at),
        () => isDone(seen),
      );
      return [seen, moves];
    };
    expect(rounds(() => false)).toEqual([[0.5, 0.625, 0.75, 0.875], 40]);
    expect(rounds((seen) => seen.length === 2)).toEqual([[0.5, 0.625], 20]);
  });
});
