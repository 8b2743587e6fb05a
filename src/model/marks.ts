import { isHighCube, kindOf } from './boxType';
import { memoize } from './math';
import type { Box, Cargo, Plan } from './types';

// How boxes are told apart on screen and on paper.

/** Okabe and Ito's and Tol's colours, which stay apart for colour-blind eyes, lightened to carry black text. */
const PALETTE = [
  '#56b4e9',
  '#f0b44c',
  '#4cc3a0',
  '#f0e442',
  '#dd9cc4',
  '#f08c5a',
  '#9aa7ee',
  '#bbcc33',
  '#99ddff',
  '#ffbbcc',
  '#c2b59b',
  '#b7e4c7',
  '#c9a0f0',
  '#c4c9cf',
];

export const paletteColour = (index: number): string => PALETTE[index % PALETTE.length];

/** For each call a letter of its own: the initial of the place where that is free. */
export const portLetters = memoize((calls: Plan['calls']): string[] => {
  const used = new Set<string>();
  return calls.map(({ port }, index) => {
    const place = /^[A-Z]{5}$/.test(port)
      ? port.slice(2)
      : /^P\d+$/.test(port)
        ? ''
        : port.toUpperCase().replace(/[^A-Z]/g, '');
    // X marks the other half of a 40.
    const letter =
      [...`${place}ABCDEFGHJKLMNPQRSTUVWYZabdefghmnqrt`].find(
        (candidate) => candidate !== 'X' && !used.has(candidate),
      ) ?? String(index);
    used.add(letter);
    return letter;
  });
});

/** Short marks for what is special about a box: reefer, empty, length and height. */
export function marksOf(box: Box): string[] {
  const kind = { dry: '', reefer: box.reefer ? '' : 'r', 'open top': 'U', flat: 'F', tank: 'T' }[kindOf(box)];
  return [
    box.reefer ? 'R' : '',
    kind,
    box.empty ? 'e' : '',
    box.length === 45 ? '45' : '',
    isHighCube(box) ? 'H' : '',
  ].filter(Boolean);
}

export const MARK_KEY =
  'R reefer, r reefer not running, H high cube, e empty, 45 for 45 ft, U open top, F flat, T tank';

const OOG_CODES = { top: 'OH', left: 'OL', right: 'OR', front: 'OF', back: 'OB' };

/** The excess on each side in centimetres, as in "OH 20 OL 15". */
export const oogText = ({ oog = {} }: Cargo): string =>
  Object.entries(OOG_CODES)
    .flatMap(([side, code]) => {
      const metres = oog[side as keyof typeof oog];
      return metres ? [`${code} ${Math.round(metres * 100)}`] : [];
    })
    .join(' ');
