import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { range } from '../../src/model/math';
import { ashoreAt, withCall } from '../../src/model/plan';
import { isoRows } from '../../src/model/slots';
import { faultsAt, isError } from '../../src/rules/faults';
import { fileAt, openPlan } from '../helpers/files';
import { autoPlan, barge, planOf } from '../helpers/plans';

const DATA = '../shared/data/booklet';

/** The booklet's hull under seven bays of five rows, three tiers in the hold and four on deck. */
async function booked(count, tonnes) {
  const bays = range(7).map((bay) => ({ number: 4 * bay + 2, x: 112 - 14 * bay, endOffset: 3.07 }));
  const cells = (first, tiers) =>
    range(tiers).map((level) => ({ tier: first + 2 * level, takes: ['fore', 'aft', '40'] }));
  const stacks = bays.flatMap(({ number: bay }) =>
    isoRows(5).flatMap((row, at) => {
      const common = { bay, row, y: 2.5 * (at - 2), hatch: `${bay}` };
      return [
        { ...common, deck: false, base: 1.2, cells: cells(2, 3) },
        { ...common, deck: true, base: 12.5, cells: cells(82, 4) },
      ];
    }),
  );
  const loads = range(count).map((index) => ({ weight: tonnes + (index % 9), discharge: 1 + (index % 3) }));
  const start = planOf(loads, barge({ bays, stacks, tanks: [], hydrostatics: undefined }));
  const tables = readdirSync(DATA).flatMap((name) => (name.endsWith('.csv') ? [fileAt(`${DATA}/${name}`)] : []));
  const plan = await openPlan(tables, { open: { plan: start, call: 0 } });
  const { tanks } = JSON.parse(readFileSync(`${DATA}/condition-containers.json`, 'utf8'));
  plan.arrival.tanks = plan.ship.tanks.map(({ id }) => tanks.find(({ tank }) => `${tank}` === id)?.tonnes ?? 0);
  return withCall(plan, 1, { waterDensity: 1, leg: { fuel: 20 } });
}

const errors = (plan) =>
  [...faultsAt(plan, 0), ...faultsAt(plan, 1, 'arrival')].filter(isError).map(({ message }) => message);

describe.skipIf(!existsSync(DATA)).each(['search', 'zeng', 'aslidis'])('%s on the ship of a real booklet', (method) => {
  it('loads all that she can carry, fit to leave and to arrive', async () => {
    const { plan } = await autoPlan(await booked(130, 14), { method, iterations: 30_000 });
    expect([errors(plan), ashoreAt(plan, 0)]).toEqual([[], []]);
  });

  it('leaves ashore what would make her unstable, and says so', async () => {
    const { plan } = await autoPlan(await booked(245, 22), { method, iterations: 30_000 });
    expect(errors(plan)).toEqual([]);
    expect(Object.values(plan.calls[0].leftAshore)).toContainEqual(expect.stringContaining('would break the limit'));
    expect(ashoreAt(plan, 0).length).toBeLessThan(110);
  });
});
