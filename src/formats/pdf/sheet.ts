import { jsPDF } from 'jspdf';
import type { Curve } from '../../model/findings';
import { maxOf, minOf } from '../../model/math';
import { fixed, whole } from '../../model/words';
import { inLatinLetters } from './letters';

// A4 landscape, in millimetres.

export const PAGE = { left: 10, right: 287, top: 22, bottom: 199 };
export const PAGE_WIDTH = PAGE.right - PAGE.left;
const MM_PER_POINT = 0.3528;
export const LINE = 4.2;

export interface TextStyle {
  size?: number;
  bold?: boolean;
  align?: 'left' | 'center' | 'right';
  /** The text is cut to fit. */
  width?: number;
}

/** The pages of a printed plan, each with the same heading and footing. */
export class Sheet {
  readonly pdf = new jsPDF({ orientation: 'landscape', unit: 'mm', format: 'a4', compress: true }).deletePage(1);
  /** The words with letters that the built-in font lacks, and what was printed for each. */
  readonly replaced = new Map<string, string>();

  constructor(
    private readonly heading: string,
    private readonly footing: string,
  ) {}

  page(title: string): void {
    this.pdf.addPage();
    this.text(title, PAGE.left, 13, { size: 13, bold: true });
    this.text(this.heading, PAGE.right, 13, { size: 10, align: 'right', width: 180 });
    this.pdf.setDrawColor(0).setLineWidth(0.3).line(PAGE.left, 16.5, PAGE.right, 16.5);
    this.text(this.footing, PAGE.left, 204, { size: 7, width: 255 });
    this.text(`Page ${this.pdf.getNumberOfPages()}`, PAGE.right, 204, { size: 7, align: 'right' });
  }

  private printable(content: string): string {
    return content.replace(/\s/g, ' ').replace(/[^ ]+/g, (word) => {
      const printed = inLatinLetters(word);
      if (printed !== word) this.replaced.set(word, printed);
      return printed;
    });
  }

  /** `y` is the middle of the line. */
  text(content: string, x: number, y: number, { size = 8, bold = false, align = 'left', width }: TextStyle = {}): void {
    let text = this.printable(content);
    this.pdf.setFont('helvetica', bold ? 'bold' : 'normal').setFontSize(size);
    if (width && this.pdf.getTextWidth(text) > width)
      text = `${text.slice(0, Math.floor((text.length * width) / this.pdf.getTextWidth(text)) - 3)}...`;
    this.pdf.text(text, x, y + 0.35 * size * MM_PER_POINT, { align });
  }

  /** Returns the y below the last row. */
  rows(rows: readonly string[][], x: number, y: number, widths: readonly number[], headed = false): number {
    rows.forEach((row, line) => {
      let left = x;
      row.forEach((cell, column) => {
        this.text(cell, left, y + line * LINE, { bold: headed && line === 0, width: widths[column] - 1.5 });
        left += widths[column];
      });
      this.pdf
        .setDrawColor(headed && line === 0 ? 0 : 200)
        .setLineWidth(0.1)
        .line(x, y + (line + 0.5) * LINE, left - 1.5, y + (line + 0.5) * LINE);
    });
    return y + rows.length * LINE;
  }

  /** A table over as many pages as it needs, in as many blocks side by side as fit. */
  table(title: string, [header, ...body]: string[][], widths: readonly number[]): void {
    const perBlock = Math.floor((PAGE.bottom - PAGE.top) / LINE) - 1;
    const width = widths.reduce((total, column) => total + column, 0);
    const blocks = Math.max(1, Math.floor((PAGE_WIDTH + 4) / (width + 4)));
    for (let block = 0; block === 0 || block * perBlock < body.length; block++) {
      if (block % blocks === 0) this.page(title);
      const rows = body.length ? body.slice(block * perBlock, (block + 1) * perBlock) : [['None']];
      this.rows([header, ...rows], PAGE.left + (block % blocks) * (width + 4), PAGE.top, widths, true);
    }
  }

  /** Headed lists of a name and a text, wrapped and never cut, over as many pages as they need. An empty one is left out. */
  notes(title: string, lists: [heading: string, rows: [string, string][]][]): void {
    const nameWidth = 58;
    let y = Infinity;
    const makeRoom = (lines: number): void => {
      if (y + (lines - 1) * LINE <= PAGE.bottom) return;
      this.page(title);
      y = PAGE.top;
    };
    const wrapped = (text: string, width: number): string[] =>
      text
        .split('\n')
        .flatMap((part) =>
          this.pdf.setFont('helvetica', 'normal').setFontSize(8).splitTextToSize(this.printable(part), width),
        );
    for (const [heading, rows] of lists.filter((list) => list[1].length)) {
      makeRoom(3);
      this.text(heading, PAGE.left, y, { size: 10, bold: true });
      y += LINE + 1;
      for (const [name, text] of rows) {
        const [names, texts] = [wrapped(name, nameWidth - 3), wrapped(text, PAGE_WIDTH - nameWidth)];
        for (let line = 0; line < Math.max(names.length, texts.length); line++, y += LINE) {
          makeRoom(1);
          this.text(names[line] ?? '', PAGE.left, y);
          this.text(texts[line] ?? '', PAGE.left + nameWidth, y);
        }
        this.pdf
          .setDrawColor(200)
          .setLineWidth(0.1)
          .line(PAGE.left, y - LINE / 2, PAGE.right, y - LINE / 2);
      }
      y += LINE;
    }
  }

  /** The curve is solid and its limits are dashed. */
  plot({ title, xLabel, points, limits }: Curve, x: number, y: number, width: number, height: number): void {
    const all = [points, ...limits].flat();
    const [low, high] = [minOf(all, (point) => point[1], 0), maxOf(all, (point) => point[1], 0.01)];
    const [first, last] = [minOf(all, (point) => point[0]), maxOf(all, (point) => point[0])];
    const at = ([px, py]: [number, number]): [number, number] => [
      x + ((px - first) / (last - first)) * width,
      y + ((high - py) / (high - low)) * height,
    ];
    const draw = (line: [number, number][]): void =>
      line.slice(1).forEach((point, index) => this.pdf.line(...at(line[index]), ...at(point)));
    this.text(title, x, y - 3, { bold: true });
    this.text(xLabel, x + width / 2, y + height + 2.5, { size: 6.5, align: 'center' });
    for (const value of [low, high])
      this.text(high > 100 ? whole(value) : fixed(value, 1), x - 1, at([first, value])[1], {
        size: 6.5,
        align: 'right',
      });
    this.pdf.setDrawColor(150).setLineWidth(0.1).rect(x, y, width, height);
    draw([
      [first, 0],
      [last, 0],
    ]);
    this.pdf.setDrawColor(0).setLineWidth(0.2).setLineDashPattern([1, 1], 0);
    limits.forEach(draw);
    this.pdf.setLineDashPattern([], 0).setLineWidth(0.5);
    draw(points);
  }
}
