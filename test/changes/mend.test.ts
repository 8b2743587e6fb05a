import { describe, expect, it } from 'vitest';
import { fix } from '../../src/planning/changes/fix';
import { replan } from '../../src/planning/changes/replan';
import { reviewOf } from '../../src/planning/changes/review';
import { suggestSlots } from '../../src/planning/manual/advice';
import { restowsAdded } from '../../src/planning/manual/restowsAdded';
import { repair } from '../../src/planning/repairs/repair';
import { DEFAULT_OPTIONS } from '../../src/planning/run/options';
import { UNATTENDED } from '../../src/planning/run/planner';
import { faultsAt } from '../../src/rules/faults';
import { conditionAt } from '../../src/stability/condition';
import { brokenRules, planOf } from '../helpers/plans';

const FEWEST = { ...DEFAULT_OPTIONS, moves: 'fewest', iterations: 20_000 };
async function replanned(before) {
  const { plan } = await replan(before, 0, FEWEST, UNATTENDED, Infinity);
  const { moved, after } = reviewOf(before, plan, 0);
  return { moved: moved.map(({ key }) => key).sort(), ...after };
}

describe('re-planning with the fewest moves', () => {
  it('leaves a sound plan alone', async () => {
    expect((await replanned(planOf([{ slot: '0060082' }, { slot: '0060084' }, { slot: '0060182' }]))).moved).toEqual(
      [],
    );
  });

  it('leaves an error that the planner has accepted', async () => {
    const plan = planOf([
      { slot: '0060082', weight: 50 },
      { slot: '0060084', weight: 40 },
    ]);
    plan.accepted = faultsAt(plan, 0).map(({ id, message, excess }) => ({
      fault: id,
      message,
      excess,
      reason: 'Agreed',
    }));
    expect((await replanned(plan)).moved).toEqual([]);
  });

  it('exchanges a box that has grown heavy, and keeps the later load that stands on it', async () => {
    const plan = planOf([
      { slot: '0060082', weight: 20 },
      { slot: '0060084', weight: 30 },
      { slot: '0060086', load: 1 },
    ]);
    expect(await replanned(plan)).toMatchObject({ moved: ['b1', 'b2'], errors: 0, ashore: 0 });
  });

  it('takes a box for a later port out of the slot that a later load needs', async () => {
    const plan = planOf([
      { slot: '0060082', discharge: 2 },
      { slot: '0060082', load: 1 },
      { slot: '0060084', load: 1 },
    ]);
    expect(await replanned(plan)).toMatchObject({ moved: ['b1'], errors: 0, ashore: 0, restows: 0 });
  });

  it('digs out a box for an earlier port, and fills its gap for the later loads', async () => {
    const plan = planOf([
      { slot: '0060082', discharge: 2 },
      { slot: '0060084' },
      { slot: '0060086', load: 1 },
      { slot: '0060182' },
    ]);
    expect(await replanned(plan)).toMatchObject({ moved: ['b1', 'b4'], errors: 0, ashore: 0, restows: 0 });
  });

  it('gives a late box a slot that no later call wants', async () => {
    const later = ['0060002', '0060082', '0020002', '0100002'].map((slot) => ({ slot, load: 1 }));
    expect(await replanned(planOf([{}, ...later]))).toMatchObject({
      moved: ['b1'],
      errors: 0,
      ashore: 0,
      restows: 0,
    });
  });
});

describe('a Fix', () => {
  it('adds no heel, where the bare repair would', () => {
    const plan = planOf([82, 84, 86].map((tier) => ({ slot: `00600${tier}`, weight: 30 })));
    for (const slot of ['0020002', '0020082', '0060002', '0100002', '0100082']) plan.blocked.push({ slot });
    const heel = (version) => Math.abs(conditionAt(version, 0).heel);
    plan.ship.hydrostatics.lightship.forEach((weight) => (weight.z = 12));
    expect(heel(repair(plan, 0, 'stack-weight'))).toBeGreaterThan(0.1);
    const fixed = fix(plan, 0, 'stack-weight');
    expect(heel(fixed)).toBeLessThanOrEqual(0.1);
    expect(brokenRules(plan)).toEqual(expect.arrayContaining(brokenRules(fixed)));
  });
});

it('counts the restows of moving a box that is on board, with those on top of it', () => {
  const plan = planOf([{ slot: '0060082', load: null }, { slot: '0060084', load: null }, { slot: '0060182' }]);
  const move = (key, to) => ({ box: plan.boxes[key], to });
  expect(restowsAdded(plan, 0, [move('b1', '0060282'), move('b2', '0060082')])).toBe(2);
  expect(restowsAdded(plan, 0, [move('b3', '0060282')])).toBe(0);
});

it('counts them in the slots that it suggests, too', () => {
  const plan = planOf(['0060082', '0060084'].map((slot) => ({ slot, load: null })));
  expect(new Set(suggestSlots(plan, 0, 'b1').map(({ restows }) => restows))).toEqual(new Set([2]));
});
