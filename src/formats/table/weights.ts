import { minBy } from '../../model/math';
import { HEAVIEST_RATING } from '../source';
import { anyOf, contentOf, parseNumber, textOf, wordsOf } from './cells';
import type { Choices, WeightUnit } from './fields';
import type { Value } from './grid';
import { EACH, headingWords, saysTotal } from './headings';

export const TONNES_PER = { kg: 1e-3, t: 1, lb: 0.45359237e-3 };
/** Tonnes. No box is lighter. */
const LIGHTEST_TARE = 1.8;

const UNITS: [RegExp, WeightUnit][] = [
  [anyOf('kgs?|kgm|kilos?|kilogram\\S*|кг', '公斤|千克|(weight|wt|vgm)kg'), 'kg'],
  [anyOf('lbs?|lbr|pounds?'), 'lb'],
  [anyOf('t|to|mts?|m t|tn|tne|tons?|tonnes?|tonnen|toneladas?|т|тн|тонн\\S*', '吨|噸|トン|톤'), 't'],
];

/** The unit of weight that a heading or a cell names. */
export const unitIn = (text: string): WeightUnit | undefined =>
  UNITS.find(([names]) => names.test(headingWords(text).replace(/\bw t\b/, 'wt')))?.[1];

/** As in a title: "All weights in lbs". */
export const unitStated = (title: string): WeightUnit | undefined =>
  unitIn(/weights? (?:are )?(?:unit |in )(?:metric )?(\S+)/.exec(wordsOf(title))?.[1] ?? '');

/** A weight may carry its own unit: "21.5 t". */
export function splitUnit(value: Value | undefined): { figure: Value; unit?: WeightUnit } {
  const parts =
    typeof value === 'string' && !/\d$/.test(value) ? /^(.*\d)\s*([\p{L}/]+)\.?$/u.exec(textOf(value)) : null;
  const unit = parts ? unitIn(parts[2]) : undefined;
  return unit ? { figure: parts![1], unit } : { figure: value ?? '' };
}

/** No box weighs between 60 and 1,000 of anything, so the figures tell tonnes from kilograms. Pounds must be declared. */
function unitByLook(weights: readonly number[]): WeightUnit | undefined {
  if (weights.every((weight) => weight <= 60)) return 't';
  const heavy = weights.filter((weight) => weight > 41_000).length;
  return weights.filter((weight) => weight < 1000).length <= weights.length / 10 && heavy <= weights.length / 10
    ? 'kg'
    : undefined;
}

export interface WeightFormat {
  decimal: '.' | ',';
  unit: WeightUnit | undefined;
}

/** A cell of a column of weights, and the boxes that its row counts. */
export interface Weighed {
  value: Value;
  count: number;
}

/** "21.500" is 21.5 t or 21,500 kg, which are the same; only a declared unit makes the choice of mark matter. */
export function formatOf(cells: readonly Weighed[], declared?: WeightUnit, mark?: Choices['decimal']): WeightFormat {
  const all = cells.filter(({ value }) => contentOf(value)).map(({ value, count }) => ({ ...splitUnit(value), count }));
  const readings = (mark ? [mark] : (['.', ','] as const)).map((decimal) => {
    const read = all.map(({ figure, unit, count }) => ({ weight: parseNumber(figure, decimal), unit, count }));
    const known = read.flatMap(({ weight, ...rest }) => (weight && weight > 0 ? [{ weight, ...rest }] : []));
    const bare = known.filter(({ unit }) => !unit);
    const unit =
      declared ??
      (known.some((cell) => cell.unit === 'lb') ? 'lb' : undefined) ??
      (bare.length ? undefined : known[0]?.unit) ??
      unitByLook(bare.map(({ weight }) => weight)) ??
      unitByLook(bare.map(({ weight, count }) => weight / count));
    const implausible = known.filter((cell) =>
      (cell.unit ?? unit) === 't' ? cell.weight / cell.count > 1000 : cell.weight < 500,
    );
    const unreadable = read.filter(({ weight }) => weight === undefined);
    return { decimal, unit, doubt: unreadable.length + implausible.length + (unit ? 0 : 0.5) };
  });
  const { decimal, unit } = minBy(readings, ({ doubt }) => doubt)!;
  return { decimal, unit };
}

/** Whether rows that count several boxes give the weight of one or of all. Undefined where heading and figures disagree. */
export function whoseWeight(
  cells: readonly Weighed[],
  { decimal, unit }: WeightFormat,
  heading: string,
): Choices['weightOf'] {
  const several = cells.flatMap(({ value, count }) => {
    const { figure, unit: own = unit } = splitUnit(value);
    const weight = parseNumber(figure, decimal);
    return count > 1 && weight && own ? [{ tonnes: weight * TONNES_PER[own], count }] : [];
  });
  const isBox = (tonnes: number): boolean => tonnes >= LIGHTEST_TARE && tonnes <= HEAVIEST_RATING;
  const mayBeEach = several.every(({ tonnes }) => tonnes <= HEAVIEST_RATING);
  const mayBeAll = several.every(({ tonnes, count }) => isBox(tonnes / count));
  if (!several.length) return 'box';
  if (EACH.test(headingWords(heading))) return mayBeEach ? 'box' : undefined;
  if (saysTotal(heading)) return mayBeAll ? 'row' : undefined;
  return mayBeEach ? 'box' : mayBeAll ? 'row' : undefined;
}
