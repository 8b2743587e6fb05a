import { describe, expect, it } from 'vitest';
import { range, sum } from '../../src/model/math';
import { ashoreAt, newPlan } from '../../src/model/plan';
import { departureAt, tanksAt } from '../../src/model/timeline';
import { aslidisSteps } from '../../src/planning/aslidis/aslidis';
import { repair } from '../../src/planning/repairs/repair';
import { stationTables } from '../../src/planning/reports/stations';
import { restowsAt } from '../../src/rules/restows';
import { afterStages, deckBarge, float, onDeck, sagging, stowOf, withLimits } from '../helpers/stages';
import { autoPlan, barge, brokenRules, planOf } from '../helpers/plans';

const LOAD = 'Load by trim moment';
const after = (stage, plan, options) => afterStages(aslidisSteps, (name) => name === stage, plan, options);
const without = (stage, plan) => afterStages(aslidisSteps, (name) => ![LOAD, stage].includes(name), plan);
const ashore = (weights) => weights.map((weight) => ({ weight }));
const water = (plan, call = 0) => sum(tanksAt(plan, call), (tonnes) => tonnes);
const shortOfGm = (plan, metres) => withLimits(plan, { minGm: float(plan).gm + metres });
const anyOrder = { weightOrder: {} };
const passing = { load: null };

/** The barge with eight holds, 10 m apart, and so many tonne-metres by the stern when light. Bay 02 is at the bow. */
function holds({ rows, tiers, byTheStern = 0 }) {
  const ship = barge(anyOrder);
  ship.bays = range(8).map((index) => ({ number: 4 * index + 2, x: 35 - 10 * index, endOffset: 3, hold: index }));
  const cells = range(tiers).map((level) => ({ tier: 2 + 2 * level, takes: ['fore', 'aft', '40'] }));
  ship.stacks = ship.bays.flatMap(({ number: bay }) =>
    rows.map((row) => ({ bay, row, y: row % 2 ? 1.25 * row : row && -1.25 * (row - 1), deck: false, base: 1, cells })),
  );
  ship.hydrostatics.lightship[1].x = -byTheStern / (4000 / 3);
  ship.hydrostatics.sections = [];
  return ship;
}

describe('loading', () => {
  const slim = (byTheStern) => holds({ rows: [0], tiers: 1, byTheStern });

  it('sends each lift to the end that shrinks the trim moment', async () => {
    // From 250 t·m by the stern: -250 + 30 × 5 = -100, + 20 × 15 = 200, and so the third goes aft.
    const plan = await after(LOAD, planOf(ashore([10, 20, 30]), slim(250)));
    expect(stowOf(plan)).toEqual({ '01400': [30], '01000': [20], '01800': [10] });
  });

  it.each([
    ['heavy-near', { '01400': [30], '01000': [10] }],
    ['light-near', { '01400': [10], '01000': [30] }],
    ['light-far', { '00200': [10], '00600': [30] }],
    ['heavy-far', { '00200': [30], '00600': [10] }],
  ])('takes lifts and cells by the strategy %s', async (strategy, stow) => {
    expect(stowOf(await after(LOAD, planOf(ashore([10, 30]), slim(9000)), { strategy }))).toEqual(stow);
  });

  it('under the percentage rule, goes light and near against the trim, and heavy and far in the fuller part', async () => {
    const start = withLimits(planOf(ashore([5, 10, 20, 30]), slim(9000)), { trim: [-0.1, 0.1] });
    expect(stowOf(await after(LOAD, start, { percentageRule: 0.3 }))).toEqual({
      '01400': [30],
      '00200': [20],
      '01800': [5],
      '00600': [10],
    });
  });

  it.each([
    ['at the other end from her weight', [50, 50, 0, 0], [45, 45, 0, 0]],
    ['at both ends', [80, 80, 30, 30], [45, 45, 0, 0]],
  ])('puts cargo in the place of water that is %s', async (_, arrivedWith, left) => {
    // 100 t at 40 m hold her level. 20 t at 5 m and at 15 m do the work of 10 t of that.
    const start = planOf(ashore([20, 20]), slim(4000));
    start.arrival.tanks = arrivedWith;
    const plan = await after(LOAD, start);
    expect(stowOf(plan)).toEqual({ '01400': [20], '01000': [20] });
    tanksAt(plan, 0).forEach((tonnes, tank) => expect(tonnes).toBeCloseTo(left[tank], 6));
    expect(float(plan).trim).toBeCloseTo(0, 6);
  });

  it('loads aft where the water is aft, though she lies level', async () => {
    const start = planOf(ashore([20]), slim(-4000));
    start.arrival.tanks = [0, 0, 50, 50];
    expect(stowOf(await after(LOAD, start))).toEqual({ '01800': [20] });
  });

  it.each(['blocking', 'rows'])('rights a list that she came with, filling by %s', async (filling) => {
    const listing = [2, 6].flatMap((bay) =>
      [2, 4].map((tier) => ({ slot: `00${bay}030${tier}`, weight: 60, ...passing })),
    );
    const start = planOf([...listing, ...ashore(range(12).map(() => 30))], holds({ rows: [4, 2, 1, 3], tiers: 4 }));
    expect(float(start).heel).toBeGreaterThan(0.8);
    expect(Math.abs(float(await after(LOAD, start, { filling })).heel)).toBeLessThan(0.15);
  });
});

describe('each later stage', () => {
  it('spreads cargo for shear', async () => {
    const [start, stage] = [planOf(...sagging()), 'Shear and bending'];
    expect(brokenRules(await without(stage, start))).toContain('shear');
    const plan = await after(stage, start);
    expect([brokenRules(plan), ashoreAt(plan, 0)]).toEqual([[], []]);
  });

  it('levels her with cargo', async () => {
    const start = planOf(onDeck({ '00603': [20, 20, 20], '00604': [20] }));
    expect(float(await without('Heel, bay by bay', start)).heel).toBeGreaterThan(0.15);
    expect(float(await after('Heel, bay by bay', start)).heel).toBeCloseTo(0, 6);
  });

  it('takes the least water that trims her, and none for heel', async () => {
    const start = withLimits(planOf(onDeck({ '01003': [[60, passing]] })), { trim: [-0.05, 0.05], maxHeel: 0.01 });
    expect(water(await without('Least ballast for trim', start))).toBe(0);
    const plan = await after('Least ballast for trim', start);
    expect(water(plan)).toBeCloseTo((1800 - 0.05 * 17_083) / 40, -0.5);
    expect(tanksAt(plan, 0)[0]).toBe(tanksAt(plan, 0)[1]);
  });

  it('ends with the least water for every limit, not with what a mate would take', async () => {
    const start = withLimits(planOf(onDeck({ '00603': [[79, passing]] })), { maxHeel: 0.2 });
    const { plan, stages } = await autoPlan(start, { method: 'aslidis' });
    expect(stages.at(-2).ballast).toBe(0);
    expect(float(plan).heel).toBeCloseTo(0.18, 1);
  });

  describe('sorts stacks', () => {
    // Benefits of 25 and 30 t·tiers, for one restow and for two.
    const stacks = { '00200': [[5, passing], 30], '01000': [[5, passing], [5, passing], 20] };
    const start = shortOfGm(planOf(onDeck(stacks), deckBarge({ '00200': 2, '01000': 3 }, anyOrder)), 0.01);
    const end = { '00200': [30, 5], '01000': [5, 5, 20] };

    it('by benefit to cost, and no more of them than GM needs', async () => {
      expect(brokenRules(await without('GM: sort stacks', start))).toContain('gm');
      expect(stowOf(await after('GM: sort stacks', start))).toEqual(end);
    });
    it('in the repair of GM too', () => expect(stowOf(repair(start, 0, 'gm'))).toEqual(end));
  });

  describe('interchanges across stations', () => {
    const ship = deckBarge({ '00200': 2, '00201': 1, '01000': 2, '01001': 1 });
    for (const stack of ship.stacks) stack.y = 0;
    const stacks = (other) => ({ '00200': [20, 20], '00201': [[10, other]], '01000': [30, 30], '01001': [[5, other]] });

    it.each([
      ['within a port', {}],
      ['between ports', { discharge: 2 }],
    ])('%s, in the best station first', async (_, other) => {
      const start = shortOfGm(planOf(onDeck(stacks(other)), ship), 0.005);
      const end = { '00200': [20, 20], '00201': [10], '01000': [30, 5], '01001': [30] };
      expect(brokenRules(await after('GM: sort stacks', start))).toContain('gm');
      expect(stowOf(await after('GM: across stations', start))).toEqual(end);
      expect(stowOf(repair(start, 0, 'gm'))).toEqual(end);
    });
  });

  describe('makes the final improvement', () => {
    const stage = 'Final improvement';
    const pair = (y) => {
      const ship = deckBarge({ '00600': 2, '00601': 1 });
      ship.stacks[1].y = y;
      return planOf(onDeck({ '00600': [30, 30], '00601': [5] }), ship);
    };

    it('of GM that she does not need', async () => {
      expect(stowOf(await without(stage, pair(0)))).toEqual(stowOf(pair(0)));
      expect(stowOf(await after(stage, pair(0)))).toEqual({ '00600': [30, 5], '00601': [30] });
    });

    it('but not at the price of a list', async () => {
      expect(stowOf(await after(stage, pair(2.5)))).toEqual(stowOf(pair(2.5)));
    });

    it('of handling, between boxes of one weight', async () => {
      const stacks = { '00600': [[20, { ...passing, discharge: 2 }], 20], '00601': [[20, { discharge: 1 }]] };
      const start = planOf(onDeck(stacks), deckBarge({ '00600': 2, '00601': 1 }));
      expect(restowsAt(await without(stage, start), 2)).toHaveLength(1);
      const plan = await after(stage, start);
      expect([1, 2].flatMap((call) => restowsAt(plan, call))).toEqual([]);
    });
  });
});

describe("the thesis's first schedule, at a tenth of its boxes, with a GM that cannot be reached", () => {
  const SCHEDULE = [
    { count: 10, weight: 20 },
    { count: 10, weight: 22 },
    { count: 10, weight: 16 },
    { count: 20, weight: 24 },
    { count: 20, weight: 20 },
  ];

  /** Like the thesis's ship she has holds alone, and trims by the stern by more than her cargo can mend. */
  async function voyage(options) {
    const ship = holds({ rows: [2, 0, 1], tiers: 4, byTheStern: 24_000 });
    for (const tank of ship.tanks) tank.capacity = 500;
    const boxes = SCHEDULE.flatMap(({ count, weight }, load) =>
      range(count).map(() => ({ weight, load, discharge: 5 })),
    );
    let plan = { ...newPlan(ship, [...'ABCDEF']), boxes: planOf(boxes, ship).boxes };
    plan = withLimits(plan, { minGm: 50, trim: [-0.01, 0.01] });
    const stages = [LOAD, 'Least ballast for trim', 'GM: sort stacks'];
    for (const call of SCHEDULE.keys())
      plan = await afterStages(aslidisSteps, (name) => stages.includes(name), plan, options, call);
    expect(departureAt(plan, 4).all()).toHaveLength(70);
    return {
      gm: range(5).map((call) => float(plan, call).gm),
      water: range(5).map((call) => water(plan, call)),
      kg: float(plan, 4).kg,
      restows: sum(range(5), (call) => restowsAt(plan, call).length),
    };
  }
  const both = () => Promise.all(['blocking', 'rows'].map((filling) => voyage({ filling })));

  it('gives blocking the lower GM and far fewer restows, as tables 5.4 and 5.5 do', async () => {
    const [blocking, rows] = await both();
    expect(blocking.gm[4]).toBeLessThan(rows.gm[4]);
    expect(2 * blocking.restows).toBeLessThan(rows.restows);
  });

  it('gives blocking more ballast at the first three ports and less at the last, as those tables do', async () => {
    const [blocking, rows] = await both();
    for (const call of [0, 1, 2]) expect(blocking.water[call]).toBeGreaterThan(rows.water[call]);
    expect(blocking.water[4]).toBeLessThan(rows.water[4]);
  });

  it('takes more ballast and has a lower KG under the percentage rule, as table 5.8 does', async () => {
    const [free, ruled] = await Promise.all(
      [1, 0.2].map((percentageRule) => voyage({ percentageRule, strategy: 'heavy-near' })),
    );
    expect(ruled.kg).toBeLessThan(free.kg);
    expect(ruled.water[4]).toBeGreaterThan(free.water[4]);
  });
});

it('counts boxes by station and port, and restows by station', () => {
  const forB = { discharge: 1 };
  const plan = planOf([
    ...onDeck({ '00200': [[20, forB], 10], '01000': [[20, passing]] }),
    { slot: '0090182', type: '22G1', load: 1, discharge: 2 },
  ]);
  const head = ['Bay', '02', '06', '10', 'All'];
  expect(stationTables(plan, 1).map(({ rows }) => rows.map((row) => row.join(' ')))).toEqual([
    [head.join(' '), 'Earlier · · 1 1', 'A 1 · · 1', 'B · · 1 1', 'All 1 · 2 3'],
    [head.join(' '), 'C · · 1 1', 'D 1 · 1 2', 'All 1 · 2 3'],
    [head.join(' '), 'A · · · 0', 'B 1 · · 1', 'All 1 · · 1'],
  ]);
});
