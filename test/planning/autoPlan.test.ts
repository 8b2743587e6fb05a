import { describe, expect, it } from 'vitest';
import { ashoreAt, withCall } from '../../src/model/plan';
import { accountOf, accountText, upsetText } from '../../src/planning/reports/account';
import { unloadCall } from '../../src/planning/run/autoPlan';
import { METHODS } from '../../src/planning/run/options';
import { autoPlan, errorsAt, planOf, slotOf } from '../helpers/plans';

const aboard = (slot, type, discharge) => ({ slot, type, load: null, discharge });

describe.each(Object.keys(METHODS))('%s', (method) => {
  it('finds a 45 new footing, from the hold if need be, when the box under it leaves', async () => {
    const start = planOf([
      aboard('0060082', '42G1', 1),
      aboard('0060084', '42G1', 1),
      aboard('0060086', 'L5G1', 3),
      aboard('0020002', '42G1', 3),
      aboard('0100002', '42G1', 3),
    ]);
    expect(errorsAt(start, 1)).toEqual([expect.stringMatching(/^b3 .*nothing under its corners/)]);
    expect(errorsAt((await autoPlan(start, { method, seconds: 2 }, 1)).plan, 1)).toEqual([]);
  });

  it('ballasts a call without loads', async () => {
    const start = planOf([aboard('0020002', '42G1', 3)]);
    start.limits.trim = [0.1, 0.3];
    expect(errorsAt(start)).toHaveLength(1);
    expect(errorsAt((await autoPlan(start, { method, seconds: 2 })).plan)).toEqual([]);
  });
});

describe('the loads of a stowage plan', () => {
  const overstowed = planOf([{ slot: '0020082', discharge: 1 }, { slot: '0020084' }, {}]);
  const received = withCall(overstowed, 0, { received: true });

  it('stay where they are while the rest is planned', async () => {
    const { plan, note } = await autoPlan(received);
    expect([slotOf(plan, 'b1'), slotOf(plan, 'b2'), ashoreAt(plan, 0)]).toEqual(['0020082', '0020084', []]);
    expect(note).toContain('were kept');
  });

  it('are like any others once they have been taken ashore', () =>
    expect(unloadCall(received, 0).calls[0].received).toBeUndefined());
});

describe('the account', () => {
  const textOf = (plan, call) => accountText(accountOf(plan, call), false).join(' ');

  it('tells inherited errors from new ones', () => {
    const unplugged = (slot, load) => ({ slot, type: '42R1', reefer: true, load });
    expect(textOf(planOf([unplugged('0020002', null), unplugged('0100002', 0)]), 0)).toContain(
      '2 errors at departure; 1 came with the arrival cargo',
    );
  });

  it('says that earlier calls are not planned', () =>
    expect(textOf(planOf([{}, {}]), 1)).toContain('lack 2 loads of earlier calls'));

  it('says when later loads lose their slots', () => {
    const plan = planOf([{ slot: '0020082' }, { slot: '0020084', load: 1 }]);
    expect([upsetText(plan, plan, 0), upsetText(plan, unloadCall(plan, 0), 0)]).toEqual([
      undefined,
      expect.stringContaining('1 load of later calls'),
    ]);
  });
});
