import { mapValues } from 'es-toolkit';
import type { CallHeader } from '../../model/schema/messages';
import { quoted } from '../fileError';
import { portCode, type CargoList } from '../source';
import { compact } from '../text';
import { timeIn } from './dates';
import { freeText, part, segmentText, tagOf, type Numbered, type Segment } from './syntax';
import { beyond, unreadIn, wholly } from './unread';
import { vesselElement, vesselIn } from './vessel';

/** What a message does to those before it. */
export type Purpose = 'original' | 'add' | 'change' | 'replace' | 'delete';

/** What one message says of itself, and of the call that it is for. */
export interface Header extends CallHeader {
  type: 'BAPLIE' | 'COPRAR' | 'MOVINS';
  purpose: Purpose;
  /** A COPRAR that lists what is to be discharged. */
  discharge?: boolean;
  sender?: string;
  /** Its own document number, and that of the message that it revises. */
  document?: string;
  revises?: string;
  /** When it was written. */
  written?: string;
  eta?: string;
  etd?: string;
  nextEta?: string;
  nextEtd?: string;
  nextTerminal?: string;
  carrier?: string;
  carrierAgency?: string;
}

/** By BGM's message function. 1 cancels, 7 is a duplicate, 22 is final and 31 a copy. */
const PURPOSES: Record<string, Purpose> = { 1: 'delete', 2: 'add', 3: 'delete', 4: 'change', 5: 'replace' };
const ORIGINALS = ['', '6', '7', '9', '22', '31'];
const COPRAR_DISCHARGE = ['43', '118'];
const PARTIAL_PLAN = '659';

/** The LOC qualifiers that may name a message's own port, the surest first. */
const OWN_PORT = { load: ['5', '9'], discharge: ['11', '12', '7', '8', '5', '9'] };
const NEXT_PORT = '61';

/** Senders fill the place of a port that they do not know. */
export const portIn = (segment: Segment): string | undefined =>
  /^([^\p{L}1-9]*|X{3,}|Z{3,}|TB[ACDN]|N\/?A|NIL|NULL|NONE|UNKNOWN|UNKNO?|UNKWN)$/iu.test(part(segment, 2))
    ? undefined
    : portCode(part(segment, 2));

/** Who gave a party's code. Undefined for BIC and SMDG, whose codes are the usual ones. */
export function agencyIn(segment: Segment, element: number): string | undefined {
  const agency = part(segment, element, 2);
  return part(segment, element) && !['', '20', '306'].includes(agency) ? agency : undefined;
}

/** Without the cargo. `pod` is for the boxes that name none. */
export type Heading = Omit<CargoList, 'entries' | 'header'> & { header: Header; pod?: string };

type DateField = 'written' | 'eta' | 'etd' | 'arrived' | 'sailed' | 'nextEta' | 'nextEtd';
type Dates = Partial<Record<DateField, { time: string; segment: Segment }>>;

const DATES_HERE: Record<string, DateField> = { 137: 'written', 132: 'eta', 133: 'etd', 178: 'arrived', 136: 'sailed' };
const DATES_THERE: Record<string, DateField> = { 132: 'nextEta', 133: 'nextEtd' };
/** Version 2 lists its dates after both ports, and its ETA is the next port's. */
const DATES_TOGETHER: Record<string, DateField> = { ...DATES_HERE, 132: 'nextEta' };

/** `byPort` is true where each port is followed by its own dates. */
function datesIn(items: readonly Numbered[], byPort: boolean, warnings: string[]): Dates {
  const dates: Dates = {};
  let fields = byPort ? DATES_HERE : DATES_TOGETHER;
  items.forEach(({ segment, index }, at) => {
    const [qualifier, value] = [part(segment, 1), part(segment, 1, 1)];
    // A sender who lists both ports before any date has kept the layout of version 2.
    if (byPort && tagOf(segment) === 'LOC')
      fields =
        qualifier !== NEXT_PORT
          ? DATES_HERE
          : at && tagOf(items[at - 1].segment) === 'LOC'
            ? DATES_TOGETHER
            : DATES_THERE;
    if (tagOf(segment) !== 'DTM' || !Object.hasOwn(fields, qualifier) || !value) return;
    const time = timeIn(value, part(segment, 1, 2));
    if (time) dates[fields[qualifier]] ??= { time, segment };
    else if (fields[qualifier] !== 'written')
      warnings.push(`${quoted(value)} is no date, and is left out (segment ${index})`);
  });
  return dates;
}

/** The dates that a plan holds: an arrival takes the place of its estimate, and the next port's need that port. */
const heldOf = ({ eta, nextEta, nextEtd, ...dates }: Dates, hasNextPort: boolean): Segment[] =>
  [
    ...Object.values(dates),
    dates.arrived && dates.arrived.time !== eta?.time ? undefined : eta,
    ...(hasNextPort ? [nextEta, nextEtd] : []),
  ].flatMap((date) => (date ? [date.segment] : []));

const swapped = (segment: Segment, a: number, b: number): Segment =>
  Array.from(
    { length: Math.max(segment.length, a + 1, b + 1) },
    (_, at) => segment[at === a ? b : at === b ? a : at] ?? [],
  );

/** A header's remarks are all written as general ones. */
const beyondRemark = beyond('AAI + _ + _ + *:*:*:*:*');

/** Version 1.5 has the ship in element 4, and the carrier after her. */
const carrierElement = (transport: Segment): number => (!part(transport, 5) && part(transport, 6, 1) === '172' ? 6 : 5);

/** What a header says beside the segments that were `taken`, and in them beyond their fields. */
function unreadOf(segments: readonly Segment[], taken: readonly Segment[]): string[] {
  const texts = new Set(taken.map((segment) => segmentText(...segment)));
  return segments.flatMap((segment) => {
    const tag = tagOf(segment);
    if (tag === 'FTX') return beyondRemark(segment);
    if (!texts.has(segmentText(...segment))) return wholly(segment);
    // Of a time, only its zone is left.
    if (tag === 'DTM') return unreadIn(segment.with(1, segment[1].with(1, part(segment, 1, 1).replace(/^\d+/, ''))));
    if (tag !== 'TDT') return unreadIn(segment);
    return unreadIn(swapped(swapped(segment, vesselElement(segment), 8), carrierElement(segment), 5));
  });
}

/** `items` are the segments between UNH and the cargo. `modern` is true for BAPLIE 3. */
export function readHeader(items: readonly Numbered[], type: Header['type'], modern: boolean): Heading {
  const segments = items.map(({ segment }) => segment);
  // Whatever is looked for and found counts as read.
  const taken: Segment[] = [];
  const find = (tag: string, qualifier?: string): Segment | undefined => {
    const found = segments.find((one) => tagOf(one) === tag && (qualifier === undefined || part(one, 1) === qualifier));
    if (found) taken.push(found);
    return found;
  };
  const place = (qualifier: string): string | undefined => portIn(find('LOC', qualifier) ?? []);
  const reference = (qualifier: string): string => part(find('RFF', qualifier) ?? [], 1, 1);
  const [document = [], transport] = [find('BGM'), find('TDT', '20') ?? find('TDT')];
  const warnings: string[] = [];

  const code = part(document, 3);
  const purpose = Object.hasOwn(PURPOSES, code) ? PURPOSES[code] : 'original';
  if (purpose === 'original' && !ORIGINALS.includes(code))
    warnings.push(`The message function ${quoted(code)} is not known, and is taken as an original`);
  const partial = type === 'BAPLIE' && part(document, 1) === PARTIAL_PLAN;
  if (partial) warnings.push('This is a partial plan: it does not show the whole ship');
  const discharge = type === 'COPRAR' && COPRAR_DISCHARGE.includes(part(document, 1));
  const own = OWN_PORT[discharge ? 'discharge' : 'load'].find(place);
  const nextPort = place(NEXT_PORT);
  const carrierAt = carrierElement(transport ?? []);
  const vessel = transport && { ...compact({ callSign: reference('VM') }), ...vesselIn(transport) };
  const dates = datesIn(items, modern || type === 'COPRAR', warnings);
  const voyage = (text: string): string => text.replace(/^UNKNOWN$/i, '');

  const header: Header = {
    type,
    purpose,
    ...compact({
      discharge,
      document: part(document, 2),
      revises: reference('ACW'),
      voyageIn: voyage(part(transport ?? [], 2)),
      voyageOut: voyage(reference('VON')),
      terminal: own && part(find('LOC', own)!, 3),
      nextTerminal: nextPort && part(find('LOC', NEXT_PORT)!, 3),
      remarks: segments.flatMap((segment) => (tagOf(segment) === 'FTX' && freeText(segment).trim()) || []),
      carrier: part(transport ?? [], carrierAt),
      carrierAgency: agencyIn(transport ?? [], carrierAt),
      ...mapValues(dates, (date) => date!.time),
    }),
  };
  // A message that is written again has its own date, and its own mark where the cargo starts.
  const told = segments.filter((one) => tagOf(one) !== 'UNS' && !(tagOf(one) === 'DTM' && part(one, 1) === '137'));
  header.unread = unreadOf(told, [...taken, ...heldOf(dates, nextPort !== undefined)]);
  return {
    header,
    wholeShip: type === 'BAPLIE' && !partial && (purpose === 'original' || purpose === 'replace'),
    port: own && place(own),
    nextPort,
    pod: type === 'COPRAR' && !discharge ? place('11') : undefined,
    voyage: header.voyageIn,
    vessel,
    warnings,
  };
}
