import { describe, expect, it } from 'vitest';
import { withChanges } from '../../src/model/plan';
import { Random } from '../../src/model/random';
import { restowsAt } from '../../src/rules/restows';
import { barge, errorsAt, planOf, slotOf } from '../helpers/plans';

const LEAVES = { discharge: 1 };
const ship = (changes = {}) => barge({ hydrostatics: undefined, weightOrder: {}, ...changes });
const only = (wanted) => ship({ stacks: barge().stacks.filter(wanted) });
/** At B, one of the two 20s under b3 goes ashore. */
const halfFooting = (more = {}) => [
  { slot: '0010002', type: '22G1', ...LEAVES },
  { slot: '0030002', type: '22G1' },
  { slot: '0020004', ...more },
];

describe('a 40 that loses half of its footing', () => {
  it('goes into the next stack, as one restow', () => {
    const plan = planOf(halfFooting(), ship());
    expect(errorsAt(plan, 1)).toEqual([]);
    expect(restowsAt(plan, 1)).toMatchObject([{ from: '0020004', to: '0020202', cause: 'stack' }]);
    expect(slotOf(plan, 'b3', 2)).toBe('0020202');
  });

  it('goes back where the plan loads another 20 under it', () => {
    const plan = planOf([...halfFooting(), { slot: '0010002', type: '22G1', load: 1 }], ship());
    expect([slotOf(plan, 'b3', 1), errorsAt(plan, 1)]).toEqual(['0020004', []]);
  });

  it('keeps out of planned and blocked slots, off earlier cargo and within the weight limit', () => {
    const others = [
      { slot: '0020202', discharge: 2 },
      { slot: '0020102', weight: 75 },
      { slot: '0020402', load: 1 },
    ];
    const plan = { ...planOf([...halfFooting(), ...others], ship()), blocked: [{ slot: '0020404' }] };
    expect([slotOf(plan, 'b3', 1), errorsAt(plan, 1)]).toEqual(['0020302', []]);
  });

  it('opens no cover that would stay shut', () => {
    const stacks = only(({ bay, row, deck }) => row === 0 && (bay > 2 || !deck)).stacks;
    const plan = planOf([...halfFooting(), { slot: '0060082' }], ship({ stacks }));
    expect(restowsAt(plan, 1).map(({ box }) => box.key)).toEqual(['b3']);
    expect(errorsAt(plan, 1)).toEqual([]);
  });

  it('stays put once the planner has built on it', () => {
    const loads = [{ load: 1 }, { type: '22G1', load: 1 }];
    let plan = planOf([...halfFooting(), ...loads], ship());
    plan = withChanges(plan, 1, [{ box: plan.boxes.b4, to: '0020204' }]);
    plan = withChanges(plan, 1, [{ box: plan.boxes.b5, to: '0010002' }]);
    expect([slotOf(plan, 'b3', 1), errorsAt(plan, 1)]).toEqual(['0020202', []]);
  });

  it('asks for a restow slot where there is none', () => {
    const plan = planOf(
      halfFooting(),
      only(({ bay, row, deck }) => bay === 2 && row === 0 && !deck),
    );
    expect(errorsAt(plan, 1)).toEqual([expect.stringMatching(/^b3 needs a restow slot/)]);
  });

  it('is left where the plan puts it, sound or not', () => {
    const plan = planOf(halfFooting(), ship());
    plan.calls[1].moves.b3 = '0020004';
    expect(errorsAt(plan, 1)).toEqual(['b3 has nothing under its corners']);
  });
});

it('lowers a box in its own stack where that is sound', () =>
  expect(slotOf(planOf([{ slot: '0020082', ...LEAVES }, { slot: '0020084' }], ship()), 'b2', 1)).toBe('0020082'));

it.each([
  [
    'a 45 whose cell is too high to reach',
    [
      { slot: '0020082' },
      { slot: '0020084', ...LEAVES },
      { slot: '0020086', type: 'L5G1' },
      { slot: '0020182' },
      { slot: '0020184' },
    ],
  ],
  [
    'a 40 that would come down on uneven 20s',
    [
      { slot: '0010082', type: '25G1' },
      { slot: '0030082', type: '22G1' },
      { slot: '0010084', type: '22G1', ...LEAVES },
      { slot: '0030084', type: '25G1', ...LEAVES },
      { slot: '0020086' },
    ],
  ],
  [
    'over-wide cargo that would come down beside a box',
    [{ slot: '0020082', ...LEAVES }, { slot: '0020084', type: '42P1', oog: { right: 0.5 } }, { slot: '0020182' }],
  ],
])('finds another slot for %s', (_, boxes) => {
  const plan = planOf(boxes, ship());
  expect([errorsAt(plan, 0), errorsAt(plan, 1)]).toEqual([[], []]);
});

it('keeps a reefer at a plug', () => {
  const plugged = ship();
  for (const { cells } of plugged.stacks) if (cells.length === 2) cells[1].plugs = 1;
  const plan = planOf(
    [
      { slot: '0020002', ...LEAVES },
      { slot: '0020004', type: '42R1', reefer: true },
    ],
    plugged,
  );
  expect([slotOf(plan, 'b2', 1), errorsAt(plan, 1)]).toEqual(['0020082', []]);
});

it('never makes an error of a sound stow with room to spare', () => {
  const random = new Random(7);
  const port = () => ({ discharge: 1 + random.below(3) });
  for (let round = 0; round < 40; round++) {
    const boxes = ['04', '02', '00', '01', '03'].flatMap((row) =>
      [
        ['02', '04'],
        ['82', '84', '86'],
      ].flatMap(([bottom, ...upper]) => [
        ...['005', '007'].map((bay) => ({ slot: `${bay}${row}${bottom}`, type: '22G1', ...port() })),
        ...upper.map((tier) => ({ slot: `006${row}${tier}`, ...port() })),
      ]),
    );
    const plan = planOf(boxes, ship());
    expect([0, 1, 2].flatMap((call) => errorsAt(plan, call))).toEqual([]);
  }
});
