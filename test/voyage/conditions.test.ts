import { existsSync } from 'node:fs';
import { inflateSync } from 'node:zlib';
import { describe, expect, it } from 'vitest';
import { isClean, reportText } from '../../src/cli/check';
import { exportPlan } from '../../src/formats/exports';
import { planToJson } from '../../src/formats/json/write';
import { findingsAt } from '../../src/planning/reports/findings';
import { reportOf } from '../../src/planning/reports/report';
import { acceptFault, withdrawAcceptance } from '../../src/rules/acceptance';
import { faultsAt } from '../../src/rules/faults';
import { checkCargoWork } from '../../src/rules/voyage/cargoWork';
import { file, fileAt, fixture, openPlan } from '../helpers/files';
import { barge, planOf } from '../helpers/plans';
import { fuelledPlan, holdExchange } from '../helpers/voyages';

const textOf = (plan) => reportText(reportOf(plan), plan);
const passes = (plan) => isClean(reportOf(plan));
const kinds = (faults) => faults.map(({ severity, rule }) => `${severity} ${rule}`);

async function printed(plan, call = 0) {
  const pdf = Buffer.from((await exportPlan('pdf', plan, call, findingsAt(plan, call))).bytes).toString('latin1');
  const streams = [...pdf.matchAll(/stream\n(.*?)\nendstream/gs)];
  return streams.map(([, packed]) => inflateSync(Buffer.from(packed, 'latin1')).toString('latin1')).join('');
}

describe('an arrival', () => {
  it('is checked with the fuel that is left', async () => {
    const plan = fuelledPlan();
    plan.calls[3].leg = { fuel: 360 };
    const { calls, lastArrival } = reportOf(plan);
    expect(calls[2].gm).toBeCloseTo(10 - 40_881.66 / 4410, 3);
    expect(lastArrival.gm).toBeCloseTo(10 - 40_881.66 / 4050, 3);
    expect(lastArrival).toMatchObject({ port: 'D', displacement: 4050, fuel: 40, heel: null });
    expect([calls[2].violations, kinds(lastArrival.violations), passes(plan)]).toEqual([[], ['error gm'], false]);
    expect(await printed(plan, 2)).toMatch(/NOT FIT TO SAIL.*Arrival at D.*On arrival at D: The ship is unstable/s);
  });

  it("is checked against its own port's draft and water", () => {
    // 4,010 t draw 1.956 m in the sea and 2.005 m in fresh water.
    const plan = planOf([{ slot: '0060082' }]);
    plan.calls[3].maxDraft = 1.98;
    expect(passes(plan)).toBe(true);
    plan.calls[3].waterDensity = 1;
    expect(kinds(reportOf(plan).lastArrival.violations)).toContain('error draft');
  });

  it('without a consumption is tried with 10% of the fuel, as a warning', () => {
    const plan = fuelledPlan();
    const [first, second] = reportOf(plan).calls;
    expect([kinds(second.arrival.violations), passes(plan)]).toEqual([['warning gm'], true]);
    expect(second.arrival.violations[0].message).toMatch(/unstable: GM -0.09 m.* 10% of her fuel/);
    expect(first.unchecked).toContainEqual({ rule: 'arrival', why: expect.stringContaining('does not say') });
    plan.calls[1].leg = { fuel: 10, water: 0 };
    const [known, next] = reportOf(plan).calls;
    expect([next.arrival.violations, known.unchecked.filter(({ rule }) => rule === 'arrival')]).toEqual([[], []]);
  });

  it('is an error if she runs dry, and bunkers that do not fit are a warning', () => {
    const plan = fuelledPlan();
    plan.calls[0].bunkers = { fuel: 30 };
    plan.calls[1].leg = { water: 5 };
    const said = (call, phase) => faultsAt(plan, call, phase).find(({ rule }) => rule === 'consumables');
    expect(said(0)).toMatchObject({ severity: 'warning', excess: 30 });
    expect(said(1, 'arrival')).toMatchObject({
      severity: 'error',
      message: expect.stringContaining('out of fresh water'),
    });
  });

  it('does not repeat the faults of the departure in the text', () => {
    const plan = planOf([{ slot: '0060082', weight: 90, discharge: 1 }]);
    const { calls, lastArrival } = reportOf(plan);
    expect(kinds(lastArrival.violations)).toEqual(kinds(calls[0].violations));
    expect(textOf(plan).match(/error +0060082/g)).toHaveLength(1);
  });

  it('at the first call is reported, and does not fail the plan', () => {
    const plan = planOf([{ slot: '0060082', weight: 90, load: null, discharge: 0 }]);
    expect([kinds(reportOf(plan).calls[0].arrival.violations), passes(plan)]).toEqual([['error stack-weight'], true]);
    expect(textOf(plan)).toContain('As she arrives at A, which the plan cannot change');
  });
});

describe('cargo work', () => {
  it('is checked at its worst moment', () => {
    const plan = holdExchange();
    const { violations, arrival, work } = reportOf(plan).calls[1];
    expect([violations, arrival.violations, kinds(work.violations)]).toEqual([[], [], ['error gm']]);
    expect([work.gm, passes(plan)]).toEqual([-0.2, false]);
    expect(textOf(plan)).toMatch(/During cargo work at B:\n.*GM -0.20 m.*after step 11 of 22/);
  });

  it('lets the crew take in the departure ballast first', () => {
    const plan = holdExchange();
    plan.calls[1].tanks = [50, 50, 50, 50];
    expect(checkCargoWork(plan, 1)).toMatchObject({ faults: [], gm: expect.toSatisfy((gm) => gm >= 0.15) });
  });

  it('holds her to her harbour limits, and only warns where she has none but those for the sea', () => {
    // 300 t at each end hog her by 1,000 t·m with 400 t amidships, and by 3,000 with the hold empty.
    const plan = holdExchange();
    plan.ship = barge();
    plan.otherWeights = [30, -30].map((x) => ({ name: 'Stores', weight: 300, x, y: 0, z: 1 }));
    for (const section of plan.ship.hydrostatics.sections) section.maxBending = 2000;
    const { faults, unchecked } = checkCargoWork(plan, 1);
    expect([kinds(faults), faultsAt(plan, 1)]).toEqual([['warning bending'], []]);
    expect(unchecked.join()).toContain('no harbour limits');
    const inHarbour = (maxBending) => {
      const own = structuredClone(plan);
      for (const section of own.ship.hydrostatics.sections) section.harbour = { maxBending };
      return kinds(checkCargoWork(own, 1).faults);
    };
    expect([inHarbour(2900), inHarbour(3100)]).toEqual([['error bending'], []]);
  });
});

describe('what was not checked', () => {
  it('is named for a ship without hydrostatics, in the report, the text and the PDF', async () => {
    const plan = await openPlan(fixture('arrival.edi'));
    const rules = reportOf(plan).calls[0].unchecked.map(({ rule }) => rule);
    expect(rules).toEqual(expect.arrayContaining(['gm', 'trim', 'bending', 'arrival', 'stack-weight', 'lashing']));
    expect(textOf(plan)).toMatch(/Not checked, or assumed:\n.*GM.*: The ship has no hydrostatics/);
    expect(await printed(plan)).toMatch(/Not checked, or assumed.*The ship has no hydrostatics\..*Stack weight/s);
  });

  it('always follows a clean verdict', () => {
    const plan = planOf([{ slot: '0060082' }]);
    const verdict = /No rule or limit is broken\. \d+ checks lacked data/;
    expect(textOf(plan)).toMatch(verdict);
    expect(findingsAt(plan, 0).summary().verdict).toMatch(verdict);
  });

  it('includes that the hull is an estimate', () => {
    const plan = planOf([{ slot: '0060082' }]);
    plan.ship.estimated = ['hydrostatics'];
    const verdict = 'No rule or limit is broken. Her hydrostatics are only an estimate.';
    expect(textOf(plan)).toContain(verdict);
    expect(findingsAt(plan, 0).summary().verdict).toContain(verdict);
  });
});

describe('an accepted fault', () => {
  const overweight = (tonnes, slot = '0060082') => planOf([{ slot, weight: tonnes }]);
  function accepting(plan) {
    acceptFault(plan, faultsAt(plan, 0)[0], 'Class agrees');
    return plan;
  }

  it('is stored and printed, holds at later calls, and stays an error', async () => {
    const plan = await openPlan(file('x', planToJson(accepting(overweight(90)))));
    expect(faultsAt(plan, 2)).toMatchObject([{ severity: 'error', accepted: 'Class agrees' }]);
    expect(textOf(plan)).toMatch(/Accepted: Class agrees.*LIMITS ARE BROKEN/s);
    expect(await printed(plan)).toMatch(/LIMITS ARE BROKEN.*Accepted: Class agrees/s);
    expect(passes(plan)).toBe(false);
    withdrawAcceptance(plan, faultsAt(plan, 0)[0]);
    expect(plan).toEqual(overweight(90));
  });

  it('holds if it gets milder, and lapses if it gets worse or moves', () => {
    const { accepted } = accepting(overweight(90));
    const state = (plan) => faultsAt({ ...plan, accepted }, 0).map((fault) => fault.accepted ?? fault.lapsed);
    expect([overweight(85), overweight(91), overweight(90, '0060002')].map(state)).toEqual([
      ['Class agrees'],
      [true],
      [undefined],
    ]);
  });

  it('of the ship holds to the next arrival, and for no other departure or limit', () => {
    const plan = planOf([{ slot: '0060082' }]);
    plan.limits = { ...plan.limits, minGm: 15 };
    accepting(plan);
    const reasons = [faultsAt(plan, 1, 'arrival'), faultsAt(plan, 1)].map(([fault]) => fault.accepted);
    expect(reasons).toEqual(['Class agrees', undefined]);
    plan.limits = { ...plan.limits, minGm: 0.15, maxGm: 14 };
    expect(faultsAt(plan, 0)).toMatchObject([{ rule: 'gm', lapsed: true }]);
  });
});

const CASES = '../shared/cases/safety';

describe.skipIf(!existsSync(CASES))('the safety cases', () => {
  const caseText = async (name) => textOf(await openPlan(fileAt(`${CASES}/${name}`)));

  it('a ship that is stable only with her fuel', async () =>
    expect(await caseText('gm-departure-full-fuel.json')).toMatch(/warning.*unstable: GM -0.10 m.*10% of her fuel/));

  it.each(['stow-heavy-on-empties.edi', 'stow-hold-270t.edi'])('%s has stacks that were not checked', async (name) =>
    expect(await caseText(name)).toMatch(/Not checked.*Stack weight/s),
  );
});
