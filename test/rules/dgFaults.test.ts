import { describe, expect, it } from 'vitest';
import { departureAt } from '../../src/model/timeline';
import { dgBar } from '../../src/rules/dg/dgBarred';
import { dgKind, goodsOf, substanceLabel } from '../../src/rules/dg/goods';
import { DG_RULES } from '../../src/rules/dg/list';
import { sceneOf } from '../../src/rules/faults';
import { closeBays, dgFaults, item, listed, said, verdict } from '../helpers/goods';
import { barge, planOf } from '../helpers/plans';

const at = (slot, dg, more) => ({ slot, dg: [dg].flat(), ...more });
const flat = (slot, dg) => at(slot, dg, { type: '42P1' });
const reefer = (slot, more) => ({ slot, type: '42R1', reefer: true, ...more });
const withEntries = (hazard, ...entries) => item(hazard, '9001', { listed: { un: '9001', entries } });
const boxOf = (dg) => planOf([at(null, dg)]).boxes.b1;
const PETROL = item('3', '', { flashpoint: -30 });

describe('a fault of segregation says what would mend it', () => {
  it.each([
    [
      [at('0020082', item('3')), at('0020084', item('5.1'))],
      'b1 (class 3) must be separated from b2 (class 5.1) at 0020084: 6 m fore and aft or 2.4 m athwartships',
    ],
    [
      [flat('0020002', item('3')), at('0020102', item('5.1'))],
      ': 6 m fore and aft or 4.8 m athwartships, as one is an open unit',
    ],
    [[flat('0020002', item('3')), flat('0020102', item('5.1'))], ': a bulkhead, as both are open units'],
    [[flat('0020002', item('3')), flat('0020102', item('6.2'))], ': two bulkheads, as both are open units'],
    [[flat('0020082', item('4.1')), at('0020084', item('8'))], ': the closed unit may not stand above the open one'],
    [[at('0020002', item('1.1D')), at('0020082', item('3'))], ': 24 m fore and aft'],
    [[at('0020002', item('1.1D')), at('0020102', item('3'))], ': 24 m and a bulkhead, 6 m from either box'],
    [[at('0020002', item('1.1D')), flat('0020102', item('3'))], ': 24 m and two bulkheads, as one is an open unit'],
    [
      [at('0020082', item('6.1', '', { subsidiary: ['3'] })), at('0020084', item('5.1'))],
      '(hazards 3 and 5.1): 6 m fore and aft or 2.4 m athwartships',
    ],
    [
      [at('0020082', item('5.1')), at('0020084', item('6.1', '', { subsidiary: ['3'] }))],
      '(hazards 5.1 and 3): 6 m fore and aft or 2.4 m athwartships',
    ],
    [
      [at('0020082', item('1.1D')), at('0020084', item('1.1B'))],
      '(compatibility groups B and D): 6 m fore and aft or 2.4 m athwartships',
    ],
    [
      [at('0020082', item('1.1')), at('0020084', item('1.1B'))],
      ': 6 m fore and aft or 2.4 m athwartships. Ask for the compatibility groups',
    ],
  ])('case %#', (boxes, ending) => expect(said(planOf(boxes)).slice(-ending.length)).toBe(ending));

  it('for the goods that need most', () =>
    expect(
      said(
        planOf([
          at('0020082', [item('4.1'), item('3')]),
          at('0020084', [item('5.1'), item('6.2', '', { limited: true })]),
        ]),
      ),
    ).toMatch(/^b1 \(class 3\) must be separated from b2 \(class 5.1\)[^?]*athwartships$/));

  it('for the gravest of several that are certain', () => {
    // 4.2 is level 3 from 6.2, and 4.3 level 2. The marked item shows that the others are no limited quantities.
    const several = [item('4.3'), item('4.2'), item('9', '', { limited: true })];
    expect(said(planOf([at('0020082', several), at('0020084', item('6.2'))]))).toMatch(
      /^b1 \(class 4.2\) must be separated by a complete compartment from b2 .*athwartships$/m,
    );
  });

  it('with no question where the worse reading would only ask for more', () =>
    // Class 5.1 is level 1 from 6.1 and level 3 from 6.2, and two open units are too close for either.
    expect(said(planOf([flat('0020082', item('5.1')), flat('0020182', item('6'))]))).toMatch(
      /must be away from .*open units$/,
    ));

  it('with the question about whichever box is in doubt', () =>
    expect(said(planOf([at('0020082', item('3')), at('0020084', item('2'))]))).toMatch(
      /^b1 \(class 3\) may have to be separated from b2 \(class 2\) .*athwartships. Ask for the division of b2$/,
    ));
});

describe('the level between two boxes', () => {
  const apart = (a, b) => verdict(planOf([at('0020082', a), at('0060082', b)]));

  it('is that of class 1.3 for an explosive label, but not against explosives', () => {
    // The bays are 18 m apart, which only level 4 minds. 1.3 against 4.1 is level 3, and against 3 level 4.
    const labelled = item('4.1', '', { subsidiary: ['1'] });
    expect([apart(labelled, item('3')), apart(labelled, item('4.2'))]).toEqual(['segregation error', '']);
    expect(apart(item('3'), labelled)).toBe('segregation error');
  });

  it('is not raised against explosives by an explosive label', () => {
    // Class 6.1 is free of 1.4 and of 8. Its label, as 1.3, would be level 2 from class 8.
    const [labelled, explosive] = [item('6.1', '', { subsidiary: ['1'] }), item('1.4G', '', { subsidiary: ['8'] })];
    expect(verdict(planOf([at('0020082', labelled), at('0020084', explosive)]))).toBe('');
  });

  it('counts the other labels against explosives', () =>
    expect([apart(item('6.1'), item('1.1D')), apart(item('6.1', '', { subsidiary: ['3'] }), item('1.1D'))]).toEqual([
      '',
      'segregation error',
    ]));

  it("counts an explosive's other label against another, if they may react", () =>
    expect(apart(item('1.1D', '', { subsidiary: ['8'] }), item('1.1D'))).toBe('segregation warning'));

  it('reaches as far for one infectious substance among others', () => {
    const plan = planOf([flat('0020002', [item('9'), item('6.2')]), flat('0060002', item('3'))]);
    expect(verdict(plan)).toBe('segregation error');
  });

  it('is found between boxes that stand among harmless ones', () => {
    const boxes = [at('0020082', item('3')), { slot: '0020084' }, at('0020182', item('5.1')), { slot: '0020184' }];
    expect(verdict(planOf(boxes))).toBe('segregation error');
  });

  it('is none between an explosive and a class that the table leaves free', () =>
    expect(verdict(planOf([at('0020082', item('1.4G')), at('0020084', item('9'))]))).toBe(''));

  it('takes break-bulk for an open unit', () => {
    const boxes = [at('0020202', item('3'), { breakBulk: {} }), at('0020102', item('5.1'))];
    expect(verdict(planOf(boxes))).toBe('segregation error');
  });
});

it.each([
  ['a paint', item('3', '1263'), true],
  ['gas cartridges', item('2.1', '2037'), true],
  ['packing group I', item('3', '1263', { packingGroup: 'I' }), false],
  ['another flammable gas', item('2.1', '1978'), false],
])('packed with aerosols, %s may be a limited quantity', (_, goods, may) => {
  const { readings } = goodsOf(boxOf([goods, item('2.1', '1950')])).substances[0].nature;
  expect(readings.some(({ given }) => given.limited)).toBe(may);
});

it.each([
  [item('3', 'un 1263'), 'UN 1263, class 3'],
  [item('1.4G'), 'class 1.4G'],
  [item('2'), 'class 2'],
  [withEntries('2', { class: '2.2' }), 'UN 9001, class 2.2'],
  [item('', '1263'), 'UN 1263'],
  [item(''), 'dangerous goods'],
])('names %j', (goods, label) => expect(substanceLabel(goodsOf(boxOf(goods)).substances[0])).toBe(label));

it('takes the same goods for one kind, in any order', () =>
  expect(dgKind(boxOf([item('3'), item('8')]))).toBe(dgKind(boxOf([item('8'), item('3')]))));

it('doubts a class only if no row of the list has it', () =>
  expect(
    ['3', '9'].map((hazard) => said(planOf([at('0020082', withEntries(hazard, { class: '3' }, { class: '8' }))]))),
  ).toEqual(['', 'b1 (UN 9001, class 9) is class 3 or 8 in the list of substances. Ask which is right']));

describe('a source of ignition', () => {
  it('is kept at a distance on deck, and out of the hold below', () => {
    expect(said(planOf([at('0020082', PETROL), reefer('0020182')]))).toBe(
      'b1 (class 3) at 0020082 must stay 2.4 m from the running reefer b2 at 0020182, unless that is certified safe',
    );
    expect(said(planOf([at('0020002', item('3')), reefer('0020102')]))).toMatch(
      /may have to stay out of the hold of .*safe. Ask for the flashpoint of b1$/,
    );
  });

  it('is a question where a bulkhead may lie between', () => {
    const plan = planOf([at('0020002', PETROL), reefer('0060002')], closeBays([]));
    expect([verdict(plan), said(plan)]).toEqual(['dg-ignition warning', expect.stringMatching(/whether a bulkhead/)]);
  });

  it('is an error for what is certain, though more is in doubt', () => {
    const reefers = [reefer('0020082', { dg: [PETROL] }), reefer('0020182', { dg: [item('3')] })];
    const mixed = [at('0020082', [item('3'), PETROL]), reefer('0020182')];
    for (const boxes of [
      reefers,
      reefers.toReversed().map((box, index) => ({ ...box, slot: reefers[index].slot })),
      mixed,
    ])
      expect(verdict(planOf(boxes))).toBe('dg-ignition error');
  });

  it('is an error for a liquid that is certain, beside an explosive that may be a limited quantity', () => {
    const goods = [item('1.4S'), item('2.1', '1950'), { ...PETROL, packingGroup: 'I' }];
    expect(verdict(planOf([at('0020082', goods), reefer('0020182')]))).toMatch(/^dg-ignition error/);
  });

  it('is 6 m from one explosive among other goods', () =>
    expect(verdict(planOf([at('0020082', [item('1.4G'), item('9')]), reefer('0020382')]))).toBe('dg-ignition error'));

  it('is found among harmless boxes, and is none to its own cargo', () => {
    const boxes = [{ slot: '0020082' }, at('0020084', PETROL), reefer('0020182'), { slot: '0020184' }];
    expect([boxes, [reefer('0020082', { dg: [PETROL] })]].map((stow) => verdict(planOf(stow)))).toEqual([
      'dg-ignition error',
      '',
    ]);
  });

  it.each([
    ['3', {}, 'dg-ignition warning'],
    ['3.2', {}, 'dg-ignition error'],
    ['3.3', {}, ''],
    ['3', { flashpoint: 22.9 }, 'dg-ignition error'],
    // The packing group is that of the poison, and says nothing of the flashpoint.
    ['6.1', { subsidiary: ['3'], packingGroup: 'III' }, 'dg-ignition warning'],
  ])('minds class %s %j', (hazard, more, expected) =>
    expect(verdict(planOf([at('0020082', item(hazard, '', more)), reefer('0020182')]))).toBe(expected),
  );
});

describe('the place of a substance', () => {
  const placed = (box, ship) => said(planOf([box], ship));

  it('is 12 m from the quarters for explosives, and 3 m for SW2', () => {
    // The 40 in bay 06 ends 6.096 m from its middle.
    const from = (gap, goods) =>
      placed(at('0060082', goods), barge({ quarters: [{ aftX: -40, foreX: -6.096 - gap }] }));
    const toxic = withEntries('8', { class: '8', codes: ['SW2'] });
    expect([from(11.9, item('1.3G')), from(12.1, item('1.3G'))]).toEqual([expect.stringMatching(/must stay 12 m/), '']);
    expect([from(2.9, toxic), from(3.1, toxic)]).toEqual([expect.stringMatching(/must stay 3 m/), '']);
  });

  it('takes the quarters for the 10 m abaft the bridge', () => {
    const bridgeAt = (x) =>
      placed(at('0060082', item('1.3G')), barge({ bridge: { x, eye: 90, bowX: 50, lengthOverall: 100 } }));
    expect([28, 28.2].map(bridgeAt).map(Boolean)).toEqual([true, false]);
  });

  it("is 2.4 m from the ship's side for explosives, or an eighth of a narrow beam", () => {
    const inboard = (outermost, gap) => {
      const stacks = barge().stacks.map((stack) => ({
        ...stack,
        y: { 3: outermost, 1: outermost - gap }[stack.row] ?? stack.y,
      }));
      return Boolean(placed(at('0020182', item('1.3G')), barge({ stacks })));
    };
    // With rows out to 5 m she is 12.44 m wide, and an eighth is 1.55 m. Rows get 5 cm of grace.
    expect([inboard(15, 2.3), inboard(15, 2.4), inboard(5, 1.49), inboard(5, 1.52)]).toEqual([
      true,
      false,
      true,
      false,
    ]);
    expect(placed(at('0020382', item('1.3G')), barge({ estimated: ['slots'] }))).toBe('');
  });

  it('may be an open unit under deck for explosives, but not of category 04', () => {
    const open = (category) => placed(flat('0020002', withEntries('1.4G', { class: '1.4G', category })));
    expect(['02', '04'].map(open)).toEqual(['', expect.stringMatching(/must be in a closed unit/)]);
  });

  it('may be next to heat for goods that do not mind it', () =>
    expect(
      placed(at('0020082', item('8')), barge({ stacks: barge().stacks.map((stack) => ({ ...stack, hot: true })) })),
    ).toBe(''));

  it('is told by the bar that is certain, and else with its question', () => {
    expect(said(listed([at('0020002', item('8', '1832'))]))).toMatch(
      /may have to be stowed on deck.*Ask whether its packing/,
    );
    expect(said(listed([at('0020002', [item('8', '1832'), item('8', '2031')])]))).toMatch(
      /2031, class 8\) must be stowed on deck/,
    );
  });

  it('is barred to dangerous goods alone', () => {
    const ship = barge({ stacks: barge().stacks.map((stack) => ({ ...stack, noDg: true })) });
    const plan = planOf([at('0020082', item('9')), { slot: '0020084' }], ship);
    expect(dgFaults(plan).map(({ box }) => box)).toEqual(['b1']);
    expect(Object.values(plan.boxes).map((box) => dgBar(box, ship, ship.stacks[0]))).toEqual([
      expect.stringMatching(/barred/),
      undefined,
    ]);
  });

  it('is by the document of compliance for that bay and level', () => {
    const ship = barge({ dgPermits: [true, false].map((deck) => ({ bay: 2, deck, classes: ['2.1'] })) });
    const boxes = [
      at('0020082', PETROL),
      at('0020002', item('8')),
      at('0020082', item('2.1')),
      at('0060082', item('8')),
    ];
    expect(boxes.map((box) => placed(box, ship).replace(/.* permit /, ''))).toEqual([
      'class 3 with a flashpoint under 23 °C on deck here',
      'class 8 in the hold here',
      '',
      '',
    ]);
  });
});

it('names the errors of a crowded box first, and counts what is over twelve', () => {
  const crowd = (count) => {
    const slots = ['00', '01', '02', '03', '04'].flatMap((row) => ['82', '84', '86'].map((tier) => `006${row}${tier}`));
    // Against 1.1 a bare class 2 is level 4 only if it burns.
    const others = slots.slice(0, count).map((slot, index) => at(slot, item(index ? '2.1' : '2')));
    return dgFaults(planOf([at('0020082', item('1.1D')), ...others])).filter(({ box }) => box === 'b1');
  };
  expect(crowd(12).map(({ excess }) => excess)).toEqual([...Array(11).fill(1), 0]);
  expect(crowd(13).slice(12)).toMatchObject([{ severity: 'warning', message: 'b1 is too close to 1 further box' }]);
});

describe('the rules for dangerous goods say what they lack', () => {
  const gaps = (id, boxes, ship) => {
    const plan = planOf(boxes, ship);
    return DG_RULES.find((rule) => rule.id === id).unchecked(sceneOf(plan, departureAt(plan, 0), undefined));
  };
  const known = (hazard, more) => withEntries(hazard, { class: hazard, category: 'A', ...more });
  const pair = (first, second, goods = known('8')) => [at(first, goods), at(second, known('8'))];
  const one = (goods) => [at('0020082', goods)];
  const bridge = { x: -40, eye: 30, bowX: 50, lengthOverall: 100 };
  const quarters = [{ aftX: -50, foreX: -40 }];
  const hot = barge().stacks.map((stack) => ({ ...stack, hot: stack.bay === 10 }));
  const missing = (un) => item('8', un, { listed: { un, entries: [] } });

  it.each([
    ['segregation', one(item('8')), barge()],
    ['segregation', pair('0020082', '0060082', item('8', '', { limited: true })), barge({ estimated: ['geometry'] })],
    ['segregation', pair('0020082', '0060082', item('8')), barge(), 'no UN number'],
    ['segregation', pair('0020082', '0060082', item('8', '1760')), barge(), 'No list of substances'],
    ['segregation', pair('0020082', '0060082'), barge({ estimated: ['geometry'] }), 'are estimates'],
    ['segregation', pair('0020002', '0060082'), closeBays([])],
    ['segregation', pair('0020002', '0060002'), closeBays([0]), 'no bulkheads'],
    ['segregation', pair('0020082', '0060082', missing('1001')), barge(), 'lacks UN 1001, for which'],
    ['dg-stowage', one(known('8')), barge({ bridge, estimated: ['slots'] })],
    ['dg-stowage', one(known('8', { category: undefined })), barge(), 'no stowage category for UN 9001'],
    ['dg-stowage', one([known('1.3G'), known('9')]), barge(), 'does not show the living quarters'],
    ['dg-stowage', one(known('1.3G')), barge({ bridge }), '10 m abaft the bridge'],
    ['dg-stowage', one(known('1.3G')), barge({ bridge, quarters, estimated: ['slots'] }), "ship's side is unknown"],
    ['dg-stowage', one(known('8', { codes: ['SW1'] })), barge(), 'next to heat'],
    ['dg-stowage', one(known('8', { codes: ['SW1'] })), barge({ stacks: hot })],
    ['dg-stowage', one([known('7'), known('9')]), barge(), 'class 7'],
    [
      'dg-stowage',
      one([...'987654321'].map((digit) => missing(`100${digit}`))),
      barge(),
      'UN 1001, 1002, 1003, 1004, 1005, 1006, 1007, 1008 and 1 more,',
    ],
    [
      'dg-barred',
      pair('0020082', '0060082'),
      barge({ dgPermits: [{ bay: 2, deck: true, classes: [] }] }),
      'places of 1 box',
    ],
  ])('%s, case %#', (id, boxes, ship, words) =>
    expect(gaps(id, boxes, ship)).toEqual(words ? [expect.stringContaining(words)] : []),
  );
});
