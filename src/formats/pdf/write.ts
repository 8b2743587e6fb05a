import { massOf, nameOf, teuOf } from '../../model/box';
import type { ConditionSummary, Findings, Summary } from '../../model/findings';
import { groupBy, sum } from '../../model/math';
import { dischargePortOf, loadPortOf } from '../../model/plan';
import type { Stray } from '../../model/stowage';
import { departureAt } from '../../model/timeline';
import type { Plan } from '../../model/types';
import { fixed, tonnes, whole } from '../../model/words';
import type { Output } from '../source';
import { bayPages, generalPlan } from './bays';
import { replacementNote } from './letters';
import { LINE, PAGE, PAGE_WIDTH, Sheet } from './sheet';

const DISCLAIMER = 'Made with Bayplan, a planning aid and no class-approved loading computer.';
const MOST_TANKS = 40;

/** The figures, tanks and curves of one condition. Returns the y below the figures. */
function conditionPage(
  sheet: Sheet,
  title: string,
  verdict: string,
  { figures, tanks, curves }: ConditionSummary,
): number {
  sheet.page(title);
  sheet.text(verdict, PAGE.left, PAGE.top, { size: 10, bold: true, width: PAGE_WIDTH });
  const top = PAGE.top + 8;
  if (tanks.length) {
    const shown =
      tanks.length > MOST_TANKS
        ? [...tanks.slice(0, MOST_TANKS - 1), [`and ${tanks.length - MOST_TANKS + 1} more`]]
        : tanks;
    sheet.rows([['Tank', 'Filling', ''], ...shown], 128, top, [32, 16, 11], true);
  }
  const pitch = Math.min(54, (PAGE.bottom - top) / curves.length);
  curves.forEach((curve, index) => sheet.plot(curve, 202, top + 4 + pitch * index, 85, pitch - 12));
  if (!figures.length) return top;
  return sheet.rows([['Condition', 'Value', 'Limit'], ...figures], PAGE.left, top, [42, 35, 39], true) + 4;
}

function departurePage(sheet: Sheet, plan: Plan, aboard: readonly Stray[], summary: Summary): void {
  const y = conditionPage(sheet, 'Stability summary', summary.verdict, summary);
  const totals = (boxes: readonly Stray[]): string[] => [
    whole(boxes.length),
    whole(sum(boxes, ({ box }) => teuOf(box))),
    tonnes(sum(boxes, ({ box }) => massOf(box))),
  ];
  const ports = [...groupBy(aboard, ({ box }) => box.discharge)]
    .sort(([a], [b]) => a - b)
    .map(([call, boxes]) => [plan.calls[call].port, ...totals(boxes)]);
  const room = Math.max(0, Math.floor((PAGE.bottom - 10 - y) / LINE) - 2);
  sheet.rows(
    [['Cargo for', 'Boxes', 'TEU', 'Weight'], ...ports.slice(0, room), ['All', ...totals(aboard)]],
    PAGE.left,
    y,
    [42, 20, 20, 34],
    true,
  );
  sheet.pdf
    .setDrawColor(0)
    .setLineWidth(0.2)
    .line(PAGE.left, PAGE.bottom - 3, 120, PAGE.bottom - 3);
  sheet.text('Checked on the loading computer: chief officer, date', PAGE.left, PAGE.bottom - 0.5, { size: 7 });
}

function arrivalPage(sheet: Sheet, port: string, arrival: ConditionSummary, { verdict, passage }: Summary): void {
  const y = conditionPage(sheet, `Arrival at ${port}`, verdict, arrival);
  if (passage.length) sheet.rows([['Port stay and passage', ''], ...passage], PAGE.left, y, [58, 58], true);
}

/** Restows to come are in the bay plans, and no matter of safety. */
const UNPRINTED_WARNINGS = new Set(['overstow', 'hatch-overstow']);

function checksPages(sheet: Sheet, { faults, unchecked, estimates }: Summary): void {
  const printed = faults.filter(({ rule, remark }) => remark || !UNPRINTED_WARNINGS.has(rule));
  const listed = (severity: string): [string, string][] =>
    printed
      .filter((fault) => fault.severity === severity)
      .map(({ position, message, remark }) => [position ?? 'Ship', remark ? `${message}\n${remark}` : message]);
  sheet.notes('Faults, and what was not checked', [
    ['Errors', listed('error')],
    ['Not checked, or assumed', unchecked.map(({ titles, why }) => [titles, why])],
    ['Estimates', estimates.map((estimate) => ['Estimate', `${estimate}.`])],
    ['Warnings', listed('warning')],
  ]);
}

export function writePdf(plan: Plan, call: number, findings: Findings): Output {
  const stowage = departureAt(plan, call);
  const aboard = stowage.manifest().sort((a, b) => (a.code < b.code ? -1 : 1));
  const sheet = new Sheet(
    [plan.ship.name, plan.voyage && `voyage ${plan.voyage}`, `departure ${plan.calls[call].port}`]
      .filter(Boolean)
      .join(' · '),
    DISCLAIMER,
  );
  const summary = findings.summary();
  const identity = ({ box, code }: Stray): string[] => [
    code,
    box.number ?? '',
    box.type,
    loadPortOf(plan, box),
    dischargePortOf(plan, box),
  ];
  const heads = ['Slot', 'Container', 'Type', 'From', 'To'];

  generalPlan(sheet, plan, stowage);
  departurePage(sheet, plan, aboard, summary);
  if (summary.arrival) arrivalPage(sheet, plan.calls[call + 1].port, summary.arrival, summary);
  checksPages(sheet, summary);
  bayPages(sheet, plan, stowage);

  const goods = aboard.flatMap((item) =>
    (item.box.dg ?? []).map((dg) => [
      ...identity(item),
      dg.class + (dg.subsidiary ? ` (${dg.subsidiary.join(', ')})` : ''),
      dg.un ?? '',
      dg.packingGroup ?? '',
      dg.flashpoint === undefined ? '' : `${dg.flashpoint} °C`,
      `${dg.name ?? ''}${dg.limited ? ' (limited quantity)' : ''}`,
    ]),
  );
  sheet.table(
    'Dangerous goods',
    [[...heads, 'Class', 'UN', 'PG', 'Flash', 'Shipping name'], ...goods],
    [16, 26, 12, 15, 15, 20, 12, 9, 16, 135],
  );
  const reefers = aboard
    .filter(({ box }) => box.reefer)
    .map((item) => [
      ...identity(item),
      item.box.temperature === undefined ? 'unknown' : `${fixed(item.box.temperature, 1)} °C`,
      tonnes(massOf(item.box)),
    ]);
  sheet.table('Reefers', [[...heads, 'Set point', 'Weight'], ...reefers], [16, 26, 12, 15, 15, 20, 16]);
  for (const [crane, steps] of [...groupBy(findings.sequence(), (step) => step.crane)].sort(([a], [b]) => a - b)) {
    const rows = steps.map(({ number, action, box, position, cover }) => [
      String(number),
      action,
      position ?? cover ?? '',
      box ? nameOf(box) : '',
    ]);
    sheet.table(
      `Work sequence, crane ${crane + 1}`,
      [['No.', 'Action', 'Slot', 'Container'], ...rows],
      [9, 17, 15, 24],
    );
  }
  const losses = replacementNote(sheet.replaced);
  return { bytes: new Uint8Array(sheet.pdf.output('arraybuffer')), losses };
}
