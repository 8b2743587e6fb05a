import { massOf, nameOf, teuOf } from '../../model/box';
import type { Findings, Summary } from '../../model/findings';
import { groupBy, sum } from '../../model/math';
import { dischargePortOf, loadPortOf } from '../../model/plan';
import type { Stray } from '../../model/stowage';
import { departureAt } from '../../model/timeline';
import type { Plan } from '../../model/types';
import { fixed, tonnes, whole } from '../../model/words';
import type { Output } from '../source';
import { bayPages, generalPlan } from './bays';
import { PAGE, Sheet } from './sheet';

const DISCLAIMER = 'Made with Bayplan, a planning aid and no class-approved loading computer.';
const MOST_TANKS = 40;

function stabilityPage(
  sheet: Sheet,
  plan: Plan,
  aboard: readonly Stray[],
  { figures, tanks, curves, estimates, verdict }: Summary,
): void {
  sheet.page('Stability summary');
  sheet.text(verdict, PAGE.left, PAGE.top, { size: 10, bold: true });
  const totals = (boxes: readonly Stray[]): string[] => [
    whole(boxes.length),
    whole(sum(boxes, ({ box }) => teuOf(box))),
    tonnes(sum(boxes, ({ box }) => massOf(box))),
  ];
  const ports = [...groupBy(aboard, ({ box }) => box.discharge)]
    .sort(([a], [b]) => a - b)
    .map(([call, boxes]) => [plan.calls[call].port, ...totals(boxes)]);
  let y = PAGE.top + 8;
  if (figures.length)
    y = sheet.rows([['Condition', 'Value', 'Limit'], ...figures], PAGE.left, y, [36, 36, 44], true) + 4;
  y =
    sheet.rows(
      [['Cargo for', 'Boxes', 'TEU', 'Weight'], ...ports.slice(0, 14), ['All', ...totals(aboard)]],
      PAGE.left,
      y,
      [38, 22, 22, 32],
      true,
    ) + 3;
  estimates.forEach((estimate, index) => sheet.text(`Estimate: ${estimate}.`, PAGE.left, y + 4 * index, { size: 7.5 }));
  if (tanks.length)
    sheet.rows([['Tank', 'Filling', ''], ...tanks.slice(0, MOST_TANKS)], 128, PAGE.top + 8, [32, 16, 11], true);
  curves.forEach((curve, index) => sheet.plot(curve, 202, PAGE.top + 12 + 54 * index, 85, 42));
  sheet.pdf
    .setDrawColor(0)
    .setLineWidth(0.2)
    .line(PAGE.left, PAGE.bottom - 3, 120, PAGE.bottom - 3);
  sheet.text('Checked on the loading computer: chief officer, date', PAGE.left, PAGE.bottom - 0.5, { size: 7 });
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
  stabilityPage(sheet, plan, aboard, summary);
  const errors = summary.faults.filter(({ severity }) => severity === 'error');
  if (errors.length)
    sheet.table(
      'Errors',
      [['Slot', 'What is wrong'], ...errors.map(({ position, message }) => [position ?? 'Ship', message])],
      [18, 250],
    );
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
  const losses = sheet.lostLetters ? ['Letters outside Western European alphabets are printed as question marks.'] : [];
  return { bytes: new Uint8Array(sheet.pdf.output('arraybuffer')), losses };
}
