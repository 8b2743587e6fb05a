import { describe, expect, it } from 'vitest';
import { range } from '../../src/model/math';
import { layoutOf } from '../../src/model/slots';
import { departureAt } from '../../src/model/timeline';
import { classLevel } from '../../src/rules/dg/classTable';
import { dgBar } from '../../src/rules/dg/dgBarred';
import { dgKind } from '../../src/rules/dg/goods';
import { DG_RULES } from '../../src/rules/dg/list';
import { separation } from '../../src/rules/dg/separation';
import { dgPlace, tooClose } from '../../src/rules/dg/spacing';
import { sceneOf, stackBreaches } from '../../src/rules/faults';
import { closeBays, dgFaults, holding, item, LIST, listed, reefer, said, verdict } from '../helpers/goods';
import { autoPlan, barge, planOf } from '../helpers/plans';

const [ERROR, WARNING] = ['segregation error', 'segregation warning'];
const stacked = (a, b) => [holding('0020082', a), holding('0020084', b)];
const sceneAt = (plan) => sceneOf(plan, departureAt(plan, 0), undefined);

describe('segregation by class', () => {
  it.each([
    ['3', '5.1', 2],
    ['2.1', '1.1', 4],
    ['6.2', '8', 3],
    ['4.1', '8', 1],
    ['9', '1.1', 0],
    ['1.6', '4.1', 3],
    ['1.4', '6.2', 4],
    ['3', '3', 0],
    ['7', '5.1', 1],
  ])('%s against %s is level %i', (a, b, level) => {
    expect([classLevel(a, b), classLevel(b, a)]).toEqual([level, level]);
  });

  const [SHUT, OPEN] = ['42G1', '42P1'];
  it.each([
    ['level 2, one row between', '3', '0020282', SHUT, '5.1', '0020182', SHUT, ''],
    ['level 2, a deck between', '3', '0020002', SHUT, '5.1', '0020082', SHUT, ''],
    ['level 2, the next bay', '3', '0020082', SHUT, '5.1', '0060082', SHUT, ''],
    ['level 3, one row between', '3', '0020282', SHUT, '6.2', '0020182', SHUT, ERROR],
    ['level 3, two rows between', '3', '0020482', SHUT, '6.2', '0020182', SHUT, ''],
    ['level 3, the same hold', '3', '0020402', SHUT, '6.2', '0020302', SHUT, ERROR],
    ['level 4, 18 m apart', '3', '0020482', SHUT, '1.1', '0060182', SHUT, ERROR],
    ['level 4, 48 m apart', '3', '0020082', SHUT, '1.1', '0100082', SHUT, ''],
    ['level 1, closed on closed', '4.1', '0020082', SHUT, '8', '0020084', SHUT, ''],
    ['level 1, open on closed', '4.1', '0020082', SHUT, '8', '0020084', OPEN, ''],
    ['level 1, closed on open', '4.1', '0020082', OPEN, '8', '0020084', SHUT, ERROR],
    ['level 1, open beside closed', '4.1', '0020082', OPEN, '8', '0020182', SHUT, ''],
    ['level 1, open beside open', '4.1', '0020082', OPEN, '8', '0020182', '42U1', ERROR],
    ['level 2, one open, a row between on deck', '3', '0020282', OPEN, '5.1', '0020182', SHUT, ''],
    ['level 2, one open, a row between below', '3', '0020202', OPEN, '5.1', '0020102', SHUT, ERROR],
    ['level 2, one open, two rows between below', '3', '0020402', OPEN, '5.1', '0020102', SHUT, ''],
    ['level 2, both open, a row between on deck', '3', '0020282', OPEN, '5.1', '0020182', OPEN, ERROR],
    ['level 2, both open, one hold', '3', '0020402', OPEN, '5.1', '0020302', OPEN, ERROR],
    ['level 2, both open, a bulkhead', '3', '0020002', OPEN, '5.1', '0060002', OPEN, ''],
    ['level 3, both open, one bulkhead', '3', '0020002', OPEN, '6.2', '0060002', OPEN, ERROR],
    ['level 3, both open, two bulkheads', '3', '0020002', OPEN, '6.2', '0100002', OPEN, ''],
    ['level 2, tanks are closed', '3', '0020202', '42T1', '5.1', '0020102', '42T1', ''],
  ])('%s', (_, a, here, first, b, there, second, expected) => {
    expect(verdict(planOf([holding(here, item(a), first), holding(there, item(b), second)]))).toBe(expected);
  });

  it('keeps level 4 a container space from the only bulkhead', () => {
    const ship = barge({ bays: barge().bays.map((bay, at) => ({ ...bay, hold: [0, 1, 1][at] })) });
    const from = (slot) => verdict(planOf([holding(slot, item('1.1D')), holding('0100002', item('3'))], ship));
    expect([from('0030002'), from('0010002')]).toEqual([ERROR, '']);
  });

  it('lists each pair once', () => {
    const plan = planOf([
      holding('0020082', item('5.1')),
      holding('0020182', item('3')),
      holding('0020282', item('3')),
    ]);
    expect(verdict(plan)).toBe(`${ERROR}, ${ERROR}`);
  });

  it('asks about a bulkhead that the profile does not show', () => {
    const boxes = [holding('0020002', item('3')), holding('0060002', item('5.1'))];
    const inHolds = (holds) => planOf(boxes, closeBays(holds));
    expect([[0, 0, 0], [0, 1, 1], []].map((holds) => verdict(inHolds(holds)))).toEqual([ERROR, '', WARNING]);
    expect(said(inHolds([]))).toMatch(/Ask the ship whether a bulkhead/);
  });

  it('sees the goods of a bundled unit', () => {
    const bundle = [{ type: '42P1', length: 40, height: 1, weight: 5, dg: [item('3')] }];
    expect(verdict(planOf([{ slot: '0020082', weight: 5, bundle }, holding('0020182', item('5.1'))]))).toBe(ERROR);
  });
});

describe('one box on another, without a list', () => {
  const peroxide = item('5.1', '2984', { subsidiary: ['8'] });
  const aerosols = item('2.1', '1950');
  it.each([
    ['a subsidiary hazard counts', item('6.1', '', { subsidiary: ['3'] }), item('5.1'), ERROR],
    ['a limited quantity does not', item('3', '', { limited: true }), item('5.1'), ''],
    ['the same substance', peroxide, peroxide, ''],
    ['the same class, by a subsidiary hazard', peroxide, item('5.1', '1486'), WARNING, /whether they react/],
    ['groups B and D', item('1.1B'), item('1.1D'), ERROR, /compatibility groups B and D/],
    ['groups C and D', item('1.3C'), item('1.1D'), ''],
    ['groups G and S', item('1.3G'), item('1.4S'), ''],
    ['groups A and S', item('1.1A'), item('1.4S'), ERROR],
    ['two kinds of group L', item('1.2L', '0248'), item('1.3L', '0249'), ERROR],
    ['groups G and D', item('1.3G'), item('1.1D'), WARNING, /fireworks/],
    ['no group', item('1.3'), item('1.1D'), WARNING, /Ask for the compatibility groups/],
    ['aerosols', aerosols, item('3', '1866'), WARNING, /aerosols of UN 1950 in b1 hold 1 L or less/],
    ['another flammable gas', item('2.1', '1978'), item('3', '1866'), ERROR],
    ['two boxes of perfume and aerosols', [aerosols, item('3', '1266')], [aerosols, item('3', '1266')], WARNING],
    ['goods packed with aerosols', [aerosols, item('3', '1266')], item('5.1'), WARNING, /likewise of the other goods/],
    ['goods packed with marked aerosols', [{ ...aerosols, limited: true }, item('3')], item('5.1'), ERROR],
    ['goods packed with others', [item('9'), item('3')], item('5.1'), ERROR],
    ['a bare class 2', item('2', '1006'), item('3'), WARNING, /Ask for the division of UN 1006 in b1/],
    ['a bare class 5, which is level 2 either way', item('5'), item('3'), ERROR],
    ['no class', item('', '1090'), item('5.1'), 'dg-declaration warning', /Ask for its class/],
    ['declared groups', item('8', '1760', { groups: [1] }), item('8', '1760', { groups: [18] }), ERROR],
  ])('%s', (_, a, b, expected, words = /^/) => {
    const plan = planOf(stacked(a, b));
    expect(verdict(plan)).toBe(expected);
    expect(said(plan)).toMatch(words);
    expect(verdict(planOf(stacked(b, a)))).toBe(expected);
  });

  it('takes a forbidden mix in one box as a sign of limited quantities', () => {
    const plan = planOf(stacked([item('3', '1866'), item('5.1', '1486')], item('4.3', '1428')));
    expect(verdict(plan)).toBe(`${WARNING}, dg-declaration warning`);
    expect(said(plan)).toMatch(/may not share a container. Ask whether they are limited/);
  });
});

describe('with a list of substances', () => {
  it.each([
    ['an acid and a cyanide', item('8', '2796'), item('6.1', '1680'), '', ERROR],
    ['an acid and an alkali', item('8', '2796'), item('8', '1814'), '', ERROR],
    ['an alkali and a cyanide', item('8', '1814'), item('6.1', '1680'), '', ''],
    ['no class', item('', '1090'), item('5.1', '1486'), 'dg-declaration warning', ERROR],
    ['a bare class 2', item('2', 'UN1006'), item('3', '1866'), WARNING, ''],
    ['an undeclared subsidiary hazard', item('8', '2031'), item('3', '1866'), '', ERROR],
    ['aerosols', item('2.1', '1950'), item('3', '1866'), WARNING, WARNING],
    ['a class that the list denies', item('9', '1090'), item('9'), '', 'dg-declaration warning'],
  ])('%s', (_, a, b, without, expected) => {
    expect([verdict(planOf(stacked(a, b))), verdict(listed(stacked(a, b)))]).toEqual([without, expected]);
  });

  it('keeps two rows between where SG26 says so', () => {
    const boxes = [holding('0020282', item('4.3', '1428')), holding('0020182', item('3', '1866'))];
    expect([verdict(planOf(boxes)), verdict(listed(boxes))]).toEqual(['', ERROR]);
  });

  it.each([
    ['category D', item('2.3', '1005'), 'dg-stowage error'],
    ['category E', item('3', '1090'), ''],
    ['packing group I', item('5.1', '3139', { packingGroup: 'I' }), 'dg-stowage error'],
    ['packing group III', item('5.1', '3139', { packingGroup: 'III' }), ''],
    ['no packing group', item('5.1', '3139'), 'dg-stowage warning'],
    ['a category that depends on the packing', item('8', '1832'), 'dg-stowage warning'],
    ['a limited quantity', item('8', '1832', { limited: true }), ''],
  ])('under deck: %s', (_, goods, expected) => {
    expect(['0020002', '0020082'].map((slot) => verdict(listed([holding(slot, goods)])))).toEqual([expected, '']);
  });

  it('ignores what was listed for an earlier UN number', () => {
    const plan = listed([holding('0020002', item('2.3', '1005'))]);
    plan.boxes.b1.dg[0].un = '1016';
    expect(verdict(plan)).toBe('');
  });

  it.each([
    ['quarters', { quarters: [{ aftX: 12, foreX: 22 }] }],
    ['a bridge', { bridge: { x: 22, eye: 90, bowX: 50, lengthOverall: 100 } }],
  ])('stays clear of %s', (_, house) => {
    const at = (slot, goods) => verdict(listed([holding(slot, goods)], barge(house)));
    // Bay 02 ends 1.9 m before the house, and bay 06 begins 5.9 m abaft it.
    const slots = ['0030082', '0010082', '0060082', '0100082'];
    const bad = 'dg-stowage error';
    expect(slots.map((slot) => at(slot, item('8', '1760')))).toEqual([bad, '', '', '']);
    expect(slots.map((slot) => at(slot, item('1.3G')))).toEqual([bad, bad, bad, '']);
    expect(at('0030082', item('8', '1814'))).toBe('');
  });

  it('stays away from heat', () => {
    const ship = barge({ stacks: barge().stacks.map((stack) => ({ ...stack, hot: stack.bay === 10 })) });
    const at = (slot) => said(listed([holding(slot, item('1.4G', '336'))], ship));
    expect([at('0100002'), at('0020002')]).toEqual([expect.stringMatching(/must be protected from heat/), '']);
  });
});

it("keeps explosives from the ship's side, and in closed units on deck", () => {
  const at = (slot, hazard, type) => said(planOf([holding(slot, item(hazard), type)]));
  expect([at('0020482', '1.3G'), at('0020282', '1.3G'), at('0020482', '1.4G')].map(Boolean)).toEqual([
    true,
    false,
    false,
  ]);
  expect(at('0020082', '1.4G', '42P1')).toMatch(/closed unit/);
});

describe('a running reefer', () => {
  const petrol = item('3', '', { flashpoint: -30 });
  const [BAD, DOUBT] = ['dg-ignition error', 'dg-ignition warning'];
  it.each([
    ['beside a low flashpoint', petrol, '0020182', BAD],
    ['under it', petrol, '0020084', BAD],
    ['a row away', petrol, '0020382', ''],
    ['with the cover between', petrol, '0020002', ''],
    ['beside a flashpoint of 23', item('3', '', { flashpoint: 23 }), '0020182', ''],
    ['beside packing group II', item('3', '', { packingGroup: 'II' }), '0020182', BAD],
    ['beside packing group III', item('3', '', { packingGroup: 'III' }), '0020182', ''],
    ['beside an unknown flashpoint', item('3'), '0020182', DOUBT],
    ['beside a flammable gas', item('2.1', '1978'), '0020182', BAD],
    ['beside aerosols', item('2.1', '1950'), '0020182', DOUBT],
    ['a row from explosives', item('1.4G'), '0020382', BAD],
  ])('%s', (_, goods, slot, expected) => {
    expect(verdict(planOf([reefer('0020082'), holding(slot, goods)]))).toBe(expected);
    expect(verdict(planOf([{ slot: '0020082', type: '42R1' }, holding(slot, goods)]))).toBe('');
  });

  it('may not share a hold with it', () => {
    const at = (slot) => verdict(planOf([reefer('0020402'), holding(slot, petrol)]));
    expect([at('0020302'), at('0060402')]).toEqual([BAD, '']);
  });

  it('is judged by the packing group in the list', () => {
    expect(verdict(listed([reefer('0020082'), holding('0020182', item('3', '1090'))]))).toBe(BAD);
  });
});

it.each([
  ['a permitted class', '0020002', item('8'), ''],
  ['another class', '0020002', item('5.1'), 'dg-barred error'],
  ['a limited quantity', '0020002', item('5.1', '', { limited: true }), ''],
  ['the deck above', '0020082', item('5.1'), ''],
  ['a high flashpoint', '0020002', item('3', '', { flashpoint: 40 }), ''],
  ['a low flashpoint', '0020002', item('3', '', { flashpoint: 4 }), 'dg-barred error'],
  ['an unknown flashpoint', '0020002', item('3'), 'dg-barred warning'],
  ['1.4S', '0020002', item('1.4S'), ''],
  ['1.4G', '0020002', item('1.4G'), 'dg-barred error'],
])('the document of compliance: %s', (_, slot, goods, expected) => {
  const ship = barge({ dgPermits: [{ bay: 2, deck: false, classes: ['1.4S', '3', '8'] }] });
  expect(verdict(planOf([holding(slot, goods)], ship))).toBe(expected);
});

describe('what was not checked', () => {
  const unchecked = (plan) => DG_RULES.flatMap((rule) => rule.unchecked?.(sceneAt(plan)) ?? []).join('\n');
  const boxes = [holding('0020002', item('8', '1760')), holding('0100002', item('9', '3077'))];

  it('is nothing without dangerous goods, or with all the data', () => {
    expect(unchecked(planOf([reefer('0020082')]))).toBe('');
    const ship = barge({ quarters: [{ aftX: -50, foreX: -45 }], dgPermits: [{ bay: 2, deck: false, classes: ['8'] }] });
    expect(unchecked(listed([boxes[0], holding('0020102', item('8', '1814'))], ship))).toBe('');
  });

  it('names what is lacking', () => {
    expect(unchecked(planOf(boxes))).toMatch(/no document of compliance[^]*No list of substances/);
    const text = unchecked(listed(boxes, closeBays([])));
    expect(text).toMatch(/lacks UN 3077[^]*living quarters[^]*no bulkheads/);
    expect(text).not.toMatch(/No list/);
    expect(unchecked(listed([holding('0020082', item('2.3', '1005'))]))).toMatch(/not checked: SG46/);
  });
});

describe('what Auto-plan goes by', () => {
  const cargo = [
    ...Object.keys(LIST.entries).map((un) => item('', un)),
    ...['1.1D', '6.2', '4.1', '2'].map((c) => item(c)),
  ];

  it('tells kinds apart', () => {
    const acetone = item('3', '1090');
    const boxes = [
      {},
      reefer(null),
      holding(null, acetone),
      holding(null, acetone, '42P1'),
      holding(null, [acetone, acetone]),
    ];
    const kinds = Object.values(planOf(boxes).boxes).map(dgKind);
    expect([kinds[0], new Set(kinds).size, kinds[4]]).toEqual(['', 4, kinds[2]]);
  });

  it.each([[[0, 0, 1]], [[]]])('agrees with the rules, from either stack, in holds %j', (holds) => {
    const ship = closeBays(holds, { quarters: [{ aftX: 22, foreX: 30 }] });
    const layout = layoutOf(ship);
    let seed = 7;
    const pick = (items) => items[(seed = (seed * 48271) % 2147483647) % items.length];
    const some = (stack) => {
      const { code } = layout.slotAt(stack, 0, 'both');
      return pick([0, 1, 2, 3]) ? holding(code, pick(cargo), pick(['42G1', '42G1', '42P1'])) : reefer(code);
    };
    let conflicts = 0;
    for (let round = 0; round < 1500; round++) {
      const here = pick(range(30));
      const there = pick(range(30).filter((stack) => stack !== here));
      const plan = listed([some(here), some(there)], ship);
      const { b1, b2 } = plan.boxes;
      const [first, second] = [here, there].map((stack) => stackBreaches(sceneAt(plan), stack, DG_RULES));
      const near = tooClose(separation(b1, b2), dgPlace(layout, here, 'both'), dgPlace(layout, there, 'both'));
      const paired = (breaches) => breaches.filter(({ pair }) => pair).map(({ rule, severity }) => rule.id + severity);
      expect(separation(b2, b1)).toBe(separation(b1, b2));
      expect(paired(first)).toEqual(paired(second));
      expect(paired(first).length > 0).toBe(near);
      expect(first.some(({ rule }) => rule.id === 'dg-stowage')).toBe(dgBar(b1, ship, ship.stacks[here]) !== undefined);
      conflicts += near;
    }
    expect(conflicts).toBeGreaterThan(50);
  });

  it('leaves no fault about a place, and no box ashore', async () => {
    const goods = ['1005', '1090', '1486', '1680', '1814', '1950', '2796'].map((un) => holding(null, item('', un)));
    const { plan } = await autoPlan(
      listed([...goods, ...goods, reefer(null), reefer(null), ...range(20).map(() => ({}))]),
    );
    expect(departureAt(plan, 0).all()).toHaveLength(36);
    expect(said(plan)).toBe('');
  });

  it('names twelve conflicts of a box, and counts the rest', () => {
    const slots = ['00', '01', '02', '03', '04'].flatMap((row) => ['82', '84', '86'].map((tier) => `006${row}${tier}`));
    const plan = planOf([holding('0020082', item('1.1D')), ...slots.map((slot) => holding(slot, item('8')))]);
    expect(said(plan)).toMatch(/b1 is too close to 3 further boxes/);
    expect(dgFaults(plan)).toHaveLength(16);
  });
});
