import { describe, expect, it } from 'vitest';
import { withChanges } from '../../src/model/plan';
import { departureAt } from '../../src/model/timeline';
import { liftsToReach, restowsAt } from '../../src/rules/restows';
import { barge, planOf } from '../helpers/plans';

const restows = (plan) =>
  restowsAt(plan, 1).map(({ box, cause, guessed }) => `${box.key} ${cause}${guessed ? ', perhaps' : ''}`);
const moved = (plan, moves) =>
  withChanges(
    plan,
    1,
    Object.entries(moves).map(([key, to]) => ({ box: plan.boxes[key], to })),
  );

it('tells a box that the planner moves from one that stands on it', () => {
  const boxes = [{ slot: '0020082' }, { slot: '0020084' }, { slot: '0020182' }, { slot: '0020082', load: 1 }];
  const plan = moved(planOf(boxes), { b1: '0060082' });
  expect(restowsAt(plan, 1)).toMatchObject([
    { from: '0020082', to: '0060082', cause: 'shift' },
    { from: '0020084', to: '0020084', cause: 'stack' },
  ]);
});

it('lifts a box that goes back to its own slot, over one that is exchanged', () => {
  const boxes = [{ slot: '0020082', discharge: 1 }, { slot: '0020084' }, { slot: '0020082', load: 1 }];
  expect(restows(moved(planOf(boxes), { b2: '0020084' }))).toEqual(['b2 stack']);
});

describe('a cover', () => {
  it('opens for an exchange that leaves the hold as full, and spares the rest of the hold', () => {
    const hold = [
      { slot: '0020002' },
      { slot: '0020004', discharge: 1 },
      { slot: '0020004', load: 1 },
      { slot: '0020102' },
    ];
    expect(restows(planOf([...hold, { slot: '0020382' }]))).toEqual(['b5 hatch']);
  });

  const boxes = [
    { slot: '0020002', discharge: 1 },
    { slot: '0020082' },
    { slot: '0020182' },
    { slot: '0020382', discharge: 1 },
    { slot: '0020384' },
  ];

  it('that is guessed is sure to be cleared only over the work', () =>
    expect(restows(planOf(boxes, barge({ estimated: ['hatches'] })))).toEqual([
      'b2 hatch',
      'b3 hatch, perhaps',
      'b5 hatch',
    ]));

  it('costs nothing that can be known at the port of a received plan', () => {
    const at = (call) => {
      const plan = planOf(boxes.slice(0, 3));
      Object.assign(plan.calls[1], call);
      return restows(plan).length;
    };
    const holdsWorked = ['0020002'];
    expect([{ received: true, holdsWorked }, { received: true }, { holdsWorked }].map(at)).toEqual([0, 2, 2]);
  });
});

it('reaches a deck box through those above it alone, and lifts nothing for one that is ashore', () => {
  const stowage = departureAt(planOf([{ slot: '0020082' }, { slot: '0020084' }, { slot: '0020182' }, {}]), 0);
  expect(['b1', 'b4'].map((key) => liftsToReach(stowage, key).map(({ box }) => box.key))).toEqual([['b2'], []]);
});
