import { describe, expect, it } from 'vitest';
import { range } from '../../../src/model/math';
import { NEED_COUNT } from '../../../src/planning/blocks/costs/shortage';
import { PATTERN_COSTS, PATTERN_SEARCH } from '../../../src/planning/tuning/blocks';
import { blocksOf, byNeed, flow } from '../../helpers/blocks';
import { barge } from '../../helpers/plans';
import { pile, pontoon } from '../../helpers/slotSearch';

// Each part of the pattern's cost against a count by hand. A run is `[slot, from, to, tiers]`.

const EVERY_FLOW = [0, 1, 2].flatMap((from) => range(3 - from).flatMap((legs) => flow(4, from, from + 1 + legs)));
const aboard = (slot, discharge) => ({ slot, load: null, discharge });
const [CENTRE, INNER, OUTER, HOLD] = ['0060082', '0060182', '0060382', '0060002'];

function withRuns(runs, options, boxes = []) {
  const blocks = blocksOf([...boxes, ...EVERY_FLOW], options);
  for (const run of runs) blocks.add(...run);
  return blocks;
}

describe('a run', () => {
  const roomFor = (slot, from, to, { pattern, twinAt, flowOf }) => pattern.room(twinAt(slot), flowOf(from, to));

  it('goes on top of what stays as long, or after it, and never over an earlier port', () => {
    const blocks = withRuns([[CENTRE, 1, 2, 3]]);
    const trips = ['01', '02', '12', '13', '23'];
    expect(trips.map(([from, to]) => roomFor(CENTRE, Number(from), Number(to), blocks))).toEqual([4, 0, 1, 0, 4]);
  });

  it.each([
    ['height', { type: '45G1' }, {}, [3, 2]],
    ['weight', { weight: 30 }, {}, [2, 1]],
    ['the order of weights', {}, { deck: 0 }, [4, 0]],
  ])('is bounded by %s', (_, box, weightOrder, rooms) => {
    const blocks = blocksOf(flow(3, 0, 3, box), { ship: pontoon({ weightOrder }) });
    const before = roomFor(CENTRE, 0, 3, blocks);
    blocks.add(CENTRE, 0, 3, 1);
    expect([before, roomFor(CENTRE, 0, 3, blocks)]).toEqual(rooms);
  });

  it('offers what its cells take, and costs by the cell and more on deck', () => {
    const { pattern, twinAt, add } = blocksOf(flow(3, 0, 3, { weight: 20 }));
    const { cell, deckCell } = PATTERN_COSTS;
    expect(pattern.measure(twinAt(INNER), 0, 4)).toBe(8 * cell + 8 * 3 * deckCell);
    const none = { plugs: 0, plugCells: 0, fortyFives: 0, onDeck: 0, inHold: 0 };
    const onDeck = { cells: 8, tonnes: 8, highCubes: 4, twenties: 8, forties: 8, onDeck: 8 };
    expect(byNeed(pattern.offer)).toEqual({ ...none, ...onDeck, plugs: 2, plugCells: 2, fortyFives: 4 });
    add(HOLD, 0, 3, 1);
    expect(pattern.measure(twinAt(HOLD), 0, 1)).toBe(cell);
    const inHold = { cells: 1, tonnes: 1.2, highCubes: 1, twenties: 0, forties: 1, inHold: 1 };
    expect(byNeed(pattern.offer)).toEqual({ ...none, ...inHold });
  });

  it('on lighter cargo, where weights are in order, costs more and offers fewer tonnes and plugs', () => {
    const stacks = barge().stacks.map((stack) => ({
      ...stack,
      cells: stack.cells.map((cell) => ({ ...cell, plugs: 2 })),
    }));
    const ship = pontoon({ stacks, weightOrder: { hold: 0 } });
    const boxes = [aboard('0060102', 3), aboard('0060202', 3), { weight: 20, reefer: true }];
    const { pattern, twinAt } = blocksOf(boxes, { ship });
    expect(pattern.measure(twinAt('0060102'), 0, 1)).toBe(2 * (PATTERN_COSTS.cell + PATTERN_COSTS.toppingUp));
    expect(byNeed(pattern.offer)).toMatchObject({ tonnes: 1, plugs: (2 * 1.8) / 8, plugCells: 2 / 8 });
  });

  it('adds all its costs to the pattern, and takes them and its room back', () => {
    const { pattern, twinAt, add } = withRuns([], { ship: barge(), only: { ragged: 7, lift: 1 } });
    pattern.shortage.retune(1, 0);
    const parts = () => pattern.shortage.total + pattern.spread.cost();
    const [cost, space] = [pattern.cost, structuredClone(pattern.space)];
    add('0020002', 0, 1, 2);
    expect(pattern.cost - parts()).toBeCloseTo(2 * PATTERN_COSTS.cell + 4 * 7);
    add('0020082', 1, 2, 2);
    for (const slot of ['0020002', '0020082']) pattern.clear(twinAt(slot));
    expect([pattern.cost, pattern.space]).toEqual([expect.closeTo(cost), space]);
  });
});

describe('a cover', () => {
  const { blockUsed, buriedCell, restowWeight } = PATTERN_COSTS;
  function coverWith(runs, only, boxes) {
    const { pattern, outlook, twinAt } = withRuns(runs, { only }, boxes);
    const hatch = outlook.twins.hatch[twinAt(HOLD)];
    return {
      opens: pattern.covers.opens(hatch),
      may: pattern.covers.mayOpen(hatch),
      cost: pattern.covers.costOf(hatch),
    };
  }

  it('comes off at both ends of a run in its hold, and may wherever nothing passes on it', () => {
    expect(coverWith([[HOLD, 1, 3, 1]])).toMatchObject({ opens: 0b1011, may: 0b1111 });
    expect(coverWith([[INNER, 0, 2, 1]])).toMatchObject({ opens: 0b1, may: 0b1101 });
  });

  it('costs for each opening and each box on it then', () => {
    const runs = [
      [HOLD, 1, 2, 1],
      [INNER, 0, 3, 2],
    ];
    const added = (only, boxes) => coverWith(runs, only, boxes).cost - coverWith(runs, {}, boxes).cost;
    expect(added({ cover: 1 })).toBe(3);
    expect(added({ restow: 1 })).toBe(8 * restowWeight);
    expect(added({ restow: 1 }, [aboard(CENTRE, 2)])).toBe(9 * restowWeight);
  });

  it('costs for each leg of a block in use, and for empty cells under cargo', () => {
    expect(coverWith([[HOLD, 0, 2, 2]], {}).cost).toBe(2 * blockUsed);
    expect(coverWith([[INNER, 0, 1, 1]], {}).cost).toBe(blockUsed + 10 * buriedCell);
    expect(coverWith([[INNER, 0, 1, 1]], {}, [aboard(HOLD, 2)]).cost).toBe(3 * blockUsed + 9 * buriedCell);
  });
});

describe('the shape of a run', () => {
  /** What the last run adds, for boxes that make every leg as heavy as the others. */
  function shapeOf(term, runs, boxes, hopeful = false) {
    const { pattern, outlook, twinAt, flowOf } = withRuns(runs.slice(0, -1), { only: { [term]: 1 } }, boxes);
    const [slot, from, to, tiers] = runs.at(-1);
    const twin = twinAt(slot);
    outlook.bareWeight.fill(1)[2] = 3;
    pattern.shape.pending.fill(1);
    const mask = pattern.shape.tiersOf(twin, pattern.space.level[twin * 3 + from], tiers);
    return pattern.shape.costOf(twin, flowOf(from, to), mask, hopeful);
  }
  const run = (slot, tiers, from = 0, to = 1) => [slot, from, to, tiers];

  it.each([
    ['patchy', 'cells beside another port, on each leg', [run(CENTRE, 2, 0, 3), run(INNER, 3, 0, 2)], [], 8],
    ['patchy', 'none beside the same port', [run(CENTRE, 2, 0, 2), run(INNER, 3, 1, 2)], [], 0],
    ['patchy', 'a run on another port', [run(INNER, 1, 0, 3), run(INNER, 2)], [], 2],
    ['patchy', 'fixed cargo while it stays', [run(INNER, 1, 0, 3)], [aboard(CENTRE, 2)], 4],
    ['patchy', 'none beside fixed cargo of its port', [run(INNER, 1, 0, 2)], [aboard(CENTRE, 2)], 0],
    ['ragged', 'empty cells beside it', [run(OUTER, 2)], [], 4],
    ['ragged', 'a gain beside full ones', [run(INNER, 3), run(CENTRE, 4)], [], 2 - 6],
    ['bare', 'sides above the second tier', [run(OUTER, 4)], [], 8],
    ['bare', 'more on a light leg', [run(CENTRE, 3, 1, 3)], [], 2 * (1 + 3)],
    ['bare', 'no side that a neighbour covers', [run(INNER, 1), run(CENTRE, 4)], [], 2],
    ['bare', 'a gain for covering a tower', [run(CENTRE, 4), run(INNER, 1)], [], -2],
    ['bare', 'nothing in a hold', [run(HOLD, 2)], [], 0],
    ['unmirrored', 'cells that the other side lacks', [run('0060282', 4)], pile(INNER, aboard(INNER, 1)), 3 - 1],
    ['unmirrored', 'cells of another port', [run('0060282', 1)], [aboard(INNER, 2)], 1],
  ])('%s counts %s', (term, _, runs, boxes, count) => expect(shapeOf(term, runs, boxes)).toBeCloseTo(count));

  it("goes by the neighbour's first free level on that leg", () => {
    const { pattern, twinAt } = withRuns([[INNER, 0, 1, 3]]);
    expect([0, 1].map((leg) => pattern.shape.levelBeside(twinAt(CENTRE), 0, leg))).toEqual([3, 0]);
  });

  it('hopes for the best of twins that are about to be filled', () => {
    expect(shapeOf('ragged', [run(INNER, 2)], [], true)).toBeCloseTo(0);
    expect(shapeOf('unmirrored', [run('0060282', 1)], [aboard(INNER, 2)], true)).toBeCloseTo(0);
  });
});

describe('the spread along the ship', () => {
  it('costs the square of the moment to trim out, and of bending near its limit, on each leg', () => {
    const { pattern, outlook, add } = blocksOf(flow(4, 0, 2, { weight: 20 }), { ship: barge(), only: {} });
    const { moment, bending, mostMoment } = outlook.balance;
    add('0100102', 0, 2, 2);
    const ofTrim = 2 * PATTERN_COSTS.fullTrim * ((moment[0] - 80 * 30) / mostMoment) ** 2;
    expect(pattern.spread.cost()).toBeCloseTo(ofTrim);
    // 85% of the limit is halfway from what is free.
    outlook.balance.mostBending = (bending[0] + (80 * 30) / 2) / 0.85;
    expect(pattern.spread.cost()).toBeCloseTo(ofTrim + (2 * PATTERN_COSTS.fullBending) / 4);
  });

  it('takes levers from the pivot', () => {
    const { pattern, outlook, add } = blocksOf(flow(4, 0, 2), { ship: barge(), only: {} });
    const before = pattern.spread.cost();
    outlook.balance.pivot = 30;
    add('0020102', 0, 2, 2);
    expect(pattern.spread.cost()).toBe(before);
  });

  it('costs each lift beyond the aim in two bays that share a crane, at both ports', () => {
    const ship = pontoon({ bays: barge().bays.map((bay, index) => ({ ...bay, x: [13, 0, -40][index] })) });
    const { pattern, add } = blocksOf(flow(16, 0, 2, { type: '22G1' }), { ship, only: { lift: 3, craneFloor: 1.5 } });
    for (const slot of ['0020002', '0060002', '0100002']) add(slot, 0, 2, 2);
    expect(pattern.spread.cost()).toBe(3 * 2 * (4 + 4 - 6));
  });
});

describe('a shortage', () => {
  const offer = (figures) => Float64Array.from({ length: NEED_COUNT }, (_, need) => figures[need] ?? 0);
  const [CELLS, PLUGS] = [0, 3];
  const shortageOf = (boxes, steepness = 1) => {
    const { shortage } = blocksOf(boxes).pattern;
    shortage.retune(steepness, 0);
    return shortage;
  };
  const base = 2 * PATTERN_SEARCH.firstPrice;

  it('wants a reserve, but of plugs only what the ship can spare', () => {
    const wanted = (count) => shortageOf(flow(count, 0, 2, { reefer: true }));
    expect([wanted(10).cellsWanted(0), wanted(10).plugsWanted(0)]).toEqual([expect.closeTo(10.05), 11.3]);
    expect(wanted(15).plugsWanted(0)).toBe(15.5);
  });

  it('prices each cell at its base and a rise for each that is missing, up to a ceiling', () => {
    const gain = (steepness) => shortageOf(flow(20, 0, 2), steepness).gain(0, offer({ [CELLS]: 2 }));
    expect(gain(3)).toBeCloseTo(2 * (base + 3 * (20.1 - 1)));
    expect(gain(100)).toBeCloseTo(2 * 600);
  });

  it('falls by just the gain that it promised, and a surplus costs', () => {
    const shortage = shortageOf(flow(10, 0, 2, { reefer: true }));
    const given = offer(Array(NEED_COUNT).fill(4));
    const [before, gain] = [shortage.total, shortage.gain(0, given)];
    shortage.give(0, given, 0, 1);
    expect([before - shortage.total, shortage.cellsWanted(0)]).toEqual([expect.closeTo(gain), expect.closeTo(6.05)]);
    shortage.give(0, offer(Array(NEED_COUNT).fill(36)), 0, 1);
    expect([shortage.total, shortage.eagerness[0]]).toEqual([expect.closeTo(29.95 * PATTERN_COSTS.surplus), 0]);
    expect(shortage.gain(0, offer({ [CELLS]: 1 }))).toBeCloseTo(-PATTERN_COSTS.surplus);
  });

  it('sees the surplus of a flow that has just what it wants', () => {
    const shortage = shortageOf(flow(10, 0, 2));
    shortage.basePrice.fill(0);
    shortage.give(0, offer({ [CELLS]: shortage.cellsWanted(0) }), 0, 1);
    expect(shortage.gain(0, offer({ [CELLS]: 2 }))).toBeCloseTo(-2 * PATTERN_COSTS.surplus);
  });

  it('makes a flow eager for cells, and for plugs apart', () => {
    const shortage = shortageOf(flow(10, 0, 2, { reefer: true }));
    shortage.give(0, offer({ [PLUGS]: 1 }), 0, 1);
    expect(shortage.eagerness[0]).toBeCloseTo(base + 10.05 + 0.1 * 12 + 0.3 * 10.5);
    expect(shortage.plugEagerness[0]).toBeCloseTo(4 * (10.3 + 11.3));
  });

  it('raises the base price while it lasts, and a surplus lowers it', () => {
    const shortage = shortageOf(flow(10, 0, 2));
    const after = (cells, step) => {
      shortage.give(0, offer({ [CELLS]: cells }), 0, 1);
      shortage.retune(2, step);
      return shortage.basePrice[CELLS];
    };
    expect([after(4, 0.5), after(8, 0.5), after(0, 99), after(-12, 99)]).toEqual([base + 6, base + 4, 0, 300]);
  });
});
