import { describe, expect, it } from 'vitest';
import { departureAt } from '../../src/model/timeline';
import { liftsToReach, restowsAt } from '../../src/rules/restows';
import { frameForces } from '../../src/rules/stack/lashing';
import { killerOf } from '../../src/rules/stack/outOfGauge';
import { tonnesLeft } from '../../src/rules/stack/stackWeight';
import { barge, brokenRules, planOf } from '../helpers/plans';

const dg = (hazard, more = {}) => ({ dg: [{ class: hazard, ...more }] });
const withStacks = (fields) => barge({ stacks: barge().stacks.map((stack) => ({ ...stack, ...fields })) });

describe('each rule finds its fault, and no other', () => {
  it.each([
    ['support', [{ slot: '0020084' }]],
    ['support', [{ slot: '0010082', type: '22G1' }, { slot: '0020084' }]],
    ['20-on-40', [{ slot: '0020082' }, { slot: '0010084', type: '22G1' }]],
    ['slot-size', [{ slot: '0020082', type: 'L5G1' }]],
    ['slot-size', [{ slot: '0010082' }]],
    ['slot-taken', [{ slot: '0020082' }, { slot: '0030082', type: '22G1' }]],
    ['unknown-slot', [{ slot: '0990082' }]],
    [
      'stack-weight',
      [
        { slot: '0020082', weight: 41 },
        { slot: '0020084', weight: 40 },
      ],
    ],
    [
      'stack-weight',
      [
        { slot: '0010082', type: '22G1', weight: 31 },
        { slot: '0010084', type: '22G1', weight: 30 },
      ],
    ],
    [
      'stack-height',
      [
        { slot: '0020002', type: '45G1' },
        { slot: '0020004', type: '45G1' },
      ],
    ],
    ['reefer-plug', [{ slot: '0020002', type: '45R1', reefer: true }]],
    [
      'reefer-plug',
      [
        { slot: '0010082', type: '22R1', reefer: true },
        { slot: '0030082', type: '22R1', reefer: true },
      ],
    ],
    ['heavy-over-light', [{ slot: '0020082' }, { slot: '0020084', weight: 11 }]],
    ['overstow', [{ slot: '0020082', discharge: 1 }, { slot: '0020084' }]],
    ['hatch-overstow', [{ slot: '0020002', discharge: 1 }, { slot: '0020382' }]],
    ['instruction', [{ slot: '0020002', stow: 'deck' }]],
    ['instruction', [{ slot: '0020082', stow: 'hold' }]],
    ['out-of-gauge', [{ slot: '0020082', type: '42U1', oog: { top: 0.3 } }, { slot: '0020084' }]],
    ['out-of-gauge', [{ slot: '0020082', type: '42P1', oog: { right: 0.3 } }, { slot: '0020182' }]],
    [
      'segregation',
      [
        { slot: '0020082', ...dg('3') },
        { slot: '0020182', ...dg('5.1') },
      ],
    ],
  ])('%s', (rule, boxes) => expect(brokenRules(planOf(boxes))).toEqual([rule]));

  it.each([
    ['dg-barred', { noDg: true }, dg('9')],
    ['instruction', { hot: true }, { awayFromHeat: true }],
    ['instruction', { noPalletWide: true }, { palletWide: true }],
  ])('%s by the place', (rule, stack, box) =>
    expect(brokenRules(planOf([{ slot: '0020082', ...box }], withStacks(stack)))).toEqual([rule]),
  );

  it.each([
    ['gm', { minGm: 15 }],
    ['gm', { maxGm: 5 }],
    ['trim', { trim: [0, 0.01] }],
    ['heel', { maxHeel: 0.05 }],
  ])('%s by the limits', (rule, limits) => {
    const plan = planOf([{ slot: '0100382', weight: 30 }]);
    expect(brokenRules(plan)).toEqual([]);
    expect(brokenRules({ ...plan, limits: { ...plan.limits, ...limits } })).toEqual([rule]);
  });

  it('gm by the curve of required GM', () => {
    const ship = barge();
    ship.hydrostatics.requiredGm = [
      { draft: 1, gm: 20 },
      { draft: 3, gm: 10 },
    ];
    expect(brokenRules(planOf([], ship))).toEqual(['gm']);
  });

  it('shear and bending', () => {
    const ship = barge();
    Object.assign(ship.hydrostatics.sections[1], { maxShear: 20, maxBending: 600 });
    expect(brokenRules(planOf([{ slot: '0060082', weight: 75 }], ship))).toEqual(['shear', 'bending']);
  });

  it('sight-line', () => {
    const ship = barge({ bridge: { x: -40, eye: 15, bowX: 50, lengthOverall: 100 } });
    expect(brokenRules(planOf([{ slot: '0020082' }], ship))).toEqual([]);
    expect(brokenRules(planOf([{ slot: '0020082' }, { slot: '0020084' }], ship))).toEqual(['sight-line']);
  });

  it('blocked-slot', () =>
    expect(brokenRules({ ...planOf([{ slot: '0020082' }]), blocked: [{ slot: '0010082' }] })).toEqual([
      'blocked-slot',
    ]));
});

it('finds nothing in a sound stow', () => {
  const boxes = [
    { slot: '0010082', type: '22R1', weight: 20, reefer: true },
    { slot: '0030082', type: '22G1', weight: 20 },
    { slot: '0020084', type: '45G1', weight: 25 },
    { slot: '0020086', type: 'L5G1', weight: 9, discharge: 1 },
    { slot: '0020002', weight: 5 },
    { slot: '0020004', weight: 30 },
  ];
  expect(brokenRules(planOf(boxes))).toEqual([]);
});

it('shows the slots that out-of-gauge cargo kills', () => {
  const stowage = departureAt(planOf([{ slot: '0020082', type: '42P1', oog: { top: 0.5, right: 0.3 } }]), 0);
  expect(
    ['0020084', '0020182', '0020282', '0020382'].map((code) => Boolean(killerOf(stowage, stowage.layout.find(code)))),
  ).toEqual([true, true, false, false]);
});

it('estimates racking and corner load as worked by hand', () => {
  // Roll 30° in 10 s about z = 0: a = 4.905 + 0.2067 z. 20 t at z = 8.166: a = 6.593, and half of it is on each frame.
  const lashing = { rollAngle: 30, rollPeriod: 10, rollCentre: 0, lashedHeight: 0, maxRacking: 60, maxCorner: 848 };
  const plan = planOf([{ slot: '0020082', weight: 20 }], barge({ lashing }));
  const { byStack, layout } = departureAt(plan, 0);
  const { stack } = layout.find('0020082');
  const { racking, corner } = frameForces(byStack[stack], plan.ship.stacks[stack], lashing, 'fore');
  expect(racking).toBeCloseTo(65.93, 1);
  expect(corner).toBeCloseTo(49.05 + (65.93 * 1.166) / 2.26, 1);
  expect(brokenRules(plan)).toEqual(['lashing']);
});

describe('restows', () => {
  const causes = (boxes, call) => restowsAt(planOf(boxes), call).map(({ box, cause }) => `${box.key} ${cause}`);

  it('come of a box that leaves from under another', () =>
    expect(causes([{ slot: '0020082', discharge: 1 }, { slot: '0020084' }, { slot: '0020182' }], 1)).toEqual([
      'b2 stack',
    ]));
  it('come of a cover that opens for loading', () =>
    expect(causes([{ slot: '0020382' }, { slot: '0060382' }, { slot: '0020002', load: 1 }], 1)).toEqual(['b1 hatch']));
  it('spare the 20s at the other end', () =>
    expect(
      causes(
        [
          { slot: '0010082', type: '22G1', discharge: 1 },
          { slot: '0030082', type: '22G1' },
          { slot: '0030084', type: '22G1' },
        ],
        1,
      ),
    ).toEqual([]));

  it('are foreseen for a box in the hold', () => {
    const stowage = departureAt(
      planOf([{ slot: '0020002' }, { slot: '0020004' }, { slot: '0020382' }, { slot: '0020102' }]),
      0,
    );
    expect(liftsToReach(stowage, 'b1').map(({ box }) => box.key)).toEqual(['b2', 'b3']);
  });
});

it('tells what a stack of 60 t in 20s and 80 t in 40s can still take', () => {
  const left = (boxes, end) => {
    const stowage = departureAt(planOf(boxes), 0);
    const { stack } = stowage.layout.find('0020082');
    return tonnesLeft(stowage.byStack[stack], stowage.ship.stacks[stack], end);
  };
  const twenty = [{ slot: '0010082', type: '22G1', weight: 30 }];
  expect([left([], 'both'), left([], 'fore'), left(twenty, 'fore'), left(twenty, 'aft'), left(twenty, 'both')]).toEqual(
    [80, 60, 30, 60, 60],
  );
  expect(left([{ slot: '0020082', weight: 90 }], 'both')).toBe(-10);
});
