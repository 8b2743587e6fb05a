import { contentOf } from './cells';
import { judgeColumns, type Column } from './columns';
import type { Choices, Field, Question } from './fields';
import { countOf, isBoxNumber } from './looks';
import { saysSum, textsOf, type Line, type Table } from './tables';
import { splitCount } from './values/types';
import { formatOf, unitIn, unitStated, whoseWeight, type Weighed, type WeightFormat } from './weights';
import { WRITTEN_HEADINGS } from './write';

export const WEIGHTS = ['weight', 'vgm', 'net', 'tare'] as const;
export type WeightField = (typeof WEIGHTS)[number];

/** How one table is read. */
export interface Layout {
  table: Table;
  columns: Column[];
  /** The columns of each meaning. */
  at: Partial<Record<Field, number[]>>;
  /** The columns that stay with the box as text. */
  notes: number[];
  formats: Partial<Record<WeightField, WeightFormat>>;
  /** The column that most boxes take their weight from. */
  mainWeight: WeightField | undefined;
  weightOf: Choices['weightOf'];
  /** Bayplan wrote it, so all that bears on the stow stands in its own columns. */
  isOwn: boolean;
  choices: Choices;
}

const ROWS_SAMPLED = 200;
const OWN_HEADINGS = ['vgm_kg', 'temperature_c', 'imdg_class', 'un_number', 'remarks'];

export const isSumLine = (line: Line): boolean => {
  const texts = textsOf(line);
  return !texts.some(isBoxNumber) && texts.some((text, index) => saysSum(text) && (index === 0 || texts.length <= 4));
};

/** Lines from all over the table, and some that fill each column which those leave empty. */
function sampleOf({ lines, headings }: Table): Line[] {
  const step = Math.ceil(lines.length / ROWS_SAMPLED);
  const sample = lines.filter((_, index) => index % step === 0);
  if (step > 1)
    for (const column of headings.keys())
      if (!sample.some(({ cells }) => contentOf(cells[column])))
        sample.push(...lines.filter(({ cells }) => contentOf(cells[column])).slice(0, 20));
  const boxes = sample.filter((line) => textsOf(line).length > 1 && !isSumLine(line));
  return boxes.length ? boxes : sample;
}

function weighed({ lines }: Table, at: Layout['at'], field: WeightField): Weighed[] {
  const cell = (line: Line, of: Field): string => contentOf(line.cells[at[of]?.[0] ?? -1]);
  const step = Math.ceil(lines.length / (5 * ROWS_SAMPLED));
  return lines
    .filter(
      (line, index) => contentOf(line.cells[at[field]![0]]) && (index % step === 0 || field === 'vgm' || at.quantity),
    )
    .filter(
      (line) => (cell(line, 'length') || at.type?.some((column) => contentOf(line.cells[column]))) && !isSumLine(line),
    )
    .map((line) => ({
      value: line.cells[at[field]![0]],
      count: isBoxNumber(cell(line, 'number'))
        ? 1
        : (line.sharedBy ??
            countOf(cell(line, 'quantity')) ??
            splitCount(cell(line, 'type')).count ??
            countOf(/^\d+ ?x$/i.exec(cell(line, 'number'))?.[0] ?? '')) ||
          1,
    }));
}

export function layoutOf(table: Table, choices: Choices, isPort: (text: string) => boolean): Layout {
  const { headings, titles } = table;
  const isOwn = OWN_HEADINGS.every((heading) => headings.includes(heading));
  const columns = judgeColumns(
    headings,
    sampleOf(table).map(({ cells }) => cells),
    isOwn ? { columns: { ...ownNotes(headings), ...choices.columns } } : choices,
    isPort,
  );
  const at: Layout['at'] = {};
  for (const [index, { meaning }] of columns.entries())
    if (meaning && meaning !== 'note') (at[meaning] ??= []).push(index);
  at.type?.sort((a, b) => columns[a].rank - columns[b].rank || a - b);

  const given = WEIGHTS.filter((field) => at[field]);
  const mainWeight = given.find((field) => columns[at[field]![0]].texts.length) ?? given[0];
  const stated = titles.flatMap(textsOf).map(unitStated).find(Boolean);
  const declared = given.map((field) => unitIn(columns[at[field]![0]].heading));
  const formats: Layout['formats'] = {};
  let whose: Choices['weightOf'] = 'box';
  for (const [index, field] of given.entries()) {
    const cells = weighed(table, at, field);
    const own = field === mainWeight ? (choices.unit ?? declared[index]) : (declared[index] ?? choices.unit);
    // Pounds do not show in the figures, so one heading that names them speaks for all.
    formats[field] = formatOf(cells, own ?? stated ?? declared.find((unit) => unit === 'lb'), choices.decimal);
    if (field === mainWeight)
      whose = choices.weightOf ?? whoseWeight(cells, formats[field], columns[at[field]![0]].heading);
  }
  const anyUnit =
    given.map((field) => columns[at[field]![0]].texts.length && formats[field]!.unit).find(Boolean) || undefined;
  for (const field of ['net', 'tare'] as const) if (formats[field]) formats[field].unit ??= anyUnit;
  const notes = [...columns.keys()].filter((index) => !columns[index].meaning || columns[index].meaning === 'note');
  return { table, columns, at, notes, formats, mainWeight, weightOf: whose, isOwn, choices };
}

/** After its remarks, Bayplan writes the columns that an earlier list brought. Its own may have been moved there. */
const ownNotes = (headings: readonly string[]): Choices['columns'] =>
  Object.fromEntries(
    headings.flatMap((heading, index) =>
      (index > headings.indexOf('remarks') &&
        !(WRITTEN_HEADINGS.includes(heading) && headings.indexOf(heading) === index)) ||
      /^(left_ashore|from_position)$/.test(heading)
        ? [[String(index + 1), 'note']]
        : [],
    ),
  );

export const hasType = ({ at }: Layout): boolean => Boolean(at.type ?? at.length);

/** What keeps a table from being read at all. `hasPort` says that its titles or its sheet name the discharge port. */
export function layoutQuestion(layout: Layout, hasPort: boolean): Omit<Question, 'place'> | undefined {
  const { at, formats, mainWeight, table } = layout;
  const lacks = (field: Field, reason: string): Omit<Question, 'place'> => ({
    reason: `no column gives ${reason}`,
    answer: { by: 'column', field },
  });
  if (!hasType(layout)) return lacks('type', 'the size and type (a heading such as "type" or "ISO")');
  if (!at.weight && !at.vgm && !at.tare && !table.isMatrix)
    return at.net
      ? lacks('weight', 'the gross weight, or the tare to add to the weight of the cargo')
      : lacks('weight', 'the weight (a heading such as "weight_kg" or "VGM")');
  if (!at.pod && !hasPort)
    return { reason: 'no column gives the discharge port (a heading such as "POD")', answer: { by: 'pod' } };
  if (!at.unit && Object.values(formats).some(({ unit }) => !unit))
    return { reason: 'the unit of weight is unclear', answer: { by: 'unit' } };
  if (mainWeight && !layout.weightOf)
    return {
      reason: 'it is unclear whether a weight is that of one box or of all that its row counts',
      answer: { by: 'weightOf' },
    };
  return undefined;
}
