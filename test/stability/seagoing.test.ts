import { describe, expect, it } from 'vitest';
import { DEMOS } from '../../src/demo/list';
import { designShip } from '../../src/stability/design/ship';
import { radians, range, sum } from '../../src/model/math';
import { departureAt } from '../../src/model/timeline';
import { faultsAt, sceneOf, shipBreaches } from '../../src/rules/faults';
import { SHIP_RULES } from '../../src/rules/ship/list';
import { boundsOf, limitsAt } from '../../src/stability/bounds';
import { afloat, conditionAt } from '../../src/stability/condition';
import { criteriaOf, leastGm } from '../../src/stability/criteria';
import { curvesIn } from '../../src/stability/curves';
import { estimatesIn } from '../../src/stability/estimates';
import { gzCurve, isCodeCriteria } from '../../src/stability/gz';
import { stationsOf } from '../../src/stability/strength';
import { weatherCriteria, weatherOf } from '../../src/stability/weather';
import { bm, DRAFTS } from '../helpers/booklet';
import { booklet, box, inWater } from '../helpers/boxShip';
import { planOf } from '../helpers/plans';

const sceneAt = (plan) => sceneOf(plan, departureAt(plan, 0), conditionAt(plan, 0));
const broken = (plan, more = {}) => [
  ...new Set(shipBreaches(sceneAt(plan), { ...limitsAt(plan, 0), ...more }).map(({ rule }) => rule.id)),
];
const unchecked = (plan) =>
  SHIP_RULES.flatMap((rule) => rule.unchecked(sceneAt(plan)).map((why) => `${rule.id}: ${why}`));
const forcesAt = (plan, x) =>
  conditionAt(plan, 0).strength[stationsOf(plan.ship.hydrostatics).findIndex((station) => station.x === x)];

describe('draft', () => {
  it('is deeper in fresh water, where it breaks the limit of the port', () => {
    const plan = box({ draft: 8 });
    plan.calls[0].maxDraft = 8.1;
    expect(broken(plan)).toEqual([]);
    expect(conditionAt(inWater(plan, 1), 0).draftMid).toBeCloseTo(8.2, 6);
    expect(broken(inWater(plan, 1))).toEqual(['draft']);
  });

  it('may pass the summer mark by the fresh-water allowance and no more', () => {
    expect(broken(box({ draft: 8.01, summerDraft: 8 }))).toEqual(['load-line']);
    expect(broken(inWater(box({ draft: 7.99, summerDraft: 8 }), 1))).toEqual([]);
    expect(broken(inWater(box({ draft: 8.01, summerDraft: 8 }), 1))).toEqual(['load-line']);
  });

  it('is over any load line with the deck awash', () => {
    expect(faultsAt(box({ draft: 11.8 }), 0)[0].message).toMatch(/11.80 m with the deck at 12.00 m/);
    expect(broken(box({ draft: 10.5 }))).toEqual([]);
  });

  it('has a least value at sea, and none in harbour', () => {
    const plan = box({ draft: 3, leastDraft: 3.1 });
    expect([broken(plan), broken(plan, { harbour: true })]).toEqual([['least-draft'], []]);
  });

  it('comes with trim and KM from the tables by trim', async () => {
    // 2,050 t at x = -12.5 puts LCG at -2.5 m. At 5 m of draft each metre of trim moves LCB by 100 / 60 m.
    const { trim, km, draftAft } = conditionAt(await booklet([{ weight: 2050, x: -12.5 }]), 0);
    expect([trim, km, draftAft].map((value) => +value.toFixed(3))).toEqual([1.5, 9.317, 5.75]);
  });
});

describe('heel and GZ', () => {
  it('heel is where GZ is zero when GM is small', () => {
    // tan 10° (0.2 + 8.333 tan² 10° / 2) = 0.05811, where GM alone would give 16.2°.
    expect(conditionAt(box({ draft: 4, gm: 0.2, tcg: -0.05811 }), 0).heel).toBeCloseTo(-10, 2);
    expect(conditionAt(box({ draft: 4, gm: 0.2, tcg: 0.05811, knAngles: [10, 20, 30] }), 0).heel).toBeCloseTo(10, 2);
  });

  it.each([[[0, 10, 20, 30, 40]], [[10, 20, 30, 40]]])(
    'the area under GZ is that of the formula, from KN at %j',
    (knAngles) => {
      const plan = box({ draft: 7, gm: 0.8, knAngles });
      const cos = Math.cos(radians(30));
      const [{ value }] = isCodeCriteria(gzCurve(plan.ship.hydrostatics, conditionAt(plan, 0)), 0.8);
      expect(value).toBeCloseTo(0.8 * (1 - cos) + (bm(7) * (1 / cos + cos - 2)) / 2, 3);
    },
  );

  it('areas end where she floods', () => {
    const floodingAt = (angle) =>
      box({ draft: 7, knAngles: [10, 20, 30, 40], floodingAngles: [{ trim: 0, points: [[7, angle]] }] });
    expect(broken(floodingAt(45))).toEqual([]);
    expect(faultsAt(floodingAt(31), 0).map(({ message }) => message)).toEqual([
      expect.stringMatching(/30° to down-flooding is 0.016/),
    ]);
  });
});

describe('the weather criterion', () => {
  const windy = (more) =>
    box({
      draft: 5,
      breadth: 20,
      depth: 12,
      knAngles: [10, 20, 30, 40],
      windage: [{ draft: 5, area: 700, z: 8.5, underwaterZ: 2.5 }],
      ...more,
    });
  const weather = (plan) => weatherOf(plan.ship, conditionAt(plan, 0));

  it('takes its lever from the side of the ship and her deck cargo', () => {
    const lever = (moment) => (504 * moment) / (9810 * 10_250);
    expect(weather(windy()).lever).toBeCloseTo(lever(1.1 * 700 * 6), 6);
    const boxes = ['0060082', '0060084', '0060182'].map((slot) => ({ slot, weight: 0 }));
    expect(weather(windy({ boxes })).lever).toBeCloseTo(lever(1.1 * 700 * 6 + 12.192 * 5.182 * (14.591 - 2.5)), 5);
  });

  it('rolls her by the factors of the Code', () => {
    // B/d = 4 gives 0.8. C = 0.422, so T = 16.88 s and s = 0.04136. r = 0.73 + 0.6 × 3 / 5.
    expect(weather(windy()).rollAt(1, 8)).toBeCloseTo(109 * 0.8 * Math.sqrt(1.09 * 0.04136), 3);
  });

  it('weighs two triangles where GZ is a straight line', () => {
    // Steady heel 10°, gust 15°. She rolls to -10°: 25° below the gust's heel, against 35° above it.
    const [heel, reserve] = weatherCriteria(
      range(61).map((angle) => angle / 100),
      { lever: 0.1, mostHeel: 16 },
      20,
    );
    expect([heel.value, reserve.value]).toEqual([expect.closeTo(10, 6), expect.closeTo((35 / 25) ** 2, 6)]);
  });

  it('sets the least GM, which the bound of GM then asks for', () => {
    const windage = [{ draft: 5, area: 4000, z: 15, underwaterZ: 2.5 }];
    const plan = windy({ gm: 0.4, windage });
    const least = leastGm(plan.ship, conditionAt(plan, 0));
    expect(broken(plan)).toEqual(['weather']);
    expect(broken(plan, { harbour: true })).toEqual([]);
    expect(
      boundsOf(plan.ship, limitsAt(plan, 0), conditionAt(plan, 0)).find(({ name }) => name === 'gm').min,
    ).toBeCloseTo(least, 5);
    // GZ at 16° must be the lever, 0.2757 m: GM = 0.2757 / sin 16° - 6.667 tan² 16° / 2.
    expect(least).toBeCloseTo(0.726, 2);
    const stiffer = windy({ gm: least + 1e-3, windage });
    expect(broken(stiffer)).toEqual([]);
    expect(criteriaOf(stiffer.ship, conditionAt(stiffer, 0)).weather[0].value).toBeCloseTo(16, 1);
  });
});

describe('strength', () => {
  const atEnds = (weight) => [-45, 45].map((x) => ({ weight, x, span: [x - 5, x + 5] }));

  it('hogs under weights at the ends, further in harbour than at sea', async () => {
    // 1,100 t × 45 m, less 22 t/m × 50 m × 25 m.
    const plan = await booklet(atEnds(1100));
    expect(forcesAt(plan, 0).bending).toBeCloseTo(22_000, -1);
    expect(forcesAt(plan, -40).shear).toBeCloseTo(880, 0);
    expect([broken(plan), broken(plan, { harbour: true })]).toEqual([['bending'], []]);
    expect(faultsAt(plan, 0)).toHaveLength(1);
  });

  it('hogs as much by sections', () => {
    const xs = range(10).map((index) => 45 - 10 * index);
    const buoyancy = [...DRAFTS, 12].map((T) => 205 * T);
    const sections = xs.map((x) => ({ x, minShear: -3000, maxShear: 3000, maxBending: 60_000, buoyancy }));
    const lightship = xs.map((x) => ({ weight: Math.abs(x) > 40 ? 1300 : 800, x, y: 0, z: 6 }));
    expect(forcesAt(box({ draft: 4, sections, lightship }), 5).bending).toBeCloseTo(
      500 * 40 - 100 * (40 + 30 + 20 + 10),
    );
  });

  it('has a lower limit in sagging', async () => {
    const sagging = await booklet([{ weight: 1000, x: 0, span: [-5, 5] }]);
    expect(forcesAt(sagging, 0).bending).toBeCloseTo(-11_250, -1);
    expect([broken(sagging), broken(await booklet(atEnds(600)))]).toEqual([['bending'], []]);
  });

  it('twists under cargo on opposite corners, though she is upright', async () => {
    const plan = await booklet(
      [],
      [
        { slot: '0020382', weight: 210 },
        { slot: '0100482', weight: 210 },
      ],
    );
    expect(conditionAt(plan, 0).heel).toBeCloseTo(0);
    expect(Math.abs(forcesAt(plan, 0).torsion)).toBeCloseTo(210 * 5);
    expect(broken(plan)).toEqual(['torsion']);
    expect(
      curvesIn(plan.ship, conditionAt(plan, 0)).map(({ title, limits }) => [title.slice(0, 2), limits.length]),
    ).toEqual(['Sh', 'Be', 'To', 'GZ'].map((title) => [title, 2]));
  });

  it('is about the same by the coarse sections that Auto-plan keeps', async () => {
    const plan = await booklet([], [{ slot: '0060082', weight: 800 }]);
    const hull = plan.ship.hydrostatics;
    const coarse = afloat({ ...hull, girder: undefined }, conditionAt(plan, 0).weights);
    expect(Math.min(...coarse.strength.map(({ bending }) => bending)) / forcesAt(plan, 0).bending).toBeCloseTo(
      1.1,
      0.7,
    );
  });
});

describe('a slack tank', () => {
  it('has the centre and the surface of its soundings, at its density', async () => {
    const plan = await booklet();
    plan.arrival.tanks = [0, 96];
    plan.densities = [null, 0.8];
    const { kg, freeSurface } = conditionAt(plan, 0);
    expect([kg, freeSurface]).toEqual([
      expect.closeTo((8200 * 7 + 96 * 3) / 8296, 6),
      expect.closeTo((180 * 0.8) / 8296, 6),
    ]);
  });

  it('without a known moment is named, and warned of where it could matter', () => {
    const plan = box({ draft: 6, gm: 0.3 });
    plan.ship.tanks = [{ name: 'Wide', holds: 'ballast', capacity: 820, x: 0, y: 0, zEmpty: 0, zFull: 1 }];
    plan.arrival.tanks = [100];
    expect(unchecked(plan)).toContainEqual(expect.stringMatching(/gm: No free-surface moment .* Wide/));
    expect(estimatesIn(departureAt(plan, 0), conditionAt(plan, 0))[0].affects).toContain('gm');
    // 20 × 20 m: 1.025 × 20⁴ / 12 = 13,667 t·m.
    expect(faultsAt(plan, 0)).toMatchObject([
      { rule: 'gm', severity: 'warning', message: expect.stringContaining('1.10 m') },
    ]);
    const ship = { ...plan.ship, tanks: [{ ...plan.ship.tanks[0], freeSurface: 13_667 }] };
    expect(faultsAt({ ...plan, ship }, 0)[0]).toMatchObject({ rule: 'gm', severity: 'error' });
  });
});

describe('what was not checked', () => {
  it('is each rule that lacks its table', () =>
    expect([...new Set(unchecked(box({ draft: 5 })).map((line) => line.split(':')[0]))]).toEqual(
      'gm is-code weather load-line least-draft shear bending torsion'.split(' '),
    ));

  it('is nothing with a whole booklet', async () => expect(unchecked(await booklet())).toEqual([]));

  it.each([0, 1, 2])('is nothing on demo ship %i, which carries 6 t in each TEU with room to spare', (index) => {
    const ship = designShip(DEMOS[index].design);
    const plan = planOf([], ship);
    expect(unchecked(plan)).toEqual([]);
    const { weights } = conditionAt(plan, 0);
    const cargo = 12 * sum(ship.stacks, ({ cells }) => cells.length);
    const mass = weights.mass + cargo + 0.7 * sum(ship.tanks, ({ capacity }) => capacity);
    expect(afloat(ship.hydrostatics, { ...weights, mass }).draft).toBeLessThan(ship.hydrostatics.summerDraft);
  });
});
