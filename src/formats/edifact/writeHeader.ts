import type { Call, Plan } from '../../model/types';
import { UNKNOWN_PORT } from '../assemble/rotation';
import { timeOut } from './dates';
import type { Draft, Line } from './draft';
import { TEXT_PARTS } from './syntax';

/** A party's code with its list: BIC's or SMDG's, unless another agency gave it. */
export const partyCode = ({ version }: Draft, code: string, agency: string | undefined): string[] =>
  version === 2 || agency ? [code, '172', agency ?? '20'] : [code, 'LINES', '306'];

export function portSegment(draft: Draft, qualifier: number, port: string, terminal?: string): Line {
  const old = draft.version === 2;
  return draft.segment(
    'LOC',
    qualifier,
    old && /^[A-Z]{2}[A-Z0-9]{3}$/.test(port) ? [port, '139', '6'] : port,
    terminal && (old ? terminal : [terminal, 'TERMINALS', '306']),
  );
}

/** She keeps the voyage that she last changed to. */
function voyageAt({ calls, voyage }: Plan, call: number): string {
  const changed = calls.slice(0, call).findLast(({ header }) => header?.voyageIn && header.voyageOut);
  return calls[call].header?.voyageIn ?? changed?.header?.voyageOut ?? voyage;
}

function transport(draft: Draft, plan: Plan, call: number): Line {
  const { ship, parties: { carrier, carrierAgency } = {} } = plan;
  const modern = draft.version === 3;
  const id =
    ship.imo && (modern || !ship.callSign) ? [ship.imo, modern ? 'IMO' : '146', '11'] : [ship.callSign, '103', 'ZZZ'];
  const line = carrier && partyCode(draft, carrier, carrierAgency);
  return draft.segment('TDT', 20, voyageAt(plan, call), modern ? 1 : '', '', line, '', '', [
    ...id,
    ship.name,
    ship.flag,
  ]);
}

/** The dates at this port and at the next. A message must have one, so an unknown ETD goes without a value. */
function dates(
  draft: Draft,
  { eta, etd, header: { arrived, sailed } = {} }: Call,
  next: Call | undefined,
): [Line[], Line] {
  const modern = draft.version === 3;
  const date = (qualifier: number, time: string | undefined): Line =>
    time !== undefined && draft.segment('DTM', [qualifier, ...timeOut(time, modern)]);
  const here = [
    // Version 2 has no qualifier for an estimate of this arrival.
    date(178, modern ? arrived : (arrived ?? eta)),
    modern && eta !== arrived && date(132, eta),
    sailed && etd === sailed ? false : (etd ?? sailed) ? date(133, etd) : 'DTM+133',
    date(136, sailed),
  ];
  const day = next?.eta?.endsWith('T00:00') && timeOut(next.eta, modern)[0].slice(0, -4);
  return [here, day ? draft.segment('DTM', [132, day, modern ? 102 : 101]) : date(132, next?.eta)];
}

export interface HeaderOptions {
  /** MOVINS has room for one port under each TDT. */
  onePort?: boolean;
  /** This many messages of the same plan go before this one, which adds to them. */
  follows?: number;
}

export function header(
  draft: Draft,
  plan: Plan,
  call: number,
  stamp: string,
  { onePort, follows = 0 }: HeaderOptions = {},
): Line[] {
  const here = plan.calls[call];
  const next = plan.calls[call + 1]?.port === UNKNOWN_PORT ? undefined : plan.calls.at(call + 1);
  const { terminal, voyageOut, remarks = [], unread } = here.header ?? {};
  if (!follows) draft.lack(unread);
  const [datesHere, dateThere] = dates(draft, here, next);
  const ship = transport(draft, plan, call);
  const [from, to] = [
    portSegment(draft, 5, here.port, terminal),
    next && portSegment(draft, 61, next.port, next.header?.terminal),
  ];
  const voyage = voyageOut ? draft.segment('RFF', ['VON', voyageOut]) : undefined;
  const pieces = draft.pieces(remarks.join(' / '));
  if (pieces.length > TEXT_PARTS) draft.lose('cut', "the header's remarks");
  const text = pieces.length > 0 && draft.segment('FTX', 'AAI', '', '', pieces.slice(0, TEXT_PARTS));
  if (draft.version === 3) {
    const { imo, callSign } = plan.ship;
    const sign = imo && callSign ? draft.segment('RFF', ['VM', callSign]) : undefined;
    return [
      `BGM+658+${stamp}+++38`,
      `DTM+137:${stamp}:203`,
      ship,
      voyage,
      sign,
      text,
      from,
      ...datesHere,
      to,
      dateThere,
      next?.etd && draft.segment('DTM', [133, ...timeOut(next.etd, true)]),
      'UNS+D',
    ];
  }
  if (plan.ship.imo && plan.ship.callSign && !follows) draft.lose('dropped', 'her IMO number beside her call sign');
  if (next?.etd && !follows) draft.lose('dropped', "the next port's ETD");
  const opening = [`BGM++${stamp}${follows ? `-${follows + 1}+2` : '+9'}`, `DTM+137:${stamp.slice(2)}:201`, ship, from];
  if (!onePort) return [...opening, to, ...datesHere, dateThere, voyage, text];
  return [...opening, ...datesHere, voyage, text, ...(to ? [ship, to, dateThere || 'DTM+132'] : [])];
}

/** A tank report names the ship, and the port that she left. */
export function tanstaHeader(draft: Draft, plan: Plan, call: number, stamp: string): Line[] {
  const { imo, callSign, name } = plan.ship;
  const id = imo ? [imo, '146', '11'] : [callSign, '103', 'ZZZ'];
  return [
    `BGM++${stamp}+9`,
    `DTM+137:${stamp.slice(2)}:201`,
    draft.segment('TDT', 20, voyageAt(plan, call), 1, '', plan.parties?.carrier, '', '', [...id, name]),
    draft.segment('LOC', 5, [plan.calls[call].port, '139', '6']),
  ];
}
