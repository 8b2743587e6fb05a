import { describe, expect, it } from 'vitest';
import { byReason, uncheckedAt } from '../../src/rules/unchecked';
import { barge, planOf } from '../helpers/plans';
import { fuelledPlan } from '../helpers/voyages';

const gaps = (rule, plan, call = 0, phase = 'departure') =>
  uncheckedAt(plan, call, phase).flatMap((gap) => (gap.rule === rule ? [gap.why] : []));
const saying = (...words) => words.map((part) => expect.stringContaining(part));

it.each(['departure', 'arrival'])('says once what is unknown of the port, on %s', (phase) => {
  const inPort = (port) => {
    const plan = planOf([]);
    Object.assign(plan.calls[1], port);
    return gaps('draft', plan, 1, phase);
  };
  expect([{}, { maxDraft: 9 }, { maxDraft: 9, waterDensity: 1 }].map(inPort)).toEqual([
    saying('no draft limit'),
    saying('sea water is assumed'),
    [],
  ]);
});

it('says of a ship without hydrostatics only that', () => {
  const plan = planOf([], barge({ hydrostatics: undefined, tanks: fuelledPlan().ship.tanks }));
  const reasons = ['departure', 'arrival'].flatMap((phase) => uncheckedAt(plan, 1, phase).map(({ why }) => why));
  expect([...new Set(reasons)]).toEqual(['The ship has no hydrostatics.']);
});

describe('her stock', () => {
  const stocked = (...tanks) => ({ ...fuelledPlan(), arrival: { stow: {}, tanks: [0, 0, 0, 0, ...tanks] } });

  it('is assumed in each tank that is at 60%', () => {
    expect(gaps('consumables', stocked(180, 60, 10))).toEqual(
      saying('2 tanks of fuel, water or stores are assumed 60% full'),
    );
    expect(gaps('consumables', stocked(180, 10, 10))).toEqual(saying('1 tank of fuel, water or stores is assumed'));
    expect(gaps('consumables', stocked(10, 10, 10))).toEqual([]);
  });

  it('is known from the departure for which it is entered', () => {
    const plan = stocked(180, 10, 10);
    plan.calls[1].tanks = [0, 0, 0, 0, 150, 10, 10];
    const moments = [
      [0, 'departure'],
      [1, 'arrival'],
      [1, 'departure'],
      [2, 'arrival'],
    ];
    expect(moments.map((moment) => gaps('consumables', plan, ...moment).length)).toEqual([1, 1, 0, 0]);
  });

  it('is said to be nothing only if she has fuel tanks', () =>
    expect([stocked(0, 0, 10), planOf([])].map((plan) => gaps('consumables', plan))).toEqual([
      saying('count as empty'),
      [],
    ]));
});

describe('the leg', () => {
  const onArrival = (plan, leg) => {
    plan.calls[1].leg = leg;
    return gaps('arrival', plan, 1, 'arrival');
  };

  it('is tried with low tanks where its use is unknown and they are not low already', () => {
    expect(onArrival(fuelledPlan())).toEqual(saying('also tried with 10% of her fuel and fresh water.'));
    expect(onArrival(fuelledPlan(), { fuel: 5 })).toEqual([
      'The schedule does not say how much fresh water the leg uses, so the arrival is shown with none used.',
    ]);
  });

  it('uses nothing that she has no tanks for', () => {
    expect(onArrival(planOf([]))).toEqual(saying('no fuel tanks'));
    expect(onArrival(planOf([]), { water: 5 })).toEqual(saying('no fuel tanks', 'no fresh water tanks'));
  });

  it('is no concern of a departure, or of the first arrival', () =>
    expect([gaps('arrival', planOf([]), 1), gaps('arrival', planOf([]), 0, 'arrival')]).toEqual([[], []]));
});

it('gives each reason once, after the rules that it affects', () => {
  const unchecked = [
    ['gm', 'No hull.'],
    ['lashing', 'No rods.'],
    ['trim', 'No hull.'],
  ];
  expect(byReason(unchecked.map(([rule, why]) => ({ rule, why })))).toEqual([
    { titles: 'GM, Trim', why: 'No hull.' },
    { titles: 'Lashing (estimate)', why: 'No rods.' },
  ]);
});
