import { isHighCube } from '../../model/boxType';
import { groupBy, memoize } from '../../model/math';
import type { Box } from '../../model/types';
import { boxLabel, cornerOf, type Word } from './boxLabel';
import type { Swatch } from './colouring';
import { polygon, textWidth, write, type Pen } from './pen';
import type { Rect, Size } from './sheet';
import { INK } from './theme';

const HAZARD = '#b80f1c';
const REEFER = '#1240e0';

function corner(pen: Pen, x: number, y: number, across: number, down: number): void {
  polygon(pen, [
    [x, y],
    [x + across, y],
    [x, y + down],
  ]);
  pen.fill();
}

/** Arrowheads outside the box point the ways that its cargo juts out. */
export function drawOutOfGauge(pen: Pen, { oog = {} }: Box, { x, y, width, height }: Rect): void {
  const [cx, cy, size] = [x + width / 2, y + height / 2, Math.min(width, height) * 0.32];
  const head = (baseX: number, baseY: number, dx: number, dy: number): void => {
    polygon(pen, [
      [baseX - dy, baseY - dx],
      [baseX + dy, baseY + dx],
      [baseX + dx, baseY + dy],
    ]);
    pen.fill();
  };
  if (oog.top) head(cx, y, 0, -size);
  if (oog.left) head(x, cy, -size, 0);
  if (oog.right) head(x + width, cy, size, 0);
}

const lastLabel = memoize((_box: Box): { swatch?: Swatch; room?: Size; words: Word[] } => ({ words: [] }));

/** An edit redraws a whole bay, whose other boxes say what they said before. */
function wordsOn(box: Box, swatch: Swatch, room: Size): Word[] {
  const last = lastLabel(box);
  if (last.swatch !== swatch || last.room?.width !== room.width || last.room.height !== room.height)
    Object.assign(last, { swatch, room, words: boxLabel(box, swatch.letter, swatch.label, room, textWidth) });
  return last.words;
}

/** A word at its place and size on the sheet. */
export type Lettering = Pick<Word, 'text' | 'kind' | 'bold' | 'x' | 'y' | 'size'>;

/** Font by font, because changing it costs more than writing. */
export function writeLabels(pen: Pen, lettering: readonly Lettering[]): void {
  for (const words of groupBy(lettering, ({ size, bold }) => (bold ? -size : size)).values())
    for (const [kind, alike] of groupBy(words, (word) => word.kind)) {
      pen.fillStyle = kind === 'hazard' ? '#fff' : INK;
      for (const { text, x, y, size, bold } of alike) write(pen, text, x, y, size, 'left', bold);
    }
}

/** Marks a box, and returns as much to write on it as its size on screen allows. `unit` is one screen pixel. */
export function labelBox(pen: Pen, box: Box, swatch: Swatch, rect: Rect, unit: number): Lettering[] {
  const { x, y, width, height } = rect;
  const room = { width: width / unit, height: height / unit };
  const words = wordsOn(box, swatch, room);
  if (box.dg) pen.fillStyle = HAZARD;
  if (box.dg && words.length < 2) pen.fillRect(x, y, width, height);
  const lettering = words.map((word): Lettering => {
    const [left, middle, size] = [x + word.x * unit, y + word.y * unit, word.size * unit];
    if (word.kind === 'hazard' && words.length > 1) {
      pen.fillStyle = HAZARD;
      pen.fillRect(left - size / 8, middle - size * 0.58, word.width * unit + size / 4, size * 1.04);
    }
    return { text: word.text, kind: word.kind, bold: word.bold, x: left, y: middle, size };
  });
  pen.fillStyle = INK;
  const [side, least] = [cornerOf(room) * unit, Math.min(room.width, room.height)];
  if (least >= 7 && isHighCube(box)) corner(pen, x + width, y, -side, side);
  if (least >= 4 && box.reefer && !words.some(({ kind, text }) => kind === 'mark' && text === 'R')) {
    const foot = Math.min(2 * unit, height / 4);
    pen.fillStyle = REEFER;
    pen.fillRect(x, y + height - foot, width, foot);
  }
  if (box.oog) {
    // The arrowheads may be hidden by the neighbours.
    pen.strokeStyle = INK;
    pen.lineWidth = unit;
    pen.strokeRect(x + unit / 2, y + unit / 2, width - unit, height - unit);
  }
  return lettering;
}
