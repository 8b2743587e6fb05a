import { memoize } from '../../model/math';
import type { Slot } from '../../model/slots';
import type { Stowage } from '../../model/stowage';
import { polygon, type Pen } from './pen';
import type { Point } from './sheet';

/** A box that a change would move. Without `from` it comes on board, and without `to` it goes ashore. */
export interface Shift {
  from?: Slot;
  to?: Slot;
}

export const shiftsBetween = memoize((before: Stowage) =>
  memoize((after: Stowage): Shift[] => [
    ...before.all().flatMap(({ box, slot }) => {
      const to = after.find(box.key)?.slot;
      return to?.code === slot.code ? [] : [{ from: slot, to }];
    }),
    ...after.all().flatMap(({ box, slot }) => (before.find(box.key) ? [] : [{ to: slot }])),
  ]),
);

/** From the edge of one cell to the edge of the other, so that both stay readable. `clear` is half a cell. */
export function drawArrow(pen: Pen, from: Point, to: Point, clear: Point, unit: number): void {
  const length = Math.hypot(to.x - from.x, to.y - from.y);
  if (!length) return;
  const [dx, dy] = [(to.x - from.x) / length, (to.y - from.y) / length];
  const short = Math.min(clear.x / Math.abs(dx), clear.y / Math.abs(dy), length / 2 - 3 * unit);
  const [x, y, head] = [to.x - dx * short, to.y - dy * short, 6 * unit];
  pen.beginPath();
  pen.moveTo(from.x + dx * short, from.y + dy * short);
  pen.lineTo(x, y);
  pen.stroke();
  polygon(pen, [
    [x, y],
    [x - head * (dx + dy / 2), y - head * (dy - dx / 2)],
    [x - head * (dx - dy / 2), y - head * (dy + dx / 2)],
  ]);
  pen.fill();
}
