import { produce } from 'immer';
import { describe, expect, it } from 'vitest';
import { checkDigit, keyMaker } from '../../src/model/box';
import { decodeType } from '../../src/model/boxType';
import { differences } from '../../src/model/compare';
import { canSwapCalls, insertCall, swapCalls } from '../../src/model/edits';
import { dischargePortOf } from '../../src/model/plan';
import { stackAt, toggleCell } from '../../src/model/shipEdits';
import { isoRows } from '../../src/model/slots';
import { tanksAt } from '../../src/model/timeline';
import { barge, brokenRules, planOf, slotOf } from '../helpers/plans';

describe('type codes', () => {
  it.each([
    ['22G1', 20, 2.591, 'dry'],
    ['45G1', 40, 2.896, 'dry'],
    ['45GP', 40, 2.896, 'dry'],
    ['L5G1', 45, 2.896, 'dry'],
    ['2210', 20, 2.591, 'dry'],
    ['4310', 40, 2.591, 'dry'],
    ['4532', 40, 2.896, 'reefer'],
    ['9500', 45, 2.896, 'dry'],
    ['2370', 20, 2.591, 'tank'],
    ['49P0', 40, 1.295, 'flat'],
    ['40HC', 40, 2.896, 'dry'],
    ['45HC', 45, 2.896, 'dry'],
    ["20' dv", 20, 2.591, 'dry'],
    ['40RH', 40, 2.896, 'reefer'],
    ['OT40', 40, 2.591, 'open top'],
  ])('reads %s', (code, length, height, kind) => expect(decodeType(code)).toMatchObject({ length, height, kind }));

  it.each(['', '9999', 'BOAT', '4'])('does not guess at "%s"', (code) => expect(decodeType(code)).toBeUndefined());
});

it('works out the check digit of the example in ISO 6346', () => expect(checkDigit('CSQU305438')).toBe(3));

it('gives missing and repeated numbers keys of their own', () => {
  expect(['A', 'A', undefined, undefined, '__proto__'].map(keyMaker())).toEqual([
    'A',
    'A#2',
    'BOX#1',
    'BOX#2',
    '__proto__#2',
  ]);
});

it('numbers rows from port to starboard', () => {
  expect(isoRows(5)).toEqual([4, 2, 0, 1, 3]);
  expect(isoRows(4)).toEqual([4, 2, 1, 3]);
});

describe('the voyage', () => {
  it('carries a box forward until its port', () => {
    const plan = planOf([{ slot: '0020082', discharge: 2 }]);
    expect([0, 1, 2].map((call) => slotOf(plan, 'b1', call))).toEqual(['0020082', '0020082', undefined]);
  });

  it('puts a box back lower when the one under it leaves', () => {
    const plan = planOf([{ slot: '0020082', discharge: 1 }, { slot: '0020084' }]);
    expect(slotOf(plan, 'b2', 1)).toBe('0020082');
  });

  it('shows what an earlier edit breaks later', () => {
    const plan = planOf([{ slot: '0020082' }, { slot: '0020084', load: 1 }]);
    expect(brokenRules(plan, 1)).toEqual([]);
    expect(
      brokenRules(
        produce(plan, ({ calls }) => void delete calls[0].moves.b1),
        1,
      ),
    ).toEqual(['support']);
  });

  it('keeps fillings until a call sets new ones', () => {
    const plan = planOf([]);
    plan.calls[1].tanks = [5, 5, 0, 0];
    expect([tanksAt(plan, 1, 'arrival')[0], tanksAt(plan, 1)[0], tanksAt(plan, 2)[0]]).toEqual([0, 5, 5]);
  });

  it('keeps boxes with their ports when the rotation changes', () => {
    const plan = planOf([{ slot: '0020082', discharge: 1 }]);
    expect([canSwapCalls(plan, 0), canSwapCalls(plan, 1)]).toEqual([false, true]);
    swapCalls(plan, 1);
    insertCall(plan, 1, 'X');
    expect(plan.calls.map(({ port }) => port)).toEqual(['A', 'X', 'C', 'B', 'D']);
    expect(dischargePortOf(plan, plan.boxes.b1)).toBe('B');
  });
});

it('compares two plans', () => {
  const planned = planOf([{ slot: '0020082' }, { slot: '0020182' }, { slot: '0020282' }]);
  const loaded = planOf([{ slot: '0060082' }, { slot: '0020182', weight: 14 }, {}, { slot: '0100082' }]);
  expect(
    differences(planned, 0, loaded, 0)
      .map(({ name, kind }) => `${name} ${kind}`)
      .sort(),
  ).toEqual(['b1 moved', 'b2 changed', 'b3 only here', 'b4 only there']);
});

it('adds and removes cells without leaving a gap in a stack', () => {
  const ship = barge();
  const place = { bay: 2, row: 0, deck: true };
  toggleCell(ship, { ...place, tier: 92 });
  toggleCell(ship, { ...place, tier: 82 });
  expect(stackAt(ship, place).cells.map(({ tier }) => tier)).toEqual([84, 86, 88, 90, 92]);
  expect(stackAt(ship, place).base).toBeCloseTo(9.61, 2);
});
