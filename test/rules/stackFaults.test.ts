import { describe, expect, it } from 'vitest';
import { layoutOf } from '../../src/model/slots';
import { departureAt } from '../../src/model/timeline';
import { faultsAt } from '../../src/rules/faults';
import { lashingShare, windbreaksOf } from '../../src/rules/stack/lashing';
import { killerOf } from '../../src/rules/stack/outOfGauge';
import { designGm, rollAcceleration, rollingAt } from '../../src/rules/stack/roll';
import { massByEnd, tonnesLeft } from '../../src/rules/stack/stackWeight';
import { weightLeft } from '../../src/rules/stack/weightLeft';
import { uncheckedAt } from '../../src/rules/unchecked';
import { about } from '../helpers/boxShip';
import { LASHING } from '../helpers/lashing';
import { barge, planOf } from '../helpers/plans';

const twenty = (slot, more) => ({ slot, type: '22G1', ...more });
const withStacks = (change, more) =>
  barge({ stacks: barge().stacks.map((stack) => ({ ...stack, ...change(stack) })), ...more });
const withCells = (fields) => withStacks(({ cells }) => ({ cells: cells.map((cell) => ({ ...cell, ...fields })) }));
const faults = (rule, boxes, ship) => faultsAt(planOf(boxes, ship), 0).filter((fault) => fault.rule === rule);
const said = (rule, boxes, ship) => faults(rule, boxes, ship).map(({ message }) => message);
const gaps = (rule, boxes, ship) =>
  uncheckedAt(planOf(boxes, ship), 0).flatMap((gap) => (gap.rule === rule ? [gap.why] : []));

function stackOf(boxes, ship) {
  const stowage = departureAt(planOf(boxes, ship), 0);
  const stack = stowage.ship.stacks.findIndex(({ bay, row, deck }) => bay === 2 && row === 0 && deck);
  return { stowage, index: stack, contents: stowage.byStack[stack], stack: stowage.ship.stacks[stack] };
}

describe('a fault of a stack gives its figures', () => {
  it('of height, at the top box', () =>
    expect(
      faults(
        'stack-height',
        ['0020002', '0020004'].map((slot) => ({ slot, type: '45G1' })),
      ),
    ).toMatchObject(
      about([{ box: 'b2', excess: 0.192, message: 'The stack is 5.79 m high against a limit of 5.60 m' }]),
    ));

  it('of weight, at the top box, and none at the limit itself', () => {
    const pile = (weight) => [
      { slot: '0020002', weight: 30 },
      { slot: '0020004', weight },
    ];
    expect([50, 51].map((weight) => faults('stack-weight', pile(weight)))).toMatchObject([
      [],
      [{ box: 'b2', excess: 1 }],
    ]);
  });

  it('of a cell that outweighs the one below by more than the tolerance', () => {
    const ship = barge({ weightOrder: { hold: 5 } });
    const pile = (weight) => [twenty('0010002'), twenty('0030002'), { slot: '0020004', weight }];
    expect([25, 27].map((weight) => faults('heavy-over-light', pile(weight), ship))).toMatchObject([
      [],
      [{ box: 'b3', excess: 2, message: '27.0 t stands on 20.0 t' }],
    ]);
  });

  it('of the sight line, with over-height cargo', () => {
    // From 12 m at x = -40 to her draft of 1.956 m at x = 250, the line is 10.403 m up at the fore end of bay 06.
    const ship = barge({ bridge: { x: -40, eye: 12, bowX: 50, lengthOverall: 100 } });
    expect(said('sight-line', [{ slot: '0060082', oog: { top: 1 } }], ship)).toEqual([
      'b1 stands 0.19 m above the sight line from the bridge',
    ]);
  });

  it('of the gap under a 40', () =>
    expect(said('support', [twenty('0010082'), twenty('0030082', { type: '25G1' }), { slot: '0020084' }])).toEqual([
      'b3 stands on 20s of unequal height, with 305 mm under two corners',
    ]));

  it('of what is out of gauge', () => {
    const flat = { slot: '0020082', type: '42P1', oog: { top: 0.5, right: 0.3 } };
    expect(said('out-of-gauge', [flat, { slot: '0020084' }, { slot: '0020182' }])).toEqual([
      'b2 stands on over-height b1',
      'b3 is in the way of over-wide b1',
    ]);
  });

  it.each([
    [{ oog: { back: 1 } }, 'b2 is 0.19 m in the way of over-length b1'],
    [{ type: 'L5G1' }, 'b2 is 0.45 m in the way of 45 ft b1', 12.5],
  ])('of what is too long', (long, message, pitch = 13) => {
    const ship = withCells({ takes: ['40', '45'] });
    ship.bays[0].x = pitch;
    expect(said('over-length', [{ slot: '0020082', ...long }, { slot: '0060082' }], ship)).toEqual([message]);
  });
});

describe('overstow', () => {
  it('names the box underneath that leaves first, however deep', () => {
    const pile = [2, 1, 2, 3].map((discharge, level) => ({ slot: `00200${82 + 2 * level}`, discharge }));
    expect(said('overstow', pile)).toEqual(['b3', 'b4'].map((key) => `${key} stands over b2, which leaves before it`));
  });

  it.each([
    ['001', '003'],
    ['003', '001'],
  ])('stays at the end of bay %s, until a 40 spans both', (early, late) => {
    const boxes = [
      twenty(`${early}0082`, { discharge: 1 }),
      twenty(`${late}0082`),
      twenty(`${early}0084`),
      twenty(`${late}0084`),
    ];
    expect(faults('overstow', [...boxes, { slot: '0020086' }]).map(({ box }) => box)).toEqual(['b3', 'b5']);
  });

  it('on a cover is of deck cargo that stays longer, and says if the cover is guessed', () => {
    const boxes = [
      { slot: '0020002', discharge: 1 },
      { slot: '0020102' },
      { slot: '0020082', discharge: 1 },
      { slot: '0020182' },
    ];
    expect([[], ['hatches']].flatMap((estimated) => said('hatch-overstow', boxes, barge({ estimated })))).toEqual([
      'b4 stands on a cover that opens before it leaves',
      'b4 stands on a guessed cover that opens before it leaves',
    ]);
  });
});

it('lets break-bulk share a slot only with a flat, or with more of its kind', () => {
  const piece = { slot: '0020082', breakBulk: { length: 5, width: 2, height: 1 } };
  const [flat, dry] = ['42P1', '42G1'].map((type) => ({ slot: '0020082', type }));
  const pairs = [
    [flat, piece],
    [piece, piece],
    [dry, piece],
    [flat, dry],
  ];
  expect(pairs.map((boxes) => faults('slot-taken', boxes).length)).toEqual([0, 0, 1, 1]);
});

it('warns of a guessed plug only under a reefer that it feeds', () => {
  const boxes = [{ slot: '0020082', reefer: true }, { slot: '0020182' }, { slot: '0020002', reefer: true }];
  expect(faults('guessed-plug', boxes, withCells({ plugGuessed: true })).map(({ box }) => box)).toEqual(['b1']);
  expect(gaps('reefer-plug', [boxes[1]], withCells({ plugGuessed: true }))).toEqual([]);
});

it('kills the slots beside over-wide cargo, as high as it reaches', () => {
  // The cargo on the second tier spans 9.9 to 11.9 m, and the empty slots beside it start at 7, 9.6 and 12.2 m.
  const stowage = (...more) =>
    stackOf([{ slot: '0020082' }, { slot: '0020084', oog: { right: 0.3 } }, ...more]).stowage;
  const killed = (at, tiers) => tiers.map((tier) => Boolean(killerOf(at, at.layout.find(`00201${tier}`))));
  expect(killed(stowage(), [82, 84, 86])).toEqual([false, true, false]);
  expect(killed(stowage({ slot: '0020182' }), [84, 86])).toEqual([true, false]);
});

describe('the weight left, of 60 t in 20s and 80 t in 40s', () => {
  const left = (boxes, ship) => {
    const { contents, stack, stowage } = stackOf(boxes, ship);
    return ['fore', 'aft', 'both'].map((shown) => weightLeft(contents, stack, shown, stowage.ship));
  };

  it('is for 40s in an empty stack, but for 20s in its aft face', () => expect(left([])).toEqual([80, 60, 80]));
  it('is for 20s where it takes nothing else', () =>
    expect(left([], withCells({ takes: ['fore', 'aft'] }))).toEqual([60, 60, 60]));
  it('is for 40s where only some cells take them', () => {
    const ship = withStacks(({ cells }) => ({ cells: cells.with(0, { ...cells[0], takes: ['fore', 'aft'] }) }));
    expect(left([], ship)).toEqual([80, 60, 80]);
  });
  it('heeds no limit of a size that is neither there nor to come', () => {
    const ship = withStacks(() => ({ max20: 30, max45: 5 }));
    expect(left([{ slot: '0020082', weight: 70 }], ship)).toEqual([10, 10, 10]);
  });
  it('is nothing, and no excess, for a 20 that would bring a broken limit into force', () => {
    const { contents, stack } = stackOf(
      [{ slot: '0020082', weight: 70 }],
      withStacks(() => ({ max20: 30 })),
    );
    expect(tonnesLeft(contents, stack, 'fore')).toBe(0);
  });
  it('is in whole tonnes, for the end on show or the fuller one', () =>
    expect(left([twenty('0010082', { weight: 20.2 }), twenty('0030082', { weight: 30 })])).toEqual([39, 30, 30]));
  it('is for 40s once a 40 is there, with half of the 20s', () =>
    expect(left([twenty('0010082'), twenty('0030082'), { slot: '0020084', weight: 20 }])).toEqual([50, 50, 50]));

  it('is by the 45 ft limit in a stack of 45s', () => {
    const ship = withStacks(({ cells }) => ({ max45: 50, cells: cells.map((cell) => ({ ...cell, takes: ['45'] })) }));
    const { contents, stack } = stackOf([{ slot: '0020082', type: 'L5G1', weight: 20 }], ship);
    expect(tonnesLeft(contents, stack, 'both')).toBe(30);
  });

  it('starts from the tonnes at each end', () => {
    const boxes = [twenty('0010082', { weight: 1 }), twenty('0030082', { weight: 2 }), { slot: '0020084', weight: 4 }];
    const { contents } = stackOf([...boxes, { slot: '0020086', type: 'L5G1', weight: 8 }]);
    expect(massByEnd(contents)).toEqual({ fore: 1, aft: 2, both: 12 });
  });
});

describe('lashing', () => {
  const lashed = (more) => barge({ hydrostatics: undefined, lashing: { ...LASHING, ...more } });
  const share = (boxes, more) => {
    const { stowage, index } = stackOf(boxes, lashed(more));
    return lashingShare(stowage, index, undefined);
  };

  it('accelerates from the centre of roll', () =>
    // 0.5236 rad × (2π / 10 s)² for each metre, and g sin 30° at the centre.
    expect(rollAcceleration({ ...LASHING, rollCentre: 5 })).toEqual(
      about({ perMetre: 0.2067, steady: 4.905 - 1.0335 }),
    ));

  it('gives no relief below the centre of roll', () =>
    expect(share([{ slot: '0020082' }], { rollCentre: 20 })).toBe(share([{ slot: '0020082' }], { rollCentre: 7 })));

  it('counts only what is above the rods, with its lever from there', () => {
    // The upper box: a = 4.905 + 0.2067 × 10.757, so 35.64 kN, 0.757 m over the rods at 10 m.
    // Wind on 2.182 m is 13.30 kN, 1.091 m up. The corner has 41.49 / 2.26 + 24.53 kN.
    const boxes = [{ slot: '0020082' }, { slot: '0020084' }];
    expect(share(boxes, { lashedHeight: 3 })).toBeCloseTo(48.94 / 150, 3);
    expect(faults('lashing', boxes, lashed({ lashedHeight: 3, maxCorner: 40 }))).toMatchObject(
      about(
        [
          {
            box: 'b2',
            severity: 'error',
            excess: 2.88,
            message: 'Estimated corner load in roll and wind is 43 kN against 40 kN',
          },
        ],
        1,
      ),
    );
  });

  it('takes the worse frame, with the 20s of that end alone', () => {
    // 20 t / 2 × 6.593 and 2.591 × 3.029 of wind.
    const pair = (fore, aft) => [twenty('0010082', { weight: fore }), twenty('0030082', { weight: aft })];
    expect([pair(20, 5), pair(5, 20)].map((boxes) => share(boxes))).toEqual(about([73.78 / 150, 73.78 / 150]));
  });

  it('holds a twistlock to 250 kN, unless the ship says otherwise', () => {
    // An empty 40 in the wind lifts 7.36 kN.
    const strong = { maxRacking: 1e6, maxCorner: 1e6 };
    const shares = [strong, { ...strong, maxLifting: 10 }].map((more) => share([{ slot: '0020082', weight: 4 }], more));
    expect(shares).toEqual(about([7.36 / 250, 0.736], 2));
    expect(250 * shares[0]).toBeCloseTo(10 * shares[1], 6);
  });

  it('says that a limit is a typical one', () => {
    const ship = { ...lashed({ maxRacking: 20 }), estimated: ['lashing'] };
    expect(said('lashing', [{ slot: '0020082', weight: 4 }], ship)).toEqual([
      'Estimated racking in roll and wind is 29 kN against a typical 20 kN',
    ]);
  });

  it('has no share in the hold, or on a ship without the data', () => {
    const shareAt = (slot, ship) => {
      const stowage = departureAt(planOf([{ slot }], ship), 0);
      return lashingShare(stowage, stowage.layout.find(slot).stack, 2);
    };
    expect([shareAt('0020002', lashed()), shareAt('0020082', barge())]).toEqual([undefined, undefined]);
  });

  it('finds shelter beside any row, but none across a gap to either side', () => {
    const sheltered = (ship, slot) =>
      windbreaksOf(layoutOf(ship))[layoutOf(ship).find(slot).stack].map((other) => other !== undefined);
    const gapped = barge({ stacks: barge().stacks.filter(({ row }) => row !== 0) });
    expect([sheltered(barge(), '0020182'), sheltered(gapped, '0020182'), sheltered(gapped, '0020282')]).toEqual([
      [true, true],
      [false, true],
      [true, false],
    ]);
  });

  it('has no share in an empty stack', () => expect(share([])).toBeUndefined());

  it('keeps a design period that is longer than 27 s', () =>
    expect(rollingAt(barge(), { ...LASHING, rollPeriod: 30 }, 0.5).rollPeriod).toBe(30));

  it('takes the beam from her KM where her stacks cover only part of her', () => {
    // The stacks span 12.44 m, and the barge is 20 m wide: (0.8 × 20 / 10)².
    const design = (ship) => designGm(ship, { ...LASHING, gm: undefined });
    expect(design(barge())).toBeCloseTo(2.56, 6);
    expect(design(barge({ hydrostatics: undefined }))).toBeCloseTo((0.08 * 12.438) ** 2, 6);
    expect(design(withStacks(({ y }) => ({ y: 1.5 * y })))).toBeCloseTo((0.08 * 17.438) ** 2, 6);
  });
});

describe('a rule of a stack says what it lacks', () => {
  const bridge = { x: -40, eye: 30, bowX: 50, lengthOverall: 100 };
  const lashing = { rollAngle: 20, rollPeriod: 20, rollCentre: 0, lashedHeight: 0, maxRacking: 150, maxCorner: 848 };
  const [HOLD, DECK, PILE] = [['0020002', '0020004'], ['0020082'], ['0020082', '0020084']];
  const firstBayUnlimited = withStacks(({ bay }) => bay === 2 && { maxHeight: undefined });

  it.each([
    ['sight-line', DECK, barge(), 'where the bridge is'],
    ['sight-line', DECK, barge({ bridge, hydrostatics: undefined }), 'draft and trim'],
    ['sight-line', DECK, barge({ bridge })],
    ['sight-line', HOLD, barge()],
    ['lashing', DECK, barge({ lashing, hydrostatics: undefined }), 'GM is unknown'],
    ['lashing', DECK, barge({ lashing })],
    ['lashing', HOLD, barge()],
    ['heavy-over-light', PILE, barge({ weightOrder: {} }), 'may outweigh'],
    ['heavy-over-light', PILE, barge()],
    ['heavy-over-light', [...HOLD, ...DECK], barge({ weightOrder: {} })],
    ['stack-height', DECK, firstBayUnlimited, 'any of the loaded'],
    ['stack-height', [...DECK, '0060082'], firstBayUnlimited, 'some of the loaded'],
    ['over-length', DECK, barge({ estimated: ['geometry'] })],
  ])('%s, case %#', (rule, slots, ship, words) =>
    expect(
      gaps(
        rule,
        slots.map((slot) => ({ slot })),
        ship,
      ),
    ).toEqual(words ? [expect.stringContaining(words)] : []),
  );
});

it('is sure of a clash within one cell, though the bays are only guessed', () => {
  const boxes = [twenty('0010082'), twenty('0030082', { oog: { front: 0.5 } })];
  expect(faults('over-length', boxes, barge({ estimated: ['geometry'] }))).toMatchObject([
    { severity: 'error', message: 'b1 is 0.42 m in the way of over-length b2' },
  ]);
  expect(gaps('over-length', boxes)).toEqual([]);
});

it('says of a reefer that was loaded without a plug only that', () =>
  expect(said('reefer-plug', [{ slot: '0020002', reefer: true }])).toEqual(['Reefer b1 has no plug']));

it('judges no sight line without a draft, and no height at an end without a limit', () => {
  const bridge = { x: -40, eye: 5, bowX: 50, lengthOverall: 100 };
  expect(faults('sight-line', [{ slot: '0020082' }], barge({ bridge, hydrostatics: undefined }))).toEqual([]);
  const ship = withStacks(() => ({ maxHeight: undefined, maxHeightFore: 9 }));
  expect(gaps('stack-height', [twenty('0010082'), twenty('0030082')], ship)).toHaveLength(1);
});

it('asks how far apart two guessed bays are', () => {
  const ship = barge({ estimated: ['geometry'] });
  ship.bays[0].x = 13;
  expect(said('over-length', [{ slot: '0020082', oog: { back: 1 } }, { slot: '0060082' }], ship)).toEqual([
    'b2 may be in the way of over-length b1: ask how far apart the bays are',
  ]);
});
