import { describe, expect, it } from 'vitest';
import { writeBaplie } from '../../src/formats/edifact/write';
import { exportPlan } from '../../src/formats/exports';
import { planToJson } from '../../src/formats/json/write';
import { loadsAt } from '../../src/model/plan';
import { layoutOf } from '../../src/model/slots';
import { findingsAt } from '../../src/planning/reports/findings';
import { file, fixture, open, openPlan } from '../helpers/files';
import { barge, planOf } from '../helpers/plans';

const arrival = fixture('arrival.edi');
const message = (type, body) => file('message', `UNH+1+${type}:D:95B:UN'${body}UNT+9+1'`);
const coprar = (purpose, body) => message('COPRAR', `BGM+45+1+${purpose}'LOC+9+NLRTM'${body}`);
const booked = (number) => `EQD+CN+${number}+22G1'LOC+11+DEHAM'MEA+AAE+G+KGM:9000'`;
const stowed = (slot, pod) => `LOC+147+${slot}'MEA+WT++KGM:9000'LOC+11+${pod}'EQD+CN++42G1'`;
const list = (...rows) => file('list', ['container,type,weight_kg,pol,pod', ...rows].join('\n'));
const portsOf = ({ calls }) => calls.map(({ port }) => port).join();

describe('a list on top of an arrival plan', () => {
  const onArrival = async (source, options) =>
    open(source, { open: { plan: await openPlan(arrival), call: 0 }, ...options });

  it('loads at the next port if it names none, or where it is told to', async () => {
    expect((await onArrival(list('X1,22G1,9000,,FIHEL'))).plan.boxes.X1.load).toBe(1);
    expect((await onArrival(list('X1,22G1,9000,,FIHEL'), { loadCall: 2 })).plan.boxes.X1.load).toBe(2);
  });

  it('gives as many boxes as EQN counts', async () =>
    expect(loadsAt((await onArrival(coprar(9, `${booked('')}EQN+20'`))).plan, 1)).toHaveLength(20));

  it.each([1, 3])('cancels loads by COPRAR function %i', async (purpose) => {
    const { plan, notes } = await onArrival([
      coprar(9, booked('X1') + booked('X2')),
      coprar(purpose, booked('X1') + booked('X3')),
    ]);
    expect(loadsAt(plan, 1).map(({ key }) => key)).toEqual(['X2']);
    expect(notes.join()).toMatch(/1 load cancelled.*not on the load list: X3/);
  });

  it('passes over the arrival cargo, and orders that are carried out', async () => {
    const movins = message('MOVINS', `LOC+5+BEANR'HAN+LOA'${stowed('0020102', 'FIHEL')}`);
    const { plan, notes } = await onArrival([list('BPAU1000025,22G1,18000,GBFXT,FIHEL'), movins]);
    expect(plan).toEqual(await openPlan(arrival));
    expect(notes.filter((note) => note.includes('1 box in the plan already'))).toHaveLength(2);
  });

  it.each([
    ['BPAU1000004,45G1,9000,NLRTM,FIHEL', 'a number that is on board already: BPAU1000004'],
    ['X1,22G1,9000,NLRTM,SEGOT', 'it adds to the rotation'],
    ['X1,22G1,98000,NLRTM,FIHEL', 'a weight over 41 t'],
    ['X1,22G1,9000,NLRTM,NLRTM', 'taken as a round trip'],
  ])('warns of %s', async (row, warning) => expect((await onArrival(list(row))).notes.join()).toContain(warning));
});

describe('a stowage plan', () => {
  const baplie = (body) => message('BAPLIE', `LOC+5+START'${body}`);

  it('stays on the open ship and her rotation, if it is hers', async () => {
    const plan = planOf([
      { slot: '0020082', discharge: 3 },
      { slot: '0060082', discharge: 2 },
    ]);
    const again = await open(file('x', writeBaplie(plan, 0, 2).bytes), { open: { plan, call: 0 } });
    expect([again.plan.ship, portsOf(again.plan), again.rotationProposed]).toEqual([plan.ship, 'A,B,C,D', false]);
  });

  it('says so when it is put on a ship of another name', async () =>
    expect((await open(arrival, { open: { plan: planOf([], barge()), call: 0 } })).notes[0]).toMatch(
      /for LITTLE AUK, and was put on Barge/,
    ));

  it('is refused with a second departure in the same file', () => {
    const two = ['A', 'B'].map((port) => `UNH+1+BAPLIE'LOC+5+${port}'${stowed('0020082', 'C')}UNT+9+1'`).join('');
    return expect(open(file('two', two))).rejects.toThrow('a second departure');
  });

  it('gets a rotation without overstow where a chain of stacks gives one', async () => {
    const order = ['E1', 'A1', 'D1', 'B1', 'F1', 'C1'];
    const pairs = [3, 0, 4, 2, 1].map((n) => stowed(`0020${n}82`, order[n + 1]) + stowed(`0020${n}84`, order[n]));
    expect(portsOf(await openPlan(baplie(pairs.join(''))))).toBe(`START,${order}`);
  });

  it("keeps a country's ports together where the stowage leaves it open", async () => {
    const body = stowed('0020082', 'FRFOS') + stowed('0020084', 'FRLEH') + stowed('0060082', 'ESVLC');
    expect(portsOf(await openPlan(baplie(body)))).toContain('FRLEH,FRFOS');
  });

  it('gives a bay the rows that the ship has both ahead of it and astern', async () => {
    const slots = ['0020504', '0060102', '0100702', '0140102'];
    const layout = layoutOf((await openPlan(baplie(slots.map((slot) => stowed(slot, 'A')).join('')))).ship);
    const found = ['0060604', '0060682', '0060602', '0060704', '0140304'].map((slot) => Boolean(layout.find(slot)));
    expect(found).toEqual([true, true, false, false, false]);
  });

  it('is exported with a word on what is unfinished', async () => {
    const plan = planOf([{ slot: '0020084' }, {}]);
    expect((await exportPlan('baplie22', plan, 0, findingsAt(plan, 0))).warnings).toEqual([
      'The file lacks 1 load without a slot.',
      'This departure has 1 error.',
    ]);
  });
});

describe('a saved plan', () => {
  const saved = file('plan', planToJson(planOf([{ slot: '0020082', discharge: 1 }, { load: 2 }])));

  it('takes another rotation', async () => {
    const plan = await openPlan(saved, { rotation: ['A', 'C', 'E', 'D', 'B'] });
    expect([portsOf(plan), plan.boxes.b1.discharge, plan.boxes.b2]).toMatchObject([
      'A,C,E,D,B',
      4,
      { load: 1, discharge: 3 },
    ]);
  });

  it('refuses one that discharges a box before it is loaded', () =>
    expect(open(saved, { rotation: ['A', 'B', 'D', 'C'] })).rejects.toThrow('does not fit the rotation'));
});
