import { read, utils, write } from '@e965/xlsx';
import { zipSync } from 'fflate';
import { describe, expect, it } from 'vitest';
import { exportPlan } from '../../src/formats/exports';
import { readSource } from '../../src/formats/read';
import { withChanges } from '../../src/model/plan';
import { findingsAt } from '../../src/planning/reports/findings';
import { file, fixture, open, openPlan, unitsAboard } from '../helpers/files';
import { planOf, slotOf } from '../helpers/plans';

const clean = new TextDecoder().decode(fixture('loads.csv').bytes);
const rows = [
  ['container', 'type', 'weight_kg', 'pol', 'pod', 'remarks'],
  ['BPKU2000009', '22G1', 21_500, 'NLRTM', 'DEHAM', 'Müller & Söhne'],
  ['BPKU2000014', '22G1', 9000, 'NLRTM', 'DEHAM', ''],
  ['BPKU2000020', '45G1', 14_250, 'NLRTM', 'FIHEL', 'pipes, steel'],
  ['BPKU2000035', '45R1', 27_000, 'NLRTM', 'FIHEL', ''],
];
const joined = (separator, weight = String, heading = 'weight_kg') =>
  rows.map((row, line) => row.with(2, line ? weight(row[2]) : heading).join(separator)).join('\r\n');
const boxesOf = async (content) => (await openPlan(file('list', content))).boxes;

function workbook(bookType, sheets) {
  const book = utils.book_new();
  for (const [name, cells] of Object.entries(sheets)) utils.book_append_sheet(book, utils.aoa_to_sheet(cells), name);
  return write(book, { type: 'buffer', bookType });
}

describe('a load list', () => {
  it('keeps its accents when one byte is not UTF-8', async () => {
    const bytes = Buffer.concat([Buffer.from(`${joined(';')}caf`), Buffer.from([0xe9])]);
    const remarks = Object.values(await boxesOf(bytes)).flatMap((box) => box.remarks ?? []);
    expect(remarks).toEqual(['Müller & Söhne', 'pipes, steel', 'café']);
  });

  it('says so when its remarks are in an unknown code page', async () => {
    const { list } = await readSource(file('list', Buffer.from(`${joined(';')}\xc3\xf0\xf3\xe7`, 'latin1')));
    expect(list.warnings.join()).toMatch(/code page.*BPKU2000035/);
  });

  it('is read', async () => {
    const boxes = await boxesOf(clean);
    expect(boxes.BPKU2000009).toEqual({
      key: 'BPKU2000009',
      number: 'BPKU2000009',
      type: '22G1',
      length: 20,
      height: 2.591,
      weight: 21.5,
      remarks: ['Müller & Söhne'],
      load: 0,
      discharge: 1,
    });
    expect(boxes.BPKU2000035.reefer).toBe(true);
  });

  it.each([
    ['semicolons and tonnes with a comma', joined(';', (kg) => String(kg / 1000).replace('.', ','), 'Weight (t)')],
    ['tabs and thousands with a point', joined('\t', (kg) => kg.toLocaleString('de'), 'Gross Weight KG')],
    ['thousands with a comma and no unit', joined(';', (kg) => kg.toLocaleString('en'), 'Weight')],
    ['tonnes and no unit', joined('|', (kg) => kg / 1000, 'WGT')],
    ['the unit in the cells', joined(';', (kg) => `${kg / 1000} t`, 'Weight')],
    ['pounds', joined(';', (kg) => (kg / 0.45359237).toFixed(1), 'Weight lbs')],
    [
      'a title, empty rows and a total',
      `Load list,,\n\n${clean.replace('\nBPKU2000020', '\n,,,,\n\nBPKU2000020')}Total,,71750,,\n`,
    ],
    ['a declared separator', `sep=;\n${joined(';')}`],
    [
      'other headings and lower case',
      clean
        .replace(/^.*/, 'Cntr No.,ISO Code,Gross Weight,Port of Loading,Disch. Port,Comments')
        .replace(/BPKU|NLRTM|22G1/g, (word) => word.toLowerCase()),
    ],
    ['Windows-1252', Buffer.from(clean, 'latin1')],
    ['UTF-16 without a mark', Buffer.from(clean, 'utf16le')],
    ['an XLSX with a cover sheet', workbook('xlsx', { Cover: [['Export list']], Boxes: [['Title'], [], ...rows] })],
    ['an XLS', workbook('biff8', { Boxes: rows })],
  ])('reads the same with %s', async (_, content) => expect(await boxesOf(content)).toEqual(await boxesOf(clean)));

  it('is read without headings, by the look of its columns', async () => {
    expect((await boxesOf(clean.replace(/^.*\n/, ''))).BPKU2000020).toMatchObject({
      weight: 14.25,
      length: 40,
      discharge: 2,
    });
  });

  it('keeps dangerous goods, excess, instructions, the yard and unknown columns', async () => {
    const { X } = await boxesOf(
      'Container;Size;Type;VGM kg;POD;IMO;UN No;OOG;Special stow;Yard;Temp F;Seal\nX;40;RH;20000;B;5,1;1486;OH/20;UD AB;a12-03-2;-4;S1',
    );
    expect(X).toMatchObject({
      type: '40RH',
      verified: true,
      temperature: -20,
      dg: [{ class: '5.1', un: '1486' }],
      oog: { top: 0.2 },
      stow: 'hold',
      awayFromHeat: true,
      yard: { row: 'A12', slot: 3, tier: 2 },
      columns: { Seal: 'S1' },
    });
  });

  it.each([
    [clean.replace('9000', 'heavy'), 'list, row 3: the weight "heavy" is not a number'],
    [clean.replace('9000', '9'), 'list, row 3: a box cannot weigh 9 kg'],
    [clean.replace('45G1', 'BOAT'), 'list, row 4: "BOAT" is no size and type'],
    [clean.replace('DEHAM,\n', ',\n'), 'list, row 3: the discharge port is missing'],
    [clean.replace('steel"', 'steel'), 'a quotation mark opens here'],
    [clean.replace('21500', '21,5'), 'list, row 2: it has more cells than there are headings'],
    [joined(';', (kg) => kg / 100, 'Weight'), 'the unit of weight is unclear'],
    [clean.replace(',pod', ',final destination'), 'no column gives the discharge port'],
    ['Dear planner,\nplease find attached', 'this is no plan, ship, EDIFACT message or load list'],
    ['', 'list: the file is empty'],
    [Uint8Array.from([137, 80, 78, 71, 0, 0, 1, 2, 3, 4, 5, 6, 7]), 'neither text nor a spreadsheet'],
  ])('that cannot be read says where and why', (content, error) => expect(boxesOf(content)).rejects.toThrow(error));

  it('that is too large is refused', async () => {
    await expect(readSource(file('big', new Uint8Array(50e6 + 1)))).rejects.toThrow('big: it is larger than the 50 MB');
    await expect(
      readSource(file('bomb', zipSync({ 'xl/a.xml': new Uint8Array(310e6) }, { level: 1 }))),
    ).rejects.toThrow('bomb: the workbook unpacks to more than 300 MB');
  });
});

describe('a corrected list', () => {
  const placed = async () => {
    const plan = await openPlan([fixture('loads.csv'), fixture('arrival.edi')]);
    return withChanges(plan, 1, [{ box: plan.boxes.BPKU2000020, to: '0020204' }]);
  };
  const corrected = file('new', clean.replace('14250', '15000').replace('BPKU2000014', 'BPKU2000040'));

  it('keeps what is placed', async () => {
    const before = await placed();
    const { plan, notes } = await open(corrected, { open: { plan: before, call: 1 } });
    expect([slotOf(plan, 'BPKU2000020', 1), plan.boxes.BPKU2000020.weight, before.boxes.BPKU2000020.weight]).toEqual([
      '0020204',
      15,
      14.25,
    ]);
    expect(notes).toEqual([
      'new: Remarks that are only kept as text: "Müller & Söhne", "pipes, steel"',
      'new: 3 boxes corrected and 1 box added',
      'new: 1 box of the plan not in the list: kept',
    ]);
  });

  it('can replace the old one', async () =>
    expect(await openPlan(corrected, { open: { plan: await placed(), call: 1 }, replace: true })).not.toHaveProperty(
      'boxes.BPKU2000014',
    ));
});

describe('the rotation', () => {
  const ports = async (legs, options) =>
    (
      await openPlan(
        file('list', `type,weight_kg,pol,pod\n${legs.map((leg) => `22G1,9000,${leg}`).join('\n')}`),
        options,
      )
    ).calls
      .map(({ port }) => port)
      .join();

  it('follows the flow of cargo', async () => expect(await ports(['C,D', 'A,B', 'B,C'])).toBe('A,B,C,D'));
  it('calls a port twice on a round trip', async () => expect(await ports(['A,B', 'B,A'])).toBe('A,B,A'));
  it('can be given', async () => expect(await ports(['A,B', 'A,C'], { rotation: ['A', 'C', 'B'] })).toBe('A,C,B'));
  it('must have every port', () =>
    expect(ports(['A,B', 'A,C'], { rotation: ['A', 'C'] })).rejects.toThrow('the rotation lacks B'));
});

describe('an exported list', () => {
  const plan = planOf([
    {
      slot: '0020082',
      type: '45R1',
      number: '=1+1',
      remarks: ['@SUM(A1)'],
      operator: "'=x",
      reefer: true,
      temperature: -18,
      dg: [
        { class: '3', un: '1263', subsidiary: ['8'] },
        { class: '9', limited: true },
      ],
      oog: { top: 0.2 },
    },
  ]);
  const exported = async (format) => (await exportPlan(format, plan, 0, findingsAt(plan, 0))).bytes;

  it('starts with the agreed columns, and keeps formulas as text in CSV', async () => {
    expect(new TextDecoder().decode(await exported('boxes'))).toMatch(
      /^container,type,weight_kg,pol,pod,position,.*\r\n"'=1\+1",45R1,10000,A,D,0020082,.*-18,.*"'@SUM\(A1\)"/,
    );
  });

  it('keeps formulas as text in XLSX', async () => {
    const { A2 } = read(await exported('xlsx')).Sheets.Boxes;
    expect([A2.t, A2.v, A2.f]).toEqual(['s', '=1+1', undefined]);
  });

  it('opens again with the same boxes', async () =>
    expect(unitsAboard(await openPlan(file('x', await exported('boxes'))))).toEqual(unitsAboard(plan)));
});
