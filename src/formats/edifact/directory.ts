import type { Segment } from './syntax';

// What the UN directories allow in the segments that Bayplan writes. Elements are parted by `+` and components by `:`.
// A component is its greatest length; `n` marks a number, `=` a fixed length, and `!` what its element cannot be
// without. A leading `M` marks an element that the segment cannot be without.

const D95B = {
  BGM: '3:3:3:35 + 35 + 3 + 3',
  DGS: '3 + !7:7:10 + n=4:8 + n=3:3 + 3 + 6 + 4 + 10 + 4:=4 + 4:4:4 + 3 + 3 + 3',
  DIM: 'M3 + M!3:n15:n15:n15',
  DTM: 'M!3:35:3',
  EQA: 'M3 + 17:3:3:3',
  EQD: 'M3 + 17:3:3:3 + 10:3:3:35 + 3 + 3 + 3',
  FTX: 'M3 + 3 + !3:3:3 + !70:70:70:70:70 + 3',
  GDS: '!3:3:3',
  GID: 'n5 + n8:17:3:3:35 + n8:17:3:3:35 + n8:17:3:3:35',
  HAN: '3:3:3:70 + 4:3:3',
  LOC: 'M3 + 25:3:3:17 + 25:3:3:70 + 25:3:3:70 + 3',
  MEA: 'M3 + 3:3:3:70 + !3:n18:n18:n18:n2 + 3',
  NAD: 'M3 + !35:3:3 + !35:35:35:35:35 + !35:35:35:35:35:3 + !35:35:35 + 35 + 9 + 9 + 3',
  RFF: 'M!3:35:6:35',
  RNG: 'M3 + !3:n18:n18',
  TDT: 'M3 + 17 + 3:17 + 8:17 + 17:3:3:35 + 3 + !3:!3:17 + 9:3:3:35:3 + 3',
  TMP: 'M3 + n=3:3',
};

const D13B = {
  ATT: 'M3 + 17:17:3:70 + 17:17:3:256',
  BGM: '3:17:3:35 + 70:9:6 + 3 + 3 + 3 + 3',
  CNT: 'M!3:!n18:8',
  COM: 'M!512:!3',
  CTA: '3 + 17:256',
  DGS: '3 + !7:7:10 + n4:8 + n3:8 + 3 + 8 + 4 + 10 + 4:4 + 4:4:4:4 + 3 + 8 + 3 + 6:17:3',
  DIM: 'M3 + M!8:n15:n15:n15:n15',
  DTM: 'M!3:35:3',
  EQA: 'M3 + 17:17:3:3',
  EQD: 'M3 + 17:17:3:3 + 10:17:3:35 + 3 + 3 + 3 + 3',
  FTX: 'M3 + 3 + !17:17:3 + !512:512:512:512:512 + 3 + 3',
  GDS: '!3:17:3 + 25:17:3:35',
  HAN: '3:17:3:512 + 7:17:3:35',
  LOC: 'M3 + 35:17:3:256 + 35:17:3:70 + 35:17:3:70 + 3',
  MEA: 'M3 + 3:3 + !8:18:n18:n18:n2 + 3',
  NAD: 'M3 + !35:17:3 + !35:35:35:35:35 + !70:70:70:70:70:3 + !35:35:35:35 + 35 + 9:17:3:70 + 17 + 3',
  RFF: 'M!3:70:6:9:6',
  RNG: 'M3 + !8:n18:n18',
  TDT: 'M3 + 17 + 3:17 + 8:17:3:17 + 17:17:3:35 + 3 + !3:!3:17 + 35:17:3:70:3 + 3',
  TMP: 'M3 + n15:8',
  TSR: '!3:17:3 + !3:17:3:3:17:3 + !3:17:3 + !3:17:3',
  UNS: 'M1',
};

/** Version 2 covers BAPLIE 2.2 and MOVINS, on D.95B. Version 3 is on D.13B. */
export type Version = 2 | 3;

interface ComponentRule {
  length: number;
  numeric: boolean;
  fixed: boolean;
  needed: boolean;
}

interface ElementRule {
  mandatory: boolean;
  components: ComponentRule[];
}

const elementRule = (text: string): ElementRule => ({
  mandatory: text.startsWith('M'),
  components: text.split(':').map((component) => ({
    length: Number(component.replace(/\D/g, '')),
    numeric: component.includes('n'),
    fixed: component.includes('='),
    needed: component.includes('!'),
  })),
});

const rulesOf = (directory: Record<string, string>): Map<string, ElementRule[]> =>
  new Map(Object.entries(directory).map(([tag, layout]) => [tag, layout.split(' + ').map(elementRule)]));

const RULES = { 2: rulesOf(D95B), 3: rulesOf(D13B) };

/** Text is cut. A number or a code of fixed length would then say something else, so it is left out. */
function fittedValue(value: string, { length, numeric, fixed }: ComponentRule): string {
  if (numeric && !/^-?\d+([.,]\d+)?$/.test(value)) return '';
  const size = numeric ? value.replace(/\D/g, '').length : value.length;
  if (fixed) return size === length ? value : '';
  if (size <= length) return value;
  return numeric ? '' : [...value].slice(0, length).join('');
}

function fittedElement(values: readonly string[], { components }: ElementRule): string[] {
  const fitted = components.map((rule, at) => fittedValue(values[at] ?? '', rule));
  return components.some(({ needed }, at) => needed && !fitted[at]) ? [] : fitted;
}

/** As much of a segment as the directory allows; undefined if that is no segment any more. */
export function fitted([[tag], ...elements]: Segment, version: Version): Segment | undefined {
  const rules = RULES[version].get(tag);
  const kept = rules?.map((rule, at) => (elements[at] ? fittedElement(elements[at], rule) : []));
  return kept && rules!.every(({ mandatory }, at) => !mandatory || kept[at].some(Boolean))
    ? [[tag], ...kept]
    : undefined;
}
