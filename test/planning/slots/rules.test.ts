import { describe, expect, it } from 'vitest';
import { groupBy, range } from '../../../src/model/math';
import { Random } from '../../../src/model/random';
import { NONE } from '../../../src/planning/slots/problem';
import { SHELTER_NEEDED } from '../../../src/planning/slots/stack/figures';
import { faultsAt } from '../../../src/rules/faults';
import { barge, planOf } from '../../helpers/plans';
import { pile, pontoon, searchOf, stackAt } from '../../helpers/slotSearch';

// A random walk shows that the search breaks no rule. These show that it refuses no more than it must.

const RESTOW_WARNINGS = ['overstow', 'hatch-overstow', 'dg-declaration'];
const isLegal = (boxes, ship) =>
  !faultsAt(planOf(boxes, ship), 0).some(({ rule, position }) => position && !RESTOW_WARNINGS.includes(rule));

/** Whether the search lets the last box go on top of its stack, with the others as loads or as fixed cargo. */
function allows(boxes, ship, load) {
  const { slot, ...last } = boxes.at(-1);
  const others = boxes.slice(0, -1).map((box) => ({ load, ...box }));
  const { stow, unit } = searchOf(planOf([...others, last], ship));
  const stack = stackAt(slot, ship);
  stow.drop(unit(`b${boxes.length}`), stack, stow.units.byPort, stow.count[stack]);
  stow.budget = 1e5;
  return stow.settle();
}

const at = (slot, fields = {}) => ({ slot, ...fields });
const twenty = (slot, fields = {}) => ({ slot, type: '22G1', ...fields });
const dg = (hazard) => ({ dg: [{ class: hazard }] });
const withStacks = (fields, changes = {}) =>
  pontoon({ stacks: barge().stacks.map((stack) => ({ ...stack, ...fields(stack) })), ...changes });
const withCells = (fields) => withStacks(({ cells }) => ({ cells: cells.map((cell) => ({ ...cell, ...fields })) }));
const limited = (limits) => withStacks(() => ({ max20: undefined, max40: undefined, ...limits }));
/** A metre between the 40s of two bays. */
const close = pontoon({ bays: barge().bays.map((bay, index) => ({ ...bay, x: -13.192 * index, endOffset: 3.07 })) });
const ordered = pontoon({ weightOrder: { deck: 2 } });
const [left, right] = [{ oog: { left: 0.4 } }, { oog: { right: 0.4 } }];
const [front, back] = ['front', 'back'].map((side) => (metres) => ({ oog: { [side]: metres } }));
const tonnes = (weight) => ({ weight });
const twenties = (fields = {}) => [twenty('0050082', fields), twenty('0070082', fields)];

describe.each([
  ['as loads', 0],
  ['as fixed cargo', null],
])('with the other boxes %s, the search and the rules agree on', (_, load) => {
  it.each([
    ['over-wide cargo to port', [at('0060082', left)], at('0060182'), at('0060282')],
    ['over-wide cargo to starboard', [at('0060082', right)], at('0060282'), at('0060182')],
    ['over-wide cargo above a neighbour', [...pile('0060082', {}, left)], at('0060282'), at('0060282', { height: 3 })],
    ['over-wide cargo that meets a box', [at('0060282')], at('0060082', right), at('0060082', left)],
    ['over-high cargo', [at('0060082', { oog: { top: 0.2 } })], at('0060182'), at('0060084')],
    ['the height of over-high cargo', [at('0060002')], ...[0.4, 0.5].map((top) => at('0060004', { oog: { top } }))],
    ['over-long cargo forward', [at('0020082')], at('0060082', front(1)), at('0060082', front(1.1)), close],
    ['over-long cargo aft', [at('0100082')], at('0060082', back(1)), at('0060082', back(1.1)), close],
    ['a box in the way of over-long cargo', [at('0060082', back(1.1))], at('0020082'), at('0100082'), close],
    ['cargo from both bays', [at('0020082', back(0.6))], at('0060082', front(0.4)), at('0060082', front(0.5)), close],
    [
      'over-long cargo above the next bay',
      pile('0060082', {}, front(1.2)),
      at('0020082'),
      at('0020082', { type: '45G1' }),
      close,
    ],
    ['segregation', [at('0060082', dg('3'))], at('0060382', dg('5.1')), at('0060182', dg('5.1'))],
    ['goods that may stand together', [at('0060082', dg('3'))], at('0060182', dg('3')), at('0060182', dg('5.1'))],
    [
      'goods in the lighter 20 of a pair',
      [twenty('0050082', tonnes(20)), twenty('0070082', dg('3'))],
      at('0020182', dg('5.1')),
      at('0060182', dg('5.1')),
    ],
    ['an instruction', [], at('0060082', { stow: 'deck' }), at('0060002', { stow: 'deck' })],
    ['a plug', [], at('0060082', { reefer: true }), at('0060002', { reefer: true })],
    ['a 20 on a 40', [at('0060082')], at('0060084'), twenty('0050084')],
    ['a 40 on a lone 20', [twenty('0050082')], at('0060182'), at('0060084')],
    ['the order of weights', [at('0060082')], at('0060084', tonnes(12)), at('0060084', tonnes(13)), ordered],
    ['the weight of 40s', [at('0060082', tonnes(50))], at('0060084', tonnes(30)), at('0060084', tonnes(31))],
    ['40s on 20s', twenties(tonnes(30)), at('0060084', tonnes(50)), at('0060084', tonnes(51))],
    ['an end under a 40', twenties(tonnes(50)), at('0060084', tonnes(20)), at('0060084', tonnes(21))],
    ['a total', twenties(), at('0060084', tonnes(10)), at('0060084', tonnes(11)), limited({ maxTotal: 30 })],
    ...['max20Fore', 'max20Aft'].map((end) => [
      `${end} alone`,
      twenties(),
      at('0060084', tonnes(20)),
      at('0060084', tonnes(21)),
      limited({ [end]: 20 }),
    ]),
    [
      'the weight of 45s',
      pile('0060082', {}, {}, { type: 'L5G1' }),
      ...[5, 6].map((weight) => at('0060088', { type: 'L5G1', weight })),
      limited({ max45: 15 }),
    ],
    ['a cell for 40s only', [], at('0060082'), twenty('0050082'), withCells({ takes: ['40'] })],
    ['a cell for 20s only', [], twenty('0050082'), at('0060082'), withCells({ takes: ['fore', 'aft'] })],
    ['half a cell', [], twenty('0070082'), at('0060082'), withCells({ takes: ['aft'] })],
  ])('%s', (_name, others, good, bad, ship = pontoon()) => {
    const both = [good, bad].map((last) => [...others, last]);
    expect(both.map((boxes) => isLegal(boxes, ship))).toEqual([true, false]);
    expect(both.map((boxes) => allows(boxes, ship, load))).toEqual([true, false]);
  });
});

it.each([
  ['its only plug', [twenty('0050082', { reefer: true })], twenty('0070082'), twenty('0070082', { reefer: true })],
  [
    'the order of weights',
    [...twenties(), twenty('0070084')],
    twenty('0050084', tonnes(12)),
    twenty('0050084', tonnes(13)),
  ],
  ['the free end', [twenty('0070082', tonnes(1))], twenty('0050082', tonnes(60)), twenty('0050082', tonnes(61))],
])('a 20 that fills a fixed half cell minds %s', (_, others, good, bad) => {
  const both = [good, bad].map((last) => [...others, last]);
  expect(both.map((boxes) => isLegal(boxes, ordered))).toEqual([true, false]);
  expect(both.map((boxes) => allows(boxes, ordered, null))).toEqual([true, false]);
});

it('no 40 stands on fixed 20s of different heights', () => {
  const on = (type) => allows([twenty('0050082'), twenty('0070082', { type }), at('0060084')], pontoon(), null);
  expect([on('22G1'), on('25G1')]).toEqual([true, false]);
});

it('a stack is free up to a blocked slot', () => {
  const plan = { ...planOf([at('0060082', { load: null }), {}], pontoon()), blocked: [{ slot: '0060088' }] };
  expect(searchOf(plan).problem.stacks.room[stackAt('0060082')]).toBe(2);
});

const LASHING = { rollAngle: 25, rollPeriod: 14, rollCentre: 3, lashedHeight: 2.591 };
const STRONG = { maxRacking: 1e4, maxCorner: 1e4, maxLifting: 1e4 };
const lashed = (limit) =>
  withStacks(() => ({ max40: 200, max20: 200 }), { lashing: { ...LASHING, ...STRONG, ...limit } });

it.each([{ maxRacking: 130 }, { maxCorner: 330 }, { maxLifting: 110 }])(
  'lashing with %o refuses a stack between two others just when the rule does',
  (limit) => {
    const random = new Random(1);
    const ship = lashed(limit);
    const verdicts = range(150).map(() => {
      const beside = (slot) => pile(slot, ...range(random.below(5)).map(() => tonnes(0.1)));
      const own = pile('0060082', ...range(3 + random.below(2)).map(() => tonnes(random.between(2, 30))));
      const others = [...beside('0060282'), ...beside('0060182')];
      if (!isLegal([...others, ...own.slice(0, -1)], ship)) return 'unfit';
      const legal = isLegal([...others, ...own], ship);
      expect(allows([...others, ...own], ship, random.pick([0, null])), JSON.stringify([others, own])).toBe(legal);
      return legal && !isLegal(own, ship) ? 'sheltered' : String(legal);
    });
    expect([...groupBy(verdicts, String).keys()]).toEqual(expect.arrayContaining(['true', 'false', 'sheltered']));
  },
);

describe('a stack that needs shelter', () => {
  const ship = lashed({ maxRacking: 100 });
  const tower = (fields) => pile('0060082', ...Array(3).fill({ weight: 18, ...fields }));
  const wall = (slot, fields) => pile(slot, ...Array(3).fill({ weight: 1, ...fields }));

  it.each([0, null])('gets none from cargo that leaves before it, loaded at %s', (load) => {
    const between = (discharge) =>
      allows([...wall('0060282'), ...wall('0060182', { discharge }), ...tower()], ship, load);
    expect([between(3), between(2)]).toEqual([true, false]);
  });

  it('keeps its neighbours in place', () => {
    const { stow, unit } = searchOf(planOf([...wall('0060282'), ...wall('0060182'), ...tower()], ship), {});
    stow.budget = 1e5;
    const lands = (...keys) => (keys.forEach((key) => stow.lift(unit(key))), stow.settle());
    expect([lands('b2', 'b3'), lands('b5', 'b6'), lands('b9'), lands('b2', 'b3')]).toEqual([false, false, true, true]);
  });

  it('costs less for each metre that its neighbours rise, if it is fixed', () => {
    const { stow, unit } = searchOf(planOf([{}, {}, {}, ...wall('0060282'), ...tower({ load: null })], ship), {});
    const costs = ['b1', 'b2', 'b3'].map((key) => {
      stow.drop(unit(key), stackAt('0060182'), stow.units.byPort, NONE);
      stow.budget = 1;
      stow.settle();
      return stow.localCost;
    });
    expect([costs[0] - costs[1], costs[2]]).toEqual([expect.closeTo(300 * 2.591), expect.closeTo(0)]);
  });
});

it('a stack is free up to a cell that takes nothing', () => {
  const ship = withStacks(({ cells }) => ({ cells: cells.with(1, { ...cells[1], takes: [] }) }));
  expect(searchOf(planOf([{}], ship)).problem.stacks.room[stackAt('0060082')]).toBe(1);
});

it('a plug at one end is counted on only by a long reefer', () => {
  const boxes = [at('0060082', { reefer: true }), twenty('0050082'), twenty('0050082', { reefer: true })];
  expect(boxes.map((box) => allows([box], withCells({ plugEnd: 'aft' })))).toEqual([true, true, false]);
});

it.each([
  ['fore', '0050082', 'max20Fore'],
  ['aft', '0070082', 'max20Aft'],
])('a lone 20 at the %s end minds the limit of that end', (end, slot, limit) => {
  const ship = withStacks(({ cells }) => ({ [limit]: 15, cells: cells.map((cell) => ({ ...cell, takes: [end] })) }));
  const both = [15, 16].map((weight) => [twenty(slot, { weight })]);
  expect(both.map((boxes) => [isLegal(boxes, ship), allows(boxes, ship)])).toEqual([
    [true, true],
    [false, false],
  ]);
});

it('a stack that already stands higher than the over-wide cargo beside it may rise further', () => {
  const fixed = (...boxes) =>
    [at('0060082', left), ...pile('0060282', ...boxes)].map((box) => ({ ...box, load: null }));
  const ceilingOf = (boxes) => searchOf(planOf([...boxes, {}], pontoon())).problem.stacks.ceiling[stackAt('0060282')];
  expect([ceilingOf(fixed({}, {})), ceilingOf(fixed({ height: 1 }))]).toEqual([18, 7.3]);
});

it('lashing takes a load on fixed 20s of different heights to stand on the higher', () => {
  const shelterNeeded = (...types) => {
    const below = twenties({ load: null, weight: 1 }).map((box, end) => ({ ...box, type: types[end] }));
    const { stow } = searchOf(planOf([...below, twenty('0070084', tonnes(30))], lashed({ maxRacking: 78 })));
    return stow.figure(stackAt('0060082'), SHELTER_NEEDED);
  };
  expect(shelterNeeded('25G1', '25G1')).toBeGreaterThan(9);
  expect(shelterNeeded('22G1', '25G1')).toBeCloseTo(shelterNeeded('25G1', '25G1'), 6);
});
