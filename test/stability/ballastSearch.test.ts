import { describe, expect, it } from 'vitest';
import { minOf, range, sum } from '../../src/model/math';
import { Random } from '../../src/model/random';
import { departureAt, tanksAt } from '../../src/model/timeline';
import { ballastFor, withLeastBallast } from '../../src/stability/ballast/ballast';
import { box } from '../helpers/boxShip';
import { barge, planOf } from '../helpers/plans';

const tank = (capacity, more) => ({
  name: 'Tank',
  holds: 'ballast',
  capacity,
  x: 0,
  y: 0,
  zEmpty: 0,
  zFull: 0,
  ...more,
});
const aimed = (plan, ...more) => ballastFor(plan, 0, departureAt(plan, 0), ...more);
const total = (fillings) => sum(fillings, (filling) => filling);
const names = (bounds) => bounds.map(({ name }) => name);

/** 8,200 t at 9.9 m with KM at 10 m. A GM of 0.3 m takes 81,180 / 9.7 − 8,200 = 169 t at the keel. */
function tender(tanks) {
  const plan = box({ draft: 4, gm: 1.3 / 3, row: () => ({ km: 10 }), fitted: { tanks } });
  plan.limits.minGm = 0.3;
  return plan;
}
const least = (tanks) => tanksAt(withLeastBallast(tender(tanks), 0), 0);
const tonnes = (fillings) => fillings.map((filling) => expect.closeTo(filling, -1.2));

describe('the least water for GM', () => {
  it('goes into the lowest tank', () =>
    expect(least([tank(400, { zEmpty: 3, zFull: 3 }), tank(400)])).toEqual(tonnes([0, 172])));

  it('presses up a wide tank, whose surface would cost more than its water gives', () =>
    expect(least([tank(300, { freeSurface: 5000 })])).toEqual([300]));

  it('leaves a wide tank empty where a narrow one does with less', () =>
    // 1 m up, it takes 169 × 9.7 / 8.7 t.
    expect(least([tank(300, { freeSurface: 5000 }), tank(400, { zEmpty: 1, zFull: 1 })])).toEqual(tonnes([0, 192])));

  it('presses up wide twins together, and takes the rest in a narrow tank', () => {
    const twins = (capacity, z) =>
      [-5, 5].map((y) => tank(capacity, { x: z, y, zEmpty: z, zFull: z, freeSurface: 5000 }));
    // The 69 t that are left take 69 × 9.7 / 4.7 t at 5 m, which is less than the second pair holds.
    const tanks = [...twins(50, 0), ...twins(200, 2), tank(400, { zEmpty: 5, zFull: 5 })];
    expect(least(tanks)).toEqual(tonnes([50, 50, 0, 0, 148]));
  });

  it('is enough, and on average within 10% of the best choice of full and empty tanks, where all are wide', () => {
    const random = new Random(3);
    const ratios = range(30).map(() => {
      const tanks = range(5).map(() => {
        const z = 3 * random.next();
        return tank(40 + random.below(200), { zEmpty: z, zFull: z, freeSurface: 5000 });
      });
      // A tonne at z gives 9.7 − z t·m, and 1,640 are needed.
      const lever = (fillings) => sum(range(5), (at) => fillings[at] * (9.7 - tanks[at].zFull));
      const choices = range(32).map((bits) => tanks.map(({ capacity }, at) => ((bits >> at) & 1) * capacity));
      const best = minOf(
        choices.filter((fillings) => lever(fillings) >= 1640),
        total,
      );
      const found = least(tanks);
      expect(lever(found)).toBeGreaterThanOrEqual(1640);
      return total(found) / best;
    });
    expect(total(ratios) / ratios.length).toBeLessThan(1.1);
  });

  it('shares two tanks whose centres rise as they fill', () => {
    // Each holds 99 t with its centre 1.4 m up: 2 × 99 × 8.3 = 169 × 9.7. One alone would take 300 t.
    const fillings = least([tank(700, { zFull: 10 }), tank(700, { zFull: 10 })]);
    expect(total(fillings)).toBeCloseTo(205, -1.3);
  });
});

it('spends no water on stress that it cannot mend', () => {
  // 300 t amidships sag her by 3,000 t·m, and the 20 t that fit in her ends take off 100.
  const ship = barge({ tanks: [tank(10, { x: 30 }), tank(10, { x: -30 })] });
  const sagging = (maxBending) => {
    const plan = planOf([{ slot: '0060082', weight: 300 }], structuredClone(ship));
    plan.ship.hydrostatics.sections[1].maxBending = maxBending;
    const { tanks, unmet } = aimed({ ...plan, aims: { trim: 0 } });
    return [tanks, names(unmet)];
  };
  expect([1000, 2950].map(sagging)).toEqual([
    [[0, 0], ['bending']],
    [[10, 10], []],
  ]);
});

it('takes limits in place of those of the plan, and tells what is unmet at both ends', () => {
  const { unmet, unmetOnArrival } = aimed(planOf([]), undefined, { maxGm: 1 });
  expect([unmet, unmetOnArrival].map(names)).toEqual([['gm'], ['gm']]);
});

it('has no arrival to answer for after the last call', () => {
  const plan = planOf([]);
  expect(ballastFor(plan, 3, departureAt(plan, 3))).not.toHaveProperty('unmetOnArrival');
});

it('leaves the tanks of a ship without hydrostatics as they are', () => {
  const plan = planOf([], barge({ hydrostatics: undefined }));
  plan.arrival.tanks = [1, 2, 3, 4];
  expect(aimed(plan)).toMatchObject({ tanks: [1, 2, 3, 4], unmet: [] });
});
