import { round } from '../../model/math';
import type { DangerousGoods } from '../../model/types';
import { compact } from '../text';
import type { Version } from './directory';
import { celsius, isNumber, TONNES_PER } from './numbers';
import { freeText, part, segmentText, tagOf, type Numbered, type Segment } from './syntax';

const PACKING_GROUPS: Record<string, DangerousGoods['packingGroup']> = {
  1: 'I',
  2: 'II',
  3: 'III',
  I: 'I',
  II: 'II',
  III: 'III',
};
/** As the last words of an item's text, where a declaration has them. */
export const SAYS_LIMITED = /(?<!\b(NOT?|NON)\W+(AS |IN |A )*)\b(LTD|LIMITED)\W*(QTY|QUANTITY|QUANTITIES)[.) ]*$/i;
/** What Bayplan puts behind a name where an item has room for one text only. */
export const LIMITED_SUFFIX = ', LTD QTY';
/** Stands before a net weight or a reference where the goods have no name. */
export const NO_NAME = '-';

/** A DGS with only the parts that an item has no field for, such as the IMDG amendment and the MFAG number. */
function restOf(segment: Segment): string[] {
  const page = /^\d{4}/.test(part(segment, 2, 1)) ? part(segment, 2, 1) : '';
  const [placard, later] = [segment.slice(7, 10), segment.slice(11)];
  const rest = segmentText(
    'DGS',
    '',
    ['', page, part(segment, 2, 2)],
    '',
    '',
    '',
    '',
    ...placard,
    ...(later.length ? ['', ...later] : []),
  );
  return rest === 'DGS' ? [] : [rest];
}

export function readGoods(item: Numbered): DangerousGoods {
  const { segment } = item;
  const subsidiary = [part(segment, 2, 1), ...(segment[10] ?? [])]
    .map((label) => label.trim())
    .filter((label) => /^[1-9](\.\d)?[A-Z]?$/.test(label));
  return {
    class: part(segment, 2).toUpperCase(),
    ...compact({
      un: part(segment, 3),
      flashpoint: isNumber(part(segment, 4)) ? celsius(item, part(segment, 4), part(segment, 4, 1)) : undefined,
      packingGroup:
        PACKING_GROUPS[part(segment, 5).toUpperCase()] ?? PACKING_GROUPS[/^I+$/.exec(part(segment, 2, 1))?.[0] ?? ''],
      ems: part(segment, 6),
      subsidiary: [...new Set(subsidiary)].filter((label) => label !== part(segment, 2)),
      kept: restOf(segment),
    }),
  };
}

function takeNetWeight(goods: DangerousGoods, value: string, unit: string): boolean {
  const tonnes = isNumber(value) ? Number(value.replace(',', '.')) * TONNES_PER[unit.toUpperCase()] : NaN;
  if (goods.netWeight !== undefined || !(tonnes >= 0)) return false;
  goods.netWeight = round(tonnes, 6);
  return true;
}

/** In SMDG's 2.x messages the text is followed by the net weight in kilograms and a reference. */
function textWithoutFigures(
  goods: DangerousGoods,
  [, , , , [text = '', weight = '', reference = '', ...more] = []]: Segment,
): string {
  const [, figure, unit = ''] = /^([\d.,]*) ?(KGM|KGS?)?$/i.exec(weight.trim()) ?? [];
  const hasFigures = figure === '' || (figure !== undefined && takeNetWeight(goods, figure, unit));
  if (hasFigures && reference.trim()) goods.reference ??= reference.trim();
  return freeText([[], [], [], [], hasFigures ? [text, ...more] : [text, weight, reference, ...more]]).trim();
}

function addText(goods: DangerousGoods, segment: Segment, packed: boolean): boolean {
  const qualifier = part(segment, 1).toUpperCase();
  const text = packed && qualifier === 'AAD' ? textWithoutFigures(goods, segment) : freeText(segment).trim();
  const onlyLimited = /^(TLQ|LQ|LTD QTY)$/.test(text);
  if (onlyLimited || SAYS_LIMITED.test(text)) goods.limited = true;
  if (onlyLimited || (['', NO_NAME].includes(text) && qualifier === 'AAD')) return true;
  if (!['AAD', 'AAA'].includes(qualifier) || goods.name || !text) return false;
  goods.name = packed && text.endsWith(LIMITED_SUFFIX) ? text.slice(0, -LIMITED_SUFFIX.length) || text : text;
  return true;
}

function addAttribute(goods: DangerousGoods, segment: Segment): boolean {
  const [attribute, code, text] = [part(segment, 2), part(segment, 3), part(segment, 3, 3)];
  const group = attribute === 'SEG' && Number(/\d{1,2}/.exec(code)?.[0]);
  if (group) goods.groups = [...(goods.groups ?? []), group];
  else if (attribute === 'QTY' && code === 'TLQ') goods.limited = true;
  else if (attribute === 'PSN' && text && !goods.name) goods.name = text;
  else if (attribute === 'BNR' && text && !goods.reference) goods.reference = text;
  else return false;
  return true;
}

export interface GoodsContext {
  /** Undefined in a COPRAR. */
  version: Version | undefined;
  /** The box has its own weight already. */
  weighed: boolean;
}

/** Adds a segment that follows a DGS to that item, in its fields or as it came. Undefined if it is about the box. */
export function addToGoods(
  goods: DangerousGoods,
  segment: Segment,
  { version, weighed }: GoodsContext,
): 'read' | 'kept' | undefined {
  const [tag, qualifier, measure] = [tagOf(segment), part(segment, 1).toUpperCase(), part(segment, 2).toUpperCase()];
  if (tag === 'FTX' && addText(goods, segment, version === 2)) return 'read';
  if (tag === 'ATT' && addAttribute(goods, segment)) return 'read';
  if (tag === 'MEA' && measure === 'AAA' && takeNetWeight(goods, part(segment, 3, 1), part(segment, 3))) return 'read';
  // Version 2 has no MEA in an item's group, so there a first weight is the box's, out of order.
  const measuresItem = ![qualifier, measure].includes('VGM') && (version !== 2 || weighed || measure === 'AAA');
  const belongs =
    ['ATT', 'CTA', 'COM'].includes(tag) ||
    (tag === 'FTX' && ['AAD', 'AAC'].includes(qualifier)) ||
    (tag === 'MEA' && measuresItem);
  if (!belongs) return undefined;
  (goods.kept ??= []).push(segmentText(...segment));
  return 'kept';
}
