import { describe, expect, it } from 'vitest';
import { layoutOf } from '../../src/model/slots';
import { classLevel } from '../../src/rules/dg/classTable';
import { goodsOf } from '../../src/rules/dg/goods';
import { meaningOf, WIDE_LEVEL } from '../../src/rules/dg/provisions';
import { segregationLevel, separation } from '../../src/rules/dg/separation';
import { codeFor, dgPlace, EXPLOSIVE, FLAMMABLE, tooClose } from '../../src/rules/dg/spacing';
import { about } from '../helpers/boxShip';
import { closeBays, item } from '../helpers/goods';
import { barge, planOf } from '../helpers/plans';

const CLASSES = '1.1 1.3 1.4 2.1 2.2 2.3 3 4.1 4.2 4.3 5.1 5.2 6.1 6.2 7 8 9'.split(' ');
const goods = (one) => goodsOf(planOf([{ dg: [one] }]).boxes.b1);
const level = (a, b) => segregationLevel(goods(a), goods(b), 'sure');

it('has the levels of IMDG 7.2.4, row by row', () =>
  expect(CLASSES.map((a) => CLASSES.map((b) => classLevel(a, b) || '.').join('') + ` ${a}`)).toEqual([
    '...4224444442424. 1.1',
    '...4224334442422. 1.3',
    '...211222222.422. 1.4',
    '442...212222.421. 2.1',
    '221...1.1..1.21.. 2.2',
    '221...2.2..2.21.. 2.3',
    '442212..2222.32.. 3',
    '4321....1.12.321. 4.1',
    '43221221.1221321. 4.2',
    '4422..2.1.22.221. 4.3',
    '4422..2122.21312. 5.1',
    '44221222222.1322. 5.2',
    '22......1.11.1... 6.1',
    '4444223332331.33. 6.2',
    '222211222212.3.2. 7',
    '4221...11122.32.. 8',
    '................. 9',
  ]));

it('has no level for what is no class', () => expect([classLevel('', '3'), classLevel('3', '')]).toEqual([0, 0]));

describe("a substance's own code", () => {
  // Class 9 has no level by the table, so all that is found comes of the code.
  const coded = (code) => item('9', '9001', { listed: { un: '9001', entries: [{ class: '9', codes: [code] }] } });

  it.each([
    [1, { SG7: '3', SG8: '4.1', SG9: '4.3', SG10: '5.1', SG11: '6.2', SG12: '7', SG13: '8' }],
    [2, { SG14: '1.1 1.3 1.4', SG15: '3', SG16: '4.1', SG17: '5.1', SG18: '6.2', SG19: '7', SG25: '2.1 3' }],
    [2, { SG67: '1.4', SG69: '1.1 1.3' }],
    [WIDE_LEVEL, { SG26: '2.1 3' }],
    [3, { SG65: '1.1 1.3' }],
    [4, { SG63: '1.1 1.3 1.4', SG67: '1.1 1.3', SG78: '1.1' }],
  ])('sets level %d from classes', (wanted, codes) => {
    const found = (code) => CLASSES.filter((other) => level(coded(code), item(other)) === wanted).join(' ');
    expect(Object.keys(codes).map(found)).toEqual(Object.values(codes));
  });

  it.each([
    ['SG20', 'away from acids'],
    ['SG21', 'away from alkalis'],
    ['SG22', 'away from ammonium compounds'],
    ['SG24', 'away from azides'],
    ['SG30', 'away from heavy metals'],
    ['SG31', 'away from lead compounds'],
    ['SG32', 'away from liquid halogenated hydrocarbons'],
    ['SG33', 'away from powdered metals'],
    ['SG28 SG38 SG39 SG40', 'separated from ammonium compounds'],
    ['SG35 SG75', 'separated from acids'],
    ['SG36', 'separated from alkalis'],
    ['SG42', 'separated from bromates'],
    ['SG45', 'separated from chlorates'],
    ['SG47', 'separated from chlorites'],
    ['SG49', 'separated from cyanides'],
    ['SG51', 'separated from hypochlorites'],
    ['SG54 SG55', 'separated from mercury compounds'],
    ['SG56', 'separated from nitrites'],
    ['SG58', 'separated from perchlorates'],
    ['SG59', 'separated from permanganates'],
    ['SG60', 'separated from peroxides'],
    ['SG61', 'separated from powdered metals'],
    ['SG78', 'separated longitudinally by a complete compartment from class 1.1, class 1.2, class 1.5'],
    ['SG5', 'segregated as class 3'],
    ['SG69', 'as class 9 up to 1 L'],
    ['SW1', 'protected from heat'],
    ['SW2', 'clear of living quarters'],
    ['SW15', 'under deck in some packings'],
    ['SG46', undefined],
  ])('%s means %s', (codes, meaning) => {
    for (const code of codes.split(' ')) expect(meaningOf(code)).toBe(meaning);
  });

  it('is explained with each of its levels', () =>
    expect(meaningOf('SG67')).toMatch(/^separated from class 1.4; separated longitudinally .* class 1.1, class 1.2/));

  it('may have it segregated as another class', () => expect(level(coded('SG5'), item('5.1'))).toBe(2));
});

describe('the distances between two 40s', () => {
  const FAR = 1000;
  const place = (more) => ({
    x: 0,
    halfLength: 6,
    y: 0,
    bay: 2,
    hold: 0,
    foreBulkhead: FAR,
    aftBulkhead: -FAR,
    ...more,
  });
  const firstClear = (steps, close) => steps.find((step) => !close(step)) ?? 'never';

  /** The metres between their ends, or between their sides, that will do within one hold; and the bulkheads that will. */
  function clear(code, deck) {
    const close = (other) => tooClose(code, place({ deck }), place({ deck, bay: 6, ...other }));
    return [
      firstClear([-12, 0, 2.39, 2.41, 5.9, 6, 11.9, 12, 23.9, 24, 99], (gap) => close({ x: -12 - gap })),
      firstClear([-2.4, 0, 2.3, 2.4, 4.7, 4.8, 5.9, 6, 7.1, 7.2, 99], (gap) => close({ y: 2.438 + gap })),
      deck ? '' : firstClear([0, 1, 2], (hold) => close({ x: code % 8 === 4 ? -40 : -12 + 0.1, hold })),
    ]
      .join(' ')
      .trim();
  }
  const FREE = '-12 -2.4';

  it.each([
    // For none, one and both of the units open.
    [1, [FREE, '0 0', '6 2.4']],
    [2, ['6 2.4', '6 2.4', '6 4.8']],
    [WIDE_LEVEL, ['6 4.8', '6 4.8', '6 4.8']],
    [3, ['6 4.8', '6 4.8', '12 7.2']],
    [4, ['24 never', '24 never', '24 never']],
  ])('on deck at level %d', (at, spacings) =>
    expect([0, 1, 2].map((open) => clear(codeFor(at, open), true))).toEqual(spacings),
  );

  it.each([
    [1, [`${FREE} 0`, '0 0 1', '6 2.4 1']],
    [2, ['6 2.4 1', '6 4.8 1', 'never never 1']],
    [WIDE_LEVEL, ['6 2.4 1', '6 4.8 1', 'never never 1']],
    [3, ['never never 1', 'never never 1', 'never never 2']],
    [4, ['never never 1', 'never never 2', 'never never 2']],
  ])('under deck at level %d', (at, spacings) =>
    expect([0, 1, 2].map((open) => clear(codeFor(at, open), false))).toEqual(spacings),
  );

  it('from a reefer', () => {
    expect([true, false].map((deck) => clear(FLAMMABLE, deck))).toEqual(['2.41 2.4', 'never never 1']);
    expect([true, false].map((deck) => clear(EXPLOSIVE, deck))).toEqual(['6 6', '6 6 1']);
  });

  it('are 24 m at level 4, even with a cover between', () =>
    expect(
      [23.9, 24].map((gap) => tooClose(codeFor(4, 0), place({ deck: true }), place({ deck: false, x: 12 + gap }))),
    ).toEqual([true, false]));

  it('hold a bulkhead that is not shown for sure only from 30 m, and at best one for each bay', () => {
    const close = (open, gap, hopeful) =>
      tooClose(codeFor(3, open), place({ hold: -1 }), place({ hold: -1, bay: 6, x: 12 + gap }), hopeful);
    expect([close(0, 29.9), close(0, 30), close(2, 59.9), close(2, 60)]).toEqual([true, false, true, false]);
    expect([close(0, 1, true), close(2, 12.1, true), close(2, 12.2, true)]).toEqual([false, true, false]);
  });

  it('count bulkheads only where both holds are known, and none within a bay', () => {
    const close = (open, first, second, hopeful) =>
      tooClose(codeFor(3, open), place({ hold: first }), place({ hold: second, bay: 6, x: -14 }), hopeful);
    expect([close(0, 1, -1), close(0, -1, 1), close(2, 1, 2), close(2, 1, 3)]).toEqual([true, true, true, false]);
    expect(tooClose(codeFor(3, 0), place({ hold: -1 }), place({ hold: -1, y: 10 }), true)).toBe(true);
  });

  it('need no room from a bulkhead on deck, or where there are two', () => {
    const close = (deck, holds) => {
      const fore = place({ deck, x: 6, hold: holds[0], aftBulkhead: 0 });
      return tooClose(codeFor(4, 0), fore, place({ deck, x: -50, bay: 10, hold: holds[1], foreBulkhead: 0 }));
    };
    expect([close(false, [1, 2]), close(true, [1, 2]), close(false, [1, 3]), close(false, [-1, 0])]).toEqual([
      true,
      false,
      false,
      false,
    ]);
  });

  it('are 6 m from the only bulkhead at level 4, on either side of it', () => {
    const close = (forward, abaft) => {
      const fore = place({ x: 6 + forward, aftBulkhead: 0 });
      const aft = place({ x: -6 - abaft, bay: 10, hold: 1, foreBulkhead: 0 });
      return [tooClose(codeFor(4, 0), fore, aft), tooClose(codeFor(4, 0), aft, fore)].join();
    };
    expect([close(5.9, 30), close(30, 5.9), close(6, 30), close(30, 6)]).toEqual([
      'true,true',
      'true,true',
      'false,false',
      'false,false',
    ]);
  });
});

describe('the place of a box', () => {
  const placeOf = (slot, ship) => {
    const layout = layoutOf(ship);
    const { stack, end } = layout.find(slot);
    return dgPlace(layout, stack, end);
  };

  it('has 20s flush with the ends of a 40', () =>
    expect(['0010002', '0020002', '0030002'].map((slot) => placeOf(slot, barge()))).toMatchObject(
      about([
        { x: 33.067, halfLength: 3.029 },
        { x: 30, halfLength: 6.096 },
        { x: 26.933, halfLength: 3.029 },
      ]),
    ));

  it('has bulkheads at the ends of the outer bays of its hold, with holds counted from the bow', () => {
    const ship = closeBays([7, 7, 3]);
    ship.bays.reverse();
    expect(['0020002', '0100002'].map((slot) => placeOf(slot, ship))).toMatchObject(
      about([
        { hold: 0, foreBulkhead: 20.096, aftBulkhead: -6.096 },
        { hold: 1, foreBulkhead: -7.904, aftBulkhead: -20.096 },
      ]),
    );
    expect(placeOf('0020002', closeBays([undefined, 1, 1])).hold).toBe(-1);
    expect(placeOf('0060002', closeBays([undefined, 1, 1])).hold).toBe(0);
    expect(placeOf('0100002', closeBays([1, 1])).hold).toBe(-1);
  });
});

it('has no code for two boxes that nothing keeps apart, and one for each thing that does', () => {
  const boxOf = (fields) => planOf([fields]).boxes.b1;
  const [reefer, gas, fireworks, solid, acid] = [
    { reefer: true },
    ...['2.1', '1.4G', '4.1', '8'].map((hazard) => ({ dg: [item(hazard)] })),
  ].map(boxOf);
  const pairs = [
    [reefer, acid],
    [acid, acid],
    [solid, acid],
    [reefer, gas],
    [fireworks, reefer],
    [gas, fireworks],
  ];
  expect(pairs.map(([a, b]) => separation(a, b))).toEqual([0, 0, 0, FLAMMABLE, EXPLOSIVE, codeFor(2, 0)]);
});
