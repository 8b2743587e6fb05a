import { describe, expect, it } from 'vitest';
import { maxOf, sum, unique } from '../../src/model/math';
import { withEstimatedHydrostatics } from '../../src/stability/design/estimate';
import { containerHull } from '../../src/stability/design/form';
import { typicalLashing } from '../../src/stability/design/lashing';
import { seagoing, strengthLimits } from '../../src/stability/design/limits';
import { emptyShip } from '../../src/stability/design/newShip';
import { designShip } from '../../src/stability/design/ship';
import { about } from '../helpers/boxShip';
import { barge } from '../helpers/plans';

const SIZE = { length: 150, beam: 25, depth: 14 };

it('gives a hull her full beam amidships, a round bilge and sharp ends', () => {
  const { halfBreadth } = containerHull(SIZE);
  // The bilge has a radius of 2.5 m, so 1 m up it is 2.5 − √(2.5² − 1.5²) in.
  expect([halfBreadth(0, 5), halfBreadth(0, 1), halfBreadth(75, 5), halfBreadth(-75, 5)]).toEqual(
    about([12.5, 12, 0, 0]),
  );
});

describe('the rules of thumb', () => {
  it('of strength taper to a fifth at the ends, and allow more in harbour', () => {
    // Bending 0.17 L² B, shear five times that over L, and torsion 6 t·m × 25 m × 10 rows × 5.38 tiers.
    expect(strengthLimits(SIZE, 0)).toEqual({
      minShear: -3188,
      maxShear: 3188,
      maxBending: 95_625,
      maxTorsion: 8077,
      harbour: { minShear: -3825, maxShear: 3825, maxBending: 133_875, maxTorsion: 12_115 },
    });
    expect([-60, 60, 75].map((x) => strengthLimits(SIZE, x).maxBending / 95_625)).toEqual(about([0.6264, 0.6264, 0.2]));
  });

  it('of the sea go by her depth and beam', () =>
    // At 8 m her side is 156 × 7.8 m with its centre at 11.9 m, and her house 12 × 17.5 m with its centre at 24.55 m.
    expect(seagoing(SIZE, [8])).toMatchObject({
      summerDraft: 9.8,
      leastDraft: 3.36,
      bilgeKeelArea: 36,
      deckEdgeAngles: [{ trim: 0, points: [[8, 25.6]] }],
      floodingAngles: [{ trim: 0, points: [[8, 55.2]] }],
      windage: [{ area: 1427, z: 13.76, underwaterZ: 4 }],
    }));

  it('of lashing go by her beam', () =>
    // 3,150 / 150 degrees, and 0.8 × 40 / √3 seconds.
    expect(typicalLashing(40, 20, 2)).toEqual({
      gm: 3,
      rollAngle: 21,
      rollPeriod: 18.5,
      rollCentre: 11,
      lashedHeight: 5.5,
      maxRacking: 150,
      maxCorner: 848,
      maxLifting: 250,
    }));
});

describe('a designed ship', () => {
  const ship = designShip({
    ...SIZE,
    name: 'Test',
    deckTiers: 6,
    lashedTiers: 2,
    baysBeforeBridge: 7,
    baysBeforeEngine: 7,
    covers: 2,
  });
  const baysWith = (test) => unique(ship.stacks.filter(test).map(({ bay }) => bay));
  const centreStack = (bay, deck) =>
    ship.stacks.find((stack) => stack.bay === bay && stack.deck === deck && stack.row === 1);

  it('has bays 14.2 m apart, two to a hold, with 13 m more for the house', () => {
    // The first is 5.5% of her length and half a bay from the bow.
    expect(ship.bays.map(({ x }) => x)).toEqual(
      about([59.65, 45.45, 31.25, 17.05, 2.85, -11.35, -25.55, -52.75, -66.95]),
    );
    expect(ship.bays.map(({ hold }) => hold)).toEqual([0, 0, 1, 1, 2, 2, 3, 4, 5]);
    // The house is midway between bays 26 and 30, and the eye 4 m over six tiers.
    expect(ship.bridge).toEqual(about({ x: -34.15, eye: 36.5, bowX: 81, lengthOverall: 162 }));
  });

  it('has ten rows on deck and eight below, on two covers', () => {
    const inBay = (deck) => ship.stacks.filter((stack) => stack.bay === 18 && stack.deck === deck);
    expect([true, false].map((deck) => [inBay(deck).length, maxOf(inBay(deck), ({ y }) => y)])).toEqual([
      [10, 11.25],
      [8, 8.75],
    ]);
    expect(unique(inBay(true).map(({ hatch, y }) => `${hatch} ${Math.sign(y)}`)).sort()).toEqual(['18-1 -1', '18-2 1']);
  });

  it('has stacks whose limits go by their tiers', () => {
    expect(centreStack(18, false)).toMatchObject({
      base: 2,
      maxHeight: 13.7,
      max20: 120,
      max40: 150,
      noPalletWide: true,
    });
    expect(centreStack(18, true)).toMatchObject({ base: 15.8, maxHeight: 16.68, max20: 99, max40: 135 });
    // Over the engine the lowest three of five tiers are lost.
    expect(centreStack(30, false)).toMatchObject({ base: 9.89, cells: [{ tier: 8 }, { tier: 10 }] });
  });

  it('steps down towards the bow, and has no plugs or 45s in the first bay', () => {
    expect(ship.bays.map(({ number }) => centreStack(number, true).cells.length)).toEqual([4, 4, 5, 5, 6, 6, 6, 6, 6]);
    const cells = (bay) =>
      centreStack(bay, true).cells.map(({ tier, plugs = 0, takes }) => `${tier} ${plugs} ${takes.at(-1)}`);
    expect([2, 6].map(cells)).toEqual([
      ['82 0 40', '84 0 40', '86 0 40', '88 0 40'],
      ['82 1 40', '84 1 40', '86 0 45', '88 0 45'],
    ]);
  });

  it('keeps dangerous goods from the house and the engine', () =>
    expect([
      baysWith(({ deck, noDg }) => deck && noDg),
      baysWith(({ deck, noDg, hot }) => !deck && noDg && hot),
    ]).toEqual([
      [26, 30],
      [26, 30],
    ]));

  it('has tanks of every kind inside her hull, in pairs or on the centre line', () => {
    expect(unique(ship.tanks.map(({ holds }) => holds))).toEqual(['ballast', 'fuel', 'water', 'stores']);
    expect(sum(ship.tanks, ({ capacity, y }) => capacity * y)).toBeCloseTo(0);
    expect(
      ship.tanks.filter(
        ({ x, y, zEmpty, zFull }) => !(Math.abs(x) < 75 && Math.abs(y) < 12.5 && zEmpty < zFull && zFull < 14),
      ),
    ).toEqual([]);
    // The fore peak is 6 × 5.5 × 7 m, of which the frames take 5%.
    expect(ship.tanks[0]).toMatchObject({ name: 'Fore peak', capacity: 225, zEmpty: 2.8, zFull: 6.3, freeSurface: 85 });
  });

  it('weighs what the rule of thumb gives for her length, beam and depth', () =>
    // 0.135 × 52,500 × (52,500 / 63,000) ^ −0.21
    expect(sum(ship.hydrostatics.lightship, ({ weight }) => weight)).toBeCloseTo(7364, -1));
});

it('builds a typical hull around the bays, wherever they are', () => {
  // The bays cover 60 + 13 m, in a ship of the least beam, 16 m, and 5.5 times that in length. Her deck is 1.6 m under
  // her stacks, or 45% of her beam. Of her length 8% is bow, and 3.1 m are spare at each end of the bays.
  const bays = barge().bays.map((bay) => ({ ...bay, x: bay.x + 100 }));
  const { hydrostatics } = withEstimatedHydrostatics(barge({ bays, hydrostatics: undefined }));
  expect(hydrostatics).toMatchObject(about({ breadth: 16, depth: 7.2, aftX: 58.64, foreX: 146.64 }));
  expect(hydrostatics.table.at(-1).lcb).toBeCloseTo(102.64, -1);
});

it('centres the bays of an empty ship', () =>
  expect(emptyShip('New', 3).bays.map(({ x }) => x)).toEqual([14.2, 0, -14.2]));
