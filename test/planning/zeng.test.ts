import { describe, expect, it } from 'vitest';
import { range } from '../../src/model/math';
import { ashoreAt } from '../../src/model/plan';
import { departureAt, tanksAt } from '../../src/model/timeline';
import { repair } from '../../src/planning/repairs/repair';
import { Clock } from '../../src/planning/run/clock';
import { passageBench } from '../../src/planning/tools/workbench';
import { levelTwins } from '../../src/planning/zeng/twins';
import { zengSteps } from '../../src/planning/zeng/zeng';
import { restowsAt } from '../../src/rules/restows';
import { afterStages, deckBarge, float, onDeck, sagging, stowOf, withLimits } from '../helpers/stages';
import { autoPlan, barge, brokenRules, planOf } from '../helpers/plans';

const forB = { discharge: 1 };
const highCube = [10, {}, '45G1'];
// The line passes about 5.5 m above the deck of bay 02: two standard boxes are under it, and two high cubes are not.
const bridge = { x: -40, eye: 16.3, bowX: 50, lengthOverall: 100 };
const level = { trim: [-0.2, 0.2], maxHeel: 5 };
const height = (box) => Number(box.height.toFixed(1));
const port = (box) => 'ABCD'[box.discharge];

const CASES = [
  {
    stage: 'Stack weight: exchange',
    fault: 'stack-weight',
    ship: deckBarge({ '00600': 2, '00601': 2 }),
    start: { '00600': [45, 40], '00601': [10, 10] },
    end: { '00600': [40, 10], '00601': [45, 10] },
  },
  {
    stage: 'Stack weight: move',
    fault: 'stack-weight',
    ship: deckBarge({ '00600': 3, '00601': 3 }),
    start: { '00600': [30, 30, 30] },
    end: { '00600': [30, 30], '00601': [30] },
  },
  {
    stage: 'Stack weight: free up',
    fault: 'stack-weight',
    ship: deckBarge({ '00600': 3, '00601': 2, '00602': 2 }),
    start: { '00600': [30, 30, 30], '00601': [[10, forB]], '00602': [[10, forB]] },
    figure: port,
    end: { '00600': ['D', 'D'], '00601': ['B', 'B'], '00602': ['D'] },
  },
  {
    stage: 'Stack weight: free up',
    how: 'at the price of a restow',
    fault: 'stack-weight',
    ship: deckBarge({ '00600': 3, '00601': 2 }),
    start: { '00600': [30, 30, 30], '00601': [[30, { ...forB, load: null }]] },
    figure: port,
    end: { '00600': ['D', 'D'], '00601': ['B', 'D'] },
  },
  {
    stage: 'Visibility: swap',
    fault: 'sight-line',
    ship: deckBarge({ '00200': 2, '01000': 1 }, { bridge }),
    start: { '00200': [highCube, highCube], '01000': [10] },
    figure: height,
    end: { '00200': [2.6, 2.9], '01000': [2.9] },
  },
  {
    stage: 'Visibility: shift',
    fault: 'sight-line',
    ship: deckBarge({ '00200': 3, '01000': 3 }, { bridge }),
    start: { '00200': [10, 10, 10] },
    end: { '00200': [10, 10], '01000': [10] },
  },
  {
    stage: 'Visibility: free up',
    fault: 'sight-line',
    ship: deckBarge({ '00200': 3, '01001': 2, '01002': 2 }, { bridge }),
    start: { '00200': [10, 10, 10], '01001': [[10, forB]], '01002': [[10, forB]] },
    figure: port,
    end: { '00200': ['D', 'D'], '01001': ['B', 'B'], '01002': ['D'] },
  },
  {
    stage: 'Trim: exchange',
    fault: 'trim',
    limits: { trim: [-0.01, 0.01] },
    ship: deckBarge({ '00200': 2, '01000': 2 }),
    start: { '00200': [5, 5], '01000': [30, 30] },
    end: { '00200': [30, 5], '01000': [30, 5] },
  },
  {
    stage: 'Trim: move',
    fault: 'trim',
    limits: { trim: [-0.01, 0.01] },
    ship: deckBarge({ '00200': 3, '01000': 3 }),
    start: { '00200': [20], '01000': [20, 20, 20] },
    end: { '00200': [20, 20], '01000': [20, 20] },
  },
  {
    stage: 'Heel, bay by bay',
    how: 'by exchange',
    fault: 'heel',
    limits: { maxHeel: 0.05 },
    ship: deckBarge({ '00603': 2, '00604': 2 }),
    start: { '00603': [30, 30], '00604': [5, 5] },
    end: { '00603': [30, 5], '00604': [30, 5] },
  },
  {
    stage: 'Heel, bay by bay',
    how: 'by a move',
    fault: 'heel',
    limits: { maxHeel: 0.05 },
    ship: deckBarge({ '00603': 3, '00604': 3 }),
    start: { '00603': [20, 20, 20], '00604': [20] },
    end: { '00603': [20, 20], '00604': [20, 20] },
  },
].map((row) => ({ how: 'alone', ...row, plan: withLimits(planOf(onDeck(row.start), row.ship), row.limits ?? level) }));

describe.each(CASES)('$stage, $how', ({ stage, fault, plan, figure, end }) => {
  it('mends what the stages before it cannot', async () => {
    let reached = false;
    const before = await afterStages(zengSteps, (name) => name !== 'Preplan' && !(reached ||= name === stage), plan);
    expect(brokenRules(before)).toContain(fault);
    const after = await afterStages(zengSteps, (name) => name === stage, before);
    expect(stowOf(after, figure)).toEqual(end);
    expect(brokenRules(after)).not.toContain(fault);
  });

  it('is part of the repair that is asked for by hand', () => {
    expect(stowOf(repair(plan, 0, fault), figure)).toEqual(end);
  });
});

it('preplans every box, with the ports apart', async () => {
  const start = planOf(range(30).map((index) => ({ weight: 8 + (index % 7), discharge: 1 + (index % 3) })));
  const plan = await afterStages(zengSteps, (name) => name === 'Preplan', start);
  expect(ashoreAt(plan, 0)).toEqual([]);
  expect([1, 2].flatMap((call) => restowsAt(plan, call))).toEqual([]);
});

it('spreads cargo for shear, which no other stage does', async () => {
  const [start, stage] = [planOf(...sagging()), 'Shear and bending'];
  expect(brokenRules(await afterStages(zengSteps, (name) => ![stage, 'Preplan'].includes(name), start))).toContain(
    'shear',
  );
  const plan = await afterStages(zengSteps, (name) => name === stage, start);
  expect([brokenRules(plan), ashoreAt(plan, 0)]).toEqual([[], []]);
});

describe('the ballast', () => {
  const aboard = (slot, weight, ship) => planOf([{ slot, weight, load: null }], ship);

  it('brings her to an even keel with equal twins, though her trim was within its limits', async () => {
    const start = withLimits(aboard('0100182', 60), { trim: [-1, 1] });
    const { plan } = await autoPlan(start, { method: 'zeng' });
    const [port, starboard, ...aft] = tanksAt(plan, 0);
    // 60 t at 30 m aft, less the 0.02 m that is let pass, against tanks 40 m forward.
    expect(port + starboard).toBeCloseTo((1800 - 0.02 * 17_083) / 40, -0.5);
    expect([starboard, aft]).toEqual([port, [0, 0]]);
  });

  it('leaves twins uneven where she would otherwise list', async () => {
    const { plan } = await autoPlan(aboard('0100382', 79), { method: 'zeng' });
    expect(tanksAt(plan, 0)[0]).toBeGreaterThan(tanksAt(plan, 0)[1]);
    expect(Math.abs(float(plan).heel)).toBeLessThan(0.27);
  });

  it('has equal twins too where the next arrival has asked for other fillings', async () => {
    const ship = barge();
    ship.tanks.push({ name: 'Fuel', holds: 'fuel', capacity: 300, x: -40, y: 0, zEmpty: 0, zFull: 1 });
    const start = withLimits(aboard('0060382', 40, ship), { trim: [-0.3, 0.5] });
    start.arrival.tanks = [0, 0, 0, 0, 200];
    start.calls[1].leg = { fuel: 200, water: 0 };
    const { plan } = await autoPlan(start, { method: 'zeng' });
    const [port, starboard] = tanksAt(plan, 0);
    expect(float(plan).trim).toBeGreaterThan(0.1);
    expect(port).toBeGreaterThan(0);
    expect(starboard).toBe(port);
  });

  const levelled = (tanks, plan = planOf([]), clock = new Clock()) => {
    const bench = passageBench(plan, 0, departureAt(plan, 0), tanks);
    levelTwins(bench, clock);
    return bench.tanks;
  };

  it('levels pairs that only lean against each other', () => {
    expect(levelled([180, 0, 0, 180])).toEqual([90, 90, 90, 90]);
  });

  it('levels one pair, and keeps the other against a list', () => {
    expect(levelled([79, 0, 14, 10], aboard('0060382', 79))).toEqual([79, 0, 12, 12]);
  });

  it('does not level twins into slack tanks that cost her the GM that she needs', () => {
    const ship = barge();
    for (const tank of ship.tanks) tank.freeSurface = 1000;
    const plan = planOf([], ship);
    const { gm } = passageBench(plan, 0, departureAt(plan, 0), [200, 0, 0, 200]).condition;
    expect(levelled([200, 0, 0, 200], withLimits(plan, { minGm: gm - 0.05 }))).toEqual([200, 0, 0, 200]);
  });

  it('pumps nothing once the time is over', () => {
    expect(levelled([180, 0, 0, 180], planOf([]), new Clock(0))).toEqual([180, 0, 0, 180]);
  });
});
