import { round } from '../../model/math';
import type { DangerousGoods } from '../../model/types';
import { present, type Draft, type Line } from './draft';
import { threeDigits } from './numbers';
import { LIMITED_SUFFIX, NO_NAME, SAYS_LIMITED } from './readGoods';
import { parseSegment, TEXT_WIDTH } from './syntax';

/** The first component of FTX+AAD, and the two behind the net weight and the reference. */
const NAME_LENGTH = 3 * TEXT_WIDTH[2];
const MOST_CONTACTS = 9;

const netKilograms = ({ netWeight }: DangerousGoods): number | undefined => netWeight && round(netWeight * 1000, 3);

function declaration(draft: Draft, item: DangerousGoods): Line {
  const rest = parseSegment(item.kept?.find((line) => line.startsWith('DGS')) ?? 'DGS');
  const flashpoint = item.flashpoint === undefined ? undefined : threeDigits(item.flashpoint);
  if (flashpoint?.exact === false) draft.lose('rounded', 'flashpoints');
  return draft.segment(
    'DGS',
    'IMD',
    [item.class, ...(rest[2] ?? []).slice(1)],
    item.un?.replace(/^(?:UN ?)?(\d{1,4})$/i, (_, digits: string) => digits.padStart(4, '0')),
    flashpoint?.element,
    item.packingGroup?.length,
    // "F-E, S-D" fits once its punctuation is gone.
    item.ems && item.ems.length > 6 ? item.ems.replace(/[\s,;/]/g, '') : item.ems,
    rest[7],
    rest[8],
    rest[9],
    item.subsidiary,
    ...rest.slice(11),
  );
}

/** Version 2 has room for one FTX. */
function details2(draft: Draft, item: DangerousGoods, kept: readonly string[]): Line[] {
  const name = draft.spell(item.name ?? '');
  const suffix = item.limited && !(SAYS_LIMITED.test(name) && name.length <= NAME_LENGTH) ? LIMITED_SUFFIX : '';
  const room = NAME_LENGTH - suffix.length;
  if (name.length > room) draft.lose('cut', 'names of dangerous goods');
  const [first, ...more] = draft.pieces(name ? [...name].slice(0, room).join('') + suffix : suffix.slice(2));
  const figures = [netKilograms(item), item.reference];
  const saysSomething = first !== undefined || figures.some((figure) => figure !== undefined);
  const own = saysSomething && draft.segment('FTX', 'AAD', '', '', [first ?? NO_NAME, ...figures, ...more]);
  const texts = kept.filter((line) => line.startsWith('FTX'));
  const [text, ...surplus] = present([own, ...texts.flatMap((line) => draft.kept(line))]);
  if (surplus.length || texts.length < kept.length)
    draft.lose('dropped', 'DG details beyond the name, net weight and reference');
  if (item.groups?.length) draft.lose('dropped', 'DG segregation groups');
  return [text];
}

/** Each contact's CTA opens the group of its COM segments. */
function contacts(draft: Draft, lines: readonly string[]): string[] {
  const groups: string[][] = [];
  for (const line of lines) {
    if (line.startsWith('CTA')) groups.push([line]);
    else if (groups.length && groups.at(-1)!.length <= MOST_CONTACTS) groups.at(-1)!.push(line);
    else groups.push(['CTA', line]);
  }
  if (groups.length > MOST_CONTACTS) draft.lose('dropped', 'DG contacts');
  return groups.slice(0, MOST_CONTACTS).flat();
}

function details3(draft: Draft, item: DangerousGoods, kept: readonly string[]): Line[] {
  const attribute = (name: string, ...value: (string | number)[]): Line =>
    draft.segment('ATT', 26, [name, 'DGATT', '306'], value);
  const lines = present([
    item.name && attribute('PSN', '', '', '', item.name),
    item.limited && attribute('QTY', 'TLQ', 'DGQTY', '306'),
    ...(item.groups ?? []).map((group) => attribute('SEG', group)),
    item.reference && attribute('BNR', '', '', '', item.reference),
    item.netWeight !== undefined && draft.segment('MEA', 'AAE', 'AAA', ['KGM', netKilograms(item)]),
    ...kept.flatMap((line) => draft.kept(line)),
  ]);
  const isContact = (line: string): boolean => /^(CTA|COM)/.test(line);
  const details = draft.arranged(
    lines.filter((line) => !isContact(line)),
    { ATT: 9, MEA: 9, FTX: 9 },
  );
  return [...[...details.values()].flat(), ...contacts(draft, lines.filter(isContact))];
}

export function goodsGroup(draft: Draft, item: DangerousGoods): Line[] {
  const kept = (item.kept ?? []).filter((line) => !line.startsWith('DGS'));
  return [declaration(draft, item), ...(draft.version === 2 ? details2 : details3)(draft, item, kept)];
}
