import { describe, expect, it } from 'vitest';
import { range } from '../../src/model/math';
import { ashoreAt, departures } from '../../src/model/plan';
import { Random } from '../../src/model/random';
import { departureAt, tanksAt } from '../../src/model/timeline';
import { planCalls } from '../../src/planning/run/autoPlan';
import { DEFAULT_OPTIONS } from '../../src/planning/run/options';
import { UNATTENDED } from '../../src/planning/run/planner';
import { sortingCase } from '../../src/planning/repairs/raiseGm';
import { repair } from '../../src/planning/repairs/repair';
import { Workbench } from '../../src/planning/tools/workbench';
import { added } from '../../src/rules/faults';
import { limitsAt } from '../../src/stability/bounds';
import { autoPlan, barge, brokenRules, errorsAt, feeder, planOf } from '../helpers/plans';
import { float, withLimits } from '../helpers/stages';

it.each(['zeng', 'aslidis'])('%s plans a voyage that is fit to sail', async (method) => {
  const start = await feeder();
  const { plan, calls } = await planCalls(start, departures(start), { ...DEFAULT_OPTIONS, method }, UNATTENDED);
  expect(departures(plan).flatMap((call) => errorsAt(plan, call))).toEqual([]);
  expect(departures(plan).flatMap((call) => ashoreAt(plan, call)).length).toBeLessThan(
    0.02 * Object.keys(plan.boxes).length,
  );
  for (const { stages } of method === 'aslidis' ? calls : []) {
    const heels = stages.map(({ heel }) => Math.abs(heel));
    expect(Math.max(...heels)).toBeLessThan(0.6);
  }
  expect(calls[0].stages.at(-1).gm).toBeCloseTo(float(plan).gm, 6);
});

describe('Zeng', () => {
  it('ends upright on an even keel, with every breach gone', async () => {
    const { plan, stages } = await autoPlan(await feeder(), { method: 'zeng' });
    expect(stages.at(-1)).toMatchObject({ stacksOverweight: 0, aboveSightLine: 0 });
    expect(Math.abs(float(plan).trim)).toBeLessThan(0.05);
    expect(Math.abs(float(plan).heel)).toBeLessThan(0.27);
  });
});

describe('Aslidis', () => {
  it("adds up the thesis's stack to 18, not the printed 19", () => {
    const { benefit, cost } = sortingCase([3, 5, 4, 7, 6], 1);
    expect([benefit, cost, benefit / cost]).toEqual([18, 4, 4.5]);
  });

  it('gets a lower GM from blocking than from filling row by row', async () => {
    const start = planOf(range(15).map((index) => ({ weight: 10 + index })));
    const [blocking, rows] = await Promise.all(
      ['blocking', 'rows'].map(async (filling) => (await autoPlan(start, { method: 'aslidis', filling })).plan),
    );
    expect(float(blocking).gm).toBeLessThan(float(rows).gm);
  });

  it('fills both ends alike under the percentage rule', async () => {
    const ship = barge();
    ship.hydrostatics.lightship[2].weight += 300;
    const aft = async (percentageRule) =>
      Object.values(
        (
          await autoPlan(
            planOf(
              range(24).map(() => ({})),
              ship,
            ),
            { method: 'aslidis', percentageRule },
          )
        ).plan.calls[0].moves,
      ).filter((slot) => slot.startsWith('010')).length;
    expect(await aft(1)).toBe(0);
    expect(await aft(0.05)).toBeGreaterThan(5);
  });
});

describe('the repairs', () => {
  const bridge = { x: -40, eye: 17, bowX: 50, lengthOverall: 100 };

  it.each([
    ['stack-weight', planOf([{ slot: '0060082', weight: 45 }, { slot: '0060084', weight: 40 }, { slot: '0060182' }])],
    ['sight-line', planOf([{ slot: '0020082' }, { slot: '0020084' }, { slot: '0020086' }], barge({ bridge }))],
    [
      'trim',
      withLimits(
        planOf([
          { slot: '0100082', weight: 30 },
          { slot: '0020082', weight: 5 },
          { slot: '0100182', weight: 30 },
          { slot: '0020182', weight: 5 },
        ]),
        { trim: [-0.01, 0.01] },
      ),
    ],
    [
      'heel',
      withLimits(
        planOf([
          { slot: '0060382', weight: 30 },
          { slot: '0060482', weight: 5 },
          { slot: '0060302', weight: 30 },
          { slot: '0060402', weight: 5 },
        ]),
        { maxHeel: 0.05 },
      ),
    ],
    [
      'gm',
      withLimits(
        planOf(
          [
            { slot: '0060002', weight: 2 },
            { slot: '0060004', weight: 70, discharge: 3 },
          ],
          barge(),
        ),
        { minGm: 13.97 },
      ),
    ],
  ])('mend %s in a hand-made plan', (name, plan) => {
    const limited = name === 'gm' ? withLimits(plan, { minGm: float(plan).gm + 0.01 }) : plan;
    expect(brokenRules(limited)).toEqual([name]);
    expect(brokenRules(repair(limited, 0, name))).toEqual([]);
  });

  it.each(range(25))('never undo an earlier one, seed %i', (seed) => {
    const random = new Random(seed);
    const ship = barge({ bridge, weightOrder: {} });
    const boxes = ship.stacks.flatMap(({ bay, row, cells }) =>
      cells.slice(0, random.below(cells.length + 1)).map(({ tier }) => ({
        slot: `${String(bay).padStart(3, '0')}0${row}${String(tier).padStart(2, '0')}`,
        weight: 4 + random.below(30),
        discharge: 2 + random.below(2),
      })),
    );
    const start = planOf(boxes, ship);
    let plan = withLimits(start, { trim: [-0.02, 0.02], maxHeel: 0.1, minGm: float(start).gm + 0.05 });
    const order = ['stack-weight', 'sight-line', 'trim', 'heel', 'gm'];
    const breaches = (version, rules) => {
      const bench = new Workbench(version, departureAt(version, 0), tanksAt(version, 0), limitsAt(version, 0));
      return [...bench.shipBreaches(), ...ship.stacks.flatMap((_, stack) => bench.breachesIn(stack))].filter(
        ({ rule }) => rule.physical || rules.includes(rule.id),
      );
    };
    order.forEach((name, step) => {
      const next = repair(plan, 0, name);
      const earlier = order.slice(0, step);
      expect(
        added(breaches(plan, earlier), breaches(next, earlier)).map(({ message }) => `${name}: ${message()}`),
      ).toEqual([]);
      expect(departureAt(next, 0).all()).toHaveLength(boxes.length);
      plan = next;
    });
  });
});
