import { massOf } from '../../model/box';
import { isHighCube } from '../../model/boxType';
import { marksOf } from '../../model/marks';
import type { Box } from '../../model/types';
import type { Size } from './sheet';

// What is written on a box, and where. Lengths are screen pixels.

export interface Word {
  text: string;
  kind: 'port' | 'weight' | 'mark' | 'hazard' | 'detail';
  size: number;
  bold: boolean;
  /** The left edge, from that of the box, and the middle of the line, from its top. */
  x: number;
  y: number;
  width: number;
}

export type Ruler = (text: string, size: number, bold: boolean) => number;

/** A word that is still to be placed, with the lines and sides that would do, best first. */
type Wish = Pick<Word, 'text' | 'kind'> & { places: [line: number, side: 'left' | 'right'][] };

/** From these sizes on, a box has room for its number, for its weight, and for its letter. */
const FULL = { width: 66, height: 46 };
const BRIEF = { width: 12.5, height: 13.5 };
const LETTER = 7;
const LARGEST_TYPE = 13;
/** Two lines of type smaller than this are worse than one larger line. */
const SMALL_TYPE = 9.5;

const showsWeight = ({ width, height }: Size): boolean => width >= BRIEF.width && height >= BRIEF.height;

/** The side of the corner that stands for a high cube. */
export const cornerOf = ({ width, height }: Size): number => Math.max(2.5, 0.26 * Math.min(width, height, 40));

function wishesOf(box: Box, letter: string, port: string, lines: number, decimals: number): Wish[] {
  const [last, full] = [lines - 1, lines > 2];
  const weight = box.weight === null ? '?' : massOf(box).toFixed(decimals);
  const wish = (kind: Wish['kind'], text: string, ...places: Wish['places']): Wish => ({ kind, text, places });
  const marks = [
    ...marksOf(box).filter((mark) => mark !== 'H'),
    ...(box.locked ? ['•'] : []),
    ...(box.forecast ? ['≈'] : []),
  ];
  return [
    ...(lines === 1 ? [wish('port', letter, [0, 'left'])] : []),
    wish('weight', full ? `${weight} t` : weight, [last, 'left']),
    ...(box.dg ? [wish('hazard', box.dg[0].class || 'DG', [last, 'right'], [0, 'right'])] : []),
    ...(lines > 1 ? [wish('port', letter, [0, 'left'])] : []),
    ...(full ? [wish('detail', port, [0, 'left'])] : []),
    ...marks.map((mark) => wish('mark', mark, [0, 'right'], [last, 'right'])),
    ...(full
      ? [
          wish('detail', box.number ?? 'no number', [1, 'left']),
          wish('detail', box.type, [2, 'left']),
          ...(box.temperature === undefined ? [] : [wish('detail', `${box.temperature}°`, [2, 'right'])]),
        ]
      : []),
  ];
}

export function boxLabel(box: Box, letter: string, port: string, room: Size, measure: Ruler): Word[] {
  const { width, height } = room;
  if (!showsWeight(room)) {
    if (Math.min(width, height) < LETTER) return [];
    const [text, kind] = box.dg ? [box.dg[0].class[0] ?? '?', 'hazard' as const] : [letter, 'port' as const];
    const size = Math.min(0.8 * height, (0.9 * width) / measure(text, 1, true), LARGEST_TYPE);
    const wide = measure(text, size, true);
    return [{ text, kind, size, bold: true, x: (width - wide) / 2, y: height * 0.54, width: wide }];
  }
  const inLines = (lines: number, size: number): Word[] =>
    placeWords(wishesOf(box, letter, port, lines, width >= 44 ? 1 : 0), lines, size, room, isHighCube(box), measure);
  if (width >= FULL.width && height >= FULL.height) return inLines(4, Math.min(height / 4.8, width / 8.2));
  const size = Math.min(height * 0.55, Math.max(height * 0.36, 10.5), width * 0.62, LARGEST_TYPE);
  const two = inLines(2, size);
  const one = size < SMALL_TYPE ? inLines(1, Math.min(height * 0.7, SMALL_TYPE)) : [];
  return two.every(({ text, kind }) => one.some((word) => word.text === text && word.kind === kind)) ? one : two;
}

/** Places words by their importance. One that finds no room is left out, so that no two ever touch. */
function placeWords(wishes: Wish[], lines: number, size: number, room: Size, corner: boolean, measure: Ruler): Word[] {
  const { width, height } = room;
  const [edge, gap] = [Math.min(size / 4, width / 18), size / 4];
  const free = Array.from({ length: lines }, () => ({ left: edge, right: width - edge }));
  if (corner) free[0].right = width - cornerOf(room) * 0.8;

  return wishes.flatMap(({ text, kind, places }): Word[] => {
    const bold = kind === 'port' || kind === 'hazard';
    const natural = measure(text, size, bold);
    // What matters most is set smaller rather than left out.
    const widest = kind === 'mark' ? Infinity : kind === 'hazard' ? free[0].right - edge : width - 2 * edge;
    const scale = Math.min(1, widest / natural);
    const wide = natural * scale;
    const place = places.find(([line]) => free[line].right - free[line].left >= wide - 1e-6);
    if (!place) return [];
    const [line, side] = place;
    const x = side === 'left' ? free[line].left : free[line].right - wide;
    free[line][side] += (side === 'left' ? 1 : -1) * (wide + gap);
    const y = height / 2 + (line - (lines - 1) / 2) * Math.min(height / lines - 0.4, size * 1.35) + size * 0.07;
    return [{ text, kind, size: size * scale, bold, x, y, width: wide }];
  });
}
