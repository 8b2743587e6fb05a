// IMDG Code 7.2.4 and 7.2.7.1.4: segregation between classes, and among explosives.

const CLASSES = [
  '1.1',
  '1.3',
  '1.4',
  '2.1',
  '2.2',
  '2.3',
  '3',
  '4.1',
  '4.2',
  '4.3',
  '5.1',
  '5.2',
  '6.1',
  '6.2',
  '7',
  '8',
  '9',
];
/** Divisions that share a row of the table. A bare class, as a subsidiary label may be, counts as its strictest. */
const ALIASES: Record<string, string> = {
  1: '1.1',
  1.2: '1.1',
  1.5: '1.1',
  1.6: '1.3',
  2: '2.1',
  4: '4.2',
  5: '5.2',
  6: '6.1',
};

/** The lower triangle of the table. */
const LEVELS = [
  '0',
  '00',
  '000',
  '4420',
  '22100',
  '221000',
  '4422120',
  '43210000',
  '432212210',
  '4422002010',
  '44220021220',
  '442212222220',
  '2200000010110',
  '44442233323310',
  '222211222212030',
  '4221000111220320',
  '00000000000000000',
];

const ROWS = new Map(
  [...CLASSES, ...Object.keys(ALIASES)].map((name) => [name, CLASSES.indexOf(ALIASES[name] ?? name)]),
);

/** 0 where the table sets no rule, else 1 to 4. */
export function classLevel(a: string, b: string): number {
  const [i, j] = [ROWS.get(a) ?? -1, ROWS.get(b) ?? -1];
  return i < 0 || j < 0 ? 0 : Number(LEVELS[Math.max(i, j)][Math.min(i, j)]);
}

export const isExplosive = (division: string): boolean => division.startsWith('1');

/** The compatibility groups that may be stowed with each other. */
const COMPATIBLE = ['A', 'BS', 'CDENS', 'FS', 'GS', 'HS', 'JS', 'KS'];

/** Articles of group G may join C, D and E, unless they are fireworks or explosive substances are near. */
export function explosivesMix(a: string, b: string): 'yes' | 'no' | 'some' {
  if (COMPATIBLE.some((groups) => groups.includes(a) && groups.includes(b))) return 'yes';
  return /^[CDE]G$/.test([a, b].sort().join('')) ? 'some' : 'no';
}
