import { existsSync, writeFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { minBy, range } from '../../src/model/math';
import { arrivalAt } from '../../src/model/timeline';
import { benchmarkCost } from '../../src/planning/bounds/cost/benchmarkCost';
import { costBound } from '../../src/planning/bounds/cost/costBound';
import { departureOf, withCostProof } from '../../src/planning/bounds/costProof';
import { DEFAULT_OPTIONS } from '../../src/planning/run/options';
import { sceneOf, stackBreaches } from '../../src/rules/faults';
import { ERROR_RULES } from '../../src/rules/list';
import { DATA, judge, scratch } from '../bench/tools';
import { fileAt, openPlan } from '../helpers/files';
import { autoPlan, barge, planOf } from '../helpers/plans';
import { everyStow, landings, tinyShip } from '../helpers/tinyShips';

const EFFORT = { rounds: 300 };
const aboard = (slot, discharge) => ({ slot, weight: 0, load: null, discharge });
const load = (slot, discharge, type = '42G1', weight = 0) => ({ slot, type, weight, discharge });
const covered = tinyShip([
  { tiers: 2, hatch: 'a', plugs: 1 },
  { tiers: 2, hatch: 'a', deck: true },
  { tiers: 1, hatch: 'a', deck: true },
]);
const costOf = (boxes) => benchmarkCost(departureOf(planOf(boxes, covered), 0));

describe('the benchmark cost', () => {
  test('of an empty ship is the gain for her stacks', () => expect(costOf([])).toBe(-30));

  test('counts a box ashore, and a new 20 alone in its cell', () => {
    expect(costOf([load(null, 1)])).toBe(1000 - 30);
    expect(costOf([load('0010282', 1, '22G1')])).toBe(1000 + 20 + 1 - 20);
  });

  test('counts overstows, an opened cover, ports, plugs, loads, far ports below and height', () => {
    const boxes = [aboard('0020282', 1), load('0020102', 2), load('0020104', 3, '42G1', 10)];
    const moment = 10 * (1 + 1.45 * 2.591);
    expect(costOf(boxes)).toBeCloseTo(100 + 100 + 3 * 20 + 5 - 10 + 2 - 0.5 * 5 + 1e-4 * moment, 6);
  });
});

describe('the bound on it', () => {
  test('pays for the cover that must open for a reefer', () => {
    const plan = planOf(
      [aboard('0020282', 1), { slot: '0020102', type: '42R1', weight: 0, discharge: 1, reefer: true }],
      covered,
    );
    const departure = departureOf(plan, 0);
    expect(costBound(departure, EFFORT)).toBeGreaterThan(benchmarkCost(departure) - 20);
  });

  test('pays for the restows that the limits of LCG force', () => {
    const { hydrostatics, stacks } = barge();
    const deck = stacks.filter((stack) => stack.deck && stack.row === 0 && stack.bay !== 6);
    const boundWith = (lcg) => {
      const table = hydrostatics.table.map((row) => ({ ...row, lcg }));
      const ship = barge({ stacks: deck, hydrostatics: { ...hydrostatics, table } });
      const near = { slot: '0100082', weight: 20, load: null, discharge: 1 };
      const far = [load('0100084', 2, '42G1', 20), load('0100086', 2, '42G1', 20)];
      return costBound(departureOf(planOf([near, ...far], ship), 0), { rounds: 2000 });
    };
    expect(boundWith([-1, -0.44]) - boundWith([-1, 1])).toBeGreaterThan(150);
  });

  test('is no more than the cheapest of all plans of a tiny ship, and mostly near it', () => {
    const limits = { maxHeight: 5.6, max20: 22, max40: 30 };
    const stacks = [
      { tiers: 2, hatch: 'a', plugs: 1, ...limits },
      { tiers: 3, hatch: 'a', deck: true, plugs: 2, ...limits, maxHeight: 8.2 },
    ];
    const ship = tinyShip(stacks, { weightOrder: { hold: 0, deck: 0 }, numbering: { rows: [], firstDeckTier: 9 } });
    const box = fc.record({
      type: fc.constantFrom('22G1', '22G1', '42G1', '45G1'),
      weight: fc.constantFrom(3, 9, 14),
      discharge: fc.constantFrom(1, 2, 3),
      reefer: fc.constantFrom(false, false, false, true),
      pick: fc.nat(20),
    });
    const calls = fc.tuple(fc.array(box, { maxLength: 3 }), fc.array(box, { minLength: 2, maxLength: 4 }));
    const gaps = fc.sample(calls, { seed: 1, numRuns: 80 }).map(([arriving, loads]) => {
      const boxes = [];
      for (const { type, weight, discharge, pick } of arriving) {
        const slots = landings(arrivalAt(planOf(boxes, ship), 0), { length: type[0] === '2' ? 20 : 40 });
        if (slots.length) boxes.push({ slot: slots[pick % slots.length], type, weight, load: null, discharge });
      }
      boxes.push(...loads.map(({ type, weight, discharge, reefer }) => ({ type, weight, discharge, reefer })));
      const plan = planOf(boxes, ship);
      const start = departureOf(plan, 0);
      const isLegal = (stowage) =>
        range(stacks.length).every(
          (stack) =>
            stowage.byStack[stack] === start.stowage.byStack[stack] ||
            !stackBreaches(sceneOf(plan, stowage, undefined), stack, ERROR_RULES).length,
        );
      const legal = everyStow(start.stowage, [...start.cargo], false).filter(isLegal);
      const best = minBy(
        legal.map((stowage) => ({ ...start, stowage })),
        benchmarkCost,
      );
      return benchmarkCost(best) - costBound(best, EFFORT);
    });
    expect(Math.min(...gaps)).toBeGreaterThan(-1e-6);
    expect(gaps.toSorted((a, b) => a - b)[gaps.length >> 2]).toBeLessThan(100);
  });

  test('is told with the cost and the gap, under the benchmark rules alone', () => {
    const plan = planOf([aboard('0020282', 1), load('0020284', 2)], covered);
    const options = { ...DEFAULT_OPTIONS, iterations: 1 };
    expect(withCostProof({ plan }, 0, options)).toEqual({ plan });
    const outcome = withCostProof({ plan }, 0, { ...options, rules: 'benchmark' });
    expect(outcome.plan.calls[0].proof.objective).toBe(121);
    expect(outcome.note).toMatch(/^Benchmark cost 121; no plan can cost less than \d+, a gap of \d+\.\d%\.$/);
  });
});

test.skipIf(!existsSync(DATA))(
  "on a published call, the cost is the judge's and the bound is near",
  async () => {
    const files = [`${DATA}/ships/vessel_S.txt`, `${DATA}/calls/VSLow2.txt`];
    const { plan } = await autoPlan(await openPlan(files.map(fileAt)), { rules: 'benchmark', iterations: 600_000 });
    const departure = departureOf(plan, 0);
    const stow = Object.fromEntries(departure.stowage.manifest().map(({ box, code }) => [box.key, code]));
    writeFileSync(scratch('report.json'), JSON.stringify({ calls: [{ stow }] }));
    expect(benchmarkCost(departure)).toBeCloseTo(judge('ship.mjs', files).objective, 2);
    const bestKnown = 29_396;
    const bound = costBound(departure, EFFORT);
    expect(bound).toBeLessThan(bestKnown);
    expect(bound).toBeGreaterThan(0.85 * bestKnown);
  },
  60_000,
);
