import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { FileError } from '../../src/formats/fileError';
import { planToJson } from '../../src/formats/json/write';
import { layoutOf } from '../../src/model/slots';
import { restowsAt } from '../../src/rules/restows';
import { file, open, openPlan } from '../helpers/files';
import { barge, brokenRules, planOf } from '../helpers/plans';
import { pair, staf } from '../helpers/staf';

const shipOf = async (profile) => (await openPlan(staf(profile))).ship;
const notesOf = async (profile) => (await open(staf(profile))).notes.join('\n');

describe("a profile's positions", () => {
  it.each([
    ['only 40s', { bay: 11, 'PAIRED BAY': 'F' }],
    ['an even number', { bay: 10 }],
  ])('are kept where a bay has %s', async (_, named) => {
    const last = { ...named, 'LCG 40': 12, stack: { 'ACCEPTS 20': 'N', 'ACCEPTS 40': 'Y' } };
    const { bays, estimated } = await shipOf({ bays: [...pair({ bay: 2, x: 90 }), ...pair({ bay: 6, x: 60 }), last] });
    expect(bays).toMatchObject([{ x: 90, endOffset: 3.5 }, { x: 60 }, { number: 10, x: 12 }]);
    expect(estimated).toEqual([]);
  });

  it('are kept where one bay has none, which goes between its neighbours', async () => {
    const profile = {
      bays: [
        ...pair({ bay: 2, x: 90 }),
        ...pair({ bay: 6, x: 0, fore: { 'LCG 20': '-' }, aft: { 'LCG 20': '-' } }),
        ...pair({ bay: 10, x: 50 }),
      ],
    };
    expect(await shipOf(profile)).toMatchObject({ bays: [{ x: 90 }, { x: 70 }, { x: 50 }], estimated: ['geometry'] });
    expect(await notesOf(profile)).toMatch(/No LCG is given.*: bay 06$/);
  });

  it('give a stack without a height that of its like', async () => {
    const { stacks } = await shipOf({
      bays: [...pair({ bay: 2, x: 90 }), { bay: 5, 'LCG 20': 70, stack: { 'BOTTOM VCG': '-' } }],
    });
    expect(stacks.map(({ base }) => base)).toEqual([11, 11]);
  });
});

describe('a bay that names no partner', () => {
  it('lies under the cover of the 40 ft bay above it', async () => {
    const holds = [5, 7].map((bay) => ({ bay, level: 'B' }));
    const plan = planOf(
      [{ slot: '0070102', type: '22G1', discharge: 1 }, { slot: '0060182' }],
      await shipOf({ bays: [...pair({ bay: 6, x: 40 }), ...holds] }),
    );
    expect([plan.ship.bays.length, restowsAt(plan, 1).length]).toEqual([1, 1]);
  });

  it('shares a cover with the next bay only if their lids are joined', async () => {
    const bays = [1, 3].map((bay) => ({ bay, 'LCG 20': 60 - 3 * bay }));
    const lids = [
      { 'LID ID': 'X', 'STAF BAY': 1, 'JOIN LID AFT': 'Y' },
      { 'LID ID': 'Y', 'STAF BAY': 3, 'JOIN LID FWD': 'X' },
    ];
    for (const [profile, covers] of [
      [{ bays }, 2],
      [{ bays, lids }, 1],
    ]) {
      const layout = layoutOf(await shipOf(profile));
      expect([layout.hatches.length, layout.xOf(layout.find('0030182'))]).toEqual([covers, expect.closeTo(51)]);
    }
  });
});

describe("a profile's limits", () => {
  it('hold for each end by itself', async () => {
    const ship = await shipOf({
      bays: pair({ bay: 2, x: 9, fore: { 'STACK WT 20': 30 }, aft: { 'STACK WT 20': 70 } }),
    });
    const twoIn = (bay) =>
      brokenRules(
        planOf(
          [82, 84].map((tier) => ({ slot: `00${bay}01${tier}`, type: '22G1', weight: 20 })),
          ship,
        ),
      );
    expect([twoIn(1), twoIn(3)]).toEqual([['stack-weight'], []]);
  });

  it('hold for 45s', async () => {
    const limits = { 'STACK WT 40': 100, 'STACK WT 45': 35, stack: { 'ACCEPTS 45': 'Y' } };
    const ship = await shipOf({ bays: pair({ bay: 2, x: 9, fore: limits }) });
    const two = (type) =>
      brokenRules(
        planOf(
          ['0020182', '0020184'].map((slot) => ({ slot, type, weight: 20 })),
          ship,
        ),
      );
    expect([two('L5G1'), two('45G1')]).toEqual([['stack-weight'], []]);
  });

  it('are dropped with a note where negative', async () => {
    const profile = { bays: pair({ bay: 2, x: 9, fore: { 'STACK WT 40': -5 } }) };
    expect((await shipOf(profile)).stacks[0]).not.toHaveProperty('max40');
    expect(await notesOf(profile)).toMatch(/Negative limits.*: bay 01/);
  });

  it('must be above zero in a research vessel', () => {
    const text = readFileSync('test/fixtures/vessel.txt', 'utf8').replace(/(AboveDeck.*\n\S+) \S+/, '$1 0');
    return expect(open(file('vessel.txt', text))).rejects.toThrow(/line \d+: limits of height and weight/);
  });

  it('are refused or can be saved and opened again, whatever their figures', () => {
    const figure = fc.constantFrom(0, -1, 1, 2, 0.0001, 99, 100, 998, 1e9, '1e999', '-');
    const section = fc.dictionary(fc.constantFrom('STACK WT 20', 'MAX HEIGHT', 'LCG 20', 'LCG 40', 'bay'), figure);
    const stack = fc.dictionary(fc.constantFrom('TOP TIER', 'BOTTOM TIER', 'ISO STACK', 'STACK WT 40'), figure);
    return fc.assert(
      fc.asyncProperty(section, stack, async (changes, own) => {
        const plan = await openPlan(staf({ bays: pair({ bay: 2, x: 9, aft: { ...changes, stack: own } }) })).catch(
          (error) => error,
        );
        if (!(plan instanceof FileError))
          expect((await openPlan(file('saved', planToJson(plan)))).ship.stacks).toHaveLength(plan.ship.stacks.length);
      }),
      { seed: 1, numRuns: 150 },
    );
  });
});

describe('the slots of a STAF', () => {
  const plugAt = (code, format) => ({
    bays: pair({ bay: 6, x: 9 }),
    ship: { 'POSITION FORMAT': format },
    slots: [{ SLOT: code, 'ACCEPTS 20': 'Y', 'REEFER TYPE': 'I' }],
  });

  it.each([
    ['070184', 'BAY-STACK-TIER'],
    ['70184', 'BAY-STACK-TIER'],
    ['078401', 'BAY-TIER-STACK'],
    ['8401007', 'TIER-STACK-BAY'],
    ['010784', 'STACK-BAY-TIER'],
  ])('reads %s as %s', async (code, format) => {
    const [{ cells }] = (await shipOf(plugAt(code, format))).stacks;
    expect(cells.filter(({ plugs }) => plugs)).toMatchObject([{ tier: 84, plugs: 1, plugEnd: 'aft' }]);
  });

  it('names one that no stack has, and refuses an unknown order', async () => {
    expect(await notesOf(plugAt('078401', 'BAY-STACK-TIER'))).toMatch(/no stack has such a slot.*"078401"/);
    await expect(shipOf(plugAt('070184', 'BAY-CELL'))).rejects.toThrow('line 3: POSITION FORMAT');
  });
});

describe('tiers of 100 and above are counted and left out', () => {
  const tiersAndNotes = ({ plan, notes }) => [plan.ship.stacks[0].cells.map(({ tier }) => tier), notes.join()];

  it('of a STAF', async () =>
    expect(
      tiersAndNotes(await open(staf({ bays: [{ bay: 5, stack: { 'BOTTOM TIER': 96, 'TOP TIER': 104 } }] }))),
    ).toEqual([[96, 98], expect.stringMatching(/Tiers of 100.*3 slots in bay 05/)]));

  it('of an Open Vessel Definition, whose base is that of the lowest tier', async () => {
    const perSlotInfo = Object.fromEntries(
      ['02102', '02100', '0298'].map((pos) => [pos, { pos, sizes: { 20: 1, 48: 1 } }]),
    );
    const shipData = { masterCGs: { bottomBases: { 98: 40_000, 100: 43_000 } } };
    const opened = await open(
      file('x', JSON.stringify({ shipData, baysData: [{ isoBay: '009', level: 1, perSlotInfo }] })),
    );
    expect(tiersAndNotes(opened)).toEqual([[98], expect.stringMatching(/2 slots in bay 09.*48 ft boxes/)]);
    expect(opened.plan.ship.stacks[0].base).toBe(40);
  });
});

describe('a profile that is opened over cargo', () => {
  const over = (slots, name) =>
    open(staf({ bays: pair({ bay: 2, x: 9 }) }), {
      open: {
        plan: planOf(
          slots.map((slot) => ({ slot })),
          barge({ name }),
        ),
        call: 0,
      },
    });

  it('says how many boxes would lose their slots on another ship, and offers her empty', async () => {
    const { plan, shipChange } = await over(['0020182', '0020382', '0060182', null], 'Barge');
    expect(shipChange).toMatchObject({ from: 'Barge', to: 'TERN', placed: 3, lost: 2 });
    expect([plan, shipChange.empty].map(({ ship, boxes }) => [ship.name, Object.keys(boxes).length])).toEqual([
      ['TERN', 4],
      ['TERN', 0],
    ]);
  });

  it('raises no question only if it is her own and fits', async () => {
    const changes = await Promise.all([over(['0020182'], 'Tern'), over(['0060182'], 'Tern'), over(['0020182'], 'Auk')]);
    expect(changes.map(({ shipChange }) => shipChange?.lost)).toEqual([undefined, 1, 0]);
  });
});
