import { describe, expect, it } from 'vitest';
import { range } from '../../src/model/math';
import { ashoreAt, withCall } from '../../src/model/plan';
import { ballasted } from '../../src/planning/finish/ballast';
import { benchFor, finish } from '../../src/planning/finish/finish';
import { conditionAfter, faultsAdded, gradedSlots } from '../../src/planning/manual/advice';
import { makeJob } from '../../src/planning/run/job';
import { DEFAULT_OPTIONS } from '../../src/planning/run/options';
import { faultsAt, isError } from '../../src/rules/faults';
import { withAimedBallast } from '../../src/stability/ballast/ballast';
import { conditionAt } from '../../src/stability/condition';
import { barge, brokenRules, errorsAt, planOf, slotOf } from '../helpers/plans';

/** Runs the last step as if a method had put the call's loads where the plan has them. */
function finished(plan, call = 0, lifted = []) {
  const job = makeJob(plan, call, { ...DEFAULT_OPTIONS, iterations: 1 }, new Set(lifted));
  const placed = job.cargo.flatMap((box) =>
    box.load === call && slotOf(plan, box.key, call) ? [{ box, to: slotOf(plan, box.key, call) }] : [],
  );
  return finish(benchFor(job, placed), job);
}
const errorsOnArrival = (plan, call) => faultsAt(plan, call, 'arrival').filter(isError);
const withLimits = (plan, limits) => ({ ...plan, limits: { ...plan.limits, ...limits } });
const reasons = (plan, call = 0) => ashoreAt(plan, call).map(({ key }) => plan.calls[call].leftAshore[key]);

const LASHING = { rollAngle: 30, rollPeriod: 10, rollCentre: 0, lashedHeight: 0, maxRacking: 115, maxCorner: 848 };

/** Two boxes of 10 t rack a frame with 98 kN in shelter, and with 130 kN in the wind. */
function windyShip(rows = [2, 0, 1, 3], changes = {}) {
  const cells = range(2).map((level) => ({ tier: 82 + 2 * level, takes: ['fore', 'aft', '40'] }));
  const stacks = rows.map((row, at) => ({ bay: 2, row, deck: true, y: 2.5 * (at - 1), base: 21, cells }));
  return barge({ stacks, hydrostatics: undefined, tanks: [], weightOrder: {}, lashing: LASHING, ...changes });
}
const tower = (row, weight, more = {}) => [82, 84].map((tier) => ({ slot: `002${row}${tier}`, weight, ...more }));
/** The centre stack goes to D, and those that shelter it leave at B. */
const sheltered = (more = {}) => [
  ...tower('00', 10, more),
  ...['02', '01'].flatMap((row) => tower(row, 2, { discharge: 1, ...more })),
];

describe('wind on a later leg', () => {
  it('moves a box that nothing will shelter', () => {
    const start = planOf(sheltered(), windyShip());
    expect([errorsAt(start, 0), brokenRules(start, 1)]).toEqual([[], ['lashing']]);
    const plan = finished(start);
    expect([slotOf(plan, 'b2'), errorsAt(plan, 0), errorsAt(plan, 1)]).toEqual(['0020382', [], []]);
  });

  it('lands it where there is no other slot', () =>
    expect(reasons(finished(planOf(sheltered(), windyShip([2, 0, 1]))))).toEqual([expect.stringContaining('lashing')]));

  it('leaves it to a call that has loads to shelter it with', () =>
    expect(slotOf(finished(planOf([...sheltered(), { weight: 2, load: 1 }], windyShip())), 'b2')).toBe('0020084'));

  it('restows it at the call that lays it open', () => {
    const plan = finished(planOf(sheltered({ load: null }), windyShip()), 1);
    expect([Object.keys(plan.calls[1].moves), errorsAt(plan, 1)]).toEqual([['b2'], []]);
  });
});

describe('a fault in a stack', () => {
  it('is mended by an exchange where one will do', () => {
    const start = planOf([{ slot: '0060082', weight: 45 }, { slot: '0060084', weight: 40 }, { slot: '0060182' }]);
    const plan = finished(start);
    expect([errorsAt(plan), Object.values(plan.calls[0].moves).sort()]).toEqual([
      [],
      ['0060082', '0060084', '0060182'],
    ]);
  });

  it('sends the box elsewhere when none will', () => {
    const plan = finished(planOf([{ slot: '0060002', type: '42R1', reefer: true }]));
    expect([errorsAt(plan), slotOf(plan, 'b1').slice(-2)]).toEqual([[], '82']);
  });

  it('is found where a load reaches into cargo that stays', () => {
    const start = planOf([
      { slot: '0060082', load: null },
      { slot: '0060182', type: '42P1', oog: { left: 0.5 } },
    ]);
    expect(faultsAt(start, 0).map(({ box }) => box)).toEqual(['b1']);
    const plan = finished(start);
    expect([errorsAt(plan), ashoreAt(plan, 0)]).toEqual([[], []]);
  });

  it('is not laid at the door of loads that have no part in it', () => {
    const start = planOf([{ slot: '0060002', type: '42R1', reefer: true, load: null }, { slot: '0060004' }]);
    expect(slotOf(finished(start), 'b2')).toBe('0060004');
  });
});

it('gives a reefer the plug that a dry box has taken', () => {
  const ship = windyShip([0, 1], { lashing: undefined });
  ship.stacks[0].cells = ship.stacks[0].cells.map((cell, level) => ({ ...cell, plugs: level ? 0 : 1 }));
  const plan = finished(planOf([{ slot: '0020082' }, { type: '42R1', reefer: true }], ship));
  expect([slotOf(plan, 'b2'), ashoreAt(plan, 0), errorsAt(plan)]).toEqual(['0020082', [], []]);
});

it('lands a load to give a lifted box its slot back', () => {
  const ship = windyShip([0], { lashing: undefined });
  const start = planOf([{ slot: '0020082', load: null }], ship);
  const loads = planOf([{}, {}, {}], ship).boxes;
  const job = makeJob({ ...start, boxes: { ...loads, ...start.boxes } }, 0, DEFAULT_OPTIONS, new Set(['b1']));
  const plan = finish(
    benchFor(job, [
      { box: loads.b2, to: '0020082' },
      { box: loads.b3, to: '0020084' },
    ]),
    job,
  );
  expect([slotOf(plan, 'b1'), ashoreAt(plan, 0).map(({ key }) => key)]).toEqual(['0020084', ['b3']]);
});

describe("the ship's limits", () => {
  const tankless = barge({ tanks: [] });
  const aft = ['04', '02', '00', '01', '03'].map((row) => ({ slot: `010${row}02`, weight: 30 }));
  const level = ['002', '006', '010'].flatMap((bay) =>
    ['02', '00', '01'].map((row) => ({ slot: `${bay}${row}02`, weight: 30 })),
  );

  it('are met by shifting cargo where there is no ballast', () => {
    const start = withLimits(planOf([...aft, { slot: '0020002', weight: 5 }], tankless), { trim: [-0.1, 0.1] });
    expect(brokenRules(start)).toEqual(['trim']);
    const plan = finished(start);
    expect([errorsAt(plan), ashoreAt(plan, 0)]).toEqual([[], []]);
  });

  // 2.05 m is 4,202.5 t in sea water, and 4,100 t in fresh.
  it.each([
    ['this port', 0, {}, 3],
    ['the next port', 1, {}, 3],
    ['the next port, in fresh water', 1, { waterDensity: 1 }, 6],
  ])('include the draft at %s', (_, call, water, landed) => {
    const plan = finished(
      withCall(withLimits(planOf(level, tankless), { trim: [-9, 9] }), call, { maxDraft: 2.05, ...water }),
    );
    expect([errorsAt(plan), errorsOnArrival(plan, 1)]).toEqual([[], []]);
    expect(reasons(plan)).toEqual(range(landed).map(() => expect.stringMatching(/limit of .*draft/)));
  });

  it('cost no cargo where she breaks them as badly without it', () => {
    const start = withLimits(planOf(level, tankless), { trim: [1, 2] });
    expect(ashoreAt(finished(start), 0)).toEqual([]);
  });

  it('are met with the other weights on board', () => {
    const otherWeights = [{ name: 'Crane', weight: 100, x: 0, y: 11, z: 8 }];
    const start = { ...planOf([{ slot: '0060002' }]), otherWeights };
    expect(brokenRules(start)).toEqual(['heel']);
    expect(errorsAt(finished(start))).toEqual([]);
  });
});

describe('ballast', () => {
  it('aims for the trim that the plan asks for', () =>
    expect(conditionAt(finished({ ...planOf([{ slot: '0060002' }]), aims: { trim: 0.5 } }), 0).trim).toBeCloseTo(
      0.5,
      1,
    ));

  it('keeps GM down to what the lashings stand', () => {
    // Wall-sided with a fixed KM, so that water in the double bottom can only raise GM.
    const ship = barge({ lashing: { ...LASHING, rollAngle: 10, gm: 1, maxRacking: 39.5 } });
    for (const row of ship.hydrostatics.table) row.km = 5;
    const start = { ...planOf([{ slot: '0060082', weight: 20 }], ship), aims: { trim: 0, gmMargin: 1.2 } };
    expect([errorsAt(start), brokenRules(withAimedBallast(start, 0))]).toEqual([[], ['lashing']]);
    for (const plan of [ballasted(start, 0), finished(start)])
      expect([errorsAt(plan), slotOf(plan, 'b1')]).toEqual([[], '0060082']);
  });
});

describe('advice for work by hand', () => {
  it('floats her in the water of the port', () => {
    const plan = withCall(planOf([{ weight: 100 }]), 0, { waterDensity: 1 });
    expect(conditionAfter(plan, 0, [{ box: plan.boxes.b1, to: '0060002' }]).draft).toBeCloseTo(2.05, 3);
  });

  it('warns that a neighbour would lose its shelter', () => {
    const plan = planOf(sheltered(), windyShip());
    const [{ rule, box }] = faultsAdded(
      plan,
      0,
      ['b3', 'b4'].map((key) => ({ box: plan.boxes[key], to: null })),
    );
    expect([rule, box]).toEqual(['lashing', 'b2']);
  });

  it("grades a shipper's wish as a warning", () => {
    const grades = gradedSlots(planOf([{ stow: 'deck' }]), 0, 'b1');
    expect([grades.get('0060082'), grades.get('0060002')]).toEqual(['clean', 'restow']);
  });
});
