import { unique } from '../../model/math';
import { entriesOf, wasLookedUp } from '../../model/substances';
import type { DangerousGoods, ListEntry } from '../../model/types';
import { DECK_ONLY, GROUP_NAMES, meaningOf } from '../../rules/dg/provisions';

// Dangerous goods, and what a list says of them, in words.

export const classText = ({ class: hazard, subsidiary }: Pick<ListEntry, 'class' | 'subsidiary'>): string =>
  `${hazard || 'unknown'}${subsidiary ? ` (${subsidiary.join(', ')})` : ''}`;

export const categoryText = ({ category }: ListEntry): string =>
  category ? `${category}${DECK_ONLY.includes(category) ? ' (on deck only)' : ''}` : '';

const groupsText = (groups: number[] = []): string[] =>
  groups.map((group) => `one of the ${GROUP_NAMES[group] ?? `group ${group}`}`);

export function provisionsText({ groups, codes = [] }: ListEntry): string[] {
  const unread = codes.filter((code) => !meaningOf(code));
  return [
    ...groupsText(groups),
    ...unique(codes.flatMap((code) => meaningOf(code) ?? [])),
    ...unread.map((code) => `code ${code} (not checked)`),
  ];
}

export const goodsText = (item: DangerousGoods): string =>
  [
    `Class ${classText(item)}`,
    item.un && `UN ${item.un}`,
    item.name,
    item.packingGroup && `packing group ${item.packingGroup}`,
    item.flashpoint !== undefined && `flashpoint ${item.flashpoint} °C`,
    ...groupsText(item.groups),
    item.limited && 'limited quantity',
  ]
    .filter(Boolean)
    .join(', ');

/** Empty where no list has been asked. */
export function listedText(item: DangerousGoods): string {
  if (!wasLookedUp(item)) return '';
  const entries = entriesOf(item);
  if (!entries.length) return 'not in the list of substances';
  const either = (text: (entry: ListEntry) => string): string => unique(entries.map(text).filter(Boolean)).join(' or ');
  return [
    !item.name && entries[0].name?.replace(/ \(.*/, ''),
    either(classText) !== classText(item) && either(classText) !== 'unknown' && `class ${either(classText)}`,
    either(categoryText) && `category ${either(categoryText)}`,
    ...unique(entries.flatMap(provisionsText)),
  ]
    .filter(Boolean)
    .join('; ');
}
