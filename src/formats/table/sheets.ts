import { maxOf, minBy } from '../../model/math';
import { FileError, quoted } from '../fileError';
import { alignedRows } from './aligned';
import { wordsOf } from './cells';
import type { Choices } from './fields';
import type { Sheet } from './grid';
import { hasType, layoutOf, type Layout } from './layout';
import { unpivoted } from './matrix';
import { saysSum, tablesOn } from './tables';

const NO_LOADS = /^(disch(arge)?|restows?|shift(ing)?s?|imports?|rob|old|previous|example|sample|template)( list)?$/;
const DETAILS = [
  'dg',
  'un',
  'temperature',
  'oog',
  'overHeight',
  'overWidth',
  'overLeft',
  'instruction',
  'remarks',
] as const;

const known = ({ columns }: Layout): number =>
  columns.filter(({ meaning, texts }) => meaning && meaning !== 'note' && texts.length).length;
const hasNumbers = ({ at, columns }: Layout): boolean => Boolean(at.number && columns[at.number[0]].texts.length);

export const listsBoxes = (layout: Layout): boolean =>
  hasType(layout) && layout.table.lines.length > 0 && Boolean(layout.mainWeight ?? layout.table.isMatrix);
/** It tells more of boxes that another table lists, as a sheet of dangerous goods does. */
export const addsToBoxes = (layout: Layout): boolean => hasNumbers(layout) && DETAILS.some((field) => layout.at[field]);

function layoutsOn(sheet: Sheet, choices: Choices, isPort: (text: string) => boolean): Layout[] {
  const of = (grid: Sheet): Layout[] =>
    tablesOn(grid, isPort, choices.headerRow).map((table) => layoutOf(unpivoted(table, isPort), choices, isPort));
  const layouts = of(sheet);
  const rows = sheet.text && !layouts.some(listsBoxes) ? alignedRows(sheet.text) : undefined;
  const aligned = rows ? of({ name: '', rows }) : [];
  return aligned.some(listsBoxes) ? aligned : layouts;
}

export interface Selection {
  /** The table that is most like a load list. */
  main: Layout;
  /** The tables of each sheet that is read. */
  read: Layout[][];
  others: Layout[][];
}

/** The planner's sheet, or else every sheet that lists loads or adds to them. */
export function selectSheets(sheets: readonly Sheet[], choices: Choices, isPort: (text: string) => boolean): Selection {
  const { sheet: wanted } = choices;
  // A text file beside a workbook has no sheet to choose.
  const chosen =
    wanted !== undefined && sheets[0].name
      ? (sheets.find(({ name }) => name.toLowerCase() === wanted.toLowerCase()) ?? sheets[Number(wanted) - 1] ?? null)
      : undefined;
  if (chosen === null)
    throw new FileError(
      `there is no sheet ${quoted(wanted!)}; it has ${sheets.map(({ name }) => quoted(name)).join(', ')}`,
    );
  const all = sheets.map((sheet) => layoutsOn(sheet, choices, isPort));
  const isAside = ([{ table }]: Layout[]): boolean =>
    Boolean(table.sheet.hidden) || NO_LOADS.test(wordsOf(table.sheet.name)) || saysSum(table.sheet.name);
  const score = (layouts: Layout[]): number =>
    maxOf(layouts, (layout) =>
      listsBoxes(layout) ? 100 + (isAside(layouts) ? 0 : 100) + (hasNumbers(layout) ? 50 : 0) : known(layout),
    );
  const best = chosen ? all[sheets.indexOf(chosen)] : minBy(all, (layouts) => -score(layouts))!;
  const main = best.find(listsBoxes) ?? minBy(best, (layout) => -known(layout))!;
  const isRead = (layouts: Layout[]): boolean =>
    layouts === best ||
    (!chosen &&
      !main.isOwn &&
      !isAside(layouts) &&
      layouts.some((layout) => listsBoxes(layout) || addsToBoxes(layout)));
  return {
    main,
    read: [best, ...all.filter((layouts) => layouts !== best && isRead(layouts))],
    others: all.filter(
      (layouts) =>
        !isRead(layouts) &&
        layouts.some(
          ({ table }) => table.lines.length + table.titles.length > 1 || (table.headerRow && table.lines.length),
        ),
    ),
  };
}

/** Tells a load list from the other tables that Bayplan reads. Only a list names types, weights and ports in its headings. */
export const isLoadList = (sheets: readonly Sheet[]): boolean =>
  sheets.some((sheet) =>
    layoutsOn({ ...sheet, rows: sheet.rows.slice(0, 100), text: sheet.text?.slice(0, 10_000) }, {}, (text) =>
      /^[A-Z]{5}$/.test(text),
    ).some((layout) => {
      const hasBoxNumbers = layout.columns.some(({ texts }) => texts.some((text) => /^[A-Z]{3}U ?\d{7}$/i.test(text)));
      return listsBoxes(layout) && (hasBoxNumbers || Boolean(layout.at.pod));
    }),
  );
