import { massOf, nameOf, unitsOf } from '../../model/box';
import type { Findings } from '../../model/findings';
import { groupBy } from '../../model/math';
import { dischargePortOf, loadPortOf } from '../../model/plan';
import { cellSpans } from '../../model/slots';
import { occupants } from '../../model/stackContents';
import type { Stray } from '../../model/stowage';
import { departureAt } from '../../model/timeline';
import type { Box, Plan } from '../../model/types';
import { fixed, tonnes, whole } from '../../model/words';
import { specialText } from './bays';
import type { Sheet } from './sheet';

/** One call of a plan, on its way to paper. */
export interface Job {
  sheet: Sheet;
  plan: Plan;
  call: number;
  findings: Findings;
}

const HEADS = ['Slot', 'Container', 'Type', 'From', 'To'];
const WIDTHS = [16, 26, 12, 15, 15];

const identity = (plan: Plan, { box, code }: Stray): string[] => [
  code,
  box.number ?? '',
  box.type,
  loadPortOf(plan, box),
  dischargePortOf(plan, box),
];
const weightText = (box: Box): string => (box.weight === null ? 'unknown' : tonnes(massOf(box)));
const aboard = ({ plan, call }: Job): Stray[] =>
  departureAt(plan, call)
    .manifest()
    .sort((a, b) => (a.code < b.code ? -1 : 1));

export function dangerousGoodsList(job: Job): void {
  const rows = aboard(job).flatMap((item) =>
    unitsOf(item.box)
      .flatMap(({ dg = [] }) => dg)
      .map((dg) => [
        ...identity(job.plan, item),
        dg.class + (dg.subsidiary ? ` (${dg.subsidiary.join(', ')})` : ''),
        dg.un ?? '',
        dg.packingGroup ?? '',
        dg.flashpoint === undefined ? '' : `${dg.flashpoint} °C`,
        dg.ems ?? '',
        `${dg.limited ? '(limited quantity) ' : ''}${dg.name ?? ''}`,
      ]),
  );
  // A box may declare one substance dozens of times.
  const lines = [...groupBy(rows, (row) => row.join('\t')).values()].map((same) =>
    same.length > 1 ? same[0].with(-1, `(${same.length} items) ${same[0].at(-1)}`) : same[0],
  );
  job.sheet.table(
    'Dangerous goods on departure',
    [[...HEADS, 'Class', 'UN', 'PG', 'Flash', 'EmS', 'Shipping name'], ...lines],
    [...WIDTHS, 20, 12, 9, 16, 16, 120],
  );
}

export function reeferList(job: Job): void {
  const rows = aboard(job)
    .filter(({ box }) => box.reefer)
    .map((item) => [
      ...identity(job.plan, item),
      item.box.temperature === undefined ? 'unknown' : `${fixed(item.box.temperature, 1)} °C`,
      weightText(item.box),
    ]);
  job.sheet.table('Reefers on departure', [[...HEADS, 'Set point', 'Weight'], ...rows], [...WIDTHS, 20, 16]);
}

/** By the key of the box whose cargo reaches into them, or that the plan blocks them for. */
function teuLost({ plan, call, findings }: Job): Map<string | undefined, unknown[]> {
  const stowage = departureAt(plan, call);
  const blockedFor = new Map(
    plan.blocked.flatMap(({ slot: code, by }) => {
      const slot = stowage.layout.find(code);
      return slot && by && stowage.find(by) ? [[stowage.layout.cellOf(slot), by] as const] : [];
    }),
  );
  const causes = plan.ship.stacks.flatMap(({ cells }, stack) =>
    cells.flatMap((cell, level) =>
      (['fore', 'aft'] as const)
        .filter((end) => cellSpans(cell, end) && !occupants(stowage.byStack[stack], level, end).length)
        .map(
          (end) => blockedFor.get(cell) ?? findings.killerOf(stowage, stowage.layout.slotAt(stack, level, end))?.key,
        ),
    ),
  );
  return groupBy(causes, (key) => key);
}

export const isOutOfGauge = (box: Box): boolean => Boolean(box.oog ?? box.breakBulk);

export function outOfGaugeList(job: Job): void {
  const lost = teuLost(job);
  const centimetres = (metres: number | undefined): string => (metres ? whole(100 * metres) : '');
  const rows = aboard(job)
    .filter(({ box }) => isOutOfGauge(box))
    .map((item) => {
      const { key, oog = {}, breakBulk } = item.box;
      const sizes = breakBulk && [breakBulk.length, breakBulk.width, breakBulk.height];
      return [
        ...identity(job.plan, item),
        weightText(item.box),
        ...[oog.top, oog.left, oog.right, oog.front, oog.back].map(centimetres),
        whole(lost.get(key)?.length ?? 0),
        sizes?.map((size) => centimetres(size) || '?').join(' × ') ?? '',
      ];
    });
  const sides = ['Top', 'Left', 'Right', 'Front', 'Back'].map((side) => `${side}, cm`);
  job.sheet.table(
    'Out of gauge on departure',
    [[...HEADS, 'Weight', ...sides, 'TEU lost', 'Break-bulk L × W × H, cm'], ...rows],
    [...WIDTHS, 18, ...sides.map(() => 19), 20, 60],
  );
}

export function restowList({ sheet, plan, findings }: Job): void {
  const rows = findings
    .restows()
    .toSorted((a, b) => (a.from < b.from ? -1 : 1))
    .map(({ box, from, to, guessed }) => [
      from,
      to,
      nameOf(box),
      box.type,
      weightText(box),
      dischargePortOf(plan, box),
      box.operator ?? '',
      specialText(box),
      guessed ? 'Only if the guessed hatch cover is right' : '',
    ]);
  sheet.table(
    'Restows',
    [['From slot', 'To slot', 'Container', 'Type', 'Weight', 'For', 'Operator', 'Marks', 'Remark'], ...rows],
    [20, 20, 30, 14, 18, 18, 20, 67, 70],
  );
}

export function craneSequences({ sheet, findings }: Job): void {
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
}
