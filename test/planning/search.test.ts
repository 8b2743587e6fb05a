import { describe, expect, it } from 'vitest';
import { ashoreAt, departures, loadsAt } from '../../src/model/plan';
import { accountOf } from '../../src/planning/reports/account';
import { planCalls } from '../../src/planning/voyage/planCalls';
import { DEFAULT_OPTIONS } from '../../src/planning/run/options';
import { UNATTENDED } from '../../src/planning/run/planner';
import { localChain } from '../../src/planning/run/threads';
import { restowsAt } from '../../src/rules/restows';
import { autoPlan, barge, brokenRules, errorsAt, feeder, planOf, slotOf } from '../helpers/plans';

const ashore = (count, box = {}) => Array(count).fill(box);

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
      { slot: '0020382', weight: 20 },
      { slot: '0020384', locked: true },
      ...ashore(70, { weight: 5 }),
    ]);
    const { plan } = await autoPlan({ ...start, blocked: [{ slot: '0060002' }] });
    expect([slotOf(plan, 'b1'), slotOf(plan, 'b2')]).toEqual(['0020382', '0020384']);
    expect([...errorsAt(plan), ...ashoreAt(plan, 0)]).toEqual([]);
  });

  it('says why a box stayed ashore', async () => {
    const { plan } = await autoPlan(planOf([...ashore(16, { type: '45R1', reefer: true }), { weight: 90 }]));
    expect(Object.values(plan.calls[0].leftAshore).sort()).toEqual([
      'no free reefer plug',
      'too heavy for the stacks that have room',
    ]);
  });

  it('restows a dry box off the last plug rather than leave a reefer ashore', async () => {
    const ship = barge({
      stacks: barge().stacks.filter(({ bay, row }) => bay === 6 && row === 0),
      hydrostatics: undefined,
    });
    const start = planOf(
      [
        { slot: '0060082', load: null },
        { type: '45R1', weight: 20, reefer: true },
      ],
      ship,
    );
    const { plan } = await autoPlan(start);
    expect([slotOf(plan, 'b2'), restowsAt(plan, 0).length, errorsAt(plan)]).toEqual(['0060082', 1, []]);
  });

  it('leaves cargo ashore for a limit that nothing else can meet', async () => {
    const start = planOf(ashore(30, { weight: 20 }));
    start.calls[0].maxDraft = 2.1;
    const { plan } = await autoPlan(start);
    expect(errorsAt(plan)).toEqual([]);
    expect(ashoreAt(plan, 0).length).toBeGreaterThanOrEqual(15);
    expect(ashoreAt(plan, 0).length).toBeLessThanOrEqual(16);
    expect(Object.values(plan.calls[0].leftAshore)[0]).toMatch(/draft/);
  });

  it('does not answer for an inherited fault', async () => {
    const { plan } = await autoPlan(
      planOf([{ slot: '0020002', type: '45R1', reefer: true, load: null }, ...ashore(20)]),
    );
    expect([brokenRules(plan), ashoreAt(plan, 0)]).toEqual([['reefer-plug'], []]);
  });

  it('loads all the same when the trim cannot be met in any case', async () => {
    const start = planOf(ashore(10), barge({ tanks: [] }));
    const { plan } = await autoPlan({ ...start, limits: { ...start.limits, trim: [2, 3] } });
    expect([brokenRules(plan), ashoreAt(plan, 0)]).toEqual([['trim'], []]);
  });

  it('fills the other half of a cell and keeps dangerous goods apart', async () => {
    const goods = ['3', '5.1', '3', '5.1', '2.1'].map((hazard) => ({ type: '22G1', dg: [{ class: hazard }] }));
    const { plan } = await autoPlan(
      planOf([
        { slot: '0010082', type: '22G1', weight: 20, load: null },
        ...goods,
        { type: '42P1', oog: { left: 0.4, right: 0.4, top: 0.5 } },
        ...ashore(50),
      ]),
    );
    expect([...errorsAt(plan), ...ashoreAt(plan, 0)]).toEqual([]);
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
      { slot: '0020082', load: null },
      { slot: '0020002', load: null, discharge: 1 },
      { slot: '0020102', locked: true, discharge: 1 },
    ]);
    const total = async (restowOnPurpose) => {
      const { plan } = await autoPlan(start, { restowOnPurpose });
      return restowsAt(plan, 0).length + restowsAt(plan, 1).length;
    };
    expect([await total(false), await total(true)]).toEqual([2, 1]);
  });

  it('tells forced restows from its own', async () => {
    const start = planOf([
      { slot: '0020082', load: null, discharge: 1 },
      { slot: '0020084', load: null },
      ...ashore(4),
    ]);
    expect(accountOf((await autoPlan(start)).plan, 0)).toMatchObject({ restows: 1, forced: 1, loads: 4, errors: 0 });
  });

  it('sends later loads back to their list if it takes their slots', async () => {
    const ship = barge({ stacks: barge().stacks.slice(4, 5), hydrostatics: undefined });
    const { plan } = await autoPlan(planOf([{}, { slot: '0020002', load: 1 }], ship));
    expect([slotOf(plan, 'b1'), slotOf(plan, 'b2', 1)]).toEqual(['0020002', undefined]);
  });
});
