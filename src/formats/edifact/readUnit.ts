import { cargoOfType, decodeType, STANDARD_HEIGHT } from '../../model/boxType';
import { round } from '../../model/math';
import type { Cargo, DangerousGoods } from '../../model/types';
import { FileError, quoted } from '../fileError';
import { containerNumber, portCode, type Entry } from '../source';
import { compact } from '../text';
import { part, segmentText, tagOf, type Segment } from './syntax';

export interface Numbered {
  segment: Segment;
  /** Counted from the start of the file. */
  index: number;
}

export interface Unit extends Entry {
  /** How many boxes the unit stands for. */
  count: number;
  /** For a further slot of break-bulk, the slot that has its details. */
  leadSlot?: string;
  unknownType: boolean;
}

const TONNES_PER: Record<string, number> = { '': 1e-3, KGM: 1e-3, KG: 1e-3, KGS: 1e-3, LBR: 0.45359237e-3, TNE: 1 };
const METRES_PER: Record<string, number> = { '': 0.01, CMT: 0.01, CM: 0.01, INH: 0.0254, MTR: 1, MMT: 0.001 };
const SIDES: Record<string, keyof NonNullable<Cargo['oog']>> = {
  5: 'front',
  6: 'back',
  7: 'right',
  8: 'left',
  9: 'top',
  13: 'top',
};
const PACKING_GROUPS: Record<string, DangerousGoods['packingGroup']> = {
  1: 'I',
  2: 'II',
  3: 'III',
  I: 'I',
  II: 'II',
  III: 'III',
};
const HANDLING: [codes: RegExp, meaning: Partial<Cargo>][] = [
  [/^(OD|OND|ONDK)$/, { stow: 'deck' }],
  [/^(UD|UND|UNDK)$/, { stow: 'hold' }],
  [/^(AB|AFH|KC|KCO)$/, { awayFromHeat: true }],
  [/^\*?(NOR|DR)\*?$/, { reefer: false }],
];
/** As the last words of an item's text, where a declaration has them. */
export const SAYS_LIMITED = /(?<!\b(NOT?|NON)\W+(AS |IN |A )*)\b(LTD|LIMITED)\W*(QTY|QUANTITY|QUANTITIES)[.) ]*$/i;
const FILLER = /^([./-]*|NULL)$/i;

function numberIn({ segment, index }: Numbered, text: string): number | undefined {
  if (text === '') return undefined;
  const value = Number(text.replace(',', '.'));
  if (!Number.isFinite(value))
    throw new FileError(`${quoted(text)} in ${tagOf(segment)} is not a number`, `segment ${index}`);
  return value;
}

function factor({ segment, index }: Numbered, table: Record<string, number>, unit: string): number {
  const value = table[unit.toUpperCase()];
  if (typeof value !== 'number')
    throw new FileError(`${tagOf(segment)} has the unknown unit ${quoted(unit)}`, `segment ${index}`);
  return value;
}

function celsius(item: Numbered, text: string, unit: string): number | undefined {
  const value = numberIn(item, text);
  return value === undefined ? undefined : round(unit.toUpperCase() === 'FAH' ? (value - 32) / 1.8 : value, 2);
}

function dangerousGoods(item: Numbered): DangerousGoods {
  const { segment } = item;
  const flashpoint = /^[+-]?\d+([.,]\d+)?$/.test(part(segment, 4))
    ? celsius(item, part(segment, 4), part(segment, 4, 1))
    : undefined;
  const subsidiary = [part(segment, 2, 1), ...(segment[10] ?? [])]
    .map((label) => label.trim())
    .filter((label) => /^[1-9](\.\d)?[A-Z]?$/.test(label));
  return {
    class: part(segment, 2).toUpperCase(),
    ...compact({
      un: part(segment, 3),
      flashpoint,
      packingGroup:
        PACKING_GROUPS[part(segment, 5).toUpperCase()] ?? PACKING_GROUPS[/^I+$/.exec(part(segment, 2, 1))?.[0] ?? ''],
      ems: part(segment, 6),
      subsidiary: [...new Set(subsidiary)].filter((label) => label !== part(segment, 2)),
    }),
  };
}

const freeText = (segment: Segment): string => (segment[4] ?? []).join('').trim();

/** Adds a segment that follows a DGS to that item. False if it is about the box after all. */
function addToGoods(goods: DangerousGoods, segment: Segment): boolean {
  const [tag, qualifier] = [tagOf(segment), part(segment, 1).toUpperCase()];
  const attribute = tag === 'ATT' ? part(segment, 2) : '';
  const group = attribute === 'SEG' && Number(/\d+/.exec(part(segment, 3))?.[0]);
  if (group) goods.groups = [...(goods.groups ?? []), group];
  if (tag === 'FTX' && SAYS_LIMITED.test(freeText(segment))) goods.limited = true;
  if (tag === 'FTX' && /^(TLQ|LQ|LTD QTY)$/.test(freeText(segment))) goods.limited = true;
  else if (attribute === 'QTY' && part(segment, 3) === 'TLQ') goods.limited = true;
  else if (tag === 'FTX' && ['AAD', 'AAA'].includes(qualifier) && !goods.name && freeText(segment))
    goods.name = freeText(segment);
  else if (attribute === 'PSN' && !goods.name && part(segment, 3, 3)) goods.name = part(segment, 3, 3);
  else if (
    ['ATT', 'CTA', 'COM'].includes(tag) ||
    (tag === 'FTX' && ['AAD', 'AAC'].includes(qualifier)) ||
    (tag === 'MEA' && part(segment, 2) === 'AAA')
  ) {
    (goods.kept ??= []).push(segmentText(...segment));
  } else return false;
  return true;
}

/** Collects one unit's segments, in whatever order they come. */
class UnitBuilder {
  readonly cargo: Partial<Cargo> = {};
  readonly unit: Partial<Unit> = {};
  gross: number | undefined;
  vgm: number | undefined;
  isBreakBulk = false;
  private readonly covered: string[] = [];
  private size: (number | undefined)[] = [];
  /** A TDT opens the group of a truck, train or feeder, whose places are not the box's. */
  private inOtherTransport = false;

  add(item: Numbered): void {
    const { segment } = item;
    const goods = this.cargo.dg?.at(-1);
    if (goods && addToGoods(goods, segment)) return;
    if (!this.interpret(item, part(segment, 1).toUpperCase())) (this.cargo.kept ??= []).push(segmentText(...segment));
  }

  private interpret(item: Numbered, qualifier: string): boolean {
    const { segment } = item;
    const { cargo, unit } = this;
    switch (tagOf(segment)) {
      case 'EQD':
        this.isBreakBulk = qualifier === 'BB';
        Object.assign(cargo, {
          number: containerNumber(part(segment, 2)),
          type: part(segment, 3).toUpperCase(),
          empty: part(segment, 6) === '4',
          status: part(segment, 5),
        });
        return true;
      case 'EQN':
        unit.count = numberIn(item, qualifier);
        return true;
      case 'EQA':
        if (qualifier !== 'CN') return false;
        if (containerNumber(part(segment, 2)) && containerNumber(part(segment, 2)) !== cargo.number)
          (cargo.attached ??= []).push(containerNumber(part(segment, 2))!);
        return true;
      case 'MEA':
        return this.weigh(item, qualifier);
      case 'DIM':
        return this.measure(item, qualifier);
      case 'TMP':
        cargo.reefer = true;
        cargo.temperature = celsius(item, part(segment, 2), part(segment, 2, 1));
        return true;
      case 'RNG': {
        const [low, high] = [1, 2].map((component) => celsius(item, part(segment, 2, component), part(segment, 2)));
        if (low !== undefined && high !== undefined) cargo.temperatureRange = [low, high];
        return true;
      }
      case 'TDT':
        return (this.inOtherTransport = true);
      case 'LOC':
        return this.locate(segment, qualifier);
      case 'NAD':
        if (!['CA', 'CF'].includes(qualifier)) return false;
        cargo.operator ||= part(segment, 2);
        return true;
      case 'RFF':
        if (qualifier === 'ET') unit.leadSlot = part(segment, 1, 1).padStart(7, '0');
        if (qualifier === 'AWN') this.covered.push(part(segment, 1, 1).padStart(7, '0'));
        return ['ET', 'AWN', 'SQ'].includes(qualifier) || (qualifier === 'BM' && part(segment, 1, 1) === '1');
      case 'DGS':
        (cargo.dg ??= []).push(dangerousGoods(item));
        return true;
      case 'HAN':
        return this.handle(qualifier);
      case 'FTX':
        if (qualifier !== 'AAA')
          return ['HAN', 'CLR'].includes(qualifier) && this.handle(freeText(segment).toUpperCase());
        if (!FILLER.test(freeText(segment))) (cargo.remarks ??= []).push(freeText(segment));
        return true;
      default:
        return ['CNT', 'DTM'].includes(tagOf(segment));
    }
  }

  private handle(code: string): boolean {
    const meaning = HANDLING.find(([codes]) => codes.test(code))?.[1];
    // A set point outranks a remark that the reefer is not running.
    if (meaning) Object.assign(this.cargo, meaning, this.cargo.reefer && { reefer: true });
    return meaning !== undefined;
  }

  private weigh(item: Numbered, qualifier: string): boolean {
    const { segment } = item;
    const kind = part(segment, 2).toUpperCase() || qualifier;
    if (!['VGM', 'WT', 'G', 'AET', 'AAE'].includes(kind)) return false;
    const value = numberIn(item, part(segment, 3, 1));
    if (value === undefined) return true;
    if (value < 0) throw new FileError('a weight cannot be negative', `segment ${item.index}`);
    const tonnes = round(value * factor(item, TONNES_PER, part(segment, 3)), 3);
    if (kind === 'VGM' || qualifier === 'VGM') this.vgm = tonnes || this.vgm;
    else this.gross = tonnes;
    return true;
  }

  private measure(item: Numbered, qualifier: string): boolean {
    const side = SIDES[qualifier];
    if (!side && qualifier !== '1') return false;
    const metres = factor(item, METRES_PER, part(item.segment, 2));
    const size = [1, 2, 3].map(
      (component) => round(Math.max(0, numberIn(item, part(item.segment, 2, component)) ?? 0) * metres, 2) || undefined,
    );
    const excess = size.find(Boolean);
    if (!side) this.size = size;
    else if (excess) this.cargo.oog = { ...this.cargo.oog, [side]: excess };
    return true;
  }

  private locate(segment: Segment, qualifier: string): boolean {
    if (this.inOtherTransport) return true;
    if (qualifier === '9' || qualifier === '6') this.unit.pol = portCode(part(segment, 2));
    else if (qualifier === '11' || qualifier === '12') {
      this.unit.pod = portCode(part(segment, 2));
      this.cargo.terminal = part(segment, 3);
    } else return false;
    return true;
  }

  get breakBulk(): Cargo['breakBulk'] {
    const [length, width, height] = this.size;
    return this.isBreakBulk ? { ...compact({ length, width, height }), slots: this.covered } : undefined;
  }
}

/** `stowed` is true in a stowage plan, where a reefer without a temperature is not running. */
export function readUnit(items: readonly Numbered[], position: string | undefined, stowed: boolean): Unit {
  const builder = new UnitBuilder();
  for (const item of items) builder.add(item);
  const { cargo: found, vgm, gross, breakBulk } = builder;
  const type = found.type ?? '';
  const known = cargoOfType(type);
  const shape = known ?? { type, length: Number(position?.slice(0, 3)) % 2 === 1 ? 20 : 40, height: STANDARD_HEIGHT };
  found.reefer ??= !stowed && !found.empty && decodeType(type)?.kind === 'reefer';
  found.breakBulk = breakBulk;
  found.verified = vgm !== undefined;
  found.declaredWeight = found.verified ? gross : undefined;
  const { pol, pod, count = 1, leadSlot } = builder.unit;
  const cargo = Object.assign(compact(found), shape, { weight: vgm ?? gross ?? null });
  return {
    cargo,
    pol,
    pod,
    position,
    count,
    leadSlot,
    action: undefined,
    place: `segment ${items[0].index}`,
    unknownType: !known && !breakBulk,
  };
}
