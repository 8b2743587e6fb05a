import { bayGridOf, type BayGrid } from '../../model/bayGrid';
import { clamp, maxOf, minBy, minOf, range } from '../../model/math';
import { cellSpans, layoutOf, overlaps, type End, type Slot } from '../../model/slots';
import type { Ship } from '../../model/types';
import { wholeFaces, type Face } from './faces';

// Where things are on the bay canvas, in pixels at the zoom that fits it. A cell is found by arithmetic, not by a node.

export interface Point {
  x: number;
  y: number;
}

export interface Size {
  width: number;
  height: number;
}

export type Rect = Point & Size;

/** A face with its place: `cells` is the grid, `frame` that with its labels. */
export interface Panel {
  face: Face;
  cells: Point;
  frame: Rect;
}

export interface Sheet {
  ship: Ship;
  grid: BayGrid;
  cell: Size;
  panels: Panel[];
  /** One bay large, with tiers, rows and weights written beside it. */
  large: boolean;
}

const LARGE = { left: 32, right: 8, top: 30, bottom: 28 };
/** Lines over a large bay: each deck stack's share of its lashing limit, and the title of each of two faces. */
const LASHING_LINE = 14;
const TITLE_LINE = 20;
const SMALL = { left: 4, right: 4, top: 15, bottom: 3 };
const LARGEST_CELL = 74;
const TALLEST = 1.25;
const WIDEST = 1.7;
/** A split cell holds two labels side by side. */
const WIDEST_SPLIT = 2.4;

/** `bay` undefined lays out all bays. Two faces of a bay stay side by side. */
export function laySheet(ship: Ship, bay: number | undefined, size: Size, faceCount: 1 | 2): Sheet {
  const grid = bayGridOf(ship);
  const large = bay !== undefined;
  const faces = (faceCount === 1 ? wholeFaces(ship) : grid.faces).filter((face) => !large || face.bay === bay);
  const split = faces.some(({ end }) => end === 'both');
  const top = LARGE.top + (ship.lashing ? LASHING_LINE : 0) + (split ? 0 : TITLE_LINE);
  const margin = large ? { ...LARGE, top } : SMALL;
  // One bay alone has no need of the columns that only wider bays use.
  const columns = faces.flatMap((face) => face.stacks.map((stack) => grid.columnOf[stack]));
  const inset =
    large && columns.length
      ? Math.min(
          minOf(columns, (column) => column),
          grid.columns - 1 - maxOf(columns, (column) => column),
        )
      : 0;
  const cellFor = (across: number): Size => {
    const width = (size.width / across - margin.left - margin.right) / (grid.columns - 2 * inset);
    const height = (size.height / Math.ceil(faces.length / across) - margin.top - margin.bottom) / grid.lines;
    return {
      width: clamp(
        Math.min(width, (split && large ? WIDEST_SPLIT : WIDEST) * height),
        0.5,
        (split ? 2 : 1) * LARGEST_CELL,
      ),
      height: clamp(Math.min(height, TALLEST * width), 0.5, LARGEST_CELL),
    };
  };
  const across = large
    ? Math.max(1, faces.length)
    : minBy(
        range(faces.length + 1).map((bays) => faceCount * (bays + 1)),
        (count) => -Math.min(cellFor(count).width, cellFor(count).height),
      )!;
  const cell = cellFor(across);
  const width = (grid.columns - 2 * inset) * cell.width + margin.left + margin.right;
  const height = grid.lines * cell.height + margin.top + margin.bottom;
  const origin = {
    x: (size.width - width * Math.min(across, faces.length)) / 2,
    y: (size.height - height * Math.ceil(faces.length / across)) / 2,
  };
  const panels = faces.map((face, index): Panel => {
    const [x, y] = [
      Math.round(origin.x + (index % across) * width),
      Math.round(origin.y + Math.floor(index / across) * height),
    ];
    return {
      face,
      frame: { x, y, width, height },
      cells: { x: x + margin.left - inset * cell.width, y: y + margin.top },
    };
  });
  return { ship, grid, cell, panels, large };
}

export function cellRect({ ship, grid, cell }: Sheet, { cells: origin }: Panel, stack: number, level: number): Rect {
  const { deck, cells } = ship.stacks[stack];
  return {
    x: origin.x + grid.columnOf[stack] * cell.width,
    y: origin.y + grid.lineOf(deck, cells[level].tier) * cell.height,
    width: cell.width,
    height: cell.height,
  };
}

/** The part of a cell that a box at that end takes. */
export const partOf = (cell: Rect, face: Face, end: End): Rect =>
  face.end !== 'both' || end === 'both'
    ? cell
    : { ...cell, x: cell.x + (end === 'aft' ? cell.width / 2 : 0), width: cell.width / 2 };

export const endsOf = (face: Face): End[] => (face.end === 'both' ? ['fore', 'aft'] : [face.end]);

/** Where a bay has two faces, a long box has a rectangle in both. */
export function slotRects(sheet: Sheet, slot: Slot): Rect[] {
  const { bay } = sheet.ship.stacks[slot.stack];
  return sheet.panels
    .filter(({ face }) => face.bay === bay && overlaps(slot.end, face.end))
    .map((panel) => partOf(cellRect(sheet, panel, slot.stack, slot.level), panel.face, slot.end));
}

const contains = (rect: Rect, { x, y }: Point): boolean =>
  x >= rect.x && x < rect.x + rect.width && y >= rect.y && y < rect.y + rect.height;
export const touches = (a: Rect, b: Rect): boolean =>
  a.x < b.x + b.width && b.x < a.x + a.width && a.y < b.y + b.height && b.y < a.y + a.height;
export const centreOf = ({ x, y, width, height }: Rect): Point => ({ x: x + width / 2, y: y + height / 2 });
export const panelAt = (sheet: Sheet, point: Point): Panel | undefined =>
  sheet.panels.find(({ frame }) => contains(frame, point));

/** Every 20 ft slot of a panel, with its rectangle. */
export function slotsOf(sheet: Sheet, panel: Panel): { slot: Slot; rect: Rect }[] {
  const { face } = panel;
  const layout = layoutOf(sheet.ship);
  return face.stacks.flatMap((stack) =>
    sheet.ship.stacks[stack].cells.flatMap((cell, level) =>
      endsOf(face)
        .filter((end) => cellSpans(cell, end))
        .map((end) => ({
          slot: layout.slotAt(stack, level, end),
          rect: partOf(cellRect(sheet, panel, stack, level), face, end),
        })),
    ),
  );
}

export function slotAt(sheet: Sheet, point: Point): Slot | undefined {
  const panel = panelAt(sheet, point);
  if (!panel) return undefined;
  const column = (point.x - panel.cells.x) / sheet.cell.width;
  const stacks = panel.face.stacks.filter(
    (stack) => column >= sheet.grid.columnOf[stack] && column < sheet.grid.columnOf[stack] + 1,
  );
  return slotsOf(sheet, { ...panel, face: { ...panel.face, stacks } }).find(({ rect }) => contains(rect, point))?.slot;
}
