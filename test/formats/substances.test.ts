import { existsSync, readFileSync } from 'node:fs';
import { utils, write } from '@e965/xlsx';
import { describe, expect, it } from 'vitest';
import { exportPlan } from '../../src/formats/exports';
import { planToJson } from '../../src/formats/json/write';
import { readSource } from '../../src/formats/read';
import { withSubstances } from '../../src/model/substances';
import { findingsAt } from '../../src/planning/reports/findings';
import { file, fileAt, fixture, open, openPlan } from '../helpers/files';
import { dgFaults, LIST, verdict } from '../helpers/goods';

const entries = async (content) => (await readSource(file('list.csv', content))).substances.entries;
const baplie = (...goods) =>
  file(
    'ship.edi',
    [
      "UNB+UNOA:2+A+B+260101:0000+1'UNH+1+BAPLIE:D:95B:UN:SMDG22'TDT+20+1+++X+++C:103:ZZZ:SHIP'LOC+5+NLRTM'",
      ...goods.map(
        (segments, at) =>
          `LOC+147+00200${82 + 2 * at}'MEA+WT++KGM:9000'LOC+11+GBFXT'EQD+CN+B${at}+42G1+++5'${segments}'`,
      ),
      "UNT+9+1'UNZ+1+1'",
    ].join(''),
  );

describe('a list of substances', () => {
  it('is read as the IMDG Code prints it', () => {
    expect(LIST.entries['1005']).toEqual([
      {
        name: 'AMMONIA, ANHYDROUS',
        class: '2.3',
        subsidiary: ['8'],
        category: 'D',
        codes: ['SW2', 'SG35', 'SG46'],
        groups: [18],
      },
    ]);
    expect(LIST.entries['0336'][0].category).toBe('02');
    expect(LIST.entries['1950']).toEqual([{ name: 'AEROSOLS', class: '2', codes: ['SW1', 'SW22', 'SG69'] }]);
    // Special provision 40 is not code 40 of 49 CFR.
    expect(LIST.entries['1866'][1]).toEqual({ name: 'RESIN SOLUTION', class: '3', packingGroup: 'III', category: 'A' });
  });

  it('is read with the codes of 49 CFR, from which its groups follow', async () => {
    const list = await entries(
      'un,name,class,stowage_category,provisions\n2796,Battery acid,8,B,53 58 85\n1814,Potash lye,8,A,52.\n' +
        '1680,Potassium cyanide,6.1,B,40 52\n1791,Bleach,8,B,26 53 58\nNA1993,Diesel,3,A,\n',
    );
    expect(Object.entries(list).map(([un, [{ codes, groups }]]) => [un, codes.join(), groups])).toEqual([
      ['1680', 'SW2,SG35', [6]],
      ['1791', 'SG20,SG36,SG49', undefined],
      ['1814', 'SG35', [18]],
      ['2796', 'SG36,SG49,85', [1]],
    ]);
  });

  it("is read in a company's own layout", async () => {
    const list = await entries(
      'House list;;\n\nSeg. group;UN-Nr;IMO class;Sub risk;PG;Stow cat;Codes\nAcids;UN 2031;8;5,1;1;d;sw2, sg 36\n' +
        ';;;;II or III;B;\n;336;1.4 g;;;2;\n\nChecked in May\n',
    );
    const acid = { class: '8', subsidiary: ['5.1'], groups: [1], codes: ['SW2', 'SG36'] };
    expect(list).toEqual({
      2031: ['I', 'II', 'III'].map((packingGroup, at) => ({ ...acid, packingGroup, category: at ? 'B' : 'D' })),
      '0336': [{ class: '1.4G', category: '02' }],
    });
  });

  it('is read from a workbook', async () => {
    const rows = [
      ['UN number', 'Class', 'Category'],
      [1017, 2.3, 'D'],
    ];
    const book = utils.book_new(utils.aoa_to_sheet(rows), 'Goods');
    expect(await entries(write(book, { type: 'array', bookType: 'xlsx' }))).toEqual({
      1017: [{ class: '2.3', category: 'D' }],
    });
  });

  it.each([
    ['12345,3,II,A', 'row 2: "12345" is no UN number'],
    ['1090,wet,II,A', 'row 2: "wet" is no IMDG class'],
    ['1090,3,IV,A', 'row 2: "IV" is no packing group'],
    ['1090,3,II,Q', 'row 2: "Q" is no stowage category'],
    ['', 'row 2: there are no substances'],
  ])('refuses %s', async (row, message) => {
    await expect(entries(`un,class,pg,category\n${row}\n`)).rejects.toThrow(`list.csv, ${message}`);
  });

  it('is told from a load list with UN numbers', async () => {
    const list = file('loads.csv', 'container,type,weight_kg,pod,class,un\nAAAU1000001,22G1,9000,GBFXT,3,1090\n');
    expect((await readSource(list)).kind).toBe('cargo');
  });

  it('parts acids from cyanides by their groups alone', async () => {
    const list = file('groups.csv', 'UN,Class,Segregation group\n1680,6.1,cyanides\n2796,8,acids\n');
    expect(verdict(await openPlan([baplie('DGS+IMD+6.1+1680', 'DGS+IMD+8+2796'), list]))).toBe('segregation error');
  });

  it('joins a plan in any order, is saved with it, and names the numbers that it lacks', async () => {
    const ship = baplie('DGS+IMD+6.1+1680', 'DGS+IMD+8+2796', 'DGS+IMD+9+3077');
    expect(verdict(await openPlan(ship))).toBe('');
    const { plan, notes } = await open([fixture('substances.csv'), ship]);
    expect(notes.join()).toMatch(/lacks 1 UN number of the cargo: 3077/);
    expect(verdict(await openPlan(file('plan.json', planToJson(plan))))).toBe('segregation error');
    expect(withSubstances(plan, LIST)).toBe(plan);
    expect(withSubstances(plan, { name: 'short', entries: {} })).toBe(plan);
  });
});

describe('an EDIFACT item', () => {
  const itemOf = async (segments) => (await openPlan(baplie(segments))).boxes.B0.dg[0];

  it.each([
    ['PAINT, LTD. QTY', true],
    ['Paint (limited quantities)', true],
    ['NOT IN LIMITED QUANTITY', undefined],
    ['PAINT', undefined],
  ])('with the text %s', async (text, limited) => {
    expect((await itemOf(`DGS+IMD+3+1263'FTX+AAD+++${text}`)).limited).toBe(limited);
  });

  it('keeps its segregation group through BAPLIE 3.1', async () => {
    const plan = await openPlan(baplie("DGS+IMD+8+1760'ATT+26+SEG:DGATT:306+SGG18"));
    const { bytes } = await exportPlan('baplie31', plan, 0, findingsAt(plan, 0));
    expect((await openPlan(file('again.edi', bytes))).boxes.B0.dg[0].groups).toEqual([18]);
  });
});

const CFR = '../shared/data/dangerous-goods/49-cfr-172-101.csv';
describe.skipIf(!existsSync(CFR))('the public data', () => {
  it('has 2,324 UN numbers', async () => {
    expect(Object.keys(await entries(readFileSync(CFR)))).toHaveLength(2324);
  });

  it.each(['b15-b', 'b22-dg', 'b22-oog'])('%s, which sailed, has no error of dangerous goods', async (name) => {
    const ship = fileAt(`../shared/data/edi/${name}.edi`);
    for (const files of [[ship], [ship, fileAt(CFR)]])
      expect(dgFaults(await openPlan(files)).filter(({ severity }) => severity === 'error')).toEqual([]);
  });
});
