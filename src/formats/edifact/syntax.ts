/** A segment's elements, each a list of components. Element 0 holds the tag. */
export type Segment = string[][];

export interface Numbered {
  segment: Segment;
  /** Counted from the start of the file. */
  index: number;
}

interface Marks {
  component: string;
  element: string;
  release: string;
  terminator: string;
}

const STANDARD: Marks = { component: ':', element: '+', release: '?', terminator: "'" };
/** Level B's own marks, the control characters IS1, IS3 and IS4. It needs no release mark. */
const LEVEL_B: Marks = { component: '\x1f', element: '\x1d', release: '', terminator: '\x1c' };

const startsLevelB = (text: string, at: number): boolean =>
  text[at + 3] === LEVEL_B.element && /^UN[BH]$/.test(text.slice(at, at + 3));

export const isEdifact = (text: string): boolean =>
  startsLevelB(text.trimStart(), 0) ||
  /^\s*UNA.{5,6}\s*UN[BH]|(^|['\n])\s*UN[BH]\+/is.test(
    text.slice(0, 1000).replace(/(?<=[^'\s])\r?\n(?!UN[BH]\+)/g, ''),
  );

export const tagOf = (segment: Segment): string => segment[0][0];

/** A component, without the blanks around it; empty where the segment is shorter. */
export const part = (segment: Segment, element: number, component = 0): string =>
  segment[element]?.[component]?.trim() ?? '';

/** FTX has five components of text, each with at most this many characters by version. */
export const TEXT_PARTS = 5;
export const TEXT_WIDTH = { 2: 70, 3: 512 };

const isFull = (piece: string): boolean => Object.values(TEXT_WIDTH).includes([...piece].length);

/** The text of an FTX. A component that is full runs on into the next; any other is a line of its own. */
export const freeText = (segment: Segment): string =>
  (segment[4] ?? [])
    .filter(Boolean)
    .map((piece, at, all) => (at === all.length - 1 || isFull(piece) ? piece : `${piece.trimEnd()} `))
    .join('');

/** Such a text may go on in the next FTX. */
export const isFullText = ({ 4: pieces = [] }: Segment): boolean =>
  pieces.length === TEXT_PARTS && pieces.every(isFull);

/** Line breaks mean nothing, unless an interchange's UNA, or its lack of any other terminator, makes them one. */
function withoutLines(interchange: string): string {
  const advice = /^\s*UNA([^\r\n]{4})([^\r\n])[\r\n]+(?=UN[BH])/.exec(interchange);
  // Some leave out the blank before the terminator.
  if (advice?.[2] === "'") return `UNA${advice[1]} '${interchange.slice(advice[0].length).replace(/[\r\n]/g, '')}`;
  if (advice) return interchange.trimStart().replace(/[\r\n]+/g, LEVEL_B.terminator);
  if (/^\s*UN[BH]\+[^'\r\n]*[\r\n]+(UN[GH]|BGM)\+/.test(interchange))
    return withoutLines(`UNA:+.? \n${interchange.trimStart()}`);
  return interchange.replace(/[\r\n]/g, '');
}

/** Splits text into segments. Each interchange may bring its own UNA. */
export function* segmentsOf(source: string): Generator<Segment> {
  const text = source
    .split(/(?=UN[AB]\W)(?<=[\r\n]UNZ\W[^\r\n]{1,40}[\r\n]{1,4})/)
    .map(withoutLines)
    .join('');
  let marks = STANDARD;
  let at = 0;
  while (at < text.length) {
    if (text[at] <= ' ') {
      at++;
      continue;
    }
    if ((text.startsWith('UNA', at) || text.startsWith('una', at)) && at + 9 <= text.length) {
      marks = {
        component: text[at + 3],
        element: text[at + 4],
        release: text[at + 6].trim(),
        terminator: text[at + 8],
      };
      at += 9;
      continue;
    }
    if (startsLevelB(text, at)) marks = marks.element === LEVEL_B.element ? marks : LEVEL_B;
    const segment: Segment = [[]];
    let value = '';
    let start = at;
    for (; at < text.length && text[at] !== marks.terminator; at++) {
      const character = text[at];
      if (character === marks.release) {
        // Writers forget to escape the release mark itself, so before an ordinary character it is text.
        if (!Object.values(marks).includes(text[at + 1])) continue;
        value += text.slice(start, at);
        start = ++at;
      } else if (character === marks.component || character === marks.element) {
        segment.at(-1)!.push(value + text.slice(start, at));
        if (character === marks.element) segment.push([]);
        value = '';
        start = at + 1;
      }
    }
    segment.at(-1)!.push(value + text.slice(start, at++));
    segment[0][0] = segment[0][0].trim().toUpperCase();
    if (tagOf(segment) === 'UNZ') marks = STANDARD;
    if (tagOf(segment)) yield segment;
  }
}

export type Element = string | number | undefined | (string | number | undefined)[];

export const segmentOf = (...elements: Element[]): Segment =>
  elements.map((element) => (Array.isArray(element) ? element : [element]).map((value) => String(value ?? '')));

const escaped = (value: string | number | undefined): string =>
  String(value ?? '')
    .replace(/[\r\n]+/g, ' ')
    .replace(/[?+:']/g, '?$&');

function joined(parts: string[], separator: string): string {
  let end = parts.length;
  while (end > 0 && parts[end - 1] === '') end--;
  return parts.slice(0, end).join(separator);
}

/** A segment in the standard syntax, without its terminator. */
export const segmentText = (...elements: Element[]): string =>
  joined(
    elements.map((element) => joined((Array.isArray(element) ? element : [element]).map(escaped), ':')),
    '+',
  );

export const parseSegment = (text: string): Segment => segmentsOf(text).next().value ?? [['']];
