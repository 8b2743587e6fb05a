import { unitsOf } from '../../model/box';
import { dischargePortOf, loadPortOf } from '../../model/plan';
import type { Stray } from '../../model/stowage';
import { arrivalAt, departureAt } from '../../model/timeline';
import type { Box, Cargo, Plan } from '../../model/types';
import { counted } from '../../model/words';
import type { Output } from '../source';
import { encodeText } from '../text';
import { segmentText } from './syntax';
import { UnitWriter, type Route, type Version } from './writeUnit';

const routeOf = (plan: Plan, box: Box): Route => ({ pol: loadPortOf(plan, box), pod: dischargePortOf(plan, box) });
const slotSegment = (code: string, version: Version): string =>
  segmentText('LOC', 147, [code, version === 3 ? '9711' : '', '5']);
const bySlot = (boxes: Stray[]): Stray[] => boxes.toSorted((a, b) => (a.code < b.code ? -1 : Number(a.code > b.code)));

export function header(plan: Plan, call: number, version: Version, stamp: string): string[] {
  const { ship, calls } = plan;
  const id =
    ship.imo && (version === 3 || !ship.callSign)
      ? [ship.imo, version === 3 ? 'IMO' : '146', '11']
      : [ship.callSign, '103', 'ZZZ'];
  const place = (qualifier: number, port: string): string =>
    segmentText('LOC', qualifier, version === 3 ? port : [port, '139', '6']);
  return [
    version === 3 ? segmentText('BGM', 658, stamp, '', '', 38) : segmentText('BGM', '', stamp, 9),
    segmentText('DTM', version === 3 ? [137, stamp, 203] : [137, stamp.slice(2), 201]),
    segmentText('TDT', 20, plan.voyage, version === 3 ? 1 : '', '', '', '', '', [...id, ship.name]),
    place(5, calls[call].port),
    ...(calls[call + 1] ? [place(61, calls[call + 1].port)] : []),
    ...(version === 3 ? ['UNS+D'] : []),
  ];
}

export function interchange(identifier: string, body: (stamp: string) => string[], now: Date): Uint8Array {
  const stamp = now.toISOString().replace(/\D/g, '').slice(0, 12);
  const message = [`UNH+1+${identifier}`, ...body(stamp)];
  // UNOA has no lower case, UNOB only ASCII, and UNOW is UTF-8.
  const characters = message.some((segment) => /[^ -~]/.test(segment))
    ? 'UNOW'
    : message.some((segment) => /[a-z]/.test(segment))
      ? 'UNOB'
      : 'UNOA';
  const segments = [
    `UNB+${characters}:2+BAYPLAN+ALL+${stamp.slice(2, 8)}:${stamp.slice(8)}+${stamp}`,
    ...message,
    `UNT+${message.length + 1}+1`,
    `UNZ+1+${stamp}`,
  ];
  return encodeText(`${segments.join("'\r\n")}'\r\n`);
}

function slotGroups2(writer: UnitWriter, plan: Plan, { box, code }: Stray): string[] {
  const route = routeOf(plan, box);
  return unitsOf(box).flatMap((unit) => {
    const lead = unit.breakBulk ? [segmentText('RFF', ['ET', code])] : [];
    const further = (unit.breakBulk?.slots ?? []).flatMap((slot) => [
      slotSegment(slot, 2),
      'MEA+WT++KGM:0',
      ...lead,
      segmentText('EQD', 'BB', unit.number),
    ]);
    return [slotSegment(code, 2), ...writer.segments(unit, route, lead), ...further];
  });
}

function slotGroup3(writer: UnitWriter, plan: Plan, { box, code }: Stray): string[] {
  const units = unitsOf(box);
  const references = (unit: Cargo, index: number): string[] => [
    ...(units.length > 1 ? [`RFF+SQ:${index + 1}`] : []),
    ...(unit.breakBulk?.slots ?? []).map((slot) => segmentText('RFF', ['AWN', slot])),
  ];
  return [
    slotSegment(code, 3),
    ...units.flatMap((unit, index) => writer.segments(unit, routeOf(plan, box), references(unit, index))),
    `CNT+8:${units.length}`,
  ];
}

function lossesOf(writer: UnitWriter, boxes: readonly Stray[], plan: Plan): string[] {
  const units = boxes.flatMap(({ box }) => unitsOf(box));
  const some = (test: (unit: Cargo) => unknown, what: string): string[] =>
    units.some(test) ? [`${counted(units.filter(test).length, 'box')} ${what}`] : [];
  return [
    'Tanks, stability figures, the ship profile and the other calls are left out.',
    ...(writer.dropped.size
      ? [`This version has no place for these segments of the source: ${[...writer.dropped].join(', ')}.`]
      : []),
    ...some((unit) => unit.weight === null, 'without a weight: the weight is left empty.'),
    ...some(
      (unit) => unit.reefer && unit.temperature === undefined,
      'running as reefers without a set point: the temperature is left empty.',
    ),
    ...some(
      (unit) => unit.yard || unit.columns || unit.forecast,
      'with a yard position, a forecast mark or spreadsheet columns, which are left out.',
    ),
    ...(plan.ship.estimated.includes('slots')
      ? ["The ship's slots were inferred from a file, not taken from her profile."]
      : []),
  ];
}

export function writeBaplie(plan: Plan, call: number, version: Version, now = new Date()): Output {
  const stowage = departureAt(plan, call);
  const boxes = bySlot(stowage.manifest());
  const writer = new UnitWriter(version);
  const lost = plan.blocked.filter(
    ({ slot, by }) =>
      by === undefined ||
      (stowage.positionOf(by) && !unitsOf(plan.boxes[by]).some((unit) => unit.breakBulk?.slots.includes(slot))),
  );
  const lostGroups = lost.flatMap(({ slot, by }) => {
    const blocker = by && plan.boxes[by].number;
    return [
      slotSegment(slot, 3),
      'FTX+AGW++LOST:BLOCKING:306',
      ...(blocker ? [segmentText('RFF', ['EQ', blocker])] : []),
      'CNT+8:0',
    ];
  });
  const groups =
    version === 3
      ? [...boxes.flatMap((box) => slotGroup3(writer, plan, box)), ...lostGroups]
      : boxes.flatMap((box) => slotGroups2(writer, plan, box));
  const bytes = interchange(
    version === 3 ? 'BAPLIE:D:13B:UN:SMDG31' : 'BAPLIE:D:95B:UN:SMDG22',
    (stamp) => [...header(plan, call, version, stamp), ...groups],
    now,
  );
  const losses = lossesOf(writer, boxes, plan);
  if (version === 2 && lost.length) losses.push(`BAPLIE 2.2 cannot carry the ${counted(lost.length, 'lost slot')}.`);
  if (version === 2 && boxes.length > 9999)
    losses.push('BAPLIE 2.2 allows 9,999 slots; a strict receiver needs 3.1 for this ship.');
  return { bytes, losses };
}

/** `restowed` names the boxes that are lifted and put back at the call. */
export function writeMovins(plan: Plan, call: number, restowed: ReadonlySet<string>, now = new Date()): Output {
  const departure = bySlot(departureAt(plan, call).manifest());
  const writer = new UnitWriter(2, true);
  const sections: [string, Stray[]][] = [
    ['DIS', bySlot(arrivalAt(plan, call).manifest()).filter(({ box }) => box.discharge === call)],
    ['RES', departure.filter(({ box }) => restowed.has(box.key))],
    ['LOA', departure.filter(({ box }) => box.load === call)],
  ];
  const body = sections.flatMap(([code, boxes]) =>
    boxes.length ? [`HAN+${code}`, ...boxes.flatMap((box) => slotGroups2(writer, plan, box))] : [],
  );
  const empty = plan.blocked
    .filter(({ by }) => by === undefined)
    .flatMap(({ slot }) => [slotSegment(slot, 2), 'RFF+BM:1']);
  const bytes = interchange(
    'MOVINS:D:95B:UN:SMDG20',
    (stamp) => [...header(plan, call, 2, stamp), ...body, ...(empty.length ? ['HAN+VOI', ...empty] : [])],
    now,
  );
  return {
    bytes,
    losses: [
      'Cargo that stays on board untouched is not listed.',
      ...lossesOf(
        writer,
        sections.flatMap(([, boxes]) => boxes),
        plan,
      ),
    ],
  };
}
