import { groupBy, unique } from '../../model/math';
import { quoted } from '../fileError';
import type { Ports } from '../ports';
import { commonWarnings, summarise, type CargoList, type Entry } from '../source';
import { looksMisdecoded } from '../text';
import { contentOf, firstOf } from './cells';
import { chosenFor } from './columns';
import type { Listed } from './entry';
import { FIELDS, valueKey, type Choices, type Field, type Question } from './fields';
import type { Sheet } from './grid';
import { hasType, layoutQuestion, type Layout } from './layout';
import { Gathering } from './rows';
import { sectionOf, type Section } from './sections';
import { addsToBoxes, listsBoxes, selectSheets, type Selection } from './sheets';
import { settleFlags, suspectColumns } from './suspects';
import { textsOf } from './tables';
import { isReference, saidIn } from './values/freeText';
import { Places } from './values/places';

export interface ListReading {
  list: CargoList;
  /** What must be answered, or accepted as left out, before the list is opened. */
  questions: Question[];
  main: Layout;
  /** The names of the sheets that were read. */
  sheetsRead: string[];
  /** Columns that the planner has given a meaning, and no table has. */
  strayColumns: string[];
}

const MOST_CAUTIONS = 40;

/** What a sheet's name and its titles say of all its boxes. */
function openingOf([{ table }]: Layout[], places: Places): Section {
  const { name } = table.sheet;
  const named = name ? sectionOf([name], places) : undefined;
  const titled = table.titles.map((title) => sectionOf(textsOf(title), places));
  // A port alone at the top of a sheet may be the sender's own, unless it stands right over the headings.
  const labelled = titled.filter(
    (section, index) =>
      !section?.pod ||
      index === titled.length - 1 ||
      (textsOf(table.titles[index]).join().length > 0 && !places.find(textsOf(table.titles[index]).join())),
  );
  return { ...Object.assign({}, named, ...labelled), recap: false };
}

/** A question that many rows raise is asked once. */
function distinct(questions: readonly Question[]): Question[] {
  const keyOf = ({ answer, place, reason }: Question): string =>
    answer?.by === 'value' ? valueKey(answer.field, answer.text) : answer ? reason : place + reason;
  return [...groupBy(questions, keyOf).values()].map((alike) => ({ ...alike[0], rows: alike.length }));
}

function columnWarnings(layouts: readonly Layout[]): string[] {
  const columns = layouts.flatMap((layout) => layout.columns).filter(({ texts }) => texts.length);
  const unread = columns.filter(({ meaning, by }) => (!meaning || meaning === 'note') && by !== 'planner');
  const guessed = columns.filter(({ by }) => by === 'values');
  return [
    ...(guessed.length
      ? [
          `Told by their values alone: ${unique(guessed.map(({ name, meaning }) => `${quoted(name)} as ${FIELDS[meaning as Field].toLowerCase()}`)).join(', ')}`,
        ]
      : []),
    ...(unread.length
      ? [`Columns that are only kept as notes: ${unique(unread.map(({ name }) => quoted(name))).join(', ')}`]
      : []),
  ];
}

/** An order in a language that is not known looks like any other remark, so the planner is shown them. */
const unreadRemarks = (listed: readonly Listed[]): string[] =>
  unique(
    listed.flatMap(({ row }) =>
      row.layout.isOwn ? [] : (row.layout.at.remarks ?? []).map((column) => contentOf(row.line.cells[column])),
    ),
  ).filter((text) => text && !isReference(text) && !saidIn(text));

function rowWarnings({ listed, passedOver, cancelled }: Gathering, places: Places): string[] {
  const cautioned = listed
    .filter(({ row }) => row.cautions.length)
    .flatMap((one) => unique(one.row.cautions).map((caution) => ({ caution, ...one })));
  const cautions = [...groupBy(cautioned, ({ caution }) => caution)].flatMap(([caution, rows]) =>
    summarise(
      rows.flatMap(({ entry, count }) => Array<Entry>(count).fill(entry)),
      caution,
    ),
  );
  const misdecoded = listed
    .map(({ entry }) => entry)
    .filter(
      ({ cargo: { remarks, columns }, pod }) =>
        looksMisdecoded(pod!) ||
        remarks?.some(looksMisdecoded) ||
        (columns && Object.values(columns).some(looksMisdecoded)),
    );
  const line = (label: string, items: string[]): string[] => (items.length ? [`${label}: ${firstOf(items)}`] : []);
  return [
    ...line(
      'Cancelled or rolled, and not loaded',
      cancelled.map(({ number, place }) => (number ? `${number} (${place})` : place)),
    ),
    ...cautions.slice(0, MOST_CAUTIONS),
    ...(cautions.length > MOST_CAUTIONS
      ? [`And ${cautions.length - MOST_CAUTIONS} more values that are kept as notes`]
      : []),
    ...line('Remarks that are only kept as text', unreadRemarks(listed).map(quoted)),
    ...line(
      'Ports read by name',
      [...places.renamed].map(([name, code]) => `${name} as ${code}`),
    ),
    ...line('Ports without a sure UN/LOCODE, kept by name', [...places.unknown]),
    ...summarise(
      misdecoded,
      'text that seems to be in an unknown code page; save the list as UTF-8 or XLSX to keep it',
    ),
    ...line(
      'Rows that hold no box were passed over',
      passedOver.map((place) => place.replace(/^row /, '')),
    ),
  ];
}

/** A sheet that is left out may not hide dangerous goods or orders. */
function sheetQuestions({ others, main }: Selection, choices: Choices): Question[] {
  if (choices.sheet !== undefined || main.isOwn) return [];
  return others.flatMap((layouts): Question[] => {
    const { name, rows, hidden } = layouts[0].table.sheet;
    const texts = hidden || layouts.some(listsBoxes) ? [] : rows.slice(0, 500).map((row) => row.join(' '));
    const bears = texts.some((text) => /[A-Z]{4} ?\d{7}/.test(text) && saidIn(text));
    return bears
      ? [
          {
            reason: 'it seems to say more of the boxes, and is not understood',
            place: `sheet ${name}`,
            answer: { by: 'sheet' },
          },
        ]
      : [];
  });
}

/** Reads all that can be read of a load list, and says what cannot. */
export function readList(sheets: readonly Sheet[], ports: Ports, choices: Choices = {}): ListReading {
  const places = new Places(ports);
  const selection = selectSheets(sheets, choices, (text) => text.length < 60 && places.find(text) !== undefined);
  const { main, read, others } = selection;
  const placeOf = ({ table }: Layout, row: number): string =>
    `${sheets.length > 1 ? `sheet ${table.sheet.name}, ` : ''}row ${row}`;
  const headOf = (layout: Layout): string => placeOf(layout, Math.max(1, layout.table.headerRow));
  const gathering = new Gathering(places, placeOf);
  const questions = sheetQuestions(selection, choices);
  const used: Layout[] = [];

  for (const layouts of read) {
    let opening: Section | undefined = openingOf(layouts, places);
    const hasPort =
      Boolean(opening.pod ?? choices.pod) ||
      layouts.some(
        ({ at, table }) =>
          !at.pod && table.lines.some((line) => textsOf(line).length < 4 && sectionOf(textsOf(line), places)?.pod),
      );
    for (const layout of layouts) {
      const { at, table } = layout;
      const question = layoutQuestion(layout, hasPort);
      const isSums =
        layout !== main &&
        !at.number &&
        (question ? Boolean(main.at.number) && Boolean(at.quantity) && !at.pod : !opening && gathering.inRecap);
      if (layout !== main && (isSums || !table.lines.length || (!hasType(layout) && !at.number && !at.dg && !at.un))) {
        gathering.passedOver.push(...table.lines.map(({ row }) => placeOf(layout, row)));
        continue;
      }
      if (question && (layout === main || !addsToBoxes(layout))) questions.push({ ...question, place: headOf(layout) });
      // A table that cannot stand by itself adds to the boxes that it names.
      else
        gathering.read(question ? { ...layout, at: { ...at, type: undefined, length: undefined } } : layout, opening);
      used.push(layout);
      opening = undefined;
    }
  }
  gathering.finish();
  for (const listed of gathering.listed) if (listed.flags.length) gathering.attempt(() => settleFlags(listed));
  for (const [layout, listed] of groupBy(gathering.listed, ({ row }) => row.layout))
    questions.push(...suspectColumns(layout, listed, headOf(layout)));

  const entries: Entry[] = [];
  for (const { entry, count } of gathering.listed) for (let copy = 0; copy < count; copy++) entries.push(entry);
  const nameOf = ([{ table }]: Layout[]): string => table.sheet.name;
  const warnings = [
    ...rowWarnings(gathering, places),
    ...columnWarnings(used),
    ...(others.length ? [`Sheets that were not read: ${others.map(nameOf).map(quoted).join(', ')}`] : []),
    ...unique(read.flatMap(([{ table }]) => table.sheet.cautions ?? [])),
    ...commonWarnings(entries),
  ];
  const live = new Set(gathering.cancelled.length ? entries.map(({ cargo }) => cargo.number) : []);
  const withdrawn = gathering.cancelled.flatMap(({ number }) => (number && !live.has(number) ? [number] : []));
  const isUsed = (key: string): boolean =>
    used.some(({ columns }) =>
      columns.some(({ name }, index) => chosenFor({ columns: { [key]: 'note' } }, name, index)),
    );
  return {
    list: {
      entries,
      warnings,
      withdrawn,
      portNames: Object.fromEntries([...places.renamed].map(([name, code]) => [code, name])),
    },
    questions: distinct([...questions, ...gathering.questions]),
    main,
    sheetsRead: read.map(nameOf),
    strayColumns: Object.keys(choices.columns ?? {}).filter((key) => !isUsed(key)),
  };
}
