import { describe, expect, it } from 'vitest';
import { added, breaksLimit, faultsAt, faultsOnArrival, worstFirst } from '../../src/rules/faults';
import { PHYSICAL_RULES, ruleTitle } from '../../src/rules/list';
import { box } from '../helpers/boxShip';
import { barge, planOf } from '../helpers/plans';
import { fuelledPlan } from '../helpers/voyages';

const ids = (faults) => faults.map(({ id }) => id);

it('has five rules that the editor will not let be broken', () =>
  expect(ids(PHYSICAL_RULES)).toEqual(['slot-size', 'slot-taken', 'blocked-slot', 'support', '20-on-40']));

it('has a title for each rule', () =>
  expect(['lashing', 'gm', 'cargo-work', 'unknown-slot'].map(ruleTitle)).toEqual([
    'Lashing (estimate)',
    'GM',
    'Cargo work',
    'Unknown slot',
  ]));

it('counts as added what is new or worse', () => {
  const before = ['same', 'worse', 'milder'].map((id) => ({ id, excess: 0.5 }));
  const after = [
    { id: 'same', excess: 0.5 },
    { id: 'worse', excess: 0.51 },
    { id: 'milder' },
    { id: 'plain' },
    { id: 'new' },
  ];
  expect(ids(added([...before, { id: 'plain' }], after))).toEqual(['worse', 'new']);
  expect(ids(added([{ id: 'worse' }], [after[1]]))).toEqual(['worse']);
});

it('lists errors before warnings, and of each the accepted ones last', () => {
  const faults = ['warning', 'error'].flatMap((severity) => [
    { id: `accepted ${severity}`, severity, accepted: 'Agreed' },
    { id: severity, severity },
  ]);
  expect(ids(worstFirst(faults))).toEqual(['error', 'accepted error', 'warning', 'accepted warning']);
});

it('gives a fault of the stow its place, its box and its excess', () => {
  const plan = planOf([
    { slot: '0060082', weight: 90 },
    { slot: '0020002', stow: 'deck' },
  ]);
  expect(faultsAt(plan, 0)).toStrictEqual([
    {
      rule: 'stack-weight',
      severity: 'error',
      position: '0060082',
      message: 'The stack weighs 90.0 t against its 40 ft limit of 80.0 t',
      id: 'stack-weight 0060082 b1 40 ft',
      box: 'b1',
      excess: 10,
    },
    {
      rule: 'instruction',
      severity: 'warning',
      position: '0020002',
      message: expect.any(String),
      id: 'instruction 0020002 b2',
      box: 'b2',
    },
  ]);
});

it('softens an error by estimated hydrostatics, which a repair must still mend', () => {
  const [fault] = faultsAt(box({ draft: 4, gm: 0.1, fitted: { estimated: ['hydrostatics'] } }), 0);
  expect(fault).toMatchObject({
    severity: 'warning',
    message: expect.stringMatching(/^By estimated hydrostatics: GM/),
  });
  expect([fault, { severity: 'error' }, { severity: 'warning' }].map(breaksLimit)).toEqual([true, true, false]);
});

it('leaves a warning by estimated hydrostatics as it is, with nothing to repair', () => {
  const tanks = [{ name: 'Wide', holds: 'ballast', capacity: 820, x: 0, y: 0, zEmpty: 0, zFull: 1 }];
  const plan = box({ draft: 6, gm: 0.3, fitted: { estimated: ['hydrostatics'], tanks } });
  plan.arrival.tanks = [100];
  expect(faultsAt(plan, 0).map(breaksLimit)).toEqual([false]);
});

describe('on arrival', () => {
  const moments = (plan, call) => faultsAt(plan, call, 'arrival').map((fault) => `${fault.id} at ${fault.call}`);

  it("a fault that she sailed with is the departure's, but a draft is each port's own", () => {
    const plan = box({ draft: 4, gm: 0.1 });
    for (const call of plan.calls) call.maxDraft = 3.9;
    expect(moments(plan, 2)).toEqual([
      'departure gm gm 0 at 1',
      'arrival draft draft 0 at 2',
      'arrival draft draft 1 at 2',
    ]);
    expect(moments(plan, 0)[0]).toBe('arrival gm gm 0 at 0');
  });

  it('a fault that the leg has changed is its own', () => {
    const plan = fuelledPlan();
    plan.limits.minGm = 1;
    plan.calls[1].leg = { fuel: 100, water: 0 };
    expect(moments(plan, 1)).toEqual(['arrival gm gm 0 at 1']);
  });

  it('low tanks add no warning of what is a fault already, or is not one of stability', () => {
    const tender = fuelledPlan();
    tender.limits.minGm = 1;
    expect(moments(tender, 1)).toEqual(['departure gm gm 0 at 0']);
    // 360 t less at x = 40 would trim her 0.84 m.
    const trimmed = planOf(
      [],
      barge({ tanks: [{ name: 'Fuel', holds: 'fuel', capacity: 400, x: 40, y: 0, zEmpty: 0, zFull: 0 }] }),
    );
    trimmed.arrival.tanks = [400];
    trimmed.limits.trim = [-1, -0.5];
    expect(moments(trimmed, 1)).toEqual([]);
  });

  it('low tanks are not tried where they would take her out of her table', () => {
    // With 10% of her fuel she is unstable at 4,050 t, and the table now starts at 4,100 t.
    const plan = fuelledPlan();
    plan.ship.hydrostatics.table.splice(0, 2);
    plan.ship.hydrostatics.sections = [];
    expect(moments(plan, 1)).toEqual([]);
  });

  it.each([
    ['as she sailed', {}],
    ['lighter', { leg: { fuel: 300 } }],
    ['in fresh water', { waterDensity: 1 }],
  ])('the short way to her faults gives the same, %s', (_, arrival) => {
    // The deck box is over the sight line by an amount that goes with her draft.
    const plan = fuelledPlan([{ slot: '0020082' }]);
    plan.ship.bridge = { x: -40, eye: 10, bowX: 50, lengthOverall: 100 };
    plan.limits.minGm = 1;
    Object.assign(plan.calls[1], arrival);
    expect(faultsOnArrival(plan, 1, faultsAt(plan, 0))).toEqual(faultsAt(plan, 1, 'arrival'));
  });
});

describe('fuel', () => {
  const said = (plan, call, phase) =>
    faultsAt(plan, call, phase).flatMap(({ rule, message, excess }) =>
      rule === 'consumables' ? [message, excess] : [],
    );

  it('runs out when the leg uses more than she left with', () => {
    const plan = fuelledPlan();
    plan.calls[1].leg = { fuel: 150 };
    plan.calls[2].leg = { fuel: 250.04 };
    expect(said(plan, 2, 'arrival')).toEqual([]);
    expect(
      said({ ...plan, calls: plan.calls.with(2, { ...plan.calls[2], leg: { fuel: 260 } }) }, 2, 'arrival'),
    ).toEqual(['She runs out of fuel: the leg from B uses 260.0 t, and she leaves with 250.0 t', 10]);
  });

  it('fits only into the room that is left', () => {
    const plan = fuelledPlan();
    Object.assign(plan.calls[1], { leg: { fuel: 150 }, bunkers: { fuel: 200 } });
    expect(said(plan, 1)).toEqual(['Only 150.0 t of the 200.0 t of fuel to be taken fit her tanks', 50]);
  });

  it('is not counted on a ship whose profile has no tanks for it', () => {
    const plan = planOf([]);
    plan.calls[1].leg = { fuel: 150 };
    expect(said(plan, 1, 'arrival')).toEqual([]);
  });
});
