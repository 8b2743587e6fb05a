import { describe, expect, it } from 'vitest';
import { allowedHeel, boundId, boundsOf, breachOf, peakShare, shareOfLimit } from '../../src/stability/bounds';
import { conditionAt } from '../../src/stability/condition';
import { about, box, inWater } from '../helpers/boxShip';
import { planOf } from '../helpers/plans';

const LIMITS = { minGm: 0.15, maxHeel: 1, trim: [-0.5, 1.5] };

function bounds(plan, limits = {}) {
  const all = boundsOf(plan.ship, { ...LIMITS, ...limits }, conditionAt(plan, 0));
  return Object.fromEntries(all.map((bound) => [boundId(bound), bound]));
}
const rangeOf = (id, ship, limits) => {
  const { min, max } = bounds(box({ draft: 4, ...ship }), limits)[id];
  return [min, max];
};

describe('a ship with every limit of draft', () => {
  // 1 m by the stern, at a mean draft of 4 m.
  const plan = box({
    draft: 4,
    lcg: -17_083.33 / 8200,
    summerDraft: 9,
    leastDraftFore: 2,
    leastDraftAft: 3.5,
    leastDraft: 3,
    fitted: { bridge: { x: 10, eye: 28, bowX: 50, lengthOverall: 100 } },
  });

  it('has each as a range, with the tonne-metres that a unit of it takes', () => {
    // A metre of trim takes 17,083 t·m, and one of draft at an end twice that. A tonne counts as 50 t·m.
    const table = Object.entries(bounds(plan, { maxDraft: 6, maxGm: 3 })).map(([id, { value, min, max, scale }]) => [
      id,
      [value, min, max, Math.round(scale)],
    ]);
    expect(Object.fromEntries(table)).toEqual(
      about({
        'displacement 0': [8200, 2050, 24_600, 50],
        'gm 0': [1, 0.15, 3, 8200],
        'trim 0': [1, -0.5, 1.5, 17_083],
        'heel 0': [0, -0.0175, 0.0175, 8200],
        'draft 0': [3.5, -Infinity, 6, 34_167],
        'draft 1': [4.5, -Infinity, 6, 34_167],
        'load-line 2': [4, -Infinity, 9, 102_500],
        'least-draft 0': [3.5, 1.99, Infinity, 34_167],
        'least-draft 1': [4.5, 3.49, Infinity, 34_167],
        'least-draft 2': [4, 2.99, Infinity, 102_500],
        // The sea is 1.5 m above the keel line at x = 250, so the line falls 26.5 m in 240 m.
        'sight-line 0': [0, -Infinity, 28 - (26.5 * 26.096) / 240, 3417],
      }),
    );
  });

  it('keeps in harbour only what does not depend on a seaway', () => {
    const inHarbour = bounds(plan, { maxGm: 3, harbour: true });
    expect(Object.keys(inHarbour)).toEqual(['displacement 0', 'gm 0', 'trim 0', 'heel 0', 'load-line 2']);
    expect([inHarbour['gm 0'].max, inHarbour['load-line 2'].max]).toEqual([Infinity, 12]);
  });

  it('reaches the end of her table with less weight in fresh water', () =>
    expect(bounds(inWater(plan, 1))['displacement 0']).toMatchObject(about({ min: 2000, max: 24_000 })));
});

describe('the least GM', () => {
  const requiredGm = [
    { draft: 2, gm: 0.4 },
    { draft: 6, gm: 0.8 },
  ];
  const least = (ship, limits) => rangeOf('gm 0', ship, limits)[0];

  it("is the higher of the plan's and the ship's, and in harbour the plan's", () =>
    expect(
      [{}, { minGm: 0.7 }, { harbour: true }, { gmWaived: true }].map((limits) => least({ requiredGm }, limits)),
    ).toEqual(about([0.6, 0.7, 0.15, -Infinity])));

  // The area to 30° is 0.13397 GM + 0.03454 − TCG / 2, and must be 0.055.
  const deep = { draft: 10, knAngles: [5, 10, 15, 20, 25, 30, 35, 40] };

  it('is raised by the criteria in a seaway only', () =>
    expect([{}, { harbour: true }, { gmWaived: true }].map((limits) => least(deep, limits))).toEqual(
      about([0.1527, 0.15, -Infinity]),
    ));

  it('allows for her list, but for no more than she may have', () =>
    expect([-0.005, -0.5].map((tcg) => least({ ...deep, tcg, maxTcg: 0.01 }))).toEqual(about([0.1714, 0.19])));
});

it("narrows the window of trim to the ship's own LCGs, at sea", () => {
  // LCB is at 1 m, and a metre of LCG is 0.48 m of trim. The table's centimetres are given 4 mm of grace.
  const ship = { row: () => ({ lcb: 1, lcg: [-1, 1.5] }) };
  expect(rangeOf('trim 0', ship)).toEqual(about([-0.504 * 0.48, 2.004 * 0.48], 5));
  expect(rangeOf('trim 0', ship, { trim: undefined })).toEqual(rangeOf('trim 0', ship));
  expect(rangeOf('trim 0', ship, { trim: [0, 0.5] })).toEqual([0, 0.5]);
  expect(rangeOf('trim 0', ship, { harbour: true })).toEqual([-0.5, 1.5]);
  expect(rangeOf('trim 0', {}, { trim: undefined })).toEqual([-Infinity, Infinity]);
});

describe('the limit of heel', () => {
  const most = (ship, limits) => rangeOf('heel 0', ship, limits)[1];

  it('goes by the least GM where she has less', () =>
    // tan 1° × (0.15 + 8.333 tan² 1° / 2)
    expect(most({ gm: -1 })).toBeCloseTo(0.00264, 5));

  it("is the ship's own where that is less, at sea", () =>
    expect([{}, { harbour: true }, { maxHeel: 90 }].map((limits) => most({ maxTcg: 0.01 }, limits))).toEqual(
      about([0.01, 0.0175, 0.01]),
    ));

  it('is none at 90°', () => expect(most({}, { maxHeel: 90 })).toBe(Infinity));

  it('is shown in degrees', () =>
    // atan (0.01 / 2)
    expect([0.01, 1].map((maxTcg) => allowedHeel(box({ draft: 4, maxTcg }).ship, LIMITS, 2))).toEqual(
      about([0.2865, 1]),
    ));
});

it('bounds a force wherever it has a limit, to either side', () => {
  const plan = planOf([{ slot: '0060082', weight: 300 }]);
  const { sections } = plan.ship.hydrostatics;
  Object.assign(sections[0], { minShear: undefined, maxTorsion: 70 });
  Object.assign(sections[1], { maxShear: undefined, harbour: { maxSagging: 4000 } });
  const all = bounds(plan);
  expect(all).toMatchObject(
    about({
      'shear 0': { value: -100, max: 1000, scale: 50 },
      'shear 1': { value: 100, min: -1000 },
      'bending 1': { value: -3000, min: -30_000, scale: 1 },
      'torsion 0': { min: -70, scale: 1 },
    }),
  );
  expect(all).not.toHaveProperty('torsion 1');
  expect(peakShare(Object.values(bounds(plan, { harbour: true })), 'bending')).toBeCloseTo(0.75);
  expect(peakShare(Object.values(bounds(planOf([]))), 'torsion')).toBeUndefined();
});

it.each([
  // value, least, most: breach, share
  [30, -100, 60, 0, 0.5],
  [-150, -100, 60, 50, 1.5],
  [60, -100, 60, 0, 1],
  // A ship that must always hog, or always sag.
  [50, 20, 100, 0, 0.5],
  [0, 20, 100, 20, 1.25],
  [-8, 0, 80, 8, 1.1],
  [-50, -100, -20, 0, 0.5],
  [20, -100, -20, 40, 1.5],
  [0, -100, 0, 0, 0],
])('%i between %i and %i is a breach of %i, and a share of %d', (value, min, max, breach, share) =>
  expect([breachOf({ value, min, max }), shareOfLimit({ value, min, max })]).toEqual(about([breach, share])),
);

it('counts a metre of sinkage as its 2,050 t, between rows that are half a metre apart', () =>
  expect(bounds(planOf([]))['load-line 2'].scale).toBeCloseTo(50 * 2050));

it('has no bound for a draft that nothing limits', () => {
  const plan = box({ draft: 4, fitted: { estimated: ['geometry'] } });
  expect(Object.keys(bounds(plan))).toEqual(['displacement 0', 'gm 0', 'trim 0', 'heel 0']);
});
