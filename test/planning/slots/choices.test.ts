import { describe, expect, it } from 'vitest';
import { range } from '../../../src/model/math';
import { guide } from '../../../src/planning/blocks/guide';
import { clearFor } from '../../../src/planning/slots/moves/clearFor';
import { displace } from '../../../src/planning/slots/moves/displace';
import { attemptMove } from '../../../src/planning/slots/moves/moves';
import { pump } from '../../../src/planning/slots/moves/pump';
import { pairReefers, regroup } from '../../../src/planning/slots/moves/regroup';
import { relocate } from '../../../src/planning/slots/moves/relocate';
import { ANY_RESTOWS } from '../../../src/planning/slots/moves/screen';
import { swap } from '../../../src/planning/slots/moves/swap';
import { swapTails } from '../../../src/planning/slots/moves/swapTails';
import { ASHORE, LEVELS, NONE } from '../../../src/planning/slots/problem';
import { BOLD, PUMPING, SAME_PORT, WAITING } from '../../../src/planning/tuning/slots';
import { barge, planOf } from '../../helpers/plans';
import { pile, pontoon, searchOf, stackAt } from '../../helpers/slotSearch';

// What the moves may draw, whatever it costs. slotMoves.test.ts has what each of them gains.

const share = (test, draws = 2000) => range(draws).filter(test).length / draws;
const [early, fixed] = [{ discharge: 1 }, { load: null }];
const twenty = (slot, fields = {}) => ({ slot, type: '22G1', ...fields });

/** So many deck stacks side by side, from row 00 to starboard, with so many tiers. */
const deck = (rows, tiers, changes = {}) =>
  pontoon({
    stacks: barge()
      .stacks.filter((stack) => stack.bay === 6 && stack.deck && stack.y >= 0)
      .slice(0, rows)
      .map((stack) => ({ ...stack, cells: stack.cells.slice(0, tiers) })),
    ...changes,
  });

/** Every stow that one draw of a move for b1 leads to: stacks from the bottom up, with a pair of 20s in brackets. */
function outcomesOf(move, boxes, ship, draws = 1500) {
  const { job, stow, chooser, unit } = searchOf(planOf(boxes, ship));
  const start = stow.snapshot();
  const nameOf = (held) => {
    const names = [stow.units.first[held], stow.units.second[held]].flatMap((box) => job.cargo[box]?.key[1] ?? []);
    return names.length > 1 ? `(${names.toSorted().join('')})` : names[0];
  };
  const picture = () =>
    [...stow.count]
      .map((count, stack) => range(count).map((level) => nameOf(stow.cells[stack * LEVELS + level])))
      .map((names) => names.join('') || '-')
      .join(' ');
  const outcomes = new Set();
  stow.budget = 1e6;
  for (let draw = 0; draw < draws; draw++) {
    if (!move(chooser, unit('b1'))) continue;
    outcomes.add(picture());
    stow.load(start);
  }
  return [...outcomes].sort();
}

describe('one draw of', () => {
  const [one, two, three, four] = [14, 13, 12, 11].map((weight) => ({ weight }));
  const strict = { weightOrder: { deck: 0 } };

  it('relocate reaches any level, or only the one that weights allow', () => {
    const boxes = [...pile('0060082', two), ...pile('0060182', one, three)];
    expect(outcomesOf(relocate, boxes, deck(2, 3))).toEqual(['- 123', '- 213', '- 231', '1 23']);
    expect(outcomesOf(relocate, boxes, deck(2, 3, strict))).toEqual(['- 213', '1 23']);
  });

  it('relocate lands a box that has no room elsewhere', () =>
    expect(outcomesOf(relocate, [{ slot: '0060082' }], deck(1, 1))).toEqual(['-']));

  it('swap takes any partner in another stack or ashore, but not its like', () => {
    const boxes = [...pile('0060082', one, four), ...pile('0060182', one, two), one];
    expect(outcomesOf(swap, boxes, deck(2, 2, strict))).toEqual(['42 31', '52 34']);
  });

  it('displace finds the other box a third place, and lands it only for a box from ashore', () => {
    const other = pile('0060182', two);
    expect(outcomesOf(displace, [...pile('0060082', one), ...other], deck(3, 1))).toEqual(['- 1 2']);
    expect(outcomesOf(displace, [...pile('0060082', one), ...other], deck(2, 1))).toEqual([]);
    expect(outcomesOf(displace, [one, ...pile('0060082', two)], deck(1, 1))).toEqual(['1']);
  });

  it('swapTails exchanges any two tops that fit, in their order', () => {
    const boxes = [...pile('0060082', one, two), ...pile('0060182', three, four)];
    expect(outcomesOf(swapTails, boxes, deck(2, 3))).toEqual(['1 342', '134 2', '14 32', '34 12', '4 312']);
  });

  it('swapTails fills a stack to its height and no further', () => {
    const [high, low] = [{ height: 3.5 }, { height: 2 }];
    const boxes = [...pile('0060082', high, high, high), ...pile('0060182', low, high, high)];
    expect(outcomesOf(swapTails, boxes, deck(2, 4))).toEqual(['126 453', '156 423', '456 123']);
  });

  it('regroup exchanges 20s between pairs, splits a pair, or joins two singles', () => {
    const pairs = ['0050082', '0070082', '0050182', '0070182'].map((slot, at) => twenty(slot, { weight: 20 - at }));
    expect(outcomesOf(regroup, pairs, deck(2, 1))).toEqual(['(14) (23)', '(24) (13)', '1 (34)', '2 (34)']);
    expect(outcomesOf(regroup, pairs.slice(0, 2), deck(2, 1))).toEqual(['1 -', '1 2', '2 -', '2 1']);
    expect(outcomesOf(regroup, [pairs[0], pairs[2]], deck(2, 1))).toEqual(['- (12)', '1 2']);
  });

  it('pairReefers brings two reefers together, whichever of a pair is the heavier', () => {
    const ship = deck(2, 1);
    for (const stack of ship.stacks) stack.cells = [{ ...stack.cells[0], plugs: 2 }];
    const boxes = [
      twenty('0050082', { reefer: true, weight: 20 }),
      twenty('0070082'),
      twenty('0050182', { reefer: true, weight: 5 }),
      twenty('0070182'),
    ];
    expect(outcomesOf(pairReefers, boxes, ship)).toEqual(['(13) (24)', '(24) (13)']);
  });

  it.each([
    ['to starboard', { right: 0.4 }, 1],
    ['to port', { left: 0.4 }, 3],
  ])('clearFor empties the stack of a flat on deck, and the one that it juts into %s', (_, oog, beside) => {
    const ship = pontoon({ stacks: barge().stacks.filter((stack) => stack.bay === 6 && stack.deck) });
    const boxes = [{ oog }, ...['04', '02', '00', '01', '03'].map((row) => ({ slot: `006${row}82` }))];
    const stows = outcomesOf(clearFor, boxes, ship, 400).map((stow) => stow.split(' '));
    const lowInTheMiddle = stows.filter((stacks) => stacks[2] === '1');
    expect(new Set(lowInTheMiddle.map((stacks) => `${stacks[4 - beside]} ${stacks[beside].length}`))).toEqual(
      new Set(['- 1']),
    );
    expect(stows.some((stacks) => stacks[2] === '41')).toBe(true);
    expect(lowInTheMiddle.every((stacks) => stacks.join('').replaceAll('-', '').length === 6)).toBe(true);
  });

  it('pump takes water in or out, mostly in both twins alike', () => {
    const { stow, chooser } = searchOf(planOf([{}]));
    const half = { ...stow.snapshot(), ballast: new Float64Array(4).fill(100) };
    stow.budget = Infinity;
    const fillings = range(500).map(() => (stow.global.reset(half.ballast), pump(chooser), [...stow.global.ballast]));
    expect(share((at) => fillings[at].some((tonnes) => tonnes < 100), 500)).toBeCloseTo(0.5, 1);
    const isEven = ([a, b, c, d]) => a === b && c === d;
    expect(share((at) => isEven(fillings[at]), 500)).toBeCloseTo(PUMPING.withTwin, 1);
  });

  it('any move is refused on a ship with no free cell, and swapTails for a box ashore', () => {
    const { chooser } = searchOf(planOf([{}, { slot: '0060082', ...fixed }], deck(1, 1)));
    chooser.stackFor = () => expect.unreachable();
    expect(share(() => attemptMove(chooser), 100)).toBe(0);
    expect(outcomesOf(swapTails, [{}, { slot: '0060082' }], deck(2, 2), 100)).toEqual([]);
  });

  it('any move can do what only one kind does', () => {
    const boxes = [...pile('0060082', one, two), ...pile('0060182', three, four)];
    expect(outcomesOf(attemptMove, boxes, deck(2, 2, strict))).toEqual(
      expect.arrayContaining(['34 12', '13 24', '1 34']),
    );
    const apart = [...pile('0060082', one), ...pile('0060182', two)];
    expect(outcomesOf(attemptMove, apart, deck(3, 1))).toContain('- 1 2');
    expect(outcomesOf(attemptMove, [twenty('0050082'), twenty('0050182')], deck(2, 1))).toContain('- (12)');
  });
});

describe('the screen', () => {
  const boxes = [
    ...pile('0060002', { weight: 30 }, { weight: 30 }),
    ...pile('0060082', { weight: 30, ...fixed }, { weight: 25 }),
    { slot: '0060102', type: '45G1' },
    { slot: '0020002', ...early, ...fixed },
  ];
  const screenFor = (...more) => {
    const { chooser, unit } = searchOf(planOf([...boxes, ...more]));
    return { screen: chooser.screen, own: unit('b7'), unit };
  };

  it.each([
    ['a full stack', '0060002', {}, false],
    ['a full stack that a box leaves', '0060002', { weight: 50, type: '45G1' }, true, 'b2'],
    ['more than the box that leaves makes up for', '0060002', { weight: 51 }, false, 'b2'],
    ['the last tonnes', '0060082', { weight: 25 }, true],
    ['too many tonnes', '0060082', { weight: 26 }, false],
    ['more than the fixed box below weighs', '0060082', { weight: 31 }, false, 'b4'],
    ['the last metres', '0060102', {}, true],
    ['too many metres', '0060102', { type: '45G1' }, false],
    ['a 20 over a fixed 40', '0060082', { type: '22G1' }, false],
    ['a reefer over the plug', '0060082', { reefer: true }, false],
    ['a reefer at a plug', '0060182', { reefer: true }, true],
  ])('judges %s', (_, slot, box, fits, leaving) => {
    const { screen, own, unit } = screenFor(box);
    expect(screen.fits(own, stackAt(slot), leaving ? unit(leaving) : NONE)).toBe(fits);
  });

  it('lets a pair of 20s weigh twice what a 40 may', () => {
    const { screen, own } = screenFor(twenty(undefined, { weight: 55 }), twenty(undefined, { weight: 55 }));
    expect(screen.fits(own, stackAt('0100002'), NONE)).toBe(true);
  });

  it('counts the restows that are certain: over an earlier port or on its cover, for each box', () => {
    const restows = (...more) => {
      const { screen, own } = screenFor(...more);
      return ['0020002', '0020182', '0020102', '0060182'].map((slot) => screen.sureRestows(own, stackAt(slot)));
    };
    expect(restows({})).toEqual([1, 1, 0, 0]);
    expect(restows(early)).toEqual([0, 0, 0, 0]);
    expect(restows(twenty(), twenty())).toEqual([2, 2, 0, 0]);
    const { screen, own } = screenFor({ slot: '0020182' });
    expect([stackAt('0100082'), ASHORE].map((to) => screen.addedRestows(own, to))).toEqual([-1, ANY_RESTOWS - 1]);
  });
});

describe('the chooser', () => {
  const aboard = ['0020002', '0020102', '0020202', '0020302'].flatMap((slot) => pile(slot, {}, {}));
  const many = barge().stacks.flatMap(({ bay, row, deck: onDeck }) =>
    onDeck ? pile(`${String(bay).padStart(3, '0')}0${row}82`, {}, {}, {}, {}) : [],
  );

  it.each([
    ['ashore', {}],
    ['out of gauge', { slot: '0060002', oog: { top: 0.1 } }],
    ["in a later flow's way", { slot: '0060102' }],
  ])('attends more often to a unit that is %s', (_, box) => {
    const later = [{ stack: stackAt('0060102'), level: 0, tiers: 2, from: 1, to: 2 }];
    const { chooser, unit } = searchOf(planOf([box, ...many], pontoon()), undefined, (p) => guide(p, later));
    const own = unit('b1');
    chooser.survey();
    expect(share(() => chooser.anyUnit() === own, 20_000)).toBeCloseTo(WAITING.shareEach + 1 / 61, 2);
  });

  it('draws partners mostly from the same port', () => {
    const { chooser, unit } = searchOf(planOf([early, ...aboard], pontoon()));
    expect(share(() => chooser.partnerOf(unit('b1')) === unit('b1'))).toBeCloseTo(SAME_PORT + (1 - SAME_PORT) / 9, 1);
  });

  it("draws any stack, but prefers a partner's and its hatch, the pattern's, and for a reefer one with plugs", () => {
    const meant = [{ stack: stackAt('0100002'), level: 0, tiers: 2, from: 0, to: 3 }];
    const plan = planOf([{ slot: '0020002' }, { reefer: true, ...early }], pontoon());
    const { chooser, problem, unit } = searchOf(plan, undefined, (p) => guide(p, meant));
    const drawn = (key, test) => share(() => test(chooser.stackFor(unit(key))));
    expect(new Set(range(2000).map(() => chooser.stackFor(unit('b1')))).size).toBe(30);
    expect(drawn('b1', (stack) => stack === stackAt('0100002'))).toBeCloseTo(0.3, 1);
    expect(drawn('b1', (stack) => stack === stackAt('0020002'))).toBeCloseTo(0.23, 1);
    expect(drawn('b1', (stack) => problem.stacks.bay[stack] === 0)).toBeCloseTo(0.46, 1);
    expect(drawn('b2', (stack) => problem.stacks.plugs[stack])).toBeCloseTo(0.75, 1);
  });

  it('finds room that costs a restow only with leeway, which is rare', () => {
    const ship = deck(2, 4);
    const { chooser, unit } = searchOf(planOf([{ slot: '0060082' }, { slot: '0060182', ...early, ...fixed }], ship));
    const found = (leeway) => range(100).some(() => chooser.roomFor(unit('b1'), leeway) === stackAt('0060182', ship));
    expect([found(0), found(1)]).toEqual([false, true]);
    expect(share(() => chooser.leeway() > 0)).toBeCloseTo(BOLD, 1);
  });

  it.each([
    ['by port', {}, ['b3', 'b1', 'b2']],
    ['by weight where that is a rule', { deck: 0 }, ['b1', 'b3', 'b2']],
  ])('mostly stacks %s', (_, weightOrder, order) => {
    const boxes = pile('0060082', { weight: 20, discharge: 2 }, { weight: 5, discharge: 1 });
    const { stow, chooser, unit } = searchOf(planOf([...boxes, {}], deck(1, 4, { weightOrder })));
    const isInOrder = () => {
      chooser.drop(unit('b3'), 0);
      const inOrder = order.every((key, level) => stow.cells[level] === unit(key));
      stow.budget = -Infinity;
      stow.settle();
      return inOrder;
    };
    expect(share(isInOrder, 200)).toBeGreaterThan(0.7);
  });
});

describe('a move', () => {
  it('is kept up to its budget, counting the cranes, and beyond it leaves no trace', () => {
    const plan = planOf([{ slot: '0060082' }, { slot: '0020002' }]);
    const { stow, unit } = searchOf(plan, { lift: 5, farPortBelow: 1 });
    const state = () => (stow.remeasure(), [stow.trueCost, stow.global.ship.mx, stow.stackOf[unit('b2')]]);
    const moves = (budget) => {
      stow.lift(unit('b2'));
      stow.drop(unit('b2'), stackAt('0060182'), stow.units.byPort, NONE);
      stow.budget = budget;
      return stow.settle();
    };
    expect([moves(7.9), state()]).toEqual([false, [2, 300, stackAt('0020002')]]);
    expect([moves(8.1), state()]).toEqual([true, [10, 0, stackAt('0060182')]]);
  });

  it.each([
    ['the cranes', { lift: 5 }, 0],
    ['a penalty', {}, 1],
  ])('that costs more in its stacks is kept if it gains more in %s', (_, only, penalty) => {
    const plan = planOf([{ slot: '0060302', weight: 70 }, { slot: '0060002' }]);
    plan.limits.maxHeel = 0.01;
    const { stow, unit } = searchOf(plan, { farPortBelow: 1, ...only });
    stow.global.penalty.fill(penalty);
    stow.remeasure();
    stow.lift(unit('b1'));
    stow.drop(unit('b1'), stackAt('0020082'), stow.units.byPort, NONE);
    stow.budget = 0;
    expect(stow.settle()).toBe(true);
  });
});
