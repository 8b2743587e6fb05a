import { describe, expect, it } from 'vitest';
import { departureAt } from '../../src/model/timeline';
import { aimsOn, limitsOn } from '../../src/stability/ballast/demands';
import { Passage } from '../../src/stability/ballast/passage';
import { pricesFor } from '../../src/stability/ballast/prices';
import { aimsOf } from '../../src/stability/ballast/task';
import { dryWeights } from '../../src/stability/weights';
import { about } from '../helpers/boxShip';
import { planOf } from '../helpers/plans';

const AIMS = { trim: 0.3, gmMargin: 0.2 };
const EMPTY = [0, 0, 0, 0];

/** The light barge: 4,000 t, level and upright. */
function task(more = {}) {
  const plan = planOf([]);
  const limits = { minGm: 0.15, maxHeel: 90 };
  return { ship: plan.ship, dry: dryWeights(departureAt(plan, 0)), tanks: EMPTY, limits, ...more };
}

it('aims at first for 0.3 m by the stern and 0.2 m of GM to spare', () => expect(aimsOf(planOf([]))).toEqual(AIMS));

describe('the room that an aim leaves', () => {
  const rooms = (bound, aims = AIMS) => aimsOn(bound, aims, pricesFor(task())).map(({ room }) => room(bound));

  it.each([
    ['heel', 0.02, -1, 1, [0.02, -0.02]],
    ['gm', 1, 0.5, Infinity, [0.3]],
    // No further than the middle of a narrow range.
    ['gm', 1, 0.5, 0.7, [0.4]],
    ['draft', 8, 6, 9, [1.95, 0.95]],
    ['bending', 50, -200, 100, [246, 48]],
    ['sight-line', 5, -Infinity, 9, []],
    ['displacement', 5, 1, 9, []],
    // To either side of the aim, and to the outer quarters of the window, which are 0.5 m at most.
    ['trim', 0.4, -0.2, 1, [0.1, -0.1, 0.3, 0.3]],
    ['trim', 0.4, -2, 4, [0.1, -0.1, 1.9, 3.1]],
    // The aim is moved 0.1 m inside the window, or to the middle of a narrow one.
    ['trim', 1, 0.5, 2.5, [0.4, -0.4, 0.4, 1]],
    ['trim', 0, -2, 0, [0.1, -0.1, 1.5, -0.1]],
    ['trim', 1, 0.5, 0.6, [0.45, -0.45, 0.475, -0.425]],
  ])('%s of %d between %d and %d', (name, value, min, max, expected) =>
    expect(rooms({ name, value, min, max })).toEqual(about(expected)),
  );
});

it('puts too little GM before trim and heel, and those before the rest and too much GM', () => {
  const [[tender, stiff], [trim], [heel], [draft]] = ['gm', 'trim', 'heel', 'draft'].map((name) =>
    limitsOn({ name }).map(({ price }) => price),
  );
  expect([tender / trim, heel / trim, trim / draft, stiff / draft]).toEqual([10, 1, 10, 1]);
});

describe('the cost of a filling, in tonnes carried', () => {
  const cost = (tanks, more, findings) => new Passage(task(more), findings).trial(tanks).cost;
  const LEVEL = { trim: 0, gmMargin: 0 };

  it('is its water', () => expect(cost([50, 50, 50, 50])).toBe(200));
  it('is 0.6 more for each tonne pumped', () =>
    expect(cost([50, 50, 50, 50], { before: [60, 60, 0, 0] })).toBeCloseTo(200 + 0.6 * 120));
  it('is 20 more for each tonne between twins, where the least water is sought', () =>
    expect(cost([10, 0, 0, 0])).toBe(210));
  it('is 0.3% of her weight more for each slack tank, where there are aims', () =>
    expect([50, 196].map((each) => cost([each, each, each, each], { aims: LEVEL }))).toEqual(about([200 + 48, 784])));
  it('is 15 more for each tonne over what the aims may take', () =>
    expect(cost([50, 50, 50, 50], {}, { mostWater: 190 })).toBe(350));

  it('is a tonne for 10 t·m short of the trim aim, and 70% as much again on arrival', () => {
    // 0.3 m of trim is 5,125 t·m.
    expect(cost(EMPTY, { aims: AIMS })).toBeCloseTo(512.5, 1);
    expect(cost(EMPTY, { aims: AIMS, arrival: task() })).toBeCloseTo(1.7 * 512.5, 1);
  });

  it('is 5 for each t·m of list, with the outermost tanks 5 m out', () =>
    // Two slack tanks, each 10 t from its twin.
    expect(cost([10, 0, 10, 0], { aims: LEVEL })).toBeCloseTo(20 + 24 + 0.7 * 20 + 5 * 100, 3));

  // 0.1 m of trim is 1,708 t·m, and the least breach counts as 10,000.
  const limits = { minGm: 0.15, maxHeel: 90, trim: [0.1, 1] };

  it('is far more for a broken limit, and a fifth of that on arrival', () => {
    expect(cost(EMPTY, { limits })).toBeCloseTo(200 * 11_708.33, -1);
    expect(cost(EMPTY, { arrival: task({ limits }) })).toBeCloseTo(40 * 11_708.33, -1);
  });

  it('is next to nothing for a limit that water cannot mend', () =>
    expect(cost(EMPTY, { limits }, { hopeless: new Set(['trim 0']) })).toBeCloseTo(8.54, 2));

  it('is more than any breach outside the row of the table that is searched', () => {
    // Rows 2 and 3 span 3,075 to 4,100 t, and 4,100 to 5,125 t.
    const [inside, short] = [2, 3].map((row) => new Passage(task()).trial(EMPTY, { row }));
    expect([inside.offRow, short.offRow, inside.cost]).toEqual(about([[-925, -100], [100, -1125], 0]));
    expect(short.cost).toBeGreaterThan(1e8);
  });
});
