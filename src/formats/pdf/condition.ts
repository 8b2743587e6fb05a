import { massOf, teuOf } from '../../model/box';
import type { ConditionSummary, Summary } from '../../model/findings';
import { groupBy, sum } from '../../model/math';
import type { Stray } from '../../model/stowage';
import type { Plan } from '../../model/types';
import { tonnes, whole } from '../../model/words';
import { LINE, PAGE, PAGE_WIDTH, type Sheet } from './sheet';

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

export function departurePage(sheet: Sheet, plan: Plan, aboard: readonly Stray[], summary: Summary): void {
  const y = conditionPage(sheet, 'Stability summary on departure', summary.verdict, summary);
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

export function arrivalPage(
  sheet: Sheet,
  port: string,
  arrival: ConditionSummary,
  { verdict, passage }: Summary,
): void {
  const y = conditionPage(sheet, `Arrival at ${port}`, verdict, arrival);
  if (passage.length) sheet.rows([['Port stay and passage', ''], ...passage], PAGE.left, y, [58, 58], true);
}

/** Restows to come are in the bay plans, and no matter of safety. */
const UNPRINTED_WARNINGS = new Set(['overstow', 'hatch-overstow']);

export function checksPages(sheet: Sheet, { faults, unchecked, estimates }: Summary): void {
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
