import { describe, expect, it } from 'vitest';
import { faultsAt } from '../../src/rules/faults';
import { uncheckedAt } from '../../src/rules/unchecked';
import { booklet, box, inWater } from '../helpers/boxShip';
import { planOf } from '../helpers/plans';

const messages = (plan) => faultsAt(plan, 0).map(({ message }) => message);
const said = (ship, limits = {}) => {
  const plan = box({ draft: 4, ...ship });
  return messages({ ...plan, limits: { ...plan.limits, ...limits } });
};
const tank = (name, more) => ({ name, holds: 'ballast', capacity: 820, x: 0, y: 0, zEmpty: 0, zFull: 1, ...more });
const filled = (plan, tanks) => ({ ...plan, arrival: { ...plan.arrival, tanks } });
/** The LCG that trims her 1 m by the stern at a draft of 4 m. */
const METRE_OF_TRIM = -17_083.33 / 8200;

describe('a fault of the ship gives its figure and its limit', () => {
  it.each([
    [{ gm: 0.1 }, {}, 'GM 0.10 m is below the required 0.15 m'],
    [{ gm: -0.1 }, {}, 'The ship is unstable: GM -0.10 m is below the required 0.15 m'],
    [{ gm: 2 }, { maxGm: 1.5 }, 'GM 2.00 m is above the ceiling of 1.50 m: the ship is too stiff'],
    [{ lcg: 2 * METRE_OF_TRIM }, {}, 'Trim 2.00 m is outside -0.50 m to 1.50 m'],
    // tan 2° (1 + 8.333 tan² 2° / 2) = 0.0351
    [{ tcg: 0.0351 }, {}, 'Heel is 2.00° to starboard, against 1.00°'],
    [{ tcg: -0.0351 }, {}, 'Heel is 2.00° to port, against 1.00°'],
    [{ gm: 0, tcg: -0.1 }, {}, 'The centre of gravity is 0.100 m to port, against 0.003 m'],
    [{ draft: 0.9 }, {}, 'Displacement 1,845 t is outside the hydrostatic table (2,050 t to 24,600 t)'],
    [{ summerDraft: 3.9 }, {}, 'Draft amidships is 4.000 m against a summer load line of 3.900 m'],
    [{ lcg: METRE_OF_TRIM, leastDraftFore: 3.6 }, {}, 'Draft forward is 3.50 m; at sea she needs at least 3.60 m'],
    [{ lcg: METRE_OF_TRIM, leastDraftAft: 4.6 }, {}, 'Draft aft is 4.50 m; at sea she needs at least 4.60 m'],
  ])('%j %j', (ship, limits, message) => expect(said(ship, limits)).toContain(message));

  it('with the allowance for the water', () =>
    expect(messages(inWater(box({ draft: 8.2, summerDraft: 8 }), 1))).toEqual([
      'Draft amidships is 8.405 m against a summer load line of 8.200 m, with the allowance for water of 1.000 t/m³',
    ]));

  it('for each criterion, and not as a fault of GM too', () => {
    const knAngles = [5, 10, 15, 20, 25, 30, 35, 40];
    // 0.13397 × 0.2 + 0.03454 − 0.02 / 2
    expect(said({ draft: 10, gm: 0.2, tcg: 0.02, knAngles }, { maxHeel: 10 })).toEqual([
      'Area to 30° is 0.051 m·rad; the IS Code requires 0.055',
    ]);
    // The wind's lever of 0.2757 m is met at 16°, and 80% of the deck edge's 15° is allowed.
    const windage = [{ draft: 5, area: 4000, z: 15, underwaterZ: 2.5 }];
    const deckEdgeAngles = [{ trim: 0, points: [[5, 15]] }];
    expect(said({ draft: 5, gm: 0.726, knAngles, windage, deckEdgeAngles })).toEqual([
      'Heel in a steady wind is 16.0°; the IS Code allows 12.0°',
    ]);
  });

  it('for a force, by the nearest bay', () => {
    const plan = planOf([{ slot: '0060002', weight: 75 }]);
    plan.ship.hydrostatics.sections[0].minShear = -20;
    plan.ship.hydrostatics.sections[1].maxSagging = 500;
    expect(messages(plan)).toEqual([
      'Shear of -25 t near bay 02 is 125% of the limit',
      'Bending of -750 t·m near bay 06 is 150% of the limit',
    ]);
  });

  it('for every section that is over its limit', () => {
    // Light, she has no shear anywhere.
    const plan = planOf([]);
    for (const section of plan.ship.hydrostatics.sections) section.maxShear = -30;
    expect(faultsAt(plan, 0).filter(({ rule }) => rule === 'shear')).toHaveLength(3);
  });

  it("for the worst of a booklet's stations to each side", async () => {
    // 1,500 t over the last 10 m at each end, less 30 t of buoyancy for each metre.
    const plan = await booklet([-45, 45].map((x) => ({ weight: 1500, x, span: [x - 5, x + 5] })));
    expect(faultsAt(plan, 0).filter(({ rule }) => rule === 'shear')).toMatchObject([
      { id: 'departure shear min', message: expect.stringContaining('-1,200 t near bay 02') },
      { id: 'departure shear max', message: expect.stringContaining(' 1,200 t near bay 10') },
    ]);
  });
});

describe('a slack tank of unknown surface', () => {
  // As a square it would cost 1.1 m of GM.
  const slack = (ship) => filled(box({ draft: 6, fitted: { tanks: [tank('Wide')] }, ...ship }), [100]);

  it('is no warning where she can spare the GM', () => expect(messages(slack({ gm: 1.3 }))).toEqual([]));

  it('is no warning on a research ship, whose model has no free surfaces', () =>
    expect(messages(slack({ gm: 0.3, row: () => ({ lcg: [-1, 1] }) }))).toEqual([]));
});

describe('a rule of the ship says what it lacks', () => {
  const gaps = (rule, plan) => uncheckedAt(plan, 0).flatMap((gap) => (gap.rule === rule ? [gap.why] : []));
  const knAngles = [10, 20, 30, 40];
  const windage = [{ draft: 5, area: 700, z: 8.5, underwaterZ: 2.5 }];
  const angles = [{ trim: 0, points: [[5, 50]] }];
  const requiredGm = [{ draft: 4, gm: 0.2 }];

  it.each([
    ['is-code', {}, ['no cross curves.']],
    ['is-code', { knAngles, row: () => ({ kn: undefined }) }, ['no cross curves for this draft']],
    ['is-code', { knAngles }, ['Down-flooding']],
    ['weather', { windage }, ['no cross curves']],
    ['weather', { knAngles }, ['no table of windage']],
    ['weather', { knAngles, windage }, ['deck edge', 'breadth']],
    ['weather', { knAngles, windage, depth: 12 }, ['breadth']],
    ['weather', { knAngles, windage, deckEdgeAngles: angles, breadth: 20 }, []],
    ['gm', {}, ['no curve of required GM', 'no tanks']],
    ['shear', {}, ['Bonjean areas']],
    ['load-line', {}, ['no summer draft']],
    ['least-draft', {}, ['no least draft']],
    ['least-draft', { leastDraftAft: 3 }, []],
    ['trim', { trims: [-1, 0, 0.45], lcg: METRE_OF_TRIM }, ['trims of -1.00 m and 0.45 m']],
    ['trim', { trims: [-1, 0.55], lcg: METRE_OF_TRIM }, []],
    ['trim', { trims: [1.55, 3], lcg: METRE_OF_TRIM }, ['trims of 1.55 m and 3.00 m']],
    ['trim', { trims: [1.45, 3], lcg: METRE_OF_TRIM }, []],
  ])('%s of %j', (rule, ship, words) =>
    expect(gaps(rule, box({ draft: 4, ...ship }))).toEqual(words.map((part) => expect.stringContaining(part))),
  );

  it('of a force that no station limits', () => {
    const plan = planOf([]);
    expect(gaps('torsion', plan)).toEqual(['The ship has no limits of torsion.']);
    plan.ship.hydrostatics.sections[1].maxTorsion = 500;
    expect(gaps('torsion', plan)).toEqual([]);
  });

  it('of nothing where a force has a limit to one side', () => {
    const plan = planOf([]);
    for (const section of plan.ship.hydrostatics.sections) section.minShear = undefined;
    expect(gaps('shear', plan)).toEqual([]);
  });

  it('of a density that is assumed, in a tank that is in use and has not been sounded', () => {
    const tanks = ['Used', 'Empty', 'Sounded'].map((name) => tank(name, { freeSurface: 1, densityAssumed: true }));
    const plan = filled(
      box({ draft: 4, requiredGm, fitted: { tanks: [...tanks, tank('Known', { freeSurface: 1 })] } }),
      [9, 0, 9, 9],
    );
    expect(gaps('gm', { ...plan, densities: [null, null, 1.01, null] })).toEqual([
      'A typical density is assumed for Used.',
    ]);
  });
});
