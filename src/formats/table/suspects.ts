import { kindOf } from '../../model/boxType';
import type { Cargo } from '../../model/types';
import { quoted } from '../fileError';
import { contentOf, smallNumber } from './cells';
import type { Column } from './columns';
import { askAbout } from './details';
import type { Listed } from './entry';
import { valueKey, type Question } from './fields';
import { COLD, DANGER, headingWords, OVER, proposalsFor, saysDimension, STOW } from './headings';
import type { Layout } from './layout';
import { isLength } from './looks';
import { isClass } from './values/dangerous';
import { yesOrNo } from './values/flags';
import { saidIn, TOPICS, type Topic } from './values/freeText';

/** Metres, for cargo that is out of gauge by an amount that the list does not give. Enough to keep the next slots clear. */
const ASSUMED_EXCESS = 0.5;

const isOpen = (cargo: Cargo): boolean => ['flat', 'open top'].includes(kindOf(cargo));

const HAS: Record<Topic, (cargo: Cargo) => unknown> = {
  dg: ({ dg }) => dg,
  oog: ({ oog }) => oog,
  temperature: ({ temperature, temperatureRange }) => temperature !== undefined || temperatureRange,
  stow: ({ stow, awayFromHeat }) => stow ?? awayFromHeat,
  cancel: () => false,
};

/** Once all rows are read: a box that is only marked as dangerous, cold or out of gauge must have got the rest. */
export function settleFlags({ entry, flags, row }: Listed): void {
  for (const flag of flags) {
    const { cargo } = entry;
    if (HAS[flag.topic](cargo)) continue;
    // A title has no cell to read otherwise; the planner can only set it aside.
    if (row.layout.choices.values?.[valueKey(flag.field, flag.text)] === '') continue;
    if (flag.field !== 'oog' || !isOpen(cargo)) askAbout(row, flag);
    const sides = kindOf(cargo) === 'flat' ? { left: ASSUMED_EXCESS, right: ASSUMED_EXCESS } : {};
    const remark = `Out of gauge by an unknown amount; ${ASSUMED_EXCESS * 100} cm assumed`;
    entry.cargo = { ...cargo, oog: { top: ASSUMED_EXCESS, ...sides }, remarks: [...(cargo.remarks ?? []), remark] };
    row.cautions.push(
      `cargo out of gauge by an amount that is not given, for which ${ASSUMED_EXCESS * 100} cm is assumed; get the figures from the sender`,
    );
  }
}

/** What a column without a meaning seems to hold, by its heading, its values and the boxes that have one. */
function topicOf(column: Column, filled: readonly { text: string; cargo: Cargo }[], boxes: number): Topic | undefined {
  const words = headingWords(column.heading);
  const texts = filled.map(({ text }) => text);
  const lacking = (topic: Topic): boolean => filled.some(({ cargo }) => !HAS[topic](cargo));
  const some = filled.length < boxes;
  const figures = texts.map(smallNumber);
  const allFigures = !figures.includes(undefined);
  const isClasses =
    texts.every(isClass) && (some || texts.some((text) => /[.,]/.test(text)) || (!column.heading && boxes === 1));
  const wasRival = proposalsFor(column.heading).find(({ sure }) => sure)?.meaning ?? '';

  if ((DANGER.test(words) || isClasses) && lacking('dg')) return 'dg';
  if (COLD.test(words) && lacking('temperature')) return 'temperature';
  if (
    allFigures &&
    lacking('temperature') &&
    (figures.some((figure) => figure! < 0 && figure! > -70) ||
      (some && filled.every(({ cargo }) => cargo.reefer) && figures.every((figure) => figure! < 40)))
  )
    return 'temperature';
  if (wasRival.startsWith('over') || (OVER.test(words) && lacking('oog'))) return 'oog';
  const open = filled.filter(({ cargo, text }) => isOpen(cargo) && !cargo.oog && /\d/.test(text));
  if (
    open.length &&
    (saysDimension(column.heading) || (some && allFigures && open.length === filled.length && !wasRival))
  )
    return 'oog';
  return STOW.test(words) && !/custom|categ|^hold$/.test(words) && lacking('stow') ? 'stow' : undefined;
}

/** Small whole numbers that do not number the rows, beside boxes without numbers. */
const mayCount = (filled: readonly { text: string; cargo: Cargo }[], boxes: number): boolean =>
  filled.length === boxes &&
  filled.every(({ text, cargo }) => !cargo.number && /^[1-9]\d{0,2}$/.test(text) && !isLength(text)) &&
  filled.some(({ text }) => text !== '1') &&
  (boxes < 2 || filled.some(({ text }, index) => Number(text) !== Number(filled[0].text) + index));

/** The columns that are not read, and look as if they must be. */
export function suspectColumns(layout: Layout, listed: readonly Listed[], place: string): Question[] {
  return layout.notes.flatMap((index): Question[] => {
    const column = layout.columns[index];
    if (column.meaning || !column.texts.length) return [];
    const filled = listed
      .map(({ row, entry }) => ({ text: contentOf(row.line.cells[index]), cargo: entry.cargo }))
      .filter(({ text }) => text && yesOrNo(text) !== false);
    // Cells that speak for themselves have been read as remarks.
    if (!filled.length || filled.every(({ text }) => smallNumber(text) === undefined && saidIn(text))) return [];
    const topic = topicOf(column, filled, listed.length);
    const what = topic ? TOPICS[topic] : !layout.at.quantity && mayCount(filled, listed.length) && 'a count of boxes';
    const reason = what && `the column ${quoted(column.name)} looks like ${what}, and is not understood`;
    return reason ? [{ reason, place, answer: { by: 'column', heading: column.name } }] : [];
  });
}
