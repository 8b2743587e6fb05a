import { bayGridOf, COVER_GAP, type BayFace } from '../../model/bayGrid';
import type { Findings } from '../../model/findings';
import { portMarks } from '../../model/marks';
import { groupBy, maxOf, minOf } from '../../model/math';
import { cellSpans } from '../../model/slots';
import { occupants, type Stowed } from '../../model/stackContents';
import type { Stowage } from '../../model/stowage';
import { blockedCells, cellId } from '../../model/timeline';
import type { Box, Plan } from '../../model/types';
import type { Sheet } from './sheet';
import { crossed, filled, lost, overDimensions, restowed, staying, type Frame } from './symbols';

/** A stow, as one kind of plan shows it. */
export interface Drawing {
  plan: Plan;
  findings: Findings;
  stowage: Stowage;
  /** In a discharge or load plan, the boxes that it is about. The rest stay on board. */
  work?: { has: (box: Box) => boolean; restows: ReadonlySet<string> };
}

export const isRestow = ({ work }: Drawing, box: Box): boolean => work?.restows.has(box.key) ?? false;
export const isShown = (drawing: Drawing, box: Box): boolean =>
  !drawing.work || drawing.work.has(box) || isRestow(drawing, box);

function drawCovers({ pdf }: Sheet, { ship }: Stowage, face: BayFace, { x, y, width, height }: Frame): void {
  const { columnOf, coverLine } = bayGridOf(ship);
  const covered = face.stacks.filter((index) => ship.stacks[index].hatch !== undefined);
  const top = y + (coverLine + COVER_GAP / 2 - 0.08) * height;
  for (const stacks of groupBy(covered, (index) => ship.stacks[index].hatch).values()) {
    const [from, to] = [minOf(stacks, (index) => columnOf[index]), maxOf(stacks, (index) => columnOf[index] + 1)];
    pdf.setFillColor(0, 0, 0).rect(x + (from + 0.1) * width, top, (to - from - 0.2) * width, 0.16 * height, 'F');
  }
}

/** Draws a bay's cells from `origin`, whose size is one cell's. `label` writes on the boxes that fill a cell. */
export function drawFace(
  sheet: Sheet,
  drawing: Drawing,
  face: BayFace,
  origin: Frame,
  label: (boxes: Stowed[], cell: Frame) => void,
): void {
  const { plan, stowage, findings } = drawing;
  const grid = bayGridOf(plan.ship);
  const blocked = blockedCells(plan, stowage);
  const { width, height } = origin;
  const labelled: [Stowed[], Frame][] = [];
  for (const index of face.stacks) {
    const { deck, cells } = plan.ship.stacks[index];
    cells.forEach((cell, level) => {
      if (!cellSpans(cell, face.end)) return;
      const [x, y] = [origin.x + grid.columnOf[index] * width, origin.y + grid.lineOf(deck, cell.tier) * height];
      const frame = { x, y, width, height };
      const all = occupants(stowage.byStack[index], level, face.end);
      const shown = all.filter(({ box }) => isShown(drawing, box));
      if (!all.length) {
        const slot = stowage.layout.slotAt(index, level, face.end);
        if (blocked.has(cellId(index, level)) || findings.killerOf(stowage, slot)) lost(sheet, frame);
        else
          sheet.pdf
            .setDrawColor(170)
            .setLineWidth(Math.min(0.15, width / 30))
            .rect(x, y, width, height);
      } else if (!shown.length) staying(sheet, frame);
      else if (shown[0].slot.end === 'both' && face.end === 'aft') crossed(sheet, frame);
      else {
        filled(portMarks(plan.calls)[shown[0].box.discharge].colour)(sheet, frame);
        if (isRestow(drawing, shown[0].box)) restowed(sheet, frame);
        labelled.push([shown, frame]);
      }
    });
  }
  // After all the cells, since a wedge reaches into the next one.
  for (const [boxes, frame] of labelled) {
    for (const { box } of boxes) overDimensions(sheet, frame, box.oog);
    label(boxes, frame);
  }
  drawCovers(sheet, stowage, face, origin);
}
