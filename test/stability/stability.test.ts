import { describe, expect, it } from 'vitest';
import { DEMOS } from '../../src/demo/list';
import { designShip } from '../../src/stability/design/ship';
import { radians, range, sum } from '../../src/model/math';
import { capacityTeu } from '../../src/model/slots';
import { departureAt } from '../../src/model/timeline';
import { leastBallast } from '../../src/stability/ballast/ballast';
import { limitsAt } from '../../src/stability/bounds';
import { conditionOf } from '../../src/stability/condition';
import { withEstimatedHydrostatics } from '../../src/stability/design/estimate';
import { crossCurves, integrate } from '../../src/stability/design/table';
import { estimatesIn } from '../../src/stability/estimates';
import { gzCurve, isCodeCriteria } from '../../src/stability/gz';
import { sightLineAt } from '../../src/stability/sightLine';
import { dryWeights, emptied } from '../../src/stability/weights';
import { barge, feeder, brokenRules, errorsAt, planOf } from '../helpers/plans';

const float = (plan, tanks = [0, 0, 0, 0]) => conditionOf(departureAt(plan, 0), tanks);

describe('a box-shaped barge, worked by hand', () => {
  // 100 t on deck at x = -30, y = 5, z = 7 + 0.45 × 2.591 = 8.166. Displacement 4,100 t: draft 2 m, KM = 1 + 400/24 = 17.667.
  const plan = planOf([{ slot: '0100382', weight: 100 }]);

  it('has the GM, trim, heel and drafts of the formulas', () => {
    const { displacement, gm, trim, heel, draftFore, draftAft } = float(plan);
    expect(displacement).toBeCloseTo(4100);
    expect(gm).toBeCloseTo(13.565, 3); // KG = (16,000 + 816.6) / 4,100 = 4.1016
    expect(trim).toBeCloseTo(0.1756, 4); // 3,000 / 17,083, by the stern
    expect(heel).toBeCloseTo(0.515, 3); // atan(500 / 4,100 / 13.565), to starboard
    expect([draftFore, draftAft].map((draft) => +draft.toFixed(3))).toEqual([1.912, 2.088]);
  });

  it('puts a 20 at its own end of the bay', () => {
    expect(float(planOf([{ slot: '0050082', type: '22G1', weight: 100 }])).trim).toBeCloseTo(-300 / 17_083.33, 5);
  });

  it('lifts the centre of a tank as it fills, and takes free surface off GM while it is slack', () => {
    const ship = barge();
    ship.tanks[0].freeSurface = 820;
    const slack = float(planOf([], ship), [100, 0, 0, 0]);
    expect(slack.kg).toBeCloseTo((16_000 + 100 * 0.5) / 4100, 6);
    expect(slack.gm).toBeCloseTo(17.6667 - slack.kg - 0.2, 3);
    expect(float(planOf([], ship), [200, 0, 0, 0]).freeSurface).toBe(0);
  });

  it('sags under a weight amidships', () => {
    // 300 t adds 100 t of buoyancy to each third. Shear is -100, 100, 0; bending amidships -100 × 30.
    const { strength } = float(planOf([{ slot: '0060082', weight: 300 }]));
    expect(strength.map(({ shear, bending }) => [Math.round(shear) + 0, Math.round(bending) + 0])).toEqual([
      [-100, 0],
      [100, -3000],
      [0, 0],
    ]);
  });

  it('has no heel when she is unstable, and is never called safe', () => {
    const ship = barge();
    for (const part of ship.hydrostatics.lightship) part.z = 19;
    const unstable = planOf([{ slot: '0100382', weight: 20 }], ship);
    expect(float(unstable).heel).toBeNull();
    expect(errorsAt(unstable)[0]).toMatch(/unstable/);
  });

  it('is flagged beyond her table', () =>
    expect(brokenRules(planOf([{ slot: '0060082', weight: 7000 }]))).toContain('displacement'));
});

describe('the hull generator', () => {
  const box = { length: 100, beam: 20, depth: 12, halfBreadth: () => 10 };

  it('integrates a box to the figures of the barge', () => {
    const { row, buoyancy } = integrate(box, 2, [25, -25]);
    expect(row).toMatchObject({ displacement: 4100, km: 17.667, lcb: 0, lcf: 0, mct: 170.8 });
    expect(buoyancy).toEqual([2050, 2050]);
  });

  it('gives a box the cross curves of the wall-sided formula', () => {
    const [kn] = crossCurves(box, [2050 * 6]);
    const [bm, angle] = [400 / 72, radians(20)];
    expect(kn[4]).toBeCloseTo((3 + bm + (bm / 2) * Math.tan(angle) ** 2) * Math.sin(angle), 1.7);
  });

  it.each([
    [0, 1700],
    [1, 7000],
    [2, 24_000],
  ])('makes demo ship %i of about %i TEU, whose parts agree', (index, teu) => {
    const ship = designShip(DEMOS[index].design);
    const { table, sections } = ship.hydrostatics;
    expect(Math.abs(capacityTeu(ship) / teu - 1)).toBeLessThan(0.08);
    table.forEach((row, at) =>
      expect(sum(sections, ({ buoyancy }) => buoyancy[at]) / row.displacement).toBeCloseTo(1, 3),
    );
    expect(table[14].kn[1] / Math.sin(radians(5)) / table[14].km).toBeCloseTo(1, 1.5);
  });

  it('marks estimated hydrostatics as such', () => {
    const plan = planOf([], withEstimatedHydrostatics(barge({ hydrostatics: undefined })));
    expect(estimatesIn(departureAt(plan, 0))[0].affects).toContain('gm');
  });
});

it('draws GZ from the cross curves and holds it to the IS Code', () => {
  const ship = barge();
  ship.hydrostatics.knAngles = [0, 30, 60];
  for (const row of ship.hydrostatics.table) row.kn = [0, 2.1, 3];
  const curve = gzCurve(ship.hydrostatics, float(planOf([], ship)));
  expect(curve[1][1]).toBeCloseTo(2.1 - 4 * 0.5);
  expect(isCodeCriteria(curve, 1)[0].value).toBeCloseTo((0.1 * radians(30)) / 2, 4);
  expect(brokenRules(planOf([], ship))).toEqual(['is-code']);
});

it('hides no more than two ship lengths of sea, at the actual trim', () => {
  const ship = barge({ bridge: { x: -40, eye: 22, bowX: 50, lengthOverall: 100 } });
  // From an eye 20 m above the water, the line meets it 290 m ahead: 145 m ahead it is 10 m up.
  expect(sightLineAt(ship, { draftAft: 2, trim: 0 }, 105)).toBeCloseTo(12);
  // Trimmed 1 m by the stern, the water 300 m ahead of the stern is 3 m lower on the ship's own scale.
  expect(sightLineAt(ship, { draftAft: 2, trim: 1 }, 105)).toBeCloseTo(10.5);
});

describe('the least ballast', () => {
  const ballastFor = (plan) =>
    leastBallast({
      ship: plan.ship,
      limits: limitsAt(plan, 0),
      dry: dryWeights(departureAt(plan, 0)),
      tanks: [50, 50, 50, 50],
    });

  it('is none where none is needed', () => expect(ballastFor(planOf([]))).toEqual({ tanks: [0, 0, 0, 0], unmet: [] }));

  it('takes no more water for a lower GM floor, where many tanks could serve', async () => {
    const plan = await feeder();
    const stowage = departureAt(plan, 0);
    const { tanks } = plan.arrival;
    const { gm } = conditionOf(stowage, emptied(plan.ship, tanks));
    const results = range(12).map((step) =>
      leastBallast({
        ship: plan.ship,
        limits: { ...plan.limits, minGm: gm + 0.08 * step },
        dry: dryWeights(stowage),
        tanks,
      }),
    );
    expect(results.flatMap(({ unmet }) => unmet)).toEqual([]);
    const water = results.map((result) => sum(result.tanks, (filling) => filling));
    for (const step of range(11)) expect(water[step]).toBeLessThan(1.05 * water[step + 1]);
  });

  it('gives up a draft that it cannot meet, and not GM', async () => {
    const plan = await feeder();
    const stowage = departureAt(plan, 0);
    const { tanks } = plan.arrival;
    const limits = { ...plan.limits, maxDraft: 1, minGm: conditionOf(stowage, emptied(plan.ship, tanks)).gm + 0.6 };
    const { unmet } = leastBallast({ ship: plan.ship, limits, dry: dryWeights(stowage), tanks });
    expect(unmet.map(({ name }) => name)).toEqual(['draft', 'draft']);
  });

  it('trims with level twins', () => {
    // 3,000 t·m by the stern, of which 0.1 m (1,708 t·m) may stay: 1,292 t·m at 40 m is 32.3 t.
    const plan = planOf([{ slot: '0100082', weight: 100 }]);
    plan.limits.trim = [0, 0.1];
    const { tanks, unmet } = ballastFor(plan);
    expect(unmet).toEqual([]);
    expect(tanks).toEqual([tanks[0], tanks[0], 0, 0]);
    expect(2 * tanks[0]).toBeGreaterThan(32.3);
    expect(2 * tanks[0]).toBeLessThan(34);
  });

  it('fills one side only for heel', () => {
    const plan = planOf([{ slot: '0060382', weight: 100 }]);
    plan.limits.maxHeel = 0.1;
    const { tanks, unmet } = ballastFor(plan);
    expect(unmet).toEqual([]);
    expect(tanks[1] + tanks[3]).toBe(0);
    expect(tanks[0] + tanks[2]).toBeGreaterThan(80);
  });

  it('names the limit that stands in the way', () => {
    const plan = planOf([]);
    plan.calls[0].maxDraft = 1.5;
    expect(ballastFor(plan).unmet.map(({ name }) => name)).toEqual(['draft', 'draft']);
  });
});
