import { parseNumber, smallNumber } from './cells';
import { asMeant, type Field } from './fields';
import { isClass, parseDeclared, saysHarmless } from './values/dangerous';
import { statusOf, yesOrNo } from './values/flags';
import { parseStowage } from './values/stowage';
import { degreesOf, rangeOf, saysNotRunning } from './values/temperature';
import { isKind, saysHighCube, shapeOf, splitCount } from './values/types';
import { splitUnit, unitIn } from './weights';

export const isBoxNumber = (text: string): boolean => /^[A-Z]{4}[ -]?\d{3} ?\d{3}[ /-]?\d?$/i.test(text);
export const isLength = (text: string): boolean => /^(20|40|45|22|42|L5)(\.0+)? ?(['’′"]|ft|feet|尺)?$/i.test(text);
export const isType = (text: string): boolean => !isLength(text) && shapeOf(splitCount(text).type) !== undefined;

export function figureOf(text: string): number | undefined {
  const { figure } = splitUnit(text);
  return parseNumber(figure, '.') ?? parseNumber(figure, ',');
}

/** "12", "12 x" or "12 units". */
export const countOf = (text: string): number | undefined => {
  const figure = text.replace(/^x ?| ?(x|×|units?|box(es)?|cntrs?|containers?)$/gi, '');
  return /^\d{1,3},\d{3}$/.test(figure) ? parseNumber(figure, '.') : smallNumber(figure);
};

const isFlag = (text: string): boolean => yesOrNo(text) !== undefined;
/** Three letters may be a terminal's code for a port, whatever else they spell. */
const saysFullOrEmpty = (text: string): boolean => text.length !== 3 && /full|empty/.test(statusOf(text) ?? '');
const isPlace = (text: string): boolean =>
  /\p{L}/u.test(text) && !/\d{3}/.test(text) && !isFlag(text) && !saysFullOrEmpty(text);
const saysWhereToStow = (text: string): boolean => {
  const stowage = parseStowage(text);
  return Boolean(stowage?.stow ?? stowage?.awayFromHeat);
};

/** Whether a value may stand in a column of a meaning. Any value may, where the meaning is not listed. */
const LOOKS: Partial<Record<Field, (text: string) => boolean>> = {
  number: (text) => !/^\d{1,3}$/.test(text) && !isType(text),
  type: (text) => isType(text) || isKind(text),
  length: isLength,
  height: (text) =>
    saysHighCube(text) || /^([489](\W*[036]\W*)?|8[.,]5|2[.,][456]\d*( ?m)?|2(59|43)\d?|std?|n|no)$/i.test(text),
  quantity: (text) => Number.isInteger(countOf(text)) && countOf(text)! < 5000,
  verified: (text) => !/\d{2}|\d[.,]/.test(text),
  unit: (text) => !/\d/.test(text) && unitIn(text) !== undefined,
  pol: isPlace,
  pod: isPlace,
  position: (text) => /^\d{5,7}$/.test(text.replace(/[ .\-/]/g, '')),
  empty: (text) => isFlag(text) || statusOf(text) !== undefined,
  status: (text) => !isFlag(text) && figureOf(text) === undefined,
  cancelled: (text) => isFlag(text) || statusOf(text) === 'cancelled',
  reefer: (text) => isFlag(text) || saysNotRunning(text) || /^(r|rf|reefer)$/i.test(text),
  temperature: (text) => degreesOf(text) !== undefined || rangeOf(text) !== undefined || saysNotRunning(text),
  temperatureUnit: (text) => /^°?(c|f|cel\w*|fah\w*)$/i.test(text),
  dg: (text) => isClass(text) || saysHarmless(text) || Boolean(parseDeclared(text)?.items.length),
  limited: (text) => isFlag(text) || /^lq$/i.test(text),
  instruction: (text) => parseStowage(text) !== undefined,
  onDeck: isFlag,
  underDeck: isFlag,
  awayFromHeat: isFlag,
};

/** A few bad values do not change what a column is. */
export const most = (texts: readonly string[], test: (text: string) => unknown): boolean =>
  2 * texts.filter(test).length >= texts.length + (texts.length > 2 ? 1 : 0);

export function fits(field: Field, texts: readonly string[]): boolean {
  // Nearly any word may name a port, so one "on deck" outweighs the rest.
  if ((field === 'pol' || field === 'pod') && texts.some(saysWhereToStow)) return false;
  return !LOOKS[field] || !texts.length || most(texts, (text) => LOOKS[field]!(asMeant(field, text)));
}
