import { COVER_GAP } from '../../model/bayGrid';
import { groupBy, maxOf, minOf } from '../../model/math';
import type { Stowed } from '../../model/stackContents';
import { cellSpans, overlaps, pad, takesLong } from '../../model/slots';
import type { Stowage } from '../../model/stowage';
import { cellId } from '../../model/timeline';
import type { Cell } from '../../model/types';
import { weightLimits } from '../../model/weightLimits';
import { killerOf } from '../../rules/stack/outOfGauge';
import { weightLeft } from '../../rules/stack/weightLeft';
import { WORK, type Colouring } from './colouring';
import { drawOutOfGauge, labelBox, writeLabels, type Lettering } from './drawBox';
import { write, type Pen } from './pen';
import { cellRect, endsOf, partOf, touches, type Panel, type Rect, type Sheet } from './sheet';
import type { Theme } from './theme';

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

function drawScales(pen: Pen, { sheet, theme }: Look, panel: Panel, stowage: Stowage): void {
  const { ship, grid, cell } = sheet;
  const size = Math.min(11, cell.width * 0.62, cell.height * 0.75);
  for (const deck of [true, false]) {
    pen.fillStyle = theme.faint;
    for (const tier of deck ? grid.deckTiers : grid.holdTiers)
      write(
        pen,
        pad(tier, 2),
        panel.frame.x + 27,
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
    pen.fillStyle = left < 0 ? theme.error : theme.faint;
    if (left < Infinity) write(pen, String(left), x, edge + 20 * away, size * 0.88, 'center', left < 0, cell.width - 3);
  }
  pen.fillStyle = theme.faint;
  if (panel.face.stacks.some((stack) => weightLimits(ship.stacks[stack]).length))
    write(
      pen,
      't left',
      panel.frame.x + 28,
      panel.cells.y + (grid.deckTiers.length ? -20 : grid.lines * cell.height + 20),
      size * 0.85,
      'right',
    );
}

/** The marks of one face, gathered so that each kind is drawn in one stroke. */
interface Paths {
  shadows: Path2D;
  killed: Path2D;
  plugs: Path2D;
  guessedPlugs: Path2D;
  vacated: Path2D;
}

function addPlug(paths: Paths, cell: Cell, { x, y, width, height }: Rect): void {
  const side = 0.24 * Math.min(width, height);
  paths[cell.plugGuessed ? 'guessedPlugs' : 'plugs'].roundRect(
    x + (width - side) / 2,
    y + (height - side) / 2,
    side,
    side,
    side,
  );
}

function drawPaths(pen: Pen, { sheet, theme }: Look, paths: Paths, unit: number): void {
  pen.lineWidth = unit;
  pen.strokeStyle = pen.fillStyle = theme.faint;
  pen.stroke(paths.shadows);
  pen.fill(paths.plugs);
  pen.stroke(paths.guessedPlugs);
  pen.lineWidth = Math.min(1.5 * unit, sheet.cell.width / 6);
  pen.stroke(paths.killed);
  pen.strokeStyle = WORK.discharged.colour;
  pen.stroke(paths.vacated);
}

/** Draws one face. `unit` is one screen pixel; only cells that reach into `visible` are drawn. */
export function drawFace(pen: Pen, look: Look, panel: Panel, stowage: Stowage, unit: number, visible: Rect): void {
  const { sheet, theme, colouring, highlight, blocked } = look;
  const { face } = panel;
  const { layout, byStack } = stowage;
  const gap = Math.min(unit, sheet.cell.width / 8);
  const inset = ({ x, y, width, height }: Rect, by = gap / 2): Rect => ({
    x: x + by,
    y: y + by,
    width: width - 2 * by,
    height: height - 2 * by,
  });
  const fill = ({ x, y, width, height }: Rect): void => pen.fillRect(x, y, width, height);
  const paths: Paths = {
    shadows: new Path2D(),
    killed: new Path2D(),
    plugs: new Path2D(),
    guessedPlugs: new Path2D(),
    vacated: new Path2D(),
  };
  const boxes: [Stowed, Rect][] = [];
  const anyOutOfGauge = face.stacks.some((stack) => byStack[stack].some(({ box }) => box.oog));
  pen.textBaseline = 'middle';
  pen.fillStyle = theme.cell;

  for (const stack of face.stacks) {
    const byLevel = groupBy(
      byStack[stack].filter(({ slot }) => overlaps(slot.end, face.end)),
      ({ slot }) => slot.level,
    );
    sheet.ship.stacks[stack].cells.forEach((cell, level) => {
      const whole = cellRect(sheet, panel, stack, level);
      if (!touches(whole, visible)) return;
      const here = byLevel.get(level) ?? [];
      for (const stowed of here) boxes.push([stowed, inset(partOf(whole, face, stowed.slot.end))]);
      const free = endsOf(face).filter(
        (end) => cellSpans(cell, end) && !here.some(({ slot }) => overlaps(slot.end, end)),
      );
      const isBlocked = blocked.has(cellId(stack, level));
      if (isBlocked && here.length) cross(paths.killed, inset(whole), 0.08);
      for (const end of free.length === 2 && takesLong(cell) ? (['both'] as const) : free) {
        const rect = inset(partOf(whole, face, end));
        const halves = end === 'both' ? free : [end];
        const slots = halves.map((half) => layout.slotAt(stack, level, half));
        fill(rect);
        if (isBlocked || (anyOutOfGauge && slots.some((slot) => killerOf(stowage, slot))))
          cross(paths.killed, rect, 0.08);
        else if (cell.plugs && overlaps(cell.plugEnd ?? 'both', end))
          addPlug(paths, cell, cell.plugEnd ? partOf(whole, face, cell.plugEnd) : rect);
        if (
          colouring.vacated &&
          [...slots, layout.slotAt(stack, level, 'both')].some((slot) => colouring.vacated!.has(slot))
        ) {
          const { x, y, width, height } = inset(rect, gap);
          paths.vacated.rect(x, y, width, height);
        }
      }
    });
  }

  // Under the boxes, so that an arrowhead never hides what a neighbour says.
  pen.fillStyle = theme.text;
  for (const [{ box }, rect] of boxes) if (box.oog) drawOutOfGauge(pen, box, rect);
  const lettering: Lettering[] = [];
  for (const [{ box, slot }, rect] of boxes) {
    const swatch = colouring.of(box);
    const isShadow = slot.end === 'both' && face.end === 'aft';
    const isDimmed = highlight !== undefined && swatch.id !== highlight;
    pen.fillStyle = isShadow || isDimmed ? theme.cell : swatch.colour;
    fill(rect);
    if (!isShadow && !isDimmed) lettering.push(...labelBox(pen, box, swatch, rect, unit));
    else {
      // A rim keeps the colour pure, where a wash over a dark ground would turn it to mud.
      const { x, y, width, height } = inset(rect, gap / 2);
      pen.strokeStyle = isDimmed ? theme.hull : swatch.colour;
      pen.lineWidth = gap;
      pen.strokeRect(x, y, width, height);
      if (!isDimmed && width / unit > 5) cross(paths.shadows, rect, 0.3);
    }
  }

  writeLabels(pen, lettering);
  drawPaths(pen, look, paths, unit);
  drawCovers(pen, look, panel, unit);
  if (sheet.large) drawScales(pen, look, panel, stowage);
  if (sheet.large && face.end === 'both') return;
  pen.fillStyle = theme.text;
  write(
    pen,
    sheet.large ? `Bay ${face.title}` : face.title,
    panel.cells.x + (sheet.grid.columns * sheet.cell.width) / 2,
    panel.frame.y + (sheet.large ? 11 : 7),
    sheet.large ? 13 : 10.5,
    'center',
    true,
  );
}
