import { describe, expect, it } from 'vitest';
import { withShip } from '../../src/model/edits';
import { tanksAt } from '../../src/model/timeline';
import { faultsAt, isError } from '../../src/rules/faults';
import { conditionAt } from '../../src/stability/condition';
import { withEstimatedHydrostatics } from '../../src/stability/design/estimate';
import { withEstimatedStability } from '../../src/stability/design/sailing';
import { ballastIn } from '../../src/stability/weights';
import { baplie, filled } from '../helpers/baplie';
import { openPlan } from '../helpers/files';
import { autoPlan, planOf } from '../helpers/plans';

// Heavy aft and to starboard, and all that is in the after bays leaves at A.
const sailed = await openPlan(
  baplie(
    'START',
    filled({ bays: [2, 6, 10, 14, 18, 22, 26, 30], rows: 10, tiers: [2, 4, 6, 8, 82] }, ({ bay, across }) => ({
      pod: bay > 26 ? 'A' : 'B',
      kg: 12_000 + 300 * bay + 300 * across,
    })),
    'A',
  ),
);

describe('estimated hydrostatics', () => {
  it('have her leave upright and in trim, with ballast and fuel', () => {
    const bare = conditionAt(withShip(sailed, withEstimatedHydrostatics(sailed.ship)), 0);
    expect(Math.min(bare.trim, bare.heel)).toBeGreaterThan(1.5);
    const plan = withEstimatedStability(sailed);
    const { trim, heel } = conditionAt(plan, 0);
    expect([trim >= -0.5 && trim <= 1.5, heel]).toEqual([true, expect.closeTo(0, 1)]);
    const tanks = tanksAt(plan, 0);
    expect(ballastIn(plan.ship, tanks)).toBeGreaterThan(0);
    expect(tanks[plan.ship.tanks.findIndex(({ holds }) => holds === 'fuel')]).toBeGreaterThan(0);
  });

  it.each([
    [{ fore: 7.4, aft: 8.1 }, 1.6],
    [{ fore: 6.2, aft: 8.4 }, 2.5],
    [{ fore: 9, aft: 9 }, 1.1],
  ])('float at known drafts %j and GM, however often they are given', (drafts, gm) => {
    const once = withEstimatedStability(sailed, { drafts: { fore: 7, aft: 7.5 }, gm: 2 });
    for (const plan of [sailed, once])
      expect(conditionAt(withEstimatedStability(plan, { drafts, gm }), 0)).toMatchObject({
        draftFore: expect.closeTo(drafts.fore, 2),
        draftAft: expect.closeTo(drafts.aft, 2),
        gm: expect.closeTo(gm, 2),
      });
  });

  it('keep the ballast that the plan has, and right her by her light ship instead', () => {
    const start = withShip(sailed, withEstimatedHydrostatics(sailed.ship));
    const calls = start.calls.with(0, { ...start.calls[0], tanks: tanksAt(start, 0) });
    const plan = withEstimatedStability({ ...start, calls }, { gm: 2 });
    expect(ballastIn(plan.ship, tanksAt(plan, 0))).toBe(0);
    expect(conditionAt(plan, 0)).toMatchObject({ trim: expect.closeTo(0.3, 1), heel: expect.closeTo(0, 1) });
  });

  it('take no ballast for a ship that has yet to sail', () => {
    const plan = withEstimatedStability({
      ...sailed,
      calls: sailed.calls.with(0, { ...sailed.calls[0], received: undefined }),
    });
    expect(ballastIn(plan.ship, tanksAt(plan, 0))).toBe(0);
  });

  it('refuse figures that cannot be hers, and leave true hydrostatics alone', () => {
    expect(() => withEstimatedStability(sailed, { drafts: { fore: 2, aft: 2 } })).toThrow('no hull of her size');
    expect(() => withEstimatedStability(sailed, { gm: 20 })).toThrow('too far from');
    expect(() => withEstimatedStability(planOf([]), { gm: 2 })).toThrow('hydrostatics of her own');
  });

  it('break a limit as a warning that says so, which Auto-plan still mends', async () => {
    const plan = { ...withEstimatedStability(sailed), limits: { ...sailed.limits, trim: [0, 0.5] } };
    const faults = faultsAt(plan, 1);
    expect(faults.filter(isError)).toEqual([]);
    expect(faults).toMatchObject([{ rule: 'trim', estimated: true, message: expect.stringContaining('estimated') }]);
    expect(faultsAt((await autoPlan(plan, { iterations: 2000 }, 1)).plan, 1)).toEqual([]);
  });
});
