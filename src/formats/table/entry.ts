import { kindOf } from '../../model/boxType';
import { round } from '../../model/math';
import type { Cargo } from '../../model/types';
import { parseYardPlace } from '../../model/yard';
import { quoted } from '../fileError';
import { containerNumber, type Entry } from '../source';
import { compact } from '../text';
import { contentOf } from './cells';
import { askAbout, detailsOf, type Details } from './details';
import { withGoods } from './goods';
import { countOf, isLength } from './looks';
import type { Flag, Row } from './row';
import type { Section } from './sections';
import { statusOf, yesOrNo } from './values/flags';
import { asHighCube, isKind, joinedShape, saysHighCube, shapeOf, splitCount, type Shape } from './values/types';

/** A row that has been read: one box, or several alike. */
export interface Listed {
  entry: Entry;
  count: number;
  row: Row;
  flags: Flag[];
}

/** Tonnes. No empty box is heavier. */
const HEAVIEST_EMPTY = 6.5;
const COUNT_AS_NUMBER = /^\d{1,4} ?[x×]$/i;

function shapeIn(row: Row): Shape {
  const types = row
    .texts('type')
    .filter(Boolean)
    .map((text) => splitCount(text).type);
  const length = row.text('length');
  const whole = types.find((text) => !isLength(text) && shapeOf(text));
  // "40HC" under one heading may be completed by "Reefer" under another; an ISO code says all.
  const kinds = whole && !/^[\dL][\dA-Z][A-Z\d]\d$/i.test(whole) ? types.filter(isKind) : [];
  const shape = whole
    ? ((kinds.length || (length.startsWith('45') && whole.startsWith('45') && !/\d$/.test(whole))
        ? joinedShape([whole, ...kinds])
        : undefined) ?? shapeOf(whole))
    : joinedShape([length, ...types].filter(Boolean));
  if (shape && /^(20|40)/.test(length) && length.startsWith('20') !== (shape.cargo.length === 20))
    row.fail(`the size ${quoted(length)} contradicts the type ${quoted(whole ?? '')}`);
  // A second column of types may say more than the code does.
  if (whole && !kinds.length && types.length > 1)
    row.texts('type').forEach((text, index) => text && text !== whole && row.keep(row.heading('type', index), text));
  if (shape) return saysHighCube(row.text('height')) ? asHighCube(shape) : shape;
  const written = [length, ...types].join(' ').trim();
  return row.fail(
    written ? `${quoted(written)} is no size and type, such as 22G1 or 40HC` : 'the size and type is missing',
    types.length ? 'type' : 'length',
    '45G1',
  );
}

function countIn(row: Row, number: string | undefined): number {
  const text = row.text('quantity') || (COUNT_AS_NUMBER.exec(row.text('number'))?.[0] ?? '');
  if (number) {
    if (text) row.keep('Quantity', text);
    if (text && text !== '1') row.cautions.push('a number and a count, each taken as one box');
    return 1;
  }
  const count = text ? countOf(text) : (splitCount(row.text('type')).count ?? 1);
  return count !== undefined && Number.isInteger(count) && count >= 0
    ? count
    : row.fail(`${quoted(text)} is no count of boxes`, 'quantity', '12');
}

function weightsIn(row: Row, count: number): Pick<Cargo, 'weight' | 'verified' | 'declaredWeight'> {
  const boxes = row.layout.weightOf === 'row' ? Math.max(1, row.line.sharedBy ?? count) : 1;
  if (count > 1 && row.layout.mainWeight)
    row.cautions.push(
      boxes > 1 ? "an equal share of their row's weight" : 'the weight of their row taken as that of one box',
    );
  const [vgm, stated, net] = [row.tonnes('vgm', boxes), row.tonnes('weight', boxes), row.tonnes('net', boxes)];
  const tares = row.tonnes('tare', 1) ?? (stated && net && stated < Math.min(net, HEAVIEST_EMPTY) ? stated : undefined);
  const tare = tares && boxes > 1 && tares > HEAVIEST_EMPTY ? tares / boxes : tares;
  // A "gross weight" may be that of the goods with their packing, and a "container weight" the tare.
  const lacksTare = tare && stated && stated < (net ?? 0) + tare / 2;
  if (lacksTare && !vgm) row.cautions.push('a weight that cannot be the whole, taken as cargo plus tare');
  const onlyTare = tare && !stated && !net && !vgm;
  if (onlyTare && !row.layout.at.net) row.cautions.push('no weight but the tare');
  const gross = lacksTare
    ? Math.max(stated, net ?? 0) + tare
    : (stated ?? (tare && (net || onlyTare) ? (net ?? 0) + tare : undefined));
  if (net && !gross && !vgm) row.fail('the tare is missing, to add to the weight of the cargo');
  const weight = gross === undefined ? undefined : round(gross, 3);
  return {
    weight: vgm ?? weight ?? null,
    verified:
      vgm !== undefined ||
      (weight !== undefined &&
        (yesOrNo(row.text('verified')) ?? /^(vgm|verified|ok|received)$/i.test(row.text('verified')))),
    declaredWeight: vgm === undefined || weight === vgm ? undefined : weight,
  };
}

export const isCancelled = (row: Row): boolean =>
  yesOrNo(row.text('cancelled')) === true ||
  [row.text('cancelled'), row.text('empty'), row.text('pod'), row.text('position'), ...row.texts('status')].some(
    (text) => text && statusOf(text) === 'cancelled',
  );

function isEmpty(row: Row, weight: number | null): boolean {
  let empty = yesOrNo(row.text('empty')) ?? statusOf(row.text('empty')) === 'empty';
  row.texts('status').forEach((text, index) => {
    const status = statusOf(text);
    if (text && !status) row.keepUnread(row.heading('status', index) || 'Status', text);
    else if (text && (index > 0 || status === 'booked')) row.keep(row.heading('status', index) || 'Status', text);
    empty ||= status === 'empty' || (status === 'full or empty' && weight !== null && weight < HEAVIEST_EMPTY);
  });
  if (empty && (weight ?? 0) > 2 * HEAVIEST_EMPTY) row.cautions.push('the status empty and the weight of a full box');
  return empty;
}

/** A list that weighs nothing but tares is one of empties, unless a row speaks of cargo. */
function isBareTare(row: Row, { dg, oog, temperature, temperatureRange, running }: Details): boolean {
  const { weight, vgm, net } = row.layout.at;
  const hasCargo = dg?.length || oog || temperature !== undefined || temperatureRange || running;
  const hasStatus = row.text('empty') || row.texts('status').some((text) => /full|empty/.test(statusOf(text) ?? ''));
  if (weight || vgm || net || !row.text('tare') || hasCargo || hasStatus) return false;
  row.cautions.push('no cargo weight in the list, taken as empty');
  return true;
}

const remarksIn = ({ layout, line }: Row): string[] =>
  layout.at.remarks?.map((column) => contentOf(line.cells[column])).filter(Boolean) ?? [];

export const numberIn = (row: Row): string | undefined => {
  const text = row.text('number');
  return text && !COUNT_AS_NUMBER.test(text)
    ? containerNumber(text.replace(/^([A-Z]{4} ?\d{6})\/(\d)$/i, '$1$2'))
    : undefined;
};

/** Undefined for a row that is cancelled. */
export function listedIn(
  row: Row,
  section: Section,
  pol: string | undefined,
  pod: string | undefined,
): Listed | undefined {
  if (section.cancelled || isCancelled(row)) return undefined;
  const details = detailsOf(row);
  if (details.cancelled) return undefined;
  if (section.flag) details.flags.push(section.flag);
  const shape = shapeIn(row);
  const number = numberIn(row);
  if (number && /[A-Z]{4} ?\d{6,7}\W+[A-Z]{4} ?\d{6,7}/i.test(number))
    row.fail('it has several container numbers in one cell; give each box a row');
  const count = countIn(row, number);
  const { weight, ...verification } = weightsIn(row, count);
  const empty =
    isEmpty(row, weight) ||
    Boolean(details.empty) ||
    ((weight ?? 0) < HEAVIEST_EMPTY && (section.empty ?? isBareTare(row, details)));
  const running = details.running ?? (details.notRunning || shape.notRunning ? false : undefined);
  // A remark alone does not make a reefer of a dry box.
  if (details.setBy && !shape.isReefer && !running) askAbout(row, details.setBy);
  // Some lists fill the column with 0 for dry boxes.
  const isFiller =
    (!shape.isReefer || empty) && !running && Number(row.text('temperature').replace(',', '.') || NaN) === 0;
  const temperature = isFiller ? undefined : details.temperature;
  const isSet = temperature !== undefined || details.temperatureRange !== undefined;
  if (isSet && running === undefined && !shape.isReefer && kindOf({ ...shape.cargo, weight }) !== 'tank')
    row.cautions.push("a temperature and no reefer's type, taken to need a plug");
  if (isSet && running === false) row.cautions.push('a temperature, though listed as not running');
  const position = row.text('position').replace(/[ .\-/]/g, '');
  if (position && !/^\d{5,7}$/.test(position))
    row.fail(
      `${quoted(row.text('position'))} is no slot; write bay, row and tier as in 0140282`,
      'position',
      '0140282',
    );
  const yard = row.text('yard') ? parseYardPlace(row.text('yard')) : undefined;
  if (!yard && row.text('yard')) row.keep('Yard', row.text('yard'));
  const cargo = compact<Partial<Cargo>>({
    number,
    ...verification,
    empty,
    reefer: running ?? (isSet || (shape.isReefer && !empty)),
    temperature,
    temperatureRange: details.temperatureRange,
    dg: details.dg,
    oog: details.oog,
    stow: details.stow,
    awayFromHeat: details.awayFromHeat,
    operator: row.text('operator'),
    remarks: remarksIn(row),
    yard,
    columns: row.kept,
  });
  const entry: Entry = {
    cargo: Object.assign(cargo, shape.cargo, { weight }),
    pod: pod ?? row.fail('the discharge port is missing'),
    place: row.place,
  };
  if (pol) entry.pol = pol;
  if (position) entry.position = position.padStart(7, '0');
  return { entry, count, row, flags: details.flags };
}

/** Adds what a further row says of a box. */
export function addDetails(listed: Listed, row: Row, details: Details): void {
  const { cargo } = listed.entry;
  const isSet = details.temperature !== undefined || details.temperatureRange !== undefined;
  for (const name of ['temperature', 'stow'] as const)
    if (cargo[name] !== undefined && details[name] !== undefined && cargo[name] !== details[name])
      row.fail(`it gives the box of ${listed.entry.place} another ${name === 'stow' ? 'stowage' : name}`);
  const { temperature, temperatureRange, stow, awayFromHeat } = details;
  listed.entry.cargo = {
    ...cargo,
    ...compact({
      temperature,
      temperatureRange,
      stow,
      awayFromHeat,
      reefer: details.running ?? isSet,
      dg: details.dg && withGoods(cargo.dg, details.dg),
      oog: details.oog && { ...cargo.oog, ...details.oog },
      remarks: [...new Set([...(cargo.remarks ?? []), ...remarksIn(row)])],
      columns: row.kept && { ...row.kept, ...cargo.columns },
    }),
  };
  if (details.cancelled) listed.count = 0;
  listed.flags.push(...details.flags);
  listed.row.cautions.push(...row.cautions);
}
