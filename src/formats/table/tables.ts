import { maxOf, range, unique } from '../../model/math';
import { anyOf, contentOf, textOf, wordsOf } from './cells';
import type { Meaning } from './fields';
import type { Sheet, Value } from './grid';
import { proposalsFor } from './headings';
import { isBoxNumber, isLength, isType } from './looks';

export interface Line {
  cells: Value[];
  /** From 1, as a spreadsheet counts. */
  row: number;
  /** The boxes of all types that a row of a matrix gives one weight for. */
  sharedBy?: number;
}

/** Headings and the lines under them. A sheet may hold several. */
export interface Table {
  sheet: Sheet;
  /** From 1; 0 where there are no headings. */
  headerRow: number;
  headings: string[];
  /** What stands above the first headings of a sheet. */
  titles: Line[];
  lines: Line[];
  /** It was a matrix of counts, which need not give weights. */
  isMatrix?: boolean;
}

const ROWS_SEARCHED = 60;
const CORE: ReadonlySet<Meaning> = new Set<Meaning>([
  'number',
  'type',
  'length',
  'quantity',
  'weight',
  'vgm',
  'net',
  'pol',
  'pod',
]);
const TOTAL = anyOf(
  '(sub ?|grand ?)?tota(l|ls|le|al|ux)|ttl|sum|summe|summa|gesamt\\S*|zwischensumme|ergebnis|toplam|razem|suma|summary|recap\\S*|resumen?|resumo|riepilogo|zusammenfassung|итого|всего|tong( cong)?',
  '^(合计|合計|总计|總計|小计|小計|総計|汇总|합계|소계|총계)|汇总$',
);

export const saysSum = (text: string): boolean => text.length < 80 && TOTAL.test(wordsOf(text));
export const textsOf = ({ cells }: Line): string[] => cells.map(contentOf).filter(Boolean);

const isFigure = (value: Value): boolean =>
  typeof value === 'number' || /^\s*[+-]?\d[\d.,' ]*(kgs?|m?t|tons?|lbs?)?$/i.test(value);
const holdsData = ({ cells }: Line): boolean =>
  cells.some((value) => value !== '' && ((isFigure(value) && !isLength(String(value))) || isBoxNumber(String(value))));

/** How many things of a load list a line names, if it is headings. "POD: Hamburg" is a title. */
function headingScore(line: Line, isPort: (text: string) => boolean): number {
  if (holdsData(line)) return 0;
  const texts = textsOf(line);
  if (
    texts.some((text) => /[:：]\s*\S/.test(text)) ||
    texts.filter((text) => /[:：]$/.test(text)).length * 2 === texts.length
  )
    return 0;
  const named = unique(
    texts
      .filter((text) => text.length < 60)
      .flatMap((text) => proposalsFor(text).find(({ meaning }) => CORE.has(meaning))?.meaning ?? []),
  );
  const [types, ports] = [texts.filter((text) => isType(text) || isLength(text)).length, texts.filter(isPort).length];
  if (types && ports) return 0;
  const across = types > 1 || (ports > 1 && named.includes('type')) || (types === 1 && named.includes('pod'));
  return named.length + (across ? 2 : 0);
}

/** A second row of headings has words under a wider heading, or units, and no box. */
function continuesHeadings(upper: Line, lower: Line | undefined, isPort: (text: string) => boolean): lower is Line {
  if (lower?.row !== upper.row + 1 || holdsData(lower)) return false;
  const texts = textsOf(lower);
  const isWord = (text: string): boolean =>
    proposalsFor(text).length > 0 || /^\W*(°?[cf]|[cm]?m|m?t)\W*$/i.test(text) || isType(text);
  if (texts.some(isPort) || texts.some((text) => /[:：]/.test(text))) return false;
  return texts.length === 1
    ? !contentOf(lower.cells[0]) && isWord(texts[0])
    : 2 * texts.filter(isWord).length >= texts.length;
}

/** A heading reaches to the right over the empty cells that have a word under them. */
function joinHeadings(upper: Line, lower: Line): string[] {
  let wide = '';
  return range(Math.max(upper.cells.length, lower.cells.length)).map((column) => {
    const [above, below] = [textOf(upper.cells[column]), textOf(lower.cells[column])];
    wide = above ? (below ? above : '') : below ? wide : '';
    const [own] = proposalsFor(below);
    // "POD" stays itself under "Ports", and beside a group that it is no part of.
    const standsAlone =
      own?.sure &&
      !/^(weight|dg|oog|type)$/.test(own.meaning) &&
      !(own.meaning === 'quantity' && wide) &&
      !isType(wide) &&
      !isLength(wide);
    const isNeighbour = !above && own?.meaning === 'type';
    return standsAlone || isNeighbour
      ? withUnit(below, wide)
      : unique([above || wide, below])
          .join(' ')
          .trim();
  });
}

const withUnit = (heading: string, wide: string): string => `${heading} ${/[([].*[)\]]$/.exec(wide)?.[0] ?? ''}`.trim();

/** A cell that is merged downwards holds for each of its rows. */
function linesOf({ rows, merges = [] }: Sheet): Line[] {
  const filled = merges.length ? rows.map((row) => [...row]) : rows;
  for (const { top, bottom, column } of merges)
    for (let row = top + 1; row <= bottom && row < rows.length; row++)
      if (rows[row].some((value) => value !== '')) filled[row][column] = rows[top][column] ?? '';
  const lines: Line[] = [];
  filled.forEach((cells, index) => {
    if (cells.some((value) => textOf(value)))
      lines.push({ cells: merges.length ? Array.from(cells, (value) => value ?? '') : cells, row: index + 1 });
  });
  return lines;
}

/** Headings in a language that is not known: words, in a line as wide as the boxes under it. */
function unknownHeadings(lines: readonly Line[]): number {
  const first = lines
    .slice(0, ROWS_SEARCHED)
    .findIndex((line) => textsOf(line).length > (textsOf(line).some(isBoxNumber) ? 1 : 2) && holdsData(line));
  const above = lines[first - 1];
  return above && !holdsData(above) && textsOf(above).length >= textsOf(lines[first]).length ? first - 1 : -1;
}

const repeats = (line: Line, headings: Line): boolean =>
  line.cells[0] === headings.cells[0] && textsOf(line).join() === textsOf(headings).join();

/** Cuts a sheet into its tables. `headerRow` is the planner's word on where the first starts. */
export function tablesOn(sheet: Sheet, isPort: (text: string) => boolean, headerRow?: number): Table[] {
  const lines = linesOf(sheet);
  const scores = lines.slice(0, ROWS_SEARCHED).map((line) => headingScore(line, isPort));
  const best = maxOf(scores, (score) => score, 0);
  const found =
    best >= 2
      ? scores.findIndex(
          (score, at) => score >= Math.min(best, 3) && (score === best || lines.slice(at + 1, at + 3).some(holdsData)),
        )
      : unknownHeadings(lines);
  const first = headerRow === undefined ? found : headerRow ? lines.findIndex(({ row }) => row >= headerRow) : -1;
  const tables: Table[] = first < 0 ? [{ sheet, headerRow: 0, headings: [], titles: [], lines: [] }] : [];
  for (let at = Math.max(first, 0); at < lines.length; at++) {
    const line = lines[at];
    if (at !== first && (first < 0 || (headingScore(line, isPort) < 3 && !repeats(line, lines[first])))) {
      tables.at(-1)!.lines.push(line);
      continue;
    }
    const [above, below] = [lines[at - 1], lines[at + 1]];
    const twoRows = continuesHeadings(line, below, isPort);
    const underGroups = !twoRows && at === first && above && isGroupRow(above, line);
    tables.push({
      sheet,
      headerRow: line.row,
      headings: (twoRows
        ? joinHeadings(line, below)
        : underGroups
          ? joinHeadings(above, line)
          : line.cells.map(textOf)
      ).map((heading) => heading.replace(/\s+/g, ' ')),
      titles: at === first ? lines.slice(0, underGroups ? at - 1 : at) : [],
      lines: [],
    });
    if (twoRows) at++;
  }
  return tables;
}

/** The row above the headings may group them: "Over-dimensions" over "Height" and "Width". */
function isGroupRow(above: Line, headings: Line): boolean {
  const texts = textsOf(above);
  const isGroup = (text: string): boolean =>
    proposalsFor(text).some(({ meaning }) => meaning !== 'note') || isType(text) || isLength(text);
  return (
    above.row === headings.row - 1 &&
    !holdsData(above) &&
    !texts.some((text) => /[:：]/.test(text)) &&
    (texts.length > 1 || !contentOf(above.cells[0])) &&
    2 * texts.filter(isGroup).length >= texts.length
  );
}
