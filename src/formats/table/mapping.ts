import { decodeType } from '../../model/boxType';
import { maxOf, minBy, range } from '../../model/math';
import { FIELDS, type Field, type Mapping, type WeightUnit } from './fields';
import type { Sheet, Value } from './grid';

const ROWS_SEARCHED = 60;
const ROWS_SAMPLED = 500;
const UNITS: [RegExp, WeightUnit][] = [
  [/^(kgs?|kgm|kilos?|kilograms?)$/, 'kg'],
  [/^(t|mt|tne|tons?|tonnes?)$/, 't'],
  [/^(lbs?|lbr|pounds?)$/, 'lb'],
];

export function textOf(value: Value | undefined): string {
  const text = String(value ?? '');
  return (
    /[^ -~]/.test(text)
      ? text
          .replace(/[\u200b\u00ad]/g, '')
          .replace(/\u00a0|\u202f|\u2009/g, ' ')
          .normalize()
      : text
  ).trim();
}
export const unitNamed = (text: string): WeightUnit | undefined =>
  UNITS.find(([names]) => names.test(text.toLowerCase()))?.[1];

/** A heading's letters, and the unit of weight that it ends with. */
function parseHeading(value: Value): { name: string; unit?: WeightUnit } {
  const words =
    textOf(value)
      .replace(/([a-z])(Kg|KG|T$|Lb)/, '$1 $2')
      .toLowerCase()
      .match(/[a-z]+/g) ?? [];
  const unit = words.length > 1 ? unitNamed(words.at(-1)!) : undefined;
  return { name: (unit ? words.slice(0, -1) : words).filter((word) => word !== 'in').join(''), unit };
}

/** Each field takes its surest heading among the columns that hold anything. */
function fieldsOf(header: readonly Value[], body: readonly Value[][]): (Field | null)[] {
  const names = header.map((value) => parseHeading(value).name);
  const fields: (Field | null)[] = names.map(() => null);
  const filled = (column: number): number => body.filter((row) => textOf(row[column])).length;
  for (const [field, [, ...patterns]] of Object.entries(FIELDS)) {
    const matches = patterns.flatMap((pattern) =>
      range(names.length).filter((column) => !fields[column] && pattern.test(names[column])),
    );
    const most = maxOf(matches, filled);
    const column = matches.find((match) => filled(match) >= most / 2);
    if (column !== undefined) fields[column] = field as Field;
  }
  const inWords = (column: number): boolean =>
    filled(column) > 0 && !body.some((row) => /\d/.test(textOf(row[column])));
  // "Stowage" may head instructions, and "VGM" may only say whether the weight is verified.
  return fields.map((field, column) => {
    if (field === 'position' && inWords(column)) return fields.includes('instruction') ? null : 'instruction';
    return field === 'vgm' && fields.includes('weight') && inWords(column) ? 'verified' : field;
  });
}

/** Without headings, the columns that can be told by their look. Of two columns of ports the first is the load port. */
function fieldsByLook(rows: readonly Value[][]): (Field | null)[] {
  const columns = range(maxOf(rows, (row) => row.length, 0));
  const fields: (Field | null)[] = columns.map(() => null);
  const looking = (test: (text: string) => unknown): number[] =>
    columns.filter((column) => !fields[column] && rows.every((row) => test(textOf(row[column]))));
  const claim = (field: Field, column: number | undefined): unknown => column !== undefined && (fields[column] = field);
  claim('number', looking((text) => /^[A-Z]{4} ?\d{7}$/i.test(text))[0]);
  claim('type', looking((text) => /[a-z]/i.test(text) && decodeType(text))[0]);
  claim('weight', looking((text) => /^\d[\d., ]*$/.test(text) && !/^0\d{5,6}$/.test(text))[0]);
  const ports = looking((text) => /^[A-Z]{2} ?[A-Z0-9]{3}$/i.test(text));
  claim('pod', ports[1] ?? ports[0]);
  if (ports.length > 1) claim('pol', ports[0]);
  return fields;
}

/** Undefined for text that is no number. A mark that is not the decimal one must set off thousands. */
export function parseNumber(value: Value | undefined, decimal: '.' | ','): number | undefined {
  if (typeof value === 'number') return value;
  const text = textOf(value)
    .normalize('NFKC')
    .replace('−', '-')
    .replace(/^\((.*)\)$|^(.*\d)-$/, '-$1$2')
    .replace(/(?<=\d)[ '’](?=\d{3})/g, '');
  const shape =
    decimal === '.'
      ? /^[+-]?(\d+|\d{1,3}(,\d{3})+)?(\.\d*)?(e[+-]?\d+)?$/i
      : /^[+-]?(\d+|\d{1,3}(\.\d{3})+)?(,\d*)?(e[+-]?\d+)?$/i;
  const number = Number(decimal === '.' ? text.replaceAll(',', '') : text.replaceAll('.', '').replace(',', '.'));
  return /\d/.test(text) && shape.test(text) && Number.isFinite(number) ? number : undefined;
}

/** A weight may carry its own unit: "21.5 t". */
export function splitUnit(value: Value | undefined): { figure: Value; unit?: WeightUnit } {
  const parts = typeof value === 'string' ? /^(.*\d)\s*([a-z]+)\.?$/i.exec(textOf(value)) : null;
  const unit = parts ? unitNamed(parts[2]) : undefined;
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

/** "21.500" is 21.5 t or 21,500 kg, which are the same; only a declared unit makes the choice of mark matter. */
function numberFormat(values: readonly Value[], declared: WeightUnit | undefined): Pick<Mapping, 'decimal' | 'unit'> {
  const readings = (['.', ','] as const).map((decimal) => {
    const weights = values.map((value) => parseNumber(value, decimal));
    const known = weights.filter((weight) => weight !== undefined).filter((weight) => weight > 0);
    const unit = declared ?? unitByLook(known);
    const implausible = known.filter((weight) => (unit === 't' ? weight > 1000 : weight < 500)).length;
    return {
      decimal,
      unit,
      doubt: weights.filter((weight) => weight === undefined).length + implausible + (unit ? 0 : 0.5),
    };
  });
  const { decimal, unit } = minBy(readings, ({ doubt }) => doubt)!;
  return { decimal, unit };
}

export function mappingFor(
  sheets: readonly Sheet[],
  sheet: number,
  headerRow: number,
  chosen?: Mapping['fields'],
): Mapping {
  const { rows } = sheets[sheet];
  const body = rows.slice(headerRow + 1).filter((row) => row.some((value) => textOf(value)));
  const sample = body.filter((_, index) => index % Math.ceil(body.length / ROWS_SAMPLED) === 0);
  const fields = chosen ?? (headerRow < 0 ? fieldsByLook(sample) : fieldsOf(rows[headerRow], sample));
  const columns = [fields.indexOf('weight'), fields.indexOf('vgm')].filter((column) => column >= 0);
  const boxRows = body.filter((row) => ['type', 'length'].some((field) => textOf(row[fields.indexOf(field as Field)])));
  const units = columns.map((column) => parseHeading(rows[headerRow]?.[column] ?? '').unit);
  const vgmUnit = units[0] && units[0] !== units[1] ? units[1] : undefined;
  const weights = boxRows
    .flatMap((row) => columns.slice(0, vgmUnit ? 1 : 2).map((column) => splitUnit(row[column])))
    .filter(({ figure }) => textOf(figure));
  const declared = units.find(Boolean) ?? weights[0]?.unit;
  return {
    sheet,
    headerRow,
    fields,
    vgmUnit,
    ...numberFormat(
      weights.map(({ figure }) => figure),
      declared,
    ),
  };
}

/** Finds the sheet and the row whose headings are most like a load list's. */
export function guessMapping(sheets: readonly Sheet[]): Mapping {
  const candidates = sheets.flatMap(({ rows }, sheet) =>
    rows
      .slice(0, ROWS_SEARCHED)
      .map((row, headerRow) => ({ sheet, headerRow, known: fieldsOf(row, []).filter(Boolean).length })),
  );
  const best = minBy(candidates, ({ known }) => -known);
  return best && best.known >= 2 ? mappingFor(sheets, best.sheet, best.headerRow) : mappingFor(sheets, 0, -1);
}

/** What keeps a mapping from being used, as a question for the planner. */
export function openQuestion({ fields, unit }: Mapping): string | undefined {
  const has = (...wanted: Field[]): boolean => wanted.some((field) => fields.includes(field));
  if (!has('type', 'length')) return 'no column gives the size and type (a heading such as "type" or "ISO")';
  if (!has('weight', 'vgm')) return 'no column gives the weight (a heading such as "weight_kg" or "VGM")';
  if (!has('pod')) return 'no column gives the discharge port (a heading such as "POD")';
  return unit || has('unit')
    ? undefined
    : 'the unit of weight is unclear; name it in the heading, as in "weight_kg", "weight_t" or "weight_lb"';
}
