import { describe, expect, it } from 'vitest';
import { operatorUse } from '../../src/planning/reports/operators';
import { roomOnLeg } from '../../src/planning/reports/room';
import { barge, planOf } from '../helpers/plans';

const EMPTY = roomOnLeg(planOf([]), 0).all;
const COUNTS = ['twenties', 'forties', 'highCubes', 'plugs'];
const taken = (plan) => COUNTS.map((field) => EMPTY[field] - roomOnLeg(plan, 0).all[field]);
const marked = () => barge({ hydrostatics: { ...barge().hydrostatics, summerDraft: 2.5 } });

describe('the room on a leg', () => {
  it('is every cell of an empty ship, less the tiers that high cubes cost', () => {
    // 15 holds of 2 tiers and 5.6 m, and 15 deck stacks of 4 tiers and 11 m.
    expect(EMPTY).toEqual({ twenties: 180, forties: 90, highCubes: 60, plugs: 15, tonnes: null });
  });

  it.each([
    ['a 40, which takes no 20s and buries its plug', [{ slot: '0020082' }], [8, 1, 1, 1]],
    ['a lone 20, which bars 40s and leaves the plug', [{ slot: '0010082', type: '22G1' }], [1, 4, 3, 0]],
    ['a 20 ft reefer', [{ slot: '0010082', type: '22R1', reefer: true }], [1, 4, 3, 1]],
    ['an over-height box', [{ slot: '0020082', type: '42U1', oog: { top: 0.5 } }], [8, 4, 3, 1]],
    ['a stack at its weight limit', [{ slot: '0020082', weight: 79 }], [8, 4, 3, 1]],
  ])('is less by %s', (_, boxes, less) => expect(taken(planOf(boxes))).toEqual(less));

  it('ends at a blocked cell', () => {
    expect(taken({ ...planOf([]), blocked: [{ slot: '0020086' }] })).toEqual([4, 2, 1, 0]);
  });

  it('needs a restow under a cover whose deck cargo stays at either end of the leg', () => {
    const shut = (plan) =>
      [0, 1, 2].map((call) => roomOnLeg(plan, call)).map((room) => room.all.forties - room.withoutRestow.forties);
    expect(shut(planOf([{ slot: '0020082', discharge: 1 }]))).toEqual([0, 0, 0]);
    expect(shut(planOf([{ slot: '0020082', discharge: 2 }]))).toEqual([10, 10, 0]);
    const opensAnyway = planOf([
      { slot: '0020082', discharge: 2 },
      { slot: '0020002', discharge: 1 },
    ]);
    expect(shut(opensAnyway)).toEqual([0, 0, 0]);
  });

  it("has tonnes up to the load line, or the next port's draft", () => {
    // 2,050 t a metre, and 4,000 t light.
    const plan = planOf([{ slot: '0060082', weight: 25 }], marked());
    expect(roomOnLeg(plan, 0).all.tonnes).toBe(2.5 * 2050 - 4025);
    plan.calls[1].maxDraft = 1.9;
    expect(roomOnLeg(plan, 0).all.tonnes).toBe(-130);
  });

  it('has no more tonnes than the stacks bear', () => {
    const ship = marked();
    ship.stacks = ship.stacks.slice(0, 2);
    expect(roomOnLeg(planOf([], ship), 0).all.tonnes).toBe(160);
    // The last cell of the hold takes one more 40, however much its stack could bear.
    expect(roomOnLeg(planOf([{ slot: '0020402' }], ship), 0).all.tonnes).toBe(80 + 30);
  });

  it('says what is booked and has no slot', () => {
    const plan = planOf([{}, { type: '22G1', weight: 5, load: 1, discharge: 2 }, { slot: '0020082' }]);
    expect([0, 1, 2].map((call) => roomOnLeg(plan, call).unplaced)).toEqual([2, 3, 2]);
  });
});

it("counts an operator's boxes on the legs that they ride, with a slot or without", () => {
  const plan = planOf([
    { slot: '0020082', type: '45R1', weight: 20, operator: 'AAA', reefer: true, load: null, discharge: 1 },
    { type: '22G1', weight: 7, operator: 'AAA' },
    { weight: 9, load: 1 },
  ]);
  expect([0, 1].map((call) => Object.fromEntries(operatorUse(plan, call)))).toEqual([
    { AAA: { teu: 3, tonnes: 27, plugs: 1 } },
    { AAA: { teu: 1, tonnes: 7, plugs: 0 }, '': { teu: 2, tonnes: 9, plugs: 0 } },
  ]);
});
