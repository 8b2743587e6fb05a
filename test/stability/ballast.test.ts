import { describe, expect, it } from 'vitest';
import { range, sum } from '../../src/model/math';
import { Random } from '../../src/model/random';
import { departureAt, tanksAt } from '../../src/model/timeline';
import { faultsAt, isError } from '../../src/rules/faults';
import { ballastFor, withAimedBallast } from '../../src/stability/ballast/ballast';
import { SoftProgram } from '../../src/stability/ballast/softProgram';
import { conditionAt } from '../../src/stability/condition';
import { barge, planOf } from '../helpers/plans';

const tank = (name, holds, capacity, x, y, more = {}) => ({
  name,
  holds,
  capacity,
  x,
  y,
  zEmpty: 0,
  zFull: 1,
  ...more,
});
const bargeWith = (...tanks) => barge({ tanks: [...barge().tanks, ...tanks] });
const ballasted = (plan, aims) => withAimedBallast({ ...plan, aims }, 0);
const total = (fillings) => sum(fillings, (filling) => filling);
const errors = (plan, call, phase) =>
  faultsAt(plan, call, phase)
    .filter(isError)
    .map(({ rule }) => rule);

describe('ballast for aims', () => {
  it('brings her upright and to the trim, though no limit is broken', () => {
    // 40 t, 5 m to starboard, needs 40 t to port. 0.3 m of trim is 5,125 t·m: 128 t at 40 m.
    const plan = ballasted(planOf([{ slot: '0060382', weight: 40 }]));
    const { heel, trim } = conditionAt(plan, 0);
    expect(heel).toBeCloseTo(0, 2);
    expect(trim).toBeCloseTo(0.3, 2);
    expect(tanksAt(plan, 0).map(Math.round)).toEqual([0, 0, 84, 44]);
  });

  it('takes the trim that the plan asks for, and keeps it clear of the limits', () => {
    expect(conditionAt(ballasted(planOf([]), { trim: -0.2 }), 0).trim).toBeCloseTo(-0.2, 2);
    expect(conditionAt(ballasted(planOf([]), { trim: -3 }), 0).trim).toBeCloseTo(-0.4, 2);
  });

  const tender = (tanks = []) => {
    const ship = barge({ tanks: [tank('Bottom', 'ballast', 600, 0, 0), ...tanks] });
    for (const part of ship.hydrostatics.lightship) part.z = 9.8;
    // At 4 m of draft KM is 10.33 m.
    for (const part of ship.hydrostatics.lightship) part.weight = 8200 / 3;
    const plan = planOf([], ship);
    plan.limits.minGm = 0.5;
    return plan;
  };

  it('leaves a margin on GM', () => {
    const gm = (gmMargin) => conditionAt(ballasted(tender(), { gmMargin, trim: 0 }), 0).gm;
    expect(gm(0)).toBeCloseTo(0.533, 2);
    expect(gm(0.15)).toBeCloseTo(0.65, 2);
  });

  it('does not buy an aim with absurd water, but buys a limit', () => {
    const plan = planOf([]);
    plan.limits.trim = [-2, 2];
    // 0.8 m takes 342 t, and the aims may have 5% of 4,000 t.
    expect(total(tanksAt(ballasted(plan, { trim: 0.8 }), 0))).toBeCloseTo(200, 0);
    plan.limits.trim = [0.8, 2];
    expect(conditionAt(ballasted(plan, { trim: 0.8 }), 0).trim).toBeGreaterThan(0.8);
  });

  it('keeps off a limit of trim, though the water for aims is spent', () => {
    // 0.9 m by the stern, on 3,400 t. The limit needs 43 t forward and the aims may have 170 t more; 0.3 m takes 256 t.
    const plan = { ...planOf([]), otherWeights: [{ name: 'Crane', weight: 400, x: -38.4, y: 0, z: 4 }] };
    for (const part of plan.ship.hydrostatics.lightship) part.weight = 1000;
    plan.limits.trim = [-1.2, 0.8];
    expect(conditionAt(ballasted(plan, { trim: -0.5 }), 0).trim).toBeLessThan(0.31);
  });

  it('provides for the fuel that is burnt before the next arrival', () => {
    const plan = planOf([], bargeWith(tank('Fuel', 'fuel', 400, -40, 0)));
    plan.arrival.tanks[4] = 400;
    plan.limits.trim = [0.3, 1.5];
    plan.calls[1].leg = { fuel: 380 };
    expect(errors(plan, 1, 'arrival')).toContain('trim');
    const result = ballasted(plan);
    expect([...errors(result, 0, 'departure'), ...errors(result, 1, 'arrival')]).toEqual([]);
    expect(tanksAt(result, 1, 'arrival')[4]).toBeCloseTo(20);
  });

  it("keeps to the next port's draft in its own water, and says when it cannot", () => {
    // In fresh water she draws 2 m when light, so only 5 cm are left for water and trim.
    const plan = planOf([]);
    Object.assign(plan.calls[1], { maxDraft: 2.05, waterDensity: 1 });
    expect(conditionAt(ballasted(plan), 1, 'arrival').draftAft).toBeLessThan(2.05);
    expect(errors(ballasted(plan), 1, 'arrival')).toEqual([]);
    plan.calls[1].maxDraft = 1.98;
    const { unmet, unmetOnArrival } = ballastFor(plan, 0, departureAt(plan, 0));
    expect([unmet, unmetOnArrival.map(({ name }) => name)]).toEqual([[], ['draft', 'draft']]);
  });

  it('takes her a little past her least draft', () => {
    const ship = barge();
    ship.hydrostatics.leastDraft = 2.1;
    expect(conditionAt(ballasted(planOf([], ship), { trim: 0 }), 0).draftMid).toBeCloseTo(2.14, 2);
  });

  it('counts other weights', () => {
    const plan = { ...planOf([]), otherWeights: [{ name: 'Boiler', weight: 30, x: 0, y: -5, z: 8 }] };
    expect(conditionAt(ballasted(plan), 0).heel).toBeCloseTo(0, 2);
  });

  it('leaves water where it is if it does the job, and pumps out what does none', () => {
    const plan = planOf(
      [],
      bargeWith(tank('Quarter', 'ballast', 160, -32, 0), tank('Middle', 'ballast', 100, 0, 0, { zEmpty: 4, zFull: 5 })),
    );
    expect(tanksAt(ballasted(plan), 0)[4]).toBe(0);
    plan.arrival.tanks = [0, 0, 0, 0, 160, 100];
    expect(tanksAt(ballasted(plan), 0)).toEqual([0, 0, 0, 0, 160, 0]);
  });

  it('leaves no tank slack for a hair of trim', () => {
    const plan = planOf(
      [],
      barge({ tanks: [tank('Aft', 'ballast', 126, -40, 0), tank('Next', 'ballast', 99, -35, 0)] }),
    );
    expect(tanksAt(ballasted(plan), 0)).toEqual([126, 0]);
  });

  it('never touches a tank that is not known to hold ballast', () => {
    const plan = planOf(
      [],
      barge({ tanks: ['unknown', 'fuel', 'water'].map((holds) => tank(holds, holds, 300, -40, 0)) }),
    );
    plan.arrival.tanks = [5, 6, 7];
    plan.limits.trim = [0.5, 1];
    const { tanks, unmet } = ballastFor(plan, 0, departureAt(plan, 0));
    expect([tanks, unmet.map(({ name }) => name)]).toEqual([[5, 6, 7], ['trim']]);
  });

  it('finds the row of the table whose window of LCG she can reach', () => {
    const ship = barge();
    // Only above 4,100 t is there a window that the tanks can bring her into, and it is a single value.
    for (const row of ship.hydrostatics.table) row.lcg = row.displacement > 4100 ? [-0.2, -0.2] : [5, 6];
    const plan = ballasted(planOf([], ship));
    expect(errors(plan, 0, 'departure')).toEqual([]);
    expect(conditionAt(plan, 0).lcg).toBeCloseTo(-0.2, 2);
  });

  it('gives the best of what it was handed once the deadline has passed', () => {
    const plan = planOf([]);
    plan.arrival.tanks = [0, 0, 60, 60];
    expect(ballastFor(plan, 0, departureAt(plan, 0), 0).tanks).toEqual([0, 0, 60, 60]);
  });
});

it('solves soft programs as well as a search of the grid', () => {
  const random = new Random(7);
  const whole = (span) => Math.floor(random.next() * (2 * span + 1)) - span;
  for (let count = 0; count < 60; count++) {
    const costs = [whole(2), whole(2), whole(2)];
    const limits = [
      ...range(6).map(() => [[whole(2), whole(2), whole(2)], whole(6), 4 + whole(3)]),
      ...range(3).flatMap((at) => [1, -1].map((sign) => [range(3).map((other) => (other === at ? sign : 0)), -4, 1e4])),
    ];
    const dot = (factors, point) => sum(range(3), (at) => factors[at] * point[at]);
    const cost = (point) =>
      dot(costs, point) + sum(limits, ([factors, min, price]) => price * Math.max(0, min - dot(factors, point)));
    const program = new SoftProgram([whole(4), whole(4), whole(4)], costs);
    for (const [factors, min, price] of limits) program.atLeast({ variables: [0, 1, 2], factors }, min, price);
    const grid = range(9 ** 3).map((index) => [1, 9, 81].map((step) => (Math.floor(index / step) % 9) - 4));
    expect(cost(program.minimise())).toBeLessThan(Math.min(...grid.map(cost)) + 0.01);
  }
});
