import { describe, expect, it } from 'vitest';
import { radians, range } from '../../src/model/math';
import { conditionAt } from '../../src/stability/condition';
import { criteriaOf, leastGm } from '../../src/stability/criteria';
import { weatherCriteria, weatherOf } from '../../src/stability/weather';
import { about, box } from '../helpers/boxShip';
import { barge } from '../helpers/plans';

const windage = [{ draft: 10, area: 200, z: 11, underwaterZ: 5 }];

/** A ship 100 m long and 24 m wide, by default with every factor of her roll at 1. */
function weather({ draft = 10, block = 0.7, ...hull } = {}) {
  const { ship } = box({ draft, breadth: 24, windage, ...hull });
  return weatherOf(ship, { displacement: 1.025 * block * 2400 * draft, water: 1.025, draftMid: draft, tops: [] });
}

describe('the roll to windward', () => {
  // With G at the waterline r is 0.73, and a very stiff ship has s = 0.1.
  const factor = (ship) => weather(ship).rollAt(50, ship.draft ?? 10) / (109 * Math.sqrt(0.073));

  it('falls with breadth over draft', () =>
    expect([2.2, 2.5, 2.6, 2.7, 2.8, 2.9, 3, 3.2, 3.5, 4].map((ratio) => factor({ draft: 24 / ratio }))).toEqual(
      about([1, 0.98, 0.96, 0.95, 0.93, 0.91, 0.9, 0.86, 0.8, 0.8]),
    ));

  it('grows with the block coefficient', () =>
    expect([0.4, 0.5, 0.55, 0.6, 0.65, 0.7].map((block) => factor({ block }))).toEqual(
      about([0.75, 0.82, 0.89, 0.95, 0.97, 1]),
    ));

  it('falls with the bilge keels, in per cent of length times breadth', () =>
    expect([0.5, 1, 1.5, 2, 2.5, 3, 3.5, 4].map((percent) => factor({ bilgeKeelArea: 24 * percent }))).toEqual(
      about([0.99, 0.98, 0.95, 0.88, 0.79, 0.74, 0.72, 0.7]),
    ));

  it('falls with her period', () => {
    // C = 0.373 + 0.023 × 2.4 − 0.043, so the period is 18.49 s over the root of GM.
    const steepness = (period) => (weather().rollAt((18.4896 / period) ** 2, 10) / 109) ** 2 / 0.73;
    expect([6, 6.5, 7, 8, 10, 12, 14, 16, 18, 19, 20, 30].map(steepness)).toEqual(
      about([0.1, 0.099, 0.098, 0.093, 0.079, 0.065, 0.053, 0.044, 0.038, 0.0365, 0.035, 0.035], 5),
    );
  });

  it('takes her breadth from whichever side has stacks', () => {
    const fitted = { stacks: barge().stacks.filter(({ y }) => y < 0) };
    expect(factor({ draft: 4, breadth: undefined, fitted })).toBeCloseTo(0.86, 6);
  });

  it('takes her breadth from her stacks where it is not given', () =>
    // Her outer rows are 5 m out, which makes 12.8 m, or 3.2 drafts of 4 m.
    expect(factor({ draft: 4, breadth: undefined })).toBeCloseTo(0.86, 6));
});

it('allows a steady heel of 16°, or 80% of the angle at which the deck edge goes under', () => {
  // 2 m of freeboard, 12 m out, go under at 9.46°.
  const ships = [{}, { depth: 20 }, { depth: 12 }, { depth: 12, deckEdgeAngles: [{ trim: 0, points: [[10, 15]] }] }];
  expect(ships.map((ship) => weather(ship).mostHeel)).toEqual(about([16, 16, 7.57, 12]));
});

describe('the reserve against a gust', () => {
  const WIND = { lever: 0.1, mostHeel: 16 };
  const STRAIGHT = range(61).map((angle) => angle / 100);
  const judged = (levers, flooding) => weatherCriteria(levers, WIND, 20, flooding).map(({ value }) => value);

  // She heels 10° in the wind and 15° in the gust, and rolls to −10°: the driving triangle is 25° × 0.25 m / 2.
  it('ends where she floods', () =>
    expect([30, 12].map((flooding) => judged(STRAIGHT, flooding))).toEqual(
      about([
        [10, (15 / 25) ** 2],
        [10, 0],
      ]),
    ));

  it('ends where the gust overcomes her again', () => {
    // GZ peaks 0.1 m over the gust at 25°, and falls back to it in 2.5°.
    const levers = STRAIGHT.map((lever, angle) => Math.min(lever, 0.25 - 0.04 * (angle - 25)));
    expect(judged(levers)).toEqual(about([10, (12.5 * 0.1) / (25 * 0.25)], 6));
  });

  it('is less with a list, which also holds her back to windward', () => {
    // A list of 2° moves both triangles along, which leaves 33° up to 50°. The cosine changes that by 1%.
    const listing = STRAIGHT.map((lever, angle) => lever - 0.02 * Math.cos(radians(angle)));
    const [heel, reserve] = judged(listing);
    expect(heel).toBeCloseTo(11.957, 2);
    // In m·degrees: b = ∫ (φ/100 − 0.02 cos φ − 0.15) from 16.913° to 50° = 5.562, and a from −8.043° = 3.130.
    expect(reserve).toBeCloseTo(5.562 / 3.13, 2);
  });

  it('is nothing where she cannot stand up to the gust, or to the wind', () =>
    expect([12, 8].map((last) => judged(STRAIGHT.slice(0, last + 1)))).toEqual(
      about([
        [10, 0],
        [90, 0],
      ]),
    ));

  it('must be as large as what drives her', () =>
    expect(weatherCriteria(STRAIGHT, WIND, 20)).toMatchObject([{ required: 16, atMost: true }, { required: 1 }]));

  it('sets the least GM with the roll that she would have at that GM', () => {
    const ship = {
      draft: 5,
      breadth: 20,
      knAngles: [10, 20, 30, 40],
      windage: [{ draft: 5, area: 4000, z: 15, underwaterZ: 2.5 }],
      floodingAngles: [{ trim: 0, points: [[5, 33]] }],
    };
    const plan = box({ ...ship, gm: 0.2 });
    const least = box({ ...ship, gm: leastGm(plan.ship, conditionAt(plan, 0)) });
    expect(criteriaOf(least.ship, conditionAt(least, 0)).weather[1].value).toBeCloseTo(1, 4);
  });
});

it("counts the wind on deck cargo from each bay's own deck", () => {
  // A box 2.591 m high on a deck 14 m up has its centre 10.296 m over that of the side under water.
  const plan = box({ draft: 10, windage, boxes: [{ slot: '0020082', weight: 0 }] });
  for (const stack of plan.ship.stacks) if (stack.deck && stack.bay === 2) stack.base = 14;
  const moment = 1.1 * 200 * 6 + 12.192 * 2.591 * 10.2955;
  expect(weatherOf(plan.ship, conditionAt(plan, 0)).lever).toBeCloseTo((504 * moment) / (9810 * 20_500), 7);
});
