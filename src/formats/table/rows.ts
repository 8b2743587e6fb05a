import { groupBy, sum } from '../../model/math';
import { quoted } from '../fileError';
import { checkCount, containerNumber } from '../source';
import { contentOf, textOf } from './cells';
import { addSaid, detailsOf, type Details } from './details';
import { isGrouped, withDittos } from './dittos';
import { addDetails, isCancelled, listedIn, numberIn, type Listed } from './entry';
import { valueKey, type Field, type Question } from './fields';
import { hasType, isSumLine, type Layout } from './layout';
import { isBoxNumber, isLength, isType } from './looks';
import { Row, Unread } from './row';
import { sectionOf, type Section } from './sections';
import { saysSum, textsOf, type Line } from './tables';
import { saidIn, TOPICS, type Topic } from './values/freeText';
import type { Places } from './values/places';

/** What a row has that stands for a box of its own. */
const OF_A_BOX: Field[] = ['type', 'length', 'quantity', 'weight', 'vgm'];

/** Gathers the boxes of one list from its tables, row by row. */
export class Gathering {
  listed: Listed[] = [];
  readonly questions: Question[] = [];
  /** Rows by their places. */
  readonly passedOver: string[] = [];
  readonly cancelled: { place: string; number?: string; pol?: string }[] = [];
  private readonly byNumber = new Map<string, Listed>();
  /** Rows that add to a box, which may be listed further on. */
  private readonly additions: (() => void)[] = [];
  private boxes = 0;
  private section: Section = {};
  private last: Listed | undefined;

  constructor(
    private readonly places: Places,
    private readonly placeOf: (layout: Layout, row: number) => string,
  ) {}

  attempt(step: () => void): void {
    try {
      step();
    } catch (error) {
      if (!(error instanceof Unread)) throw error;
      this.questions.push(error.question);
    }
  }

  /** `start` is what the sheet's name and titles say. Without it, the table goes on from the one above. */
  read(layout: Layout, start?: Section): void {
    const { table, at } = layout;
    if (start) this.section = start;
    this.last = undefined;
    const first = this.listed.length;
    const rowOf = (line: Line): Row => new Row(line, layout, this.placeOf(layout, line.row));
    for (const title of table.titles) this.attempt(() => this.readLoose(rowOf(title)));
    const carried = new Set([at.pol?.[0], ...(isGrouped(layout, 'pod') ? at.pod! : [])]);
    let above: Line | undefined;
    for (const written of table.lines) {
      const row = rowOf(written);
      this.attempt(() => {
        if (!this.isBox(row)) return this.readOther(row);
        above = withDittos(written, above, carried);
        const filled = above === written ? row : rowOf(above);
        if (at.pol && !row.text('pol') && filled.text('pol'))
          filled.cautions.push('no load port, taken to be that of the row above');
        if (at.pod && !row.text('pod') && filled.text('pod'))
          filled.cautions.push('no discharge port, taken to be that of the row above');
        this.readBox(filled);
      });
      checkCount(this.boxes + this.questions.length);
    }
    this.dropRecap(first);
  }

  private isBox(row: Row): boolean {
    if (!hasType(row.layout)) return false;
    const [number, hasOwn] = [row.text('number'), OF_A_BOX.some((field) => row.text(field))];
    if (isBoxNumber(number))
      return (
        hasOwn ||
        (!this.byNumber.has(containerNumber(number)!) &&
          textsOf(row.line).join().length < 200 &&
          Boolean(row.text('pod') || textsOf(row.line).length === 1))
      );
    if (!hasOwn || this.section.recap || saysSum(row.text('pod')) || isSumLine(row.line)) return false;
    const isTyped = row.texts('type').some(isType) || isLength(row.text('length'));
    return (isTyped && textsOf(row.line).length > 1) || (Boolean(row.text('pod')) && textsOf(row.line).length > 2);
  }

  private readBox(row: Row): void {
    const { table, choices } = row.layout;
    const { cells } = row.line;
    if (
      !table.sheet.name &&
      table.headings.length &&
      cells.length > table.headings.length &&
      cells.slice(table.headings.length).some((value) => textOf(value))
    )
      row.fail('it has more cells than there are headings; a separator may stand inside a value');
    this.section.recap = false;
    this.last = undefined;
    const pol = this.places.codeOf(row.text('pol')) ?? this.section.pol;
    const pod = isCancelled(row)
      ? undefined
      : (this.places.codeOf(row.text('pod')) ?? this.section.pod ?? this.places.codeOf(choices.pod ?? ''));
    const listed = listedIn(row, this.section, pol, pod);
    if (!listed) {
      this.last = { count: 0 } as Listed;
      return void this.cancelled.push({ place: row.place, number: numberIn(row), pol });
    }
    if (!listed.count) return void this.passedOver.push(row.place);
    const { number } = listed.entry.cargo;
    const known = number ? this.byNumber.get(number) : undefined;
    if (known && isSameBox(known, listed)) {
      this.last = known;
      known.row.cautions.push('several rows, read as one box');
      known.entry.cargo.weight ??= listed.entry.cargo.weight;
      return addDetails(known, row, detailsOf(row));
    }
    if (number) this.byNumber.set(number, listed);
    this.listed.push((this.last = listed));
    this.boxes += listed.count;
  }

  /** A title, a sum, or more about a box. */
  private readOther(row: Row): void {
    const { line, layout } = row;
    const number = numberIn(row);
    if (number && (isBoxNumber(number) || this.byNumber.has(number))) {
      this.last = this.byNumber.get(number);
      return this.addLater(number, row, () => ({ ...detailsOf(row), ...(isCancelled(row) && { cancelled: true }) }));
    }
    const texts = textsOf(line);
    const hasGoods = [...row.texts('dg'), ...row.texts('un')].some(Boolean);
    // A title starts in the first column; more about a box stands under the headings for it.
    const inDetails = hasGoods || (!/\p{L}/u.test(contentOf(line.cells[0])) && !row.text('pol') && !row.text('pod'));
    const continues =
      !number &&
      inDetails &&
      !OF_A_BOX.some((field) => row.text(field)) &&
      !isSumLine(line) &&
      !texts.some((text) => /[A-Z]{4} ?\d{7}/.test(text));
    const section = sectionOf(texts, this.places);
    if (this.last && continues && !section && (this.last.row?.line.row === line.row - 1 || hasGoods))
      return this.last.count ? addDetails(this.last, row, detailsOf(row)) : undefined;
    if (section) this.section = { pol: this.section.pol, pod: this.section.pod, ...section };
    else this.section = { ...this.section, cancelled: false, flag: undefined };
    this.last = undefined;
    if (texts.length && (!section || section.recap || (section.pod && layout.at.pod))) this.passedOver.push(row.place);
    if (section || this.section.recap || isSumLine(line)) return;
    if (hasGoods && layout.choices.values?.[valueKey('remarks', texts.join(' '))] === undefined)
      row.ask(
        'remarks',
        texts.join(' '),
        `${quoted(texts.join(' '))} looks like dangerous goods, and stands in no box's row`,
        '',
      );
    this.readLoose(row);
  }

  private addLater(number: string, row: Row, details: () => Details): void {
    this.additions.push(() => {
      if (this.cancelled.some((box) => box.number === number) && !this.byNumber.has(number)) return;
      const box = this.byNumber.get(number) ?? row.fail(`${number} has no size and type, here or in another row`);
      addDetails(box, row, details());
      if (!box.count) this.cancelled.push({ place: row.place, number, pol: box.entry.pol });
    });
  }

  /** A line of text outside the table may be about one box, or about all. */
  private readLoose(row: Row): void {
    const written = textsOf(row.line).join(' ');
    const text = row.layout.choices.values?.[valueKey('remarks', written)] ?? written;
    const numbers = written.match(/[A-Z]{4} ?\d{7}/g) ?? [];
    const said = saidIn(text.replace(/[A-Z]{4} ?\d{7}\W*/g, '').replace(/^(notes?|remarks?|nb|ps)\W+/i, ''));
    if (!said) return;
    const topics = (Object.keys(TOPICS) as Topic[]).filter((topic) => topic in said || said.unread.includes(topic));
    for (const number of numbers)
      this.addLater(containerNumber(number)!, row, () => {
        const details: Details = { unread: [], flags: [] };
        addSaid(row, details, 'remarks', written, said);
        return details;
      });
    // "DG list" is a title; "all reefers at -18 C" is an order.
    const isOrder =
      said.dg ??
      said.oog ??
      said.temperature ??
      said.stow ??
      said.awayFromHeat ??
      ((said.unread.includes('stow') && /deck|hold|heat/i.test(text)) ||
        (topics.length && /\d ?(°|cm)|un ?\d{4}|class ?\d/i.test(text)) ||
        undefined);
    if (!numbers.length && isOrder !== undefined)
      row.ask(
        'remarks',
        written,
        `${quoted(written)} looks like ${TOPICS[topics[0] ?? 'stow']}, and stands in no box's row`,
        '',
      );
  }

  /** Counted rows that come to just the boxes listed by number are their recap, whether or not they say so. */
  private dropRecap(from: number): void {
    const counted = this.listed
      .slice(from)
      .filter(
        ({ entry, count, row }) => !entry.cargo.number && (count > 1 || row.text('quantity') || row.text('number')),
      );
    if (!counted.some(({ count, row }) => count > 1 || /x$/i.test(row.text('number')) || !row.layout.at.number)) return;
    const numbered = this.listed.filter(({ entry }) => entry.cargo.number);
    const tally = (rows: Listed[]): string =>
      [...groupBy(rows, ({ entry }) => `${entry.pod} ${entry.cargo.length}`)]
        .map(([key, alike]) => `${key} ${sum(alike, ({ count }) => count)}`)
        .sort()
        .join();
    if (tally(counted) !== tally(numbered)) return;
    const recap = new Set(counted);
    this.listed = this.listed.filter((one) => !recap.has(one));
    this.passedOver.push(...new Set(counted.map(({ row }) => row.place)));
  }

  get inRecap(): boolean {
    return Boolean(this.section.recap);
  }

  finish(): void {
    for (const addition of this.additions) this.attempt(addition);
    this.listed = this.listed.filter(({ count }) => count);
  }
}

/** A second row for a number is the same box, unless it travels another leg or is of another size or weight. */
function isSameBox({ entry: a }: Listed, { entry: b }: Listed): boolean {
  const sameWeight = a.cargo.weight === b.cargo.weight || a.cargo.weight === null || b.cargo.weight === null;
  return (
    a.pol === b.pol &&
    a.pod === b.pod &&
    a.cargo.length === b.cargo.length &&
    a.position === b.position &&
    sameWeight &&
    isBoxNumber(a.cargo.number!)
  );
}
