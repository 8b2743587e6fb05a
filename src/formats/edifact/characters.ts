import { maxOf, range } from '../../model/math';
import type { Readable } from '../source';
import { encodeText } from '../text';

/** The parts of ISO 8859 that an interchange may declare. Syntax 3 has the first four. */
const CODE_PAGES: Record<string, number> = {
  UNOC: 1,
  UNOD: 2,
  UNOE: 5,
  UNOF: 7,
  UNOG: 3,
  UNOH: 4,
  UNOI: 6,
  UNOJ: 8,
  UNOK: 9,
};
const WRITTEN_SETS = ['UNOC', 'UNOD', 'UNOE', 'UNOF'];

const LEVEL_A = /^[A-Z0-9 .,\-()/='+:?!"%&*;<>]*$/;
const LEVEL_B = new RegExp(LEVEL_A.source, 'i');

const decoded = (bytes: Uint8Array, set: string): string =>
  new TextDecoder(`iso-8859-${CODE_PAGES[set]}`).decode(bytes);

function isUtf8(bytes: Uint8Array): boolean {
  return !new TextDecoder().decode(bytes).includes('\ufffd');
}

/**
 * Senders declare one set and use another, so UTF-8 is taken wherever the bytes allow it. Otherwise a declared part of
 * ISO 8859 is believed, unless the bytes cannot be in it. What is left is decoded like any other text file.
 */
export function declaredText({ bytes, text }: Readable): string {
  if (!/UNB.UNO[C-K]/.test(text) || bytes.subarray(0, 4).includes(0) || isUtf8(bytes)) return text;
  if (bytes.some((byte) => byte >= 0x80 && byte < 0xa0)) return text;
  let at = 0;
  const interchanges = decoded(bytes, 'UNOC')
    .split(/(?=UNB.UNO[A-Z])/)
    .map((western) => {
      const own = bytes.subarray(at, (at += western.length));
      const set = western.slice(4, 8);
      if (isUtf8(own)) return new TextDecoder().decode(own);
      // No Western word has so many accents in a row.
      if (set === 'UNOC') return /[\xc0-\xff]{4}/.test(western) ? undefined : western;
      return Object.hasOwn(CODE_PAGES, set) ? decoded(own, set) : undefined;
    });
  return interchanges.includes(undefined) ? text : interchanges.join('');
}

const pairs = (list: string): [string, string][] => list.split(' ').map((pair) => [pair[0], pair.slice(1)]);

/** For what has no plain letter under its accent. */
const STAND_INS = new Map([
  ...pairs(`€EUR –- —- −- ‘' ’' ‚, “" ”" „" •* ×x ÆAE æae ŒOE œoe ØO øo ßss ŁL łl ĐD đd ÐD ðd ÞTH þth ıi 。. 、,`),
  ...pairs(
    'аa бb вv гg дd еe ёe жzh зz иi йy кk лl мm нn оo пp рr сs тt уu фf хkh цts чch шsh щshch ъ ыy ь эe юyu яya іi їyi єye ґg ' +
      'αa βv γg δd εe ζz ηi θth ιi κk λl μm νn ξx οo πp ρr σs ςs τt υy φf χch ψps ωo',
  ).flatMap(([letter, latin]): [string, string][] => [
    [letter, latin],
    [letter.toUpperCase(), latin.toUpperCase()],
  ]),
]);

function standIn(character: string): string {
  const plain = [...character.normalize('NFKD').replace(/\p{M}/gu, '')].map((each) => STAND_INS.get(each) ?? each);
  return (STAND_INS.get(character) ?? plain.join('')).replace(/[^ -~]/gu, '?');
}

export interface CharacterSet {
  /** As UNB declares it. */
  name: string;
  syntax: number;
  /** Puts stand-ins for the characters that the set lacks. */
  spell: (text: string) => string;
  encode: (text: string) => Uint8Array;
}

const unchanged = (text: string): string => text;

export const UTF_8: CharacterSet = { name: 'UNOW', syntax: 4, spell: unchanged, encode: encodeText };

function codePage(name: string): CharacterSet {
  const high = range(96).map((step) => 0xa0 + step);
  const bytes = new Map(high.map((byte) => [decoded(Uint8Array.of(byte), name), byte]));
  bytes.delete('\ufffd');
  return {
    name,
    syntax: 3,
    spell: (text) => text.replace(/[^ -~]/gu, (character) => (bytes.has(character) ? character : standIn(character))),
    encode: (text) => Uint8Array.from(text, (character) => bytes.get(character) ?? character.charCodeAt(0)),
  };
}

/** The narrowest set that holds the text, or else the part of ISO 8859 that holds most of it. */
export function setFor(text: string, utf8: boolean): CharacterSet {
  if (LEVEL_B.test(text)) return { ...UTF_8, name: LEVEL_A.test(text) ? 'UNOA' : 'UNOB', syntax: 2 };
  const foreign = text.match(/[^ -~]/gu) ?? [];
  if (utf8 && foreign.length) return UTF_8;
  const sets = WRITTEN_SETS.map(codePage);
  const held = sets.map(({ spell }) => foreign.filter((character) => spell(character) === character).length);
  return sets[held.indexOf(maxOf(held, (count) => count))];
}
