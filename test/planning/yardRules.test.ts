import { describe, expect, it } from 'vitest';
import { range, sum } from '../../src/model/math';
import { withChanges } from '../../src/model/plan';
import { Random } from '../../src/model/random';
import { departureAt } from '../../src/model/timeline';
import { bayFront } from '../../src/planning/yard/bayFront';
import { assignWithin } from '../../src/planning/yard/constrained';
import { blockersOf, rehandlesAtMostGm } from '../../src/planning/yard/rehandles';
import { estimateWeights, fitLine } from '../../src/planning/yard/statistics';
import { PAPER_WEIGHTS, weightedCost, weightedSweep } from '../../src/planning/yard/sweep';
import { momentOf } from '../../src/planning/yard/yardCase';
import { workSequenceAt } from '../../src/rules/cranes';
import { faultsAt } from '../../src/rules/faults';
import { conditionAt } from '../../src/stability/condition';
import { autoPlan, errorsAt, feeder, planOf } from '../helpers/plans';
import { permutations, yardCase } from '../helpers/yardCase';

const inYard = (slot, tier, more) => ({ yard: { row: 'A', slot, tier }, ...more });
const applied = (plan, { moves }) =>
  withChanges(
    plan,
    0,
    Object.entries(moves).map(([key, to]) => ({ box: plan.boxes[key], to })),
  );
const counts = (points) => points.map(({ rehandles }) => rehandles);

describe('problem [PG]', () => {
  it.each(range(30))('is solved as brute force solves it, seed %i', (seed) => {
    const random = new Random(seed);
    const size = 3 + (seed % 4);
    const cost = Float64Array.from(range(size * size), () => (random.next() < 0.1 ? Infinity : random.below(30)));
    const load = Float64Array.from(range(size * size), () => random.below(30));
    const budget = size * random.between(6, 14);
    const total = (table, rows) => sum(range(size), (column) => table[rows[column] * size + column]);
    const fitting = permutations(range(size)).filter((rows) => total(load, rows) <= budget);
    const rows = assignWithin({ size, cost, load, budget });
    expect(rows ? total(cost, rows) : Infinity).toBe(Math.min(...fitting.map((each) => total(cost, each))));
    if (rows) expect(total(load, rows)).toBeLessThanOrEqual(budget);
  });

  it.each(range(4))('gives the best order above the floor at every weight, seed %i', (seed) => {
    const free = yardCase(seed, 6, 2);
    const moments = weightedSweep(free).map(({ moment }) => moment);
    const yard = { ...free, mostMoment: 0.8 * moments[0] + 0.2 * moments.at(-1) };
    const orders = permutations(range(6)).filter((order) => momentOf(yard, order) <= yard.mostMoment);
    const sweep = weightedSweep(yard);
    expect(sweep).toHaveLength(PAPER_WEIGHTS.length);
    PAPER_WEIGHTS.forEach((weight, index) => {
      const cost = weightedCost(yard, weight);
      const total = (order) => sum(range(6), (slot) => cost(order[slot], slot));
      expect(total(sweep[index].order)).toBeCloseTo(Math.min(...orders.map(total)), 5);
    });
  });
});

describe("the ship's rules", () => {
  it.each(range(5))('are forbidden pairs, so the sweep finds the best legal order at every weight, seed %i', (seed) => {
    const mayStand = (box, slot) => box === slot || (box + 2 * slot) % 3 > 0;
    const allowsStack = (order, stack) => mayStand(order[stack], stack);
    const yard = {
      ...yardCase(seed, 6, 2),
      rules: { stacks: range(6), lists: [], allowsStack, allowsShip: () => true },
    };
    const legal = permutations(range(6)).filter((order) => order.every(mayStand));
    const sweep = weightedSweep(yard);
    PAPER_WEIGHTS.forEach((weight, index) => {
      const cost = weightedCost(yard, weight);
      const total = (order) => sum(range(6), (slot) => cost(order[slot], slot));
      expect(total(sweep[index].order)).toBeCloseTo(Math.min(...legal.map(total)), 6);
    });
  });

  it('leave the legal order where the best one is heavy over light', () => {
    // The yard would have the 10 t box fetched first, which may not stand under any other. 20 t and 12 t may change places.
    const plan = planOf([
      { slot: '0060082', weight: 21, ...inYard(1, 1) },
      { slot: '0060182', weight: 12, ...inYard(3, 1) },
      { slot: '0060084', weight: 20, ...inYard(2, 1) },
      { slot: '0060184', ...inYard(1, 2) },
    ]);
    const { present, sweep } = bayFront(plan, 0, 6, 'transtainer');
    expect(present.rehandles).toBe(1);
    expect(sweep.at(-1).gm).toBeGreaterThan(present.gm);
    for (const point of sweep) expect(errorsAt(applied(plan, point))).toEqual([]);
  });

  it('hold on a later leg, where another box is loaded on top', () => {
    const loads = [
      { slot: '0060082', ...inYard(1, 1) },
      { slot: '0060182', weight: 20, ...inYard(1, 2) },
    ];
    expect(counts(bayFront(planOf(loads), 0, 6, 'transtainer').front)).toEqual([0]);
    const later = planOf([...loads, { slot: '0060184', weight: 15, load: 1 }]);
    expect(counts(bayFront(later, 0, 6, 'transtainer').front)).toEqual([1]);
  });

  it('leave out the limits of a later leg that has yet to be ballasted', () => {
    // Once the box to port has left, she lists to starboard, and by more with the heavy box on top.
    const plan = planOf([
      { slot: '0060302', weight: 30, ...inYard(1, 1) },
      { slot: '0060304', ...inYard(1, 2) },
      { slot: '0060402', weight: 40, discharge: 1 },
    ]);
    plan.limits = { ...plan.limits, maxHeel: 0.1 };
    expect([errorsAt(plan, 0).length, errorsAt(plan, 1).length]).toEqual([0, 1]);
    expect(counts(bayFront(plan, 0, 6, 'transtainer').front)).toEqual([0, 1]);
  });

  it('include her least GM', () => {
    const plan = planOf([
      { slot: '0060002', weight: 30, ...inYard(1, 1) },
      { slot: '0060004', ...inYard(1, 2) },
    ]);
    expect(counts(bayFront(plan, 0, 6, 'transtainer').front)).toEqual([0, 1]);
    const tender = { ...plan, limits: { ...plan.limits, minGm: conditionAt(plan, 0).gm - 0.001 } };
    const { front, sweep } = bayFront(tender, 0, 6, 'transtainer');
    expect([counts(front), counts(sweep)]).toEqual([[1], [1]]);
  });

  it('leave the sweep points in every bay of the feeder, each without a new fault', async () => {
    const { plan } = await autoPlan(await feeder());
    const bays = plan.ship.bays.map(({ number }) => bayFront(plan, 0, number, 'straddle3'));
    const busy = bays.filter(({ boxes }) => boxes >= 30);
    expect(busy.length).toBeGreaterThan(2);
    for (const { sweep } of bays) expect(sweep.length).toBeGreaterThan(0);
    for (const { sweep, present } of busy) {
      expect(sweep[0].expected).toBeLessThan(present.expected);
      for (const point of sweep) expect(errorsAt(applied(plan, point))).toEqual(errorsAt(plan));
    }
  }, 60_000);
});

describe('a whole call', () => {
  /** Plays the cranes' sequence through, box by box. */
  function played(plan) {
    const fetched = workSequenceAt(plan, 0).flatMap(({ action, box }) => (action === 'load' ? [box] : []));
    const blockers = blockersOf(
      fetched.map(({ yard }) => yard),
      'straddle3',
    );
    return sum(blockers.entries(), ([turn, inTheWay]) => inTheWay.filter((other) => other > turn).length);
  }

  it('counts a box for another bay as in the way, and one that stays ashore', () => {
    const plan = planOf([{ slot: '0020002', ...inYard(1, 1) }, { slot: '0060002', ...inYard(1, 2) }, inYard(1, 3)]);
    plan.calls[0].cranes = 1;
    expect([2, 6, 'call'].map((scope) => bayFront(plan, 0, scope, 'transtainer').present.rehandles)).toEqual([0, 0, 3]);
  });

  it('adds no fault, and tells the GM and the rehandles that each point really has', async () => {
    const { plan } = await autoPlan(await feeder());
    const { present, front } = bayFront(plan, 0, 'call', 'straddle3');
    const errors = (version) => faultsAt(version, 0).filter(({ severity }) => severity === 'error').length;
    expect(front[0].rehandles).toBeLessThan(0.8 * present.rehandles);
    expect(front.at(-1).gm - front[0].gm).toBeGreaterThan(0.05);
    for (const point of [present, ...front]) {
      const changed = applied(plan, point);
      expect(departureAt(changed, 0).all()).toHaveLength(departureAt(plan, 0).all().length);
      expect(errors(changed)).toBe(errors(plan));
      expect(conditionAt(changed, 0).gm).toBeCloseTo(point.gm, 6);
      expect(played(changed)).toBe(point.rehandles);
    }
  }, 60_000);
});

describe("the paper's statistics", () => {
  const pairs = [2, 4, 5, 4, 5].map((y, index) => [index + 1, y]);

  it('fit a line as worked by hand', () =>
    expect(fitLine(pairs)).toEqual({
      slope: expect.closeTo(0.6),
      intercept: expect.closeTo(2.2),
      correlation: expect.closeTo(Math.sqrt(0.6)),
    }));

  it("give table 1's deck row where rehandles and GM correlate by -0.34", () => {
    const across = Math.sqrt(1 - 0.34 ** 2);
    const boxes = [-1, 1].flatMap((x) => [-1, 1].map((noise) => [x, -0.34 * x + across * noise]));
    expect(estimateWeights(boxes)).toEqual({
      rehandles: expect.closeTo(0.71),
      gm: expect.closeTo(-0.705),
      proportion: expect.closeTo(0.67),
    });
  });

  it('estimate nothing from a yard in which nothing is in the way', () =>
    expect(estimateWeights(pairs.map(([, y]) => [0, y]))).toBeUndefined());

  it('count the rehandles at the most GM heaviest first', () => {
    const { blockers } = yardCase(1, 3, 1);
    expect([rehandlesAtMostGm(blockers, [5, 10, 20]), rehandlesAtMostGm(blockers, [20, 10, 5])]).toEqual([0, 3]);
  });

  it("are taken from a call's bays, and from its hold apart from its deck", () => {
    // Yard stacks of one, two and three boxes with the heaviest underneath: complexity 0, 2 and 4, rehandles 0, 1 and 3.
    const plan = planOf(
      [['0020002'], ['0060002', '0060004'], ['0100002', '0100004', '0100082']].flatMap((slots, stack) =>
        slots.map((slot, tier) => ({ slot, weight: 25 - 5 * tier, ...inYard(stack + 1, tier + 1) })),
      ),
    );
    const { complexity, regression, weights } = bayFront(plan, 0, 'call', 'transtainer');
    expect(complexity).toBe(6);
    expect(regression).toMatchObject({ slope: expect.closeTo(0.75), intercept: expect.closeTo(-1 / 6) });
    expect(weights).toMatchObject({ deck: undefined, hold: { gm: expect.closeTo(0.707) } });
  });
});
