import { groupBy, maxOf, minBy, range } from '../../model/math';
import { contentOf } from './cells';
import { REPEATABLE, type Choices, type Field, type Meaning } from './fields';
import type { Value } from './grid';
import { EACH, headingWords, proposalsFor, saysTotal } from './headings';
import { countOf, figureOf, fits, isBoxNumber, isLength, isType, most } from './looks';
import { statusOf } from './values/flags';
import { isKind } from './values/types';

export interface Column {
  /** As the sheet has it; empty where it has none. */
  heading: string;
  /** The heading, made unique, or "Column 3". */
  name: string;
  meaning: Meaning | undefined;
  /** What gave it its meaning. */
  by: 'heading' | 'values' | 'planner';
  /** A sample of its cells, row by row, and those of them that are filled. */
  cells: string[];
  texts: string[];
  rank: number;
}

function byHeading(heading: string, texts: readonly string[]): Pick<Column, 'meaning' | 'rank'> {
  const proposals = proposalsFor(heading);
  if (
    texts.length &&
    most(texts, isBoxNumber) &&
    !proposals.some(({ meaning }) => meaning === 'note' || meaning === 'remarks')
  )
    return { meaning: 'number', rank: proposals.find(({ meaning }) => meaning === 'number')?.rank ?? Infinity };
  const fitting = proposals.find(({ meaning }) => meaning === 'note' || fits(meaning, texts));
  const found =
    (texts.length ? fitting : undefined) ??
    proposals.find(({ sure }) => sure) ??
    (texts.length ? undefined : (proposals.find(({ meaning }) => meaning === 'number') ?? fitting));
  // Among the columns for dangerous goods, only packing groups are in Roman figures.
  if (found?.meaning === 'dg' && texts.length && texts.every((text) => /^I{1,3}$/.test(text)))
    return { meaning: 'packingGroup', rank: found.rank };
  return { meaning: found?.meaning, rank: found?.rank ?? Infinity };
}

export function chosenFor({ columns = {} }: Choices, name: string, index: number): Meaning | undefined {
  const same = (key: string): boolean => key.trim().toLowerCase() === name.toLowerCase() || key === String(index + 1);
  return Object.entries(columns).findLast(([key]) => same(key))?.[1];
}

/** Of several columns for one meaning, the one with the best heading among those that hold much. */
function settleRivals(columns: readonly Column[]): void {
  const counts = columns.some(
    ({ meaning, texts }) => meaning === 'quantity' && texts.some((text) => countOf(text)! > 1),
  );
  for (const [meaning, rivals] of groupBy(columns, (column) => column.meaning)) {
    if (!meaning || rivals.length < 2) continue;
    const chosen = rivals.filter(({ by }) => by === 'planner');
    let kept = rivals;
    if (meaning === 'type') kept = chosen.length ? chosen : rivals.filter(({ texts }) => fits('type', texts));
    else if (!REPEATABLE.has(meaning)) {
      const fullest = maxOf(rivals, ({ texts }) => texts.length);
      const rank = (column: Column): number =>
        counts && meaning === 'weight' && (EACH.test(headingWords(column.heading)) || !saysTotal(column.heading))
          ? -1
          : column.rank;
      kept = [
        chosen.at(-1) ??
          minBy(
            rivals.filter(({ texts }) => texts.length >= fullest / 2),
            (column) => Math.min(rank(column), 1e6),
          )!,
      ];
    }
    if (kept.length) for (const rival of rivals) if (!kept.includes(rival)) rival.meaning = undefined;
  }
}

/** 1, 2, 3 and so on. */
const isSerial = ({ texts }: Column): boolean =>
  texts.every((text, index) => /^\d+\.?$/.test(text) && (index ? parseInt(text) > parseInt(texts[index - 1]) : true)) &&
  (parseInt(texts[0]) <= 1 || (texts.length > 2 && parseInt(texts.at(-1)!) - parseInt(texts[0]) === texts.length - 1));

function isWeight(text: string): boolean {
  const figure = figureOf(text) ?? 0;
  return !text.startsWith('0') && ((figure >= 1.8 && figure <= 60) || (figure >= 1800 && figure <= 100_000));
}

/** The only column of weights, or the one that is the sum of two others. */
function grossAmong(columns: readonly Column[]): Column | undefined {
  const figure = (column: Column, row: number): number => figureOf(column.cells[row]) ?? 0;
  const isSum = (total: Column, a: Column, b: Column): boolean =>
    a !== b &&
    total.cells.every(
      (_, row) => Math.abs(figure(total, row) - figure(a, row) - figure(b, row)) <= figure(total, row) / 200,
    );
  return columns.length === 1
    ? columns[0]
    : columns.slice(0, 6).find((total) => columns.some((a) => columns.some((b) => isSum(total, a, b))));
}

/** Finds by their values the columns that no heading has named. Of two columns of ports the first is the load port. */
function fillByValues(columns: readonly Column[], isPort: (text: string) => boolean): void {
  const has = (...wanted: Field[]): boolean =>
    columns.some(({ meaning, texts }) => texts.length && wanted.includes(meaning as Field));
  const looking = (test: (text: string) => unknown): Column[] =>
    columns.filter(
      ({ meaning, by, heading, texts, cells }) =>
        !meaning &&
        by !== 'planner' &&
        !proposalsFor(heading).some(({ sure }) => sure) &&
        2 * texts.length >= cells.length &&
        texts.length &&
        texts.filter(test).length >= 0.8 * texts.length,
    );
  const claim = (meaning: Field, column: Column | undefined): void =>
    void (column && Object.assign(column, { meaning, by: 'values' }));

  if (!has('type')) claim('type', looking((text) => /[a-z]/i.test(text) && isType(text))[0]);
  if (!has('type', 'length'))
    claim('type', looking((text) => /^(22|42|45)[0-7]\d$/.test(text) && !text.endsWith('00'))[0]);
  const hasFullType = columns.some(({ meaning, texts }) => meaning === 'type' && texts.some(isType));
  if (!hasFullType && !has('length')) claim('length', looking(isLength)[0]);
  if (!hasFullType && has('length') && !has('type'))
    claim('type', looking((text) => text.length > 1 && isKind(text))[0]);
  if (!has('status', 'empty'))
    claim('status', looking((text) => /^(full|empty)$/.test(statusOf(text) ?? '') && !/^[mp]$/i.test(text))[0]);
  if (!has('weight', 'vgm', 'net'))
    claim('weight', grossAmong(looking(isWeight).filter((column) => !isSerial(column))));
  const ports = looking(isPort);
  if (
    !has('pol') &&
    ports.length === (has('pod') ? 1 : 2) &&
    (!has('pod') || columns.indexOf(ports[0]) < columns.findIndex(({ meaning }) => meaning === 'pod'))
  )
    claim('pol', ports.shift());
  if (!has('pod') && ports.length === 1) claim('pod', ports[0]);
}

/** Gives each column the meaning on which its heading and its values agree. */
export function judgeColumns(
  headings: readonly string[],
  sample: readonly Value[][],
  choices: Choices,
  isPort: (text: string) => boolean,
): Column[] {
  const columns = range(maxOf(sample, (row) => row.length, headings.length)).map((index): Column => {
    const heading = headings[index] ?? '';
    const twins = headings.slice(0, index).filter((other) => other === heading).length;
    const name =
      heading && heading !== '__proto__' ? heading + (twins ? ` (${twins + 1})` : '') : `Column ${index + 1}`;
    const cells = sample.map((row) => contentOf(row[index]));
    const texts = cells.filter(Boolean);
    const chosen = chosenFor(choices, name, index);
    const judged = chosen
      ? { meaning: chosen, rank: 0 }
      : byHeading(
          heading,
          texts.map((text) => text.slice(0, 200)),
        );
    return { heading, name, cells, texts, by: chosen ? 'planner' : 'heading', ...judged };
  });
  for (const column of columns) {
    if (column.by === 'planner') continue;
    const words = headingWords(column.heading);
    // "OL" beside "OR" is the left side. "Unit" over 1, 2, 3 numbers the rows.
    if (
      /^o ?l\b/.test(words) &&
      column.meaning === 'overLength' &&
      headings.some((other) => /^o ?r\b/.test(headingWords(other)))
    )
      column.meaning = 'overLeft';
    if (
      column.meaning === 'quantity' &&
      column.texts.length > 2 &&
      isSerial(column) &&
      Number(column.texts.at(-1)) === column.texts.length &&
      !proposalsFor(column.heading).some(({ sure }) => sure)
    )
      column.meaning = undefined;
  }
  settleRivals(columns);
  fillByValues(columns, isPort);
  return columns;
}
