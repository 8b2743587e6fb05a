import { nameOf } from '../model/box';
import { ashoreAt, loadsAt } from '../model/plan';
import { arrivalAt, departureAt } from '../model/timeline';
import type { Plan } from '../model/types';
import { counted, whole } from '../model/words';
import { writeBaplie, writeMovins } from './edifact/write';
import type { ExportFormat, ExportOptions } from './exportList';
import type { Findings } from '../model/findings';
import { planToJson, shipToJson } from './json/write';
import type { Output } from './source';
import type { Sheet } from './table/grid';
import { listRows, toCsv, toXlsx, type Listed } from './table/write';
import { writeTansta } from './tansta/write';
import { encodeText } from './text';

const LIST_LOSSES = [
  'A list leaves out the ship, tanks, rotation and locks, DG details beyond class and UN number, attached units, and other details that came in EDIFACT.',
];

function allBoxes(plan: Plan): Listed[] {
  return Object.values(plan.boxes).map((box) => ({
    box,
    position: box.load === null ? plan.arrival.stow[box.key] : plan.calls[box.load].moves[box.key],
  }));
}

function listsOf(
  plan: Plan,
  call: number,
  findings: Findings,
): Record<'loads' | 'discharge' | 'restows' | 'sequence' | 'boxes', () => Sheet> {
  const sheet = (name: string, listed: () => Listed[]) => (): Sheet => ({ name, rows: listRows(plan, listed()) });
  const ashore = new Set(ashoreAt(plan, call));
  return {
    boxes: sheet('Boxes', () => allBoxes(plan)),
    loads: sheet('Load', () =>
      loadsAt(plan, call).map((box) => ({
        box,
        position: departureAt(plan, call).positionOf(box.key),
        more: { left_ashore: ashore.has(box) ? (plan.calls[call].leftAshore?.[box.key] ?? 'not planned yet') : '' },
      })),
    ),
    discharge: sheet('Discharge', () =>
      arrivalAt(plan, call)
        .manifest()
        .filter(({ box }) => box.discharge === call)
        .map(({ box, code }) => ({ box, position: code })),
    ),
    restows: sheet('Restow', () =>
      findings.restows().map(({ box, from, to, guessed }) => ({
        box,
        position: to,
        more: {
          from_position: from,
          ...(plan.ship.estimated.includes('hatches') && { rests_on: guessed ? 'guessed cover' : '' }),
        },
      })),
    ),
    sequence: () => ({
      name: 'Sequence',
      rows: [
        ['crane', 'step', 'minute', 'action', 'container', 'type', 'position', 'cover'],
        ...findings
          .sequence()
          .toSorted((a, b) => a.crane - b.crane || a.number - b.number)
          .map(({ crane, number, minute, action, box, position, cover }) => [
            crane + 1,
            number,
            Math.round(minute),
            action,
            box ? nameOf(box) : '',
            box?.type ?? '',
            position ?? '',
            cover ?? '',
          ]),
      ],
    }),
  };
}

function unfinished(plan: Plan, call: number, findings: Findings): string[] {
  const ashore = ashoreAt(plan, call).length;
  const errors = findings.summary().faults.filter(({ severity }) => severity === 'error').length;
  return [
    ...(ashore ? [`The file lacks ${counted(ashore, 'load')} without a slot.`] : []),
    ...(errors ? [`This departure has ${counted(errors, 'error')}.`] : []),
  ];
}

function movins(plan: Plan, call: number, findings: Findings, options: ExportOptions): Output {
  const restows = findings.restows();
  const ordered = restows.filter(({ guessed }) => !guessed || options.guessedRestows);
  const guesses = restows.filter(({ guessed }) => guessed).length;
  const { warnings = [], ...output } = writeMovins(
    plan,
    call,
    new Set(ordered.map(({ box }) => box.key)),
    new Date(),
    options,
  );
  const fate = options.guessedRestows ? 'are ordered as you asked' : 'are left out. Check the covers with the ship';
  if (guesses) warnings.push(`The restows that rest on guessed hatch covers (${whole(guesses)}) ${fate}.`);
  return { ...output, warnings: [...warnings, ...unfinished(plan, call, findings)] };
}

export async function exportPlan(
  format: ExportFormat,
  given: Plan,
  call: number,
  findings: Findings,
  options: ExportOptions = {},
): Promise<Output> {
  const plan = options.parties ? { ...given, parties: options.parties } : given;
  const lists = listsOf(plan, call, findings);
  switch (format) {
    case 'json':
      return { bytes: encodeText(planToJson(plan)), losses: [] };
    case 'ship':
      return { bytes: encodeText(shipToJson(plan.ship)), losses: [] };
    case 'baplie22':
    case 'baplie31':
      return {
        ...writeBaplie(plan, call, format === 'baplie22' ? 2 : 3, new Date(), options),
        warnings: unfinished(plan, call, findings),
      };
    case 'movins':
      return movins(plan, call, findings, options);
    case 'tansta':
      return writeTansta(plan, call, new Date(), options);
    case 'xlsx':
      return {
        bytes: await toXlsx([lists.boxes(), lists.loads(), lists.discharge(), lists.restows()]),
        losses: LIST_LOSSES,
      };
    case 'pdf':
      return (await import('./pdf/write')).writePdf(plan, call, findings, options.print);
    default:
      return { bytes: toCsv(lists[format]().rows), losses: format === 'sequence' ? [] : LIST_LOSSES };
  }
}
