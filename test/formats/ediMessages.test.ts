import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { FileError } from '../../src/formats/fileError';
import { planToJson } from '../../src/formats/json/write';
import { loadPortOf, dischargePortOf } from '../../src/model/plan';
import { restowsAt } from '../../src/rules/restows';
import { booked, edi, message, stowed } from '../helpers/edifact';
import { file, open, openPlan, unitsAboard } from '../helpers/files';
import { brokenRules, slotOf } from '../helpers/plans';

const baplie = (body, purpose = 9, more = {}) => message('baplie', body, { bgm: `++${purpose}+${purpose}`, ...more });
const coprar = (body, purpose = 9, ports = "LOC+9+NLRTM'") =>
  message('coprar', body, { bgm: `+121+${purpose}+${purpose}`, ports });
const three =
  stowed('0020082', 'X1') +
  stowed('0020182', 'X2', { pol: 'GBFXT', pod: 'FIHEL' }) +
  stowed('0020282', 'X3', { pod: 'NLRTM' });
const arrival = baplie(three, 9, { ports: "LOC+5+BEANR'LOC+61+NLRTM'" });
const trips = (plan) =>
  Object.values(plan.boxes)
    .map((box) => `${box.number} ${loadPortOf(plan, box)} ${dischargePortOf(plan, box)} ${box.weight}`)
    .sort();
const numbers = (plan) =>
  Object.values(plan.boxes)
    .map(({ number }) => number)
    .sort();
const ports = ({ calls }) => calls.map(({ port }) => port).join();

/** The same messages in one file, in files of their own in either order, and opened one after the other. */
const WAYS = {
  'in one file': (first, second) => open(edi(first, second)),
  'in two files': (first, second) => open([file('a', first), file('b', second)]),
  'in two files, the later first': (first, second) => open([file('b', second), file('a', first)]),
  'one after the other': async (first, second) =>
    open(edi(second), { open: { plan: await openPlan(edi(first)), call: 0 } }),
};

describe.each(Object.keys(WAYS))('a message and its revision, %s', (way) => {
  const opened = WAYS[way];

  it('a BAPLIE replaces the plan', async () => {
    const { plan, notes } = await opened(arrival, baplie(stowed('0020082', 'X1', { kg: 25_000 }), 5));
    expect(trips(plan)).toEqual(['X1 BEANR DEHAM 25']);
    expect(notes.join()).not.toMatch(/twice/);
  });

  it('a BAPLIE deletes by number or by slot', async () => {
    const { plan, notes } = await opened(
      arrival,
      baplie(`${stowed('0020182', 'X2')}LOC+147+0020282'${stowed('0020084', 'X9')}`, 3),
    );
    expect(numbers(plan)).toEqual(['X1']);
    expect(notes.join()).toMatch(/2 boxes removed.*not on board: X9/);
  });

  it('a BAPLIE changes slot, weight and destination, and keeps what it does not name', async () => {
    const change = `${stowed('0020084', 'X2', { kg: 5000, pol: 'GBFXT' })}LOC+147+0020282'MEA+VGM++KGM:9500'EQD+CN+X3'`;
    const { plan } = await opened(arrival, baplie(change, 4));
    expect(trips(plan)).toEqual(['X1 BEANR DEHAM 9', 'X2 GBFXT DEHAM 5', 'X3 BEANR NLRTM 9.5']);
    expect([slotOf(plan, 'X2'), restowsAt(plan, 0), plan.boxes.X3.type]).toEqual(['0020084', [], '42G1']);
  });

  it('a BAPLIE adds cargo of this port and of earlier ones', async () => {
    const { plan } = await opened(
      arrival,
      baplie(stowed('0020084', 'X4') + stowed('0020184', 'X5', { pol: 'GBFXT' }), 2),
    );
    expect([plan.calls[0].port, slotOf(plan, 'X4'), plan.arrival.stow.X5, numbers(plan).length]).toEqual([
      'BEANR',
      '0020084',
      '0020184',
      5,
    ]);
  });

  it('a COPRAR replaces the list', async () => {
    const { plan } = await opened(
      coprar(booked('L1') + booked('L2')),
      coprar(booked('L1', { kg: 7000 }) + booked('L3'), 5),
    );
    expect(trips(plan)).toEqual(['L1 NLRTM DEHAM 7', 'L3 NLRTM DEHAM 9']);
  });

  it("a COPRAR leaves another line's list alone", async () => {
    const { plan } = await opened(coprar(booked('L1', { operator: 'TERN' })), coprar(booked('L3'), 5));
    expect(numbers(plan)).toEqual(['L1', 'L3']);
  });

  it('a COPRAR changes a weight alone, and the dangerous goods stay', async () => {
    const first = coprar(booked('L1', { after: "DGS+IMD+3+1263'" }));
    const { plan } = await opened(first, coprar("EQD+CN+L1'MEA+AAE+VGM+KGM:9300'", 4));
    expect([trips(plan), plan.boxes.L1.dg.length]).toEqual([['L1 NLRTM DEHAM 9.3'], 1]);
  });

  it('a revision moves the ETD', async () => {
    const leaving = (hour) => `LOC+9+NLRTM'DTM+133:20300131${hour}00:203'`;
    const { plan } = await opened(coprar(booked('L1'), 9, leaving(10)), coprar(booked('L2'), 2, leaving(22)));
    expect(plan.calls[0].etd).toBe('2030-01-31T22:00');
  });

  it('a load that is added in the hold makes no restows at the port that she has left', async () => {
    const first = baplie(stowed('0020102', 'X1', { pol: 'GBFXT' }) + stowed('0020182', 'X2', { pol: 'GBFXT' }));
    const { plan } = await opened(first, baplie(stowed('0020202', 'X4'), 2));
    expect([slotOf(plan, 'X4'), restowsAt(plan, 0)]).toEqual(['0020202', []]);
  });

  it('a COPRAR deletes', async () => {
    const { plan } = await opened(coprar(booked('L1') + booked('L2')), coprar("EQD+CN+L1'", 3));
    expect(numbers(plan)).toEqual(['L2']);
  });
});

describe('several messages', () => {
  it.each([1, 2, 3, 4])('a BAPLIE of function %i is refused without its plan', (purpose) =>
    expect(open(edi(baplie(three, purpose)))).rejects.toThrow(/x\.edi: it only revises an earlier stowage plan/),
  );

  it('each list loads at its own port', async () => {
    const plan = await openPlan(
      edi(coprar(booked('L1', { pod: 'FIHEL' })), coprar(booked('L2', { pod: 'FIHEL' }), 9, "LOC+9+DEHAM'")),
    );
    expect([trips(plan), ports(plan)]).toEqual([['L1 NLRTM FIHEL 9', 'L2 DEHAM FIHEL 9'], 'NLRTM,DEHAM,FIHEL']);
  });

  it('a plan and the orders for her next port may share a file', async () => {
    const orders = message('movins', `HAN+LOA'${stowed('0020282', 'L1', { pol: 'NLRTM' })}`, { ports: "LOC+5+NLRTM'" });
    const plan = await openPlan(edi(orders, arrival));
    expect([plan.calls[0].port, slotOf(plan, 'L1', 0), slotOf(plan, 'L1', 1)]).toEqual(['BEANR', undefined, '0020282']);
  });

  it('a plan that is sent twice counts once', async () =>
    expect(numbers(await openPlan(edi(arrival, arrival)))).toEqual(['X1', 'X2', 'X3']));

  it('a cancellation without boxes withdraws the message that it names', async () => {
    const cancellation = message('coprar', '', { bgm: '+121+77+1', ports: "RFF+ACW:9'LOC+9+NLRTM'" });
    expect(numbers(await openPlan(edi(arrival, coprar(booked('L1')), cancellation)))).toEqual(['X1', 'X2', 'X3']);
  });

  it('any run of messages is refused, or gives a plan that can be saved and opened again', () => {
    const port = fc.constantFrom('BEANR', 'NLRTM', 'DEHAM', 'GBFXT', '');
    const box = fc.record({
      slot: fc.constantFrom('0020082', '0020182', '0020002', ''),
      number: fc.constantFrom('X1', 'X2', 'L1', ''),
      pol: port,
      pod: port,
      type: fc.constantFrom('42G1', '42P1', ''),
    });
    const kind = fc.constantFrom(
      'baplie',
      'coprar 121',
      'coprar 118',
      'movins LOA',
      'movins DIS',
      'movins RES',
      'movins COD',
    );
    const one = fc
      .record({
        name: kind,
        purpose: fc.constantFrom(1, 2, 3, 4, 5, 9),
        at: port,
        boxes: fc.array(box, { maxLength: 4 }),
      })
      .map(({ name, purpose, at, boxes }) => {
        const [type, code] = name.split(' ');
        const body = boxes
          .map(({ slot, number, ...more }) => (type === 'coprar' ? booked(number, more) : stowed(slot, number, more)))
          .join('');
        return message(type, type === 'movins' ? `HAN+${code}'${body}` : body, {
          bgm: `+${type === 'coprar' ? code : ''}+1+${purpose}`,
          ports: `LOC+5+${at}'`,
        });
      });
    return fc.assert(
      fc.asyncProperty(fc.array(one, { minLength: 1, maxLength: 3 }), fc.boolean(), async (messages, onPlan) => {
        const plan = await openPlan(edi(onPlan ? arrival : '', ...messages)).catch((error) => error);
        if (!(plan instanceof FileError)) expect(await openPlan(file('x.json', planToJson(plan)))).toEqual(plan);
      }),
      { seed: 12, numRuns: 600 },
    );
  }, 30_000);

  it('messages for two ships are refused', () =>
    expect(
      open(edi(arrival, message('coprar', booked('L1'), { transport: "TDT+20+1++++++TEST2:103::TERN'" }))),
    ).rejects.toThrow(/segment \d+: its messages are for different ships/));

  it.each([
    { what: 'its own, later port', header: "LOC+11+FIHEL'", number: 'X2', port: 'FIHEL', note: /^$/ },
    { what: 'an earlier port', header: "LOC+11+NLRTM'", number: 'X2', port: 'NLRTM', note: /another discharge port/ },
    { what: 'a later port', header: "LOC+11+FIHEL'", number: 'X3', port: 'FIHEL', note: /another discharge port/ },
    {
      what: 'a port that the rotation lacks',
      header: "LOC+11+EETLL'",
      number: 'X3',
      port: 'EETLL',
      note: /adds to the rotation/,
    },
  ])('a discharge list is for $what', async ({ header, number, port, note }) => {
    const list = message('coprar', `EQD+CN+${number}+42G1'LOC+9+BEANR'`, { bgm: '+118+1+9', ports: header });
    const { plan, notes } = await open([edi(arrival), file('list', list)]);
    expect(dischargePortOf(plan, plan.boxes[number])).toBe(port);
    expect(notes.filter((one) => one.startsWith('list')).join()).toMatch(note);
  });
});

describe('what senders mean', () => {
  const one = async (text) => unitsAboard(await openPlan(file('x', text)));
  const plain = `UNB+UNOA:2+A+B+300101:0000+1'${baplie(stowed('0020082', 'X1'))}UNZ+1+1'`;

  it.each([
    ['a line break as terminator', `UNA:+.? \n${plain.replaceAll("'", '\n')}`],
    ['CR LF as terminator', `UNA:+.? \r\n${plain.replaceAll("'", '\r\n')}`],
    ['lines without UNA or terminator', plain.replaceAll("'", '\n')],
    ['a UNA without its blank', `UNA:+.?'\n${plain}`],
    ["level B's control characters", plain.replaceAll("'", '\x1c').replaceAll('+', '\x1d').replaceAll(':', '\x1f')],
  ])('reads the same with %s', async (_, text) => expect(await one(text)).toEqual(await one(plain)));

  it.each([
    { set: 'UNOC', bytes: [0x47, 0x72, 0xf6, 0xdf, 0x65], remark: 'Größe' },
    { set: 'UNOD', bytes: [0xa3, 0xf3, 0x64, 0xbc], remark: 'Łódź' },
    { set: 'UNOE', bytes: [0xc0, 0xeb, 0xd1, 0xd0], remark: 'Рыба' },
    { set: 'UNOF', bytes: [0xc5, 0xeb, 0xe9, 0xdd, 0xf2], remark: 'Ελιές' },
    { set: 'UNOE', bytes: [...Buffer.from('Рыба')], remark: 'Рыба' },
  ])('decodes text that is declared as $set', async ({ set, bytes, remark }) => {
    const text = plain.replace('UNOA:2', `${set}:3`).replace('MEA', `FTX+AAA+++${String.fromCharCode(...bytes)}'MEA`);
    expect(await one(Buffer.from(text, 'latin1'))).toMatchObject([{ remarks: [remark] }]);
  });

  it.each(['*****', 'XXXXX', 'TBN', '-', '00000'])('%s is no next port', async (port) =>
    expect(
      ports(await openPlan(edi(baplie(stowed('0020082', 'X1'), 9, { ports: `LOC+5+BEANR'LOC+61+${port}'` })))),
    ).toBe('BEANR,DEHAM'),
  );

  it.each(['G', 'AAA', 'AET'])("a MEA %s after DGS is not the box's weight", async (kind) => {
    const plan = await openPlan(
      edi(coprar(booked('L1', { after: `DGS+IMD+8+1789'FTX+AAD+++ACID'MEA+AAE+${kind}+KGM:250'` }))),
    );
    expect(plan.boxes.L1).toMatchObject({ weight: 9, operator: 'AUK' });
  });

  it("parts an item's name from its net weight and reference", async () =>
    expect(
      await one(baplie(stowed('0020082', 'X1', { after: "DGS+IMD+8+1789'FTX+AAD+++ACID:850:R4'" }))),
    ).toMatchObject([{ dg: [{ name: 'ACID', netWeight: 0.85, reference: 'R4' }] }]));

  it('keeps the lines of a remark apart', async () =>
    expect(await one(baplie(stowed('0020082', 'X1', { before: "FTX+AAA+++USED:TYRES'" })))).toMatchObject([
      { remarks: ['USED TYRES'] },
    ]));

  it("in 3.1 a feeder at the load port does not hide the box's destination", async () =>
    expect(
      await one(message('baplie3', "LOC+147+0020082'EQD+CN+X1+42G1'LOC+9+BEANR'TDT+10+F1'LOC+11+DEHAM'CNT+8:1'")),
    ).toMatchObject([{ pod: 'DEHAM' }]));

  const piece = (slot, number, details = "MEA+WT++KGM:0'") =>
    `LOC+147+${slot}'${details}RFF+ET:0020082'EQD+BB+${number}'`;
  const lead = (number) => piece('0020082', number, "MEA+WT++KGM:8000'LOC+9+BEANR'LOC+11+NLRTM'");

  it('gives each piece of break-bulk its own slots', async () => {
    const units = await one(
      baplie(lead('P1') + piece('0020182', 'P1') + lead('P2') + piece('0020282', 'P2') + piece('0020182', 'P2')),
    );
    expect(units.map(({ breakBulk }) => breakBulk.slots)).toEqual([['0020182'], ['0020282', '0020182']]);
  });

  it('break-bulk lies on a flat that has another journey, but not on a closed box', async () => {
    const on = (type) =>
      openPlan(edi(baplie(lead('P1') + stowed('0020082', 'F1', { type, pol: 'GBFXT', pod: 'FIHEL' }))));
    const plan = await on('42P3');
    expect([ports(plan), brokenRules(plan), restowsAt(plan, 0), restowsAt(plan, 1)]).toEqual([
      'BEANR,NLRTM,FIHEL',
      [],
      [],
      [],
    ]);
    expect(brokenRules(await on('42G1'))).toContain('slot-taken');
  });
});
