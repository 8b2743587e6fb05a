import { describe, expect, it } from 'vitest';
import { range } from '../../src/model/math';
import { departureAt } from '../../src/model/timeline';
import { faultsAt } from '../../src/rules/faults';
import { forcesOn, lashingModel, lashingShare, shelterOf } from '../../src/rules/stack/lashing';
import { designGm } from '../../src/rules/stack/roll';
import { uncheckedAt } from '../../src/rules/unchecked';
import { withEstimatedLashing } from '../../src/stability/design/lashing';
import { LASHING } from '../helpers/lashing';
import { barge, planOf } from '../helpers/plans';

function forces(boxes, gm?, ship = barge({ lashing: LASHING })) {
  const stowage = departureAt(planOf(boxes, ship), 0);
  const { stack } = stowage.layout.find(boxes[0].slot);
  const model = lashingModel(ship, ship.stacks[stack], gm);
  return forcesOn(stowage.byStack[stack], model, 'fore', shelterOf(stowage, stack));
}

/** Rows 02, 00 and 01 of eight tiers, from 21 m up, with no hydrostatics and no limits. */
function tallShip(changes = {}) {
  const cells = range(8).map((level) => ({ tier: 82 + 2 * level, takes: ['fore', 'aft', '40'] }));
  const stacks = [2, 0, 1].map((row, column) => ({ bay: 2, row, deck: true, y: 2.5 * (column - 1), base: 21, cells }));
  return barge({ stacks, hydrostatics: undefined, tanks: [], weightOrder: {}, ...changes });
}
const tower = (row, weights) =>
  weights.map((weight, level) => ({ slot: `002${row}${82 + 2 * level}`, type: '45G1', weight }));
const lashingFaults = (plan) => faultsAt(plan, 0).filter(({ rule }) => rule === 'lashing');

describe('the forces, as worked by hand', () => {
  const empty = [{ slot: '0020082', weight: 4 }];

  it('of an empty 40 in the wind', () => {
    // a = 4.905 + 0.2067 × 8.166 = 6.593, so 13.19 kN on a frame, 1.166 m up.
    // Wind: 2.591 × 12.192 / 2 = 15.79 kN, 1.296 m up. Together 35.84 kN·m, or 15.86 kN over 2.26 m.
    const { racking, corner, lifting } = forces(empty);
    expect(racking).toBeCloseTo(28.98, 1);
    expect(corner).toBeCloseTo(15.86 + 9.81, 1);
    expect(lifting).toBeCloseTo(15.86 - 9.81 * 0.866, 1);
  });

  it('of a 20, which has half the side', () =>
    expect(forces([{ slot: '0010082', type: '22G1', weight: 4 }]).racking).toBeCloseTo(13.19 + (2.591 * 6.058) / 2, 1));

  it('with wind only above the lower neighbour', () => {
    const high = { slot: '0020082', type: '45G1', weight: 0 };
    expect(forces([high, { slot: '0020282', type: '45G1' }, { slot: '0020182', type: '45G1' }]).racking).toBe(0);
    expect(forces([high, { slot: '0020282', type: '45G1' }, { slot: '0020182' }]).racking).toBeCloseTo(
      0.305 * 6.096,
      2,
    );
    expect(forces([high, { slot: '0020282', type: '45G1' }]).racking).toBeCloseTo(2.896 * 6.096, 2);
  });

  it('with no shelter in the outer row, or across a missing row', () => {
    const boxes = ['0020482', '0020282', '0020182'].map((slot) => ({ slot, weight: 0 }));
    expect(forces(boxes).racking).toBeCloseTo(15.79, 1);
    const gapped = barge({ lashing: LASHING, stacks: barge().stacks.filter(({ row }) => row !== 0) });
    expect(forces([boxes[1], boxes[0], boxes[2]], undefined, gapped).racking).toBeCloseTo(15.79, 1);
  });

  it('at four times the GM, which halves the period', () =>
    // a = 4.905 + 0.5236 × (2π / 5)² × 8.166 = 11.657
    expect(forces(empty, 8).racking).toBeCloseTo(2 * 11.657 + 15.79, 1));

  it('at no GM, with the longest period of 27 s', () =>
    expect(forces(empty, -0.2).racking).toBeCloseTo(2 * (4.905 + 0.02836 * 8.166) + 15.79, 1));

  it('of a stiff ship that rolls further, up to 20°', () => {
    const ship = barge({ lashing: { ...LASHING, rollAngle: 15 } });
    const downward = (gm) => lashingModel(ship, ship.stacks[1], gm).downward / 9.81;
    expect([1, 2.88, 8].map((gm) => downward(gm).toFixed(3))).toEqual(['0.966', '0.951', '0.940']);
  });
});

it('takes the design GM from period and beam where the profile has none', () =>
  // The barge is 20 m wide: (0.8 × 20 / 10)².
  expect(designGm(barge(), { ...LASHING, gm: undefined })).toBeCloseTo(2.56, 2));

it('has no force that falls as GM rises', () => {
  const ship = barge({ lashing: { ...LASHING, rollAngle: 15, rollCentre: 12, lashedHeight: 1 } });
  const byGm = range(40).map((step) =>
    forces([{ slot: '0020082' }, { slot: '0020084', weight: 4 }], step / 2 - 1, ship),
  );
  for (const force of ['racking', 'corner', 'lifting']) {
    const values = byGm.map((each) => each[force]);
    expect(values).toEqual(values.toSorted((a, b) => a - b));
  }
});

it('judges a stow by the GM that the ship has', () => {
  const boxes = [{ slot: '0020082', weight: 25 }];
  const tender = barge({ lashing: LASHING });
  for (const weight of tender.hydrostatics.lightship) weight.z = 16;
  expect(lashingFaults(planOf(boxes, tender))).toEqual([]);
  expect(lashingFaults(planOf(boxes, barge({ lashing: LASHING })))[0].message).toMatch(/racking/);
});

describe('eight empties', () => {
  const lashing = { ...LASHING, rollAngle: 22.2, rollPeriod: 16.6, rollCentre: 10.5, lashedHeight: 5.5 };
  const empties = (row) => tower(row, Array(8).fill(4));

  it('rack and lift when they stand alone', () => {
    const plan = planOf(empties('00'), tallShip({ lashing }));
    const [racking, lifting] = lashingFaults(plan);
    expect(racking).toMatchObject({
      severity: 'error',
      message: expect.stringMatching(/racking .* 167 kN against 150/),
    });
    expect(lifting.message).toMatch(/lifting .* against 250 kN/);
    expect(lashingShare(departureAt(plan, 0), 1, undefined)).toBeGreaterThan(167 / 150);
  });

  it('hold between two as tall', () => {
    const faults = lashingFaults(planOf(['02', '00', '01'].flatMap(empties), tallShip({ lashing })));
    expect([...new Set(faults.map(({ position }) => position))]).toEqual(['0020296', '0020196']);
  });
});

describe('heavy boxes on empties', () => {
  const boxes = tower('00', [4, 4, 4, 4, 30, 30, 30]);
  const why = (plan, id) => uncheckedAt(plan, 0).flatMap(({ rule, why: text }) => (rule === id ? [text] : []));

  it('are said to be unchecked on a ship without data', () => {
    const plan = planOf(boxes, tallShip());
    expect(faultsAt(plan, 0)).toEqual([]);
    expect(why(plan, 'lashing')).toEqual([expect.stringMatching(/no lashing data/)]);
    expect(why(plan, 'heavy-over-light')).toEqual([expect.stringMatching(/outweigh/)]);
    expect(why(plan, 'sight-line')).toEqual([expect.stringMatching(/bridge/)]);
  });

  it('are a warning by typical values, which say that they are a guess', () => {
    const plan = planOf(boxes, withEstimatedLashing(tallShip()));
    expect(plan.ship.estimated).toEqual(['lashing']);
    expect(new Set(lashingFaults(plan).map(({ severity }) => severity))).toEqual(new Set(['warning']));
    expect(why(plan, 'lashing')).toEqual([expect.stringMatching(/typical/), expect.stringMatching(/GM is unknown/)]);
  });
});

it("leaves a ship's own lashing data alone", () => {
  const ship = barge({ lashing: LASHING });
  expect(withEstimatedLashing(ship)).toBe(ship);
});
