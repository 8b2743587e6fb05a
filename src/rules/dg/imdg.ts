import { BOX_WIDTH, LENGTH_METRES } from '../../model/boxType';
import { maxOf, memoize } from '../../model/math';
import { BAY_SHIFT, type End, type Layout } from '../../model/slots';
import type { Box } from '../../model/types';

// IMDG Code 7.2.4 and 7.4.3.2, closed container against closed container.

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

/** The lower triangle of the table. Explosives among themselves go by compatibility group, which is not checked. */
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

export const SEGREGATION_NAMES = [
  '',
  'away from',
  'separated from',
  'separated by a complete compartment from',
  'separated longitudinally by a complete compartment from',
];

function classIndex(text: string): number {
  const division = /^\d(\.\d)?/.exec(text)?.[0] ?? '';
  const index = CLASSES.indexOf(ALIASES[division] ?? division);
  // Older files subdivide class 3.
  return index >= 0 ? index : CLASSES.indexOf(division[0]);
}

export const hazardsOf = memoize((box: Box): number[] => {
  const regulated = (box.dg ?? []).filter((item) => !item.limited);
  const subsidiary = regulated
    .flatMap((item) => item.subsidiary ?? [])
    .map((text) => (text.startsWith('1') ? '1.3' : text));
  return [...new Set([...regulated.map((item) => item.class), ...subsidiary].map(classIndex))].filter(
    (index) => index >= 0,
  );
});

/** 0 where the table sets no rule, else 1 to 4. */
export function segregationLevel(a: Box, b: Box): number {
  if (!a.dg || !b.dg) return 0;
  return maxOf(hazardsOf(a), (i) => maxOf(hazardsOf(b), (j) => Number(LEVELS[Math.max(i, j)][Math.min(i, j)]), 0), 0);
}

const SPACE_ALONG = 6;
const SPACE_ACROSS = 2.4;
const LEVEL_4_DISTANCE = 24;
/** Where the profile shows no bulkheads, one is counted on only between boxes further apart than this. */
const LONGEST_HOLD = 30;
const END_OFFSET = LENGTH_METRES[40] / 2 - LENGTH_METRES[20] / 2;

/** Where a box stands, as far as segregation cares. */
export interface DgPlace {
  x: number;
  halfLength: number;
  y: number;
  deck: boolean;
  hold: number;
}

export function dgPlace(layout: Layout, stack: number, end: End): DgPlace {
  const { x, hold = -1 } = layout.bayOf[stack];
  const { y, deck } = layout.ship.stacks[stack];
  return { x: x - BAY_SHIFT[end] * END_OFFSET, halfLength: LENGTH_METRES[end === 'both' ? 40 : 20] / 2, y, deck, hold };
}

/** Whether two places are too close for a level of segregation. */
export function tooClose(level: number, a: DgPlace, b: DgPlace): boolean {
  if (level < 2) return false;
  const along = Math.abs(a.x - b.x) - a.halfLength - b.halfLength;
  // Profiles round their row spacing, which can come out a little under a box's width.
  const across = Math.abs(a.y - b.y) - BOX_WIDTH + 0.05;
  const bothBelow = !a.deck && !b.deck;
  const bulkhead = a.hold < 0 || b.hold < 0 ? along > LONGEST_HOLD : a.hold !== b.hold;
  if (level === 4) return along < LEVEL_4_DISTANCE || (bothBelow && !bulkhead);
  if (a.deck !== b.deck) return false;
  if (bothBelow && bulkhead) return false;
  if (bothBelow && level === 3) return true;
  return along < SPACE_ALONG && across < (level - 1) * SPACE_ACROSS;
}
