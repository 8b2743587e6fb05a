import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { readEdifact } from '../../src/formats/edifact/read';
import { parseSegment, segmentsOf, segmentText } from '../../src/formats/edifact/syntax';
import { writeBaplie, writeMovins } from '../../src/formats/edifact/write';
import { FileError } from '../../src/formats/fileError';
import { compact } from '../../src/formats/text';
import { layoutOf } from '../../src/model/slots';
import { file, fixture, open, openPlan, unitsAboard } from '../helpers/files';
import { brokenRules, planOf, slotOf } from '../helpers/plans';

const SEEDED = { seed: 20_260_301, numRuns: 200 };
const arrivalText = new TextDecoder().decode(fixture('arrival.edi').bytes);
const message = (type, body) => `UNH+1+${type}'TDT+20+1+++++++'LOC+5+A'${body}UNT+9+1'`;
const baplie = (body) => message('BAPLIE:D:95B:UN:SMDG22', body);
const cargoOf = (text) => readEdifact(text).entries.map(({ cargo }) => cargo);

describe('a BAPLIE alone', () => {
  it('keeps what it says of each box', async () => {
    const { boxes } = await openPlan(fixture('arrival.edi'));
    expect(boxes.BPAU1000004).toMatchObject({
      weight: 24,
      verified: true,
      declaredWeight: 23.5,
      operator: 'BPA',
      load: 0,
      kept: ['LOC+83+FIKTK', 'RFF+BN:BK1'],
    });
    expect(boxes.BPAU1000010).toMatchObject({ weight: 9.4, length: 40, remarks: ["CHILDREN'S TOYS + GAMES?"] });
    expect(boxes.BPAU1000025).toMatchObject({
      load: null,
      origin: 'GBFXT',
      dg: [{ class: '3', un: '1263', packingGroup: 'II', flashpoint: 23, subsidiary: ['8'], name: 'PAINT' }],
    });
    expect(boxes['BOX#1']).toMatchObject({ empty: true });
    expect(boxes.BPAU1000030).toMatchObject({ reefer: true, temperature: -20 });
    expect([boxes.BPAU1000046.reefer, boxes.BPAU1000046.stow]).toEqual([undefined, 'deck']);
    expect(boxes.BPAU1000051.oog).toEqual({ top: 0.35 });
    expect(boxes.BPAU1000067.bundle).toMatchObject([{ number: 'BPAU1000072' }]);
  });

  it('gives a ship that is marked as a guess, and a rotation from the stowage', async () => {
    const { plan, rotationProposed } = await open(fixture('arrival.edi'));
    const layout = layoutOf(plan.ship);
    expect(plan.ship).toMatchObject({
      name: 'LITTLE AUK',
      callSign: 'TEST1',
      estimated: ['slots', 'geometry', 'hatches', 'plugs'],
    });
    expect(layout.stackOf(layout.find('0020280')).deck).toBe(true);
    expect(layout.cellOf(layout.find('0020280')).plugs).toBe(1);
    expect([plan.calls.map(({ port }) => port), rotationProposed]).toEqual([
      ['BEANR', 'NLRTM', 'DEHAM', 'FIHEL'],
      true,
    ]);
    expect(brokenRules(plan)).toEqual([]);
  });

  it.each([
    ['one line', (text) => text.replaceAll('\n', '')],
    ['lines wrapped inside segments', (text) => text.replaceAll('\n', '').replace(/.{37}/g, '$&\r\n')],
    ['a byte-order mark and blanks', (text) => `\ufeff \n${text.replaceAll("'\n", "' \n\n")}`],
    ['UTF-16', (text) => Buffer.from(`\ufeff${text}`, 'utf16le')],
    [
      'other marks by UNA',
      (text) =>
        `UNA|*,! ~${text.replace(/\?(.)|[:+']/g, (mark, literal) => literal ?? { ':': '|', '+': '*', "'": '~' }[mark])}`,
    ],
    ['no envelope', (text) => text.replace(/UN[BZ].*\n/g, '')],
    ['two messages', (text) => text.replace('LOC+147+0020180', "UNT+1+1'UNH+2+BAPLIE:D:95B:UN:SMDG22'$&")],
    ['six-digit slots', (text) => text.replaceAll('147+0', '147+')],
  ])('reads the same with %s', async (_, change) => {
    expect(unitsAboard(await openPlan(file('x', change(arrivalText))))).toEqual(
      unitsAboard(await openPlan(fixture('arrival.edi'))),
    );
  });

  it.each([
    [arrivalText.slice(0, 700), /x\.edi, segment \d+: the message has no UNT/],
    [arrivalText.replace('KGM:24000', 'KGM:24O00'), /x\.edi, segment 9: "24O00" in MEA is not a number/],
    [arrivalText.replace('KGM:24000', 'STN:24'), /unknown unit "STN"/],
    [arrivalText.replace('BAPLIE', 'INVOIC'), /segment 2: this is a "INVOIC" message/],
  ])('names the place and cause of damage', (text, error) => expect(open(file('x.edi', text))).rejects.toThrow(error));

  it('only warns of a bad check digit', async () => {
    expect((await open(file('x', arrivalText.replace('BPAU1000004', 'BPAU1000009')))).notes.join()).toMatch(
      /wrong check digit: BPAU1000009/,
    );
  });
});

describe('the forms that real files seldom show', () => {
  it('reads version 1.5, pounds, inches and Windows-1252', async () => {
    const text = message(
      'BAPLIE:1:911:UN:SMDG15',
      "LOC+147+0020082::5'FTX+AAA+++Caf\xe9 \x80'MEA+WT++LBR:22046'DIM+9+INH:::10'LOC+6+A'LOC+12+B'EQD+CN+X1+4200+++5'",
    );
    expect(unitsAboard(await openPlan(file('x', Buffer.from(text, 'latin1'))))).toMatchObject([
      { pol: 'A', pod: 'B', weight: 10, oog: { top: 0.25 }, remarks: ['Café €'] },
    ]);
  });

  it('reads version 3.1: net weights, lost slots and idle reefers', async () => {
    const body =
      "LOC+147+0020072:9711:5'EQD+CN+X1+45R1+++5'MEA+AAE+VGM+KGM:9400'HAN+NOR:HANDLING:306'DIM+13+CMT:::85'LOC+9+A'LOC+11+B'DGS+IMD+3::40-20+1263++3'ATT+26+PSN:DGATT:306+:::PAINT'MEA+AAE+AAA+KGM:650'CNT+8:1'LOC+147+0020074:9711:5'FTX+AGW++LOST:BLOCKING:306'RFF+EQ:X1'CNT+8:0'";
    const plan = await openPlan(file('x', message('BAPLIE:D:13B:UN:SMDG31', body)));
    expect(plan.boxes.X1).toMatchObject({
      weight: 9.4,
      oog: { top: 0.85 },
      dg: [{ name: 'PAINT', packingGroup: 'III' }],
    });
    expect([plan.boxes.X1.reefer, plan.blocked]).toEqual([undefined, [{ slot: '0020074', by: 'X1' }]]);
    expect((await openPlan(file('x', writeBaplie(plan, 0, 3).bytes))).blocked).toEqual(plan.blocked);
    expect(writeBaplie(plan, 0, 2).losses.join()).toMatch(/cannot carry the 1 lost slot/);
  });

  it.each([2, 3])('makes one piece of break-bulk, and writes it back as version %i', async (version) => {
    const lead =
      "LOC+147+0020182::5'MEA+WT++KGM:60000'DIM+1+CMT:900:480:300'LOC+9+A'LOC+11+B'RFF+ET:0020182'EQD+BB+A00001'";
    const plan = await openPlan(
      file('x', baplie(`${lead}LOC+147+0020382::5'MEA+WT++KGM:0'RFF+ET:0020182'EQD+BB+A00001'`)),
    );
    expect(unitsAboard(plan)).toMatchObject([
      { weight: 60, breakBulk: { length: 9, width: 4.8, height: 3, slots: ['0020382'] } },
    ]);
    expect(plan.blocked).toEqual([{ slot: '0020382', by: 'A00001' }]);
    expect(unitsAboard(await openPlan(file('x', writeBaplie(plan, 0, version).bytes)))).toEqual(unitsAboard(plan));
  });

  it('reads a COPRAR with counts, reefers, dangerous goods and a feeder', () => {
    const text =
      "UNH+1+COPRAR:D:00B:UN:SMDG21'BGM+121+1+9'LOC+9+NLRTM'EQD+CN++22G1'EQN+3'LOC+11+DEHAM'MEA+AAE+G+KGM:9000'MEA+AAE+T+KGM:2200'EQD+CN+X2+45R1'LOC+11+FIHEL'MEA+AAE+VGM+KGM:20000'TMP+2+0.0:CEL'DGS+IMD+9+3082'TDT+30+F1'LOC+11+RULED'UNT+9+1'";
    const { entries } = readEdifact(text);
    expect(entries.map(({ cargo, pol, pod }) => `${cargo.weight} ${pol} ${pod}`)).toEqual([
      ...Array(3).fill('9 NLRTM DEHAM'),
      '20 NLRTM FIHEL',
    ]);
    expect(entries[3].cargo).toMatchObject({ reefer: true, temperature: 0, dg: [{ class: '9' }] });
  });

  it('takes a BAPLIE without slots as a load list', async () => {
    const list = baplie("LOC+147+::5'MEA+WT++KGM:9000'LOC+9+NLRTM'LOC+11+DEHAM'EQD+CN+TBN1+45R1+++5'");
    const plan = await openPlan([file('list', list), fixture('arrival.edi')]);
    expect(Object.values(plan.boxes).filter(({ load }) => load === 1)).toMatchObject([
      { key: 'BOX#2', reefer: true, discharge: 2 },
    ]);
  });

  it('carries out the sections of a MOVINS', async () => {
    const order = (section, slot, rest) => `HAN+${section}'LOC+147+${slot}::5'${rest}`;
    const body = [
      order('DIS', '0020082', "EQD+CN+b1'"),
      order('SHI', '0060182', "EQD+CN+b2'"),
      order('COD', '0020282', "LOC+11+C'EQD+CN'"),
      order('VOI', '0100082', "RFF+BM:1'"),
      order('LOA', '0100382', "MEA+WT++KGM:9000'LOC+11+D'EQD+CN++42G1'"),
    ].join('');
    const base = planOf([{ slot: '0020082' }, { slot: '0020182' }, { slot: '0020282' }]);
    const plan = await openPlan(file('x', message('MOVINS:D:95B:UN:SMDG20', body).replace('LOC+5+A', 'LOC+5+B')), {
      open: { plan: base, call: 1 },
    });
    expect([
      plan.boxes.b1.discharge,
      slotOf(plan, 'b2', 1),
      plan.boxes.b3.discharge,
      plan.blocked,
      slotOf(plan, 'BOX#1', 1),
    ]).toEqual([1, '0060182', 2, [{ slot: '0100082' }], '0100382']);
  });

  it('writes a MOVINS with discharge, restows and loads', () => {
    const plan = planOf([
      { slot: '0020082', discharge: 1 },
      { slot: '0020084' },
      { slot: '0060082', type: '45R1', load: 1 },
    ]);
    const { entries } = readEdifact(new TextDecoder().decode(writeMovins(plan, 1, new Set(['b2'])).bytes));
    expect(entries.map(({ action, position, cargo }) => [action, position, cargo.reefer])).toEqual([
      ['discharge', '0020082', undefined],
      ['restow', '0020082', undefined],
      [undefined, '0060082', undefined],
    ]);
  });
});

describe('properties', () => {
  const text = fc
    .string({ unit: fc.constantFrom(..."ab Zé船?+:'=<"), minLength: 1, maxLength: 90 })
    .map((value) => `a${value}z`);
  const maybe = (arbitrary) => fc.option(arbitrary, { nil: undefined });
  const centimetres = fc.integer({ min: 1, max: 300 }).map((value) => value / 100);
  const box = fc.tuple(
    fc.constantFrom('42G1', '45R1', '4310', '42P1'),
    fc.integer({ min: 2000, max: 35_000 }).map((kilograms) => kilograms / 1000),
    fc.record({
      number: maybe(fc.stringMatching(/^[A-Z]{4}[1-9][0-9]{6}$/)),
      verified: fc.boolean(),
      empty: fc.boolean(),
      temperature: maybe(fc.integer({ min: -300, max: 200 }).map((tenths) => tenths / 10)),
      remarks: fc.array(
        text.filter((value) => !/ /.test(value)),
        { maxLength: 2 },
      ),
      operator: maybe(text.map((value) => `${value.slice(0, 34)}z`)),
      stow: fc.constantFrom(undefined, 'deck', 'hold'),
      awayFromHeat: fc.boolean(),
      oog: maybe(fc.record({ top: centimetres, left: centimetres })),
      dg: fc.array(
        fc
          .record({
            class: fc.constantFrom('3', '5.1', '1.4S'),
            un: fc.constantFrom('0336', '1263'),
            name: maybe(text),
            limited: fc.boolean(),
            packingGroup: maybe(fc.constantFrom('I', 'III')),
          })
          .map(compact),
        { maxLength: 2 },
      ),
    }),
  );

  it('any text survives a segment', () => {
    fc.assert(
      fc.property(fc.array(fc.array(text, { minLength: 1 })), (elements) => {
        expect(parseSegment(`${segmentText('FTX', ...elements)}'`)).toEqual([['FTX'], ...elements]);
      }),
      SEEDED,
    );
  });

  it('any cargo survives a BAPLIE of either version', async () => {
    await fc.assert(
      fc.asyncProperty(fc.array(box, { minLength: 1, maxLength: 5 }), fc.constantFrom(2, 3), async (boxes, version) => {
        const plan = planOf(
          boxes.map(([type, weight, more], row) => ({
            slot: `0020${row}82`,
            type,
            weight,
            ...compact({ ...more, reefer: more.temperature !== undefined }),
            number: more.number,
          })),
        );
        expect(
          unitsAboard(await openPlan(file('x', writeBaplie(plan, 0, version, new Date(), { utf8: true }).bytes))),
        ).toEqual(unitsAboard(plan));
      }),
      SEEDED,
    );
  });

  it('damage gives a plan or a message, never a crash', async () => {
    const splice = fc.record({
      at: fc.nat(arrivalText.length),
      length: fc.nat(60),
      inserted: fc.string({ unit: fc.constantFrom(..."?+:'\n09UNAEQD-"), maxLength: 12 }),
    });
    await fc.assert(
      fc.asyncProperty(fc.array(splice, { minLength: 1, maxLength: 6 }), async (splices) => {
        const damaged = splices.reduce(
          (whole, { at, length, inserted }) => whole.slice(0, at) + inserted + whole.slice(at + length),
          arrivalText,
        );
        const result = await openPlan(file('x', damaged)).then(
          (plan) => brokenRules(plan),
          (error) => error,
        );
        expect(Array.isArray(result) || result instanceof FileError).toBe(true);
      }),
      { ...SEEDED, numRuns: 500 },
    );
  });

  it('a long run of release marks is read in one pass', () =>
    expect([...segmentsOf(`FTX+${'?'.repeat(200_000)}'`)][0][1][0]).toHaveLength(100_000));

  it('a count beyond the limit is refused before it is made', () =>
    expect(() => cargoOf("UNH+1+COPRAR:D:95B:UN'EQD+CN++22G1'EQN+999999999'UNT+1+1'")).toThrow(
      /more than the 200,000 boxes/,
    ));
});
