import type { DangerousGoods } from '../../../model/types';
import { compact } from '../../text';
import { folded } from '../cells';
import { degreesOf } from './temperature';

const CLASS = String.raw`(?:1\.[1-6] ?[a-hj-lns](?![a-z])|1\.[1-6]|[234]\.[1-3]|[56]\.[12]|[1-9])(?![\d]|\.\d)`;
const HARMLESS =
  /^(non?|not|kein)[ -]*(dg|haz\w*|dangerous|imo|imdg|gefahrgut|regulated|restricted)( \w+)?$|^(gen|general( cargo)?|gc|nh|nd|ndg|普货)$/;
const GROUPS: Record<string, DangerousGoods['packingGroup']> = {
  1: 'I',
  2: 'II',
  3: 'III',
  i: 'I',
  ii: 'II',
  iii: 'III',
};

/** The parts of a declaration, in the order in which they are told apart. `other` is a figure that is none of them. */
const PARTS = new RegExp(
  [
    String.raw`(?:\bp\.?g|\bvg|pack\w* ?gr\w*)\W{0,3}(?<group>i{1,3}|[123])\b`,
    String.raw`\b(?<roman>i{1,3})\b`,
    String.raw`(?:\bf[./]?p|flash ?p\w*|flash)[ .:=]{0,3}(?<flash>[+-]? ?\d+(?:\.\d+)? ?°? ?[cf]?)(?![a-z])`,
    String.raw`(?<limited>\blq\b|\bltd\.? ?qty|limited quantit)`,
    String.raw`\d[\d.,]* ?(?:%|(?:kgs?|ltrs?|l|drums?|pkgs?)\b)`,
    String.raw`(?<degrees>[+-]?\d+(?:\.\d+)? ?°? ?c\b)`,
    String.raw`(?<un>\d{4})(?!\d)`,
    String.raw`(?:\(|\bsub\w*\.?(?: ?risk)?\W{0,2})(?<subsidiary>${CLASS}(?:[+,/ ]+${CLASS})*)`,
    String.raw`\d(?:,\d)*-(?!un)[a-z]{3}`,
    String.raw`(?<hazard>${CLASS})`,
    String.raw`(?<other>\d[\d.]*)`,
  ].join('|'),
  'g',
);

export const saysHarmless = (text: string): boolean => HARMLESS.test(folded(text));
export const isClass = (text: string): boolean => new RegExp(`^${CLASS}$`, 'i').test(text.replace(',', '.'));
export const packingGroupOf = (text: string): DangerousGoods['packingGroup'] =>
  new Map(Object.entries(GROUPS)).get(folded(text).replace(/^(pg|vg)\W*/, ''));

export interface Declared {
  items: DangerousGoods[];
  /** UN numbers in their order, still to be paired with the classes. */
  numbers: (string | undefined)[];
}

/** Undefined where a figure in the text cannot be accounted for. */
export function parseDeclared(text: string): Declared | undefined {
  const plain = folded(text).replace(/(?<![\d.,])(\d),(\d)(?![\d.,-])/g, (whole, a, b) =>
    '12456'.includes(a) && isClass(`${a}.${b}`) ? `${a}.${b}` : whole,
  );
  const items: DangerousGoods[] = [];
  const numbers: string[] = [];
  const matches = [...plain.matchAll(PARTS)];
  let early: Partial<DangerousGoods> = {};
  for (const [index, match] of matches.entries()) {
    const { group, roman, flash, degrees, limited, un, subsidiary, hazard, other } = match.groups!;
    if (other) return undefined;
    // In "3/1263/2" the last figure is the packing group.
    const isGroup = index === 2 && matches.length === 3 && numbers.length && items.length && GROUPS[hazard];
    const opensItem = (hazard && !isGroup) || (subsidiary && !items.length && isClass(subsidiary));
    if (un) numbers.push(un);
    else if (opensItem) {
      items.push({ class: (hazard ?? subsidiary).replace(' ', '').toUpperCase(), ...early });
      early = {};
    } else
      Object.assign(
        items.at(-1) ?? early,
        compact({
          packingGroup: GROUPS[group ?? roman ?? hazard],
          flashpoint: flash ? degreesOf(flash) : degrees && degreesOf(degrees),
          limited: Boolean(limited) && !/\b(no|not|non)\b|lq\W*n\b/.test(plain),
          subsidiary: subsidiary?.toUpperCase().split(/[+,/ ]+/),
        }),
      );
  }
  return { items, numbers };
}

/** Undefined where there are more UN numbers than classes to give them. */
export function paired({ items, numbers }: Declared): DangerousGoods[] | undefined {
  if (numbers.length > items.length && items.length !== 1) return undefined;
  const all = numbers.length > items.length ? numbers.map(() => items[0]) : items;
  return all.map((item, index) => compact({ ...item, un: numbers[index] }));
}

/** A column of UN numbers. A dash holds the place of an item without one, and a spreadsheet drops the 0 of 0336. */
export const unNumbersIn = (text: string): (string | undefined)[] =>
  (text.match(/(?<![\d.])\d{4}(?!\d)|^\d{2,3}$|(?<=^|; )-(?=;|$)/g) ?? [])
    .filter((number) => Number(number) !== 0)
    .map((number) => (number === '-' ? undefined : number.padStart(4, '0')));
