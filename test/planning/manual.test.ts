import { expect, it } from 'vitest';
import { range } from '../../src/model/math';
import { layoutOf } from '../../src/model/slots';
import { gradedSlots, suggestSlots } from '../../src/planning/manual/advice';
import { fill } from '../../src/planning/manual/fill';
import { mirror, moveAshore, moveTo } from '../../src/planning/manual/move';
import { planOf } from '../helpers/plans';

const outcome = (move) => move.refused ?? move.changes.map(({ box, to }) => `${box.key} ${to}`);
const drag = (plan, key) => ({
  to: (code) =>
    outcome(code === 'ashore' ? moveAshore(plan, 0, [key]) : moveTo(plan, 0, key, layoutOf(plan.ship).find(code))),
});

it('loads, moves and swaps', () => {
  const plan = planOf([{ slot: '0020082' }, { slot: '0050082', type: '22G1' }, { slot: '0070082', type: '22G1' }, {}]);
  expect(drag(plan, 'b4').to('0010084')).toEqual(['b4 0020084']);
  expect(drag(plan, 'b1').to('0100382')).toEqual(['b1 0100382']);
  expect(drag(plan, 'b1').to('0060082')).toEqual(['b1 0060082', 'b2 0010082', 'b3 0030082']);
  expect(drag(plan, 'b4').to('0020082')).toEqual(['b4 0020082', 'b1 null']);
});

it('lets the boxes above come down', () =>
  expect(drag(planOf([{ slot: '0020082' }, { slot: '0020084' }]), 'b1').to('ashore')).toEqual([
    'b1 null',
    'b2 0020082',
  ]));

it('refuses what is impossible, and allows a broken limit', () => {
  const plan = planOf([
    { slot: '0020082' },
    { type: '22G1' },
    { weight: 99 },
    { slot: '0060082', locked: true },
    { slot: '0100082', load: null },
  ]);
  expect(drag(plan, 'b2').to('0010084')).toMatch(/20 cannot stand on a 40/);
  expect(drag(plan, 'b3').to('0020088')).toMatch(/nothing under/);
  expect(drag(plan, 'b4').to('0020182')).toMatch(/locked/);
  expect(drag(plan, 'b5').to('ashore')).toMatch(/stays on board until D/);
  expect(drag(plan, 'b3').to('0020084')).toEqual(['b3 0020084']);
});

it('mirrors a stack', () =>
  expect(
    outcome(mirror(planOf([{ slot: '0020382' }, { slot: '0020384' }, { slot: '0020482' }]), 0, ['b1', 'b2'])),
  ).toEqual(['b1 0020482', 'b2 0020484', 'b3 0020382']));

it('fills a bay: reefers on plugs, the hold first, heavy boxes low', () => {
  const plan = planOf([...range(10).map((index) => ({ weight: 5 + index })), { type: '45R1', reefer: true }]);
  const slots = fill(plan, 0, Object.keys(plan.boxes), layoutOf(plan.ship).stacksInBay.get(6));
  expect([slots.b11, slots.b10, slots.b1.slice(-2)]).toEqual(['0060082', '0060002', '04']);
});

it('grades and suggests slots', () => {
  const plan = planOf([
    { slot: '0020082', weight: 20, discharge: 1 },
    { slot: '0020182', weight: 5 },
    { slot: '0060082', weight: 20 },
    {},
  ]);
  const grades = gradedSlots(plan, 0, 'b4');
  expect(['0020084', '0020184', '0060084', '0020086'].map((code) => grades.get(code))).toEqual([
    'restow',
    'breach',
    'clean',
    undefined,
  ]);
  expect(suggestSlots(plan, 0, 'b4')[0]).toMatchObject({ position: '0060084', restows: 0, breaks: [] });
});
