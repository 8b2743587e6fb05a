import { describe, expect, it } from 'vitest';
import { range, sum } from '../../src/model/math';
import { withChanges } from '../../src/model/plan';
import { Random } from '../../src/model/random';
import { departureAt, tanksAt } from '../../src/model/timeline';
import { assign } from '../../src/planning/yard/assignment';
import { bayFront } from '../../src/planning/yard/bayFront';
import { improvedFront } from '../../src/planning/yard/front';
import { nonInferior, pointOf } from '../../src/planning/yard/yardCase';
import { weightedSweep } from '../../src/planning/yard/sweep';
import { blockersOf, expectedAt, observedRehandles, stackComplexity } from '../../src/planning/yard/rehandles';
import { faultsAt } from '../../src/rules/faults';
import { conditionOf } from '../../src/stability/condition';
import { autoPlan, feeder } from '../helpers/plans';
import { permutations, yardCase } from '../helpers/yardCase';

it.each(range(30))('solves an assignment as brute force does, seed %i', (seed) => {
  const random = new Random(seed);
  const size = 1 + (seed % 6);
  const prices = new Float64Array(size);
  for (let round = 0; round < 2; round++) {
    const cost = Float64Array.from(range(size * size), () => random.below(20) - 5);
    const total = (rows) => sum(range(size), (column) => cost[rows[column] * size + column]);
    expect(total(assign(cost, size, prices))).toBe(Math.min(...permutations(range(size)).map(total)));
  }
});

describe("Imai's model", () => {
  const { places } = yardCase(1, 9);

  it('counts the boxes on top, and those that the carrier cannot clear', () => {
    expect(
      ['straddle3', 'straddle4', 'transtainer'].map((equipment) => blockersOf(places, equipment)[6].length),
    ).toEqual([4, 2, 2]);
  });

  it('expects all of them for the first pick and none for the last', () =>
    expect([0, 18, 35].map((turn) => expectedAt(4, turn, 36))).toEqual([4, 4 * (1 - 18 / 35), 0]));

  it('observes none from the top down, and each pair from the bottom up', () => {
    const blockers = blockersOf(places, 'transtainer');
    expect(
      [[2, 1, 0, 5, 4, 3, 8, 7, 6], range(9)].map((order) => observedRehandles(blockers, Int32Array.from(order))),
    ).toEqual([0, 9]);
  });

  it('gives the ideal yard a complexity of 0, and its reverse 36', () => {
    const heights = range(9).map((slot) => 2.6 * Math.floor(slot / 3));
    expect(
      [
        [7, 8, 9, 4, 5, 6, 1, 2, 3],
        [1, 2, 3, 4, 5, 6, 7, 8, 9],
      ].map((masses) => stackComplexity(places, masses, heights)),
    ).toEqual([0, 36]);
  });
});

describe('the front', () => {
  it.each(range(10))('is never worse than the sweep, and its figures are true, seed %i', (seed) => {
    const bay = yardCase(seed);
    const sweep = weightedSweep(bay);
    const front = improvedFront(bay, sweep);
    for (const point of sweep)
      expect(front.some(({ rehandles, moment }) => rehandles <= point.rehandles && moment <= point.moment + 1e-5)).toBe(
        true,
      );
    for (const { order, rehandles, moment } of front)
      expect(pointOf(bay, order)).toMatchObject({ rehandles, moment: expect.closeTo(moment, 5) });
    expect(front.length).toBeGreaterThan(nonInferior(sweep).length);
  });

  it.each(range(5))('is the whole front of a small case, seed %i', (seed) => {
    const bay = yardCase(seed, 6, 2);
    const figures = (points) => points.map(({ rehandles, moment }) => `${rehandles} ${moment.toFixed(3)}`);
    expect(figures(improvedFront(bay, weightedSweep(bay)))).toEqual(
      figures(nonInferior(permutations(range(6)).map((order) => pointOf(bay, Int32Array.from(order))))),
    );
  });

  it("adds no fault on a real ship, tells the whole ship's GM, and keeps a GM floor", async () => {
    const { plan } = await autoPlan(await feeder());
    const [[bay, found]] = plan.ship.bays
      .map(({ number }) => [number, bayFront(plan, 0, number, 'straddle3')])
      .sort((a, b) => b[1].front.length - a[1].front.length);
    expect(found.front[0].rehandles).toBeLessThan(found.present.rehandles);
    for (const { moves, gm } of found.front) {
      const changed = withChanges(
        plan,
        0,
        Object.entries(moves).map(([key, to]) => ({ box: plan.boxes[key], to })),
      );
      expect(faultsAt(changed, 0)).toHaveLength(faultsAt(plan, 0).length);
      expect(conditionOf(departureAt(changed, 0), tanksAt(changed, 0)).gm).toBeCloseTo(gm, 6);
    }
    const floor = (found.front[0].gm + found.front.at(-1).gm) / 2;
    const { front } = bayFront(plan, 0, bay, 'straddle3', floor);
    expect(front.length).toBeGreaterThan(0);
    for (const { gm } of front) expect(gm).toBeGreaterThan(floor - 1e-9);
  });
});
