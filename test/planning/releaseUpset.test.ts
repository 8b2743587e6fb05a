import { expect, it } from 'vitest';
import { releaseUpset } from '../../src/planning/run/releaseUpset';
import { errorsAt, planOf, slotOf } from '../helpers/plans';

/** The plan after A's loads have been given these slots, and what is then left of the later calls. */
function afterMoving(before, moves) {
  const moved = structuredClone(before);
  Object.assign(moved.calls[0].moves, moves);
  return { moved, released: releaseUpset(before, moved, 0) };
}

const heavyOnHeavy = (more) =>
  planOf([
    { slot: '0060082', weight: 20 },
    { slot: '0060182', weight: 5 },
    { slot: '0060084', weight: 15, load: 1, ...more },
  ]);
const LIGHT_BELOW = { b1: '0060182', b2: '0060082' };

it('sends a later load back ashore that would now stand on a lighter box', () => {
  const { moved, released } = afterMoving(heavyOnHeavy(), LIGHT_BELOW);
  expect([errorsAt(moved, 1).length, errorsAt(released, 1), slotOf(released, 'b3', 1)]).toEqual([1, [], undefined]);
});

it('leaves a locked load where it can still stand', () => {
  const { released } = afterMoving(heavyOnHeavy({ locked: true }), LIGHT_BELOW);
  expect(slotOf(released, 'b3', 1)).toBe('0060084');
});

it('undoes a later restow of a box that now bears another', () => {
  const before = planOf([{ slot: '0060082' }, { slot: '0060182' }]);
  before.calls[1].moves.b1 = '0060282';
  const { moved, released } = afterMoving(before, { b2: '0060084' });
  expect([errorsAt(moved, 1).length, errorsAt(released, 1), slotOf(released, 'b1', 1)]).toEqual([1, [], '0060082']);
});
