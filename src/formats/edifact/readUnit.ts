import { cargoOfType, decodeType, STANDARD_HEIGHT } from '../../model/boxType';
import { round } from '../../model/math';
import type { Cargo, DangerousGoods } from '../../model/types';
import { FileError } from '../fileError';
import { containerNumber, type Entry } from '../source';
import { compact } from '../text';
import type { Version } from './directory';
import { agencyIn, portIn } from './header';
import { celsius, factor, METRES_PER, numberIn, TONNES_PER } from './numbers';
import { addToGoods, readGoods } from './readGoods';
import { freeText, isFullText, part, segmentText, tagOf, type Numbered, type Segment } from './syntax';
import { EMPTY, unreadIn, wholly } from './unread';

export interface Unit extends Entry {
  /** How many boxes the unit stands for. */
  count: number;
  /** For a further slot of break-bulk, the slot that has its details. */
  leadSlot?: string;
  unknownType: boolean;
}

const SIDES: Record<string, keyof NonNullable<Cargo['oog']>> = {
  5: 'front',
  6: 'back',
  7: 'right',
  8: 'left',
  9: 'top',
  13: 'top',
};
const HANDLING: [codes: RegExp, meaning: Partial<Cargo>][] = [
  [/^(OD|OND|ONDK)$/, { stow: 'deck' }],
  [/^(UD|UND|UNDK)$/, { stow: 'hold' }],
  [/^(AB|AFH|KC|KCO)$/, { awayFromHeat: true }],
  [/^\*?(NOR|DR)\*?$/, { reefer: false }],
];
const IS_EMPTY = new RegExp(`^(${EMPTY})$`, 'i');
const FILLER = /^([./-]*|NULL)$/i;

/** Collects one unit's segments, in whatever order they come. */
class UnitBuilder {
  readonly cargo: Partial<Cargo> = {};
  readonly unit: Partial<Unit> = {};
  gross: number | undefined;
  vgm: number | undefined;
  isBreakBulk = false;
  private readonly left: string[] = [];
  /** The segments that only break-bulk has fields for. */
  private readonly ofBreakBulk: Segment[] = [];
  /** The segment that each field of one value came from. */
  private readonly sources = new Map<string, Segment>();
  private readonly covered: string[] = [];
  private size: (number | undefined)[] = [];
  /** A TDT opens the group of a truck, train or feeder, whose places are not the box's. */
  private inOtherTransport = false;

  /** The item of dangerous goods whose group is still open. */
  private goods: DangerousGoods | undefined;
  private remarkGoesOn = false;
  /** The segment that says that a reefer is not running. */
  idleMark: string | undefined;

  /** `version` is undefined in a COPRAR. */
  constructor(private readonly version: Version | undefined) {}

  add(item: Numbered): void {
    const { segment } = item;
    const { goods, version } = this;
    const ofGoods = goods && addToGoods(goods, segment, { version, weighed: (this.gross ?? this.vgm) !== undefined });
    if (ofGoods === 'kept') return;
    if (!ofGoods && tagOf(segment) !== 'FTX') this.goods = undefined;
    if (this.inOtherTransport && tagOf(segment) === 'LOC') this.left.push(...wholly(segment));
    else if (ofGoods || this.interpret(item, part(segment, 1).toUpperCase())) this.left.push(...unreadIn(segment));
    else (this.cargo.kept ??= []).push(segmentText(...segment));
  }

  /** Of two segments for one field, the later counts. */
  private fill(field: string, segment: Segment): void {
    const earlier = this.sources.get(field);
    if (earlier && String(earlier) !== String(segment)) this.left.push(...wholly(earlier));
    this.sources.set(field, segment);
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
          empty: IS_EMPTY.test(part(segment, 6)),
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
        this.fill('temperature', segment);
        cargo.reefer = true;
        cargo.temperature = celsius(item, part(segment, 2), part(segment, 2, 1));
        return true;
      case 'RNG': {
        const [low, high] = [1, 2].map((component) => celsius(item, part(segment, 2, component), part(segment, 2)));
        if (low === undefined || high === undefined) return low === high;
        this.fill('range', segment);
        cargo.temperatureRange = [low, high];
        return true;
      }
      case 'TDT':
        this.inOtherTransport = this.version !== 3;
        return false;
      case 'LOC':
        return this.locate(segment, qualifier);
      case 'NAD':
        if (!['CA', 'CF'].includes(qualifier)) return false;
        if (!cargo.operator) Object.assign(cargo, { operator: part(segment, 2), operatorAgency: agencyIn(segment, 2) });
        else if (part(segment, 2) !== cargo.operator) this.left.push(...wholly(segment));
        return true;
      case 'RFF':
        if (qualifier === 'ET' || qualifier === 'AWN') this.ofBreakBulk.push(segment);
        if (qualifier === 'ET') unit.leadSlot = part(segment, 1, 1).padStart(7, '0');
        if (qualifier === 'AWN') this.covered.push(part(segment, 1, 1).padStart(7, '0'));
        return ['ET', 'AWN', 'SQ'].includes(qualifier) || (qualifier === 'BM' && part(segment, 1, 1) === '1');
      case 'DGS':
        (cargo.dg ??= []).push((this.goods = readGoods(item)));
        return true;
      case 'HAN':
        return this.handle(segment, qualifier);
      case 'FTX':
        if (qualifier !== 'AAA')
          return ['HAN', 'CLR'].includes(qualifier) && this.handle(segment, freeText(segment).trim().toUpperCase());
        this.remark(segment);
        return true;
      case 'GID':
        return segment.flat().join() === 'GID,1';
      default:
        return tagOf(segment) === 'CNT';
    }
  }

  private remark(segment: Segment): void {
    const remarks = (this.cargo.remarks ??= []);
    remarks.push((this.remarkGoesOn ? remarks.pop() : '') + freeText(segment));
    this.remarkGoesOn = isFullText(segment);
  }

  private handle(segment: Segment, code: string): boolean {
    const meaning = HANDLING.find(([codes]) => codes.test(code))?.[1];
    if (meaning?.stow) this.fill('stow', segment);
    // A set point outranks a remark that the reefer is not running.
    if (meaning) Object.assign(this.cargo, meaning, this.cargo.reefer && { reefer: true });
    if (meaning?.reefer === false) this.idleMark = segmentText(...segment);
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
    const field = kind === 'VGM' || qualifier === 'VGM' ? 'vgm' : 'gross';
    if (field === 'vgm' && !tonnes) return true;
    this.fill(field, segment);
    this[field] = tonnes;
    return true;
  }

  private measure(item: Numbered, qualifier: string): boolean {
    const side = SIDES[qualifier];
    if (!side && qualifier !== '1') return false;
    const metres = factor(item, METRES_PER, part(item.segment, 2));
    const size = [1, 2, 3].map(
      (component) => round(Math.max(0, numberIn(item, part(item.segment, 2, component)) ?? 0) * metres, 2) || undefined,
    );
    const [excess, ...further] = size.filter(Boolean);
    if (!excess) return true;
    this.fill(side ?? 'size', item.segment);
    if (!side) {
      this.size = size;
      this.ofBreakBulk.push(item.segment);
    } else this.cargo.oog = { ...this.cargo.oog, [side]: excess };
    if (side && further.length) this.left.push(...wholly(item.segment));
    return true;
  }

  private locate(segment: Segment, qualifier: string): boolean {
    if (qualifier === '9' || qualifier === '6') {
      this.fill('pol', segment);
      this.unit.pol = portIn(segment);
      this.cargo.loadTerminal = part(segment, 3);
    } else if (qualifier === '11' || qualifier === '12') {
      this.fill('pod', segment);
      this.unit.pod = portIn(segment);
      this.cargo.terminal = part(segment, 3);
    } else return false;
    return true;
  }

  get unread(): string[] {
    return this.isBreakBulk ? this.left : [...this.left, ...this.ofBreakBulk.flatMap(wholly)];
  }

  get breakBulk(): Cargo['breakBulk'] {
    const [length, width, height] = this.size;
    return this.isBreakBulk ? { ...compact({ length, width, height }), slots: this.covered } : undefined;
  }
}

/** `stowed` is true in a stowage plan, where a reefer without a temperature is not running. */
export function readUnit(
  items: readonly Numbered[],
  position: string | undefined,
  stowed: boolean,
  version: Version | undefined,
): Unit {
  const builder = new UnitBuilder(version);
  for (const item of items) builder.add(item);
  const { cargo: found, vgm, gross, breakBulk } = builder;
  const type = found.type ?? '';
  const known = cargoOfType(type);
  const shape = known ?? { type, length: Number(position?.slice(0, 3)) % 2 === 1 ? 20 : 40, height: STANDARD_HEIGHT };
  const couldRun = !found.empty && decodeType(type)?.kind === 'reefer';
  found.reefer ??= !stowed && couldRun;
  // On a box that could run, the mark is written again from its state.
  if (builder.idleMark && !couldRun) (found.kept ??= []).push(builder.idleMark);
  found.remarks = found.remarks?.map((remark) => remark.trim()).filter((remark) => !FILLER.test(remark));
  found.breakBulk = breakBulk;
  found.unread = builder.unread;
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
