import { describe, expect, it } from 'vitest';
import { conditionAt, waterlineAt } from '../../src/stability/condition';
import { gzCurve } from '../../src/stability/gz';
import { metacentricRadii, tcgForHeel } from '../../src/stability/heel';
import { deepestDraft } from '../../src/stability/loadLine';
import { sightCeiling, sightLineAt } from '../../src/stability/sightLine';
import { about, box, inWater } from '../helpers/boxShip';
import { barge } from '../helpers/plans';

const afloat = (ship) => conditionAt(box(ship), 0);
/** x runs from the aft perpendicular, and she pivots 10 m abaft her middle. */
const FROM_AFT = { aftX: 10, foreX: 110, row: () => ({ lcb: 62, lcf: 50 }) };

describe('the hydrostatic table', () => {
  it('is read in a straight line between two rows', () =>
    // KM is 10.333 m at 4 m and 9.167 m at 5 m, and BM 8.333 and 6.667 m.
    expect(afloat({ draft: 4.25 })).toMatchObject(about({ draft: 4.25, km: 10.0417, bm: 7.9167 })));

  it('is read between its first two rows too', () =>
    // KM is 33.833 m at 1 m and 17.667 m at 2 m.
    expect(afloat({ draft: 1.5 }).km).toBeCloseTo(25.75, 3));

  it('holds from its first row to its last', () =>
    expect([0.99, 1, 12, 12.01].map((draft) => afloat({ draft }).inTable)).toEqual([false, true, true, false]));

  it('goes on from its last two rows', () =>
    // KM is 8.530 m at 11 m and 8.778 m at 12 m.
    expect(afloat({ draft: 13 })).toMatchObject(about({ draft: 13, km: 9.0253 })));

  it('trims her about the centre of flotation', () => {
    // 8,200 t × 2 m / 17,083 = 0.96 m, of which 60% is forward of the LCF.
    const plan = box({ ...FROM_AFT, draft: 4, lcg: 60 });
    const condition = conditionAt(plan, 0);
    expect(condition).toMatchObject(
      about({ trim: 0.96, draft: 4, draftFore: 3.424, draftMid: 3.904, draftAft: 4.384 }),
    );
    expect(waterlineAt(plan.ship.hydrostatics, condition, 50)).toBeCloseTo(4, 6);
  });

  it('lets her sink and trim 2.5% further in fresh water', () =>
    expect(conditionAt(inWater(box({ ...FROM_AFT, draft: 4, lcg: 60 }), 1), 0)).toMatchObject(
      about({ displacement: 8200, draft: 4.1, trim: 0.984 }),
    ));
});

describe('tables by trim', () => {
  // 2 m by the stern move LCB 4 m aft, lift her 0.1 m amidships, and add 0.4 m to KM and 0.2 m to KN.
  const byTrim = (lcg) =>
    box({
      ...FROM_AFT,
      draft: 4.5,
      lcg,
      trims: [0, 2],
      knAngles: [30],
      row: (draft) => ({
        lcf: 50,
        trimmed: [
          { draft, km: 10, lcb: 60, kn: [draft] },
          { draft: draft - 0.1, km: 10.4, lcb: 56, kn: [draft + 0.2] },
        ],
      }),
    });
  const knOf = (plan) => gzCurve(plan.ship.hydrostatics, { ...conditionAt(plan, 0), kg: 0 })[1][1];

  it('bring LCB under LCG', () => {
    // The LCF, 10 m abaft her middle, lies 0.05 m deeper.
    expect(conditionAt(byTrim(59), 0)).toMatchObject(about({ trim: 0.5, km: 10.1, draftMid: 4.475, draft: 4.525 }));
    expect(knOf(byTrim(59))).toBeCloseTo(4.55, 6);
  });

  it('keep the KM and KN of the last trim beyond it', () => {
    expect(conditionAt(byTrim(54), 0)).toMatchObject(about({ trim: 3, km: 10.4, draftMid: 4.35 }));
    expect(knOf(byTrim(54))).toBeCloseTo(4.7, 6);
  });
});

describe('heel', () => {
  it('takes BM from how the displacement grows: KB is 2/3 of the draft of a wedge', () => {
    const table = [2, 2.1, 2.2].map((draft) => ({ draft, displacement: 500 * draft ** 2, km: 5 }));
    expect(metacentricRadii({ table })).toEqual(about([5 - 4 / 3, 5 - 4.2 / 3, 5 - 4.4 / 3]));
  });

  it('goes by GM alone on a research ship', () =>
    expect(afloat({ draft: 4, gm: 0.5, tcg: 0.1, row: () => ({ lcg: [-1, 1] }) }).heel).toBeCloseTo(11.31, 2));

  it('is not given below a GM of 5 cm', () =>
    expect([0.045, 0.055].map((gm) => afloat({ draft: 4, gm }).heel)).toEqual([null, 0]));

  // Cross curves that leave GZ = 0.5 sin φ, though her GM is 1 m and her KG 9.333 m.
  const weak = { draft: 4, knAngles: [10, 20, 30] };
  weak.row = () => ({ kn: weak.knAngles.map((angle) => (28 / 3 + 0.5) * Math.sin((angle * Math.PI) / 180)) });

  it('follows the cross curves beyond 5°, to either side', () => {
    // Upright sides give tan φ (1 + 4.167 tan² φ): 0.0902 m at 5°. The curves give tan φ = 0.1 / 0.5.
    expect([0.1, -0.1].map((tcg) => afloat({ ...weak, tcg }).heel)).toEqual(about([11.31, -11.31], 1));
    expect(afloat({ ...weak, tcg: 0.09 }).heel).toBeCloseTo(4.985, 2);
  });

  it('is not given where no lever rights her', () => expect(afloat({ ...weak, tcg: 0.4 }).heel).toBeNull());

  it('counts on upright sides only as far as 10°', () =>
    // BM tan² φ / 2 is 0.0306 m at 5° and 0.1244 m at 10°.
    expect([5, 20].map((heel) => tcgForHeel(heel, 1, 8))).toEqual(about([0.08749 * 1.0306, 0.36397 * 1.1244], 4)));
});

describe('the deepest draft', () => {
  const deepest = (ship, water = 1.025, inHarbour = false) =>
    deepestDraft(box({ draft: 4, ...ship }).ship, { water }, inHarbour);

  it('has the allowance for dock water, by the immersion at the summer mark', () => {
    // A wedge of 100 T² t: 7,250 t at 8.5 m between the rows, and 1,700 t for a metre.
    const wedge = { summerDraft: 8.5, row: (draft) => ({ displacement: 100 * draft ** 2 }) };
    expect([1.025, 1].map((water) => deepest(wedge, water))).toEqual(about([8.5, 8.5 + (0.025 * 7250) / 1700], 5));
    // Beyond the table, 15,550 t at 12.5 m and 2,300 t for a metre.
    expect(deepest({ ...wedge, summerDraft: 12.5 }, 1)).toBeCloseTo(12.5 + (0.025 * 15_550) / 2300, 5);
  });

  it('is 2.5% deeper in fresh water for a box, however her table is spaced', () => {
    const ship = barge();
    ship.hydrostatics.summerDraft = 1.2;
    expect(deepestDraft(ship, { water: 1 })).toBeCloseTo(1.23, 6);
  });

  it('without a mark leaves 1% of her length, up to 2 m, under her deck or her deck stacks', () =>
    expect([{}, { depth: 10 }, { aftX: -150, foreX: 150 }].map((ship) => deepest(ship))).toEqual([11, 9, 10]));

  it('is the deck itself in harbour', () => expect(deepest({ summerDraft: 8 }, 1.025, true)).toBe(12));

  it.each(['geometry', 'draft'])('is unknown where her %s is a guess', (part) =>
    expect(deepest({ fitted: { estimated: [part] } })).toBe(Infinity),
  );
});

describe('the sight line', () => {
  const withBridge = (lengthOverall) =>
    box({ draft: 4, fitted: { bridge: { x: -30, eye: 32, bowX: 50, lengthOverall } } }).ship;
  const LEVEL = { draftAft: 4, trim: 0 };

  it('meets the sea two lengths ahead of the bow, or 500 m', () =>
    expect([sightLineAt(withBridge(100), LEVEL, 250), sightLineAt(withBridge(300), LEVEL, 550)]).toEqual(
      about([4, 4]),
    ));

  it('is unknown without a bridge or without hydrostatics', () => {
    const ships = [barge(), { ...withBridge(100), hydrostatics: undefined }];
    expect(ships.map((ship) => sightLineAt(ship, LEVEL, 40))).toEqual([Infinity, Infinity]);
  });

  it('is taken at the forward edge of a bay, and only forward of the bridge', () => {
    // It falls 28 m in 280 m, and the edges are 66.096 and 36.096 m from the eye.
    const ship = withBridge(100);
    expect(ship.bays.map((bay) => sightCeiling(ship, LEVEL, bay))).toEqual(about([25.39, 28.39, Infinity]));
    expect(sightLineAt(ship, LEVEL, -31)).toBe(Infinity);
  });
});
