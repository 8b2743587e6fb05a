import { describe, expect, it } from 'vitest';
import { conditionAt } from '../../src/stability/condition';
import { curvesIn } from '../../src/stability/curves';
import { allowedAt, hullGirder, slicedGirder } from '../../src/stability/strength';
import { about, box, inWater } from '../helpers/boxShip';
import { planOf } from '../helpers/plans';

const columns = (forces) => ['shear', 'bending', 'torsion'].map((force) => forces.map((at) => at[force]));

describe('by sections', () => {
  // The middle section has twice the buoyancy of each end, and the centre of the waterplane is at x = 50.
  const sections = [80, 50, 20].map((x) => ({ x, buoyancy: x === 50 ? [200, 400] : [100, 200] }));

  it('trims the buoyancy until it balances the load', () => {
    // 200 t forward: 50, 100 and 50 t by sinking, and 100, 0 and −100 t by trimming.
    const [shear, bending] = columns(hullGirder(sections, [300, 200, 100], 1, 0.5));
    expect([shear, bending]).toEqual(
      about([
        [50, -50, 0],
        [0, 1500, 0],
      ]),
    );
  });

  it('takes up a heeling moment in proportion to the buoyancy', () =>
    expect(columns(hullGirder(sections, [300, 200, 100], 1, 0.5, { twists: [400, 0, 0] }))[2]).toEqual(
      about([300, 100, 0]),
    ));

  it('is the same in fresh water, where she lies deeper', () => {
    const plan = planOf([{ slot: '0060082', weight: 300 }]);
    expect(columns(conditionAt(inWater(plan, 1), 0).strength)[0]).toEqual(about([-100, 100, 0]));
  });
});

describe('by slices', () => {
  // Four slices of 10 m from x = 100. The ends displace 50 m³ for each metre of draft, and the middle ones 100.
  const stations = [50, 100, 100, 50].map((area, at) => ({ x: 110 + 10 * at, volumes: [area, 5 * area] }));
  const forces = (slices, { draft = () => 2, twists = [0, 0, 0, 0], girder = stations } = {}) =>
    columns(
      slicedGirder({ aftEnd: 100, drafts: [1, 5], stations: girder }, { slices, twists, setting: { water: 1 } }, draft),
    );

  it('hogs under heavy ends', () =>
    // 50 t too much at each end: the shear rises and falls over 10 m each time.
    expect(forces([150, 150, 150, 150]).slice(0, 2)).toEqual(
      about([
        [50, 0, -50, 0],
        [250, 500, 250, 0],
      ]),
    ));

  it('sinks and trims a waterline that does not balance the load', () =>
    expect(forces([150, 150, 150, 150], { draft: (x) => 3 + (x - 100) / 50 })).toEqual(
      about(forces([150, 150, 150, 150])),
    ));

  it('takes up a heeling moment in proportion to the buoyancy', () =>
    expect(forces([150, 150, 150, 150], { twists: [600, 0, 0, 0] })[2]).toEqual(about([500, 300, 100, 0])));

  it('gives no buoyancy to an overhang that is out of the water', () => {
    const girder = stations.map((station, at) => (at % 3 ? station : { ...station, volumes: [0, 0] }));
    expect(forces([30, 170, 170, 30], { girder })[0]).toEqual(about([30, 0, -30, 0]));
  });

  it('reads the Bonjean areas at her trimmed waterline', () => {
    // The stern has no volume below 4 m. A trim of 2 m puts its middle at 4.75 m, where it displaces 750 m³.
    const stern = [0, 0, 4000];
    const wall = [0, 2000, 4000];
    const bow = [0, 2000, 8000];
    const girder = {
      aftEnd: -50,
      drafts: [0, 4, 8],
      stations: [stern, wall, wall, bow].map((volumes, at) => ({ x: 25 * at - 25, volumes })),
    };
    // The other three lie at 4.25, 3.75 and 3.25 m, which is under the flare of the bow.
    // Each slice carries just what it displaces.
    const lightship = [750, 2125, 1875, 1625].map((volume, at) => ({
      weight: 1.025 * volume,
      x: 25 * at - 37.5,
      y: 0,
      z: 5,
    }));
    const [mass, moment] = [1.025 * 6375, 1.025 * 29_687.5];
    const row = (draft) => ({ displacement: (mass * draft) / 4, lcb: (moment + 2 * 17_083.33) / mass });
    const condition = conditionAt(box({ draft: 4, girder, lightship, row }), 0);
    expect([condition.draftAft, ...columns(condition.strength)[0]]).toEqual(about([5, 0, 0, 0, 0]));
  });
});

describe('the limits at a station', () => {
  const SEA = { minShear: -1, maxShear: 2, maxBending: 3, maxSagging: 4, maxTorsion: 5 };
  const allowed = (station, inHarbour) =>
    ['shear', 'bending', 'torsion'].flatMap((force) => allowedAt(station, force, inHarbour));

  it('are those for the harbour only there', () => {
    const station = {
      ...SEA,
      harbour: { minShear: -10, maxShear: 20, maxBending: 30, maxSagging: 40, maxTorsion: 50 },
    };
    expect(allowed(station)).toEqual([-1, 2, -4, 3, -5, 5]);
    expect(allowed(station, true)).toEqual([-10, 20, -40, 30, -50, 50]);
  });

  it('are those for the sea where the harbour has none', () => expect(allowed(SEA, true)).toEqual(allowed(SEA)));

  it('are the same in sagging as in hogging, and else endless', () =>
    expect(allowed({ maxBending: 3 })).toEqual([-Infinity, Infinity, -3, 3, -Infinity, Infinity]));
});

describe('the curves', () => {
  const curves = (plan, inHarbour) => curvesIn(plan.ship, conditionAt(plan, 0), inHarbour);

  it('draw each force between the limits that are known', () => {
    const plan = planOf([{ slot: '0060082', weight: 300 }]);
    plan.ship.hydrostatics.sections[0].harbour = { maxShear: 2000 };
    plan.ship.hydrostatics.sections[0].maxTorsion = 500;
    const [shear, , torsion, ...more] = curves(plan);
    expect(shear).toMatchObject(
      about({
        title: 'Shear, t',
        points: [
          [30, -100],
          [0, 100],
          [-30, 0],
        ],
      }),
    );
    expect([shear, curves(plan, true)[0]].map(({ limits }) => limits.map(([[, first]]) => first))).toEqual([
      [-1000, 1000],
      [-1000, 2000],
    ]);
    expect([torsion.title, torsion.limits, more]).toEqual(['Torsion, t·m (no limit known)', [], []]);
  });

  it('draw GZ with the levers of wind and gust', () => {
    const ship = { draft: 5, knAngles: [10, 20] };
    expect(curves(box(ship))).toMatchObject([{ title: 'GZ, m', xLabel: 'heel, 0° to 20°', limits: [] }]);
    // 504 × 1.1 × 700 × 6 / (9,810 × 10,250)
    const [{ title, limits }] = curves(box({ ...ship, windage: [{ draft: 5, area: 700, z: 8.5, underwaterZ: 2.5 }] }));
    expect(title).toBe('GZ, m, with wind and gust');
    expect(limits).toEqual(
      about(
        [0.02316, 0.03474].map((lever) => [
          [0, lever],
          [20, lever],
        ]),
        4,
      ),
    );
  });
});
