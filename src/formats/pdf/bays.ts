import { bayGridOf, type BayFace } from '../../model/bayGrid';
import { massOf, unitsOf } from '../../model/box';
import { MARK_KEY, marksOf, oogText } from '../../model/marks';
import { sum, unique } from '../../model/math';
import { dischargePortOf, loadPortOf } from '../../model/plan';
import { pad } from '../../model/slots';
import { massIn, type Stowed } from '../../model/stackContents';
import type { Box, Plan } from '../../model/types';
import { fixed } from '../../model/words';
import { drawFace, isShown, type Drawing } from './face';
import { POINTS_PER_MM } from './overview';
import { PAGE, PAGE_WIDTH, type Sheet } from './sheet';
import { CELL_KEY, drawKey, WORK_KEY, type Frame } from './symbols';

const LEFT_MARGIN = 12;
/** Millimetres above the deck and below the hold, for the row and the stack's weights. */
const SCALE_HEIGHT = 9.5;
const TEXT_KEY = `${MARK_KEY}. Centimetres over: OH height, OL left, OR right, OF front, OB back.`;

/** What a stevedore must know of a box, in few letters. */
export function specialText(box: Box): string {
  const classes = unique(unitsOf(box).flatMap(({ dg = [] }) => dg.map((goods) => goods.class)));
  return [
    ...marksOf(box),
    box.temperature !== undefined && `${fixed(box.temperature, 1)}°`,
    classes.length && `DG ${classes.join('/')}`,
    oogText(box),
  ]
    .filter(Boolean)
    .join(' ');
}

/** Break-bulk shares the cell of its flat, and adds its weight and its over-dimensions. */
function writeBoxes(sheet: Sheet, plan: Plan, stowed: Stowed[], { x, y, width, height }: Frame): void {
  const boxes = stowed.map(({ box }) => box);
  const [box] = boxes;
  const size = Math.min(7, (width / 7.4) * POINTS_PER_MM, (height / 4.5) * POINTS_PER_MM);
  const more = sum(boxes, (each) => unitsOf(each).length) - 1;
  const lines = [
    `${loadPortOf(plan, box).slice(-3)}>${dischargePortOf(plan, box).slice(-3)}`,
    `${box.number ?? ''}${more ? ` +${more}` : ''}`,
    `${box.type} ${boxes.some(({ weight }) => weight === null) ? '?' : fixed(sum(boxes, massOf), 1)}t`,
    boxes.map(specialText).join(' ').trim(),
  ];
  lines.forEach((line, index) => {
    const bold = index === 0 || index === 3;
    // Smaller rather than cut: the end of the line may be a class or an over-dimension.
    const natural = sheet.pdf
      .setFont('helvetica', bold ? 'bold' : 'normal')
      .setFontSize(size)
      .getTextWidth(line);
    sheet.text(line, x + width / 2, y + ((index + 0.75) * height) / 4.5, {
      size: size * Math.min(1, (0.92 * width) / natural),
      align: 'center',
      bold,
    });
  });
}

function drawScales(sheet: Sheet, { plan, stowage, findings }: Drawing, face: BayFace, origin: Frame): void {
  const grid = bayGridOf(plan.ship);
  for (const deck of [true, false]) {
    for (const tier of deck ? grid.deckTiers : grid.holdTiers)
      sheet.text(pad(tier, 2), origin.x - 2, origin.y + (grid.lineOf(deck, tier) + 0.5) * origin.height, {
        size: 7,
        align: 'right',
      });
    const stacks = face.stacks.filter((index) => plan.ship.stacks[index].deck === deck);
    const left = (index: number): number => findings.weightLeft(stowage, index, face.end);
    const scales: [label: string, figure: (index: number) => string][] = [
      ['Row', (index) => pad(plan.ship.stacks[index].row, 2)],
      ['t left', (index) => (left(index) < Infinity ? String(left(index)) : '')],
      ['t in stack', (index) => (stowage.byStack[index].length ? fixed(massIn(stowage.byStack[index]), 0) : '')],
    ];
    scales
      .filter(([, figure]) => stacks.some(figure))
      .forEach(([label, figure], line) => {
        const away = 2.6 + 2.7 * line;
        const y = origin.y + (deck ? -away : grid.lines * origin.height + away);
        sheet.text(label, origin.x - 2, y, { size: 6.5, align: 'right' });
        for (const index of stacks) {
          const x = origin.x + (grid.columnOf[index] + 0.5) * origin.width;
          sheet.text(figure(index), x, y, { size: 6.5, bold: line === 0, align: 'center' });
        }
      });
  }
}

/** A page for each 20 ft bay in which a box is to be named. */
export function bayPages(sheet: Sheet, drawing: Drawing, titleOf: (bay: string) => string): void {
  const { plan, stowage, work } = drawing;
  const grid = bayGridOf(plan.ship);
  const [top, bottom] = [PAGE.top - 4.5 + SCALE_HEIGHT, PAGE.bottom - 5 - SCALE_HEIGHT];
  const room = PAGE_WIDTH - LEFT_MARGIN;
  const [width, height] = [Math.min(24, room / grid.columns), Math.min(16, (bottom - top) / grid.lines)];
  const origin = { x: PAGE.left + LEFT_MARGIN + (room - width * grid.columns) / 2, y: top, width, height };
  for (const face of grid.faces) {
    const isNamed = ({ box, slot }: Stowed): boolean =>
      isShown(drawing, box) && (slot.end === face.end || (slot.end === 'both' && face.end === 'fore'));
    if (!face.stacks.some((stack) => stowage.byStack[stack].some(isNamed))) continue;
    sheet.page(titleOf(face.title));
    drawKey(sheet, [...(work ? WORK_KEY : []), ...CELL_KEY], PAGE.bottom - 2);
    sheet.text(TEXT_KEY, PAGE.left, PAGE.bottom + 1.8, { size: 7 });
    drawFace(sheet, drawing, face, origin, (stowed, cell) => writeBoxes(sheet, plan, stowed, cell));
    drawScales(sheet, drawing, face, origin);
  }
}
