import { difference } from 'es-toolkit';
import { groupBy } from '../../model/math';
import type { Cargo } from '../../model/types';
import { FileError, quoted } from '../fileError';
import {
  checkCount,
  commonWarnings,
  containerNumber,
  summarise,
  type CargoList,
  type Entry,
  type Reader,
} from '../source';
import { compact, looksMisdecoded } from '../text';
import { declaredText } from './characters';
import type { Version } from './directory';
import { readHeader, type Header, type Heading } from './header';
import { readUnit, type Unit } from './readUnit';
import { isEdifact, part, segmentsOf, segmentText, tagOf, type Numbered, type Segment } from './syntax';
import { beyond, unreadIn, wholly } from './unread';
import { isOtherVessel } from './vessel';

const MOVINS_ACTIONS: Record<string, Entry['action']> = {
  DIS: 'discharge',
  SHI: 'restow',
  RES: 'restow',
  COD: 'redirect',
};
const MOVINS_SECTIONS = ['LOA', 'BAL', 'VOI', ...Object.keys(MOVINS_ACTIONS)];
/** The segments that say no more than that a slot is lost. */
const OF_ANY_LOST_SLOT = /^(CNT\+8:0|FTX\+AGW\+\+LOST(:\w*){0,2}|RFF\+BM:1|NAD\+CA|MEA\+WT\+\+KGM(:0+)?)$/;

const isSlot = (segment: Segment): boolean => tagOf(segment) === 'LOC' && part(segment, 1) === '147';
const beyondSlot = beyond('* + *:*:5');
const isType = (type: string): type is Header['type'] => ['BAPLIE', 'COPRAR', 'MOVINS'].includes(type);

/** Reads one message, a segment at a time. */
class Message {
  private readonly type: Header['type'];
  /** Undefined for a COPRAR. */
  private readonly version: Version | undefined;
  private readonly head: Numbered[] = [];
  private readonly units: Unit[] = [];
  private readonly lostSlots: NonNullable<CargoList['lostSlots']> = [];
  /** What the slots say that belongs to no box. */
  private readonly unread: string[] = [];
  private read: Heading | undefined;
  private section = 'LOA';
  private group: Numbered[] | undefined;

  /** `boxesBefore` counts those of the file's earlier messages. */
  constructor(
    private readonly start: Numbered,
    private readonly boxesBefore: number,
  ) {
    const { segment, index } = start;
    const type = part(segment, 2).toUpperCase();
    if (!isType(type)) {
      throw new FileError(
        `this is a ${quoted(type)} message; Bayplan reads BAPLIE, COPRAR and MOVINS, and TANSTA in a file of its own`,
        `segment ${index}`,
      );
    }
    this.type = type;
    const modern = /^SMDG3/i.test(part(segment, 2, 4)) || Number.parseInt(part(segment, 2, 2)) === 13;
    this.version = type === 'COPRAR' ? undefined : modern ? 3 : 2;
  }

  private get heading(): Heading {
    return (this.read ??= readHeader(this.head, this.type, this.version === 3));
  }

  add(item: Numbered): void {
    const { segment, index } = item;
    const tag = tagOf(segment);
    if (tag === 'HAN' && this.type === 'MOVINS' && MOVINS_SECTIONS.includes(part(segment, 1).toUpperCase())) {
      this.closeGroup();
      this.section = part(segment, 1).toUpperCase();
      this.unread.push(...unreadIn(segment));
    } else if (this.type === 'COPRAR' ? tag === 'EQD' : isSlot(segment)) {
      this.closeGroup();
      this.group = [item];
    } else if (this.group) this.group.push(item);
    else if (tag === 'EQD') throw new FileError('a box comes before any slot (LOC+147)', `segment ${index}`);
    else this.head.push(item);
  }

  private actionFor(position: string | undefined): Entry['action'] {
    const { purpose, discharge } = this.heading.header;
    const order = discharge ? 'discharge' : MOVINS_ACTIONS[this.section];
    const stowed = this.type === 'BAPLIE' && position !== undefined;
    if (purpose !== 'delete') return stowed && (purpose === 'add' || purpose === 'change') ? 'amend' : order;
    if (order)
      throw new FileError('it withdraws orders for cargo on board; undo those by hand', `segment ${this.start.index}`);
    return stowed ? 'remove' : 'cancel';
  }

  private closeGroup(): void {
    const { group } = this;
    if (!group) return;
    this.group = undefined;
    const { header, port, pod } = this.heading;
    const code = group.map(({ segment }) => (isSlot(segment) ? part(segment, 2) : '')).find(Boolean);
    const position = code && /^\d{6}$/.test(code) ? `0${code}` : code;
    const items = group.filter(({ segment }) => !isSlot(segment));
    if (isSlot(group[0].segment)) this.unread.push(...beyondSlot(group[0].segment));
    const starts = [...items.keys()].filter((at) => tagOf(items[at].segment) === 'EQD');
    // A deletion may name the slot alone.
    if (!starts.length && position && header.purpose === 'delete' && this.type === 'BAPLIE') {
      items.push({ segment: [['EQD']], index: group[0].index });
      starts.push(0);
    }
    if (!starts.length || this.section === 'VOI') return this.loseSlot(position, items);
    // In 3.1 a unit starts at its EQD. Before that, the EQD comes after the weight and ports that it belongs to.
    const cuts = starts.map((start, k) =>
      k === 0 ? 0 : this.version === 3 ? start : startOfDetails(items, starts[k - 1], start),
    );
    cuts.forEach((cut, k) => {
      const unit = readUnit(
        items.slice(cut, cuts[k + 1]),
        this.section === 'BAL' ? undefined : position,
        this.type === 'BAPLIE' && position !== undefined,
        this.version,
      );
      if (!Number.isInteger(unit.count) || unit.count < 1)
        throw new FileError('EQN must be a count of boxes', unit.place);
      const count = unit.cargo.number ? 1 : unit.count;
      checkCount(this.boxesBefore + this.units.length + count);
      unit.action = this.actionFor(position);
      // A change that names no load port leaves the box its own.
      if (unit.action !== 'amend' && !header.discharge) unit.pol ??= port;
      unit.pod ??= pod;
      for (let copy = 0; copy < count; copy++) this.units.push(unit);
    });
  }

  private loseSlot(slot: string | undefined, items: readonly Numbered[]): void {
    const blocker = items.find(({ segment }) => tagOf(segment) === 'RFF' && part(segment, 1) === 'EQ');
    const weighed = items.find(({ segment }) => tagOf(segment) === 'MEA' && Number(part(segment, 3, 1)) > 0);
    if (weighed && this.section !== 'VOI')
      throw new FileError(`slot ${slot ?? ''} has a weight but no box (EQD)`, `segment ${weighed.index}`);
    for (const { segment } of items)
      if (segment === blocker?.segment) this.unread.push(...unreadIn(segment));
      else if (!OF_ANY_LOST_SLOT.test(segmentText(...segment))) this.unread.push(...wholly(segment));
    if (slot) this.lostSlots.push(compact({ slot, by: blocker && containerNumber(part(blocker.segment, 1, 1)) }));
  }

  end(sender: string): CargoList {
    this.closeGroup();
    const { pod: _, header, wholeShip, warnings, ...heading } = this.heading;
    const units = joinBreakBulk(this.units);
    // A change need not repeat what stays the same.
    const stated =
      header.purpose === 'change' ? units.filter(({ cargo }) => cargo.type && cargo.weight !== null) : units;
    return {
      ...heading,
      header: { ...header, ...compact({ sender }), unread: [...(header.unread ?? []), ...this.unread] },
      wholeShip: wholeShip && (!units.length || units.some(({ position }) => position)),
      entries: units,
      lostSlots: header.purpose === 'delete' ? [] : this.lostSlots,
      warnings: [
        ...warnings,
        ...summarise(
          stated.filter(({ unknownType, action }) => unknownType && !action),
          'an unknown type, taken as a standard box of the length of its bay',
        ),
        ...summarise(
          units.filter(({ cargo }) => cargo.remarks?.some(looksMisdecoded)),
          'a remark that looks garbled; the file may be in another character set than it declares',
        ),
        ...commonWarnings(stated),
      ],
    };
  }
}

function startOfDetails(items: readonly Numbered[], lastEquipment: number, equipment: number): number {
  let at = lastEquipment + 1;
  while (at < equipment && tagOf(items[at].segment) !== 'MEA') at++;
  return at;
}

const besideFields = ({ kept = [], unread = [], remarks = [] }: Cargo): string[] => [
  ...kept,
  ...unread,
  ...remarks.map((remark) => segmentText('FTX', 'AAA', '', '', remark)),
];

/** Break-bulk is sent once for each slot that it covers, and is one piece of cargo all the same. */
function joinBreakBulk(units: readonly Unit[]): Unit[] {
  const isFurtherSlot = ({ cargo, leadSlot, position }: Unit): boolean =>
    Boolean(cargo.breakBulk && leadSlot && leadSlot !== position);
  const kept = units.filter((unit) => !isFurtherSlot(unit));
  const pieces = groupBy(
    kept.filter(({ cargo }) => cargo.breakBulk),
    ({ position }) => position,
  );
  for (const { cargo, leadSlot, position, place } of units.filter(isFurtherSlot)) {
    const there = pieces.get(leadSlot);
    if (!there) throw new FileError(`break-bulk refers to slot ${quoted(leadSlot!)}, which has none`, place);
    const { cargo: lead } = there.find((piece) => piece.cargo.number === cargo.number) ?? there[0];
    const { slots } = lead.breakBulk!;
    const more = difference(besideFields(cargo), besideFields(lead));
    if (more.length) lead.unread = [...(lead.unread ?? []), ...more];
    if (position && !slots.includes(position)) slots.push(position);
  }
  return kept;
}

/** The messages of one file must make one plan. */
function checkBeside(list: CargoList, earlier: readonly CargoList[], index: number): void {
  const { vessel } = earlier.find((other) => Object.keys(other.vessel ?? {}).length) ?? {};
  if (vessel && list.vessel && isOtherVessel(vessel, list.vessel))
    throw new FileError('its messages are for different ships; give each ship a file of her own', `segment ${index}`);
  const { port } = earlier.find((other) => other.wholeShip && other.port) ?? {};
  if (list.wholeShip && port && list.port && list.port !== port)
    throw new FileError(
      `it holds a second departure, beside that from ${port}; open one at a time`,
      `segment ${index}`,
    );
}

const MOST_MESSAGES = 2000;

/** The file's first message, with the others as `following`. */
export function readEdifact(text: string): CargoList {
  const lists: CargoList[] = [];
  let open: Message | undefined;
  let [index, start, boxes, sender] = [0, 0, 0, ''];
  for (const segment of segmentsOf(text)) {
    const item = { segment, index: ++index };
    const tag = tagOf(segment);
    if (tag === 'UNH') {
      if (open) throw new FileError('a message starts before the last one has ended with UNT', `segment ${index}`);
      if (lists.length === MOST_MESSAGES)
        throw new FileError(
          `it holds more than the ${MOST_MESSAGES} messages that Bayplan can open`,
          `segment ${index}`,
        );
      [open, start] = [new Message(item, boxes), index];
    } else if (open && tag === 'UNT') {
      const list = open.end(sender);
      checkBeside(list, lists, start);
      lists.push(list);
      boxes += list.entries.length;
      open = undefined;
    } else if (open) open.add(item);
    else if (tag === 'UNB') sender = part(segment, 2);
  }
  if (open) throw new FileError('the message has no UNT at its end; the file may be cut short', `segment ${index}`);
  if (!lists.length) throw new FileError('there is no message (UNH) in it', 'segment 1');
  return { ...lists[0], following: lists.slice(1) };
}

export const edifactReader: Reader = {
  recognises: ({ text }) => isEdifact(text),
  read: (file) => ({ kind: 'cargo', list: readEdifact(declaredText(file)) }),
};
