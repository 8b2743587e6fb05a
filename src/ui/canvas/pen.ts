import { font } from './theme';

export type Pen = CanvasRenderingContext2D;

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

const RULER_SIZE = 100;
const widths = new Map<string, number>();
let ruler: Pen | undefined;

/** Each text is measured once, whatever its size. */
export function textWidth(text: string, size: number, bold = false): number {
  const key = `${Number(bold)}${text}`;
  if (!widths.has(key)) {
    ruler ??= document.createElement('canvas').getContext('2d')!;
    ruler.font = font(RULER_SIZE, bold);
    widths.set(key, ruler.measureText(text).width / RULER_SIZE);
  }
  return widths.get(key)! * size;
}
