import { beforeAll, describe, expect, it } from 'vitest';
import { DEMOS } from '../../src/demo/list';
import { bookings } from '../../src/demo/voyage';
import { massOf, teuOf } from '../../src/model/box';
import { isHighCube } from '../../src/model/boxType';
import { maxOf, range, sum } from '../../src/model/math';
import { ashoreAt, departures } from '../../src/model/plan';
import { capacityTeu } from '../../src/model/slots';
import { departureAt } from '../../src/model/timeline';
import { planCalls } from '../../src/planning/run/autoPlan';
import { DEFAULT_OPTIONS } from '../../src/planning/run/options';
import { UNATTENDED } from '../../src/planning/run/planner';
import { mirrorsOf } from '../../src/planning/tools/mirrors';
import { craneIntensityOf } from '../../src/rules/craneIntensity';
import { craneSplitAt } from '../../src/rules/cranes';
import { faultsAt, isError } from '../../src/rules/faults';
import { restowsAt } from '../../src/rules/restows';
import { conditionAt } from '../../src/stability/condition';
import { autoPlan, barge, planOf, slotOf } from '../helpers/plans';

const loads = (count, type = '42G1', more = {}) => range(count).map(() => ({ type, ...more }));
const share = (items, test) => items.filter(test).length / items.length;

describe('a feeder that is planned for a voyage at 90% of her slots', () => {
  const trades = [{ share: 0.9, from: { 0: 1, 1: 1 }, to: { 2: 1, 3: 1, 4: 1 }, mix: 'returns' }];
  const design = { ...DEMOS[0].design, tierHeights: { hold: 2.9, deck: 2.9 }, lashedTiers: 3 };
  const demo = {
    ...DEMOS[0],
    design,
    origin: ['A', 0],
    calls: ['B', 'C', 'D', 'E'].map((port) => [port, 0, 0]),
    trades,
  };
  let plan, full;
  beforeAll(async () => {
    const start = bookings(demo, 1);
    ({ plan } = await planCalls(start, departures(start), { ...DEFAULT_OPTIONS, iterations: 500_000 }, UNATTENDED));
    full = departureAt(plan, 1);
  }, 120_000);
  const portAt = (stack, level) => full.byStack[stack]?.find(({ slot }) => slot.level === level)?.box.discharge;

  it('leaves nothing ashore, has no error on any departure or arrival, and hardly a restow', () => {
    const errors = (call) => [...faultsAt(plan, call), ...faultsAt(plan, call + 1, 'arrival')].filter(isError);
    expect(departures(plan).flatMap((call) => [...errors(call), ...ashoreAt(plan, call)])).toEqual([]);
    expect(departures(plan).flatMap((call) => restowsAt(plan, call)).length).toBeLessThan(4);
  });

  it('leaves upright', () =>
    expect(maxOf(departures(plan), (call) => Math.abs(conditionAt(plan, call).heel))).toBeLessThan(0.1));

  it('is mirrored', () => {
    const mirrors = mirrorsOf(plan.ship);
    const sided = full.all().filter(({ slot }) => mirrors[slot.stack] >= 0);
    expect(share(sided, ({ box, slot }) => portAt(mirrors[slot.stack], slot.level) !== box.discharge)).toBeLessThan(
      0.08,
    );
  });

  it('has each bay in balance', () => {
    const moment = (stacks, lever) =>
      sum(stacks, (stack) => lever(plan.ship.stacks[stack].y) * sum(full.byStack[stack], ({ box }) => massOf(box)));
    const bays = [...full.layout.stacksInBay.values()];
    expect(sum(bays, (stacks) => Math.abs(moment(stacks, (y) => y))) / moment(bays.flat(), Math.abs)).toBeLessThan(
      0.03,
    );
  });

  it('keeps 20s and 40s apart on deck', () => {
    const onDeck = full.byStack.filter((contents, stack) => contents.length && plan.ship.stacks[stack].deck);
    expect(share(onDeck, (contents) => new Set(contents.map(({ box }) => box.length === 20)).size > 1)).toBeLessThan(
      0.04,
    );
  });

  it('has no lone tower at any departure', () => {
    for (const call of departures(plan)) {
      const { byStack, layout } = departureAt(plan, call);
      const tiers = (stack) => (byStack[stack]?.at(-1)?.slot.level ?? -1) + 1;
      const towers = layout.beside.filter(
        (sides, stack) => plan.ship.stacks[stack].deck && tiers(stack) - maxOf(sides, tiers) > 2,
      );
      expect(towers).toEqual([]);
    }
  });
});

describe('on a ship with room to spare', () => {
  const ship = barge({ weightOrder: {}, hydrostatics: undefined });
  const baysUsed = (plan) => new Set(Object.values(plan.calls[0].moves).map((slot) => slot.slice(0, 3))).size;
  const tierOf = (plan, key) => Number(slotOf(plan, key).slice(-2));

  it('fills whole holds first, and leaves the other blocks free', async () => {
    const start = planOf(loads(20), ship);
    const { plan } = await autoPlan(
      { ...start, priorities: { ...start.priorities, portStay: 0 } },
      { iterations: 200_000 },
    );
    expect([baysUsed(plan), Object.keys(plan.boxes).every((key) => tierOf(plan, key) < 80)]).toEqual([2, true]);
  });

  it('spreads the work where the port asks for a crane intensity', async () => {
    const intensity = async (craneIntensity) => {
      const start = planOf(loads(18), ship);
      Object.assign(start.calls[0], { cranes: 1, craneIntensity });
      const { plan } = await autoPlan(start, { iterations: 200_000 });
      return craneIntensityOf(ship, craneSplitAt(plan, 0).lifts);
    };
    expect([(await intensity(undefined)) < 2.2, (await intensity(2.7)) >= 2.7]).toEqual([true, true]);
  });

  it('stows an over-wide flat low and inboard, and dangerous goods low on deck and together', async () => {
    const flat = loads(1, '42P1', { oog: { left: 0.4, right: 0.4, top: 0.4 }, stow: 'deck' });
    const { plan } = await autoPlan(
      planOf([...flat, ...loads(2, '42G1', { dg: [{ class: '8' }] }), ...loads(50)], ship),
      { iterations: 300_000 },
    );
    expect([tierOf(plan, 'b1'), ['03', '04'].includes(slotOf(plan, 'b1').slice(3, 5))]).toEqual([82, false]);
    expect(['b2', 'b3'].map((key) => [82, 84].includes(tierOf(plan, key)))).toEqual([true, true]);
    expect(slotOf(plan, 'b2').slice(0, 3)).toBe(slotOf(plan, 'b3').slice(0, 3));
  });
});

it('the round trip fills 95% of the slots on both long legs, with the cargo of such a service', () => {
  const plan = bookings(
    DEMOS.find(({ id }) => id === 'round-trip'),
    1,
  );
  const boxes = Object.values(plan.boxes);
  const filled = (leg) =>
    sum(boxes, (box) => (box.load <= leg && leg < box.discharge ? teuOf(box) : 0)) / capacityTeu(plan.ship);
  expect(
    departures(plan)
      .filter((leg) => filled(leg) >= 0.95)
      .map((leg) => `${plan.calls[leg].port} ${plan.calls[leg + 1].port}`),
  ).toEqual(['SGSIN ESALG', 'ESALG SGSIN']);
  expect(share(boxes, isHighCube)).toBeGreaterThan(0.6);
  expect(
    [share(boxes, ({ reefer }) => reefer), share(boxes, ({ dg }) => dg)].map((part) => Math.round(100 * part)),
  ).toEqual([5, 2]);
  expect([
    boxes.some(({ oog }) => oog),
    share(
      boxes.filter(({ load }) => load > 5),
      ({ empty }) => empty,
    ) > 0.4,
  ]).toEqual([true, true]);
});
