import { massOf } from '../../model/box';
import { marksOf } from '../../model/marks';
import type { Box } from '../../model/types';
import type { Swatch } from './colouring';
import type { Rect } from './sheet';
import { font, INK } from './theme';

type Pen = CanvasRenderingContext2D;

export function polygon(pen: Pen, points: readonly (readonly number[])[]): void {
  pen.beginPath();
  for (const [x, y] of points) pen.lineTo(x, y);
  pen.closePath();
}

/** Setting a font is slow even when it is the same one. */
export function write(
  pen: Pen & { lastFont?: string },
  text: string,
  x: number,
  y: number,
  size: number,
  align: CanvasTextAlign = 'center',
  bold = false,
  maxWidth?: number,
): void {
  const wanted = font(Math.round(size * 4) / 4, bold);
  if (pen.lastFont !== wanted) pen.font = pen.lastFont = wanted;
  pen.textAlign = align;
  pen.fillText(text, x, y, maxWidth);
}

function drawHazard(pen: Pen, box: Box, { x, y, width, height }: Rect, unit: number, roomy: boolean): void {
  const radius = Math.min(width, height) * (roomy ? 0.21 : 0.24);
  const [cx, cy] = roomy ? [x + width - radius, y + radius] : [x + width - radius, y + height - radius];
  const hazard = box.dg![0].class || '?';
  pen.fillStyle = '#c01a1a';
  polygon(pen, [
    [cx - radius, cy],
    [cx, cy - radius],
    [cx + radius, cy],
    [cx, cy + radius],
  ]);
  pen.fill();
  pen.fillStyle = '#fff';
  if (radius / unit > 4)
    write(
      pen,
      radius / unit > 9 ? hazard : hazard[0],
      cx,
      cy,
      radius * (radius / unit > 9 ? 0.85 : 1.35),
      'center',
      true,
    );
}

/** Arrowheads point the ways that the cargo juts out. */
function drawOutOfGauge(pen: Pen, { oog = {} }: Box, { x, y, width, height }: Rect): void {
  const [cx, cy, size] = [x + width / 2, y + height / 2, Math.min(width, height) * 0.2];
  const heads = [
    oog.top && [
      [cx - size, y + size],
      [cx + size, y + size],
      [cx, y],
    ],
    oog.left && [
      [x + size, cy - size],
      [x + size, cy + size],
      [x, cy],
    ],
    oog.right && [
      [x + width - size, cy - size],
      [x + width - size, cy + size],
      [x + width, cy],
    ],
  ];
  for (const head of heads) {
    if (!head) continue;
    polygon(pen, head);
    pen.fill();
  }
}

/** Writes on a box as much as its size on screen allows. `unit` is one screen pixel. */
export function labelBox(pen: Pen, box: Box, swatch: Swatch, rect: Rect, unit: number): void {
  const { x, y, width, height } = rect;
  const pixels = Math.min(width, height * 1.1) / unit;
  const side = pixels * unit;
  const weight = box.weight === null ? '?' : massOf(box).toFixed(pixels >= 34 ? 1 : 0);
  const marks = marksOf(box).join('');
  pen.fillStyle = INK;
  if (pixels >= 58) {
    const size = side * 0.145;
    write(
      pen,
      `${swatch.letter} ${swatch.label}`,
      x + size / 2,
      y + height * 0.16,
      size * 1.1,
      'left',
      true,
      width * 0.58,
    );
    write(
      pen,
      box.number ?? 'no number',
      x + width / 2,
      y + height * 0.42,
      size * 0.95,
      'center',
      false,
      width - size / 2,
    );
    write(pen, `${box.type} ${weight} t`, x + width / 2, y + height * 0.63, size, 'center', false, width - size / 2);
    write(
      pen,
      [...marksOf(box), box.temperature === undefined ? '' : `${box.temperature}°`].join(' '),
      x + width / 2,
      y + height * 0.84,
      size,
      'center',
      true,
    );
  } else if (pixels >= 19) {
    write(pen, swatch.letter, x + side * 0.1, y + height * 0.3, side * 0.47, 'left', true);
    if (marks)
      write(
        pen,
        marks,
        x + width - side * 0.07,
        y + height * (box.dg ? 0.75 : 0.27),
        side * 0.3,
        'right',
        false,
        width * 0.46,
      );
    write(pen, weight, x + side * 0.1, y + height * 0.75, side * 0.36, 'left');
  } else if (pixels >= 8) write(pen, swatch.letter, x + width / 2, y + height * 0.53, side * 0.72, 'center', true);
  if (pixels < 19 && pixels >= 5) {
    // Too small for letters: the top right corner is a high cube, and the bottom left a reefer.
    if (pixels >= 10 && marks.includes('H')) pen.fillRect(x + width - 3 * unit, y + unit, 2 * unit, 3 * unit);
    if (box.reefer) {
      polygon(pen, [
        [x, y + height],
        [x, y + height * 0.6],
        [x + width * 0.4, y + height],
      ]);
      pen.fill();
    }
  }
  if (box.oog) drawOutOfGauge(pen, box, rect);
  if (box.locked) {
    pen.strokeStyle = INK;
    pen.lineWidth = Math.max(unit, side * 0.05);
    pen.fillRect(x + width - side * 0.3, y + height - side * 0.24, side * 0.24, side * 0.18);
    pen.strokeRect(x + width - side * 0.24, y + height - side * 0.35, side * 0.12, side * 0.14);
  }
  if (box.dg) drawHazard(pen, box, rect, unit, pixels >= 19);
}
