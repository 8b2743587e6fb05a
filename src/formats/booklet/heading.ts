/** Where a table measures lengths from. */
export type Origin = 'aft' | 'midships';
export type Waters = 'sea' | 'harbour';

/** What a heading says, taken apart. */
export interface Heading {
  /** Its letters, without the rest. */
  name: string;
  unit: string;
  /** The angle or draft that it names, as one of a row of like columns. */
  step?: number;
  origin?: Origin;
  /** It counts positive aft, or to port. */
  reversed: boolean;
  waters?: Waters;
  aboveWater: boolean;
}

const FROM = String.raw`(?:\b(?:from|fr|fwd of|forward of|fwd|aft of|about|rel to) )?`;
const ORIGINS: [Origin, RegExp][] = [
  ['aft', new RegExp(String.raw`${FROM}\b(ap|a p|app|aft perp\w*)\b`)],
  ['midships', new RegExp(String.raw`${FROM}(\b(a?midships?|mid ships?|mid|ms)\b|⊗)`)],
];
const REVERSED = /(\+|\bpos(itive)?( to)?) ?(aft|port|ps)\b|\b(aft|port|ps) ?(\+|pos(itive)?\b)/;
const AS_USUAL =
  /(\+|\bpos(itive)?( to)?) ?(fwd|forward|stbd|starboard|sb)\b|\b(above|ab|from) (keel|base ?line|base|bl|cl)\b/g;
const ABOVE_WATER = /\babove (the )?(waterline|wl|water)\b/;
const WATERS: [Waters, RegExp][] = [
  ['harbour', /\b(harbou?r|in port|sheltered)\b/],
  ['sea', /\b(at sea|sea ?going|sea(?! water))\b/],
];
const UNIT =
  /^(m|mm|cm|ft|lt|sqm|cbm|qm|t|mt|tm|tf|tfm|tons?|tonnes?|kg|kn|knm|mn|mnm|met(re|er)s?|deg|degrees?|knots?)$/;
const FILLER = /^(in|of|at|the|per|to be)$/;
const STEP = /^(?:kn|area|a|t|d|draft|draught|heel|angle|phi)?(\d+(?:\.\d+)?)$/;

const plain = (text: string): string =>
  text
    .normalize('NFKC')
    .toLowerCase()
    .replace(/(?<=\d),(?=\d)/g, '.')
    .replace(/_|(?<!\d)\.|\.(?!\d)/g, ' ')
    .replace(/\s+/g, ' ');

export const originIn = (text: string): Origin | undefined => ORIGINS.find(([, words]) => words.test(plain(text)))?.[0];
export const watersIn = (text: string): Waters | undefined => WATERS.find(([, words]) => words.test(plain(text)))?.[0];

export function parseHeading(text: string): Heading {
  const whole = plain(text);
  const rest = [REVERSED, AS_USUAL, ABOVE_WATER, ...[...ORIGINS, ...WATERS].map(([, words]) => words)]
    .reduce((left, words) => left.replace(words, ' '), whole)
    .replace(/\bm\^?([234])\b/g, (_, power) => ['sqm', 'cbm', 'qm'][power - 2])
    .replace(/\b(max|maximum|limit|limiting|allowable|ship) kg\b/, '$1 vcg')
    .replace('δ', 'displacement ')
    .replace('%', ' percent ');
  const [first = '', ...others] = rest.match(/[a-z]+|\d+(\.\d+)?/g) ?? [];
  const name = first + others.filter((word) => !UNIT.test(word) && !FILLER.test(word)).join('');
  const step = STEP.exec(name)?.[1];
  return {
    name,
    unit: [first, ...others]
      .filter((word, at) => UNIT.test(word) && (at > 0 || (word !== 'kn' && word !== 't')))
      .map((word) => word.replace(/^(mt|tf|tons?|tonnes?)$/, 't').replace(/^met(re|er)s?$/, 'm'))
      .join(''),
    step: step === undefined ? undefined : Number(step),
    origin: originIn(text),
    reversed: REVERSED.test(whole) || /\baft of\b/.test(whole),
    waters: watersIn(text),
    aboveWater: ABOVE_WATER.test(whole),
  };
}

export const isUnit = (text: string): boolean => {
  const { name, unit } = parseHeading(`of ${text}`);
  return /^of(percent)?$/.test(name) && (unit !== '' || !/[a-z\d]/i.test(text));
};

/** A unit that is given apart from its heading counts where the heading has none: twice m is not mm. */
export const withUnit = (heading: string, unit = ''): string =>
  parseHeading(heading).unit ? heading : `${heading} ${unit}`.trim();
