import { expect, it } from 'vitest';
import { Random } from '../../src/model/random';
import { makeJob } from '../../src/planning/run/job';
import { DEFAULT_OPTIONS } from '../../src/planning/run/options';
import { compile } from '../../src/planning/slots/compile/compile';
import { decode } from '../../src/planning/slots/decode';
import { Chooser } from '../../src/planning/slots/moves/chooser';
import { clearFor } from '../../src/planning/slots/moves/clearFor';
import { displace } from '../../src/planning/slots/moves/displace';
import { pump } from '../../src/planning/slots/moves/pump';
import { pairReefers, regroup } from '../../src/planning/slots/moves/regroup';
import { relocate } from '../../src/planning/slots/moves/relocate';
import { swap } from '../../src/planning/slots/moves/swap';
import { swapTails } from '../../src/planning/slots/moves/swapTails';
import { firstSnapshot } from '../../src/planning/slots/start';
import { Stow } from '../../src/planning/slots/stow';
import { barge, planOf } from '../helpers/plans';

/** The barge with only these rows of bay 06's deck. */
const deckOf = (rows, change = (stack) => stack) =>
  barge({
    weightOrder: {},
    hydrostatics: undefined,
    stacks: barge()
      .stacks.filter(({ bay, deck, row }) => bay === 6 && deck && rows.includes(row))
      .map(change),
  });

/** The slots of all boxes after one kind of move alone has taken every gain that it finds for the first box. */
function after(move, boxes, ship, budget = -0.01) {
  const job = makeJob(planOf(boxes, ship), 0, { ...DEFAULT_OPTIONS, moves: 'fewest' }, new Set());
  const problem = compile({ ...job, costs: { ...job.costs, leavingHome: 0 } });
  const stow = new Stow(problem, firstSnapshot(problem));
  const chooser = new Chooser(stow, new Random(1));
  stow.budget = budget;
  for (let tries = 0; tries < 500; tries++) {
    chooser.survey();
    move(chooser, stow.units.unitOf[job.cargo.findIndex(({ key }) => key === 'b1')]);
  }
  const { placed, tanks } = decode(job, problem, stow.snapshot());
  return { slots: boxes.map((_, index) => placed.find(({ box }) => box.key === `b${index + 1}`)?.to), tanks };
}

const early = { discharge: 1 };
const reefer = { reefer: true };
const rowOf = (slot) => slot.slice(3, 5);

it('relocate puts a box into a free cell that suits it', () => {
  const ship = deckOf([0, 1], (stack) => ({ ...stack, max40: stack.row ? 80 : 5 }));
  expect(after(relocate, [{}], ship).slots).toEqual(['0060182']);
});

it('swap gives two boxes the stacks of their own ports', () => {
  const boxes = [
    { slot: '0060084' },
    { slot: '0060082', ...early },
    { slot: '0060182' },
    { slot: '0060184', ...early },
  ];
  expect(after(swap, boxes, deckOf([0, 1])).slots.map(rowOf)).toEqual(['01', '00', '01', '00']);
});

it('displace gives a reefer the only plug, and its box another slot', () => {
  const ship = deckOf([0, 1], (stack) => ({
    ...stack,
    cells: [{ tier: 82, takes: ['40'], plugs: stack.row ? 0 : 1 }],
  }));
  expect(after(displace, [{ type: '42R1', ...reefer }, { slot: '0060082' }], ship).slots).toEqual([
    '0060082',
    '0060182',
  ]);
});

it('swapTails exchanges the upper parts of two stacks', () => {
  const full = (row, low, high) =>
    [88, 86, 84, 82].map((tier) => ({ slot: `0060${row}${tier}`, discharge: tier > 84 ? high : low }));
  const { slots } = after(swapTails, [...full(0, 1, 3), ...full(1, 3, 1)], deckOf([0, 1]));
  expect(slots.map((slot) => Number(rowOf(slot) === rowOf(slots[0])))).toEqual([1, 1, 0, 0, 0, 0, 1, 1]);
});

it('regroup pairs 20s of one port', () => {
  const boxes = [
    { slot: '0050082', type: '22G1' },
    { slot: '0070082', type: '22G1', ...early },
    { slot: '0050182', type: '22G1' },
    { slot: '0070182', type: '22G1', ...early },
  ];
  const rows = after(regroup, boxes, deckOf([0, 1])).slots.map(rowOf);
  expect([rows[0] === rows[2], rows[1] === rows[3]]).toEqual([true, true]);
});

it('pairReefers puts two reefer 20s into the cell with two plugs', () => {
  const ship = deckOf([0, 1], (stack) => ({ ...stack, cells: [{ ...stack.cells[0], plugs: stack.row ? 1 : 2 }] }));
  const boxes = [
    { slot: '0050082', type: '22R1', ...reefer },
    { slot: '0070082', type: '22G1' },
    { slot: '0050182', type: '22R1', ...reefer },
    { slot: '0070182', type: '22G1' },
  ];
  expect(after(pairReefers, boxes, ship, 0.01).slots.map(rowOf)).toEqual(['00', '01', '00', '01']);
});

it('clearFor moves the boxes that keep an over-wide flat from a low place', () => {
  const flat = { type: '42P1', oog: { left: 0.4, right: 0.4, top: 0.4 } };
  const { slots } = after(
    clearFor,
    [flat, ...[4, 2, 0, 1, 3].map((row) => ({ slot: `0060${row}82` }))],
    deckOf([4, 2, 0, 1, 3]),
  );
  expect([slots.includes(undefined), Number(slots[0].slice(-2)) <= 84, ['03', '04'].includes(rowOf(slots[0]))]).toEqual(
    [false, true, false],
  );
});

it('pump takes water where that mends a list', () => {
  const heavy = (chooser) => (chooser.stow.global.penalty.fill(1), chooser.stow.remeasure(), pump(chooser));
  const { tanks } = after(
    heavy,
    [
      { slot: '0060382' },
      ...[2, 6, 10].map((bay) => ({ slot: `${String(bay).padStart(3, '0')}0302`, weight: 70, load: null })),
    ],
    barge(),
  );
  expect(tanks[0] + tanks[2] - tanks[1] - tanks[3]).toBeGreaterThan(20);
});
