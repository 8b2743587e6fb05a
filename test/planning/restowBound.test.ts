import { existsSync, readFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { teuOf } from '../../src/model/box';
import { minOf, range, sum } from '../../src/model/math';
import { departures, newCall } from '../../src/model/plan';
import { capacityTeu, slotCode } from '../../src/model/slots';
import { Stowage } from '../../src/model/stowage';
import { arrivalAt } from '../../src/model/timeline';
import { restowsByDepth } from '../../src/planning/bounds/restows/depths';
import { restowBound } from '../../src/planning/bounds/restowBound';
import { restowVerdict } from '../../src/planning/bounds/restowVerdict';
import { restowsBetween } from '../../src/rules/restows';
import { planOf } from '../helpers/plans';
import { everyStow, landings, tinyShip } from '../helpers/tinyShips';

const aboard = (slot, discharge, type = '42G1') => ({ slot, type, load: null, discharge });
const load = (from, discharge, slot = null) => ({ slot, load: from, discharge });
const covered = (hold, deck) =>
  tinyShip([
    { tiers: hold, hatch: 'a' },
    { tiers: deck, hatch: 'a', deck: true },
  ]);

describe('the bound on restows', () => {
  test('counts boxes over an earlier port, end by end, and boxes on a cover that must open', () => {
    const twenties = [aboard('0010102', 1, '22G1'), aboard('0030102', 3, '22G1'), aboard('0030104', 3, '22G1')];
    expect(restowBound(planOf(twenties, covered(3, 1)), 0)).toBe(0);
    expect(restowBound(planOf([...twenties, aboard('0010104', 2, '22G1')], covered(3, 1)), 0)).toBe(1);
    expect(restowBound(planOf([...twenties, aboard('0020282', 2)], covered(3, 1)), 0)).toBe(1);
  });

  test('counts the boxes on a cover that must open for room', () => {
    const deck = [aboard('0020282', 3), aboard('0020284', 3)];
    expect(restowBound(planOf([...deck, load(1, 3)], covered(2, 3)), 0)).toBe(0);
    expect(restowBound(planOf([...deck, load(1, 3), load(1, 3)], covered(2, 3)), 0)).toBe(2);
  });

  test('counts loads that must stand on earlier cargo, unless it is cheaper to lift that', () => {
    const ship = tinyShip(range(20).map(() => ({ tiers: 3 })));
    const floor = ship.stacks.map(({ row }) => aboard(slotCode({ bay: 2, row, tier: 2 }), 1));
    expect(restowBound(planOf([...floor, ...range(12).map(() => load(0, 2))], ship), 0)).toBe(4);
  });

  test('counts trips that cross in one stack', () => {
    const crossing = [load(0, 2), load(0, 2), load(1, 3), load(1, 3), load(1, 3)];
    expect(restowBound(planOf(crossing, tinyShip([{ tiers: 5 }])), 0)).toBe(2);
    expect(restowBound(planOf(crossing, tinyShip([{ tiers: 3 }, { tiers: 2 }])), 0)).toBe(0);
  });

  test('is what the arrival stow forces where the cargo cannot fit', () => {
    const plan = planOf([aboard('0020102', 1), aboard('0020282', 3), load(0, 3), load(0, 3)], covered(2, 1));
    expect(restowBound(plan, 0)).toBe(1);
  });
});

/** By trying every stow on every leg. Infinite where it takes more than `most`. */
function fewestRestows(plan, most) {
  let reached = [{ stowage: arrivalAt(plan, 0), restows: 0 }];
  for (const call of departures(plan)) {
    const boxes = Object.values(plan.boxes).filter((box) => (box.load ?? 0) <= call && call < box.discharge);
    const before = reached;
    reached = everyStow(Stowage.empty(plan.ship), boxes)
      .map((stowage) => ({
        stowage,
        restows: minOf(before, (last) => last.restows + restowsBetween(last.stowage, stowage).length),
      }))
      .filter(({ restows }) => restows <= most);
  }
  return minOf(reached, ({ restows }) => restows);
}

/** A ship of four or five cells, with whichever of the boxes find room on her. */
function tinyVoyage(stacks, boxes) {
  const ship = tinyShip(stacks);
  const accepted = [];
  const build = () => ({ ...planOf(accepted, ship), calls: ['A', 'B', 'C', 'D', 'E'].map(newCall) });
  for (const { from, stay, twenty, pick } of boxes) {
    const box = {
      load: from < 0 ? null : from,
      discharge: Math.min(4, Math.max(from, 0) + stay),
      length: twenty ? 20 : 40,
    };
    const slots = from < 0 ? landings(arrivalAt(build(), 0), box) : [null];
    const cargo = [...accepted, box];
    const fits = range(4).every((leg) => {
      const onLeg = cargo.filter((other) => (other.load ?? 0) <= leg && leg < other.discharge);
      return onLeg.length <= 4 && sum(onLeg, teuOf) <= capacityTeu(ship);
    });
    if (fits && slots.length)
      accepted.push({ slot: slots[pick % slots.length], type: twenty ? '22G1' : '42G1', ...box });
  }
  return build();
}

describe('against every plan of a tiny ship', () => {
  const [hold, deck] = [false, true].map((onDeck) => (tiers, hatch) => ({ tiers, hatch, deck: onDeck }));
  const voyages = (ships, twenty) =>
    fc.sample(
      fc.tuple(
        fc.constantFrom(...ships),
        fc.array(
          fc.record({
            from: fc.constantFrom(-1, -1, 0, 1, 2),
            stay: fc.constantFrom(1, 2, 2, 3, 4),
            twenty,
            pick: fc.nat(50),
          }),
          { minLength: 4, maxLength: 9 },
        ),
      ),
      { seed: 1, numRuns: 150 },
    );

  test('with covers and 20s, none has fewer restows', () => {
    const ships = [
      [hold(2, 'a'), deck(2, 'a')],
      [hold(1, 'a'), deck(2, 'a')],
      [hold(2, 'a'), deck(1, 'a'), deck(1, 'a')],
      [hold(1, 'a'), hold(1, 'a'), deck(1, 'a'), deck(1)],
      [hold(3)],
    ];
    const plans = voyages(ships, fc.constantFrom(true, false, false)).map((voyage) => tinyVoyage(...voyage));
    const bounded = plans.filter((plan) => restowBound(plan, 0) > 0);
    expect(bounded.length).toBeGreaterThan(plans.length / 3);
    for (const plan of bounded) expect(fewestRestows(plan, restowBound(plan, 0) - 1)).toBe(Infinity);
  });

  test('with 40s and no covers, the best has just so many', () => {
    for (const voyage of voyages([[hold(4)], [hold(2), hold(2)], [hold(3), hold(1)]], fc.constant(false))) {
      const plan = tinyVoyage(...voyage);
      expect(fewestRestows(plan, restowBound(plan, 0))).toBe(restowBound(plan, 0));
    }
  });
});

const CASES = '../shared/data/multiport/cases.jsonl';

test.skipIf(!existsSync(CASES))('no bound is above a published optimum', () => {
  const cases = readFileSync(CASES, 'utf8').trim().split('\n').map(JSON.parse);
  const proved = cases.filter(({ optimum }) => optimum !== null);
  const bounds = proved.map(({ demand, stacks, tiers }) =>
    restowsByDepth({ loads: demand.slice(0, -1), stacks: range(stacks).map(() => ({ tiers, arrival: [] })) }, 100_000),
  );
  expect(proved.filter(({ optimum }, index) => bounds[index] > optimum)).toEqual([]);
  expect(sum(bounds, (bound) => bound)).toBeGreaterThan(sum(proved, ({ optimum }) => optimum) / 2);
});

describe('the verdict', () => {
  const verdict = (boxes, tiers) => restowVerdict(planOf(boxes, tinyShip(tiers.map((n) => ({ tiers: n })))), 0);
  const under = load(0, 2, '0020102');

  test('sets the restows of all calls against the bound', () => {
    const over = [load(1, 3, '0020104'), load(1, 3, '0020106')];
    expect(verdict([under], [3])).toBe('From A on: no restows.');
    expect(verdict([under, over[0]], [3])).toBe('From A on: 1 restow; no plan can have fewer.');
    const soFar = 'From A on: 2 restows, with those of 1 later call not yet given new slots';
    expect(verdict([under, ...over], [3])).toBe(`${soFar}; no plan can have fewer than 1.`);
    expect(verdict([under, ...over, load(2, 3, '0020202')], [3, 3])).toBe(
      'From A on: 2 restows; none is proved unavoidable.',
    );
  });

  test('says where loads are not placed', () => {
    expect(verdict([under, load(1, 3)], [3])).toBe(
      'From A on: no restows so far, with 1 load of later calls not placed; no plan that loads everything can have fewer than 1.',
    );
    expect(verdict([under, load(0, 1)], [3])).toBe('From A on: no restows so far, with 1 load not placed.');
  });
});
