import { unique } from '../../model/math';
import type { ListEntry } from '../../model/types';

/** The codes of 49 CFR 176.84 that bear on a container's place, as the IMDG Code names them. */
// prettier-ignore
const FROM_CFR: Record<string, string | undefined> = {
  14: 'SW15', 21: 'SG5', 25: 'SW1', 26: 'SG20', 27: 'SG21', 28: 'SG7', 29: 'SG22', 36: 'SG30', 40: 'SW2', 52: 'SG35',
  53: 'SG36', 56: 'SG38', 58: 'SG49', 66: 'SG16', 73: 'SG45', 74: 'SG17', 75: 'SG59', 78: 'SG63', 89: 'SG6', 90: 'SG19',
  100: 'SG8', 126: 'SG69', 138: 'SG60', 141: 'SG12', 147: 'SG25', 148: 'SG26',
};

/** By segregation group: its own name, and how its members are named. */
const GROUPS: [group: number, own: RegExp, member?: RegExp][] = [
  [1, /\bacid/i],
  [2, /ammonium/i, /\bammonium\b/i],
  [3, /bromate/i, /\bbromates?\b/i],
  [4, /\bchlorate/i, /\bchlorates?\b/i],
  [5, /\bchlorite/i, /\bchlorites?\b/i],
  [6, /cyanide/i, /cyanides?\b/i],
  [7, /heavy metal/i],
  [8, /hypochlorite/i, /\bhypochlorites?\b/i],
  [9, /\blead\b/i, /\blead\b/i],
  [10, /halogenated/i],
  [11, /mercury/i, /\bmercur/i],
  [12, /nitrite/i, /(?<!yl )\bnitrites?\b/i],
  [13, /perchlorate/i, /\bperchlorates?\b/i],
  [14, /permanganate/i, /\bpermanganates?\b/i],
  [15, /powder/i, /\b(metal|alumin\w+|magnesium|zinc|titanium|zirconium|hafnium) powders?\b/i],
  [16, /peroxide/i, /(?<!organic )\b(su)?peroxides?\b/i],
  [17, /azide/i, /\bazides?\b/i],
  [18, /alkali/i],
];

/** SW1, SG 35 and H2, wherever they stand. */
export const imdgCodesIn = (text: string): string[] =>
  [...text.matchAll(/\b(SW|SG|H)[ -]?0*(\d+)\b/gi)].map(([, kind, number]) => kind.toUpperCase() + number);

/** A column of bare numbers. Those without a counterpart stay as they are. */
export const cfrCodesIn = (text: string): string[] =>
  [...text.replace(/\b(SW|SGG?|H)[ -]?\d+a?/gi, '').matchAll(/\b\d+E?\b/g)].map(([code]) => FROM_CFR[code] ?? code);

export const groupCodesIn = (text: string): number[] =>
  [...text.matchAll(/\bSGG[ -]?(\d+)/gi)].map(([, group]) => Number(group));

/** From a column that holds nothing but groups: by code, number or name. */
export function groupsIn(text: string): number[] {
  const numbers = [...text.matchAll(/\d+/g)].map(([group]) => Number(group));
  const named = GROUPS.filter(([, own]) => own.test(text)).map(([group]) => group);
  return (numbers.length ? numbers : named).filter((group) => group >= 1 && group <= GROUPS.length);
}

/** For a list that names no groups: acids and alkalis show by what they are kept from, the others by their names. */
export function likelyGroups({ name = '', class: hazard, subsidiary = [], codes = [] }: ListEntry): number[] {
  const has = (code: string): boolean => codes.includes(code);
  const acid = has('SG36') && has('SG49') && !has('SG20');
  const alkali = [hazard, ...subsidiary].includes('8') && has('SG35') && !has('SG36') && !/^[45]/.test(hazard);
  // What follows a comma or "with" describes the substance, and may name others.
  const head = name.split(/,| with | containing /i)[0];
  const named = /^[12]|^5\.2/.test(hazard) ? [] : GROUPS.filter(([, , member]) => member?.test(head));
  return unique([...(acid ? [1] : []), ...named.map(([group]) => group), ...(alkali ? [18] : [])]);
}
