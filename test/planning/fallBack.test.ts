import { describe, expect, it } from 'vitest';
import { fallBackOnSearch } from '../../src/planning/run/fallBack';
import { DEFAULT_OPTIONS } from '../../src/planning/run/options';
import { UNATTENDED } from '../../src/planning/run/planner';
import { barge, brokenRules, planOf } from '../helpers/plans';

const stowed = (slots, more = {}) => ({
  ...planOf(
    slots.map((slot) => ({ slot, weight: 30, ...more })),
    barge({ tanks: [] }),
  ),
  limits: { minGm: 0.15, maxHeel: 0.1 },
});
const LISTING = ['0060302', '0060304'];
const after = (plan, changes = {}) => {
  const order = { plan, call: 0, options: { ...DEFAULT_OPTIONS, iterations: 20_000 }, lifted: new Set(), ...changes };
  return fallBackOnSearch({ plan }, order, UNATTENDED);
};

describe("a staged method's stow", () => {
  it('gives way to the search where that meets a broken limit, and says so', async () => {
    expect(brokenRules(stowed(LISTING))).toEqual(['heel']);
    const { plan, note } = await after(stowed(LISTING));
    expect(brokenRules(plan)).toEqual([]);
    expect(note).toContain('the search planned this call instead');
  });

  it.each([
    ['it meets every limit', stowed(['0060302', '0060402'])],
    ['the search does no better', stowed(LISTING, { locked: true })],
    ['the time is up', stowed(LISTING), { options: DEFAULT_OPTIONS, deadline: 0 }],
  ])('stands where %s', async (_, plan, changes) => expect(await after(plan, changes)).toEqual({ plan }));
});
