import { describe, expect, it } from 'vitest';
import { liftedAnyway } from '../../src/planning/run/job';
import { METHODS } from '../../src/planning/run/options';
import { autoPlan, errorsAt, planOf, slotOf } from '../helpers/plans';

// On the barge's deck no cell may outweigh the one below, so a 20 can depend on the box at the other end of its stack.

const twenty = (slot, weight, more) => ({ slot, type: '22G1', weight, ...more });

/** At B, b2 goes ashore from under b4. Without b4 beside it, b1 is too light to bear b3. */
const withHalfACellLeaving = () =>
  planOf([
    twenty('0050082', 2, { load: null }),
    twenty('0070082', 14, { load: null, discharge: 1 }),
    twenty('0050084', 7, { load: null }),
    twenty('0070084', 8, { load: null }),
  ]);

it('lifts a box that cannot stand without one that is lifted', () => {
  expect([...liftedAnyway(withHalfACellLeaving(), 1)].sort()).toEqual(['b3', 'b4']);
});

describe.each(Object.keys(METHODS))('%s', (method) => {
  it('leaves no heavy box on a light one when it restows the other half of the cell', async () => {
    const start = withHalfACellLeaving();
    start.boxes.b5 = { ...start.boxes.b1, key: 'b5', number: 'b5', load: 1 };
    const { plan } = await autoPlan(start, { method, iterations: 5000 }, 1);
    expect([errorsAt(start, 1), errorsAt(plan, 1)]).toEqual([[], []]);
  });

  it('leaves a load where a locked box cannot stand without it', async () => {
    const start = planOf([twenty('0050082', 2), twenty('0070082', 14), twenty('0050084', 7, { locked: true })]);
    const { plan } = await autoPlan(start, { method, iterations: 5000 });
    expect([errorsAt(plan), slotOf(plan, 'b2')]).toEqual([[], '0070082']);
  });
});
