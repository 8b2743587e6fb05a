import { describe, expect, it } from 'vitest';
import { maxOf, range, sum } from '../../../src/model/math';
import { Random } from '../../../src/model/random';
import { departureAt } from '../../../src/model/timeline';
import { DRAFT, GM, HEEL, STRENGTH, TRIM } from '../../../src/planning/slots/costs/shipCost';
import { Penalties } from '../../../src/planning/slots/penalties';
import { NONE } from '../../../src/planning/slots/problem';
import { PENALTIES } from '../../../src/planning/tuning/slots';
import { aimsOf } from '../../../src/stability/ballast/task';
import { boundsOf, TONNE_LEVER } from '../../../src/stability/bounds';
import { conditionOf } from '../../../src/stability/condition';
import { barge, planOf } from '../../helpers/plans';
import { searchOf } from '../../helpers/slotSearch';

/** Tonne-metres that the search keeps in hand. */
const MARGIN = 60;

/** A barge on which no column of the table is constant, and every limit is near. */
function tenderShip(hullFields, rowFields = {}) {
  const { hydrostatics: hull, tanks } = barge();
  return barge({
    tanks: tanks.map((tank) => ({ ...tank, zEmpty: 0.3, freeSurface: 150 })),
    hydrostatics: {
      ...hull,
      table: hull.table.map((row) => ({
        ...row,
        lcb: 1 - row.draft / 2,
        lcf: -row.draft,
        mct: 150 + 9 * row.draft,
        ...rowFields,
      })),
      sections: hull.sections.map((section, index) => ({
        ...section,
        buoyancy: section.buoyancy.map((tonnes) => tonnes * [0.97, 1.01, 1.02][index]),
        minShear: -30,
        maxShear: 40,
        maxBending: 900,
        maxSagging: -600,
      })),
      requiredGm: [
        { draft: 1, gm: 13 },
        { draft: 5, gm: 7 },
      ],
      ...hullFields,
    },
  });
}

describe.each([
  ["the plan's limits", tenderShip()],
  ['her own window of LCG and limit of TCG', tenderShip({ maxTcg: 0.05 }, { lcg: [-0.6, 0.4] })],
])("on a ship with %s, the search's breaches", (_, ship) => {
  const random = new Random(1);
  const cases = () =>
    range(25).map(() => {
      const holds = ship.stacks.filter(({ deck }) => !deck && random.next() < 0.6);
      const slotOf = ({ bay, row }) => `${String(bay).padStart(3, '0')}0${row}02`;
      const plan = planOf(
        holds.map((stack) => ({ slot: slotOf(stack), weight: random.between(5, 79), load: random.pick([0, null]) })),
        ship,
      );
      plan.limits.maxGm = 12;
      plan.calls[0].maxDraft = 2.6;
      const { job, stow } = searchOf(plan);
      // Up and down again, through slack and pressed tanks.
      for (const tank of [0, 1, 2, 3, 0, 1, 2, 3]) stow.global.pump(tank, NONE, random.between(-200, 400), Infinity);
      const condition = conditionOf(departureAt(plan, 0), [...stow.global.ballast]);
      const bounds = boundsOf(ship, job.limits, condition);
      const beyond = (name) =>
        maxOf(bounds, (bound) =>
          bound.name === name ? bound.scale * Math.max(bound.min - bound.value, bound.value - bound.max) : -Infinity,
        );
      return { breach: stow.global.ship.breach, condition, beyond };
    });

  it.each([
    ['trim', TRIM, 1e-3],
    ['gm', GM, 1e-3],
    ['draft', DRAFT, 1e-3],
    // The real limit knows that she stiffens as she heels.
    ['heel', HEEL, 1],
  ])('of %s are those of the rules, plus a margin', (name, limit, within) => {
    for (const { breach, beyond } of cases())
      expect(Math.abs(breach[limit] - MARGIN - beyond(name))).toBeLessThan(within);
  });

  it('of strength add up those of every section', () => {
    for (const { breach, condition } of cases()) {
      const excess = ({ shear, bending }) =>
        TONNE_LEVER * Math.max(0, shear - 39, -29 - shear) +
        Math.max(0, bending - 900 + MARGIN, MARGIN - 600 - bending);
      expect(breach[STRENGTH]).toBeCloseTo(sum(condition.strength, excess), 3);
    }
  });
});

it("she is too deep at the end of her table, and at the next port's draft", () => {
  const plan = planOf([{ slot: '0060002' }]);
  expect(searchOf(plan).stow.global.ship.breach[DRAFT]).toBeCloseTo(MARGIN + TONNE_LEVER * (4010 - 5 * 2050));
  plan.calls[0].maxDraft = 3;
  plan.calls[1].maxDraft = 2.5;
  expect(searchOf(plan).problem.hull.maxDraft).toBe(2.5);
});

it('nothing is stowed aft of a section that the arrival cargo has bent to its limit', () => {
  const { hydrostatics: hull } = barge();
  const roomByBay = (weight) => {
    const sections = hull.sections.with(1, { ...hull.sections[1], maxBending: 3000 });
    const ship = barge({ tanks: [], hydrostatics: { ...hull, sections } });
    const { room, bay } = searchOf(planOf([{ slot: '0100002', weight, load: null }, {}], ship)).problem.stacks;
    return range(3).map((index) => sum(room.keys(), (stack) => (bay[stack] === index ? room[stack] : 0)));
  };
  // The stern bears a third of the box and of the 10 t load. The rest of the box hangs on a lever of 30 m.
  expect(roomByBay(140)).toEqual([30, 30, 29]);
  expect(roomByBay(155)).toEqual([30, 30, 0]);
});

describe('pumping', () => {
  const globalOf = (only, boxes = [{}]) => searchOf(planOf(boxes), only).stow.global;

  it('fills a twin alike, up to the capacity and down to nothing', () => {
    const global = globalOf({});
    const after = (...pumping) => global.pump(...pumping, Infinity) && [...global.ballast];
    expect(after(0, NONE, 150)).toEqual([150, 0, 0, 0]);
    expect(after(0, 1, 80)).toEqual([200, 50, 0, 0]);
    expect(after(1, 0, -80)).toEqual([150, 0, 0, 0]);
  });

  it('costs by the tonne, and ten times more for what the twin lacks', () => {
    const global = globalOf({ ballast: 2 });
    global.pump(0, 1, 30, Infinity);
    global.pump(2, NONE, 5, Infinity);
    expect(global.ofBallast).toBe(2 * (65 + 10 * 5));
  });

  it('is taken back if it costs more than the budget', () => {
    const global = globalOf({ ballast: 1 });
    const { kept } = global;
    expect(global.pump(0, 1, 30, 10)).toBe(false);
    global.measure();
    expect([...global.ballast, global.ship.mass, global.trial]).toEqual([0, 0, 0, 0, 4000, kept]);
  });

  it('is foreseen for the list and the trim that cargo leaves', () => {
    const trimMoment = aimsOf(planOf([])).trim * 100 * 170.8333 + 10 * 30;
    expect(globalOf({ ballast: 2 }, [{ slot: '0020302' }]).kept).toBeCloseTo(2 * (50 / 12 + trimMoment / 40));
  });
});

describe('a penalty', () => {
  /** She lists beyond her limit and the first allowance, with every other limit kept. */
  function listing() {
    const { problem, stow } = searchOf(planOf([{ slot: '0060302', weight: 2000, load: null }, {}]), { ashore: 1000 });
    return { global: stow.global, penalties: new Penalties(stow.global, problem.boxes) };
  }

  it('is paid for each tonne-metre beyond the allowance', () => {
    const { global } = listing();
    global.penalty.fill(0)[HEEL] = 2;
    global.allowance[HEEL] = 100;
    global.measure();
    expect(global.trial).toBeCloseTo(2 * (global.ship.breach[HEEL] - 100));
  });

  it('rises while its limit is broken, and falls while it holds, but not to nothing', () => {
    const { global, penalties } = listing();
    global.penalty[HEEL] = global.penalty[GM] = 0.01;
    penalties.review(0);
    const { rise, fall, least } = PENALTIES;
    expect([HEEL, GM, TRIM].map((limit) => global.penalty[limit])).toEqual([0.01 * rise, 0.01 * fall, least]);
  });

  it('strides in a short run, up to a ceiling that rises to a share of a box ashore', () => {
    const { global, penalties } = listing();
    const after = (progress) => (penalties.review(progress), global.penalty[HEEL]);
    expect(after(0.1)).toBeCloseTo(PENALTIES.least * Math.exp(3), 8);
    expect(after(0.11)).toBeCloseTo(PENALTIES.least * Math.exp(3.3), 8);
    expect(after(0.35)).toBeCloseTo(40 * Math.sqrt(PENALTIES.firstCeiling));
    expect(after(1)).toBe(40);
  });

  it('has an allowance for trim and heel that shrinks to nothing', () => {
    const { global, penalties } = listing();
    const after = (progress) => (penalties.review(progress), [TRIM, HEEL, GM].map((limit) => global.allowance[limit]));
    expect(after(0.45)).toEqual([PENALTIES.trimAllowance / 2, PENALTIES.heelAllowance / 2, 0]);
    expect(after(0.95)).toEqual([0, 0, 0]);
  });
});
