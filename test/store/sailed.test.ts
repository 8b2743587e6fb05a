import { beforeEach, expect, it } from 'vitest';
import { insertCall, removeBoxes, setDischarge, setFillings, swapCalls } from '../../src/model/edits';
import { useNotices } from '../../src/store/notices';
import { edit, record, replacePlan, thePlan } from '../../src/store/plan';
import { toggleSailedLock } from '../../src/store/sailed';
import { planOf } from '../helpers/plans';

/** She has sailed from A with b1, and with b2, which she came with. b3 loads at B. */
beforeEach(() => {
  const plan = planOf([{ slot: '0060082' }, { slot: '0060182', load: null }, { slot: '0020082', load: 1 }]);
  plan.calls[0].received = true;
  replacePlan('Open', plan);
  useNotices.setState({ notices: [] });
});

const filled = (plan) => plan.ship.tanks.map(() => 10);

it.each([
  ['a swap of calls', (plan) => swapCalls(plan, 0)],
  ['a call before it', (plan) => insertCall(plan, 0, 'X')],
  ['another name for the port', (plan) => (plan.calls[0].port = 'X')],
  ['another slot', (plan) => (plan.calls[0].moves.b1 = '0060282')],
  ['another weight', (plan) => (plan.boxes.b2.weight = 11)],
  ['a box that would not have sailed', (plan) => setDischarge(plan, 'b2', 0)],
  ['a deleted box', (plan) => removeBoxes(plan, ['b2'])],
  ['a further load', (plan) => (plan.boxes.x = { ...plan.boxes.b1, key: 'x' })],
  ['ballast, by way of the next arrival', (plan) => setFillings(plan, 1, 'arrival', filled(plan))],
])('refuses %s until the call is unlocked', (_, change) => {
  const before = thePlan();
  expect(edit('Change', change)).toBe(false);
  expect(thePlan()).toBe(before);
  expect(useNotices.getState().notices).toMatchObject([{ action: { label: 'Unlock A' } }]);
  toggleSailedLock(0);
  expect(edit('Change', change)).toBe(true);
});

it.each([
  ['a new destination', (plan) => setDischarge(plan, 'b1', 2)],
  ['a restow at the next call', (plan) => (plan.calls[1].moves.b1 = '0060282')],
  ["a later load's weight", (plan) => (plan.boxes.b3.weight = 11)],
  ['a swap of later calls', (plan) => swapCalls(plan, 2)],
  ['a further call', (plan) => insertCall(plan, 1, 'X')],
  ['ballast at the next call', (plan) => setFillings(plan, 1, 'departure', filled(plan))],
])('allows %s', (_, change) => expect(edit('Change', change)).toBe(true));

it('takes down what a file reports', () => {
  record('Correct', (plan) => (plan.boxes.b1.weight = 11));
  expect(thePlan().boxes.b1.weight).toBe(11);
});
