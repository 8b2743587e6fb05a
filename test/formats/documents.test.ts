import { readdirSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { exportPlan } from '../../src/formats/exports';
import { planJsonSchema } from '../../src/formats/json/document';
import { FORMAT_VERSION, planToJson, shipToJson } from '../../src/formats/json/write';
import { readTable, readTanks } from '../../src/formats/profile/booklet';
import { layoutOf } from '../../src/model/slots';
import { departureAt } from '../../src/model/timeline';
import { findingsAt } from '../../src/planning/reports/findings';
import { conditionOf } from '../../src/stability/condition';
import { file, fixture, open, openPlan } from '../helpers/files';
import { autoPlan, barge, feeder, planOf } from '../helpers/plans';

describe('plan JSON', () => {
  const text = planToJson(planOf([{ slot: '0020082' }]));

  it('opens again identical, and is written again identical', async () => {
    const { plan } = await autoPlan(await feeder());
    const again = await openPlan(file('x', planToJson(plan)));
    expect(again).toEqual(plan);
    expect(planToJson(again)).toBe(planToJson(plan));
  });

  it('of every version opens whole', async () => {
    const saved = readdirSync('test/fixtures').filter((name) => /^plan-v\d+\.json$/.test(name));
    expect(saved).toHaveLength(FORMAT_VERSION);
    for (const name of saved) {
      const plan = await openPlan(fixture(name));
      const {
        format: _format,
        version: _version,
        ...stored
      } = JSON.parse(new TextDecoder().decode(fixture(name).bytes));
      expect(plan).toEqual(stored);
      expect(departureAt(plan, 1).manifest()).toHaveLength(10);
    }
  });

  it('has its schema in the docs', () =>
    expect(`${JSON.stringify(planJsonSchema(), null, 2)}\n`).toMatchFileSnapshot('../../docs/plan.schema.json'));

  it('reads the same in UTF-16', async () =>
    expect(await openPlan(file('x', Buffer.from(`\ufeff${text}`, 'utf16le')))).toEqual(
      await openPlan(file('x', text)),
    ));

  it.each([
    [text.replace(`"version":${FORMAT_VERSION}`, '"version":99'), 'x: it was saved by a newer Bayplan (format 99'],
    [text.slice(0, 900), /x, line \d+: the JSON is broken or cut short/],
    [text.replace('"weight":10', '"weight":"ten"'), 'x, at boxes.b1.weight: expected number'],
    [text.replace('"discharge":3', '"discharge":9'), 'x, at boxes.b1.discharge: the rotation has no call 9'],
    [text.replace('"b1":"0020082"', '"b9":"0020082"'), 'x, at calls.0.moves: there is no box "b9"'],
    ['{"a":1}', 'neither a Bayplan plan or ship'],
  ])('that is wrong says where and why', (broken, error) => expect(open(file('x', broken))).rejects.toThrow(error));
});

it('opens ship JSON', async () => expect((await openPlan(file('x', shipToJson(barge())))).ship).toEqual(barge()));

describe('profiles', () => {
  it('STAF: pairs 20 ft bays, and turns its axes to ours', async () => {
    const { ship } = await openPlan(fixture('profile.staf.txt'));
    const layout = layoutOf(ship);
    expect(ship.bays).toMatchObject([{ number: 2 }, { number: 4, x: 66.93 }]);
    expect(layout.stackOf(layout.find('0040182'))).toMatchObject({
      y: 1.25,
      base: 9,
      max20: 60.5,
      max40: 90,
      hatch: '4-2-1',
      cells: [{ takes: ['fore', 'aft', '40'], plugs: 1 }, { tier: 84 }],
    });
    expect([layout.cellOf(layout.find('0010102')).takes, layout.find('0020102'), ship.estimated]).toEqual([
      ['fore'],
      undefined,
      [],
    ]);
  });

  it('Open Vessel Definition: millimetres and grams', async () => {
    const bay = (isoBay, pairedBay, lcg) => ({
      isoBay,
      level: 1,
      pairedBay,
      infoByContLength: { 20: { lcg, rowWeight: 60e6 } },
      perRowInfo: { each: { '01': { tcg: 1250, bottomBase: 9000 } } },
      perSlotInfo: { '0182': { pos: '0182', sizes: { 20: 1, 40: 1 }, reefer: 1 } },
    });
    const { ship } = await openPlan(
      file(
        'x',
        JSON.stringify({ shipData: { shipName: 'Auk' }, baysData: [bay('001', 2, 73_070), bay('003', 1, 66_930)] }),
      ),
    );
    expect(ship).toMatchObject({
      name: 'Auk',
      bays: [{ number: 2, x: 70 }],
      stacks: [{ y: 1.25, base: 9, max20: 60, cells: [{ plugs: 2 }] }],
    });
  });

  it('a profile takes the place of a ship that was guessed', async () => {
    const guessed = await openPlan(fixture('arrival.edi'));
    const plan = await openPlan(fixture('profile.staf.txt'), { open: { plan: guessed, call: 0 } });
    expect([plan.ship.name, plan.boxes]).toEqual(['AUK', guessed.boxes]);
  });

  it('tables pasted from a booklet', () => {
    expect(
      readTable(
        'Disp (t)\tDraught\tKMT\tMTC\tLCB\tLCF\n4.100,0\t2,0\t17,67\t170,8\t0\t0\n2.050,0\t1,0\t33,83\t170,8\t0\t0',
      )[1],
    ).toEqual({ draft: 2, displacement: 4100, km: 17.67, mct: 170.8, lcb: 0, lcf: 0 });
    expect(() => readTable('1 2050 33 0 0 170\n2 4100 x 0 0 170')).toThrow('line 2: KM is "x"');
    expect(readTanks('Tank;Capacity;LCG;TCG;VCG\nHFO 1;100;5;0;3')).toEqual([
      { name: 'HFO 1', holds: 'fuel', capacity: 100, x: 5, y: 0, zFull: 3, zEmpty: 3 },
    ]);
  });
});

describe('the research files', () => {
  it('a vessel and a call open in either order, or one after the other', async () => {
    const plan = await openPlan([fixture('call.txt'), fixture('vessel.txt')]);
    expect(plan.arrival.stow).toEqual({ B00001: '0030202', B00002: '0010202', B00003: '0060182' });
    expect(plan.boxes.B00004).toMatchObject({ load: 0, discharge: 2, reefer: true, height: 2.896 });
    // KM at 1,237 t is 8.526; KG = (3,600 + 28 × 2.166 + 9 × 8.166) / 1,237.
    expect(conditionOf(departureAt(plan, 0), [0]).gm).toBeCloseTo(8.526 - 3.0187, 3);
    expect(
      await openPlan(fixture('call.txt'), { open: { plan: await openPlan(fixture('vessel.txt')), call: 0 } }),
    ).toEqual(plan);
  });

  it('a call without its vessel, or cut short, is refused', async () => {
    await expect(open(fixture('call.txt'))).rejects.toThrow('call.txt: this port call needs its vessel file');
    await expect(open([fixture('vessel.txt'), file('cut', fixture('call.txt').bytes.slice(0, -6))])).rejects.toThrow(
      'announces 6 containers but holds 5',
    );
    await expect(open(file('cut', fixture('vessel.txt').bytes.slice(0, 1500)))).rejects.toThrow(/cut, line \d+: /);
  });

  it('a location opens without hydrostatics', async () => {
    const plan = await openPlan(fixture('location.txt'));
    expect([plan.arrival.stow, plan.ship.hydrostatics]).toEqual([{ B00006: '0020204' }, undefined]);
    expect((await autoPlan(plan, { method: 'exact' })).proof).toEqual({ objective: 600, bound: 600 });
  });
});

it('marks the figures of the printed summary that break a limit', () => {
  const { figures } = findingsAt(planOf([{ slot: '0060382', weight: 30 }], barge()), 0).summary();
  const listing = { ...planOf([{ slot: '0060382', weight: 30 }]), limits: { minGm: 0.15, maxHeel: 0.1 } };
  const broken = (rows) => rows.filter(([, , limit]) => limit.includes('BROKEN')).map(([name]) => name);
  expect([broken(figures), broken(findingsAt(listing, 0).summary().figures)]).toEqual([[], ['Heel']]);
});

it('prints a PDF with a page for each part, and owns up to letters that it lacks', async () => {
  const plan = planOf(
    [
      { slot: '0020082', type: '45R1', reefer: true },
      { slot: '0110182', type: '22G1' },
    ],
    barge({ name: '船' }),
  );
  const { bytes, losses } = await exportPlan('pdf', plan, 0, findingsAt(plan, 0));
  // General plan, departure, arrival, checks, two bays, dangerous goods, reefers and two cranes.
  expect(new TextDecoder('latin1').decode(bytes).match(/\/Type \/Page\b/g)).toHaveLength(10);
  expect(losses).toHaveLength(1);
});
