import { massOf, teuOf, unitsOf } from '../../model/box';
import { isHighCube } from '../../model/boxType';
import { groupBy, sum } from '../../model/math';
import { dischargePortOf, loadPortOf } from '../../model/plan';
import type { Stowage } from '../../model/stowage';
import { arrivalAt, departureAt } from '../../model/timeline';
import type { Box, Plan } from '../../model/types';
import { fixed, whole } from '../../model/words';
import { isOutOfGauge, type Job } from './lists';
import { LINE, PAGE, PAGE_WIDTH } from './sheet';

type Column = [heading: string, counts: (box: Box) => unknown];

const SIZES: Column[] = [
  ['20', ({ length }) => length === 20],
  ['40', (box) => box.length === 40 && !isHighCube(box)],
  ['HC', (box) => box.length === 40 && isHighCube(box)],
  ['45', ({ length }) => length === 45],
];
const COUNTS: Column[] = [
  ...SIZES.map(([size, is]): Column => [`${size} full`, (box) => is(box) && !box.empty]),
  ...SIZES.map(([size, is]): Column => [`${size} empty`, (box) => is(box) && box.empty]),
  ['Boxes', () => true],
  ['Reefers', ({ reefer }) => reefer],
  ['DG', (box) => unitsOf(box).some(({ dg }) => dg?.length)],
  ['OOG', isOutOfGauge],
];
const HEADINGS = [...COUNTS.map(([heading]) => heading), 'TEU', 'Tonnes'];
const NAME_WIDTH = 18;

interface Line {
  cells: string[];
  bold: boolean;
}

function lineOf(port: string, operator: string, boxes: Box[], bold = false): Line {
  const counts = COUNTS.map(([, counts]) => boxes.filter(counts).length).map((count) => (count ? whole(count) : ''));
  return { cells: [port, operator, ...counts, whole(sum(boxes, teuOf)), fixed(sum(boxes, massOf), 1)], bold };
}

/** A line for each port and operator, then the totals of each port, of each operator and of all. */
export function recapLines(boxes: Box[], portOf: (box: Box) => string): Line[] {
  const byOperator = (port: string, some: Box[]): Line[] =>
    [...groupBy(some, ({ operator }) => operator ?? 'not given')]
      .sort(([a], [b]) => a.localeCompare(b))
      .map(([operator, own]) => lineOf(port, operator, own));
  const ports = [...groupBy(boxes, portOf)];
  const ofPorts = ports.flatMap(([port, some]) => {
    const lines = byOperator(port, some);
    return lines.length > 1 && ports.length > 1 ? [...lines, lineOf(port, 'All', some, true)] : lines;
  });
  const ofOperators = byOperator('All', boxes);
  return [
    ...ofPorts,
    ...(ports.length > 1 && ofOperators.length > 1 ? ofOperators : []),
    lineOf('All', 'All', boxes, true),
  ];
}

const inRotation = (stowage: Stowage): Box[] =>
  stowage
    .manifest()
    .map(({ box }) => box)
    .sort((a, b) => a.discharge - b.discharge || (a.load ?? -1) - (b.load ?? -1));

export function recapPages({ sheet, plan, call, findings }: Job): void {
  const leaving = inRotation(departureAt(plan, call));
  const restows = new Set(findings.restows().map(({ box }) => box.key));
  const tables: [title: string, side: string, boxes: Box[], portOf: (plan: Plan, box: Box) => string][] = [
    ['Discharge', 'From', inRotation(arrivalAt(plan, call)).filter((box) => box.discharge === call), loadPortOf],
    ['Load', 'For', leaving.filter(({ load }) => load === call), dischargePortOf],
    ['Restow', 'For', leaving.filter(({ key }) => restows.has(key)), dischargePortOf],
    ['On board on departure', 'For', leaving, dischargePortOf],
  ];
  const step = (PAGE_WIDTH - 2 * NAME_WIDTH) / HEADINGS.length;
  let y = Infinity;
  const write = ({ cells, bold }: Line): void => {
    cells.forEach((cell, column) =>
      column < 2
        ? sheet.text(cell, PAGE.left + column * NAME_WIDTH, y, { bold, width: NAME_WIDTH - 1 })
        : sheet.text(cell, PAGE.left + 2 * NAME_WIDTH + (column - 1) * step, y, { size: 7.5, bold, align: 'right' }),
    );
    sheet.pdf
      .setDrawColor(bold ? 0 : 200)
      .setLineWidth(0.1)
      .line(PAGE.left, y + LINE / 2, PAGE.right, y + LINE / 2);
    y += LINE;
  };
  for (const [title, side, boxes, portOf] of tables) {
    const lines = recapLines(boxes, (box) => portOf(plan, box) || 'not given');
    lines.forEach((line, index) => {
      const isFull = y + (index ? 0 : 4 * LINE) > PAGE.bottom;
      if (isFull) {
        sheet.page('Recap by port and operator');
        y = PAGE.top;
      }
      if (isFull || !index) {
        sheet.text(boxes.length ? title : `${title}: none`, PAGE.left, y, { size: 10, bold: true });
        y += LINE + 1;
        if (boxes.length) write({ cells: [side, 'Operator', ...HEADINGS], bold: true });
      }
      if (boxes.length) write(line);
    });
    y += LINE;
  }
}
