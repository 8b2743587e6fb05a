import { round } from '../../model/math';
import { quoted } from '../fileError';
import { contentOf, parseNumber } from './cells';
import { asMeant, valueKey, type Field, type Question } from './fields';
import type { Layout, WeightField } from './layout';
import type { Line } from './tables';
import type { Topic } from './values/freeText';
import { splitUnit, TONNES_PER, unitIn } from './weights';

/** Tonnes. Beyond these, the unit or the figure must be wrong. */
const LIGHTEST = 0.1;
const HEAVIEST = 500;
const NOT_YET = /^(tb[acdn]|pending|missing|\?+)$/i;
const NONE: readonly string[] = [];

/** A cell that says "dangerous" or "out of gauge" and no more. Another cell or row must give the rest. */
export interface Flag {
  topic: Topic;
  field: Field;
  text: string;
}

/** Ends the reading of one row. It is no `Error`, since a list may raise thousands. */
export class Unread {
  constructor(readonly question: Question) {}
}

/** One row of a list, read by the meaning of its columns. */
export class Row {
  /** Cells that stay with the box as text, by heading. */
  kept: Record<string, string> | undefined;
  /** What the planner must be told of this box, as in "3 boxes with …". */
  readonly cautions: string[] = [];

  constructor(
    readonly line: Line,
    readonly layout: Layout,
    readonly place: string,
  ) {}

  /** The row cannot be a box as it stands. With a field, the planner may say what its cell means. */
  fail(reason: string, field?: Field, example = ''): never {
    const text =
      field && this.layout.at[field]?.map((column) => asMeant(field, contentOf(this.line.cells[column]))).find(Boolean);
    const answer = field && text ? ({ by: 'value', field, text, example, mayBeNote: false } as const) : undefined;
    throw new Unread({ reason, place: this.place, answer, rowsOnly: true });
  }

  /** The cell bears on the stow and is not understood, so the list waits for an answer. */
  ask(field: Field, text: string, reason: string, example: string): never {
    const answered = Object.entries(this.layout.choices.values ?? {}).find(
      ([key, value]) => value === text && key.startsWith(`${field}:`),
    );
    const written = answered?.[0].slice(field.length + 1) ?? text;
    throw new Unread({
      reason,
      place: this.place,
      answer: { by: 'value', field, text: written, example, mayBeNote: true },
    });
  }

  keep(heading: string, text: string): void {
    this.kept = { ...this.kept, [heading]: text };
  }

  /** A value that is not understood, and does not keep the box from being stowed safely. */
  keepUnread(heading: string, text: string): void {
    this.keep(heading, text);
    this.cautions.push(`${quoted(text)} under ${quoted(heading)}, which is not understood and kept as a note`);
  }

  /** The cell, or what the planner has said to read in its place. */
  cell(field: Field, column: number): string {
    const text = asMeant(field, contentOf(this.line.cells[column]));
    const answer = text ? this.layout.choices.values?.[valueKey(field, text)] : undefined;
    if (answer === '' && field !== 'remarks') this.keep(this.layout.columns[column].name, text);
    if (answer === '') this.cautions.push(`${quoted(text)} kept as a note, as you chose`);
    return answer ?? text;
  }

  text(field: Field): string {
    const columns = this.layout.at[field];
    return columns ? this.cell(field, columns[0]) : '';
  }

  /** One for each column of the meaning, filled or not. */
  texts(field: Field): readonly string[] {
    return this.layout.at[field]?.map((column) => this.cell(field, column)) ?? NONE;
  }

  heading(field: Field, index = 0): string {
    return this.layout.columns[this.layout.at[field]?.[index] ?? -1]?.heading ?? '';
  }

  /** Of one box, where the figure is for `boxes` of them. */
  tonnes(field: WeightField, boxes: number): number | undefined {
    const text = this.text(field);
    if (!text || NOT_YET.test(text)) return undefined;
    const value = this.line.cells[this.layout.at[field]![0]];
    const { figure, unit: own } = splitUnit(typeof value === 'number' && text === String(value) ? value : text);
    const format = this.layout.formats[field]!;
    const unit =
      own ?? (this.layout.at.unit && unitIn(this.text('unit'))) ?? format.unit ?? this.fail('the weight has no unit');
    // The tonnes of one box have no thousands, so either mark is the decimal one.
    const mark =
      unit === 't' && boxes === 1 && !this.layout.choices.decimal ? (text.includes(',') ? ',' : '.') : format.decimal;
    const weight =
      parseNumber(figure, mark) ?? this.fail(`the weight ${quoted(text)} is not a number`, field, '21500 kg');
    const tonnes = round((weight * TONNES_PER[unit]) / boxes, 3);
    if (weight !== 0 && (tonnes < (field === 'net' ? 0 : LIGHTEST) || tonnes > HEAVIEST))
      this.fail(`a box cannot weigh ${text} ${own ? '' : unit}`.trim(), field, '21500 kg');
    return tonnes || undefined;
  }
}
