import { describe, expect, it } from 'vitest';
import { range, sum } from '../../../src/model/math';
import { departures } from '../../../src/model/plan';
import { Random } from '../../../src/model/random';
import { UNATTENDED } from '../../../src/planning/run/planner';
import { localChain } from '../../../src/planning/run/threads';
import { compileTiers } from '../../../src/planning/voyage/tiers/compile';
import { Depths } from '../../../src/planning/voyage/tiers/depths';
import { patternOf, restowsOf } from '../../../src/planning/voyage/tiers/pattern';
import { startingPrices } from '../../../src/planning/voyage/tiers/prices';
import { searchTiers } from '../../../src/planning/voyage/tiers/searchTiers';
import { startingDepths } from '../../../src/planning/voyage/tiers/start';
import { byTiers, openShip, randomTrips, restowsOver, voyageOf } from '../../helpers/tiers';

const voyage = (heights, ports, seed) =>
  voyageOf(openShip(heights), randomTrips(new Random(seed), sum(heights, Number), ports));
const problemOf = (plan) => compileTiers(plan, 0).problem;
const restowsAtStart = (problem) => restowsOf(patternOf(problem, new Depths(problem, startingDepths(problem))));

describe('the start', () => {
  it('puts a box on the stack whose first discharge is soonest after its own, or else on the fullest', () => {
    const depthsAt = (call, arrival, discharge) => {
      const loads = range(5).map(() => range(6).fill(0));
      loads[1][discharge] = 1;
      const depths = startingDepths({ lastCall: 5, heights: arrival.map(() => 4), arrival, loads });
      return arrival.map((_, stack) => depths[stack * 6 + call]);
    };
    expect(depthsAt(2, [[], [5], [4], [2]], 4)).toEqual([0, 1, 2, 0]);
    expect(depthsAt(2, [[3], [3, 3, 3, 3], [3, 3]], 4)).toEqual([1, 4, 3]);
    expect(depthsAt(2, [[], [5]], 4)).toEqual([0, 2]);
    expect(depthsAt(2, [[3, 3, 3], []], 4)).toEqual([3, 1]);
  });
});

it('a trial that is undone leaves the depths, their restows and their ledger as they were', () => {
  const problem = problemOf(voyage([4, 4], 6, 1));
  const depths = new Depths(problem, startingDepths(problem));
  const state = () => [[...depths.save()], depths.restows, depths.ledger.match(startingPrices(), Infinity)];
  const before = state();
  for (const posted of [true, false, true]) {
    for (const call of [2, 3]) depths.set(0, call, 4);
    if (posted) depths.post();
    depths.undo();
    expect(state()).toEqual(before);
  }
});

describe('annealing the depths', () => {
  const problem = problemOf(voyage([6, 6, 6], 10, 3));
  const spell = (more) => searchTiers(problem, { seed: 1, from: 0, to: 1, moves: 60_000, bound: 0, ...more });

  it('finds fewer restows than it starts with', () => {
    const { restows, pattern } = spell();
    expect(restows).toBe(restowsOf(pattern));
    expect(restows).toBeLessThanOrEqual(0.6 * restowsAtStart(problem));
  });

  it('hands back the best that it has met, and carries on from where it ended', () => {
    const first = spell();
    const prices = structuredClone(first.end.prices);
    const next = spell({ start: first.end, moves: 1 });
    expect(next.restows).toBeLessThan(spell({ moves: 1 }).restows);
    expect(first.end.prices).toEqual(prices);
    expect(first.restows).toBeLessThanOrEqual(restowsOf(patternOf(problem, new Depths(problem, first.end.depths))));
  });

  it('ends as soon as it reaches the bound', () => {
    const bound = spell().restows + 2;
    const { moves, restows } = spell({ bound });
    expect([moves < 60_000, restows <= bound]).toEqual([true, true]);
  });
});

it('each thread carries on from its own end with a seed of its own, and the best of any spell is kept', async () => {
  const plan = voyage([6, 6], 10, 3);
  const log = [];
  const logged = (thread) => ({
    searchTiers(problem, spell) {
      const result = localChain().searchTiers(problem, spell);
      log.push({ thread, spell, result });
      return result;
    },
  });
  const host = { ...UNATTENDED, threads: [logged(0), logged(1)] };
  const planned = await byTiers(plan, { host, iterations: 40_000 / departures(plan).length });
  const own = log.filter(({ thread }) => thread === 1);
  expect(own.map(({ spell }) => spell.start)).toEqual([undefined, ...own.slice(0, -1).map(({ result }) => result.end)]);
  expect(own.map(({ spell: { from, to } }) => [from, to])).toEqual(range(20).map((at) => [at / 20, (at + 1) / 20]));
  expect(new Set(log.map(({ spell }) => spell.seed)).size).toBe(40);
  expect(planned.iterations).toBe(3 * 40_000);
  expect(restowsOver(planned.plan)).toBeLessThanOrEqual(Math.min(...log.map(({ result }) => result.restows)));
});
