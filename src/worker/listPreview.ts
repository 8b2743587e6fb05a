import type { Ports } from '../formats/ports';
import type { CargoList } from '../formats/source';
import { textOf, wordsOf } from '../formats/table/cells';
import type { Choices, Meaning, Question } from '../formats/table/fields';
import type { Sheet } from '../formats/table/grid';
import { readList, type ListReading } from '../formats/table/list';
import { totalsOf, type Totals } from '../formats/table/totals';
import { sum } from '../model/math';

/** A load list as it will be read, for the planner to correct. */
export interface ListPreview {
  file: string;
  /** Its headings, by which the planner's choices are remembered. Empty where it has none. */
  signature: string;
  choices: Choices;
  /** The choices are those made for an earlier list. */
  remembered: boolean;
  sheetNames: string[];
  sheetsRead: string[];
  /** What holds, whether chosen or worked out. */
  settled: Pick<Choices, 'headerRow' | 'unit' | 'decimal' | 'weightOf'>;
  /** Some rows stand for several boxes. */
  hasCounts: boolean;
  columns: { name: string; meaning: Meaning | undefined }[];
  rows: string[][];
  questions: Question[];
  moreQuestions: number;
  /** A question must be answered first. */
  blocked: boolean;
  /** The rows that would be left out. */
  unreadable: number;
  cancelled: number;
  warnings: string[];
  totals: Totals;
}

const ROWS_PREVIEWED = 5;
const QUESTIONS_LISTED = 30;
const LONGEST_CELL = 200;

/** A list between its reading and its opening. */
export class PendingList {
  private reading: ListReading;
  private choices: Choices = {};
  private remembered = false;
  private readonly signature: string;

  /** `memory` has the choices made for earlier lists, by their signatures. */
  constructor(
    readonly file: string,
    private readonly sheets: readonly Sheet[],
    private readonly ports: Ports,
    memory: Record<string, Choices>,
  ) {
    this.reading = readList(sheets, ports);
    this.signature = this.reading.main.table.headings.map(wordsOf).join('|');
    if (!Object.hasOwn(memory, this.signature)) return;
    this.choose(memory[this.signature]);
    this.remembered = true;
  }

  choose(choices: Choices): void {
    this.reading = readList(this.sheets, this.ports, choices);
    this.choices = choices;
    this.remembered &&= Object.keys(choices).length > 0;
  }

  preview(): ListPreview {
    const { list, questions, main, sheetsRead } = this.reading;
    const { table, columns, formats, mainWeight, weightOf } = main;
    const ordered = questions.toSorted((a, b) => Number(a.rowsOnly ?? false) - Number(b.rowsOnly ?? false));
    return {
      file: this.file,
      signature: this.signature,
      choices: this.choices,
      remembered: this.remembered,
      sheetNames: this.sheets.map(({ name }) => name),
      sheetsRead,
      settled: { headerRow: table.headerRow, ...(mainWeight && formats[mainWeight]), weightOf },
      hasCounts: !weightOf || list.entries.some((entry, index) => entry === list.entries[index - 1]),
      columns: columns.map(({ name, meaning }) => ({ name, meaning })),
      rows: table.lines
        .slice(0, ROWS_PREVIEWED)
        .map(({ cells }) => cells.map((value) => textOf(value).slice(0, LONGEST_CELL))),
      questions: ordered.slice(0, QUESTIONS_LISTED),
      moreQuestions: Math.max(0, questions.length - QUESTIONS_LISTED),
      blocked: questions.some(({ rowsOnly }) => !rowsOnly),
      unreadable: sum(questions, ({ rowsOnly, rows = 1 }) => (rowsOnly ? rows : 0)),
      cancelled: list.withdrawn?.length ?? 0,
      warnings: list.warnings,
      totals: totalsOf(list.entries),
    };
  }

  /** The list without the rows that cannot be read, each of which is named. */
  cargo(): CargoList {
    const { list, questions } = this.reading;
    const leftOut = questions.map(
      ({ place, reason, rows = 1 }) => `Left out ${place}${rows > 1 ? ` and ${rows - 1} more` : ''}: ${reason}`,
    );
    return { ...list, warnings: [...leftOut, ...list.warnings] };
  }
}
