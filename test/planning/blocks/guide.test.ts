import { expect, it } from 'vitest';
import { guide } from '../../../src/planning/blocks/guide';
import { compile } from '../../../src/planning/slots/compile/compile';
import { LEVELS, PORTS } from '../../../src/planning/slots/problem';
import { GUIDE_COSTS } from '../../../src/planning/tuning/blocks';
import { planOf } from '../../helpers/plans';
import { jobOf, pile, pontoon, stackAt } from '../../helpers/slotSearch';

const { spare, offPattern, inTheWay, plug } = GUIDE_COSTS;
const [DECK, HOLD] = ['0060082', '0060002'].map((slot) => stackAt(slot));
const run = (stack, from, to, level = 0, tiers = 1) => ({ stack, from, to, level, tiers });

function guided(runs, fixed = []) {
  const problem = compile(jobOf(planOf([...fixed, {}], pontoon()), { restow: 1 }));
  guide(problem, runs);
  const { price, ports, stacksFor } = problem.guide;
  const byPort = (figure) => [1, 2, 3].map(figure);
  return {
    cell: (level) => byPort((port) => price[(DECK * LEVELS + level) * ports + port]),
    onCover: byPort((port) => problem.price[DECK * PORTS + port]),
    opening: byPort((port) => problem.hatches.portPrice[problem.stacks.hatch[DECK] * PORTS + port]),
    stacksFor: byPort((port) => [...stacksFor[port]]),
  };
}

it('a cell is free for its own port, cheap for one of its stack, and dearer for any other', () => {
  const { cell } = guided([run(DECK, 0, 3), run(DECK, 0, 2, 1, 2)]);
  expect([0, 1, 2, 3].map(cell)).toEqual([
    [offPattern, spare, 0],
    [offPattern, 0, spare],
    [offPattern, 0, spare],
    [offPattern, spare, spare],
  ]);
});

it('levels count from above the fixed cargo', () =>
  expect(guided([run(DECK, 0, 3, 1)], [{ slot: '0060082', load: null }]).cell(0)[2]).toBe(0));

it("a box pays for staying in a later flow's cell, doubly at a plug, and for leaving from under one", () => {
  const extra = (runs, level) =>
    guided(runs)
      .cell(level)
      .map((price) => price - offPattern);
  expect(extra([run(DECK, 1, 2, 1)], 1)).toEqual([0, inTheWay, inTheWay]);
  expect(extra([run(DECK, 2, 3)], 0)).toEqual([0, 0, plug * inTheWay]);
  expect(extra([run(DECK, 1, 3, 2)], 1)).toEqual([0, inTheWay, 0]);
});

it('a box on a cover pays a restow for an opening that the pattern plans, unless the search sees it itself', () => {
  expect(guided([run(HOLD, 1, 3)]).onCover).toEqual([0, 1, 1]);
  expect(guided([run(HOLD, 0, 2)]).onCover).toEqual([0, 0, 1]);
  expect(guided([run(DECK, 1, 2)]).onCover).toEqual([0, 0, 0]);
  expect(guided([run(HOLD, 1, 3)], [{ slot: '0060102', load: null, discharge: 1 }]).onCover).toEqual([0, 0, 0]);
});

it('an opening that is not planned costs the later cargo that would be on the cover', () => {
  expect(guided([run(DECK, 1, 3, 0, 4), run(DECK + 2, 0, 3)]).opening).toEqual([0, 4, 0]);
  expect(guided([run(DECK, 1, 3, 0, 4), run(HOLD, 0, 2)]).opening).toEqual([0, 0, 0]);
});

it('each port is offered the stacks that are meant for it now and have room', () => {
  const full = pile('0060002', { load: null }, { load: null });
  expect(guided([run(DECK, 0, 2), run(DECK, 2, 3), run(HOLD, 0, 1)], full).stacksFor).toEqual([[], [DECK], []]);
});
