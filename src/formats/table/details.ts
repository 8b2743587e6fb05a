import type { Cargo } from '../../model/types';
import { quoted } from '../fileError';
import { contentOf, LONGEST_VALUE } from './cells';
import type { Field } from './fields';
import { readDangerous, withGoods } from './goods';
import type { Flag, Row } from './row';
import { excessOn, lengthUnitIn, parseExcess, saysInGauge, type Excess, type Side } from './values/excess';
import { isNo, yesOrNo } from './values/flags';
import { isReference, saidIn, TOPICS, type Said, type Topic } from './values/freeText';
import { parseStowage } from './values/stowage';
import { degreesOf, rangeOf, saysFahrenheit, saysNotRunning } from './values/temperature';

/** What a row says of its box beyond type, weight and ports. */
export interface Details extends Said {
  /** Yes or no, where the list says. */
  running?: boolean;
  flags: Flag[];
  /** The remark that gave the temperature, where no column did. */
  setBy?: Flag;
}

const SIDES: [Field, Side[]][] = [
  ['overWidth', ['left', 'right']],
  ['overLength', ['front', 'back']],
  ['overHeight', ['top']],
  ['overLeft', ['left']],
  ['overRight', ['right']],
  ['overFront', ['front']],
  ['overBack', ['back']],
];

function readExcess(row: Row, details: Details): void {
  const { isOwn } = row.layout;
  const add = (field: Field, text: string, read: () => Excess | undefined): void => {
    if (isNo(text) || saysInGauge(text)) return;
    if ((yesOrNo(text) && (text !== '1' || field === 'oog')) || /^(oog|out of gauge)$/i.test(text))
      return void details.flags.push({ topic: 'oog', field, text });
    const excess =
      (text.length < LONGEST_VALUE && read()) ||
      row.ask(field, text, `the over-dimension ${quoted(text)} is not understood`, 'OH 45 cm OW 30 cm');
    if (Object.keys(excess).length) details.oog = { ...details.oog, ...excess };
  };
  row
    .texts('oog')
    .forEach((text, index) =>
      add('oog', text, () => parseExcess(text, isOwn ? 'cm' : lengthUnitIn(row.heading('oog', index)), isOwn)),
    );
  for (const [field, sides] of SIDES) {
    const text = row.text(field);
    if (text) add(field, text, () => excessOn(sides, text, lengthUnitIn(row.heading(field))));
  }
}

/** °C. A figure beyond these is in another unit, or no temperature. */
const [COLDEST, WARMEST] = [-70, 40];

function readTemperature(row: Row, details: Details): void {
  const [flag, text] = [row.text('reefer'), row.text('temperature')];
  const fahrenheit = (field: Field): boolean =>
    /^°?F/i.test(row.text('temperatureUnit')) || saysFahrenheit(row.heading(field));
  const degrees = (field: Field): number | undefined => {
    const cell = row.text(field);
    if (!cell) return undefined;
    const value =
      degreesOf(cell, fahrenheit(field)) ??
      row.ask(field, cell, `the temperature ${quoted(cell)} is not a number`, '-18 C');
    const hasUnit = /[cf]/i.test(cell) || row.layout.isOwn;
    return hasUnit || (value >= COLDEST && value <= WARMEST)
      ? value
      : row.ask(field, cell, `no reefer is set to ${cell} °C`, `${cell} F`);
  };
  if (flag)
    details.running = yesOrNo(flag) ?? (saysNotRunning(flag) ? false : /^(r|rf|reefer)$/i.test(flag) || undefined);
  if (flag && details.running === undefined) details.temperature = degrees('reefer');
  if (saysNotRunning(text)) details.running = false;
  else if (text && !/^(n|no)$/i.test(text)) {
    details.temperatureRange = rangeOf(text, fahrenheit('temperature'));
    if (!details.temperatureRange) details.temperature = degrees('temperature');
  }
  const [low, high] = [degrees('minTemperature'), degrees('maxTemperature')];
  if (low !== undefined && high !== undefined && low !== high)
    details.temperatureRange = [Math.min(low, high), Math.max(low, high)];
  else details.temperature ??= low ?? high;
}

const READ_AS: Record<Topic, string> = {
  dg: 'IMO 3 UN 1263',
  oog: 'OH 45 cm',
  temperature: '-18 C',
  stow: 'under deck',
  cancel: 'cancelled',
};

/** Adds what a text says. What a column of its own has said stands; a text that says otherwise is asked about. */
export function addSaid(row: Row, details: Details, field: Field, text: string, said: Said | undefined): void {
  if (!said) return;
  const { unread, dg = [], oog, ...rest } = said;
  const differs = (name: 'stow' | 'temperature'): boolean =>
    details[name] !== undefined && said[name] !== undefined && details[name] !== said[name];
  if (differs('stow') || differs('temperature'))
    row.ask(
      field,
      text,
      `${quoted(text)} contradicts another cell of its row`,
      READ_AS[differs('stow') ? 'stow' : 'temperature'],
    );
  if (
    (said.temperature ?? said.temperatureRange) !== undefined &&
    (details.temperature ?? details.temperatureRange) === undefined
  )
    details.setBy = { topic: 'temperature', field, text };
  Object.assign(details, rest);
  if (oog) details.oog = { ...oog, ...details.oog };
  if (dg.length) details.dg = withGoods(details.dg, dg);
  for (const topic of unread) {
    const known = new Set(details.dg?.map(({ un }) => un));
    const namesMore = topic === 'dg' && [...text.matchAll(/\bUN\W{0,2}(\d{4})/gi)].some(([, un]) => !known.has(un));
    if (topic === 'stow' || topic === 'cancel' || namesMore) askAbout(row, { topic, field, text });
    details.flags.push({ topic, field, text });
  }
}

export function askAbout(row: Row, { topic, field, text }: Flag): never {
  const reason =
    field === 'dg'
      ? `${quoted(text)} marks dangerous goods, and is no IMDG class`
      : `${quoted(text)} looks like ${TOPICS[topic]}, and is not understood`;
  return row.ask(field, text, reason, READ_AS[topic]);
}

function readInstructions(row: Row, details: Details): void {
  for (const text of row.texts('instruction')) {
    if (!text) continue;
    const stowage = text.length < LONGEST_VALUE ? parseStowage(text) : undefined;
    const said = stowage ? { ...stowage, unread: [] } : saidIn(text);
    if (!stowage?.stow && !stowage?.awayFromHeat) row.keep('Instruction', text);
    if (said) addSaid(row, details, 'instruction', text, said);
    // Terminals have codes of their own, mostly for the yard.
    else if (/^[A-Z\d]{2,3}$/.test(text)) row.keepUnread('Instruction', text);
    else askAbout(row, { topic: 'stow', field: 'instruction', text });
  }
  const FLAGS: [Field, Partial<Cargo>][] = [
    ['onDeck', { stow: 'deck' }],
    ['underDeck', { stow: 'hold' }],
    ['awayFromHeat', { awayFromHeat: true }],
  ];
  for (const [field, meaning] of FLAGS) {
    const text = row.text(field);
    if (!isNo(text))
      addSaid(
        row,
        details,
        field,
        text,
        yesOrNo(text)
          ? { ...meaning, unread: [] }
          : { ...parseStowage(text), unread: parseStowage(text) ? [] : ['stow'] },
      );
  }
}

/** Remarks and columns without a meaning may say anything. Only the planner's word makes a column a mere note. */
function readFreeText(row: Row, details: Details): void {
  const { at, notes, columns, isOwn } = row.layout;
  for (const column of notes) {
    const text = contentOf(row.line.cells[column]) || String(row.line.cells[column] ?? '').trim();
    if (text) row.keep(columns[column].name, text);
  }
  for (const column of at.remarks ? [...at.remarks, ...notes] : notes) {
    const text = row.cell('remarks', column);
    if (!text || isReference(text) || (columns[column].by === 'planner' && columns[column].meaning === 'note'))
      continue;
    // Under an unknown heading NOR may be Norway, and a bare figure is judged with the rest of its column.
    const said = columns[column].meaning !== 'remarks' && /^([+-]\d+|nor)$/i.test(text) ? undefined : saidIn(text);
    if (!isOwn) addSaid(row, details, 'remarks', text, said);
    else if (said)
      row.cautions.push('a remark that may bear on the stow, and is not read in a list that Bayplan wrote');
  }
}

export function detailsOf(row: Row): Details {
  const details: Details = { unread: [], flags: [] };
  Object.assign(details, readDangerous(row));
  readExcess(row, details);
  readTemperature(row, details);
  readInstructions(row, details);
  readFreeText(row, details);
  return details;
}
