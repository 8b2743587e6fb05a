import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { planToJson } from '../../src/formats/json/write';
import { matchTanks } from '../../src/formats/tansta/match';
import { writeTansta } from '../../src/formats/tansta/write';
import { settingAt } from '../../src/model/setting';
import { tanksAt } from '../../src/model/timeline';
import { conditionAt } from '../../src/stability/condition';
import { file, fileAt, fixture, open, openPlan } from '../helpers/files';
import { barge, planOf } from '../helpers/plans';

const fuel = {
  name: 'No.1 H.F.O.Tk (C)',
  holds: 'fuel',
  capacity: 95,
  density: 0.95,
  x: -20,
  y: 0,
  zEmpty: 1,
  zFull: 2,
};
const fresh = () => planOf([], barge({ tanks: [...barge().tanks, fuel] }));
const group = (name, tonnes, ...more) => [
  `LOC+ZZZ+:::${name}`,
  ...(tonnes === null ? [] : [`MEA+WT++TNE:${tonnes}`]),
  ...more,
];
const message = (port, ...groups) =>
  `UNB+UNOA:2+S+P+261201:0800+1'${['UNH+1+TANSTA:4:04B:UN:SMDG03', ...(port ? [`LOC+5+${port}`] : []), ...groups.flat(), 'UNT+9+1'].join("'")}'UNZ+1+1'`;
const onto = (plan, text, call = 0) => open(file('tanks.edi', text), { open: { plan, call } });
const FUEL = group('NO.1 HFO.TK(C)', 50);

describe('reading TANSTA', () => {
  it('fills the tanks at the departure from its port, and empties those it leaves out', async () => {
    const before = fresh();
    before.arrival.tanks = [10, 10, 10, 10, 80];
    const { plan, notes } = await onto(
      before,
      message('B', group('AFT TANK PORT', 120.5), [...FUEL, 'MEA+DEN++D41:0.991']),
    );
    expect([0, 1, 2].map((call) => tanksAt(plan, call))).toEqual([
      before.arrival.tanks,
      [0, 0, 120.5, 0, 50],
      [0, 0, 120.5, 0, 50],
    ]);
    expect(plan.densities).toEqual([null, null, null, null, 0.991]);
    expect(notes).toEqual(['tanks.edi: 3 tanks of hers not in the report, taken as empty: Fore P, Fore S, Aft S']);
  });

  it('takes a report from a port before the rotation as her first arrival', async () => {
    const { plan, notes } = await onto(fresh(), message('ZZZZZ', FUEL), 2);
    expect(plan.arrival.tanks).toEqual([0, 0, 0, 0, 50]);
    expect(notes[0]).toMatch(/ZZZZZ, which is not in the rotation.*reaches A/);
  });

  it('leaves the fuel alone where only ballast is reported', async () => {
    const before = fresh();
    before.arrival.tanks[4] = 80;
    expect(tanksAt((await onto(before, message('A', group('FORE S', 9)))).plan, 0)).toEqual([0, 9, 0, 0, 80]);
  });

  it('reads kilograms, decimal commas, and a volume or a per cent for a weight', async () => {
    const text = message(
      'A',
      group('FORE P', null, 'MEA+WT++KGM:12500'),
      group('FORE S', '7,5'),
      group('AFT P', null, 'MEA+VOL++MTQ:100', 'MEA+DEN++KMQ:1010'),
      group('AFT S', null, 'MEA+ACA++P1:25'),
    );
    expect(tanksAt((await onto(fresh(), text)).plan, 0)).toEqual([12.5, 7.5, expect.closeTo(101), 50, 0]);
  });

  it.each([
    { what: 'the aft perpendicular', foreX: 90, foreY: -5, x: 10, y: 3 },
    { what: 'midships, aft and to port', foreX: -40, foreY: 5, x: 40, y: -3 },
  ])('keeps a tank that she lacks as a weight, measured from $what', async ({ foreX, foreY, x, y }) => {
    const text = message(
      'B',
      group('FORE P', 10, `DIM+1+MTR:${foreX}:${foreY}:0.1`),
      group('SLUDGE', 6, `DIM+1+MTR:${x}:${y}:2`),
      group('BILGE', 4),
      group('VOID', 0),
    );
    const { plan, notes } = await onto(fresh(), text);
    expect(plan.otherWeights).toEqual([
      { name: 'SLUDGE', weight: 6, x: -40, y: 3, z: 2, load: 1, from: 'tank-report' },
    ]);
    expect(notes.join('\n')).toMatch(/4.0 t that is LEFT OUT.*BILGE\n.*6.0 t that is kept.*SLUDGE\n.*empty: VOID/);
  });

  it("replaces an earlier report's weights from its own port on", async () => {
    const report = (port, tonnes) =>
      message(port, group('FORE P', 10, 'DIM+1+MTR:90:-5:1'), group('SLUDGE', tonnes, 'DIM+1+MTR:10:0:2'));
    let plan = fresh();
    for (const text of [report('A', 1), report('C', 2), report('C', 3), report('B', 4)])
      ({ plan } = await onto(plan, text));
    expect([0, 1, 2].map((call) => settingAt(plan, call).otherWeights.map(({ weight }) => weight))).toEqual([
      [1],
      [4],
      [3],
    ]);
  });

  it('loses no tonne of a tank that is fuller than her table allows', async () => {
    const dense = group('NO.1 HFO.TK(C)', 99, 'MEA+DEN++D41:0.99');
    const { plan, notes } = await onto(
      fresh(),
      message('A', group('FORE P', 204, 'DIM+1+MTR:90:-5:1'), group('FORE S', 500, 'DIM+1+MTR:90:5:1'), dense),
    );
    expect(tanksAt(plan, 0)).toEqual([200, 0, 0, 0, expect.closeTo(99)]);
    expect(conditionAt(plan, 0).displacement).toBeCloseTo(4000 + 204 + 500 + 99);
    expect(notes[0]).toMatch(/FORE S is reported with 500.0 t, but her Fore S holds 200.0 t/);
    expect(tanksAt(await openPlan(file('plan.json', planToJson(plan))), 0)).toEqual(tanksAt(plan, 0));
  });

  it('learns what a tank holds where the booklet did not say', async () => {
    const before = planOf([], barge({ tanks: barge().tanks.map((tank) => ({ ...tank, holds: 'unknown' })) }));
    const { plan } = await onto(
      before,
      message(
        'A',
        group('FORE P', 1, 'FTX+AAI+++WATERBALLAST'),
        group('FORE S', 1, 'FTX+AAI+++HEAVY FUEL O.'),
        group('AFT P', 1),
      ),
    );
    expect(plan.ship.tanks.map(({ holds }) => holds)).toEqual(['ballast', 'fuel', 'unknown', 'unknown']);
  });

  it('joins a plan in either order', async () => {
    const files = [file('plan.json', planToJson(fresh())), file('tanks.edi', message('A', FUEL))];
    for (const order of [files, files.toReversed()]) expect(tanksAt(await openPlan(order), 0)[4]).toBe(50);
  });

  it.each([
    [message('A', group('FORE P', 'ten')), /tanks.edi, segment 5: "ten" is not a number/],
    [message('A', group('FORE P', -1)), /segment 5: "FORE P" has a negative weight/],
    [message('A', group('FORE P', null, 'MEA+WT++LBR:5')), /a weight in "LBR"/],
    [message('A', group('FORE P', 1, 'MEA+DEN++D41:1025')), /density of 1025/],
    [message('A', group('FORE P', null), FUEL), /"FORE P", has no weight/],
    [message('A'), /lists no tank/],
    [message('A', FUEL).replace(/UNT.*/, ''), /cut short/],
    [message('A', group('WING 9', 1)), /none of its 1 tank is one of Barge's/],
  ])('refuses a bad report (%#)', (text, error) => expect(onto(fresh(), text)).rejects.toThrow(error));

  it('refuses a ship without tanks', () =>
    expect(open([fixture('arrival.edi'), file('tanks.edi', message('A', FUEL))])).rejects.toThrow(
      /tanks.edi: .* has no tanks to fill/,
    ));
});

describe('matching tanks', () => {
  const found = (own, reported) => {
    const described = (each) => ({ code: '', holds: 'unknown', ...(typeof each === 'string' ? { name: each } : each) });
    const tanks = reported.map(described);
    const matches = matchTanks(own.map(described), tanks);
    return tanks.map((tank) => matches.get(tank) ?? null);
  };

  it.each([
    ['NO.1 H.F.O.TK(CS)', 'NO.1 HFO.TK(CS)'],
    ['Double bottom 1 P', 'No.01 D.B.Tk (Port)'],
    ['Fore peak tank', 'F.P.T.'],
    ['No. 3 water ballast tank stbd', 'WBT 3S'],
  ])('takes %s for %s', (own, reported) => expect(found(['Other', own], [reported])).toEqual([1]));

  it.each([
    ['Wing 1 P', 'Wing 1 S'],
    ['Wing 1 P', 'Wing 11 P'],
    ['Wing 1.1', 'Wing 11'],
    ['No.1 F.O.Tk', 'No.1 F.W.Tk'],
    [
      { name: 'Side 4P', holds: 'ballast' },
      { name: 'Side 4P', holds: 'stores' },
    ],
  ])('does not take %j for %j', (own, reported) => expect(found([own], [reported])).toEqual([null]));

  it('tells tanks of one name apart by code or content, or not at all', () => {
    const own = [
      { name: 'Side 4P', id: '227', holds: 'ballast' },
      { name: 'Side 4P', id: '601', holds: 'stores' },
    ];
    expect(found(own, [{ name: 'SIDE 4P', code: '601' }])).toEqual([1]);
    expect(
      found(own, [
        { name: 'SIDE 4P', holds: 'fuel' },
        { name: 'SIDE 4P', holds: 'ballast' },
      ]),
    ).toEqual([1, 0]);
    expect(found(own, ['SIDE 4P'])).toEqual([null]);
  });

  it('trusts a code alone only where the other names bear the codes out', () => {
    const own = [
      { name: 'Deep', id: '1' },
      { name: 'Wing 2 P', id: '2' },
    ];
    expect(
      found(own, [
        { name: 'DEEP', code: '1' },
        { name: 'SIDE 2 P', code: '2' },
      ]),
    ).toEqual([0, 1]);
    expect(
      found(own, [
        { name: 'DEEP', code: '7' },
        { name: 'SIDE 2 P', code: '2' },
      ]),
    ).toEqual([0, null]);
    expect(
      found(own, [
        { name: 'DEEP', code: '1' },
        { name: 'SIDE 2 S', code: '2' },
      ]),
    ).toEqual([0, null]);
  });
});

it('reads back what it writes', async () => {
  const start = () => {
    const plan = fresh();
    plan.ship.tanks[0].name = plan.ship.tanks[1].name = "Mate's + 1: wing?";
    return plan;
  };
  const plan = { ...start(), densities: [1.002, null, null, null, null] };
  plan.calls[1].tanks = [150.25, 0, 200, 3, 60];
  plan.otherWeights = [{ name: 'SLUDGE', weight: 6, x: -40, y: 3, z: 2, load: 1, from: 'tank-report' }];
  const { bytes } = writeTansta(plan, 1);
  expect(new TextDecoder().decode(bytes).replace(/\r\n/g, '')).toContain(
    "LOC+ZZZ+3:::Aft P'MEA+WT++TNE:200'MEA+DEN++D41:1.025'MEA+VOL++MTQ:195.122'MEA+ACA++P1:100'DIM+1+MTR:10:-5:1'FTX+AAI+++WATERBALLAST'",
  );
  expect((await onto(start(), bytes)).plan).toEqual(plan);
});

const BOOKLET = '../shared/data/booklet';
it.skipIf(!existsSync(BOOKLET))("finds every tank of the public booklet's report", async () => {
  const paths = readdirSync(BOOKLET).filter((name) => /\.(csv|edi)$/.test(name));
  const { plan, notes } = await open([...paths.map((name) => fileAt(`${BOOKLET}/${name}`)), fixture('arrival.edi')]);
  const weights = [...readFileSync(`${BOOKLET}/tanks-ballast.edi`, 'utf8').matchAll(/ZZZ\+(\d+)[^]*?TNE:([\d.]+)/g)];
  expect(notes.filter((note) => note.includes('not found'))).toEqual([]);
  expect(weights).toHaveLength(42);
  for (const [, id, tonnes] of weights)
    expect(tanksAt(plan, 1)[plan.ship.tanks.findIndex((tank) => tank.id === id)]).toBeCloseTo(Number(tonnes), 0.5);
});
