import { describe, expect, test } from 'vitest';
import { range, sum } from '../../../src/model/math';
import { ashoreAt, departures } from '../../../src/model/plan';
import { Random } from '../../../src/model/random';
import { departureAt } from '../../../src/model/timeline';
import { UNATTENDED } from '../../../src/planning/run/planner';
import { localChain } from '../../../src/planning/run/threads';
import { compileTiers } from '../../../src/planning/voyage/tiers/compile';
import { Depths } from '../../../src/planning/voyage/tiers/depths';
import { changeDepth } from '../../../src/planning/voyage/tiers/moves/changeDepth';
import { patternOf, restowsOf } from '../../../src/planning/voyage/tiers/pattern';
import { placePattern } from '../../../src/planning/voyage/tiers/place';
import { searchTiers } from '../../../src/planning/voyage/tiers/searchTiers';
import { restowsAt } from '../../../src/rules/restows';
import { barge, errorsAt, slotOf } from '../../helpers/plans';
import { byTiers, openShip, randomTrips, restowsOver, voyageOf } from '../../helpers/tiers';

function expectSound(plan) {
  for (const call of departures(plan)) expect([...errorsAt(plan, call), ...ashoreAt(plan, call)]).toEqual([]);
}

/** Stacks of unequal heights, full or not, of 40s or of 20s, with the first call stowed at random or still open. */
function randomVoyage(seed, ports = 4 + (seed % 5)) {
  const random = new Random(seed);
  const heights = range(1 + random.below(6)).map(() => 1 + random.below(5));
  const trips = randomTrips(random, sum(heights, Number), ports, random.pick([1, 0.7]));
  const twenties = random.next() < 0.3;
  const plan = voyageOf(openShip(heights), twenties ? [...trips, ...trips] : trips, twenties ? '22G1' : '42G1');
  const first = trips.some(([load]) => load > 0) ? random.below(2) : 0;
  const compiled = compileTiers(plan, 0);
  const begun = placePattern(plan, range(first), compiled, patternOf(compiled.problem, new Depths(compiled.problem)));
  return { plan: begun, calls: departures(plan).slice(first), compiled: compileTiers(begun, first), random };
}

describe('the count of restows', () => {
  test('is that of the rules for any depths, even those that strand boxes', () => {
    for (const seed of range(120)) {
      const { plan, calls, compiled, random } = randomVoyage(seed);
      const depths = new Depths(compiled.problem);
      for (let move = 0; move < 40 && depths.first <= depths.last; move++) {
        changeDepth(depths, random);
        if (depths.overcarried) depths.undo();
        depths.post();
        depths.keep();
      }
      const pattern = patternOf(compiled.problem, depths);
      const placed = placePattern(plan, calls, compiled, pattern);
      expectSound(placed);
      expect(restowsOver(placed, calls)).toBe(compiled.ends.length * restowsOf(pattern));
    }
  });

  test('is never more than the depths promise, where they strand no box', () => {
    let checked = 0;
    for (const seed of range(120)) {
      const { problem } = randomVoyage(seed).compiled;
      const { end } = searchTiers(problem, { seed, from: 0, to: 1, moves: 2000, bound: -1 });
      const depths = new Depths(problem, end.depths);
      depths.ledger.match(end.prices, Infinity);
      if (depths.ledger.stranded) continue;
      expect(restowsOf(patternOf(problem, depths))).toBeLessThanOrEqual(depths.restows);
      checked++;
    }
    expect(checked).toBeGreaterThan(60);
  });
});

describe('planning by tiers', () => {
  // Were the boxes for 2 and 4 to share a stack, the one for 3 would have to go on top of a box for 2.
  const lookAhead = () =>
    voyageOf(openShip([2, 2]), [
      [0, 4],
      [0, 2],
      [0, 2],
      [0, 1],
      [1, 3],
    ]);

  test('stows the first call for the cargo of later ones, also when it is planned alone', async () => {
    const { plan } = await byTiers(lookAhead(), { calls: [0] });
    expect(ashoreAt(plan, 1)).toHaveLength(1);
    expect(slotOf(plan, 'b2').slice(0, 5)).toBe(slotOf(plan, 'b3').slice(0, 5));
    const { plan: whole } = await byTiers(plan, { calls: [1, 2, 3], moves: 'ashore' });
    expectSound(whole);
    expect(restowsOver(whole)).toBe(0);
  });

  test('lifts one box on purpose rather than two later', async () => {
    const { plan } = await byTiers(
      voyageOf(openShip([3]), [
        [0, 2],
        [1, 3],
        [1, 3],
      ]),
    );
    expect(departures(plan).map((call) => restowsAt(plan, call).map(({ box }) => box.key))).toEqual([[], ['b1'], []]);
  });

  test('leaves a box that arrives on board where it is, unless it is in the way', async () => {
    const start = voyageOf(openShip([2, 2]), [
      [null, 1],
      [null, 2],
      [null, 2],
      [0, 1],
    ]);
    start.arrival.stow = { b1: '0020402', b2: '0020404', b3: '0020202' };
    const { plan } = await byTiers(start);
    expectSound(plan);
    expect(restowsOver(plan)).toBe(1);
    expect(slotOf(plan, 'b3', 1)).toBe('0020202');
  });

  test('puts the heavier boxes of a port lower', async () => {
    const { plan } = await byTiers(
      voyageOf(
        openShip([3]),
        [12, 28, 4].map((weight) => [0, 1, { weight }]),
      ),
    );
    expect(departureAt(plan, 0).byStack[0].map(({ box }) => box.weight)).toEqual([28, 12, 4]);
  });

  test('plans a rotation of 31 calls', async () => {
    const trips = [...range(29).map((call) => [call, call + 2]), [0, 30], [0, 30]];
    const { plan } = await byTiers(voyageOf(openShip([2, 2]), trips));
    expectSound(plan);
    expect(restowsOver(plan)).toBe(0);
  });

  test('gives a large ship few restows, however short the search', async () => {
    const trips = randomTrips(new Random(1), 600, 8);
    const { plan } = await byTiers(voyageOf(openShip(range(100).fill(6)), trips), { iterations: 1, bound: Infinity });
    expect(restowsOver(plan)).toBeLessThan(trips.length / 50);
  });

  const hard = () => voyageOf(openShip([6, 6]), randomTrips(new Random(3), 12, 10));

  test('gives the same plan for the same seed, threads and iterations', async () => {
    const host = { ...UNATTENDED, threads: [localChain()] };
    const [one, two, other] = await Promise.all(
      [1, 1, 2].map((seed) => byTiers(hard(), { host, seed, iterations: 2000 })),
    );
    expect(two.plan.calls).toEqual(one.plan.calls);
    expect(other.plan.calls).not.toEqual(one.plan.calls);
  });

  test('ends at a bound, and with a sound plan when it is stopped', async () => {
    const full = await byTiers(hard());
    const bounded = await byTiers(hard(), { bound: restowsOver(full.plan) + 3 });
    const drafts = [];
    const host = { ...UNATTENDED, shouldStop: async () => true, progress: (_, draft) => drafts.push(draft()) };
    const stopped = await byTiers(hard(), { host });
    expect(Math.max(bounded.iterations, stopped.iterations)).toBeLessThan(full.iterations / 4);
    expect(drafts).toEqual([stopped.plan]);
    expectSound(stopped.plan);
  });

  const pair = (more = {}, ship = openShip([2, 2]), type = '42G1') =>
    voyageOf(
      ship,
      [
        [0, 1],
        [0, 2, more],
      ],
      type,
    );
  const planned = (fields) => {
    const plan = pair();
    Object.assign(plan.calls[0], { moves: { b1: '0020402' }, ...fields });
    return plan;
  };

  test('takes on limits that cannot bind, and loads that it may move', async () => {
    expect(await byTiers(pair({ weight: 30 }, openShip([2, 2], { max40: 60, maxHeight: 6 })))).toBeDefined();
    expect(await byTiers(planned())).toBeDefined();
  });

  test.each([
    ['stability', pair({}, { ...openShip([2, 2]), hydrostatics: barge().hydrostatics })],
    ['covers', pair({}, barge({ hydrostatics: undefined }))],
    ['a reefer', pair({ reefer: true }, openShip([1, 1], { cells: [{ tier: 2, takes: ['40'], plugs: 1 }] }))],
    ['a locked box', pair({ locked: true })],
    ['two lengths', pair({ length: 20 })],
    ['lone 20s', pair({}, openShip([2, 2]), '22G1')],
    ['a weight limit', pair({ weight: 30 }, openShip([2, 2], { max40: 50 }))],
    ['a height limit', pair({ height: 2.896 }, openShip([2, 2], { maxHeight: 5.6 }))],
    ['the order of weights', pair({ weight: 30 }, { ...openShip([2, 2]), weightOrder: { hold: 5 } })],
    ['too much cargo', pair({}, openShip([1]))],
    ['more than 31 calls', pair({ discharge: 31 })],
    ['loads that came with a stowage plan', planned({ received: true })],
    ['loads that must stay', planned(), { moves: 'ashore' }],
    ['a choice of bays', pair(), { bays: [2] }],
    ['another method', pair(), { method: 'zeng' }],
  ])('declines a voyage with %s', async (_, plan, options = {}) => {
    expect(await byTiers(plan, options)).toBeUndefined();
  });
});
