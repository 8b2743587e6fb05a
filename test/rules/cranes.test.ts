import { expect, it } from 'vitest';
import { withChanges } from '../../src/model/plan';
import { departureAt } from '../../src/model/timeline';
import { craneSplitAt, cranesClash, stowageAfter, workSequenceAt } from '../../src/rules/cranes';
import { sceneOf, stackBreaches } from '../../src/rules/faults';
import { PHYSICAL_RULES } from '../../src/rules/list';
import { autoPlan, feeder, planOf } from '../helpers/plans';

function expectWorkable(plan, call) {
  const steps = workSequenceAt(plan, call);
  const open = new Set();
  steps.forEach(({ action, cover, position }, index) => {
    const stowage = stowageAfter(plan, call, steps.slice(0, index + 1));
    const { layout } = stowage;
    if (cover) {
      expect(layout.hatches.find(({ name }) => name === cover).deck.flatMap((stack) => stowage.byStack[stack])).toEqual(
        [],
      );
      return void (action === 'cover off' ? open.add(cover) : open.delete(cover));
    }
    const { stack } = layout.find(position);
    expect(open.has(plan.ship.stacks[stack].hatch)).toBe(!plan.ship.stacks[stack].deck);
    expect(stackBreaches(sceneOf(plan, stowage, undefined), stack, PHYSICAL_RULES)).toEqual([]);
  });
  const positions = (stowage) => stowage.manifest().map(({ box, code }) => `${box.key} ${code}`);
  expect(positions(stowageAfter(plan, call, steps))).toEqual(positions(departureAt(plan, call)));
}

it('times one bay by hand: a cover off and on, a twin lift and a 40', () => {
  const split = craneSplitAt(
    planOf([{ slot: '0010002', type: '22G1' }, { slot: '0030002', type: '22G1' }, { slot: '0020082' }]),
    0,
  );
  expect(split).toMatchObject({ lifts: [6, 0, 0], covers: 1, twinLifts: 1, minutes: 12 });
});

it('gives a sequence that can be worked, with cranes that never clash or cross', async () => {
  const { plan } = await autoPlan(await feeder());
  expectWorkable(plan, 0);
  const { spells } = craneSplitAt(plan, 0);
  expect(new Set(spells.map(({ crane }) => crane)).size).toBeGreaterThan(1);
  for (const a of spells) {
    for (const b of spells.filter((other) => other.crane > a.crane && other.start < a.end && a.start < other.end)) {
      expect(b.bay > a.bay && !cranesClash(plan.ship, a.bay, b.bay)).toBe(true);
    }
  }
});

it('takes two boxes off before it puts either back, where they change bays', () => {
  const start = planOf([{ slot: '0020082' }, { slot: '0100082' }]);
  const plan = withChanges(start, 1, [
    { box: start.boxes.b1, to: '0100082' },
    { box: start.boxes.b2, to: '0020082' },
  ]);
  expect(workSequenceAt(plan, 1).map(({ action }) => action)).toEqual([
    'restow off',
    'restow off',
    'restow on',
    'restow on',
  ]);
  expectWorkable(plan, 1);
});
