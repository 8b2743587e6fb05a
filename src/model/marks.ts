import { isHighCube, kindOf } from './boxType';
import { memoize } from './math';
import type { Box, Call, Cargo } from './types';

// How boxes are told apart on screen and on paper.

/**
 * Mostly Okabe and Ito's and Tol's colours, which stay apart for colour-blind eyes, lightened to carry black text.
 * None is green, which is kept for a slot that is good for the box in hand.
 */
export const PALETTE = {
  Sky: '#56b4e9',
  Amber: '#f0b44c',
  Orchid: '#dd9cc4',
  Yellow: '#f0e442',
  Aqua: '#8fe3ec',
  Coral: '#f08c5a',
  Lavender: '#9aa7ee',
  Sand: '#c2b59b',
  Pink: '#ffc9d6',
  Violet: '#c585f2',
  Cream: '#fbeebb',
  Rose: '#f77f96',
  Ice: '#cfe0ff',
  Steel: '#93a5b3',
};
const COLOURS = Object.values(PALETTE);

export const paletteColour = (index: number): string => COLOURS[index % COLOURS.length];

export type PortMark = NonNullable<Call['mark']>;
type Marked = readonly Pick<Call, 'port' | 'mark'>[];

/** The initial of the place where that is free. X marks the other half of a 40. */
function freeLetter(port: string, used: ReadonlySet<string>): string | undefined {
  const place = /^[A-Z]{5}$/.test(port)
    ? port.slice(2)
    : /^P\d+$/.test(port)
      ? ''
      : port.toUpperCase().replace(/[^A-Z]/g, '');
  return [...`${place}ABCDEFGHJKLMNPQRSTUVWYZabdefghmnqrt`].find((letter) => letter !== 'X' && !used.has(letter));
}

function dealMarks(calls: Marked): PortMark[] {
  const letters = new Set(calls.flatMap(({ mark }) => mark?.letter ?? []));
  const colours = new Set(calls.flatMap(({ mark }) => mark?.colour ?? []));
  return calls.map(({ port, mark }, index) => {
    if (mark) return mark;
    const letter = freeLetter(port, letters) ?? String(index % 100);
    const colour = COLOURS.find((each) => !colours.has(each)) ?? paletteColour(index);
    letters.add(letter);
    colours.add(colour);
    return { colour, letter };
  });
}

/** For each call its colour and letter: those that it has been given, or else ones that no other call has. */
export const portMarks = memoize(dealMarks);

export const portLetters = memoize((calls: Marked): string[] => portMarks(calls).map(({ letter }) => letter));

/** Writes the marks into the calls, so that they stay as they are through a change of the rotation. */
export function keepMarks(calls: Marked): void {
  for (const [index, mark] of dealMarks(calls).entries()) calls[index].mark ??= mark;
}

/** The call that had this colour or letter gets the other's in exchange, so that no two are alike. */
export function chooseMark(calls: Marked, call: number, change: Partial<PortMark>): void {
  keepMarks(calls);
  const own = calls[call].mark!;
  for (const part of ['colour', 'letter'] as const) {
    const wanted = change[part];
    if (wanted === undefined) continue;
    const holder = calls.find(({ mark }) => mark![part] === wanted);
    if (holder) holder.mark![part] = own[part];
    own[part] = wanted;
  }
}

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
