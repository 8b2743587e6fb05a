import { describe, expect, it } from 'vitest';
import { readOvd } from '../../src/formats/profile/ovd';
import { stafReader } from '../../src/formats/profile/staf';
import { faultsAt } from '../../src/rules/faults';
import { uncheckedAt } from '../../src/rules/unchecked';
import { barge, errorsAt, planOf } from '../helpers/plans';

const ALL_SIZES = ['fore', 'aft', '40', '45'];
const NO_LIMITS = { max20: undefined, max40: undefined, maxHeight: undefined };

/** The barge's stacks with only these limits, and cells that take every length. */
const shipWith = (limits = {}, changes = {}) =>
  barge({
    hydrostatics: undefined,
    weightOrder: {},
    stacks: barge().stacks.map((stack) => ({
      ...stack,
      ...NO_LIMITS,
      ...limits,
      cells: stack.cells.map((cell) => ({ ...cell, takes: ALL_SIZES })),
    })),
    ...changes,
  });
const pile = (bay, type, weights) =>
  weights.map((weight, level) => ({ slot: `${bay}00${82 + 2 * level}`, type, weight }));
const errors = (boxes, ship) => errorsAt(planOf(boxes, ship));
const found = (boxes, ship) =>
  faultsAt(planOf(boxes, ship), 0).map(({ rule, severity, box }) => `${rule} ${severity} ${box}`);

describe('stack weight', () => {
  const forties = pile('002', '42G1', [35, 35, 35, 35]);

  it('holds 40s to their own limit, not to that of 20s', () => {
    expect(errors(forties, shipWith({ max20: 60, max40: 150 }))).toEqual([]);
    expect(errors(forties, shipWith({ max20: 60, max40: 130 }))).toEqual([expect.stringMatching(/40 ft limit of 130/)]);
  });

  it('holds 20s to their own limit, not to that of 40s', () => {
    const twenties = ['001', '003'].flatMap((bay) => pile(bay, '22G1', [25, 25, 25]));
    expect(errors(twenties, shipWith({ max20: 80, max40: 70 }))).toEqual([]);
  });

  it('counts half of a 40 at each end that has 20s', () => {
    const mixed = [
      { slot: '0010082', type: '22G1', weight: 30 },
      { slot: '0030082', type: '22G1', weight: 20 },
      { slot: '0020084', weight: 30 },
    ];
    expect(errors(mixed, shipWith({ max20: 40, max40: 150 }))).toEqual([expect.stringMatching(/45.0 t .* 20 ft fore/)]);
  });

  it('lets one limit stand in for another that is missing', () => {
    expect(errors(forties, shipWith({ max20: 60 }))).toHaveLength(2);
    expect(errors(pile('002', 'L5G1', [30, 30]), shipWith({ max40: 50 }))).toHaveLength(1);
  });

  it('keeps every limit on a research ship', () => {
    const numbering = { rows: [0], firstDeckTier: 2 };
    expect(errors(forties, shipWith({ max20: 60, max40: 150 }, { numbering }))).toHaveLength(2);
  });

  it('gives each end its own limit', () => {
    const ship = shipWith({ max20Fore: 50, max20Aft: 80 });
    expect(errors(pile('003', '22G1', [30, 30]), ship)).toEqual([]);
    expect(errors(pile('001', '22G1', [30, 30]), ship)).toEqual([expect.stringMatching(/fore limit of 50/)]);
  });

  it('gives 45s theirs, lower or higher', () => {
    const boxes = pile('002', 'L5G1', [30, 30]);
    expect(errors(boxes, shipWith({ max40: 90, max45: 50 }))).toEqual([expect.stringMatching(/45 ft limit of 50/)]);
    expect(errors(boxes, shipWith({ max40: 50, max45: 90 }))).toEqual([]);
  });
});

it('gives the 20s of each end their own height limit, and long boxes the lower', () => {
  const ship = shipWith({ maxHeight: 5, maxHeightAft: 5.3 });
  const count = (bay, type) => errors(pile(bay, type, [9, 9]), ship).length;
  expect([count('001', '22G1'), count('003', '22G1'), count('002', '42G1')]).toEqual([1, 0, 1]);
});

describe('a profile gives the limits of each end and of 45s', () => {
  const limits = { max20Fore: 70, max20Aft: 95, max40: 110, max45: 85, maxHeight: 8, maxHeightAft: 9 };

  it('in STAF', () => {
    const text = `*SHIP
      **CLASS|UNITS
      Test|METRIC
      *SECTION
      **STAF BAY|LEVEL|PAIRED BAY|STACK WT 20|STACK WT 40|STACK WT 45|MAX HEIGHT
      01|A|A|70|-|-|8
      03|A|F|120|110|85|9
      *STACK
      **STAF BAY|LEVEL|ISO STACK|TOP TIER|BOTTOM TIER|ACCEPTS 20|ACCEPTS 40|ACCEPTS 45|STACK WT 20
      01|A|00|86|82|Y|N|N|%
      03|A|00|86|82|Y|Y|Y|95,0
      *END`.replaceAll('|', '\t');
    expect(stafReader.read({ text }).ship.stacks).toMatchObject([limits]);
  });

  it('in Open Vessel Definition', () => {
    const half = (isoBay, pairedBay, maxHeight, tonnes) => ({
      isoBay,
      pairedBay,
      level: 1,
      perRowInfo: { common: { maxHeight } },
      perSlotInfo: { '0082': { pos: '0082', sizes: { 20: 1, 40: 1, 45: 1 } } },
      infoByContLength: Object.fromEntries(Object.entries(tonnes).map(([feet, t]) => [feet, { rowWeight: t * 1e6 }])),
    });
    const baysData = [half('001', 2, 8000, { 20: 70, 40: 110, 45: 85 }), half('003', 1, 9000, { 20: 95 })];
    expect(readOvd({ shipData: {}, baysData }, 'test').stacks).toMatchObject([limits]);
  });
});

describe('a 40 on 20s', () => {
  const onTop = (fore, aft) => [
    ...fore.map((type, level) => ({ slot: `00100${82 + 2 * level}`, type })),
    ...aft.map((type, level) => ({ slot: `00300${82 + 2 * level}`, type })),
    { slot: `00200${82 + 2 * fore.length}` },
  ];

  it('cannot stand on a standard and a high one', () =>
    expect(errors(onTop(['22G1'], ['25G1']), shipWith())).toEqual([expect.stringMatching(/b3 .* 305 mm/)]));
  it('cannot stand where they differ further down', () =>
    expect(errors(onTop(['20G1', '22G1'], ['22G1', '22G1']), shipWith())).toEqual([expect.stringMatching(/153 mm/)]));
  it('stands where the differences cancel', () =>
    expect(errors(onTop(['25G1', '22G1'], ['22G1', '25G1']), shipWith())).toEqual([]));
});

describe('over-length', () => {
  /** Bay 06 lies so far aft of bay 02. */
  const spaced = (pitch, changes = {}) =>
    shipWith({}, { bays: barge().bays.map((bay, index) => ({ ...bay, x: -index * pitch })), ...changes });
  const flat = (slot, oog, type = '42P1') => ({ slot, type, oog });
  const two45s = [
    { slot: '0020082', type: 'L5G1' },
    { slot: '0060082', type: 'L5G1' },
  ];

  it('two 45s need 13.72 m between their bays, and are listed once', () => {
    expect(errors(two45s, spaced(13.2))).toEqual([expect.stringMatching(/b2 is 0.52 m in the way of 45 ft b1/)]);
    expect(errors(two45s, spaced(13.72))).toEqual([]);
  });

  it('a 45 and a 40 need 12.95 m, whichever is forward', () => {
    expect(found([two45s[0], { slot: '0060082' }], spaced(12.7))).toEqual(['over-length error b2']);
    expect(found([{ slot: '0020082' }, two45s[1]], spaced(12.7))).toEqual(['over-length error b1']);
    expect(found([two45s[0], { slot: '0060082' }], spaced(13.2))).toEqual([]);
  });

  it('cargo meets only what stands at its end, in its row and at its height', () => {
    const long = flat('0060082', { front: 2.5 });
    const meets = (...boxes) => found([long, ...boxes], spaced(14));
    expect(meets({ slot: '0020082' }, { slot: '0020084' })).toEqual(['over-length error b2']);
    expect(meets({ slot: '0030082', type: '22G1' })).toEqual(['over-length error b2']);
    expect(
      meets({ slot: '0010082', type: '22G1' }, { slot: '0020182' }, { slot: '0020002' }, { slot: '0100082' }),
    ).toEqual([]);
  });

  it('cargo on a 20 reaches into the other end of its cell', () => {
    const beside = { slot: '0030082', type: '22G1' };
    expect(found([flat('0010082', { back: 0.4 }, '22P1'), beside], spaced(14))).toEqual(['over-length error b2']);
    expect(found([flat('0010082', { front: 0.4 }, '22P1'), beside], spaced(14))).toEqual([]);
  });

  it('is a question where the bays are only guessed', () =>
    expect(found(two45s, spaced(13.2, { estimated: ['geometry'] }))).toEqual(['over-length warning b2']));
});

it.each([
  ['warning', { stow: 'hold' }, {}],
  ['warning', { awayFromHeat: true }, { hot: true }],
  ['error', { palletWide: true, stow: 'hold' }, { noPalletWide: true }],
])('an instruction is a %s for %o', (severity, box, stack) =>
  expect(found([{ slot: '0020082', ...box }], shipWith(stack))).toEqual([`instruction ${severity} b1`]),
);

describe('what a stack rule could not check is said', () => {
  const unchecked = (boxes, ship) => uncheckedAt(planOf(boxes, ship), 0).map(({ rule }) => rule);
  const heavyHold = [
    { slot: '0020002', weight: 135 },
    { slot: '0020004', weight: 135 },
  ];

  it('of 270 t in a hold without limits', () => {
    expect(errors(heavyHold, shipWith())).toEqual([]);
    expect(unchecked(heavyHold, shipWith())).toEqual(expect.arrayContaining(['stack-weight', 'stack-height']));
  });

  it.each(['stack-weight', 'stack-height', 'lashing', 'sight-line', 'reefer-plug', 'heavy-over-light', 'over-length'])(
    'but not of %s where it has its data or nothing to check',
    (rule) => expect(unchecked(heavyHold, barge())).not.toContain(rule),
  );

  it('of plugs and bay spacing that are inferred', () => {
    const ship = shipWith({}, { estimated: ['slots', 'geometry', 'plugs'] });
    for (const { cells } of ship.stacks) cells[0].plugGuessed = true;
    expect(unchecked([{ slot: '0020082', type: 'L5R1', reefer: true }], ship)).toEqual(
      expect.arrayContaining(['reefer-plug', 'over-length']),
    );
  });
});
