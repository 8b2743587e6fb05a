import { describe, expect, it } from 'vitest';
import { withChanges } from '../../src/model/plan';
import { craneIntensityOf } from '../../src/rules/craneIntensity';
import { craneSplitAt, cranesClash, stowageAfter, workSequenceAt } from '../../src/rules/cranes';
import { barge, planOf } from '../helpers/plans';

const baysApart = (metres) => barge({ bays: barge().bays.map((bay, at) => ({ ...bay, x: metres * (1 - at) })) });
function worked(boxes, cranes, ship = barge()) {
  const plan = planOf(boxes, ship);
  for (const call of plan.calls) call.cranes = cranes;
  return plan;
}
const steps = (plan, call) =>
  workSequenceAt(plan, call).map(({ minute, action, position, cover }) => `${minute} ${action} ${position ?? cover}`);

it('keeps cranes 24 m apart', () =>
  expect([23.9, 24].map((metres) => cranesClash(baysApart(metres), 1, 0))).toEqual([true, false]));

describe('two cranes and two boxes in each bay', () => {
  const boxes = ['002', '006', '010'].flatMap((bay) => ['0082', '0182'].map((cell) => ({ slot: bay + cell })));
  const spells = (ship) => craneSplitAt(worked(boxes, 2, ship), 0).spells;

  it('take three lifts each, and the one astern is first in the bay that they share', () =>
    expect(spells(barge())).toEqual([
      { crane: 1, bay: 1, start: 0, end: 2 },
      { crane: 1, bay: 2, start: 2, end: 6 },
      { crane: 0, bay: 0, start: 0, end: 4 },
      { crane: 0, bay: 1, start: 4, end: 6 },
    ]));

  it('wait for each other where the bays are close', () =>
    expect(spells(baysApart(14)).slice(2)).toEqual([
      { crane: 0, bay: 0, start: 2, end: 6 },
      { crane: 0, bay: 1, start: 6, end: 8 },
    ]));

  it('count their own steps, which are listed by the clock', () =>
    expect(
      workSequenceAt(worked(boxes, 2), 0).map(({ minute, crane, number }) => `${minute}: ${crane}/${number}`),
    ).toEqual(['2: 1/1', '2: 0/1', '4: 0/2', '4: 1/2', '6: 1/3', '6: 0/3']));
});

describe('the work in one bay', () => {
  const plan = worked(
    [
      { slot: '0060002', discharge: 1 },
      { slot: '0060004', discharge: 1 },
      { slot: '0060382' },
      { slot: '0060104', load: 1 },
      { slot: '0060102', load: 1 },
      { slot: '0060202', load: 1 },
      { slot: '0060482', load: 1 },
    ],
    1,
  );

  it('goes down through deck, cover and hold, and up again by tiers from port to starboard', () => {
    expect(steps(plan, 1)).toEqual([
      '2 restow off 0060382',
      '6 cover off 6',
      '8 discharge 0060004',
      '10 discharge 0060002',
      '12 load 0060202',
      '14 load 0060102',
      '16 load 0060104',
      '20 cover on 6',
      '22 load 0060482',
      '24 restow on 0060382',
    ]);
    expect(craneSplitAt(plan, 1)).toMatchObject({ lifts: [0, 12, 0], covers: 1, twinLifts: 0, minutes: 24 });
  });

  it('leaves on board what its steps have brought', () => {
    const after = (count) => stowageAfter(plan, 1, workSequenceAt(plan, 1).slice(0, count)).all();
    expect([0, 1, 4, 5, 10].map((count) => after(count).length)).toEqual([3, 2, 0, 1, 5]);
  });
});

it.each([
  [25, 25, 1],
  [25, 25.1, 0],
  [null, 2, 0],
  [2, null, 0],
])('lifts 20s of %s t and %s t as %i twin', (fore, aft, twinLifts) => {
  const boxes = [
    { slot: '0010082', weight: fore },
    { slot: '0030082', weight: aft },
  ];
  const plan = planOf(boxes.map((box) => ({ ...box, type: '22G1' })));
  expect(craneSplitAt(plan, 0)).toMatchObject({ twinLifts, lifts: [2 - twinLifts, 0, 0] });
});

describe('a box that changes bays', () => {
  function shifted(from, to) {
    const plan = worked([{ slot: from }, { slot: '0060082', discharge: 1 }, { slot: '0020182', load: 1 }], 1);
    return steps(withChanges(plan, 1, [{ box: plan.boxes.b1, to }]), 1).map((step) => step.replace(/^\d+ /, ''));
  }

  it('goes aft with the crane, which visits each bay once', () =>
    expect(shifted('0020082', '0100082')).toEqual([
      'restow off 0020082',
      'load 0020182',
      'discharge 0060082',
      'restow on 0100082',
    ]));

  it('goes forward only after all discharge', () =>
    expect(shifted('0100082', '0020082')).toEqual([
      'discharge 0060082',
      'restow off 0100082',
      'restow on 0020082',
      'load 0020182',
    ]));
});

describe('crane intensity', () => {
  it('is all lifts over those of the busiest bay', () => expect(craneIntensityOf(barge(), [10, 20, 30])).toBe(2));

  it('counts two bays as one where they cannot be worked at once', () =>
    expect(
      [
        [10, 20, 30],
        [30, 10, 20],
      ].map((lifts) => craneIntensityOf(baysApart(14), lifts)),
    ).toEqual([1.2, 1.5]));

  it('is unknown without lifts', () => expect(craneIntensityOf(barge(), [0, 0, 0])).toBeUndefined());
});

it('lists the steps of two cranes turn about', () => {
  const boxes = ['0020082', '0020182', '0100082', '0100182'].map((slot) => ({ slot }));
  expect(workSequenceAt(worked(boxes, 2), 0).map(({ minute }) => minute)).toEqual([2, 2, 4, 4]);
});

it('loads a tier across the bay before the next', () => {
  const slots = ['0020282', '0020182', '0020284', '0020184'];
  const plan = worked(
    slots.map((slot) => ({ slot })),
    1,
  );
  expect(workSequenceAt(plan, 0).map(({ position }) => position)).toEqual(slots);
});
