import { describe, expect, it } from 'vitest';
import { VCG_SHARE } from '../../../src/model/box';
import { guide } from '../../../src/planning/blocks/guide';
import { compile } from '../../../src/planning/slots/compile/compile';
import { firstSnapshot } from '../../../src/planning/slots/start';
import { Stow } from '../../../src/planning/slots/stow';
import { GUIDE_COSTS } from '../../../src/planning/tuning/blocks';
import { barge, planOf } from '../../helpers/plans';
import { jobOf, pile, pontoon, searchOf, stackAt } from '../../helpers/slotSearch';

// Each term of the slot search's cost by itself, at a price of 1, against a count by hand.

const costOf = (boxes, only, ship = pontoon(), prepare) => searchOf(planOf(boxes, ship), only, prepare).stow.trueCost;
const at = (slot, fields = {}) => ({ slot, ...fields });
const twenty = (slot, fields = {}) => ({ slot, type: '22G1', ...fields });
const pair = (tier = 82, fore = {}, aft = fore) => [twenty(`00500${tier}`, fore), twenty(`00700${tier}`, aft)];
const [early, fixed, reefer] = [{ discharge: 1 }, { load: null }, { reefer: true }];
const [dg, tall, wide] = [{ dg: [{ class: '8' }] }, { oog: { top: 0.3 } }, { oog: { left: 0.4 } }];
const highCube = { type: '45G1' };

it.each([
  ['ashore', 'a load, and half for a forecast', [{}, { forecast: true }, at('0060002')], 1.5],
  ['restow', 'each box over an earlier port', pile('0060082', early, {}, {}, early), 2],
  ['restow', 'a box over an earlier port that is fixed', pile('0060082', { ...early, ...fixed }, {}), 1],
  ['restow', 'both 20s of a pair', [...pair(82, early), ...pair(84)], 2],
  ['restow', 'a box over one early 20', [...pair(82, { weight: 20 }, early), at('0060084')], 1],
  ['restow', 'later ports on a cover', [at('0060002', early), at('0060182', early), ...pair(), at('0100082')], 2],
  ['restow', 'a box on a cover over fixed cargo', [at('0060002', { ...early, ...fixed }), at('0060182')], 1],
  ['restow', 'a fixed box on a cover that loading opens', [at('0060002'), at('0060182', fixed)], 1],
  ['restow', 'that box again if the load leaves first', [at('0060002', early), at('0060182', fixed)], 2],
  ['cover', 'each hold that is loaded', [at('0060002'), at('0060102'), at('0020002'), at('0100082')], 2],
  ['portInBlock', 'ports by block', [at('0060002'), at('0060102', { ...early, ...fixed }), ...pair(82, {}, early)], 4],
  ['stackUsed', 'stacks that were empty', [...pile('0060082', fixed, {}), ...pile('0060182', {}, {})], 1],
  ['farPortBelow', 'a gain for each call in a hold', [at('0060002'), at('0060102', early), at('0060082')], -4],
  ['loneTwenty', 'a 20 alone', [...pair(), twenty('0050084')], 1],
  ['loneTwenty', 'no 20 that fills a cell', pair(82, fixed, {}), 0],
  ['splitPair', 'a cell of two ports', [...pair(), ...pair(84, {}, early)], 1],
  ['splitPair', 'a gain for filling a half cell', pair(82, fixed, {}), -1],
  ['topHeavy', 'tonnes over a lighter cell', pile('0060082', fixed, { weight: 14 }, { weight: 5 }, { weight: 7 }), 6],
  ['topHeavy', 'the fixed half of a cell too', [...pair(82, fixed), ...pair(84, fixed, { weight: 13 })], 3],
  ['leavingHome', 'a gain for each box in its slot', [...pair(), at('0060084'), {}], -3],
  ['verticalMoment', 'tonne-metres', pile('0060082', {}, {}), 10 * (2 * (7 + VCG_SHARE * 2.591) + 2.591)],
  ['wastedPlug', 'each leg of an idle plug', [at('0060182', reefer), at('0060282'), at('0060382', early)], 4],
  ['mixed', 'a 40 on 20s on deck', [...pair(), at('0060084')], 1],
  ['mixed', 'a 40 on fixed 20s', [...pair(82, fixed), at('0060084')], 1],
  ['mixed', 'no pure stack', [...pair(), at('0060182')], 0],
  ['mixed', 'nothing in a hold', [...pair('02'), at('0060004')], 0],
  ['mixed', 'no stack that was mixed before', [...pair(82, fixed), ...pile('0060084', fixed, {})], 0],
  ['mixedCell', 'the fewer kind of cells', [...pair(), ...pile('0060084', {}, {})], 1],
  ['mixedCell', 'each 40 on fixed 20s', [...pair(82, fixed), ...pile('0060084', {}, {})], 2],
  ['lostCell', 'a cell that high cubes leave too low', pile('0060082', highCube, highCube, highCube), 1],
  ['lostCell', 'none while a standard box fits', pile('0060082', highCube, highCube), 0],
  ['oogTier', 'tiers above the deck', pile('0060082', fixed, {}, tall), 2],
  ['oogTier', 'tiers under the top of a hold', [at('0060002', wide), ...pile('0020002', {}, wide)], 1],
  ['oogOutboard', 'either side of the deck', ['0060482', '0060382', '0060082', '0060402'].map((s) => at(s, tall)), 2],
  ['dgTier', 'tiers above the deck', pile('0060082', fixed, {}, dg), 2],
  ['dgInHold', 'dangerous goods below', [at('0060002', dg), at('0060102'), at('0060082', dg)], 1],
  ['dgTogether', 'a gain for neighbours', [...pile('0060082', dg, dg), at('0060182', { ...dg, ...fixed })], -2],
  ['patchy', 'other ports beside and above', [...pile('0060082', {}, early), at('0060182', early), at('0060282')], 2],
  ['patchy', 'a fixed neighbour', [at('0060082', early), at('0060182', fixed), at('0060382')], 1],
  ['ragged', 'each side with an empty cell', [at('0060082'), at('0060182'), at('0020482')], 3],
  ['ragged', 'a gain for filling a shaft', [at('0060282', fixed), at('0060082'), at('0060182', fixed)], -2],
  ['otherLength', 'a 40 beside 20s', [...pair(), at('0060182'), twenty('0050282'), at('0060084')], 2],
  ['otherLength', 'a 40 beside a fixed 20', [twenty('0050082', fixed), at('0060182')], 1],
  ['unmirrored', 'a lone cell off the centre line', [at('0060082'), at('0060182'), at('0060282'), at('0060382')], 1],
  ['unmirrored', 'both cells of different ports', [at('0060182'), at('0060282', early)], 2],
  ['bare', 'the sides above the second tier', pile('0060082', {}, {}, {}, {}), 4],
  ['bare', 'no side that a neighbour covers', [...pile('0060082', {}, {}, {}), at('0060182')], 1],
  ['bare', 'a gain for covering a fixed tower', [...pile('0060082', fixed, fixed, fixed), at('0060282')], -1],
  ['lopsided', 'the moment of each bay', [at('0060382'), at('0060282'), at('0020482')], 25 + 50],
  ['lopsided', 'a gain for righting a bay', [at('0060382', fixed), at('0060282')], -25],
  ['lift', 'the boxes of the busiest bay', [...pair(), at('0060182'), at('0020082')], 3],
])('%s counts %s', (term, _, boxes, count) => expect(costOf(boxes, { [term]: 1 })).toBeCloseTo(count, 5));

it('a box on a cover is charged once, where the profile says so', () => {
  const once = { restow: 1, chargesCoverOnce: true };
  expect(costOf([at('0060002', early), at('0060182', fixed)], once)).toBeCloseTo(1);
  expect(costOf([at('0060002'), at('0060102', { ...early, ...fixed }), at('0060182', fixed)], once)).toBeCloseTo(1);
});

it('a cover that discharge has opened costs nothing more', () =>
  expect(costOf([at('0060102', { ...fixed, discharge: 0 }), at('0060002')], { cover: 1 })).toBeCloseTo(0));

it('a softened cover is paid for cell by cell, and its true cost stays', () => {
  const { stow } = searchOf(planOf([at('0060002'), at('0060102')], pontoon()), { cover: 10 });
  stow.hatches.soften(1);
  stow.recount();
  expect(stow.localCost).toBeCloseTo(2);
  expect(stow.trueCost).toBeCloseTo(10);
});

const withPlugs = (fields, tiers = [82]) =>
  pontoon({
    stacks: barge().stacks.map((stack) => ({
      ...stack,
      cells: stack.cells.map((cell) => (tiers.includes(cell.tier) ? { ...cell, ...fields } : cell)),
    })),
  });

it('a reefer pays for a plug that is only a guess, and a dry box does not waste one', () => {
  const boxes = [at('0060082', reefer), at('0060182')];
  expect(costOf(boxes, { guessedPlug: 1, wastedPlug: 10 }, withPlugs({ plugGuessed: true }))).toBeCloseTo(1);
});

it('by cell, any dry box wastes its plugs once', () => {
  const boxes = [...pair(82, reefer, {}), at('0060182', reefer), at('0060282')];
  expect(costOf(boxes, { wastedPlug: 1, wastesPlugsByCell: true }, withPlugs({ plugs: 2 }))).toBeCloseTo(2);
});

describe('a cell with two plugs', () => {
  // The barge has 15 cells with plugs.
  const reefers = (count, fields) => Array(count).fill({ ...reefer, ...fields });
  function costsWith(others) {
    const fillings = [[at('0060082', reefer)], pair(82, reefer, {}), pair(82, reefer)];
    return fillings.map((cell) => {
      const plan = planOf([...cell.map((box) => ({ ...box, load: 1 })), ...others], withPlugs({ plugs: 2 }));
      const problem = compile(jobOf(plan, { idleSecondPlug: 1 }, 1));
      return Math.round(new Stow(problem, firstSnapshot(problem)).trueCost);
    });
  }

  it('is kept for two reefer 20s where a leg ahead is short of plugs', () =>
    expect(costsWith(reefers(24, { type: '22R1', load: 2 }))).toEqual([2, 1, 0]));

  it('is free for any reefer where plugs are plenty, or were short only on a leg that is behind', () => {
    expect(costsWith(reefers(3, { type: '22R1', load: 2 }))).toEqual([0, 0, 0]);
    expect(costsWith(reefers(24, { type: '22R1', discharge: 1 }))).toEqual([0, 0, 0]);
  });
});

it('a cell of two ports buries the plug of its stack three times over, for each leg on which it is half empty', () =>
  expect(costOf(pair(82, { ...reefer, weight: 20 }, early), { splitPair: 1e-9, wastedPlug: 1 })).toBeCloseTo(2 * 3));

it('a light box buries the plugs above it, where weights are in order', () => {
  const ship = { ...withPlugs({ plugs: 1 }, [84, 86]), weightOrder: { deck: 3 } };
  const buried = (box) => {
    const boxes = [{ ...box, ...reefer, discharge: 2 }];
    return costOf(boxes, { wastedPlug: 1 }, ship, (problem) => guide(problem, [])) - GUIDE_COSTS.offPattern;
  };
  // Two plugs, two legs, three times over; 6 t with 3 t of tolerance bear a third of a heavy reefer.
  expect(buried(at('0060082', { weight: 6 }))).toBeCloseTo((2 * 2 * 3 * 2) / 3);
  expect(buried(at('0060082', { weight: 28 }))).toBeCloseTo(0);
  expect(buried(twenty('0050082', { weight: 28 }))).toBeCloseTo(2 * 2 * 3);
});

it("the pattern's price is paid by the cell, but in full by each reefer of a pair", () => {
  const runs = [{ stack: stackAt('0060082'), level: 0, tiers: 1, from: 0, to: 3 }];
  const guided = (boxes) => costOf(boxes, {}, withPlugs({ plugs: 2 }), (problem) => guide(problem, runs));
  const { spare, offPattern } = GUIDE_COSTS;
  expect(guided([...pile('0060082', {}, {}), at('0060182')])).toBeCloseTo(spare + offPattern);
  expect(guided(pair(82, {}, early))).toBeCloseTo(offPattern / 2);
  expect(guided(pair(82, { ...reefer, ...early }))).toBeCloseTo(2 * offPattern);
});

it('two bays that stand close share a crane, with what is discharged there', () => {
  const ship = pontoon({ bays: barge().bays.map((bay, index) => ({ ...bay, x: -13 * index })) });
  const boxes = [at('0020082'), at('0060082'), at('0060182', { ...fixed, discharge: 0 }), ...pile('0100082', {}, {})];
  expect(costOf(boxes, { lift: 1 }, ship)).toBeCloseTo(4);
});

it.each([
  ['an even split between the cranes', { cranes: 2 }, { floor: (0.5 * 12) / 2, cost: 2 }],
  ['a little inside a target intensity, dearly', { craneIntensity: 3 }, { floor: (0.9 * 12) / 3, cost: 2 * 30 }],
])("the busiest crane's work is aimed at %s", (_, fields, aim) => {
  const leaving = { ...fixed, discharge: 0 };
  const plan = planOf([...pile('0060082', leaving, leaving), ...Array(10).fill({})], pontoon());
  Object.assign(plan.calls[0], fields);
  expect(searchOf(plan, { lift: 2, craneFloor: 0.5 }).problem.cranes).toMatchObject(aim);
});

it('stacks without a cover make a block in the hold and one on deck, and neither is in the way of the other', () => {
  const open = pontoon({ stacks: barge().stacks.map(({ hatch: _hatch, ...stack }) => stack) });
  const boxes = [at('0060002', { ...early, ...fixed }), at('0060102', early), at('0060082', fixed), at('0060182')];
  expect(costOf(boxes, { portInBlock: 1, restow: 10, cover: 100 }, open)).toBeCloseTo(2);
});

it('a stack loses no cell for lack of height until it is used', () => {
  const low = pontoon({ stacks: barge().stacks.map((stack) => ({ ...stack, maxHeight: 5.2 })) });
  expect(costOf([at('0060082')], { lostCell: 1 }, low)).toBeCloseTo(2);
});
