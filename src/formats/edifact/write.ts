import { unitsOf } from '../../model/box';
import { dischargePortOf, loadPortOf } from '../../model/plan';
import type { Stray } from '../../model/stowage';
import { arrivalAt, departureAt } from '../../model/timeline';
import type { Box, Cargo, Plan } from '../../model/types';
import { counted } from '../../model/words';
import type { ExportOptions } from '../exportList';
import type { Output } from '../source';
import type { Version } from './directory';
import type { Draft, Line } from './draft';
import { interchange } from './envelope';
import { header } from './writeHeader';
import { group, unitGroup, type Order, type Route } from './writeUnit';

/** Slot groups in a BAPLIE 2.2, or under one HAN of a MOVINS. */
const MOST_GROUPS = 9999;
const MOST_GROUPS_3 = 99_999;
const MOST_UNITS_IN_A_GROUP = 9;

/** The slot groups of one box, which stay together. */
type Groups = Line[][];

const routeOf = (plan: Plan, box: Box): Route => ({ pol: loadPortOf(plan, box), pod: dischargePortOf(plan, box) });
const slotSegment = (draft: Draft, code: string): Line =>
  draft.segment('LOC', 147, [code, draft.version === 3 ? '9711' : '', '5']);
const bySlot = (boxes: Stray[]): Stray[] => boxes.toSorted((a, b) => (a.code < b.code ? -1 : Number(a.code > b.code)));

function slotGroups2(draft: Draft, order: Order, plan: Plan, { box, code }: Stray): Groups {
  return unitsOf(box).flatMap((unit) => {
    const lead = unit.breakBulk && draft.segment('RFF', ['ET', code]);
    const further = (unit.breakBulk?.slots ?? []).map((slot) => [
      slotSegment(draft, slot),
      ...group(draft, order, ['MEA+WT++KGM:0', lead, draft.segment('EQD', 'BB', unit.number)]),
    ]);
    return [[slotSegment(draft, code), ...unitGroup(draft, order, unit, routeOf(plan, box), [lead])], ...further];
  });
}

function slotGroups3(draft: Draft, plan: Plan, { box, code }: Stray): Groups {
  const units = unitsOf(box).map((unit, index, all) =>
    unitGroup(draft, 'baplie3', unit, routeOf(plan, box), [
      all.length > 1 && `RFF+SQ:${index + 1}`,
      ...(unit.breakBulk?.slots ?? []).map((slot) => draft.segment('RFF', ['AWN', slot])),
    ]),
  );
  const groups: Groups = [];
  while (units.length) {
    const some = units.splice(0, MOST_UNITS_IN_A_GROUP);
    groups.push([slotSegment(draft, code), ...some.flat(), `CNT+8:${some.length}`]);
  }
  return groups;
}

/** The segments of the boxes, in runs of at most so many slot groups. There is always one run. */
function inRuns(boxes: readonly Groups[], most: number): Line[][] {
  const runs: Groups[] = [[]];
  for (const groups of boxes) {
    if (runs.at(-1)!.length + groups.length > most) runs.push([]);
    runs.at(-1)!.push(...groups);
  }
  return runs.map((run) => run.flat());
}

function lossesOf(boxes: readonly Stray[], plan: Plan, call: number): string[] {
  const units = boxes.flatMap(({ box }) => unitsOf(box));
  const some = (test: (unit: Cargo) => unknown, what: string): string[] =>
    units.some(test) ? [`${counted(units.filter(test).length, 'box')} ${what}`] : [];
  return [
    'Tanks, stability figures, the ship profile and the other calls are left out.',
    ...(plan.calls[call].received
      ? ['It is a new message: its number, date, status and envelope are not those of the one that came in.']
      : []),
    ...some((unit) => unit.weight === null, 'without a weight: the weight is left empty.'),
    ...some(
      (unit) => unit.reefer && unit.temperature === undefined,
      'on power without a set point: the temperature is left empty.',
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

export function writeBaplie(
  plan: Plan,
  call: number,
  version: Version,
  now = new Date(),
  { utf8 }: ExportOptions = {},
): Output {
  const stowage = departureAt(plan, call);
  const boxes = bySlot(stowage.manifest());
  const lost = plan.blocked.filter(
    ({ slot, by }) =>
      by === undefined ||
      (stowage.positionOf(by) && !unitsOf(plan.boxes[by]).some((unit) => unit.breakBulk?.slots.includes(slot))),
  );
  const lostGroups = (draft: Draft): Groups[] =>
    lost.map(({ slot, by }) => {
      const blocker = by && plan.boxes[by].number;
      return [
        [
          slotSegment(draft, slot),
          'FTX+AGW++LOST:BLOCKING:306',
          blocker && draft.segment('RFF', ['EQ', blocker]),
          'CNT+8:0',
        ],
      ];
    });
  let messages = 0;
  const identifier = version === 3 ? 'BAPLIE:D:13B:UN:SMDG31' : 'BAPLIE:D:95B:UN:SMDG22';
  const { bytes, losses } = interchange({ identifier, version, parties: plan.parties, now, utf8 }, (draft, stamp) => {
    const runs =
      version === 3
        ? inRuns([...boxes.map((box) => slotGroups3(draft, plan, box)), ...lostGroups(draft)], MOST_GROUPS_3)
        : inRuns(
            boxes.map((box) => slotGroups2(draft, 'baplie2', plan, box)),
            MOST_GROUPS,
          );
    messages = runs.length;
    return runs.map((run, follows) => [...header(draft, plan, call, stamp, { follows }), ...run]);
  });
  if (version === 2 && lost.length) losses.push(`BAPLIE 2.2 cannot carry the ${counted(lost.length, 'lost slot')}.`);
  if (version === 2 && messages > 1)
    losses.push(
      `A BAPLIE 2.2 holds 9,999 slots, so the plan is in ${messages} messages. The receiver must join them, or take 3.1.`,
    );
  return { bytes, losses: [...lossesOf(boxes, plan, call), ...losses] };
}

/** `restowed` names the boxes that are lifted and put back at the call. */
export function writeMovins(
  plan: Plan,
  call: number,
  restowed: ReadonlySet<string>,
  now = new Date(),
  { movinsOrder, utf8 }: ExportOptions = {},
): Output {
  const departure = bySlot(departureAt(plan, call).manifest());
  const order = movinsOrder === 'baplie' ? 'baplie2' : 'movins';
  const work: [string, Stray[]][] = [
    ['DIS', bySlot(arrivalAt(plan, call).manifest()).filter(({ box }) => box.discharge === call)],
    ['RES', departure.filter(({ box }) => restowed.has(box.key))],
    ['LOA', departure.filter(({ box }) => box.load === call)],
  ];
  const listed = work.flatMap(([, boxes]) => boxes);
  const empty = plan.blocked.filter(({ by }) => by === undefined).map(({ slot }) => slot);
  // A MOVINS must have a section with a place in it, even where there is nothing to do.
  const idle = !listed.length && !empty.length;
  const section = (code: string, boxes: Groups[]): Line[] =>
    boxes.length ? inRuns(boxes, MOST_GROUPS).flatMap((run) => [`HAN+${code}`, ...run]) : [];
  const { bytes, losses } = interchange(
    { identifier: 'MOVINS:D:95B:UN:SMDG20', version: 2, parties: plan.parties, now, utf8 },
    (draft, stamp) => [
      [
        ...header(draft, plan, call, stamp, { onePort: order === 'movins' }),
        ...work.flatMap(([code, boxes]) =>
          section(
            code,
            boxes.map((box) => slotGroups2(draft, order, plan, box)),
          ),
        ),
        ...section(
          'VOI',
          empty.map((slot) => [[slotSegment(draft, slot), ...group(draft, order, [])]]),
        ),
        ...(idle ? ['HAN+LOA', 'LOC+147', ...group(draft, order, [])] : []),
      ],
    ],
  );
  return {
    bytes,
    losses: ['Cargo that stays on board untouched is not listed.', ...lossesOf(listed, plan, call), ...losses],
    warnings: idle
      ? [`Nothing is discharged, restowed or loaded at ${plan.calls[call].port}, so the message orders no move.`]
      : [],
  };
}
