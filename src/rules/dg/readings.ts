import { minBy, unique } from '../../model/math';
import { entriesOf, parseClass, unNumber } from '../../model/substances';
import type { DangerousGoods, ListEntry } from '../../model/types';
import { SEGREGATED_AS, SMALL_AEROSOLS } from './provisions';

// A file seldom says all that the rules ask. So an item has a reading for each thing that it may be: what breaks a rule
// on every reading is an error, and what breaks it on some is a warning, with the question that tells them apart.

export const QUESTIONS = {
  limited: (goods: string) => `whether ${goods} is a limited quantity`,
  size: (goods: string) => `whether the aerosols of ${goods} hold 1 L or less`,
  division: (goods: string) => `for the division of ${goods}`,
  entry: (goods: string) => `for the packing group and proper shipping name of ${goods}`,
  flashpoint: (goods: string) => `for the flashpoint of ${goods}`,
};
export type Question = keyof typeof QUESTIONS;

export interface Reading {
  /** Empty where the class is unknown, and for a limited quantity. */
  division: string;
  /** The compatibility group of an explosive. */
  letter?: string;
  /** The divisions by which it is segregated, the primary one first. */
  hazards: string[];
  /** A flammable gas, or a liquid with a flashpoint under 23 °C. */
  flammable: boolean;
  category?: string;
  codes: string[];
  groups: number[];
  /** The answers under which this reading holds. */
  given: Partial<Record<Question, string | number | boolean>>;
}

const LOW_FLASHPOINT = 23;
const AEROSOLS = '1950';
const DIVISIONS: Record<string, string[] | undefined> = {
  1: ['1.1', '1.3', '1.4'],
  2: ['2.1', '2.2', '2.3'],
  4: ['4.1', '4.2', '4.3'],
  5: ['5.1', '5.2'],
  6: ['6.1', '6.2'],
};
/** What a group brings with it, where no code says so: acids are separated from alkalis and cyanides. */
const CODES_OF_GROUP: Record<number, string[] | undefined> = { 1: ['SG36', 'SG49'] };
const LIMITED: Reading = { division: '', hazards: [], flammable: false, codes: [], groups: [], given: {} };

function lowFlashpoints(item: DangerousGoods, hazards: string[], entry: ListEntry | undefined): boolean[] {
  if (hazards.includes('2.1')) return [true];
  if (!hazards.includes('3')) return [false];
  if (item.flashpoint !== undefined) return [item.flashpoint < LOW_FLASHPOINT];
  // Older files divide class 3 by flashpoint, as its packing groups do.
  if (/^3\.[123]/.test(item.class)) return [!item.class.startsWith('3.3')];
  const packingGroup = item.packingGroup ?? entry?.packingGroup;
  return hazards[0] === '3' && packingGroup ? [packingGroup !== 'III'] : [true, false];
}

function readingsAs(item: DangerousGoods, entry: ListEntry | undefined, index: number): Reading[] {
  const [stated, listed] = [parseClass(item.class), parseClass(entry?.class ?? '')];
  const known = listed.division.startsWith(stated.division) ? listed.division : stated.division;
  const labels = [...(item.subsidiary ?? []), ...(entry?.subsidiary ?? [])]
    .map((label) => parseClass(label).division)
    .map((division) => (division.startsWith('1') ? '1.3' : division));
  const groups = unique([...(item.groups ?? []), ...(entry?.groups ?? [])]);
  const codes = unique([...(entry?.codes ?? []), ...groups.flatMap((group) => CODES_OF_GROUP[group] ?? [])]);
  return (DIVISIONS[known] ?? [known]).flatMap((division) => {
    const hazards = unique([division, ...labels]).filter(Boolean);
    return lowFlashpoints(item, hazards, entry).map((flammable, guess) => ({
      division,
      letter: stated.letter ?? listed.letter,
      hazards: unique([...hazards, ...codes.flatMap((code) => SEGREGATED_AS[code] ?? [])]),
      flammable,
      category: entry?.category,
      codes,
      groups,
      given: { entry: index, division: DIVISIONS[known] ? division : '', flashpoint: guess },
    }));
  });
}

const asSmallAerosols = (reading: Reading): Reading => ({
  ...reading,
  hazards: ['9'],
  flammable: false,
  codes: unique([...reading.codes, SMALL_AEROSOLS]),
  given: { ...reading.given, size: true },
});

/** `mayBeLimited` where there is reason to think that the file leaves out the mark of a limited quantity. */
export function readingsOf(item: DangerousGoods, mayBeLimited: boolean): Reading[] {
  if (item.limited) return [LIMITED];
  const entries = entriesOf(item);
  const plain = (entries.length ? entries : [undefined]).flatMap((entry, index) => readingsAs(item, entry, index));
  const small = unNumber(item.un) === AEROSOLS ? plain.map(asSmallAerosols) : [];
  const limited = mayBeLimited ? plain.map(({ given }) => ({ ...LIMITED, given: { ...given, limited: true } })) : [];
  return [...plain, ...small, ...limited];
}

export const questionsBetween = (a: Reading, b: Reading): Question[] =>
  (Object.keys(QUESTIONS) as Question[]).filter((question) => a.given[question] !== b.given[question]);

/** Whether something is true of an item: nothing if on no reading, else the questions that are open about it. */
export function holdsFor(
  readings: readonly Reading[],
  test: (reading: Reading) => boolean,
): { reading: Reading; questions: Question[] } | undefined {
  const reading = readings.find(test);
  if (!reading) return undefined;
  const ways = readings.filter((other) => !test(other)).map((other) => questionsBetween(reading, other));
  return { reading, questions: minBy(ways, (questions) => questions.length) ?? [] };
}
