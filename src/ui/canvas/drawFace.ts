import { COVER_GAP } from '../../model/bayGrid';
import { groupBy, maxOf, minOf } from '../../model/math';
import type { StackContents, Stowed } from '../../model/stackContents';
import { cellSpans, pad, type End } from '../../model/slots';
import type { Stowage } from '../../model/stowage';
import { cellId } from '../../model/timeline';
import type { Ship, Stack } from '../../model/types';
import { weightLimits } from '../../model/weightLimits';
import { killerOf } from '../../rules/stack/outOfGauge';
import { tonnesLeft } from '../../rules/stack/stackWeight';
import type { Colouring } from './colouring';
import { labelBox, write } from './drawBox';
import { cellRect, type Panel, type Rect, type Sheet } from './sheet';
import type { Theme } from './theme';

type Pen = CanvasRenderingContext2D;

/** All but the stowage that decides how a bay looks. */
export interface Look {
  sheet: Sheet;
  theme: Theme;
  colouring: Colouring;
  highlight: string | undefined;
  blocked: ReadonlySet<number>;
}

function cross(path: Path2D, { x, y, width, height }: Rect, inset: number): void {
  const [dx, dy] = [width * inset, height * inset];
  path.moveTo(x + dx, y + dy);
  path.lineTo(x + width - dx, y + height - dy);
  path.moveTo(x + width - dx, y + dy);
  path.lineTo(x + dx, y + height - dy);
}

/** What is guessed is drawn hollow, covers and plugs alike. */
function drawCovers(pen: Pen, { sheet, theme }: Look, panel: Panel, unit: number): void {
  const { ship, grid, cell } = sheet;
  const thickness = Math.max(unit, (sheet.large ? 0.18 : 0.35) * cell.height);
  const guessed = ship.estimated.includes('hatches');
  pen.fillStyle = pen.strokeStyle = theme.faint;
  pen.lineWidth = unit;
  for (const [hatch, stacks] of groupBy(panel.face.stacks, (stack) => ship.stacks[stack].hatch)) {
    const [from, to] = [
      minOf(stacks, (stack) => grid.columnOf[stack]),
      maxOf(stacks, (stack) => grid.columnOf[stack] + 1),
    ];
    const y = panel.cells.y + (grid.coverLine + COVER_GAP / 2) * cell.height - thickness / 2;
    if (hatch === undefined) continue;
    const [x, width] = [panel.cells.x + (from + 0.12) * cell.width, (to - from - 0.24) * cell.width];
    if (guessed) pen.strokeRect(x, y, width, thickness);
    else pen.fillRect(x, y, width, thickness);
  }
}

/** In 40s where only they can follow, and where an empty stack would show them; otherwise in 20s at this end. */
function weightLeft(contents: StackContents, stack: Stack, end: End, ship: Ship): number {
  const takesLong = contents.length
    ? contents.some(({ slot }) => slot.end === 'both')
    : end === 'fore' && stack.cells.some((cell) => cell.takes.includes('40'));
  return tonnesLeft(contents, stack, takesLong ? 'both' : end, ship);
}

function drawScales(pen: Pen, { sheet, theme }: Look, panel: Panel, stowage: Stowage): void {
  const { ship, grid, cell } = sheet;
  const size = Math.min(11, cell.width * 0.62, cell.height * 0.75);
  for (const deck of [true, false]) {
    pen.fillStyle = theme.faint;
    for (const tier of deck ? grid.deckTiers : grid.holdTiers)
      write(
        pen,
        pad(tier, 2),
        panel.frame.x + 20,
        panel.cells.y + (grid.lineOf(deck, tier) + 0.5) * cell.height,
        size,
        'right',
      );
  }
  for (const stack of panel.face.stacks) {
    const { deck, row } = ship.stacks[stack];
    const [x, edge, away] = [
      panel.cells.x + (grid.columnOf[stack] + 0.5) * cell.width,
      panel.cells.y + (deck ? 0 : grid.lines * cell.height),
      deck ? -1 : 1,
    ];
    const left = weightLeft(stowage.byStack[stack], ship.stacks[stack], panel.face.end, ship);
    pen.fillStyle = theme.text;
    write(pen, pad(row, 2), x, edge + 8 * away, size);
    pen.fillStyle = left < -1e-6 ? theme.error : theme.faint;
    if (left < Infinity)
      write(pen, String(Math.floor(left + 1e-6)), x, edge + 21 * away, size * 0.88, 'center', left < 0, cell.width - 3);
  }
  pen.fillStyle = theme.faint;
  if (panel.face.stacks.some((stack) => weightLimits(ship.stacks[stack]).length))
    write(
      pen,
      't left',
      panel.frame.x + 22,
      panel.cells.y + (grid.deckTiers.length ? -21 : grid.lines * cell.height + 21),
      size * 0.85,
      'right',
    );
}

/** Draws one 20 ft bay. `unit` is one screen pixel; only cells that reach into `visible` are drawn. */
export function drawFace(pen: Pen, look: Look, panel: Panel, stowage: Stowage, unit: number, visible: Rect): void {
  const { sheet, theme, colouring, highlight, blocked } = look;
  const { face } = panel;
  const gap = Math.min(unit, sheet.cell.width / 8);
  const [shadows, killed, plugs, guessedPlugs] = [new Path2D(), new Path2D(), new Path2D(), new Path2D()];
  const labels: [Stowed, Rect][] = [];
  const anyOutOfGauge = face.stacks.some((stack) => stowage.byStack[stack].some(({ box }) => box.oog));
  pen.textBaseline = 'middle';

  for (const stack of face.stacks) {
    const byLevel: Stowed[] = [];
    for (const stowed of stowage.byStack[stack])
      if (stowed.slot.end === face.end || stowed.slot.end === 'both') byLevel[stowed.slot.level] = stowed;
    sheet.ship.stacks[stack].cells.forEach((cell, level) => {
      const { x, y, width, height } = cellRect(sheet, panel, stack, level);
      if (
        !cellSpans(cell, face.end) ||
        x > visible.x + visible.width ||
        x + width < visible.x ||
        y > visible.y + visible.height ||
        y + height < visible.y
      )
        return;
      const rect = { x: x + gap / 2, y: y + gap / 2, width: width - gap, height: height - gap };
      const stowed = byLevel[level];
      const swatch = stowed && colouring.of(stowed.box);
      const isShadow = stowed?.slot.end === 'both' && face.end === 'aft';
      const isDimmed = stowed && highlight !== undefined && swatch.id !== highlight;
      pen.globalAlpha = isDimmed ? 0.16 : isShadow ? 0.4 : 1;
      pen.fillStyle = stowed ? swatch.colour : theme.cell;
      pen.fillRect(rect.x, rect.y, rect.width, rect.height);
      if (isShadow && !isDimmed && width / unit > 5) cross(shadows, rect, 0.25);
      else if (stowed && !isShadow && !isDimmed) labels.push([stowed, rect]);
      if (
        blocked.has(cellId(stack, level)) ||
        (!stowed && anyOutOfGauge && killerOf(stowage, stowage.layout.slotAt(stack, level, face.end)))
      )
        cross(killed, rect, 0.08);
      else if (!stowed && cell.plugs && (cell.plugEnd ?? face.end) === face.end)
        (cell.plugGuessed ? guessedPlugs : plugs).roundRect(
          x + width * 0.39,
          y + height / 2 - width * 0.11,
          width * 0.22,
          width * 0.22,
          width,
        );
    });
  }

  pen.globalAlpha = 1;
  pen.lineWidth = unit;
  pen.strokeStyle = pen.fillStyle = theme.faint;
  pen.stroke(shadows);
  pen.fill(plugs);
  pen.stroke(guessedPlugs);
  pen.lineWidth = Math.min(2 * unit, sheet.cell.width / 6);
  pen.strokeStyle = theme.text;
  pen.stroke(killed);
  for (const [{ box }, rect] of labels) labelBox(pen, box, colouring.of(box), rect, unit);
  drawCovers(pen, look, panel, unit);
  if (sheet.large) drawScales(pen, look, panel, stowage);
  pen.fillStyle = theme.text;
  write(
    pen,
    sheet.large ? `Bay ${face.title}` : face.title,
    panel.cells.x + (sheet.grid.columns * sheet.cell.width) / 2,
    panel.frame.y + (sheet.large ? 11 : 7),
    sheet.large ? 13 : 9.5,
    'center',
    true,
  );
}
