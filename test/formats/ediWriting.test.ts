import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { planFromDocument } from '../../src/formats/json/document';
import { writeBaplie } from '../../src/formats/edifact/write';
import { planToJson } from '../../src/formats/json/write';
import { compact } from '../../src/formats/text';
import { DATA } from '../bench/tools';
import { bigBaplie } from '../helpers/bigBaplie';
import { faultsIn } from '../helpers/directory';
import { edi, FORMS, hasJudge, judged, message, stowed, written } from '../helpers/edifact';
import { file, fileAt, fixture, open, openPlan, unitsAboard } from '../helpers/files';
import { barge, feeder, planOf } from '../helpers/plans';

const fromBaplie = (body, header) => openPlan(edi(message('baplie', body, header)));
const again = async (plan, format, options) => openPlan(file('x', (await written(plan, format, options)).bytes));
const withBox = (more, type = '42G1') => planOf([{ slot: '0020082', type, ...more }]);

describe('a round trip', () => {
  const header = {
    transport: "TDT+20+7N+++AUKL:172:166+++TEST1:103:ZZZ:LITTLE AUK'",
    ports:
      "LOC+5+BEANR+K869'LOC+61+DEHAM'DTM+178:3001300615:201'DTM+133:203001311800:203'DTM+132:300202:101'RFF+VON:7S'FTX+AAI+++DRAFT PLAN'",
  };
  const body = stowed('0020082', 'X1', {
    type: '45R1',
    before: "FTX+AAA+++FISH'TMP+2+-010:FAH'",
    after: "NAD+CA+AUKL:172:166'DGS+IMD+3::41-22+1263+004:CEL+2+F-ES-E+310'FTX+AAD+++PAINT, LTD QTY:12.5:R4'",
  });

  it.each(FORMS)('through %s keeps dates, carrier, voyages, DG details and remarks', async (format) => {
    const plan = await fromBaplie(body, header);
    expect(plan.calls).toMatchObject([
      {
        eta: '2030-01-30T06:15',
        etd: '2030-01-31T18:00',
        header: { voyageIn: '7N', voyageOut: '7S', terminal: 'K869', remarks: ['DRAFT PLAN'] },
      },
      { eta: '2030-02-02T00:00' },
    ]);
    expect(plan.boxes.X1.dg).toMatchObject([{ name: 'PAINT', limited: true, netWeight: 0.0125, reference: 'R4' }]);
    const back = await again(planFromDocument(JSON.parse(planToJson(plan))), format);
    const facts = ({ calls, parties, voyage }) => [
      voyage,
      parties,
      calls.map(({ port, eta, etd, header: said }) => [port, eta, etd, said]),
    ];
    expect([facts(back), unitsAboard(back)]).toEqual([facts(plan), unitsAboard(plan)]);
  });

  it('writes the figures as the directory has them', async () => {
    const { text } = await written(await fromBaplie(body, header), 'baplie22');
    expect(text).toContain("+++AUKL:172:166+++TEST1:103:ZZZ:LITTLE AUK'");
    expect(text).toContain("DTM+178:3001300615:201'DTM+133:3001311800:201'DTM+132:300202:101'RFF+VON:7S'");
    expect(text).toContain("TMP+2+-010:FAH'");
    expect(text).toContain(
      "NAD+CA+AUKL:172:166'DGS+IMD+3::41-22+1263+004:CEL+2+F-ES-E+310'FTX+AAD+++PAINT, LTD QTY:12.5:R4'UNT",
    );
  });

  it('sails on from the next port under the voyage that she loaded for', async () =>
    expect((await written(await fromBaplie(body, header), 'baplie22', {}, 1)).text).toContain('TDT+20+7S+'));

  it.each([
    [
      "LOC+5+BEANR'DTM+132:203001300600:203'LOC+61+DEHAM'DTM+133:203002031200:203'",
      [
        ['2030-01-30T06:00', undefined],
        [undefined, '2030-02-03T12:00'],
      ],
    ],
    [
      "LOC+5+BEANR'LOC+61+DEHAM'DTM+133:3001311800:201'",
      [
        [undefined, '2030-01-31T18:00'],
        [undefined, undefined],
      ],
    ],
  ])('gives the dates of 3.1 to their ports: %s', async (ports, times) => {
    const plan = await openPlan(
      edi(message('baplie3', "LOC+147+0020082'EQD+CN+X1+42G1'LOC+11+DEHAM'CNT+8:1'", { ports })),
    );
    for (const { calls } of [plan, await again(plan, 'baplie31')])
      expect(calls.map(({ eta, etd }) => [eta, etd])).toEqual(times);
  });

  it('names a date that is none', async () =>
    expect(
      (await open(edi(message('baplie', body, { ports: "LOC+5+BEANR'DTM+133:3002301800:201'" })))).notes.join(),
    ).toMatch(/"3002301800" is no date/));

  it.each([
    [4, '004:CEL'],
    [0, '000:CEL'],
    [-0.5, '-00.5:CEL'],
    [-18, '-018:CEL'],
    [23.89, '075:FAH'],
  ])('writes %d °C as %s', async (temperature, figure) =>
    expect((await written(withBox({ reefer: true, temperature }), 'baplie22')).text).toContain(`TMP+2+${figure}'`),
  );

  it.each(['45R1+++5', '45R1+++4', '42G1+++5'])('keeps the mark of a dry reefer on %s', async (equipment) => {
    const plan = await fromBaplie(stowed('0020082', 'X1', { before: "FTX+CLR+++DR'" }).replace('42G1+++5', equipment));
    expect((await written(plan, 'baplie22')).text.match(/FTX\+CLR\+\+\+DR'/g)).toHaveLength(1);
  });

  it('keeps a long remark whole, and a remark under an invented qualifier as text', async () => {
    const plan = withBox({ remarks: ['KEEP THIS SIDE UP '.repeat(40).trim()], kept: ['FTX+SCAN OK+++YES'] });
    expect((await again(plan, 'baplie22')).boxes.b1).toMatchObject({
      remarks: plan.boxes.b1.remarks,
      kept: ['FTX+AAI+++SCAN OK YES'],
    });
  });

  it.each([
    [{ reefer: true, temperature: 4.27 }, /Rounded to three digits: temperatures × 1/],
    [{ remarks: [...'ABCDEFGHIJK'] }, /Left out.*remarks \(FTX\) × 2/],
    [{ kept: ['RFF+BN:1', 'RFF+BM:77'] }, /Left out.*references \(RFF\) × 1/],
    [{ number: 'A NUMBER THAT IS FAR TOO LONG' }, /Cut.*numbers or types/],
    [{ dg: [{ class: '8', groups: [1] }] }, /segregation groups/],
    [{ dg: [{ class: '8', name: 'ACID', kept: ['FTX+AAC+++MARINE POLLUTANT'] }] }, /DG details beyond the name/],
    [{ remarks: ['冻鱼'] }, /Characters that UNOC lacks/],
  ])('names the loss of %j', async (more, loss) => {
    expect((await written(withBox(more), 'baplie22')).losses.join()).toMatch(loss);
    expect((await written(withBox({}), 'baplie22')).losses.join()).not.toMatch(loss);
  });

  it.each([
    { remark: 'TYRES', set: 'UNOA:2', read: 'TYRES' },
    { remark: 'Tyres', set: 'UNOB:2', read: 'Tyres' },
    { remark: 'lot_#4 @ [a]', set: 'UNOC:3', read: 'lot_#4 @ [a]' },
    { remark: 'Größe – 5 €', set: 'UNOC:3', read: 'Größe - 5 EUR' },
    { remark: 'Łódź', set: 'UNOD:3', read: 'Łódź' },
    { remark: 'Рыба café', set: 'UNOE:3', read: 'Рыба cafe' },
    { remark: 'Größe üben, чай ÄÖ', set: 'UNOC:3', read: 'Größe üben, chay ÄÖ' },
  ])('writes $remark as $set', async ({ remark, set, read }) => {
    const plan = withBox({ number: 'X1', remarks: [remark] });
    plan.ship.name = 'BARGE';
    expect((await written(plan, 'baplie22')).text).toContain(`UNB+${set}+`);
    expect((await again(plan, 'baplie22')).boxes.X1.remarks).toEqual([read]);
  });

  it('keeps any script in syntax 4, if asked to', async () => {
    const plan = withBox({ remarks: ['冻鱼'] });
    expect((await written(plan, 'baplie22', { utf8: true })).text).toMatch(/^UNB\+UNOW:4\+BAYPLAN\+ALL\+\d{8}:/);
    expect((await again(plan, 'baplie22', { utf8: true })).boxes.b1.remarks).toEqual(['冻鱼']);
  });

  it('parts a plan of more than 9,999 slots into messages, and joins them again', async () => {
    const plan = await openPlan(file('x', bigBaplie(10_050)));
    const { bytes, losses } = writeBaplie(plan, 0, 2);
    expect([faultsIn(bytes), losses.join().includes('in 2 messages')]).toEqual([[], true]);
    expect(Object.keys((await openPlan(file('x', bytes))).boxes)).toHaveLength(10_050);
  }, 30_000);
});

describe('the envelope', () => {
  it.each([...FORMS, 'tansta'])('of %s names the parties', async (format) => {
    const plan = { ...withBox({}), parties: { sender: 'AUK:ZZ', recipient: 'K+869' } };
    const { text, bytes } = await written(plan, format);
    expect(text).toMatch(/^UNB\+UNOB:2\+AUK:ZZ\+K\?\+869\+\d{6}:\d{4}\+(\d{14})'.*UNZ\+1\+\1'$/);
    expect(faultsIn(bytes)).toEqual([]);
  });

  it('of a tank report declares a set that holds its names', async () => {
    const ship = barge();
    ship.tanks[0].name = 'Vorpiek Bb_1 ä';
    const { bytes, text } = await written(planOf([], ship), 'tansta');
    expect([faultsIn(bytes), text.slice(4, 10), text.includes('Vorpiek Bb_1 ä')]).toEqual([[], 'UNOC:3', true]);
  });

  it('refuses a sender that does not fit', () =>
    expect(written(withBox({}), 'movins', { parties: { sender: 'S'.repeat(36) } })).rejects.toThrow(
      /the sender .* may have 35 characters/,
    ));
});

describe('a MOVINS', () => {
  const plan = withBox({ reefer: true, temperature: 2, operator: 'AUK', dg: [{ class: '9' }] }, '45R1');
  const tags = async (options) =>
    (await written(plan, 'movins', options)).text
      .match(/(?<=')[A-Z]{3}/g)
      .slice(3, -2)
      .join(' ');

  it("is in the directory's order, or in BAPLIE's", async () => {
    expect(await tags()).toBe('TDT LOC DTM TDT LOC DTM HAN LOC RFF MEA LOC LOC NAD TMP EQD RFF DGS');
    expect(await tags({ movinsOrder: 'baplie' })).toBe('TDT LOC LOC DTM HAN LOC MEA TMP LOC LOC RFF EQD NAD DGS');
    expect(unitsAboard(await again(plan, 'movins', { movinsOrder: 'baplie' }))).toEqual(
      unitsAboard(await again(plan, 'movins')),
    );
  });

  it('is valid where there is nothing to do, and says so', async () => {
    const { bytes, warnings } = await written(plan, 'movins', {}, 1);
    expect([faultsIn(bytes), warnings.join().includes('orders no move')]).toEqual([[], true]);
  });

  it('orders a restow that rests on a guessed cover only if asked to', async () => {
    const boxes = [
      { slot: '0020002', discharge: 1 },
      { slot: '0020182' },
      { slot: '0060082', discharge: 1 },
      { slot: '0060084' },
    ];
    const guessed = planOf(boxes, barge({ estimated: ['hatches'] }));
    const restowed = ({ text }) => text.split('HAN+RES')[1].match(/(?<=EQD\+CN\+)b\d/g);
    const unasked = await written(guessed, 'movins', {}, 1);
    expect([restowed(unasked), unasked.warnings[0]]).toEqual([
      ['b4'],
      expect.stringMatching(/guessed hatch covers \(1\) are left out/),
    ]);
    expect(restowed(await written(guessed, 'movins', { guessedRestows: true }, 1))).toEqual(['b2', 'b4']);
    expect(restowed(await written(planOf(boxes), 'movins', {}, 1))).toEqual(['b2', 'b4']);
    expect((await written(guessed, 'restows', {}, 1)).text.match(/guessed cover/g)).toHaveLength(1);
  });
});

describe('whatever came in', () => {
  const maybe = (arbitrary) => fc.option(arbitrary, { nil: undefined, freq: 2 });
  const letters = (most) =>
    fc.string({ unit: fc.constantFrom(..."AB 19?+:'z_é€щ船😀\t\n"), maxLength: most, size: 'max' });
  const text = fc.oneof(letters(4), letters(40), letters(700));
  const figure = fc.oneof(fc.integer({ min: -400, max: 400 }), fc.double({ min: -2000, max: 2000, noNaN: true }));
  const list = (arbitrary, maxLength) => maybe(fc.array(arbitrary, { maxLength, size: 'max' }));
  const segment = (tags) =>
    fc
      .tuple(
        fc.constantFrom(...tags.split(' ')),
        fc.array(fc.array(fc.constantFrom('', 'A', '12', 'AAC', 'LONGER THAN MOST CODES ARE'), { maxLength: 6 }), {
          maxLength: 6,
        }),
      )
      .map(([tag, elements]) => [tag, ...elements.map((element) => element.join(':'))].join('+'));
  const goods = fc.record({
    class: letters(9),
    un: maybe(fc.constantFrom('12', 'UN1263', '12345', 'NONE')),
    flashpoint: maybe(figure),
    ems: maybe(letters(12)),
    name: maybe(text),
    reference: maybe(text),
    netWeight: maybe(figure.map(Math.abs)),
    limited: fc.boolean(),
    subsidiary: list(letters(5), 6),
    groups: list(fc.integer({ min: 1, max: 18 }), 11),
    kept: list(segment('FTX ATT MEA CTA COM DGS'), 12),
  });
  const cargo = fc
    .record({
      number: maybe(text),
      weight: fc.option(figure.map(Math.abs)),
      status: maybe(letters(5)),
      reefer: fc.boolean(),
      temperature: maybe(figure),
      temperatureRange: maybe(fc.tuple(figure, figure)),
      operator: maybe(text),
      terminal: maybe(text),
      remarks: list(text, 11),
      attached: list(letters(20), 11),
      breakBulk: maybe(fc.record({ slots: fc.array(fc.constant('0020182'), { maxLength: 11, size: 'max' }) })),
      dg: list(
        goods.map((item) => ({ ...compact(item), class: item.class })),
        3,
      ),
      kept: list(segment('FTX RFF LOC MEA DIM NAD GID GDS HAN EQA TSR DTM TDT SEL X'), 14),
    })
    .map((fields) => ({ type: '45R1', length: 40, height: 2.9, ...compact(fields), weight: fields.weight }));
  const plans = fc
    .record({ unit: cargo, copies: fc.nat(10), name: text, voyage: text, port: text })
    .map(({ unit, copies, name, voyage, port }) => {
      const plan = withBox({ ...unit, bundle: Array(copies > 8 ? copies : 0).fill(unit) });
      Object.assign(plan.ship, { name, callSign: voyage });
      plan.calls[0] = { ...plan.calls[0], port: `P${port}`, header: { voyageOut: name, remarks: [voyage, port] } };
      return { ...plan, voyage, parties: { carrier: port }, blocked: [{ slot: '0060082' }] };
    });
  const inEveryForm = async (all) =>
    (await Promise.all(all.flatMap((plan) => FORMS.map((format) => written(plan, format))))).map(({ bytes }) => bytes);

  it(
    'the files are as the directory demands',
    () =>
      fc.assert(
        fc.asyncProperty(plans, async (plan) => {
          expect((await inEveryForm([plan])).flatMap(faultsIn)).toEqual([]);
        }),
        { seed: 12, numRuns: 150, endOnFailure: true },
      ),
    60_000,
  );

  it.skipIf(!hasJudge)(
    'the judge agrees, also on a demo and on real BAPLIEs',
    async () => {
      const real = readdirSync(join(DATA, 'edi')).filter((name) => /tiny|made-up|oog|departure/.test(name));
      const opened = await Promise.all(
        [fixture('arrival.edi'), ...real.map((name) => fileAt(join(DATA, 'edi', name)))].map((one) => openPlan(one)),
      );
      expect(
        judged(await inEveryForm([...fc.sample(plans, { seed: 13, numRuns: 40 }), await feeder(), ...opened])).flat(),
      ).toEqual([]);
    },
    120_000,
  );
});
