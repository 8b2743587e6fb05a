import { describe, expect, it } from 'vitest';
import { range } from '../../../src/model/math';
import { guide } from '../../../src/planning/blocks/guide';
import { planWith } from '../../../src/planning/run/job';
import { UNATTENDED } from '../../../src/planning/run/planner';
import { Annealer } from '../../../src/planning/slots/annealer';
import { compile } from '../../../src/planning/slots/compile/compile';
import { HEEL } from '../../../src/planning/slots/costs/shipCost';
import { decode } from '../../../src/planning/slots/decode';
import { dealOut } from '../../../src/planning/slots/firstStow';
import { planSlots } from '../../../src/planning/slots/planSlots';
import { NONE } from '../../../src/planning/slots/problem';
import { Stow } from '../../../src/planning/slots/stow';
import { PENALTIES } from '../../../src/planning/tuning/slots';
import { conditionAt } from '../../../src/stability/condition';
import { barge, brokenRules, planOf } from '../../helpers/plans';
import { jobOf, pontoon, searchOf, stackAt } from '../../helpers/slotSearch';

// The slot search by itself, with no last step to mend what it gets wrong.

const times = (count, box = {}) => Array(count).fill(box);
const twenty = (weight, fields = {}) => ({ type: '22G1', weight, ...fields });
const slotsOf = (job, problem, snapshot) =>
  Object.fromEntries(decode(job, problem, snapshot).placed.map(({ box, to }) => [box.key, to]));

describe('the start', () => {
  it('pairs 20s of one port, height and instruction by weight, and a reefer with a dry box', () => {
    const odd = [{ discharge: 1 }, { type: '25G1' }, { stow: 'deck' }, { dg: [{ class: '9' }] }, { oog: { top: 1 } }];
    const boxes = [
      ...[5, 20, 6, 21, 25].map((weight) => twenty(weight)),
      ...[22, 23].map((weight) => twenty(weight, { reefer: true })),
      ...[...odd, { oog: { back: 1 } }, { oog: { left: 1 } }].map((fields, index) => twenty(10 + index, fields)),
    ];
    const { problem, stow } = searchOf(planOf(boxes, pontoon()));
    const { first, second } = stow.snapshot();
    const pairs = [...first.keys()]
      .filter((unit) => second[unit] !== NONE)
      .map((unit) => [first[unit], second[unit]].map((box) => problem.boxes.mass[box]));
    expect(pairs).toEqual([
      [25, 23],
      [22, 21],
      [20, 6],
    ]);
  });

  it('gives no home above a blocked slot', () => {
    const plan = planOf([{ slot: '0060082' }, { slot: '0060084' }], pontoon());
    const { home } = compile(jobOf({ ...plan, blocked: [{ slot: '0060084' }] })).boxes;
    expect([...home].map((cell) => cell !== NONE)).toEqual([true, false]);
  });

  it('has each box in its slot and at its end, unless it breaks a rule there', () => {
    const boxes = [
      twenty(5, { slot: '0050082' }),
      twenty(20, { slot: '0070082' }),
      twenty(9, { slot: '0070182' }),
      { slot: '0060002', reefer: true },
      { slot: '0060102', stow: 'deck' },
    ];
    const { job, problem, stow } = searchOf(planOf(boxes, pontoon()));
    expect(slotsOf(job, problem, stow.snapshot())).toEqual({ b1: '0050082', b2: '0070082', b3: '0070182' });
  });
});

describe('dealing out over the pattern', () => {
  function dealt(boxes, meant, only) {
    const runs = meant.map((slot) => ({ stack: stackAt(slot), level: 0, tiers: 4, from: 0, to: 3 }));
    const { job, problem, stow } = searchOf(planOf(boxes, pontoon()), only, (compiled) => guide(compiled, runs));
    const missed = dealOut(stow, problem.guide);
    const slots = slotsOf(job, problem, stow.snapshot());
    return { missed, slots: boxes.map((_, index) => slots[`b${index + 1}`]) };
  }

  it('fills holds before decks, level, and with the heaviest first', () => {
    const boxes = [11, 12, 13, 14, 15, 16].map((weight) => ({ weight }));
    expect(dealt(boxes, ['0060082', '0060182', '0060002', '0060102'])).toEqual({
      missed: 0,
      slots: ['0060182', '0060082', '0060104', '0060004', '0060102', '0060002'],
    });
  });

  it('keeps 20s on deck to as few stacks as can be', () => {
    const { slots } = dealt(times(4, twenty(10)), ['0060082', '0060182']);
    expect(slots.toSorted()).toEqual(['0050082', '0050084', '0070082', '0070084']);
  });

  it('begins with reefers and 20s, and ends with what needs a footing', () => {
    const [reefer, long] = [{ reefer: true, weight: 5 }, { weight: 20 }];
    const { slots } = dealt([{ type: 'L5G1', weight: 15 }, long, reefer], ['0060082']);
    expect(slots).toEqual(['0060086', '0060084', '0060082']);
    const two = dealt([{ weight: 30 }, { weight: 30 }, twenty(10), twenty(10)], ['0060002']);
    expect(two.slots.map((slot) => slot?.slice(5))).toEqual(['04', undefined, '02', '02']);
  });

  it('keeps over-high cargo for the top, however heavy', () =>
    expect(dealt([{ weight: 30, oog: { top: 0.3 } }, {}, {}], ['0060002'], { ashore: 1e4 }).slots).toEqual([
      undefined,
      '0060002',
      '0060004',
    ]));

  it('does not mind what height costs', () =>
    expect(dealt(times(4), ['0060082'], { ashore: 1e4, verticalMoment: 2 }).missed).toBe(0));

  it('counts the share that finds no place, and takes none that costs a restow', () => {
    const early = { slot: '0060082', load: null, discharge: 1 };
    expect(dealt([early, ...times(4), { discharge: 2 }], ['0060082', '0020002']).missed).toBe(3 / 5);
  });
});

describe('annealing', () => {
  const cargo = range(50).map((index) => ({
    type: index % 3 ? '42G1' : '22G1',
    weight: 5 + (index % 13),
    discharge: 1 + (index % 4 ? index % 2 : 2),
  }));
  const spell = (from, to, moves = 20_000) => ({ from, to, seed: 1, moves });

  it('loads everything without a restow', () => {
    const job = jobOf(planOf(cargo, pontoon()));
    const problem = compile(job);
    const { placed, tanks } = decode(job, problem, new Annealer(problem).run(spell(0, 1, 60_000)).snapshot);
    expect([placed.length, brokenRules(planWith(job, placed, tanks))]).toEqual([50, []]);
  });

  it('goes uphill when it is hot, and comes down when it is cold', () => {
    const annealer = new Annealer(compile(jobOf(planOf(cargo, pontoon()))));
    const [cooled, heated, again] = [spell(0, 1), spell(0, 0), spell(1, 1)].map((each) => annealer.run(each).cost);
    expect(heated).toBeGreaterThan(Math.max(cooled, again) + 100);
  });

  it('carries on from the state of another chain, and from its own as its seed says', () => {
    const problem = compile(jobOf(planOf(cargo)));
    const start = new Annealer(problem).run(spell(0, 1));
    start.penalty.fill(1);
    const next = (seed) => new Annealer(problem).run({ ...spell(1, 1, 1), seed, start });
    expect(next(1).cost).toBeLessThan(start.cost + 10);
    expect(next(1).penalty[HEEL]).toBeCloseTo(PENALTIES.strictFall ** 2);
    expect(next(1).snapshot).toEqual(next(1).snapshot);
    expect(next(1).snapshot).not.toEqual(next(2).snapshot);
  });

  it('reports the cost of its stow, and an energy in which a cover is soft at first and whole in the end', () => {
    const problem = compile(jobOf(planOf([{ stow: 'hold' }], pontoon()), { ashore: 1e4, cover: 50, lift: 1 }));
    const [first, last] = [0, 1].map((at) => new Annealer(problem).run(spell(0, at, 1)));
    expect([first.energy, first.cost, last.energy, last.cost].map(Math.round)).toEqual([6, 51, 51, 51]);
  });

  it('remembers a stow that it has left for worse ones', () => {
    const annealer = new Annealer(compile(jobOf(planOf(cargo, pontoon()))));
    annealer.run(spell(0, 1));
    const { best, cost } = annealer.run(spell(1, 0));
    expect(best.cost).toBeLessThan(cost - 50);
  });

  it('judges the limits by the stow that it has, not by the last that it tried', () => {
    const plan = planOf([{}]);
    plan.limits.trim = [0.4, 0.42];
    const problem = compile(jobOf(plan));
    const annealer = new Annealer(problem);
    const verdicts = range(40).map((seed) => {
      const { best, snapshot } = annealer.run({ ...spell(1, 1, 1), seed });
      return [best !== undefined, new Stow(problem, snapshot).global.ship.breach.every((breach) => breach <= 0)];
    });
    expect(new Set(verdicts.map(String))).toEqual(new Set(['true,true']));
  });

  it('keeps the cheapest stow that meets every limit, and none if there is none', () => {
    const run = (plan) => new Annealer(compile(jobOf(plan))).run(spell(0, 1));
    const { best, cost } = run(planOf(cargo));
    expect(best.cost).toBeLessThanOrEqual(cost);
    expect(new Stow(compile(jobOf(planOf(cargo))), best.snapshot).trueCost).toBeCloseTo(best.cost);
    const hopeless = planOf(cargo);
    hopeless.limits.minGm = 50;
    expect(run(hopeless).best).toBeUndefined();
  });
});

describe('the slots of a call', () => {
  async function planned(plan, host = UNATTENDED) {
    const start = jobOf(plan);
    const job = { ...start, options: { ...start.options, iterations: 80_000 } };
    const { placed, tanks, iterations } = await planSlots(job, compile(job), host, Infinity);
    return { plan: planWith(job, placed, tanks), placed, tanks, iterations };
  }

  it('put weight high, against its cost, where she would be too stiff', async () => {
    const start = planOf(times(6, { weight: 20 }), barge({ tanks: [] }));
    const gmOf = async (maxGm) =>
      conditionAt((await planned({ ...start, limits: { ...start.limits, maxGm } })).plan, 0).gm;
    expect([(await gmOf(undefined)) > 13.6, (await gmOf(13.55)) < 13.55]).toEqual([true, true]);
  });

  it('come with ballast where cargo cannot meet a limit', async () => {
    const start = planOf([{}]);
    start.limits.trim = [0.4, 0.6];
    const { plan, tanks } = await planned(start);
    expect(brokenRules(plan)).toEqual([]);
    expect(Math.min(tanks[2], tanks[3])).toBeGreaterThan(60);
  });

  it('are shown as they are found, and their moves counted', async () => {
    const drafts = [];
    const host = { ...UNATTENDED, progress: (done, draft) => drafts.push([done, draft().calls[0].moves]) };
    const { iterations } = await planned(planOf([{}], pontoon()), host);
    expect(drafts.at(-1)).toEqual([1, { b1: expect.any(String) }]);
    expect(Math.round(iterations / 10_000)).toBe(8);
  });
});
