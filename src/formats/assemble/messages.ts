import { unique } from '../../model/math';
import type { CallHeader } from '../../model/schema/messages';
import type { Plan } from '../../model/types';
import { counted } from '../../model/words';
import { unreadOf } from '../edifact/vessel';
import { compact } from '../text';
import type { CargoList, Entry, Source } from '../source';

// How EDIFACT messages bear on each other, whether they come in one file or in several.

type Listed = Extract<Source, { kind: 'cargo' }>;

const markOf = ({ cargo, position }: Entry): string | undefined => cargo.number ?? position;
const isRevision = ({ header }: CargoList): boolean => header !== undefined && header.purpose !== 'original';

/** The share of a message's boxes that another has too. */
function shared(list: CargoList, other: CargoList): number {
  const marks = new Set(other.entries.map(markOf));
  const both = list.entries.filter((entry) => markOf(entry) !== undefined && marks.has(markOf(entry)));
  return both.length / Math.max(1, list.entries.length);
}

const isSameSeries = (a: CargoList, b: CargoList): boolean =>
  a.header?.type === b.header?.type &&
  a.header?.discharge === b.header?.discharge &&
  (a.port ?? b.port) === (b.port ?? a.port);

export const operatorsIn = ({ entries }: CargoList): Set<string | undefined> =>
  new Set(entries.map(({ cargo }) => cargo.operator));

/** Whether a message makes an earlier one void. Each line sends its own list, so a list leaves those of others alone. */
function supersedes(later: Listed, earlier: Listed): boolean {
  const [{ header, entries, wholeShip }, before] = [later.list, earlier.list.header];
  if (!header || !before || !isSameSeries(later.list, earlier.list)) return false;
  const cancelsAll = header.purpose === 'delete' && !entries.length;
  // A plan that is sent again in one file is not a further part of itself.
  if (header.purpose !== 'replace' && !cancelsAll)
    return Boolean(wholeShip) && later.file === earlier.file && shared(later.list, earlier.list) > 0.5;
  if (wholeShip && header.type === 'BAPLIE') return true;
  if (earlier.list.wholeShip && !cancelsAll) return false;
  if (header.revises) return [before.document, before.revises].includes(header.revises);
  if (header.sender !== before.sender) return false;
  if (cancelsAll) return header.document === before.document;
  const operators = operatorsIn(later.list);
  return earlier.list.entries.some(({ cargo }) => operators.has(cargo.operator));
}

/** A plan or a list may be sent in parts. */
function continues({ file, list }: Listed, last: Listed): boolean {
  if (!list.header || file !== last.file || !isSameSeries(list, last.list) || shared(list, last.list) > 0) return false;
  if (last.list.wholeShip) return Boolean(list.wholeShip) || list.header.purpose === 'add';
  return !list.wholeShip && list.header.purpose === last.list.header!.purpose;
}

function joined(first: CargoList, next: CargoList): CargoList {
  const entries = first.wholeShip
    ? next.entries.map((entry) => ({ ...entry, pol: entry.pol ?? first.port, action: undefined }))
    : next.entries;
  return {
    ...next,
    ...compact(first),
    wholeShip: first.wholeShip,
    header: { ...next.header!, ...first.header, unread: [first, next].flatMap(({ header }) => header?.unread ?? []) },
    entries: [...first.entries, ...entries],
    lostSlots: [...(first.lostSlots ?? []), ...(next.lostSlots ?? [])],
    warnings: [...first.warnings, ...next.warnings],
  };
}

/**
 * One source for each message that still counts, in the order in which they take effect: a file that starts with a
 * revision comes after those that do not, and such files in the order in which they were written.
 */
export function inOrderOfEffect(sources: readonly Source[]): Source[] {
  const dateOf = ({ list }: Listed): string => (isRevision(list) ? (list.header!.written ?? '0') : '');
  const files = sources
    .filter((source) => source.kind === 'cargo')
    .toSorted((a, b) => dateOf(a).localeCompare(dateOf(b)));
  let standing: Listed[] = [];
  for (const {
    file,
    list: { following = [], ...first },
  } of files) {
    for (const list of [first, ...following]) {
      const message: Listed = { kind: 'cargo', file, list };
      const kept = standing.filter((earlier) => !supersedes(message, earlier));
      const voided = standing.length - kept.length;
      const note = `A later message takes the place of ${counted(voided, 'earlier one')}`;
      if (voided) message.list = { ...list, warnings: [note, ...list.warnings] };
      else if (list.header?.purpose === 'delete' && !list.entries.length)
        message.list = {
          ...list,
          warnings: ['It cancels a message that is not open with it, and names no box; nothing is changed'],
        };
      standing = [...kept, message];
    }
  }
  const whole: Listed[] = [];
  for (const message of standing) {
    const last = whole.at(-1);
    const split = last?.list.wholeShip && message.list.wholeShip && last.file === message.file;
    if (last && (split || continues(message, last))) last.list = joined(last.list, message.list);
    else whole.push(message);
  }
  return [...sources.filter(({ kind }) => kind !== 'cargo'), ...whole];
}

/** Takes over a message's dates, voyages and carrier for its call. Only a revision overrules the plan's. */
export function takeHeader(plan: Plan, call: number, { header, nextPort, vessel = {} }: CargoList): void {
  if (!header || call < 0) return;
  const {
    eta,
    etd,
    nextEta,
    nextEtd,
    arrived,
    sailed,
    voyageIn,
    voyageOut,
    terminal,
    nextTerminal,
    remarks,
    carrier,
    carrierAgency,
  } = header;
  const here = plan.calls[call];
  const usual = voyageIn === plan.voyage && (voyageOut ?? voyageIn) === voyageIn;
  const newest = <T extends object>(own: T | undefined, sent: T): T =>
    header.purpose === 'original'
      ? { ...compact(sent), ...(own && compact(own)) }
      : { ...(own && compact(own)), ...compact(sent) };
  const said = newest<CallHeader>(here.header, {
    voyageIn: usual ? undefined : voyageIn,
    voyageOut,
    arrived,
    sailed,
    terminal,
    remarks,
  });
  // A list of bookings is never written again, so its header loses nothing.
  const unread = header.type === 'COPRAR' ? [] : [...(header.unread ?? []), ...unreadOf(vessel, plan.ship)];
  if (unread.length) said.unread = unique([...(said.unread ?? []), ...unread]);
  if (Object.keys(said).length) here.header = said;
  Object.assign(here, newest({ eta: here.eta, etd: here.etd }, { eta: arrived ?? eta, etd: etd ?? sailed }));
  const next = plan.calls.find(({ port }, index) => index > call && port === nextPort);
  if (next) Object.assign(next, newest({ eta: next.eta, etd: next.etd }, { eta: nextEta, etd: nextEtd }));
  if (next && nextTerminal) next.header = newest<CallHeader>(next.header, { terminal: nextTerminal });
  if (carrier && !plan.parties?.carrier) plan.parties = { ...plan.parties, ...compact({ carrier, carrierAgency }) };
}
