import { afterEach, describe, expect, it, vi } from 'vitest';
import { teuOf } from '../../src/model/box';
import { range, sum, unique } from '../../src/model/math';
import { ashoreAt, loadsAt } from '../../src/model/plan';
import { OUT_OF_TIME } from '../../src/planning/finish/leftovers';
import { benchFor, finish } from '../../src/planning/finish/finish';
import { planCall } from '../../src/planning/run/autoPlan';
import { makeJob } from '../../src/planning/run/job';
import { DEFAULT_OPTIONS, METHODS } from '../../src/planning/run/options';
import { UNATTENDED } from '../../src/planning/run/planner';
import { shortlisted } from '../../src/planning/run/shortlist';
import { localChain } from '../../src/planning/run/threads';
import { Workbench } from '../../src/planning/tools/workbench';
import { dangerous, overbooked } from '../helpers/overbooked';
import { autoPlan, brokenRules, errorsAt, feeder, planOf, slotOf } from '../helpers/plans';

afterEach(() => vi.restoreAllMocks());

/** A clock that moves on by so much whenever it is read. */
function ticking(ms) {
  const clock = { now: 0 };
  vi.spyOn(Date, 'now').mockImplementation(() => (clock.now += ms));
  return clock;
}
const reasonsOf = (plan) => unique(ashoreAt(plan, 0).map(({ key }) => plan.calls[0].leftAshore[key]));

describe.each(Object.keys(METHODS))('%s', (method) => {
  it('ends within a second of its budget, fit to sail, and says that time ran out', async () => {
    const start = dangerous(overbooked(await feeder(), 10));
    const clock = ticking(1);
    const { plan } = await autoPlan(start, { method, seconds: 0.3, iterations: undefined });
    expect(clock.now).toBeLessThan(1300);
    expect([errorsAt(plan), ashoreAt(plan, 0).length < loadsAt(plan, 0).length]).toEqual([[], true]);
    expect(reasonsOf(plan)).toContain(OUT_OF_TIME);
  });

  it('ends within a second of a stop', async () => {
    const start = overbooked(await feeder(), 10);
    const clock = ticking(1);
    const host = { ...UNATTENDED, shouldStop: async () => true };
    const { plan } = await autoPlan(start, { method, seconds: 600, iterations: undefined }, 0, host);
    expect(clock.now).toBeLessThan(1000);
    expect(errorsAt(plan)).toEqual([]);
  });

  it('makes the same plan by a count of moves, however the clock runs', async () => {
    const start = planOf(
      range(40).map((index) => ({
        type: index % 3 ? '42G1' : '22G1',
        weight: 5 + (index % 17),
        discharge: 1 + (index % 3),
      })),
    );
    const plans = [];
    for (const ms of [0, 60_000]) {
      ticking(ms);
      plans.push((await autoPlan(start, { method, seconds: 1, iterations: 20_000 })).plan);
    }
    expect([plans[1].calls, ashoreAt(plans[1], 0)]).toEqual([plans[0].calls, []]);
  });

  it('gives a box on board its slot, however late it is', async () => {
    const aboard = (slot, discharge) => ({ slot, load: null, discharge });
    const start = planOf([aboard('0060002', 1), aboard('0060082', 3), { load: 1 }]);
    ticking(5000);
    const { plan } = await autoPlan(start, { method, seconds: 0.1, iterations: undefined }, 1);
    expect([slotOf(plan, 'b2', 1), errorsAt(plan, 1)]).toEqual([expect.any(String), []]);
  });
});

it('ballasts her within her limits on a machine that stalls', async () => {
  const rows = ['00', '01', '02', '03', '04'];
  const forward = rows.flatMap((row) => [`002${row}02`, `002${row}04`]);
  const start = planOf([...forward.map((slot) => ({ slot, weight: 35, load: null })), {}]);
  ticking(5000);
  const { plan } = await autoPlan(start, { seconds: 0.1, iterations: undefined });
  expect([brokenRules(start), errorsAt(plan)]).toEqual([['trim'], []]);
});

it('does not begin the search for the exact method in a call that is long overdue', async () => {
  const start = planOf([{}]);
  const clock = ticking(1);
  clock.now = 800;
  const { plan } = await planCall(start, 0, { ...DEFAULT_OPTIONS, method: 'exact', seconds: 0.3 }, UNATTENDED, 0);
  expect(reasonsOf(plan)).toEqual([OUT_OF_TIME]);
});

it('calls on other threads only while there is time for a spell', async () => {
  const start = planOf([{}, {}]);
  ticking(1);
  const usesThread = async (seconds) => {
    const thread = localChain();
    const begin = vi.spyOn(thread, 'beginSlots');
    await autoPlan(start, { seconds, iterations: undefined }, 0, { ...UNATTENDED, threads: [thread] });
    return begin.mock.calls.length > 0;
  };
  expect([await usesThread(0.1), await usesThread(2)]).toEqual([false, true]);
});

it('loads an ordinary call whose time the calls before it have used up', async () => {
  const start = planOf(range(20).map(() => ({})));
  ticking(1);
  const { plan } = await planCall(start, 0, { ...DEFAULT_OPTIONS, seconds: 2 }, UNATTENDED, -5000);
  expect(ashoreAt(plan, 0)).toEqual([]);
});

it('tries few slots for thousands of boxes that a full ship cannot take', () => {
  const job = makeJob(
    planOf(range(5000).map((index) => ({ weight: 2 + index / 500 }))),
    0,
    { ...DEFAULT_OPTIONS, iterations: 1 },
    new Set(),
  );
  const tries = vi.spyOn(Workbench.prototype, 'firstBroken');
  const plan = finish(benchFor(job, []), job);
  expect(tries.mock.calls.length).toBeLessThan(500);
  expect(reasonsOf(plan)).not.toContain(OUT_OF_TIME);
});

it('gives a method a sample of an overbooked call, with every port in its share', async () => {
  const job = makeJob(overbooked(await feeder(), 30), 0, DEFAULT_OPTIONS, new Set());
  const { cargo, reserve } = shortlisted(job);
  const share = (boxes, port) => boxes.filter(({ discharge }) => discharge === port).length / boxes.length;
  expect([cargo.length + reserve.length, Math.round(sum(cargo, teuOf) / 1000)]).toEqual([job.cargo.length, 3]);
  for (const port of range(6)) expect(share(cargo, port)).toBeCloseTo(share(job.cargo, port), 1);
});
