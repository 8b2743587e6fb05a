import { describe, expect, it } from 'vitest';
import { radians, range } from '../../src/model/math';
import { conditionAt } from '../../src/stability/condition';
import { criteriaOf, leastGm } from '../../src/stability/criteria';
import { angleAt, angleIn, areaUnder, gzCurve, leverAt, leverCriteria } from '../../src/stability/gz';
import { byDegree } from '../../src/stability/spline';
import { about, box } from '../helpers/boxShip';

/** GZ rises 1 cm with each degree up to `peak`, and falls as fast. */
const tent = (peak) => range(61).map((angle) => (peak - Math.abs(angle - peak)) / 100);
const values = (criteria) => criteria.map(({ value }) => value);

describe('GZ', () => {
  it('is KN less the height of G, its free surface and its offset', () => {
    const hull = { knAngles: [30], table: [{ kn: [4] }, { kn: [5] }] };
    // 4.25 − (6 + 0.5) × 0.5 − 0.2 × 0.866
    const curve = gzCurve(hull, { row: 1, share: 0.25, trim: 0, kg: 6, freeSurface: 0.5, tcg: -0.2 });
    expect(curve).toEqual(
      about([
        [0, -0.2],
        [30, 0.8268],
      ]),
    );
  });

  it('has the upright once, and is unknown where a row has no cross curve', () => {
    const upright = { row: 1, share: 0, trim: 0, kg: 0, freeSurface: 0, tcg: 0 };
    const curve = (below, above) => gzCurve({ knAngles: [0, 30], table: [{ kn: below }, { kn: above }] }, upright);
    expect(curve([0, 4], [0, 4])).toHaveLength(2);
    expect([curve(undefined, [0, 4]), curve([0, 4], undefined)]).toEqual([undefined, undefined]);
  });

  it('is read between degrees, and is level beyond the last', () =>
    expect([0.5, 1.25, 2, 7].map((angle) => leverAt([0, 1, 3], angle))).toEqual([0.5, 1.5, 3, 3]));

  it('has no area beyond the last lever', () =>
    // From 0.5° to 1°, 0.375 m·degrees, and 2 more up to 2°.
    expect(areaUnder([0, 1, 3], 0.5, 10)).toBeCloseTo(radians(2.375), 9));

  it('meets a heeling lever at the first angle that bears it', () =>
    expect([0, 0.105, 0.31].map((lever) => angleAt(tent(30), lever))).toEqual(about([0, 10.5, undefined])));

  it('floods at an angle that goes by draft and trim', () => {
    const angles = [
      {
        trim: 0,
        points: [
          [4, 60],
          [8, 40],
        ],
      },
      {
        trim: 2,
        points: [
          [4, 50],
          [8, 30],
        ],
      },
    ];
    expect([1, 5].map((trim) => angleIn(angles, { trim, draftMid: 5 }))).toEqual([50, 45]);
  });
});

describe('the curve through the levers', () => {
  it('follows a sine through uneven steps to a millimetre', () => {
    const lever = (angle) => Math.sin(radians(2 * angle));
    const levers = byDegree([0, 5, 15, 20, 30, 42, 50].map((angle) => [angle, lever(angle)]));
    expect(levers).toEqual(about(range(51).map(lever), 3));
  });

  it('keeps its bend over the last step', () =>
    // The bend b at 10° and 20° solves 50 b = 6 × (0 − 0.1), and a step bows by 100 b / 16 for each bent end.
    expect(
      byDegree([
        [0, 0],
        [10, 1],
        [20, 1],
      ]).filter((_, angle) => angle % 10 === 5),
    ).toEqual(about([0.575, 1.15])));

  it('is straight where any step is over 20°', () => {
    const at5 = (last) =>
      byDegree([
        [0, 0],
        [10, 1],
        [last, 1],
      ])[5];
    expect(at5(31)).toBe(0.5);
    expect(at5(30)).toBeGreaterThan(0.5);
  });
});

describe('the IS Code', () => {
  it('asks what part A, 2.2 asks', () =>
    expect(leverCriteria(tent(50), 1).map(({ name, required }) => [name, required])).toEqual([
      ['Area to 30°', 0.055],
      ['Area to 40°', 0.09],
      ['Area from 30° to 40°', 0.03],
      ['GZ at 30° or more', 0.2],
      ['Angle of greatest GZ', 25],
      ['Initial GM', 0.15],
    ]));

  // The areas are triangles, in m·degrees.
  it.each([
    ['a peak at 50°', 50, Infinity, [4.5, 8, 3.5], 0.5],
    ['a peak at 20°, which is not the GZ beyond 30°', 20, Infinity, [3.5, 4, 0.5], 0.1],
    ['flooding at 45.5°', 50, 45.5, [4.5, 8, 3.5], 0.45],
    ['flooding at 36°', 50, 36, [4.5, 6.48, 1.98], 0.36],
    ['flooding at 20°', 50, 20, [2, 2, 0], 0],
  ])('measures %s', (_, peak, flooding, areas, gz) =>
    expect(values(leverCriteria(tent(peak), 0.57, flooding))).toEqual(
      about([...areas.map(radians), gz, peak, 0.57], 6),
    ),
  );
});

describe('the least GM', () => {
  const least = (ship, floor) => {
    const plan = box({ draft: 10, ...ship });
    return leastGm(plan.ship, conditionAt(plan, 0), floor);
  };
  const knAngles = [5, 10, 15, 20, 25, 30, 35, 40];

  it('is where the last criterion is met, whatever her GM is now', () =>
    // The area to 30° is 0.13397 GM + 3.333 × 0.010363, and must be 0.055.
    expect([0.1, 2].map((gm) => least({ gm, knAngles }))).toEqual(about([0.1527, 0.1527])));

  it('is found far above the floor', () =>
    // From 30° to 31°, 0.008858 GM + 3.333 × 0.001537 must be 0.03.
    expect(least({ knAngles, floodingAngles: [{ trim: 0, points: [[10, 31]] }] })).toBeCloseTo(2.808, 2));

  it('is the floor where that is enough, where no GM would do, and without cross curves', () => {
    const flooded = { knAngles, floodingAngles: [{ trim: 0, points: [[10, 20]] }] };
    expect([{ knAngles }, flooded, {}].map((ship) => least(ship, 0.4))).toEqual([0.4, 0.4, 0.4]);
  });

  it('has no weather criterion to meet without windage', () => {
    const plan = box({ draft: 10, knAngles });
    expect(criteriaOf(plan.ship, conditionAt(plan, 0)).weather).toEqual([]);
  });
});
