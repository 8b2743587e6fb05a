import { describe, expect, it } from 'vitest';
import { range, sum } from '../../../src/model/math';
import { Random } from '../../../src/model/random';
import { PatternMoves } from '../../../src/planning/blocks/moves';
import { PatternAnnealer } from '../../../src/planning/blocks/patternAnnealer';
import { planBlocks } from '../../../src/planning/blocks/planBlocks';
import { Router } from '../../../src/planning/blocks/router';
import { UNATTENDED } from '../../../src/planning/run/planner';
import { compile } from '../../../src/planning/slots/compile/compile';
import { MOVE_SHARES, PATTERN_SEARCH } from '../../../src/planning/tuning/blocks';
import { blocksOf, flow } from '../../helpers/blocks';
import { barge, planOf } from '../../helpers/plans';
import { jobOf, pontoon } from '../../helpers/slotSearch';

const [CENTRE, INNER, HOLD] = ['0060082', '0060182', '0060002'];
const [ANY_PORT, NO_ROOF] = [-1, 99];

describe('the router', () => {
  /** The runs that one twin gets, each as its ports and tiers. */
  function routed(slot, boxes, { opens = 1, roof = NO_ROOF, steepness = 20, before = () => {}, ...options } = {}) {
    const blocks = blocksOf(boxes, { only: { restow: 500 }, ...options });
    const { pattern, outlook, twinAt } = blocks;
    const router = new Router(pattern);
    pattern.shortage.basePrice.fill(0);
    before({ ...blocks, router });
    pattern.shortage.retune(steepness, 0);
    router.fill(twinAt(slot), opens, roof);
    const { from, to } = outlook.flows;
    return pattern.runs[twinAt(slot)].map(({ flow: at, tiers }) => `${from[at]}-${to[at]} x${tiers}`).sort();
  }

  it('takes the string of flows that gains most', () => {
    const legs = [...flow(9, 0, 1), ...flow(9, 1, 3)];
    expect(routed(CENTRE, [...legs, ...flow(12, 0, 3)])).toEqual(['0-1 x4', '1-3 x4']);
    expect(routed(CENTRE, [...legs, ...flow(25, 0, 3)])).toEqual(['0-3 x4']);
  });

  it('leaves a leg empty where nothing travels', () =>
    expect(routed(CENTRE, [...flow(9, 0, 1), ...flow(9, 2, 3)])).toEqual(['0-1 x4', '2-3 x4']));

  it('gives a flow no more tiers than it wants, and puts another on top', () => {
    expect(routed(INNER, flow(4, 0, 3))).toEqual(['0-3 x2']);
    expect(routed(CENTRE, [...flow(3, 0, 3), ...flow(1, 0, 1)])).toEqual(['0-1 x1', '0-3 x3']);
  });

  it('stays under a roof', () => expect(routed(CENTRE, flow(9, 0, 3), { roof: 3 })).toEqual(['0-3 x3']));

  it('uses a hold only between ports at which its cover may come off', () => {
    const inHold = (opens) => routed(HOLD, flow(9, 1, 3), { opens });
    expect([0b1010, 0b0111, 0b1101].map(inHold)).toEqual([['1-3 x2'], [], []]);
  });

  it('puts nothing on a cover that comes off on its way, unless the need is worth the restow', () => {
    const onDeck = (opens, restow = 500) => routed(CENTRE, flow(9, 0, 2), { opens, only: { restow } });
    expect([onDeck(0b101), onDeck(0b010), onDeck(0b010, 10)]).toEqual([['0-2 x4'], [], ['0-2 x4']]);
  });

  it('prefers a flow that is not restowed to one that is needed a little more', () => {
    const boxes = [...flow(21, 0, 2), ...flow(20, 0, 1)];
    const onDeck = (opens) => routed(CENTRE, boxes, { opens, only: { restow: 30 } });
    expect([onDeck(0b01), onDeck(0b11)]).toEqual([['0-2 x4'], ['0-1 x4']]);
  });

  it('gives a flow that has its cells just the tier with the plugs that it lacks', () => {
    const before = ({ add }) => ['0020102', '0100102'].forEach((slot) => add(slot, 0, 3, 2));
    expect(routed(CENTRE, flow(2, 0, 3, { reefer: true }), { before })).toEqual(['0-3 x1']);
  });

  it('builds as high as its neighbour where shape counts', () => {
    const boxes = [...flow(4, 0, 3), ...flow(4, 0, 2)];
    const before = ({ add }) => add(INNER, 0, 2, 2);
    expect(routed(CENTRE, boxes, { before })).toEqual(['0-3 x4']);
    expect(routed(CENTRE, boxes, { before, only: { ragged: 100 } })).toEqual(['0-3 x2']);
  });

  it('also does so on top of fixed cargo, and tries one tier less than there is room for', () => {
    const fixed = { slot: CENTRE, load: null };
    const before = ({ add }) => add(INNER, 0, 2, 2);
    const boxes = [...flow(4, 0, 3), ...flow(4, 0, 2), fixed];
    expect(routed(CENTRE, boxes, { before, only: { ragged: 100 } })).toEqual(['0-3 x1']);
    // Three tiers bear three high cubes, and four only two.
    const highCubes = [...flow(9, 0, 3, { type: '45G1' }), {}];
    const onlyHeight = ({ pattern }) => (pattern.shortage.basePrice[2] = 300);
    expect(routed(CENTRE, highCubes, { before: onlyHeight })[0]).toBe('0-3 x3');
  });

  it('is swayed by appeal between flows that are alike', () => {
    const swayed = (to) => ({ before: ({ router, flowOf }) => (router.appeal[flowOf(0, to)] = 20) });
    const boxes = [...flow(20, 0, 2), ...flow(20, 0, 3)];
    expect([2, 3].map((to) => routed(HOLD, boxes, { ...swayed(to), opens: ANY_PORT }))).toEqual([
      ['0-2 x2'],
      ['0-3 x2'],
    ]);
  });
});

const BUSY = [...flow(25, 0, 3), ...flow(30, 0, 1), ...flow(20, 0, 2), ...flow(28, 1, 3), ...flow(20, 2, 3)];
const wholeCost = (pattern) => pattern.cost + sum(pattern.outlook.hatches.keys(), (at) => pattern.covers.costOf(at));

describe('a move', () => {
  /** With a kind, only that one is drawn. */
  function movesOf(boxes, kind) {
    const { pattern, outlook } = blocksOf(boxes);
    const random = new Random(1);
    if (kind !== undefined) random.weighted = () => kind;
    pattern.shortage.retune(10, 0);
    return { pattern, twins: outlook.twins, moves: new PatternMoves(pattern, random) };
  }
  const KINDS = ['any twins', 'twins with plugs', 'decks', 'holds', 'hatches', 'bays'];
  const blocksUsed = ({ pattern, twins }) =>
    [0, 1].map((deck) => pattern.runs.some((runs, twin) => runs.length && twins.deck[twin] === deck));

  it.each(MOVE_SHARES.map((_, kind) => [KINDS[kind], kind]))(
    'of %s fills those, and refills them better',
    (name, kind) => {
      const search = movesOf(BUSY, kind);
      const { pattern, moves } = search;
      const costs = range(150).map(() => (moves.attempt(1e-6), wholeCost(pattern)));
      expect(blocksUsed(search)).toEqual([!['twins with plugs', 'decks'].includes(name), name !== 'holds']);
      expect(costs.every((cost, at) => !at || cost < costs[at - 1] + 1e-3)).toBe(true);

      // The worst of starts: every cell for the flow that leaves first.
      pattern.runs.forEach((_, twin) => (pattern.clear(twin), pattern.add(twin, 0, pattern.room(twin, 0))));
      const worst = wholeCost(pattern);
      range(50).forEach(() => moves.attempt(1e-6));
      expect(wholeCost(pattern)).toBeLessThan(0.8 * worst);
      expect(pattern.shape.pending.includes(1)).toBe(false);
    },
  );

  it('is refused for what it costs in covers alone', () => {
    const { pattern } = blocksOf(flow(1, 1, 2, { stow: 'hold' }), { only: { cover: 1e6 } });
    pattern.shortage.retune(10, 0);
    const moves = new PatternMoves(pattern, new Random(1));
    range(100).forEach(() => moves.attempt(1));
    expect(pattern.runs.filter((runs, twin) => runs.length && !pattern.outlook.twins.deck[twin])).toEqual([]);
  });

  it('that is refused leaves no trace, and when hot a dearer one is kept', () => {
    const { pattern, moves } = movesOf(BUSY);
    moves.start();
    const outcomes = range(200).map(() => {
      const [runs, cost] = [JSON.stringify(pattern.runs), wholeCost(pattern)];
      if (moves.attempt(100)) return wholeCost(pattern) > cost + 1 ? 'dearer' : 'kept';
      return JSON.stringify(pattern.runs) === runs ? 'refused' : 'left a trace';
    });
    expect(new Set(outcomes)).toEqual(new Set(['dearer', 'kept', 'refused']));
  });

  it('starts each hold with the ports that its first stack chooses', () => {
    const { pattern, moves } = movesOf([...flow(6, 0, 3), ...flow(5, 0, 2), ...flow(4, 0, 1)]);
    pattern.shortage.basePrice.fill(0);
    pattern.shortage.retune(10, 0);
    moves.start();
    const flowsIn = (twins) => new Set(twins.flatMap((twin) => pattern.runs[twin].map(({ flow: at }) => at)));
    for (const { hold } of pattern.outlook.hatches) expect(flowsIn(hold)).toEqual(flowsIn([hold[0]]));
  });

  it('starts with the holds, and goes on deck when they are full', () => {
    const used = (count) => {
      const search = movesOf(flow(count, 0, 3));
      search.pattern.shortage.basePrice.fill(0);
      search.pattern.shortage.retune(10, 0);
      search.moves.start();
      return blocksUsed(search);
    };
    expect([used(20), used(50)]).toEqual([
      [true, false],
      [true, true],
    ]);
  });
});

describe('annealing', () => {
  const spell = (from, to, moves, more = {}) => ({ from, to, moves, seed: 1, ...more });
  const annealerOf = (boxes = BUSY) => new PatternAnnealer(blocksOf(boxes).outlook);

  it('ends cheaper than it starts, and than it stays when hot', () => {
    const settle = (annealer) => annealer.run(spell(1, 1, 1)).energy;
    const [quenched, cooled] = [annealerOf(), annealerOf()];
    cooled.run(spell(0, 1, 1500));
    expect(settle(cooled)).toBeLessThan(0.9 * settle(quenched));
  });

  it('carries on from the runs and prices of another chain, cut down to what fits', () => {
    const { runs, basePrice } = annealerOf().run(spell(0, 1, 600));
    const carried = (start) => annealerOf().run(spell(1, 1, 1, { start }));
    const next = carried({ runs, basePrice });
    expect(next.basePrice).toEqual(basePrice);
    expect(basePrice[0]).not.toBe(PATTERN_SEARCH.firstPrice);
    expect(next.runs.filter((own, twin) => JSON.stringify(own) === JSON.stringify(runs[twin])).length).toBeGreaterThan(
      12,
    );
    const used = annealerOf();
    used.run(spell(0, 0, 100, { seed: 2 }));
    expect(used.run(spell(1, 1, 1, { start: { runs, basePrice } })).runs).toEqual(next.runs);
    const tooHigh = carried({ runs: runs.map(() => [{ flow: 0, tiers: 9 }]) });
    expect(tooHigh.runs.flat().every(({ level, tiers }) => tiers > 0 && level + tiers <= 4)).toBe(true);
  });

  it("reports its runs' whole cost at that moment's steepness, without the base prices", () => {
    const { runs, energy } = annealerOf().run(spell(0, 0.5, 100));
    const { pattern } = blocksOf(BUSY);
    runs.forEach((own, twin) => own.forEach(({ flow: at, tiers }) => pattern.add(twin, at, tiers)));
    pattern.shortage.basePrice.fill(0);
    pattern.shortage.retune(Math.sqrt(PATTERN_SEARCH.gentle * PATTERN_SEARCH.steep), 0);
    expect(energy).toBeCloseTo(wholeCost(pattern));
  });

  it("takes up an earlier call's pattern rather than start anew", async () => {
    const plan = planOf(flow(2, 1, 3), pontoon({ stacks: barge().stacks.filter(({ deck }) => !deck) }));
    const job = jobOf(plan, {}, 1);
    const earlier = { call: 0, runs: [{ stack: 7, level: 0, tiers: 2, from: 1, to: 3 }] };
    const drawn = [];
    const order = { earlier, until: Infinity, moves: 1, progress: (done) => drawn.push(done) };
    const chain = { beginPattern: () => {}, runPattern: (given) => (drawn.push(given), { energy: Infinity }) };
    const { call } = await planBlocks(job, compile(job), { ...UNATTENDED, threads: [chain] }, order);
    expect([call, drawn[0].from, drawn[0].start.runs.flat(), drawn.at(-1)]).toEqual([
      1,
      PATTERN_SEARCH.resumeFrom,
      [{ flow: 0, tiers: 2 }],
      1,
    ]);
  });
});
