import { round } from '../../model/math';
import { FileError, quoted } from '../fileError';
import type { Field, Mapping } from './fields';
import type { Value } from './grid';
import { parseNumber, splitUnit, textOf, unitNamed } from './mapping';

const TONNES_PER = { kg: 1e-3, t: 1, lb: 0.45359237e-3 };
/** Beyond these, the unit or the figure must be wrong. */
const LIGHTEST = 0.1;
const HEAVIEST = 500;
const METRES_PER: Record<string, number> = { cm: 0.01, mm: 0.001, m: 1, in: 0.0254, inch: 0.0254, inches: 0.0254 };
const NOTHING = /^([-/.–]*|n\/?a|null|none|nil)$/i;

/** A spreadsheet is kept from running a cell as a formula by an apostrophe, which is not part of the text. */
const unguarded = (text: string): string => text.replace(/^'(?='*[=+\-@])/, '').replace(/^="(.*)"$/, '$1');

/** One row of a list, read by the meaning of its columns. */
export class Row {
  constructor(
    private readonly values: readonly Value[],
    private readonly header: readonly Value[],
    private readonly mapping: Mapping,
    readonly place: string,
  ) {}

  fail(reason: string): never {
    throw new FileError(reason, this.place);
  }

  private value(field: Field): Value | undefined {
    return this.values[this.mapping.fields.indexOf(field)];
  }

  heading(field: Field): string {
    return textOf(this.header[this.mapping.fields.indexOf(field)]).normalize('NFKC');
  }

  text(field: Field): string {
    const value = this.value(field);
    if (value === undefined || value === '') return '';
    const text = unguarded(textOf(value));
    return NOTHING.test(text) ? '' : text;
  }

  /** For small figures, which have no thousands, so that either mark is the decimal one. */
  number(field: Field, what: string): number | undefined {
    const text = this.text(field).replace(/\s*(°?[CF]|[cm]?m|in)$/i, '');
    return text
      ? (parseNumber(text.replace(',', '.'), '.') ??
          this.fail(`the ${what} ${quoted(this.text(field))} is not a number`))
      : undefined;
  }

  /** Centimetres, unless the cell or its heading ends in another unit. */
  metres(field: Field, what: string): number | undefined {
    const value = this.number(field, what);
    const [unit = 'cm'] = [this.text(field), this.heading(field)].flatMap(
      (text) => /[^a-z]([cm]?m|in|inch|inches)[)\]]?$/.exec(text.toLowerCase())?.[1] ?? [],
    );
    return value && value > 0 ? round(value * METRES_PER[unit], 3) : undefined;
  }

  tonnes(field: 'weight' | 'vgm'): number | undefined {
    if (!this.text(field)) return undefined;
    const { figure, unit: own } = splitUnit(this.value(field));
    // The mark was found from the other column. Tonnes have no thousands, so here either is the decimal one.
    const inOwnTonnes = field === 'vgm' && this.mapping.vgmUnit === 't';
    const mark = inOwnTonnes ? (String(figure).includes(',') ? ',' : '.') : this.mapping.decimal;
    const value = parseNumber(figure, mark) ?? this.fail(`the weight ${quoted(this.text(field))} is not a number`);
    const ofColumn = (field === 'vgm' && this.mapping.vgmUnit) || this.mapping.unit;
    const unit = own ?? unitNamed(this.text('unit')) ?? ofColumn ?? this.fail('the weight has no unit');
    const tonnes = round(value * TONNES_PER[unit], 3);
    if (value !== 0 && (tonnes < LIGHTEST || tonnes > HEAVIEST))
      this.fail(`a box cannot weigh ${this.text(field)} ${own ? '' : unit}`.trim());
    return tonnes || undefined;
  }

  others(): Record<string, string> | undefined {
    const kept = this.values.flatMap((value, column) =>
      this.mapping.fields[column] || !textOf(value)
        ? []
        : [[textOf(this.header[column]) || `Column ${column + 1}`, unguarded(textOf(value))]],
    );
    return kept.length ? Object.fromEntries(kept) : undefined;
  }
}
