import { cargoOfType, decodeType, isHighCube, kindOf } from '../../model/boxType';
import { round } from '../../model/math';
import type { Cargo, DangerousGoods } from '../../model/types';
import { parseYardPlace } from '../../model/yard';
import { quoted } from '../fileError';
import { checkCount, containerNumber, HEAVIEST_RATING, portCode, type Entry } from '../source';
import { compact } from '../text';
import type { Row } from './row';

const YES = /^(y|yes|true|1|x|ja|j|live|alive)$/i;
const NO = /^(n|no|false|0|nein|nor)$/i;
const HIGH_CUBE = /^(9\W*6\W*|9[.,]5|2[.,](9|89)\d*|HC|HQ)$/i;

function dangerousGoods(row: Row): DangerousGoods[] {
  const text = row.text('dg');
  if (!text || NO.test(text))
    return /(?!0000)\d{4}/.test(row.text('un'))
      ? row.fail(`UN number ${quoted(row.text('un'))} has no IMDG class`)
      : [];
  const items = [
    ...text
      .replace(/\b(\d),(\d)\b(?![.,])/g, (whole, a, b) => ('12456'.includes(a) && b <= 6 ? `${a}.${b}` : whole))
      .matchAll(/\b([1-9](?:\.\d)?[A-S]?)\b(?:\s*\(([\d.+ ]+)\))?( LQ)?/gi),
  ];
  if (!items.length) row.fail(`${quoted(text)} is no IMDG class`);
  const numbers = `${row.text('un')} ${text}`.match(/\d{4}|(?<=^|; )-/g) ?? [];
  return items.map(([, hazard, subsidiary, limited], index) =>
    compact({
      class: hazard.toUpperCase(),
      un: numbers[index]?.replace('-', ''),
      subsidiary: subsidiary?.split(/[+ ]+/),
      limited: Boolean(limited),
    }),
  );
}

function outOfGauge(row: Row): Cargo['oog'] {
  if (!(['oog', 'overHeight', 'overLeft', 'overRight', 'overWidth'] as const).some((field) => row.text(field)))
    return undefined;
  const coded = (codes: string): number | undefined =>
    Number(new RegExp(`\\b(?:${codes})\\W*(\\d+)`, 'i').exec(row.text('oog'))?.[1]) / 100 || undefined;
  const eachSide = row.metres('overWidth', 'over-width');
  const oog = compact({
    top: row.metres('overHeight', 'over-height') ?? coded('OH'),
    left: row.metres('overLeft', 'over-width') ?? eachSide ?? coded('OL|OWL|OW'),
    right: row.metres('overRight', 'over-width') ?? eachSide ?? coded('OR|OWR|OW'),
    front: coded('OF'),
    back: coded('OB|OA'),
  });
  return Object.keys(oog).length ? oog : undefined;
}

function shapeOf(row: Row): NonNullable<ReturnType<typeof cargoOfType>> {
  const type = row.text('type').toUpperCase();
  const shape =
    cargoOfType(type) ??
    cargoOfType(`${row.text('length').replace(/\D/g, '')}${type}`) ??
    row.fail(
      type ? `${quoted(row.text('type'))} is no size and type, such as 22G1 or 40HC` : 'the size and type is missing',
    );
  if (isHighCube({ ...shape, weight: null }) || !HIGH_CUBE.test(row.text('height'))) return shape;
  // The type is what other formats carry, so it must tell the height too.
  const { iso } = decodeType(shape.type)!;
  return cargoOfType(`${iso[0]}${shape.palletWide ? 'E' : '5'}${iso.slice(2)}`)!;
}

function deckOrHold(instruction: string): Cargo['stow'] {
  const found = /\b(?:(NOT?|NEVER) (?:STOW )?)?(?:(UD|UND|UNDER ?DECK|BELOW)|OD|OND|ON ?DECK|DECK)\b/.exec(instruction);
  return found ? (Boolean(found[1]) === Boolean(found[2]) ? 'deck' : 'hold') : undefined;
}

function temperatureOf(row: Row): number | undefined {
  const degrees = row.number('temperature', 'temperature');
  const fahrenheit =
    /^F/i.test(row.text('temperatureUnit')) ||
    [row.text('temperature'), row.heading('temperature')].some((text) => /(^|[^a-z])F\)?$/i.test(text));
  return degrees === undefined ? undefined : round(fahrenheit ? (degrees - 32) / 1.8 : degrees, 2);
}

function entryOf(row: Row): Entry {
  const shape = shapeOf(row);
  const [vgm, gross] = [row.tonnes('vgm'), row.tonnes('weight')];
  const empty =
    YES.test(row.text('empty')) ||
    [row.text('empty'), row.text('fullEmpty')].some((text) => /^(e|mt|mty|empty)$/i.test(text));
  const kind = kindOf({ ...shape, weight: null });
  const isReeferType = kind === 'reefer' && !row.text('type').toUpperCase().includes('NOR');
  // Some lists fill the column with 0 for dry boxes.
  const isFiller = kind !== 'reefer' && !YES.test(row.text('reefer')) && row.number('temperature', 'temperature') === 0;
  const temperature = isFiller ? undefined : temperatureOf(row);
  const instruction = row.text('instruction').toUpperCase();
  const position = row.text('position').replace(/[ .\-/]/g, '');
  if (position && !/^\d{5,7}$/.test(position))
    row.fail(`${quoted(row.text('position'))} is no slot; write bay, row and tier as in 0140282`);
  const yard = parseYardPlace(row.text('yard'));
  const details: Partial<Cargo> = {
    number: containerNumber(row.text('number')),
    verified: vgm !== undefined || (gross !== undefined && YES.test(row.text('verified'))),
    declaredWeight: vgm === undefined || gross === vgm ? undefined : gross,
    empty,
    reefer:
      !NO.test(row.text('reefer')) &&
      (YES.test(row.text('reefer')) || temperature !== undefined || (isReeferType && !empty)),
    temperature,
    dg: dangerousGoods(row),
    oog: outOfGauge(row),
    stow: deckOrHold(instruction),
    awayFromHeat: /\b(AB|AFH|KC|AWAY FROM (HEAT|BOILER))\b/.test(instruction),
    operator: row.text('operator'),
    remarks: row.text('remarks') ? [row.text('remarks')] : [],
    yard,
    columns: row.others(),
  };
  const unread = compact({
    Instruction: !details.stow && !details.awayFromHeat && row.text('instruction'),
    Quantity: details.number !== undefined && row.text('quantity'),
    Yard: !yard && row.text('yard'),
    OOG: !details.oog && !NO.test(row.text('oog')) && row.text('oog'),
  });
  if (Object.keys(unread).length) details.columns = { ...details.columns, ...(unread as Record<string, string>) };
  return compact({
    cargo: Object.assign(compact(details), shape, { weight: vgm ?? gross ?? null }),
    pol: portCode(row.text('pol')),
    pod: portCode(row.text('pod')) ?? row.fail('the discharge port is missing'),
    position: position && position.padStart(7, '0'),
    place: row.place,
  });
}

/** A row without a number may stand for several boxes alike. */
export function entriesOf(row: Row): Entry[] {
  const entry = entryOf(row);
  const count = entry.cargo.number ? 1 : (row.number('quantity', 'count') ?? 1);
  if (!Number.isInteger(count) || count < 0) row.fail(`${quoted(row.text('quantity'))} is no count of boxes`);
  if (count > 1 && (entry.cargo.weight ?? 0) > HEAVIEST_RATING)
    row.fail(`the weight must be that of one box, not of all ${count}`);
  checkCount(count);
  return Array<Entry>(count).fill(entry);
}
