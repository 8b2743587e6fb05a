import { describe, expect, it } from 'vitest';
import { isLocked } from '../../src/model/sailed';
import { fix } from '../../src/planning/changes/fix';
import { propose } from '../../src/planning/changes/propose';
import { reviewOf } from '../../src/planning/changes/review';
import { DEFAULT_OPTIONS } from '../../src/planning/run/options';
import { UNATTENDED } from '../../src/planning/run/planner';
import { planOf } from '../helpers/plans';

const proposed = (plan, request, call = 0) => propose(plan, call, request, DEFAULT_OPTIONS, UNATTENDED);
const box = (slot, load, discharge, weight = 10) => ({ slot, weight, load, discharge });
const trips = ({ boxes, calls }) =>
  Object.values(boxes).map(({ key, load, discharge }) => `${key} ${calls[load]?.port ?? ''}-${calls[discharge].port}`);

describe('a change of schedule', () => {
  const voyage = () =>
    planOf([box('0060082', null, 2), box('0060084', null, 1), box('0060182', 1, 2), box('0060282', 1, 3)]);
  const changed = (change) => proposed(voyage(), { kind: 'schedule', change });

  it('prices a swap in restows, and rolls the cargo between the two ports', async () => {
    const { plan, before, after, notes } = await changed({ kind: 'swap', call: 1 });
    expect(plan.calls.map(({ port }) => port)).toEqual(['A', 'C', 'B', 'D']);
    expect([before.restows, after.restows]).toEqual([0, 1]);
    expect(trips(plan)).toEqual(['b1 -C', 'b2 -B', 'b4 B-D']);
    expect(notes[0]).toMatch(/^1 load from B to C will roll/);
  });

  it("sends an omitted port's cargo on, and rolls its loads or takes them elsewhere", async () => {
    const omit = { kind: 'omit', call: 1, cargoTo: 3 };
    expect(trips((await changed(omit)).plan)).toEqual(['b1 -C', 'b2 -D']);
    const { plan, after } = await changed({ ...omit, loadsTo: 2 });
    expect(trips(plan)).toEqual(['b1 -C', 'b2 -D', 'b4 C-D']);
    expect(plan.calls[1].moves).toEqual({ b4: '0060282' });
    expect(after.restows).toBe(1);
  });

  it("adds a port that takes over another's cargo", async () => {
    const { plan } = await changed({ kind: 'add', call: 1, port: 'X', cargoOf: 2 });
    expect(trips(plan)).toEqual(['b1 -X', 'b2 -B', 'b3 B-C', 'b4 B-D']);
  });

  it('finds a new slot for a load whose own is not free any more', async () => {
    const plan = planOf([box('0060082', null, 1), box('0060082', 2, 3)]);
    const { moved, after } = await proposed(plan, { kind: 'schedule', change: { kind: 'omit', call: 1, cargoTo: 3 } });
    expect(moved).toMatchObject([{ key: 'b2', from: '0060082' }]);
    expect(after).toMatchObject({ errors: 0, ashore: 0 });
  });
});

it('rolls on: the departure is as it sailed and locked, and later loads stay unless they must move', async () => {
  const plan = planOf([
    box('0060002', 0, 3),
    box('0060082', 1, 3),
    box('0060182', 1, 3),
    box('0020082', 2, 3),
    box('0100082', 2, 3),
  ]);
  const final = planOf([
    { slot: '0060002', load: null },
    box('0020082', 0, 2, 12),
    { slot: '0060282', weight: 9, number: 'EXTRA' },
  ]);
  final.boxes.b1.discharge = final.boxes.b3.discharge = 2;
  final.calls = [{ ...final.calls[0], port: 'B', received: true }, ...final.calls.slice(2)];
  const { plan: rolled, differences, moved, after } = await proposed(plan, { kind: 'rollOn', final }, 1);
  expect(differences.map(({ name, kind }) => `${name} ${kind}`).sort()).toEqual([
    'EXTRA only there',
    'b2 moved',
    'b3 only here',
  ]);
  expect(rolled.calls[1].moves).toEqual({ b2: '0020082', EXTRA: '0060282' });
  expect(rolled.boxes.b2.weight).toBe(12);
  expect(rolled.boxes.b3).toBeUndefined();
  expect(moved.map(({ key }) => key)).toEqual(['b4']);
  expect(after).toMatchObject({ errors: 0, ashore: 0 });
  expect([0, 1, 2].map((call) => isLocked(rolled, call))).toEqual([true, true, false]);
});

describe('a Fix and the later calls', () => {
  it('leaves a box that a later load stands on, where moving another will do', async () => {
    const plan = planOf([
      { slot: '0060082', weight: 45 },
      { slot: '0060084', weight: 40 },
      { slot: '0020082', weight: 30 },
      { slot: '0020084', weight: 45, load: 1 },
      { slot: '0100082', weight: 30 },
    ]);
    expect(fix(plan, 0, 'stack-weight').calls[0].moves.b3).not.toBe('0020082');
    const { moved, newErrors, unmended } = await proposed(plan, { kind: 'fix', name: 'stack-weight' });
    expect(moved.map(({ key }) => key)).toEqual(['b1', 'b2', 'b5']);
    expect([...newErrors, ...unmended]).toEqual([]);
  });

  it('names an error that only a later arrival would have', () => {
    const before = planOf([{ slot: '0060082' }]);
    const after = { ...before, calls: before.calls.with(2, { ...before.calls[2], maxDraft: 1 }) };
    expect(reviewOf(before, after, 0).newErrors).toContainEqual(expect.stringMatching(/^Arrival at C: .*raft/));
  });
});
