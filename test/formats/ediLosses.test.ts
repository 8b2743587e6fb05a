import { describe, expect, it } from 'vitest';
import { parseSegment, segmentText } from '../../src/formats/edifact/syntax';
import { planFromDocument } from '../../src/formats/json/document';
import { planToJson, shipToJson } from '../../src/formats/json/write';
import { range } from '../../src/model/math';
import { edi, FORMS, message, stowed, written } from '../helpers/edifact';
import { file, openPlan } from '../helpers/files';
import { barge } from '../helpers/plans';

const UNREAD = /^Left out of what came in/;
const saved = (plan) => planFromDocument(JSON.parse(planToJson(plan)));
const unreadNote = ({ losses }) => losses.find((loss) => UNREAD.test(loss));

describe.each(FORMS)('a BAPLIE written again as %s', (format) => {
  const rewritten = async ({ box, ...header } = {}) =>
    written(saved(await openPlan(edi(message('baplie', stowed('0020082', 'X1', box), header)))), format);

  it("keeps the ship's flag and the terminals, and has no loss to name", async () => {
    const output = await rewritten({
      transport: "TDT+20+7N+++AUK:172:20+++TEST1:103:ZZZ:LITTLE AUK:MT'",
      ports: "LOC+5+BEANR+K869'LOC+61+DEHAM+CTA'DTM+133'",
      box: { pol: 'BEANR+K913' },
    });
    for (const kept of [/LITTLE AUK:MT'/, /LOC\+61\+DEHAM[^']*\+CTA/, /LOC\+9\+BEANR[^']*\+K913/])
      expect(output.text).toMatch(kept);
    expect(unreadNote(output)).toBeUndefined();
  });

  it.each([
    ['a party', { ports: "LOC+5+BEANR'NAD+MS+AGENT'" }, 'parties (NAD) × 1, as in NAD+MS+AGENT'],
    ['a reference', { ports: "LOC+5+BEANR'RFF+ATZ:CALL7'" }, 'references (RFF) × 1, as in RFF+ATZ:CALL7'],
    ['a time zone', { ports: "LOC+5+BEANR'DTM+133:3001311800GMT:301'" }, 'DTM+133:GMT'],
    ['a date that is none', { ports: "LOC+5+BEANR'DTM+133:3002301800:201'" }, 'DTM+133:3002301800'],
    ['the ETA at no port', { ports: "LOC+5+BEANR'DTM+132:300202:101'" }, 'DTM+132:300202'],
    ['a second voyage', { ports: "LOC+5+BEANR'RFF+VON:7S'RFF+VON:8S'" }, 'RFF+VON:8S'],
    ['a second set point', { box: { before: "TMP+2+004:CEL'TMP+2+006:CEL'" } }, 'TMP+2+004:CEL'],
    ['a second operator', { box: { after: "NAD+CA+AUK'NAD+CA+TERN'" } }, 'NAD+CA+TERN'],
    ["a box's outer size", { box: { before: "DIM+1+CMT:1219:244:259'" } }, 'DIM+1+CMT:1219:244:259'],
    ['a packing group that is none', { box: { after: "DGS+IMD+3+1263++IV'" } }, 'DGS+IMD++++IV'],
  ])('names the loss of %s', async (_, parts, named) => expect(unreadNote(await rewritten(parts))).toContain(named));
});

it('names the loss of the ship that a BAPLIE is for, or gives her profile its ids', async () => {
  const onShip = async (name) => {
    const profile = file('ship.json', shipToJson({ ...barge(), name }));
    return written(await openPlan([profile, edi(message('baplie', stowed('0020082', 'X1')))]), 'baplie22');
  };
  const [same, other] = [await onShip('Little Auk'), await onShip('Tern')];
  expect([same.text.includes('TEST1:103:ZZZ:Little Auk'), unreadNote(same)]).toEqual([true, undefined]);
  expect([other.text.includes('TEST1'), unreadNote(other)]).toEqual([false, expect.stringContaining('TEST1:::LITTLE')]);
});

it("names a box's loss only while the box is on board", async () => {
  const body = stowed('0020082', 'X1', { after: "NAD+CA+AUK++AUK LINE'" }) + stowed('0060082', 'X2', { pod: 'FIHEL' });
  const plan = await openPlan(edi(message('baplie', body)), { rotation: ['BEANR', 'DEHAM', 'FIHEL'] });
  expect(unreadNote(await written(plan, 'baplie22'))).toContain('NAD+CA+++AUK LINE');
  expect(unreadNote(await written(plan, 'baplie22', {}, 1))).toBeUndefined();
});

describe('a value put in any empty place of any segment', () => {
  const SOURCES = {
    baplie: `TDT+20+7N+++AUK:172:20+++TEST1:103:ZZZ:AUK'LOC+5+BEANR:139:6+K1:72:306'LOC+61+DEHAM:139:6+K2:72:306'
      DTM+133:3001311800:201'RFF+VON:7S'FTX+AAI+++DRAFT'LOC+147+0020082:139:5'GDS+11'FTX+AAA+++FISH'FTX+HAN+++OD'
      MEA+WT+G+KGM:9000'DIM+9+CMT:0:0:20'TMP+2+004:CEL'RNG+4+CEL:2:6'LOC+9+BEANR:139:6+K1:72:306'
      LOC+11+DEHAM:139:6+K2:72:306'LOC+83+FIHEL'RFF+BM:1'EQD+CN+X1:6346:5+45R1:6346:5+++5'EQA+CN+X2:6346:5'
      NAD+CA+AUK:172:20'DGS+IMD+3+1263+004:CEL+2'FTX+AAD+++PAINT`,
    baplie3: `TDT+20+7N+1++AUK:LINES:306+++9074729:IMO:11:AUK'RFF+VM:TEST1'LOC+5+BEANR:139:6+K1:72:306'
      LOC+147+0020082:9711:5'EQD+CN+X1:6346:5+42G1:6346:5+++5'NAD+CF+AUK:LINES:306'MEA+AAE+VGM+KGM:9000'
      HAN+UND:HANDLING:306'HAN+FLX:HANDLING:306'RFF+SQ:1'LOC+11+DEHAM:139:6+K2:72:306'DGS+IMD+3+1263+004:CEL+2'
      ATT+26+PSN:DGATT:306+:::PAINT'ATT+26+QTY:DGATT:306+TLQ:DGQTY:306'MEA+AAE+AAA+KGM:650'CNT+8:1'
      LOC+147+0020084:9711:5'FTX+AGW++LOST:BLOCKING:306'RFF+EQ:X1'CNT+8:0`,
  };
  const MARK = '77';

  /** The message with the mark in one place, for each place that is empty. */
  function* marked(source) {
    const lines = source.split(/'\s*/);
    for (const [at, line] of lines.entries())
      for (const element of range(1, line.split('+').length + 2))
        for (const component of range(5)) {
          const segment = parseSegment(line);
          if (segment[element]?.[component]) continue;
          const filled = range(12).map((k) => range(5).map((c) => segment[k]?.[c] ?? ''));
          filled[element][component] = MARK;
          yield { changed: segmentText(...filled), body: `${lines.with(at, segmentText(...filled)).join("'")}'` };
        }
  }

  it.each([
    { type: 'baplie', format: 'baplie22' },
    { type: 'baplie3', format: 'baplie31' },
  ])('of $type is written again, or adds a note', { timeout: 60_000 }, async ({ type, format }) => {
    const outputOf = async (body) => {
      const { text, losses } = await written(
        await openPlan(edi(message(type, body, { transport: '', ports: '' }))),
        format,
      );
      return { told: text.slice(text.indexOf('TDT'), text.indexOf('UNT')), notes: losses.join() };
    };
    const plain = await outputOf(`${SOURCES[type]}'`);
    const silent = [];
    for (const { changed, body } of marked(SOURCES[type])) {
      const { told, notes } = await outputOf(body);
      if (!told.includes(MARK) && notes === plain.notes) silent.push(changed);
    }
    expect(plain.notes).not.toMatch(/Left out of what came in|Cut/);
    expect(silent).toEqual([]);
  });
});
