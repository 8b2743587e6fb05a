import { expect, it } from 'vitest';
import { editable, removeBoxes } from '../../src/model/edits';
import { takePlaces, withoutStandIns } from '../../src/planning/changes/preStow';
import { errorsAt, planOf } from '../helpers/plans';

const standIn = (slot, type = '42G1', more = {}) => ({
  slot,
  type,
  weight: 14,
  number: undefined,
  forecast: true,
  ...more,
});
const real = (weight, type = '42G1', more = {}) => ({ type, weight, ...more });
const listed = (preStow, list) => takePlaces(planOf(preStow), planOf([...preStow, ...list]));

it('gives the places by port and type, the heavy boxes lowest, and tells surplus and shortfall', () => {
  const { plan, notes } = listed(
    [standIn('0060082'), standIn('0060084'), standIn('0060086'), standIn('0060182', '42G1', { discharge: 2 })],
    [real(8), real(25), real(12, '42G1', { discharge: 2 }), real(9, '22G1')],
  );
  expect(plan.calls[0].moves).toEqual({ b6: '0060082', b5: '0060084', b3: '0060086', b7: '0060182' });
  expect(notes.slice(0, 3)).toEqual([
    '3 boxes took pre-stowed places at A.',
    'Surplus, on the load list: 1 × D 20DV.',
    'Shortfall, still kept as forecast: 1 × D 40DV.',
  ]);
});

it('leaves on the list a box that would overload its stack', () => {
  const { plan, notes } = listed(
    ['0060002', '0060004'].map((slot) => standIn(slot)),
    [real(45), real(44)],
  );
  expect(errorsAt(plan)).toEqual([]);
  expect(Object.keys(plan.calls[0].moves).filter((key) => plan.boxes[key].number)).toHaveLength(1);
  expect(notes.at(-1)).toMatch(/would break a rule: 1 × D 40DV/);
});

it('uses up a forecast that has no slots yet', () => {
  const { plan } = listed([standIn(null), standIn(null)], [real(10)]);
  expect(Object.values(plan.boxes).map(({ number }) => number)).toEqual([undefined, 'b3']);
});

it('takes the places of a pre-stow that the list replaces, and frees the rest', () => {
  const preStow = [standIn('0060082'), standIn('0060084')];
  const merged = editable(planOf([...preStow, real(10)]));
  removeBoxes(merged, ['b1', 'b2']);
  const { plan } = takePlaces(planOf(preStow), merged);
  expect(plan.calls[0].moves).toEqual({ b3: '0060082' });
  expect(Object.keys(plan.boxes)).toEqual(['b3']);
});

it('lowers what stood on a forecast that is dropped', () => {
  expect(withoutStandIns(planOf([standIn('0060082'), { slot: '0060084' }]), 0).calls[0].moves).toEqual({
    b2: '0060082',
  });
});
