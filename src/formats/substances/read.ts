import { unitsOf } from '../../model/box';
import { unique } from '../../model/math';
import { unNumber, withSubstances, type SubstanceList } from '../../model/substances';
import type { ListEntry } from '../../model/types';
import { counted } from '../../model/words';
import { FileError, quoted } from '../fileError';
import type { Addition, Content } from '../source';
import type { Sheet, Value } from '../table/grid';
import { compact } from '../text';
import { cfrCodesIn, groupCodesIn, groupsIn, imdgCodesIn, likelyGroups } from './codes';
import { columnsOf, type Column } from './headings';

const HEADING_ROWS = 30;
const BLANK = /^([-–—.\s]*|n\/?a|none)$/i;
const HAZARD = /\b(?:1[.,][1-6] ?[A-S]?|2[.,][1-3]|4[.,][1-3]|[56][.,][12]|[1-9])(?:\b|(?<=9)A)/gi;
const CATEGORY = /(?:^|\bcat(?:egory)?\.?\s*)([A-E]|0?[1-5])\b/i;
/** Numbers for North America or for air freight alone. */
const NOT_UN = /^(NA|ID)\s*\d{4}$/i;

const hazardsIn = (text: string): string[] =>
  (text.replace(/(see )?SP ?\d+/gi, '').match(HAZARD) ?? []).map((hazard) =>
    hazard.toUpperCase().replace(',', '.').replace(' ', '').replace('9A', '9'),
  );

/** The cells of a row that are in columns of one kind. */
type Cells = (column: Column) => string[];

function entriesIn(cells: Cells, place: string): ListEntry[] {
  const text = (...columns: Column[]): string => columns.flatMap(cells).join(' ');
  const fail = (column: Column, what: string): never => {
    throw new FileError(`${quoted(text(column))} is no ${what}`, place);
  };
  const [hazard = '', ...further] = hazardsIn(text('class'));
  if (text('class') && !hazard) fail('class', 'IMDG class');
  const packingGroups = (
    text('packingGroup')
      .toUpperCase()
      .match(/(?<![A-FH-Z\d])(I{1,3}|[1-3])\b/g) ?? []
  ).map((group) => (Number(group) ? 'I'.repeat(Number(group)) : group) as ListEntry['packingGroup']);
  if (text('packingGroup') && !packingGroups.length) fail('packingGroup', 'packing group: write I, II or III');
  const stated = CATEGORY.exec(text('category'))?.[1];
  if (text('category') && !stated) fail('category', 'stowage category: write A to E, or 01 to 05');
  // The Code itself prints the category at the head of its stowage codes. A bare figure there may be a code.
  const category = [stated, ...cells('codes').map((cell) => CATEGORY.exec(cell)?.[1])].find(
    (found) => found && (found === stated || hazard.startsWith('1') || !Number(found)),
  );
  const coded = text('category', 'codes', 'cfr', 'special');
  const bareNumbers = cells('codes').filter((cell) => /^[\d\s,;.E]+$/.test(cell) && cell !== category);
  const entry = {
    name: cells('name')[0],
    subsidiary: unique([...further, ...hazardsIn(text('subsidiary'))]).filter((label) => label !== hazard),
    category: Number(category) ? category!.padStart(2, '0') : category?.toUpperCase(),
    codes: unique([...imdgCodesIn(coded), ...cfrCodesIn([text('cfr'), ...bareNumbers].join(' '))]),
    groups: unique([...groupCodesIn(coded), ...groupsIn(text('groups'))]),
  };
  return (packingGroups.length ? packingGroups : [undefined]).map((packingGroup) => ({
    class: hazard,
    ...compact({ ...entry, packingGroup }),
  }));
}

function readSheet({ name, rows }: Sheet, headerRow: number): [un: string, entry: ListEntry][] {
  const columns = columnsOf(rows[headerRow])!;
  const cellsOf =
    (row: Value[]): Cells =>
    (column) =>
      row
        .filter((_, at) => columns[at] === column)
        .map((value) => String(value).normalize('NFKC').replace(/\s+/g, ' ').trim())
        .filter((cell) => !BLANK.test(cell));
  let above: Cells | undefined;
  return rows.flatMap((row, index) => {
    if (index <= headerRow) return [];
    const place = `${name && `sheet ${name}, `}row ${index + 1}`;
    const [own, before] = [cellsOf(row), above];
    // A further packing group may leave blank what it shares with the row above.
    const continues = before && !own('un').length && !own('name').length && own('packingGroup').length > 0;
    const cells: Cells = continues ? (column) => (own(column).length ? own : before)(column) : own;
    const [number = ''] = cells('un');
    const un = unNumber(number);
    if (number) above = cells;
    if (un) return entriesIn(cells, place).map((entry): [string, ListEntry] => [un, entry]);
    const isRemark = row.filter((value) => String(value).trim()).length < 2 || /^\(1\)$|^#|^total/i.test(number);
    if (!number || isRemark || NOT_UN.test(number) || columnsOf(row)) return [];
    throw new FileError(`${quoted(number)} is no UN number`, place);
  });
}

/** Copies what a list says onto the cargo of a plan. */
export const lookingUp = (list: SubstanceList): Addition => ({
  applyTo: (given) => {
    const plan = withSubstances(given, list);
    const items = Object.values(plan.boxes).flatMap((box) => unitsOf(box).flatMap((unit) => unit.dg ?? []));
    const lacking = unique(items.flatMap(({ listed }) => (listed && !listed.entries.length ? listed.un : []))).sort();
    const named = lacking.slice(0, 8).join(', ') + (lacking.length > 8 ? ', …' : '');
    const note = `The list of substances lacks ${counted(lacking.length, 'UN number')} of the cargo: ${named}`;
    return { plan, notes: lacking.length && plan !== given ? [note] : [] };
  },
});

/** Nothing if no sheet has the headings of a list of substances. */
export function readSubstances(
  sheets: readonly Sheet[],
  name: string,
): (Content & { substances: SubstanceList }) | undefined {
  const tables = sheets
    .map((sheet) => ({ sheet, headerRow: sheet.rows.slice(0, HEADING_ROWS).findIndex(columnsOf) }))
    .filter(({ headerRow }) => headerRow >= 0);
  if (!tables.length) return undefined;
  const rows = tables.flatMap(({ sheet, headerRow }) => readSheet(sheet, headerRow));
  if (!rows.length) throw new FileError('there are no substances under the headings', `row ${tables[0].headerRow + 2}`);
  const namesGroups = rows.some(([, { groups }]) => groups);
  const substances: SubstanceList = { name: name.replace(/^.*[\\/]/, ''), entries: {} };
  const seen = new Set<string>();
  for (const [un, row] of rows) {
    const entry = namesGroups ? row : { ...row, ...compact({ groups: likelyGroups(row) }) };
    const likeness = JSON.stringify({ ...entry, name: un });
    if (!seen.has(likeness)) (substances.entries[un] ??= []).push(entry);
    seen.add(likeness);
  }
  return { kind: 'addition', ...lookingUp(substances), substances };
}
