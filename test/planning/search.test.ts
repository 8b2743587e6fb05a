import { describe, expect, it } from 'vitest';
import { range } from '../../src/model/math';
import { ashoreAt, departures, loadsAt } from '../../src/model/plan';
import { Random } from '../../src/model/random';
import { departureAt } from '../../src/model/timeline';
import { accountOf } from '../../src/planning/reports/account';
import { planCalls } from '../../src/planning/voyage/planCalls';
import { makeJob, planWith } from '../../src/planning/run/job';
import { DEFAULT_OPTIONS } from '../../src/planning/run/options';
import { UNATTENDED } from '../../src/planning/run/planner';
import { compile } from '../../src/planning/slots/compile/compile';
import { localChain } from '../../src/planning/run/threads';
import { decode } from '../../src/planning/slots/decode';
import { FIGURES } from '../../src/planning/slots/stack/figures';
import { judgeStack } from '../../src/planning/slots/stack/judge';
import { Moves } from '../../src/planning/slots/moves';
import { LEVELS, LONG } from '../../src/planning/slots/problem';
import { GM, HEEL, STRENGTH, TRIM } from '../../src/planning/slots/costs/shipCost';
import { firstSnapshot } from '../../src/planning/slots/start';
import { Stow } from '../../src/planning/slots/stow';
import { unitsOf } from '../../src/planning/slots/units';
import { faultsAt, isError } from '../../src/rules/faults';
import { restowsAt } from '../../src/rules/restows';
import { boundsOf, breachOf } from '../../src/stability/bounds';
import { conditionOf } from '../../src/stability/condition';
import { autoPlan, barge, brokenRules, errorsAt, feeder, planOf, slotOf } from '../helpers/plans';

const ashore = (count, ...rest) => range(count).map(() => [null, ...rest]);

describe("the search's own form of the rules equals the rules", () => {
  it.each([1, 2, 3])('on a random walk, seed %i', async (seed) => {
    const job = makeJob(await feeder(), 0, DEFAULT_OPTIONS, new Set());
    const problem = compile(job);
    const stow = new Stow(problem, firstSnapshot(problem));
    const moves = new Moves(stow, new Random(seed));
    for (let round = 0; round < 6; round++) {
      moves.survey();
      stow.budget = 300;
      for (let move = 0; move < 5000; move++) moves.attempt();
      const { placed, tanks } = decode(job, problem, stow.snapshot());
      const plan = planWith(job, placed, tanks);
      expect(placed.length).toBeGreaterThan(100);
      expect(
        faultsAt(plan, 0).filter((fault) => isError(fault) && fault.position && fault.rule !== 'sight-line'),
      ).toEqual([]);

      const condition = conditionOf(departureAt(plan, 0), tanks);
      const { mass, mx, my, mz, freeSurface, breach } = stow.ship;
      expect([mass, mx / mass, my / mass, mz / mass, freeSurface / mass].map((value) => value.toFixed(5))).toEqual(
        ['displacement', 'lcg', 'tcg', 'kg', 'freeSurface'].map((name) => condition[name].toFixed(5)),
      );
      stow.remeasure();
      const broken = boundsOf(plan.ship, job.limits, condition)
        .filter(breachOf)
        .map(({ name }) => name);
      for (const [limit, names] of [
        [TRIM, ['trim']],
        [HEEL, ['heel']],
        [GM, ['gm']],
        [STRENGTH, ['shear', 'bending']],
      ]) {
        // The search keeps a small margin in hand, within which the two may differ.
        if (breach[limit] <= 0 || breach[limit] > 200)
          expect(names.some((name) => broken.includes(name))).toBe(breach[limit] > 0);
      }
      const { localCost } = stow;
      stow.load(stow.snapshot());
      expect(stow.localCost).toBeCloseTo(localCost, 3);
    }
  });

  it('on random stacks, refusing just what the rules refuse', () => {
    const random = new Random(4);
    const lashing = {
      rollAngle: 25,
      rollPeriod: 14,
      rollCentre: 3,
      lashedHeight: 2.6,
      maxRacking: 110,
      maxCorner: 400,
    };
    const verdicts = range(400).map(() => {
      const boxes = range(1 + random.below(4)).map(() => [
        random.pick(['42G1', '42G1', '45G1', 'L5G1']),
        5 + 5 * random.below(6),
        { reefer: random.next() < 0.15, ...(random.next() < 0.1 && { oog: { top: 0.5 } }) },
      ]);
      const ship = barge({ lashing, weightOrder: { deck: 5 }, hydrostatics: undefined });
      const problem = compile(
        makeJob(
          planOf(
            boxes.map((box) => [null, ...box]),
            ship,
          ),
          0,
          DEFAULT_OPTIONS,
          new Set(),
        ),
      );
      const snapshot = firstSnapshot(problem);
      const units = unitsOf(problem, snapshot);
      const stack = ship.stacks.findIndex(({ bay, row, deck }) => bay === 2 && row === 0 && deck);
      expect(units.kind[0] & LONG).toBeTruthy();
      snapshot.cells.set(
        boxes.map((_, box) => units.unitOf[box]),
        stack * LEVELS,
      );
      snapshot.count[stack] = boxes.length;
      const legal = judgeStack({ ...snapshot, problem, units }, stack, new Float64Array(FIGURES), 0);
      expect(legal).toBe(
        !errorsAt(
          planOf(
            boxes.map((box, level) => [`00200${82 + 2 * level}`, ...box]),
            ship,
          ),
        ).length,
      );
      return legal;
    });
    expect(new Set(verdicts).size).toBe(2);
  });
});

describe('Auto-plan', () => {
  it('plans a whole voyage with every rule on', async () => {
    const start = await feeder();
    const { plan } = await planCalls(start, departures(start), { ...DEFAULT_OPTIONS, iterations: 250_000 }, UNATTENDED);
    expect(departures(plan).flatMap((call) => [...errorsAt(plan, call), ...ashoreAt(plan, call)])).toEqual([]);
    expect(departures(plan).flatMap((call) => restowsAt(plan, call)).length).toBeLessThan(
      0.02 * Object.keys(plan.boxes).length,
    );
  });

  it('gives the same plan for the same seed, threads and iterations', async () => {
    const run = async (seed) =>
      (await autoPlan(await feeder(), { seed, iterations: 20_000 }, 0, { ...UNATTENDED, threads: [localChain()] })).plan
        .calls[0];
    expect(await run(7)).toEqual(await run(7));
    expect(await run(7)).not.toEqual(await run(8));
  });

  it('leaves locked boxes, what is under them, and blocked slots alone', async () => {
    const start = planOf([
      ['0020382', '42G1', 20],
      ['0020384', '42G1', 10, { locked: true }],
      ...ashore(70, '42G1', 5),
    ]);
    const { plan } = await autoPlan({ ...start, blocked: [{ slot: '0060002' }] });
    expect([slotOf(plan, 'b1'), slotOf(plan, 'b2')]).toEqual(['0020382', '0020384']);
    expect([...errorsAt(plan), ...ashoreAt(plan, 0)]).toEqual([]);
  });

  it('says why a box stayed ashore', async () => {
    const { plan } = await autoPlan(planOf([...ashore(16, '45R1', 10, { reefer: true }), [null, '42G1', 90]]));
    expect(Object.values(plan.calls[0].leftAshore).sort()).toEqual([
      'no free reefer plug',
      'too heavy for the stacks that have room',
    ]);
  });

  it('leaves cargo ashore for a limit that nothing else can meet', async () => {
    const start = planOf(ashore(30, '42G1', 20));
    start.calls[0].maxDraft = 2.1;
    const { plan } = await autoPlan(start);
    expect(errorsAt(plan)).toEqual([]);
    expect(ashoreAt(plan, 0).length).toBeGreaterThanOrEqual(15);
    expect(ashoreAt(plan, 0).length).toBeLessThanOrEqual(16);
    expect(Object.values(plan.calls[0].leftAshore)[0]).toMatch(/draft/);
  });

  it('does not answer for an inherited fault', async () => {
    const { plan } = await autoPlan(planOf([['0020002', '45R1', 10, { reefer: true, load: null }], ...ashore(20)]));
    expect([brokenRules(plan), ashoreAt(plan, 0)]).toEqual([['reefer-plug'], []]);
  });

  it('loads all the same when the trim cannot be met in any case', async () => {
    const start = planOf(ashore(10), barge({ tanks: [] }));
    const { plan } = await autoPlan({ ...start, limits: { ...start.limits, trim: [2, 3] } });
    expect([brokenRules(plan), ashoreAt(plan, 0)]).toEqual([['trim'], []]);
  });

  it('fills the other half of a cell and keeps dangerous goods apart', async () => {
    const goods = ['3', '5.1', '3', '5.1', '2.1'].map((hazard) => [null, '22G1', 10, { dg: [{ class: hazard }] }]);
    const { plan } = await autoPlan(
      planOf([
        ['0010082', '22G1', 20, { load: null }],
        ...goods,
        [null, '42P1', 10, { oog: { left: 0.4, right: 0.4, top: 0.5 } }],
        ...ashore(50),
      ]),
    );
    expect([...errorsAt(plan), ...ashoreAt(plan, 0)]).toEqual([]);
  });

  it('builds hardly a lone tower on deck', async () => {
    const { byStack, layout } = departureAt((await autoPlan(await feeder(), { iterations: 400_000 })).plan, 0);
    const tiers = (stack) => (byStack[stack]?.at(-1)?.slot.level ?? -1) + 1;
    const steps = layout.beside.map((sides, stack) =>
      layout.ship.stacks[stack].deck ? tiers(stack) - Math.max(...sides.map(tiers)) : 0,
    );
    expect(steps.filter((step) => step > 2).length).toBeLessThan(4);
  });

  it('keeps to chosen boxes and bays', async () => {
    const { plan } = await autoPlan(planOf(ashore(6)), { boxes: ['b1', 'b2'], bays: [6] });
    expect(
      Object.entries(plan.calls[0].moves)
        .map(([key, slot]) => key + slot.slice(0, 3))
        .sort(),
    ).toEqual(['b1006', 'b2006']);
  });

  it('hands back a legal plan when it is stopped', async () => {
    let asked = 0;
    const { plan } = await autoPlan(await feeder(), { iterations: 2e6 }, 0, {
      ...UNATTENDED,
      shouldStop: async () => ++asked > 2,
    });
    expect(asked).toBeLessThan(10);
    expect(errorsAt(plan)).toEqual([]);
    expect(ashoreAt(plan, 0).length).toBeLessThan(10);
  });

  it('moves few boxes after a late change', async () => {
    const { plan: before } = await autoPlan(await feeder(), { iterations: 200_000 });
    const late = loadsAt(before, 0).find((box) => box.type === '45G1' && slotOf(before, box.key).slice(-2) < '50');
    const { plan } = await autoPlan(
      { ...before, boxes: { ...before.boxes, [late.key]: { ...late, stow: 'deck' } } },
      { moves: 'fewest', iterations: 200_000 },
    );
    expect([...errorsAt(plan), ...ashoreAt(plan, 0)]).toEqual([]);
    expect(loadsAt(plan, 0).filter(({ key }) => slotOf(plan, key) !== slotOf(before, key)).length).toBeLessThan(10);
  });

  it('restows on purpose where that pays, if allowed', async () => {
    // The deck box must be lifted for the load under it, and again at B unless it moves now.
    const start = planOf([
      ['0020082', '42G1', 10, { load: null }],
      ['0020002', '42G1', 10, { load: null, discharge: 1 }],
      ['0020102', '42G1', 10, { locked: true, discharge: 1 }],
    ]);
    const total = async (restowOnPurpose) => {
      const { plan } = await autoPlan(start, { restowOnPurpose });
      return restowsAt(plan, 0).length + restowsAt(plan, 1).length;
    };
    expect([await total(false), await total(true)]).toEqual([2, 1]);
  });

  it('tells forced restows from its own', async () => {
    const start = planOf([
      ['0020082', '42G1', 10, { load: null, discharge: 1 }],
      ['0020084', '42G1', 10, { load: null }],
      ...ashore(4),
    ]);
    expect(accountOf((await autoPlan(start)).plan, 0)).toMatchObject({ restows: 1, forced: 1, loads: 4, errors: 0 });
  });

  it('sends later loads back to their list if it takes their slots', async () => {
    const ship = barge({ stacks: barge().stacks.slice(4, 5), hydrostatics: undefined });
    const { plan } = await autoPlan(planOf([[null], ['0020002', '42G1', 10, { load: 1 }]], ship));
    expect([slotOf(plan, 'b1'), slotOf(plan, 'b2', 1)]).toEqual(['0020002', undefined]);
  });
});
