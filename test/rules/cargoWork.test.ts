import { describe, expect, it } from 'vitest';
import { departureAt } from '../../src/model/timeline';
import { checkCargoWork, conditionDuringWork } from '../../src/rules/voyage/cargoWork';
import { about, booklet } from '../helpers/boxShip';
import { barge, planOf } from '../helpers/plans';
import { holdExchange } from '../helpers/voyages';

/** At B a box leaves, and another as heavy takes its slot. */
const exchange = (slot, weight) => [
  { slot, weight, discharge: 1 },
  { slot, weight, load: 1 },
];
const messages = (plan) => checkCargoWork(plan, 1).faults.map(({ severity, message }) => `${severity}: ${message}`);
const atEnds = (weight) => [30, -30].map((x) => ({ name: 'Stores', weight, x, y: 0, z: 1 }));

describe('the worst moment of cargo work', () => {
  it('has each figure of its own', () => {
    // With the box ashore she draws 4,600 / 2,050 m, and each end has 100 t more than its buoyancy.
    const plan = { ...planOf(exchange('0060082', 60)), otherWeights: atEnds(300) };
    // KM is 16.163 m between the rows for 2 and 2.5 m, and KG 16,600 / 4,600.
    expect(checkCargoWork(plan, 1)).toMatchObject(
      about({ gm: 16.1626 - 3.6087, draft: 2.2439, shear: 0.1, bending: 0.1, faults: [] }),
    );
  });

  it("breaks the port's draft at the deeper end", () => {
    // Without the 100 t forward, the 100 t aft trim her 0.176 m at a mean draft of 2 m.
    const plan = planOf([...exchange('0020082', 100), { slot: '0100082', weight: 100 }]);
    plan.calls[1].maxDraft = 2.06;
    expect(checkCargoWork(plan, 1).draft).toBeCloseTo(2.088, 3);
    expect(messages(plan)).toEqual(["error: Draft aft is 2.09 m against this port's 2.06 m, after step 1 of 2"]);
  });

  it('breaks the harbour limit of a ship with a booklet', async () => {
    // 1,600 t at each end hog her by 32,000 t·m, of which 400 t amidships take off 4,390. In harbour 30,000 are allowed.
    const ends = [-45, 45].map((x) => ({ weight: 1600, x, span: [x - 5, x + 5] }));
    const plan = await booklet(ends, exchange('0060082', 400));
    expect(messages(plan)).toEqual([
      expect.stringMatching(/^error: Bending of 32,0\d\d t·m near bay 06 is 107% of the limit, after step 1 of 2/),
    ]);
  });

  it('is a fault only if it is worse than both arrival and departure', () => {
    const limited = (weights) => {
      const plan = { ...planOf(exchange('0060082', 60)), otherWeights: weights };
      for (const section of plan.ship.hydrostatics.sections) section.maxBending = 2000;
      return messages(plan);
    };
    // She hogs by 3,000 t·m without the box, and by 2,400 with it.
    expect(limited(atEnds(300))).toEqual([
      'warning: Bending of 3,000 t·m near bay 06 is 150% of the limit for the open sea, after step 1 of 2',
    ]);
    // She sags by 3,000 t·m without the box, and by 3,600 with it.
    expect(limited([{ name: 'Stores', weight: 300, x: 0, y: 0, z: 1 }])).toEqual([]);
  });

  it('is the worst of all that break the limit, at its place in the work', () => {
    // She hogs by 3,000 t·m with the three boxes ashore, and by 300 less for each on board.
    const boxes = ['0060082', '0060182', '0060282'].flatMap((slot) => exchange(slot, 30));
    const plan = { ...planOf(boxes), otherWeights: atEnds(300) };
    plan.calls[1].cranes = 1;
    for (const section of plan.ship.hydrostatics.sections) section.harbour = { maxBending: 2200 };
    expect(messages(plan)).toEqual([expect.stringMatching(/3,000 t·m .* after step 3 of 6/)]);
  });

  it('is found half way through a discharge', () => {
    // The crane starts forward, and leaves 100 t aft to trim her.
    const plan = planOf(['0020082', '0100082'].map((slot) => ({ slot, weight: 100, discharge: 1 })));
    plan.calls[1].cranes = 1;
    expect(checkCargoWork(plan, 1).draft).toBeCloseTo(2.088, 3);
  });

  it('is not excused by a breach of another limit at the ends', () => {
    const plan = { ...planOf(exchange('0060082', 60)), otherWeights: atEnds(300) };
    const [, middle, last] = plan.ship.hydrostatics.sections;
    middle.harbour = { maxBending: 2900 };
    last.minShear = 500;
    expect(messages(plan)).toContainEqual(expect.stringMatching(/^error: Bending of 3,000/));
  });

  it('has the ballast of its own stage', () => {
    // Half way, with the box ashore, she has half of the 400 t.
    const plan = planOf(exchange('0060082', 10));
    plan.calls[1].tanks = [100, 100, 100, 100];
    expect(checkCargoWork(plan, 1).draft).toBeCloseTo(4200 / 2050, 6);
  });

  it('is found when the last box is off, between the even stages', () => {
    const slots = ['002', '006', '010'].flatMap((bay) =>
      ['00', '01', '02', '03', '04'].flatMap((row) => ['82', '84', '86'].map((tier) => bay + row + tier)),
    );
    // Of 46 steps the first stage is the 2nd, but she is deepest aft after the 1st, with nothing left forward.
    const forward = { slot: '0020082', weight: 100, discharge: 1 };
    const loads = slots.map((slot) => ({ slot, weight: slot === '0020482' ? 100 : 0, load: 1 }));
    const plan = {
      ...planOf([forward, ...loads]),
      otherWeights: [{ name: 'Stores', weight: 100, x: -30, y: 0, z: 1 }],
    };
    plan.calls[1].cranes = 1;
    expect(checkCargoWork(plan, 1).draft).toBeCloseTo(2.088, 3);
  });
});

describe('the tanks during work', () => {
  const during = (plan, progress) => conditionDuringWork(plan, 1, departureAt(plan, 1), progress);

  it('keep pace with the cranes', () => {
    const plan = planOf([]);
    plan.arrival.tanks = [100, 100, 0, 0];
    plan.calls[1].tanks = [20, 20, 40, 40];
    expect(during(plan, 0.25).tanks).toEqual([80, 80, 10, 10]);
  });

  it('run ahead by quarters where that keeps a limit, but not before the work or after it', () => {
    // She draws 2.049 m with 200 t of ballast, and 2.012 m only with less than 125 t.
    const plan = planOf([]);
    plan.arrival.tanks = [50, 50, 50, 50];
    plan.calls[1] = { ...plan.calls[1], tanks: [0, 0, 0, 0], maxDraft: 2.012 };
    expect([0, 0.1, 0.9].map((progress) => during(plan, progress).tanks[0])).toEqual(about([50, 25, 5]));
  });

  it('are those of the departure at the end, whatever limit that breaks', () => {
    const plan = planOf([]);
    plan.calls[1] = { ...plan.calls[1], tanks: [50, 50, 50, 50], maxDraft: 2.012 };
    expect([0.9, 1].map((progress) => during(plan, progress).tanks[0] === 50)).toEqual([false, true]);
  });

  it('meet the weights of the departure from half way', () => {
    const plan = { ...planOf([]), otherWeights: [{ name: 'Yacht', weight: 50, x: 0, y: 0, z: 9, load: 1 }] };
    expect([0.45, 0.55].map((progress) => during(plan, progress).condition.displacement)).toEqual(about([4000, 4050]));
  });
});

describe('cargo work is not checked', () => {
  it('without hydrostatics, without work, or where it was over before the plan came', () => {
    const received = holdExchange();
    received.calls[1].received = true;
    const plans = [planOf(exchange('0060082', 10), barge({ hydrostatics: undefined })), planOf([]), received];
    expect(plans.map((plan) => checkCargoWork(plan, 1))).toEqual([undefined, undefined, undefined]);
    expect(conditionDuringWork(plans[0], 1, departureAt(plans[0], 1), 0.5)).toBeUndefined();
  });

  it('while she is outside her table, and says so', () => {
    const plan = planOf(exchange('0060082', 80));
    for (const part of plan.ship.hydrostatics.lightship) part.weight = 2000 / 3;
    expect(checkCargoWork(plan, 1)).toEqual({
      gm: null,
      draft: null,
      shear: null,
      bending: null,
      faults: [],
      unchecked: [expect.stringContaining('upright'), expect.stringContaining('outside the hydrostatic table')],
    });
  });

  it('for a force that has no limit', () => {
    const plan = planOf(exchange('0060082', 10));
    plan.ship.hydrostatics.sections = [];
    expect(checkCargoWork(plan, 1)).toMatchObject({ shear: null, bending: null, unchecked: [expect.any(String)] });
  });

  it('by harbour limits that she lacks, and says which', () => {
    const plan = planOf(exchange('0060082', 10));
    for (const section of plan.ship.hydrostatics.sections) section.harbour = { maxBending: 40_000 };
    expect(checkCargoWork(plan, 1).unchecked.slice(1)).toEqual([
      'She has no harbour limits of shear; those for the sea are used.',
    ]);
  });
});
