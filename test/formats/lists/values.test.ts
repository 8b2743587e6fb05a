import { describe, expect, it } from 'vitest';
import { kindOf } from '../../../src/model/boxType';
import { A, B, boxesOf, oneBox, warningsOf } from '../../helpers/lists';

const boxWith = async (...args) => (await boxesOf(oneBox(...args)))[0];
const goods = (box) => box.dg?.map((item) => `${item.class}/${item.un ?? ''}`).join(' ');

describe('a stowage instruction', () => {
  it.each([
    'U/D',
    'UNDER-DECK',
    'u/deck',
    'B/DECK',
    'No deck stow',
    'DO NOT LOAD ON DECK',
    'in hold',
    'unter Deck',
    'bajo cubierta',
    '舱内',
    'UD only pls',
  ])('%s is under deck', async (text) => expect((await boxWith('Stow', text)).stow).toBe('hold'));
  it.each(['ON-DECK', 'O/D', 'deck only', 'not under deck', 'an Deck', 'en pontée'])('%s is on deck', async (text) =>
    expect((await boxWith('Stow', text)).stow).toBe('deck'),
  );
  it.each([
    ['Stow', 'under deck away from boiler', { stow: 'hold', awayFromHeat: true }],
    ['Remarks', 'Cocoa. Stow under deck, keep away from heat', { stow: 'hold', awayFromHeat: true }],
    ['Under deck', 'X', { stow: 'hold' }],
    ['Whatever', 'on deck', { stow: 'deck' }],
  ])('is read under %s: %s', async (heading, text, box) => expect(await boxWith(heading, text)).toMatchObject(box));

  it.each([
    ['Stow', 'on deck if possible'],
    ['Stow', 'top tier'],
    ['Stow', 'on deck, under deck'],
    ['Remarks', 'was on deck last voyage'],
    ['Remarks', 'keep away from foodstuffs'],
  ])('is never taken from a part of %s: %s', (heading, text) =>
    expect(boxWith(heading, text)).rejects.toThrow(/row 2: .* looks like a stowage instruction.*--value/),
  );

  it("names a terminal's code that it does not know", async () =>
    expect(await warningsOf(oneBox('Stow', 'ZQ'))).toMatch(/"ZQ" under "Instruction", which is not understood/));
});

describe('dangerous goods', () => {
  it.each([
    ['IMO/UN', '8/1789', '8/1789'],
    ['UN / Class', 'UN1950 2.1', '2.1/1950'],
    ['IMO', '3/1993, 6.1/2810', '3/1993 6.1/2810'],
    ['IMO', 'Class 8 UN1830 PG 2', '8/1830'],
    ['IMO', '3/1170/2', '3/1170'],
    ['IMO', '3, FP 7 C', '3/'],
    ['DG;Class;UN', 'Y;1.4S;12', '1.4S/0012'],
    ['DG (Y/N);IMO 1;UN 1;IMO 2;UN 2', 'Y;8;1789;9;3082', '8/1789 9/3082'],
    ['Class;IMDG;UNNO', 'AB;9;3480', '9/3480'],
    ['IMO;UN', '3;1263, 1993', '3/1263 3/1993'],
    ['Gefahrgutklasse;UN-Nr.', '4,1;1325', '4.1/1325'],
    ['Classe IMO;N° ONU', '3;1170', '3/1170'],
    ['危险品类别;联合国编号', '8;1824', '8/1824'],
    ['Класс опасности;Номер ООН', '9;3077', '9/3077'],
    ['Remarks', 'Paint, IMO 3 UN 1263 PG III', '3/1263'],
    ['DG;Commodity', 'Y;Batteries UN3480 class 9', '9/3480'],
    ['DG', 'non-haz', undefined],
    ['Remarks', 'NON DG', undefined],
  ])('are read under %s: %s', async (headings, cells, read) =>
    expect(goods(await boxWith(headings, cells))).toBe(read),
  );

  it('keep their particulars', async () =>
    expect((await boxWith('IMO;UN;Sub risk;PG;Flash point;LQ', '3;2924;8;II;-4 C;Y')).dg).toEqual([
      { class: '3', un: '2924', subsidiary: ['8'], packingGroup: 'II', flashpoint: -4, limited: true },
    ]));

  it.each([
    ['repeats the box', `${A};42G1;24000;DEHAM;9;3082`],
    ['repeats its number', `${A};;;;9;3082`],
    ['has nothing else', ';;;;9;3082'],
  ])('go on in a row that %s', async (_, row) =>
    expect((await boxesOf(`${oneBox('IMO;UN', '8;1789')}\n${row}\n${B};22G1;9000;DEHAM;;`)).map(goods)).toEqual([
      '8/1789 9/3082',
      undefined,
    ]),
  );

  it.each([
    ['DG', 'Y'],
    ['IMO', 'see attached'],
    ['IMO', '3 x 200'],
    ['Remarks', 'hazardous'],
    ['Commodity', 'Resin UN 1866'],
    ['Xyz', '5.1'],
  ])('stop the import under %s: %s', (heading, text) =>
    expect(boxWith(heading, text)).rejects.toThrow(/Answer with --(value|column)/),
  );
});

describe('over-dimensions', () => {
  it.each([
    ['OH;OW', '0.55;0,25', { top: 0.55, left: 0.25, right: 0.25 }],
    ['OVH;OVW', '70;15/35', { top: 0.7, left: 0.15, right: 0.35 }],
    ['Überhöhe (cm)', '45', { top: 0.45 }],
    ['OL;OR', '10;20', { left: 0.1, right: 0.2 }],
    ['OW;OL', ';40', { front: 0.4, back: 0.4 }],
    ['OOG', 'OH 1.3M', { top: 1.3 }],
    ['OOG', 'O/H 650MM', { top: 0.65 }],
    ['OOG', 'OH 0.35m OW 20cm each side', { top: 0.35, left: 0.2, right: 0.2 }],
    ['OOG', '30 cm OH', { top: 0.3 }],
    ['OOG;Remarks', 'Y;Crate, overheight 60 cm', { top: 0.6 }],
    ['OOG', 'in gauge', undefined],
  ])('are read under %s: %s', async (headings, cells, oog) =>
    expect((await boxWith(headings, cells, '42P1')).oog).toEqual(oog),
  );

  it('are assumed, and said to be, where a list only says yes', async () => {
    expect((await boxWith('OOG', 'Y', '42U1')).oog).toEqual({ top: 0.5 });
    expect(await warningsOf(oneBox('OOG', 'Y', '42U1'))).toMatch(/50 cm is assumed/);
  });

  it.each([
    ['OH', '2'],
    ['OH (cm)', '0.4'],
    ['OOG', '1180 x 320 x 290'],
    ['OOG', 'OH 30 and some more'],
    ['Cargo height', '340'],
    ['Remarks', 'overwidth'],
  ])('stop the import under %s: %s', (heading, text) =>
    expect(boxWith(heading, text, '42P1')).rejects.toThrow(/over-dimension.*Answer with/),
  );
});

describe('a reefer', () => {
  it('is not made of a dry box by a remark', () =>
    expect(boxWith('Remarks', 'store at 18 ℃')).rejects.toThrow('looks like a temperature'));

  it.each([
    ['RF Temp', '-20', { temperature: -20, reefer: true }],
    ['Température', '−1,5 °C', { temperature: -1.5 }],
    ['Reefer', '+4C', { temperature: 4 }],
    ['Set point (°F)', '32', { temperature: 0, reefer: true }],
    ['Temp / vent', '-18 / vent closed', { temperature: -18 }],
    ['Temp;Country', '-18;NOR', { reefer: true }],
    ['Temp', '18.5-', { temperature: -18.5 }],
    ['Temp', '+2/+8', { temperatureRange: [2, 8], reefer: true }],
    ['Min temp;Max temp', '12;14', { temperatureRange: [12, 14] }],
    ['Remarks', 'Frozen fish -25C, vents closed', { temperature: -25 }],
  ])('is set under %s: %s', async (headings, cells, box) =>
    expect(await boxWith(headings, cells, '45R1')).toMatchObject(box),
  );

  it.each([
    ['REEF_LIVE', 'N'],
    ['Temp', 'NOR'],
    ['Remarks', 'NOR'],
    ['F/M', 'M'],
    ['Status', 'leer'],
  ])('does not run with %s: %s', async (heading, text) =>
    expect(await boxWith(heading, text, '45R1')).not.toHaveProperty('reefer'),
  );

  it.each([
    ['Temp', 'frozen'],
    ['Temp', '56'],
    ['Xyz', '-18'],
    ['Remarks', 'not above 25°C'],
  ])('stops the import under %s: %s', (heading, text) =>
    expect(boxWith(heading, text, '45R1')).rejects.toThrow(/Answer with/),
  );
});

describe('a type', () => {
  const said = (box) => `${box.length} ${box.height} ${kindOf(box)}${box.reefer ? ' running' : ''}`;
  it.each([
    ['D4', '40 2.591 dry'],
    ['R5', '40 2.896 reefer running'],
    ['4SH', '40 2.896 dry'],
    ['40RA', '40 2.896 reefer running'],
    ['40NR', '40 2.896 reefer'],
    ['20HD', '20 2.591 dry'],
    ['40FQ', '40 2.896 flat'],
    ['20FB', '20 2.591 flat'],
    ['40HREF', '40 2.896 reefer running'],
    ["40 DRY 9'6", '40 2.896 dry'],
    ["40' High Cube Reefer", '40 2.896 reefer running'],
    ['20 ft open top', '20 2.591 open top'],
    ['40НС', '40 2.896 dry'],
    ['45GP', '40 2.896 dry'],
    ['22T6', '20 2.591 tank'],
  ])('%s is %s', async (type, shape) => expect(said(await boxWith('X', '', type))).toBe(shape));

  it.each([
    ['Size;Type', '45;GP', '45 2.896 dry'],
    ['SZ;TY', '40;HC', '40 2.896 dry'],
    ['Size;Kind', "40';FR", '40 2.591 flat'],
    ['Size;Xyz', '20;RF', '20 2.591 reefer running'],
    ['Size;Type', '45;R1', '40 2.896 reefer running'],
    ['Size;Type', '40HC;Reefer', '40 2.896 reefer running'],
  ])('is joined from %s: %s', async (headings, cells, shape) =>
    expect(said((await boxesOf(`Container;${headings};Weight;POD\n${A};${cells};9000;DEHAM`))[0])).toBe(shape),
  );

  it('must agree with the size', () => expect(boxWith('Size', '20', '45G1')).rejects.toThrow('contradicts the type'));

  it('that is not known is asked about, not taken for an ISO code', async () => {
    await expect(boxWith('X', '', '40XZ')).rejects.toThrow(/"40XZ" is no size and type.*--value 'type:40XZ=MEANING'/);
    expect(await boxesOf(oneBox('X', '', '40XZ'), { values: { 'type:40XZ': '45U1' } })).toMatchObject([
      { type: '45U1' },
    ]);
  });
});

describe('a status', () => {
  it.each([
    ['Status', 'Cancelled'],
    ['Status', 'ROLLED'],
    ['Remarks', 'shut out'],
    ['Cancelled', 'Y'],
  ])('leaves the box out with %s: %s', async (heading, text) => {
    const list = `${oneBox(heading, text)}\n${B};22G1;9000;DEHAM;`;
    expect(await boxesOf(list)).toMatchObject([{ number: B }]);
    expect(await warningsOf(list)).toContain(`not loaded: ${A}`);
  });

  it('is not taken from the cargo', async () =>
    expect(await boxesOf(oneBox('Remarks', 'cold rolled steel'))).toHaveLength(1));
  it('is named where it is not understood', async () =>
    expect(await warningsOf(oneBox('Status', 'standby'))).toContain('"standby" under "Status"'));
});
