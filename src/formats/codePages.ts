import { minBy, sum } from '../model/math';

// A file does not say which code page it is in. Each is tried, and the reading that is most like its language wins.

interface CodePage {
  name: string;
  /** How much a run of letters outside ASCII speaks for the code page, by byte. */
  score: (run: string) => number;
}

/** These must fit clearly better than the others. */
const RARE = ['koi8-r', 'big5'];
const SAMPLE_BYTES = 20_000;

/** The commonest letters of each language in general and in shipping. A wrong reading seldom hits on them. */
const CHINESE =
  '的一是不了在有人中大为上个国以要时来用生到作地于出分对成会可主发年动同工能下过子产种面方后多定行学法所得经十三之进等部度家电力水化高自二理小物现加量体制机当使点业本合开其然前外天日平形全表间关各重新线内数正心明原利质气第结月公无系情最代通提直程果料位入常文总品式设特管件长求基资路级少山接组计手期运指区放做先回取据处南色门保北造规热海口东器金世类张名车真务具万每目至达积示报完八华科信空温传土石片包装火头毛净皮箱号型尺寸码港卸货备注危险冷藏冻柜船舱板甲航次单封铅状态吨斤超宽远离源家茶服玩鞋纸钢塑纺织食鱼肉木配材汽械陶瓷香坡宁波青岛深圳厦连津汉堡鹿丹釜盐田';
const TRADITIONAL = '號貨櫃裝卸港重量備註險溫度類別碼數總淨噸艙運雄臺灣傢俱電機零紙鋼漢寧島廈';
const JAPANESE =
  '番号重量総積揚地港備考危険物温度種類本数品名貨船便冷凍東京横浜神戸大阪古屋博多上海香釜山自動車部機械家具食化学電子製空実入高幅長甲板等級国連日月年会社株式雑衣料紙鋼材';
const KOREAN =
  '이다의에는을하가고지기로한서사자리도대인시수정어일부상아전보제해주적구스트화장국성동용소비공원중량번호컨테너타입규격선양항온위험물품명총냉산천광싱포르홍콩함크담테차계류식학철강목출착목태실갑판창유엔등급사즈무게';
const CYRILLIC = 'оеаинтсрвлкмдпугбз';

const byLetters =
  (common: string, script: RegExp) =>
  (run: string): number =>
    sum(run, (letter) => (common.includes(letter) ? 2.4 : script.test(letter) ? 0.5 : -2));

/** Words are in one case or start with a capital, have vowels, and mostly use the common letters. */
function cyrillic(run: string): number {
  if (run === '№') return 1;
  if (!/^[А-ЯЁІЇЄ]*$|^[А-ЯЁІЇЄ]?[а-яёіїє]*$/.test(run)) return -run.length;
  const lower = run.toLowerCase();
  if (run.length > 3 && (!/[аеиоуыэюяії]/.test(lower) || /^[ьъы]|[аеиоуыэюя][ьъы]/.test(lower))) return -run.length / 2;
  return run.length < 2
    ? 0
    : sum(lower, (letter) => (CYRILLIC.includes(letter) ? 1 : 0.2)) * (run === lower || /[а-я]/.test(run) ? 1 : 0.85);
}

const HAN = /[\u4e00-\u9fff\u3000-\u303f\uff01-\uff5e℃°]/;
const CODE_PAGES: CodePage[] = [
  { name: 'gb18030', score: byLetters(CHINESE + TRADITIONAL, HAN) },
  {
    name: 'shift_jis',
    score: (run) =>
      byLetters(JAPANESE, HAN)(run.replace(/[ぁ-ヿ]/g, JAPANESE[0]).replace(/[ｦ-ﾟ]/g, '')) +
      0.25 * (run.match(/[ｦ-ﾟ]/g)?.length ?? 0),
  },
  { name: 'euc-kr', score: byLetters(KOREAN, /[가-힣℃°]/) },
  { name: 'big5', score: byLetters(CHINESE + TRADITIONAL, HAN) },
  ...['windows-1251', 'koi8-r', 'ibm866'].map((name) => ({ name, score: cyrillic })),
];

/** The lines that have letters outside ASCII. */
function sampleOf(bytes: Uint8Array): Uint8Array {
  const kept: number[] = [];
  for (let start = 0, end = 0; start < bytes.length && kept.length < SAMPLE_BYTES; start = end + 1) {
    end = bytes.indexOf(0x0a, start);
    if (end < 0) end = bytes.length;
    const line = bytes.subarray(start, end);
    const first = line.findIndex((byte) => byte > 0x7f);
    if (first >= 0) kept.push(...line.subarray(Math.max(0, first - 2), first + SAMPLE_BYTES), 0x0a);
  }
  return Uint8Array.from(kept);
}

/** Polish and Turkish, read as Windows-1252, have signs and Icelandic letters inside their words. */
function latinPageOf(western: string): string | undefined {
  if (/[a-z]{2}[³¹][a-z]|[a-z][³¹][a-z]{2}|[A-Z]£[A-Z]{2}/.test(western)) return 'windows-1250';
  return /[a-z][ýþð]|[ýþ][a-z]/i.test(western) && !/[áéíóúæøå]/i.test(western) ? 'windows-1254' : undefined;
}

/** Undefined where the text is no more like any of them than like a Western language. */
export function codePageOf(bytes: Uint8Array): string | undefined {
  const sample = sampleOf(bytes);
  const high = sample.filter((byte) => byte > 0x7f).length;
  // A Western accent stands alone or in a pair, inside a word of plain letters.
  const western = new TextDecoder('latin1').decode(sample);
  const accents =
    western.match(
      /(?<=[a-z]{2}|(?<![^\0-\x7f])[a-z\d])[^\0-\x7f](?![^\0-\x7f])|(?<![^\0-\x7f])[^\0-\x7f](?=[a-z]{2})/gi,
    )?.length ?? 0;
  const scored = CODE_PAGES.map(({ name, score }) => {
    const runs = [...new TextDecoder(name).decode(sample).matchAll(/([a-z]?)([^\0-\x7f]+)(?=([a-z]?))/gi)];
    const inWord = ([, before, run, after]: string[]): boolean =>
      run.length < 3 && (/[a-z]|../.test(before + after) || (score === cyrillic && Boolean(before + after)));
    return {
      name,
      score: sum(runs, (match) => (inWord(match) ? -2 : score(match[2]))) * (RARE.includes(name) ? 0.75 : 1),
    };
  });
  const best = minBy(scored, ({ score }) => -score)!;
  return best.score > Math.max(high / 5, 2 * accents, 1.5) ? best.name : latinPageOf(western);
}
