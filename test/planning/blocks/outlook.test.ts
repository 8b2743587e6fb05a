import { describe, expect, it } from 'vitest';
import { range } from '../../../src/model/math';
import { staysOf } from '../../../src/planning/blocks/outlook/stays';
import { SIDES } from '../../../src/planning/blocks/outlook/twins';
import { NONE, PORTS } from '../../../src/planning/slots/problem';
import { blocksOf, byNeed, flow } from '../../helpers/blocks';
import { barge, planOf } from '../../helpers/plans';
import { jobOf, pile, pontoon } from '../../helpers/slotSearch';

const aboard = (slot, discharge, fields = {}) => ({ slot, load: null, discharge, ...fields });
const rounded = (figures) => [...figures].map((figure) => Number(figure.toFixed(3)));
const rowOf = (columns, at) =>
  Object.fromEntries(Object.entries(columns).map(([name, column]) => [name, rounded([column[at]])[0]]));

it('a box on board stays until it leaves, or one under it or under its cover does', () => {
  const twenty = { type: '22G1' };
  const boxes = [
    ...[aboard('0020002', 2), aboard('0020102', 3), aboard('0020082', 3), aboard('0020182', 1)],
    ...[aboard('0050082', 1, twenty), aboard('0070082', 3, twenty), aboard('0070084', 2, twenty)],
    aboard('0050084', 3, twenty),
  ];
  const stays = staysOf(jobOf(planOf(boxes, pontoon()))).flat();
  expect(boxes.map(({ slot }) => stays.find((stay) => stay.slot.code === slot).until)).toEqual([
    2, 3, 2, 1, 1, 3, 2, 1,
  ]);
});

describe('a flow', () => {
  it('is made of the loads of each call and of what it must restow, by port of discharge', () => {
    const boxes = [...flow(2, 0, 3), ...flow(4, 1, 2), aboard('0020002', 2), aboard('0020004', 3)];
    const { legs, flows } = blocksOf(boxes).outlook;
    const cells = range(flows.to.length).map((at) => [flows.from[at], flows.to[at], byNeed(flows.needs, at).cells]);
    expect([legs, ...cells]).toEqual([3, [1, 2, 4], [0, 3, 2], [2, 3, 1]]);
  });

  it('needs cells of each kind', () => {
    const boxes = [
      ...flow(3, 0, 3, { type: '22R1', reefer: true }),
      ...[{ type: '45G1', stow: 'hold' }, { type: 'L5G1', stow: 'deck' }, { palletWide: true }],
      ...[{ dg: [{ class: '3' }] }, { oog: { top: 0.5, left: 0.4, right: 0.4 } }],
    ];
    expect(byNeed(blocksOf(boxes).outlook.flows.needs)).toEqual({
      // The flat kills a cell above it, and one and a half to either side.
      cells: 2 + 5 + 4,
      tonnes: 6.5,
      highCubes: 3,
      plugs: 3,
      plugCells: 1.5,
      twenties: 2,
      forties: 5,
      fortyFives: 1,
      onDeck: 3,
      inHold: 1,
    });
  });

  it('has the figures of one cell: on average, and of its lightest and heaviest third', () => {
    const boxes = [
      ...flow(2, 0, 3, { type: '22G1', weight: 15, reefer: true }),
      ...[4, 6, 20].map((weight) => ({ weight })),
      { type: '45R1', weight: 10, reefer: true },
    ];
    const { needs: _needs, ...figures } = blocksOf(boxes).outlook.flows;
    expect(rowOf(figures, 0)).toEqual({
      from: 0,
      to: 3,
      mass: 14,
      lightMass: 5,
      heavyMass: 1.2 * 30,
      reeferMass: 10,
      height: 2.652,
      leastHeight: 2.591,
      boxes: 1.2,
    });
  });

  it('of a later call that is booked twice over is halved', () =>
    expect(byNeed(blocksOf(flow(200, 1, 2)).outlook.flows.needs).cells).toBe(100));
});

describe('the space in a stack', () => {
  function spaceAt(slot, boxes, options) {
    const { outlook, twinAt } = blocksOf([...boxes, {}], options);
    return range(3).map((leg) => rowOf(outlook.space, twinAt(slot) * 3 + leg));
  }

  it('grows as the fixed cargo leaves', () => {
    const boxes = [aboard('0060082', 2, { weight: 20 }), aboard('0060084', 1, { weight: 12 })];
    expect(spaceAt('0060082', boxes, { ship: pontoon({ weightOrder: { deck: 3 } }) })).toEqual([
      { level: 2, roof: 4, until: 1, onLong: 1, heightLeft: 5.818, massLeft: 48, heaviest: 15 },
      { level: 1, roof: 4, until: 2, onLong: 1, heightLeft: 8.409, massLeft: 60, heaviest: 23 },
      { level: 0, roof: 4, until: PORTS, onLong: 0, heightLeft: 11, massLeft: 80, heaviest: Infinity },
    ]);
  });

  it.each([
    ['over-high cargo', [aboard('0060082', 2, { oog: { top: 1 } })], [1, 1, 3]],
    ['half a cell', [aboard('0050082', 2, { type: '22G1' })], [3, 1, 3]],
    ['a blocked slot', [], [3, 3, 3]],
  ])('ends at %s', (_, boxes, roofs) => {
    const change = (plan) => (plan.blocked = [{ slot: '0060088' }]);
    expect(spaceAt('0060082', boxes, { change }).map(({ roof }) => roof)).toEqual(roofs);
  });

  it('bears more of a cargo of 20s, and less where lashing is weak', () => {
    // Of 20s alone it would bear 120 t, and of 40s 80 t.
    const [{ massLeft }] = spaceAt('0060082', flow(1, 0, 3, { type: '22G1', weight: 11 }));
    expect(massLeft).toBeCloseTo(80 / 0.75);
    const lashing = {
      rollAngle: 25,
      rollPeriod: 14,
      rollCentre: 3,
      lashedHeight: 2.75,
      maxRacking: 50,
      maxCorner: 900,
    };
    // One cell of 30 t in the rods, and above them 1.5 times the limit over 5.2 m/s².
    expect(spaceAt('0060082', [], { ship: pontoon({ lashing }) })[0].massLeft).toBeCloseTo(30 + 75 / 5.2, 0);
  });

  it('of a twin is the less of its two sides, and their mean in tonnes', () => {
    const boxes = [aboard('0060182', 3, { weight: 30, type: '45G1' }), aboard('0060282', 3)];
    const [space] = spaceAt('0060182', boxes, { ship: pontoon({ weightOrder: { deck: 0 } }) });
    expect(space).toMatchObject({ heightLeft: 8.104, massLeft: 60, heaviest: 10 });
  });
});

describe('twins', () => {
  const widths = (boxes) => {
    const { outlook, twinAt } = blocksOf([...boxes, {}]);
    return ['0060082', '0060182', '0060102'].map((slot) => outlook.twins.width[twinAt(slot)]);
  };

  it.each([
    ['mirror images', [], [1, 2, 2]],
    ['mirror images with like cargo', [aboard('0060182', 2), aboard('0060282', 2)], [1, 2, 2]],
    ['not stacks of different heights', [...pile('0060182', ...flow(2, null, 2)), aboard('0060282', 2)], [1, 1, 2]],
    ['not stacks that are free at different ports', [aboard('0060182', 1), aboard('0060282', 2)], [1, 1, 2]],
    ['not stacks of which one is closed', [aboard('0060182', 2, { oog: { top: 1 } }), aboard('0060282', 2)], [1, 1, 2]],
    ['not stacks with scarce plugs', flow(14, 1, 2, { reefer: true }), [1, 1, 2]],
    ['stacks with plugs that take turns', [0, 1].flatMap((at) => flow(9, at, at + 1, { reefer: true })), [1, 2, 2]],
  ])('are %s', (_, boxes, expected) => expect(widths(boxes)).toEqual(expected));

  it('know their neighbours, their open sides and a mirror image that is planned apart', () => {
    const { outlook, twinAt } = blocksOf([aboard('0020182', 1), {}]);
    const { beside, touching, openSides, mirror } = outlook.twins;
    const [centre, inner, outer] = ['0060082', '0060182', '0060382'].map(twinAt);
    const neighbours = (twin) =>
      range(SIDES).flatMap((side) => Array(touching[twin * SIDES + side]).fill(beside[twin * SIDES + side]));
    expect([centre, inner, outer].map((twin) => [neighbours(twin).toSorted(), openSides[twin], mirror[twin]])).toEqual([
      [[inner, inner], 0, NONE],
      [[centre, centre, outer, outer].toSorted(), 0, NONE],
      [[inner, inner], 2, NONE],
    ]);
    expect(mirror[twinAt('0020182')]).toBe(twinAt('0020282'));
  });

  it("count their tiers from the ship's lowest", () => {
    const stacks = barge().stacks.map((stack) => (stack.row > 2 ? { ...stack, cells: stack.cells.slice(1) } : stack));
    const { outlook, twinAt } = blocksOf([{}], { ship: pontoon({ stacks }) });
    const { firstTier, tiers } = outlook.twins;
    expect(['0060082', '0060384', '0060304'].map(twinAt).map((twin) => [firstTier[twin], tiers[twin]])).toEqual([
      [0, 0b1111],
      [1, 0b1110],
      [1, 0b10],
    ]);
  });
});

describe('hatches', () => {
  it('come off anyway where that is free now, or fixed cargo leaves the hold; what stays on them is counted', () => {
    const boxes = [aboard('0020002', 2), aboard('0060182', 2), aboard('0060282', 2), aboard('0060082', 3), {}];
    expect(
      blocksOf(boxes)
        .outlook.hatches.map(({ bay, opens, passing }) => [bay, opens, passing])
        .sort(),
    ).toEqual([
      [0, 0b101, [0, 0, 0, 0]],
      [1, 0, [3, 3, 1, 0]],
      [2, 1, [0, 0, 0, 0]],
    ]);
  });

  it('to port and to starboard are one, unless they must open at different ports', () => {
    const stacks = barge().stacks.map((stack) => ({ ...stack, hatch: `${stack.bay} ${Math.sign(stack.y)}` }));
    const count = (...boxes) => blocksOf([...boxes, {}], { ship: pontoon({ stacks }) }).outlook.hatches.length;
    expect([count(), count(aboard('0060102', 2))]).toEqual([6, 7]);
  });
});

it('the cranes of each port have the lifts of the fixed cargo by bay, and a share of all lifts to aim at', () => {
  const boxes = [aboard('0100082', 0), aboard('0060002', 1), aboard('0060004', 2), ...flow(6, 0, 2)];
  const { lifts, floor } = blocksOf(boxes, { only: { craneFloor: 4 } }).outlook.cranes;
  expect([[...lifts], floor]).toEqual([
    [0, 0, 1, 0, 2, 0, 0, 0, 0],
    [7, 3, 7],
  ]);
});

it('a bare side counts more on a light leg, up to five times', () => {
  const boxes = [aboard('0060002', 2), ...flow(10, 0, 1), ...flow(4, 1, 2), ...flow(1, 0, 3)];
  expect([...blocksOf(boxes).outlook.bareWeight]).toEqual([1, 2, 5]);
});

it('the balance of each leg is that of the fixed cargo, with all flows amidships', () => {
  const boxes = [aboard('0020002', 1, { weight: 60 }), ...flow(3, 1, 2, { weight: 30 })];
  const { moment, bending, ...rest } = blocksOf(boxes, { ship: barge() }).outlook.balance;
  const perMetre = 100 * 170.8333;
  expect(rounded(moment)).toEqual(rounded([0.25 * perMetre + 60 * 30, 0.25 * perMetre]));
  // A third of a weight is borne in each section, less what trim shifts.
  expect(rounded(bending)).toEqual([10 * 30, -30 * 30]);
  expect(rest).toEqual({ pivot: 0, mostMoment: expect.closeTo(400 * 40 + 0.5 * perMetre), mostBending: 30_000 });
});

it.each([
  [[1, 2], 1.25],
  [[-2, -1], -1.25],
])('with trim limits of %j the balance aims at %d m, in their middle half', (trim, wanted) => {
  const change = (plan) => (plan.limits.trim = trim);
  expect(blocksOf([{}], { ship: barge(), change }).outlook.balance.moment[0]).toBeCloseTo(wanted * 100 * 170.8333);
});
