import fc from 'fast-check';
import { unzipSync, zipSync } from 'fflate';
import { describe, expect, it } from 'vitest';
import { timeLimit } from '../../../src/cli/timeLimit';
import { exportPlan } from '../../../src/formats/exports';
import { FileError } from '../../../src/formats/fileError';
import { planToJson } from '../../../src/formats/json/write';
import { readSource } from '../../../src/formats/read';
import { decodeText } from '../../../src/formats/text';
import { range } from '../../../src/model/math';
import { findingsAt } from '../../../src/planning/reports/findings';
import { file, fixture, openPlan } from '../../helpers/files';
import { A, B, boxesOf, oneBox, workbook } from '../../helpers/lists';
import { planOf } from '../../helpers/plans';

const rows = [
  ['Container', 'Type', 'Weight', 'POD'],
  [A, '22G1', 21_500, 'DEHAM'],
  [B, '45G1', 13_900, 'FIHEL'],
];
const refused = (error) => {
  if (!(error instanceof FileError) || /not read in/.test(error.message)) throw error;
};
const exported = (format, plan) => exportPlan(format, plan, 0, findingsAt(plan, 0));
const flips = fc.array(fc.record({ at: fc.nat(), bits: fc.integer({ min: 1, max: 255 }) }), {
  minLength: 1,
  maxLength: 4,
});
function flipped(bytes, changes) {
  const copy = Uint8Array.from(bytes);
  for (const { at, bits } of changes) copy[at % copy.length] ^= bits;
  return copy;
}
const RUNS = { seed: 12, numRuns: 100 };
const read = (bytes) => readSource(file('book', bytes), { guard: timeLimit(20) });

describe('a damaged workbook', () => {
  it('in XLSX is refused, or read as it was', async () => {
    const bytes = workbook({ L: rows });
    const whole = await read(bytes);
    await fc.assert(
      fc.asyncProperty(flips, (changes) =>
        read(flipped(bytes, changes)).then((source) => void expect(source).toEqual(whole), refused),
      ),
      RUNS,
    );
    await expect(read(bytes.subarray(0, -30))).rejects.toThrow('book: the workbook is damaged (it is cut short)');
  });

  it('with broken XML in a sound ZIP file never crashes', () => {
    const parts = unzipSync(workbook({ L: rows }));
    const names = Object.keys(parts).filter((name) => /sheet|workbook|Content/.test(name));
    return fc.assert(
      fc.asyncProperty(fc.constantFrom(...names), flips, (name, changes) =>
        read(zipSync({ ...parts, [name]: flipped(parts[name], changes) }, { level: 0 })).then(() => {}, refused),
      ),
      RUNS,
    );
  });

  it('in XLS is refused or read, and never crashes', async () => {
    const bytes = workbook({ L: rows }, 'biff8');
    await fc.assert(
      fc.asyncProperty(flips, (changes) => read(flipped(bytes, changes)).then(() => {}, refused)),
      RUNS,
    );
    const looped = Buffer.from(bytes);
    const directory = looped.readInt32LE(48);
    looped.writeInt32LE(directory, 512 * (looped.readInt32LE(76) + 1) + 4 * directory);
    await expect(read(looped)).rejects.toThrow('its sectors run in a circle');
  });

  it('in XLS is refused for any wrong length of a cell', async () => {
    const bytes = workbook({ L: rows }, 'biff8');
    const number = bytes.indexOf(Buffer.from([0x03, 0x02, 14, 0]));
    const text = bytes.indexOf(Buffer.from('Container', 'utf16le')) - 13;
    for (const record of [number, text])
      for (const change of [
        { at: 2, bits: 0x01 },
        { at: 2, bits: 0x80 },
        { at: 3, bits: 0x08 },
        { at: 3, bits: 0x7f },
      ])
        await expect(read(flipped(bytes, [{ ...change, at: record + change.at }]))).rejects.toThrow(
          'the workbook is damaged',
        );
  });

  it('in XLS is read whatever the records say that hold no cell', async () => {
    const bytes = workbook({ L: rows }, 'biff8');
    const whole = await read(bytes);
    const font = bytes.indexOf(Buffer.from([0x31, 0x00, 26, 0]));
    expect(font).toBeGreaterThan(0);
    const noise = fc.uint8Array({ minLength: 26, maxLength: 26 });
    // A link, a drawing, a name, a palette, an outside sheet and a style.
    const types = fc.constantFrom(0x01b8, 0x005d, 0x0018, 0x0092, 0x0017, 0x087d);
    await fc.assert(
      fc.asyncProperty(types, noise, async (type, data) => {
        const changed = Buffer.from(bytes);
        changed.writeUInt16LE(type, font);
        changed.set(data, font + 4);
        expect(await read(changed)).toEqual(whole);
      }),
      { ...RUNS, endOnFailure: true },
    );
  });

  it('that keeps the parser going is given up', () =>
    expect(() =>
      timeLimit(0.05)(() => {
        for (;;);
      }),
    ).toThrow('probably damaged'));
});

describe('the caps', () => {
  it.each([
    ['text', `${rows[0].join(';')}${';x'.repeat(300)}`],
    ['a workbook', workbook({ L: [range(300)] })],
  ])('hold for the columns of %s', (_, content) =>
    expect(boxesOf(content)).rejects.toThrow('row 1: it has more than the 256 columns'),
  );

  it('hold for the ports of a list and of a BAPLIE', async () => {
    await expect(
      boxesOf(
        `Type;Weight;POD\n${range(201)
          .map((port) => `22G1;9000;P${port}`)
          .join('\n')}`,
      ),
    ).rejects.toThrow('more than 200 ports');
    const boxes = range(201).map(
      (port) =>
        `LOC+147+${String(port + 1).padStart(3, '0')}0182::5'MEA+WT++KGM:9000'LOC+11+P${port}'EQD+CN++22G1+++5'`,
    );
    const baplie = `UNB+UNOA:2+A+B+300101:1200+1'UNH+1+BAPLIE:D:95B:UN:SMDG22'BGM++1+9'LOC+5+NLRTM'${boxes.join('')}UNT+808+1'UNZ+1+1'`;
    await expect(openPlan(file('edi', baplie))).rejects.toThrow('more than 200 ports');
  });
});

describe('whatever is read', () => {
  async function savesAndOpens(content) {
    const plan = await openPlan(file('in', content)).catch(refused);
    if (plan)
      expect(JSON.parse(planToJson(await openPlan(file('saved', planToJson(plan)))))).toEqual(
        JSON.parse(planToJson(plan)),
      );
    return Boolean(plan);
  }

  it('from a list can be saved and opened again', async () => {
    const heading = fc.constantFrom(
      ...'IMO UN PG OH OW OOG Temp Reefer Stow Status Remarks Qty VGM Tare Net POL Slot Yard Height Flashpoint __proto__ constructor'.split(
        ' ',
      ),
    );
    const cell = fc.oneof(
      { weight: 6, arbitrary: fc.constant('') },
      {
        weight: 4,
        arbitrary: fc.constantFrom(
          ...'Y|N|0|-0|-5|3|0.001|1263|1e400|0020182|9999999|OH 0|OH 20|UD|A-0-0|A-1-1|E|NLRTM|DEHAM|__proto__|2/8'.split(
            '|',
          ),
        ),
      },
      { weight: 1, arbitrary: fc.string({ unit: 'grapheme', maxLength: 6 }) },
    );
    const line = fc.tuple(
      fc.constantFrom(A, B, '', '__proto__'),
      fc.constantFrom('22G1', '45R1', '40FR', 'D7'),
      fc.constantFrom('9000', '0', '24,500'),
      fc.constantFrom('DEHAM', 'NLRTM', 'Oslo'),
      cell,
      cell,
      cell,
    );
    let opened = 0;
    await fc.assert(
      fc.asyncProperty(
        fc.tuple(heading, heading, heading),
        fc.array(line, { minLength: 1, maxLength: 3 }),
        async (headings, lines) => {
          opened += await savesAndOpens(
            [[...rows[0], ...headings], ...lines].map((cells) => cells.join('\t')).join('\n'),
          );
        },
      ),
      RUNS,
    );
    expect(opened).toBeGreaterThan(20);
  });

  it.each(['arrival.edi', 'profile.staf.txt'])('from a changed %s can be saved and opened again', (name) => {
    const text = decodeText(fixture(name).bytes);
    const figures = [...text.matchAll(/\d+(\.\d+)?/g)];
    return fc.assert(
      fc.asyncProperty(
        fc.nat(figures.length - 1),
        fc.constantFrom('', '0', '-1', '999', '0.0001', '1e999', '9999999'),
        async (which, other) => {
          const { index, 0: figure } = figures[which];
          await savesAndOpens(text.slice(0, index) + other + text.slice(index + figure.length));
        },
      ),
      RUNS,
    );
  });

  it('goes into a workbook, with a cell that is too long cut', async () => {
    const plan = await openPlan(file('in', oneBox('Remarks;POL', `${'x'.repeat(40_000)};NLRTM`)));
    plan.calls[0].moves[A] = '0020182';
    const [{ remarks }] = await boxesOf((await exported('xlsx', plan)).bytes, { sheet: 'Load' });
    expect(remarks[0]).toMatch(/^x{32000,}… \(cut\)$/);
  });
});

describe('a code page', () => {
  /** Node has no encoder for these, so each letter's bytes are found by decoding. */
  function encoded(text, codePage) {
    const decoder = new TextDecoder(codePage);
    const codes = [
      ...range(256).map((byte) => [byte]),
      ...range(0x7e00).map((code) => [0x81 + (code >> 8), code & 0xff]),
    ];
    const table = new Map(codes.toReversed().map((bytes) => [decoder.decode(Uint8Array.from(bytes)), bytes]));
    return Uint8Array.from([...text].flatMap((letter) => table.get(letter)));
  }

  it.each([
    ['gbk', '箱号,箱型,毛重,卸货港\nX,40HC,9000,汉堡,玩具', 'X,9000,服装', 'X,9000,汲肋凹店'],
    ['big5', '櫃號,重量,卸貨港,備註\nX,9000,高雄,零件'],
    ['shift_jis', 'コンテナ番号,重量,揚地\nX,9000,横浜', 'X,9000,自動車部品'],
    ['euc-kr', '컨테이너,중량,양하항\nX,9000,부산', 'X,9000,자동차 부품'],
    ['windows-1251', '№;Контейнер;Вес\nX;9000;Пиломатериалы', 'X;9000;МЕБЕЛЬ'],
    ['koi8-r', 'Контейнер;Вес\nX;9000;бумага'],
    ['ibm866', 'Контейнер;Вес\nX;9000;бумага'],
    ['latin1', 'Größe;Löschhafen;N°\nX;São Luís;Göteborg;-18°C', 'AÇÚCAR;CONCEIÇÃO;ÅLESUND', 'à;é'],
  ])('%s is found', (codePage, ...texts) => {
    for (const text of texts) expect(decodeText(encoded(text, codePage))).toBe(text);
  });

  it('that the PDF lacks is spelled out or replaced, and named', async () => {
    const plan = { ...planOf([{ slot: '0020082', type: '45G1' }]), voyage: 'Нева 上海' };
    expect((await exported('pdf', plan)).losses.join()).toMatch(/"Нева" as "Neva", "上海.*" as "\?\?/);
  });
});
