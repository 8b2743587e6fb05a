import { describe, expect, it } from 'vitest';
import { planToJson } from '../../src/formats/json/write';
import { scheduleReader } from '../../src/formats/schedule/reader';
import {
  callHasCargo,
  canSwapCalls,
  insertCall,
  releaseConsumables,
  removeCall,
  setFillings,
  swapCalls,
  withShip,
} from '../../src/model/edits';
import { withBallast } from '../../src/model/plan';
import { timeConflicts, usedOnLeg } from '../../src/model/schedule';
import { tanksAt } from '../../src/model/timeline';
import { uncheckedAt } from '../../src/rules/unchecked';
import { file, open, openPlan } from '../helpers/files';
import { planOf } from '../helpers/plans';
import { fuelledPlan, tenderBarge } from '../helpers/voyages';

const fuelAt = (plan, call, phase) =>
  tanksAt(plan, call, phase)
    .slice(4, 6)
    .map((tonnes) => Math.round(tonnes * 1e6) / 1e6);

describe('fuel and water', () => {
  it('are used in proportion, taken by room, and carried forward', () => {
    const plan = fuelledPlan();
    plan.calls[1].leg = { fuel: 200 };
    plan.calls[2].bunkers = { fuel: 100, water: 20 };
    plan.calls[3].leg = { fuel: 1000, water: 5 };
    expect([fuelAt(plan, 0), fuelAt(plan, 1, 'arrival'), fuelAt(plan, 2, 'arrival'), fuelAt(plan, 2)]).toEqual([
      [300, 100],
      [150, 50],
      [150, 50],
      [225, 75],
    ]);
    expect(tanksAt(plan, 3, 'arrival').slice(4)).toEqual([0, 0, 15]);
  });

  it('go by the leg, else by distance and speed, else by the times', () => {
    const plan = { ...fuelledPlan(), dailyUse: { fuel: 24 } };
    plan.calls[1].leg = { fuel: 7, distance: 300, speed: 15 };
    Object.assign(plan.calls[1], { etd: '2030-03-30T00:00' });
    Object.assign(plan.calls[2], {
      leg: { distance: 300, speed: 15 },
      eta: '2030-03-30T10:00',
      etd: '2030-03-30T18:00',
    });
    expect(usedOnLeg(plan, 3, 'fuel')).toBeUndefined();
    plan.calls[3].eta = '2030-04-01T00:00';
    expect([1, 2, 3].map((call) => usedOnLeg(plan, call, 'fuel'))).toEqual([7, 20, 30]);
    expect(timeConflicts(plan)).toEqual(['The ETA at C needs 30.0 kn, and the leg has 15.0.']);
  });

  it('follow a schedule that is changed after ballasting', () => {
    const start = fuelledPlan();
    const plan = withBallast(start, 1, tanksAt(start, 1).with(0, 80));
    plan.calls[1].leg = { fuel: 200 };
    expect(tanksAt(plan, 2)).toEqual([80, 0, 0, 0, 150, 50, 0]);
  });

  it('keep the figures of version 1, whose repeats are released for a schedule', () => {
    const plan = fuelledPlan();
    plan.calls[1].tanks = [0, 0, 0, 0, 300, 100, 0];
    plan.calls[2].tanks = [9, 0, 0, 0, 120, 100, 0];
    const before = plan.calls.map((_, call) => tanksAt(plan, call));
    expect(before[3]).toEqual(plan.calls[2].tanks);
    releaseConsumables(plan);
    expect(plan.calls.map((_, call) => tanksAt(plan, call))).toEqual(before);
    plan.calls[1].leg = { fuel: 200 };
    expect([fuelAt(plan, 1), fuelAt(plan, 2)]).toEqual([
      [150, 50],
      [120, 50],
    ]);
  });

  it('can be set for a later arrival, and setting ballast leaves them free', () => {
    const plan = fuelledPlan();
    plan.calls[1].leg = { fuel: 100 };
    setFillings(plan, 1, 'arrival', tanksAt(plan, 1, 'arrival').with(1, 30));
    expect(plan.calls[0].tanks).toEqual([null, 30, null, null, null, null, null]);
    setFillings(plan, 1, 'arrival', [0, 30, 0, 0, 75, 25, 0]);
    expect([fuelAt(plan, 0), fuelAt(plan, 1, 'arrival')]).toEqual([
      [150, 50],
      [75, 25],
    ]);
  });
});

describe('a change of the rotation', () => {
  function busyPlan() {
    const plan = fuelledPlan();
    plan.otherWeights = [{ name: 'Crane', weight: 5, x: 0, y: 0, z: 9, load: 2, discharge: 3 }];
    plan.accepted = [1, 2].map((call) => ({ fault: 'f', message: 'm', reason: `at ${call}`, call }));
    plan.calls.forEach((call) => (call.leg = { distance: 100 }));
    return plan;
  }
  const state = ({ otherWeights: [{ load, discharge }], accepted, calls }) => ({
    weight: [load, discharge],
    accepted: accepted.map(({ call }) => call),
    legs: calls.flatMap(({ port, leg }) => (leg ? port : [])).join(''),
  });

  it.each([
    [(plan) => insertCall(plan, 2, 'X'), { weight: [3, 4], accepted: [1, 3], legs: 'ABD' }],
    [(plan) => removeCall(plan, 1), { weight: [1, 2], accepted: [1], legs: 'AD' }],
    [(plan) => swapCalls(plan, 1), { weight: [1, 3], accepted: [2, 1], legs: 'A' }],
  ])('takes weights and acceptances along, and forgets the legs that are others now', (change, expected) => {
    const plan = busyPlan();
    change(plan);
    expect(state(plan)).toEqual(expected);
  });

  it('treats another weight as cargo', () =>
    expect([callHasCargo(busyPlan(), 2), canSwapCalls(busyPlan(), 2)]).toEqual([true, false]));
});

describe('another ship', () => {
  it('keeps the fillings and densities of the tanks that she shares', () => {
    const plan = { ...fuelledPlan(), densities: [1.01, null, null, null, 0.95, null, null] };
    plan.calls[1].tanks = [70, 0, 0, 0, null, null, null];
    const [fore, , , , fuel] = plan.ship.tanks;
    const next = withShip(plan, { ...plan.ship, tanks: [fuel, { ...fuel, name: 'New' }, fore] });
    expect([tanksAt(next, 1), next.densities]).toEqual([
      [300, 180, 70],
      [0.95, null, 1.01],
    ]);
    expect(withShip(plan, { ...plan.ship, tanks: [] })).not.toHaveProperty('densities');
  });

  it('says that her fuel is assumed, until it is entered', () => {
    const plan = withShip(planOf([]), tenderBarge());
    const said = () => uncheckedAt(plan, 0).filter(({ rule }) => rule === 'consumables');
    expect(said()).toEqual([{ rule: 'consumables', why: expect.stringMatching(/^3 tanks .* assumed 60% full/) }]);
    setFillings(plan, 0, 'arrival', [0, 0, 0, 0, 200, 50, 10]);
    expect(said()).toEqual([]);
  });
});

describe('a schedule file', () => {
  const planFile = file('plan.json', planToJson(fuelledPlan()));
  const opened = (text) => open([file('schedule.csv', text), planFile]);
  const CLEAN = `Port,ETA,ETD,Distance (nm),Speed,Fuel used,Bunkers,Density,Max draft
A,,2030-01-31 18:00,,,,,,
B,2030-02-04 06:00,,1250,15.5,120.5,50,1.005,9.5`;

  it('joins the plan, which is stored and opened again', async () => {
    const { plan, notes } = await opened(CLEAN);
    expect([plan.calls[0].etd, plan.calls[1], notes]).toEqual([
      '2030-01-31T18:00',
      {
        port: 'B',
        moves: {},
        eta: '2030-02-04T06:00',
        leg: { distance: 1250, speed: 15.5, fuel: 120.5 },
        bunkers: { fuel: 50 },
        waterDensity: 1.005,
        maxDraft: 9.5,
      },
      [],
    ]);
    expect(await openPlan(file('x', planToJson(plan)))).toEqual(plan);
  });

  it('reads the same in another spelling', async () => {
    const other = `Voyage 12\r\n\r\nPORT;eta;etd;Miles;Speed [kn];Fuel consumed;Fuel taken;Water density;Draught limit\r
a;-;31.1.2030 1800;;;;;;\r\nb;04.02.2030 06:00:00;;1.250;15,5;120,5;50;1005;9,5\r\n`;
    expect((await opened(other)).plan).toEqual((await opened(CLEAN)).plan);
  });

  it.each([
    ['31/01/2030 18:00', '04/02/2030 06:00'],
    ['1/31/2030 6:00 PM', '2/4/2030 6:00 AM'],
    ['31 January 2030 18:00', '4-Feb-2030 0600'],
  ])('reads the times %s and %s', async (etd, eta) => {
    const { calls } = (await opened(`port,eta,etd\nA,n/a,${etd}\nB,${eta},`)).plan;
    expect([calls[0].etd, calls[1].eta]).toEqual(['2030-01-31T18:00', '2030-02-04T06:00']);
  });

  it('adds a call for bunkers, and leaves out what lies beyond the rotation', async () => {
    const { plan, notes } = await opened('port,bunkers\nZ,1\nA,\nX,40\nB,\nY,2');
    expect([plan.calls.map(({ port }) => port).join(''), plan.boxes.b1.discharge]).toEqual(['AXBCD', 4]);
    expect(notes).toHaveLength(3);
  });

  it.each([
    ['port,eta\nA,03/04/2030', 'schedule.csv, row 2: "03/04/2030" under "eta" is no time of the form'],
    ['port,eta\nA,2030-02-30', 'is no time'],
    ['port,speed\nA,fast', 'row 2: "fast" under "speed" is not a number'],
    ['port,density\nA,1.25', 'is not between 0.99 and 1.05'],
    ['port;distance\nA;\nB;1,250', 'row 3: "1,250" under "distance" may be 1250 or 1.25'],
    ['port,speed\nA,\nC,12', 'row 3: the rotation has B before C'],
    ['port,speed\nX,12', 'none of its ports is in the rotation'],
  ])('that is wrong says where and why', (text, error) => expect(opened(text)).rejects.toThrow(error));

  it('is not a load list that names a port and an ETA', () =>
    expect(scheduleReader.recognises({ text: 'container,type,weight,port,eta\nX,22G1,10,B,' })).toBe(false));
});
