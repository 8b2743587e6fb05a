import { describe, expect, it } from 'vitest';
import { departureAt } from '../../src/model/timeline';
import { bayBearings, bearingOf, tankSpreads } from '../../src/stability/bearing';
import { conditionAt } from '../../src/stability/condition';
import { estimatesIn, isEstimated } from '../../src/stability/estimates';
import { likelyLoss, namesOf } from '../../src/stability/slackTanks';
import {
  addContents,
  ballastIn,
  copyWeights,
  dryWeights,
  dryWeightsIn,
  emptied,
  twinsOf,
} from '../../src/stability/weights';
import { about } from '../helpers/boxShip';
import { barge, planOf } from '../helpers/plans';

const tank = (fields) => ({
  name: 'Tank',
  holds: 'ballast',
  capacity: 100,
  x: 0,
  y: 0,
  zEmpty: 0,
  zFull: 1,
  ...fields,
});
const stowageOf = (boxes, ship) => departureAt(planOf(boxes, ship), 0);
const LIGHT = 4000 / 3;

describe('the sum of weights', () => {
  it('has each box at 45% of its height, on what stands under it', () => {
    // The centres are 7 + 0.45 × 2.896 and 9.896 + 0.45 × 2.591 m up.
    const boxes = [{ slot: '0020382', type: '45G1', weight: 20 }, { slot: '0020384' }, { slot: '0020002', weight: 0 }];
    expect(dryWeights(stowageOf(boxes))).toMatchObject(
      about({
        mass: 4030,
        mx: 900,
        my: 150,
        mz: 16_000 + 20 * 8.3032 + 10 * 11.06195,
        sections: [LIGHT + 30, LIGHT, LIGHT],
        twists: [150, 0, 0],
      }),
    );
    expect(dryWeights(stowageOf(boxes)).tops[0]).toBeCloseTo(12.487, 6);
  });

  it('gives back what it was when a stack is taken out', () => {
    const stowage = stowageOf([{ slot: '0020382' }]);
    const total = copyWeights(dryWeights(stowage));
    addContents(stowage.ship, total, stowage.byStack.flat(), -1);
    expect(total).toMatchObject(about({ mass: 4000, mx: 0, my: 0, mz: 16_000 }));
  });

  it('has a box of no known slot at the nearest bay, on the centre line, on deck', () =>
    expect(dryWeights(stowageOf([{ slot: '0091182' }]))).toMatchObject(
      about({ mass: 4010, mx: -300, my: 0, mz: 16_070 }),
    ));

  it('shares out a long weight, and its twist, by sections or else by slices', () => {
    const weighed = (ship) => {
      const otherWeights = [{ name: 'Pipes', weight: 40, x: 10, y: 2, z: 8, span: [0, 20] }];
      return dryWeightsIn({ water: 1.025, otherWeights }, stowageOf([], ship));
    };
    expect(weighed(barge())).toMatchObject(about({ sections: [LIGHT + 10, LIGHT + 30, LIGHT], twists: [20, 60, 0] }));
    const sliced = barge();
    sliced.hydrostatics.girder = { aftEnd: -50, stations: [{ x: 2 }, { x: 50 }] };
    expect(weighed(sliced)).toMatchObject(about({ slices: [2 * LIGHT + 4, LIGHT + 36], twists: [8, 72] }));
  });

  it('adds up the free surfaces of slack tanks', () => {
    const plan = planOf([], barge({ tanks: [100, 300, 500].map((freeSurface) => tank({ freeSurface })) }));
    plan.arrival.tanks = [1, 97, 98];
    expect(conditionAt(plan, 0).freeSurface).toBeCloseTo(400 / 4196, 9);
  });
});

describe('where a weight bears', () => {
  it('is on the nearest section, or on each by the length that lies over it', () => {
    // The sections meet at x = 15 and -15.
    const shares = (extent) => bearingOf(barge(), extent).sections.map(({ section, share }) => [section, share]);
    expect(shares({ x: -16 })).toEqual([[2, 1]]);
    expect(shares({ x: 10, span: [0, 20] })).toEqual([
      [1, 0.75],
      [0, 0.25],
    ]);
  });

  it("is by a tank's own spread, scaled to the whole", () => {
    const spread = [
      { section: 0, share: 3 },
      { section: 2, share: 1 },
    ];
    const [given, nearest] = tankSpreads(barge({ tanks: [tank({ spread }), tank({ x: -40 })] }));
    expect([given.map(({ share }) => share), nearest]).toEqual([[0.75, 0.25], [{ section: 2, share: 1 }]]);
  });

  it('is on the slices under the length of a box', () => {
    // Bay 02 is at x = 30, its 20s at 33 and 27, and the cuts are at 28 and 34.
    const ship = barge();
    ship.hydrostatics.girder = { aftEnd: -50, stations: [28, 34, 50].map((x) => ({ x })) };
    const shares = (end) => bayBearings(ship)[0][end].slices.map(({ share }) => share);
    expect(shares('both')).toEqual(about([4.096 / 12.192, 6 / 12.192, 2.096 / 12.192]));
    expect(shares('fore')).toEqual(about([4.029 / 6.058, 2.029 / 6.058]));
    expect(['fore', 'aft'].map((end) => bayBearings(ship)[0][end].slices[0].section)).toEqual([1, 0]);
    expect(shares('aft')).toEqual(about([4.029 / 6.058, 2.029 / 6.058]));
  });
});

describe('tanks', () => {
  it('count as ballast only if they hold it', () => {
    const ship = barge({ tanks: [tank(), tank({ holds: 'fuel' }), tank()] });
    expect([ballastIn(ship, [10, 20, 40]), emptied(ship, [10, 20, 40])]).toEqual([50, [0, 20, 0]]);
  });

  it.each([
    ['mirror images', { x: 11.4, y: 5.4 }, [1, 0]],
    ['not at another frame', { x: 8.4, y: 5 }, [0, 1]],
    ['not further in', { x: 10, y: 4.45 }, [0, 1]],
    ['not of another content', { x: 10, y: 5, holds: 'fuel' }, [0, 1]],
  ])('are twins: %s', (_, other, twins) =>
    expect(twinsOf(barge({ tanks: [tank({ x: 10, y: -5 }), tank(other)] }))).toEqual(twins),
  );

  it('are twins wherever they stand in the list', () =>
    expect(twinsOf(barge({ tanks: [0.45, -0.55].map((y) => tank({ y })) }))).toEqual([1, 0]));

  it('have one twin at most, and none on the centre line', () =>
    expect(twinsOf(barge({ tanks: [-5, -5, 5, 0.4, -0.4].map((y) => tank({ y })) }))).toEqual([2, 1, 0, 3, 4]));

  it('lose GM as a square would, where their depth is known', () => {
    // 360 t of oil at 0.9, 4 m deep, is 10 × 10 m: 0.9 × 10⁴ / 12 = 750 t·m.
    const oil = tank({ capacity: 360, density: 0.9, zEmpty: 3, zFull: 5 });
    expect(likelyLoss([oil, tank({ zFull: 0 })], { displacement: 1000 })).toBeCloseTo(0.75, 6);
  });

  it('are named three at a time', () =>
    expect(['ABC', 'ABCD'].map((names) => namesOf([...names].map((name) => ({ name }))))).toEqual([
      'A, B, C',
      'A, B, C and 1 more',
    ]));
});

describe('a figure is an estimate', () => {
  const estimated = (boxes, ship) =>
    ['gm', 'trim', 'heel', 'draft'].filter((figure) => isEstimated(estimatesIn(stowageOf(boxes, ship)), figure));

  it('never, where all is known', () => expect(estimatesIn(stowageOf([{ slot: '0020082' }]))).toEqual([]));

  it.each([
    ['without a weight', { slot: '0020082', weight: null }],
    ['in no known slot', { slot: '0990082' }],
  ])('with a box %s', (words, box) => {
    expect(estimated([box])).toHaveLength(4);
    expect(estimatesIn(stowageOf([box, { slot: '0060082' }]))[0].what).toContain(`1 box ${words}`);
  });

  it('in words that count the boxes', () =>
    expect([1, 2].map((count) => estimatesIn(stowageOf(Array(count).fill({ slot: '0990082' })))[0].what)).toEqual([
      '1 box in no known slot counts as on the centre line',
      '2 boxes in no known slot count as on the centre line',
    ]));

  it('only where a guess bears on it', () =>
    expect(estimated([], barge({ estimated: ['plugs', 'draft'] }))).toEqual(['trim', 'draft']));
});
