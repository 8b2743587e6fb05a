import { cargoOfType, decodeType } from '../../../model/boxType';
import { cached, folded } from '../cells';

export interface Shape {
  cargo: NonNullable<ReturnType<typeof cargoOfType>>;
  isReefer: boolean;
  /** A reefer that carries dry cargo. */
  notRunning: boolean;
}

/** What each word of a type's name says: the letter of its ISO kind, `+` for high cube, `w` pallet-wide, `n` not running. */
const WORDS: [names: string, says: string][] = [
  [
    'dv|dc|gp|dry|dryvan|drybox|st|std|standard|sd|bx|box|van|dr|dy|d|hd|general|purpose|cargo|seco|vh|vent|ventilated|bu|bk|bulk|goh|普柜|普箱|干货箱?|ドライ|86',
    '',
  ],
  ['hc|hq|h|dh|sh|hi|high|cube|highcube|hicube|高柜|高箱|96', '+'],
  ['rf|re|rt|r|ref|rfr|reef|reefer|refrigerated|frigo|kuhl|реф|冷藏箱?|冻柜|冷柜|冷凍', 'R'],
  ['rh|hr|rq|ra|hcr', 'R+'],
  ['nor|nr', 'Rn'],
  ['ot|ut|open|top|opentop|hardtop|开顶箱?', 'U'],
  ['oh|ho|oq', 'U+'],
  ['fr|fl|pf|pl|pc|fc|fb|ff|flat|rack|flatrack|platform|collapsible|框架箱?', 'P'],
  ['fq|hf|fh', 'P+'],
  ['tk|tn|tc|tank|isotank|tanque|citerne|танк|罐箱?', 'T'],
  ['pw|hw|hp|palletwide', 'w+'],
  ['ft|feet|foot|pies|pieds|fuss|фут|футов|尺|container|cntr', ''],
];
const SAYS = new Map(
  WORDS.flatMap(([names, says]) =>
    names
      .split('|')
      .flatMap((name) => (name.endsWith('?') ? [name.slice(0, -1), name.slice(0, -2)] : [name]))
      .map((name) => [name, says]),
  ),
);

/** Codes of a letter and a figure, as D5 and R2. */
const SHORT_KINDS: Record<string, string> = { d: 'dv', r: 'rf', o: 'ot', f: 'fr', p: 'pf', t: 'tk' };
const SHORT_SIZES: Record<string, string> = { 2: '20', 4: '40', 5: '40 hc', 7: '45' };

/** After 45, these are type groups of ISO 6346, and the box is a 40 ft high cube. */
const ISO_GROUP = /^45(GP|RT|RE|RS|UT|UP|PF|PL|PC|TN|TG|TD|VH|BU)$/;

/** Two words may be written as one: HCRF, HREF. */
function saidBy(word: string): string | undefined {
  if (SAYS.has(word) || word.length < 4 || word.length > 16) return SAYS.get(word);
  for (let cut = 1; cut < word.length; cut++) {
    const [head, tail] = [SAYS.get(word.slice(0, cut)), SAYS.get(word.slice(cut))];
    if (head !== undefined && tail !== undefined) return head + tail;
  }
  return undefined;
}

const wordsIn = (text: string): string[] =>
  folded(text)
    .replace(/нс/g, 'hc')
    .replace(/^(6|12) ?m\b/, (_, metres) => (metres === '6' ? '20' : '40'))
    .replace(/(?<!\d)([89])\W{1,2}6(?!\d)/g, ' $16 ')
    .replace(/^(20|40|45)([89]6)(?!\d)/, '$1 $2')
    .replace(/\b([a-z])[/.]([a-z])\b/g, '$1$2')
    .replace(/^([drofpt])([2457])$/, (_, kind, size) => `${SHORT_SIZES[size]} ${SHORT_KINDS[kind]}`)
    .replace(/^([245])(?=[a-z]{2}$)/, (_, size) => (size === '5' ? '45' : `${size}0`))
    .match(/\p{L}+|\d+/gu) ?? [];

/** A name is understood whole or not at all. */
function fromName(text: string): { iso: string; notRunning: boolean } | undefined {
  const words = wordsIn(text);
  const feet = new Set(words.filter((word) => /^(20|40|45)$/.test(word)));
  const said = words.filter((word) => !feet.has(word)).map(saidBy);
  if (feet.size !== 1 || said.includes(undefined)) return undefined;
  const says = said.join('');
  const [kind = 'G', other] = new Set(says.match(/[A-Z]/g));
  if (other) return undefined;
  const notRunning = says.includes('n');
  const high = says.includes('+') || feet.has('45') || (notRunning && feet.has('40'));
  const length = feet.has('45') ? 'L' : feet.has('40') ? 4 : 2;
  return { iso: `${length}${says.includes('w') ? 'E' : high ? 5 : 2}${kind}1`, notRunning };
}

function shape(type: string, notRunning = false): Shape | undefined {
  const cargo = cargoOfType(type);
  return cargo && { cargo, isReefer: decodeType(type)!.kind === 'reefer', notRunning };
}

/** Reads ISO 6346, carriers' codes and plain words. The type stays as it was written where all of Bayplan reads it alike. */
export const shapeOf = cached((text): Shape | undefined => {
  const written = text.normalize('NFKC').toUpperCase();
  const code = written.replace(/[\s./-]/g, '');
  if (ISO_GROUP.test(code)) return shape(written);
  const named = fromName(text);
  if (named) return shape(decodeType(written)?.iso === named.iso ? written : named.iso, named.notRunning);
  // An unknown name such as 40XY has the form of an ISO code for a box 8 ft high.
  if (
    /^[\dLMP][\dA-Z][A-Z\d]\d$|^(?!20|40|45)[\dLMP][\dA-Z][A-Z]{2}$|^(20|40|45)[GRUPT][A-Z]$/.test(code) &&
    !/^(20|40)[A-Z]{2}$/.test(code)
  )
    return shape(written);
  const [, iso, gloss] = /^([\dL][\dA-Z][A-Z]\d)\W+(.+)$/.exec(written) ?? [];
  return iso && (fromName(gloss) || isKind(gloss)) ? shape(iso) : undefined;
});

/** A type without its length: HC, Reefer, G1. */
export const isKind = (text: string): boolean =>
  /^[GRUPTVB]\d$/i.test(text) || (!/20|40|45/.test(text) && fromName(`40 ${text}`) !== undefined);

/** Size and type from columns of their own. Here 45 is feet, unless the type is the second half of an ISO code. */
export function joinedShape(parts: readonly string[]): Shape | undefined {
  const code = parts.join('').toUpperCase();
  if (/^[\dL][\dA-Z][A-Z\d]\d$/.test(code)) return shapeOf(code);
  const named = fromName(parts.join(' '));
  if (!named) return /^(22|42|L5)[A-Z]{2}$/.test(code) ? shapeOf(code) : undefined;
  const written = code.replace(/['’"]/g, '');
  return shape(decodeType(written)?.iso === named.iso ? written : named.iso, named.notRunning);
}

/** The type is what other formats carry, so it must tell the height too. */
export function asHighCube(low: Shape): Shape {
  const { iso, palletWide, height } = decodeType(low.cargo.type)!;
  return height > 2.8 ? low : shape(`${iso[0]}${palletWide ? 'E' : '5'}${iso.slice(2)}`, low.notRunning)!;
}

export const saysHighCube = (height: string): boolean =>
  /^(9\W*6\W*|9[.,]5|96|2[.,](9|89)\d*( ?m)?|289\d?|2900?|HC|HQ|H|high( cube)?|Y|yes|X)$/i.test(height);

/** "3 x 40HC" or "40HC x 3". */
export function splitCount(text: string): { count?: number; type: string } {
  const [, before, first] = /^(\d{1,4}) ?[x×*] ?(\S.*)$/i.exec(text) ?? [];
  if (before && /\d/.test(first)) return { count: Number(before), type: first };
  const [, second, after] = /^(.{2,30}?) ?[x×*] ?(\d{1,4})$/i.exec(text) ?? [];
  return after && shapeOf(second) ? { count: Number(after), type: second } : { type: text };
}
