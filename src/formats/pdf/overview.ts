import { bayGridOf } from '../../model/bayGrid';
import { portMarks } from '../../model/marks';
import { groupBy, range } from '../../model/math';
import { whole } from '../../model/words';
import { drawFace, type Drawing } from './face';
import { PAGE, PAGE_WIDTH, type Sheet } from './sheet';
import { CELL_KEY, drawKey, filled, SPECIAL_KEY, specialCargo, WORK_KEY, type Sign } from './symbols';

export const POINTS_PER_MM = 2.83;
/** The smallest cell, in millimetres, whose letter can still be read. */
const SMALLEST_CELL = 1.75;
const KEY_HEIGHT = 9;

/** Each port with its count of boxes; one that has restows alone is there too. */
function portKey({ plan, stowage, work }: Drawing): [Sign, string][] {
  const boxes = stowage.manifest().map(({ box }) => box);
  const drawn = boxes.filter((box) => !work || work.has(box) || work.restows.has(box.key));
  return [...groupBy(drawn, ({ discharge }) => discharge)]
    .sort(([a], [b]) => a - b)
    .map(([call, some]) => {
      const { colour, letter } = portMarks(plan.calls)[call];
      const sign: Sign = (sheet, cell) => {
        filled(colour)(sheet, cell);
        sheet.text(letter, cell.x + cell.width / 2, cell.y + cell.height / 2, { size: 7, align: 'center' });
      };
      return [sign, `${plan.calls[call].port} ${whole(some.filter((box) => work?.has(box) ?? true).length)}`];
    });
}

/** All bays side by side, on as few pages as can be read. */
export function overviewPages(sheet: Sheet, drawing: Drawing, title: string, remark = ''): void {
  const { plan, work } = drawing;
  const { faces, columns, lines } = bayGridOf(plan.ship);
  const top = PAGE.top + (remark ? 4 : 0);
  const [width, height] = [PAGE_WIDTH, PAGE.bottom - top - KEY_HEIGHT];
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
      sheet.page(title);
      sheet.text(remark, PAGE.left, PAGE.top - 2, { width: PAGE_WIDTH });
      drawKey(sheet, portKey(drawing), PAGE.bottom - 5.5);
      drawKey(sheet, [...(work ? WORK_KEY : []), ...SPECIAL_KEY, ...CELL_KEY], PAGE.bottom - 0.5);
    }
    const [x, y] = [
      PAGE.left + (place % across) * (columns + 1) * cell,
      top + Math.floor(place / across) * (lines + 2.5) * cell,
    ];
    sheet.text(face.title, x + (columns * cell) / 2, y, { size: 7, bold: true, align: 'center' });
    drawFace(sheet, drawing, face, { x, y: y + 1.8, width: cell, height: cell }, (boxes, at) => {
      const { letter } = portMarks(plan.calls)[boxes[0].box.discharge];
      for (const { box } of boxes) specialCargo(sheet, at, box);
      sheet.text(letter, at.x + cell / 2, at.y + cell / 2, {
        size: (letter.length > 1 ? 0.6 : 0.8) * cell * POINTS_PER_MM,
        align: 'center',
      });
    });
  });
}
