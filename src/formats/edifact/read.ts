import { groupBy } from '../../model/math';
import { FileError, quoted } from '../fileError';
import {
  checkCount,
  commonWarnings,
  containerNumber,
  portCode,
  summarise,
  type CargoList,
  type Entry,
  type Reader,
} from '../source';
import { compact } from '../text';
import { readUnit, type Numbered, type Unit } from './readUnit';
import { isEdifact, part, segmentsOf, tagOf, type Segment } from './syntax';
import { vesselIn } from './vessel';

const MOVINS_ACTIONS: Record<string, Entry['action']> = {
  DIS: 'discharge',
  SHI: 'restow',
  RES: 'restow',
  COD: 'redirect',
};
const MOVINS_SECTIONS = ['LOA', 'BAL', 'VOI', ...Object.keys(MOVINS_ACTIONS)];
const COPRAR_DISCHARGE = ['43', '118'];
/** Message functions: cancellation and deletion. */
const COPRAR_WITHDRAWN = ['1', '3'];
const PARTIAL_PLAN = '659';

const isSlot = (segment: Segment): boolean => tagOf(segment) === 'LOC' && part(segment, 1) === '147';

/** Reads the messages of one file into one list, a segment at a time. */
class Interchange {
  readonly list: CargoList = { entries: [], lostSlots: [], warnings: [] };
  readonly units: Unit[] = [];
  /** The type of the open message; empty between messages. */
  type = '';
  messages = 0;
  private equipmentFirst = false;
  private section = 'LOA';
  private withdrawn = false;
  private group: Numbered[] | undefined;

  add(item: Numbered): void {
    const { segment } = item;
    const tag = tagOf(segment);
    if (tag === 'UNH') this.begin(item);
    else if (tag === 'UNT') {
      this.closeGroup();
      this.type = '';
    } else if (!this.type) return;
    else if (tag === 'HAN' && this.type === 'MOVINS' && MOVINS_SECTIONS.includes(part(segment, 1).toUpperCase())) {
      this.closeGroup();
      this.section = part(segment, 1).toUpperCase();
    } else if (this.type === 'COPRAR' ? tag === 'EQD' : isSlot(segment)) {
      this.closeGroup();
      this.group = [item];
    } else if (this.group) this.group.push(item);
    else this.readHeader(item);
  }

  private begin({ segment, index }: Numbered): void {
    if (this.type) throw new FileError('a message starts before the last one has ended with UNT', `segment ${index}`);
    this.type = part(segment, 2).toUpperCase();
    if (!['BAPLIE', 'COPRAR', 'MOVINS'].includes(this.type)) {
      throw new FileError(
        `this is a ${quoted(this.type)} message; Bayplan reads BAPLIE, COPRAR and MOVINS, and TANSTA in a file of its own`,
        `segment ${index}`,
      );
    }
    this.messages++;
    this.section = 'LOA';
    this.withdrawn = false;
    this.equipmentFirst = /^SMDG3/i.test(part(segment, 2, 4)) || Number.parseInt(part(segment, 2, 2)) === 13;
    if (this.type === 'BAPLIE') this.list.wholeShip ??= true;
  }

  private readPurpose({ segment, index }: Numbered): void {
    const kind = part(segment, 1);
    if (this.type === 'BAPLIE' && kind === PARTIAL_PLAN) {
      this.list.wholeShip = false;
      this.list.warnings.push('This is a partial plan: it does not show the whole ship');
    }
    if (this.type !== 'COPRAR') return;
    if (COPRAR_DISCHARGE.includes(kind)) this.section = 'DIS';
    this.withdrawn = COPRAR_WITHDRAWN.includes(part(segment, 3));
    if (this.withdrawn && this.section === 'DIS')
      throw new FileError('it withdraws discharge orders; change those destinations by hand', `segment ${index}`);
  }

  private checkDeparture({ segment, index }: Numbered): void {
    const { wholeShip, port } = this.list;
    if (wholeShip && this.messages > 1 && port && port !== portCode(part(segment, 2)))
      throw new FileError(
        `it holds a second departure, beside that from ${port}; open one at a time`,
        `segment ${index}`,
      );
  }

  private readHeader({ segment, index }: Numbered): void {
    const { list } = this;
    const [tag, qualifier] = [tagOf(segment), part(segment, 1)];
    if (tag === 'EQD') throw new FileError('a box comes before any slot (LOC+147)', `segment ${index}`);
    if (tag === 'BGM') this.readPurpose({ segment, index });
    if (tag === 'LOC' && qualifier === '5') this.checkDeparture({ segment, index });
    if (tag === 'LOC' && (qualifier === '5' || qualifier === '9')) list.port ??= portCode(part(segment, 2));
    if (tag === 'LOC' && qualifier === '61') list.nextPort ??= portCode(part(segment, 2));
    if (tag !== 'TDT') return;
    list.vessel ??= vesselIn(segment);
    list.voyage ??= part(segment, 2).replace(/^UNKNOWN$/i, '');
  }

  private closeGroup(): void {
    const { group } = this;
    if (!group) return;
    this.group = undefined;
    const code = group.map(({ segment }) => (isSlot(segment) ? part(segment, 2) : '')).find(Boolean);
    const position = code && /^\d{6}$/.test(code) ? `0${code}` : code;
    const items = group.filter(({ segment }) => !isSlot(segment));
    const starts = [...items.keys()].filter((at) => tagOf(items[at].segment) === 'EQD');
    if (!starts.length || this.section === 'VOI') return this.loseSlot(position, items);
    // In 3.1 a unit starts at its EQD. Before that, the EQD comes after the weight and ports that it belongs to.
    const cuts = starts.map((start, k) =>
      k === 0 ? 0 : this.equipmentFirst ? start : this.startOfDetails(items, starts[k - 1], start),
    );
    cuts.forEach((cut, k) => {
      const unit = readUnit(
        items.slice(cut, cuts[k + 1]),
        this.section === 'BAL' ? undefined : position,
        this.type === 'BAPLIE' && position !== undefined,
      );
      if (!Number.isInteger(unit.count) || unit.count < 1)
        throw new FileError('EQN must be a count of boxes', unit.place);
      const count = unit.cargo.number ? 1 : unit.count;
      checkCount(this.units.length + count);
      unit.pol ??= this.list.port;
      unit.action = this.withdrawn ? 'cancel' : MOVINS_ACTIONS[this.section];
      for (let copy = 0; copy < count; copy++) this.units.push(unit);
    });
  }

  private startOfDetails(items: readonly Numbered[], lastEquipment: number, equipment: number): number {
    let at = lastEquipment + 1;
    while (at < equipment && tagOf(items[at].segment) !== 'MEA') at++;
    return at;
  }

  private loseSlot(slot: string | undefined, items: readonly Numbered[]): void {
    const blocker = items.find(({ segment }) => tagOf(segment) === 'RFF' && part(segment, 1) === 'EQ');
    const weighed = items.find(({ segment }) => tagOf(segment) === 'MEA' && Number(part(segment, 3, 1)) > 0);
    if (weighed && this.section !== 'VOI')
      throw new FileError(`slot ${slot ?? ''} has a weight but no box (EQD)`, `segment ${weighed.index}`);
    if (slot) this.list.lostSlots!.push(compact({ slot, by: blocker && containerNumber(part(blocker.segment, 1, 1)) }));
  }
}

/** Break-bulk is sent once for each slot that it covers, and is one piece of cargo all the same. */
function joinBreakBulk(units: readonly Unit[]): Unit[] {
  const isFurtherSlot = ({ cargo, leadSlot, position }: Unit): boolean =>
    Boolean(cargo.breakBulk && leadSlot && leadSlot !== position);
  const further = groupBy(units.filter(isFurtherSlot), ({ leadSlot }) => leadSlot);
  const kept = units.filter((unit) => !isFurtherSlot(unit));
  for (const { cargo, position } of kept)
    cargo.breakBulk?.slots.push(...(further.get(position) ?? []).flatMap((unit) => unit.position ?? []));
  return kept;
}

export function readEdifact(text: string): CargoList {
  const interchange = new Interchange();
  let index = 0;
  for (const segment of segmentsOf(text)) interchange.add({ segment, index: ++index });
  if (interchange.type)
    throw new FileError('the message has no UNT at its end; the file may be cut short', `segment ${index}`);
  if (!interchange.messages) throw new FileError('there is no message (UNH) in it', 'segment 1');
  const units = joinBreakBulk(interchange.units);
  const { list } = interchange;
  return {
    ...list,
    wholeShip: list.wholeShip && (!units.length || units.some(({ position }) => position)),
    entries: units,
    warnings: [
      ...list.warnings,
      ...summarise(
        units.filter(({ unknownType, action }) => unknownType && !action),
        'an unknown type, taken as a standard box of the length of its bay',
      ),
      ...commonWarnings(units),
    ],
  };
}

export const edifactReader: Reader = {
  recognises: ({ text }) => isEdifact(text),
  read: ({ text }) => ({ kind: 'cargo', list: readEdifact(text) }),
};
