import type { BookletTable } from '../../model/types';
import { FileError, quoted } from '../fileError';
import { parseNumber } from '../table/cells';
import { columnsFor, type Block, type Line } from './blocks';
import { isUnit, originIn, parseHeading, watersIn, type Heading, type Origin, type Waters } from './heading';
import { BARE_ANGLE, TABLES, UNITS } from './tables';

/** What to add to a table's lengths to bring them onto the ship's axis. */
export type Shift = (origin: Origin | undefined) => number;

/** The mark that some figure can only be read with. A comma before three digits otherwise parts thousands. */
function decimalMarkOf({ lines }: Block): '.' | ',' {
  const cells = lines.flatMap((line) => line.cells);
  return cells.some((cell) => /^[-−+]?([\d. ]*\d,(\d{1,2}|\d{4,})|(0|\d{4,}|[\d.]+\.\d{3}),\d+)$/.test(cell))
    ? ','
    : '.';
}

/** What the rows of one block share. */
interface Frame {
  table: BookletTable;
  headings: Heading[];
  columns: Map<string, number>;
  decimal: '.' | ',';
  /** Set where sea and harbour stand side by side, and each line is read once for each. */
  waters?: Waters;
}

/** One line of a table, read by the names of `TABLES` and in tonnes and metres. */
export class Row {
  shift: Shift = () => 0;

  constructor(
    readonly line: Line,
    private readonly frame: Frame,
  ) {}

  fail(reason: string): never {
    throw new FileError(reason, this.line.place);
  }

  heading(name: string): Heading | undefined {
    return this.frame.headings[this.frame.columns.get(name) ?? -1];
  }

  text(name: string): string {
    return this.line.cells[this.frame.columns.get(name) ?? -1] ?? '';
  }

  has(name: string): boolean {
    return !/^[-–—]?$/.test(this.text(name));
  }

  figure(text: string, name: string): number {
    const figure =
      parseNumber(text, this.frame.decimal) ?? this.fail(`${name} is ${quoted(text)}, which is not a number`);
    return Math.abs(figure) < 1e9 ? figure : this.fail(`${name} is ${quoted(text)}, which is too large`);
  }

  private factor(name: string, unit: string): number {
    const units: Record<string, number> | undefined = UNITS[TABLES[this.frame.table].columns[name][1]];
    if (!units) return 1;
    const usual = Object.keys(units).some((known) => known.endsWith('nm')) ? 't·m or kN·m' : 't or kN';
    return (
      units[unit] ??
      this.fail(
        unit
          ? `${name} is in "${unit}", a unit that Bayplan does not take for it`
          : `the heading of ${name} must name its unit: ${usual}`,
      )
    );
  }

  optional(name: string): number | undefined {
    if (!this.has(name)) return undefined;
    const { unit, reversed } = this.heading(name)!;
    // A cell may repeat the unit of its heading.
    const text = this.text(name).replace(/(?<=\d) ?[^\d.,\s][^.,]*$/, (suffix) =>
      isUnit(suffix) && parseHeading(`of ${suffix}`).unit === unit ? '' : suffix,
    );
    const value = this.figure(text, name) * this.factor(name, unit) * (reversed ? -1 : 1);
    return this.isAlong(name) ? value + this.shift(this.origin(name)) : value;
  }

  number(name: string): number {
    return this.optional(name) ?? this.fail(`${name} is missing`);
  }

  positive(name: string): number {
    const value = this.number(name);
    return value > 0 ? value : this.fail(`${name} must be above zero`);
  }

  private isAlong(name: string): boolean {
    return TABLES[this.frame.table].columns[name][1] === 'x';
  }

  /** Every length along the ship that it gives. */
  get lengths(): number[] {
    return [...this.frame.columns.keys()].flatMap((name) => (this.isAlong(name) ? (this.optional(name) ?? []) : []));
  }

  /** What one heading says holds for the others. */
  origin(name: string): Origin | undefined {
    const stated = [name, ...this.frame.columns.keys()].find(
      (other) => this.isAlong(other) && this.heading(other)?.origin,
    );
    const titled = this.line.titles.find((title) => /\b(from|forward of|fwd of)\b/i.test(title));
    return stated ? this.heading(stated)!.origin : originIn(titled ?? '');
  }

  /** The columns that are named by an angle or a draft, or else the one pair of a table that has a line for each. */
  steps(step: string, value: string): [number, number][] {
    if (this.heading(step) && this.heading(value)) return [[this.number(step), this.number(value)]];
    return this.frame.headings.flatMap(({ step: at }, column): [number, number][] => {
      const text = this.line.cells[column] ?? '';
      return at === undefined || /^[-–—]?$/.test(text) ? [] : [[at, this.figure(text, `${value} at ${at}`)]];
    });
  }

  /** From its own column or from a title such as "Trim 1.0 m by the head"; otherwise even keel. */
  get trim(): number {
    if (this.has('trim')) return this.number('trim');
    for (const title of this.line.titles.toReversed()) {
      const figure = /trim[ _:=(m)]*([-−+]?\d+(?:[.,]\d+)?)/i.exec(title)?.[1];
      if (!figure) continue;
      const trim = Number(figure.replace(',', '.').replace('−', '-'));
      return /head|bow|forward|fwd/i.test(title) ? -Math.abs(trim) : trim;
    }
    return 0;
  }

  get waters(): Waters {
    if (this.frame.waters) return this.frame.waters;
    const where = this.text('where');
    if (where)
      return watersIn(where.replace(/^port$/i, 'harbour')) ?? this.fail(`${quoted(where)} is neither sea nor harbour`);
    return this.line.titles.map(watersIn).findLast(Boolean) ?? 'sea';
  }
}

function framesOf(table: BookletTable, block: Block): Frame[] {
  const headings = block.headings.map(parseHeading);
  const decimal = decimalMarkOf(block);
  const sideBySide = table === 'strengthLimits' && headings.some(({ waters }) => waters === 'harbour');
  return (sideBySide ? (['sea', 'harbour'] as const) : [undefined]).map((waters) => {
    const columns = Object.keys(TABLES[table].columns).flatMap((name): [string, number][] => {
      const found = columnsFor(table, headings, name).filter(
        (column) => !waters || name === 'x' || (headings[column].waters ?? 'sea') === waters,
      );
      // A volume is surer than a weight, which holds for one density; a named angle is surer than a bare one.
      const column =
        found.find((at) => name === 'volume' && headings[at].name.includes('vol')) ??
        found.find((at) => !BARE_ANGLE.test(headings[at].name)) ??
        found[0];
      return column === undefined ? [] : [[name, column]];
    });
    return { table, headings, columns: new Map(columns), decimal, waters };
  });
}

/** A tank or a trim may be named only on the first of its lines. */
function carryDown(lines: Line[], { columns, table }: Frame): void {
  for (const name of table === 'soundings' ? ['tank'] : ['trim', 'where']) {
    const column = columns.get(name);
    if (column !== undefined)
      lines.forEach(({ cells }, index) => (cells[column] ||= lines[index - 1]?.cells[column] ?? ''));
  }
}

export const rowsIn = (table: BookletTable, blocks: readonly Block[]): Row[] =>
  blocks.flatMap((block) =>
    framesOf(table, block).flatMap((frame) => {
      carryDown(block.lines, frame);
      return block.lines.map((line) => new Row(line, frame));
    }),
  );
