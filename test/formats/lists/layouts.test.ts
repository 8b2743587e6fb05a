import { describe, expect, it } from 'vitest';
import { groupBy } from '../../../src/model/math';
import { A, B, boxesOf, C, oneBox, warningsOf, workbook } from '../../helpers/lists';

/** As "2 40 18 DEHAM": count, length, tonnes and port. */
const tally = async (...args) =>
  [...groupBy(await boxesOf(...args), ({ length, weight, pod }) => `${length} ${weight} ${pod}`)].map(
    ([key, alike]) => `${alike.length} ${key}`,
  );
const TWO = ['1 20 21.5 DEHAM', '1 40 13.9 FIHEL'];
const rows = `${A};22G1;21500;NLRTM;DEHAM\n${B};45G1;13900;NLRTM;FIHEL`;
const plain = `Container;Type;Weight;POL;POD\n${rows}`;

describe('headings', () => {
  it.each([
    'CNTR#;SZ/TP;G.WT;L/PORT;D/PORT',
    'Equipment ID;Eq. Size/Type;G.W. (KGS);LoadPort;DischargePort',
    'Container-Nr.;Typ;Bruttogewicht;Ladehafen;Löschhafen',
    'N° conteneur;Type;Poids brut;Port de chargement;Port de déchargement',
    'Contenedor;Tipo;Peso bruto;Puerto de carga;Puerto de descarga',
    'Contêiner;Tipo;Peso;Porto de embarque;Porto de destino',
    'Konteyner No;Tip;Brüt Ağırlık;Yükleme Limanı;Tahliye Limanı',
    'Номер контейнера;Тип;Вес брутто, кг;Порт погрузки;Порт выгрузки',
    '箱号;箱型;毛重;装货港;卸货港',
    'コンテナ番号;タイプ;総重量;積地;揚地',
    '컨테이너 번호;규격;중량;선적항;양하항',
  ])('are known: %s', async (headings) => {
    expect(await boxesOf(`${headings}\n${rows}`)).toEqual(await boxesOf(plain));
    expect(await warningsOf(`${headings}\n${rows}`)).toBe('');
  });

  it('that are not known give way to the values, with a note', async () => {
    expect(await boxesOf(`Aa;Bb;Cc;Dd;Ee\n${rows}`)).toEqual(await boxesOf(plain));
    expect(await warningsOf(`Aa;Bb;Cc;Dd;Ee\n${rows}`)).toContain('"Ee" as discharge port');
  });

  it('that are not read are named', async () =>
    expect(await warningsOf(oneBox('Seal;Xyz;Unused', 'S1;abc;'))).toBe(
      'Columns that are only kept as notes: "Seal", "Xyz"',
    ));

  it('take two rows', async () =>
    expect(
      await boxesOf(
        `Box;Type;Weight;POD;Hazardous;;Reefer;;OOG (cm);\n;;t;;Class;UN;Temp;Vent;Height;Width\n${A};45R1;20;DEHAM;9;3082;-20;shut;;\n${B};42P1;20;DEHAM;;;;;40;10`,
      ),
    ).toMatchObject([
      { dg: [{ class: '9', un: '3082' }], temperature: -20, weight: 20 },
      { oog: { top: 0.4, left: 0.1, right: 0.1 } },
    ]));

  it('name a slot', async () =>
    expect(await boxesOf(oneBox('SLOT_POSITION', '0100284'))).toMatchObject([{ position: '0100284' }]));
});

describe('the weight', () => {
  const weighed = (headings, first, second) =>
    `Container;Type;POD;${headings}\n${A};22G1;DEHAM;${first}\n${B};45G1;FIHEL;${second}`;
  it.each([
    ['Net Weight;Tare', '19300;2200', '10000;3900'],
    ['Cargo weight (t);Tare kg', '19,3;2200', '10;3900'],
    ['Gross Weight;Tare Weight;Total Weight', '19300;2200;21500', '10000;3900;13900'],
    ['Weight (kg);;\n;;;Net;Tare;Gross', '19300;2200;21500', '10000;3900;13900'],
    ['WGT;VGM WGT', '19000;21500', '13900;'],
    ['Container weight;Cargo weight', '2200;19300', '3900;10000'],
    ['Net;Gross;Tare', '19000;19300;2200', '9500;10000;3900'],
    ['MT', '21.5', '13.9'],
    ['Weight class;Booking weight', '3;21500', '2;13900'],
    ['Weight;Unit', '21.5;MT', '13900;KGS'],
    ['Weight', '21,500 KGS', '13.9 t'],
    ['Payload;Max gross;Weight', '28000;30480;21500', '28000;32500;13900'],
  ])('is the gross one under %s', async (...list) => expect(await tally(weighed(...list))).toEqual(TWO));

  it('is not a running number', async () => expect(await tally(`1;${rows.replace('\n', '\n2;')}`)).toEqual(TWO));
  it('is in the unit that a title states', async () =>
    expect((await boxesOf(`All weights in lbs\n${plain}`))[0].weight).toBe(9.752));
  it('is asked for where only the cargo is weighed', () =>
    expect(tally(weighed('Net weight', 19300, 10000))).rejects.toThrow("--column 'HEADING=weight'"));
});

describe('counts', () => {
  const BOOKED = ['3 40 18 DEHAM', '5 20 24 FIHEL'];
  it.each(['Units', 'Containers', 'Number', 'No. of cntrs', 'Booking qty', 'Anzahl', '箱量'])(
    'stand under %s',
    async (heading) =>
      expect(await tally(`POD;Type;${heading};Weight\nDEHAM;40HC;3;18000\nFIHEL;20DV;5;24000`)).toEqual(BOOKED),
  );
  it.each([
    ['share a total weight', 'POD;Type;Qty;Total weight\nDEHAM;40HC;3;54000\nFIHEL;20DV;5;120000'],
    ['share a weight that no box has', 'POD;Type;Qty;Tons\nDEHAM;40HC;3;54\nFIHEL;20DV;5;120'],
    [
      'prefer the weight of one',
      'POD;Type;Qty;Total weight;Weight per box\nDEHAM;40HC;3;54000;18000\nFIHEL;20DV;5;120000;24000',
    ],
    ['stand before the type', "POD;Equipment;Weight each\nDEHAM;3 x 40'HC;18000\nFIHEL;5x20DV;24000"],
    [
      'fill a matrix',
      'POD;40HC;;20DV;;Total\n;Qty;Tons;Qty;Tons;\nHamburg;3;54;;;3\nHelsinki;-;;5;120;5\nTotal;3;54;5;120;8',
    ],
    ['fill a matrix with one weight to a row', 'POD;20DV;40HC;Total weight\nDEHAM;0;3;54000\nFIHEL;5;0;120000'],
  ])('%s', async (_, list) => expect(await tally(list)).toEqual(BOOKED));

  it.each(["POD;20';40'HC;TEU\nDEHAM;;3;6\nFIHEL;5;;5", 'Type;DEHAM;Helsinki;Total\n40HC;3;;3\n20DV;;5;5'])(
    'need no weights in a matrix: %s',
    async (list) => expect(await tally(list)).toEqual(['3 40 null DEHAM', '5 20 null FIHEL']),
  );

  it('are asked about under an unknown heading', () =>
    expect(tally('POD;Type;Xyz;Weight\nDEHAM;40HC;3;18000\nFIHEL;20DV;5;24000')).rejects.toThrow('looks like a count'));

  it('ask where a total is too light to be one', async () => {
    const list = 'POD;Type;Qty;Total weight\nDEHAM;40HC;20;18000';
    await expect(tally(list)).rejects.toThrow('--weight-of box or row');
    expect(await tally(list, { weightOf: 'box' })).toEqual(['20 40 18 DEHAM']);
  });
});

describe('rows', () => {
  it.each([
    ['subtotals', `${plain}\n;;13900;;FIHEL Total\n;;35400;;Grand Total`],
    ['a recap', `${plain}\n\nRECAP\n1 x;22G1;21500;;DEHAM\n1 x;45G1;13900;;FIHEL`],
    ['a recap without a title', `${plain}\n\n1 x;22G1;21500;;DEHAM\n1 x;45G1;13900;;FIHEL`],
    ['a recap with headings of its own', `${plain}\n\nPOD;20DV;40HC\nDEHAM;1;\nFIHEL;;1`],
    ['headings on each page', plain.replace(`\n${B}`, `\nPage 2\nContainer;Type;Weight;POL;POD\n${B}`)],
    [
      'a second table in another order',
      `${plain.split(`\n${B}`)[0]}\n\nPOD;Weight;Container;Type\nFIHEL;13900;${B};45G1`,
    ],
    ['a title for each port', `POD: Hamburg\nContainer;Type;Weight\n${A};22G1;21500\nPOD: Helsinki\n${B};45G1;13900`],
    ['a cancelled section', `${plain}\n\nCANCELLED\n${C};22G1;9000;NLRTM;DEHAM`],
    [
      'columns set off by blanks',
      `Dear planner,\n\nContainer    Type  Gross kg  POD\n-----------\n${A}  22G1    21,500  DEHAM\n${B}  45G1    13,900  FIHEL\n\nRegards`,
    ],
  ])('may have %s', async (_, list) => expect(await tally(list)).toEqual(TWO));

  it('take a missing load port, and a ditto, from the row above', async () => {
    const list = `${plain.replace('NLRTM;FIHEL', 'BEANR;FIHEL')}\n${C};22G1;9000;;-do-`;
    expect((await boxesOf(list))[2]).toMatchObject({ pol: 'BEANR', pod: 'FIHEL' });
    expect(await warningsOf(list)).toContain('that of the row above');
  });

  it('are added to by a footnote that names a box', async () =>
    expect((await boxesOf(`${plain}\n\nNote: ${B} under deck`))[1].stow).toBe('hold'));
  it('under a title of dangerous goods need their class', () =>
    expect(boxesOf(`${plain}\n\nDG CARGO\n${C};22G1;9000;NLRTM;DEHAM`)).rejects.toThrow(
      'row 6: "DG CARGO" looks like dangerous goods',
    ));
  it('stop at an order for all', () =>
    expect(boxesOf(`${plain}\n\nAll boxes under deck`)).rejects.toThrow("stands in no box's row"));
});

describe('a workbook', () => {
  const head = ['Container', 'Type', 'Weight'];
  it('fills merged cells and joins merged headings', async () =>
    expect(
      await tally(
        workbook({
          L: {
            rows: [
              ['Container', 'Type', 'Weight (t)', '', 'POD'],
              ['', '', 'Net', 'Gross', ''],
              [A, '22G1', 8, 10.2, 'DEHAM'],
              [B, '', 8, 10.2, ''],
              [C, '22G1', 8, 10.2, 'DEHAM'],
            ],
            merges: ['A1:A2', 'B1:B2', 'C1:D1', 'E1:E2', 'B3:B4', 'E3:E4'],
          },
        }),
      ),
    ).toEqual(['3 20 10.2 DEHAM']));

  const byPort = workbook({
    Summary: [
      ['POD', 'Type', 'Qty', 'Weight'],
      ['DEHAM', '22G1', 1, 21_500],
    ],
    Hamburg: [head, [A, '22G1', 21_500]],
    FIHEL: [head, [B, '45G1', 13_900]],
    DG: [
      ['Container', 'Class', 'UN'],
      [B, 3, 1170],
    ],
  });
  it('has a sheet for each port, and one for dangerous goods', async () => {
    expect(await boxesOf(byPort)).toMatchObject([{ pod: 'DEHAM' }, { pod: 'FIHEL', dg: [{ class: '3', un: '1170' }] }]);
    expect(await warningsOf(byPort)).toContain('not read: "Summary"');
  });
  it('gives the one sheet that is asked for', async () => {
    expect(await tally(byPort, { sheet: 'fihel' })).toEqual([TWO[1]]);
    await expect(tally(byPort, { sheet: 'Oslo' })).rejects.toThrow('there is no sheet "Oslo"');
  });
});

describe('a port', () => {
  const to = (port) => `Type;Weight;POD\n22G1;9000;${port}`;
  it.each([
    ['Antwerp', 'BEANR'],
    ['GENOA', 'ITGOA'],
    ['Gdańsk, Poland', 'PLGDN'],
    ['Hamburg (DEHAM)', 'DEHAM'],
    ['Manzanillo, MX', 'MXZLO'],
    ['釜山', 'KRPUS'],
    ['Manzanillo', 'MANZANILLO'],
  ])('%s is %s', async (name, code) => {
    expect((await boxesOf(to(name)))[0].pod).toBe(code);
    expect(await warningsOf(to(name))).toContain(code);
  });
});
