import { unitsOf } from '../../model/box';
import type { Box } from '../../model/types';
import { PAGE, type Sheet } from './sheet';

// The signs of a printed plan. They differ in shape, so that they survive a black-and-white printer.

export interface Frame {
  x: number;
  y: number;
  width: number;
  height: number;
}

export type Sign = (sheet: Sheet, cell: Frame) => void;

const pen = ({ pdf }: Sheet, width: number): Sheet['pdf'] => pdf.setDrawColor(0).setLineWidth(width);
const thin = ({ width }: Frame): number => Math.min(0.15, width / 20);

export const filled =
  (colour: string): Sign =>
  (sheet, cell) =>
    pen(sheet, thin(cell)).setFillColor(colour).rect(cell.x, cell.y, cell.width, cell.height, 'FD');

export const staying: Sign = (sheet, cell) =>
  pen(sheet, thin(cell)).setDrawColor(130).setFillColor('#e0e0e0').rect(cell.x, cell.y, cell.width, cell.height, 'FD');

export const lost: Sign = (sheet, cell) => {
  filled('#909090')(sheet, cell);
  sheet.pdf.line(cell.x, cell.y + cell.height, cell.x + cell.width, cell.y);
};

export const crossed: Sign = (sheet, { x, y, width, height }) =>
  pen(sheet, Math.min(0.15, width / 30))
    .rect(x, y, width, height)
    .line(x, y, x + width, y + height)
    .line(x, y + height, x + width, y);

export const restowed: Sign = (sheet, { x, y, width, height }) => {
  const line = Math.min(0.6, width / 7);
  pen(sheet, line).rect(x + line / 2, y + line / 2, width - line, height - line);
};

const reefer: Sign = (sheet, cell) =>
  pen(sheet, thin(cell)).circle(cell.x + cell.width / 2, cell.y + cell.height / 2, 0.46 * cell.width);

const dangerous: Sign = (sheet, cell) => {
  const [across, down] = [cell.width / 2, cell.height / 2];
  const sides = [
    [across, down],
    [-across, down],
    [-across, -down],
  ];
  pen(sheet, 1.6 * thin(cell))
    .setDrawColor(190, 0, 0)
    .lines(sides, cell.x + across, cell.y, [1, 1], 'S', true);
};

/** A wedge on each side at which the cargo juts out. Over-length, which points at the reader, fills a corner. */
export function overDimensions({ pdf }: Sheet, { x, y, width, height }: Frame, oog: Box['oog'] = {}): void {
  const size = Math.min(1.4, 0.4 * width);
  const [middle, centre, right] = [y + height / 2, x + width / 2, x + width];
  pdf.setFillColor(0, 0, 0);
  if (oog.top) pdf.triangle(centre - size, y, centre + size, y, centre, y - size, 'F');
  if (oog.left) pdf.triangle(x, middle - size, x, middle + size, x - size, middle, 'F');
  if (oog.right) pdf.triangle(right, middle - size, right, middle + size, right + size, middle, 'F');
  if (oog.front || oog.back) pdf.triangle(x, y, x + size, y, x, y + size, 'F');
}

/** For a cell that is too small for words. */
export function specialCargo(sheet: Sheet, cell: Frame, box: Box): void {
  if (box.reefer) reefer(sheet, cell);
  if (unitsOf(box).some(({ dg }) => dg?.length)) dangerous(sheet, cell);
}

const onBox =
  (sign: Sign): Sign =>
  (sheet, cell) => {
    filled('#ffffff')(sheet, cell);
    sign(sheet, cell);
  };

export const SPECIAL_KEY: [Sign, string][] = [
  [onBox(reefer), 'Reefer'],
  [onBox(dangerous), 'Dangerous'],
];
export const WORK_KEY: [Sign, string][] = [
  [onBox(restowed), 'Restow'],
  [staying, 'Stays on board'],
];
export const CELL_KEY: [Sign, string][] = [
  [onBox((sheet, cell) => overDimensions(sheet, cell, { top: 1, right: 1 })), 'Out of gauge'],
  [onBox((sheet, cell) => overDimensions(sheet, cell, { front: 1 })), 'Over-length'],
  [lost, 'Lost slot'],
  [crossed, 'Half of a 40'],
];

/** A line of signs with their meanings, from the left margin. */
export function drawKey(sheet: Sheet, key: readonly [Sign, string][], y: number): void {
  const step = Math.min(26, (PAGE.right - PAGE.left) / key.length);
  key.forEach(([sign, meaning], index) => {
    const x = PAGE.left + index * step;
    sign(sheet, { x, y: y - 1.6, width: 3.2, height: 3.2 });
    sheet.text(meaning, x + 5, y, { size: 7, width: step - 5 });
  });
}
