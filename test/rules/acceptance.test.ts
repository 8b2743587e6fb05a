import { expect, it } from 'vitest';
import { acceptanceText, acceptFault, withAcceptance, withdrawAcceptance } from '../../src/rules/acceptance';

const HEAVY = { id: 'stack-weight 0020082', message: 'ABCU1 weighs 90.0 t', excess: 10 };
const UNMEASURED = { id: HEAVY.id, message: HEAVY.message };

function accepting(...faults) {
  const plan = {};
  faults.forEach((fault, index) => acceptFault(plan, fault, `Reason ${index + 1}`));
  return plan;
}

it.each([
  ['the same', HEAVY, HEAVY, true],
  ['milder', HEAVY, { ...HEAVY, message: 'ABCU1 weighs 85.0 t', excess: 5 }, true],
  ['worse, though it reads the same', HEAVY, { ...HEAVY, excess: 10.01 }, false],
  ['as bad, with other figures', HEAVY, { ...HEAVY, message: 'ABCU1 weighs 70.0 t' }, false],
  ['milder, of another box', HEAVY, { ...HEAVY, message: 'ABCU2 weighs 85.0 t', excess: 5 }, false],
  ['of no measure, in the same words', UNMEASURED, UNMEASURED, true],
  ['of no measure, in other words', UNMEASURED, { ...UNMEASURED, message: 'ABCU1 weighs 85.0 t' }, false],
  ['no longer measured, in other words', HEAVY, { ...UNMEASURED, message: 'ABCU1 weighs 85.0 t' }, false],
])('a fault that is %s', (_, accepted, now, holds) =>
  expect(acceptanceText(withAcceptance(accepting(accepted), now))).toBe(
    holds ? 'Accepted: Reason 1' : 'It has changed since it was accepted',
  ),
);

it('says nothing of a fault that was never accepted, or was at another call', () => {
  const plan = accepting({ ...HEAVY, call: 1 });
  const others = [
    { ...HEAVY, call: 2 },
    { ...HEAVY, id: 'gm', call: 1 },
  ];
  expect(others.map((fault) => acceptanceText(withAcceptance(plan, fault)))).toEqual(['', '']);
});

it('keeps the last reason for each fault, and withdraws one without the others', () => {
  const plan = accepting(HEAVY, { id: 'gm', message: 'Unstable', excess: Infinity }, HEAVY);
  expect(plan.accepted.map(({ reason }) => reason)).toEqual(['Reason 2', 'Reason 3']);
  withdrawAcceptance(plan, HEAVY);
  // JSON could not hold an endless excess.
  expect(plan.accepted).toStrictEqual([{ fault: 'gm', message: 'Unstable', reason: 'Reason 2' }]);
});
