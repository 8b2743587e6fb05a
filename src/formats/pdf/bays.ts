import { bayGridOf, COVER_GAP, type BayFace } from '../../model/bayGrid';
import { massOf } from '../../model/box';
import { MARK_KEY, marksOf, paletteColour, portLetters } from '../../model/marks';
import { groupBy, maxOf, minOf, range } from '../../model/math';
import { massIn, occupants, type Stowed } from '../../model/stackContents';
import { dischargePortOf, loadPortOf } from '../../model/plan';
import { cellSpans, pad } from '../../model/slots';
import type { Stowage } from '../../model/stowage';
import type { Plan } from '../../model/types';
import { fixed } from '../../model/words';
import { PAGE, PAGE_WIDTH, type Sheet } from './sheet';

interface Frame {
  x: number;
  y: number;
  width: number;
  height: number;
}

const POINTS_PER_MM = 2.83;

/** Draws a bay's cells from `origin`, whose size is one cell's. `label` writes on a box. */
function drawFace(
  sheet: Sheet,
  stowage: Stowage,
  face: BayFace,
  origin: Frame,
  label: (stowed: Stowed, cell: Frame) => void,
): void {
  const { ship } = stowage;
  const grid = bayGridOf(ship);
  const { pdf } = sheet;
  const { width, height } = origin;
  for (const index of face.stacks) {
    const { deck, cells } = ship.stacks[index];
    cells.forEach((cell, level) => {
      if (!cellSpans(cell, face.end)) return;
      const [x, y] = [origin.x + grid.columnOf[index] * width, origin.y + grid.lineOf(deck, cell.tier) * height];
      const [stowed] = occupants(stowage.byStack[index], level, face.end);
      const isShadow = stowed?.slot.end === 'both' && face.end === 'aft';
      pdf.setDrawColor(stowed ? 0 : 170).setLineWidth(Math.min(0.15, width / 30));
      if (stowed && !isShadow) {
        pdf.setFillColor(paletteColour(stowed.box.discharge)).rect(x, y, width, height, 'FD');
        label(stowed, { x, y, width, height });
      } else pdf.rect(x, y, width, height);
      if (isShadow) pdf.line(x, y, x + width, y + height).line(x, y + height, x + width, y);
    });
  }
  const covered = face.stacks.filter((index) => ship.stacks[index].hatch !== undefined);
  for (const stacks of groupBy(covered, (index) => ship.stacks[index].hatch).values()) {
    const [from, to] = [
      minOf(stacks, (index) => grid.columnOf[index]),
      maxOf(stacks, (index) => grid.columnOf[index] + 1),
    ];
    pdf
      .setFillColor(0, 0, 0)
      .rect(
        origin.x + (from + 0.1) * width,
        origin.y + (grid.coverLine + COVER_GAP / 2 - 0.08) * height,
        (to - from - 0.2) * width,
        0.16 * height,
        'F',
      );
  }
}

function legend(sheet: Sheet, plan: Plan, stowage: Stowage): void {
  const byPort = [...groupBy(stowage.manifest(), ({ box }) => box.discharge)].sort(([a], [b]) => a - b);
  const step = Math.min(36, PAGE_WIDTH / byPort.length);
  byPort.forEach(([call, boxes], index) => {
    const x = PAGE.left + index * step;
    sheet.pdf
      .setDrawColor(0)
      .setLineWidth(0.15)
      .setFillColor(paletteColour(call))
      .rect(x, PAGE.bottom - 3, 4, 4, 'FD');
    sheet.text(portLetters(plan.calls)[call], x + 2, PAGE.bottom - 1, { align: 'center', bold: true });
    sheet.text(`${plan.calls[call].port} ${boxes.length}`, x + 5, PAGE.bottom - 1, { size: 7, width: step - 5 });
  });
}

/** The smallest cell, in millimetres, whose letter can still be read. */
const SMALLEST_CELL = 1.75;

export function generalPlan(sheet: Sheet, plan: Plan, stowage: Stowage): void {
  const { faces, columns, lines } = bayGridOf(plan.ship);
  const [width, height] = [PAGE_WIDTH, PAGE.bottom - PAGE.top - 4];
  const cellFor = (across: number, count: number): number =>
    Math.min(width / (across * (columns + 1)), height / (Math.ceil(count / across) * (lines + 2.5)), 6);
  const best = (count: number): { across: number; cell: number } =>
    range(Math.ceil(count / 2))
      .map((pairs) => ({ across: 2 * pairs + 2, cell: cellFor(2 * pairs + 2, count) }))
      .sort((a, b) => b.cell - a.cell)[0];
  const perPage =
    range(faces.length)
      .map((pages) => 2 * Math.ceil(faces.length / (pages + 1) / 2))
      .find((count) => count <= 2 || best(count).cell >= SMALLEST_CELL) ?? 1;
  const { across, cell } = best(perPage);
  faces.forEach((face, index) => {
    const place = index % perPage;
    if (place === 0) {
      sheet.page('General plan');
      legend(sheet, plan, stowage);
    }
    const [x, y] = [
      PAGE.left + (place % across) * (columns + 1) * cell,
      PAGE.top + Math.floor(place / across) * (lines + 2.5) * cell,
    ];
    sheet.text(face.title, x + (columns * cell) / 2, y, { size: 7, bold: true, align: 'center' });
    drawFace(sheet, stowage, face, { x, y: y + 1.8, width: cell, height: cell }, ({ box }, at) => {
      sheet.text(portLetters(plan.calls)[box.discharge], at.x + cell / 2, at.y + cell / 2, {
        size: 0.85 * cell * POINTS_PER_MM,
        align: 'center',
      });
    });
  });
}

function writeBox(sheet: Sheet, plan: Plan, { box }: Stowed, { x, y, width, height }: Frame): void {
  const size = Math.min(7, (width / 7.4) * POINTS_PER_MM, (height / 4.3) * POINTS_PER_MM);
  const special = [
    box.dg && `DG${box.dg[0].class}`,
    box.oog && 'OOG',
    box.temperature !== undefined && `${fixed(box.temperature, 0)}°`,
  ].filter(Boolean);
  const lines = [
    `${loadPortOf(plan, box).slice(-3)}>${dischargePortOf(plan, box).slice(-3)}`,
    box.number ?? '',
    `${box.type} ${box.weight === null ? '?' : fixed(massOf(box), 1)}t`,
    [...marksOf(box), ...special].join(' '),
  ];
  lines.forEach((line, index) =>
    sheet.text(line, x + width / 2, y + ((index + 0.65) * height) / 4.3, {
      size,
      align: 'center',
      bold: index === 0 || index === 3,
      width,
    }),
  );
}

/** A page for each 20 ft bay in which a box is to be named. */
export function bayPages(sheet: Sheet, plan: Plan, stowage: Stowage): void {
  const grid = bayGridOf(plan.ship);
  const [width, height] = [
    Math.min(22, (PAGE_WIDTH - 8) / grid.columns),
    Math.min(16, (PAGE.bottom - PAGE.top - 12) / grid.lines),
  ];
  const origin = { x: PAGE.left + 8 + (PAGE_WIDTH - 8 - width * grid.columns) / 2, y: PAGE.top + 4, width, height };
  for (const face of grid.faces) {
    if (
      !face.stacks.some((stack) =>
        stowage.byStack[stack].some(
          ({ slot }) => slot.end === face.end || (slot.end === 'both' && face.end === 'fore'),
        ),
      )
    )
      continue;
    sheet.page(`Bay ${face.title}`, `Marks: ${MARK_KEY}.`);
    drawFace(sheet, stowage, face, origin, (stowed, cell) => writeBox(sheet, plan, stowed, cell));
    for (const deck of [true, false]) {
      for (const tier of deck ? grid.deckTiers : grid.holdTiers)
        sheet.text(pad(tier, 2), origin.x - 2, origin.y + (grid.lineOf(deck, tier) + 0.5) * height, {
          size: 7,
          align: 'right',
        });
    }
    for (const index of face.stacks) {
      const { row, deck } = plan.ship.stacks[index];
      const [x, edge, away] = [
        origin.x + (grid.columnOf[index] + 0.5) * width,
        origin.y + (deck ? 0 : grid.lines * height),
        deck ? -1 : 1,
      ];
      sheet.text(pad(row, 2), x, edge + 2 * away, { size: 7, bold: true, align: 'center' });
      if (stowage.byStack[index].length)
        sheet.text(`${fixed(massIn(stowage.byStack[index]), 0)}t`, x, edge + 5 * away, { size: 6.5, align: 'center' });
    }
  }
}
