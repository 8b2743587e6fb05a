import { part, segmentText, tagOf, type Segment } from './syntax';

// What the readers take from a segment that they understand. Any other value in it is noted as unread, so that an
// export can name its loss. Elements are parted by ` + ` and components by `:`. A component is the pattern of the values
// that are taken, `*` for all and `_` for none. A code's list and agency count as its spelling, and so as taken.

const CODE = '*:*:*';
const LABEL = '0|[1-9](\\.\\d)?[A-Z]?';
const PACKING_GROUP = 'I{1,3}';
/** Senders spell out the codes 4 and 5. */
export const EMPTY = '4|E|MTY?|EMPTY';
const FULL = '5|F|[FL]CL|FULL';

const TAKEN = {
  ATT: `* + ${CODE} + ${CODE}`,
  BGM: `${CODE}:* + ${CODE} + * + * + *`,
  CNT: '*:*',
  DGS: [
    'IMD',
    `*:\\d{4}.*|${LABEL}|${PACKING_GROUP}:*`,
    '*',
    '[+-]?\\d+([.,]\\d+)?:*',
    `[123-]|${PACKING_GROUP}`,
    '* + * + * + *:*',
    Array(4).fill(LABEL).join(':'),
    `* + * + * + ${CODE}`,
  ].join(' + '),
  DIM: '* + *:*:*:*',
  DTM: '*:_:*',
  EQA: `* + ${CODE}`,
  EQD: `CN|BB + ${CODE} + ${CODE} + _ + * + ${EMPTY}|${FULL}`,
  EQN: '*',
  FTX: '* + _ + _ + *:*:*:*:*',
  GID: '*',
  HAN: CODE,
  LOC: `* + ${CODE} + ${CODE}`,
  MEA: '* + * + *:*',
  NAD: `* + ${CODE}`,
  RFF: '*:*',
  RNG: '4 + *:*:*',
  TDT: `20 + * + 1 + _ + ${CODE} + _ + _ + ${CODE}:*:*`,
  TMP: '2 + *:*',
};

type Test = (value: string) => boolean;

function testOf(pattern: string): Test {
  if (pattern === '*' || pattern === '_') return () => pattern === '*';
  const whole = new RegExp(`^(${pattern})$`, 'i');
  return (value) => whole.test(value.trim());
}

/** Tells what a segment has beyond a layout: its text with only its qualifier and those values, or nothing. */
export function beyond(layout: string): (segment: Segment) => string[] {
  const tests = `* + ${layout}`.split(' + ').map((element) => element.split(':').map(testOf));
  const isTaken = (value: string, element: number, component: number): boolean =>
    tests[element]?.[component]?.(value) || !value.trim();
  return (segment) => {
    if (segment.every((values, element) => values.every((value, at) => isTaken(value, element, at)))) return [];
    const left = segment.map((values, element) =>
      values.map((value, at) => ((element <= 1 && at === 0) || !isTaken(value, element, at) ? value : '')),
    );
    return [segmentText(...left)];
  };
}

const BY_TAG = new Map(Object.entries(TAKEN).map(([tag, layout]) => [tag, beyond(layout)]));

const beyondText = beyond(`* + ${CODE} + _:_:_:*`);

/** What is left of a segment that a reader has understood. */
export function unreadIn(segment: Segment): string[] {
  // A DG attribute is a code, unless it is the name or the reference.
  if (tagOf(segment) === 'ATT' && ['PSN', 'BNR'].includes(part(segment, 2))) return beyondText(segment);
  return BY_TAG.get(tagOf(segment))?.(segment) ?? wholly(segment);
}

/** A segment that no reader has understood, unless it says nothing: senders keep a date's place with an empty one. */
export const wholly = (segment: Segment): string[] =>
  (tagOf(segment) === 'DTM' ? segment[1]?.[1] : segment.slice(1).flat().join(''))?.trim()
    ? [segmentText(...segment)]
    : [];
