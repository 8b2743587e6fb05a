/** A segment's elements, each a list of components. Element 0 holds the tag. */
export type Segment = string[][];

interface Marks {
  component: string;
  element: string;
  release: string;
  terminator: string;
}

const STANDARD: Marks = { component: ':', element: '+', release: '?', terminator: "'" };

export const isEdifact = (text: string): boolean =>
  /^\s*UNA.{6}\s*UN[BH]|(^|['\n])\s*UN[BH]\+/is.test(text.slice(0, 1000).replace(/(?<=[^'\s])\r?\n(?!UN[BH]\+)/g, ''));

export const tagOf = (segment: Segment): string => segment[0][0];

/** A component, without the blanks around it; empty where the segment is shorter. */
export const part = (segment: Segment, element: number, component = 0): string =>
  segment[element]?.[component]?.trim() ?? '';

/** Splits text into segments. Line breaks mean nothing, and each interchange may bring its own UNA. */
export function* segmentsOf(source: string): Generator<Segment> {
  const text = source.replace(/[\r\n]/g, '');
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
